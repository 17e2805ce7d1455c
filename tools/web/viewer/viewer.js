// viewer.js: shows a run, step by step, from its JSON trace alone. It needs viewer.css.
//
//   trace.js     reads the trace                 state.js     the machine at one step
//   loans.js     how long each loan lasts        status.js    a variable's state, and why
//   stops.js     where Back and Forward stop     spelling.js  how a value reads
//   controls.js  buttons, slider and keys        effect.js    what a step has done
//   listing.js   the source and its margin       boxes.js     what the picture says
//   colours.js   keywords, literals, comments    layout.js    where that goes
//   report.js    the words and the output        picture.js   the SVG
//
// `tr --emit=html` joins the modules into one script; gen/rules.mk says what that asks of them.
import { boxesOf } from "./boxes.js";
import { createControls } from "./controls.js";
import { html, reveal } from "./dom.js";
import { layOut } from "./layout.js";
import { createListing } from "./listing.js";
import { drawPicture, savePicture } from "./picture.js";
import { accountOf, noticesOf, outputOf } from "./report.js";
import { stateAt } from "./state.js";
import { pictured } from "./text.js";
import { readTrace } from "./trace.js";

/**
 * @typedef {object} ViewerOptions
 * @property {number} [step] to start at
 * @property {(step: number) => void} [onStep] called when the user has gone to another
 */

/** @param {string} name @param {(Node | string)[]} heading @param {HTMLElement} body */
function pane(name, heading, body) {
  return html(
    "section",
    { class: `trv-pane trv-${name}-pane` },
    html("header", {}, ...heading),
    body,
  );
}

/** @param {HTMLElement} root @param {import("./trace.js").Trace} trace @param {ViewerOptions} options */
function showTrace(root, trace, { step = 0, onStep }) {
  const last = trace.steps.length - 1;
  let at = Math.max(0, Math.min(Math.trunc(step) || 0, last));

  const account = html("div", { class: "trv-account", "aria-live": "polite" });
  const memory = html("div", { class: "trv-memory" });
  const output = html("pre", { class: "trv-output" });
  const save = html("button", { type: "button" }, "Save as SVG");
  const controls = createControls(trace, (next) => {
    if (next === at) return;
    at = next;
    show();
    onStep?.(at);
  });
  const listing = createListing(trace, (line) => {
    if (!controls.goToLine(line))
      account.replaceChildren(html("p", {}, `No step of this run is on line ${line}.`));
  });

  const caption = trace.header.errors.length ? "✗ This program is rejected." : "";
  /** @param {import("./state.js").State} state @param {number} since */
  function showMemory(state, since) {
    memory.replaceChildren(drawPicture(layOut(boxesOf(state, since), memory.clientWidth), caption));
    reveal(
      memory,
      memory.querySelector("[data-changed]") ??
        [...memory.querySelectorAll("[data-box=call]")].at(-1),
    );
  }
  function show() {
    const since = controls.show(at);
    const state = stateAt(trace, at);
    account.replaceChildren(...accountOf(state, since));
    output.replaceChildren(...outputOf(trace, at));
    output.scrollTop = output.scrollHeight;
    const { rule, span } = trace.steps[at].record;
    listing.mark((at === last && trace.outcome?.span) || (rule === "Halt" ? undefined : span));
    showMemory(state, since);
  }

  const file = pictured(trace.header.file);
  const legend = trace.header.loans.length
    ? [
        "the checker's loans: ",
        html("span", { class: "trv-shared" }, "│ shared "),
        html("span", { class: "trv-mutable" }, "║ mutable"),
      ]
    : [];
  root.append(
    ...noticesOf(trace),
    controls.element,
    account,
    pane("source", [html("span", {}, file), html("small", {}, ...legend)], listing.element),
    pane("memory", ["Memory", save], memory),
    pane("output", ["Output"], output),
  );
  root.addEventListener("keydown", controls.onKey);
  save.addEventListener("click", () =>
    savePicture(memory.children[0], `${file.replace(/^.*\/|\.\w+$/g, "")}-step-${at}.svg`),
  );
  show();

  let width = root.clientWidth;
  const observer = new ResizeObserver(() => {
    if (root.clientWidth !== width) requestAnimationFrame(show);
    width = root.clientWidth;
  });
  observer.observe(root);
  return observer;
}

/**
 * Adds a viewer to the element. Lines of the text that are no records of a trace are skipped.
 * @param {HTMLElement} element
 * @param {string} traceText
 * @param {ViewerOptions} [options]
 * @returns {{ destroy: () => void }}
 */
export function mountViewer(element, traceText, options = {}) {
  const root = html("div", {
    class: "trv-root",
    tabindex: 0,
    role: "group",
    "aria-label": "Stepper",
  });
  const frame = element.appendChild(html("div", { class: "trv" }, root));
  let trace;
  try {
    trace = readTrace(traceText);
  } catch (error) {
    root.append(html("p", { class: "trv-notice" }, /** @type {Error} */ (error).message));
  }
  const observer = trace && showTrace(root, trace, options);
  return {
    destroy() {
      observer?.disconnect();
      frame.remove();
    },
  };
}

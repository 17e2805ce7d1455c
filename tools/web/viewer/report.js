// report.js: what the viewer says in words: about the whole run, about a step, and the output.
import { html } from "./dom.js";
import { effectOf } from "./effect.js";
import { pictured, wrapped } from "./text.js";
import { isCut, lineOf } from "./trace.js";

/** @typedef {import("./trace.js").Trace} Trace */

const LONGEST_EFFECT = 200;
const LONGEST_OUTPUT = 20000; // characters that are shown at once

/** Messages put code between backquotes. @param {string} message */
function withCode(message) {
  return pictured(message)
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 ? html("code", {}, piece) : piece));
}

/** @param {Trace} trace @param {string} text @param {import("./trace.js").Span | undefined} span */
function itemAt(trace, text, span) {
  return html("li", {}, ...withCode(span ? `${text} (line ${lineOf(trace, span)})` : text));
}

/** What holds at every step. @param {Trace} trace */
export function noticesOf(trace) {
  const { header, steps } = trace;
  const notices = [];
  if (header.errors.length) {
    const reasons = header.errors.map(({ code, message, span }) =>
      itemAt(trace, code ? `${code}: ${message}` : message, span),
    );
    notices.push(
      html(
        "div",
        { class: "trv-notice trv-rejected" },
        html("strong", {}, "✗ This program is rejected."),
        " It runs here only to show what would go wrong.",
        html("ul", {}, ...reasons),
      ),
    );
  }
  if (isCut(trace)) {
    const count = (steps.length - 1).toLocaleString("en");
    notices.push(
      html(
        "div",
        { class: "trv-notice" },
        html("strong", {}, `The run is cut after ${count} steps.`),
        " What follows is not shown.",
      ),
    );
  }
  return notices;
}

/** @param {Trace} trace */
function endingOf(trace) {
  const { outcome, header } = trace;
  if (!outcome) return html("p", { class: "trv-ending" }, "The trace breaks off here.");
  if (!outcome.status)
    return html(
      "p",
      { class: "trv-ending" },
      header.errors.length
        ? "This run ended well, but another might not: the program is still rejected."
        : "The program has ended.",
    );
  // Each label begins with its step, and the story is best told in order.
  const labels = (outcome.labels ?? [])
    .toSorted((a, b) => a.text.localeCompare(b.text, "en", { numeric: true }))
    .map(({ text, span }) => itemAt(trace, text, span));
  const message = (outcome.message ?? "").replace(/^./, (first) => first.toUpperCase());
  return html(
    "div",
    { class: "trv-ending trv-failure" },
    html("strong", {}, ...withCode(`✗ ${message}`)),
    html("ul", {}, ...labels),
  );
}

/** @param {import("./state.js").State} state @param {number} since the stop before this one */
export function accountOf(state, since) {
  const { trace, at } = state;
  const { record, frame } = trace.steps[at];
  const { rule } = record;
  const effect = rule
    ? html("code", {}, wrapped(effectOf(state, since), LONGEST_EFFECT, 1)[0])
    : "Nothing has run yet.";
  const meaning = rule
    ? (trace.header.rules[rule] ?? "") + (frame?.library ? " (In the library.)" : "")
    : "Go forward, or click a line. Keys: ← → to go, ↑ ↓ by line.";
  const lines = [
    html("p", { class: "trv-effect" }, effect),
    html(
      "p",
      { class: "trv-meaning" },
      html("strong", { class: "trv-rule" }, rule ?? "Start"),
      ` ${meaning}`,
    ),
  ];
  return at === trace.steps.length - 1 ? [...lines, endingOf(trace)] : lines;
}

/** @param {Trace} trace @param {number} at */
export function outputOf(trace, at) {
  /** @type {Trace["output"]} */
  const runs = [];
  let room = LONGEST_OUTPUT;
  let index = trace.steps[at].written;
  while (index > 0 && room > 0) {
    const { text, isError } = trace.output[--index];
    if (runs[0]?.isError !== isError) runs.unshift({ text: "", isError });
    runs[0].text = text.slice(-room) + runs[0].text;
    room -= text.length;
  }
  const pieces = runs.map(({ text, isError }) =>
    html(isError ? "em" : "span", isError ? { title: "standard error" } : {}, pictured(text)),
  );
  return index > 0 || room < 0 ? ["…", ...pieces] : pieces;
}

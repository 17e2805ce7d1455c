// tabs.js: the tabs beside the source. Each but the first is a listing, which follows the editor.
import { find, make } from "./dom.js";
import { callFor } from "./languages.js";
import { decorated } from "./problems.js";

/**
 * @typedef {object} Tab
 * @property {string} name for links, and for --emit
 * @property {string} title
 * @property {string} about
 * @property {string} [only] the one language that has it
 * @property {boolean} [canOptimise]
 */

/** @type {Tab[]} */
const TABS = [
  { name: "output", title: "Output", about: "" },
  { name: "tokens", title: "Tokens", about: "The position, kind and text of each token" },
  { name: "parse", title: "Parser", about: "Each shift and reduction of the LALR parser" },
  { name: "ast", title: "AST", about: "The typed tree that every back end starts from" },
  { name: "borrows", title: "Borrows", about: "The checker's loans and moves", only: "tinyrust" },
  { name: "tac", title: "TAC", about: "Three-address code", canOptimise: true },
  { name: "vml", title: "VM code", about: "Code for the stack machine" },
  { name: "mips", title: "MIPS", about: "Assembly for SPIM", canOptimise: true },
];

// Laying out more than this would hold up typing.
const MAX_LISTING_LENGTH = 500_000;

/** @param {string} text @returns {(Node | string)[]} */
function shortened(text) {
  if (text.length <= MAX_LISTING_LENGTH) return [text];
  const shown = text.slice(0, text.lastIndexOf("\n", MAX_LISTING_LENGTH) + 1);
  return [shown, make("span", { className: "warning" }, "… The listing is cut here. The command prints all of it.")];
}

/**
 * @param {import("./runner.js").Runner} runner
 * @param {import("./problems.js").Links} links
 * @param {() => void} onChoice called when the user has chosen another listing
 */
export function createTabs(runner, links, onChoice) {
  const listing = find("pre", "listing");
  const caption = find("span", "caption");
  const optimiseBox = find("input", "optimise");
  let current = TABS[0];

  const buttons = TABS.map(({ name, title }) => {
    const onclick = () => {
      select(name);
      onChoice();
    };
    return make("button", { role: "tab", onclick }, title);
  });
  find("div", "tabs").append(...buttons);
  optimiseBox.onchange = () => {
    select(current.name);
    onChoice();
  };

  function options() {
    return [`--emit=${current.name}`, ...(current.canOptimise && optimiseBox.checked ? ["-O1"] : [])];
  }

  /** An unknown name means the first tab. @param {string} name */
  function select(name, isOptimised = optimiseBox.checked) {
    const tab = TABS.find((each) => each.name === name) ?? TABS[0];
    if (tab !== current) listing.replaceChildren();
    current = tab;
    buttons.forEach((button, i) => (button.ariaSelected = String(TABS[i] === tab)));
    find("div", "output-panel").hidden = tab !== TABS[0];
    find("div", "listing-panel").hidden = tab === TABS[0];
    optimiseBox.checked = isOptimised;
    find("label", "optimise-label").hidden = !tab.canOptimise;
    caption.replaceChildren(`${tab.about}: `, make("code", {}, `tr ${options().join(" ")}`));
  }

  /** @param {import("./languages.js").Program} program */
  async function refresh(program) {
    buttons.forEach((button, i) => (button.hidden = (TABS[i].only ?? program.language) !== program.language));
    if (buttons[TABS.indexOf(current)].hidden) select("output");
    if (current === TABS[0]) return runner.stop();
    const result = await runner.call(callFor(program, ...options()));
    if (!result) return;
    // A listing that is there in spite of errors needs no repeat of what the editor shows.
    const { out, err, failure } = result;
    listing.replaceChildren(...(failure ? [failure] : out ? shortened(out) : decorated(err, links)));
  }

  return { select, refresh, current: () => current.name, isOptimised: () => optimiseBox.checked };
}

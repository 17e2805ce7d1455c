// tabs.js: the tabs beside the source. Each but the first is a listing, which follows the editor.
import { find, make } from "./dom.js";
import { callFor } from "./languages.js";
import { decorated } from "./problems.js";

/** Links use the names. @type {{name: string, title: string, options: string[], about: string, only?: string}[]} */
const TABS = [
  { name: "output", title: "Output", options: [], about: "" },
  { name: "tokens", title: "Tokens", options: ["--emit=tokens"], about: "The position, kind and text of each token" },
  { name: "parse", title: "Parser", options: ["--emit=parse"], about: "Each shift and reduction of the LALR parser" },
  { name: "ast", title: "AST", options: ["--emit=ast"], about: "The typed tree that every back end starts from" },
  { name: "borrows", title: "Borrows", options: ["--emit=borrows"], about: "The checker's loans and moves", only: "tinyrust" },
  { name: "tac", title: "TAC", options: ["--emit=tac"], about: "Three-address code, as translated" },
  { name: "vml", title: "VM code", options: ["--emit=vml"], about: "Code for the stack machine" },
  { name: "mips", title: "MIPS", options: ["--emit=mips"], about: "Assembly for SPIM, with its run-time support" },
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
 * @param {() => void} onChoice called when the user has chosen another tab
 */
export function createTabs(runner, links, onChoice) {
  const listing = find("pre", "listing");
  const caption = find("p", "caption");
  let current = TABS[0];

  const buttons = TABS.map(({ name, title }) => {
    const onclick = () => {
      select(name);
      onChoice();
    };
    return make("button", { role: "tab", onclick }, title);
  });
  find("div", "tabs").append(...buttons);

  /** An unknown name means the first tab. @param {string} name */
  function select(name) {
    const tab = TABS.find((each) => each.name === name) ?? TABS[0];
    if (tab !== current) listing.replaceChildren();
    current = tab;
    buttons.forEach((button, i) => (button.ariaSelected = String(TABS[i] === tab)));
    find("div", "output-panel").hidden = tab !== TABS[0];
    find("div", "listing-panel").hidden = tab === TABS[0];
    caption.replaceChildren(`${tab.about}: `, make("code", {}, `tr ${tab.options.join(" ")}`));
  }

  /** @param {import("./languages.js").Program} program */
  async function refresh(program) {
    buttons.forEach((button, i) => (button.hidden = (TABS[i].only ?? program.language) !== program.language));
    if (buttons[TABS.indexOf(current)].hidden) select("output");
    if (current === TABS[0]) return runner.stop();
    const result = await runner.call(callFor(program, ...current.options));
    if (!result) return;
    // A listing that is there in spite of errors needs no repeat of what the editor shows.
    const { out, err, failure } = result;
    listing.replaceChildren(...(failure ? [failure] : out ? shortened(out) : decorated(err, links)));
  }

  return { select, refresh, current: () => current.name };
}

// page.js: the playground. It joins these parts.
//
//   editor.js     the source            languages.js, examples.js   what the menus offer
//   problems.js   diagnostics           address.js, link.js         the state as an address
//   output.js     a run                 runner.js, worker.js        `tr` in a worker
//   tabs.js       the listings          command.js, main.c, guard.c `tr` as WebAssembly
//   stepper.js    a run, step by step
import "./page.css";
import { followAddress, saveAddress } from "./address.js";
import { find, linkButton, make } from "./dom.js";
import { createEditor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { callFor, LANGUAGES } from "./languages.js";
import { createOutput } from "./output.js";
import { problemItems, readProblems } from "./problems.js";
import { loadRunners } from "./runner.js";
import { createStepper } from "./stepper.js";
import { createTabs } from "./tabs.js";

/** @typedef {import("./runner.js").Runner} Runner */

const PAUSE_MS = 300;
const REJECTED = 1; // the exit status

const exampleMenu = find("select", "example");
const languageMenu = find("select", "language");
const backendMenu = find("select", "backend");
const inputBox = find("textarea", "input");
const notice = find("p", "notice");

/** A function that calls `action` once its own calls have paused. @param {() => void} action */
function afterPause(action) {
  let timer = 0;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(action, PAUSE_MS);
  };
}

/** @param {Runner} runner */
async function fillMenus(runner) {
  exampleMenu.append(make("option", { value: "", hidden: true }, "Examples"));
  for (const [language, { title }] of Object.entries(LANGUAGES)) {
    languageMenu.append(new Option(title, language));
    const examples = EXAMPLES.filter(({ program }) => program.language === language);
    exampleMenu.append(make("optgroup", { label: title }, ...examples.map((each) => new Option(each.title))));
  }
  const backends = await runner.call({ args: ["--list-backends"] });
  if (backends?.status !== 0) throw new Error(backends?.failure);
  for (const [, name, title] of backends.out.matchAll(/^(\S+) +(.*)/gm)) {
    if (name !== "mips") backendMenu.append(make("option", { title }, name)); // that one needs SPIM
  }
}

/** @param {Runner} runner @param {string} code */
async function explain(runner, code) {
  const result = await runner.call({ args: ["--explain", code] });
  if (!result) return;
  const dialog = find("dialog", "explanation");
  dialog.querySelector("pre")?.replaceChildren(result.failure ?? result.out + result.err);
  dialog.showModal();
}

/** @param {Runner} runner @param {import("./languages.js").Program} rejected */
async function languageThatAccepts(runner, rejected) {
  for (const language of Object.keys(LANGUAGES).filter((each) => each !== rejected.language)) {
    const result = await runner.call(callFor({ ...rejected, language }, "--check"));
    if (!result) break; // a newer call has taken its place
    if (result.status === 0) return language;
  }
  return null;
}

/** @param {() => Runner} newRunner */
async function start(newRunner) {
  const checker = newRunner();
  const explainer = newRunner();
  await fillMenus(checker);

  const refreshSoon = afterPause(refresh);
  const saveSoon = afterPause(() => saveAddress(state()));
  const editor = createEditor(find("div", "editor"), onChange);
  /** @type {import("./problems.js").Links} */
  const links = { goTo: editor.goTo, explain: (code) => explain(explainer, code) };
  const output = createOutput(newRunner(), links);
  const stepper = createStepper(newRunner(), saveSoon);
  const tabs = createTabs(newRunner(), links, () => {
    tabs.refresh(program());
    saveSoon();
  });

  function program() {
    return { language: languageMenu.value, source: editor.source(), input: inputBox.value };
  }

  /** @returns {import("./link.js").State} */
  function state() {
    return {
      program: program(),
      backend: backendMenu.value,
      view: stepper.isOpen() ? "steps" : tabs.current(),
      step: stepper.step(),
      isOptimised: tabs.isOptimised(),
    };
  }

  async function refresh() {
    const checked = program();
    tabs.refresh(checked);
    const result = await checker.call(callFor(checked, "--check", "--error-format=json"));
    if (!result || checked.source !== editor.source()) return;
    const problems = readProblems(result);
    editor.underline(problems);
    const list = find("ul", "problems");
    list.replaceChildren(...problemItems(problems, links));
    // An error with a code shows that the text was understood as Rust.
    if (result.status !== REJECTED || problems.some(({ code }) => code)) return;
    const language = await languageThatAccepts(checker, checked);
    if (language && checked.source === editor.source()) list.prepend(offerOf(language));
  }

  /** @param {string} language */
  function offerOf(language) {
    const { title } = LANGUAGES[language];
    const button = linkButton(`Switch to ${title}`, () => {
      languageMenu.value = language;
      onLanguageChange();
    });
    return make("li", {}, "This is a correct program in another language. ", button);
  }

  function onLanguageChange() {
    editor.highlightAs(languageMenu.value);
    onChange();
  }

  function onChange() {
    notice.textContent = "";
    output.markStale();
    refreshSoon();
    saveSoon();
  }

  function run() {
    stepper.close();
    tabs.select("output");
    output.run(program(), backendMenu.value);
    find("section", "results").scrollIntoView({ block: "nearest" });
    saveSoon();
  }

  /** @param {number} step */
  async function stepThrough(step) {
    notice.textContent = "";
    saveSoon();
    if (await stepper.open(program(), step)) return;
    run(); // which shows why there is nothing to step through
    notice.textContent = "The program cannot be stepped through. The output says why.";
  }

  /** @param {import("./link.js").State} state */
  function show({ program: { language, source, input }, backend, view, step, isOptimised }) {
    if (!Object.hasOwn(LANGUAGES, language)) throw new Error(`This link is for an unknown language, ${language}.`);
    notice.textContent = "";
    languageMenu.value = language;
    backendMenu.value = backend;
    backendMenu.selectedIndex = Math.max(backendMenu.selectedIndex, 0);
    inputBox.value = input;
    editor.load(source);
    editor.highlightAs(language);
    output.clear();
    stepper.close();
    tabs.select(view, isOptimised);
    refresh();
    if (view === "steps") stepThrough(step);
  }

  /** @param {(typeof EXAMPLES)[number]} example */
  function showExample(example) {
    show({ ...state(), program: example.program, view: tabs.current() });
  }

  async function followLink() {
    try {
      await followAddress((linked) => (linked ? show(linked) : showExample(EXAMPLES[0])));
    } catch (error) {
      if (!editor.source()) showExample(EXAMPLES[0]);
      notice.textContent = /** @type {Error} */ (error).message;
    }
  }

  // Each example gets an entry in the browser's history, so Back returns to what it replaced.
  exampleMenu.onchange = () => {
    const example = EXAMPLES.find(({ title }) => title === exampleMenu.value) ?? EXAMPLES[0];
    exampleMenu.value = "";
    saveAddress(state());
    showExample(example);
    saveAddress(state(), "pushState");
  };
  languageMenu.onchange = onLanguageChange;
  backendMenu.onchange = inputBox.oninput = onChange;
  find("button", "run").onclick = run;
  find("button", "step").onclick = () => stepThrough(0);
  find("button", "edit").onclick = () => {
    stepper.close();
    saveSoon();
  };
  find("button", "share").onclick = async () => {
    await saveAddress(state());
    try {
      await navigator.clipboard.writeText(location.href);
      notice.textContent = "Copied. The link carries the program and its input, and opens on what you see now.";
    } catch {
      notice.textContent = "The browser does not let the page copy. Copy its address instead: that is the link.";
    }
  };
  addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && run());
  addEventListener("hashchange", followLink);

  await followLink();
  find("button", "run").disabled = find("button", "step").disabled = false;
}

notice.textContent = "Loading tr…";
loadRunners()
  .then(start)
  .catch((error) => {
    notice.textContent =
      location.protocol === "file:"
        ? "A browser does not let this page load tr from a folder. Serve it with `make serve`, or from any web host."
        : `tr could not be loaded (${error.message}).`;
  });

// stepper.js: records a run with --trace=json, and hands it to the viewer of --emit=html.
import "../viewer/viewer.css";
import { mountViewer } from "../viewer/viewer.js";
import { find, make } from "./dom.js";
import { callFor } from "./languages.js";

const MAX_STEPS = 50_000; // as for --emit=html

/**
 * @param {import("./runner.js").Runner} runner
 * @param {() => void} onStep
 */
export function createStepper(runner, onStep) {
  const element = find("div", "stepper");
  /** @type {{destroy: () => void} | undefined} */
  let viewer;
  let step = 0;

  function close() {
    runner.stop();
    viewer?.destroy();
    viewer = undefined;
    document.body.classList.remove("stepping");
  }

  /**
   * A program that only ownership rejects runs too, up to the step that shows why it is rejected.
   * @param {import("./languages.js").Program} program
   * @param {number} firstStep
   * @returns {Promise<boolean>} false if the program cannot run at all
   */
  async function open(program, firstStep) {
    close();
    step = firstStep;
    document.body.classList.add("stepping");
    element.replaceChildren(make("p", {}, "Recording the run…"));
    const result = await runner.call(callFor(program, "--trace=json", "--no-borrow-check", `--max-steps=${MAX_STEPS}`));
    if (!result) return true;
    if (result.failure) {
      element.replaceChildren(make("p", { className: "error" }, result.failure));
      return true;
    }
    if (!/^\{/m.test(result.err)) return false;
    element.replaceChildren();
    viewer = mountViewer(element, result.err, {
      step,
      onStep(next) {
        step = next;
        onStep();
      },
    });
    /** @type {HTMLElement | null} */ (element.querySelector("[tabindex]"))?.focus({ preventScroll: true });
    return true;
  }

  return { open, close, step: () => step, isOpen: () => document.body.classList.contains("stepping") };
}

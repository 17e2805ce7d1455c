// output.js: runs the program, and shows what it prints and how it ends.
import { find, make } from "./dom.js";
import { callFor } from "./languages.js";
import { decorated } from "./problems.js";

/** @type {Record<number, string>} */
const ENDINGS = {
  0: "Finished",
  1: "Not run: the program has errors",
  3: "Unsupported: the program may be valid, but is beyond what tr does",
  101: "Ended with a run-time error",
  124: "Ended at a limit",
};

/** @param {import("./runner.js").Result} result */
function endingOf({ status = 0, failure }) {
  return failure ?? `${ENDINGS[status] ?? "Ended"} (exit status ${status}).`;
}

/**
 * @param {import("./runner.js").Runner} runner
 * @param {import("./problems.js").Links} links
 */
export function createOutput(runner, links) {
  const pane = find("pre", "output");
  const ending = find("p", "ending");
  const stopButton = find("button", "stop");
  const staleMark = make("span", {}, " You have made changes since: press Run again.");

  /** @type {{stream: string, text: string}[]} what has come since the last frame */
  let pending = [];
  let hasRun = false;

  /** @param {string} stream @param {string} text */
  function write(stream, text) {
    const last = pending.at(-1);
    if (!last) requestAnimationFrame(flush);
    if (last?.stream === stream) last.text += text;
    else pending.push({ stream, text });
  }

  function flush() {
    const follows = pane.scrollTop + pane.clientHeight >= pane.scrollHeight - 4;
    for (const { stream, text } of pending) pane.append(...(stream === "err" ? decorated(text, links) : [text]));
    pending = [];
    if (follows) pane.scrollTop = pane.scrollHeight;
  }

  /** @param {string} text */
  function end(text) {
    flush();
    ending.textContent = text;
    stopButton.disabled = true;
  }

  function clear() {
    runner.stop();
    pending = [];
    hasRun = false;
    pane.replaceChildren();
    end("Press Run to see the output here, or Step through to watch the program at work.");
  }

  stopButton.onclick = () => {
    runner.stop();
    end("Stopped.");
  };

  return {
    clear,

    /** @param {import("./languages.js").Program} program @param {string} backend */
    async run(program, backend) {
      clear();
      hasRun = true;
      ending.textContent = "Running…";
      stopButton.disabled = false;
      const result = await runner.call(callFor(program, `--backend=${backend}`), write);
      if (!result) return;
      end(endingOf(result));
      if (result.status === 1) pane.scrollTop = 0; // the first error is the one to read
      if (result.status === 124 && backend === "tree" && pane.textContent.includes("a browser's stack")) {
        ending.append(" The tree walker recurses on the browser's own stack; the other back ends go much deeper.");
      }
    },

    markStale() {
      if (hasRun && stopButton.disabled) ending.append(staleMark);
    },
  };
}

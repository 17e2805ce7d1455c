// worker.js: runs the calls that runner.js sends, off the page's thread.
import { runCommand } from "./command.js";

/**
 * @typedef {import("./runner.js").Request} Request
 * @typedef {import("./runner.js").Reply} Reply
 */

// A program can print far faster than a page can show it.
const MAX_LINES = 20_000;
const MAX_CHARACTERS = 1_000_000;

class Flood extends Error {}

/** @param {Reply} reply */
function send(reply) {
  self.postMessage(reply);
}

/** Passes each write on at once, since the program may never reach another. */
function liveWriter() {
  let lines = 0;
  let characters = 0;
  /** @param {import("./command.js").Stream} stream @param {string} text */
  return (stream, text) => {
    send({ stream, text: text.slice(0, MAX_CHARACTERS - characters) });
    lines += text.split("\n").length - 1;
    characters += text.length;
    if (lines > MAX_LINES) throw new Flood(`${MAX_LINES.toLocaleString("en")} lines`);
    if (characters > MAX_CHARACTERS) throw new Flood(`${MAX_CHARACTERS.toLocaleString("en")} characters`);
  };
}

/** @param {MessageEvent<Request>} event */
self.onmessage = async ({ data: { module, call, isLive } }) => {
  const kept = { out: "", err: "" };
  try {
    const status = isLive
      ? await runCommand(module, { ...call, isTerminal: true }, liveWriter())
      : await runCommand(module, call, (stream, text) => (kept[stream] += text));
    send({ result: { ...kept, status } });
  } catch (error) {
    const failure =
      error instanceof Flood ? `Stopped: the program printed more than ${error.message}.` : `tr itself failed: ${error}`;
    send({ result: { ...kept, failure } });
  }
};

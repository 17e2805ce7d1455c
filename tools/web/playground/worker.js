// worker.js: runs the calls that runner.js sends, off the page's thread.
import { runCommand } from "./command.js";

/**
 * @typedef {import("./runner.js").Request} Request
 * @typedef {import("./runner.js").Reply} Reply
 * @typedef {import("./command.js").Stream} Stream
 */

// A program can print far faster than a page can show it.
const MAX_LINES = 20_000;
const MAX_CHARACTERS = 1_000_000;
const FREE_FLUSHES = 2000;
const MILLISECONDS_PER_FLUSH = 50; // once the free ones are used up

class Flood extends Error {}

/** @param {Reply} reply */
function send(reply) {
  self.postMessage(reply);
}

/**
 * Passes each write on at once, since the program may never reach another. Only when flushes come
 * faster than the page can take them does an unfinished line wait for the next write, or the end.
 */
function liveWriter() {
  const start = performance.now();
  let lines = 0;
  let characters = 0;
  let flushes = 0;
  /** @type {{stream: Stream, text: string}} */
  const held = { stream: "out", text: "" };

  function release() {
    if (held.text) send(held);
    held.text = "";
  }

  function mayFlush() {
    const isAllowed = flushes < FREE_FLUSHES + (performance.now() - start) / MILLISECONDS_PER_FLUSH;
    if (isAllowed) flushes++;
    return isAllowed;
  }

  /** @param {Stream} stream @param {string} text */
  function write(stream, text) {
    if (stream !== held.stream) release();
    held.stream = stream;
    held.text += text.slice(0, MAX_CHARACTERS - characters);
    if (text.includes("\n") || mayFlush()) release();
    lines += text.split("\n").length - 1;
    characters += text.length;
    if (lines > MAX_LINES) throw new Flood(`${MAX_LINES.toLocaleString("en")} lines`);
    if (characters > MAX_CHARACTERS) throw new Flood(`${MAX_CHARACTERS.toLocaleString("en")} characters`);
  }

  return { write, release };
}

/** @param {WebAssembly.Module} module @param {Request["call"]} call */
function runLive(module, call) {
  const { write, release } = liveWriter();
  return runCommand(module, { ...call, isTerminal: true }, write).finally(release);
}

/** @param {MessageEvent<Request>} event */
self.onmessage = async ({ data: { module, call, isLive } }) => {
  const kept = { out: "", err: "" };
  try {
    const status = isLive
      ? await runLive(module, call)
      : await runCommand(module, call, (stream, text) => (kept[stream] += text));
    send({ result: { ...kept, status } });
  } catch (error) {
    const failure =
      error instanceof Flood ? `Stopped: the program printed more than ${error.message}.` : `tr itself failed: ${error}`;
    send({ result: { ...kept, failure } });
  }
};

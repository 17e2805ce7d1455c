// command.js: one call of `tr`, compiled to WebAssembly. main.c and guard.c are its other half.
//
// Each call gets a new instance, so nothing carries over. It blocks until `tr` ends, which is why
// the page calls it in a worker.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI, wasi as constants } from "@bjorn3/browser_wasi_shim";

/**
 * @typedef {object} Call
 * @property {string[]} args
 * @property {Record<string, string | Uint8Array>} [files] what `tr` finds in its folder, by name
 * @property {string} [input]
 * @property {boolean} [isTerminal] whether someone watches the output, so that each line must come at once
 *
 * @typedef {"out" | "err"} Stream
 */

const ABANDONED = Symbol("guard_give_up");

/** Firefox has an error of its own for this. @param {unknown} error */
function isStackOverflow(error) {
  return error instanceof RangeError || (error instanceof Error && error.name === "InternalError");
}

/** @param {() => WebAssembly.Exports} exports */
function guardImports(exports) {
  return {
    /** @param {number} job */
    attempt(job) {
      try {
        /** @type {(job: number) => void} */ (exports().do_job)(job);
        return true;
      } catch (error) {
        if (error === ABANDONED || isStackOverflow(error)) return false;
        throw error;
      }
    },
    abandon() {
      throw ABANDONED;
    },
  };
}

// What isatty does not take for a terminal.
class Pipe extends ConsoleStdout {
  fd_fdstat_get() {
    const answer = super.fd_fdstat_get();
    if (answer.fdstat) answer.fdstat.fs_filetype = constants.FILETYPE_UNKNOWN;
    return answer;
  }
}

/**
 * A character may be split between two writes.
 * @param {boolean} isTerminal
 * @param {(text: string) => void} write
 */
function textSink(isTerminal, write) {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return new (isTerminal ? ConsoleStdout : Pipe)((bytes) => write(decoder.decode(bytes, { stream: true })));
}

/** @param {string | Uint8Array} contents */
function fileOf(contents) {
  return new File(typeof contents === "string" ? new TextEncoder().encode(contents) : contents);
}

/**
 * Whatever `write` throws ends the call.
 * @param {WebAssembly.Module} module
 * @param {Call} call
 * @param {(stream: Stream, text: string) => void} write
 * @returns {Promise<number>} the exit status
 */
export async function runCommand(module, { args, files = {}, input = "", isTerminal = false }, write) {
  const folder = new Map(Object.entries(files).map(([name, text]) => [name, fileOf(text)]));
  const descriptors = [
    new OpenFile(fileOf(input)),
    textSink(isTerminal, (text) => write("out", text)),
    textSink(isTerminal, (text) => write("err", text)),
    new PreopenDirectory(".", folder),
  ];
  const wasi = new WASI(["tr", ...args], [], descriptors, { debug: false });
  /** @type {WebAssembly.Instance} */
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: wasi.wasiImport,
    guard: guardImports(() => instance.exports),
  });
  return wasi.start(/** @type {Parameters<WASI["start"]>[0]} */ (/** @type {unknown} */ (instance)));
}

// command.js: one call of `tr`, compiled to WebAssembly. main.c and guard.c are its other half.
//
// Each call gets a new instance, so nothing carries over. It blocks until `tr` ends, which is why
// the page calls it in a worker.
import { ConsoleStdout, File, OpenFile, PreopenDirectory, WASI } from "@bjorn3/browser_wasi_shim";

/**
 * @typedef {object} Call
 * @property {string[]} args
 * @property {Record<string, string | Uint8Array>} [files] what `tr` finds in its folder, by name
 * @property {string} [input]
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

/** A character may be split between two writes. @param {(text: string) => void} write */
function textSink(write) {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return new ConsoleStdout((bytes) => write(decoder.decode(bytes, { stream: true })));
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
export async function runCommand(module, { args, files = {}, input = "" }, write) {
  const folder = new Map(Object.entries(files).map(([name, text]) => [name, fileOf(text)]));
  const descriptors = [
    new OpenFile(fileOf(input)),
    textSink((text) => write("out", text)),
    textSink((text) => write("err", text)),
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

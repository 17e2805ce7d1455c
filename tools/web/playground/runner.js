// runner.js: calls `tr` in a worker, so that the page stays alive and any call can be stopped.

/**
 * @typedef {import("./command.js").Call} Call
 * @typedef {import("./command.js").Stream} Stream
 *
 * @typedef {object} Result
 * @property {string} out
 * @property {string} err
 * @property {number} [status] if `tr` came to its end
 * @property {string} [failure] a sentence on why it did not
 *
 * @typedef {{module: WebAssembly.Module, call: Call, isLive: boolean}} Request
 * @typedef {{stream: Stream, text: string} | {result: Result}} Reply
 */

/**
 * Fetches all that a Runner needs, so that the page goes on working without the network.
 * @returns {Promise<() => Runner>}
 */
export async function loadRunners() {
  // Not every host gives a .wasm file the type that compileStreaming insists on.
  const [wasm, script] = await Promise.all(["tr.wasm", "worker.js"].map(download));
  const module = await WebAssembly.compile(wasm);
  const scriptUrl = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  return () => new Runner(module, scriptUrl);
}

/** @param {string} name */
async function download(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name}: status ${response.status}`);
  return response.arrayBuffer();
}

// Does one call at a time: a new one stops the one before.
export class Runner {
  #module;
  #scriptUrl;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((result: Result | null) => void) | undefined} ends the call under way */
  #settle;

  /** @param {WebAssembly.Module} module @param {string} scriptUrl */
  constructor(module, scriptUrl) {
    this.#module = module;
    this.#scriptUrl = scriptUrl;
  }

  /**
   * @param {Call} call
   * @param {(stream: Stream, text: string) => void} [write] takes the output as it comes, in place of the result
   * @returns {Promise<Result | null>} null if the call was stopped
   */
  call(call, write) {
    this.stop();
    const worker = (this.#worker ??= new Worker(this.#scriptUrl));
    /** @param {MessageEvent<Reply>} event */
    worker.onmessage = ({ data }) => ("result" in data ? this.#finish(data.result) : write?.(data.stream, data.text));
    worker.onerror = () => this.#abort({ out: "", err: "", failure: "The browser could not start tr." });
    worker.postMessage(/** @satisfies {Request} */ ({ module: this.#module, call, isLive: Boolean(write) }));
    return new Promise((resolve) => (this.#settle = resolve));
  }

  stop() {
    if (this.#settle) this.#abort(null);
  }

  /** @param {Result | null} result */
  #abort(result) {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish(result);
  }

  /** @param {Result | null} result */
  #finish(result) {
    this.#settle?.(result);
    this.#settle = undefined;
  }
}

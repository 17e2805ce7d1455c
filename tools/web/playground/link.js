// link.js: the page's state as the part of its address after `#`, which no server ever sees.
//
// Links live on in handouts, so version 1, as docs/playground.md gives it, must stay readable.

/**
 * @typedef {object} State
 * @property {import("./languages.js").Program} program
 * @property {string} backend
 * @property {string} view a tab's name, or "steps"
 * @property {number} step
 * @property {boolean} isOptimised whether the listings are those of -O1
 */

const VERSION = "1";

// A short link can inflate to gigabytes.
const MAX_TEXT_SIZE = 4 << 20;

/** @param {string} text */
async function pack(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** zlib's checksum makes this throw if the link was cut or changed. @param {string} packed */
async function unpack(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  let size = 0;
  const limit = new TransformStream({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > MAX_TEXT_SIZE) throw new RangeError("too long");
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit);
  return new Response(stream).text();
}

/** @param {State} state */
export async function writeLink({ program, backend, view, step, isOptimised }) {
  const fields = new URLSearchParams({ v: VERSION, lang: program.language, backend, view });
  if (view === "steps") fields.set("step", String(step));
  if (isOptimised) fields.set("opt", "1");
  if (program.input) fields.set("input", await pack(program.input));
  fields.set("source", await pack(program.source));
  return `#${fields}`;
}

/**
 * Throws an error whose message is for the user.
 * @param {string} hash
 * @returns {Promise<State>}
 */
export async function readLink(hash) {
  const fields = new URLSearchParams(hash.slice(1));
  const version = fields.get("v");
  if (version && version !== VERSION) {
    throw new Error(`This link is of version ${version}, and this playground reads only version ${VERSION}.`);
  }
  try {
    if (!version) throw new Error("no version");
    const input = fields.get("input");
    return {
      program: {
        language: fields.get("lang") ?? "tinyrust",
        source: await unpack(fields.get("source") ?? ""),
        input: input ? await unpack(input) : "",
      },
      backend: fields.get("backend") ?? "",
      view: fields.get("view") ?? "",
      step: Number(fields.get("step")) || 0,
      isOptimised: fields.get("opt") === "1",
    };
  } catch (cause) {
    throw new Error("This link is damaged or too large to open. Was all of it copied?", { cause });
  }
}

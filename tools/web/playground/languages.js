// languages.js: what the page knows of each language. It is only looks: `tr` does all the judging.
import { StreamLanguage } from "@codemirror/language";
import { clike } from "@codemirror/legacy-modes/mode/clike";
import { rust } from "@codemirror/legacy-modes/mode/rust";

/** @param {string} keywords @param {string} types @param {string} atoms */
function withBraces(keywords, types, atoms) {
  /** @param {string} words */
  const set = (words) => Object.fromEntries(words.split(" ").map((word) => [word, true]));
  return clike({ name: "braces", keywords: set(keywords), types: set(types), atoms: set(atoms) });
}

const tinyrustPlus = withBraces(
  "class create else fn if new pub return self static while",
  "Array Bool Char I32 Str void",
  "false nil true",
);

const scala40 = withBraces(
  "break by continue def do else for if ref res return until val valres var while",
  "Array Bool Char Float Int String",
  "False Null True",
);

/**
 * By the name that --lang takes.
 * @type {Record<string, {title: string, file: string, syntax: StreamLanguage<unknown>}>}
 */
export const LANGUAGES = {
  tinyrust: { title: "TinyRust", file: "main.rs", syntax: StreamLanguage.define(rust) },
  "tinyrust-script": { title: "Script dialect", file: "main.rs", syntax: StreamLanguage.define(rust) },
  "tinyrust-plus": { title: "TinyRust+", file: "main.rs", syntax: StreamLanguage.define(tinyrustPlus) },
  scala40: { title: "Scala40", file: "main.scala", syntax: StreamLanguage.define(scala40) },
};

/**
 * @typedef {{language: string, source: string, input: string}} Program
 *
 * The call `tr OPTIONS FILE` for a program.
 * @param {Program} program
 * @param {string[]} options
 * @returns {import("./command.js").Call}
 */
export function callFor({ language, source, input }, ...options) {
  const { file } = LANGUAGES[language];
  return {
    // A tab that took tr's usual 1 GB would be closed by a phone.
    args: [`--lang=${language}`, "--max-heap=128M", ...options, file],
    files: { [file]: source },
    input,
  };
}

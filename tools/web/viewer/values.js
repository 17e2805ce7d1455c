// values.js: the values of a trace (docs/trace.md): their parts, their pointers, and how they read.
import { quoted } from "./text.js";

/**
 * @typedef {string | number} Key
 *
 * @typedef {object} Shape
 * @property {"unset" | "moved" | "dropped"} [empty]
 * @property {string} [text]
 * @property {number} [more]
 * @property {number | null} [to]
 * @property {Key[]} [path]
 * @property {number} [loan]
 * @property {boolean} [owns]
 * @property {boolean} [array]
 * @property {string} [record]
 * @property {string} [variant]
 * @property {[Key, Value][]} [parts]
 *
 * @typedef {string | Shape} Value
 */

/** @param {Value} value @returns {Shape} */
export function shapeOf(value) {
  return typeof value === "string" ? {} : value;
}

/** @param {Value} value @returns {Shape[]} the value and all that is in it */
export function shapesIn(value) {
  const shape = shapeOf(value);
  return [shape, ...(shape.parts ?? []).flatMap(([, part]) => shapesIn(part))];
}

/**
 * @param {Value} value
 * @param {Key[]} path
 * @returns {{ pointer: Shape, path: Key[] }[]}
 */
export function pointersIn(value, path = []) {
  if (typeof value === "string") return [];
  if (value.to !== undefined) return [{ pointer: value, path }];
  return (value.parts ?? []).flatMap(([key, part]) => pointersIn(part, [...path, key]));
}

/**
 * Whether a value is only a wrapper, whose first part a student would take for the value itself:
 * the block of a Box or a Vec, or the address in one of Scala40's checked pointers.
 * @param {Shape} shape
 */
export function isWrapper(shape) {
  return /^(Box|Buffer|pointer)</.test(shape.record ?? "");
}

/** Its parts are a pointer to its first element, and its length. @param {Shape} shape */
export function isSlice(shape) {
  return Boolean(shape.record?.startsWith("&") && shape.parts?.length === 2);
}

/**
 * `.next[2]`, as far as the user could write it. A variant's only part is named only if it is the
 * goal, as in `list.0`, so that a reference to it differs from one to the whole.
 * @param {Value} whole
 * @param {Key[]} path
 * @param {boolean} isGoal whether the path's end is, rather than something that it owns
 */
export function pathText(whole, path, isGoal) {
  let text = "";
  let shape = shapeOf(whole);
  for (const [index, key] of path.entries()) {
    const isUnspoken =
      isWrapper(shape) ||
      (shape.variant && shape.parts?.length === 1 && !(isGoal && index === path.length - 1)) ||
      (key === "buffer" && shape.record?.startsWith("Vec<"));
    if (!isUnspoken) text += shape.array ? `[${key}]` : `.${key}`;
    shape = shapeOf(shape.parts?.find(([name]) => name === key)?.[1] ?? "");
  }
  return text;
}

/** What stands before a compound value's parts. An object loses its number. @param {Shape} shape */
export function headOf(shape) {
  const name = shape.variant ?? shape.record ?? "";
  return name.startsWith("(") ? "" : name.replace(/'\d+$/, "");
}

/**
 * A value on one line.
 * @param {Value} value
 * @param {(shape: Shape) => string | undefined} [special] how some parts read, such as pointers
 * @returns {string}
 */
export function valueText(value, special) {
  if (typeof value === "string") return value;
  if (value.empty) return `‹${value.empty}›`;
  const text = special?.(value);
  if (text !== undefined) return text;
  if (!value.parts) return quoted(value.text ?? "") + (value.more ? "…" : "");
  const hasNames = typeof value.parts[0]?.[0] === "string";
  const parts = value.parts.map(
    ([key, part]) => (hasNames ? `${key}: ` : "") + valueText(part, special),
  );
  const list = [...parts, ...(value.more ? [`… ${value.more} more`] : [])].join(", ");
  const head = headOf(value).replace(/<.*/, "");
  if (value.array) return `[${list}]`;
  return hasNames ? `${head} { ${list} }` : list || !head ? `${head}(${list})` : head;
}

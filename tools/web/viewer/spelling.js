// spelling.js: how pointers and what they own read, in the terms of the user's program.
import { cellName, loanOf, placeName } from "./state.js";
import { quoted } from "./text.js";
import { isSlice, isWrapper, shapeOf, valueText } from "./values.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {import("./values.js").Shape} Shape
 */

const DEEPEST_BOX = 3;

/** @param {State} state @param {Shape} pointer */
export function pointerText(state, pointer) {
  const target = state.holdings.get(pointer.to ?? 0);
  const loan = loanOf(state, pointer);
  if (pointer.text !== undefined) return quoted(pointer.text) + (pointer.more ? "…" : "");
  if (loan) {
    const gone = loan.cell.kind === "heap" ? "‹freed›" : cellName(loan.cell);
    return (loan.mutable ? "&mut " : "&") + (target ? placeName(target, pointer.path ?? []) : gone);
  }
  if (!target) return pointer.owns ? "‹dropped›" : "‹dangling›";
  if (pointer.owns)
    return target.cell.type === "str" ? "String" : target.cell.type.replace(/<.*/, "");
  return (target.cell.kind === "heap" ? "" : "&") + placeName(target, pointer.path ?? []);
}

/** `&v[1..3]` @param {State} state @param {Shape} slice */
export function sliceText(state, { parts: [[, start], [, length]] = [] }) {
  if (shapeOf(start).to === undefined) return "&[]";
  const text = pointerText(state, shapeOf(start));
  const [, whole = text, first = 0] = /^(.*)\[(\d+)\]$/.exec(text) ?? [];
  return whole.includes("‹") ? whole : `${whole}[${first}..${Number(first) + Number(length)}]`;
}

/** @param {State} state @param {import("./values.js").Value} value */
export function plainText(state, value) {
  return value === "null" && state.trace.header.language === "tinyrust-plus"
    ? "nil"
    : valueText(value);
}

/**
 * A value with all that it owns: `Some(Box(5))`, `vec![1, 2]`.
 * @param {State} state
 * @param {import("./values.js").Value} value
 * @returns {string}
 */
export function spelledOut(state, value, depth = 0) {
  if (typeof value === "string") return plainText(state, value);
  return valueText(value, (shape) => {
    if (isSlice(shape)) return sliceText(state, shape);
    const first = shape.parts?.[0]?.[1] ?? "";
    if (isWrapper(shape)) return spelledOut(state, first, depth);
    if (shape.record?.startsWith("Vec<")) {
      const buffer = state.holdings.get(shapeOf(first).to ?? 0)?.value ?? "";
      const { parts = [] } = shapeOf(shapeOf(buffer).parts?.[0][1] ?? "");
      const length = Number(shape.parts?.[1]?.[1]);
      const elements = { array: true, parts: parts.slice(0, length) };
      const more = Math.max(0, length - parts.length);
      return depth < DEEPEST_BOX ? `vec!${spelledOut(state, { ...elements, more }, depth + 1)}` : "…";
    }
    if (shape.to === undefined) return undefined;
    const block = shape.owns ? state.holdings.get(shape.to ?? 0) : undefined;
    if (!block) return pointerText(state, shape);
    const inside = depth < DEEPEST_BOX ? spelledOut(state, block.value, depth + 1) : "…";
    return `${pointerText(state, shape)}(${inside})`;
  });
}

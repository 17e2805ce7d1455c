// effect.js: what a step has done, in the terms of the user's program. Where there is nothing
// better to say, it is what `--trace` says.
import { spelledOut } from "./spelling.js";
import { cellName, isUsersOwn, placeName, versionAt } from "./state.js";
import { droppedAt } from "./status.js";
import { lineAfter } from "./stops.js";
import { quoted } from "./text.js";
import { isCut } from "./trace.js";
import { shapeOf } from "./values.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {import("./values.js").Value} Value
 */

const JUMPS = new Set(["IfTrue", "IfFalse", "Break"]);

/**
 * The smallest part that holds all the differences.
 * @param {Value} value
 * @param {Value | undefined} before
 * @returns {{ path: import("./values.js").Key[], part: Value }}
 */
function changedPart(value, before) {
  const [now, then] = [shapeOf(value), shapeOf(before ?? "")];
  const changed = (now.parts ?? [])
    .map(([key, part], index) => ({ key, part, old: then.parts?.[index]?.[1] }))
    .filter(({ part, old }) => JSON.stringify(part) !== JSON.stringify(old));
  if (!then.parts || changed.length !== 1 || now.variant || /^(&|Vec<)/.test(now.record ?? ""))
    return { path: [], part: value };
  const { path, part } = changedPart(changed[0].part, changed[0].old);
  return { path: [changed[0].key, ...path], part };
}

/** @param {State} state */
function holdingsOfStep({ trace, at, holdings }) {
  return (trace.steps[at].record.cells ?? []).flatMap(({ id }) => holdings.get(id) ?? []);
}

/** @param {State} state */
function isOnTemporary(state) {
  return holdingsOfStep(state).some(({ cell }) => cell.kind === "variable" && cell.hidden);
}

/** Without ownership, an object has a name of its own. @param {State} state */
function storing(state) {
  const holding = holdingsOfStep(state).findLast(
    ({ cell, root }) =>
      isUsersOwn(root?.cell ?? cell) ||
      (cell.kind === "heap" && cell.name && !state.trace.header.ownership),
  );
  if (!holding || (holding.cell.kind === "heap" && holding.cell.born === state.at)) return undefined;
  const { path, part } = changedPart(holding.value, versionAt(holding.cell, state.at - 1)?.value);
  const [name, { empty }] = [placeName(holding, path), shapeOf(part)];
  return empty ? `${name} is ${empty}` : `${name} = ${spelledOut(state, part)}`;
}

/** @param {State} state */
function calling(state) {
  const parameters = holdingsOfStep(state).filter(({ cell }) => cell.kind === "variable");
  const list = parameters.map(({ value }) => spelledOut(state, value)).join(", ");
  return `calls ${state.trace.steps[state.at].frame?.name}(${list})`;
}

/** @param {State} state @param {string} verb */
function returning(state, verb) {
  const { steps } = state.trace;
  const result = holdingsOfStep(state).find(({ cell }) => cell.kind === "operand");
  const text = result ? spelledOut(state, result.value) : steps[state.at].record.effect?.slice(3);
  return `${steps[state.at - 1].frame?.name} ${verb}${text === "()" ? "" : ` ${text}`}`;
}

/** What the library has done to a variable, such as `push`. @param {State} state @param {number} since */
function aftermath(state, since) {
  const variable = [...state.shown]
    .filter(({ changed }) => changed > since)
    .map((holding) => holding.root ?? holding)
    .find(({ cell }) => isUsersOwn(cell));
  return variable ? `${cellName(variable.cell)} is now ${spelledOut(state, variable.value)}; ` : "";
}

/**
 * Not whether the test held: that of a pattern or an assertion may be the opposite of the source's.
 * @param {State} state
 */
function jumping({ trace, at }) {
  const line = lineAfter(trace, at);
  if (!line) return undefined;
  return line === trace.steps[at].line ? `goes on within line ${line}` : `goes on to line ${line}`;
}

/** @param {string[]} names @param {string} one @param {string} many */
function saidOf(names, one, many) {
  return names.length ? `${names.join(", ")} ${names.length > 1 ? many : one}` : undefined;
}

/** @param {State} state */
function leaving({ trace, at }) {
  const cells = (trace.steps[at].record.gone ?? []).flatMap((id) => trace.cells.get(id) ?? []);
  return saidOf(cells.filter(isUsersOwn).map(cellName), "goes out of scope", "go out of scope");
}

/** A drop may take many steps of the library's. @param {State} state @param {number} since */
function dropping(state, since) {
  const dropped = [...state.shown].filter(
    (holding) => isUsersOwn(holding.cell) && droppedAt(state, holding) > since,
  );
  return saidOf(dropped.map(({ cell }) => cellName(cell)), "is dropped", "are dropped");
}

/** @param {State} state @param {number} since */
function printing({ trace: { output, steps }, at }, since) {
  const pieces = output.slice(steps[since].written, steps[at].written);
  return pieces.length ? `prints ${quoted(pieces.map(({ text }) => text).join(""))}` : undefined;
}

/** @param {State} state @param {number} since */
function endingCall(state, since) {
  const { library, entered = 0 } = state.trace.steps[state.at - 1].frame ?? {};
  if (!library) return returning(state, "returns");
  const from = Math.max(since, entered);
  return printing(state, from) ?? aftermath(state, from) + returning(state, "returns");
}

/** @param {State} state @param {number} since the stop before this one */
export function effectOf(state, since) {
  const { trace, at } = state;
  const { record, frame } = trace.steps[at];
  const hasFailed = at === trace.steps.length - 1 && trace.outcome?.status && !isCut(trace);
  if (hasFailed) return "the run stops here";
  if (frame?.library) return record.effect ?? "";
  if (record.enter && at) return calling(state);
  if (record.rule === "Return") return returning(state, "is about to return");
  return (
    (JUMPS.has(record.rule ?? "") ? jumping(state) : undefined) ??
    (record.rule === "Builtin" || record.leave ? dropping(state, since) : undefined) ??
    (record.output || record.error_output ? printing(state, since) : undefined) ??
    (record.leave ? endingCall(state, since) : undefined) ??
    storing(state) ??
    leaving(state) ??
    (record.rule === "Drop" && isOnTemporary(state) ? "a temporary is dropped" : undefined) ??
    record.effect ??
    ""
  );
}

// status.js: a variable's state in a word, and why it last changed.
import { cellName, heldAncestorOf, isBroken, isLive, loanOf } from "./state.js";
import { countWhile } from "./trace.js";
import { isSlice, shapeOf, shapesIn } from "./values.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {import("./state.js").Holding} Holding
 * @typedef {"plain" | "faint" | "shared" | "mutable" | "wrong"} Tone
 * @typedef {{ word: string, why: string, tone: Tone }} Status
 */

/** @type {Record<string, string>} */
const CHANGES = {
  Declare: "declared",
  Let: "set",
  Assign: "assigned",
  Call: "passed in",
  Move: "moved out",
  Drop: "dropped",
  Builtin: "changed",
};

/** @type {Record<string, string>} */
const ENDINGS = {
  read: "was read",
  borrow: "was borrowed",
  borrow_mut: "was borrowed mutably",
  write: "was written to",
  move: "was moved",
  drop: "was dropped",
  scope: "went out of scope",
};

/** @param {State} state @param {number} step */
function onLine(state, step) {
  const line = step && state.trace.steps[step]?.line; // step 0 brings the globals, from any line
  return line ? `on line\u00a0${line}` : "at the start";
}

/** @param {State} state @param {Holding} holding */
function lastChange(state, { cell, changed }) {
  const { record, frame } = state.trace.steps[changed];
  if (!changed) return "at the start";
  const isOwnDoing = cell.born === changed || !frame?.library;
  return `${isOwnDoing ? (CHANGES[record.rule ?? ""] ?? "made") : "changed"} ${onLine(state, changed)}`;
}

/** The step that freed the last of the blocks that it owned, or 0. @param {State} state @param {Holding} holding */
export function droppedAt({ trace, at }, { pointers }) {
  const ends = pointers.flatMap(({ pointer }) =>
    pointer.owns ? (trace.cells.get(pointer.to ?? 0)?.died ?? Infinity) : [],
  );
  const last = Math.max(0, ...ends);
  return last <= at ? last : 0;
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asEmpty(state, holding) {
  const { empty } = shapeOf(holding.value);
  const when = onLine(state, holding.changed);
  if (empty === "unset") return { word: empty, why: `declared ${when}`, tone: "faint" };
  if (empty)
    return {
      word: empty,
      why: empty === "moved" ? `gave its value away ${when}` : when,
      tone: "faint",
    };
  const dropped = droppedAt(state, holding);
  return dropped ? { word: "dropped", why: onLine(state, dropped), tone: "faint" } : undefined;
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asBroken(state, holding) {
  const loan = holding.pointers
    .map(({ pointer }) => loanOf(state, pointer))
    .find((each) => each && isBroken(each, state.at));
  if (!loan) return undefined;
  const name = loan.cell.kind === "heap" ? "its target" : cellName(loan.cell);
  const why = `${name} ${ENDINGS[loan.endedBy] ?? "was used"} ${onLine(state, loan.ended)}`;
  return {
    word: loan.endedBy === "drop" || loan.endedBy === "scope" ? "dangling" : "invalid",
    why,
    tone: "wrong",
  };
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asLent(state, { cell: lender, loans }) {
  if (!loans.size) return undefined;
  // What a mutable borrower has lent on is told of that borrower.
  const held = [...loans].filter((loan) => {
    const through = state.borrowers.has(loan) && heldAncestorOf(state, loan);
    return state.borrowers.has(loan) && !(through && through.mutable && loans.has(through));
  });
  const telling = held.length ? held : [...loans];
  const names = new Set(
    held
      .flatMap((loan) => state.borrowers.get(loan) ?? [])
      .filter(({ cell }) => cell.name && !cell.hidden && cell.kind !== "heap")
      .map(({ cell }) => (cell.frame === lender.frame ? cell.name : `${cell.frame?.name}'s ${cell.name}`)),
  );
  const to = names.size ? `to ${[...names].join(", ")} ` : "";
  const why = to + onLine(state, telling[telling.length - 1].made);
  return telling.some((loan) => loan.mutable)
    ? { word: "lent mutably", why, tone: "mutable" }
    : { word: "lent", why, tone: "shared" };
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asReference(state, holding) {
  const shape = shapeOf(holding.value);
  const loan = loanOf(state, isSlice(shape) ? shapeOf(shape.parts?.[0][1] ?? "") : shape);
  const isLiteral = state.trace.header.ownership && holding.cell.type === "str";
  if (!loan && (isLiteral || isSlice(shape)))
    return { word: "borrows", why: lastChange(state, holding), tone: "shared" };
  if (!loan) return undefined;
  if (!isLive(loan, state.at))
    return { word: "loan over", why: `last used ${onLine(state, loan.lastUse)}`, tone: "faint" };
  const why = lastChange(state, holding);
  return loan.mutable
    ? { word: "borrows mutably", why, tone: "mutable" }
    : { word: "borrows", why, tone: "shared" };
}

/** When it, or a block of its own, was last lent; or 0. @param {State} state @param {Holding} holding */
function lastLent(state, holding) {
  const cells = [holding.cell];
  for (const each of state.shown) if (each.root === holding) cells.push(each.cell);
  const lastOf = (/** @type {import("./trace.js").Cell} */ { lentUntil }) =>
    lentUntil[countWhile(lentUntil, (step) => step < state.at) - 1] ?? 0;
  return cells.reduce((last, cell) => Math.max(last, lastOf(cell)), 0);
}

/** @param {State} state @param {Holding} holding @returns {Status} */
function asOwner(state, holding) {
  const why = lastChange(state, holding);
  if (!state.trace.header.ownership) return { word: "", why, tone: "plain" };
  if (shapesIn(holding.value).some(({ empty }) => empty === "moved"))
    return { word: "partly moved", why, tone: "plain" };
  const end = lastLent(state, holding);
  const isNews = end > 0 && end >= holding.changed;
  return { word: "owner", why: isNews ? `its loan ended ${onLine(state, end)}` : why, tone: "plain" };
}

/** @param {State} state @param {Holding} holding */
export function statusOf(state, holding) {
  return (
    asEmpty(state, holding) ??
    asBroken(state, holding) ??
    asLent(state, holding) ??
    asReference(state, holding) ??
    asOwner(state, holding)
  );
}

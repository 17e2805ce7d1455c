// status.js: a variable's state in a word, and why it last changed.
import { cellName, isBroken, isLive, loanOf } from "./state.js";
import { shapeOf, shapesIn } from "./values.js";

/**
 * @typedef {import("./state.js").State} State
 * @typedef {import("./state.js").Holding} Holding
 * @typedef {"plain" | "faint" | "shared" | "mutable" | "wrong"} Tone
 * @typedef {{ word: string, why: string, tone: Tone }} Status
 */

/** @type {Record<string, string>} */
const CHANGES = {
  Declare: "declared",
  Let: "given its value",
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
  const line = state.trace.steps[step]?.line;
  return line ? `on line ${line}` : "at the start";
}

/** @param {State} state @param {Holding} holding */
function lastChange(state, { cell, changed }) {
  const { record, frame } = state.trace.steps[changed];
  const isOwnDoing = cell.born === changed || !frame?.library;
  return `${isOwnDoing ? (CHANGES[record.rule ?? ""] ?? "made") : "changed"} ${onLine(state, changed)}`;
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asEmpty(state, holding) {
  const { empty, owns, to } = shapeOf(holding.value);
  const when = onLine(state, holding.changed);
  if (empty === "unset") return { word: empty, why: `declared ${when}`, tone: "faint" };
  if (empty)
    return {
      word: empty,
      why: empty === "moved" ? `gave its value away ${when}` : when,
      tone: "faint",
    };
  const block = owns ? state.trace.cells.get(to ?? 0) : undefined;
  if (block && block.died <= state.at)
    return { word: "dropped", why: onLine(state, block.died), tone: "faint" };
  return undefined;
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
function asLent(state, { loans }) {
  if (!loans.length) return undefined;
  const held = loans.filter((loan) => state.borrowers.has(loan));
  const telling = held.length ? held : loans;
  const names = new Set(
    held.flatMap((loan) => {
      const cell = state.borrowers.get(loan)?.cell;
      return cell?.name && !cell.hidden && cell.kind !== "heap" ? cell.name : [];
    }),
  );
  const why = `${names.size ? `to ${[...names].join(", ")} ` : ""}${onLine(state, telling[telling.length - 1].id)}`;
  return telling.some((loan) => loan.mutable)
    ? { word: "lent mutably", why, tone: "mutable" }
    : { word: "lent", why, tone: "shared" };
}

/** @param {State} state @param {Holding} holding @returns {Status | undefined} */
function asReference(state, holding) {
  const { parts, record } = shapeOf(holding.value);
  const loan = loanOf(
    state,
    shapeOf(parts && record?.startsWith("&") ? parts[0][1] : holding.value),
  );
  if (!loan) return undefined;
  if (!isLive(loan, state.at))
    return { word: "done", why: `last used ${onLine(state, loan.lastUse)}`, tone: "faint" };
  const why = lastChange(state, holding);
  return loan.mutable
    ? { word: "borrows mutably", why, tone: "mutable" }
    : { word: "borrows", why, tone: "shared" };
}

/** @param {State} state @param {Holding} holding @returns {Status} */
function asOwner(state, holding) {
  const why = lastChange(state, holding);
  if (!state.trace.header.ownership) return { word: "set", why, tone: "plain" };
  if (shapesIn(holding.value).some(({ empty }) => empty === "moved"))
    return { word: "partly moved", why, tone: "plain" };
  const end = holding.cell.lentUntil.findLast((step) => holding.changed <= step && step < state.at);
  return { word: "owner", why: end ? `its loan ended ${onLine(state, end)}` : why, tone: "plain" };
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

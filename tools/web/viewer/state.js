// state.js: the machine at one step: which cells there are, who owns and borrows what, and which
// of the compiler's own temporaries must be shown for the picture to make sense.
import { countWhile } from "./trace.js";
import { pathText, pointersIn, shapesIn } from "./values.js";

/**
 * @typedef {import("./trace.js").Cell} Cell
 * @typedef {import("./loans.js").Loan} Loan
 * @typedef {import("./values.js").Shape} Shape
 *
 * @typedef {object} Holding a cell at this step
 * @property {Cell} cell
 * @property {import("./values.js").Value} value
 * @property {number} changed the step that gave it the value
 * @property {{ pointer: Shape, path: import("./values.js").Key[] }[]} pointers
 * @property {{ holding: Holding, pointer: Shape, path: import("./values.js").Key[] }} [owner]
 * @property {Holding} [root] the variable or operand that owns it in the end
 * @property {Set<Loan>} loans live ones: of it, of what it owns, or through its references
 * @property {boolean} [isGarbage]
 *
 * @typedef {object} State
 * @property {import("./trace.js").Trace} trace
 * @property {number} at
 * @property {Map<number, Holding>} holdings by cell
 * @property {Set<Holding>} shown a block follows what leads to it
 * @property {Map<Loan, Holding[]>} borrowers
 */

/** @param {Cell} cell @param {number} at */
export function versionAt(cell, at) {
  return cell.versions[countWhile(cell.versions, ({ step }) => step <= at) - 1];
}

/** As for the checker, a loan lasts until its last use. @param {Loan} loan @param {number} at */
export function isLive(loan, at) {
  return loan.made <= at && at <= loan.lastUse && at < loan.ended;
}

/** It has been ended, and yet will be used. @param {Loan} loan @param {number} at */
export function isBroken(loan, at) {
  return loan.ended <= at && loan.ended < loan.lastUse;
}

/** @param {State} state @param {Shape} pointer */
export function loanOf(state, pointer) {
  return state.trace.loans.get(pointer.loan ?? 0);
}

/** What an arrow leads to, if the pointer has one. @param {State} state @param {Shape} pointer */
export function targetOf(state, pointer) {
  const loan = loanOf(state, pointer);
  if (loan && !isLive(loan, state.at) && !isBroken(loan, state.at)) return undefined;
  return state.holdings.get(pointer.to ?? 0);
}

/** @param {Cell} cell */
export function isUsersOwn(cell) {
  return cell.kind === "global"
    ? !cell.hidden
    : cell.kind === "variable" && !cell.hidden && !cell.frame?.library;
}

/**
 * Shows a cell and all that it leads to. The first to lead to a block is its owner, since the
 * library and the compiler copy an owner's pointer in order to follow it.
 * @param {State} state
 * @param {Holding} root
 */
function showFrom(state, root) {
  for (const waiting = [root]; waiting.length;) {
    const holding = /** @type {Holding} */ (waiting.pop());
    if (state.shown.has(holding)) continue;
    state.shown.add(holding);
    for (const { pointer, path } of holding.pointers.toReversed()) {
      const target = targetOf(state, pointer);
      if (target && pointer.owns && !target.owner)
        Object.assign(target, { owner: { holding, pointer, path }, root: holding.root ?? holding });
      if (target) waiting.push(target);
    }
  }
}

/** @param {State} state @param {Holding} holding one that is not the user's own */
function isNeeded(state, { cell, value, pointers }) {
  const isInHand = cell.kind === "operand" && cell.born === state.at;
  const isIterator = cell.kind === "variable" && typeof value !== "string" && value.parts;
  return pointers.some(({ pointer }) => {
    const target = targetOf(state, pointer);
    if (!target) return false;
    if (pointer.owns) return !target.owner;
    return (
      (target.cell.kind === "heap" && !pointer.loan && !state.shown.has(target)) ||
      (!cell.frame?.library && (isInHand || isIterator))
    );
  });
}

/** @param {State} state */
function chooseWhatIsShown(state) {
  const all = [...state.holdings.values()];
  for (const holding of all) if (isUsersOwn(holding.cell)) showFrom(state, holding);
  for (const kind of ["variable", "operand"])
    for (const holding of all)
      if (holding.cell.kind === kind && isNeeded(state, holding)) showFrom(state, holding);
  const rest = all.filter((holding) => holding.cell.kind === "heap" && !state.shown.has(holding));
  // A pointer may lie in a part that the trace leaves out.
  const isAllKnown = () =>
    !all.some(({ value }) => shapesIn(value).some((shape) => shape.parts && shape.more));
  const areGarbage = rest.length > 0 && !state.trace.header.ownership && isAllKnown();
  for (const holding of rest) {
    holding.isGarbage = areGarbage;
    showFrom(state, holding);
  }
}

/** The nearest loan that it comes from and that is shown. @param {State} state @param {Loan} loan */
export function heldAncestorOf(state, loan) {
  let ancestor = loan.parent;
  while (ancestor && !state.borrowers.has(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** @param {State} state */
function findLoans(state) {
  for (const holding of state.shown) {
    for (const { pointer } of holding.pointers) {
      const loan = loanOf(state, pointer);
      if (loan && !state.borrowers.get(loan)?.push(holding)) state.borrowers.set(loan, [holding]);
    }
  }
  for (const loan of state.trace.loans.values()) {
    if (loan.made > state.at) break;
    if (!isLive(loan, state.at)) continue;
    for (
      let lender = state.holdings.get(loan.cell.id);
      lender && !lender.loans.has(loan);
      lender = lender.owner?.holding
    )
      lender.loans.add(loan);
    if (!state.borrowers.has(loan)) continue;
    const through = heldAncestorOf(state, loan);
    if (through?.mutable) state.borrowers.get(through)?.[0].loans.add(loan);
  }
}

/** @param {import("./trace.js").Trace} trace @param {number} at */
export function stateAt(trace, at) {
  /** @type {State} */
  const state = { trace, at, holdings: new Map(), shown: new Set(), borrowers: new Map() };
  for (const cell of trace.cells.values()) {
    if (cell.born > at) break;
    if (cell.died <= at) continue;
    const { step: changed, value } = versionAt(cell, at);
    const pointers = pointersIn(value);
    state.holdings.set(cell.id, { cell, value, changed, pointers, loans: new Set() });
  }
  chooseWhatIsShown(state);
  findLoans(state);
  return state;
}

/** @param {Cell} cell */
export function cellName(cell) {
  if (cell.kind === "operand") return "(value)";
  if (cell.kind === "heap") return cell.name ?? "(heap)";
  return cell.name && !/[' ]/.test(cell.name) ? cell.name : "(temporary)";
}

/**
 * `list.next` or `v[0]`: a block goes by its owner's name.
 * @param {Holding} holding
 * @param {import("./values.js").Key[]} path
 */
export function placeName(holding, path) {
  let suffix = pathText(holding.value, path, true);
  for (let count = 0; holding.owner; count++) {
    if (count === 4) return `…${suffix}`;
    suffix = pathText(holding.owner.holding.value, holding.owner.path, false) + suffix;
    holding = holding.owner.holding;
  }
  return cellName(holding.cell) + suffix;
}

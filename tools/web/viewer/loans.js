// loans.js: when each loan of a trace begins, is last used and is ended. The machine keeps a loan
// until something ends it, but a student should see it as the checker does: up to its last use.
import { isSlice, pointersIn, shapeOf, shapesIn } from "./values.js";

/**
 * @typedef {import("./trace.js").Cell} Cell
 * @typedef {import("./trace.js").Trace} Trace
 *
 * @typedef {object} Loan
 * @property {number} made the step
 * @property {Cell} cell
 * @property {boolean} mutable
 * @property {Loan | undefined} parent
 * @property {number} lastUse of it or of a loan that comes from it
 * @property {number} ended Infinity if it never is
 * @property {string} endedBy
 * @property {boolean} [isKept] by a variable of the user's
 */

/** @param {Trace} trace @param {Cell} cell @param {boolean} mutable @param {number} parent */
function newLoan(trace, cell, mutable, parent) {
  const made = trace.steps.length;
  const end = { lastUse: made, ended: Infinity, endedBy: "" };
  return { made, cell, mutable, parent: trace.loans.get(parent), ...end };
}

/** Those in its newest value. @param {Cell} cell */
export function loansHeldBy(cell) {
  return pointersIn(cell.versions[cell.versions.length - 1].value).flatMap(
    ({ pointer }) => pointer.loan ?? [],
  );
}

/** @param {Trace} trace @param {number[]} ids @param {number} step */
export function useLoans(trace, ids, step) {
  for (const id of ids) {
    const loan = trace.loans.get(id);
    if (loan) loan.lastUse = step;
  }
}

/** @param {Trace} trace @param {import("./trace.js").StepRecord} record */
export function fileLoans(trace, record) {
  const step = trace.steps.length;
  for (const { id, cell: target, mutable = false, parent = 0 } of record.loans ?? []) {
    const cell = trace.cells.get(target);
    if (cell) trace.loans.set(id, newLoan(trace, cell, mutable, parent));
  }
  for (const { id, by } of record.ended ?? []) {
    const loan = trace.loans.get(id);
    if (loan && loan.ended > step) Object.assign(loan, { ended: step, endedBy: by });
  }
  useLoans(trace, [record.uses ?? 0, ...(trace.cells.get(record.reads ?? 0)?.implied ?? [])], step);
}

/**
 * To the machine, a slice is only a copy of some pointer, which may be a Vec's own. To a student it
 * is a borrow. So each in a variable's newest value gets a loan, with a number below 0, which
 * reading the variable uses.
 * @param {Trace} trace
 * @param {Cell} holder
 */
export function implyLoans(trace, holder) {
  const { value } = holder.versions[holder.versions.length - 1];
  const earlier = holder.implied;
  holder.implied = [];
  for (const slice of shapesIn(value).filter(isSlice)) {
    const start = shapeOf(slice.parts?.[0][1] ?? "");
    const cell = trace.cells.get(start.to ?? 0);
    if (!cell) continue;
    // A write to another part of the variable leaves the loan as it is.
    const kept = slice === value ? 0 : earlier[holder.implied.length];
    const loan = newLoan(trace, cell, Boolean(holder.mutable), start.loan ?? 0);
    start.loan = trace.loans.get(kept)?.cell === cell ? kept : -1 - trace.loans.size;
    if (start.loan !== kept) trace.loans.set(start.loan, loan);
    holder.implied.push(start.loan);
  }
}

/** @param {Trace} trace @param {boolean} isCut if so, any reference that is left may yet be used */
export function settleLoans(trace, isCut) {
  for (let frame = trace.steps.at(-1)?.frame; frame; frame = frame.caller)
    useLoans(trace, frame.loans, trace.steps.length - 1);
  for (const [id, loan] of trace.loans) {
    const { ended, endedBy } = loan.parent ?? { ended: loan.cell.died, endedBy: "drop" };
    if (id < 0) Object.assign(loan, { ended, endedBy });
  }
  for (const cell of trace.cells.values()) {
    if (cell.died < Infinity || !(isCut || cell.kind === "operand")) continue;
    const valid = loansHeldBy(cell).filter((id) => trace.loans.get(id)?.ended === Infinity);
    useLoans(trace, valid, Infinity);
  }
  for (const loan of [...trace.loans.values()].reverse()) {
    if (loan.isKept) loan.cell.lentUntil.push(loan.lastUse);
    if (loan.parent) loan.parent.lastUse = Math.max(loan.parent.lastUse, loan.lastUse);
  }
  for (const cell of trace.cells.values()) cell.lentUntil.sort((a, b) => a - b);
}

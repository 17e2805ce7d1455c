// trace.js: reads a JSON trace (docs/trace.md), and files its changes so that the state at any step
// can be looked up, without going through the steps before it.
import { pointersIn } from "./values.js";

/**
 * @typedef {import("./values.js").Value} Value
 * @typedef {[start: number, end: number]} Span in bytes of UTF-8
 *
 * @typedef {object} CheckedLoan
 * @property {string} place
 * @property {string} [holder]
 * @property {boolean} [mutable]
 * @property {number} line
 * @property {number} first
 * @property {string} marks
 *
 * @typedef {object} Header
 * @property {number} version
 * @property {string} file
 * @property {string} language
 * @property {string} source
 * @property {boolean} ownership
 * @property {CheckedLoan[]} loans
 * @property {{ message: string, code?: string, span?: Span }[]} errors
 * @property {Record<string, string>} rules
 *
 * @typedef {object} Outcome
 * @property {number} status
 * @property {string} [message]
 * @property {Span} [span]
 * @property {{ text: string, span?: Span }[]} [labels]
 *
 * @typedef {object} StepRecord
 * @property {string} [rule]
 * @property {Span} [span]
 * @property {string} [effect]
 * @property {number} [uses]
 * @property {{ function: string, library?: boolean }} [enter]
 * @property {boolean} [leave]
 * @property {({ id: number, value: Value } & Partial<Cell>)[]} [cells]
 * @property {number[]} [gone]
 * @property {{ id: number, cell: number, mutable?: boolean, parent?: number }[]} [loans]
 * @property {{ id: number, by: string }[]} [ended]
 * @property {string} [output]
 * @property {string} [error_output]
 *
 * @typedef {object} Frame
 * @property {string} name
 * @property {boolean} library
 * @property {Frame | undefined} caller
 * @property {number} entered
 * @property {number[]} loans that its arguments brought
 *
 * @typedef {object} Cell
 * @property {number} id
 * @property {"variable" | "global" | "heap" | "operand"} kind
 * @property {string} type
 * @property {string} [name]
 * @property {boolean} [hidden]
 * @property {Frame | undefined} frame
 * @property {number} born
 * @property {number} died Infinity if it never does
 * @property {{ step: number, value: Value }[]} versions
 * @property {number[]} lentUntil the last uses of its loans that a variable of the user's got
 *
 * @typedef {object} Loan
 * @property {number} id which is the step that makes it
 * @property {Cell} cell
 * @property {boolean} mutable
 * @property {Loan | undefined} parent
 * @property {number} lastUse of it or of a loan that comes from it
 * @property {number} ended Infinity if it never is
 * @property {string} endedBy
 * @property {boolean} [isKept] by a variable of the user's
 *
 * @typedef {object} Step
 * @property {StepRecord} record
 * @property {number} line 0 if it has none
 * @property {Frame | undefined} frame the innermost, after the step
 * @property {number} written how many pieces of output there are by now
 *
 * @typedef {object} Trace
 * @property {Header} header
 * @property {number[]} lineStarts in bytes
 * @property {Step[]} steps the first is the state before any step
 * @property {Map<number, Cell>} cells oldest first
 * @property {Map<number, Loan>} loans oldest first
 * @property {{ text: string, isError: boolean }[]} output
 * @property {Outcome | undefined} outcome
 */

const NEWEST_VERSION = 1;
export const STATUS_LIMIT = 124;

/**
 * How many items at the start of a sorted array pass the test.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => boolean} passes
 */
export function countWhile(items, passes) {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (passes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** @param {Trace} trace @param {Span | undefined} span */
export function lineOf(trace, span) {
  return span ? countWhile(trace.lineStarts, (start) => start <= span[0]) : 0;
}

/** Diagnostics share the stream, and a run that is stopped may leave half a line. @param {string} text */
function* recordsIn(text) {
  for (const line of text.split("\n")) {
    if (!line.startsWith("{")) continue;
    let record;
    try {
      record = JSON.parse(line);
    } catch {
      continue;
    }
    if (record.trace) yield record;
  }
}

/** @param {Header} header @returns {Trace} */
function emptyTrace(header) {
  if (header.version > NEWEST_VERSION)
    throw new Error(`This trace has version ${header.version}, and needs a newer viewer.`);
  const lineStarts = [0];
  new TextEncoder()
    .encode(header.source)
    .forEach((byte, at) => byte === 10 && lineStarts.push(at + 1));
  const [cells, loans] = [new Map(), new Map()];
  return { header, lineStarts, steps: [], cells, loans, output: [], outcome: undefined };
}

/** @param {Cell} cell */
function lastLoansOf(cell) {
  return pointersIn(cell.versions[cell.versions.length - 1].value).flatMap(
    ({ pointer }) => pointer.loan ?? [],
  );
}

/** @param {Trace} trace @param {number[]} ids @param {number} step */
function useLoans(trace, ids, step) {
  for (const id of ids) {
    const loan = trace.loans.get(id);
    if (loan) loan.lastUse = step;
  }
}

/** @param {Trace} trace @param {StepRecord} record @param {Frame | undefined} frame */
function fileCells(trace, record, frame) {
  const step = trace.steps.length;
  for (const { value, ...told } of record.cells ?? []) {
    const cell =
      trace.cells.get(told.id) ??
      /** @type {Cell} */ ({
        ...told,
        frame,
        born: step,
        died: Infinity,
        versions: [],
        lentUntil: [],
      });
    trace.cells.set(cell.id, cell);
    cell.versions.push({ step, value });
    if (cell.kind !== "variable") continue;
    if (record.enter) frame?.loans.push(...lastLoansOf(cell));
    if (!cell.hidden)
      for (const loan of lastLoansOf(cell).map((id) => trace.loans.get(id)))
        if (loan) loan.isKept = true;
  }
  for (const id of record.gone ?? []) {
    const cell = trace.cells.get(id);
    if (cell) cell.died = step;
    if (cell?.kind === "operand") useLoans(trace, lastLoansOf(cell), step);
  }
}

/** @param {Trace} trace @param {StepRecord} record */
function fileLoans(trace, record) {
  const step = trace.steps.length;
  for (const { id, cell: target, mutable = false, parent = 0 } of record.loans ?? []) {
    const cell = trace.cells.get(target);
    if (!cell) continue;
    trace.loans.set(id, {
      id,
      cell,
      mutable,
      parent: trace.loans.get(parent),
      lastUse: id,
      ended: Infinity,
      endedBy: "",
    });
  }
  for (const { id, by } of record.ended ?? []) {
    const loan = trace.loans.get(id);
    if (loan && loan.ended > step) Object.assign(loan, { ended: step, endedBy: by });
  }
  if (record.uses) useLoans(trace, [record.uses], step);
}

/** @param {Trace} trace @param {StepRecord} record */
function fileStep(trace, record) {
  const step = trace.steps.length;
  let frame = trace.steps.at(-1)?.frame;
  if (record.leave && frame) {
    useLoans(trace, frame.loans, step - 1); // what is lent to a function is lent for the whole call
    frame = frame.caller;
  }
  if (record.enter) {
    const { function: name, library = false } = record.enter;
    frame = { name, library, caller: frame, entered: step, loans: [] };
  }
  fileLoans(trace, record);
  fileCells(trace, record, frame);
  if (record.output) trace.output.push({ text: record.output, isError: false });
  if (record.error_output) trace.output.push({ text: record.error_output, isError: true });
  trace.steps.push({
    record,
    line: lineOf(trace, record.span),
    frame,
    written: trace.output.length,
  });
}

/** Where the trace breaks off, any reference that is left may yet be used. @param {Trace} trace */
function settleLoans(trace) {
  const isCut = !trace.outcome || trace.outcome.status === STATUS_LIMIT;
  for (let frame = trace.steps.at(-1)?.frame; frame; frame = frame.caller)
    useLoans(trace, frame.loans, trace.steps.length - 1);
  for (const cell of trace.cells.values()) {
    if (cell.died < Infinity || !(isCut || cell.kind === "operand")) continue;
    useLoans(
      trace,
      lastLoansOf(cell).filter((id) => trace.loans.get(id)?.ended === Infinity),
      Infinity,
    );
  }
  for (const loan of [...trace.loans.values()].reverse()) {
    if (loan.isKept) loan.cell.lentUntil.push(loan.lastUse);
    if (loan.parent) loan.parent.lastUse = Math.max(loan.parent.lastUse, loan.lastUse);
  }
  for (const cell of trace.cells.values()) cell.lentUntil.sort((a, b) => a - b);
}

/** Throws an Error whose message is for the user. @param {string} text */
export function readTrace(text) {
  /** @type {Trace | undefined} */
  let trace;
  for (const record of recordsIn(text)) {
    if (record.trace === "header") trace = emptyTrace(record);
    else if (trace && record.trace === "step") fileStep(trace, record);
    else if (trace && record.trace === "outcome") trace.outcome = record;
  }
  if (!trace?.steps.length) throw new Error("There is no trace to show: the program has not run.");
  settleLoans(trace);
  return trace;
}

// trace.js: reads a JSON trace (docs/trace.md), and files its changes so that the state at any step
// can be looked up, without going through the steps before it.
import { fileLoans, implyLoans, loansHeldBy, settleLoans, useLoans } from "./loans.js";

/**
 * @typedef {import("./values.js").Value} Value
 * @typedef {import("./loans.js").Loan} Loan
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
 * @property {number} [reads]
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
 * @property {boolean} [mutable]
 * @property {Frame | undefined} frame
 * @property {number} born
 * @property {number} died Infinity if it never does
 * @property {{ step: number, value: Value }[]} versions
 * @property {number[]} lentUntil the last uses of its loans that a variable of the user's got
 * @property {number[]} implied the loans of the slices in it; see loans.js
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
const STATUS_LIMIT = 124;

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
        implied: [],
      });
    trace.cells.set(cell.id, cell);
    cell.versions.push({ step, value });
    if (cell.kind !== "variable") continue;
    if (!cell.frame?.library) implyLoans(trace, cell);
    if (record.enter) frame?.loans.push(...loansHeldBy(cell));
    if (!cell.hidden)
      for (const loan of loansHeldBy(cell).map((id) => trace.loans.get(id)))
        if (loan) loan.isKept = true;
  }
  for (const id of record.gone ?? []) {
    const cell = trace.cells.get(id);
    if (cell) cell.died = step;
    if (cell?.kind === "operand") useLoans(trace, loansHeldBy(cell), step);
  }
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

/** @param {Trace} trace */
export function isCut({ outcome }) {
  return !outcome || outcome.status === STATUS_LIMIT;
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
  settleLoans(trace, isCut(trace));
  return trace;
}

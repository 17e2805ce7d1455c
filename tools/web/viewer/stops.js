// stops.js: the steps that Back and Forward stop at, by visible change and by line.
import { countWhile } from "./trace.js";

/** @typedef {import("./trace.js").Trace} Trace */

// These only steer, and their spans are those of whole blocks or of what comes next.
const STEERING = new Set("Focus Next Sequence Repeat Unwind EndLabel EndBlock Halt".split(" "));

/** @param {Trace} trace @param {number} at @param {number} since the stop before it */
function changesWhatIsShown(trace, at, since) {
  const { record, frame } = trace.steps[at];
  if (record.enter && !frame?.library) return true;
  if (record.rule === "Return" && !frame?.library) return true;
  if (record.leave && !trace.steps[at - 1].frame?.library) return true;
  return [...(record.cells ?? []).map(({ id }) => id), ...(record.gone ?? [])].some((id) => {
    const cell = trace.cells.get(id);
    if (cell?.kind === "heap") return cell.born <= since; // a new block waits for its owner
    return cell && !cell.hidden && (cell.kind === "global" || !cell.frame?.library);
  });
}

/** @param {Trace} trace @param {number[]} stops */
function withEnds(trace, stops) {
  return [...new Set([0, ...stops, trace.steps.length - 1])];
}

/** What the library does shows when it returns. @param {Trace} trace */
export function changeStops(trace) {
  /** @type {number[]} */
  const stops = [];
  let hasChanged = false;
  let hasPrinted = false;
  let printingLine = 0; // of the last stop, if that only began a line of output
  trace.steps.forEach(({ record, frame, line, written }, at) => {
    hasChanged ||= at > 0 && changesWhatIsShown(trace, at, stops.at(-1) ?? 0);
    hasPrinted ||= Boolean(record.output ?? record.error_output);
    if (frame?.library || !(hasChanged || hasPrinted)) return;
    if (!hasChanged && line === printingLine) stops.pop();
    printingLine = hasChanged || trace.output[written - 1].text.endsWith("\n") ? 0 : line;
    stops.push(at);
    hasChanged = hasPrinted = false;
  });
  return withEnds(trace, stops);
}

/** Unlike, say, setting a drop flag or a loop's counter. @param {Trace} trace @param {number} at */
function isWorthTelling(trace, at) {
  const { rule, leave, output, error_output: errorOutput } = trace.steps[at].record;
  const isChoice = rule === "IfTrue" || rule === "IfFalse";
  return Boolean(isChoice || leave || output || errorOutput) || changesWhatIsShown(trace, at, at - 1);
}

/**
 * Each call, and each visit to a line: its last step that is worth telling, or else its last.
 * @param {Trace} trace
 */
export function lineStops(trace) {
  /** @type {number[]} */
  const stops = [];
  let visited = 0;
  let hasTold = false;
  trace.steps.forEach(({ record, frame, line }, at) => {
    if (!at || !line || frame?.library) return;
    if (record.rule === "Repeat" && hasTold) visited = 0;
    const endsNames = record.rule === "EndBlock" && changesWhatIsShown(trace, at, at);
    if (STEERING.has(record.rule ?? "") && !endsNames) return;
    const tells = isWorthTelling(trace, at);
    if (line === visited && hasTold && (!tells || endsNames)) return;
    if (line === visited) stops.pop();
    stops.push(at);
    visited = record.enter ? 0 : line;
    hasTold = tells;
  });
  return withEnds(trace, stops);
}

/** The line of the next step that does more than steer or jump. @param {Trace} trace @param {number} at */
export function lineAfter({ steps }, at) {
  const isPassed = (rule = "") => STEERING.has(rule) || rule === "Break";
  do at++;
  while (at < steps.length - 1 && isPassed(steps[at].record.rule));
  return steps[at]?.line;
}

/** @param {number[]} stops @param {number} at @param {number} direction 1 or -1 */
export function nextStop(stops, at, direction) {
  if (direction > 0) return stops[countWhile(stops, (stop) => stop <= at)] ?? at;
  return stops[countWhile(stops, (stop) => stop < at) - 1] ?? at;
}

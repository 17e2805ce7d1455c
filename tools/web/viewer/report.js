// report.js: what the viewer says in words: about the whole run, about a step, and the output.
import { html } from "./dom.js";
import { pictured } from "./text.js";
import { STATUS_LIMIT, lineOf } from "./trace.js";

/** @typedef {import("./trace.js").Trace} Trace */

const LONGEST_OUTPUT = 20000; // characters that are shown at once

/** @param {Trace} trace @param {string} text @param {import("./trace.js").Span | undefined} span */
function itemAt(trace, text, span) {
  return html("li", {}, pictured(span ? `Line ${lineOf(trace, span)}: ${text}` : text));
}

/** What holds at every step. @param {Trace} trace */
export function noticesOf(trace) {
  const { header, outcome, steps } = trace;
  const notices = [];
  if (header.errors.length) {
    const reasons = header.errors.map(({ code, message, span }) =>
      itemAt(trace, code ? `${message} (${code})` : message, span),
    );
    notices.push(
      html(
        "div",
        { class: "trv-notice trv-rejected" },
        html("strong", {}, "✗ This program is rejected."),
        " It runs here only to show what would go wrong.",
        html("ul", {}, ...reasons),
      ),
    );
  }
  if (!outcome || outcome.status === STATUS_LIMIT) {
    const count = (steps.length - 1).toLocaleString("en");
    notices.push(
      html(
        "div",
        { class: "trv-notice" },
        html("strong", {}, `The run is cut after ${count} steps.`),
        " What follows is not shown.",
      ),
    );
  }
  return notices;
}

/** @param {Trace} trace */
function endingOf(trace) {
  const { outcome, header } = trace;
  if (!outcome) return html("p", { class: "trv-ending" }, "The trace breaks off here.");
  if (!outcome.status)
    return html(
      "p",
      { class: "trv-ending" },
      header.errors.length
        ? "This run ended well, but another might not: the program is still rejected."
        : "The program has ended.",
    );
  const labels = (outcome.labels ?? []).map(({ text, span }) => itemAt(trace, text, span));
  const message = pictured(outcome.message ?? "").replace(/^./, (first) => first.toUpperCase());
  return html(
    "div",
    { class: "trv-ending trv-failure" },
    html("strong", {}, `✗ ${message}`),
    html("ul", {}, ...labels),
  );
}

/** @param {Trace} trace @param {number} at */
export function accountOf(trace, at) {
  const { record, frame } = trace.steps[at];
  const { rule, effect = "" } = record;
  const where = frame?.library && rule ? " (in the library)" : "";
  const lines = rule
    ? [
        html(
          "p",
          {},
          html("strong", { class: "trv-rule" }, rule),
          " ",
          html("span", { class: "trv-meaning" }, trace.header.rules[rule] ?? ""),
          where,
        ),
        html("p", { class: "trv-effect" }, html("code", {}, pictured(effect))),
      ]
    : [
        html(
          "p",
          {},
          html("strong", { class: "trv-rule" }, "Start"),
          " Nothing has run yet. Go forward, or click a line.",
        ),
      ];
  return at === trace.steps.length - 1 ? [...lines, endingOf(trace)] : lines;
}

/** @param {Trace} trace @param {number} at */
export function outputOf(trace, at) {
  /** @type {Trace["output"]} */
  const runs = [];
  let room = LONGEST_OUTPUT;
  let index = trace.steps[at].written;
  while (index > 0 && room > 0) {
    const { text, isError } = trace.output[--index];
    if (runs[0]?.isError !== isError) runs.unshift({ text: "", isError });
    runs[0].text = text.slice(-room) + runs[0].text;
    room -= text.length;
  }
  const pieces = runs.map(({ text, isError }) =>
    html(isError ? "em" : "span", isError ? { title: "standard error" } : {}, pictured(text)),
  );
  return index > 0 || room < 0 ? ["…", ...pieces] : pieces;
}

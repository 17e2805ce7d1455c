// listing.js: the source, with the current expression marked and the checker's loans in the margin.
import { TOKEN_KINDS, tokenKindsOf } from "./colours.js";
import { html, reveal } from "./dom.js";
import { pictured } from "./text.js";
import { lineOf } from "./trace.js";

/**
 * @typedef {import("./trace.js").Trace} Trace
 * @typedef {import("./trace.js").Span} Span
 * @typedef {import("./trace.js").CheckedLoan} CheckedLoan
 */

const MOST_LANES = 8;
const DEEPEST_INDENT = 12; // that the rest of a wrapped line follows
const [LF, CR, BLANK] = [10, 13, 32];

/** @param {CheckedLoan} loan */
function loanText({ holder, mutable, place }) {
  return `${holder ? `${holder} holds ` : ""}&${mutable ? "mut " : ""}${place}`;
}

/** @param {CheckedLoan} loan @param {number} index of the line, among the loan's */
function barPiece(loan, index) {
  const mark = loan.marks[index];
  // On a line that does nothing, it is as the next one finds it.
  const isDead = loan.marks.slice(index).trimStart().startsWith(".");
  const kinds = [
    loan.mutable ? "mutable" : "shared",
    isDead && "dead",
    !index && "first",
    index === loan.marks.length - 1 && "last",
  ];
  const classes = kinds.flatMap((kind) => (kind ? `trv-bar-${kind}` : [])).join(" ");
  return html(
    "span",
    { class: `trv-bar ${classes}`, title: loanText(loan) },
    mark === "x" ? "✗" : "",
  );
}

/** Each bar gets the leftmost lane that is free. @param {CheckedLoan[]} loans */
function barsByLine(loans) {
  /** @type {HTMLElement[][]} */
  const bars = [];
  /** @type {number[]} */
  const freeFrom = [];
  for (const loan of loans.toSorted(
    (a, b) => a.first - b.first || b.marks.length - a.marks.length,
  )) {
    let lane = 0;
    while (freeFrom[lane] > loan.first) lane++;
    if (lane >= MOST_LANES) continue;
    freeFrom[lane] = loan.first + loan.marks.length;
    for (let index = 0; index < loan.marks.length; index++)
      (bars[loan.first + index] ??= [])[lane] = barPiece(loan, index);
  }
  return { bars, laneCount: freeFrom.length };
}

/** @param {Trace} trace */
function notesByLine(trace) {
  /** @type {HTMLElement[][]} */
  const notes = [];
  for (const loan of trace.header.loans)
    (notes[loan.line] ??= []).push(
      html(
        "span",
        { class: `trv-note trv-${loan.mutable ? "mutable" : "shared"}` },
        loanText(loan),
      ),
    );
  for (const { span, code } of trace.header.errors)
    (notes[lineOf(trace, span)] ??= []).push(
      html("span", { class: "trv-note trv-wrong" }, `✗ ${code ?? "error"}`),
    );
  return notes;
}

/** @param {Trace} trace @param {(line: number) => void} onLine when one is clicked */
export function createListing(trace, onLine) {
  const bytes = new TextEncoder().encode(trace.header.source);
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  const starts = trace.lineStarts.filter((start) => start < bytes.length);
  const { bars, laneCount } = barsByLine(trace.header.loans);
  const notes = notesByLine(trace);

  const kinds = tokenKindsOf(bytes, trace.header.language);

  /** @param {number} from @param {number} to */
  function coloured(from, to) {
    const pieces = [];
    for (let end = from; from < to; from = end) {
      while (end < to && kinds[end] === kinds[from]) end++;
      const text = pictured(decoder.decode(bytes.subarray(from, end)));
      const kind = TOKEN_KINDS[kinds[from]];
      pieces.push(kind ? html("span", { class: `trv-${kind}` }, text) : text);
    }
    return pieces;
  }

  /** @param {number} line @param {Span} span what to mark */
  function codeOf(line, [from, to]) {
    const [start, next] = [starts[line - 1], starts[line] ?? bytes.length];
    const end = bytes[next - 1] === LF ? next - (bytes[next - 2] === CR ? 2 : 1) : next;
    const last = Math.min(Math.max(to, start), end);
    let first = Math.min(Math.max(from, start), end);
    while (first < last && bytes[first] <= BLANK) first++;
    if (first === last) return coloured(start, end);
    const marked = html("mark", {}, ...coloured(first, last));
    return [...coloured(start, first), marked, ...coloured(last, end)];
  }

  const element = html("div", { class: "trv-listing" });
  element.style.setProperty("--trv-digits", String(starts.length).length + "ch");
  const lines = starts.map((_, index) => {
    const line = index + 1;
    const code = html("code", {}, ...codeOf(line, [0, 0]));
    const row = html(
      "div",
      { class: "trv-line", "data-line": line },
      html("span", { class: "trv-number" }, String(line)),
      ...Array.from(
        { length: laneCount },
        (_, lane) => bars[line]?.[lane] ?? html("span", { class: "trv-bar" }),
      ),
      html("span", { class: "trv-code" }, code, ...(notes[line] ?? [])),
    );
    const indent = code.textContent?.search(/[^ ]|$/) ?? 0;
    row.style.setProperty("--trv-hang", `${Math.min(indent, DEEPEST_INDENT) + 4}ch`);
    row.addEventListener("click", () => getSelection()?.type !== "Range" && onLine(line));
    element.append(row);
    return { row, code };
  });

  /** @type {number[]} */
  let marked = [];
  return {
    element,
    /** @param {Span | undefined} span */
    mark(span) {
      for (const line of marked) lines[line - 1].code.replaceChildren(...codeOf(line, [0, 0]));
      lines[marked[0] - 1]?.row.removeAttribute("aria-current");
      marked = [];
      if (!span) return;
      let line = Math.min(lineOf(trace, span), lines.length);
      do marked.push(line++);
      while (starts[line - 1] < span[1]);
      for (const each of marked) lines[each - 1]?.code.replaceChildren(...codeOf(each, span));
      lines[marked[0] - 1]?.row.setAttribute("aria-current", "step");
      reveal(element, lines[marked[0] - 1]?.row);
    },
  };
}

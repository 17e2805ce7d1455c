// problems.js: shows diagnostics, in the list below the editor and in what `tr` prints.
import { linkButton, make } from "./dom.js";

/**
 * A line of --error-format=json, as far as the page reads it.
 * @typedef {object} Problem
 * @property {"error" | "warning" | "note"} level
 * @property {string} message
 * @property {{code: string} | null} code
 * @property {Span[]} spans
 * @property {{level: string, message: string}[]} children
 *
 * @typedef {object} Span
 * @property {number} line_start
 * @property {number} line_end
 * @property {number} column_start
 * @property {number} column_end
 * @property {boolean} is_primary
 * @property {string | null} label
 *
 * What a click on a position or on an error code does.
 * @typedef {{goTo: (line: number, column: number) => void, explain: (code: string) => void}} Links
 */

/**
 * A line that is no JSON is the command's own complaint, such as that memory ran out.
 * @param {import("./runner.js").Result} result of --check --error-format=json
 * @returns {Problem[]}
 */
export function readProblems({ err, failure }) {
  return (failure ?? err)
    .split("\n")
    .filter(Boolean)
    .map((line) =>
      line.startsWith("{") ? JSON.parse(line) : { level: "error", message: line, code: null, spans: [], children: [] },
    );
}

/** @param {Problem} problem @param {Links} links */
function problemItem({ level, message, code, spans }, links) {
  const item = make("li", {}, make("span", { className: level }, level), " ");
  const at = spans.find((span) => span.is_primary);
  if (at) item.append(linkButton(`line ${at.line_start}`, () => links.goTo(at.line_start, at.column_start)), ": ");
  item.append(message);
  if (code) item.append(" ", linkButton(`Explain ${code.code}`, () => links.explain(code.code)));
  return item;
}

/** @param {Problem[]} problems @param {Links} links */
export function problemItems(problems, links) {
  if (!problems.length) return [make("li", { className: "faint" }, "✓ No problems")];
  return problems.map((problem) => problemItem(problem, links));
}

const NOTEWORTHY = /(^(?:error|warning)\b.*|^ *(?:= )?(?:help|note): .*|(?<=--> )main\.\w+:\d+:\d+|(?<=example, )run `tr --explain E\d+`)/m;

/**
 * Standard error, with links for what a terminal's user would type. Its sentences are marked, so
 * that they wrap; the quoted source must stay above its carets.
 * @param {string} text
 * @param {Links} links
 * @returns {(Node | string)[]}
 */
export function decorated(text, links) {
  return text.split(NOTEWORTHY).map((part, index) => {
    if (index % 2 === 0) return part;
    if (part.startsWith("main.")) {
      const [, line, column] = part.split(":").map(Number);
      return linkButton(part, () => links.goTo(line, column));
    }
    if (part.startsWith("run ")) {
      const code = part.replace(/.* |`/g, "");
      return linkButton(`see ${code}`, () => links.explain(code));
    }
    return make("span", { className: /^(error|warning)/.exec(part)?.[0] ?? "remark" }, part);
  });
}

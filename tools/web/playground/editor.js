// editor.js: CodeMirror, behind the few things that the page asks of it.
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput, indentUnit, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, Prec } from "@codemirror/state";
import { EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";

import { LANGUAGES } from "./languages.js";

/** @typedef {import("./problems.js").Problem} Problem */

/**
 * A column of `tr` counts characters, and an offset of the editor counts UTF-16 units.
 * @param {import("@codemirror/state").Text} text @param {number} line @param {number} column
 */
function offsetOf(text, line, column) {
  if (line > text.lines) return text.length;
  const row = text.line(Math.max(line, 1));
  return row.from + [...row.text].slice(0, Math.max(column - 1, 0)).join("").length;
}

/**
 * The primary span gets the whole message, and the others their labels.
 * @param {import("@codemirror/state").Text} text
 * @param {Problem} problem
 * @returns {import("@codemirror/lint").Diagnostic[]}
 */
function marksOf(text, { level, message, spans, children }) {
  const remarks = children.map((child) => `${child.level}: ${child.message}`);
  return spans.map((span) => ({
    from: offsetOf(text, span.line_start, span.column_start),
    to: offsetOf(text, span.line_end, span.column_end),
    severity: !span.is_primary ? "hint" : level === "note" ? "info" : level,
    message: (span.is_primary ? [message, span.label, ...remarks].filter(Boolean).join("\n") : span.label) ?? message,
  }));
}

/**
 * @param {HTMLElement} parent
 * @param {() => void} onEdit
 */
export function createEditor(parent, onEdit) {
  const syntax = new Compartment();
  const extensions = [
    lintGutter({ markerFilter: (marks) => marks.filter((mark) => mark.severity !== "hint") }),
    lineNumbers(),
    EditorView.lineWrapping,
    highlightSpecialChars(),
    history(),
    indentUnit.of("    "),
    indentOnInput(),
    bracketMatching(),
    syntaxHighlighting(classHighlighter),
    syntax.of([]),
    // Ctrl+Enter is the page's, which runs the program.
    Prec.high(keymap.of([{ key: "Mod-Enter", run: () => true }])),
    keymap.of([...defaultKeymap, ...historyKeymap, indentWithTab]),
    EditorView.contentAttributes.of({ "aria-label": "Source" }),
    EditorView.updateListener.of((update) => update.docChanged && onEdit()),
  ];
  const view = new EditorView({ parent, extensions });

  return {
    source: () => view.state.doc.toString(),

    /** Starts afresh, with nothing to undo. @param {string} source */
    load(source) {
      view.setState(EditorState.create({ doc: source, extensions }));
      view.scrollDOM.scrollTo(0, 0);
    },

    /** @param {string} language */
    highlightAs(language) {
      view.dispatch({ effects: syntax.reconfigure(LANGUAGES[language].syntax) });
    },

    /** @param {Problem[]} problems */
    underline(problems) {
      view.dispatch(setDiagnostics(view.state, problems.flatMap((problem) => marksOf(view.state.doc, problem))));
    },

    /** @param {number} line @param {number} column */
    goTo(line, column) {
      view.dispatch({ selection: { anchor: offsetOf(view.state.doc, line, column) }, scrollIntoView: true });
      view.focus();
    },
  };
}

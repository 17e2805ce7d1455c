// text.js: a program's text, made visible and made to fit.

/** @type {Record<string, string>} */
const ESCAPES = { "\n": "\\n", "\r": "\\r", "\t": "\\t", "\0": "\\0", '"': '\\"', "\\": "\\\\" };

// Control characters, those that turn the text's direction, and two that XML forbids.
const INVISIBLE = /[\p{Cc}\p{Bidi_Control}\ufffe\uffff]/gu;

/** @param {string} character */
function escaped(character) {
  return ESCAPES[character] ?? `\\u{${character.charCodeAt(0).toString(16)}}`;
}

/** As Rust's `{:?}` would write it. @param {string} text */
export function quoted(text) {
  return `"${text.replace(/["\\]/g, escaped).replace(INVISIBLE, escaped)}"`;
}

/** With a picture for each control character but tabs and line ends. @param {string} text */
export function pictured(text) {
  return text.replaceAll("\r\n", "\n").replace(INVISIBLE, (character) => {
    if (character === "\n" || character === "\t") return character;
    return character < " " ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : "\ufffd";
  });
}

/** In a monospaced font. @param {string} text */
export function columnsOf(text) {
  return [...text].reduce((sum, character) => sum + (character >= "\u2e80" ? 2 : 1), 0);
}

/**
 * Breaks a text into lines, at blanks where it can. What does not fit becomes `…`.
 * @param {string} text
 * @param {number} columns
 * @param {number} mostLines
 */
export function wrapped(text, columns, mostLines) {
  const lines = [""];
  for (const character of pictured(text)) {
    const line = lines[lines.length - 1];
    if (columnsOf(line + character) > columns && line) {
      if (lines.length === mostLines) return lines.with(-1, `${[...line].slice(0, -1).join("")}…`);
      const kept = character === " " ? line.length : line.lastIndexOf(" ") + 1 || line.length;
      lines.splice(-1, 1, line.slice(0, kept), line.slice(kept));
      if (character === " ") continue;
    }
    lines[lines.length - 1] += character;
  }
  return lines;
}

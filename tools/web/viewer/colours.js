// colours.js: tells keywords, literals and comments apart. The pattern is rough, since a mistake
// costs only a colour.

const COMMON_KEYWORDS = "else|false|if|return|true|while";
const RUST_KEYWORDS =
  "as|break|const|continue|enum|fn|for|impl|in|let|loop|match|move|mut|pub|ref|self|static|struct";

/** @type {Record<string, string>} */
const KEYWORDS = {
  "tinyrust-plus": "class|fn|new|nil|pub|self",
  scala40: "break|continue|def|do|for|object|ref|val|var",
};

export const TOKEN_KINDS = ["", "comment", "literal", "keyword"];

/** It has a group for each kind. @param {string} language */
function tokenPattern(language) {
  const text = String.raw`"(?:[^"\\]|\\[^])*"?`;
  const character = String.raw`'(?:\\.[^'\n]{0,8}|[^'\\\n]|[^\0-\x7f]{2,4})'`;
  const kinds = [
    String.raw`(//.*|/\*[^]*?(?:\*/|$))`,
    String.raw`(${text}|${character}|\d\w*(?:\.\d\w*)?)`,
    String.raw`((?:${COMMON_KEYWORDS}|${KEYWORDS[language] ?? RUST_KEYWORDS})\b)`,
    String.raw`\w+`,
  ];
  return new RegExp(kinds.join("|"), "g");
}

/** For each byte, an index into TOKEN_KINDS. @param {Uint8Array} bytes @param {string} language */
export function tokenKindsOf(bytes, language) {
  const kinds = new Uint8Array(bytes.length);
  const text = new TextDecoder("latin1").decode(bytes); // so that offsets count bytes
  for (const match of text.matchAll(tokenPattern(language))) {
    const kind = match.findIndex((group, index) => index > 0 && group !== undefined);
    if (kind > 0) kinds.fill(kind, match.index, match.index + match[0].length);
  }
  return kinds;
}

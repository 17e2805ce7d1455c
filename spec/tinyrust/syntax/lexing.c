#include "spec/tinyrust/syntax/lexing.h"

#include "runtime/base/words.h"
#include "runtime/text/unicode.h"
#include "runtime/text/utf8.h"

// Comments nest.
int lex_block_comment(Lexer *lexer) {
  const Byte *at = lexer->cursor;
  bool is_doc = at[0] == '*' && at[1] != '*' && at[1] != '/';
  int kind = is_doc ? RS_DOC_COMMENT : at[0] == '!' ? RS_INNER_DOC_COMMENT : LEX_SKIP;
  for (int depth = 1; depth > 0;) {
    if (at == lexer->limit) return lex_unterminated(lexer, "E0758", "block comment");
    int change = (at[0] == '/' && at[1] == '*') - (at[0] == '*' && at[1] == '/');
    depth += change;
    at += change ? 2 : 1;
  }
  lexer->cursor = at;
  return kind;
}

// It ends at a quote that is followed by as many `#` as came before the opening one.
int lex_raw_string(Lexer *lexer, int kind) {
  size_t hashes = 0;
  for (const Byte *at = lexer->start; at < lexer->cursor; at++) hashes += *at == '#';
  for (const Byte *at = lexer->cursor; at < lexer->limit; at++) {
    if (*at != '"' || strspn((const char *)at + 1, "#") < hashes) continue;
    lexer->cursor = at + 1 + hashes;
    return kind;
  }
  return lex_unterminated(lexer, "E0748", "raw string");
}

// The DFA lets any character beyond ASCII into a word. It ends at the first that does not belong.
int lex_unusual_word(Lexer *lexer) {
  Str text = lexer_text(lexer);
  size_t first = str_starts_with(text, "r#") ? 2 : 0;
  size_t end = first;
  for (size_t next = end; next < text.length; end = next) {
    uint32_t c = utf8_next(text, &next);
    if (c < 0x80) continue;
    if (!unicode_has(c, end == first ? UNICODE_XID_START : UNICODE_XID_CONTINUE)) break;
    // Rust takes `é` and `e` with a combining accent for one name; we cannot normalise.
    if (unicode_has(c, UNICODE_ZERO_WIDTH))
      report_unsupported(lexer->diagnostics, lexer_span(lexer), "combining marks in names");
  }
  if (end == first) return lex_stray_character(lexer);
  lexer->cursor = lexer->start + end;
  if (first && str_is_among(str_slice(text, first, end), "_ self Self super crate"))
    lex_error(lexer, NULL, "this word cannot be a raw identifier", NULL);
  return RS_IDENT;
}

int lex_bad_character(Lexer *lexer, const char *code) {
  return lex_error(lexer, code,
                   code ? "unterminated character literal"
                        : "a character literal must hold exactly one character",
                   "single quotes hold one character; text goes between double quotes");
}

int lex_lifetime(Lexer *lexer) {
  size_t next = 1;
  uint32_t first = utf8_next(lexer_text(lexer), &next);
  return first < 0x80 || unicode_has(first, UNICODE_XID_START) ? RS_LIFETIME
                                                               : lex_bad_character(lexer, "E0762");
}

int lex_unknown_prefix(Lexer *lexer) {
  return lex_error(lexer, NULL, "this word is not a prefix that a literal can have",
                   *lexer->cursor == '\'' ? "text goes between double quotes"
                                          : "put a blank after it, or look for a missing `\"`");
}

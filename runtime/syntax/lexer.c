#include "runtime/syntax/lexer.h"

#include "runtime/text/escape.h"
#include "runtime/text/lookalikes.h"
#include "runtime/text/unicode.h"
#include "runtime/text/utf8.h"

// Each byte of a file can be an error. Beyond so many they are only counted, which takes no memory.
enum { MAX_ERRORS_KEPT = 1000 };

Span lexer_span(const Lexer *lexer) {
  uint32_t start =
      lexer->source->origin + (uint32_t)(lexer->start - (const Byte *)lexer->source->text.data);
  return (Span){start, start + (uint32_t)(lexer->cursor - lexer->start)};
}

// `#![` opens an attribute of Rust's instead.
static bool names_interpreter(Str text) {
  return str_starts_with(text, "#!") && text.data[2 + strspn(text.data + 2, " \t\r\n")] != '[';
}

Lexer lexer_create(const Source *source, Diagnostics *diagnostics) {
  Str text = source->text;
  if (names_interpreter(text)) str_cut(&text, '\n');
  const Byte *first = (const Byte *)text.data;
  return (Lexer){source, diagnostics, first, first, first + text.length, 0};
}

static inline Token next_real_token(Lexer *lexer, int (*next_token)(Lexer *lexer)) {
  int kind = LEX_SKIP;
  while (kind == LEX_SKIP) {
    lexer->start = lexer->cursor;
    kind = next_token(lexer);
  }
  return (Token){(uint16_t)kind, lexer_span(lexer)};
}

Token lex_one(Lexer *lexer, int (*next_token)(Lexer *lexer)) {
  return next_real_token(lexer, next_token);
}

// Most of a library's text is skipped, so its length says little.
static uint32_t expected_count(const Source *source) {
  enum { FEW = 32, USUAL_BYTES_PER_TOKEN = 3 };
  return FEW + (source->origin ? 0 : (uint32_t)source->text.length / USUAL_BYTES_PER_TOKEN);
}

Tokens lex_all(Arena *arena, const Source *source, Diagnostics *diagnostics,
               int (*next_token)(Lexer *lexer)) {
  Lexer lexer = lexer_create(source, diagnostics);
  Tokens tokens = {0};
  VEC_RESERVE(arena, tokens, expected_count(source));
  Token token;
  do {
    token = next_real_token(&lexer, next_token);
    VEC_PUSH(arena, tokens, token);
  } while (token.kind != TOKEN_END);
  return tokens;
}

// ---- Errors

// Says whether the error at hand is one too many, and has been counted.
static bool is_flooded(Lexer *lexer) {
  bool is_full = lexer->diagnostics->error_count >= MAX_ERRORS_KEPT;
  lexer->diagnostics->dropped_count += is_full;
  return is_full;
}

static const char *describe(Arena *arena, const Lookalike *found) {
  const char *advice = !found->ascii[0] ? "delete it"
                       : found->ascii[0] == ' '
                           ? "write a plain space instead"
                           : arena_format(arena, "write `%s` instead", found->ascii);
  return arena_format(arena, "U+%04X %s; %s", found->character, found->name, advice);
}

// Narrows the token to its first look-alike, of `ascii` unless that is null.
static const Lookalike *seek_lookalike(Lexer *lexer, const char *ascii) {
  Str text = lexer_text(lexer);
  for (size_t at = 0, next = 0; at < text.length; at = next) {
    const Lookalike *found = find_lookalike(utf8_next(text, &next));
    if (!found || (ascii && strcmp(found->ascii, ascii) != 0)) continue;
    lexer->cursor = lexer->start + next;
    lexer->start += at;
    return found;
  }
  return NULL;
}

// A literal that never ends may have been closed with a curly quote.
static void point_at_curly_quote(Lexer line, Diagnostic *error) {
  enum { FARTHEST = 200 };
  const char quote[] = {(char)*line.start, '\0'};
  for (line.cursor = line.start;
       line.cursor < line.limit && *line.cursor != '\n' && line.cursor - line.start < FARTHEST;)
    line.cursor++;
  const Lookalike *found = seek_lookalike(&line, quote);
  if (found) add_label(error, lexer_span(&line), "this is %s", describe(error->arena, found));
}

int lex_error(Lexer *lexer, const char *code, const char *message, const char *help) {
  // Outside quotes, a look-alike is what is wrong, whichever rule has swallowed it.
  bool is_quoted = *lexer->start == '"' || *lexer->start == '\'';
  if (is_flooded(lexer)) return LEX_SKIP;
  if (!is_quoted && seek_lookalike(lexer, NULL)) return lex_stray_character(lexer);
  Diagnostic *error = report(lexer->diagnostics, LEVEL_ERROR, code, lexer_span(lexer), message);
  error->help = help;
  point_at_curly_quote(*lexer, error);
  return LEX_SKIP;
}

int lex_unterminated(Lexer *lexer, const char *code, const char *what) {
  Span span = lexer_span(lexer);
  Diagnostic *error = report_error(lexer->diagnostics, code, span, "unterminated %s", what);
  add_label(error, span, "it starts here");
  point_at_curly_quote(*lexer, error);
  lexer->cursor = lexer->limit;
  return LEX_SKIP;
}

int lex_stray_character(Lexer *lexer) {
  size_t length = 0;
  Str rest = {(const char *)lexer->start, (size_t)(lexer->limit - lexer->start)};
  uint32_t c = utf8_next(rest, &length);
  lexer->cursor = lexer->start + length;
  if (is_flooded(lexer)) return LEX_SKIP;

  char storage[ESCAPE_MAX_LENGTH];
  const Lookalike *lookalike = find_lookalike(c);
  Str shown = lookalike   ? str_of(describe(lexer->diagnostics->arena, lookalike))
              : c == '\\' ? str_of("\\")
                          : escape_char(c, '"', storage);
  Diagnostic *error = report_error(lexer->diagnostics, NULL, lexer_span(lexer),
                                   "unknown start of token: %.*s", STR_ARG(shown));
  if (!lookalike && unicode_has(c, UNICODE_XID_START))
    error->help = "a name has only ASCII letters, digits and `_`";
  return LEX_SKIP;
}

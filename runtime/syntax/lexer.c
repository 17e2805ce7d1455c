#include "runtime/syntax/lexer.h"

#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

Span lexer_span(const Lexer *lexer) {
  uint32_t start =
      lexer->source->origin + (uint32_t)(lexer->start - (const Byte *)lexer->source->text.data);
  return (Span){start, start + (uint32_t)(lexer->cursor - lexer->start)};
}

Lexer lexer_create(const Source *source, Diagnostics *diagnostics) {
  Str text = source->text;
  if (str_starts_with(text, "#!/") || str_starts_with(text, "#! /")) str_cut(&text, '\n');
  const Byte *first = (const Byte *)text.data;
  return (Lexer){source, diagnostics, first, first, first + text.length, 0};
}

Token lex_one(Lexer *lexer, int (*next_token)(Lexer *lexer)) {
  int kind = LEX_SKIP;
  while (kind == LEX_SKIP) {
    lexer->start = lexer->cursor;
    kind = next_token(lexer);
  }
  return (Token){(uint16_t)kind, lexer_span(lexer)};
}

Tokens lex_all(const Source *source, Diagnostics *diagnostics, int (*next_token)(Lexer *lexer)) {
  Lexer lexer = lexer_create(source, diagnostics);
  Tokens tokens = {0};
  do VEC_PUSH(diagnostics->arena, tokens, lex_one(&lexer, next_token));
  while (VEC_LAST(tokens).kind != TOKEN_END);
  return tokens;
}

int lex_error(Lexer *lexer, const char *code, const char *message, const char *help) {
  report(lexer->diagnostics, LEVEL_ERROR, code, lexer_span(lexer), message)->help = help;
  return LEX_SKIP;
}

int lex_unterminated(Lexer *lexer, const char *code, const char *what) {
  Span span = lexer_span(lexer);
  add_label(report_error(lexer->diagnostics, code, span, "unterminated %s", what), span,
            "it starts here");
  lexer->cursor = lexer->limit;
  return LEX_SKIP;
}

int lex_stray_character(Lexer *lexer) {
  size_t length = 0;
  Str rest = {(const char *)lexer->start, (size_t)(lexer->limit - lexer->start)};
  char storage[ESCAPE_MAX_LENGTH];
  uint32_t c = utf8_next(rest, &length);
  Str shown = c == '\\' ? str_of("\\") : escape_char(c, '"', storage);
  lexer->cursor = lexer->start + length;
  report_error(lexer->diagnostics, NULL, lexer_span(lexer), "unknown start of token: %.*s",
               STR_ARG(shown));
  return LEX_SKIP;
}

// lexer.h: the loop around a language's re2c rules, and the errors that all lexers have.
#pragma once

#include "runtime/syntax/diagnostics.h"
#include "runtime/syntax/token.h"

// What a rule returns for white space, for a comment, and after an error.
enum { LEX_SKIP = -1 };

typedef struct {
  const Source *source;
  Diagnostics *diagnostics;
  const Byte *start;  // of the token being read
  const Byte *cursor; // re2c's YYCURSOR
  const Byte *limit;  // re2c's YYLIMIT; a NUL lies there
  int mode;           // for the language's own use; it starts at 0
  const Byte *marker; // re2c's YYMARKER
} Lexer;

// A first line that starts with `#!`, and names an interpreter, is skipped.
Lexer lexer_create(const Source *source, Diagnostics *diagnostics);

// These call `next_token` until it finds a token, and until that is TOKEN_END.
Token lex_one(Lexer *lexer, int (*next_token)(Lexer *lexer));
Tokens lex_all(Arena *arena, const Source *source, Diagnostics *diagnostics,
               int (*next_token)(Lexer *lexer));

static inline Str lexer_text(const Lexer *lexer) {
  return (Str){(const char *)lexer->start, (size_t)(lexer->cursor - lexer->start)};
}

// A short cut past the commonest white space, for a language in which that means nothing.
static inline void lexer_skip_blanks(Lexer *lexer) {
  const Byte *at = lexer->cursor;
  while (*at == ' ' || *at == '\n') at++;
  lexer->start = lexer->cursor = at;
}

Span lexer_span(const Lexer *lexer);

// These report the token read so far, and return LEX_SKIP. `code` and `help` may be null.
int lex_error(Lexer *lexer, const char *code, const char *message, const char *help);
int lex_unterminated(Lexer *lexer, const char *code, const char *what); // and skips all the rest
int lex_stray_character(Lexer *lexer);

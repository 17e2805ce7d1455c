// token.h: what a lexer hands to the parser.
#pragma once

#include "runtime/syntax/source.h"

// Lemon numbers the other kinds, from 1, for each grammar.
enum { TOKEN_END = 0, MAX_TOKEN_KINDS = 256 };

typedef struct {
  uint16_t kind;
  Span span;
} Token;

// All the tokens of a source. The last is TOKEN_END.
typedef VEC(Token) Tokens;

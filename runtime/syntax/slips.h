// slips.h: advice on a syntax error, chosen by the tokens around it. Most slips are habits from
// other languages, so each language lists its own.
#pragma once

#include "runtime/syntax/parser.h"

// `tokens` is a run of tokens with blanks between them. The last is the unexpected one, unless THEN
// comes between that and some more. Each is written as one of these:
//
//   for      the token with that text       NAME      any IDENT
//   STRING   any token of that kind         KEYWORD   any other word in small letters
//   a|b      either                         BAR       the token `|`
//   ANY      any token                      END       the end of the file
struct Slip {
  const char *tokens, *advice;
};

// `first` is the source's first token.
bool slip_matches(const Parser *parser, const Token *first, const Token *unexpected,
                  const char *tokens);

// Whether those tokens have come before `token`, since the last brace or semicolon.
bool slip_follows(const Parser *parser, const Token *first, const Token *token, const char *tokens);

// That of the grammar's first slip that matches, or else of its `hint`, or null.
const char *advice_on(Parser *parser, const Token *first, const Token *unexpected);

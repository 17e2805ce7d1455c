// screen.h: a pass over the tokens, between the lexer and the parser.
//
// It does what needs only the brackets: it pairs them, checks where attributes stand, and gives
// some tokens a kind that depends on where they stand. It also reports the tokens of features that
// we lack, so that these are named even in a file that does not parse.
#pragma once

#include "runtime/syntax/parser.h"

// Sets `p->stopped` if the tokens are not worth parsing.
Tokens screen_tokens(Parser *p, const Tokens *tokens);

// For the outline of the library, which needs only its attributes seen to. It uses `tokens` up.
Tokens screen_attributes(Parser *p, const Tokens *tokens);

// The feature that a token of the user's begins, if we lack it; else null (lacking.c).
const char *lacking_feature(Parser *p, const Token *token, uint16_t previous_kind);

// Gives the reports of what we lack a help line, where there is a way round (workarounds.c).
void suggest_workarounds(Diagnostics *diagnostics);

// Whether the token after one of that kind may be the first of a statement or an item.
bool starts_statement(uint16_t previous);

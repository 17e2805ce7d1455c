// moves.h: the parser's moves as a table, for --emit=parse.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/syntax/parser.h"

// Runs the parser over the tokens, without the rules' actions, and adds a row for each move: the
// stack, the state, the lookahead, and what the tables say to that. It ends at the first error.
void show_moves(Buffer *out, Parser *parser, const Tokens *tokens);

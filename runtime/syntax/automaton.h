// automaton.h: the stack of an LALR parser and its two moves, shift and reduce. Private to the
// parser (parser.c), its error messages (syntax_error.c) and its table of moves (moves.c).
#pragma once

#include "runtime/syntax/parser.h"

typedef struct {
  unsigned state;
  Span span;
  uint32_t height; // of the tree that the actions have built for it
} StackEntry;

typedef struct {
  Parser *parser;
  const LalrTables *tables;
  VEC(StackEntry) stack;
  Byte *values;           // one for each entry; null when only the states are wanted
  uint32_t tallest;       // the greatest height so far
  VEC(unsigned) imagined; // scratch space for automaton_allows
} Automaton;

Automaton automaton_start(Parser *parser, bool run_actions);

// A copy of the states, to try something on.
Automaton automaton_fork(const Automaton *automaton);

typedef struct {
  enum { MOVE_SHIFT, MOVE_REDUCE, MOVE_ACCEPT, MOVE_ERROR } kind;
  unsigned rule; // of a reduction
} Move;

// Makes the one move that the tables have for this lookahead.
Move automaton_move(Automaton *automaton, Token lookahead);

// Makes the reductions that `token` calls for, then shifts it. False if it cannot come next.
bool automaton_feed(Automaton *automaton, Token token);

// Whether such a token could come next. This plays the reductions through without making them: the
// tables reduce by default on a bad token too, so one look at the top state would not do.
bool automaton_allows(Automaton *automaton, unsigned token);

// If only the first part of `token` can come next, takes that off it and returns true.
bool automaton_splits(Automaton *automaton, Token *token, Token *first);

// Reports that `tokens[at]` cannot come next. Returns true if a terminator was missing before it.
bool report_syntax_error(Automaton *automaton, const Token *tokens, uint32_t at);

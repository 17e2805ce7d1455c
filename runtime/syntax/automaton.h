// automaton.h: the stack of an LALR parser, on which shift_reduce.h makes its moves. Private to the
// parser (parser.c), its error messages (syntax_error.c) and its table of moves (moves.c).
#pragma once

#include "runtime/syntax/parser.h"

typedef struct {
  unsigned state;
  Span span;
  uint32_t height; // of the tree that the actions have built for it
} StackEntry;

struct Automaton {
  Parser *parser;
  const LalrTables *tables;
  VEC(StackEntry) stack;
  Byte *values;           // one for each entry; null when only the states are wanted
  uint32_t tallest;       // the greatest height so far
  VEC(unsigned) imagined; // scratch space for automaton_allows
};

Automaton automaton_start(Parser *parser, bool run_actions);

Automaton automaton_grown(Automaton full); // the same, with a larger stack

// A copy of the states, to try something on.
Automaton automaton_fork(const Automaton *automaton);

typedef struct {
  enum { MOVE_SHIFT, MOVE_REDUCE, MOVE_ACCEPT, MOVE_ERROR } kind;
  unsigned rule; // of a reduction
} Move;

// Makes the one move that the tables have for this lookahead.
Move automaton_move(Automaton *automaton, Token lookahead);

// So many levels of nesting are promised. One level, such as `if c { ...; }`, takes several symbols
// on the stack and several rules, so the parser allows a multiple.
enum { MAX_NESTING = 10000, MAX_PARSER_DEPTH = 10 * MAX_NESTING };

// `((((` fills the stack before anything is built; `1 + 1 + 1` builds a tall tree on a short stack.
static inline bool automaton_is_too_deep(const Automaton *automaton) {
  return automaton->stack.count > MAX_PARSER_DEPTH || automaton->tallest > MAX_PARSER_DEPTH;
}

// For each token, makes the reductions that it calls for and then shifts it. Returns `end`, or the
// token at which that fails: it cannot come next, an action has stopped the parse, or the code is
// too deep.
static inline const Token *automaton_run(Automaton *automaton, const Token *token,
                                         const Token *end) {
  return automaton->tables->run(automaton, token, end);
}

static inline bool automaton_feed(Automaton *automaton, Token token) {
  return automaton_run(automaton, &token, &token + 1) != &token;
}

// Whether such a token could come next. This plays the reductions through without making them: the
// tables reduce by default on a bad token too, so one look at the top state would not do.
bool automaton_allows(Automaton *automaton, unsigned token);

// If only the first part of `token` can come next, takes that off it and returns true.
bool automaton_splits(Automaton *automaton, Token *token, Token *first);

// Reports that `tokens[at]` cannot come next. Returns true if a terminator was missing before it.
bool report_syntax_error(Automaton *automaton, const Token *tokens, uint32_t at);

// grammar.h: a language's syntax as data, for the one parser in parser.c to run.
#pragma once

#include "runtime/syntax/token.h"

typedef struct Automaton Automaton;
typedef struct Parser Parser;
typedef struct Slip Slip;

// What Lemon computes from a parser.y. lemon_template.c.in puts it in this form.
//
// An action is one number. In rising order come the shifts (the number is the next state), the
// shifts that a reduction must follow at once, error, accept, and the reductions.
typedef struct {
  unsigned (*action)(unsigned state, unsigned token);
  unsigned (*after_reduction)(unsigned state, unsigned rule); // the "goto" table, for its head
  unsigned last_shift, first_shift_reduce, last_shift_reduce, accept, first_reduce;

  unsigned token_count;
  const char *const *symbol_names;
  const char *const *rule_texts; // such as "sum ::= sum PLUS term"
  unsigned (*rule_head)(unsigned rule);
  const signed char *negated_rule_lengths;

  // Runs a rule's C code. `top` is its last symbol's value; the result replaces its first's.
  void (*run_action)(Parser *parser, unsigned rule, void *top);
  size_t value_size;

  // automaton_run, compiled for these tables.
  const Token *(*run)(Automaton *automaton, const Token *token, const Token *end);
} LalrTables;

static inline unsigned rule_length(const LalrTables *tables, unsigned rule) {
  return (unsigned)-tables->negated_rule_lengths[rule];
}

// How messages speak of a kind of token.
typedef struct {
  const char *description; // null for one that is never suggested
  unsigned groups;         // bit i: it belongs to the grammar's group i
  bool is_compound;        // the grammar's `split` can take it apart
} TokenInfo;

// Has a row for each kind of token, so that a grammar need fill only some.
typedef TokenInfo TokenTable[MAX_TOKEN_KINDS];

typedef struct {
  const LalrTables *tables;
  const TokenInfo *tokens; // a TokenTable

  // Optional. Where every token of a group is possible, a syntax error says "an expression" rather
  // than listing them. Null ends the list.
  const char *const *group_names;

  // The token that ends a statement. If it is forgotten at the end of a line, the error points
  // there and the parser goes on to look for more.
  uint16_t terminator;

  // Reads a compound token as two, as `>>` must be where it closes two lists. That happens only
  // when the whole cannot come next.
  void (*split)(Token whole, Token *first, Token *second);

  // Optional. Advice on a token that cannot come next: a table (slips.h) that ends with {0}, and a
  // function for what no row can say, which may return null. `first` is the source's first token.
  const Slip *slips;
  const char *(*hint)(Parser *parser, const Token *first, const Token *unexpected);
} Grammar;

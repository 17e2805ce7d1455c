#include "runtime/syntax/automaton.h"

#include "runtime/syntax/shift_reduce.h"

// There is always room for one more entry and value, which a rule with no symbols writes before its
// push.
Automaton automaton_grown(Automaton full) {
  Arena *arena = full.parser->arena;
  uint32_t capacity = full.stack.capacity;
  if (full.values) full.values = vec_grow(arena, full.values, &capacity, full.tables->value_size);
  full.stack.items = vec_grow(arena, full.stack.items, &full.stack.capacity, sizeof(StackEntry));
  return full;
}

Automaton automaton_start(Parser *parser, bool run_actions) {
  enum { USUAL_DEPTH = 16 };
  Automaton automaton = {
      .parser = parser,
      .tables = parser->grammar->tables,
      .stack = {NEW_ARRAY(parser->arena, StackEntry, USUAL_DEPTH), 0, USUAL_DEPTH}};
  if (run_actions)
    automaton.values = arena_alloc(parser->arena, USUAL_DEPTH * automaton.tables->value_size);
  automaton_push(&automaton,
                 (StackEntry){.span = {parser->source->origin, parser->source->origin}});
  return automaton;
}

Automaton automaton_fork(const Automaton *automaton) {
  Automaton fork = automaton_start(automaton->parser, false);
  for (uint32_t at = 1; at < automaton->stack.count; at++)
    automaton_push(&fork, automaton->stack.items[at]);
  return fork;
}

Move automaton_move(Automaton *automaton, Token lookahead) {
  const LalrTables *tables = automaton->tables;
  unsigned action = tables->action(VEC_LAST(automaton->stack).state, lookahead.kind);
  if (action >= tables->first_reduce) {
    automaton_reduce(tables, automaton, action - tables->first_reduce);
    return (Move){MOVE_REDUCE, action - tables->first_reduce};
  }
  if (action <= tables->last_shift_reduce) {
    automaton_shift(tables, automaton, action, &lookahead);
    return (Move){MOVE_SHIFT};
  }
  return (Move){action == tables->accept ? MOVE_ACCEPT : MOVE_ERROR};
}

// The imagined stack is the lowest `kept` entries of the real one, with `imagined` on top.
static unsigned imagined_top(const Automaton *automaton, uint32_t kept) {
  if (automaton->imagined.count) return VEC_LAST(automaton->imagined);
  return automaton->stack.items[kept - 1].state;
}

bool automaton_allows(Automaton *automaton, unsigned token) {
  const LalrTables *tables = automaton->tables;
  uint32_t kept = automaton->stack.count;
  automaton->imagined.count = 0;
  for (;;) {
    unsigned action = tables->action(imagined_top(automaton, kept), token);
    if (action < tables->first_reduce)
      return action <= tables->last_shift_reduce || action == tables->accept;
    unsigned rule = action - tables->first_reduce;
    for (unsigned left = rule_length(tables, rule); left > 0; left--) {
      if (automaton->imagined.count)
        automaton->imagined.count--;
      else
        kept--;
    }
    unsigned next = tables->after_reduction(imagined_top(automaton, kept), rule);
    VEC_PUSH(automaton->parser->arena, automaton->imagined, next);
  }
}

bool automaton_splits(Automaton *automaton, Token *token, Token *first) {
  const Grammar *grammar = automaton->parser->grammar;
  if (!grammar->tokens[token->kind].is_compound) return false;
  Token rest;
  grammar->split(*token, first, &rest);
  if (automaton_allows(automaton, token->kind) || !automaton_allows(automaton, first->kind))
    return false;
  *token = rest;
  return true;
}

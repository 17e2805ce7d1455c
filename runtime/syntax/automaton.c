#include "runtime/syntax/automaton.h"

static void *value_at(const Automaton *automaton, uint32_t depth) {
  return automaton->values + depth * automaton->tables->value_size;
}

// There is always room for one more value, which a rule with no symbols writes before its push.
static void push(Automaton *automaton, unsigned state, Span span) {
  Arena *arena = automaton->parser->arena;
  VEC_PUSH(arena, automaton->stack, (StackEntry){state, span});
  if (automaton->values && automaton->stack.count == automaton->value_capacity)
    automaton->values = vec_grow(arena, automaton->values, &automaton->value_capacity,
                                 automaton->tables->value_size);
}

Automaton automaton_start(Parser *parser, bool run_actions) {
  Automaton automaton = {.parser = parser, .tables = parser->grammar->tables};
  if (run_actions)
    automaton.values =
        vec_grow(parser->arena, NULL, &automaton.value_capacity, automaton.tables->value_size);
  push(&automaton, 0, (Span){parser->source->origin, parser->source->origin});
  return automaton;
}

// From the first symbol that covers any text to the last. An empty rule lies after what precedes
// it.
static Span rule_span(const Automaton *automaton, unsigned length) {
  const StackEntry *last = &VEC_LAST(automaton->stack);
  for (const StackEntry *entry = last + 1 - length; entry <= last; entry++)
    if (entry->span.end > entry->span.start) return span_join(entry->span, last->span);
  return span_after(last->span);
}

// Runs a rule's action, and returns the height of its result. That is one more than its parts',
// unless it hands back the first part, as it does to lengthen a list.
static uint32_t build(Automaton *automaton, unsigned rule, unsigned length) {
  uint32_t first = automaton->stack.count - length;
  uintptr_t before;
  memcpy(&before, value_at(automaton, first), sizeof before);
  automaton->tables->run_action(automaton->parser, rule,
                                value_at(automaton, automaton->stack.count - 1));
  bool is_handed_back = memcmp(&before, value_at(automaton, first), sizeof before) == 0;

  uint32_t height = 0;
  for (uint32_t at = first; at < automaton->stack.count; at++) {
    uint32_t through = automaton->stack.items[at].height + (at > first || !is_handed_back);
    if (through > height) height = through;
  }
  if (height > automaton->tallest) automaton->tallest = height;
  return height;
}

static void reduce(Automaton *automaton, unsigned rule) {
  const LalrTables *tables = automaton->tables;
  unsigned length = tables->rule_length(rule);
  Span span = rule_span(automaton, length);
  uint32_t height = 0;
  if (automaton->values) {
    automaton->parser->span = span;
    height = build(automaton, rule, length);
  }
  automaton->stack.count -= length;
  unsigned uncovered = VEC_LAST(automaton->stack).state;
  push(automaton, tables->after_reduction(uncovered, tables->rule_head(rule)), span);
  VEC_LAST(automaton->stack).height = height;
}

static void shift(Automaton *automaton, unsigned action, Token token) {
  const LalrTables *tables = automaton->tables;
  // Where a reduction must follow, it goes on the stack in place of a state.
  if (action > tables->last_shift) action += tables->first_reduce - tables->first_shift_reduce;
  if (automaton->values) memcpy(value_at(automaton, automaton->stack.count), &token, sizeof token);
  push(automaton, action, token.span);
}

Move automaton_move(Automaton *automaton, Token lookahead) {
  const LalrTables *tables = automaton->tables;
  unsigned action = tables->action(VEC_LAST(automaton->stack).state, lookahead.kind);
  if (action >= tables->first_reduce) {
    reduce(automaton, action - tables->first_reduce);
    return (Move){MOVE_REDUCE, action - tables->first_reduce};
  }
  if (action <= tables->last_shift_reduce) {
    shift(automaton, action, lookahead);
    return (Move){MOVE_SHIFT};
  }
  return (Move){action == tables->accept ? MOVE_ACCEPT : MOVE_ERROR};
}

bool automaton_feed(Automaton *automaton, Token token) {
  while (!automaton->parser->stopped) {
    Move move = automaton_move(automaton, token);
    if (move.kind != MOVE_REDUCE) return move.kind != MOVE_ERROR;
  }
  return false;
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
    for (unsigned left = tables->rule_length(rule); left > 0; left--) {
      if (automaton->imagined.count)
        automaton->imagined.count--;
      else
        kept--;
    }
    unsigned next = tables->after_reduction(imagined_top(automaton, kept), tables->rule_head(rule));
    VEC_PUSH(automaton->parser->arena, automaton->imagined, next);
  }
}

bool automaton_splits(Automaton *automaton, Token *token, Token *first) {
  const Grammar *grammar = automaton->parser->grammar;
  Token rest;
  if (!grammar->split || !grammar->split(*token, first, &rest) ||
      automaton_allows(automaton, token->kind) || !automaton_allows(automaton, first->kind))
    return false;
  *token = rest;
  return true;
}

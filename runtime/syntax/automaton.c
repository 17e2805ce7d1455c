#include "runtime/syntax/automaton.h"

static void *value_at(const Automaton *automaton, uint32_t depth) {
  return automaton->values + depth * automaton->tables->value_size;
}

// There is always room for one more entry and value, which a rule with no symbols writes before its
// push.
static NEVER_INLINE void grow(Automaton *automaton) {
  Arena *arena = automaton->parser->arena;
  uint32_t capacity = automaton->stack.capacity;
  if (automaton->values)
    automaton->values =
        vec_grow(arena, automaton->values, &capacity, automaton->tables->value_size);
  automaton->stack.items =
      vec_grow(arena, automaton->stack.items, &automaton->stack.capacity, sizeof(StackEntry));
}

static inline void push(Automaton *automaton, StackEntry entry) {
  automaton->stack.items[automaton->stack.count++] = entry;
  if (automaton->stack.count == automaton->stack.capacity) grow(automaton);
}

Automaton automaton_start(Parser *parser, bool run_actions) {
  enum { USUAL_DEPTH = 16 };
  Automaton automaton = {
      .parser = parser,
      .tables = parser->grammar->tables,
      .stack = {NEW_ARRAY(parser->arena, StackEntry, USUAL_DEPTH), 0, USUAL_DEPTH}};
  if (run_actions)
    automaton.values = arena_alloc(parser->arena, USUAL_DEPTH * automaton.tables->value_size);
  push(&automaton, (StackEntry){.span = {parser->source->origin, parser->source->origin}});
  return automaton;
}

Automaton automaton_fork(const Automaton *automaton) {
  Automaton fork = automaton_start(automaton->parser, false);
  for (uint32_t at = 1; at < automaton->stack.count; at++) push(&fork, automaton->stack.items[at]);
  return fork;
}

// From the first symbol that covers any text to the last. An empty rule lies after what precedes
// it.
static inline Span rule_span(const StackEntry *first, const StackEntry *last) {
  for (; first <= last; first++)
    if (first->span.end > first->span.start) return span_join(first->span, last->span);
  return span_after(last->span);
}

// Runs a rule's action, and returns the height of its result. That is one more than its parts',
// unless it hands back the first part, as it does to lengthen a list.
static inline uint32_t build(Automaton *automaton, unsigned rule, const StackEntry *first,
                             unsigned length) {
  size_t size = automaton->tables->value_size;
  Byte *result = value_at(automaton, automaton->stack.count - length);
  uintptr_t before;
  memcpy(&before, result, sizeof before);
  automaton->tables->run_action(automaton->parser, rule, result + length * size - size);
  if (!length) return 0;

  uint32_t height = first->height + (memcmp(&before, result, sizeof before) != 0);
  for (unsigned i = 1; i < length; i++)
    if (first[i].height >= height) height = first[i].height + 1;
  if (height > automaton->tallest) automaton->tallest = height;
  return height;
}

static ALWAYS_INLINE void reduce(Automaton *automaton, unsigned rule) {
  const LalrTables *tables = automaton->tables;
  unsigned length = rule_length(tables, rule);
  const StackEntry *last = &VEC_LAST(automaton->stack);
  const StackEntry *uncovered = last - length;
  Span span = rule_span(uncovered + 1, last);
  uint32_t height = 0;
  if (automaton->values) {
    automaton->parser->span = span;
    height = build(automaton, rule, uncovered + 1, length);
  }
  automaton->stack.count -= length;
  push(automaton, (StackEntry){tables->after_reduction(uncovered->state, rule), span, height});
}

static inline void shift(Automaton *automaton, unsigned action, Token token) {
  const LalrTables *tables = automaton->tables;
  // Where a reduction must follow, it goes on the stack in place of a state.
  if (action > tables->last_shift) action += tables->first_reduce - tables->first_shift_reduce;
  if (automaton->values) memcpy(value_at(automaton, automaton->stack.count), &token, sizeof token);
  push(automaton, (StackEntry){action, token.span, 0});
}

static ALWAYS_INLINE Move make_move(Automaton *automaton, Token lookahead) {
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

Move automaton_move(Automaton *automaton, Token lookahead) {
  return make_move(automaton, lookahead);
}

bool automaton_feed(Automaton *automaton, Token token) {
  while (!automaton->parser->stopped) {
    Move move = make_move(automaton, token);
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

// shift_reduce.h: the two moves of an LALR parser, and the loop that makes them.
//
// They are written once, for any tables. Each grammar's generated file compiles them again with
// its own tables as constants (lemon_template.c.in), so that a look-up is no call.
#pragma once

#include "runtime/syntax/automaton.h"

static ALWAYS_INLINE void automaton_push(Automaton *automaton, StackEntry entry) {
  automaton->stack.items[automaton->stack.count++] = entry;
  if (automaton->stack.count == automaton->stack.capacity) *automaton = automaton_grown(*automaton);
}

// Where the value of the next entry goes.
static ALWAYS_INLINE Byte *automaton_next_value(const LalrTables *tables,
                                                const Automaton *automaton) {
  return automaton->values + automaton->stack.count * tables->value_size;
}

// These return the new state.
static ALWAYS_INLINE unsigned automaton_shift(const LalrTables *tables, Automaton *automaton,
                                              unsigned action, const Token *token) {
  // Where a reduction must follow, it goes on the stack in place of a state.
  if (action > tables->last_shift) action += tables->first_reduce - tables->first_shift_reduce;
  if (automaton->values) memcpy(automaton_next_value(tables, automaton), token, sizeof *token);
  automaton_push(automaton, (StackEntry){action, token->span, 0});
  return action;
}

// From the first symbol that covers any text to the last. An empty rule lies after what precedes
// it.
static ALWAYS_INLINE Span rule_span(const StackEntry *symbols, size_t length) {
  if (!length) return span_after(symbols[-1].span);
  size_t first = 0;
  while (first + 1 < length && symbols[first].span.end == symbols[first].span.start) first++;
  return span_join(symbols[first].span, symbols[length - 1].span);
}

// Runs the action of a rule whose symbols have just been popped, and returns the height of its
// result. That is one more than its parts', unless it hands back the first part, as it does to
// lengthen a list.
static ALWAYS_INLINE uint32_t automaton_build(const LalrTables *tables, Automaton *automaton,
                                              unsigned rule, const StackEntry *symbols,
                                              size_t length) {
  Byte *result = automaton_next_value(tables, automaton);
  uintptr_t before;
  memcpy(&before, result, sizeof before);
  tables->run_action(automaton->parser, rule,
                     result + length * tables->value_size - tables->value_size);
  if (!length) return 0;

  uint32_t height = symbols[0].height + (memcmp(&before, result, sizeof before) != 0);
  for (size_t i = 1; i < length; i++)
    if (symbols[i].height >= height) height = symbols[i].height + 1;
  if (height > automaton->tallest) automaton->tallest = height;
  return height;
}

static ALWAYS_INLINE unsigned automaton_replace(const LalrTables *tables, Automaton *automaton,
                                                unsigned rule, unsigned length) {
  const StackEntry *symbols = &automaton->stack.items[automaton->stack.count -= length];
  StackEntry head = {tables->after_reduction(symbols[-1].state, rule), rule_span(symbols, length)};
  automaton->parser->span = head.span;
  if (automaton->values) head.height = automaton_build(tables, automaton, rule, symbols, length);
  automaton_push(automaton, head);
  return head.state;
}

// Most rules have one symbol, and for those the compiler drops the loops.
static ALWAYS_INLINE unsigned automaton_reduce(const LalrTables *tables, Automaton *automaton,
                                               unsigned rule) {
  unsigned length = rule_length(tables, rule);
  return length == 1 ? automaton_replace(tables, automaton, rule, 1)
                     : automaton_replace(tables, automaton, rule, length);
}

// What automaton_run does. It works on a copy, which no action can reach and so may be kept in
// registers.
static ALWAYS_INLINE const Token *automaton_run_with(const LalrTables *tables, Automaton *original,
                                                     const Token *token, const Token *end) {
  Automaton automaton = *original;
  unsigned state = VEC_LAST(automaton.stack).state;
  for (; token < end && !automaton_is_too_deep(&automaton); token++) {
    unsigned action = tables->action(state, token->kind);
    while (action >= tables->first_reduce && !automaton.parser->stopped) {
      state = automaton_reduce(tables, &automaton, action - tables->first_reduce);
      action = tables->action(state, token->kind);
    }
    if (automaton.parser->stopped) break;
    if (action <= tables->last_shift_reduce)
      state = automaton_shift(tables, &automaton, action, token);
    else if (action != tables->accept)
      break;
  }
  *original = automaton;
  return token;
}

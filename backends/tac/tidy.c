// tidy.c: makes translated code look as a person would write it.
//
// Translating each node by itself leaves jumps to jumps, jumps to the next line, labels that no
// one uses and code after a `return`. This is no optimiser: it removes only those.

#include "backends/tac/tac.h"

enum { MAX_HOPS = 16 }; // an empty endless loop is a jump to itself

static bool is_at(const Instructions *code, uint32_t index, Opcode opcode) {
  return index < code->count && code->items[index].opcode == opcode;
}

// Afterwards, of several labels in a row only the last is used.
static void thread_jumps(Arena *arena, TacFunction *function) {
  Instructions *code = &function->code;
  uint32_t *last_in_row = tac_find_labels(arena, function);
  for (uint32_t i = code->count; i-- > 0;)
    if (is_at(code, i, TAC_LABEL) && is_at(code, i + 1, TAC_LABEL))
      last_in_row[code->items[i].label] = last_in_row[code->items[i + 1].label];

  // From the end, so that a chain of forward jumps is already short when it is met.
  for (uint32_t i = code->count; i-- > 0;) {
    if (!tac_jumps(&code->items[i])) continue;
    uint32_t target = last_in_row[code->items[i].label];
    for (int hops = 0; hops < MAX_HOPS && is_at(code, target + 1, TAC_GOTO); hops++)
      target = last_in_row[code->items[target + 1].label];
    code->items[i].label = code->items[target].label;
  }
}

static void remove_unreachable(Arena *arena, TacFunction *function) {
  Instructions *code = &function->code;
  const uint32_t *index_of = tac_find_labels(arena, function);
  bool *is_reached = NEW_ARRAY(arena, bool, code->count);
  bool *is_used = NEW_ARRAY(arena, bool, function->label_count);
  VEC(uint32_t) starts = {0};
  VEC_PUSH(arena, starts, 0);
  while (starts.count) {
    for (uint32_t i = VEC_POP(starts); i < code->count && !is_reached[i]; i++) {
      is_reached[i] = true;
      if (tac_jumps(&code->items[i])) {
        is_used[code->items[i].label] = true;
        VEC_PUSH(arena, starts, index_of[code->items[i].label]);
      }
      if (!tac_falls_through(&code->items[i])) break;
    }
  }
  uint32_t kept = 0;
  VEC_EACH (i, *code) {
    if (is_reached[i] && (!is_at(code, i, TAC_LABEL) || is_used[code->items[i].label]))
      code->items[kept++] = code->items[i];
  }
  code->count = kept;
}

static bool jumps_to(const Instructions *code, uint32_t jump, uint32_t label) {
  return tac_jumps(&code->items[jump]) && is_at(code, label, TAC_LABEL) &&
         code->items[jump].label == code->items[label].label;
}

static void remove_short_jumps(Instructions *code) {
  uint32_t kept = 0;
  VEC_EACH (i, *code) {
    if (jumps_to(code, i, i + 1)) continue;
    Instruction instruction = code->items[i];
    // `if x goto A; goto B; A:` is `ifFalse x goto B; A:`.
    if (is_at(code, i, TAC_IF) && is_at(code, i + 1, TAC_GOTO) && jumps_to(code, i, i + 2)) {
      tac_negate(&instruction);
      instruction.label = code->items[++i].label;
    }
    code->items[kept++] = instruction;
  }
  code->count = kept;
}

void tac_tidy(Arena *arena, TacFunction *function) {
  thread_jumps(arena, function);
  remove_unreachable(arena, function);
  remove_short_jumps(&function->code);
  remove_unreachable(arena, function);
}

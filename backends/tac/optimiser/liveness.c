// liveness.c: which private variables may still be read, and so which instructions are needed.
//
// It goes backward through the code with the set of live variables, again and again until the set
// at no label grows. What only an unneeded instruction reads is not live, so a counter that merely
// counts itself is found to be dead.

#include "backends/tac/optimiser/optimiser.h"

static uint64_t bit_of(const Variable *local) {
  return UINT64_C(1) << local->index % 64;
}

static bool has(const uint64_t *set, const Variable *local) {
  return set[local->index / 64] & bit_of(local);
}

static uint64_t *set_at(const Liveness *liveness, uint32_t label) {
  return liveness->at_labels + (size_t)label * liveness->words;
}

bool is_live_at(const Liveness *liveness, uint32_t label, const Variable *local) {
  return has(set_at(liveness, label), local);
}

// Returns whether `to` grew.
static bool unite(uint64_t *to, const uint64_t *from, uint32_t words) {
  uint64_t added = 0;
  for (uint32_t i = 0; i < words; i++) {
    added |= from[i] & ~to[i];
    to[i] |= from[i];
  }
  return added;
}

static bool is_needed(const Optimiser *o, const Instruction *instruction, const uint64_t *live) {
  const Operand *written = written_by(instruction);
  if (!only_computes(instruction) && !(instruction->opcode == TAC_STORE && written)) return true;
  return written &&
         (!is_private(o, written) || has(live, written->as.variable) || can_fail(instruction));
}

static void step_back(const Optimiser *o, Instruction *instruction, uint64_t *live) {
  if (is_private(o, &instruction->result))
    live[instruction->result.as.variable->index / 64] &= ~bit_of(instruction->result.as.variable);
  for (uint32_t i = 0; i < TAC_SOURCE_COUNT; i++) {
    const Operand *source = tac_source(instruction, i);
    if (tac_is_local(source)) live[source->as.variable->index / 64] |= bit_of(source->as.variable);
  }
}

// Returns whether it used a set that then grew.
static bool go_backward(const Optimiser *o, const Liveness *l, uint64_t *live) {
  bool *is_used = NEW_ARRAY(o->arena, bool, o->function->label_count);
  bool is_outdated = false;
  for (uint32_t at = o->function->code.count; at-- > 0;) {
    Instruction *instruction = &o->function->code.items[at];
    if (!tac_falls_through(instruction)) memset(live, 0, l->words * sizeof *live);
    if (tac_jumps(instruction)) {
      unite(live, set_at(l, instruction->label), l->words);
      is_used[instruction->label] = true;
    } else if (instruction->opcode == TAC_LABEL) {
      is_outdated |=
          unite(set_at(l, instruction->label), live, l->words) && is_used[instruction->label];
    }
    l->is_needed[at] = is_needed(o, instruction, live);
    if (l->is_needed[at]) step_back(o, instruction, live);
  }
  return is_outdated;
}

Liveness find_liveness(Optimiser *o) {
  const TacFunction *function = o->function;
  uint32_t words = function->locals.list.count / 64 + 1;
  o->bits.count = 0;
  while (o->bits.count < (function->label_count + 1) * words) VEC_PUSH(o->arena, o->bits, 0);
  Liveness liveness = {words, o->bits.items, NEW_ARRAY(o->arena, bool, function->code.count)};
  while (go_backward(o, &liveness, set_at(&liveness, function->label_count))) continue;
  return liveness;
}

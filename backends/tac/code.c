// code.c: small questions about three-address code, and changes to it, that several files need.

#include "backends/tac/tac.h"

uint32_t *tac_find_labels(Arena *arena, const TacFunction *function) {
  uint32_t *index_of = NEW_ARRAY(arena, uint32_t, function->label_count);
  VEC_EACH (i, function->code) {
    if (function->code.items[i].opcode == TAC_LABEL) index_of[function->code.items[i].label] = i;
  }
  return index_of;
}

bool *tac_find_exposed(Arena *arena, const TacFunction *function) {
  bool *is_exposed = NEW_ARRAY(arena, bool, function->locals.list.count);
  VEC_EACH (i, function->code) {
    const Instruction *each = &function->code.items[i];
    if (each->opcode == TAC_ADDRESS && !each->is_indirect && tac_is_local(&each->a))
      is_exposed[each->a.as.variable->index] = true;
  }
  return is_exposed;
}

// With floats, `ifFalse a < b` is not `if a >= b`: neither holds of a NaN.
void tac_negate(Instruction *jump) {
  if (!jump->b.kind || kind_is_float(jump->a.type->kind))
    jump->is_negated = !jump->is_negated;
  else
    jump->op = opposite_comparison(jump->op);
}

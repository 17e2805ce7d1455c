// frames.c: forgets the variables and labels that are no longer used, and numbers the rest anew.

#include "backends/tac/optimiser/optimiser.h"

static void renumber(const Optimiser *o, Operand *operand, const Variable **renumbered) {
  if (!tac_is_local(operand)) return;
  const Variable **fresh = &renumbered[operand->as.variable->index];
  if (!*fresh) *fresh = variables_add(o->arena, &o->function->locals, *operand->as.variable);
  operand->as.variable = *fresh;
}

void shrink_frame(Optimiser *o) {
  TacFunction *function = o->function;
  Variables old = function->locals;
  const Variable **renumbered = NEW_ARRAY(o->arena, const Variable *, old.list.count);
  uint32_t *labels = NEW_ARRAY(o->arena, uint32_t, function->label_count); // each plus 1
  function->locals = (Variables){0};
  function->label_count = 0;
  for (uint32_t i = 0; i < function->source->parameter_count; i++)
    renumbered[i] = variables_add(o->arena, &function->locals, *old.list.items[i]);
  VEC_EACH (at, function->code) {
    Instruction *each = &function->code.items[at];
    renumber(o, &each->result, renumbered);
    for (uint32_t i = 0; i < TAC_SOURCE_COUNT; i++) renumber(o, tac_source(each, i), renumbered);
    if (each->opcode != TAC_LABEL && !tac_jumps(each)) continue;
    if (!labels[each->label]) labels[each->label] = ++function->label_count;
    each->label = labels[each->label] - 1;
  }
}

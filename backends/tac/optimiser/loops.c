// loops.c: finds the loops. One starts at a label that a jump goes back to, and is the stretch of
// code from there to the last instruction from which the run can return to that label without going
// above it.

#include "backends/tac/optimiser/optimiser.h"

// A loop within it may reach further down, and then so does this one.
static void take_in_inner_labels(const Instructions *code, LabelInfo *labels, LabelInfo *loop) {
  for (uint32_t at = loop->position + 1; at <= loop->loop_end; at++) {
    if (code->items[at].opcode != TAC_LABEL) continue;
    const LabelInfo *inner = &labels[code->items[at].label];
    if (inner->first_entry < loop->first_entry) loop->first_entry = inner->first_entry;
    if (inner->loop_end > loop->loop_end) loop->loop_end = inner->loop_end;
    if (inner->loop_end) at = inner->loop_end;
  }
}

LabelInfo *survey_labels(const Optimiser *o) {
  const Instructions *code = &o->function->code;
  LabelInfo *labels = NEW_ARRAY(o->arena, LabelInfo, o->function->label_count);
  VEC_EACH (at, *code) {
    if (code->items[at].opcode == TAC_LABEL) labels[code->items[at].label] = (LabelInfo){at, 0, at};
  }
  VEC_EACH (at, *code) {
    if (!tac_jumps(&code->items[at])) continue;
    LabelInfo *target = &labels[code->items[at].label];
    target->jump_count++;
    if (at > target->position) target->loop_end = at;
    if (at < target->first_entry) target->first_entry = at;
  }
  for (uint32_t at = code->count; at-- > 0;)
    if (code->items[at].opcode == TAC_LABEL)
      take_in_inner_labels(code, labels, &labels[code->items[at].label]);
  return labels;
}

// rotation.c: repeats a loop's test at its end, which saves a jump in every round.
//
//   l1:  if i >= n goto l2                if i >= n goto l2
//        ...                becomes  l3:  ...
//        goto l1                          if i < n goto l3
//   l2:                              l2:
//
// It also makes a place, just before l3, that is reached only if the body will run: invariants.c
// needs that.

#include "backends/tac/optimiser/optimiser.h"

enum { LONGEST_TEST = 8 };

typedef struct {
  uint32_t start, test, end;       // positions: of its label, its first `if` and its last jump
  uint32_t body_label, next_label; // new ones: after the test, and before the repeated test
} Rotation;

typedef VEC(Rotation) Rotations;

static bool find_rotation(const Optimiser *o, const LabelInfo *labels, const LabelInfo *loop,
                          Rotation *rotation) {
  const Instruction *code = o->function->code.items;
  if (!loop->loop_end || tac_falls_through(&code[loop->loop_end])) return false;
  uint32_t at = loop->position + 1;
  while (at < loop->loop_end && code[at].opcode != TAC_LABEL && !tac_jumps(&code[at])) at++;
  if (code[at].opcode != TAC_IF || at - loop->position > LONGEST_TEST) return false;
  uint32_t exit = labels[code[at].label].position;
  if (exit >= loop->position && exit <= loop->loop_end) return false;
  *rotation = (Rotation){loop->position, at, loop->loop_end, o->function->label_count++};
  rotation->next_label = o->function->label_count++;
  return true;
}

static void append_test(Optimiser *o, const Instructions *old, const Rotation *rotation) {
  Instruction test = old->items[rotation->test];
  append(o, (Instruction){TAC_LABEL, .label = rotation->next_label});
  for (uint32_t at = rotation->start + 1; at < rotation->test; at++) append(o, old->items[at]);
  Instruction exit = {TAC_GOTO, .label = test.label, .span = test.span};
  tac_negate(&test);
  test.label = rotation->body_label;
  append(o, test);
  append(o, exit);
}

// Returns whether there are loops at all.
bool rotate_loops(Optimiser *o) {
  Instructions *code = &o->function->code;
  const LabelInfo *labels = survey_labels(o);
  Rotations rotations = {0};
  bool has_loops = false;
  VEC_EACH (at, *code) {
    if (code->items[at].opcode != TAC_LABEL) continue;
    Rotation rotation;
    const LabelInfo *loop = &labels[code->items[at].label];
    has_loops |= loop->loop_end > 0;
    if (find_rotation(o, labels, loop, &rotation)) VEC_PUSH(o->arena, rotations, rotation);
  }
  VEC_EACH (i, rotations) {
    Rotation rotation = rotations.items[i];
    for (uint32_t at = rotation.start; at <= rotation.end; at++)
      if (tac_jumps(&code->items[at]) && code->items[at].label == code->items[rotation.start].label)
        code->items[at].label = rotation.next_label;
  }
  if (!rotations.count) return has_loops;

  Instructions old = start_rewriting(o);
  Rotations open = {0};
  uint32_t next = 0;
  VEC_EACH (at, old) {
    append(o, old.items[at]);
    if (next < rotations.count && rotations.items[next].test == at) {
      VEC_PUSH(o->arena, open, rotations.items[next]);
      append(o, (Instruction){TAC_LABEL, .label = rotations.items[next++].body_label});
    }
    while (open.count && VEC_LAST(open).end == at) append_test(o, &old, &VEC_POP(open));
  }
  tac_tidy(o->arena, o->function);
  return true;
}

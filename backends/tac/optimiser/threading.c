// threading.c: a way that leads to a test, and has just settled it, goes to the outcome instead.
//
//        found = true                    found = true
//        goto l1            becomes      goto l2
//        ...                             ...
//   l1:  if found goto l2           l1:  if found goto l2
//
// An inlined function that returns a bool or an Option leaves just this. tidy.c threads jumps
// that lead to jumps.

#include "backends/tac/optimiser/optimiser.h"
#include "runtime/machine/arithmetic.h"

enum { LONGEST_LOOK_BACK = 8 };

// The constant that the straight code before `end` puts in `variable`; or null.
static const Operand *constant_before(const Instructions *code, uint32_t end,
                                      const Operand *variable) {
  for (uint32_t at = end; at-- > 0 && end - at <= LONGEST_LOOK_BACK;) {
    const Instruction *each = &code->items[at];
    if (each->opcode == TAC_LABEL || !tac_falls_through(each)) break;
    if (written_by(each) && tac_same_operand(written_by(each), variable))
      return each->opcode == TAC_COPY && each->a.kind == OPERAND_CONSTANT ? &each->a : NULL;
  }
  return NULL;
}

typedef struct {
  bool exists;
  uint32_t label;
} Shortcut;

// For the way that goes on at `at`: by a goto, or by falling into a label. `after_test` has, by
// label, the new label that comes after its test.
static Shortcut find_shortcut(const Optimiser *o, const LabelInfo *labels, uint32_t at,
                              Shortcut *after_test) {
  const Instructions *code = &o->function->code;
  const Instruction *way = &code->items[at];
  if (way->opcode != TAC_GOTO && way->opcode != TAC_LABEL) return (Shortcut){false};
  const Instruction *test = &code->items[labels[way->label].position + 1];
  // A second way into a loop would hide it from the passes on loops.
  if (labels[way->label].loop_end || test->opcode != TAC_IF || !is_private(o, &test->a) ||
      (test->b.kind && test->b.kind != OPERAND_CONSTANT))
    return (Shortcut){false};
  const Operand *value = constant_before(code, at, &test->a);
  if (!value) return (Shortcut){false};
  if (compare(test->op, test->a.type->kind, value->as.scalar, test->b.as.scalar) !=
      test->is_negated)
    return (Shortcut){true, test->label};
  if (!after_test[way->label].exists)
    after_test[way->label] = (Shortcut){true, o->function->label_count++};
  return after_test[way->label];
}

bool thread_settled_jumps(Optimiser *o) {
  find_exposed(o);
  const LabelInfo *labels = survey_labels(o);
  Shortcut *shortcuts = NEW_ARRAY(o->arena, Shortcut, o->function->code.count);
  Shortcut *after_test = NEW_ARRAY(o->arena, Shortcut, o->function->label_count);
  bool has_any = false;
  VEC_EACH (at, o->function->code) {
    shortcuts[at] = find_shortcut(o, labels, at, after_test);
    has_any |= shortcuts[at].exists;
  }
  if (!has_any) return false;

  Instructions old = start_rewriting(o);
  VEC_EACH (at, old) {
    const Instruction *each = &old.items[at];
    if (shortcuts[at].exists)
      append(o, (Instruction){TAC_GOTO, .label = shortcuts[at].label, .span = each->span});
    append(o, *each);
    if (at && each[-1].opcode == TAC_LABEL && after_test[each[-1].label].exists)
      append(o, (Instruction){TAC_LABEL, .label = after_test[each[-1].label].label});
  }
  tac_tidy(o->arena, o->function);
  return true;
}

// A jump to a `return` becomes that.
bool thread_returns(Optimiser *o) {
  Instructions *code = &o->function->code;
  const uint32_t *index_of = tac_find_labels(o->arena, o->function);
  bool has_any = false;
  VEC_EACH (at, *code) {
    if (code->items[at].opcode != TAC_GOTO) continue;
    const Instruction *next = &code->items[index_of[code->items[at].label] + 1];
    if (next->opcode != TAC_RETURN) continue;
    code->items[at] = *next;
    has_any = true;
  }
  if (has_any) tac_tidy(o->arena, o->function);
  return has_any;
}

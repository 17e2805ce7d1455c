// counting.c: skips to the end of a loop that does nothing but count.
//
//   l1:  i = i + 1                    l1:  i = i + 1
//        if i < n goto l1    becomes       if i >= n goto l2
//                                          i = n
//                                     l2:
//
// Such a loop is what dead.c leaves of filling an array that no one reads.

#include "backends/tac/optimiser/optimiser.h"

// Only its first step can overflow, since each later one starts below the bound.
static bool only_counts(const Instruction *label, const Instruction *step,
                        const Instruction *test) {
  if (label->opcode != TAC_LABEL || step->opcode != TAC_BINARY || test->opcode != TAC_IF)
    return false;
  const Operand *counter = &step->result;
  Operand one = tac_constant(counter->type, 1);
  return kind_is_integer(counter->type->kind) && step->op == OP_ADD &&
         tac_same_operand(&step->a, counter) && tac_same_operand(&step->b, &one) &&
         test->label == label->label && test->op == OP_LESS && !test->is_negated &&
         tac_same_operand(&test->a, counter) && test->b.kind;
}

bool skip_counting(Optimiser *o) {
  Instructions old = start_rewriting(o);
  VEC_EACH (at, old) {
    Instruction test = old.items[at];
    if (at < 2 || !only_counts(&old.items[at - 2], &old.items[at - 1], &test)) {
      append(o, test);
      continue;
    }
    tac_negate(&test);
    test.label = o->function->label_count++;
    append(o, test);
    append(o, (Instruction){TAC_COPY, .result = test.a, .a = test.b, .span = test.span});
    append(o, (Instruction){TAC_LABEL, .label = test.label});
  }
  return o->function->code.count > old.count;
}

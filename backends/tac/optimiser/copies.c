// copies.c: makes copies needless, for dead.c to remove.

#include "backends/tac/optimiser/optimiser.h"

// `if c`, where c is `a < b` or `! a`, is a jump on that.
static void propagate_test(const Facts *facts, Instruction *jump) {
  const Instruction *test;
  while (!jump->b.kind && (test = definition_of(facts, &jump->a))) {
    if (test->opcode == TAC_UNARY) {
      jump->a = test->a;
      tac_negate(jump);
    } else if (test->opcode == TAC_BINARY && OPERATORS[test->op].shape == SHAPE_COMPARISON) {
      bool was_negated = jump->is_negated;
      *jump = (Instruction){TAC_IF,         .a = test->a,         .b = test->b,
                            .op = test->op, .label = jump->label, .span = jump->span};
      if (was_negated) tac_negate(jump);
    } else {
      return;
    }
  }
}

//   x = y; z = x + 1   becomes   x = y; z = y + 1
void propagate_copies(Facts *facts, Instruction *instruction) {
  uint32_t first = tac_names_place(instruction) && instruction->opcode != TAC_LOAD;
  for (uint32_t i = first; i < TAC_SOURCE_COUNT; i++) {
    Operand *source = tac_source(instruction, i);
    const Instruction *copy = definition_of(facts, source);
    if (copy && copy->opcode == TAC_COPY && is_private(facts_optimiser(facts), &copy->a))
      tac_substitute(source, copy->a);
  }
  if (instruction->opcode == TAC_IF) propagate_test(facts, instruction);
  if (instruction->opcode == TAC_COPY && tac_same_operand(&instruction->result, &instruction->a))
    *instruction = NO_INSTRUCTION;
}

// Whether the value is better kept in x than in t: x goes round a loop, or has a name.
static bool is_better_home(const uint32_t *write_counts, const Variable *x, const Variable *t) {
  return write_counts[t->index] == 1 && (write_counts[x->index] > 1 || (x->name && !t->name));
}

//   t = x + 1; x = t   becomes   x = x + 1; t = x
//
// Propagation then makes the readers of t read x.
void coalesce_copies(Optimiser *o) {
  const Instructions *code = &o->function->code;
  uint32_t *write_counts = NEW_ARRAY(o->arena, uint32_t, o->function->locals.list.count);
  for (uint32_t i = 0; i < o->function->source->parameter_count; i++) write_counts[i]++;
  VEC_EACH (at, *code) {
    const Operand *written = written_by(&code->items[at]);
    if (written && tac_is_local(written)) write_counts[written->as.variable->index]++;
  }
  for (uint32_t at = 1; at < code->count; at++) {
    Instruction *copy = &code->items[at];
    Operand x = copy->result;
    Operand t = copy->a;
    if (copy->opcode != TAC_COPY || !is_private(o, &x) || !is_private(o, &t) ||
        !tac_same_operand(&copy[-1].result, &t) ||
        !is_better_home(write_counts, x.as.variable, t.as.variable))
      continue;
    tac_substitute(&copy[-1].result, x);
    copy->result = t;
    copy->a = x;
  }
}

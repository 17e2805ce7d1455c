// invariants.c: what is the same in every round of a loop is done once, before it.
//
// What can do no harm may come from anywhere in the loop. A check, an operation that may fail and a
// load through a pointer may come only from its *front*: the part that the first round runs before
// it does anything that could be seen. So errors keep their order.

#include "backends/tac/optimiser/optimiser.h"

typedef struct {
  const Optimiser *o;
  Instruction *code;
  const LabelInfo *labels;
  Liveness liveness;
  uint32_t *write_counts; // by local, of the loop at hand
  Regions written;        // the same
} Hoister;

static bool is_invariant(const Hoister *h, const Operand *operand) {
  if (is_private(h->o, operand)) return !h->write_counts[operand->as.variable->index];
  return !(regions_of_variable(h->o, operand) & h->written);
}

static bool has_invariant_sources(const Hoister *h, const Instruction *instruction) {
  if (instruction->opcode == TAC_LOAD && (regions_accessed(h->o, instruction) & h->written))
    return false;
  bool is_fixed = instruction->opcode == TAC_ADDRESS && !instruction->is_indirect;
  return (is_fixed || is_invariant(h, &instruction->a)) && is_invariant(h, &instruction->b);
}

// Where a usize is narrower than in Rust, making one that does not fit ends the run.
static bool is_narrowed(const Type *type) {
  return kind_is_integer(type->kind) && type->size * 8 < kind_bits(type->kind);
}

static bool is_harmless(const Instruction *instruction) {
  if (!only_computes(instruction) || can_fail(instruction)) return false;
  if (instruction->opcode == TAC_LOAD) return tac_is_within_variable(instruction);
  return !is_narrowed(instruction->result.type) && !is_narrowed(instruction->a.type) &&
         !(instruction->b.kind == OPERAND_CONSTANT && is_narrowed(instruction->b.type));
}

static bool is_invariant_check(const Hoister *h, const Instruction *jump) {
  if (jump->opcode != TAC_IF || !has_invariant_sources(h, jump)) return false;
  const Instruction *error = &h->code[h->labels[jump->label].position];
  if (!error->reports_error) return false;
  while ((++error)->opcode == TAC_PARAM)
    if (!is_invariant(h, &error->a)) return false;
  return true;
}

// If the result is live at the loop's start, some way reads what it was before.
static bool is_invariant_result(const Hoister *h, const Instruction *instruction, uint32_t label) {
  const Variable *result = instruction->result.as.variable;
  return only_computes(instruction) && is_private(h->o, &instruction->result) &&
         h->write_counts[result->index] == 1 && !is_live_at(&h->liveness, label, result) &&
         has_invariant_sources(h, instruction);
}

static void count_writes(Hoister *h, const LabelInfo *loop) {
  memset(h->write_counts, 0, h->o->function->locals.list.count * sizeof *h->write_counts);
  h->written = REGION_NONE;
  for (uint32_t at = loop->position; at <= loop->loop_end; at++) {
    const Operand *written = written_by(&h->code[at]);
    if (written && tac_is_local(written)) h->write_counts[written->as.variable->index]++;
    h->written |= regions_written(h->o, &h->code[at]);
  }
}

static void hoist_from(Hoister *h, uint32_t label) {
  const LabelInfo *loop = &h->labels[label];
  count_writes(h, loop);
  uint32_t start = loop->position;
  bool is_in_front = true;
  for (uint32_t at = start + 1; at <= loop->loop_end; at++) {
    Instruction each = h->code[at];
    bool moves = is_invariant_result(h, &each, label) ? is_in_front || is_harmless(&each)
                                                      : is_in_front && is_invariant_check(h, &each);
    if (!moves) {
      is_in_front &= only_computes(&each) && !can_fail(&each);
      continue;
    }
    if (each.result.kind) h->write_counts[each.result.as.variable->index] = 0;
    memmove(&h->code[start + 1], &h->code[start], (at - start) * sizeof each);
    h->code[start++] = each;
  }
}

// From the bottom up, so that what leaves an inner loop may leave the outer one too.
void hoist_invariants(Optimiser *o) {
  find_exposed(o);
  Hoister h = {o, o->function->code.items, survey_labels(o), find_liveness(o),
               NEW_ARRAY(o->arena, uint32_t, o->function->locals.list.count)};
  for (uint32_t at = o->function->code.count; at-- > 0;) {
    if (h.code[at].opcode != TAC_LABEL) continue;
    const LabelInfo *label = &h.labels[h.code[at].label];
    if (label->loop_end && label->first_entry == at) hoist_from(&h, h.code[at].label);
  }
}

// facts.c: what is known to hold when the run reaches an instruction, whichever way it came.
//
// Each instruction is a fact: after `t = a + b`, t is a + b. It stays one further down while
//   - every way there leads through the instruction (it *dominates*), and
//   - none of t, a and b is written on the way.
// One walk from top to bottom can tell. A label ends the dominance of all that a jump to it leaps
// over. Each write is noted with its time, which is its position plus one; and the start of a loop
// counts as a write of all that the loop writes.

#include "backends/tac/optimiser/optimiser.h"

enum { BUCKET_COUNT = 64, LONGEST_SEARCH = 24 };

// What the conditional jump at `jump` found, known from `since` on.
typedef struct {
  uint32_t jump, since;
  bool was_taken;
} Finding;

struct Facts {
  const Optimiser *o;
  const Instruction *code; // the instruction of time t is code[t - 1]
  uint32_t *written_at;    // by local
  uint32_t elements_written_at, other_written_at;
  bool *dominates;          // by time
  VEC(uint32_t) dominators; // those times, in order
  VEC(Finding) findings;
  uint32_t latest[BUCKET_COUNT], *earlier; // computations and stores, in chains by their hash
};

const Optimiser *facts_optimiser(const Facts *facts) {
  return facts->o;
}

// ---- Writes

static uint32_t later(uint32_t a, uint32_t b) {
  return a > b ? a : b;
}

static uint32_t regions_written_at(const Facts *f, Regions regions) {
  return later(regions & REGION_ELEMENTS ? f->elements_written_at : 0,
               regions & REGION_OTHER ? f->other_written_at : 0);
}

static uint32_t written_at(const Facts *f, const Operand *operand) {
  if (operand->kind != OPERAND_VARIABLE) return 0;
  if (is_private(f->o, operand)) return f->written_at[operand->as.variable->index];
  return regions_written_at(f, regions_of_variable(f->o, operand));
}

static void note_writes(Facts *f, const Instruction *instruction, uint32_t time) {
  const Operand *written = written_by(instruction);
  if (written && tac_is_local(written)) f->written_at[written->as.variable->index] = time;
  Regions regions = regions_written(f->o, instruction);
  if (regions & REGION_ELEMENTS) f->elements_written_at = time;
  if (regions & REGION_OTHER) f->other_written_at = time;
}

static bool holds(const Facts *f, uint32_t time) {
  const Instruction *fact = &f->code[time - 1];
  if (!f->dominates[time] || written_at(f, &fact->b) >= time) return false;
  if (fact->opcode == TAC_STORE)
    return written_at(f, &fact->stored) < time &&
           written_at(f, &fact->a) < time + !fact->is_indirect &&
           regions_written_at(f, regions_accessed(f->o, fact)) <= time;
  if (written_at(f, &fact->result) > time) return false;
  if (fact->opcode == TAC_ADDRESS && !fact->is_indirect) return true; // variables do not move
  return written_at(f, &fact->a) < time &&
         (fact->opcode != TAC_LOAD || regions_written_at(f, regions_accessed(f->o, fact)) < time);
}

const Instruction *definition_of(const Facts *facts, const Operand *operand) {
  uint32_t time = tac_is_local(operand) ? facts->written_at[operand->as.variable->index] : 0;
  if (!time || !tac_same_operand(&facts->code[time - 1].result, operand)) return NULL;
  return holds(facts, time) ? &facts->code[time - 1] : NULL;
}

// ---- Computations

static uint32_t hash_operand(const Operand *operand) {
  if (operand->kind == OPERAND_VARIABLE) return operand->as.variable->index;
  return operand->kind == OPERAND_CONSTANT ? (uint32_t)operand->as.scalar.bits : 0;
}

static uint32_t bucket_of(const Instruction *instruction) {
  return (hash_operand(&instruction->a) * 11 + hash_operand(&instruction->b)) % BUCKET_COUNT;
}

// A store is as good as a load from the same place.
static const Operand *value_if_same(const Instruction *fact, const Instruction *wanted) {
  bool is_store = fact->opcode == TAC_STORE;
  const Operand *value = is_store ? &fact->stored : &fact->result;
  bool is_same = (is_store ? TAC_LOAD : fact->opcode) == wanted->opcode && fact->op == wanted->op &&
                 fact->is_indirect == wanted->is_indirect &&
                 (!fact->is_in_range || wanted->is_in_range) &&
                 tac_same_operand(&fact->a, &wanted->a) && tac_same_operand(&fact->b, &wanted->b) &&
                 tac_same_type(value->type, wanted->result.type);
  return is_same ? value : NULL;
}

const Operand *holder_of(const Facts *facts, const Instruction *instruction) {
  uint32_t time = facts->latest[bucket_of(instruction)];
  for (int tries = 0; time && tries < LONGEST_SEARCH; tries++, time = facts->earlier[time]) {
    const Operand *value = value_if_same(&facts->code[time - 1], instruction);
    if (value && holds(facts, time)) return value;
  }
  return NULL;
}

// ---- Conditions

static Condition condition_found(const Facts *f, Finding finding) {
  const Instruction *jump = &f->code[finding.jump - 1];
  bool is_true = finding.was_taken != jump->is_negated;
  return (Condition){jump->a, jump->b.kind ? jump->b : tac_constant(jump->a.type, 0),
                     is_true ? jump->op : opposite_comparison(jump->op)};
}

uint32_t conditions_on(const Facts *facts, const Operand *operand,
                       Condition found[MAX_CONDITIONS]) {
  uint32_t count = 0;
  uint32_t total = operand->kind == OPERAND_VARIABLE ? facts->findings.count : 0;
  for (uint32_t back = 1; back <= total && back <= LONGEST_SEARCH && count < MAX_CONDITIONS;
       back++) {
    Finding finding = facts->findings.items[total - back];
    const Instruction *jump = &facts->code[finding.jump - 1];
    bool is_left = tac_same_operand(&jump->a, operand);
    if ((!is_left && !tac_same_operand(&jump->b, operand)) ||
        later(written_at(facts, &jump->a), written_at(facts, &jump->b)) > finding.jump)
      continue;
    Condition c = condition_found(facts, finding);
    found[count++] = is_left ? c : (Condition){c.b, c.a, mirrored_comparison(c.op)};
  }
  return count;
}

static void note_finding(Facts *f, Finding finding) {
  const Instruction *jump = &f->code[finding.jump - 1];
  if (jump->opcode == TAC_IF && !kind_is_float(jump->a.type->kind))
    VEC_PUSH(f->o->arena, f->findings, finding);
}

// ---- The walk

static void pass_label(Facts *f, const LabelInfo *label) {
  uint32_t time = label->position + 1;
  uint32_t entry = label->first_entry + 1;
  while (f->dominators.count && VEC_LAST(f->dominators) >= entry)
    f->dominates[VEC_POP(f->dominators)] = false;
  while (f->findings.count && VEC_LAST(f->findings).since >= entry) f->findings.count--;
  for (uint32_t at = label->position; label->loop_end && at <= label->loop_end; at++)
    note_writes(f, &f->code[at], time);
  bool has_one_way_in = label->jump_count == 1 && !label->loop_end && entry < time &&
                        !tac_falls_through(&f->code[label->position - 1]);
  if (has_one_way_in) note_finding(f, (Finding){entry, time, true});
}

static void pass_instruction(Facts *f, const Instruction *instruction, uint32_t time) {
  note_writes(f, instruction, time);
  note_finding(f, (Finding){time, time, false});
  if (!instruction->result.kind && instruction->opcode != TAC_STORE) return;
  f->dominates[time] = true;
  VEC_PUSH(f->o->arena, f->dominators, time);
  if (instruction->opcode == TAC_COPY || instruction->opcode > TAC_STORE) return;
  f->earlier[time] = f->latest[bucket_of(instruction)];
  f->latest[bucket_of(instruction)] = time;
}

void improve_with_facts(Optimiser *o, Improvement *const *improvements) {
  const Instructions *code = &o->function->code;
  const LabelInfo *labels = survey_labels(o);
  Facts f = {o, code->items, NEW_ARRAY(o->arena, uint32_t, o->function->locals.list.count),
             .dominates = NEW_ARRAY(o->arena, bool, code->count + 1),
             .earlier = NEW_ARRAY(o->arena, uint32_t, code->count + 1)};
  VEC_EACH (at, *code) {
    Instruction *instruction = &code->items[at];
    if (instruction->opcode == TAC_LABEL) {
      pass_label(&f, &labels[instruction->label]);
      continue;
    }
    for (Improvement *const *each = improvements; *each; each++) (*each)(&f, instruction);
    pass_instruction(&f, instruction, at + 1);
  }
}

// optimise.c: runs the passes, on each function after those that it calls.

#include "backends/tac/optimiser/optimiser.h"

// The analyses take time by a function's length times its variables, and times the depth of its
// loops. One beyond these bounds is left as it is, so that the time for a program stays linear.
enum { LONGEST_FUNCTION = 10000, MOST_LOOPS_AROUND = 16 };

enum { MAX_ROUNDS = 6 };

Instructions start_rewriting(Optimiser *o) {
  Instructions old = o->function->code;
  o->function->code = o->spare;
  o->function->code.count = 0;
  o->spare = old;
  return old;
}

void append(Optimiser *o, Instruction instruction) {
  VEC_PUSH(o->arena, o->function->code, instruction);
}

static bool is_too_large(const Optimiser *o) {
  uint32_t length = o->function->code.count;
  if (length > LONGEST_FUNCTION) return true;
  const LabelInfo *labels = survey_labels(o);
  uint32_t in_loops = 0;
  for (uint32_t i = 0; i < o->function->label_count; i++)
    if (labels[i].loop_end) in_loops += labels[i].loop_end - labels[i].position;
  return in_loops > MOST_LOOPS_AROUND * length;
}

static void simplify(Optimiser *o) {
  static Improvement *const improvements[] = {
      propagate_copies, propagate_constants,  fold_addresses, fold_constants,
      remove_checks,    reuse_subexpressions, NULL,
  };
  find_exposed(o);
  coalesce_copies(o);
  improve_with_facts(o, improvements);
  remove_dead_code(o);
  tac_tidy(o->arena, o->function);
}

static uint32_t count_joins(const Optimiser *o) {
  uint32_t count = 0;
  VEC_EACH (i, o->function->code) count += o->function->code.items[i].opcode == TAC_LABEL;
  return count;
}

// Each pass opens the way for others: an inlined call no longer needs a record's address, so the
// record can be split, so a field is known to be constant, so a test is settled, so two ways no
// longer join, and more is known below.
static void improve(Optimiser *o, const bool *is_ready) {
  bring_failures_in(o);
  inline_lengths(o);
  inline_calls(o, is_ready);
  for (int round = 0; round < MAX_ROUNDS; round++) {
    const bool *was_exposed = (find_exposed(o), o->is_exposed);
    uint32_t joins = count_joins(o);
    simplify(o);
    find_exposed(o);
    bool has_changed = memcmp(was_exposed, o->is_exposed, o->function->locals.list.count) != 0;
    has_changed |= count_joins(o) < joins;
    has_changed |= split_records(o);
    has_changed |= thread_settled_jumps(o);
    has_changed |= inline_calls(o, is_ready);
    if (!has_changed) break;
  }
  shrink_frame(o);
}

// These would hide facts from the passes above, so they wait until all inlining is done.
static void finish(Optimiser *o) {
  bool has_new_returns = thread_returns(o);
  bool has_loops = rotate_loops(o);
  if (has_loops || has_new_returns) simplify(o);
  if (has_loops && skip_counting(o)) {
    tac_tidy(o->arena, o->function);
    simplify(o);
  }
  move_failures_out(o);
  if (has_loops) hoist_invariants(o);
  shrink_frame(o);
}

// ---- The order of the functions

typedef VEC(uint32_t) Order;

typedef struct {
  uint32_t function, next_operand;
} Visit;

// Adds to `order` the functions that `root` leads to, and then `root`.
static void visit(const Optimiser *o, const Function *root, bool *is_seen, Order *order) {
  VEC(Visit) path = {0};
  if (!is_seen[root->index]) VEC_PUSH(o->arena, path, (Visit){root->index, 0});
  is_seen[root->index] = true;
  while (path.count) {
    Visit *top = &VEC_LAST(path);
    Instructions *code = &o->program->functions[top->function].code;
    uint32_t at = top->next_operand++;
    if (at == code->count * TAC_SOURCE_COUNT) {
      VEC_PUSH(o->arena, *order, VEC_POP(path).function);
      continue;
    }
    const Operand *operand = tac_source(&code->items[at / TAC_SOURCE_COUNT], at % TAC_SOURCE_COUNT);
    if (operand->kind != OPERAND_FUNCTION || is_seen[operand->as.function->index]) continue;
    is_seen[operand->as.function->index] = true;
    VEC_PUSH(o->arena, path, (Visit){operand->as.function->index, 0});
  }
}

// The user's own functions count as used, since a reader of the listing will look for them.
static Order callees_first(const Optimiser *o, bool *is_used) {
  const Program *source = o->program->source;
  Order order = {0};
  visit(o, source->entry, is_used, &order);
  VEC_EACH (i, source->tests) visit(o, source->tests.items[i].entry, is_used, &order);
  VEC_EACH (i, source->globals.list) {
    const Node *table = source->globals.list.items[i]->table;
    for (uint32_t n = 0; table && n < table->count; n++)
      visit(o, table->child[n]->as.function, is_used, &order);
  }
  VEC_EACH (i, source->functions) {
    if (span_is_visible(source->functions.items[i]->span))
      visit(o, source->functions.items[i], is_used, &order);
  }
  return order;
}

static bool is_recursive(const TacFunction *function, const bool *is_done) {
  VEC_EACH (i, function->code) {
    const Operand *callee = &function->code.items[i].a;
    if (callee->kind == OPERAND_FUNCTION && !is_done[callee->as.function->index]) return true;
  }
  return false;
}

void tac_optimise(Arena *arena, TacProgram *program) {
  Optimiser o = {arena, program};
  bool *is_improved = NEW_ARRAY(arena, bool, program->count);
  bool *is_ready = NEW_ARRAY(arena, bool, program->count);
  Order order = callees_first(&o, NEW_ARRAY(arena, bool, program->count));
  VEC_EACH (i, order) {
    uint32_t index = order.items[i];
    o.function = &program->functions[index];
    if (is_too_large(&o)) continue;
    improve(&o, is_ready);
    is_ready[index] = !is_recursive(o.function, is_improved);
    is_improved[index] = true;
  }
  bool *is_used = NEW_ARRAY(arena, bool, program->count);
  callees_first(&o, is_used);
  for (uint32_t i = 0; i < program->count; i++) {
    o.function = &program->functions[i];
    if (!is_used[i])
      o.function->code.count = 0;
    else if (is_improved[i])
      finish(&o);
  }
}

// machine.c: the rules that steer: which node comes next, and who gets a value.
// Those that compute are in reduce.c.

#include "backends/smallstep/configuration.h"

const RuleInfo RULES[RULE_COUNT] = {
#define RULE(id, name, meaning) {name, meaning},
#include "backends/smallstep/rules.def"
#undef RULE
};

static Step applied(Rule rule, const Node *node) {
  return (Step){.rule = rule, .node = node};
}

// The control is a node. Looking a variable up is a premise of the rule that uses it, not a step.
static ALWAYS_INLINE Step enter(Machine *m, const Node *node) {
  Pending pending = {node, 0, m->values.count, m->bindings.count};
  if (node->kind == NODE_ASSIGN && !node->child[0]->effects && !node->child[1]->effects)
    m->shadow.assignment_began = m->steps;
  if (node->count && node->child[0]->kind == NODE_VARIABLE) {
    const Node *variable = node->child[pending.child++];
    produce_location(m, pending.first_value, variable, look_up(m, variable->as.variable));
  }
  if (pending.child == node->count) return applied(reduce(m, node, pending.first_value), node);
  VEC_PUSH(m->run->arena, m->continuation, pending);
  evaluate_next(m, node->child[pending.child]);
  return applied(RULE_FOCUS, m->node);
}

// The innermost pending node is done, and the last value is its own.
static ALWAYS_INLINE Step finish(Machine *m, Rule rule) {
  Pending done = VEC_POP(m->continuation);
  if (m->bindings.count > done.bindings) end_bindings(m, done.bindings, done.node);
  produce_bytes(m, done.first_value, done.node, bytes_at(m, m->values.count - 1));
  return applied(rule, done.node);
}

// The innermost pending node is replaced by one of its children, or else by ().
static ALWAYS_INLINE Step choose(Machine *m, uint32_t child, Rule rule) {
  Pending done = VEC_POP(m->continuation);
  discard_values(m, done.first_value);
  if (child < done.node->count)
    evaluate_next(m, done.node->child[child]);
  else
    produce_unit(m, done.first_value, done.node);
  return applied(rule, done.node);
}

static Step end_call(Machine *m) {
  end_bindings(m, VEC_LAST(m->calls).first_binding, VEC_LAST(m->calls).function->body);
  stack_pop(&m->frames, VEC_POP(m->calls).frame);
  return finish(m, RULE_END_CALL);
}

static Step halt(Machine *m) {
  m->mode = CONTROL_HALTED;
  m->bindings.count = 0;
  return applied(RULE_HALT, m->run->program->entry->body);
}

static bool awaits_call(const Pending *pending) {
  return pending->child == pending->node->count;
}

// The control is a value.
static ALWAYS_INLINE Step resume(Machine *m, Pending *pending) {
  const Node *node = pending->node;
  bool is_last = pending->child + 1 == node->count;
  if (awaits_call(pending)) return end_call(m);

  switch ((CoreKind)node->kind) {
  case NODE_BLOCK:
    if (is_last) return finish(m, RULE_END_BLOCK);
    discard_values(m, pending->first_value);
    evaluate_next(m, node->child[++pending->child]);
    return applied(RULE_SEQUENCE, m->node);
  case NODE_IF:
    return scalar_at(m, pending->first_value).bits ? choose(m, 1, RULE_IF_TRUE)
                                                   : choose(m, 2, RULE_IF_FALSE);
  case NODE_AND:
  case NODE_OR:
    return scalar_at(m, pending->first_value).bits == (node->kind == NODE_OR)
               ? finish(m, RULE_SHORT_CIRCUIT)
               : choose(m, 1, RULE_UNDECIDED);
  case NODE_LOOP:
    discard_values(m, pending->first_value);
    evaluate_next(m, node->child[0]);
    return applied(RULE_REPEAT, node);
  case NODE_LABEL: return finish(m, RULE_END_LABEL);
  default:
    if (is_last) return applied(reduce(m, node, VEC_POP(m->continuation).first_value), node);
    evaluate_next(m, node->child[++pending->child]);
    return applied(RULE_NEXT, m->node);
  }
}

// The control is a break or a return.
static Step unwind(Machine *m, const Pending *pending) {
  if (awaits_call(pending)) return end_call(m);
  if (m->node->kind == NODE_BREAK && pending->node->kind == NODE_LABEL &&
      pending->node->as.label == m->node->as.label)
    return finish(m, RULE_END_LABEL);
  end_bindings(m, pending->bindings, pending->node);
  return applied(RULE_UNWIND, VEC_POP(m->continuation).node);
}

Span machine_position(const Machine *m, const Node *node) {
  return span_is_visible(node->span) || !m->calls.count ? node->span : VEC_LAST(m->calls).site;
}

Machine machine_start(Run *run) {
  Machine m = {.run = run, .mode = CONTROL_HALTED, .frames = {.run = run}};
  const Function *entry = run->program->entry;
  const Variables *globals = &run->program->globals;
  m.shadow.tracks_loans = run->program->has_exclusive_borrows;
  m.shadow.globals = NEW_ARRAY(run->arena, Slot, globals->list.count);
  VEC_EACH (i, globals->list) {
    const Variable *global = globals->list.items[i];
    m.shadow.globals[i] = (Slot){global, run->globals + global->offset};
  }
  reserve(&m, 0);
  if (activate(&m, entry, entry->span)) evaluate_next(&m, entry->body);
  return m;
}

static ALWAYS_INLINE Step take_step(Machine *m) {
  m->steps++;
  if (UNLIKELY(m->shadow.credit < 0)) reclaim_loans(m);
  if (m->mode == CONTROL_EVALUATE) return enter(m, m->node);
  if (!m->continuation.count) return halt(m);
  Pending *innermost = &VEC_LAST(m->continuation);
  return m->mode == CONTROL_VALUE ? resume(m, innermost) : unwind(m, innermost);
}

Step machine_step(Machine *m) {
  m->place = (Location){0};
  Step step = take_step(m);
  step.place = m->place;
  return step;
}

void machine_run(Machine *m, uint64_t limit) {
  while (m->mode != CONTROL_HALTED && m->steps < limit) take_step(m);
}

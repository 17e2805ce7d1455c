// matches.c: `match`, `if` and `if let`, as tests that are tried in order.
//
//   match v { p => a, q if g => b, _ => c }
//
//   label end { if p matches { bind p; a }
//               else { label next { if !(q matches) { break next }; if !g { break next }; bind q;
//               break end b }
//                      c } }

#include "spec/tinyrust/elaborate/elaborator.h"

static Node *matched_place(Elaborator *e, const Node *value, const Node *patterns, Nodes *steps) {
  Node *place = settle(e, elaborate_scrutinee(e, value, patterns, NULL), steps);
  VEC_PUSH(e->arena, *steps, MAKE(e, E_MENTION, place->span, UNIT_TY, place));
  return place;
}

// To the borrow checker, as to rustc's, every pattern may fail.
static Node *test_of(Elaborator *e, const Node *pattern, Node *place) {
  Node *test = pattern_test(e, pattern, place);
  return test ? test : make_constant(e, pattern->span, ty_scalar(TYPE_BOOL), true);
}

static void require_test(Elaborator *e, Node *test, uint32_t fail, Nodes *statements) {
  VEC_PUSH(e->arena, *statements, make_unless(e, test, make_break(e, test->span, fail, NULL)));
}

// ---- Conditions

bool has_test(const Node *condition) {
  for (; condition->kind == S_AND; condition = condition->child[0])
    if (condition->child[1]->kind == S_TEST) return true;
  return condition->kind == S_TEST;
}

void add_condition(Elaborator *e, const Node *condition, uint32_t fail, Nodes *statements) {
  guard_check_stack(e->arena->guard);
  if (!has_test(condition)) {
    require_test(e, elaborate_condition(e, condition), fail, statements);
  } else if (condition->kind == S_AND) {
    EACH_CHILD (operand, condition) add_condition(e, operand, fail, statements);
  } else {
    const Node *pattern = condition->child[0];
    Nodes *outer = e->temporaries;
    e->temporaries = statements;
    check_refutable(e, pattern);
    Node *place = matched_place(e, condition->child[1], pattern, statements);
    flagged(VEC_LAST(*statements), IS_FAKE); // a closure captures all that a `let` tests
    require_test(e, test_of(e, pattern, place), fail, statements);
    bind_pattern(e, pattern, place, statements);
    e->temporaries = outer;
  }
}

static Node *branch(Elaborator *e, const Node *syntax, Nodes *extended) {
  return elaborate_scoped(e, syntax, extended, syntax->span);
}

// The temporaries of a `let` end before the `else`.
Node *elaborate_if(Elaborator *e, const Node *syntax, Nodes *extended) {
  const Ty *type = final_type(e, syntax);
  const Node *otherwise = syntax->child[2];
  if (!has_test(syntax->child[0])) {
    Node *node = MAKE(e, NODE_IF, syntax->span, type, elaborate_condition(e, syntax->child[0]));
    node_append(e->arena, node, branch(e, syntax->child[1], extended));
    return otherwise ? node_append(e->arena, node, branch(e, otherwise, extended)) : node;
  }
  uint32_t fail = e->body->label_count++;
  uint32_t end = otherwise ? e->body->label_count++ : 0;
  Nodes steps = {0};
  add_condition(e, syntax->child[0], fail, &steps);
  Node *then = branch(e, syntax->child[1], extended);
  VEC_PUSH(e->arena, steps,
           otherwise ? make_break(e, span_last_byte(then->span), end, then) : then);
  Node *attempt = make_label(e, fail, UNIT_TY, make_block(e, then->span, UNIT_TY, &steps));
  if (!otherwise) return attempt;
  return make_label(
      e, end, type,
      MAKE(e, NODE_BLOCK, syntax->span, type, attempt, branch(e, otherwise, extended)));
}

// ---- Guards

// Nothing is moved until the guard has agreed. It sees each variable through a shared reference.
static void declare_for_guard(Elaborator *e, const Node *binding, Node *place MAYBE_UNUSED,
                              Nodes *statements) {
  Local *local = binding->note;
  Local *view = new_local(e, local->span,
                          ty_reference(e->arena, ERASED_REGION, settled(e, local->type), false));
  view->name = local->name;
  view->is_for_guard = true;
  if (binding->flags & IS_REFERENCE) // the reference itself comes just before
    VEC_PUSH(e->arena, *statements,
             make_let(e, binding->span, new_local(e, local->span, ty_referent(view->type)), NULL));
  VEC_PUSH(e->arena, *statements, make_let(e, binding->span, view, NULL));
  local->in_guard = view;
}

static void assign_for_guard(Elaborator *e, const Node *binding, Node *place, Nodes *statements) {
  Span span = binding->span;
  Local *view = ((const Local *)binding->note)->in_guard;
  if (binding->flags & IS_REFERENCE) { // during the guard, even `ref mut` only shares the place
    Node *reference = make_variable(e, span, e->body->locals.items[view->index + 1]);
    VEC_PUSH(e->arena, *statements,
             flagged(make_assign(e, span, reference,
                                 typed(make_borrow(e, span, place, 0), ty_of(reference))),
                     IS_INITIAL));
    place = reference;
  }
  VEC_PUSH(
      e->arena, *statements,
      flagged(make_assign(e, span, make_variable(e, span, view), make_borrow(e, span, place, 0)),
              IS_INITIAL));
}

static void keep_until_here(Elaborator *e, Local *local, Nodes *statements) {
  VEC_PUSH(e->arena, *statements,
           MAKE(e, E_MENTION, local->span, UNIT_TY, make_variable(e, local->span, local)));
}

static void end_guard(Elaborator *e, const Node *binding, Node *place MAYBE_UNUSED,
                      Nodes *statements) {
  Local *local = binding->note;
  if (local->in_guard) keep_until_here(e, local->in_guard, statements);
  local->in_guard = NULL;
}

typedef struct {
  Elaborator *e;
  Node *place;
  Nodes tested; // the places that any arm looks at
  uint32_t end;
  Nodes *extended;
} Match;

static void note_tested(Match *m, const Node *test) {
  enum { MOST_PLACES = 64 }; // a guard is held to so many
  guard_check_stack(m->e->arena->guard);
  if (test->kind != E_TAG && test->kind != NODE_COPY && test->kind != NODE_BORROW) {
    EACH_CHILD (operand, test) note_tested(m, operand);
    return;
  }
  VEC_EACH (i, m->tested) {
    if (is_same_path(m->tested.items[i], test->child[0])) return;
  }
  if (m->tested.count < MOST_PLACES) VEC_PUSH(m->e->arena, m->tested, test->child[0]);
}

static void add_guard(Match *m, const Node *arm, uint32_t fail, Nodes *steps) {
  Elaborator *e = m->e;
  uint32_t first = e->body->locals.count;
  VEC_EACH (i, m->tested)
    hold(e, steps, make_borrow(e, m->place->span, m->tested.items[i], IS_FAKE));
  add_condition(e, arm->child[1], fail, steps);
  VEC_EACH (i, m->tested) keep_until_here(e, e->body->locals.items[first + i], steps);
  visit_bindings(e, arm->child[0], NULL, end_guard, steps);
}

static Node *finish_arm(Match *m, const Node *arm, uint32_t label, Nodes *steps) {
  Elaborator *e = m->e;
  Node *value = branch(e, arm->child[2], m->extended);
  VEC_PUSH(e->arena, *steps, make_break(e, span_last_byte(arm->span), m->end, value));
  return make_label(e, label, UNIT_TY, make_block(e, arm->span, UNIT_TY, steps));
}

static Node *count_is(Elaborator *e, Local *counter, Operator op, uint32_t count) {
  Span span = counter->span;
  return make_binary(e, span, op, make_use(e, span, make_variable(e, span, counter)),
                     make_constant(e, span, counter->type, count));
}

// The guard is asked once for each alternative that matches:
//
//   loop { if tried <= 0 && p matches { view p; tried = 1 } else if ... else { break next }
//          label again { if !guard { break again }; if tried == 1 { bind p } else ...; break end
//          value } }
static Node *arm_with_retries(Match *m, const Node *arm, const Nodes *ways, uint32_t next) {
  Elaborator *e = m->e;
  Span span = arm->child[0]->span;
  Nodes outer = {0};
  Local *tried = hold(e, &outer, make_constant(e, span, ty_scalar(TYPE_U32), 0));
  visit_bindings(e, arm->child[0], NULL, declare_for_guard, &outer);
  Node *choice = make_break(e, span, next, NULL);
  for (uint32_t i = ways->count; i-- > 0;) {
    Nodes steps = {0};
    visit_bindings(e, ways->items[i], m->place, assign_for_guard, &steps);
    VEC_PUSH(e->arena, steps,
             make_assign(e, span, make_variable(e, span, tried),
                         make_constant(e, span, tried->type, i + 1)));
    Node *test = MAKE(e, NODE_AND, span, ty_scalar(TYPE_BOOL), count_is(e, tried, OP_LESS_EQUAL, i),
                      test_of(e, ways->items[i], m->place));
    choice = MAKE(e, NODE_IF, span, UNIT_TY, test, make_block(e, span, UNIT_TY, &steps), choice);
  }
  uint32_t again = e->body->label_count++;
  Nodes steps = {0};
  add_guard(m, arm, again, &steps);
  declare_variables(e, arm->child[0], &steps);
  Node *binding = NULL;
  for (uint32_t i = ways->count; i-- > 0;) {
    Nodes assignments = {0};
    assign_variables(e, ways->items[i], m->place, &assignments);
    Node *block = make_block(e, span, UNIT_TY, &assignments);
    binding = binding ? MAKE(e, NODE_IF, span, UNIT_TY, count_is(e, tried, OP_EQUAL, i + 1), block,
                             binding)
                      : block;
  }
  VEC_PUSH(e->arena, steps, binding);
  Node *round = MAKE(e, NODE_BLOCK, arm->span, UNIT_TY, choice, finish_arm(m, arm, again, &steps));
  VEC_PUSH(e->arena, outer, MAKE(e, NODE_LOOP, arm->span, NEVER_TY, round));
  return make_label(e, next, UNIT_TY, make_block(e, arm->span, UNIT_TY, &outer));
}

// Whether all the variables are copies that cannot change, so that the guard may as well have them.
static bool only_copies(Elaborator *e, const Node *pattern) {
  EACH_CHILD (child, pattern) {
    if (!only_copies(e, child)) return false;
  }
  const Local *local = pattern->kind == S_BINDING ? pattern->note : NULL;
  return !local || (!local->is_mutable && ty_is_copy(settled(e, local->type)));
}

static bool assigns(const Node *syntax) {
  EACH_CHILD (child, syntax) {
    if (assigns(child)) return true;
  }
  return syntax->kind == S_ASSIGN || syntax->kind == S_UPDATE;
}

static Node *guarded_arm(Match *m, const Node *arm, Node *test) {
  Elaborator *e = m->e;
  const Node *pattern = arm->child[0];
  uint32_t next = e->body->label_count++;
  Nodes ways = without_alternatives(e, pattern);
  if (ways.count > 1) return arm_with_retries(m, arm, &ways, next);
  Nodes steps = {0};
  require_test(e, test, next, &steps);
  bool binds_first = only_copies(e, pattern) && !assigns(arm->child[1]);
  if (binds_first) {
    bind_pattern(e, pattern, m->place, &steps);
  } else {
    visit_bindings(e, pattern, NULL, declare_for_guard, &steps);
    visit_bindings(e, pattern, m->place, assign_for_guard, &steps);
  }
  add_guard(m, arm, next, &steps);
  if (!binds_first) bind_pattern(e, pattern, m->place, &steps);
  return finish_arm(m, arm, next, &steps);
}

// ---- `match`

static Node *plain_arm(Match *m, const Node *arm) {
  Nodes steps = {0};
  bind_pattern(m->e, arm->child[0], m->place, &steps);
  Node *value = branch(m->e, arm->child[2], m->extended);
  if (!steps.count) return value;
  VEC_PUSH(m->e->arena, steps, value);
  return make_block(m->e, arm->span, ty_of(value), &steps);
}

// The arms cover all values, so the last needs no test.
Node *elaborate_match(Elaborator *e, const Node *match, Nodes *extended) {
  const Node *arms = match->child[1];
  const Ty *type = final_type(e, match);
  Span span = match->span;
  check_arms(e, match);
  Nodes steps = {0};
  Nodes patterns = {0};
  bool has_guard = false;
  EACH_CHILD (arm, arms) {
    VEC_PUSH(e->arena, patterns, arm->child[0]);
    has_guard |= arm->child[1] != NULL;
  }
  const Node *all = node_new(e->arena, S_LIST, span, patterns.items, patterns.count);
  Match m = {e, matched_place(e, match->child[0], all, &steps), .extended = extended};
  if (has_guard) m.end = e->body->label_count++;
  Node **parts = NEW_ARRAY(e->arena, Node *, arms->count);
  Node **tests = NEW_ARRAY(e->arena, Node *, arms->count);
  for (uint32_t i = 0; i < arms->count; i++) {
    tests[i] = test_of(e, arms->child[i]->child[0], m.place);
    if (has_guard) note_tested(&m, tests[i]);
  }
  for (uint32_t i = 0; i < arms->count; i++)
    parts[i] = arms->child[i]->child[1] ? guarded_arm(&m, arms->child[i], tests[i])
                                        : plain_arm(&m, arms->child[i]);

  uint32_t count = arms->count;
  Node *rest =
      count && !arms->child[count - 1]->child[1]
          ? parts[--count]
          : MAKE(e, NODE_LOOP, span, NEVER_TY, make_constant(e, span, UNIT_TY, 0)); // never reached
  while (count-- > 0)
    rest = arms->child[count]->child[1]
               ? MAKE(e, NODE_BLOCK, span, type, parts[count], rest)
               : MAKE(e, NODE_IF, span, type, tests[count], parts[count], rest);
  VEC_PUSH(e->arena, steps, has_guard ? make_label(e, m.end, type, rest) : rest);
  return make_block(e, span, type, &steps);
}

// guards.c: an arm with a guard, which may look at what is matched but not change or move it.
//
//   p if g => a
//
//   label next { if !(p matches) { break next }; view p; if !g { break next }; bind p;
//                break end a }

#include "spec/tinyrust/elaborate/elaborator.h"

// ---- What a guard may not change

// Says whether it was frozen already.
static bool freeze(Match *m, Node *place) {
  enum { MOST_PLACES = 64 }; // a guard is held to so many
  VEC_EACH (i, m->frozen) {
    if (is_same_path(m->frozen.items[i], place)) return true;
  }
  if (m->frozen.count < MOST_PLACES) VEC_PUSH(m->e->arena, m->frozen, place);
  return false;
}

static void freeze_pointers_to(Match *m, const Node *place) {
  for (; base_of(place); place = base_of(place))
    if (place->kind == NODE_DEREF || ty_is_special(ty_of(base_of(place)), SPECIAL_BOX))
      freeze(m, base_of(place));
}

static void freeze_tested(Match *m, Node *test) {
  guard_check_stack(m->e->arena->guard);
  if (test->kind != E_TAG && test->kind != NODE_COPY && test->kind != NODE_BORROW) {
    EACH_CHILD (operand, test) freeze_tested(m, operand);
    return;
  }
  if (freeze(m, test->child[0])) flagged(test, IS_REPEATED);
  freeze_pointers_to(m, test->child[0]);
}

void freeze_for_guards(Match *m, const Node *pattern, Node *test) {
  Nodes bound = {0};
  freeze_tested(m, test);
  find_bound_places(m->e, pattern, m->place, &bound);
  VEC_EACH (i, bound) freeze_pointers_to(m, bound.items[i]);
}

// ---- What a guard sees
//
// It sees each variable through a shared reference, its view. A `ref` variable is bound before the
// guard, and is itself viewed. Any other is bound afterwards, so that nothing is moved until the
// guard has agreed, and the view is of the place. All are declared first, since they outlive the
// guard's own variables.

static bool is_by_reference(const Node *binding) {
  return binding->flags & IS_REFERENCE;
}

static void declare_for_guard(Elaborator *e, const Node *binding, Node *place MAYBE_UNUSED,
                              Nodes *statements) {
  Local *local = binding->note;
  let_binding(e, binding, NULL, statements);
  Local *view = new_local(e, local->span,
                          ty_reference(e->arena, ERASED_REGION, settled(e, local->type), false));
  view->name = local->name;
  view->is_for_guard = true;
  VEC_PUSH(e->arena, *statements, make_let(e, binding->span, view, NULL));
  local->in_guard = view;
}

static void assign_for_guard(Elaborator *e, const Node *binding, Node *place, Nodes *statements) {
  Span span = binding->span;
  Local *local = binding->note;
  Local *view = local->in_guard;
  if (is_by_reference(binding)) {
    local->in_guard = NULL; // for a moment, the name means the variable itself
    assign_binding(e, binding, place, statements);
    place = make_variable(e, span, local);
    local->in_guard = view;
  }
  Node *assignment =
      make_assign(e, span, make_variable(e, span, view), make_borrow(e, span, place, 0));
  VEC_PUSH(e->arena, *statements, flagged(assignment, IS_INITIAL));
}

static void keep_until_here(Elaborator *e, Local *local, Nodes *statements) {
  VEC_PUSH(e->arena, *statements,
           MAKE(e, E_MENTION, local->span, UNIT_TY, make_variable(e, local->span, local)));
}

static void end_view(Elaborator *e, const Node *binding, Node *place MAYBE_UNUSED,
                     Nodes *statements) {
  Local *local = binding->note;
  if (local->in_guard && !is_by_reference(binding)) keep_until_here(e, local->in_guard, statements);
  local->in_guard = NULL;
}

static void assign_after_guard(Elaborator *e, const Node *binding, Node *place, Nodes *statements) {
  if (!is_by_reference(binding)) assign_binding(e, binding, place, statements);
}

// ---- Guards that need no views, which makes them simpler to read and to run

static bool assigns(const Node *syntax) {
  EACH_CHILD (child, syntax) {
    if (assigns(child)) return true;
  }
  return syntax->kind == S_ASSIGN || syntax->kind == S_UPDATE;
}

// Whether it neither borrows, moves nor changes anything.
static bool only_computes(Elaborator *e, const Node *syntax) {
  guard_check_stack(e->arena->guard);
  switch (syntax->kind) {
  case S_INTEGER:
  case S_FLOAT:
  case S_CONSTANT:
  case S_STRING:
  case S_ITEM:
  case S_LOCAL: return ty_is_copy(final_type(e, syntax));
  case S_UNARY:
  case S_CAST:
  case S_DEREF:
  case S_FIELD: return ty_is_copy(final_type(e, syntax)) && only_computes(e, syntax->child[0]);
  case S_BINARY:
  case S_AND:
  case S_OR: return only_computes(e, syntax->child[0]) && only_computes(e, syntax->child[1]);
  default: return false;
  }
}

// Whether the guard could not tell the variables themselves from their views.
static bool needs_no_views(Elaborator *e, const Node *pattern, bool guard_only_computes) {
  EACH_CHILD (child, pattern) {
    if (!needs_no_views(e, child, guard_only_computes)) return false;
  }
  const Local *local = pattern->kind == S_BINDING ? pattern->note : NULL;
  return !local || (!local->is_mutable && ty_is_copy(settled(e, local->type)) &&
                    (guard_only_computes || is_by_reference(pattern)));
}

// ---- Arms

// Keeps the views of the variables that `syntax` uses.
static void keep_views(Elaborator *e, const Node *syntax, Nodes *steps) {
  guard_check_stack(e->arena->guard);
  const Local *local = syntax->kind == S_LOCAL ? syntax->note : NULL;
  if (local && local->in_guard) keep_until_here(e, local->in_guard, steps);
  EACH_CHILD (child, syntax) keep_views(e, child, steps);
}

static void add_guard(Match *m, const Node *arm, uint32_t fail, Nodes *steps) {
  Elaborator *e = m->e;
  uint32_t first = e->body->locals.count;
  VEC_EACH (i, m->frozen)
    hold(e, steps, make_borrow(e, m->place->span, m->frozen.items[i], IS_FAKE));
  add_condition(e, arm->child[1], fail, steps);
  VEC_EACH (i, m->frozen) keep_until_here(e, e->body->locals.items[first + i], steps);
}

static Node *finish_arm(Match *m, const Node *arm, uint32_t label, Nodes *steps) {
  Elaborator *e = m->e;
  Node *value = elaborate_scoped(e, arm->child[2], m->extended, arm->child[2]->span);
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
  // `ref` variables are bound again below, or the checker would take every alternative's loans to
  // hold in all of them. Those that the arm uses must still last through the guard.
  keep_views(e, arm->child[2], &steps);
  visit_bindings(e, arm->child[0], NULL, end_view, &steps);
  Node *binding = NULL;
  for (uint32_t i = ways->count; i-- > 0;) {
    Nodes assignments = {0};
    visit_bindings(e, ways->items[i], m->place, assign_binding, &assignments);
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

Node *guarded_arm(Match *m, const Node *arm, Node *test) {
  Elaborator *e = m->e;
  const Node *pattern = arm->child[0];
  const Node *guard = arm->child[1];
  uint32_t next = e->body->label_count++;
  Nodes ways = without_alternatives(e, pattern);
  if (ways.count > 1) return arm_with_retries(m, arm, &ways, next);
  Nodes steps = {0};
  require_test(e, test, next, &steps);
  if (!assigns(guard) && needs_no_views(e, pattern, only_computes(e, guard))) {
    bind_pattern(e, pattern, m->place, &steps);
    add_guard(m, arm, next, &steps);
  } else {
    visit_bindings(e, pattern, NULL, declare_for_guard, &steps);
    visit_bindings(e, pattern, m->place, assign_for_guard, &steps);
    add_guard(m, arm, next, &steps);
    visit_bindings(e, pattern, NULL, end_view, &steps);
    visit_bindings(e, pattern, m->place, assign_after_guard, &steps);
  }
  return finish_arm(m, arm, next, &steps);
}

// matches.c: `match`, `if` and `if let`, as tests that are tried in order.
//
//   match v { p => a, q if g => b, _ => c }
//
//   label end { if p matches { bind p; a } else { the guarded arm, as in guards.c; c } }

#include "spec/tinyrust/elaborate/elaborator.h"

static Node *matched_place(Elaborator *e, const Node *value, const Node *patterns, Nodes *steps) {
  Node *place = settle(e, elaborate_scrutinee(e, value, patterns, NULL), steps);
  VEC_PUSH(e->arena, *steps, MAKE(e, E_MENTION, place->span, UNIT_TY, place));
  return place;
}

// To the borrow checker, as to rustc's, every pattern may fail.
Node *test_of(Elaborator *e, const Node *pattern, Node *place) {
  Node *test = pattern_test(e, pattern, place);
  return test ? test
              : flagged(make_constant(e, pattern->span, ty_scalar(TYPE_BOOL), true),
                        IS_PATTERN_TEST);
}

void require_test(Elaborator *e, Node *test, uint32_t fail, Nodes *statements) {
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

// ---- `match`

static Node *plain_arm(Match *m, const Node *arm) {
  Nodes steps = {0};
  bind_pattern(m->e, arm->child[0], m->place, &steps);
  Node *value = branch(m->e, arm->child[2], m->extended);
  if (!steps.count) return value;
  VEC_PUSH(m->e->arena, steps, value);
  return make_block(m->e, arm->span, ty_of(value), &steps);
}

static bool have_one_lifetime(const Ty *a, const Ty *b) {
  if (a->kind != TY_REFERENCE || b->kind != TY_REFERENCE) return false;
  return a->arguments[0]->kind == b->arguments[0]->kind &&
         a->arguments[0]->index == b->arguments[0]->index;
}

// Whether rustc gives an arm's reference the very lifetime that is wanted of it.
static bool has_wanted_lifetime(const Elaborator *e, const Node *value) {
  while ((value->flags & IS_IMPLICIT) && (value->kind == S_BORROW || value->kind == S_DEREF))
    value = value->child[0];
  if (value->kind != S_LOCAL)
    return value->kind == S_BLOCK || value->kind == S_IF || value->kind == S_MATCH ||
           ty_of(value) == NEVER_TY;
  const Local *local = value->note;
  const Item *function = e->body->item;
  return local->is_parameter && !e->body->closure && local->index < function->parameters.count &&
         have_one_lifetime(function->parameters.items[local->index], function->type);
}

// If a later arm has a lifetime of its own, rustc reborrows the result, and blames that.
static bool is_blamed_whole(const Elaborator *e, const Node *arms, const Ty *type) {
  if (type->kind != TY_REFERENCE || type->is_mutable) return false;
  for (uint32_t i = 1; i < arms->count; i++)
    if (!has_wanted_lifetime(e, arms->child[i]->child[2])) return true;
  return false;
}

static bool looks_anew(const Node *test) {
  if (test->kind == E_TAG || test->kind == NODE_COPY || test->kind == NODE_BORROW)
    return !(test->flags & IS_REPEATED);
  EACH_CHILD (operand, test) {
    if (looks_anew(operand)) return true;
  }
  return false;
}

// The arms cover all values, so the test of the last cannot fail.
static Node *last_arm(Elaborator *e, Node *test, Node *arm) {
  if (!looks_anew(test)) return arm;
  Nodes steps = {0};
  add_sure_test(e, test, &steps);
  VEC_PUSH(e->arena, steps, arm);
  return make_block(e, arm->span, ty_of(arm), &steps);
}

Node *elaborate_match(Elaborator *e, const Node *match, Nodes *extended) {
  const Node *arms = match->child[1];
  const Ty *type = final_type(e, match);
  Span span = match->span;
  check_arms(e, match);
  Nodes steps = {0};
  Nodes patterns = {0};
  Nodes unguarded = {0};
  bool has_guard = false;
  EACH_CHILD (arm, arms) {
    VEC_PUSH(e->arena, patterns, arm->child[0]);
    if (!arm->child[1]) VEC_PUSH(e->arena, unguarded, arm->child[0]);
    has_guard |= arm->child[1] != NULL;
  }
  const Node *all = node_new(e->arena, S_LIST, span, patterns.items, patterns.count);
  Match m = {e, matched_place(e, match->child[0], all, &steps), .extended = extended};
  require_whole(e, &unguarded, m.place, &steps);
  if (has_guard) m.end = e->body->label_count++;
  Node **parts = NEW_ARRAY(e->arena, Node *, arms->count);
  Node **tests = NEW_ARRAY(e->arena, Node *, arms->count);
  for (uint32_t i = 0; i < arms->count; i++) {
    tests[i] = test_of(e, arms->child[i]->child[0], m.place);
    if (has_guard) freeze_for_guards(&m, arms->child[i]->child[0], tests[i]);
  }
  for (uint32_t i = 0; i < arms->count; i++)
    parts[i] = arms->child[i]->child[1] ? guarded_arm(&m, arms->child[i], tests[i])
                                        : plain_arm(&m, arms->child[i]);

  uint32_t count = arms->count;
  bool ends_plainly = count && !arms->child[count - 1]->child[1];
  count -= ends_plainly;
  Node *rest = ends_plainly ? last_arm(e, tests[count], parts[count])
                            : MAKE(e, NODE_LOOP, span, NEVER_TY, // never reached
                                   make_constant(e, span, UNIT_TY, 0));
  while (count-- > 0)
    rest = arms->child[count]->child[1]
               ? MAKE(e, NODE_BLOCK, span, type, parts[count], rest)
               : MAKE(e, NODE_IF, span, type, tests[count], parts[count], rest);
  VEC_PUSH(e->arena, steps, has_guard ? make_label(e, m.end, type, rest) : rest);
  Node *block = make_block(e, span, type, &steps);
  block->note = (Node *)match;
  return flagged(block, is_blamed_whole(e, arms, type) ? IS_BLAMED_WHOLE : 0);
}

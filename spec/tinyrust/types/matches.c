// matches.c: the types of `match`, and of a `let` in a condition.

#include "spec/tinyrust/types/checker.h"

// It is not converted: the patterns see the very place.
static const Ty *check_matched(Checker *c, Node *value) {
  if (check(c, value, NULL) == NEVER_TY) try_coerce(c, value, new_unknown(c, value->span), 0);
  return ty_of(value);
}

const Ty *check_test(Checker *c, Node *test) {
  check_pattern(c, test->child[0], check_matched(c, test->child[1]));
  return ty_scalar(TYPE_BOOL);
}

static void report_arm(Checker *c, const Node *match, const Join *join, const Node *value) {
  Diagnostic *error = report_mismatch(c, value_span(value), join->type, ty_of(value));
  if (error && (match->flags & IS_IMPLICIT)) {
    error->message = "`?` gives a value of another type than is expected";
  } else if (error && join->values.count && !join->is_fixed) {
    error->message = "`match` arms have incompatible types";
    add_label(error, value_span(VEC_LAST(join->values)), "expected because of this");
  }
}

const Ty *check_match(Checker *c, Node *match, const Ty *expected) {
  const Ty *type = check_matched(c, match->child[0]);
  EACH_CHILD (arm, match->child[1]) check_pattern(c, arm->child[0], type);
  bool value_diverges = c->diverges;
  bool arms_diverge = true;
  bool is_wrong = false;
  Join join = join_start(c, expected);
  // Of a `?`, what it returns is settled before anything is expected of its value.
  const Node *leaving = match->flags & IS_IMPLICIT ? node_last(match->child[1]) : NULL;
  if (leaving) check(c, leaving->child[2], NULL);
  if (leaving) settle_pending(c);
  EACH_CHILD (arm, match->child[1]) {
    if (arm == leaving) continue;
    if (arm->child[1]) check_as(c, arm->child[1], ty_scalar(TYPE_BOOL));
    c->diverges = false;
    check(c, arm->child[2], join.is_fixed ? expected : NULL);
    arms_diverge &= c->diverges;
    if (is_wrong || join_branch(c, &join, arm->child[2])) continue;
    report_arm(c, match, &join, arm->child[2]);
    is_wrong = true;
  }
  c->diverges = value_diverges || arms_diverge;
  // In `Err(e)?;` nothing says what the value would have been.
  if ((match->flags & IS_IMPLICIT) && join.type) VEC_PUSH(c->arena, c->discarded, join.type);
  return is_wrong ? ERROR_TY : join_type(&join);
}

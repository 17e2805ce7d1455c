// operators.c: the types of unary and binary operators.
//
// In Rust each is a method of a trait. Arithmetic on scalars, and on shared references to them, is
// known here instead, which spares the library several hundred impls and is much faster.

#include "spec/tinyrust/types/operators.h"

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/checker.h"

OperatorTrait operator_trait(const Node *node) {
  static const OperatorTrait traits[OPERATOR_COUNT] = {
      [OP_ADD] = {"Add", "add"},
      [OP_EQUAL] = {"PartialEq", "eq"},
      [OP_NOT_EQUAL] = {"PartialEq", "ne"},
      [OP_LESS] = {"PartialOrd", "lt"},
      [OP_LESS_EQUAL] = {"PartialOrd", "le"},
      [OP_GREATER] = {"PartialOrd", "gt"},
      [OP_GREATER_EQUAL] = {"PartialOrd", "ge"},
  };
  if (node->kind == S_UPDATE && node->as.op == OP_ADD)
    return (OperatorTrait){"AddAssign", "add_assign"};
  return traits[node->as.op];
}

static Span symbol_span(const Node *node) {
  return node->child[2]->span;
}

// The result of an operator that must wait until more is known of its operands.
static const Ty *postpone_operation(Checker *c, const Node *node) {
  const Ty *result = new_unknown(c, node->span);
  VEC_PUSH(c->arena, c->pending,
           (Obligation){.span = node->span,
                        .result = result,
                        .operation = arena_copy(c->arena, node, sizeof *node)});
  return result;
}

const Ty *check_unary(Checker *c, Node *node, const Ty *expected) {
  const Ty *found = needed_type(c, check(c, node->child[0], expected), node->span);
  // In rustc, a block or a loop settles an open expectation, although that is one of the result.
  unsigned kind = node->child[0]->kind;
  if (expected && ty_is_unknown(ty_head(expected)) && found->kind == TY_REFERENCE &&
      (kind == S_BLOCK || kind == S_LOOP || kind == S_LABELLED))
    unify(&c->solver, expected, found);
  const Ty *operand = ty_peel_shared(found);
  KindSet allowed = node->as.op == OP_NOT ? KINDS_BITS : KINDS_SIGNED | KINDS_FLOATS;
  if (is_broken(c, operand) || (found->kind == TY_NEVER && node->as.op == OP_NOT)) return operand;
  if (operand->family & allowed) {
    if (!ty_is_among(operand, allowed))
      require(c, claim_of(c, node->as.op == OP_NOT ? "Not" : "Neg", operand, NULL), node->span);
    return found != operand && operand->kind == TY_VARIABLE ? postpone_operation(c, node) : operand;
  }
  Diagnostic *error =
      TYPE_ERROR(c, "E0600", node->span, "cannot apply unary operator `%s` to type `%s`",
                 OPERATORS[node->as.op].symbol, text_of(c, found));
  if (ty_is_among(operand, KINDS_INTEGERS)) add_note(error, "unsigned values cannot be negated");
  return ERROR_TY;
}

// The left operand has no such operator at all.
static const Ty *report_no_operator(Checker *c, const Node *node) {
  const Ty *left = ty_head(ty_of(node->child[0]));
  const char *symbol = OPERATORS[node->as.op].symbol;
  if (is_broken(c, ty_of(node->child[1]))) return ERROR_TY;
  if (left->kind == TY_REFERENCE && is_library_type(ty_head(ty_referent(left)), "HashSet") &&
      name_is_among(symbol, "& | ^ -")) {
    add_help(report_unsupported(c->crate->diagnostics, node->span, "operators on sets"),
             "use `intersection`, `union`, `symmetric_difference` or `difference`");
    return ERROR_TY;
  }
  Diagnostic *error =
      node->kind == S_UPDATE
          ? TYPE_ERROR(c, "E0368", node->span, "`%s=` cannot be applied to type `%s`", symbol,
                       text_of(c, left))
          : TYPE_ERROR(c, "E0369", symbol_span(node), "`%s` cannot be applied to `%s` and `%s`",
                       symbol, text_of(c, left), text_of(c, ty_of(node->child[1])));
  error->help = operator_help(c, node->as.op, left);
  return ERROR_TY;
}

static bool are_alike(const Ty *a, const Ty *b, KindSet kinds) {
  return ty_is_among(a, kinds) && ty_is_among(b, kinds);
}

static const Ty *left_scalar(const Node *node) {
  const Ty *left = ty_head(ty_of(node->child[0]));
  return node->kind == S_UPDATE ? left : ty_peel_shared(left);
}

// Returns the result's type. Where the operands are of one sort but differ, rustc has two errors.
static const Ty *check_scalar_arithmetic(Checker *c, const Node *node) {
  const Ty *left = left_scalar(node);
  const Ty *right = ty_peel_shared(ty_head(ty_of(node->child[1])));
  OperatorInfo info = OPERATORS[node->as.op];
  if (is_broken(c, left) || is_broken(c, right)) return ERROR_TY;
  if (!ty_is_among(left, info.operands)) return report_no_operator(c, node);
  if (info.shape == SHAPE_COUNTED
          ? right->family && unify(&c->solver, right, ty_variable(c->arena, KINDS_INTEGERS))
          : right->family && unify(&c->solver, left, right))
    return left;

  bool is_one_sort = are_alike(left, right, KINDS_INTEGERS) || are_alike(left, right, KINDS_FLOATS);
  if (is_one_sort) report_mismatch(c, node->child[1]->span, left, right);
  Diagnostic *error = TYPE_ERROR(
      c, "E0277", symbol_span(node), "there is no `%s %s%s %s`", text_of(c, ty_of(node->child[0])),
      info.symbol, node->kind == S_UPDATE ? "=" : "", text_of(c, ty_of(node->child[1])));
  error->help = operands_help(c, ty_of(node->child[0]), ty_of(node->child[1]));
  return is_one_sort ? left : ERROR_TY;
}

// A script's `1 & 2` is right only if something makes integers of those.
static bool may_have_operator(const Ty *type, Operator op) {
  return type->kind == TY_VARIABLE && (type->family & OPERATORS[op].operands) &&
         !ty_is_among(type, OPERATORS[op].operands);
}

static bool is_too_early(const Node *node) {
  if (node->kind == S_UNARY) return left_scalar(node)->kind == TY_VARIABLE;
  return may_have_operator(left_scalar(node), node->as.op) || ty_is_unknown(left_scalar(node)) ||
         ty_is_unknown(ty_peel_shared(ty_head(ty_of(node->child[1]))));
}

bool settle_operation(Checker *c, const Obligation *obligation) {
  const Node *node = obligation->operation;
  if (is_too_early(node)) return false;
  if (!left_scalar(node)->family && !is_broken(c, left_scalar(node))) {
    report_unsupported(c->crate->diagnostics, node->span,
                       "an operator on a value whose type is only inferred later");
    return true;
  }
  const Ty *result = node->kind == S_UNARY ? left_scalar(node) : check_scalar_arithmetic(c, node);
  if (unify(&c->solver, obligation->result, result)) return true;
  Diagnostic *error = report_mismatch(c, node->span, obligation->result, result);
  if (error) error->code = "E0271";
  return true;
}

// If the left type has only one impl of the trait, that says what the right operand must be.
static bool check_by_trait(Checker *c, Node *node, const Ty *left) {
  const char *trait = operator_trait(node).trait;
  const Ty *right = new_unknown(c, node->child[1]->span);
  const Ty *claim = trait ? claim_of(c, trait, left, right) : NULL;
  if (!claim || solver_evaluate(&c->solver, claim) == ANSWER_NO) {
    unify(&c->solver, right, check(c, node->child[1], NULL));
    if (!claim || !report_lacking_impl(c, claim, node->span)) report_no_operator(c, node);
    return false;
  }
  require(c, claim, symbol_span(node));
  if (is_script(c) && name_is(trait, "Add"))
    check_joined_string(c, node->child[1], right);
  else
    check_right_side(c, node->child[1], left, right);
  known_type(c, ty_of(node->child[1]));
  return true;
}

// With a number whose type is open, rustc has many impls to choose from, and so no expectation.
static void compare_open_number(Checker *c, Node *node, const Ty *left) {
  const Ty *right = check(c, node->child[1], NULL);
  if (unify(&c->solver, left, right)) return;
  postpone(c, claim_of(c, operator_trait(node).trait, left, right), symbol_span(node));
  known_type(c, right);
}

static void check_comparison(Checker *c, Node *node, const Ty *left) {
  Node *right = node->child[1];
  if (left->kind != TY_VARIABLE && left->family) {
    check_as(c, right, left);
    return;
  }
  if (left->family)
    compare_open_number(c, node, left);
  else if (!check_by_trait(c, node, left))
    return;
  const Ty *a = ty_peel_shared(ty_head(left));
  const Ty *b = ty_peel_shared(known_type(c, ty_of(right)));
  if (a->family && b->family && !unify(&c->solver, a, b)) report_mismatch(c, right->span, a, b);
}

static const Ty *check_arithmetic(Checker *c, Node *node, const Ty *left) {
  const Ty *scalar = left_scalar(node);
  // Only String has such a trait, and the result is a String.
  if (!ty_is_unknown(scalar) && !(scalar->family & OPERATORS[node->as.op].operands))
    return check_by_trait(c, node, left) ? left : ERROR_TY;
  known_type(c, check(c, node->child[1], NULL));
  if (!is_too_early(node)) return check_scalar_arithmetic(c, node);
  const Ty *result = postpone_operation(c, node);
  if (scalar->family == KINDS_SCRIPT_NUMBERS) unify(&c->solver, result, scalar);
  return result;
}

const Ty *check_binary(Checker *c, Node *node) {
  const Ty *left = known_type(c, check(c, node->child[0], NULL));
  if (left->kind == TY_NEVER)
    report_unsupported(c->crate->diagnostics, node->span, "operators on the type `!`");
  if (is_broken(c, left)) {
    check(c, node->child[1], NULL);
    return ERROR_TY;
  }
  if (OPERATORS[node->as.op].shape == SHAPE_COMPARISON) {
    check_comparison(c, node, left);
    return ty_scalar(TYPE_BOOL);
  }
  const Ty *result = check_arithmetic(c, node, left);
  if (node->kind == S_UPDATE && !is_place(node->child[0]))
    add_label(TYPE_ERROR(c, "E0067", symbol_span(node), "invalid left-hand side of assignment"),
              node->child[0]->span, "cannot assign to this");
  return node->kind == S_UPDATE ? UNIT_TY : result;
}

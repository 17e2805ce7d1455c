// places.c: places, borrows of them, and how long a temporary lives.
//
// A value that is used as a place is put in a temporary, which ends with its statement. There are
// two exceptions. What a `let` visibly borrows is *extended* to the end of the block, and a
// borrowed constant is *promoted* to live for ever.

#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"

static bool denotes_place(const Node *syntax) {
  return syntax->kind == S_LOCAL || syntax->kind == S_DEREF || syntax->kind == S_FIELD ||
         syntax->kind == S_INDEX;
}

// ---- Promotion

static bool is_promotable(Elaborator *e, const Node *syntax);

static bool are_promotable(Elaborator *e, const Node *parent) {
  EACH_CHILD (part, parent) {
    if (!is_promotable(e, part)) return false;
  }
  return true;
}

static bool is_promotable_scalar(Elaborator *e, const Node *syntax) {
  return final_type(e, syntax)->family && is_promotable(e, syntax);
}

static bool is_safe_divisor(Elaborator *e, const Node *syntax) {
  if (syntax->kind == S_ITEM || ty_is_among(final_type(e, syntax), KINDS_FLOATS)) return true;
  if (syntax->kind == S_UNARY && syntax->as.op == OP_NEGATE) syntax = syntax->child[0];
  return syntax->kind == S_INTEGER && syntax->as.scalar.bits;
}

// `&*r` is as constant as `r`, although `*r` is not.
static bool is_promotable_borrow(Elaborator *e, const Node *borrow) {
  const Node *operand = borrow->child[0];
  if (borrow->flags & IS_MUTABLE) return operand->kind == S_ARRAY && !operand->count;
  return is_promotable(e, operand->kind == S_DEREF ? operand->child[0] : operand);
}

// Whether `&expression` may point to memory that lasts for ever, as in `let r: &'static i32 = &5;`.
static bool is_promotable(Elaborator *e, const Node *syntax) {
  guard_check_stack(e->arena->guard);
  switch (syntax->kind) {
  case S_INTEGER:
  case S_FLOAT:
  case S_CONSTANT:
  case S_FUNCTION:
  case S_STRING: return true;
  case S_CLOSURE: return !ty_captures(final_type(e, syntax))->count;
  case S_INDEX:
    return syntax->child[1]->kind == S_INTEGER && is_promotable(e, syntax->child[0]) &&
           syntax->child[1]->as.scalar.bits < final_type(e, syntax->child[0])->arguments[1]->index;
  case S_ITEM: return !ty_needs_drop(final_type(e, syntax));
  case S_BORROW: return is_promotable_borrow(e, syntax);
  case S_REPEAT:
  case S_REIFY:
  case S_FIELD: return is_promotable(e, syntax->child[0]);
  case S_BLOCK: return block_tail(syntax) && is_promotable(e, block_tail(syntax));
  case S_UNARY:
  case S_CAST: return is_promotable_scalar(e, syntax->child[0]);
  case S_BINARY:
    if ((syntax->as.op == OP_DIVIDE || syntax->as.op == OP_REMAINDER) &&
        !is_safe_divisor(e, syntax->child[1]))
      return false;
    return is_promotable_scalar(e, syntax->child[0]) && is_promotable_scalar(e, syntax->child[1]);
  case S_TUPLE:
  case S_ARRAY:
  case S_RANGE: return are_promotable(e, syntax);
  case S_INVOKE:
    return e->body->item->kind == ITEM_CONST && !ty_needs_drop(final_type(e, syntax)) &&
           are_promotable(e, syntax);
  default: return false;
  }
}

// ---- Places

Node *make_temporary(Elaborator *e, Node *value, Nodes *scope) {
  if (scope == &e->forever) return MAKE(e, E_PROMOTED, value->span, ty_of(value), value);
  Node *place = MAKE(e, E_TEMPORARY, value->span, ty_of(value), value);
  place->note = new_local(e, value->span, ty_of(value));
  VEC_PUSH(e->arena, *(scope ? scope : e->temporaries),
           make_let(e, value->span, place->note, NULL));
  return place;
}

// The temporary that a place is rooted in goes to `scope`. Those within the expression that fills
// it go to `extended`, but a field or a `*` on the way cuts that short: in `let r = &(&a(), 1).0;`
// the tuple lives on, and `a()` does not.
static Node *place_in(Elaborator *e, const Node *syntax, Nodes *scope, Nodes *extended);

static void refuse_lasting_mutable_borrow(Elaborator *e, Span span) {
  report_error(e->crate->diagnostics, "E0764", span,
               "a constant's value cannot hold a mutable borrow of a temporary");
  e->body->has_errors = true;
}

static Node *borrow_in(Elaborator *e, const Node *syntax, Nodes *scope, Nodes *extended) {
  const Node *operand = syntax->child[0];
  if (scope == &e->forever && (syntax->flags & IS_MUTABLE) && !denotes_place(operand) &&
      !is_promotable(e, syntax))
    refuse_lasting_mutable_borrow(e, syntax->span);
  if (!(syntax->flags & IS_IMPLICIT) && is_promotable(e, syntax)) scope = &e->forever;
  return make_borrow(e, syntax->span, place_in(e, operand, scope, extended), syntax->flags);
}

// `*string` is `*Deref::deref(&string)`.
static Node *dereference(Elaborator *e, const Node *syntax, Nodes *scope, Nodes *extended) {
  const Node *operand = syntax->child[0];
  const Ty *type = final_type(e, operand);
  Node *reference;
  if (type->kind != TY_REFERENCE) {
    Node *borrow =
        make_borrow(e, operand->span, place_in(e, operand, scope, extended), IS_IMPLICIT);
    reference = make_trait_call(e, syntax->span,
                                ty_reference(e->arena, ERASED_REGION, final_type(e, syntax), false),
                                library_member(e->crate, "Deref", "deref"), type, NULL, &borrow);
  } else if (denotes_place(operand)) {
    reference = place_in(e, operand, scope, extended);
  } else if (operand->kind == S_BORROW) {
    reference = borrow_in(e, operand, scope, extended);
  } else {
    reference = elaborate_value(e, operand, extended);
  }
  return make_deref(e, syntax->span, reference);
}

static Node *place_in(Elaborator *e, const Node *syntax, Nodes *scope, Nodes *extended) {
  guard_check_stack(e->arena->guard);
  switch (syntax->kind) {
  case S_LOCAL: return make_variable(e, syntax->span, syntax->note);
  case S_FIELD:
    return make_field(e, syntax->span, place_in(e, syntax->child[0], scope, NULL),
                      syntax->as.field);
  case S_INDEX: {
    Node *array = place_in(e, syntax->child[0], scope, NULL);
    return MAKE(e, NODE_INDEX, syntax->span, final_type(e, syntax), array,
                elaborate_value(e, syntax->child[1], NULL));
  }
  case S_DEREF: return dereference(e, syntax, scope, syntax->flags & IS_IMPLICIT ? extended : NULL);
  default: return make_temporary(e, elaborate_value(e, syntax, extended), scope);
  }
}

Node *elaborate_place(Elaborator *e, const Node *syntax) {
  return place_in(e, syntax, NULL, NULL);
}

Node *elaborate_borrow(Elaborator *e, const Node *syntax, Nodes *extended) {
  return borrow_in(e, syntax, extended, extended);
}

// ---- The place that a `let` takes apart

// Whether the pattern has a `ref` with all of `flags`, other than behind a `&`.
static bool borrows_explicitly(const Node *pattern, unsigned flags) {
  if (pattern->kind == S_REFERENCE) return false;
  EACH_CHILD (part, pattern) {
    if (borrows_explicitly(part, flags)) return true;
  }
  return pattern->kind == S_BINDING && (pattern->flags & flags) == flags;
}

Node *elaborate_scrutinee(Elaborator *e, const Node *syntax, const Node *pattern, Nodes *extended) {
  if (!borrows_explicitly(pattern, IS_REFERENCE)) return place_in(e, syntax, NULL, extended);
  bool is_promoted =
      !borrows_explicitly(pattern, IS_REFERENCE | IS_MUTABLE) && is_promotable(e, syntax);
  return place_in(e, syntax, is_promoted ? &e->forever : extended, extended);
}

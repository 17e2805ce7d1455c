// coerce.c: the conversions that Rust makes by itself, and the error when none applies.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/checker.h"

void wrap(Checker *c, Node *node, unsigned kind, unsigned flags, const Ty *type) {
  node_wrap(c->arena, node, kind, type);
  node->flags = (uint8_t)flags;
}

const Ty *deref_type(Checker *c, const Ty *ty) {
  if (ty->kind == TY_REFERENCE) return known_type(c, ty_referent(ty));
  if (ty->kind != TY_ADT || !item_is_library(ty->item)) return NULL;
  if (ty_is_special(ty, SPECIAL_BOX)) return known_type(c, ty->arguments[0]);
  if (ty_is_special(ty, SPECIAL_STRING)) return STR_TY;
  const Ty *target =
      ty_apply(c->arena, TY_ASSOCIATED, library_member(c->crate, "Deref", "Target"), &ty, 1);
  target = solver_normalise(&c->solver, target);
  return target->kind == TY_ASSOCIATED ? NULL : target;
}

const Ty *auto_deref_type(Checker *c, const Ty *ty) {
  return ty->kind == TY_ARRAY ? ty_slice(c->arena, ty->arguments[0]) : deref_type(c, ty);
}

void wrap_in_derefs(Checker *c, Node *node, uint32_t count) {
  while (count-- > 0) wrap(c, node, S_DEREF, IS_IMPLICIT, auto_deref_type(c, ty_head(ty_of(node))));
}

void wrap_in_borrow(Checker *c, Node *node, unsigned flags) {
  wrap(c, node, S_BORROW, flags | IS_IMPLICIT,
       ty_reference(c->arena, ERASED_REGION, ty_of(node), flags & IS_MUTABLE));
}

// A reference is dereferenced until what it leads to fits, and then borrowed again. So a `&mut`
// that is passed on is lent, not moved.
static bool coerce_reference(Checker *c, Node *node, const Ty *from, const Ty *to, unsigned flags) {
  if (to->is_mutable && !from->is_mutable) return false;
  uint32_t derefs = 1;
  const Ty *referent = deref_type(c, from);
  for (; referent && !unify(&c->solver, referent, ty_referent(to)); derefs++)
    referent = (derefs == 1 ? auto_deref_type : deref_type)(c, referent);
  if (!referent) return false;
  if (derefs == 1 && from->is_mutable == to->is_mutable && !is_place(node)) return true;
  wrap_in_derefs(c, node, derefs);
  wrap_in_borrow(c, node, to->is_mutable ? flags | IS_MUTABLE : 0);
  return true;
}

// A function is one, and so is a closure that captures nothing.
static bool can_be_pointer(const Ty *ty) {
  return ty->kind == TY_FUNCTION ||
         (ty->kind == TY_CLOSURE && !ty->item->body->closure->uses_outer_variable);
}

bool try_coerce(Checker *c, Node *node, const Ty *target, unsigned borrow_flags) {
  const Ty *from = ty_head(ty_of(node));
  const Ty *to = ty_head(target);
  if (from->kind == TY_NEVER && to->kind != TY_NEVER) {
    if (ty_is_unknown(to)) VEC_PUSH(c->arena, c->diverging, to);
    wrap(c, node, S_DIVERGE, 0, to);
    return true;
  }
  if (to->kind == TY_SIGNATURE && can_be_pointer(from)) {
    if (!unify(&c->solver, solver_callable(&c->solver, from).signature, to)) return false;
    wrap(c, node, S_REIFY, 0, to);
    return true;
  }
  if (to->kind == TY_REFERENCE) from = known_type(c, from);
  if (from->kind == TY_REFERENCE && to->kind == TY_REFERENCE)
    return coerce_reference(c, node, from, to, borrow_flags);
  return unify(&c->solver, from, to);
}

static const char *quoted(const Checker *c, const Ty *ty) {
  if (ty->kind != TY_VARIABLE || !ty->family) return arena_format(c->arena, "`%s`", text_of(c, ty));
  return ty->family == KINDS_FLOATS     ? "floating-point number"
         : ty->family == KINDS_INTEGERS ? "integer"
                                        : "number";
}

// Rust's iterator over a borrowed array is a slice's, whose type has no length in it. Ours has.
static const Ty *forget_length(const Ty *part, void *checker) {
  Checker *c = checker;
  if (part->item != library_item(c->crate, "Iter") || part->arguments[0]->kind != TY_REFERENCE)
    return part;
  const Ty *lent = part->arguments[0];
  lent = ty_reference(c->arena, ERASED_REGION, ty_referent(lent)->arguments[0], lent->is_mutable);
  return ty_apply(c->arena, TY_ADT, part->item, &lent, 1);
}

static const Ty *without_lengths(Checker *c, const Ty *ty) {
  return ty_map(c->arena, ty_resolve(c->arena, ty), HAS_LIFETIME, forget_length, c);
}

// An unknown type refuses only a type that contains it.
static bool is_closure_in_itself(const Ty *expected, const Ty *found) {
  if (expected->kind == TY_REFERENCE && found->kind == TY_REFERENCE)
    return is_closure_in_itself(ty_head(ty_referent(expected)), ty_head(ty_referent(found)));
  return found->kind == TY_CLOSURE && ty_is_unknown(expected) && ty_mentions(found, expected);
}

Diagnostic *report_mismatch(Checker *c, Span span, const Ty *expected, const Ty *found) {
  if (is_broken(c, expected) || is_broken(c, found)) return NULL;
  if (!could_unify(c, expected, found) &&
      could_unify(c, without_lengths(c, expected), without_lengths(c, found))) {
    report_unsupported(c->crate->diagnostics, span,
                       "one type for iterators over arrays of different lengths");
    return NULL;
  }
  expected = ty_head(expected);
  found = ty_head(found);
  if (is_closure_in_itself(expected, found))
    return TYPE_ERROR(c, "E0644", span, "a closure cannot take or return itself");
  Diagnostic *error = TYPE_ERROR(c, "E0308", span, "mismatched types");
  add_label(error, span, "expected %s, found %s", quoted(c, expected), quoted(c, found));
  error->help = mismatch_help(c, expected, found);
  if (found->kind == TY_CLOSURE && expected->kind == TY_CLOSURE)
    add_note(error, "no two closures have the same type, however alike they are");
  else if (found->kind == TY_CLOSURE && expected->kind == TY_SIGNATURE && !can_be_pointer(found))
    add_note(error, "only a closure that captures nothing converts to a `fn` pointer");
  return error;
}

const Ty *check_as(Checker *c, Node *node, const Ty *target) {
  const Ty *found = check(c, node, target);
  if (try_coerce(c, node, target, 0)) return ty_of(node);
  Diagnostic *error = report_mismatch(c, node->span, target, found);
  if (error && node->kind == S_ASSIGN && ty_head(target) == ty_scalar(TYPE_BOOL))
    add_help(error, "`=` assigns; to compare, write `==`");
  return node->source_type = ERROR_TY;
}

void check_right_side(Checker *c, Node *node, const Ty *left, const Ty *target) {
  const Ty *found = check(c, node, target);
  if (try_coerce(c, node, target, 0)) return;
  Diagnostic *error = report_mismatch(c, node->span, target, found);
  if (error && ty_head(left)->kind == TY_REFERENCE && operands_help(c, left, found))
    error->help = operands_help(c, left, found);
  node->source_type = ERROR_TY;
}

Join join_start(Checker *c, const Ty *expected) {
  bool is_fixed = expected && !ty_is_unknown(known_type(c, expected));
  return (Join){.type = is_fixed ? expected : NULL, .is_fixed = is_fixed};
}

// If the new value does not convert to the type so far, perhaps the earlier ones convert to its.
// Two different functions both convert to a pointer.
bool join_add(Checker *c, Join *join, Node *value) {
  const Ty *type = ty_head(ty_of(value));
  join->has_never |= type->kind == TY_NEVER;
  join->has_value |= type->kind != TY_NEVER;
  const Ty *so_far = join->type ? ty_head(join->type) : type;
  if (join->has_never && ty_is_unknown(so_far)) VEC_PUSH(c->arena, c->diverging, so_far);
  if (type->kind == TY_NEVER) return true;
  if (join->type && !try_coerce(c, value, join->type, 0)) {
    if (join->is_fixed) return false;
    if (can_be_pointer(type) && can_be_pointer(ty_head(join->type))) {
      type = solver_callable(&c->solver, type).signature;
      try_coerce(c, value, type, 0);
    }
    VEC_EACH (i, join->values) {
      if (!try_coerce(c, join->values.items[i], type, 0)) return false;
    }
    join->type = NULL;
  }
  if (!join->type || type->kind == TY_ERROR) join->type = type;
  VEC_PUSH(c->arena, join->values, value);
  return true;
}

// A reference from a later branch is borrowed anew, when that branch's variables are gone.
bool join_branch(Checker *c, Join *join, Node *branch) {
  bool is_later = join->type && !join->is_fixed;
  if (!join_add(c, join, branch)) return false;
  const Ty *type = ty_head(ty_of(branch));
  bool has_scope = branch->kind == S_BLOCK || branch->kind == S_IF || branch->kind == S_MATCH;
  if (is_later && has_scope && type->kind == TY_REFERENCE) {
    wrap_in_derefs(c, branch, 1);
    wrap_in_borrow(c, branch, type->is_mutable ? IS_MUTABLE : 0);
  }
  return true;
}

const Ty *join_type(const Join *join) {
  return join->has_value ? join->type : NEVER_TY;
}

// pattern_checks.c: the errors in patterns that need their values: an empty range, a variant that
// is taken for a variable, and a value that no pattern matches.

#include "spec/tinyrust/elaborate/elaborator.h"

static void check_range(Elaborator *e, const Node *range) {
  TypeKind kind = final_type(e, range)->scalar;
  if (!range->child[1] || (!range->child[0] && kind_is_float(kind))) return;
  Scalar least = kind_is_integer(kind) ? integer_min(kind) : (Scalar){0};
  Scalar low = range->child[0] ? pattern_value(e, range->child[0]) : least;
  Scalar high = pattern_value(e, range->child[1]);
  bool is_inclusive = range->flags & IS_INCLUSIVE;
  bool is_above = kind_is_float(kind)    ? low.real > high.real
                  : kind_is_signed(kind) ? low.integer > high.integer
                                         : low.bits > high.bits;
  if (e->body->has_errors || e->crate->lints.error_count ||
      !(is_above || (!is_inclusive && low.bits == high.bits)))
    return;
  report_error(e->crate->diagnostics, is_inclusive ? "E0030" : "E0579", range->span,
               "this range is empty: its start is %s its end", is_above ? "above" : "equal to");
  e->body->has_errors = true;
}

static void check_name(Elaborator *e, const Node *binding) {
  const Ty *type = ty_head(ty_of(binding));
  while (type->kind == TY_REFERENCE) type = ty_head(ty_referent(type));
  const Item *variant =
      ty_is_enum(type) ? map_get(type->item->adt->variants->names, binding->as.name) : NULL;
  if (variant && variant->form == FORM_UNIT && !binding->count && !(binding->flags & IS_MUTABLE))
    add_help(report_error(&e->crate->lints, "E0170", binding->span,
                          "`%s` here is a new variable, which matches anything", variant->name),
             "to match the variant, write `%s::%s`", type->item->name, variant->name);
}

void check_refutable(Elaborator *e, const Node *pattern) {
  guard_check_stack(e->arena->guard);
  if (pattern->kind == S_VALUE) spell_out_constant(e, (Node *)pattern);
  if (pattern->kind == S_RANGE) check_range(e, pattern);
  if (pattern->kind == S_BINDING) check_name(e, pattern);
  if (pattern->kind != S_RANGE && pattern->kind != S_VALUE)
    EACH_CHILD (child, pattern) check_refutable(e, child);
}

void check_arms(Elaborator *e, const Node *match) {
  Nodes patterns = {0};
  bool has_guard = false;
  EACH_CHILD (arm, match->child[1]) {
    check_refutable(e, arm->child[0]);
    has_guard |= arm->child[1] != NULL;
    if (!arm->child[1]) VEC_PUSH(e->arena, patterns, arm->child[0]);
  }
  const char *missing = uncovered(e, final_type(e, match->child[0]), &patterns);
  if (!missing) return;
  Diagnostic *error = report_error(e->crate->diagnostics, "E0004", match->child[0]->span,
                                   "non-exhaustive patterns: `%s` not covered", missing);
  if (has_guard) add_note(error, "an arm with a guard does not count, since the guard may fail");
  add_help(error, "add an arm for it, or one with `_` for all the rest");
}

void check_irrefutable(Elaborator *e, const Node *pattern) {
  if (pattern->kind == S_WILDCARD) return;
  bool is_constant = pattern->kind == S_VALUE && pattern->child[0]->kind == S_ITEM;
  check_refutable(e, pattern);
  const char *missing = is_plain_binding(pattern)
                            ? NULL
                            : uncovered(e, final_type(e, pattern), &(Nodes){(Node **)&pattern, 1});
  if (!missing) return;
  Diagnostic *error = report_error(e->crate->diagnostics, "E0005", pattern->span,
                                   "this pattern must match every value, but misses `%s`", missing);
  if (is_constant)
    add_help(error, "this is the name of a constant, so it cannot be that of a new variable");
  else
    add_help(error, "use `if let`, or `let ... else`");
}

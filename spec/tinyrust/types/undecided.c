// undecided.c: the types that inference leaves open. Some have a default, and the rest are errors.

#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/checker.h"

// The first open claim about the variable, or null.
static const Ty *claim_awaiting(const Checker *c, const Ty *variable) {
  VEC_EACH (i, c->pending) {
    const Ty *claim = c->pending.items[i].claim;
    if (claim && ty_mentions(claim, variable)) return claim;
  }
  return NULL;
}

// Whether the variable is still to have one of these traits.
static bool is_awaited_by(const Checker *c, const Ty *variable, const char *traits) {
  VEC_EACH (i, c->pending) {
    const Ty *claim = c->pending.items[i].claim;
    if (claim && ty_head(claim->arguments[0]) == variable &&
        name_is_among(claim->item->name, traits))
      return true;
  }
  return false;
}

// A closure's type mentions those of its parameters, but they are the better place to mend it.
static const Local *variable_with(const Checker *c, const Ty *unknown) {
  VEC_EACH (at, c->bodies) {
    VEC_EACH (i, c->bodies.items[at]->locals) {
      const Local *local = c->bodies.items[at]->locals.items[i];
      if (local->name && !strchr(local->name, ' ') && local->type &&
          ty_head(local->type)->kind != TY_CLOSURE && ty_mentions(local->type, unknown))
        return local;
    }
  }
  return NULL;
}

// The place to mend it is the variable whose type it is in, if there is one.
static void report_unknown(Checker *c, const char *code, const Ty *unknown, Span span) {
  if (has_found_errors(c)) return;
  const Local *local = variable_with(c, unknown);
  const Ty *example = ty_scalar(TYPE_I32);
  if (is_awaited_by(c, unknown, "FromIterator Extend"))
    example = ty_apply(c->arena, TY_ADT, library_item(c->crate, "Vec"),
                       (const Ty *[]){ty_variable(c->arena, 0)}, 1);
  if (local) {
    Diagnostic *error = TYPE_ERROR(c, code, local->span, "type annotations needed");
    if (!span_equal(span, local->span)) add_label(error, span, "the type must be known here");
    uint32_t mark = c->solver.trail.count;
    unify(&c->solver, unknown, example);
    add_help(error, "give `%s` a type, as in `%s%s: %s`", local->name,
             local->is_parameter ? "" : "let ", local->name, text_of(c, local->type));
    solver_undo(&c->solver, mark);
    return;
  }
  Diagnostic *error = TYPE_ERROR(c, code, span, "type annotations needed");
  add_label(error, span, "cannot infer the type");
  static const struct {
    const char *trait, *method;
  } choosers[] = {
      {"FromIterator", "collect"}, {"FromStr", "parse"}, {"Sum", "sum"}, {"Product", "product"}};
  for (size_t i = 0; i < COUNT_OF(choosers); i++)
    if (is_awaited_by(c, unknown, choosers[i].trait))
      add_help(error, "say what `%s` is to give, as in `%s::<%s>()`", choosers[i].method,
               choosers[i].method, text_of(c, example));
}

const Ty *needed_type(Checker *c, const Ty *ty, Span span) {
  ty = known_type(c, ty);
  if (!ty_is_unknown(ty)) return ty;
  report_unknown(c, "E0282", ty, span);
  unify(&c->solver, ty, ERROR_TY);
  return ERROR_TY;
}

static void apply_defaults(Checker *c) {
  VEC_EACH (i, c->literals) {
    const Ty *ty = ty_head(ty_of(&c->literals.items[i]));
    if (ty->kind != TY_VARIABLE) continue;
    unify(&c->solver, ty,
          has_found_errors(c) ? ERROR_TY
                              : ty_scalar(ty->family & KINDS_FLOATS ? TYPE_F64 : TYPE_I32));
  }
  settle_pending(c);
  VEC_EACH (i, c->discarded) {
    if (ty_is_unknown(ty_head(c->discarded.items[i])) &&
        !claim_awaiting(c, ty_head(c->discarded.items[i])))
      unify(&c->solver, c->discarded.items[i], UNIT_TY);
  }
  VEC_EACH (i, c->diverging) {
    if (ty_is_unknown(ty_head(c->diverging.items[i])))
      unify(&c->solver, c->diverging.items[i], NEVER_TY);
  }
  settle_pending(c);
}

static void report_open_operation(Checker *c, const Node *operation) {
  for (uint32_t side = 0; side < 2 && side < operation->count; side++) {
    const Ty *operand = ty_peel_shared(ty_head(ty_of(operation->child[side])));
    if (ty_is_unknown(operand))
      report_unknown(c, operation->kind == S_UPDATE ? "E0283" : "E0284", operand, operation->span);
  }
}

// Whether an associated type of that claim's is waiting too.
static bool is_projected(const Checker *c, const Ty *claim, const Ty *variable) {
  VEC_EACH (i, c->pending) {
    const Ty *associated = c->pending.items[i].associated;
    if (associated && associated->item->parent == claim->item &&
        ty_head(associated->arguments[0]) == variable)
      return true;
  }
  return false;
}

// Those whose operator stands before that offset.
static void report_open_operations(Checker *c, uint32_t before) {
  for (uint32_t i = 0; i < c->pending.count && !has_found_errors(c); i++) {
    const Node *operation = c->pending.items[i].operation;
    if (operation && operation->child[0]->span.end <= before) report_open_operation(c, operation);
  }
}

static void report_unknown_impl(Checker *c, Unknown unknown) {
  Diagnostic *error = TYPE_ERROR(c, "E0790", unknown.span,
                                 "cannot call associated function on trait without specifying "
                                 "the corresponding `impl` type");
  add_help(error, "write a type in place of `%s`, or say which type the result has",
           unknown.named_trait->name);
}

// The code tells what was the first to be left waiting: an operator, a function's bound, or a
// variable, which begins to wait at the end of its `let`.
static void report_open_types(Checker *c) {
  const Unknown *unbounded = NULL;
  for (uint32_t i = 0; i < c->unknowns.count && !has_found_errors(c); i++) {
    const Unknown *unknown = &c->unknowns.items[i];
    const Ty *ty = ty_head(unknown->variable);
    if (!unknown->is_generic_argument || !ty_is_unknown(ty)) continue;
    if (unbounded && unbounded->lets_before < unknown->lets_before) break;
    const Ty *claim = unknown->is_bounded ? claim_awaiting(c, ty) : NULL;
    if (!claim && !unbounded && variable_with(c, ty)) unbounded = unknown;
    if (claim) report_open_operations(c, unknown->span.start);
    if (claim && claim->item == unknown->named_trait && !has_found_errors(c))
      report_unknown_impl(c, *unknown);
    else if (claim)
      report_unknown(c, is_projected(c, claim, ty) ? "E0284" : "E0283", ty, unknown->span);
  }
  report_open_operations(c, UINT32_MAX);
  if (unbounded) report_unknown(c, "E0282", ty_head(unbounded->variable), unbounded->span);
  VEC_EACH (i, c->unknowns)
    needed_type(c, c->unknowns.items[i].variable, c->unknowns.items[i].span);
}

static void finish_locals(Checker *c, const Body *body) {
  VEC_EACH (i, body->locals) {
    Local *local = body->locals.items[i];
    local->type = ty_resolve(c->arena, local->type ? local->type : ERROR_TY);
    require_sized(c, local->type, local->span);
  }
}

void finish_inference(Checker *c) {
  settle_pending(c);
  for (uint32_t tried = 0; tried != c->open_indices.count; settle_pending(c)) {
    tried = c->open_indices.count;
    c->open_indices.count = 0;
    for (uint32_t i = 0; i < tried; i++)
      if (!finish_indexing(c, &c->open_indices.items[i]))
        c->open_indices.items[c->open_indices.count++] = c->open_indices.items[i];
  }
  apply_defaults(c);
  VEC_EACH (i, c->casts) finish_cast(c, &c->casts.items[i]);
  report_open_types(c);
  VEC_EACH (i, c->open_indices) { // the default of some number may have decided it
    const Node *indexing = &c->open_indices.items[i];
    if (!finish_indexing(c, indexing)) needed_type(c, ty_of(indexing->child[1]), indexing->span);
  }
  // What closures capture follows from the other types, and decides which traits they have.
  if (c->bodies.count > 1 && !has_found_errors(c)) {
    elaborate_closures(c->crate, c->body);
    c->bound_when_settled = UINT32_MAX;
    settle_pending(c);
  }
  if (c->pending.count && !has_found_errors(c))
    TYPE_ERROR(c, "E0283", c->pending.items[0].span, "type annotations needed");
  VEC_EACH (i, c->bodies) finish_locals(c, c->bodies.items[i]);
  VEC_EACH (i, c->literals) check_literal_range(c, &c->literals.items[i]);
}

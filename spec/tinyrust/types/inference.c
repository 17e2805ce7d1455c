// inference.c: type variables, and the obligations that wait for them.

#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/checker.h"

const Ty *new_unknown(Checker *c, Span span) {
  VEC_PUSH(c->arena, c->unknowns, (Unknown){ty_variable(c->arena, 0), span});
  return VEC_LAST(c->unknowns).variable;
}

// ---- Obligations

static void oblige(Checker *c, Obligation obligation);

// An impl that only integers have, as for counting through a range, makes one of a script's number.
static void ask_for_integer(Checker *c, const Obligation *o) {
  const Ty *subject = ty_head(o->claim->arguments[0]);
  KindSet family = o->claim->item->family;
  if (o->claim != o->root && subject->family == KINDS_SCRIPT_NUMBERS && family &&
      !(family & KINDS_FLOATS))
    unify(&c->solver, subject, ty_variable(c->arena, KINDS_INTEGERS));
}

static bool settle_claim(Checker *c, const Obligation *o) {
  ask_for_integer(c, o);
  Selection selection = solver_select(&c->solver, o->claim);
  if (selection.answer == ANSWER_MAYBE) return false;
  if (o->associated) {
    // That the trait is there is the business of another obligation.
    const Ty *value = selection.answer == ANSWER_NO
                          ? ERROR_TY
                          : solver_project(&c->solver, o->associated, selection);
    if (selection.impl.item) value = instantiate(c, value, o->span);
    if (!unify(&c->solver, o->result, value))
      TYPE_ERROR(c, "E0271", o->span, "expected items of type `%s`, found `%s`",
                 text_of(c, o->result), text_of(c, value));
  } else if (selection.answer == ANSWER_NO) {
    report_unmet(c, o->claim, o->root, o->span);
  } else if (selection.impl.item) {
    const Tys *predicates = &selection.impl.item->predicates;
    VEC_EACH (i, *predicates) {
      const Ty *claim = ty_substitute(c->arena, predicates->items[i], selection.impl.arguments);
      oblige(c, (Obligation){
                    .span = o->span, .claim = instantiate(c, claim, o->span), .root = o->root});
    }
  }
  return true;
}

static void oblige(Checker *c, Obligation obligation) {
  bool is_settled =
      obligation.operation ? settle_operation(c, &obligation) : settle_claim(c, &obligation);
  if (is_settled) return;
  obligation.as_tried = obligation.claim ? ty_resolve(c->arena, obligation.claim) : NULL;
  VEC_PUSH(c->arena, c->pending, obligation);
}

void require(Checker *c, const Ty *claim, Span span) {
  oblige(c, (Obligation){.span = span, .claim = claim, .root = claim});
}

void postpone(Checker *c, const Ty *claim, Span span) {
  VEC_PUSH(c->arena, c->pending, (Obligation){.span = span, .claim = claim, .root = claim});
  c->bound_when_settled = UINT32_MAX;
}

const Ty *claim_of(Checker *c, const char *trait, const Ty *subject, const Ty *other) {
  Item *item = library_item(c->crate, trait);
  return ty_apply(c->arena, TY_TRAIT, item, (const Ty *[]){subject, other}, item->generics.count);
}

const Ty *awaited_call_trait(Checker *c, const Ty *unknown) {
  const Ty *best = NULL;
  VEC_EACH (i, c->pending) {
    const Ty *claim = c->pending.items[i].claim;
    if (claim && is_call_trait(claim->item->built_in) && ty_head(claim->arguments[0]) == unknown &&
        (!best || claim->item->built_in < best->item->built_in))
      best = claim;
  }
  return best;
}

static bool has_bound_variable(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count && (ty->contains & HAS_VARIABLE); i++)
    if (has_bound_variable(ty->arguments[i])) return true;
  return ty->bound != NULL;
}

// Nothing that was open can be decided until one of its variables has been bound.
void settle_pending(Checker *c) {
  while (c->pending.count && c->bound_when_settled != c->solver.trail.count) {
    c->bound_when_settled = c->solver.trail.count;
    uint32_t count = c->pending.count;
    for (uint32_t i = 0; i < count; i++) {
      Obligation obligation = c->pending.items[i];
      if (!obligation.as_tried || has_bound_variable(obligation.as_tried))
        oblige(c, obligation);
      else
        VEC_PUSH(c->arena, c->pending, obligation);
    }
    c->pending.count -= count;
    memmove(c->pending.items, c->pending.items + count, c->pending.count * sizeof(Obligation));
  }
}

typedef struct {
  Checker *c;
  Span span;
} Instantiation;

static const Ty *open_part(const Ty *part, void *context) {
  const Instantiation *at = context;
  Checker *c = at->c;
  if (part->kind != TY_HOLE && part->kind != TY_ASSOCIATED) return part;
  const Ty *variable = new_unknown(c, at->span);
  if (part->kind == TY_ASSOCIATED) {
    const Ty *claim =
        trait_of_member(c->arena, item_signature(c->crate, part->item), part->arguments);
    oblige(c,
           (Obligation){.span = at->span, .claim = claim, .associated = part, .result = variable});
  }
  return variable;
}

const Ty *instantiate(Checker *c, const Ty *ty, Span span) {
  return ty_map(c->arena, ty, HAS_HOLE | HAS_ASSOCIATED, open_part, &(Instantiation){c, span});
}

const Ty *known_type(Checker *c, const Ty *ty) {
  if (ty_head(ty)->contains & HAS_VARIABLE) settle_pending(c);
  return ty_head(ty);
}

// ---- What cannot be inferred

static bool has_errors(const Checker *c) {
  return c->body->has_errors || c->solver.has_met_error ||
         c->crate->diagnostics->error_count > c->errors_before;
}

// The first open claim about the variable, or null.
static const Ty *claim_awaiting(const Checker *c, const Ty *variable) {
  VEC_EACH (i, c->pending) {
    const Ty *claim = c->pending.items[i].claim;
    if (claim && ty_mentions(claim, variable)) return claim;
  }
  return NULL;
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
  if (has_errors(c)) return;
  const Local *local = variable_with(c, unknown);
  if (local) {
    Diagnostic *error = TYPE_ERROR(c, code, local->span, "type annotations needed");
    if (!span_equal(span, local->span)) add_label(error, span, "the type must be known here");
    const Ty *claim = claim_awaiting(c, unknown);
    const Ty *example = claim && name_is(claim->item->name, "FromIterator")
                            ? library_item(c->crate, "String")->type
                            : ty_scalar(TYPE_I32);
    uint32_t mark = c->solver.trail.count;
    unify(&c->solver, unknown, example);
    add_help(error, "give `%s` a type, as in `%s%s: %s`", local->name,
             local->is_parameter ? "" : "let ", local->name, text_of(c, local->type));
    solver_undo(&c->solver, mark);
    return;
  }
  add_label(TYPE_ERROR(c, code, span, "type annotations needed"), span, "cannot infer the type");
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
          has_errors(c) ? ERROR_TY : ty_scalar(ty->family & KINDS_FLOATS ? TYPE_F64 : TYPE_I32));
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

static bool is_projected(const Checker *c, const Ty *variable) {
  VEC_EACH (i, c->pending) {
    const Ty *associated = c->pending.items[i].associated;
    if (associated && ty_head(associated->arguments[0]) == variable) return true;
  }
  return false;
}

// The code tells what was left waiting: an operator, a generic function, or nothing in particular.
static void report_open_types(Checker *c) {
  VEC_EACH (i, c->pending) {
    if (c->pending.items[i].operation) report_open_operation(c, c->pending.items[i].operation);
  }
  VEC_EACH (i, c->unknowns) {
    Unknown unknown = c->unknowns.items[i];
    const Ty *ty = ty_head(unknown.variable);
    if (unknown.is_generic_argument && ty_is_unknown(ty) && !has_errors(c) && claim_awaiting(c, ty))
      report_unknown(c, is_projected(c, ty) ? "E0284" : "E0283", ty, unknown.span);
  }
  VEC_EACH (i, c->unknowns)
    needed_type(c, c->unknowns.items[i].variable, c->unknowns.items[i].span);
}

void require_sized(Checker *c, const Ty *ty, Span span) {
  if (ty_is_unsized(ty_head(ty))) report_unsized(c->crate, ty_head(ty), span);
}

static void finish_locals(Checker *c, const Body *body) {
  VEC_EACH (i, body->locals) {
    Local *local = body->locals.items[i];
    local->type = ty_resolve(c->arena, local->type ? local->type : ERROR_TY);
    require_sized(c, local->type, local->span);
  }
}

// Gives numbers their default types, and reports what is still open.
static void finish_inference(Checker *c) {
  settle_pending(c);
  apply_defaults(c);
  VEC_EACH (i, c->casts) finish_cast(c, &c->casts.items[i]);
  report_open_types(c);
  // What closures capture follows from the other types, and decides which traits they have.
  if (c->bodies.count > 1 && !has_errors(c)) {
    elaborate_closures(c->crate, c->body);
    c->bound_when_settled = UINT32_MAX;
    settle_pending(c);
  }
  if (c->pending.count && !has_errors(c))
    TYPE_ERROR(c, "E0283", c->pending.items[0].span, "type annotations needed");
  VEC_EACH (i, c->bodies) finish_locals(c, c->bodies.items[i]);
  VEC_EACH (i, c->literals) check_literal_range(c, &c->literals.items[i]);
}

static bool holds_mutable_reference(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count && ty->kind != TY_SIGNATURE; i++)
    if (holds_mutable_reference(ty->arguments[i])) return true;
  return ty->is_mutable;
}

// In its own function, an opaque type is one to be inferred, which must have the bounds.
static const Ty *open_opaque(const Ty *part, void *checker) {
  Checker *c = checker;
  if (part->kind != TY_OPAQUE) return part;
  Item *opaque = part->item;
  opaque->hidden = new_unknown(c, opaque->span);
  c->body->has_errors |= opaque->has_errors;
  VEC_EACH (i, opaque->predicates) {
    const Ty *bound = opaque->predicates.items[i];
    const Ty *other = bound->arguments[bound->count - 1];
    if (other->item == opaque) other = opaque->hidden; // as in `impl PartialEq`
    require(c, claim_of(c, bound->item->name, opaque->hidden, other), opaque->span);
  }
  return opaque->hidden;
}

static bool reveals(const Ty *ty, const Item *opaque) {
  if (ty->kind == TY_OPAQUE &&
      (ty->item == opaque || (ty->item->hidden && reveals(ty->item->hidden, opaque))))
    return true;
  for (uint32_t i = 0; i < ty->count; i++)
    if (reveals(ty->arguments[i], opaque)) return true;
  return false;
}

// A cycle is cut where it closes, and is an error for each opaque type on it.
static void finish_opaque(Checker *c, Item *opaque) {
  const Ty *hidden = ty_resolve(c->arena, opaque->hidden);
  bool is_cycle = reveals(hidden, opaque);
  opaque->hidden = is_cycle ? ERROR_TY : hidden;
  for (uint32_t at = 0; is_cycle && at < c->crate->bodies.count; at++) {
    VEC_EACH (i, c->crate->bodies.items[at]->members) {
      const Item *other = c->crate->bodies.items[at]->members.items[i];
      if (reveals(hidden, other) && reveals(other->type, opaque))
        TYPE_ERROR(c, "E0720", other->span, "the type behind this `impl` is defined by itself");
    }
  }
}

void check_body_types(Crate *crate, Body *body) {
  const Item *item = body->item;
  Checker c = {.solver = {crate, crate->arena, item},
               .crate = crate,
               .arena = crate->arena,
               .body = body,
               .innermost = body,
               .errors_before = crate->diagnostics->error_count,
               .bound_when_settled = UINT32_MAX};
  VEC_PUSH(c.arena, c.bodies, body);
  VEC_EACH (i, item->parameters) {
    Node *pattern = item->syntax->child[FN_PARAMETERS]->child[i]->child[0];
    body->locals.items[i]->type = instantiate(&c, item->parameters.items[i], pattern->span);
    check_pattern(&c, pattern, body->locals.items[i]->type);
    body->has_errors |= is_broken(&c, item->parameters.items[i]);
  }
  body->has_errors |= is_broken(&c, item->type) || item->has_errors;
  require_sized(&c, item->type, item->span);
  c.result = ty_map(c.arena, instantiate(&c, item->type, item->span), HAS_OPAQUE, open_opaque, &c);
  check_as(&c, body->syntax, c.result);
  finish_inference(&c);
  VEC_EACH (i, item->members) finish_opaque(&c, item->members.items[i]);
  if (item->kind == ITEM_CONST && !has_errors(&c) && holds_mutable_reference(item->type))
    TYPE_ERROR(&c, "E0764", body->syntax->span, "a constant cannot hold a `&mut` reference");
  body->has_errors = has_errors(&c);
}

// inference.c: type variables, and the obligations that wait for them.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

const Ty *new_unknown(Checker *c, Span span) {
  VEC_PUSH(c->arena, c->unknowns, (Unknown){ty_variable(c->arena, 0), span});
  return VEC_LAST(c->unknowns).variable;
}

void forget_if_known(Checker *c, const Ty *unknown) {
  if (c->unknowns.count && VEC_LAST(c->unknowns).variable == unknown &&
      !(ty_head(unknown)->contains & HAS_VARIABLE))
    c->unknowns.count--;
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

// A function such as `str::parse` has an associated type in its result, which may be known only
// after the rest of its signature has been put to use.
static bool settle_open_signature(Checker *c, const Obligation *o) {
  const Ty *subject = ty_head(o->claim->arguments[0]);
  if (!is_call_trait(o->claim->item->built_in) || subject->kind != TY_FUNCTION) return false;
  const Ty *signature = solver_callable(&c->solver, subject).signature;
  if (!solver_awaits_projection(&c->solver, signature)) return false;
  if (!unify(&c->solver, instantiate(c, signature, o->span), o->claim->arguments[1]))
    report_unmet(c, o->claim, o->root, o->span);
  return true;
}

// Nothing but itself converts to these errors, so that is what `?` expects to be given.
static void ask_for_same_error(Checker *c, const Obligation *o) {
  if (!o->root || o->claim == o->root || !name_is(o->root->item->name, "FromResidual") ||
      !name_is(o->claim->item->name, "From"))
    return;
  const Ty *error = ty_head(o->claim->arguments[0]);
  if (adt_of(error) && ty_is_unknown(ty_head(o->claim->arguments[1])) &&
      (!item_is_library(error->item) || str_starts_with(str_of(error->item->name), "Parse")))
    unify(&c->solver, o->claim->arguments[1], error);
}

static bool settle_claim(Checker *c, const Obligation *o) {
  ask_for_integer(c, o);
  ask_for_same_error(c, o);
  if (settle_open_signature(c, o)) return true;
  Selection selection = solver_select(&c->solver, o->claim);
  if (selection.answer == ANSWER_MAYBE) return false;
  if (o->associated) {
    // That the trait is there is the business of another obligation.
    const Ty *value = selection.answer == ANSWER_NO
                          ? ERROR_TY
                          : solver_project(&c->solver, o->associated, selection);
    if (selection.impl.item) value = instantiate(c, value, o->span);
    if (!unify(&c->solver, o->result, value))
      TYPE_ERROR(c, "E0271", o->span, "expected %s of type `%s`, found `%s`",
                 name_is(o->associated->item->name, "Failure") ? "an error" : "items",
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

void require_sized(Checker *c, const Ty *ty, Span span) {
  if (ty_is_unsized(ty_head(ty))) report_unsized(c->crate, ty_head(ty), span);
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

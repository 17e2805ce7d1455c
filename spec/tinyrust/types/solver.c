#include "spec/tinyrust/types/solver.h"

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"

// ---- Unification

void solver_undo(Solver *s, uint32_t mark) {
  while (s->trail.count > mark) VEC_POP(s->trail)->bound = NULL;
}

static bool occurs(const Ty *variable, const Ty *ty) {
  ty = ty_head(ty);
  for (uint32_t i = 0; i < ty->count && (ty->contains & HAS_VARIABLE); i++)
    if (occurs(variable, ty->arguments[i])) return true;
  return ty == variable;
}

// Resolving first bounds the type's weight, which bindings could otherwise double unseen. A
// signature's lifetime means nothing outside it.
static bool bind(Solver *s, const Ty *variable, const Ty *ty) {
  ty = ty_erase_bound(s->arena, ty->count ? ty_resolve(s->arena, ty) : ty);
  if (variable->family ? !ty_is_among(ty, variable->family) && ty->kind != TY_ERROR
                       : occurs(variable, ty))
    return false;
  VEC_PUSH(s->arena, s->trail, (Ty *)variable);
  VEC_LAST(s->trail)->bound = ty;
  return true;
}

// Two open numbers, neither of whose families holds the other, become one of what they share.
static bool meet(Solver *s, const Ty *a, const Ty *b) {
  KindSet shared = a->family & b->family;
  const Ty *both =
      shared == KIND_BIT(TYPE_F64) ? ty_scalar(TYPE_F64) : ty_variable(s->arena, shared);
  return shared && bind(s, a, both) && bind(s, b, both);
}

static bool unify_parts(Solver *s, const Ty *a, const Ty *b) {
  guard_check_stack(s->arena->guard);
  a = ty_head(a);
  b = ty_head(b);
  s->has_met_error |= ((a->contains | b->contains) & HAS_ERROR) != 0;
  if (a == b) return true;
  if (a->kind == TY_VARIABLE && b->kind == TY_VARIABLE && b->family && (a->family & ~b->family))
    return meet(s, a, b);
  if (ty_is_unknown(b) || (b->kind == TY_VARIABLE && !ty_is_unknown(a))) return bind(s, b, a);
  if (a->kind == TY_VARIABLE) return bind(s, a, b);
  if (a->kind == TY_ERROR || b->kind == TY_ERROR) return true;
  if (ty_is_lifetime(a) && ty_is_lifetime(b)) {
    if (s->equal_regions) VEC_PUSH(s->arena, *s->equal_regions, a);
    if (s->equal_regions) VEC_PUSH(s->arena, *s->equal_regions, b);
    return true;
  }
  if (a->kind == TY_LENGTH) return b->kind == TY_LENGTH && a->index == b->index;
  // The other types without arguments exist only once, unless they have an item.
  if (a->kind != b->kind || a->item != b->item || a->count != b->count ||
      a->is_mutable != b->is_mutable || (!a->count && !a->item))
    return false;
  for (uint32_t i = 0; i < a->count; i++)
    if (!unify_parts(s, a->arguments[i], b->arguments[i])) return false;
  return true;
}

bool unify(Solver *s, const Ty *a, const Ty *b) {
  uint32_t mark = s->trail.count;
  if (unify_parts(s, a, b)) return true;
  solver_undo(s, mark);
  return false;
}

bool might_match(const Ty *declared, const Ty *type) {
  type = ty_head(type);
  if (ty_is_unknown(type) || (type->contains & HAS_ERROR) || ty_is_lifetime(type)) return true;
  if (declared->kind == TY_PARAMETER) return !declared->family || (declared->family & type->family);
  if (type->kind == TY_VARIABLE) return (declared->family & type->family) != 0;
  return declared->kind == type->kind && declared->item == type->item &&
         declared->family == type->family && declared->count == type->count &&
         declared->is_mutable == type->is_mutable &&
         (type->kind != TY_REFERENCE || might_match(ty_referent(declared), ty_referent(type)));
}

const Ty **fresh_arguments(Solver *s, const Item *item, bool infers_lifetimes) {
  static const Ty open_lifetime = {.kind = TY_VARIABLE, .contains = HAS_VARIABLE | HAS_LIFETIME};
  const Ty **arguments = NEW_ARRAY(s->arena, const Ty *, item->generics.count);
  VEC_EACH (i, item->generics) {
    if (!ty_is_lifetime(item->generics.items[i]))
      arguments[i] = ty_variable(s->arena, 0);
    else
      arguments[i] =
          infers_lifetimes ? arena_copy(s->arena, &open_lifetime, sizeof(Ty)) : ERASED_REGION;
  }
  return arguments;
}

// ---- Traits

static Answer in_family(const Ty *ty, KindSet family) {
  if (ty_is_among(ty, family)) return ANSWER_YES;
  return ty->kind == TY_VARIABLE && (ty->family & family) ? ANSWER_MAYBE : ANSWER_NO;
}

// Whether `known`, or a trait that it requires of its own type, is the claim.
static bool implies(Solver *s, const Ty *known, const Ty *claim) {
  if (unify(s, known, claim)) return true;
  VEC_EACH (i, known->item->predicates) {
    if (implies(s, ty_substitute(s->arena, known->item->predicates.items[i], known->arguments),
                claim))
      return true;
  }
  return false;
}

// What may be taken for granted about a type: an opaque one's bounds, or else the context's.
static Tys assumptions(Solver *s, const Ty *ty) {
  if (ty->kind != TY_OPAQUE)
    return s->context && (ty->contains & HAS_PARAMETER) ? s->context->predicates : (Tys){0};
  Tys bounds = {0};
  VEC_EACH (i, ty->item->predicates)
    VEC_PUSH(s->arena, bounds,
             ty_substitute(s->arena, ty->item->predicates.items[i], ty->arguments));
  return bounds;
}

static bool is_assumed(Solver *s, const Ty *claim) {
  const Ty *self = ty_head(claim->arguments[0]);
  Tys known = assumptions(s, self->kind == TY_OPAQUE ? self : claim);
  VEC_EACH (i, known) {
    if (implies(s, known.items[i], claim)) return true;
  }
  return false;
}

// ---- The traits that are built in

Callable solver_callable(Solver *s, const Ty *ty) {
  if (ty_is_callable_itself(ty))
    return (Callable){solver_normalise(s, ty_signature(s->arena, ty)),
                      ty->kind == TY_CLOSURE ? ty->item->body->closure->trait : TRAIT_FN};
  Callable best = {0};
  Tys known = assumptions(s, ty);
  VEC_EACH (i, known) {
    const Ty *claim = known.items[i];
    BuiltInTrait trait = claim->item->built_in;
    if (is_call_trait(trait) && (ty->kind == TY_OPAQUE || claim->arguments[0] == ty) &&
        (!best.signature || trait < best.trait))
      best = (Callable){claim->arguments[1], trait};
  }
  return best;
}

bool solver_awaits_projection(Solver *s, const Ty *ty) {
  ty = ty_head(ty);
  if (ty->kind == TY_ASSOCIATED) return ty_resolve(s->arena, ty)->contains & HAS_VARIABLE;
  for (uint32_t i = 0; i < ty->count && (ty->contains & HAS_ASSOCIATED); i++)
    if (solver_awaits_projection(s, ty->arguments[i])) return true;
  return false;
}

static Answer is_callable(Solver *s, const Ty *claim) {
  Callable callable = solver_callable(s, ty_head(claim->arguments[0]));
  BuiltInTrait wanted = claim->item->built_in;
  if (callable.signature && solver_awaits_projection(s, callable.signature)) return ANSWER_MAYBE;
  if (!callable.signature || callable.trait > wanted ||
      !unify(s, callable.signature, claim->arguments[1]))
    return ANSWER_NO;
  return callable.trait || wanted == TRAIT_FN_ONCE ? ANSWER_YES : ANSWER_MAYBE;
}

static Answer has_trait(Solver *s, const Ty *ty, Item *trait) {
  return solver_evaluate(s, ty_apply(s->arena, TY_TRAIT, trait, &ty, 1));
}

static Answer is_copy(Solver *s, const Ty *ty, Item *copy) {
  if (ty->kind == TY_CLOSURE) return has_trait(s, ty_captures(ty), copy);
  if (ty->kind == TY_ARRAY) return has_trait(s, ty->arguments[0], copy);
  bool depends_on_parts = ty->kind == TY_TUPLE || (adt_of(ty) && adt_of(ty)->is_copy);
  Answer worst = depends_on_parts || ty_is_copy(ty) ? ANSWER_YES : ANSWER_NO;
  for (uint32_t i = 0; depends_on_parts && i < ty->count; i++) {
    Answer answer =
        ty_is_lifetime(ty->arguments[i]) ? ANSWER_YES : has_trait(s, ty->arguments[i], copy);
    if (answer < worst) worst = answer;
  }
  return worst;
}

static Answer has_built_in(Solver *s, const Ty *claim) {
  const Ty *self = ty_head(claim->arguments[0]);
  if (is_call_trait(claim->item->built_in)) return is_callable(s, claim);
  if (claim->item->built_in == TRAIT_COPY) return is_copy(s, self, claim->item);
  enum { LONGEST_SHORT = 32 };
  if (claim->item->built_in == TRAIT_SHORT_LENGTH)
    return self->index >= 1 && self->index <= LONGEST_SHORT ? ANSWER_YES : ANSWER_NO;
  if (self->kind == TY_CLOSURE)
    return has_trait(s, ty_captures(self), library_item(s->crate, "Clone"));
  return ty_is_callable_itself(self) ? ANSWER_YES : ANSWER_NO;
}

// ---- Impls

static bool might_apply(const Item *impl, const Ty *claim) {
  for (uint32_t i = 0; i < claim->count; i++)
    if (!might_match(impl->trait->arguments[i], claim->arguments[i])) return false;
  return true;
}

static const Ty **match_impl(Solver *s, const Item *impl, const Ty *claim) {
  const Ty **arguments = fresh_arguments(s, impl, true);
  return unify(s, claim, ty_substitute(s->arena, impl->trait, arguments)) ? arguments : NULL;
}

static Answer evaluate_predicates(Solver *s, Instance impl) {
  Answer worst = ANSWER_YES;
  VEC_EACH (i, impl.item->predicates) {
    const Ty *predicate = ty_substitute(s->arena, impl.item->predicates.items[i], impl.arguments);
    Answer answer = solver_evaluate(s, predicate);
    if (answer < worst) worst = answer;
  }
  return worst;
}

static Answer try_impl(Solver *s, Item *impl, const Ty *claim) {
  Tys *equal_regions = s->equal_regions;
  uint32_t mark = s->trail.count;
  s->equal_regions = NULL;
  Instance instance = {impl, match_impl(s, impl, claim)};
  Answer answer = instance.arguments ? evaluate_predicates(s, instance) : ANSWER_NO;
  solver_undo(s, mark);
  s->equal_regions = equal_regions;
  return answer;
}

// Returns the impl that might apply, and in `*certainty` how sure that is; null if several might.
static Item *only_candidate(Solver *s, const Ty *claim, Answer *certainty) {
  const Ty *self = ty_head(claim->arguments[0]);
  if (self->kind == TY_TUPLE) library_provide_tuple(s->crate, self->count);
  Item *found = NULL;
  *certainty = ANSWER_NO;
  VEC_EACH (i, claim->item->impls) {
    Item *impl = claim->item->impls.items[i];
    if (impl->derived_for && impl->derived_for != self->item) continue; // so it is not written out
    if (impl->subject && (!self->item || impl->subject != self->item->name)) continue; // or parsed
    if (!item_signature(s->crate, impl)->trait || impl->trait == ERROR_TY) continue;
    Answer answer = might_apply(impl, claim) ? try_impl(s, impl, claim) : ANSWER_NO;
    if (answer == ANSWER_NO) continue;
    *certainty = found ? ANSWER_MAYBE : answer;
    if (found) return NULL;
    found = impl;
  }
  return found;
}

// The answer where it takes no impl to give it. Returns false if it does.
static bool answer_directly(Solver *s, const Ty *claim, Answer *answer) {
  const Ty *self = ty_head(claim->arguments[0]);
  guard_check_stack(s->arena->guard);
  const Ty *resolved = ty_resolve(s->arena, claim);
  if (resolved->contains & HAS_ERROR)
    *answer = ANSWER_YES;
  else if (ty_is_unknown(self) && !name_is(claim->item->name, "Is")) // which only equates two types
    *answer = ANSWER_MAYBE;
  else if (claim->item->family)
    *answer = in_family(self, claim->item->family);
  else if (claim->item->built_in)
    *answer = has_built_in(s, claim);
  else
    *answer = is_assumed(s, resolved) ? ANSWER_YES : ANSWER_NO;
  return *answer != ANSWER_NO || claim->item->family;
}

Answer solver_evaluate(Solver *s, const Ty *claim) {
  uint32_t mark = s->trail.count;
  claim = solver_normalise(s, claim);
  Answer answer;
  if (!answer_directly(s, claim, &answer)) only_candidate(s, claim, &answer);
  solver_undo(s, mark);
  return answer;
}

Selection solver_select(Solver *s, const Ty *claim) {
  Answer answer;
  Item *impl = answer_directly(s, claim, &answer) ? NULL : only_candidate(s, claim, &answer);
  if (!impl) return (Selection){.answer = answer};
  return (Selection){ANSWER_YES, {impl, match_impl(s, impl, claim)}};
}

// ---- Associated types

const Ty *trait_of_member(Arena *arena, const Item *member, const Ty *const *arguments) {
  return ty_apply(arena, TY_TRAIT, member->parent, arguments, member->parent->generics.count);
}

const Ty *solver_project(Solver *s, const Ty *associated, Selection selection) {
  if (!selection.impl.item)
    return ty_resolve(s->arena, associated)->contains & HAS_ERROR ? ERROR_TY : associated;
  Item *definition = item_member(selection.impl.item, associated->item->name);
  return ty_substitute(s->arena, item_signature(s->crate, definition)->type,
                       selection.impl.arguments);
}

static const Ty *normalise_part(const Ty *part, void *solver) {
  Solver *s = solver;
  if (part->kind == TY_OPAQUE && s->reveals && part->item->hidden)
    return solver_normalise(s, ty_substitute(s->arena, part->item->hidden, part->arguments));
  if (part->kind != TY_ASSOCIATED) return part;
  item_signature(s->crate, part->item);
  Selection selection = solver_select(s, trait_of_member(s->arena, part->item, part->arguments));
  if (!selection.impl.item) return part;
  return solver_normalise(s, ty_resolve(s->arena, solver_project(s, part, selection)));
}

const Ty *solver_normalise(Solver *s, const Ty *ty) {
  return ty_map(s->arena, ty, HAS_ASSOCIATED | (s->reveals ? HAS_OPAQUE : 0), normalise_part, s);
}

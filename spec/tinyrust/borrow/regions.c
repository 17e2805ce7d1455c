// regions.c: the constraints between regions. `'a: 'b` ("a outlives b") arises wherever a
// reference with region 'a flows to a place whose type has 'b there.

#include "spec/tinyrust/borrow/graph.h"

#include <assert.h>

uint32_t new_region(Graph *g, Slot *owner) {
  VEC_PUSH(g->arena, g->regions,
           (Region){.owner = owner, .depth = owner ? owner->depth : UINT32_MAX});
  return g->regions.count - 1;
}

typedef struct {
  Graph *g;
  Slot *owner;
} Renaming;

static const Ty *renew(const Ty *part, void *context) {
  const Renaming *r = context;
  return ty_is_lifetime(part) ? ty_region(r->g->arena, new_region(r->g, r->owner)) : part;
}

const Ty *with_new_regions(Graph *g, const Ty *type, Slot *owner) {
  return ty_map(g->arena, type, HAS_LIFETIME, renew, &(Renaming){g, owner});
}

static const Ty *make_universal(const Ty *part, void *arena) {
  return ty_is_lifetime(part) && part->kind == TY_PARAMETER ? ty_region(arena, part->index + 1)
                                                            : part;
}

const Ty *with_universal_regions(Graph *g, const Ty *type) {
  return ty_map(g->arena, solver_normalise(&g->solver, type), HAS_LIFETIME, make_universal,
                g->arena);
}

void add_outlives(Graph *g, uint32_t longer, uint32_t shorter, Reason reason) {
  if (longer == shorter || longer == REGION_STATIC || longer == REGION_ERASED ||
      shorter == REGION_ERASED)
    return;
  Region *from = &g->regions.items[longer];
  Region *to = &g->regions.items[shorter];
  Constraint *constraint = NEW(g->arena, Constraint);
  *constraint = (Constraint){longer, shorter, reason, .next_longer = to->first_longer};
  *(from->last_shorter ? &from->last_shorter->next_shorter : &from->first_shorter) = constraint;
  from->last_shorter = to->first_longer = constraint;
}

// A lifetime may shrink as a value flows, except behind `&mut`: what is written through the new
// reference is read through the old one, so there it must stay the same.
static void relate(Graph *g, const Ty *from, const Ty *to, bool is_invariant, Reason reason) {
  if (!(from->contains & to->contains & HAS_LIFETIME) || from->kind != to->kind) return;
  if (from->kind == TY_REGION) {
    add_outlives(g, from->index, to->index, reason);
    if (is_invariant) add_outlives(g, to->index, from->index, reason);
  }
  for (uint32_t i = 0; i < from->count; i++)
    relate(g, from->arguments[i], to->arguments[i], is_invariant || (from->is_mutable && i == 1),
           reason);
}

void add_flow(Graph *g, const Ty *from, const Ty *to, Reason reason) {
  relate(g, from, to, false, reason);
}

// A shared reference can be copied out, so what leads to *it* does not matter.
void add_reborrow(Graph *g, const Place *place, uint32_t region, Span span) {
  for (; (place = place_last_deref(place, 0, false)); place = place->parent) {
    const Ty *reference = place->parent->type;
    add_outlives(g, reference->arguments[0]->index, region, (Reason){BECAUSE_NOTHING, span});
    if (!reference->is_mutable) return;
  }
}

// In `&'a T`, all of T's regions outlive 'a. A callee takes that for granted.
static void add_well_formed(Graph *g, const Ty *type, const Ty *behind, Reason reason) {
  if (type->kind == TY_REGION && behind) add_outlives(g, type->index, behind->index, reason);
  for (uint32_t i = 0; i < type->count; i++)
    add_well_formed(g, type->arguments[i],
                    type->kind == TY_REFERENCE && i == 1 ? type->arguments[0] : behind, reason);
}

static const Ty *fill_elided(const Ty *part, void *g) {
  bool is_elided = part->kind == TY_REGION && part->index == REGION_ERASED;
  return is_elided ? with_new_regions(g, part, NULL) : part;
}

void add_annotation(Graph *g, const Ty *type, const Ty *written, Span span, bool is_exact) {
  written = ty_map(g->arena, with_universal_regions(g, written), HAS_LIFETIME, fill_elided, g);
  relate(g, type, written, is_exact, (Reason){BECAUSE_ANNOTATED, span});
  add_well_formed(g, written, NULL, (Reason){BECAUSE_ANNOTATED, span});
}

// An impl such as `impl<T> From<T> for T` holds only if the regions in its two T's are the same.
static void add_claim(Graph *g, const Ty *claim) {
  if (!(claim->contains & HAS_LIFETIME)) return;
  Instance impl = solver_select(&g->solver, solver_normalise(&g->solver, claim)).impl;
  if (!impl.item) return;
  VEC_EACH (i, impl.item->predicates) {
    add_claim(g, ty_resolve(g->arena, ty_substitute(g->arena, impl.item->predicates.items[i],
                                                    impl.arguments)));
  }
}

static void add_predicates(Graph *g, const Item *callee, const Ty *const *arguments,
                           Reason reason) {
  Tys pairs = {0};
  g->solver.equal_regions = &pairs;
  VEC_EACH (i, callee->predicates)
    add_claim(g, ty_substitute(g->arena, callee->predicates.items[i], arguments));
  g->solver.equal_regions = NULL;
  for (uint32_t i = 0; i < pairs.count; i += 2)
    relate(g, pairs.items[i], pairs.items[i + 1], true, reason);
}

const Ty *const *add_call(Graph *g, const Node *call, const Ty *result) {
  const Instance *instance = call->note;
  const Item *callee = instance->item;
  Reason reason = {BECAUSE_NOTHING, call->span};
  const Ty **arguments = NEW_ARRAY(g->arena, const Ty *, callee->generics.count);
  VEC_EACH (i, callee->generics) arguments[i] = with_new_regions(g, instance->arguments[i], NULL);
  VEC_EACH (i, callee->outlives) {
    Outlives bound = callee->outlives.items[i];
    add_outlives(g, ty_substitute(g->arena, bound.longer, arguments)->index,
                 ty_substitute(g->arena, bound.shorter, arguments)->index, reason);
  }
  if (result) {
    const Ty *returned =
        solver_normalise(&g->solver, ty_substitute(g->arena, callee->type, arguments));
    add_predicates(g, callee, arguments, reason);
    add_well_formed(g, returned, NULL, reason);
    add_flow(g, returned, result, reason);
  }
  const Ty **parameters = NEW_ARRAY(g->arena, const Ty *, call->count);
  VEC_EACH (i, callee->parameters) {
    parameters[i] = solver_normalise(
        &g->solver, ty_substitute(g->arena, callee->parameters.items[i], arguments));
    add_well_formed(g, parameters[i], NULL, reason);
  }
  return parameters;
}

static void search_regions(Graph *g, uint32_t region, bool stops_at_junctions) {
  uint32_t stamp = ++g->stamp;
  g->reached.count = 0;
  VEC_PUSH(g->arena, g->reached, region);
  g->regions.items[region].stamp = stamp;
  g->regions.items[region].reached_by = NULL;
  VEC_EACH (i, g->reached) {
    const Region *longer = &g->regions.items[g->reached.items[i]];
    if (stops_at_junctions && is_junction(longer)) continue;
    for (const Constraint *c = longer->first_shorter; c; c = c->next_shorter) {
      Region *shorter = &g->regions.items[c->shorter];
      if (shorter->stamp == stamp) continue;
      shorter->stamp = stamp;
      shorter->reached_by = c;
      VEC_PUSH(g->arena, g->reached, c->shorter);
    }
  }
}

void regions_outlived(Graph *g, uint32_t region) {
  search_regions(g, region, false);
}

void regions_outlived_up_to_junctions(Graph *g, uint32_t region) {
  search_regions(g, region, true);
}

bool was_reached(const Graph *g, uint32_t region) {
  return g->regions.items[region].stamp == g->stamp;
}

// What holds for a region holds for all that outlive it.
void measure_regions(Graph *g) {
  start_search(g);
  for (uint32_t region = g->regions.count; region-- > 0;) {
    g->regions.items[region].escapes = region < g->universal_count;
    VEC_PUSH(g->arena, g->pending, region);
  }
  while (g->pending.count) {
    const Region *shorter = &g->regions.items[VEC_POP(g->pending)];
    for (const Constraint *c = shorter->first_longer; c; c = c->next_longer) {
      Region *longer = &g->regions.items[c->longer];
      if (longer->escapes || (!shorter->escapes && longer->depth <= shorter->depth)) continue;
      longer->escapes = shorter->escapes;
      longer->depth = shorter->depth;
      VEC_PUSH(g->arena, g->pending, c->longer);
    }
  }
}

static int how_telling(Reason reason) {
  return reason.because == BECAUSE_RETURNED ? 2 : reason.because != BECAUSE_NOTHING;
}

// Of equally telling reasons, the one nearest to the region reached.
Reason blame(const Graph *g, uint32_t region) {
  const Constraint *best = g->regions.items[region].reached_by;
  assert(best); // the search came here by some constraint
  for (const Constraint *c = best; c; c = g->regions.items[c->longer].reached_by)
    if (how_telling(c->reason) > how_telling(best->reason)) best = c;
  return best->reason;
}

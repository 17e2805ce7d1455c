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
// reference is read through the old one, so there it must stay the same. So it must in a type that
// does not show what it does with it.
static void relate(Graph *g, const Ty *from, const Ty *to, bool is_invariant, Reason reason) {
  if (!(from->contains & to->contains & HAS_LIFETIME) || from->kind != to->kind) return;
  if (from->kind == TY_SIGNATURE) {
    add_signature_flow(g, from, to, false, reason);
    if (is_invariant) add_signature_flow(g, to, from, false, reason);
    return;
  }
  if (from->kind == TY_REGION) {
    add_outlives(g, from->index, to->index, reason);
    if (is_invariant) add_outlives(g, to->index, from->index, reason);
  }
  is_invariant |= from->kind == TY_CLOSURE || from->kind == TY_FUNCTION || from->kind == TY_OPAQUE;
  const uint8_t *uses = from->kind == TY_ADT
                            ? adt_facts(from->item->adt ? from->item : from->item->parent)->uses
                            : NULL;
  for (uint32_t i = 0; i < from->count; i++) {
    bool is_reversed = uses && (uses[i] & IS_CONTRAVARIANT);
    bool is_fixed = is_reversed ? uses[i] & IS_COVARIANT : from->is_mutable && i == 1;
    relate(g, (is_reversed ? to : from)->arguments[i], (is_reversed ? from : to)->arguments[i],
           is_invariant || is_fixed, reason);
  }
}

void add_flow(Graph *g, const Ty *from, const Ty *to, Reason reason) {
  relate(g, from, to, false, reason);
}

void add_equal(Graph *g, const Ty *a, const Ty *b, Reason reason) {
  relate(g, a, b, true, reason);
}

// A shared reference can be copied out, so what leads to *it* does not matter.
void add_reborrow(Graph *g, const Place *place, uint32_t region, Span span) {
  for (; (place = place_last_deref(place, 0, false)); place = place->parent) {
    const Ty *reference = place->parent->type;
    add_outlives(g, reference->arguments[0]->index, region, (Reason){BECAUSE_NOTHING, span});
    if (!reference->is_mutable) return;
  }
}

// A closure holds only its captures, and an opaque type with a bound lasts as long as that.
static void add_components(Graph *g, const Ty *type, uint32_t region, Reason reason,
                           bool tests_parameters) {
  if (type->kind == TY_REGION) add_outlives(g, type->index, region, reason);
  if (type->kind == TY_PARAMETER && tests_parameters)
    VEC_PUSH(g->arena, g->type_tests, (TypeTest){type, region, reason.span});
  if (type->kind == TY_OPAQUE && type->item->outlives.count) {
    const Ty *bound =
        ty_substitute(g->arena, type->item->outlives.items[0].shorter, type->arguments);
    add_outlives(g, bound->index, region, reason);
    return;
  }
  for (uint32_t i = 0; i < type->count; i++)
    if (type->kind != TY_CLOSURE || i != type->count - 2)
      add_components(g, type->arguments[i], region, reason, tests_parameters);
}

void add_type_outlives(Graph *g, const Ty *type, uint32_t region, Reason reason) {
  add_components(g, type, region, reason, true);
}

void add_well_formed(Graph *g, const Ty *type, Reason reason) {
  if (!(type->contains & HAS_LIFETIME) || ty_is_callable_itself(type)) return;
  if (type->kind == TY_REFERENCE && type->arguments[0]->kind == TY_REGION)
    add_components(g, ty_referent(type), type->arguments[0]->index, reason, false);
  for (uint32_t i = 0; i < type->count; i++) add_well_formed(g, type->arguments[i], reason);
}

// ---- Signatures

typedef struct {
  Graph *g;
  Tys regions; // by the index of the TY_BOUND; null until it is met
} Opening;

static const Ty *open_bound(const Ty *part, void *context) {
  Opening *o = context;
  if (part->kind != TY_BOUND) return part;
  while (o->regions.count <= part->index) VEC_PUSH(o->g->arena, o->regions, NULL);
  const Ty **region = &o->regions.items[part->index];
  if (!*region) *region = ty_region(o->g->arena, new_region(o->g, NULL));
  return *region;
}

const Ty *open_signature(Graph *g, const Ty *signature) {
  return ty_open(g->arena, signature, open_bound, &(Opening){.g = g});
}

// The regions from `first` to `end` stand for whatever lifetimes a caller may choose. So none can
// be made to outlive another, or an older region; and an older one outlives them only if it is
// 'static.
static bool holds_for_any(Graph *g, uint32_t first, uint32_t end, Reason reason) {
  for (uint32_t chosen = first; chosen < end; chosen++) {
    regions_outlived(g, chosen);
    for (uint32_t i = 1; i < g->reached.count; i++)
      if (g->reached.items[i] < end) return false;
  }
  for (uint32_t region = first; region < g->regions.count; region++) {
    regions_outlived(g, region);
    bool outlives_chosen = false;
    for (uint32_t chosen = first; chosen < end; chosen++) outlives_chosen |= was_reached(g, chosen);
    for (const Constraint *c = g->regions.items[region].first_longer; c && outlives_chosen;
         c = c->next_longer)
      if (c->longer < first) add_outlives(g, c->longer, REGION_STATIC, reason);
  }
  return true;
}

void add_signature_flow(Graph *g, const Ty *from, const Ty *to, bool is_trait, Reason reason) {
  uint32_t first = g->regions.count;
  to = open_signature(g, to);
  uint32_t end = g->regions.count;
  from = open_signature(g, from);
  for (uint32_t i = 0; i + 1 < from->count; i++)
    relate(g, to->arguments[i], from->arguments[i], is_trait, reason);
  relate(g, ty_result(from), ty_result(to), is_trait, reason);
  if (holds_for_any(g, first, end, reason)) return;
  Diagnostic *error = BORROW_ERROR(g, is_trait ? NULL : "E0308", reason.span,
                                   "this function's lifetimes are not general enough");
  add_label(error, reason.span,
            "it must take references of any lifetime, as the expected `%s` does",
            ty_text(g->arena, to));
  add_help(error, "if it is a closure, write the `&` in the types of its parameters");
}

// ---- Annotations

static const Ty *fill_elided(const Ty *part, void *g) {
  bool is_elided = part->kind == TY_REGION && part->index == REGION_ERASED;
  return is_elided ? with_new_regions(g, part, NULL) : part;
}

void add_annotation(Graph *g, const Ty *type, const Ty *written, Span span, bool is_exact) {
  written = ty_map(g->arena, with_universal_regions(g, written), HAS_LIFETIME, fill_elided, g);
  relate(g, type, written, is_exact, (Reason){BECAUSE_ANNOTATED, span});
  add_well_formed(g, written, (Reason){BECAUSE_ANNOTATED, span});
}

// ---- Searches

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
  if (reason.because <= BECAUSE_HIDDEN) return (int)reason.because;
  return reason.because == BECAUSE_RETURNED ? 3 : 2;
}

// Of equally telling reasons, the one nearest to the region reached.
Reason blame(const Graph *g, uint32_t region) {
  const Constraint *best = g->regions.items[region].reached_by;
  assert(best); // the search came here by some constraint
  for (const Constraint *c = best; c; c = g->regions.items[c->longer].reached_by)
    if (how_telling(c->reason) > how_telling(best->reason)) best = c;
  return best->reason;
}

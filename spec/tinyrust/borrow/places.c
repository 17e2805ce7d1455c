// places.c: paths such as `(*r).0`.

#include "spec/tinyrust/borrow/graph.h"

static Place *child_of(Graph *g, Place *parent, bool is_deref, uint32_t field) {
  Place *child = parent->first_child;
  while (child && child->field != field) child = child->next_sibling;
  if (child) return child;
  child = NEW(g->arena, Place);
  *child = (Place){.slot = parent->slot,
                   .parent = parent,
                   .next_sibling = parent->first_child,
                   .length = parent->length + 1,
                   .field = field,
                   .is_deref = is_deref,
                   .type = is_deref ? ty_referent(parent->type)
                                    : ty_field(g->arena, parent->type, field)};
  return parent->first_child = child;
}

Place *place_field(Graph *g, Place *parent, uint32_t field) {
  return child_of(g, parent, false, field);
}

Place *place_deref(Graph *g, Place *parent) {
  return child_of(g, parent, true, 0);
}

bool place_is_prefix(const Place *prefix, const Place *place) {
  while (place->length > prefix->length) place = place->parent;
  return place == prefix;
}

const Place *place_last_deref(const Place *place, uint32_t from_length, bool only_shared) {
  for (; place->length > from_length; place = place->parent)
    if (place->is_deref && !(only_shared && place->parent->type->is_mutable)) return place;
  return NULL;
}

// Before a field, Rust dereferences by itself, so `(*r).0` is written `r.0`.
static const char *path_text(const Graph *g, const Place *place, bool is_before_field) {
  if (!place->parent) return place->slot->local->name;
  const Ty *whole = place->parent->type;
  const char *inner = path_text(g, place->parent, is_before_field || !place->is_deref);
  if (place->is_deref) return is_before_field ? inner : arena_format(g->arena, "*%s", inner);
  if (whole->kind == TY_TUPLE) return arena_format(g->arena, "%s.%u", inner, place->field);
  return arena_format(g->arena, "%s.%s", inner, whole->item->members.items[place->field]->name);
}

const char *place_text(const Graph *g, const Place *place) {
  const Local *local = place->slot->local;
  if (!local || !local->name)
    return place_last_deref(place, 0, false) ? "this value" : "a temporary value";
  return arena_format(g->arena, "`%s`", path_text(g, place, false));
}

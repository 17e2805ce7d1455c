// places.c: paths such as `(*r).0`.

#include "spec/tinyrust/borrow/graph.h"

// A closure's own first parameter holds its captures, or references to them.
static const Capture *capture_at(const Graph *g, const Place *place) {
  const Place *field = place->is_deref ? place->parent : place;
  if (!field->parent || field->is_deref || field->parent->type->kind != TY_CLOSURE) return NULL;
  const Capture *capture = &g->body->closure->captures.items[field->field];
  return (capture->mode == BY_VALUE) == (field == place) ? capture : NULL;
}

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
  child->capture = capture_at(g, child);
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

// Whether two elements, or stretches of them, that patterns name may be the same. See FIELD_REST.
static bool may_overlap(const Ty *whole, uint32_t a, uint32_t b) {
  if (a == b || a == ANY_ELEMENT || b == ANY_ELEMENT) return true;
  if (a > b) return may_overlap(whole, b, a);
  if (b < FIELD_REST || a >= FIELD_FROM_END)
    return b >= FIELD_FROM_END && field_low(a) == field_low(b);
  if (b >= FIELD_FROM_END)
    return a < FIELD_REST ? a >= field_high(b) - field_low(b) : field_low(b) > field_low(a);
  if (a >= FIELD_REST) return true;
  return a >= field_high(b) &&
         (whole->kind == TY_SLICE || a < whole->arguments[1]->index - field_low(b));
}

bool place_may_be_prefix(const Place *prefix, const Place *place) {
  while (place->length > prefix->length) place = place->parent;
  if (place->length < prefix->length) return false;
  for (; place != prefix; place = place->parent, prefix = prefix->parent)
    if (!place->parent || !may_overlap(place->parent->type, place->field, prefix->field))
      return false;
  return true;
}

bool place_is_own(const Place *place) {
  while (place->parent && !place->is_deref && place->field != ANY_ELEMENT &&
         !ty_has_destructor(place->parent->type))
    place = place->parent;
  return !place->parent;
}

bool destructor_reaches(const Place *whole, const Place *place) {
  if (!place_is_prefix(whole, place) || place_last_deref(place, whole->length, true)) return false;
  bool reaches = false;
  for (; place != whole; place = place->parent)
    reaches = ty_has_destructor(place->parent->type) || (reaches && !place->is_deref);
  return reaches;
}

const Place *place_capture(const Place *place) {
  while (place && !place->capture) place = place->parent;
  return place;
}

bool place_has_name(const Place *place) {
  return (place->slot->local && place->slot->local->name) || place_capture(place);
}

const Place *place_last_deref(const Place *place, uint32_t from_length, bool only_shared) {
  for (; place->length > from_length; place = place->parent)
    if (place->is_deref && !(only_shared && place->parent->type->is_mutable)) return place;
  return NULL;
}

// Before a field, Rust dereferences by itself, so `(*r).0` is written `r.0`.
static const char *path_text(const Graph *g, const Place *place, bool is_before_field) {
  if (place->capture) {
    const char *text = capture_text(g->arena, place->capture->place);
    return is_before_field ? text + strspn(text, "*") : text;
  }
  if (place->slot->lent_static && place->length <= 1) return place->slot->lent_static->name;
  if (!place->parent) return place->slot->local->name;
  const Ty *whole = place->parent->type;
  const Local *local = place->parent->parent ? NULL : place->slot->local;
  bool is_deref = place->is_deref || ty_is_special(whole, SPECIAL_BOX);
  const char *inner = path_text(g, place->parent, is_before_field || !is_deref);
  if (ty_is_enum(whole) || (local && local->is_for_guard)) return inner;
  if (is_deref) return is_before_field ? inner : arena_format(g->arena, "*%s", inner);
  if (ty_has_elements(whole)) return arena_format(g->arena, "%s[_]", inner);
  if (whole->kind == TY_TUPLE) return arena_format(g->arena, "%s.%u", inner, place->field);
  return arena_format(g->arena, "%s.%s", inner, whole->item->members.items[place->field]->name);
}

const char *place_text(const Graph *g, const Place *place) {
  if (!place_has_name(place) && !place->slot->lent_static)
    return place_last_deref(place, 0, false) ? "this value" : "a temporary value";
  return arena_format(g->arena, "`%s`", path_text(g, place, false));
}

// arrays.c: elements, and the operations that go over a whole array.

#include "spec/tinyrust/lower/lowerer.h"

#include "spec/tinyrust/library/library.h"

Node *size_constant(Builder *b, uint32_t value) {
  return build_integer(b, TYPE_USIZE, value);
}

// What a lowered place is a part of, or is reached through; null at the start of its path.
static Node *base_of(const Node *place) {
  if (place->kind == NODE_FIELD || place->kind == NODE_INDEX) return place->child[0];
  bool is_read = place->kind == NODE_DEREF && place->child[0]->kind == NODE_COPY;
  return is_read ? place->child[0]->child[0] : NULL;
}

bool has_index(const Node *place) {
  while (place && place->kind != NODE_INDEX) place = base_of(place);
  return place != NULL;
}

static bool is_fixed(const Node *value) {
  const Node *place = value->kind == NODE_COPY ? value->child[0] : NULL;
  return place ? place->kind == NODE_VARIABLE && !place->as.variable->name
               : value->kind == NODE_CONSTANT;
}

static void fix_indices(Builder *b, Nodes *steps, Node *place) {
  guard_check_stack(b->program->arena->guard);
  if (base_of(place)) fix_indices(b, steps, base_of(place));
  if (place->kind == NODE_INDEX && !is_fixed(place->child[1]))
    place->child[1] = fix_value(b, steps, place->child[1]);
}

// Whether an elaborated place lies behind a reference that an expression gives, as `f()[0]` does.
static bool is_lent(const Node *place) {
  while (place->kind == NODE_FIELD || place->kind == NODE_INDEX || place->kind == NODE_DEREF)
    place = place->child[0];
  return !is_elaborated_place(place);
}

static Node *fix_address(Builder *b, Nodes *steps, Node *place) {
  return build_deref(b, fix_value(b, steps, build_borrow(b, place, false)));
}

// Rust evaluates and checks an earlier index before it evaluates a later one. But it follows the
// path from a variable only when it has them all, and by then a Box on the way may be another.
Node *lower_index(Lowerer *l, const Node *index, Nodes *steps) {
  Builder *b = &l->b;
  Node *array = lower_place(l, index->child[0], steps);
  Node *position = lower_value(l, index->child[1]);
  bool is_slice = ty_of(index->child[0])->kind == TY_SLICE;
  if (position->effects && !is_simple_place(array, true) && is_lent(index)) {
    array = fix_address(b, steps, array);
  } else if (position->effects && has_index(array)) {
    fix_indices(b, steps, array);
    add_step(b, steps, build_borrow(b, array, false));
  }
  if (position->effects) position = fix_value(b, steps, position);
  if (is_slice && !is_simple_place(array, false)) array = fix_address(b, steps, array);
  Node *element = is_slice ? slice_element(b, array, position) : build_index(b, array, position);
  element->span = index->span;
  return element;
}

// Sets each element to `value`, evaluated each time.
static void fill(Builder *b, Nodes *steps, Node *array, Node *counter, Node *value) {
  add_step(
      b, steps,
      build_counting_loop(b, counter, size_constant(b, array->type->count),
                          build_assign(b, build_index(b, array, build_copy(b, counter)), value)));
}

Node *lower_repeat(Lowerer *l, const Node *repeat) {
  Builder *b = &l->b;
  const Type *type = type_of(l, repeat);
  Node *value = lower_value(l, repeat->child[0]);
  if (type->count == 1) return build_aggregate(b, type, &value, 1);
  Nodes steps = {0};
  if (value->kind != NODE_CONSTANT && (repeat->child[0]->kind != S_ITEM || !type->count)) {
    Node *place = set_aside(b, &steps, value);
    value = take(l, place);
    add_drop(l, place, concrete(l, ty_of(repeat->child[0])), &steps); // there are no elements
  }
  if (!type->count) return after_steps(b, &steps, build_aggregate(b, type, NULL, 0));
  Node *array = set_aside_room(b, &steps, type);
  fill(b, &steps, array, set_aside(b, &steps, size_constant(b, 0)), value);
  return after_steps(b, &steps, take(l, array));
}

static Node *clone_of(Lowerer *l, const Ty *type, Node *place) {
  Instance clone = {library_member(l->all->crate, "Clone", "clone"),
                    (const Ty *[]){type, ERASED_REGION}};
  return lower_call(l, clone, place->type, (Node *[]){build_borrow(&l->b, place, false)});
}

Node *lower_clone(Lowerer *l, const Ty *type, Node *pointer) {
  Builder *b = &l->b;
  if (ty_is_copy(type)) return build_copy(b, build_deref(b, pointer));
  Nodes steps = {0};
  Node *whole = build_deref(b, fix_value(b, &steps, pointer));
  if (type->kind == TY_ARRAY) {
    Node *array = set_aside_room(b, &steps, whole->type);
    Node *counter = set_aside(b, &steps, size_constant(b, 0));
    fill(b, &steps, array, counter,
         clone_of(l, type->arguments[0], build_index(b, whole, build_copy(b, counter))));
    return after_steps(b, &steps, take(l, array));
  }
  Node **parts = NEW_ARRAY(l->arena, Node *, whole->type->count);
  for (uint32_t i = 0; i < whole->type->count; i++)
    parts[i] = clone_of(l, ty_field(l->arena, type, i), build_field(b, whole, i));
  return after_steps(b, &steps, build_aggregate(b, whole->type, parts, whole->type->count));
}

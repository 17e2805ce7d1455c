// arrays.c: elements, and the operations that go over a whole array.

#include "spec/tinyrust/lower/lowerer.h"

#include "spec/tinyrust/library/library.h"

Node *size_constant(Builder *b, uint32_t value) {
  return build_integer(b, TYPE_USIZE, value);
}

bool has_index(const Node *place) {
  while (place->kind == NODE_FIELD) place = place->child[0];
  return place->kind == NODE_INDEX;
}

// Rust follows the references on the way to an array only after it has the index. But it checks an
// earlier index before it evaluates a later one.
Node *lower_index(Lowerer *l, const Node *index, Nodes *steps) {
  Builder *b = &l->b;
  Node *array = lower_place(l, index->child[0], steps);
  Node *position = lower_value(l, index->child[1]);
  bool is_slice = ty_of(index->child[0])->kind == TY_SLICE;
  if ((position->effects && (has_index(array) || array->effects)) ||
      (is_slice && !is_simple_place(array, false)))
    array = build_deref(b, fix_value(b, steps, build_borrow(b, array, false)));
  if (position->effects) position = fix_value(b, steps, position);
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

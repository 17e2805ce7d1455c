// arrays.c: elements, and the operations that go over a whole array.

#include "spec/tinyrust/lower/lowerer.h"

#include "spec/tinyrust/library/library.h"

static Node *size_constant(Builder *b, uint32_t value) {
  return build_constant(b, type_basic(b->program->types, TYPE_USIZE), (Scalar){.bits = value});
}

Node *part_of(Builder *b, Node *place, uint32_t index) {
  return place->type->kind == TYPE_ARRAY ? build_index(b, place, size_constant(b, index))
                                         : build_field(b, place, index);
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
  if (position->effects) {
    if (has_index(array) || array->effects) array = fix_place(b, steps, array);
    position = build_copy(b, set_aside(b, steps, position));
  }
  Node *element = build_index(b, array, position);
  element->span = index->span;
  return element;
}

// A loop that counts through an array and sets each element to `value`, evaluated each time.
static void fill(Builder *b, Nodes *steps, Node *array, Node *counter, Node *value) {
  const Type *unit = type_basic(b->program->types, TYPE_UNIT);
  Node *index = build_copy(b, counter);
  Node *round[] = {build_assign(b, build_index(b, array, index), value),
                   build_assign(b, counter, build_binary(b, OP_ADD, index, size_constant(b, 1)))};
  uint32_t end = b->function->label_count++;
  Node *test = build_binary(b, OP_LESS, index, size_constant(b, array->type->count));
  Node *body = build_if(b, unit, test, build_block(b, unit, round, COUNT_OF(round)),
                        build_break(b, end, NULL));
  add_step(b, steps, build_label(b, unit, end, build_loop(b, body)));
}

static Node *declare(Builder *b, Nodes *steps, const Type *type) {
  Variable *variable = build_temporary(b, type);
  add_step(b, steps, build_let(b, variable, NULL));
  return build_variable(b, variable);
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
    if (needs_drop(place)) add_step(b, &steps, build_drop(b, place)); // there are no elements
  }
  if (!type->count) return after_steps(b, &steps, build_aggregate(b, type, NULL, 0));
  Node *array = declare(b, &steps, type);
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
  if (!pointer->type->element->owns_heap) return build_copy(b, build_deref(b, pointer));
  Nodes steps = {0};
  Node *whole = build_deref(b, build_copy(b, set_aside(b, &steps, pointer)));
  if (type->kind == TY_ARRAY) {
    Node *array = declare(b, &steps, whole->type);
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

// A value like the one at `place`, but with empty strings.
static Node *emptied(Lowerer *l, Node *place) {
  Builder *b = &l->b;
  const Type *type = place->type;
  guard_check_stack(l->arena->guard);
  if (!type->owns_heap) return build_copy(b, place);
  if (type->kind == TYPE_STRING) return build_builtin(b, BUILTIN_string_new, NULL);
  Node **parts = NEW_ARRAY(l->arena, Node *, type->count);
  for (uint32_t i = 0; i < type->count; i++) parts[i] = emptied(l, part_of(b, place, i));
  return build_aggregate(b, type, parts, type->count);
}

Node *lower_vacate(Lowerer *l, Node *pointer) {
  Builder *b = &l->b;
  if (!pointer->type->element->owns_heap) return build_copy(b, build_deref(b, pointer));
  Nodes steps = {0};
  Node *place = build_deref(b, build_copy(b, set_aside(b, &steps, pointer)));
  Node *value = set_aside(b, &steps, build_move(b, place));
  add_step(b, &steps, build_assign(b, place, emptied(l, value)));
  return after_steps(b, &steps, build_move(b, value));
}

// data.c: making structs, enums and boxes, and reaching their parts.

#include "spec/tinyrust/lower/lowerer.h"

static Node *tag_constant(Builder *b, uint32_t tag) {
  return build_integer(b, TYPE_U32, tag);
}

Node *tag_of(Builder *b, Node *place) {
  return build_copy(b, build_field(b, place, 0));
}

Node *has_tag(Builder *b, Node *place, uint32_t tag) {
  return build_binary(b, OP_EQUAL, tag_of(b, place), tag_constant(b, tag));
}

Node *lower_aggregate(Lowerer *l, const Ty *type, uint32_t field, Node **parts, uint32_t count) {
  const Type *core = core_type(l->all, type);
  if (!ty_is_enum(type)) return build_aggregate(&l->b, core, parts, count);
  return build_aggregate(&l->b, core, (Node *[]){tag_constant(&l->b, field), parts[0]},
                         parts[0]->type->count ? 2 : 1);
}

Node *lower_construction(Lowerer *l, Instance constructor, Node **fields) {
  const Item *item = constructor.item;
  const Ty *type = ty_substitute(l->arena, item->type, constructor.arguments);
  if (item->kind == ITEM_STRUCT) return lower_aggregate(l, type, 0, fields, item->members.count);
  Node *variant =
      lower_aggregate(l, ty_field(l->arena, type, item->index), 0, fields, item->members.count);
  return lower_aggregate(l, type, item->index, &variant, 1);
}

// The value comes first: it may leave the function, and then there must be nothing to free.
Node *lower_box(Lowerer *l, const Type *type, Node *value) {
  Builder *b = &l->b;
  Nodes steps = {0};
  if (value->effects) value = take(l, set_aside(b, &steps, value));
  Node *box = set_aside(b, &steps, build_new(b, type->element, NULL));
  add_step(b, &steps,
           build_assign(b, build_field(b, build_deref(b, build_copy(b, box)), 0), value));
  return after_steps(b, &steps, build_copy(b, box));
}

// For `rest @ ..`, by reference.
static Node *rest_of_array(Lowerer *l, Node *array, const Ty *rest, uint32_t start) {
  Builder *b = &l->b;
  const Type *type = core_type(l->all, rest);
  Node *first = type->count ? build_index(b, array, size_constant(b, start)) : array;
  Types *types = b->program->types;
  Node *open = build_cast(b, type_pointer(types, type_array(types, type->element, 0)),
                          build_borrow(b, first, false));
  return build_deref(b, build_cast(b, type_pointer(types, type), open));
}

static Node *part_of_slice(Builder *b, Node *slice, uint32_t field, Nodes *steps) {
  if (field < FIELD_REST) return slice_element(b, slice, size_constant(b, field));
  uint32_t before = field & FIELD_FROM_END ? 0 : field_high(field);
  Node *left = build_binary(b, OP_SUBTRACT, slice_length(b, slice),
                            size_constant(b, before + field_low(field)));
  if (field & FIELD_FROM_END) return slice_element(b, slice, left);
  return set_aside(b, steps, slice_from(b, slice, size_constant(b, before), left));
}

Node *part_of(Lowerer *l, Node *place, const Ty *whole, uint32_t field, Nodes *steps) {
  Builder *b = &l->b;
  if (whole->kind == TY_SLICE) return part_of_slice(b, place, field, steps);
  if (whole->kind == TY_ARRAY)
    return field & FIELD_REST
               ? rest_of_array(l, place, ty_field(l->arena, whole, field), field_high(field))
               : build_index(b, place, size_constant(b, field));
  if (ty_is_special(whole, SPECIAL_BOX)) place = build_deref(b, build_copy(b, place));
  return build_field(b, place, ty_is_enum(whole) ? active_field(field) : field);
}

// The tag counts the variants. Where their values are other numbers, those are looked up.
Node *lower_discriminant(Lowerer *l, const Ty *type, Node *place) {
  Builder *b = &l->b;
  const Type *isize = core_type(l->all, ty_scalar(TYPE_ISIZE));
  const int64_t *values = adt_discriminants(l->all->crate, type->item);
  Nodes table = {0};
  bool is_tag = true;
  VEC_EACH (i, type->item->members) {
    is_tag &= values[i] == i;
    VEC_PUSH(l->arena, table, build_constant(b, isize, (Scalar){.integer = values[i]}));
  }
  if (is_tag) return build_cast(b, isize, tag_of(b, place));
  Nodes steps = {0};
  Node *array = set_aside(b, &steps,
                          build_aggregate(b, type_array(b->program->types, isize, table.count),
                                          table.items, table.count));
  return after_steps(b, &steps, build_copy(b, build_index(b, array, tag_of(b, place))));
}

// slices.c: slices, and the intrinsics that the library builds them and Vec from:
//
//   slice_length, slice_part   of a slice; the part is not checked
//   array_slice, bytes_slice   all of an array or a str, as a slice
//   buffer_none, buffer_new, buffer_free, buffer_slice
//   vec_element                `&vec[index]`, which a call would make slow

#include "spec/tinyrust/lower/lowerer.h"

enum { VEC_BUFFER, VEC_LENGTH }; // as library/vec.rs has them

Node *slice_length(Builder *b, Node *slice) {
  return build_copy(b, build_field(b, slice, SLICE_LENGTH));
}

static Node *slice_start(Builder *b, Node *slice) {
  return build_copy(b, build_field(b, slice, SLICE_START));
}

Node *slice_element(Builder *b, Node *slice, Node *index) {
  return build_open_index(b, build_deref(b, slice_start(b, slice)), index, slice_length(b, slice));
}

static Node *make_slice(Builder *b, const Type *type, Node *pointer, Node *length) {
  Node *parts[] = {build_cast(b, type->fields[SLICE_START].type, pointer), length};
  return build_aggregate(b, type, parts, COUNT_OF(parts));
}

// An empty Vec's slice has no address to count from.
Node *slice_from(Builder *b, Node *slice, Node *start, Node *length) {
  Node *same = slice_start(b, slice);
  Node *beyond = build_binary(b, OP_ADD, slice_length(b, slice), size_constant(b, 1));
  Node *first = build_open_index(b, build_deref(b, slice_start(b, slice)), start, beyond);
  Node *pointer = build_if(b, same->type, build_binary(b, OP_EQUAL, start, size_constant(b, 0)),
                           same, build_cast(b, same->type, build_borrow(b, first, false)));
  return make_slice(b, slice->type, pointer, length);
}

// A place that holds the value, and can be named again and again.
static Node *held(Builder *b, Nodes *steps, Node *value) {
  return value->kind == NODE_COPY && is_simple_place(value->child[0], false)
             ? value->child[0]
             : set_aside(b, steps, value);
}

static Node *vec_element(Builder *b, Node *pointer, Node *index, Nodes *steps) {
  Node *vec = build_deref(b, pointer);
  if (!is_simple_place(vec, index->effects))
    vec = build_deref(b, fix_value(b, steps,
                                   pointer->kind == NODE_BORROW
                                       ? build_borrow(b, vec, pointer->as.is_mutable)
                                       : pointer));
  Node *buffer = build_copy(b, build_field(b, vec, VEC_BUFFER));
  Node *elements = build_cast(
      b, type_pointer(b->program->types, open_array_of(buffer->type->element)->type), buffer);
  Node *element = build_open_index(b, build_deref(b, elements), index,
                                   build_copy(b, build_field(b, vec, VEC_LENGTH)));
  return build_borrow(b, element, pointer->kind == NODE_BORROW && pointer->as.is_mutable);
}

static Node *lower_named(Builder *b, Name name, const Type *result, Node **arguments,
                         Nodes *steps) {
  if (name_is(name, "slice_length")) return slice_length(b, held(b, steps, arguments[0]));
  if (name_is(name, "slice_part")) {
    Node *slice = held(b, steps, arguments[0]);
    return slice_from(b, slice, build_copy(b, held(b, steps, arguments[1])), arguments[2]);
  }
  if (name_is(name, "array_slice"))
    return make_slice(b, result, arguments[0],
                      size_constant(b, arguments[0]->type->element->count));
  if (name_is(name, "bytes_slice")) {
    Node *text = build_copy(b, held(b, steps, arguments[0]));
    return make_slice(b, result, build_builtin(b, BUILTIN_str_bytes, &text),
                      build_builtin(b, BUILTIN_str_length, &text));
  }
  if (name_is(name, "buffer_none")) return build_constant(b, result, (Scalar){0});
  if (name_is(name, "buffer_new")) return build_new(b, result->element, arguments[0]);
  if (name_is(name, "buffer_free")) return free_box(b, build_deref(b, arguments[0]));
  if (name_is(name, "buffer_slice"))
    return make_slice(b, result, build_copy(b, build_deref(b, arguments[0])), arguments[1]);
  return name_is(name, "vec_element") ? vec_element(b, arguments[0], arguments[1], steps) : NULL;
}

Node *lower_slice_intrinsic(Lowerer *l, Name name, const Type *result, Node **arguments) {
  Nodes steps = {0};
  Node *value = lower_named(&l->b, name, result, arguments, &steps);
  return value ? after_steps(&l->b, &steps, value) : NULL;
}

// lowerer.h: what the files that lower TinyRust+ share.
//
// An object is a record: the address of its class's method table, then its attributes, inherited
// ones first. So it can be taken for an object of any ancestor, and so can its table. An array is a
// record of its length and its elements. Both live on the heap, and `nil` is the null pointer.
#pragma once

#include "runtime/ast/steps.h"
#include "spec/tinyrust-plus/classes.h"

enum { FIELD_TABLE = 0, FIRST_ATTRIBUTE = 1, FIELD_LENGTH = 0, FIELD_ELEMENTS = 1 };

typedef struct {
  Builder b;
  const Classes *all;
  const Method *method; // whose body is being lowered
  Map tables;           // by Class: the Variable, if it has any instance method
  Map makers, printers; // by the Class of an array: its routines, once they are needed
} Lowerer;

// lower.c. The type of a variable, which for a class or an array is a pointer.
const Type *plus_core_type(Lowerer *l, const Class *class);
Node *plus_default(Lowerer *l, const Class *class);

// lower_expression.c. The value is converted to the type given.
Node *plus_value(Lowerer *l, const Node *expression, const Class *type);
Node *plus_assignment_to(Lowerer *l, const Node *target, const Node *value);

// lower_arrays.c. `array` and `index` are values that may be evaluated twice.
Node *plus_is_nil(Builder *b, Node *reference);
Node *plus_length(Lowerer *l, Node *array);
Node *plus_element(Lowerer *l, Nodes *steps, Node *array, Node *index);
Node *plus_new_array(Lowerer *l, const Class *type, Node *length);
Node *plus_print_array(Lowerer *l, const Class *type, Node *array);

static inline Node *plus_integer(Builder *b, int64_t value) {
  return build_integer(b, TYPE_I32, value);
}

// Of the object or the array that a reference leads to.
static inline Node *plus_field(Builder *b, Node *reference, uint32_t field) {
  return build_field(b, build_deref(b, reference), field);
}

// Adds a step that ends the run with `failure` if `test` holds.
static inline void plus_fail_if(Builder *b, Nodes *steps, Node *test, Node *failure) {
  add_step(b, steps, build_when(b, test, failure));
}

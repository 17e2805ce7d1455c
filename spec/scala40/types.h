// types.h: Scala40's types, and which converts to which.
#pragma once

#include "runtime/ast/node.h"

// The first four are in the order of conversion: each converts to those after it.
typedef enum {
  SORT_BOOL,
  SORT_CHAR,
  SORT_INT,
  SORT_FLOAT,
  SORT_STRING,
  SORT_NULL,  // of the literal Null
  SORT_VOID,  // a procedure's result
  SORT_ERROR, // has been reported, and so fits everything
  SORT_POINTER,
  SORT_ARRAY,
} Sort;

typedef struct ScalaType {
  Sort sort;
  const struct ScalaType *element; // of a pointer or an array
  uint32_t length;
  uint32_t depth; // of its nesting
} ScalaType;

// Any but a pointer or an array.
const ScalaType *scala_type(Sort sort);

// An error, if the element is one.
const ScalaType *scala_compound(Arena *arena, Sort sort, const ScalaType *element, uint32_t length);

static inline const ScalaType *scala_type_of(const Node *node) {
  return node->source_type;
}

bool scala_same(const ScalaType *a, const ScalaType *b);
bool scala_converts(const ScalaType *from, const ScalaType *to);

// The one of the two that the other converts to, or null.
const ScalaType *scala_join(const ScalaType *a, const ScalaType *b);

const char *scala_type_text(Arena *arena, const ScalaType *type);

// show.h: the machine's values, places and nodes in words, for traces.
#pragma once

#include "backends/smallstep/machine.h"

// All text is allocated in `arena`.
typedef struct {
  const Machine *m;
  Arena *arena;
  size_t longest; // a value's text is cut short after about so many bytes; 0 for never
} View;

static inline const char *borrow_sign(bool is_mutable) {
  return is_mutable ? "&mut " : "&";
}

const char *show_name(View v, const Variable *variable);

// `x` or `pair.1`.
const char *show_place(View v, const Byte *memory, const Type *type);

// The same for the part of a variable at an offset, whether or not the variable still exists.
const char *show_part_of(View v, const Variable *variable, uint32_t offset, const Type *type);

// What a place holds, or `<moved>` and the like.
const char *show_contents(View v, Location place, const Type *type);

const char *show_value(View v, Value value);

// The start of a node's source text, or its kind if the user did not write it.
const char *show_code(View v, const Node *node);

// A node with these texts for its first operands: `3 + []`, `f(1, 2)`.
const char *show_operation(View v, const Node *node, const char *const *operands, uint32_t count);

// steps.h: for lowering an expression that needs some statements first. They are collected in a
// list, `steps`, and then joined with the value that follows them.
#pragma once

#include "runtime/ast/build.h"

void add_step(Builder *b, Nodes *steps, Node *step);

// A block of the steps and the value, or just the value if there are none.
Node *after_steps(Builder *b, Nodes *steps, Node *value);

// A block of the steps, whose value is ().
Node *as_statement(Builder *b, Nodes *steps);

// These make a temporary, and return its place: with that value, or with none yet.
Node *set_aside(Builder *b, Nodes *steps, Node *value);
Node *set_aside_room(Builder *b, Nodes *steps, const Type *type);

// Evaluates a value that owns nothing now, and returns a node that gives it any number of times.
Node *fix_value(Builder *b, Nodes *steps, Node *value);

// Whether finding a place runs no code, so that it can be named twice. With `is_fixed`, also
// whether no code can make it another place.
bool is_simple_place(const Node *place, bool is_fixed);

// The same place, in a form that is simple and that later code cannot change.
Node *fix_place(Builder *b, Nodes *steps, Node *place);

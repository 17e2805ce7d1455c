// macros.h: the macros that TinyRust has. Each expands to plain sugar and S_FORMAT nodes.
#pragma once

#include "runtime/plugin/frontend.h"

bool macro_exists(Str name);

// What an S_MACRO node stands for; an S_ERROR if that has been reported.
Node *macro_expand(Compilation *c, const Node *call);

// ---- For code that the programmer did not write

typedef struct {
  Arena *arena;
  Names *names;
  Span span;
} Maker;

// `name(argument)`, of the library's, whatever the program calls so. It serves as a pattern too.
// The argument may be null.
Node *library_call(Maker m, const char *name, Node *argument);

// The name must hold a blank, so that none of the program's can be the same.
Node *hidden_binding(Maker m, const char *name);
Node *hidden_variable(Maker m, const char *name);

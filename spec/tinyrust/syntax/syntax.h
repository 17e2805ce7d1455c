// syntax.h: from TinyRust text to a tree of sugar nodes.
#pragma once

#include "runtime/plugin/frontend.h"

extern const Grammar RUST_GRAMMAR, SCRIPT_GRAMMAR; // with the same tables

// Parses text of the library's. Each function's body is left as an S_DEFERRED node, so
// that a program pays only for those that it uses (outline.c). A failure is no fault of the user's,
// and ends the compilation.
Node *rust_parse_outline(Compilation *c, Str text);
Node *rust_parse_body(Compilation *c, const Node *deferred);

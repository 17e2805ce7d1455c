// syntax.h: from TinyRust text to a tree of sugar nodes.
#pragma once

#include "runtime/plugin/frontend.h"

extern const Grammar RUST_GRAMMAR, SCRIPT_GRAMMAR; // with the same tables

// Parses text of the library's. So that a program pays only for the functions that it uses, each
// has at first just a name and an S_DEFERRED body; and then a signature, and still such a body
// (outline.c). A failure is no fault of the user's, and ends the compilation.
Node *rust_parse_outline(Compilation *c, Str text);
void rust_parse_signature(Compilation *c, Node *function); // unless it has one
Node *rust_parse_body(Compilation *c, const Node *deferred);

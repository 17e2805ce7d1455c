// syntax.h: from TinyRust text to a tree of sugar nodes.
#pragma once

#include "runtime/plugin/frontend.h"

extern const Grammar RUST_GRAMMAR, SCRIPT_GRAMMAR; // with the same tables

// Parses text of the library's. So that a program pays only for what it uses, functions, constants
// and the impls of traits are at first S_DEFERRED (outline.c). A failure is no fault of the user's,
// and ends the compilation.
Node *rust_parse_outline(Compilation *c, Str text);
Node *rust_parse_library(Compilation *c, Str text); // also defers whole impls of structs and enums
Node *rust_parse_impls(Compilation *c, const Node *deferred); // the outline of those
bool rust_parse_item(Compilation *c, Node *item); // an impl or a constant; false if not deferred
void rust_parse_signature(Compilation *c, Node *function); // unless it has one
Node *rust_parse_body(Compilation *c, const Node *deferred);

// The name of the struct or enum that such impls are for.
Name deferred_impl_subject(Compilation *c, const Node *deferred);

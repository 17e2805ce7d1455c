// syntax.h: from TinyRust text to a tree of sugar nodes.
#pragma once

#include "runtime/plugin/frontend.h"

extern const Grammar RUST_GRAMMAR, SCRIPT_GRAMMAR; // with the same tables

// Runs the lexer over the user's source. It goes on after an error.
Tokens rust_tokenize(Compilation *c);

// Returns the list of the source's items, or a script's one function; or null if the source has
// been reported as wrong or unsupported.
Node *rust_parse(Compilation *c);

// The same for text of the library's, but each function's body is left as an S_DEFERRED node, so
// that a program pays only for those that it uses (outline.c). A failure is no fault of the user's,
// and ends the compilation.
Node *rust_parse_outline(Compilation *c, Str text);
Node *rust_parse_body(Compilation *c, const Node *deferred);

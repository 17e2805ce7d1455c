// syntax.h: from TinyRust text to a tree of sugar nodes.
#pragma once

#include "runtime/plugin/frontend.h"

extern const Grammar RUST_GRAMMAR;

// Runs the lexer over all of `source`. It goes on after an error.
Tokens rust_tokenize(Compilation *c, const Source *source);

// Returns the list of the source's items, or null if it has been reported as wrong or unsupported.
Node *rust_parse(Compilation *c, const Source *source, const Tokens *tokens);

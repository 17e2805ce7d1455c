// elaborate.h: from a type-checked body to a tree in which nothing is left unsaid.
//
// Each use of a place becomes a copy, a move or a borrow. Each temporary becomes a local, declared
// in the block at whose end Rust drops it. Patterns, loops and overloaded operators are spelled
// out. The borrow checker judges this very tree, and lowering then copies it for each instance.
#pragma once

#include "spec/tinyrust/crate.h"

// Sets `body->elaborated`. It reports what is not allowed in a constant.
void elaborate_body(Crate *crate, Body *body);

// Does the same for the closures in a body whose other types are all known, and so completes
// theirs.
void elaborate_closures(Crate *crate, const Body *body);

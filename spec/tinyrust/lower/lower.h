// lower.h: from elaborated bodies to the canonical AST.
//
// Each function is copied once for each set of types that it is used with. On the way, trait calls
// find their impls, intrinsics and format strings become built-ins, and drops are placed.
#pragma once

#include "spec/tinyrust/crate.h"

// Fills the program with all of the user's functions and the parts of the library that they use.
void lower_crate(Crate *crate, Program *program);

// Runs a constant's expression, unless that has been done, and reports if it fails.
void evaluate_constant(Crate *crate, Item *constant);

// dangling.h: the verifier's search for an address that is followed after its record is freed.
//
// Lowering keeps addresses in temporaries of its own, which no borrow checker has seen. This finds
// the plain mistakes with those: the record is freed on every way from the borrow to the use.
#pragma once

#include "runtime/ast/program.h"

// The first such dereference in a well-typed function, or null.
const Node *find_dangling_use(Arena *arena, const Function *function);

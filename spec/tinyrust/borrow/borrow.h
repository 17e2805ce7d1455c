// borrow.h: the borrow checker. It follows rustc's: places, loans and regions on a control-flow
// graph, so that a borrow lasts until the last use of the reference and no longer.
//
//   graph.c       the graph: one point for each thing that the body does to a place
//   regions.c     which region must outlive which, from every flow of a reference
//   calls.c       the same, from signatures, bounds and closures
//   moves.c       nothing is used while it is unset or moved
//   mutability.c  nothing is changed that may not be
//   liveness.c    where each variable still has a use ahead
//   loans.c       nothing is touched while a loan forbids it
//   lifetimes.c   the body keeps the promises of its signature
//   ledger.c      what all that found, line by line; chart.c draws it
//
// A closure is checked first, as a function of its own. What it needs of the regions around it and
// cannot prove, it hands to the body that makes it.
//
// Each search starts at an event and stops where its answer is known, so the cost of a variable or
// a loan is the stretch of code where it matters, not the size of the function.
#pragma once

#include "spec/tinyrust/crate.h"

// Checks an elaborated body and its closures, and sets `body->has_errors` if it finds any.
void check_ownership(Crate *crate, Body *body);

// --emit=borrows
void emit_borrows(Compilation *c, Buffer *out);

// check.h: type inference and checking of one body, as rustc does it: one pass from the top, with
// the expected type flowing down, and the claims about traits settled as the types become known.
//
// Afterwards every expression has a type, each call is an S_INVOKE or an S_APPLY, and every
// borrow and dereference that Rust adds by itself is a node.
#pragma once

#include "spec/tinyrust/crate.h"

// Sets `crate->main`, and checks its signature (entry.c).
void check_main(Crate *crate);

// Checks the user's structs, enums and impls, and the types that are written anywhere (items.c).
void check_item_types(Crate *crate);

// Sets `body->has_errors` if it finds any (bodies.c).
void check_body_types(Crate *crate, Body *body);

// lints.h: what rustc refuses although Rust allows it, unless `#[allow]` says otherwise.
#pragma once

#include "spec/tinyrust/crate.h"

// Reports `arithmetic_overflow` and `unconditional_panic` in a checked body and its closures.
void lint_known_panics(Crate *crate, const Body *body);

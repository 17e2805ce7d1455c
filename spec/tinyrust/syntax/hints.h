// hints.h: advice on syntax errors, most of which are habits from other languages.
#pragma once

#include "runtime/syntax/slips.h"

// The Grammar's `slips` and `hint`.
extern const Slip RUST_SLIPS[];
const char *syntax_hint(Parser *p, const Token *first, const Token *unexpected);

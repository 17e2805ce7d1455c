// symbols.h: --emit=symbols-json. The user's functions and constants, with their Rust types.
#pragma once

#include "spec/tinyrust/crate.h"

void emit_symbols(Compilation *c, Buffer *out);

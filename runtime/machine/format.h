// format.h: writes values as Rust's `{}` and `{:?}` do, in the run's current Format.
#pragma once

#include "runtime/machine/run.h"

bool format_text(Run *run, Str text);
bool format_quoted(Run *run, Str text, char quote);
bool format_integer(Run *run, TypeKind kind, Scalar value);
bool format_float(Run *run, TypeKind kind, double value, bool is_debug);

// `count` times the character `c`.
bool format_repeat(Run *run, uint32_t c, size_t count);

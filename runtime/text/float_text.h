// float_text.h: floating-point numbers in decimal, digit for digit as Rust prints them.
#pragma once

#include "runtime/base/str.h"

typedef enum {
  FLOAT_PLAIN,    // 1500, 0.25
  FLOAT_DEBUG,    // 1500.0, and 1e21 for the very large and the very small
  FLOAT_EXPONENT, // 1.5e3
} FloatStyle;

enum {
  FLOAT_SHORTEST = -1,
  FLOAT_MAX_PRECISION = 65535,
  FLOAT_TEXT_OVERHEAD = 400, // room for all but the digits that `precision` asks for
};

// Writes the magnitude of `value`, without a sign, and returns a view of `storage` or a constant.
// FLOAT_SHORTEST gives the fewest digits that read back as the same f32 or f64.
Str float_text(char *storage, double value, bool is_f32, FloatStyle style, int precision);

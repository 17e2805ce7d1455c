#include "runtime/text/float_text.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { ENOUGH_DIGITS = 17, EXACT_DIGITS = 40 };

// significand × 10^exponent
typedef struct {
  uint64_t significand;
  int exponent;
} Decimal;

static bool reads_back(Decimal decimal, double value, bool is_f32) {
  char text[EXACT_DIGITS];
  snprintf(text, sizeof text, "%" PRIu64 "e%d", decimal.significand, decimal.exponent);
  return is_f32 ? strtof(text, NULL) == value : strtod(text, NULL) == value;
}

// Looks for a decimal of `count` digits that stands for `value`, whose digits are in `exact`. Both
// neighbours are tried: just above a power of two, the farther one may be the only one that does.
static bool round_to(const char *exact, int count, double value, bool is_f32, Decimal *found) {
  Decimal down = {0, (int)strtol(strchr(exact, 'e') + 1, NULL, 10) - count + 1};
  const char *digit = exact;
  for (int i = 0; i < count; i++, digit += digit == exact ? 2 : 1)
    down.significand = down.significand * 10 + (uint64_t)(*digit - '0');
  Decimal up = {down.significand + 1, down.exponent};
  Decimal nearer = *digit >= '5' ? up : down;
  Decimal farther = *digit >= '5' ? down : up;
  *found = reads_back(nearer, value, is_f32) ? nearer : farther;
  return reads_back(*found, value, is_f32);
}

static Decimal shortest(double value, bool is_f32) {
  if (value == 0) return (Decimal){0, 0};
  char exact[EXACT_DIGITS * 2];
  snprintf(exact, sizeof exact, "%.*e", EXACT_DIGITS, value);
  Decimal best;
  int too_few = 0;
  int enough = ENOUGH_DIGITS;
  while (enough - too_few > 1) {
    int middle = (too_few + enough) / 2;
    if (round_to(exact, middle, value, is_f32, &best))
      enough = middle;
    else
      too_few = middle;
  }
  round_to(exact, enough, value, is_f32, &best);
  for (; best.significand % 10 == 0; best.significand /= 10) best.exponent++;
  return best;
}

static int shortest_text(char *out, double value, bool is_f32, FloatStyle style) {
  const size_t room = FLOAT_TEXT_OVERHEAD;
  Decimal decimal = shortest(value, is_f32);
  char digits[EXACT_DIGITS];
  int count = snprintf(digits, sizeof digits, "%" PRIu64, decimal.significand);
  int whole = count + decimal.exponent; // how many digits stand before the point
  if (style == FLOAT_EXPONENT || (style == FLOAT_DEBUG && (whole > 16 || whole < -3)))
    return snprintf(out, room, "%c%s%se%d", digits[0], count > 1 ? "." : "", digits + 1, whole - 1);
  // "%.*d" of 0 writes that many zeros.
  if (whole <= 0) return snprintf(out, room, "0.%.*d%s", -whole, 0, digits);
  if (whole < count) return snprintf(out, room, "%.*s.%s", whole, digits, digits + whole);
  return snprintf(out, room, "%s%.*d%s", digits, whole - count, 0,
                  style == FLOAT_DEBUG ? ".0" : "");
}

static int rounded_text(char *out, double value, FloatStyle style, int precision) {
  const size_t room = FLOAT_TEXT_OVERHEAD + (size_t)precision;
  if (style != FLOAT_EXPONENT) return snprintf(out, room, "%.*f", precision, value);
  snprintf(out, room, "%.*e", precision, value);
  char *exponent = strchr(out, 'e') + 1; // C writes e+03 where Rust writes e3
  size_t before = (size_t)(exponent - out);
  return (int)before + snprintf(exponent, room - before, "%ld", strtol(exponent, NULL, 10));
}

Str float_text(char *storage, double value, bool is_f32, FloatStyle style, int precision) {
  if (isnan(value)) return str_of("NaN");
  if (isinf(value)) return str_of("inf");
  int length = precision == FLOAT_SHORTEST ? shortest_text(storage, fabs(value), is_f32, style)
                                           : rounded_text(storage, fabs(value), style, precision);
  return (Str){storage, (size_t)length};
}

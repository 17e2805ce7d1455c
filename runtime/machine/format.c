#include "runtime/machine/format.h"

#include <math.h>
#include <stdio.h>

#include "runtime/text/escape.h"
#include "runtime/text/float_text.h"
#include "runtime/text/utf8.h"

enum { NUMBER_TEXT_SIZE = FLOAT_MAX_PRECISION + FLOAT_TEXT_OVERHEAD, MAX_DIGITS = 64 };

bool format_repeat(Run *run, uint32_t c, size_t count) {
  char storage[UTF8_MAX_LENGTH];
  for (size_t i = 0; i < count; i++)
    if (!run_write(run, utf8_encode(c, storage))) return false;
  return true;
}

static size_t missing_width(const Format *format, Str prefix, Str body) {
  size_t used = format->width ? prefix.length + utf8_count(body) : 0;
  return format->width > used ? format->width - used : 0;
}

static bool write_aligned(Run *run, Str prefix, Str body, char usual_align) {
  const Format *format = &run->format;
  size_t missing = missing_width(format, prefix, body);
  uint32_t fill = format->align ? format->fill : ' ';
  int align = format->align ? format->align : usual_align;
  size_t before = align == '>' ? missing : align == '^' ? missing / 2 : 0;
  return format_repeat(run, fill, before) && run_write(run, prefix) && run_write(run, body) &&
         format_repeat(run, fill, missing - before);
}

// Zeros go between the sign or `0x` and the digits, whatever the alignment.
static bool write_number(Run *run, const char *prefix, Str digits) {
  if (!run->format.zeros) return write_aligned(run, str_of(prefix), digits, '>');
  return run_write(run, str_of(prefix)) &&
         format_repeat(run, '0', missing_width(&run->format, str_of(prefix), digits)) &&
         run_write(run, digits);
}

bool format_text(Run *run, Str text) {
  if (run->format.has_precision) {
    size_t end = 0;
    for (size_t kept = 0; kept < run->format.precision && end < text.length; kept++)
      utf8_next(text, &end);
    text.length = end;
  }
  return write_aligned(run, str_of(""), text, '<');
}

bool format_quoted(Run *run, Str text, char quote) {
  char storage[ESCAPE_MAX_LENGTH];
  if (!format_repeat(run, (uint32_t)quote, 1)) return false;
  for (size_t at = 0; at < text.length;)
    if (!run_write(run, escape_char(utf8_next(text, &at), quote, storage))) return false;
  return format_repeat(run, (uint32_t)quote, 1);
}

static char *number_text(Run *run) {
  if (!run->number_text) run->number_text = arena_alloc(run->arena, NUMBER_TEXT_SIZE);
  return run->number_text;
}

static const char *sign_text(const Run *run, bool is_negative) {
  return is_negative ? "-" : run->format.plus ? "+" : "";
}

static Str digits_of(char storage[MAX_DIGITS], uint64_t value, unsigned radix, bool upper_case) {
  const char *alphabet = upper_case ? "0123456789ABCDEF" : "0123456789abcdef";
  size_t start = MAX_DIGITS;
  do storage[--start] = alphabet[value % radix];
  while (value /= radix);
  return (Str){storage + start, MAX_DIGITS - start};
}

// `{:e}` of an integer. A double could not hold all its digits.
static Str integer_in_exponent_form(Run *run, uint64_t value) {
  const Format *format = &run->format;
  char storage[MAX_DIGITS];
  size_t exponent = digits_of(storage, value, 10, false).length - 1;
  size_t decimals = format->precision;
  if (format->has_precision && decimals < exponent) {
    uint64_t unit = 1;
    for (size_t i = decimals; i < exponent; i++) unit *= 10;
    uint64_t rest = value % unit;
    value /= unit;
    value += rest > unit / 2 || (rest == unit / 2 && value % 2 == 1);
    exponent += digits_of(storage, value, 10, false).length - 1 - decimals; // 9.9 became 10
  }
  while (value >= 10 && value % 10 == 0) value /= 10;
  Str digits = digits_of(storage, value, 10, false);
  int known = (int)digits.length - 1;
  int zeros = format->has_precision ? (int)decimals - known : 0;
  snprintf(number_text(run), NUMBER_TEXT_SIZE, "%c%s%.*s%.*d%c%zu", digits.data[0],
           known + zeros ? "." : "", known, digits.data + 1, zeros, 0, format->notation, exponent);
  return str_of(run->number_text);
}

bool format_integer(Run *run, TypeKind kind, Scalar value) {
  char storage[MAX_DIGITS];
  char notation = run->format.notation;
  if (!notation || notation == 'e' || notation == 'E') {
    bool is_negative = kind_is_signed(kind) && value.integer < 0;
    uint64_t magnitude = is_negative ? 0 - value.bits : value.bits;
    return write_number(run, sign_text(run, is_negative),
                        notation ? integer_in_exponent_form(run, magnitude)
                                 : digits_of(storage, magnitude, 10, false));
  }
  // The other notations show the bits, so nothing is negative.
  uint64_t bits = value.bits & UINT64_MAX >> (64 - kind_bits(kind));
  unsigned radix = notation == 'b' ? 2 : notation == 'o' ? 8 : 16;
  const char *marker = radix == 2 ? "0b" : radix == 8 ? "0o" : "0x";
  char prefix[sizeof "+0x"];
  snprintf(prefix, sizeof prefix, "%s%s", sign_text(run, false),
           run->format.alternate ? marker : "");
  return write_number(run, prefix, digits_of(storage, bits, radix, notation == 'X'));
}

bool format_float(Run *run, TypeKind kind, double value, bool is_debug) {
  const Format *format = &run->format;
  bool wants_exponent = format->notation == 'e' || format->notation == 'E';
  FloatStyle style = wants_exponent ? FLOAT_EXPONENT : is_debug ? FLOAT_DEBUG : FLOAT_PLAIN;
  int precision = format->has_precision ? (int)format->precision : FLOAT_SHORTEST;
  Str digits = float_text(number_text(run), value, kind == TYPE_F32, style, precision);
  if (wants_exponent && isfinite(value)) *strchr(run->number_text, 'e') = format->notation;
  return write_number(run, isnan(value) ? "" : sign_text(run, signbit(value)), digits);
}

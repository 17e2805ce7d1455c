#include "runtime/machine/arithmetic.h"

static const char *power(TypeKind kind, Scalar base, uint64_t exponent, Scalar *out) {
  const char *fault = NULL;
  out->bits = 1;
  while (exponent && !fault) {
    if (exponent & 1) fault = integer_binary(OP_MULTIPLY, kind, *out, base, out);
    exponent >>= 1;
    if (exponent && !fault) fault = integer_binary(OP_MULTIPLY, kind, base, base, &base);
  }
  return fault;
}

static Scalar saturate(Operator op, TypeKind kind, Scalar a, Scalar b) {
  Scalar result;
  if (!overflows(op, kind, a, b, &result)) return result;
  bool too_low = !kind_is_signed(kind) ? op == OP_SUBTRACT
                 : op == OP_MULTIPLY   ? (a.integer < 0) != (b.integer < 0)
                                       : a.integer < 0;
  return too_low ? integer_min(kind) : integer_max(kind);
}

const char *integer_method(Operator op, TypeKind kind, Scalar a, Scalar b, Scalar *out) {
  switch (op) {
  case OP_SATURATING_ADD: *out = saturate(OP_ADD, kind, a, b); break;
  case OP_SATURATING_SUB: *out = saturate(OP_SUBTRACT, kind, a, b); break;
  case OP_SATURATING_MUL: *out = saturate(OP_MULTIPLY, kind, a, b); break;
  default: return power(kind, a, b.bits, out);
  }
  return NULL;
}

const char *arithmetic_unary(Operator op, TypeKind kind, Scalar a, Scalar *out) {
  if (op == OP_NOT)
    *out = kind == TYPE_BOOL ? (Scalar){.bits = !a.bits} : scalar_wrap(kind, ~a.bits);
  else if (kind_is_float(kind))
    out->real = -a.real;
  else if (overflows(OP_SUBTRACT, kind, (Scalar){0}, a, out))
    return overflow_message(op);
  return NULL;
}

Scalar float_to_integer(TypeKind to, double value) {
  if (isnan(value)) return (Scalar){0};
  if (value >= (double)integer_max(to).bits) return integer_max(to);
  if (value <= (double)integer_min(to).integer) return integer_min(to);
  return kind_is_signed(to) ? (Scalar){.integer = (int64_t)value}
                            : (Scalar){.bits = (uint64_t)value};
}

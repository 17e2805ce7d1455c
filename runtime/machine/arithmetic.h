// arithmetic.h: what the operators and casts compute, for every back end.
//
// Each returns null, or the message of the run-time error. They are inline so that an engine which
// names the operator and the type as constants gets just the few instructions for that case.
#pragma once

#include <math.h>

#include "runtime/ast/primitives.h"
#include "runtime/ast/scalar.h"

// The message for an integer division or remainder by zero; null for other operators.
static ALWAYS_INLINE const char *zero_divisor_message(Operator op) {
  if (op == OP_DIVIDE) return "attempt to divide by zero";
  return op == OP_REMAINDER ? "attempt to calculate the remainder with a divisor of zero" : NULL;
}

static ALWAYS_INLINE const char *overflow_message(Operator op) {
  switch (op) {
  case OP_NEGATE: return "attempt to negate with overflow";
  case OP_ADD: return "attempt to add with overflow";
  case OP_SUBTRACT: return "attempt to subtract with overflow";
  case OP_DIVIDE: return "attempt to divide with overflow";
  case OP_REMAINDER: return "attempt to calculate the remainder with overflow";
  case OP_SHIFT_LEFT: return "attempt to shift left with overflow";
  case OP_SHIFT_RIGHT: return "attempt to shift right with overflow";
  default: return "attempt to multiply with overflow";
  }
}

static inline uint64_t magnitude_of(Scalar value) {
  return value.integer < 0 ? 0 - value.bits : value.bits;
}

static ALWAYS_INLINE bool product_overflows_64_bits(bool is_signed, Scalar a, Scalar b) {
#ifdef __GNUC__
  return is_signed ? __builtin_mul_overflow(a.integer, b.integer, &a.integer)
                   : __builtin_mul_overflow(a.bits, b.bits, &a.bits);
#else
  if (a.bits == 0) return false;
  if (!is_signed) return b.bits > UINT64_MAX / a.bits;
  uint64_t largest = (uint64_t)INT64_MAX + ((a.integer < 0) != (b.integer < 0));
  return magnitude_of(b) > largest / magnitude_of(a);
#endif
}

// For OP_ADD, OP_SUBTRACT and OP_MULTIPLY: gives the wrapped result, and whether that is wrong.
static ALWAYS_INLINE bool overflows(Operator op, TypeKind kind, Scalar a, Scalar b, Scalar *out) {
  uint64_t raw = op == OP_ADD        ? a.bits + b.bits
                 : op == OP_SUBTRACT ? a.bits - b.bits
                                     : a.bits * b.bits;
  *out = scalar_wrap(kind, raw);
  if (kind_bits(kind) < 64) return out->bits != raw;
  if (op == OP_MULTIPLY) return product_overflows_64_bits(kind_is_signed(kind), a, b);
  if (!kind_is_signed(kind)) return op == OP_ADD ? raw < a.bits : a.bits < b.bits;
  // The result has the wrong sign: that of neither term.
  return ((a.bits ^ raw) & ((op == OP_ADD ? b.bits : ~b.bits) ^ raw)) >> 63;
}

static ALWAYS_INLINE const char *divide(Operator op, TypeKind kind, Scalar a, Scalar b,
                                        Scalar *out) {
  if (b.bits == 0) return zero_divisor_message(op);
  if (!((a.bits | b.bits) >> 32)) { // a short division is much the faster
    out->bits =
        op == OP_DIVIDE ? (uint32_t)a.bits / (uint32_t)b.bits : (uint32_t)a.bits % (uint32_t)b.bits;
  } else if (!kind_is_signed(kind)) {
    out->bits = op == OP_DIVIDE ? a.bits / b.bits : a.bits % b.bits;
  } else if (b.integer == -1 && a.bits == integer_min(kind).bits) {
    return overflow_message(op);
  } else {
    out->integer = op == OP_DIVIDE ? a.integer / b.integer : a.integer % b.integer;
  }
  return NULL;
}

static ALWAYS_INLINE const char *shift(Operator op, TypeKind kind, Scalar a, Scalar b,
                                       Scalar *out) {
  if (b.bits >= kind_bits(kind)) return overflow_message(op);
  if (op == OP_SHIFT_LEFT)
    *out = scalar_wrap(kind, a.bits << b.bits);
  else
    out->bits = kind_is_signed(kind) && a.integer < 0 ? ~(~a.bits >> b.bits) : a.bits >> b.bits;
  return NULL;
}

// Powers, and saturating arithmetic.
const char *integer_method(Operator op, TypeKind kind, Scalar a, Scalar b, Scalar *out);

static ALWAYS_INLINE const char *integer_binary(Operator op, TypeKind kind, Scalar a, Scalar b,
                                                Scalar *out) {
  switch (op) {
  case OP_ADD:
  case OP_SUBTRACT:
  case OP_MULTIPLY: return overflows(op, kind, a, b, out) ? overflow_message(op) : NULL;
  case OP_DIVIDE:
  case OP_REMAINDER: return divide(op, kind, a, b, out);
  case OP_SHIFT_LEFT:
  case OP_SHIFT_RIGHT: return shift(op, kind, a, b, out);
  case OP_BIT_AND: out->bits = a.bits & b.bits; return NULL;
  case OP_BIT_OR: out->bits = a.bits | b.bits; return NULL;
  case OP_BIT_XOR: out->bits = a.bits ^ b.bits; return NULL;
  case OP_WRAPPING_ADD: *out = scalar_wrap(kind, a.bits + b.bits); return NULL;
  case OP_WRAPPING_SUB: *out = scalar_wrap(kind, a.bits - b.bits); return NULL;
  case OP_WRAPPING_MUL: *out = scalar_wrap(kind, a.bits * b.bits); return NULL;
  default: return integer_method(op, kind, a, b, out);
  }
}

// A double holds more than twice a float's digits, so rounding twice gives the right f32.
static ALWAYS_INLINE double float_binary(Operator op, double a, double b) {
  switch (op) {
  case OP_ADD: return a + b;
  case OP_SUBTRACT: return a - b;
  case OP_MULTIPLY: return a * b;
  case OP_DIVIDE: return a / b;
  default: return fmod(a, b);
  }
}

static ALWAYS_INLINE bool compare(Operator op, TypeKind kind, Scalar a, Scalar b) {
#define HOLDS(relation)                                                                            \
  (kind_is_float(kind)    ? a.real relation b.real                                                 \
   : kind_is_signed(kind) ? a.integer relation b.integer                                           \
                          : a.bits relation b.bits)
  switch (op) {
  case OP_EQUAL: return HOLDS(==);
  case OP_NOT_EQUAL: return HOLDS(!=);
  case OP_LESS: return HOLDS(<);
  case OP_LESS_EQUAL: return HOLDS(<=);
  case OP_GREATER: return HOLDS(>);
  default: return HOLDS(>=);
  }
#undef HOLDS
}

// `kind` is that of the left operand.
static ALWAYS_INLINE const char *arithmetic_binary(Operator op, TypeKind kind, Scalar a, Scalar b,
                                                   Scalar *out) {
  if (op >= OP_EQUAL && op <= OP_GREATER_EQUAL)
    out->bits = compare(op, kind, a, b);
  else if (kind_is_float(kind))
    out->real = float_binary(op, a.real, b.real);
  else
    return integer_binary(op, kind, a, b, out);
  return NULL;
}

const char *arithmetic_unary(Operator op, TypeKind kind, Scalar a, Scalar *out);

Scalar float_to_integer(TypeKind to, double value);

// Straight to the target's precision: a 64-bit integer that went by way of a double could end up
// at the wrong f32.
static ALWAYS_INLINE double to_float(TypeKind from, bool is_f32, Scalar value) {
  if (kind_is_float(from)) return is_f32 ? (float)value.real : value.real;
  if (kind_is_signed(from)) return is_f32 ? (float)value.integer : (double)value.integer;
  return is_f32 ? (float)value.bits : (double)value.bits;
}

// Integers are cut or extended. A float is rounded toward zero and held within the target's range.
static ALWAYS_INLINE Scalar arithmetic_cast(TypeKind from, TypeKind to, Scalar value) {
  if (to == TYPE_POINTER) return value;
  if (kind_is_float(to)) return (Scalar){.real = to_float(from, to == TYPE_F32, value)};
  return kind_is_float(from) ? float_to_integer(to, value.real) : scalar_wrap(to, value.bits);
}

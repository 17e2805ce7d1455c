// builtins_math.c: the built-ins on numbers. Those on floats are the C library's, as Rust's are.

#include <math.h>
#include <stdlib.h>

#include "runtime/machine/builtins.h"

// The argument's own bits, without the copies of its sign that loading adds.
static uint64_t own_bits(Argument argument) {
  return scalar_of(argument).bits & UINT64_MAX >> (64 - kind_bits(argument.type->kind));
}

DEFINE_BUILTIN(count_ones) {
  unsigned count = 0;
  for (uint64_t bits = own_bits(arguments[0]); bits; bits &= bits - 1) count++;
  return give_bits(result, TYPE_U32, count);
}

DEFINE_BUILTIN(leading_zeros) {
  unsigned count = kind_bits(arguments[0].type->kind);
  for (uint64_t bits = own_bits(arguments[0]); bits; bits >>= 1) count--;
  return give_bits(result, TYPE_U32, count);
}

DEFINE_BUILTIN(trailing_zeros) {
  uint64_t bits = own_bits(arguments[0]);
  unsigned count = 0;
  while (count < kind_bits(arguments[0].type->kind) && !(bits >> count & 1)) count++;
  return give_bits(result, TYPE_U32, count);
}

static bool give_float(void *result, TypeKind kind, double value) {
  scalar_store(kind, result, (Scalar){.real = value});
  return true;
}

// The C library's cbrt can be one off in the last place, and Rust's is exact.
DEFINE_BUILTIN(cbrt) {
  return give_float(result, arguments[0].type->kind, (double)cbrtl(scalar_of(arguments[0]).real));
}

#define OF_ONE_FLOAT(name)                                                                         \
  DEFINE_BUILTIN(name) {                                                                           \
    TypeKind kind = arguments[0].type->kind;                                                       \
    double x = scalar_of(arguments[0]).real;                                                       \
    return give_float(result, kind, kind == TYPE_F32 ? name##f((float)x) : name(x));               \
  }

#define OF_TWO_FLOATS(name)                                                                        \
  DEFINE_BUILTIN(name) {                                                                           \
    TypeKind kind = arguments[0].type->kind;                                                       \
    double x = scalar_of(arguments[0]).real;                                                       \
    double y = scalar_of(arguments[1]).real;                                                       \
    return give_float(result, kind, kind == TYPE_F32 ? name##f((float)x, (float)y) : name(x, y));  \
  }

OF_ONE_FLOAT(fabs)
OF_ONE_FLOAT(floor)
OF_ONE_FLOAT(ceil)
OF_ONE_FLOAT(round)
OF_ONE_FLOAT(trunc)
OF_ONE_FLOAT(sqrt)
OF_ONE_FLOAT(exp)
OF_ONE_FLOAT(exp2)
OF_ONE_FLOAT(log)
OF_ONE_FLOAT(log2)
OF_ONE_FLOAT(log10)
OF_ONE_FLOAT(sin)
OF_ONE_FLOAT(cos)
OF_ONE_FLOAT(tan)
OF_ONE_FLOAT(asin)
OF_ONE_FLOAT(acos)
OF_ONE_FLOAT(atan)
OF_ONE_FLOAT(sinh)
OF_ONE_FLOAT(cosh)
OF_ONE_FLOAT(tanh)
OF_TWO_FLOATS(pow)
OF_TWO_FLOATS(atan2)
OF_TWO_FLOATS(hypot)
OF_TWO_FLOATS(copysign)

DEFINE_BUILTIN(parse_float) {
  TypeKind kind = arguments[0].type->kind;
  String text = {0};
  bool has_room =
      string_append(run, &text, str_from(arguments[1])) && string_append(run, &text, (Str){"", 1});
  if (has_room)
    scalar_store(
        kind, result,
        (Scalar){.real = kind == TYPE_F32 ? strtof(text.data, NULL) : strtod(text.data, NULL)});
  string_free(run, &text);
  return has_room;
}

// Arithmetic at the edges of each type, and floats as text.

#include "runtime/machine/arithmetic.h"
#include "runtime/text/float_text.h"
#include "tests/support/harness.h"

// Plain int arithmetic on all pairs of 8-bit values says what the checked one must do.
Test(arithmetic, eight_bit_results_are_exact_or_refused) {
  static const Operator operators[] = {OP_ADD, OP_SUBTRACT, OP_MULTIPLY, OP_DIVIDE};
  unsigned wrong = 0;
  for (TypeKind kind = TYPE_I8; kind <= TYPE_U8; kind += TYPE_U8) {
    int64_t low = integer_min(kind).integer;
    int64_t high = integer_max(kind).integer;
    for (int64_t a = low; a <= high; a++) {
      for (int64_t b = low; b <= high; b++) {
        const int64_t exact[] = {a + b, a - b, a * b, b ? a / b : INT64_MAX};
        for (size_t i = 0; i < COUNT_OF(operators); i++) {
          Scalar got = {0};
          const char *fault = arithmetic_binary(operators[i], kind, (Scalar){.integer = a},
                                                (Scalar){.integer = b}, &got);
          wrong += exact[i] < low || exact[i] > high ? !fault : fault || got.integer != exact[i];
        }
      }
    }
  }
  cr_expect_eq(wrong, 0);
}

static bool fails(Operator op, TypeKind kind, int64_t a, int64_t b) {
  return arithmetic_binary(op, kind, (Scalar){.integer = a}, (Scalar){.integer = b}, &(Scalar){0});
}

Test(arithmetic, overflow_is_found_at_the_ends_of_64_bits) {
  cr_expect(fails(OP_ADD, TYPE_I64, INT64_MAX, 1));
  cr_expect_not(fails(OP_ADD, TYPE_I64, INT64_MIN, INT64_MAX));
  cr_expect(fails(OP_SUBTRACT, TYPE_I64, 0, INT64_MIN));
  cr_expect_not(fails(OP_SUBTRACT, TYPE_I64, -1, INT64_MIN));
  cr_expect(fails(OP_MULTIPLY, TYPE_I64, INT64_MIN, -1));
  cr_expect_not(fails(OP_MULTIPLY, TYPE_I64, INT64_MIN / 2, 2));
  cr_expect(fails(OP_MULTIPLY, TYPE_U64, INT64_C(1) << 32, INT64_C(1) << 32));
  cr_expect_not(fails(OP_MULTIPLY, TYPE_U64, INT64_C(1) << 32, UINT32_MAX));
  cr_expect(fails(OP_REMAINDER, TYPE_I64, INT64_MIN, -1));
}

static const char *text_of(double value, bool is_f32, FloatStyle style) {
  char storage[FLOAT_TEXT_OVERHEAD];
  Str text = float_text(storage, value, is_f32, style, FLOAT_SHORTEST);
  return arena_format(test_arena(), "%.*s", STR_ARG(text));
}

Test(float_text, has_the_fewest_digits_that_read_back) {
  cr_expect_str_eq(text_of(0.1 + 0.2, false, FLOAT_PLAIN), "0.30000000000000004");
  cr_expect_str_eq(text_of(0.1F, true, FLOAT_PLAIN), "0.1");
  cr_expect_str_eq(text_of(5e-324, false, FLOAT_EXPONENT), "5e-324");
  cr_expect_str_eq(text_of(1e23, false, FLOAT_EXPONENT), "1e23");
  cr_expect_str_eq(text_of(0x1p-44, false, FLOAT_EXPONENT), "5.684341886080802e-14");
}

Test(float_text, debug_turns_to_exponents_at_both_ends) {
  cr_expect_str_eq(text_of(1e15, false, FLOAT_DEBUG), "1000000000000000.0");
  cr_expect_str_eq(text_of(1e16, false, FLOAT_DEBUG), "1e16");
  cr_expect_str_eq(text_of(1e-4, false, FLOAT_DEBUG), "0.0001");
  cr_expect_str_eq(text_of(1e-5, false, FLOAT_DEBUG), "1e-5");
}

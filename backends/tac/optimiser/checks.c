// checks.c: removes tests whose outcome is known, and checks and drops that cannot fire.
//
// In `for i in 0..v.len() { v[i] }` the loop has just found that i < len. So the test of the index
// goes, and `i + 1` cannot overflow.

#include "backends/tac/optimiser/optimiser.h"
#include "runtime/machine/arithmetic.h"

// How two values may stand to each other, as a set.
typedef enum { BELOW = 1, SAME = 2, ABOVE = 4, ANYHOW = 7 } Orders;

static const Orders ORDERS_OF[OPERATOR_COUNT] = {
    [OP_LESS] = BELOW,    [OP_LESS_EQUAL] = BELOW | SAME,    [OP_EQUAL] = SAME,
    [OP_GREATER] = ABOVE, [OP_GREATER_EQUAL] = ABOVE | SAME, [OP_NOT_EQUAL] = BELOW | ABOVE,
};

// The least and the greatest that a value can be, as ranks: so signed numbers compare as unsigned.
typedef struct {
  uint64_t low, high;
} Range;

static uint64_t rank(TypeKind kind, Scalar value) {
  return kind_is_signed(kind) ? value.bits ^ UINT64_C(1) << 63 : value.bits;
}

static Range range_of_type(TypeKind kind) {
  if (!kind_is_integer(kind)) return (Range){0, kind == TYPE_BOOL ? 1 : UINT64_MAX};
  return (Range){rank(kind, integer_min(kind)), rank(kind, integer_max(kind))};
}

static void narrow(Range *range, Orders orders, Range other) {
  uint64_t gap = !(orders & SAME);
  if (!(orders & ABOVE) && other.high >= gap && other.high - gap < range->high)
    range->high = other.high - gap;
  if (!(orders & BELOW) && other.low + gap > range->low) range->low = other.low + gap;
  if (orders == (BELOW | ABOVE) && other.low == other.high && range->low < range->high) {
    range->low += range->low == other.low;
    range->high -= range->high == other.low;
  }
}

static Range plain_range(const Operand *operand) {
  if (operand->kind != OPERAND_CONSTANT) return range_of_type(operand->type->kind);
  uint64_t only = rank(operand->type->kind, operand->as.scalar);
  return (Range){only, only};
}

// What the conditions on the way here leave of `a`'s range, and of how it may stand to `b`.
static Range range_of(const Facts *facts, const Operand *a, const Operand *b, Orders *orders) {
  Range range = plain_range(a);
  const Instruction *definition = definition_of(facts, a);
  if (definition && definition->opcode == TAC_BINARY && definition->op == OP_REMAINDER &&
      !kind_is_signed(a->type->kind))
    narrow(&range, BELOW, plain_range(&definition->b));
  Condition conditions[MAX_CONDITIONS];
  for (uint32_t i = conditions_on(facts, a, conditions); i-- > 0;) {
    narrow(&range, ORDERS_OF[conditions[i].op], plain_range(&conditions[i].b));
    if (tac_same_operand(&conditions[i].b, b)) *orders &= ORDERS_OF[conditions[i].op];
  }
  return range;
}

static Orders possible_orders(const Facts *facts, const Operand *a, const Operand *b) {
  if (tac_same_operand(a, b)) return SAME;
  Orders orders = ANYHOW;
  Range left = range_of(facts, a, b, &orders);
  Range right = range_of(facts, b, a, &(Orders){ANYHOW});
  return orders & ((left.low < right.high ? BELOW : 0) | (left.high > right.low ? ABOVE : 0) |
                   (left.low <= right.high && right.low <= left.high ? SAME : 0));
}

// Returns whether the outcome of `a op b` is known.
static bool settle(const Facts *facts, const Instruction *test, bool *outcome) {
  TypeKind kind = test->a.type->kind;
  Operand b = test->b.kind ? test->b : tac_constant(test->a.type, 0);
  if (kind_is_float(kind)) {
    *outcome = compare(test->op, kind, test->a.as.scalar, b.as.scalar);
    return test->a.kind == OPERAND_CONSTANT && b.kind == OPERAND_CONSTANT;
  }
  Orders possible = possible_orders(facts, &test->a, &b);
  *outcome = possible & ORDERS_OF[test->op];
  return !*outcome || !(possible & ~ORDERS_OF[test->op]);
}

// Only by being compared with another value, so that it holds where a usize is narrower too.
static bool stays_in_range(const Facts *facts, const Instruction *sum) {
  bool is_step = sum->b.kind == OPERAND_CONSTANT && sum->b.as.scalar.bits == 1;
  Condition conditions[MAX_CONDITIONS];
  for (uint32_t i = conditions_on(facts, &sum->a, conditions); i-- > 0;) {
    Orders orders = ORDERS_OF[conditions[i].op];
    if (is_step && orders == (sum->op == OP_ADD ? BELOW : ABOVE)) return true;
    if (sum->op == OP_SUBTRACT && !kind_is_signed(sum->a.type->kind) && !(orders & BELOW) &&
        tac_same_operand(&conditions[i].b, &sum->b))
      return true;
  }
  return false;
}

static bool owns_nothing(const Facts *facts, const Operand *value) {
  const Instruction *origin = definition_of(facts, value);
  return origin && origin->opcode == TAC_BUILTIN && origin->builtin == BUILTIN_string_new;
}

void remove_checks(Facts *facts, Instruction *instruction) {
  bool outcome;
  if (instruction->opcode == TAC_IF && settle(facts, instruction, &outcome)) {
    *instruction =
        outcome == instruction->is_negated
            ? NO_INSTRUCTION
            : (Instruction){TAC_GOTO, .label = instruction->label, .span = instruction->span};
  } else if (instruction->opcode == TAC_DROP && owns_nothing(facts, &instruction->a)) {
    *instruction = NO_INSTRUCTION;
  } else if (instruction->opcode == TAC_BINARY) {
    if (OPERATORS[instruction->op].shape == SHAPE_COMPARISON) {
      if (settle(facts, instruction, &outcome))
        tac_become_copy(instruction, tac_constant(instruction->result.type, outcome));
    } else if ((instruction->op == OP_ADD || instruction->op == OP_SUBTRACT) &&
               can_fail(instruction)) {
      instruction->is_in_range = stays_in_range(facts, instruction);
    }
  }
}

// arithmetic.c: operators and casts, with the checks that machine/arithmetic.h asks for.
//
// The operands are in registers a and b, and the result is put together in $v0, with $v1 to spare.
// A usize or an isize is 64 bits wide to the program but has only 32 here. So where the true result
// would fit the type and not the register, the run ends as unsupported.

#include "runtime/machine/arithmetic.h"
#include "backends/mips/mips.h"

typedef struct {
  Generator *g;
  TypeKind kind;
  const char *a, *b;
} Operation;

static bool is_wide(TypeKind kind) {
  return kind_bits(kind) > 32;
}

static const char *outgrown(Generator *g) {
  return failure_label(g, "rt_outgrown");
}

// Where to go when the result of `op` does not fit the register, or the type if that is narrower.
static const char *overflow_label(Operation o, Operator op) {
  bool is_real = !is_wide(o.kind) || (o.kind == TYPE_USIZE && op == OP_SUBTRACT);
  return is_real ? panic_label(o.g, overflow_message(op)) : outgrown(o.g);
}

// Cuts a value to the bits of a narrow type.
static void wrap(Generator *g, TypeKind kind, const char *to, const char *from) {
  unsigned spare = 32 - kind_bits(kind);
  if (kind_is_signed(kind)) {
    put(g, "sll %s, %s, %u", to, from, spare);
    put(g, "sra %s, %s, %u", to, to, spare);
  } else {
    put(g, "andi %s, %s, %u", to, from, UINT32_MAX >> spare);
  }
}

static void wrap_result(Operation o) {
  if (kind_bits(o.kind) < 32) wrap(o.g, o.kind, "$v0", "$v0");
}

static const char *plain_mnemonic(Operator op) {
  return op == OP_ADD ? "addu" : op == OP_SUBTRACT ? "subu" : "mul";
}

static void multiply(Operation o, const char *overflow) {
  bool is_signed = kind_is_signed(o.kind);
  put(o.g, "%s %s, %s", is_signed ? "mult" : "multu", o.a, o.b);
  put(o.g, "mflo $v0");
  put(o.g, "mfhi $v1");
  if (is_signed) put(o.g, "sra $a3, $v0, 31");
  put_branch(o.g, OP_NOT_EQUAL, false, "$v1", is_signed ? "$a3" : "$zero", overflow);
}

// Adds, subtracts or multiplies, and jumps to `overflow` if the result does not fit.
static void exactly(Operation o, Operator op, const char *overflow) {
  Generator *g = o.g;
  if (op == OP_MULTIPLY && kind_bits(o.kind) >= 32) {
    multiply(o, overflow);
    return;
  }
  put(g, "%s $v0, %s, %s", plain_mnemonic(op), o.a, o.b);
  if (kind_bits(o.kind) < 32) {
    wrap(g, o.kind, "$v1", "$v0");
    put_branch(g, OP_NOT_EQUAL, false, "$v0", "$v1", overflow);
  } else if (!kind_is_signed(o.kind)) {
    put_branch(g, OP_LESS, false, op == OP_ADD ? "$v0" : o.a, o.b, overflow);
  } else { // it must move away from a just as the sign of b says
    put(g, "slt $v1, %s, %s", op == OP_ADD ? "$v0" : o.a, op == OP_ADD ? o.a : "$v0");
    put(g, "srl $a3, %s, 31", o.b);
    put_branch(g, OP_NOT_EQUAL, false, "$v1", "$a3", overflow);
  }
}

static void wrapping(Operation o, Operator op) {
  if (is_wide(o.kind)) {
    exactly(o, op, outgrown(o.g));
    return;
  }
  put(o.g, "%s $v0, %s, %s", plain_mnemonic(op), o.a, o.b);
  wrap_result(o);
}

static void saturating(Operation o, Operator op) {
  Generator *g = o.g;
  if (is_wide(o.kind) && !(o.kind == TYPE_USIZE && op == OP_SUBTRACT)) {
    exactly(o, op, outgrown(g));
    return;
  }
  const char *overflow = fresh_label(g);
  const char *done = fresh_label(g);
  exactly(o, op, overflow);
  put(g, "j %s", done);
  put_label(g, overflow);
  bool is_zero = !kind_is_signed(o.kind) && op == OP_SUBTRACT;
  put(g, "li $v0, %d", is_zero ? 0 : (int)scalar_wrap(TYPE_I32, integer_max(o.kind).bits).integer);
  if (kind_is_signed(o.kind)) { // flipping the bits of the largest gives the least
    put(g, "xor $v1, %s, %s", o.a, op == OP_MULTIPLY ? o.b : "$zero");
    put(g, "sra $v1, $v1, 31");
    put(g, "xor $v0, $v0, $v1");
  }
  put_label(g, done);
}

// The TAC has tested for zero. Only the least integer over -1 can overflow.
static void divide_by(Operation o, Operator op, Operand divisor) {
  Generator *g = o.g;
  if (kind_is_signed(o.kind) &&
      (divisor.kind != OPERAND_CONSTANT || divisor.as.scalar.integer == -1)) {
    put(g, "li $v0, %d", (int)integer_min(is_wide(o.kind) ? TYPE_I32 : o.kind).integer);
    put(g, "xor $v0, $v0, %s", o.a);
    put(g, "addiu $v1, %s, 1", o.b);
    put(g, "or $v0, $v0, $v1");
    put_branch(g, OP_EQUAL, false, "$v0", "$zero", overflow_label(o, op));
  }
  if (!kind_is_signed(o.kind) && kind_bits(o.kind) >= 32) {
    // SPIM takes 2^31 over 2^32 - 1 for a signed overflow, and skips it. So the answer is put
    // ready.
    put(g, "%s %s", op == OP_DIVIDE ? "mtlo" : "mthi", op == OP_DIVIDE ? "$zero" : o.a);
  }
  put(g, "%s %s, %s", kind_is_signed(o.kind) ? "div" : "divu", o.a, o.b);
  put(g, "%s $v0", op == OP_DIVIDE ? "mflo" : "mfhi");
}

// The instructions take their count modulo 32. So a wide type is shifted by halves of it.
static void shift_by(Operation o, Operator op) {
  Generator *g = o.g;
  const char *right = kind_is_signed(o.kind) ? "srav" : "srlv";
  const char *mnemonic = op == OP_SHIFT_LEFT ? "sllv" : right;
  put(g, "li $v0, %u", kind_bits(o.kind));
  put_branch(g, OP_GREATER_EQUAL, false, o.b, "$v0", panic_label(g, overflow_message(op)));
  if (!is_wide(o.kind)) {
    put(g, "%s $v0, %s, %s", mnemonic, o.a, o.b);
    if (op == OP_SHIFT_LEFT) wrap_result(o);
    return;
  }
  put(g, "sltiu $a2, %s, 63", o.b); // 63 has a half of 32, and does the same as 62 here
  put(g, "addu $a3, %s, $a2", o.b);
  put(g, "addiu $a3, $a3, -1");
  put(g, "srl $a2, $a3, 1");
  put(g, "subu $a3, $a3, $a2");
  put(g, "%s $v0, %s, $a2", mnemonic, o.a);
  put(g, "%s $v0, $v0, $a3", mnemonic);
  if (op == OP_SHIFT_RIGHT) return;
  put(g, "%s $v1, $v0, $a2", right);
  put(g, "%s $v1, $v1, $a3", right);
  put_branch(g, OP_NOT_EQUAL, false, "$v1", o.a, outgrown(g));
}

// By squaring: $a0 is the product so far, $a1 the square, and $a2 what is left of the exponent.
static void power(Operation o) {
  Generator *g = o.g;
  const char *round = fresh_label(g);
  const char *square = fresh_label(g);
  const char *done = fresh_label(g);
  put(g, "li $a0, 1");
  put(g, "move $a1, %s", o.a);
  put(g, "move $a2, %s", o.b);
  put_label(g, round);
  put(g, "andi $v0, $a2, 1");
  put(g, "beqz $v0, %s", square);
  exactly((Operation){g, o.kind, "$a0", "$a1"}, OP_MULTIPLY, overflow_label(o, OP_MULTIPLY));
  put(g, "move $a0, $v0");
  put_label(g, square);
  put(g, "srl $a2, $a2, 1");
  put(g, "beqz $a2, %s", done);
  exactly((Operation){g, o.kind, "$a1", "$a1"}, OP_MULTIPLY, overflow_label(o, OP_MULTIPLY));
  put(g, "move $a1, $v0");
  put(g, "j %s", round);
  put_label(g, done);
  put(g, "move $v0, $a0");
}

static void comparison(Operation o, Operator op) {
  if (op == OP_EQUAL || op == OP_NOT_EQUAL) {
    put(o.g, "xor $v0, %s, %s", o.a, o.b);
    put(o.g, "sltu $v0, $zero, $v0");
  } else {
    bool is_swapped = op == OP_GREATER || op == OP_LESS_EQUAL;
    put(o.g, "%s $v0, %s, %s", kind_is_signed(o.kind) ? "slt" : "sltu", is_swapped ? o.b : o.a,
        is_swapped ? o.a : o.b);
  }
  if (op == OP_EQUAL || op == OP_LESS_EQUAL || op == OP_GREATER_EQUAL) put(o.g, "xori $v0, $v0, 1");
}

static void complement(Operation o) {
  if (o.kind == TYPE_USIZE) put(o.g, "j %s", outgrown(o.g));
  if (o.kind == TYPE_BOOL) {
    put(o.g, "xori $v0, %s, 1", o.a);
    return;
  }
  put(o.g, "nor $v0, %s, $zero", o.a);
  if (!kind_is_signed(o.kind)) wrap_result(o);
}

static void operate(Operation o, const Instruction *instruction) {
  Operator op = instruction->op;
  switch (op) {
  case OP_NEGATE:
    exactly((Operation){o.g, o.kind, "$zero", o.a}, OP_SUBTRACT, overflow_label(o, op));
    break;
  case OP_NOT: complement(o); break;
  case OP_ADD:
  case OP_SUBTRACT:
  case OP_MULTIPLY: exactly(o, op, overflow_label(o, op)); break;
  case OP_DIVIDE:
  case OP_REMAINDER: divide_by(o, op, instruction->b); break;
  case OP_BIT_AND: put(o.g, "and $v0, %s, %s", o.a, o.b); break;
  case OP_BIT_OR: put(o.g, "or $v0, %s, %s", o.a, o.b); break;
  case OP_BIT_XOR: put(o.g, "xor $v0, %s, %s", o.a, o.b); break;
  case OP_SHIFT_LEFT:
  case OP_SHIFT_RIGHT: shift_by(o, op); break;
  case OP_POWER: power(o); break;
  case OP_WRAPPING_ADD:
  case OP_WRAPPING_SUB:
  case OP_WRAPPING_MUL: wrapping(o, OP_ADD + (op - OP_WRAPPING_ADD)); break;
  case OP_SATURATING_ADD:
  case OP_SATURATING_SUB:
  case OP_SATURATING_MUL: saturating(o, OP_ADD + (op - OP_SATURATING_ADD)); break;
  default: comparison(o, op); break;
  }
}

// Returns the register that holds the result.
static const char *cast(Operation o, const Instruction *instruction) {
  TypeKind to = instruction->result.type->kind;
  bool may_use_top_bit = kind_is_signed(o.kind) || kind_bits(o.kind) >= 32;
  if (is_wide(to) && may_use_top_bit && kind_is_signed(to) != kind_is_signed(o.kind) &&
      !instruction->is_in_range)
    put_branch(o.g, OP_LESS, true, o.a, "$zero", outgrown(o.g));
  if (kind_bits(to) >= 32) return o.a;
  wrap(o.g, to, "$v0", o.a);
  return "$v0";
}

// With a small constant, a sum overflows only by landing on the wrong side of the other term.
static bool add_constant(Operation o, const Instruction *instruction) {
  Operator op = instruction->op;
  int64_t term = instruction->b.as.scalar.integer;
  if (o.kind != TYPE_I32 || (op != OP_ADD && op != OP_SUBTRACT) ||
      instruction->b.kind != OPERAND_CONSTANT || term < 0 || term > INT16_MAX)
    return false;
  put(o.g, "addiu $v0, %s, %d", o.a, (int)(op == OP_ADD ? term : -term));
  put_branch(o.g, op == OP_ADD ? OP_LESS : OP_GREATER, true, "$v0", o.a, overflow_label(o, op));
  return true;
}

void translate_operation(Generator *g, const Instruction *instruction) {
  Operation o = {g, instruction->a.type->kind, read_operand(g, instruction->a, "$t8"), NULL};
  const char *result = "$v0";
  if (instruction->opcode == TAC_CAST) {
    result = cast(o, instruction);
  } else if (instruction->is_in_range) {
    result = result_register(g, instruction->result, result);
    put(g, "%s %s, %s, %s", plain_mnemonic(instruction->op), result, o.a,
        read_operand(g, instruction->b, "$t9"));
  } else if (!add_constant(o, instruction)) {
    o.b = read_operand(g, instruction->b, "$t9");
    operate(o, instruction);
  }
  write_operand(g, instruction->result, result);
}

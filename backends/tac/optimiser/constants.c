// constants.c: constant propagation and folding.
//
//   x = 6; y = x * 7   becomes   x = 6; y = 42
//
// Folding uses the arithmetic of the run itself. What would fail there is left to fail there.

#include "backends/tac/optimiser/optimiser.h"
#include "runtime/machine/arithmetic.h"

void propagate_constants(Facts *facts, Instruction *instruction) {
  for (uint32_t i = tac_names_place(instruction); i < TAC_SOURCE_COUNT; i++) {
    Operand *source = tac_source(instruction, i);
    const Instruction *definition = definition_of(facts, source);
    if (definition && definition->opcode == TAC_COPY && definition->a.kind != OPERAND_VARIABLE)
      tac_substitute(source, definition->a);
  }
}

static bool is_constant(const Operand *operand, uint64_t bits) {
  return operand->kind == OPERAND_CONSTANT && operand->as.scalar.bits == bits;
}

// Through memory, which rounds an f32.
static void become_constant(Instruction *instruction, Scalar value) {
  const Type *type = instruction->result.type;
  Byte memory[sizeof(Scalar)] = {0};
  scalar_store(type->kind, memory, value);
  tac_become_copy(instruction, tac_constant(type, scalar_load(type->kind, memory).bits));
}

// To put a constant on the right, where the engine wants it.
static void swap_operands(Instruction *instruction) {
  Operand a = instruction->a;
  instruction->a = instruction->b;
  instruction->b = a;
}

// x + 0, x * 1 and x * 0, of integers.
static void apply_identities(Instruction *instruction) {
  Operator op = instruction->op;
  if (instruction->a.kind == OPERAND_CONSTANT && is_commutative(op)) swap_operands(instruction);
  if (!kind_is_integer(instruction->a.type->kind)) return;
  bool keeps_with_zero = op == OP_ADD || op == OP_SUBTRACT || op == OP_BIT_OR || op == OP_BIT_XOR;
  if ((keeps_with_zero && is_constant(&instruction->b, 0)) ||
      ((op == OP_MULTIPLY || op == OP_DIVIDE) && is_constant(&instruction->b, 1)))
    tac_become_copy(instruction, instruction->a);
  else if (op == OP_MULTIPLY && is_constant(&instruction->b, 0))
    tac_become_copy(instruction, instruction->b);
}

void fold_constants(Facts *facts MAYBE_UNUSED, Instruction *instruction) {
  Opcode opcode = instruction->opcode;
  if (opcode == TAC_IF && instruction->a.kind == OPERAND_CONSTANT && instruction->b.kind) {
    swap_operands(instruction);
    instruction->op = mirrored_comparison(instruction->op);
  }
  if (opcode != TAC_UNARY && opcode != TAC_BINARY && opcode != TAC_CAST) return;
  const Operand *a = &instruction->a;
  const Operand *b = &instruction->b;
  TypeKind kind = a->type->kind;
  Scalar value = {0};
  if (a->kind != OPERAND_CONSTANT || (b->kind && b->kind != OPERAND_CONSTANT)) {
    if (opcode == TAC_BINARY) apply_identities(instruction);
  } else if (opcode == TAC_CAST) {
    become_constant(instruction,
                    arithmetic_cast(kind, instruction->result.type->kind, a->as.scalar));
  } else if (opcode == TAC_UNARY) {
    if (!arithmetic_unary(instruction->op, kind, a->as.scalar, &value))
      become_constant(instruction, value);
  } else if (!arithmetic_binary(instruction->op, kind, a->as.scalar, b->as.scalar, &value)) {
    become_constant(instruction, value);
  }
}

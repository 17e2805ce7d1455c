// addresses.c: goes to a place directly where a pointer is known to lead there.
//
//   p = &x [ 8 ]; y = (*p) [ 4 ]   becomes   p = &x [ 8 ]; y = x [ 12 ]
//
// Once no one needs p, the address of x is no longer taken, and x is private.

#include "backends/tac/optimiser/optimiser.h"

static bool is_zero(const Operand *offset) {
  return !offset->kind || (offset->kind == OPERAND_CONSTANT && !offset->as.scalar.bits);
}

static void follow_pointer(const Facts *facts, Instruction *access) {
  const Instruction *address = definition_of(facts, &access->a);
  if (!address || address->opcode != TAC_ADDRESS || address->a.kind != OPERAND_VARIABLE) return;
  if (address->b.kind == OPERAND_CONSTANT && access->b.kind == OPERAND_CONSTANT)
    access->b.as.scalar.bits += address->b.as.scalar.bits;
  else if (is_zero(&access->b))
    access->b = address->b.kind ? address->b : access->b;
  else if (!is_zero(&address->b))
    return;
  access->a = address->a;
  access->is_indirect = address->is_indirect;
}

void fold_addresses(Facts *facts, Instruction *instruction) {
  if (!tac_is_access(instruction)) return;
  if (instruction->is_indirect) follow_pointer(facts, instruction);
  if (!is_zero(&instruction->b)) return;
  const Operand *value = tac_moved_value(instruction);
  bool is_whole = !instruction->is_indirect && tac_same_type(instruction->a.type, value->type);
  if (instruction->opcode == TAC_ADDRESS ? instruction->is_indirect
                                         : is_whole && instruction->opcode == TAC_LOAD) {
    tac_become_copy(instruction, instruction->a);
  } else if (is_whole && instruction->opcode == TAC_STORE) {
    instruction->result = instruction->a;
    tac_become_copy(instruction, instruction->stored);
  }
}

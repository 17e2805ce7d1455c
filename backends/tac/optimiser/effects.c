// effects.c: what one instruction can do besides giving its result: fail, and change memory.

#include "backends/tac/optimiser/optimiser.h"

void find_exposed(Optimiser *o) {
  o->is_exposed = tac_find_exposed(o->arena, o->function);
}

static bool operator_can_fail(const Instruction *instruction) {
  const Operand *b = &instruction->b;
  switch (instruction->op) {
  case OP_NEGATE:
  case OP_ADD:
  case OP_SUBTRACT:
  case OP_MULTIPLY:
  case OP_POWER: return true;
  case OP_DIVIDE:
  case OP_REMAINDER: return b->kind != OPERAND_CONSTANT || b->as.scalar.integer <= 0;
  case OP_SHIFT_LEFT:
  case OP_SHIFT_RIGHT:
    return b->kind != OPERAND_CONSTANT || b->as.scalar.bits >= kind_bits(instruction->a.type->kind);
  default: return false;
  }
}

// Of an instruction that only computes.
bool can_fail(const Instruction *instruction) {
  bool is_operation = instruction->opcode == TAC_UNARY || instruction->opcode == TAC_BINARY;
  return is_operation && !instruction->is_in_range && kind_is_integer(instruction->a.type->kind) &&
         operator_can_fail(instruction);
}

// It need not be exact, so it does not look far.
static bool may_hold_array(const Type *type, int depth) {
  enum { DEEPEST = 3, WIDEST = 12 };
  if (type->kind != TYPE_RECORD) return type->kind == TYPE_ARRAY;
  if (depth > DEEPEST || type->count > WIDEST) return true;
  for (uint32_t i = 0; i < type->count; i++)
    if (may_hold_array(type->fields[i].type, depth + 1)) return true;
  return false;
}

// Of a value that is not known to stand alone: a scalar may itself be an element.
static Regions regions_of_type(const Type *type) {
  while (type->kind == TYPE_RECORD && type->count == 1 && type->fields[0].type->kind == TYPE_ARRAY)
    type = type->fields[0].type;
  bool is_array = type->kind == TYPE_ARRAY;
  while (type->kind == TYPE_ARRAY) type = type->element;
  if (kind_is_scalar(type->kind)) return is_array ? REGION_ELEMENTS : REGION_ANY;
  return type->size && !may_hold_array(type, 0) ? REGION_OTHER : REGION_ANY;
}

Regions regions_of_variable(const Optimiser *o, const Operand *operand) {
  if (operand->kind != OPERAND_VARIABLE || is_private(o, operand)) return REGION_NONE;
  const Type *type = operand->as.variable->type;
  return kind_is_scalar(type->kind) ? REGION_OTHER : regions_of_type(type);
}

Regions regions_accessed(const Optimiser *o, const Instruction *access) {
  if (!access->is_indirect) return regions_of_variable(o, &access->a);
  return regions_of_type(access->a.type->element);
}

// A built-in reaches the program's memory only through the pointers that it is given.
static bool takes_pointer(Builtin builtin) {
  const char *signature = BUILTINS[builtin].signature;
  return strcspn(signature, "po") < strcspn(signature, ">");
}

Regions regions_written(const Optimiser *o, const Instruction *instruction) {
  if (instruction->opcode == TAC_STORE) return regions_accessed(o, instruction);
  if (instruction->opcode == TAC_CALL ||
      (instruction->opcode == TAC_BUILTIN && takes_pointer(instruction->builtin)))
    return REGION_ANY;
  return regions_of_variable(o, &instruction->result);
}

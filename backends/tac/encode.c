// encode.c: packs three-address code for the engine. See engine.h.

#include "backends/tac/engine.h"

typedef struct {
  Arena *arena;
  Buffer constants; // starts with a zero, which a missing operand stands for
} Encoder;

static Register add_constant(Encoder *e, const void *bytes, size_t size) {
  Register place = {SPACE_CONSTANTS, (uint32_t)e->constants.length};
  buffer_add(&e->constants, (Str){bytes, size});
  return place;
}

static Register encode_operand(Encoder *e, Operand operand) {
  Byte bytes[sizeof(Scalar)] = {0};
  switch (operand.kind) {
  case OPERAND_NONE: return (Register){SPACE_CONSTANTS, 0};
  case OPERAND_VARIABLE:
    return (Register){operand.as.variable->is_global ? SPACE_GLOBALS : SPACE_FRAME,
                      operand.as.variable->offset};
  case OPERAND_TEXT: return add_constant(e, &operand.as.text, sizeof(Str));
  case OPERAND_FUNCTION: memcpy(bytes, &operand.as.function, sizeof(void *)); break;
  case OPERAND_CONSTANT: scalar_store(operand.type->kind, bytes, operand.as.scalar); break;
  }
  return add_constant(e, bytes, sizeof bytes);
}

// Types that compute alike share their opcodes.
static TypeKind computes_as(TypeKind kind) {
  if (kind == TYPE_CHAR) return TYPE_U32;
  return kind == TYPE_ISIZE ? TYPE_I64 : kind == TYPE_USIZE ? TYPE_U64 : kind;
}

static CodeKind code_kind(const Instruction *instruction) {
  static const CodeKind general[] = {
      [TAC_COPY] = CODE_COPY,     [TAC_UNARY] = CODE_UNARY,     [TAC_BINARY] = CODE_BINARY,
      [TAC_CAST] = CODE_CAST,     [TAC_ADDRESS] = CODE_ADDRESS, [TAC_LOAD] = CODE_LOAD,
      [TAC_STORE] = CODE_STORE,   [TAC_DROP] = CODE_DROP,       [TAC_GOTO] = CODE_GOTO,
      [TAC_IF] = CODE_IF,         [TAC_CALL] = CODE_CALL,       [TAC_BUILTIN] = CODE_BUILTIN,
      [TAC_RETURN] = CODE_RETURN, [TAC_NEW] = CODE_NEW,
  };
#define X(op, type) [OP_##op][TYPE_##type] = CODE_##op##_##type,
  static const CodeKind arithmetic[OPERATOR_COUNT][TYPE_POINTER + 1] = {FAST_ARITHMETIC(X)};
  static const CodeKind jumps[OPERATOR_COUNT][TYPE_POINTER + 1] = {FAST_COMPARISONS(X)};
#undef X
  CodeKind special = CODE_COPY;
  if (instruction->opcode == TAC_BINARY)
    special = arithmetic[instruction->op][computes_as(instruction->a.type->kind)];
  else if (instruction->opcode == TAC_IF && instruction->b.kind)
    special = jumps[instruction->op][computes_as(instruction->a.type->kind)];
  return special != CODE_COPY ? special : general[instruction->opcode];
}

static const Parameter *encode_parameters(Encoder *e, const Instruction *call) {
  Parameter *parameters = NEW_ARRAY(e->arena, Parameter, call->count);
  const Instruction *first = call - call->count;
  for (uint32_t i = 0; i < call->count; i++)
    parameters[i] =
        (Parameter){encode_operand(e, first[i].a), first[i].a.type->size, first[i].a.type};
  return parameters;
}

static Code encode_instruction(Encoder *e, const Instruction *instruction) {
  Operand result = instruction->opcode == TAC_STORE ? instruction->stored : instruction->result;
  Operand sized = instruction->opcode == TAC_RETURN ? instruction->a : result;
  Code code = {.kind = code_kind(instruction), .source = instruction};
  code.size = sized.kind ? sized.type->size : 0;
  code.is_indirect = instruction->is_indirect;
  code.has_short_offset = instruction->b.kind && instruction->b.type->size == sizeof(uint32_t);
  code.result = encode_operand(e, result);
  code.a = encode_operand(e, instruction->a);
  code.b = encode_operand(e, instruction->b);
  if (code.kind == CODE_CALL || code.kind == CODE_BUILTIN)
    code.parameters = encode_parameters(e, instruction);
  return code;
}

static Routine encode_function(Encoder *e, const TacFunction *function) {
  Code *codes = NEW_ARRAY(e->arena, Code, function->code.count);
  const Code **targets = NEW_ARRAY(e->arena, const Code *, function->label_count);
  uint32_t count = 0;
  VEC_EACH (i, function->code) {
    const Instruction *instruction = &function->code.items[i];
    if (instruction->opcode == TAC_LABEL)
      targets[instruction->label] = &codes[count];
    else if (instruction->opcode != TAC_PARAM)
      codes[count++] = encode_instruction(e, instruction);
  }
  for (Code *code = codes; code < codes + count; code++)
    if (tac_jumps(code->source)) code->target = targets[code->source->label];
  return (Routine){codes, function->locals.size};
}

Executable tac_encode(Arena *arena, const TacProgram *program) {
  Encoder e = {arena, {.arena = arena}};
  add_constant(&e, &(Scalar){0}, sizeof(Scalar));
  Routine *routines = NEW_ARRAY(arena, Routine, program->count);
  for (uint32_t i = 0; i < program->count; i++)
    routines[i] = encode_function(&e, &program->functions[i]);
  return (Executable){routines, (Byte *)e.constants.data};
}

// encode.c: lays out each function's frame, and chooses the codes for its instructions.

#include "backends/tac/engine/encoder.h"

void encoder_add(Encoder *e, Code code) {
  VEC_PUSH(e->arena, e->codes, code);
  VEC_PUSH(e->arena, e->spans, e->current->span);
}

void encoder_take_back(Encoder *e, const Instruction *instruction) {
  e->codes.count = e->spans.count = e->code_starts[instruction - e->first];
}

// Written by one instruction, and read by one.
static bool is_used_once(const Encoder *e, const Operand *operand) {
  return tac_is_local(operand) && e->mentions[operand->as.variable->index] == 2;
}

const Instruction *feeder_of(const Encoder *e, const Instruction *user, const Operand *operand) {
  bool is_fed =
      user > e->first && is_used_once(e, operand) && tac_same_operand(&user[-1].result, operand);
  return is_fed ? user - 1 : NULL;
}

// ---- Operations and jumps

// A table that has gaps holds each opcode plus 1.
enum { NO_CODE = 0 };

// Types that compute alike share their opcodes.
static TypeKind computes_as(const Type *type) {
  switch (type->kind) {
  case TYPE_BOOL: return TYPE_U8;
  case TYPE_CHAR: return TYPE_U32;
  case TYPE_ISIZE: return TYPE_I64;
  case TYPE_USIZE: return TYPE_U64;
  case TYPE_POINTER: return type->size == sizeof(uint64_t) ? TYPE_U64 : TYPE_U32;
  default: return type->kind;
  }
}

// Adds `code` with its operands, in the form that suits b. That for a constant follows the other.
static void add_with_operands(Encoder *e, Code code, const Operand *a, const Operand *b) {
  code.a = fetch(e, a, SCRATCH_A);
  if (b->kind == OPERAND_VARIABLE) {
    code.b = fetch(e, b, SCRATCH_B);
  } else {
    code.kind++;
    set_constant(&code, b);
  }
  encoder_add(e, code);
}

static void add_general(Encoder *e, Code code, const Instruction *instruction) {
  code.a = fetch(e, &instruction->a, SCRATCH_A);
  code.b = fetch(e, &instruction->b, SCRATCH_B);
  code.instruction = instruction;
  encoder_add(e, code);
}

static void encode_operation(Encoder *e, const Instruction *operation) {
#define X(op, type) [OP_##op][TYPE_##type] = CODE_##op##_##type + 1,
  static const uint16_t operations[OPERATOR_COUNT][SCALAR_TYPE_COUNT] = {FAST_OPERATIONS(X)};
#undef X
#define X(from, to) [TYPE_##from][TYPE_##to] = CODE_CAST_##from##_##to + 1,
  static const uint16_t casts[SCALAR_TYPE_COUNT][SCALAR_TYPE_COUNT] = {FAST_CASTS(X)};
#undef X
  TypeKind kind = computes_as(operation->a.type);
  Operand b = operation->b;
  if (b.kind == OPERAND_CONSTANT && b.as.scalar.bits <= INT8_MAX)
    b.type = operation->a.type; // a count
  uint16_t fast = NO_CODE;
  if (operation->opcode == TAC_CAST)
    fast = casts[kind][computes_as(operation->result.type)];
  else if (b.kind && computes_as(b.type) == kind)
    fast = operations[operator_to_run(operation)][kind];

  Code code = {fast ? fast - 1U : CODE_ANY_OPERATION, destination_of(e, &operation->result)};
  if (fast && b.kind)
    add_with_operands(e, code, &operation->a, &b);
  else
    add_general(e, code, operation);
}

// Whether `jump` is the `if i < n` after an `i = i + 1`.
static bool follows_count(const Encoder *e, const Instruction *jump) {
  if (jump == e->first || jump->op != OP_LESS || run_counts_steps(e->run)) return false;
  const Instruction *sum = jump - 1;
  return sum->opcode == TAC_BINARY && sum->op == OP_ADD && sum->b.kind == OPERAND_CONSTANT &&
         sum->b.as.scalar.bits == 1 && kind_is_integer(sum->a.type->kind) && sum->is_in_range &&
         tac_is_local(&sum->a) && tac_same_operand(&sum->a, &sum->result) &&
         tac_same_operand(&sum->a, &jump->a);
}

// Until the function is whole, a code's `jump` is its label plus 1.
static void encode_jump(Encoder *e, const Instruction *jump, bool goes_back) {
#define X(op, type) [OP_##op][TYPE_##type] = CODE_IF_##op##_##type + 1,
  static const uint16_t ifs[OPERATOR_COUNT][SCALAR_TYPE_COUNT] = {FAST_COMPARISONS(X)};
#undef X
#define X(op, type) [OP_##op] = CODE_UNLESS_##op,
  static const uint16_t unlesses[OPERATOR_COUNT] = {COMPARISONS_OF(X, F64)};
#undef X
#define X(unused, type) [TYPE_##type] = CODE_COUNT_##type,
  static const uint16_t counts[SCALAR_TYPE_COUNT] = {FAST_INTEGERS(X, _)};
#undef X
  if (goes_back && run_counts_steps(e->run)) encoder_add(e, (Code){CODE_STEP});
  Code code = {CODE_GOTO, .jump = (int32_t)jump->label + 1};
  if (jump->opcode == TAC_GOTO) {
    encoder_add(e, code);
    return;
  }
  TypeKind kind = computes_as(jump->a.type);
  if (!ifs[jump->op][kind]) {
    code.kind = CODE_ANY_IF;
    add_general(e, code, jump);
    return;
  }
  if (follows_count(e, jump)) {
    encoder_take_back(e, jump - 1);
    code.kind = counts[kind];
  } else if (jump->is_negated && kind == TYPE_F64) {
    code.kind = unlesses[jump->op];
  } else { // a lone bool is compared with the zero that stands for its missing partner
    code.kind = ifs[jump->is_negated ? opposite_comparison(jump->op) : jump->op][kind] - 1U;
  }
  add_with_operands(e, code, &jump->a, &jump->b);
}

// ---- Calls

static uint32_t slot_size(const Operand *operand) {
  return (uint32_t)align_up(operand->type->size, SLOT_ALIGNMENT);
}

static void encode_call(Encoder *e, const Instruction *call) {
  Register slot = e->callee_frame;
  for (const Instruction *param = call - call->count; param < call; param++) {
    fetch_into(e, slot, &param->a);
    slot += slot_size(&param->a);
  }
  if (run_counts_steps(e->run)) encoder_add(e, (Code){CODE_STEP});
  Code code = {CODE_CALL, destination_of(e, &call->result), .b = e->callee_frame};
  if (call->a.kind == OPERAND_FUNCTION) {
    code.routine = &e->routines[call->a.as.function->index];
  } else {
    code.kind = CODE_CALL_VALUE;
    code.a = fetch(e, &call->a, SCRATCH_A);
  }
  encoder_add(e, code);
}

static void encode_builtin(Encoder *e, const Instruction *call) {
  const Instruction *params = call - call->count;
  Register result = destination_of(e, &call->result);
  if (call->builtin == BUILTIN_sqrt && params->a.type->kind == TYPE_F64) {
    encoder_add(e, (Code){CODE_SQRT, result, fetch(e, &params->a, SCRATCH_A)});
    return;
  }
  BuiltinCall *builtin = NEW(e->arena, BuiltinCall);
  *builtin = (BuiltinCall){BUILTIN_FUNCTIONS[call->builtin], call->count};
  for (uint32_t i = 0; i < call->count; i++) {
    const Operand *argument = &params[i].a;
    builtin->arguments[i] = (Argument){argument->type, fixed_address(e, argument)};
    if (tac_is_local(argument)) builtin->registers[i] = fetch(e, argument, SCRATCH_A);
  }
  encoder_add(e, (Code){CODE_BUILTIN, result, .c = e->reach, .builtin = builtin});
}

static void encode_return(Encoder *e, const Operand *value) {
  uint32_t size = value->kind ? value->type->size : 0;
  CodeKind kind = size == 0   ? CODE_RETURN_0
                  : size == 4 ? CODE_RETURN_4
                  : size == 8 ? CODE_RETURN_8
                              : CODE_RETURN;
  encoder_add(e, (Code){kind, .a = fetch(e, value, SCRATCH_VALUE), .c = size});
}

// ---- Frames

// A value that is made just to be passed is made where the callee expects it, unless another call
// comes between.
static void place_arguments(Encoder *e, const Instruction *call) {
  enum { LONGEST_LOOK_BACK = 16 };
  const Instruction *params = call - call->count;
  Register slot = e->callee_frame;
  for (const Instruction *param = params; param < call; slot += slot_size(&param++->a)) {
    if (!is_used_once(e, &param->a)) continue;
    for (const Instruction *maker = params;
         maker > e->first && params - maker < LONGEST_LOOK_BACK;) {
      maker--;
      if (tac_same_operand(&maker->result, &param->a))
        e->registers[param->a.as.variable->index] = slot;
      if (maker->opcode == TAC_CALL || maker->opcode == TAC_LABEL) break;
    }
  }
  if (slot > e->reach) e->reach = slot;
}

static void note_operand(Encoder *e, const Operand *operand, bool needs_room, uint32_t *largest) {
  if (tac_is_local(operand))
    e->mentions[operand->as.variable->index]++;
  else if (operand->kind == OPERAND_VARIABLE && needs_room && slot_size(operand) > *largest)
    *largest = slot_size(operand);
}

static void lay_out_frame(Encoder *e, const TacFunction *function, Routine *routine) {
  const Variables *locals = &function->locals;
  e->registers = NEW_ARRAY(e->arena, Register, locals->list.count);
  e->mentions = NEW_ARRAY(e->arena, uint32_t, locals->list.count);
  VEC_EACH (i, locals->list) {
    Operand local = tac_variable(locals->list.items[i]);
    e->registers[i] = local.as.variable->offset;
    if (i >= function->source->parameter_count) continue;
    e->mentions[i]++;
    routine->parameter_size += slot_size(&local);
  }
  uint32_t largest = sizeof(Str);
  VEC_EACH (at, function->code) {
    Instruction *each = &function->code.items[at];
    note_operand(e, &each->result, true, &largest);
    for (uint32_t i = 0; i < TAC_SOURCE_COUNT; i++)
      note_operand(e, tac_source(each, i), i || !tac_is_access(each), &largest);
  }
  e->scratch = locals->size;
  e->reach = e->callee_frame =
      e->scratch + SCRATCH_VALUE * SLOT_ALIGNMENT + largest + (uint32_t)sizeof(Link);
  VEC_EACH (at, function->code) {
    if (function->code.items[at].opcode == TAC_CALL) place_arguments(e, &function->code.items[at]);
  }
  routine->reach = e->reach;
}

// `targets` has, by label, the number of the code there plus 1; or 0 for one that is yet to come.
static void encode(Encoder *e, const Instruction *each, uint32_t *targets) {
  Register result = destination_of(e, &each->result);
  switch (each->opcode) {
  case TAC_COPY: fetch_into(e, result, &each->a); break;
  case TAC_UNARY:
  case TAC_BINARY:
  case TAC_CAST:
    if (!leave_to_accesses(e, each)) encode_operation(e, each);
    break;
  case TAC_ADDRESS:
  case TAC_LOAD:
  case TAC_STORE: encode_access(e, each); break;
  case TAC_NEW: add_general(e, (Code){CODE_NEW, result, .c = e->reach}, each); break;
  case TAC_DROP:
    encoder_add(e, (Code){CODE_DROP, .a = fetch(e, &each->a, SCRATCH_VALUE), .instruction = each});
    break;
  case TAC_LABEL: targets[each->label] = e->codes.count + 1; break;
  case TAC_GOTO:
  case TAC_IF: encode_jump(e, each, targets[each->label]); break;
  case TAC_PARAM: break; // its call passes it
  case TAC_CALL: encode_call(e, each); break;
  case TAC_BUILTIN: encode_builtin(e, each); break;
  case TAC_RETURN: encode_return(e, &each->a); break;
  }
  deliver(e, &each->result);
}

static void encode_function(Encoder *e, const TacFunction *function, Routine *routine) {
  uint32_t start = e->codes.count;
  uint32_t *targets = NEW_ARRAY(e->arena, uint32_t, function->label_count);
  e->first = function->code.items;
  e->code_starts = NEW_ARRAY(e->arena, uint32_t, function->code.count);
  e->scalings = NEW_ARRAY(e->arena, const Instruction *, function->locals.list.count);
  e->is_exposed = tac_find_exposed(e->arena, function);
  lay_out_frame(e, function, routine);
  VEC_EACH (at, function->code) {
    e->current = &function->code.items[at];
    e->code_starts[at] = e->codes.count;
    encode(e, e->current, targets);
  }
  if (e->codes.count - start > INT32_MAX / sizeof(Code))
    guard_give_up(e->arena->guard, "a function this long");
  for (uint32_t at = start; at < e->codes.count; at++) {
    Code *code = &e->codes.items[at];
    if (code->jump)
      code->jump = (int32_t)(targets[code->jump - 1] - 1 - at) * (int32_t)sizeof(Code);
  }
}

Executable tac_encode(const Run *run, const TacProgram *program) {
  Encoder e = {run, run->arena, NEW_ARRAY(run->arena, Routine, program->count)};
  uint32_t *starts = NEW_ARRAY(e.arena, uint32_t, program->count);
  for (uint32_t i = 0; i < program->count; i++) {
    starts[i] = e.codes.count;
    if (program->functions[i].code.count)
      encode_function(&e, &program->functions[i], &e.routines[i]);
  }
  for (uint32_t i = 0; i < program->count; i++) e.routines[i].code = e.codes.items + starts[i];
  return (Executable){e.routines, e.codes.items, e.spans.items};
}

// places.c: the codes that move values: into registers, and to and from memory.
//
// An access takes over the instructions before it that check its index and scale it, so
// `x = v[i]` is one code.

#include "backends/tac/engine/encoder.h"

// An opcode is that of its mode's ADDRESS, plus one of these, plus 0, 1 or 2 for the size.
typedef enum { ACCESS_ADDRESS = 0, ACCESS_LOAD = 1, ACCESS_STORE = 4, ACCESS_COUNT = 7 } Access;

static Register scratch_register(const Encoder *e, Scratch scratch) {
  return e->scratch + scratch * SLOT_ALIGNMENT;
}

static CodeKind address_code(Mode mode) {
  return (CodeKind)(CODE_ADDRESS_LOCAL + (int)mode * ACCESS_COUNT);
}

// Makes the place that `code` describes one that a scratch register points to.
static Code through_pointer(Encoder *e, Mode mode, Code code) {
  code.kind = address_code(mode);
  code.result = scratch_register(e, SCRATCH_A);
  encoder_add(e, code);
  return (Code){.a = code.result};
}

static void add_access(Encoder *e, Access access, Mode mode, Code code, Register value,
                       uint32_t size) {
  if (access == ACCESS_ADDRESS) {
    code.kind = address_code(mode);
  } else if (size == 1 || size == 4 || size == 8) {
    code.kind = address_code(mode) + (unsigned)access + size / 4;
  } else if (mode == MODE_LOCAL) {
    Register from = access == ACCESS_LOAD ? code.a : value;
    if (access == ACCESS_STORE) value = code.a;
    code = (Code){CODE_LOAD_LOCAL, .a = from, .c = size};
  } else {
    if (mode != MODE_POINTER) code = through_pointer(e, mode, code);
    code.kind = access == ACCESS_LOAD ? CODE_LOAD_POINTER : CODE_STORE_POINTER;
    code.c = size;
  }
  code.result = value;
  encoder_add(e, code);
}

// ---- Whole operands

void set_constant(Code *code, const Operand *operand) {
  if (operand->kind == OPERAND_FUNCTION)
    memcpy(code->constant, &operand->as.function, sizeof(void *));
  else if (operand->kind)
    scalar_store(operand->type->kind, code->constant, operand->as.scalar);
}

Byte *fixed_address(const Encoder *e, const Operand *operand) {
  if (operand->kind == OPERAND_VARIABLE)
    return tac_is_local(operand) ? NULL : e->run->globals + operand->as.variable->offset;
  if (operand->kind == OPERAND_TEXT) return arena_copy(e->arena, &operand->as.text, sizeof(Str));
  Code holder = {0};
  set_constant(&holder, operand);
  return arena_copy(e->arena, holder.constant, sizeof holder.constant);
}

void fetch_into(Encoder *e, Register to, const Operand *operand) {
  uint32_t size = operand->type->size;
  Code code = {0};
  if (!size) return;
  if (tac_is_local(operand)) {
    code.a = e->registers[operand->as.variable->index];
    if (code.a != to) add_access(e, ACCESS_LOAD, MODE_LOCAL, code, to, size);
  } else if (operand->kind == OPERAND_CONSTANT || operand->kind == OPERAND_FUNCTION) {
    set_constant(&code, operand);
    add_access(e, ACCESS_LOAD, MODE_CONSTANT, code, to, sizeof code.constant);
  } else {
    add_access(e, ACCESS_LOAD, MODE_FIXED, (Code){.address = fixed_address(e, operand)}, to, size);
  }
}

Register fetch(Encoder *e, const Operand *operand, Scratch scratch) {
  if (tac_is_local(operand)) return e->registers[operand->as.variable->index];
  if (operand->kind) fetch_into(e, scratch_register(e, scratch), operand);
  return scratch_register(e, scratch);
}

Register destination_of(const Encoder *e, const Operand *result) {
  if (tac_is_local(result)) return e->registers[result->as.variable->index];
  return scratch_register(e, SCRATCH_VALUE);
}

void deliver(Encoder *e, const Operand *result) {
  if (!result->kind || tac_is_local(result)) return;
  add_access(e, ACCESS_STORE, MODE_FIXED, (Code){.address = fixed_address(e, result)},
             destination_of(e, result), result->type->size);
}

// ---- a[b]

// An offset, as index * scale + displacement.
typedef struct {
  const Operand *index; // null if there is none
  uint32_t scale, displacement;
  const Instruction *first; // of the instructions that work it out
} Offset;

// Whether it is `x op constant`, of a local, and cannot overflow.
static bool is_plain(const Instruction *operation, Operator op) {
  return operation && operation->opcode == TAC_BINARY && operation->op == op &&
         operation->is_in_range && tac_is_local(&operation->a) &&
         operation->b.kind == OPERAND_CONSTANT;
}

// The instruction whose code an access can do without, which adds a field's offset; or null.
static const Instruction *displacement_before(const Encoder *e, const Instruction *access) {
  const Instruction *feeder = tac_is_access(access) ? feeder_of(e, access, &access->b) : NULL;
  return is_plain(feeder, OP_ADD) ? feeder : NULL;
}

bool leave_to_accesses(Encoder *e, const Instruction *scaling) {
  enum { LONGEST_LOOK_AHEAD = 32 };
  if (!is_plain(scaling, OP_MULTIPLY) || !tac_is_local(&scaling->result) ||
      e->is_exposed[scaling->a.as.variable->index] ||
      tac_same_operand(&scaling->a, &scaling->result))
    return false;
  uint32_t offset = scaling->result.as.variable->index;
  uint32_t readers = e->mentions[offset] - 1;
  for (const Instruction *each = scaling + 1; readers && each - scaling < LONGEST_LOOK_AHEAD;
       each++) {
    if (each->opcode == TAC_LABEL || !tac_falls_through(each)) break;
    readers -= tac_is_access(each) ? tac_same_operand(&each->b, &scaling->result)
                                   : displacement_before(e, each + 1) &&
                                         tac_same_operand(&each->a, &scaling->result);
    if (written_by(each) && tac_same_operand(written_by(each), &scaling->a)) break;
  }
  if (!readers) e->scalings[offset] = scaling;
  return !readers;
}

static Offset offset_of(const Encoder *e, const Instruction *access) {
  if (access->b.kind != OPERAND_VARIABLE)
    return (Offset){NULL, 0, (uint32_t)access->b.as.scalar.bits, access};
  Offset offset = {&access->b, 1, 0, access};
  const Instruction *sum = displacement_before(e, access);
  if (sum) offset = (Offset){&sum->a, 1, (uint32_t)sum->b.as.scalar.bits, sum};
  const Instruction *scaling =
      tac_is_local(offset.index) ? e->scalings[offset.index->as.variable->index] : NULL;
  if (!scaling) return offset;
  bool is_only_reader = feeder_of(e, offset.first, offset.index);
  offset.index = &scaling->a;
  offset.scale = (uint32_t)scaling->b.as.scalar.bits;
  if (scaling + 1 == offset.first) offset.first = scaling;
  if (!is_only_reader) return offset;
  const Instruction *widening = feeder_of(e, offset.first, offset.index);
  if (widening && widening->opcode == TAC_CAST && widening->is_in_range &&
      widening->a.type->kind == TYPE_I32 && tac_is_local(&widening->a))
    return (Offset){&widening->a, offset.scale, offset.displacement, widening};
  return offset;
}

// The `if index >= length goto` before the offset, if the mode's checked form can do its work.
static const Instruction *check_before(const Encoder *e, Offset offset, Mode mode) {
  if (offset.first == e->first) return NULL;
  const Instruction *check = offset.first - 1;
  bool has_length = mode == MODE_LOCAL_INDEXED
                        ? check->b.kind == OPERAND_CONSTANT && check->b.as.scalar.bits <= UINT32_MAX
                        : mode == MODE_POINTER_INDEXED && tac_is_local(&check->b);
  bool is_check = check->opcode == TAC_IF && check->op == OP_GREATER_EQUAL && has_length &&
                  check->a.type->kind == TYPE_USIZE && tac_same_operand(&check->a, offset.index) &&
                  e->code_starts[check - e->first] + 1 == e->code_starts[offset.first - e->first];
  return is_check ? check : NULL;
}

// What follows it only fills scratch registers, which may as well come first.
static Code remove_code_of(Encoder *e, const Instruction *check) {
  uint32_t at = e->code_starts[check - e->first];
  Code removed = e->codes.items[at];
  e->spans.count = --e->codes.count;
  memmove(&e->codes.items[at], &e->codes.items[at + 1], (e->codes.count - at) * sizeof(Code));
  return removed;
}

// Describes the variable or the pointer that the offset counts from.
static Mode find_base(Encoder *e, const Instruction *access, Offset offset, Code *code) {
  bool is_short = offset.index && offset.index->type->size == sizeof(int32_t);
  Mode mode = MODE_POINTER;
  if (access->is_indirect) {
    *code = (Code){.a = fetch(e, &access->a, SCRATCH_A), .displacement = offset.displacement};
  } else if (tac_is_local(&access->a)) {
    *code = (Code){.a = fetch(e, &access->a, SCRATCH_A) + offset.displacement};
    mode = MODE_LOCAL;
  } else {
    *code = (Code){.address = fixed_address(e, &access->a) + offset.displacement};
    mode = MODE_FIXED;
  }
  if (!offset.index) return mode;
  if (mode == MODE_LOCAL && !is_short) return MODE_LOCAL_INDEXED;
  if (mode != MODE_POINTER) *code = through_pointer(e, mode, *code);
  return is_short ? MODE_POINTER_SHORT : MODE_POINTER_INDEXED;
}

void encode_access(Encoder *e, const Instruction *access) {
  Offset offset = offset_of(e, access);
  encoder_take_back(e, offset.first);
  const Operand *value = tac_moved_value(access);
  bool stores = access->opcode == TAC_STORE;
  Register reg = stores ? fetch(e, value, SCRATCH_VALUE) : destination_of(e, value);
  Code code;
  Mode mode = find_base(e, access, offset, &code);
  if (offset.index) {
    code.b = fetch(e, offset.index, SCRATCH_B);
    code.scale = offset.scale;
    const Instruction *check = check_before(e, offset, mode);
    if (check) {
      code.jump = remove_code_of(e, check).jump;
      code.c = mode == MODE_LOCAL_INDEXED ? (uint32_t)check->b.as.scalar.bits
                                          : fetch(e, &check->b, SCRATCH_B);
      mode = mode == MODE_LOCAL_INDEXED ? MODE_LOCAL_CHECKED : MODE_POINTER_CHECKED;
    }
  }
  add_access(e,
             stores                       ? ACCESS_STORE
             : access->opcode == TAC_LOAD ? ACCESS_LOAD
                                          : ACCESS_ADDRESS,
             mode, code, reg, value->type->size);
}

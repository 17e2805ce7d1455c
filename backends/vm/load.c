// load.c: turns instructions into actions. See actions.h.
//
// Each instruction looks back: where the last action only prepares its operand, it takes that
// action back and does the work itself. So `LD n; LDC 2; BINOP <; JOF` ends up as two actions.

#include <assert.h>

#include "backends/vm/actions.h"
#include "runtime/machine/values.h"

typedef struct {
  Run *run;
  const Vml *vml;
  const Instruction *source; // being loaded
  const Routine *routine;    // the next to start
  Action *next;
  const Action *fence; // control may arrive here from elsewhere, so what lies before it stays
} Loader;

static void add(Loader *l, Action action) {
  if (!action.source) action.source = l->source;
  *l->next++ = action;
}

// Removes and returns the last action, if it is of that kind. It is intact until the next `add`.
static const Action *take_back(Loader *l, ActionKind kind) {
  return l->next > l->fence && l->next[-1].kind == kind ? --l->next : NULL;
}

static Cell cell_of(TypeKind kind, Scalar value) {
  Cell cell = 0;
  scalar_store(kind, &cell, value);
  return cell;
}

static void add_pointer(Loader *l, const void *address) {
  add(l, (Action){DO_CONSTANT,
                  .constant = cell_of(TYPE_POINTER, (Scalar){.address = (void *)address})});
}

static ActionKind sized(ActionKind first, uint32_t size) {
  Width width = size == 1 ? WIDTH_1 : size == 4 ? WIDTH_4 : size == 8 ? WIDTH_8 : WIDTH_ANY;
  return (ActionKind)(first + (unsigned)width);
}

static void load_local(Loader *l, uint32_t offset, uint32_t size) {
  if (size) add(l, (Action){sized(DO_LOAD_1, size), .offset = offset, .size = size});
}

static void load_address(Loader *l, const Variable *variable) {
  if (variable->is_global)
    add_pointer(l, l->run->globals + variable->offset);
  else
    add(l, (Action){DO_ADDRESS, .offset = variable->offset});
}

static void load_field(Loader *l, uint32_t offset) {
  const Action *last = take_back(l, DO_ADDRESS);
  if (!last) last = take_back(l, DO_OFFSET);
  if (last)
    add(l, (Action){last->kind, .offset = last->offset + offset});
  else if (offset)
    add(l, (Action){DO_OFFSET, .offset = offset});
}

static void load_read(Loader *l, uint32_t size) {
  const Action *last = take_back(l, DO_ADDRESS);
  if (last) {
    load_local(l, last->offset, size);
  } else {
    last = take_back(l, DO_OFFSET);
    uint32_t offset = last ? last->offset : 0;
    if (size == 8 && (last = take_back(l, sized(DO_LOAD_1, sizeof(void *)))))
      add(l, (Action){DO_FOLLOW, .offset = offset, .pointer = last->offset});
    else
      add(l, (Action){sized(DO_FETCH_1, size), .offset = offset, .size = size});
  }
}

static void load_set(Loader *l, const Variable *local) {
  uint32_t size = local->type->size;
  ActionKind kind = size <= sizeof(Cell) ? DO_SET_CELL : DO_SET;
  if (size) add(l, (Action){kind, .offset = local->offset, .size = size});
}

// How many cells the instruction's operands take together.
static uint32_t cells_taken(const Instruction *instruction) {
  return height_of(instruction->stack) - height_of(vm_operands_kept(instruction));
}

static Part *find_parts(const Loader *l) {
  Part *parts = NEW_ARRAY(l->run->arena, Part, l->source->count);
  const Operand *operand = l->source->stack;
  uint32_t cell = cells_taken(l->source);
  for (uint32_t i = l->source->count; i-- > 0; operand = operand->below) {
    cell -= cells_of(operand);
    parts[i] = (Part){operand->type, cell};
  }
  return parts;
}

// Parts that fill their cells already lie as the whole does.
static void load_pack(Loader *l, const Type *whole) {
  Part *parts = find_parts(l);
  uint32_t taken = cells_taken(l->source);
  bool is_packed = taken == cells_for(whole->size);
  for (uint32_t i = 0; i < l->source->count; i++) {
    parts[i].offset = part_offset(whole, i);
    assert(parts[i].offset <= parts[i].cell * sizeof(Cell)); // so it can be packed where it lies
    is_packed &= parts[i].offset == parts[i].cell * sizeof(Cell);
  }
  if (!is_packed)
    add(l, (Action){DO_PACK, .size = whole->size, .parts = parts, .cells_taken = taken});
}

// Types that compute alike share their actions.
static TypeKind computes_as(const Type *type) {
  switch (type->kind) {
  case TYPE_ISIZE: return TYPE_I64;
  case TYPE_BOOL: return TYPE_U8;
  case TYPE_CHAR:
  case TYPE_USIZE:
  case TYPE_POINTER: return type->size == sizeof(uint32_t) ? TYPE_U32 : TYPE_U64;
  default: return type->kind;
  }
}

static void load_index(Loader *l, bool is_open) {
  TypeKind kind = computes_as(l->source->stack->type);
  Action action = {kind == TYPE_I32   ? DO_INDEX_I32
                   : kind == TYPE_U64 ? DO_INDEX_U64
                                      : DO_INDEX,
                   .size = l->source->type->size};
  action.length = l->source->count;
  action.is_open = is_open;
  add(l, action);
}

// An integer's bits do not depend on whether the type that it is cast to has a sign.
static void load_cast(Loader *l, const Type *from, const Type *to) {
#define X(from, to) [TYPE_##from][TYPE_##to] = DO_CAST_##from##_##to,
  static const ActionKind typed[SCALAR_TYPE_COUNT][SCALAR_TYPE_COUNT] = {TYPED_CASTS(X)};
#undef X
  bool is_integral = !kind_is_float(from->kind) && kind_is_integer(to->kind);
  if (is_integral && from->size == to->size) return;
  ActionKind kind = 0;
  if (is_integral && to->size >= sizeof(int32_t))
    kind = typed[computes_as(from)][to->size == sizeof(int32_t) ? TYPE_I32 : TYPE_I64];
  add(l, (Action){kind ? kind : DO_CAST});
}

// The first of the three kinds for an operator on a type, or 0 if it has none.
static ActionKind typed_kind(Operator op, const Type *type) {
#define X(op, type) [OP_##op][TYPE_##type] = DO_##op##_##type,
  static const ActionKind kinds[OPERATOR_COUNT][SCALAR_TYPE_COUNT] = {TYPED_ARITHMETIC(X)
                                                                          TYPED_TESTS(X)};
#undef X
  return kinds[op][computes_as(type)];
}

// Adds a typed operation, which reads its right operand directly if that is a local or a constant.
static void add_typed(Loader *l, Action action, const Type *type) {
  const Action *right;
  if ((right = take_back(l, sized(DO_LOAD_1, type->size)))) {
    action.kind += (unsigned)FROM_FRAME;
    action.offset = right->offset;
  } else if ((right = take_back(l, DO_CONSTANT))) {
    action.kind += (unsigned)FROM_CONSTANT;
    action.constant = right->constant;
  }
  add(l, action);
}

// A shift's count may have another type. If it has the same size, it is out of range in both or
// none.
static void load_binary(Loader *l, Operator op, const Type *left, const Type *right) {
  ActionKind kind = typed_kind(op, left);
  if (kind && OPERATORS[op].shape != SHAPE_COMPARISON && left->size == right->size)
    add_typed(l, (Action){kind}, left);
  else
    add(l, (Action){DO_BINARY});
}

// Makes one action of a comparison and the jump after it, if there is a kind for that.
static bool load_test(Loader *l, bool jumps_on) {
  if (l->next == l->fence || l->next[-1].kind != DO_BINARY) return false;
  Operator op = l->next[-1].source->as.op;
  const Type *type = l->next[-1].source->stack->type;
  if (OPERATORS[op].shape != SHAPE_COMPARISON) return false;
  if (!typed_kind(op, type) && (op == OP_NOT_EQUAL || !kind_is_float(type->kind))) {
    op = opposite_comparison(op);
    jumps_on = !jumps_on;
  }
  if (!typed_kind(op, type)) return false;
  l->next--;
  add_typed(l, (Action){typed_kind(op, type), jumps_on}, type);
  return true;
}

static void load_branch(Loader *l) {
  bool jumps_on = take_back(l, DO_NOT) != NULL;
  if (!load_test(l, jumps_on)) add(l, (Action){DO_BRANCH, jumps_on});
}

// DO_CALL_TARGET keeps the function in its constant until its target is known.
static void load_call(Loader *l) {
  const Action *last = l->next > l->fence ? &l->next[-1] : NULL;
  if (last && last->source->opcode == VM_LDF && take_back(l, DO_CONSTANT))
    add(l, (Action){DO_CALL_TARGET, .constant = last->constant});
  else
    add(l, (Action){DO_CALL});
}

static void load_entry(Loader *l) {
  const Routine *routine = l->routine++;
  add(l, (Action){DO_ENTER, .size = l->source->as.size, .height = routine->height,
                  .cells_taken = cells_taken(l->source)});
}

static void load_instruction(Loader *l, const Instruction *it) {
  const Operand *top = it->stack;
  switch (it->opcode) {
  case VM_LDC:
    if (it->type->kind == TYPE_STR)
      add(l, (Action){DO_TEXT});
    else
      add(l, (Action){DO_CONSTANT, .constant = cell_of(it->type->kind, it->as.scalar)});
    break;
  case VM_LD: load_local(l, it->as.variable->offset, it->type->size); break;
  case VM_LDA: load_address(l, it->as.variable); break;
  case VM_LDF: add_pointer(l, it->as.function); break;
  case VM_COPY:
  case VM_MOVE: load_read(l, it->type->size); break; // they differ only in what may follow
  case VM_ASSIGN:
    add(l, (Action){sized(DO_STORE_1, top->type->size), .size = top->type->size});
    break;
  case VM_ASSIGN_TO: load_set(l, it->as.variable); break;
  case VM_DROP: add(l, (Action){DO_DROP}); break;
  case VM_POP: add(l, (Action){DO_SLIDE, .offset = cells_of(top)}); break;
  case VM_SLIDE:
    add(l, (Action){DO_SLIDE, .offset = cells_taken(it) - cells_of(top), .size = it->type->size});
    break;
  case VM_BORROW:
  case VM_DEREF: break; // a place and a reference are the same address
  case VM_FIELD: load_field(l, part_offset(top->type, it->as.field)); break;
  case VM_INDEX:
  case VM_INDEX_OPEN: load_index(l, it->opcode == VM_INDEX_OPEN); break;
  case VM_PACK: load_pack(l, it->type); break;
  case VM_NEW: add(l, (Action){DO_NEW, .cells_taken = cells_taken(it)}); break;
  case VM_UNOP: add(l, (Action){it->type->kind == TYPE_BOOL ? DO_NOT : DO_UNARY}); break;
  case VM_BINOP: load_binary(l, it->as.op, top->below->type, top->type); break;
  case VM_CAST: load_cast(l, top->type, it->type); break;
  case VM_GOTO:
    add(l, (Action){&l->vml->code.items[it->as.address] <= it ? DO_LOOP : DO_JUMP});
    break;
  case VM_JOF: load_branch(l); break;
  case VM_CALL: load_call(l); break;
  case VM_ENTER_SCOPE: load_entry(l); break;
  case VM_EXIT_SCOPE: add(l, (Action){DO_EXIT}); break;
  case VM_RESET: add(l, (Action){take_back(l, DO_EXIT) ? DO_EXIT_AND_RESET : DO_RESET}); break;
  case VM_BUILTIN:
    add(l, (Action){DO_BUILTIN, .size = it->type->size, .parts = find_parts(l),
                    .cells_taken = cells_taken(it)});
    break;
  case VM_DONE:
  case VM_OPCODE_COUNT: add(l, (Action){DO_HALT}); break;
  }
}

static bool jumps(const Instruction *instruction) {
  return VM_OPCODES[instruction->opcode].parameter == PARAMETER_ADDRESS;
}

// For each address, whether a jump or a call leads there.
static bool *find_landings(Arena *arena, const Vml *vml) {
  bool *is_landing = NEW_ARRAY(arena, bool, vml->code.count);
  VEC_EACH (i, vml->program->functions) is_landing[vml->routines[i].start] = true;
  VEC_EACH (at, vml->code)
    if (jumps(&vml->code.items[at])) is_landing[vml->code.items[at].as.address] = true;
  return is_landing;
}

// A jump to a jump goes straight to where that leads.
static void link_jump(Action *jump, const Action *target) {
  bool is_ahead = target > jump; // and so linked already
  bool only_leaves = target->kind == DO_LOOP || target->kind == DO_EXIT_AND_RESET;
  jump->target = is_ahead && target->kind == DO_JUMP ? target->target : target;
  if (jump->kind == DO_JUMP && only_leaves) *jump = *target;
}

static void link_actions(Image *image, Action *first, Action *end, const Action **by_address) {
  VEC_EACH (i, image->vml->program->functions)
    image->entries[i] = by_address[image->vml->routines[i].start];
  for (Action *action = end; action > first;) {
    if ((--action)->kind == DO_CALL_TARGET) {
      const Function *function = scalar_load(TYPE_FUNCTION, &action->constant).address;
      action->target = image->entries[function->index];
    } else if (action->kind != DO_TRACE && jumps(action->source)) {
      link_jump(action, by_address[action->source->as.address]);
    }
  }
}

Image vm_load(Run *run, const Vml *vml) {
  bool is_traced = run->options.trace != TRACE_OFF;
  Action *actions = NEW_ARRAY(run->arena, Action, (size_t)vml->code.count * (is_traced ? 2 : 1));
  const Action **by_address = NEW_ARRAY(run->arena, const Action *, vml->code.count);
  const bool *is_landing = find_landings(run->arena, vml);
  Loader l = {run, vml, .routine = vml->routines, .next = actions, .fence = actions};
  VEC_EACH (address, vml->code) {
    l.source = &vml->code.items[address];
    by_address[address] = l.next;
    if (is_landing[address]) l.fence = l.next;
    if (is_traced) add(&l, (Action){DO_TRACE});
    load_instruction(&l, l.source);
  }
  Image image = {vml, by_address,
                 NEW_ARRAY(run->arena, const Action *, vml->program->functions.count)};
  link_actions(&image, actions, l.next, by_address);
  return image;
}

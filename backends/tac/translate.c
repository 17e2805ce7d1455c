// translate.c: from the AST to three-address code.
//
// A node is translated in one of three ways, which is what keeps temporaries few: for its value
// (`compute`), for the place that it denotes (`locate`), or as a jump (`jump_if`).

#include "backends/tac/tac.h"
#include "runtime/machine/arithmetic.h"
#include "runtime/machine/values.h"
#include <assert.h>

// Where a break goes, and where it puts its value.
typedef struct {
  uint32_t label;
  Operand result;
} Exit;

typedef struct {
  Arena *arena;
  const Program *program;
  TacFunction *function;
  Exit *exits;         // by the AST's label
  Instructions errors; // the code of failed checks, which goes after the body
} Translator;

// base[offset]
typedef struct {
  Operand base, offset;
  bool is_indirect;
} Place;

static const Operand NOTHING = {OPERAND_NONE};

static Operand compute(Translator *t, const Node *node, Operand target);
static void jump_if(Translator *t, const Node *test, bool wanted, uint32_t label);

static void emit(Translator *t, const Node *node, Instruction instruction) {
  instruction.span = node->span;
  VEC_PUSH(t->arena, t->function->code, instruction);
}

static uint32_t new_label(Translator *t) {
  return t->function->label_count++;
}

static void emit_label(Translator *t, const Node *node, uint32_t label) {
  emit(t, node, (Instruction){.opcode = TAC_LABEL, .label = label});
}

static void emit_goto(Translator *t, const Node *node, uint32_t label) {
  emit(t, node, (Instruction){.opcode = TAC_GOTO, .label = label});
}

static Operand size_constant(const Translator *t, uint64_t size) {
  return tac_constant(type_basic(t->program->types, TYPE_USIZE), size);
}

static Operand temporary(Translator *t, const Type *type) {
  return tac_temporary(t->arena, t->function, type);
}

// Where a result goes: the target if there is one, or else a new temporary. Values of no size,
// such as (), go nowhere.
static Operand destination(Translator *t, const Type *type, Operand target) {
  assert(type); // NOTHING has none, but is never an operand
  if (!type->size) return NOTHING;
  return target.kind ? target : temporary(t, type);
}

static Operand emit_result(Translator *t, const Node *node, const Type *type, Operand target,
                           Instruction instruction) {
  instruction.result = destination(t, type, target);
  bool is_call = instruction.opcode == TAC_CALL || instruction.opcode == TAC_BUILTIN;
  if (instruction.result.kind || is_call) emit(t, node, instruction);
  return instruction.result;
}

static Operand deliver(Translator *t, const Node *node, Operand value, Operand target) {
  if (!target.kind || !value.kind) return value;
  return emit_result(t, node, target.type, target, (Instruction){.opcode = TAC_COPY, .a = value});
}

// Never NOTHING, so that it can be an operand even where it has no size or is never reached.
static Operand value_of(Translator *t, const Node *node) {
  Operand value = compute(t, node, NOTHING);
  return value.kind         ? value
         : node->type->size ? temporary(t, node->type)
                            : tac_constant(node->type, 0);
}

// A variable can stand for its own value only until code with those effects might change it.
static Operand keep(Translator *t, const Node *node, Operand value, unsigned later_effects) {
  if (value.kind != OPERAND_VARIABLE) return value;
  const Variable *source = value.as.variable;
  if (!source->is_global && source->index >= t->function->source->locals.list.count) return value;
  bool is_exposed = source->borrow_count || source->is_global;
  if (!(later_effects & (EFFECT_ASSIGNS | (is_exposed ? EFFECT_CALLS : 0)))) return value;
  return deliver(t, node, value, temporary(t, value.type));
}

static Operand *operands_of(Translator *t, const Node *node) {
  uint8_t *later_effects = NEW_ARRAY(t->arena, uint8_t, node->count);
  for (uint32_t i = node->count; i-- > 1;)
    later_effects[i - 1] = later_effects[i] | node->child[i]->effects;
  Operand *operands = NEW_ARRAY(t->arena, Operand, node->count);
  for (uint32_t i = 0; i < node->count; i++)
    operands[i] = keep(t, node->child[i], value_of(t, node->child[i]), later_effects[i]);
  return operands;
}

// Returns a label, out of the way, at which the run ends by calling `builtin`.
static uint32_t error_label(Translator *t, const Node *node, Builtin builtin,
                            const Operand *arguments, uint32_t count) {
  Instructions body = t->function->code;
  uint32_t label = new_label(t);
  t->function->code = t->errors;
  emit_label(t, node, label);
  for (uint32_t i = 0; i < count; i++)
    emit(t, node, (Instruction){.opcode = TAC_PARAM, .a = arguments[i]});
  emit(t, node, (Instruction){.opcode = TAC_BUILTIN, .builtin = builtin, .count = count});
  t->errors = t->function->code;
  t->function->code = body;
  return label;
}

static void emit_if(Translator *t, const Node *node, Operand a, Operator op, Operand b,
                    uint32_t label) {
  emit(t, node, (Instruction){.opcode = TAC_IF, .a = a, .op = op, .b = b, .label = label});
}

static Operand emit_offset(Translator *t, const Node *node, Operand a, Operator op, Operand b) {
  return emit_result(
      t, node, a.type, NOTHING,
      (Instruction){.opcode = TAC_BINARY, .a = a, .op = op, .b = b, .is_in_range = true});
}

static Operand as_size(Translator *t, const Node *node, Operand number) {
  const Type *usize = type_basic(t->program->types, TYPE_USIZE);
  if (number.type == usize) return number;
  return emit_result(t, node, usize, NOTHING,
                     (Instruction){.opcode = TAC_CAST, .a = number, .is_in_range = true});
}

// An offset has the type of its index. Any of 32 bits or more holds the size of any value.
static Operand add_offsets(Translator *t, const Node *node, Operand a, Operand b) {
  if (a.kind == OPERAND_CONSTANT && b.kind == OPERAND_CONSTANT)
    return tac_constant(a.type, a.as.scalar.bits + b.as.scalar.bits);
  if (a.kind == OPERAND_CONSTANT) return add_offsets(t, node, b, a);
  if (b.kind == OPERAND_CONSTANT)
    return b.as.scalar.bits
               ? emit_offset(t, node, a, OP_ADD, tac_constant(a.type, b.as.scalar.bits))
               : a;
  if (a.type != b.type) {
    a = as_size(t, node, a);
    b = as_size(t, node, b);
  }
  return emit_offset(t, node, a, OP_ADD, b);
}

static Place displace(Translator *t, const Node *node, Place place, Operand bytes) {
  place.offset = place.offset.kind ? add_offsets(t, node, place.offset, bytes) : bytes;
  return place;
}

// An open array may be so large that only a usize holds its offsets.
static Operand open_element_offset(Translator *t, const Node *node) {
  Operand index = keep(t, node, value_of(t, node->child[1]), node->child[2]->effects);
  Operand length = value_of(t, node->child[2]);
  uint32_t error = error_label(t, node, BUILTIN_panic_bounds, (Operand[]){index, length}, 2);
  if (kind_is_signed(index.type->kind))
    emit_if(t, node, index, OP_LESS, tac_constant(index.type, 0), error);
  emit_if(t, node, index, OP_GREATER_EQUAL, length, error);
  return emit_offset(t, node, as_size(t, node, index), OP_MULTIPLY,
                     size_constant(t, node->type->size));
}

// Tests an index at both ends, and scales it to bytes.
static Operand element_offset(Translator *t, const Node *node) {
  const Type *array = node->child[0]->type;
  if (node->count == 3) return open_element_offset(t, node);
  Operand index = value_of(t, node->child[1]);
  Operand length = size_constant(t, array->count);
  if (index.kind == OPERAND_CONSTANT && index.as.scalar.bits < array->count)
    return size_constant(t, part_offset(array, (uint32_t)index.as.scalar.bits));

  uint32_t error = error_label(t, node, BUILTIN_panic_bounds, (Operand[]){index, length}, 2);
  if (kind_is_signed(index.type->kind))
    emit_if(t, node, index, OP_LESS, tac_constant(index.type, 0), error);
  if (array->count <= integer_max(index.type->kind).bits)
    emit_if(t, node, index, OP_GREATER_EQUAL, tac_constant(index.type, array->count), error);
  if (index.type->size < sizeof(int32_t)) index = as_size(t, node, index);
  return emit_offset(t, node, index, OP_MULTIPLY, tac_constant(index.type, array->element->size));
}

static Place locate(Translator *t, const Node *node, unsigned later_effects) {
  if (node->kind == NODE_VARIABLE) return (Place){.base = tac_variable(node->as.variable)};
  const Node *inner = node->child[0];
  if (node->kind == NODE_DEREF)
    return (Place){.base = keep(t, inner, value_of(t, inner), later_effects), .is_indirect = true};
  if (node->kind == NODE_FIELD)
    return displace(t, node, locate(t, inner, later_effects),
                    size_constant(t, part_offset(inner->type, node->as.field)));
  Place array =
      locate(t, inner, later_effects | node->child[1]->effects | node_last(node)->effects);
  return displace(t, node, array, element_offset(t, node));
}

static Instruction access(Opcode opcode, Place place) {
  return (Instruction){
      .opcode = opcode, .a = place.base, .b = place.offset, .is_indirect = place.is_indirect};
}

static Operand load(Translator *t, const Node *node, Operand target) {
  const Type *type = node->child[0]->type;
  Place place = locate(t, node->child[0], EFFECT_NONE);
  if (node->child[0]->kind != NODE_VARIABLE)
    return emit_result(t, node, type, target, access(TAC_LOAD, place));
  return type->size ? deliver(t, node, place.base, target) : NOTHING;
}

static Operand borrow(Translator *t, const Node *node, Operand target) {
  Place place = locate(t, node->child[0], EFFECT_NONE);
  if (place.is_indirect && !place.offset.kind) return deliver(t, node, place.base, target);
  return emit_result(t, node, node->type, target, access(TAC_ADDRESS, place));
}

static void store(Translator *t, const Node *node, Place place, Operand value) {
  Instruction instruction = access(TAC_STORE, place);
  instruction.stored = value;
  if (value.type->size) emit(t, node, instruction);
}

static void assign(Translator *t, const Node *node) {
  const Node *value = node->child[1];
  Place place = locate(t, node->child[0], value->effects);
  if (node->child[0]->kind == NODE_VARIABLE)
    compute(t, value, place.base);
  else
    store(t, node, place, value_of(t, value));
}

static void check_divisor(Translator *t, const Node *node, Operand divisor) {
  const char *message = zero_divisor_message(node->as.op);
  if (!message || !kind_is_integer(divisor.type->kind)) return;
  if (divisor.kind == OPERAND_CONSTANT && divisor.as.scalar.bits != 0) return;
  Operand text = {OPERAND_TEXT, type_basic(t->program->types, TYPE_STR),
                  .as.text = str_of(message)};
  uint32_t error = error_label(t, node, BUILTIN_panic, &text, 1);
  emit_if(t, node, divisor, OP_EQUAL, tac_constant(divisor.type, 0), error);
}

static Operand operate(Translator *t, const Node *node, Opcode opcode, Operand target) {
  Operand *operands = operands_of(t, node);
  Instruction instruction = {.opcode = opcode, .a = operands[0], .op = node->as.op};
  if (opcode == TAC_BINARY) {
    instruction.b = operands[1];
    check_divisor(t, node, instruction.b);
  }
  return emit_result(t, node, node->type, target, instruction);
}

// A pointer is the same address whatever its type, so that takes no instruction.
static Operand cast(Translator *t, const Node *node, Operand target) {
  if (node->type->kind != TYPE_POINTER) return operate(t, node, TAC_CAST, target);
  return compute(t, node->child[0], target);
}

static Operand allocate(Translator *t, const Node *node, Operand target) {
  Operand length = node->count ? value_of(t, node->child[0]) : NOTHING;
  target.type = node->type; // it may be a variable of the type that this is cast to
  return emit_result(t, node, node->type, target, (Instruction){.opcode = TAC_NEW, .a = length});
}

static Operand aggregate(Translator *t, const Node *node, Operand target) {
  Operand *parts = operands_of(t, node);
  Operand result = destination(t, node->type, target);
  for (uint32_t i = 0; i < node->count; i++)
    store(t, node, (Place){result, size_constant(t, part_offset(node->type, i)), false}, parts[i]);
  return result;
}

static Operand function_operand(const Node *node) {
  return (Operand){OPERAND_FUNCTION, node->kind == NODE_FUNCTION ? node->type : NULL,
                   .as.function = node->as.function};
}

static Operand call(Translator *t, const Node *node, Operand target) {
  Operand *operands = operands_of(t, node);
  uint32_t first = node->kind == NODE_APPLY;
  for (uint32_t i = first; i < node->count; i++)
    emit(t, node, (Instruction){.opcode = TAC_PARAM, .a = operands[i]});
  Instruction instruction = {.opcode = TAC_CALL, .count = node->count - first};
  if (node->kind == NODE_BUILTIN) {
    instruction.opcode = TAC_BUILTIN;
    instruction.builtin = node->as.builtin;
  } else {
    instruction.a = first ? operands[0] : function_operand(node);
  }
  return emit_result(t, node, node->type, target, instruction);
}

static void jump_if_value(Translator *t, const Node *test, uint32_t label) {
  if (test->kind == NODE_BINARY && OPERATORS[test->as.op].shape == SHAPE_COMPARISON) {
    Operand *operands = operands_of(t, test);
    emit_if(t, test, operands[0], test->as.op, operands[1], label);
  } else {
    emit_if(t, test, value_of(t, test), OP_NOT_EQUAL, NOTHING, label);
  }
}

static void jump_if_logical(Translator *t, const Node *test, bool wanted, uint32_t label) {
  bool decisive = test->kind == NODE_OR; // the left operand's value that settles the matter
  uint32_t skip = new_label(t);
  jump_if(t, test->child[0], decisive, decisive == wanted ? label : skip);
  jump_if(t, test->child[1], wanted, label);
  emit_label(t, test, skip);
}

// Jumps if `test` has the value `wanted`, and otherwise goes straight on.
static void jump_if(Translator *t, const Node *test, bool wanted, uint32_t label) {
  guard_check_stack(t->arena->guard);
  if (test->kind == NODE_AND || test->kind == NODE_OR) {
    jump_if_logical(t, test, wanted, label);
  } else if (test->kind == NODE_UNARY) {
    jump_if(t, test->child[0], !wanted, label);
  } else if (test->kind == NODE_CONSTANT) {
    if (test->as.scalar.bits == wanted) emit_goto(t, test, label);
  } else {
    jump_if_value(t, test, label);
    if (!wanted) tac_negate(&VEC_LAST(t->function->code));
  }
}

// A built-in that ends the run, with arguments that take no code. It can go out of the way.
static bool is_plain_failure(const Node *node) {
  if (node->kind != NODE_BUILTIN || node->type->kind != TYPE_NEVER) return false;
  EACH_CHILD (argument, node) {
    bool is_variable = argument->kind == NODE_COPY && argument->child[0]->kind == NODE_VARIABLE;
    if (!is_variable && argument->kind != NODE_TEXT && argument->kind != NODE_CONSTANT)
      return false;
  }
  return true;
}

// `if`, and the logical operators where their value is wanted: they are `if it { true } else {
// false }`.
static Operand branch(Translator *t, const Node *node, Operand target) {
  if (node->kind == NODE_IF && node->count == 2 && is_plain_failure(node->child[1])) {
    const Node *failure = node->child[1];
    jump_if(t, node->child[0], true,
            error_label(t, failure, failure->as.builtin, operands_of(t, failure), failure->count));
    return NOTHING;
  }
  Operand result = destination(t, node->type, target);
  bool is_if = node->kind == NODE_IF;
  uint32_t labels[] = {new_label(t), new_label(t)}; // after each branch
  jump_if(t, is_if ? node->child[0] : node, false, labels[0]);
  for (uint32_t i = 0; i < 2; i++) {
    if (!is_if)
      deliver(t, node, tac_constant(node->type, i == 0), result);
    else if (i + 1 < node->count)
      compute(t, node->child[i + 1], result);
    emit_goto(t, node, labels[1]);
    emit_label(t, node, labels[i]);
  }
  return result;
}

static Operand block(Translator *t, const Node *node, Operand target) {
  for (uint32_t i = 0; i + 1 < node->count; i++) compute(t, node->child[i], NOTHING);
  return node->count ? compute(t, node_last(node), target) : NOTHING;
}

static void loop(Translator *t, const Node *node) {
  uint32_t start = new_label(t);
  emit_label(t, node, start);
  compute(t, node->child[0], NOTHING);
  emit_goto(t, node, start);
}

static Operand label(Translator *t, const Node *node, Operand target) {
  Exit exit = {new_label(t), destination(t, node->type, target)};
  t->exits[node->as.label] = exit;
  compute(t, node->child[0], exit.result);
  emit_label(t, node, exit.label);
  return exit.result;
}

static void break_out(Translator *t, const Node *node) {
  Exit exit = t->exits[node->as.label];
  if (node->count) compute(t, node->child[0], exit.result);
  emit_goto(t, node, exit.label);
}

static void return_value(Translator *t, const Node *node, const Node *value) {
  Operand result = value ? compute(t, value, NOTHING) : NOTHING;
  emit(t, node, (Instruction){.opcode = TAC_RETURN, .a = result});
}

// Emits the code of `node`, and returns the operand that then holds its value. That is `target`,
// if there is one; it is written last, so the code may still read it.
static Operand compute(Translator *t, const Node *node, Operand target) {
  guard_check_stack(t->arena->guard);
  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT:
    if (!node->type->size) break;
    return deliver(t, node, (Operand){OPERAND_CONSTANT, node->type, .as.scalar = node->as.scalar},
                   target);
  case NODE_TEXT:
    return deliver(t, node, (Operand){OPERAND_TEXT, node->type, .as.text = node->as.text}, target);
  case NODE_FUNCTION: return deliver(t, node, function_operand(node), target);
  case NODE_COPY:
  case NODE_MOVE: return load(t, node, target);
  case NODE_BORROW: return borrow(t, node, target);
  case NODE_UNARY: return operate(t, node, TAC_UNARY, target);
  case NODE_BINARY: return operate(t, node, TAC_BINARY, target);
  case NODE_CAST: return cast(t, node, target);
  case NODE_NEW: return allocate(t, node, target);
  case NODE_AGGREGATE: return aggregate(t, node, target);
  case NODE_CALL:
  case NODE_APPLY:
  case NODE_BUILTIN: return call(t, node, target);
  case NODE_BLOCK: return block(t, node, target);
  case NODE_IF:
  case NODE_AND:
  case NODE_OR: return branch(t, node, target);
  case NODE_LABEL: return label(t, node, target);
  case NODE_LET:
    if (node->count) compute(t, node->child[0], tac_variable(node->as.variable));
    break;
  case NODE_ASSIGN: assign(t, node); break;
  case NODE_DROP:
    emit(t, node, (Instruction){.opcode = TAC_DROP, .a = load(t, node, NOTHING)});
    break;
  case NODE_LOOP: loop(t, node); break;
  case NODE_BREAK: break_out(t, node); break;
  case NODE_RETURN: return_value(t, node, node_last(node)); break;
  default: break; // places are located, not computed
  }
  return NOTHING;
}

static void translate_function(Arena *arena, const Program *program, TacFunction *function) {
  const Function *source = function->source;
  Translator t = {arena, program, function, NEW_ARRAY(arena, Exit, source->label_count), {0}};
  function->locals = source->locals;
  function->locals.list.capacity = source->locals.list.count; // so that adding copies the list
  return_value(&t, &(Node){.span = span_last_byte(source->body->span)}, source->body);
  VEC_EACH (i, t.errors) {
    t.errors.items[i].reports_error = true;
    VEC_PUSH(arena, function->code, t.errors.items[i]);
  }
  tac_tidy(arena, function);
}

TacProgram tac_translate(Arena *arena, const Program *program, bool optimises) {
  uint32_t count = program->functions.count;
  TacProgram tac = {program, NEW_ARRAY(arena, TacFunction, count), count};
  for (uint32_t i = 0; i < count; i++) {
    tac.functions[i].source = program->functions.items[i];
    translate_function(arena, program, &tac.functions[i]);
  }
  if (optimises) tac_optimise(arena, &tac);
  return tac;
}

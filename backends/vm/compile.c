// compile.c: from the AST to stack-machine code. Start reading at `compile`.
//
// The code of a node leaves one operand: its value, or its place. The compiler follows the stack as
// it goes, so each instruction knows the types that it will find. Unreachable code is left out.

#include <assert.h>

#include "backends/vm/vml.h"
#include "runtime/ast/steps.h"

// A forward jump names a label until its routine is complete.
typedef struct {
  bool is_used;
  const Operand *stack; // as the jumps leave it
  uint32_t address;
} Label;

// Where a break goes, and the operands that it keeps.
typedef struct {
  uint32_t label;
  const Operand *stack;
} Exit;

typedef struct {
  Arena *arena;
  Vml *vml;
  Routine *routine;
  VEC(Label) labels;
  Exit *exits; // by the AST's label
  const Operand *stack;
  bool is_reachable;
} Compiler;

static void compile(Compiler *c, const Node *node);

static void push(Compiler *c, const Type *type, bool is_place) {
  Operand *top = NEW(c->arena, Operand);
  uint32_t cells = is_place ? 1 : cells_for(type->size);
  *top = (Operand){type, is_place, height_of(c->stack) + cells, c->stack};
  if (top->height > UINT32_MAX / 2 / sizeof(Cell))
    guard_give_up(c->arena->guard, "operands of over 2 GB together");
  if (top->height > c->routine->height) c->routine->height = top->height;
  c->stack = top;
}

// Unless the instruction has a type, that is the node's.
static void emit(Compiler *c, const Node *node, Instruction instruction) {
  if (!instruction.type) instruction.type = node->type;
  instruction.span = node->span;
  instruction.stack = c->stack;
  if (c->is_reachable) VEC_PUSH(c->arena, c->vml->code, instruction);

  c->stack = vm_operands_kept(&instruction);
  const char *gives = VM_OPCODES[instruction.opcode].gives;
  if (*gives) push(c, instruction.type, strcmp(gives, "place") == 0);
  if (instruction.opcode == VM_GOTO || instruction.opcode == VM_RESET) c->is_reachable = false;
}

static uint32_t new_label(Compiler *c) {
  VEC_PUSH(c->arena, c->labels, (Label){0});
  return c->labels.count - 1;
}

static void emit_jump(Compiler *c, const Node *node, Opcode opcode, uint32_t label) {
  bool is_reachable = c->is_reachable;
  emit(c, node, (Instruction){opcode, .as.address = label});
  if (!is_reachable) return;
  c->labels.items[label].is_used = true;
  c->labels.items[label].stack = c->stack;
}

static void place_label(Compiler *c, uint32_t index) {
  Label *label = &c->labels.items[index];
  label->address = c->vml->code.count;
  if (!label->is_used) return;
  assert(!c->is_reachable || height_of(c->stack) == height_of(label->stack));
  c->stack = label->stack;
  c->is_reachable = true;
}

// The children, and then the instruction that takes them.
static void operate(Compiler *c, const Node *node, Instruction instruction) {
  EACH_CHILD (child, node) compile(c, child);
  if (!instruction.count) instruction.count = node->count;
  emit(c, node, instruction);
}

static void execute(Compiler *c, const Node *node) {
  const Operand *before = c->stack;
  compile(c, node);
  if (node->type->size) emit(c, node, (Instruction){VM_POP});
  c->stack = before;
}

static bool is_local(const Node *place) {
  return place->kind == NODE_VARIABLE && !place->as.variable->is_global;
}

static void copy(Compiler *c, const Node *node) {
  if (is_local(node->child[0]))
    emit(c, node, (Instruction){VM_LD, .as.variable = node->child[0]->as.variable});
  else
    operate(c, node, (Instruction){VM_COPY});
}

static void assign_to(Compiler *c, const Node *node, const Variable *local, const Node *value) {
  compile(c, value);
  emit(c, node, (Instruction){VM_ASSIGN_TO, .as.variable = local});
}

static void assign(Compiler *c, const Node *node) {
  if (is_local(node->child[0]))
    assign_to(c, node, node->child[0]->as.variable, node->child[1]);
  else
    operate(c, node, (Instruction){VM_ASSIGN});
}

// The place has the position of its declaration, which would send a listing back to that line.
static void drop(Compiler *c, const Node *node) {
  uint32_t start = c->vml->code.count;
  operate(c, node, (Instruction){VM_DROP, .type = node->child[0]->type});
  if (!is_simple_place(node->child[0], false)) return;
  for (uint32_t at = start; at < c->vml->code.count; at++) c->vml->code.items[at].span = node->span;
}

static void element(Compiler *c, const Node *node) {
  EACH_CHILD (child, node) compile(c, child);
  emit(c, node,
       (Instruction){node->count == 3 ? VM_INDEX_OPEN : VM_INDEX, node->child[0]->type->count});
}

// A pointer is the same address whatever its type.
static void cast(Compiler *c, const Node *node) {
  if (node->type->kind == TYPE_POINTER)
    compile(c, node->child[0]);
  else
    operate(c, node, (Instruction){VM_CAST});
}

// Once its arguments are on the stack.
static void emit_call(Compiler *c, const Node *node) {
  // The AST has no type for a function that is called by name.
  static const Type any_function = {TYPE_FUNCTION, "fn", sizeof(void *)};
  emit(c, node, (Instruction){VM_LDF, .type = &any_function, .as.function = node->as.function});
  emit(c, node, (Instruction){VM_CALL, node->count});
}

static void call(Compiler *c, const Node *node) {
  EACH_CHILD (argument, node) compile(c, argument);
  emit_call(c, node);
}

// The function is evaluated first but is wanted on top, so it waits in a variable.
static void apply(Compiler *c, const Node *node) {
  const Type *type = node->child[0]->type;
  const Variable *callee =
      variables_add(c->arena, &c->routine->locals, (Variable){.span = NO_SPAN, .type = type});
  assign_to(c, node, callee, node->child[0]);
  for (uint32_t i = 1; i < node->count; i++) compile(c, node->child[i]);
  emit(c, node, (Instruction){VM_LD, .type = type, .as.variable = callee});
  emit(c, node, (Instruction){VM_CALL, node->count - 1});
}

static void block(Compiler *c, const Node *node) {
  for (uint32_t i = 0; i + 1 < node->count; i++) execute(c, node->child[i]);
  if (node->count) compile(c, node_last(node));
}

// Jumps if `test` has the value `wanted`, and otherwise goes straight on.
static void jump_if(Compiler *c, const Node *test, bool wanted, uint32_t label) {
  guard_check_stack(c->arena->guard);
  if (test->kind == NODE_AND || test->kind == NODE_OR) {
    bool decisive = test->kind == NODE_OR; // the left operand's value that settles the matter
    uint32_t skip = new_label(c);
    jump_if(c, test->child[0], decisive, decisive == wanted ? label : skip);
    jump_if(c, test->child[1], wanted, label);
    place_label(c, skip);
  } else if (test->kind == NODE_UNARY) {
    jump_if(c, test->child[0], !wanted, label);
  } else if (test->kind == NODE_CONSTANT) {
    if (test->as.scalar.bits == wanted) emit_jump(c, test, VM_GOTO, label);
  } else {
    compile(c, test);
    if (wanted) emit(c, test, (Instruction){VM_UNOP, .as.op = OP_NOT});
    emit_jump(c, test, VM_JOF, label);
  }
}

// Whether a node is just a jump to its exit, as at the head of a `while`.
static bool is_bare_break(const Compiler *c, const Node *node) {
  return node->kind == NODE_BREAK && !node->count &&
         height_of(c->exits[node->as.label].stack) == height_of(c->stack);
}

static void choose(Compiler *c, const Node *test, const Node *then, const Node *otherwise) {
  if (is_bare_break(c, then)) {
    jump_if(c, test, true, c->exits[then->as.label].label);
    if (otherwise) compile(c, otherwise);
    return;
  }
  if (otherwise && is_bare_break(c, otherwise)) {
    jump_if(c, test, false, c->exits[otherwise->as.label].label);
    compile(c, then);
    return;
  }
  uint32_t second = new_label(c);
  uint32_t end = new_label(c);
  jump_if(c, test, false, second);
  compile(c, then);
  if (otherwise) emit_jump(c, then, VM_GOTO, end);
  place_label(c, second);
  if (otherwise) compile(c, otherwise);
  place_label(c, end);
}

// `a && b` is `if a { b } else { false }`, and `a || b` is `if a { true } else { b }`.
static void short_circuit(Compiler *c, const Node *node) {
  bool is_or = node->kind == NODE_OR;
  Node decided = {NODE_CONSTANT, .span = node->span, .type = node->type, .as.scalar.bits = is_or};
  const Node *right = node->child[1];
  choose(c, node->child[0], is_or ? &decided : right, is_or ? right : &decided);
}

static void loop(Compiler *c, const Node *node) {
  uint32_t start = new_label(c);
  place_label(c, start);
  execute(c, node->child[0]);
  emit_jump(c, node, VM_GOTO, start);
}

static void label(Compiler *c, const Node *node) {
  uint32_t end = new_label(c);
  c->exits[node->as.label] = (Exit){end, c->stack};
  compile(c, node->child[0]);
  place_label(c, end);
}

// Leaves the value of a break or a return directly on `kept`, as in `1 + { break 2 }`.
static void unwind(Compiler *c, const Node *node, const Operand *kept) {
  uint32_t unfinished = 0;
  for (const Operand *operand = c->stack; operand && operand != kept; operand = operand->below)
    unfinished++;
  bool must_slide = height_of(c->stack) != height_of(kept);
  const Type *type =
      node->count ? node->child[0]->type : type_basic(c->vml->program->types, TYPE_UNIT);
  if (node->count)
    compile(c, node->child[0]);
  else
    push(c, type, false);
  if (must_slide) emit(c, node, (Instruction){VM_SLIDE, unfinished, type});
}

static void break_out(Compiler *c, const Node *node) {
  Exit exit = c->exits[node->as.label];
  unwind(c, node, exit.stack);
  emit_jump(c, node, VM_GOTO, exit.label);
}

static void leave_function(Compiler *c, const Node *node) {
  emit(c, node, (Instruction){VM_EXIT_SCOPE});
  emit(c, node, (Instruction){VM_RESET});
}

static void translate(Compiler *c, const Node *node) {
  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT:
    if (node->type->size) emit(c, node, (Instruction){VM_LDC, .as.scalar = node->as.scalar});
    break;
  case NODE_TEXT: emit(c, node, (Instruction){VM_LDC, .as.text = node->as.text}); break;
  case NODE_FUNCTION: emit(c, node, (Instruction){VM_LDF, .as.function = node->as.function}); break;
  case NODE_COPY: copy(c, node); break;
  case NODE_MOVE: operate(c, node, (Instruction){VM_MOVE}); break;
  case NODE_BORROW: operate(c, node, (Instruction){VM_BORROW}); break;
  case NODE_UNARY: operate(c, node, (Instruction){VM_UNOP, .as.op = node->as.op}); break;
  case NODE_BINARY: operate(c, node, (Instruction){VM_BINOP, .as.op = node->as.op}); break;
  case NODE_CAST: cast(c, node); break;
  case NODE_AGGREGATE: operate(c, node, (Instruction){VM_PACK}); break;
  case NODE_NEW: operate(c, node, (Instruction){VM_NEW}); break;
  case NODE_CALL: call(c, node); break;
  case NODE_APPLY: apply(c, node); break;
  case NODE_BUILTIN:
    operate(c, node, (Instruction){VM_BUILTIN, .as.builtin = node->as.builtin});
    break;
  case NODE_VARIABLE: emit(c, node, (Instruction){VM_LDA, .as.variable = node->as.variable}); break;
  case NODE_DEREF: operate(c, node, (Instruction){VM_DEREF}); break;
  case NODE_FIELD: operate(c, node, (Instruction){VM_FIELD, .as.field = node->as.field}); break;
  case NODE_INDEX: element(c, node); break;
  case NODE_LET:
    if (node->count) assign_to(c, node, node->as.variable, node->child[0]);
    break;
  case NODE_ASSIGN: assign(c, node); break;
  case NODE_DROP: drop(c, node); break;
  case NODE_BLOCK: block(c, node); break;
  case NODE_IF:
    choose(c, node->child[0], node->child[1], node->count == 3 ? node->child[2] : NULL);
    break;
  case NODE_AND:
  case NODE_OR: short_circuit(c, node); break;
  case NODE_LOOP: loop(c, node); break;
  case NODE_LABEL: label(c, node); break;
  case NODE_BREAK: break_out(c, node); break;
  case NODE_RETURN:
    unwind(c, node, NULL);
    leave_function(c, node);
    break;
  case CORE_KIND_COUNT: break;
  }
}

// Afterwards the node is one operand, even if it has no size or its code never finishes.
static void compile(Compiler *c, const Node *node) {
  guard_check_stack(c->arena->guard);
  const Operand *before = c->stack;
  if (c->is_reachable) translate(c, node);
  MAYBE_UNUSED uint32_t height = height_of(c->stack);
  c->stack = before;
  push(c, node->type, NODES[node->kind].is_place);
  if (node->type->kind == TYPE_NEVER && !c->stack->is_place) c->is_reachable = false;
  assert(!c->is_reachable || height == height_of(c->stack));
}

// Every variable has its own offset in the function's frame, so a block needs no frame of its own.
static void compile_routine(Arena *arena, Vml *vml, const Function *function) {
  Routine *routine = &vml->routines[function->index];
  *routine = (Routine){function, .start = vml->code.count, .locals = function->locals};
  routine->locals.list.capacity = routine->locals.list.count; // so that adding copies the list
  Compiler c = {arena, vml, routine, .exits = NEW_ARRAY(arena, Exit, function->label_count),
                .is_reachable = true};

  for (uint32_t i = 0; i < function->parameter_count; i++)
    push(&c, function->locals.list.items[i]->type, false);
  // It has no position, so that a frame which does not fit is blamed on the call.
  emit(&c, &(Node){.span = NO_SPAN}, (Instruction){VM_ENTER_SCOPE, function->parameter_count});
  compile(&c, function->body);
  leave_function(&c, &(Node){.span = span_last_byte(function->body->span)});

  routine->end = vml->code.count;
  vml->code.items[routine->start].as.size = routine->locals.size;
  for (Instruction *each = vml->code.items + routine->start; each < vml->code.items + routine->end;
       each++)
    if (VM_OPCODES[each->opcode].parameter == PARAMETER_ADDRESS)
      each->as.address = c.labels.items[each->as.address].address;
}

static void compile_start(Arena *arena, Vml *vml, Function *entry) {
  vml->starts[entry->index] = vml->code.count;
  Node *run = node_leaf(arena, NODE_CALL, NO_SPAN);
  run->type = entry->result;
  run->as.function = entry;
  Compiler c = {arena, vml, &(Routine){0}, .is_reachable = true};
  emit_call(&c, run);
  emit(&c, run, (Instruction){VM_DONE});
}

Vml vm_compile(Arena *arena, const Program *program) {
  Vml vml = {program, .routines = NEW_ARRAY(arena, Routine, program->functions.count),
             .starts = NEW_ARRAY(arena, uint32_t, program->functions.count)};
  compile_start(arena, &vml, program->entry);
  VEC_EACH (i, program->tests) compile_start(arena, &vml, program->tests.items[i].entry);
  VEC_EACH (i, program->functions) compile_routine(arena, &vml, program->functions.items[i]);
  return vml;
}

// tree.c: a big-step interpreter. It walks the AST, and is the simplest statement of what each
// node means. Start reading at `evaluator_of`.
//
// Evaluating a node writes its value to memory that the caller provides, and says how it ended.
// A call of the program is a call in C, so the C stack is the control stack.

#include <assert.h>

#include "runtime/machine/arithmetic.h"
#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"
#include "runtime/machine/stack.h"
#include "runtime/plugin/backend.h"

// Anything but FLOW_NORMAL is passed up until a node that it concerns takes it.
typedef enum { FLOW_NORMAL, FLOW_BREAK, FLOW_RETURN, FLOW_FAILED } Flow;

// A label whose body is being evaluated, and where its value is to go.
typedef struct OpenLabel {
  uint32_t label;
  Byte *result;
  const struct OpenLabel *outer;
} OpenLabel;

typedef struct {
  Byte *locals;
  Byte *result;
  const OpenLabel *labels;
} Frame;

typedef struct {
  Run *run;
  Guard *guard; // of the C stack
  Stack stack;  // locals, and values on their way to a parent node
  Frame frame;
  uint32_t depth;      // functions being run, the first one included
  uint64_t steps_left; // a step is a call or a round of a loop
  uint32_t breaking_to;
} Walker;

#define TRY(expression)                                                                            \
  do {                                                                                             \
    Flow flow_ = (expression);                                                                     \
    if (flow_ != FLOW_NORMAL) return flow_;                                                        \
  } while (0)

typedef Flow Evaluator(Walker *w, const Node *node, Byte *result);

static Evaluator *evaluator_of(const Node *node);

// FLOW_NORMAL if an operation of `node` succeeded.
static Flow require(Walker *w, const Node *node, bool succeeded) {
  if (succeeded) return FLOW_NORMAL;
  run_locate(w->run, node->span);
  return FLOW_FAILED;
}

static Flow take_step(Walker *w, const Node *node) {
  return require(w, node, run_take_step(w->run, &w->steps_left));
}

static ALWAYS_INLINE Flow push(Walker *w, const Node *node, size_t size, Byte **memory) {
  *memory = stack_push(&w->stack, size);
  return require(w, node, *memory != NULL);
}

static ALWAYS_INLINE Flow descend(Walker *w, const Node *node) {
  return require(w, node, guard_has_stack(w->guard) || run_hit_limit(w->run, LIMIT_STACK));
}

static ALWAYS_INLINE Flow evaluate(Walker *w, const Node *node, Byte *result) {
  TRY(descend(w, node));
  return evaluator_of(node)(w, node, result);
}

static Byte *address_of(const Walker *w, const Variable *variable) {
  return (variable->is_global ? w->run->globals : w->frame.locals) + variable->offset;
}

static Flow fetch(Walker *w, const Node *place, Scalar *value);

// Most operands are constants, variables and other places, which need no copy in memory.
static ALWAYS_INLINE Flow evaluate_scalar(Walker *w, const Node *node, Scalar *value) {
  Byte memory[sizeof(Scalar)];
  if (node->kind == NODE_COPY) {
    const Node *place = node->child[0];
    if (place->kind != NODE_VARIABLE) return fetch(w, place, value);
    *value = scalar_fetch(node->type, address_of(w, place->as.variable));
  } else if (node->kind == NODE_CONSTANT) {
    *value = node->as.scalar;
  } else {
    TRY(evaluate(w, node, memory));
    *value = scalar_fetch(node->type, memory);
  }
  return FLOW_NORMAL;
}

// Evaluates onto the stack, where the value stays until the enclosing statement or call is over.
static ALWAYS_INLINE Flow evaluate_aside(Walker *w, const Node *node, Byte **value) {
  TRY(push(w, node, node->type->size, value));
  return evaluate(w, node, *value);
}

// Keeps an address where the collector sees it, for as long as a value set aside would stay.
static ALWAYS_INLINE Flow hold(Walker *w, const Node *node, void *address) {
  if (!w->run->heap.traced_size) return FLOW_NORMAL;
  Byte *memory;
  TRY(push(w, node, sizeof address, &memory));
  memcpy(memory, &address, sizeof address);
  return FLOW_NORMAL;
}

// Evaluates for the effect, and frees what that put on the stack, however it ends.
static ALWAYS_INLINE Flow execute(Walker *w, const Node *node) {
  Byte *unused;
  TRY(push(w, node, node->type->size, &unused));
  Flow flow = evaluate(w, node, unused);
  stack_pop(&w->stack, unused);
  return flow;
}

static Flow locate_element(Walker *w, const Node *place, Byte **address);

// Finds the memory that a place denotes.
static ALWAYS_INLINE Flow locate(Walker *w, const Node *place, Byte **address) {
  uint32_t offset = 0;
  for (; place->kind == NODE_FIELD; place = place->child[0])
    offset += part_offset(place->child[0]->type, place->as.field);
  if (place->kind == NODE_VARIABLE) {
    *address = address_of(w, place->as.variable);
  } else if (place->kind == NODE_DEREF) {
    Scalar pointer;
    const Node *source = place->child[0];
    if (source->kind == NODE_CAST) source = source->child[0]; // it changes no address
    TRY(evaluate_scalar(w, source, &pointer));
    TRY(hold(w, place, pointer.address));
    *address = pointer.address;
  } else {
    TRY(locate_element(w, place, address));
  }
  *address = address_plus(*address, offset);
  return FLOW_NORMAL;
}

static Flow locate_element(Walker *w, const Node *place, Byte **address) {
  const Type *array = place->child[0]->type;
  Scalar index;
  Scalar length = {.bits = array->count};
  TRY(locate(w, place->child[0], address));
  TRY(evaluate_scalar(w, place->child[1], &index));
  if (place->count == 3) TRY(evaluate_scalar(w, place->child[2], &length));
  TRY(require(w, place, check_index(w->run, place->child[1]->type->kind, index, length.bits)));
  *address = address_plus(*address, array->element->size * (size_t)index.bits);
  return FLOW_NORMAL;
}

static Flow fetch(Walker *w, const Node *place, Scalar *value) {
  Byte *address;
  TRY(descend(w, place));
  TRY(locate(w, place, &address));
  *value = scalar_fetch(place->type, address);
  return FLOW_NORMAL;
}

// A move differs from a copy only in what may follow it.
static Flow load(Walker *w, const Node *node, Byte *result) {
  Byte *address;
  TRY(locate(w, node->child[0], &address));
  copy_bytes(result, address, node->child[0]->type->size);
  return FLOW_NORMAL;
}

static Flow borrow(Walker *w, const Node *node, Byte *result) {
  Byte *address;
  TRY(locate(w, node->child[0], &address));
  scalar_store(TYPE_POINTER, result, (Scalar){.address = address});
  return FLOW_NORMAL;
}

static Flow drop(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  Byte *address;
  TRY(locate(w, node->child[0], &address));
  value_drop(w->run, node->child[0]->type, address);
  return FLOW_NORMAL;
}

static Flow declare(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  return node->count ? evaluate(w, node->child[0], address_of(w, node->as.variable)) : FLOW_NORMAL;
}

// The value is complete before it is stored, since it may be made from what it replaces.
static Flow assign(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  Byte *address;
  Byte *value;
  TRY(locate(w, node->child[0], &address));
  TRY(evaluate_aside(w, node->child[1], &value));
  copy_bytes(address, value, node->child[1]->type->size);
  return FLOW_NORMAL;
}

static Flow literal(Walker *w MAYBE_UNUSED, const Node *node, Byte *result) {
  if (node->kind == NODE_CONSTANT)
    scalar_put(node->type, result, node->as.scalar);
  else if (node->kind == NODE_TEXT)
    memcpy(result, &node->as.text, sizeof(Str));
  else
    scalar_store(TYPE_FUNCTION, result, (Scalar){.address = node->as.function});
  return FLOW_NORMAL;
}

static Flow unary(Walker *w, const Node *node, Byte *result) {
  Scalar value;
  TRY(evaluate_scalar(w, node->child[0], &value));
  const char *fault = arithmetic_unary(node->as.op, node->child[0]->type->kind, value, &value);
  scalar_put(node->type, result, value);
  return require(w, node, !fault || run_panic(w->run, fault));
}

static Flow binary(Walker *w, const Node *node, Byte *result) {
  TypeKind kind = node->child[0]->type->kind;
  Scalar left;
  Scalar right;
  Scalar value = {0};
  TRY(evaluate_scalar(w, node->child[0], &left));
  if (kind == TYPE_POINTER) {
    TRY(hold(w, node, left.address));
    kind = TYPE_U64; // addresses compare as numbers do
  }
  TRY(evaluate_scalar(w, node->child[1], &right));
  const char *fault = arithmetic_binary(node->as.op, kind, left, right, &value);
  scalar_put(node->type, result, value);
  return require(w, node, !fault || run_panic(w->run, fault));
}

static Flow cast(Walker *w, const Node *node, Byte *result) {
  Scalar value;
  TRY(evaluate_scalar(w, node->child[0], &value));
  scalar_put(node->type, result,
             arithmetic_cast(node->child[0]->type->kind, node->type->kind, value));
  return FLOW_NORMAL;
}

static Flow aggregate(Walker *w, const Node *node, Byte *result) {
  for (uint32_t i = 0; i < node->count; i++)
    TRY(evaluate(w, node->child[i], result + part_offset(node->type, i)));
  return FLOW_NORMAL;
}

static Flow allocate(Walker *w, const Node *node, Byte *result) {
  Scalar length = {0};
  if (node->count) TRY(evaluate_scalar(w, node->child[0], &length));
  Scalar record = {.address = collector_new(w->run, node->type->element, length.bits)};
  scalar_store(TYPE_POINTER, result, record);
  return require(w, node, record.address != NULL);
}

static Flow run_body(Walker *w, const Function *function, Frame frame) {
  Frame caller = w->frame;
  w->frame = frame;
  w->depth++;
  Flow flow = evaluate(w, function->body, frame.result);
  w->depth--;
  w->frame = caller;
  return flow;
}

// The arguments are the node's last children. They are evaluated straight into the new frame.
static Flow call(Walker *w, const Node *node, const Function *function, Byte *result) {
  Node *const *arguments = node->child + node->count - function->parameter_count;
  Byte *locals;
  TRY(push(w, node, function->locals.size, &locals));
  for (uint32_t i = 0; i < function->parameter_count; i++)
    TRY(evaluate(w, arguments[i], locals + function->locals.list.items[i]->offset));
  TRY(take_step(w, node));
  TRY(require(w, node,
              w->depth <= w->run->options.limits.depth || run_hit_limit(w->run, LIMIT_DEPTH)));
  Flow flow = run_body(w, function, (Frame){locals, result, NULL});
  stack_pop(&w->stack, locals);
  return require(w, node, flow != FLOW_FAILED);
}

static Flow call_by_name(Walker *w, const Node *node, Byte *result) {
  return call(w, node, node->as.function, result);
}

static Flow apply(Walker *w, const Node *node, Byte *result) {
  Scalar callee;
  TRY(evaluate_scalar(w, node->child[0], &callee));
  return call(w, node, callee.address, result);
}

static Flow call_builtin(Walker *w, const Node *node, Byte *result) {
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < node->count; i++) {
    Byte *value;
    TRY(evaluate_aside(w, node->child[i], &value));
    arguments[i] = (Argument){node->child[i]->type, value};
  }
  return require(w, node, BUILTIN_FUNCTIONS[node->as.builtin](w->run, arguments, result));
}

static Flow block(Walker *w, const Node *node, Byte *result) {
  for (uint32_t i = 0; i + 1 < node->count; i++) TRY(execute(w, node->child[i]));
  return node->count ? evaluate(w, node_last(node), result) : FLOW_NORMAL;
}

static Flow branch(Walker *w, const Node *node, Byte *result) {
  Scalar test;
  TRY(evaluate_scalar(w, node->child[0], &test));
  if (test.bits) return evaluate(w, node->child[1], result);
  return node->count == 3 ? evaluate(w, node->child[2], result) : FLOW_NORMAL;
}

static Flow short_circuit(Walker *w, const Node *node, Byte *result) {
  TRY(evaluate(w, node->child[0], result));
  bool is_decided = scalar_load(TYPE_BOOL, result).bits == (node->kind == NODE_OR);
  return is_decided ? FLOW_NORMAL : evaluate(w, node->child[1], result);
}

static Flow loop(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  for (;;) {
    TRY(execute(w, node->child[0]));
    TRY(take_step(w, node));
  }
}

static Flow label(Walker *w, const Node *node, Byte *result) {
  OpenLabel open = {node->as.label, result, w->frame.labels};
  w->frame.labels = &open;
  Flow flow = evaluate(w, node->child[0], result);
  w->frame.labels = open.outer;
  return flow == FLOW_BREAK && w->breaking_to == open.label ? FLOW_NORMAL : flow;
}

// Delivers the value of a break or a return, and starts the flow outward.
static Flow leave(Walker *w, const Node *node, Byte *destination, Flow flow) {
  if (node->count) {
    Byte *value;
    TRY(evaluate_aside(w, node->child[0], &value));
    copy_bytes(destination, value, node->child[0]->type->size);
  }
  return flow;
}

static Flow break_out(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  const OpenLabel *target = w->frame.labels;
  while (target && target->label != node->as.label) target = target->outer;
  assert(target); // the verifier has seen to that
  TRY(leave(w, node, target->result, FLOW_NORMAL));
  w->breaking_to = target->label;
  return FLOW_BREAK;
}

static Flow return_value(Walker *w, const Node *node, Byte *result MAYBE_UNUSED) {
  return leave(w, node, w->frame.result, FLOW_RETURN);
}

// Places have none: they are located, not evaluated.
static Evaluator *evaluator_of(const Node *node) {
  static Evaluator *const evaluators[] = {
      [NODE_CONSTANT] = literal,    [NODE_TEXT] = literal,        [NODE_FUNCTION] = literal,
      [NODE_COPY] = load,           [NODE_MOVE] = load,           [NODE_BORROW] = borrow,
      [NODE_DROP] = drop,           [NODE_UNARY] = unary,         [NODE_BINARY] = binary,
      [NODE_CAST] = cast,           [NODE_AGGREGATE] = aggregate, [NODE_NEW] = allocate,
      [NODE_CALL] = call_by_name,   [NODE_APPLY] = apply,         [NODE_BUILTIN] = call_builtin,
      [NODE_LET] = declare,         [NODE_ASSIGN] = assign,       [NODE_BLOCK] = block,
      [NODE_IF] = branch,           [NODE_AND] = short_circuit,   [NODE_OR] = short_circuit,
      [NODE_LOOP] = loop,           [NODE_LABEL] = label,         [NODE_BREAK] = break_out,
      [NODE_RETURN] = return_value,
  };
  return evaluators[node->kind];
}

static void run_tree(Run *run) {
  const Function *entry = run->program->entry;
  Walker w = {run, run->arena->guard, .stack = {.run = run}};
  run->collector = (Collector){stack_find_roots, &w.stack};
  Byte *locals = stack_push(&w.stack, entry->locals.size);
  if (locals) run_body(&w, entry, (Frame){.locals = locals, .result = locals});
  run->collector = (Collector){0}; // its roots end with `w`
}

const Backend TREE_BACKEND = {
    .name = "tree",
    .summary = "walks the AST recursively (big-step semantics)",
    .run = run_tree,
};

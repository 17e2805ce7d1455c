// tree.c: a big-step interpreter. It walks the AST, and is the simplest statement of what each
// node means. Start reading at `evaluate`.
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
  Stack stack; // locals, and values on their way to a parent node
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

static Flow evaluate(Walker *w, const Node *node, Byte *result);

// FLOW_NORMAL if an operation of `node` succeeded.
static Flow require(Walker *w, const Node *node, bool succeeded) {
  if (succeeded) return FLOW_NORMAL;
  run_locate(w->run, node->span);
  return FLOW_FAILED;
}

static Flow take_step(Walker *w, const Node *node) {
  return require(w, node, w->steps_left-- > 0 || run_hit_limit(w->run, LIMIT_STEPS));
}

static Flow push(Walker *w, const Node *node, size_t size, Byte **memory) {
  *memory = stack_push(&w->stack, size);
  return require(w, node, *memory != NULL);
}

static Flow evaluate_scalar(Walker *w, const Node *node, Scalar *value) {
  Byte memory[sizeof(Scalar)];
  TRY(evaluate(w, node, memory));
  *value = scalar_load(node->type->kind, memory);
  return FLOW_NORMAL;
}

// Evaluates onto the stack, where the value stays until the enclosing statement or call is over.
static Flow evaluate_aside(Walker *w, const Node *node, Byte **value) {
  TRY(push(w, node, node->type->size, value));
  return evaluate(w, node, *value);
}

// Keeps an address where the collector sees it, for as long as a value set aside would stay.
static Flow hold(Walker *w, const Node *node, void *address) {
  Byte *memory;
  TRY(push(w, node, sizeof address, &memory));
  memcpy(memory, &address, sizeof address);
  return FLOW_NORMAL;
}

// Evaluates for the effect, and frees what that put on the stack, however it ends.
static Flow execute(Walker *w, const Node *node) {
  Byte *unused;
  TRY(push(w, node, node->type->size, &unused));
  Flow flow = evaluate(w, node, unused);
  stack_pop(&w->stack, unused);
  return flow;
}

static Byte *address_of(const Walker *w, const Variable *variable) {
  return (variable->is_global ? w->run->globals : w->frame.locals) + variable->offset;
}

// Finds the memory that a place denotes.
static Flow locate(Walker *w, const Node *place, Byte **address) {
  Scalar value;
  if (place->kind == NODE_VARIABLE) {
    *address = address_of(w, place->as.variable);
  } else if (place->kind == NODE_DEREF) {
    TRY(evaluate_scalar(w, place->child[0], &value));
    *address = value.address;
    TRY(hold(w, place, *address));
  } else if (place->kind == NODE_FIELD) {
    TRY(locate(w, place->child[0], address));
    *address += part_offset(place->child[0]->type, place->as.field);
  } else {
    const Type *array = place->child[0]->type;
    TRY(locate(w, place->child[0], address));
    TRY(evaluate_scalar(w, place->child[1], &value));
    Scalar length = {.bits = array->count};
    if (place->count == 3) TRY(evaluate_scalar(w, place->child[2], &length));
    TRY(require(w, place, check_index(w->run, place->child[1]->type->kind, value, length.bits)));
    *address += array->element->size * value.bits;
  }
  return FLOW_NORMAL;
}

static Flow use_place(Walker *w, const Node *node, Byte *result) {
  const Node *place = node->child[0];
  Byte *address;
  TRY(locate(w, place, &address));
  if (node->kind == NODE_BORROW)
    scalar_store(TYPE_POINTER, result, (Scalar){.address = address});
  else if (node->kind == NODE_DROP)
    value_drop(w->run, place->type, address);
  else
    memcpy(result, address, place->type->size); // a move differs only in what may follow it
  return FLOW_NORMAL;
}

// The value is complete before it is stored, since it may be made from what it replaces.
static Flow assign(Walker *w, const Node *node) {
  Byte *address;
  Byte *value;
  TRY(locate(w, node->child[0], &address));
  TRY(evaluate_aside(w, node->child[1], &value));
  memcpy(address, value, node->child[1]->type->size);
  return FLOW_NORMAL;
}

static Flow operate(Walker *w, const Node *node, Byte *result) {
  TypeKind kind = node->child[0]->type->kind;
  const char *fault = NULL;
  Scalar left;
  Scalar right;
  Scalar value = {0};
  TRY(evaluate_scalar(w, node->child[0], &left));
  if (node->kind == NODE_BINARY) {
    if (kind == TYPE_POINTER) TRY(hold(w, node, left.address));
    TRY(evaluate_scalar(w, node->child[1], &right));
    fault = arithmetic_binary(node->as.op, kind, left, right, &value);
  } else if (node->kind == NODE_UNARY) {
    fault = arithmetic_unary(node->as.op, kind, left, &value);
  } else {
    value = arithmetic_cast(kind, node->type->kind, left);
  }
  scalar_store(node->type->kind, result, value);
  return require(w, node, !fault || run_panic(w->run, fault));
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

static Flow loop(Walker *w, const Node *node) {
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
    memcpy(destination, value, node->child[0]->type->size);
  }
  return flow;
}

static Flow break_out(Walker *w, const Node *node) {
  const OpenLabel *target = w->frame.labels;
  while (target && target->label != node->as.label) target = target->outer;
  assert(target); // the verifier has seen to that
  TRY(leave(w, node, target->result, FLOW_NORMAL));
  w->breaking_to = target->label;
  return FLOW_BREAK;
}

static Flow evaluate(Walker *w, const Node *node, Byte *result) {
  if (!guard_has_stack(w->run->arena->guard))
    return require(w, node, run_hit_limit(w->run, LIMIT_STACK));

  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT: scalar_store(node->type->kind, result, node->as.scalar); break;
  case NODE_TEXT: memcpy(result, &node->as.text, sizeof(Str)); break;
  case NODE_FUNCTION:
    scalar_store(TYPE_FUNCTION, result, (Scalar){.address = node->as.function});
    break;
  case NODE_COPY:
  case NODE_MOVE:
  case NODE_BORROW:
  case NODE_DROP: return use_place(w, node, result);
  case NODE_UNARY:
  case NODE_BINARY:
  case NODE_CAST: return operate(w, node, result);
  case NODE_AGGREGATE: return aggregate(w, node, result);
  case NODE_NEW: return allocate(w, node, result);
  case NODE_CALL: return call(w, node, node->as.function, result);
  case NODE_APPLY: return apply(w, node, result);
  case NODE_BUILTIN: return call_builtin(w, node, result);
  case NODE_LET:
    return node->count ? evaluate(w, node->child[0], address_of(w, node->as.variable))
                       : FLOW_NORMAL;
  case NODE_ASSIGN: return assign(w, node);
  case NODE_BLOCK: return block(w, node, result);
  case NODE_IF: return branch(w, node, result);
  case NODE_AND:
  case NODE_OR: return short_circuit(w, node, result);
  case NODE_LOOP: return loop(w, node);
  case NODE_LABEL: return label(w, node, result);
  case NODE_BREAK: return break_out(w, node);
  case NODE_RETURN: return leave(w, node, w->frame.result, FLOW_RETURN);
  default: break; // places are located, not evaluated
  }
  return FLOW_NORMAL;
}

static void run_tree(Run *run) {
  const Function *entry = run->program->entry;
  Walker w = {.run = run, .stack = {.run = run}, .steps_left = run->options.limits.steps};
  run->collector = (Collector){stack_find_roots, &w.stack};
  Byte *locals = stack_push(&w.stack, entry->locals.size);
  if (locals) run_body(&w, entry, (Frame){.locals = locals, .result = locals});
}

const Backend TREE_BACKEND = {
    .name = "tree",
    .summary = "walks the AST recursively (big-step semantics)",
    .run = run_tree,
};

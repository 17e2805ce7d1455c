#include "runtime/ast/verify.h"

#include "runtime/ast/dangling.h"

typedef struct {
  const Program *program;
  const Function *function;
  bool *in_scope;           // by local
  const Type **label_types; // by label; null outside it
  const Node *culprit;
  const char *fault;
} Verifier;

static bool is(const Node *node, TypeKind kind) {
  return node->type->kind == kind;
}

// Only where control leaves a construct may an expression that never finishes stand for a value.
static bool ends_as(const Node *node, const Type *type) {
  if (!node) return type->kind == TYPE_UNIT;
  return node->type == type || is(node, TYPE_NEVER);
}

static bool has_shape(const Node *node) {
  uint32_t at = 0;
  for (const char *letter = NODES[node->kind].children; *letter; letter++) {
    bool required = *letter == 'v' || *letter == 'p';
    if (required && at == node->count) return false;
    for (uint32_t end = *letter == '*' ? node->count : at + 1; at < end && at < node->count; at++) {
      const Node *child = node->child[at];
      if (!child || child->kind >= CORE_KIND_COUNT || !child->type) return false;
      if (NODES[child->kind].is_place != (*letter == 'p')) return false;
      if (child->kind == NODE_LET && node->kind != NODE_BLOCK) return false;
    }
  }
  return at == node->count;
}

static bool operator_is_typed(const Node *node) {
  OperatorInfo info = OPERATORS[node->as.op];
  const Type *left = node->child[0]->type;
  const Type *right = node_last(node)->type;
  if (!(info.operands & KIND_BIT(left->kind))) return false;
  if ((info.shape == SHAPE_UNARY) != (node->kind == NODE_UNARY)) return false;
  if (info.shape == SHAPE_COUNTED ? !kind_is_integer(right->kind) : left != right) return false;
  return info.shape == SHAPE_COMPARISON ? is(node, TYPE_BOOL) : node->type == left;
}

// Whether the children from `first` on have the types of the fields, parameters or elements.
static bool parts_are_typed(const Node *node, uint32_t first, const Type *whole) {
  if (node->count - first != whole->count) return false;
  for (uint32_t i = 0; i < whole->count; i++)
    if (node->child[first + i]->type != (whole->fields ? whole->fields[i].type : whole->element))
      return false;
  return true;
}

static bool variant_is_typed(const Node *node) {
  const Type *type = node->type;
  if (!node->count || node->count > 2 || node->child[0]->kind != NODE_CONSTANT) return false;
  uint32_t field = active_field(node->child[0]->as.scalar.bits);
  return node->child[0]->type == type->fields[0].type && field < type->count &&
         (node->count == 2 ? node->child[1]->type == type->fields[field].type
                           : !type->fields[field].type->count);
}

static bool call_is_typed(const Node *node) {
  const Function *callee = node->as.function;
  if (node->count != callee->parameter_count) return false;
  for (uint32_t i = 0; i < node->count; i++)
    if (node->child[i]->type != callee->locals.list.items[i]->type) return false;
  return node->type == callee->result;
}

static bool builtin_is_typed(const Node *node) {
  const char *letter = BUILTINS[node->as.builtin].signature;
  EACH_CHILD (argument, node) {
    if (!signature_admits(*letter++, argument->type)) return false;
  }
  return letter[0] == '>' && signature_admits(letter[1], node->type);
}

// A value that is thrown away must own nothing, or it would leak.
static bool block_is_typed(const Node *node) {
  for (uint32_t i = 0; i + 1 < node->count; i++)
    if (node->child[i]->type->owns_heap) return false;
  return ends_as(node_last(node), node->type);
}

static bool new_is_typed(const Node *node) {
  const Type *record = node->type->element;
  if (!is(node, TYPE_POINTER) || record->kind != TYPE_RECORD ||
      (record->owns_heap && !record->is_owned))
    return false;
  return !node->count || (kind_is_integer(node->child[0]->type->kind) && record->count &&
                          open_array_of(record)->type->kind == TYPE_ARRAY);
}

// For the kinds that may have no children.
static bool variadic_is_typed(const Verifier *v, const Node *node) {
  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT: return kind_is_scalar(node->type->kind) || is(node, TYPE_UNIT);
  case NODE_TEXT: return is(node, TYPE_STR);
  case NODE_FUNCTION: return is(node, TYPE_FUNCTION);
  case NODE_VARIABLE: return node->type == node->as.variable->type;
  case NODE_AGGREGATE:
    if (node->type->is_union) return variant_is_typed(node);
    return (is(node, TYPE_RECORD) || is(node, TYPE_ARRAY)) && parts_are_typed(node, 0, node->type);
  case NODE_NEW: return new_is_typed(node);
  case NODE_CALL: return call_is_typed(node);
  case NODE_BUILTIN: return builtin_is_typed(node);
  case NODE_LET: return !node->count || node->child[0]->type == node->as.variable->type;
  case NODE_BLOCK: return block_is_typed(node);
  case NODE_BREAK: return ends_as(node_last(node), v->label_types[node->as.label]);
  default: return ends_as(node_last(node), v->function->result);
  }
}

static bool is_typed(const Verifier *v, const Node *node) {
  char first_child = NODES[node->kind].children[0];
  if (first_child != 'v' && first_child != 'p') return variadic_is_typed(v, node);
  const Node *first = node->child[0];
  const Node *last = node_last(node);
  switch ((CoreKind)node->kind) {
  case NODE_COPY: return node->type == first->type && !node->type->owns_heap;
  case NODE_MOVE: return node->type == first->type;
  case NODE_BORROW: return is(node, TYPE_POINTER) && node->type->element == first->type;
  case NODE_UNARY:
  case NODE_BINARY: return operator_is_typed(node);
  case NODE_CAST:
    return is(node, TYPE_POINTER) ? is(first, TYPE_POINTER)
                                  : node->type->kind <= TYPE_CHAR && first->type->kind <= TYPE_CHAR;
  case NODE_APPLY:
    return is(first, TYPE_FUNCTION) && parts_are_typed(node, 1, first->type) &&
           node->type == first->type->element;
  case NODE_DEREF: return is(first, TYPE_POINTER) && node->type == first->type->element;
  case NODE_FIELD:
    return is(first, TYPE_RECORD) && node->as.field < first->type->count &&
           node->type == first->type->fields[node->as.field].type;
  case NODE_INDEX:
    return is(first, TYPE_ARRAY) && kind_is_integer(last->type->kind) &&
           node->child[1]->type == last->type && node->type == first->type->element;
  case NODE_ASSIGN: return first->type == last->type;
  case NODE_IF:
    return is(first, TYPE_BOOL) && ends_as(node->child[1], node->type) &&
           ends_as(node->count == 3 ? last : NULL, node->type);
  case NODE_AND:
  case NODE_OR: return is(first, TYPE_BOOL) && is(last, TYPE_BOOL);
  case NODE_LOOP: return is(first, TYPE_UNIT) || is(first, TYPE_NEVER);
  case NODE_LABEL: return ends_as(first, node->type);
  default: return first->type->owns_heap; // a drop
  }
}

static bool is_local(const Verifier *v, const Variable *variable) {
  return variable->index < v->function->locals.list.count &&
         v->function->locals.list.items[variable->index] == variable;
}

static bool names_what_is_in_scope(const Verifier *v, const Node *node) {
  if (NODES[node->kind].payload == PAYLOAD_LABEL)
    return node->as.label < v->function->label_count &&
           (v->label_types[node->as.label] != NULL) == (node->kind == NODE_BREAK);
  if (NODES[node->kind].payload != PAYLOAD_VARIABLE) return true;
  const Variable *variable = node->as.variable;
  if (variable->is_global) return node->kind == NODE_VARIABLE;
  return is_local(v, variable) && v->in_scope[variable->index] == (node->kind == NODE_VARIABLE);
}

static bool fail(Verifier *v, const Node *node, const char *fault) {
  v->culprit = node;
  v->fault = fault;
  return false;
}

static bool verify(Verifier *v, const Node *node) {
  guard_check_stack(v->program->arena->guard);
  if (node->kind >= CORE_KIND_COUNT || !node->type || !has_shape(node))
    return fail(v, node, "a malformed node");
  if (!names_what_is_in_scope(v, node)) return fail(v, node, "a name out of scope");
  if (!is_typed(v, node)) return fail(v, node, "an ill-typed node");

  if (node->kind == NODE_LABEL) v->label_types[node->as.label] = node->type;
  EACH_CHILD (child, node) {
    if (!verify(v, child)) return false;
  }
  if (node->kind == NODE_LABEL) v->label_types[node->as.label] = NULL;
  if (node->kind == NODE_LET) v->in_scope[node->as.variable->index] = true;
  EACH_CHILD (child, node) {
    if (child->kind == NODE_LET) v->in_scope[child->as.variable->index] = false;
  }
  return true;
}

static bool verify_function(Verifier *v, const Function *function) {
  v->function = function;
  v->in_scope = NEW_ARRAY(v->program->arena, bool, function->locals.list.count);
  v->label_types = NEW_ARRAY(v->program->arena, const Type *, function->label_count);
  for (uint32_t i = 0; i < function->parameter_count; i++) v->in_scope[i] = true;
  if (!verify(v, function->body)) return false;
  if (!ends_as(function->body, function->result))
    return fail(v, function->body, "an ill-typed body");
  const Node *dangling =
      v->program->is_borrow_checked ? find_dangling_use(v->program->arena, function) : NULL;
  return !dangling || fail(v, dangling, "a use of freed memory");
}

bool verify_program(const Program *program, Diagnostics *diagnostics) {
  Verifier v = {.program = program};
  VEC_EACH (i, program->functions) {
    if (verify_function(&v, program->functions.items[i])) continue;
    const char *kind = v.culprit->kind < CORE_KIND_COUNT ? NODES[v.culprit->kind].name : "sugar";
    Diagnostic *error =
        report_unsupported(diagnostics, v.culprit->span, "this code, which tr translates wrongly");
    add_note(error, "the front end made %s (%s) in `%s`", v.fault, kind, v.function->name);
    return false;
  }
  return true;
}

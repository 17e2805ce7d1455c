#include "runtime/ast/build.h"

static const Type *basic(const Builder *b, TypeKind kind) {
  return type_basic(b->program->types, kind);
}

static Node *with_children(Builder *b, CoreKind kind, const Type *type, Node *const *children,
                           uint32_t count) {
  Node *node = node_new(b->program->arena, kind, b->span, children, count);
  node->type = type;
  return node;
}

// A node with up to two children: those that are not null.
static Node *make(Builder *b, CoreKind kind, const Type *type, Node *first, Node *second) {
  return with_children(b, kind, type, (Node *[]){first, second}, second ? 2 : first ? 1 : 0);
}

Node *build_constant(Builder *b, const Type *type, Scalar value) {
  Node *node = make(b, NODE_CONSTANT, type, NULL, NULL);
  node->as.scalar = value;
  return node;
}

Node *build_integer(Builder *b, TypeKind kind, int64_t value) {
  return build_constant(b, basic(b, kind), (Scalar){.integer = value});
}

Node *build_bool(Builder *b, bool value) {
  return build_constant(b, basic(b, TYPE_BOOL), (Scalar){.bits = value});
}

Node *build_unit(Builder *b) {
  return build_constant(b, basic(b, TYPE_UNIT), (Scalar){0});
}

Node *build_text(Builder *b, Str text) {
  Node *node = make(b, NODE_TEXT, basic(b, TYPE_STR), NULL, NULL);
  node->as.text = text;
  return node;
}

Node *build_function(Builder *b, Function *function) {
  uint32_t count = function->parameter_count;
  Field *parameters = NEW_ARRAY(b->program->arena, Field, count);
  for (uint32_t i = 0; i < count; i++) parameters[i].type = function->locals.list.items[i]->type;
  const Type *type = type_function(b->program->types, parameters, count, function->result);
  Node *node = make(b, NODE_FUNCTION, type, NULL, NULL);
  node->as.function = function;
  return node;
}

Node *build_copy(Builder *b, Node *place) {
  return make(b, NODE_COPY, place->type, place, NULL);
}

Node *build_move(Builder *b, Node *place) {
  return make(b, NODE_MOVE, place->type, place, NULL);
}

static void count_borrows(const Node *place, int change) {
  while (place->kind == NODE_FIELD || place->kind == NODE_INDEX) place = place->child[0];
  if (place->kind == NODE_VARIABLE) place->as.variable->borrow_count += (uint32_t)change;
}

Node *build_borrow(Builder *b, Node *place, bool is_mutable) {
  count_borrows(place, +1);
  Node *node = make(b, NODE_BORROW, type_pointer(b->program->types, place->type), place, NULL);
  node->as.is_mutable = is_mutable;
  return node;
}

Node *build_unary(Builder *b, Operator op, Node *operand) {
  Node *node = make(b, NODE_UNARY, operand->type, operand, NULL);
  node->as.op = op;
  return node;
}

Node *build_binary(Builder *b, Operator op, Node *left, Node *right) {
  const Type *type = OPERATORS[op].shape == SHAPE_COMPARISON ? basic(b, TYPE_BOOL) : left->type;
  Node *node = make(b, NODE_BINARY, type, left, right);
  node->as.op = op;
  return node;
}

Node *build_cast(Builder *b, const Type *type, Node *value) {
  return value->type == type ? value : make(b, NODE_CAST, type, value, NULL);
}

Node *build_aggregate(Builder *b, const Type *type, Node *const *parts, uint32_t count) {
  return with_children(b, NODE_AGGREGATE, type, parts, count);
}

Node *build_new(Builder *b, const Type *record, Node *length) {
  return make(b, NODE_NEW, type_pointer(b->program->types, record), length, NULL);
}

Node *build_call(Builder *b, Function *function, Node *const *arguments, uint32_t count) {
  Node *node = with_children(b, NODE_CALL, function->result, arguments, count);
  node->as.function = function;
  return node;
}

Node *build_apply(Builder *b, Node *const *callee_and_arguments, uint32_t count) {
  const Type *result = callee_and_arguments[0]->type->element;
  return with_children(b, NODE_APPLY, result, callee_and_arguments, count);
}

Node *build_builtin(Builder *b, Builtin builtin, Node *const *arguments) {
  const char *signature = BUILTINS[builtin].signature;
  uint32_t count = (uint32_t)strcspn(signature, ">");
  char letter = signature[count + 1];
  // Where a letter stands for several types, the result has the first argument's.
  const Type *result = letter == signature[0] ? arguments[0]->type : basic(b, TYPE_I8);
  Types *types = b->program->types;
  if (letter == 'B') result = type_pointer(types, type_array(types, basic(b, TYPE_U8), 0));
  while (!signature_admits(letter, result)) result++;
  Node *node = with_children(b, NODE_BUILTIN, result, arguments, count);
  node->as.builtin = builtin;
  return node;
}

Node *build_panic(Builder *b, const char *message) {
  return build_builtin(b, BUILTIN_panic, (Node *[]){build_text(b, str_of(message))});
}

Node *build_variable(Builder *b, Variable *variable) {
  Node *node = make(b, NODE_VARIABLE, variable->type, NULL, NULL);
  node->as.variable = variable;
  return node;
}

Node *build_deref(Builder *b, Node *pointer) {
  if (pointer->kind != NODE_BORROW)
    return make(b, NODE_DEREF, pointer->type->element, pointer, NULL);
  count_borrows(pointer->child[0], -1);
  return pointer->child[0];
}

Node *build_field(Builder *b, Node *place, uint32_t field) {
  Node *node = make(b, NODE_FIELD, place->type->fields[field].type, place, NULL);
  node->as.field = field;
  return node;
}

Node *build_index(Builder *b, Node *place, Node *index) {
  return make(b, NODE_INDEX, place->type->element, place, index);
}

Node *build_open_index(Builder *b, Node *place, Node *index, Node *length) {
  return with_children(b, NODE_INDEX, place->type->element, (Node *[]){place, index, length}, 3);
}

Node *build_let(Builder *b, Variable *variable, Node *value) {
  Node *node = make(b, NODE_LET, basic(b, TYPE_UNIT), value, NULL);
  node->as.variable = variable;
  return node;
}

Node *build_if(Builder *b, const Type *type, Node *test, Node *then, Node *otherwise) {
  return with_children(b, NODE_IF, type, (Node *[]){test, then, otherwise}, otherwise ? 3 : 2);
}

Node *build_break(Builder *b, uint32_t label, Node *value) {
  Node *node = make(b, NODE_BREAK, basic(b, TYPE_NEVER), value, NULL);
  node->as.label = label;
  return node;
}

Node *build_return(Builder *b, Node *value) {
  return make(b, NODE_RETURN, basic(b, TYPE_NEVER), value, NULL);
}

Node *build_assign(Builder *b, Node *place, Node *value) {
  return make(b, NODE_ASSIGN, basic(b, TYPE_UNIT), place, value);
}

Node *build_drop(Builder *b, Node *place) {
  return make(b, NODE_DROP, basic(b, TYPE_UNIT), place, NULL);
}

Node *build_block(Builder *b, const Type *type, Node *const *children, uint32_t count) {
  return with_children(b, NODE_BLOCK, type, children, count);
}

Node *build_logical(Builder *b, CoreKind and_or, Node *left, Node *right) {
  return make(b, and_or, basic(b, TYPE_BOOL), left, right);
}

Node *build_loop(Builder *b, Node *body) {
  return make(b, NODE_LOOP, basic(b, TYPE_NEVER), body, NULL);
}

Node *build_label(Builder *b, const Type *type, uint32_t label, Node *body) {
  Node *node = make(b, NODE_LABEL, type, body, NULL);
  node->as.label = label;
  return node;
}

Node *build_when(Builder *b, Node *test, Node *action) {
  return build_if(b, basic(b, TYPE_UNIT), test, action, NULL);
}

Node *build_while(Builder *b, Node *test, Node *body) {
  const Type *unit = basic(b, TYPE_UNIT);
  uint32_t end = b->function->label_count++;
  Node *round = build_if(b, unit, test, body, build_break(b, end, NULL));
  return build_label(b, unit, end, build_loop(b, round));
}

Node *build_counting_loop(Builder *b, Node *counter, Node *limit, Node *round) {
  Node *index = build_copy(b, counter);
  Node *next = build_binary(b, OP_ADD, index, build_integer(b, counter->type->kind, 1));
  Node *body[] = {round, build_assign(b, counter, next)};
  return build_while(b, build_binary(b, OP_LESS, index, limit),
                     build_block(b, basic(b, TYPE_UNIT), body, COUNT_OF(body)));
}

Variable *build_temporary(Builder *b, const Type *type) {
  return program_add_local(b->program, b->function, NULL, b->span, type);
}

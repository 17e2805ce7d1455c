// lower_expression.c: expressions and assignments, as the canonical AST.
//
// A nil or bounds check comes after all the operands of its call or store. So those are evaluated
// first, by `settle`, and are then named again.

#include "spec/tinyrust-plus/lowerer.h"

static Node *own_value(Lowerer *l, const Node *expression) {
  return plus_value(l, expression, class_of(expression));
}

// Evaluates a value now, and returns a node that gives it again. No expression can change a local.
static Node *settle(Builder *b, Nodes *steps, Node *value) {
  const Node *inner =
      value->kind == NODE_CAST && value->type->kind == TYPE_POINTER ? value->child[0] : value;
  bool is_settled = inner->kind == NODE_CONSTANT || inner->kind == NODE_TEXT ||
                    (inner->kind == NODE_COPY && inner->child[0]->kind == NODE_VARIABLE);
  return is_settled ? value : fix_value(b, steps, value);
}

// ---- Objects. A missing `object` is `self`.

static Node *self(Lowerer *l) {
  return build_copy(&l->b, build_variable(&l->b, l->b.function->locals.list.items[0]));
}

static bool may_be_nil(const Node *object) {
  return object && object->kind != S_SELF && object->kind != S_NEW &&
         class_of(object)->sort == SORT_CLASS;
}

static void check_not_nil(Lowerer *l, Nodes *steps, Node *object, const char *verb,
                          const Node *name) {
  Builder at = {l->b.program, l->b.function, name->span};
  const char *message =
      arena_format(at.program->arena, "attempt to %s `%s` through nil", verb, name->as.name);
  plus_fail_if(&at, steps, plus_is_nil(&at, object), build_panic(&at, message));
}

static Node *new_object(Lowerer *l, const Class *class, Node **arguments) {
  Builder *b = &l->b;
  Nodes steps = {0};
  Node *object = settle(b, &steps, build_new(b, plus_core_type(l, class)->element, NULL));
  Variable *table = map_get(&l->tables, class);
  if (table)
    add_step(b, &steps,
             build_assign(b, plus_field(b, object, FIELD_TABLE),
                          build_borrow(b, build_variable(b, table), false)));
  // Every other default is all zeros.
  const Type *record = object->type->element;
  for (uint32_t i = FIRST_ATTRIBUTE; i < record->count; i++)
    if (record->fields[i].type == plus_core_type(l, l->all->character))
      add_step(b, &steps,
               build_assign(b, plus_field(b, object, i), plus_default(l, l->all->character)));
  if (class->create && arguments) {
    arguments[0] = object;
    add_step(b, &steps,
             build_call(b, class->create->function, arguments, 1 + class->create->parameter_count));
  }
  return after_steps(b, &steps, object);
}

// ---- Places

// A variable, an attribute or an element. If there is a `value` to store in it, that is evaluated
// between the place's operands and its check, and replaced by what gives it then.
static Node *locate(Lowerer *l, Nodes *steps, const Node *place, Node **value) {
  Builder *b = &l->b;
  if (place->kind == S_INDEX) {
    Node *array = settle(b, steps, own_value(l, place->child[0]));
    Node *index = settle(b, steps, own_value(l, place->child[1]));
    if (value) *value = settle(b, steps, *value);
    return plus_element(l, steps, array, index);
  }
  const Node *written = place->kind == S_ATTRIBUTE ? place->child[0] : NULL;
  const Node *name = written ? place->child[1] : place;
  const Slot *slot = name->note;
  if (!slot->owner) return build_variable(b, slot->variable);
  Node *object = written ? own_value(l, written) : self(l);
  if (may_be_nil(written)) {
    object = settle(b, steps, object);
    if (value) *value = settle(b, steps, *value);
    check_not_nil(l, steps, object, "use", name);
  }
  return plus_field(b, object, FIRST_ATTRIBUTE + slot->index);
}

Node *plus_assignment_to(Lowerer *l, const Node *target, const Node *value) {
  Nodes steps = {0};
  Node *stored = plus_value(l, value, class_of(target));
  Node *place = locate(l, &steps, target, &stored);
  return after_steps(&l->b, &steps, build_assign(&l->b, place, stored));
}

// ---- Calls

enum { CALLEE, RECEIVER, FIRST_ARGUMENT }; // the order of a call's operands

static Node **lower_arguments(Lowerer *l, const Method *method, const Node *arguments) {
  Node **operands = NEW_ARRAY(l->b.program->arena, Node *, FIRST_ARGUMENT + arguments->count);
  for (uint32_t i = 0; i < arguments->count; i++) {
    const Class *type = method->variables.list.items[i]->type;
    if (type == l->all->any_array) type = class_of(arguments->child[i]);
    operands[FIRST_ARGUMENT + i] = plus_value(l, arguments->child[i], type);
  }
  return operands;
}

static Node *dispatch(Builder *b, const Method *method, Node **operands) {
  Node *table = build_copy(b, plus_field(b, operands[RECEIVER], FIELD_TABLE));
  operands[CALLEE] = build_copy(b, plus_field(b, table, method->index));
  operands[RECEIVER] = build_cast(b, operands[CALLEE]->type->fields[0].type, operands[RECEIVER]);
  return build_apply(b, operands, FIRST_ARGUMENT + method->parameter_count);
}

static Node *invoke(Lowerer *l, const Node *call, Node **operands) {
  Builder *b = &l->b;
  const Method *method = call->child[1]->note;
  Node **first = operands + (method->is_static ? FIRST_ARGUMENT : RECEIVER);
  const Type *result = plus_core_type(l, method->result);
  switch (method->way) {
  case BY_BUILTIN: return build_builtin(b, method->builtin, first);
  case BY_STR_LENGTH: return build_cast(b, result, build_builtin(b, BUILTIN_str_length, first));
  case BY_ARRAY_LENGTH: return plus_length(l, *first);
  case BY_OUT_ARRAY: return plus_print_array(l, class_of(call->child[2]->child[0]), *first);
  case BY_IN_STRING:
    return build_if(b, result, build_builtin(b, BUILTIN_input_has_ended, first),
                    plus_default(l, method->result), build_builtin(b, BUILTIN_read_line, first));
  default:
    return method->is_static ? build_call(b, method->function, first, method->parameter_count)
                             : dispatch(b, method, operands);
  }
}

static Node *lower_call(Lowerer *l, const Node *call) {
  Builder *b = &l->b;
  const Node *written = call->kind == S_CALL ? call->child[0] : NULL;
  const Method *method = call->child[1]->note;
  Nodes steps = {0};
  Node **operands = lower_arguments(l, method, call->child[2]);
  if (written)
    operands[RECEIVER] = settle(b, &steps, own_value(l, written));
  else if (!method->is_static)
    operands[RECEIVER] = self(l);
  if (may_be_nil(written)) {
    for (uint32_t i = FIRST_ARGUMENT; i < FIRST_ARGUMENT + method->parameter_count; i++)
      operands[i] = settle(b, &steps, operands[i]);
    check_not_nil(l, &steps, operands[RECEIVER], "call", call->child[1]);
  }
  return after_steps(b, &steps, invoke(l, call, operands));
}

// ---- Operators

static Node *lower_binary(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  const Class *type = class_of(node->child[0]);
  if (type == l->all->nil) type = class_of(node->child[1]);
  Node *sides[] = {plus_value(l, node->child[0], type), plus_value(l, node->child[1], type)};
  if (node->kind != S_BINARY)
    return build_logical(b, node->kind == S_AND ? NODE_AND : NODE_OR, sides[0], sides[1]);
  if (type != l->all->str) return build_binary(b, node->as.op, sides[0], sides[1]);
  return build_binary(b, node->as.op, build_builtin(b, BUILTIN_str_compare, sides),
                      plus_integer(b, 0));
}

static Node *lower(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  const Class *type = class_of(node);
  Nodes steps = {0};
  switch (node->kind) {
  case S_INTEGER:
  case S_TRUTH:
  case S_CHAR: return build_constant(b, plus_core_type(l, type), node->as.scalar);
  case S_STRING: return build_text(b, node->as.text);
  case S_NIL: return plus_default(l, type);
  case S_SELF: return self(l);
  case S_GROUP: return own_value(l, node->child[0]);
  case S_NAME:
  case S_ATTRIBUTE:
  case S_INDEX: return after_steps(b, &steps, build_copy(b, locate(l, &steps, node, NULL)));
  case S_CALL:
  case S_STATIC_CALL: return lower_call(l, node);
  case S_NEW:
    return new_object(l, type, lower_arguments(l, type->create, node->child[1]) + RECEIVER);
  case S_NEW_ARRAY: return plus_new_array(l, type, own_value(l, node->child[1]));
  case S_UNARY:
    return node->as.op == OP_ADD ? own_value(l, node->child[0])
                                 : build_unary(b, node->as.op, own_value(l, node->child[0]));
  default: return lower_binary(l, node);
  }
}

// Nothing can get a primitive back out of an Object, so any fresh object will do for it.
static Node *convert(Lowerer *l, Node *value, const Class *from, const Class *to) {
  if (from == to) return value;
  if (from == l->all->nil && value->kind == NODE_CONSTANT) return plus_default(l, to);
  if (from->sort != SORT_PRIMITIVE) return build_cast(&l->b, plus_core_type(l, to), value);
  Nodes steps = {0};
  add_step(&l->b, &steps, value);
  return after_steps(&l->b, &steps, new_object(l, to, NULL));
}

Node *plus_value(Lowerer *l, const Node *expression, const Class *type) {
  guard_check_stack(l->b.program->arena->guard);
  Span outer = l->b.span;
  l->b.span = expression->span;
  Node *value = convert(l, lower(l, expression), class_of(expression), type);
  l->b.span = outer;
  return value;
}

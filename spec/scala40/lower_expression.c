// lower_expression.c: places, calls and operators.

#include "runtime/machine/arithmetic.h"
#include "spec/scala40/lowerer.h"

// ---- Places

static Located follow(Lowerer *l, Node *pointer) {
  Builder *b = &l->b;
  return (Located){build_deref(b, build_copy(b, build_field(b, pointer, POINTER_ADDRESS))),
                   build_copy(b, build_field(b, pointer, POINTER_KEY))};
}

// The key is null where no pointer is ever made.
static Located locate_variable(Lowerer *l, const Symbol *symbol) {
  Builder *b = &l->b;
  if (!symbol->owner)
    return (Located){build_variable(b, symbol->lowered), scala_key(l, KEY_OF_GLOBALS)};
  const Home *home = map_get(&l->homes, symbol);
  Node *place = build_variable(b, home->variable);
  if (!home->is_alias)
    return (Located){place, l->key ? build_copy(b, build_variable(b, l->key)) : NULL};
  return symbol->is_pointed_to ? follow(l, place)
                               : (Located){build_deref(b, build_copy(b, place)), NULL};
}

Located scala_locate(Lowerer *l, const Node *place, Nodes *steps) {
  Builder *b = &l->b;
  guard_check_stack(l->arena->guard);
  Located found = place->kind == S_NAME ? (Located){0} : scala_locate(l, place->child[0], steps);
  Span outer = b->span;
  b->span = place->span;
  if (place->kind == S_NAME) {
    found = locate_variable(l, place->note);
  } else if (place->kind == S_INDEX) {
    found.place = build_index(b, found.place, scala_value(l, place->child[1]));
  } else {
    found = follow(l, is_simple_place(found.place, false)
                          ? found.place
                          : set_aside(b, steps, build_copy(b, found.place)));
    add_step(b, steps, build_builtin(b, BUILTIN_lock_check, &found.key));
  }
  b->span = outer;
  return found;
}

static const Type *pointer_type(Lowerer *l, const ScalaType *target) {
  return scala_core_type(l, &(ScalaType){SORT_POINTER, target, 0});
}

const Type *scala_alias_type(Lowerer *l, const Symbol *variable) {
  return variable->is_pointed_to
             ? pointer_type(l, variable->type)
             : type_pointer(l->b.program->types, scala_core_type(l, variable->type));
}

// A pointer of that type, or a bare address. The key is read first: an index may change the
// pointer that it comes from.
static Node *point_to(Lowerer *l, Located target, const Type *type, Nodes *steps) {
  Builder *b = &l->b;
  Node *address = build_borrow(b, target.place, true);
  if (type->kind == TYPE_POINTER) return address;
  Node *key = address->effects ? fix_value(b, steps, target.key) : target.key;
  return build_aggregate(b, type, (Node *[]){address, key}, 2);
}

static Node *address_of(Lowerer *l, const Node *place, const Type *type) {
  Nodes steps = {0};
  Node *pointer = point_to(l, scala_locate(l, place, &steps), type, &steps);
  return after_steps(&l->b, &steps, pointer);
}

// ---- Calls

static Node *lower_call(Lowerer *l, const Node *call) {
  const Symbol *callee = call->child[0]->note;
  Function *function = callee->lowered;
  Nodes arguments = {0};
  EACH_CHILD (clause, call->child[1]) {
    EACH_CHILD (argument, clause) {
      bool is_value = callee->parameters.items[arguments.count]->mode == MODE_VAL;
      Node *lowered =
          is_value ? scala_value(l, argument)
                   : address_of(l, argument, function->locals.list.items[arguments.count]->type);
      VEC_PUSH(l->arena, arguments, lowered);
    }
  }
  if (!function) return build_builtin(&l->b, callee->builtin, arguments.items);
  VEC_EACH (i, callee->captures) {
    const Type *type = function->locals.list.items[arguments.count]->type;
    Node *alias = point_to(l, locate_variable(l, callee->captures.items[i]), type, NULL);
    VEC_PUSH(l->arena, arguments, alias);
  }
  return build_call(&l->b, function, arguments.items, arguments.count);
}

// ---- Operators

static Node *operate(Lowerer *l, Operator op, Node *left, Node *right) {
  if (op == OP_POWER && kind_is_float(left->type->kind))
    return build_builtin(&l->b, BUILTIN_pow, (Node *[]){left, right});
  return build_binary(&l->b, op, left, right);
}

// The core checks for overflow and for an integer divisor of zero. These two rules are Scala40's
// own.
Node *scala_arithmetic(Lowerer *l, Operator op, Node *left, Node *right) {
  Builder *b = &l->b;
  bool is_float = kind_is_float(left->type->kind);
  const char *fault = is_float         ? zero_divisor_message(op)
                      : op == OP_POWER ? "attempt to raise an Int to a negative power"
                                       : NULL;
  const Node *literal = right->kind == NODE_CAST ? right->child[0] : right;
  if (!fault || (literal->kind == NODE_CONSTANT && literal->as.scalar.integer > 0))
    return operate(l, op, left, right);

  Nodes steps = {0};
  left = fix_value(b, &steps, left);
  right = fix_value(b, &steps, right);
  Node *test = build_binary(b, is_float ? OP_EQUAL : OP_LESS, right,
                            build_constant(b, right->type, (Scalar){0}));
  add_step(b, &steps, build_when(&l->b, test, build_panic(&l->b, fault)));
  return after_steps(b, &steps, operate(l, op, left, right));
}

static Node *lower_operation(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  const ScalaType *type = scala_type_of(node);
  Node **operand = NEW_ARRAY(l->arena, Node *, node->count);
  for (uint32_t i = 0; i < node->count; i++) operand[i] = scala_value(l, node->child[i]);
  switch (node->kind) {
  case S_ARRAY: return build_aggregate(b, scala_core_type(l, type), operand, node->count);
  case S_CHOICE: return build_if(b, operand[1]->type, operand[0], operand[1], operand[2]);
  case S_NOT: return build_unary(b, OP_NOT, operand[0]);
  case S_NEGATE: return build_unary(b, OP_NEGATE, operand[0]);
  case S_AND: return build_logical(b, NODE_AND, operand[0], operand[1]);
  case S_OR: return build_logical(b, NODE_OR, operand[0], operand[1]);
  case S_COMPARE:
    return scala_compare(l, node->as.op, operand[0], operand[1], scala_type_of(node->child[0]));
  case S_CONVERT: return scala_convert(l, operand[0], scala_type_of(node->child[0]), type);
  default: return scala_arithmetic(l, node->as.op, operand[0], operand[1]);
  }
}

static Node *lower_kind(Lowerer *l, const Node *node) {
  const ScalaType *type = scala_type_of(node);
  if (is_scala_place(node)) {
    Nodes steps = {0};
    Node *value = build_copy(&l->b, scala_locate(l, node, &steps).place);
    return after_steps(&l->b, &steps, value);
  }
  switch (node->kind) {
  case S_LITERAL:
    if (type->sort == SORT_NULL) return scala_default(l, type);
    if (type->sort == SORT_STRING) return build_text(&l->b, node->as.text);
    return build_constant(&l->b, scala_core_type(l, type), node->as.scalar);
  case S_ADDRESS: return address_of(l, node->child[0], scala_core_type(l, type));
  case S_CALL: return lower_call(l, node);
  default: return lower_operation(l, node);
  }
}

Node *scala_value(Lowerer *l, const Node *node) {
  guard_check_stack(l->arena->guard);
  Span outer = l->b.span;
  l->b.span = node->span;
  Node *value = lower_kind(l, node);
  l->b.span = outer;
  return value;
}

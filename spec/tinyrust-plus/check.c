// check.c: the rules on statements and expressions.

#include "spec/tinyrust-plus/advice.h"

typedef struct {
  Classes *all;
  const Method *method; // whose body this is
} Checker;

static const Class *check(Checker *c, Node *expression);

static const Class *check_value(Checker *c, Node *expression) {
  if (check(c, expression) != c->all->nothing) return class_of(expression);
  PLUS_ERROR(c->all, expression, "this call gives no value: its method is `void`");
  return c->all->error;
}

static void require(Checker *c, const Node *expression, const Class *given, const Class *expected) {
  if (!plus_fits(c->all, given, expected))
    PLUS_ERROR(c->all, expression, "mismatched types: expected `%s`, found `%s`", expected->name,
               given->name)
        ->help = plus_advice_on_types(c->all, given, expected);
}

static void expect(Checker *c, Node *expression, const Class *expected) {
  require(c, expression, check_value(c, expression), expected);
}

// ---- Names

static bool has_self(Checker *c, const Node *use, const char *what) {
  if (c->method->is_static)
    PLUS_ERROR(c->all, use, "%s cannot be used in %s, which has no object", what,
               c->method->owner ? "a static method" : "`main`");
  return !c->method->is_static;
}

static const Class *use_slot(Checker *c, Node *name, Slot *slot) {
  if (slot->owner && !slot->is_public && slot->owner != c->method->owner)
    add_label(PLUS_ERROR(c->all, name, "attribute `%s` is private to `%s`", slot->name,
                         slot->owner->name),
              slot->span, "declared here, without `pub`");
  name->note = slot;
  return slot->type;
}

static const Class *check_variable(Checker *c, Node *name) {
  const Class *class = c->method->owner;
  Slot *slot = map_get(&c->method->variables.by_name, name->as.name);
  if (!slot) slot = plus_find_attribute(class, name->as.name);
  if (!slot && !(class && class->lacks_ancestor))
    plus_advise_on_variable(c->all, c->method, name->as.name,
                            PLUS_ERROR(c->all, name, "`%s` is not declared", name->as.name));
  if (!slot || (slot->owner &&
                !has_self(c, name, arena_format(c->all->arena, "attribute `%s`", slot->name))))
    return c->all->error;
  return use_slot(c, name, slot);
}

static void report_no_member(Checker *c, const Class *class, const Node *name, bool is_call) {
  if (class->lacks_ancestor) return;
  Diagnostic *error = PLUS_ERROR(c->all, name, "`%s` has no %s `%s`", class->name,
                                 is_call ? "method" : "attribute", name->as.name);
  plus_advise_on_member(c->all, class, name->as.name, is_call, error);
}

static const Class *check_attribute(Checker *c, Node *node) {
  const Class *class = check_value(c, node->child[0]);
  Node *name = node->child[1];
  Slot *attribute = plus_find_attribute(class, name->as.name);
  if (attribute) return use_slot(c, name, attribute);
  report_no_member(c, class, name, false);
  return c->all->error;
}

// ---- Calls

static void check_unmatched(Checker *c, const Node *arguments) {
  EACH_CHILD (argument, arguments) check_value(c, argument);
}

// `method` is null for a class without `create`.
static void check_arguments(Checker *c, const Node *name, const Method *method,
                            const Node *arguments) {
  uint32_t wanted = method ? method->parameter_count : 0;
  if (arguments->count == wanted) {
    for (uint32_t i = 0; i < wanted; i++)
      expect(c, arguments->child[i], method->variables.list.items[i]->type);
    return;
  }
  Diagnostic *error = PLUS_ERROR(c->all, name, "`%s` takes %u argument%s, not %u", name->as.name,
                                 wanted, wanted == 1 ? "" : "s", arguments->count);
  if (method && name_is(method->owner->name, "IO"))
    plus_advise_on_io(method, error);
  else if (method)
    add_label(error, method->span, "declared here");
  else
    add_note(error, "it has no `create` of its own, and `create` is not inherited");
  check_unmatched(c, arguments);
}

static const Class *check_call(Checker *c, Node *call) {
  Node *receiver = call->child[0];
  Node *name = call->child[1];
  const Class *class = call->kind == S_STATIC_CALL ? plus_named_type(c->all, receiver)
                       : receiver                  ? check_value(c, receiver)
                                                   : c->method->owner;
  const Method *method = name->note = plus_find_method(class, name->as.name);
  if (!method) {
    if (!class)
      plus_advise_on_bare_call(c->all, name->as.name,
                               PLUS_ERROR(c->all, name,
                                          "`main` is in no class, so it has no method `%s`",
                                          name->as.name));
    else
      report_no_member(c, class, name, true);
    check_unmatched(c, call->child[2]);
    return c->all->error;
  }
  if (!method->is_static && call->kind == S_STATIC_CALL)
    add_label(PLUS_ERROR(c->all, name, "`%s` is not static, so it needs an object", method->name),
              method->span, "declared here");
  else if (!method->is_static && !receiver)
    has_self(c, name, arena_format(c->all->arena, "instance method `%s`", method->name));
  check_arguments(c, name, method, call->child[2]);
  return method->result;
}

static const Class *check_new(Checker *c, Node *node) {
  const Class *class = plus_named_type(c->all, node->child[0]);
  if (class == c->all->error)
    check_unmatched(c, node->child[1]);
  else
    check_arguments(c, node->child[0], class->create, node->child[1]);
  return class;
}

// ---- Other expressions

static const Class *check_index(Checker *c, Node *node) {
  const Class *array = check_value(c, node->child[0]);
  if (!array->element && array != c->all->error)
    PLUS_ERROR(c->all, node->child[0], "only an array can be indexed, and this is `%s`",
               array->name)
        ->help = array == c->all->str ? "one byte of a `Str` is `s.substr(i, 1)`" : NULL;
  expect(c, node->child[1], c->all->i32);
  return array->element ? array->element : c->all->error;
}

static const Class *check_equality(Checker *c, Node *node) {
  const Class *left = check_value(c, node->child[0]);
  const Class *right = check_value(c, node->child[1]);
  if (left != right && left != c->all->error && right != c->all->error &&
      (left->sort == SORT_PRIMITIVE || right->sort == SORT_PRIMITIVE))
    PLUS_ERROR(c->all, node, "`%s` cannot be compared with `%s`", left->name, right->name)->help =
        plus_advice_on_types(c->all, right, left);
  return c->all->boolean;
}

static const Class *check_operands(Checker *c, Node *node, const Class *type) {
  EACH_CHILD (operand, node) expect(c, operand, type);
  return type;
}

// Reports the first operand that is no I32: the other is likely to be of the same type.
static const Class *check_binary(Checker *c, Node *node) {
  Classes *all = c->all;
  if (node->as.op == OP_EQUAL || node->as.op == OP_NOT_EQUAL) return check_equality(c, node);
  const Class *left = check_value(c, node->child[0]);
  const Class *right = check_value(c, node->child[1]);
  const Class *suspect = plus_fits(all, left, all->i32) ? right : left;
  bool is_sound = plus_fits(all, suspect, all->i32);
  if (!is_sound)
    PLUS_ERROR(all, node->child[suspect != left], "`%s` takes `I32`, not `%s`",
               OPERATORS[node->as.op].symbol, suspect->name)
        ->help = plus_advice_on_operand(all, node->as.op, suspect);
  if (OPERATORS[node->as.op].shape == SHAPE_COMPARISON) return all->boolean;
  return is_sound ? all->i32 : all->error;
}

static const Class *type_of(Checker *c, Node *node) {
  Classes *all = c->all;
  switch (node->kind) {
  case S_INTEGER: return all->i32;
  case S_TRUTH: return all->boolean;
  case S_CHAR: return all->character;
  case S_STRING: return all->str;
  case S_NIL: return all->nil;
  case S_SELF: return has_self(c, node, "`self`") ? c->method->owner : all->error;
  case S_NAME: return check_variable(c, node);
  case S_GROUP: return check(c, node->child[0]);
  case S_ATTRIBUTE: return check_attribute(c, node);
  case S_INDEX: return check_index(c, node);
  case S_CALL:
  case S_STATIC_CALL: return check_call(c, node);
  case S_NEW: return check_new(c, node);
  case S_NEW_ARRAY:
    expect(c, node->child[1], all->i32);
    return plus_named_type(all, node->child[0])->array;
  case S_UNARY: return check_operands(c, node, node->as.op == OP_NOT ? all->boolean : all->i32);
  case S_BINARY: return check_binary(c, node);
  default: return check_operands(c, node, all->boolean);
  }
}

static const Class *check(Checker *c, Node *expression) {
  guard_check_stack(c->all->arena->guard);
  return expression->source_type = type_of(c, expression);
}

// ---- Statements

static void check_return(Checker *c, const Node *statement) {
  const Method *method = c->method;
  Node *value = statement->child[0];
  if (method->result != c->all->nothing) {
    if (value)
      expect(c, value, method->result);
    else if (method->result != c->all->error)
      PLUS_ERROR(c->all, statement, "`%s` must return a value of type `%s`", method->name,
                 method->result->name);
  } else if (value && check(c, value) != c->all->nil && class_of(value) != c->all->error) {
    PLUS_ERROR(c->all, value, "`%s` returns no value", method->name);
  }
}

// Whether a test is that very literal, so that its loop ends only by a return.
static bool is_literally_true(const Node *test) {
  return test->kind == S_TRUTH && test->as.scalar.bits;
}

// Says whether the statement returns.
static bool check_statement(Checker *c, Node *statement) {
  guard_check_stack(c->all->arena->guard);
  Node **child = statement->child;
  bool returns = false;
  switch (statement->kind) {
  case S_BLOCK:
    EACH_CHILD (inner, statement) returns |= check_statement(c, inner);
    return returns;
  case S_EVALUATE: check(c, child[0]); return false;
  case S_ASSIGN: expect(c, child[1], check(c, child[0])); return false;
  case S_IF:
    expect(c, child[0], c->all->boolean);
    returns = check_statement(c, child[1]);
    return child[2] && check_statement(c, child[2]) && returns;
  case S_WHILE:
    expect(c, child[0], c->all->boolean);
    return check_statement(c, child[1]) && is_literally_true(child[0]);
  default: check_return(c, statement); return true;
  }
}

void plus_check_body(Classes *all, const Method *method) {
  bool returns = check_statement(&(Checker){all, method}, body_of(method));
  if (returns || method->result == all->nothing || method->result == all->error) return;
  add_label(PLUS_ERROR(all, method, "`%s` can end without returning a value", method->name),
            span_last_byte(body_of(method)->span), "this can be reached");
}

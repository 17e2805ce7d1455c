// check_expression.c: the types of expressions. Each conversion becomes an S_CONVERT node.

#include "spec/scala40/checker.h"

#define WRONG (scala_type(SORT_ERROR))

static const char *text(const Checker *c, const ScalaType *type) {
  return scala_type_text(c->arena, type);
}

// The elements of `Array(...)` are converted as they are made, so that no second array is needed.
static void convert(Checker *c, Node *node, const ScalaType *to) {
  if (scala_same(scala_type_of(node), to)) return;
  if (node->kind != S_ARRAY) {
    node_wrap(c->arena, node, S_CONVERT, to);
    return;
  }
  EACH_CHILD (element, node) convert(c, element, to->element);
  node->source_type = to;
}

// Says whether the value is sound.
static bool require(Checker *c, Node *node, const ScalaType *wanted, const char *role) {
  const ScalaType *found = scala_type_of(node);
  if (scala_converts(found, wanted)) {
    convert(c, node, wanted);
    return found != WRONG;
  }
  SCALA_ERROR(c, node, "%s has type `%s`, which does not convert to `%s`", role, text(c, found),
              text(c, wanted))
      ->help = scala_advice_on_types(found, wanted);
  return false;
}

void scala_check_as(Checker *c, Node *node, const ScalaType *wanted, const char *role) {
  scala_check_value(c, node);
  require(c, node, wanted, role);
}

// ---- Places

static const ScalaType *check_variable(Checker *c, Node *name) {
  Symbol *variable = scala_resolve(c, name);
  if (variable && variable->is_function && !variable->is_redeclared)
    SCALA_ERROR(c, name, "`%s` is a function, not a variable", variable->name)->help =
        variable == c->function ? "a function gives its result with `return`"
                                : "a call has parentheses, even without arguments";
  if (!variable || variable->is_function) return WRONG;
  scala_capture(c->arena, c->function, variable);
  return variable->type;
}

// `a[i]` or `*p`
static const ScalaType *check_part(Checker *c, const Node *node) {
  const ScalaType *whole = scala_check_value(c, node->child[0]);
  bool is_index = node->kind == S_INDEX;
  bool fits = whole->sort == (is_index ? SORT_ARRAY : SORT_POINTER);
  if (!fits && whole != WRONG) {
    Diagnostic *error =
        SCALA_ERROR(c, node, "%s, not `%s`",
                    is_index ? "`[]` needs an array" : "`*` needs a pointer", text(c, whole));
    if (whole->sort == SORT_POINTER && whole->element->sort == SORT_ARRAY)
      add_help(error, "an element of the array that `p` points to is `(*p)[i]`");
    if (is_index && whole->sort == SORT_STRING)
      add_help(error, "a `String` cannot be taken apart: keep such text in an `Array[Char]`");
  }
  if (is_index) scala_check_as(c, node->child[1], scala_type(SORT_INT), "the index");
  if (is_index && fits) scala_warn_of_overrun(c, node);
  return fits ? whole->element : WRONG;
}

// The variable that a sound place is part of; null if it lies behind a pointer.
static Symbol *variable_of(const Node *place) {
  while (place->kind == S_INDEX) place = place->child[0];
  return place->kind == S_NAME ? place->note : NULL;
}

static const ScalaType *check_address(Checker *c, const Node *node) {
  const ScalaType *target = scala_check_value(c, node->child[0]);
  if (target != WRONG && variable_of(node->child[0]))
    variable_of(node->child[0])->is_pointed_to = true;
  return scala_compound(c->arena, SORT_POINTER, target, 0);
}

// ---- Calls

static void pass(Checker *c, Node *argument, const Symbol *function, Symbol *parameter) {
  const ScalaType *found = scala_type_of(argument);
  const char *mode = SCALA_MODES[parameter->mode];
  const char *other_writer = function->definition ? NULL : scala_advice_on_writing(found);
  if (found == WRONG) return;
  if (other_writer && !scala_converts(found, parameter->type))
    SCALA_ERROR(c, argument, "`%s` takes `%s`, not `%s`", function->name, text(c, parameter->type),
                text(c, found))
        ->help = other_writer;
  else if (parameter->mode == MODE_VAL)
    require(c, argument, parameter->type, "the argument");
  else if (!is_scala_place(argument))
    SCALA_ERROR(c, argument, "the `%s` parameter `%s` needs a variable, an element or `*p`", mode,
                parameter->name)
        ->help = argument->kind == S_ADDRESS ? "leave out the `&`" : NULL;
  else if (!scala_same(found, parameter->type))
    SCALA_ERROR(c, argument, "the `%s` parameter `%s` needs exactly `%s`, not `%s`", mode,
                parameter->name, text(c, parameter->type), text(c, found));
  else if (parameter->mode == MODE_REF && variable_of(argument))
    VEC_PUSH(c->arena, parameter->referents, variable_of(argument));
}

static bool has_shape_of(const Node *clauses, const Symbol *function) {
  if (clauses->count != function->clause_count) return false;
  for (uint32_t i = 0; i < clauses->count; i++)
    if (clauses->child[i]->count != function->clause_sizes[i]) return false;
  return true;
}

static void report_shape(Checker *c, const Node *call, const Symbol *function) {
  Buffer shape = {.arena = c->arena};
  Symbol *const *parameter = function->parameters.items;
  for (uint32_t clause = 0; clause < function->clause_count; clause++) {
    buffer_put(&shape, "(");
    for (uint32_t i = 0; i < function->clause_sizes[clause]; i++)
      buffer_printf(&shape, "%s%s", i ? ", " : "", text(c, (*parameter++)->type));
    buffer_put(&shape, ")");
  }
  Diagnostic *error = SCALA_ERROR(c, call, "wrong number of arguments: `%s` takes `%s`",
                                  function->name, buffer_text(&shape).data);
  if (function->definition)
    add_label(error, function->span, "declared here");
  else if (function->parameters.count)
    add_help(error, "each call writes one value");
  else
    add_help(error, "it returns what it reads: write `x = %s();`", function->name);
}

const ScalaType *scala_check_call(Checker *c, Node *call) {
  Symbol *function = scala_resolve(c, call->child[0]);
  const Node *clauses = call->child[1];
  bool fits = function && function->is_function && has_shape_of(clauses, function);
  bool is_wrong = function && !fits && !function->is_redeclared;
  if (is_wrong && !function->is_function)
    SCALA_ERROR(c, call, "`%s` is a variable, not a function", function->name)->help =
        function->type->sort == SORT_ARRAY ? "an index goes in square brackets" : NULL;
  else if (is_wrong)
    report_shape(c, call, function);

  uint32_t next = 0;
  EACH_CHILD (clause, clauses) {
    EACH_CHILD (argument, clause) {
      scala_check_value(c, argument);
      if (fits) pass(c, argument, function, function->parameters.items[next++]);
    }
  }
  if (fits && function->owner) VEC_PUSH(c->arena, function->callers, c->function);
  return fits ? function->type : WRONG;
}

static const ScalaType *check_call_for_value(Checker *c, Node *call) {
  const ScalaType *result = scala_check_call(c, call);
  if (result->sort != SORT_VOID) return result;
  const Symbol *procedure = call->child[0]->note;
  add_label(
      SCALA_ERROR(c, call, "`%s` is a procedure, so calling it gives no value", procedure->name),
      procedure->span, "declared here, without a result type");
  return WRONG;
}

// ---- Operators

static void report_not_a_number(Checker *c, const Node *operand) {
  const ScalaType *type = scala_type_of(operand);
  SCALA_ERROR(c, operand, "arithmetic needs numbers, not `%s`", text(c, type))->help =
      type->sort == SORT_STRING    ? "strings cannot be joined: write them one after the other"
      : type->sort == SORT_POINTER ? scala_advice_on_types(type, type->element)
                                   : NULL;
}

// Arithmetic is done on Int or on Float. The target of an update is not converted: it must be one.
const ScalaType *scala_check_arithmetic(Checker *c, Node *node) {
  const ScalaType *type = scala_type(SORT_INT);
  EACH_CHILD (operand, node)
    type = scala_check_value(c, operand) == WRONG || type == WRONG ? WRONG : type;
  EACH_CHILD (operand, node) {
    if (type == WRONG) break;
    bool is_number = scala_type_of(operand)->sort <= SORT_FLOAT;
    if (!is_number) report_not_a_number(c, operand);
    type = is_number ? scala_join(type, scala_type_of(operand)) : WRONG;
  }
  for (uint32_t i = node->kind == S_UPDATE; i < node->count; i++) convert(c, node->child[i], type);
  return type;
}

// Converts the children from `first` on to the widest of their types, and returns that.
static const ScalaType *check_alike(Checker *c, const Node *node, uint32_t first,
                                    const char *problem) {
  const ScalaType *widest = NULL;
  for (uint32_t i = first; i < node->count; i++) {
    const ScalaType *type = scala_check_value(c, node->child[i]);
    const ScalaType *joined = widest ? scala_join(widest, type) : type;
    if (!joined)
      SCALA_ERROR(c, node, "%s: `%s` and `%s`", problem, text(c, widest), text(c, type))->help =
          scala_advice_on_types(type, widest);
    widest = joined ? joined : WRONG;
  }
  for (uint32_t i = first; i < node->count; i++) convert(c, node->child[i], widest);
  return widest;
}

static const ScalaType *check_comparison(Checker *c, const Node *node) {
  const ScalaType *type = check_alike(c, node, 0, "these cannot be compared");
  scala_warn_of_chain(c, node);
  while (type->sort == SORT_ARRAY) type = type->element;
  if ((type->sort == SORT_POINTER || type->sort == SORT_NULL) && node->as.op != OP_EQUAL &&
      node->as.op != OP_NOT_EQUAL)
    SCALA_ERROR(c, node, "pointers have no order: they have only `==` and `!=`");
  return type == WRONG ? WRONG : scala_type(SORT_BOOL);
}

static const ScalaType *check_logical(Checker *c, const Node *node) {
  bool is_sound = true;
  EACH_CHILD (operand, node) {
    scala_check_value(c, operand);
    is_sound &= require(c, operand, scala_type(SORT_BOOL), "the operand");
  }
  return is_sound ? scala_type(SORT_BOOL) : WRONG;
}

static const ScalaType *check_kind(Checker *c, Node *node) {
  switch (node->kind) {
  case S_LITERAL: return scala_type_of(node);
  case S_NAME: return check_variable(c, node);
  case S_INDEX:
  case S_DEREF: return check_part(c, node);
  case S_ADDRESS: return check_address(c, node);
  case S_CALL: return check_call_for_value(c, node);
  case S_NEGATE:
  case S_ARITHMETIC: return scala_check_arithmetic(c, node);
  case S_COMPARE: return check_comparison(c, node);
  case S_NOT:
  case S_AND:
  case S_OR: return check_logical(c, node);
  case S_CHOICE:
    scala_check_as(c, node->child[0], scala_type(SORT_BOOL), "the condition");
    return check_alike(c, node, 1, "the branches have no type in common");
  case S_ARRAY:
    if (node->count)
      return scala_compound(c->arena, SORT_ARRAY,
                            check_alike(c, node, 0, "the elements have no type in common"),
                            node->count);
    SCALA_ERROR(c, node, "an array needs at least one element");
    return WRONG;
  default: return WRONG;
  }
}

const ScalaType *scala_check_value(Checker *c, Node *node) {
  guard_check_stack(c->arena->guard);
  return node->source_type = check_kind(c, node);
}

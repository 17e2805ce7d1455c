// expressions.c: operators, calls and the other expressions that make a value.

#include "runtime/base/read_ahead.h"
#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/syntax/template.h"
#include "spec/tinyrust/types/operators.h"
#include <ctype.h>

static Node *value_of(Elaborator *e, const Node *syntax) {
  return elaborate_value(e, syntax, NULL);
}

// ---- Operators

// The scalar that an operand is, or refers to.
static Node *scalar_behind(Elaborator *e, Node *value) {
  if (ty_of(value)->kind != TY_REFERENCE) return value;
  return make_use(e, value->span, make_deref(e, value->span, value));
}

// Marks an operation if a reference stands for one of its operands.
static Node *marked(Elaborator *e, Node *operation, const Node *syntax) {
  for (uint32_t i = 0; i < syntax->count && i < 2; i++)
    if (final_type(e, syntax->child[i])->kind == TY_REFERENCE) flagged(operation, IS_OVERLOADED);
  return operation;
}

static Node *arithmetic(Elaborator *e, const Node *syntax) {
  Node *left = value_of(e, syntax->child[0]);
  Node *right = scalar_behind(e, value_of(e, syntax->child[1]));
  if (ty_of(left)->kind != TY_REFERENCE || right->kind == NODE_CONSTANT || right->kind == NODE_COPY)
    return marked(e, make_binary(e, syntax->span, syntax->as.op, scalar_behind(e, left), right),
                  syntax);
  // The reference must stay valid while the right operand is evaluated, so it is read afterwards.
  Nodes block = {0};
  left = make_deref(e, left->span, make_variable(e, left->span, hold(e, &block, left)));
  right = make_variable(e, right->span, hold(e, &block, right));
  Node *result = make_binary(e, syntax->span, syntax->as.op, make_use(e, left->span, left),
                             make_use(e, right->span, right));
  VEC_PUSH(e->arena, block, marked(e, result, syntax));
  return make_block(e, syntax->span, ty_of(result), &block);
}

static Node *operand_for_trait(Elaborator *e, const Node *syntax, bool is_borrowed,
                               unsigned flags) {
  if (!is_borrowed) return value_of(e, syntax);
  return make_borrow(e, syntax->span, elaborate_place(e, syntax, flags & IS_MUTABLE),
                     flags | IS_IMPLICIT);
}

static Node *operator_call(Elaborator *e, const Node *syntax) {
  OperatorTrait names = operator_trait(syntax);
  bool compares = OPERATORS[syntax->as.op].shape == SHAPE_COMPARISON;
  bool updates = syntax->kind == S_UPDATE;
  Node *operands[2];
  operands[0] = operand_for_trait(e, syntax->child[0], compares || updates,
                                  updates ? IS_MUTABLE | IS_TWO_PHASE : 0);
  operands[1] = operand_for_trait(e, syntax->child[1], compares, 0);
  return make_trait_call(
      e, syntax->span, final_type(e, syntax), library_member(e->crate, names.trait, names.method),
      final_type(e, syntax->child[0]), final_type(e, syntax->child[1]), operands);
}

static Node *make_update(Elaborator *e, const Node *syntax, Node *place, Node *value) {
  Node *update = MAKE(e, E_UPDATE, syntax->span, UNIT_TY, place, value);
  update->as.op = syntax->as.op;
  return marked(e, update, syntax);
}

// Only between two scalars is `+=` built in. `n += &m` is a call, which borrows `n` first:
//   { let operands = (&mut n, &m); *operands.0 += *operands.1 }
static Node *update_by_reference(Elaborator *e, const Node *syntax) {
  Span span = syntax->span;
  Node *left = operand_for_trait(e, syntax->child[0], true, IS_MUTABLE | IS_TWO_PHASE);
  Node *right = value_of(e, syntax->child[1]);
  const Ty *type = ty_apply(e->arena, TY_TUPLE, NULL, (const Ty *[]){ty_of(left), ty_of(right)}, 2);
  Nodes block = {0};
  Node *operands =
      make_variable(e, span, hold(e, &block, MAKE(e, NODE_AGGREGATE, span, type, left, right)));
  Node *target = make_deref(e, span, make_field(e, span, operands, 0));
  Node *amount = make_deref(e, span, make_field(e, span, operands, 1));
  VEC_PUSH(e->arena, block, make_update(e, syntax, target, make_use(e, span, amount)));
  return make_block(e, span, UNIT_TY, &block);
}

static Node *binary(Elaborator *e, const Node *syntax) {
  const Ty *left = final_type(e, syntax->child[0]);
  if (OPERATORS[syntax->as.op].shape != SHAPE_COMPARISON) left = ty_peel_shared(left);
  if (!left->family) return operator_call(e, syntax);
  if (syntax->kind == S_BINARY) return arithmetic(e, syntax);
  if (final_type(e, syntax->child[1])->kind == TY_REFERENCE) return update_by_reference(e, syntax);
  Node *value = value_of(e, syntax->child[1]);
  return make_update(e, syntax, elaborate_place(e, syntax->child[0], IS_MUTABLE), value);
}

// Each operand of `&&` and `||` has its temporaries to itself.
Node *elaborate_condition(Elaborator *e, const Node *syntax) {
  guard_check_stack(e->arena->guard);
  bool is_not = syntax->kind == S_UNARY && final_type(e, syntax->child[0])->family;
  if (syntax->kind != S_AND && syntax->kind != S_OR && !is_not)
    return elaborate_scoped(e, syntax, NULL, syntax->span);
  Node *node = typed(node_leaf(e->arena,
                               is_not                  ? NODE_UNARY
                               : syntax->kind == S_AND ? NODE_AND
                                                       : NODE_OR,
                               syntax->span),
                     ty_scalar(TYPE_BOOL));
  node->as.op = OP_NOT;
  EACH_CHILD (operand, syntax) node_append(e->arena, node, elaborate_condition(e, operand));
  return node;
}

// ---- Other values

// A value that no one takes is dropped like a temporary, at the end of its statement.
static Node *discard(Elaborator *e, const Node *syntax) {
  if (ty_is_unsized(final_type(e, syntax))) {
    add_help(report_error(e->crate->diagnostics, "E0161", syntax->span,
                          "cannot move a value of type `%s`, whose size is not known",
                          ty_text(e->arena, final_type(e, syntax))),
             "keep it behind a reference");
    e->body->has_errors = true;
    return make_constant(e, syntax->span, UNIT_TY, 0);
  }
  Node *value = value_of(e, syntax);
  if (!ty_needs_drop(ty_of(value))) return value;
  return flagged(MAKE(e, E_MENTION, syntax->span, UNIT_TY, make_temporary(e, value, NULL)),
                 IS_DISCARD);
}

Node *elaborate_scoped(Elaborator *e, const Node *syntax, Nodes *extended, Span span) {
  Nodes *outer = e->temporaries;
  Nodes block = {0};
  e->temporaries = &block;
  Node *value = syntax->kind == S_STATEMENT ? discard(e, syntax->child[0])
                                            : elaborate_value(e, syntax, extended);
  e->temporaries = outer;
  if (!block.count) return value;
  VEC_PUSH(e->arena, block, value);
  return make_block(e, span, ty_of(value), &block);
}

// The node of `kind`, with the values of the syntax's children. It keeps the payload and the note.
static Node *with_values(Elaborator *e, unsigned kind, const Node *syntax, Nodes *extended) {
  Node *node = typed(node_leaf(e->arena, kind, syntax->span), final_type(e, syntax));
  node->as = syntax->as;
  node->note = syntax->note;
  EACH_CHILD (child, syntax) node_append(e->arena, node, elaborate_value(e, child, extended));
  return node;
}

// In a script it may be an f64, and then as large as it likes.
static Node *whole_number(Elaborator *e, const Node *syntax) {
  if (final_type(e, syntax) != ty_scalar(TYPE_F64))
    return with_values(e, NODE_CONSTANT, syntax, NULL);
  Buffer digits = {.arena = e->arena};
  Str written = source_text(e->crate->compilation->source, syntax->span);
  for (size_t i = 0; i < written.length && (syntax->flags & IS_TOO_LARGE); i++)
    if (isalnum((Byte)written.data[i])) buffer_repeat(&digits, written.data[i], 1);
  if (!digits.length) scalar_show(&digits, TYPE_U64, syntax->as.scalar);
  Node *node = with_values(e, S_FLOAT, syntax, NULL);
  node->as.text = buffer_text(&digits);
  return node;
}

static Node *invoke(Elaborator *e, const Node *syntax) {
  const Ty *type = final_type(e, syntax);
  uint32_t count = syntax->kind == S_INVOKE ? syntax->count : 0;
  Node **arguments = NEW_ARRAY(e->arena, Node *, count);
  for (uint32_t i = 0; i < count; i++) arguments[i] = value_of(e, syntax->child[i]);
  return make_invoke(e, syntax->span, type, *(Instance *)syntax->note, arguments);
}

// A pointer to a function is read. Anything else is borrowed or moved, as its trait says.
static Node *apply(Elaborator *e, const Node *syntax) {
  const Node *callee = syntax->child[0];
  const Ty *type = final_type(e, callee);
  BuiltInTrait trait = solver_callable(&(Solver){e->crate, e->arena, e->body->item}, type).trait;
  bool is_value = trait == TRAIT_FN_ONCE || type->kind == TY_SIGNATURE || type->kind == TY_FUNCTION;
  if (item_is_const(e->body->item) && (type->kind != TY_FUNCTION || !item_is_const(type->item))) {
    report_error(e->crate->diagnostics, type->kind == TY_SIGNATURE ? NULL : "E0015", syntax->span,
                 "a constant can call only a `const fn`");
    e->body->has_errors = true;
  }
  Node *node =
      MAKE(e, S_APPLY, syntax->span, final_type(e, syntax),
           operand_for_trait(e, callee, !is_value, trait == TRAIT_FN_MUT ? IS_MUTABLE : 0));
  for (uint32_t i = 1; i < syntax->count; i++)
    node_append(e->arena, node, value_of(e, syntax->child[i]));
  return flagged(node, is_uninhabited(e, ty_of(node)) ? IS_ENDLESS : 0);
}

static Node *format(Elaborator *e, const Node *syntax) {
  const Template *template = syntax->note;
  bool is_plain_panic = template->destination == TO_PANIC && !syntax->count;
  if (!is_plain_panic && item_is_const(e->body->item)) {
    if (template->destination == TO_PANIC && syntax->count == 1 && template->pieces.count == 1)
      report_unsupported(e->crate->diagnostics, syntax->span,
                         "a panic with an argument in a constant");
    report_error(e->crate->diagnostics, "E0015", syntax->span, "a constant cannot print or format");
    e->body->has_errors = true;
  }
  Nodes *outer = e->temporaries;
  Nodes block = {0};
  e->temporaries = &block;
  Node *node = with_values(e, S_FORMAT, syntax, NULL);
  e->temporaries = outer;
  VEC_PUSH(e->arena, block, node);
  return block.count == 1 ? node : make_block(e, syntax->span, ty_of(node), &block);
}

// Rust makes `a..=b` with a call, so its temporaries are not extended.
static Node *range(Elaborator *e, const Node *syntax, Nodes *extended) {
  bool has_flag = (syntax->flags & IS_INCLUSIVE) && syntax->child[0];
  Node *node = with_values(e, NODE_AGGREGATE, syntax, has_flag ? NULL : extended);
  if (has_flag)
    node_append(e->arena, node, make_constant(e, syntax->span, ty_scalar(TYPE_BOOL), false));
  return node;
}

static Node *assign(Elaborator *e, const Node *syntax) {
  Node *value = value_of(e, syntax->child[1]);
  return make_assign(e, syntax->span, elaborate_place(e, syntax->child[0], IS_MUTABLE), value);
}

static Node *with(Elaborator *e, const Node *syntax) {
  Nodes block = {0};
  bind_value(e, syntax->child[0], value_of(e, syntax->child[1]), &block);
  Node *body = value_of(e, syntax->child[2]);
  VEC_PUSH(e->arena, block, body);
  return make_block(e, syntax->span, ty_of(body), &block);
}

Node *elaborate_value(Elaborator *e, const Node *syntax, Nodes *extended) {
  guard_check_stack(e->arena->guard);
  read_ahead(syntax);
  read_ahead(ty_of(syntax));
  Span span = syntax->span;
  switch (syntax->kind) {
  case S_INTEGER: return whole_number(e, syntax);
  case S_CONSTANT: return with_values(e, NODE_CONSTANT, syntax, NULL);
  case S_FLOAT: return with_values(e, S_FLOAT, syntax, NULL);
  case S_STRING: return with_values(e, NODE_TEXT, syntax, NULL);
  case S_LOCAL:
  case S_FIELD:
  case S_INDEX:
  case S_DEREF: return make_use(e, span, elaborate_place(e, syntax, 0));
  case S_BORROW: return elaborate_borrow(e, syntax, extended);
  case S_TUPLE:
    return with_values(e, syntax->count ? NODE_AGGREGATE : NODE_CONSTANT, syntax, extended);
  case S_RANGE: return range(e, syntax, extended);
  case S_CONSTRUCT: return elaborate_construction(e, syntax, extended);
  case S_ARRAY: return with_values(e, NODE_AGGREGATE, syntax, extended);
  case S_REPEAT:
    return MAKE(e, S_REPEAT, span, final_type(e, syntax), value_of(e, syntax->child[0]));
  case S_CLOSURE: return make_closure(e, syntax);
  case S_FUNCTION:
  case S_REIFY: return with_values(e, syntax->kind, syntax, NULL);
  case S_APPLY: return apply(e, syntax);
  case S_ITEM:
    return named_static(syntax) ? make_use(e, span, elaborate_place(e, syntax, 0))
                                : invoke(e, syntax);
  case S_INVOKE: return invoke(e, syntax);
  case S_FORMAT: return format(e, syntax);
  case S_BINARY:
  case S_UPDATE: return binary(e, syntax);
  case S_AND:
  case S_OR: return elaborate_condition(e, syntax);
  case S_UNARY: {
    Node *node = MAKE(e, NODE_UNARY, span, final_type(e, syntax),
                      scalar_behind(e, value_of(e, syntax->child[0])));
    node->as.op = syntax->as.op;
    return ty_of(node) == NEVER_TY ? node->child[0] : marked(e, node, syntax);
  }
  case S_CAST: {
    Node *operand = elaborate_value(e, syntax->child[0], extended);
    return final_type(e, syntax)->family && ty_of(operand) != NEVER_TY
               ? MAKE(e, NODE_CAST, span, final_type(e, syntax), operand)
               : operand;
  }
  case S_ASSIGN: return assign(e, syntax);
  case S_WITH: return with(e, syntax);
  case S_BLOCK: return elaborate_block(e, syntax, extended);
  case S_IF: return elaborate_if(e, syntax, extended);
  case S_MATCH: return elaborate_match(e, syntax, extended);
  case S_DIVERGE: return with_values(e, NODE_BLOCK, syntax, NULL);
  case S_RETURN: return with_values(e, NODE_RETURN, syntax, NULL);
  case S_BREAK:
  case S_CONTINUE: return elaborate_jump(e, syntax);
  default: return elaborate_loop(e, syntax, extended);
  }
}

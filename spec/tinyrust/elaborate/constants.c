// constants.c: where elaboration needs the value of a constant: in patterns, and for promotion.

#include <math.h>
#include <stdlib.h>

#include "runtime/machine/values.h"
#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lower.h"
#include "spec/tinyrust/types/solver.h"

// Null if it fails, or depends on a type parameter.
static const Body *evaluated(Elaborator *e, const Node *name) {
  Item *constant = ((const Instance *)name->note)->item;
  evaluate_constant(e->crate, constant);
  return constant->body->value_state == VALUE_KNOWN ? constant->body : NULL;
}

bool constant_value(Elaborator *e, const Node *syntax, Scalar *value) {
  if (syntax->kind == S_ITEM) {
    const Body *body = evaluated(e, syntax);
    if (body && body->value) *value = body->value->as.scalar;
    return body && body->value;
  }
  bool is_negated = syntax->kind == S_UNARY && syntax->as.op == OP_NEGATE;
  const Node *literal = is_negated ? syntax->child[0] : syntax;
  if (literal->kind != S_INTEGER && literal->kind != S_FLOAT && literal->kind != S_CONSTANT)
    return false;
  *value = literal->as.scalar;
  if (ty_is_among(final_type(e, syntax), KINDS_FLOATS)) {
    if (literal->kind == S_FLOAT) value->real = strtod(literal->as.text.data, NULL);
    if (literal->kind == S_INTEGER) value->real = (double)literal->as.scalar.bits;
    if (is_negated) value->real = -value->real;
  } else if (is_negated) {
    value->bits = 0 - value->bits;
  }
  return true;
}

// ---- In patterns

// Returns a pattern to go on with.
static Node *give_up(Elaborator *e, Span span, const Ty *type) {
  e->body->has_errors = true;
  return typed(node_leaf(e->arena, S_WILDCARD, span), type);
}

static Node *give_up_on_unknown(Elaborator *e, const Node *name) {
  if (!e->crate->diagnostics->error_count)
    report_unsupported(e->crate->diagnostics, name->span, "a generic constant as a pattern");
  return give_up(e, name->span, ty_of(name));
}

static Node *refuse_nan(Elaborator *e, Span span, const Ty *type) {
  add_help(report_error(e->crate->diagnostics, NULL, span,
                        "NaN is equal to nothing, so it cannot be in a pattern"),
           "test for it in a guard, as in `x if x.is_nan()`");
  return give_up(e, span, type);
}

Scalar pattern_value(Elaborator *e, const Node *syntax) {
  Scalar value = {0};
  if (!constant_value(e, syntax, &value))
    give_up_on_unknown(e, syntax);
  else if (ty_is_among(final_type(e, syntax), KINDS_FLOATS) && isnan(value.real))
    refuse_nan(e, syntax->span, ty_of(syntax));
  return value;
}

// A pattern compares part by part, so `==` must be known to do the same.
static bool is_compared_by_parts(Elaborator *e, const Ty *type) {
  Item *trait = library_item(e->crate, "PartialEq");
  bool is_derived = !adt_of(type);
  VEC_EACH (i, trait->impls) is_derived |= trait->impls.items[i]->derived_for == type->item;
  return is_derived && solver_evaluate(&(Solver){e->crate, e->arena},
                                       derived_claim(e->crate, trait, type)) != ANSWER_NO;
}

// A constant's value, or a part of it.
typedef struct {
  const Ty *type;
  const Type *layout;
  const Byte *bytes;
} Value;

static Value part_of_value(Elaborator *e, Value whole, uint32_t field) {
  uint32_t at = ty_is_enum(whole.type) ? active_field(field) : field;
  return (Value){ty_field(e->arena, whole.type, field), part_type(whole.layout, at),
                 whole.bytes + part_offset(whole.layout, at)};
}

static Node *literal_pattern(Elaborator *e, Span span, Value value) {
  bool is_text = !value.type->family;
  Node *literal = typed(node_leaf(e->arena, is_text ? S_STRING : S_CONSTANT, span), value.type);
  if (is_text)
    literal->as.text = str_load(value.bytes);
  else
    literal->as.scalar = scalar_load(value.type->scalar, value.bytes);
  if (ty_is_among(value.type, KINDS_FLOATS) && isnan(literal->as.scalar.real))
    return refuse_nan(e, span, value.type);
  return MAKE(e, S_VALUE, span, value.type, literal);
}

static Node *pattern_of(Elaborator *e, Span span, Value value) {
  guard_check_stack(e->arena->guard);
  const Ty *type = value.type;
  if (type->family || ty_peel_shared(type) == STR_TY) return literal_pattern(e, span, value);
  if (type->kind != TY_TUPLE && type->kind != TY_ARRAY && type->kind != TY_ADT) {
    report_unsupported(e->crate->diagnostics, span, "a constant with a `%s` in it, as a pattern",
                       ty_text(e->arena, type));
    return give_up(e, span, type);
  }
  if (!is_compared_by_parts(e, type)) {
    add_help(report_error(e->crate->diagnostics, NULL, span,
                          "a constant of type `%s` cannot be a pattern", ty_text(e->arena, type)),
             "its type, and those of its parts, must have `#[derive(PartialEq)]`");
    return give_up(e, span, type);
  }
  if (ty_is_enum(type))
    value = part_of_value(e, value, (uint32_t)scalar_load(TYPE_U32, value.bytes).bits);
  uint32_t count = ty_is_unit(type) ? 0 : value.layout->count;
  Node *parts = typed(node_leaf(e->arena, S_PARTS, span), type);
  parts->note = value.type->item;
  parts->as.field = count;
  for (uint32_t i = 0; i < count && !e->body->has_errors; i++) {
    Node *part = NODE_OF(e->arena, S_PART, span, pattern_of(e, span, part_of_value(e, value, i)));
    part->as.field = i;
    node_append(e->arena, parts, part);
  }
  return parts;
}

void spell_out_constant(Elaborator *e, Node *pattern) {
  const Node *name = pattern->child[0];
  if (name->kind != S_ITEM) return;
  const Body *body = evaluated(e, name);
  *pattern = body ? *pattern_of(e, pattern->span,
                                (Value){final_type(e, name), body->value_type, body->value_bytes})
                  : *give_up_on_unknown(e, name);
}

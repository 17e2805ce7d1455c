// expressions.c: the type of an expression. The larger kinds have files of their own.

#include "runtime/base/read_ahead.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/syntax/template.h"
#include "spec/tinyrust/types/checker.h"

// Without a suffix, a number has the expected type if it can, or else one still to be inferred.
// Where a char is expected it is a u8, which is what makes `65 as char` work.
static const Ty *check_number(Checker *c, Node *literal, const Ty *expected) {
  KindSet family = literal->kind == S_INTEGER ? KINDS_INTEGERS : KINDS_FLOATS;
  if (literal->kind == S_INTEGER && is_script(c)) family = KINDS_SCRIPT_NUMBERS;
  if (expected && ty_head(expected) == ty_scalar(TYPE_CHAR)) expected = ty_scalar(TYPE_U8);
  if (!ty_of(literal))
    literal->source_type = expected && ty_is_among(ty_head(expected), family)
                               ? ty_head(expected)
                               : ty_variable(c->arena, family);
  VEC_PUSH(c->arena, c->literals, *literal);
  return ty_of(literal);
}

static const Ty *check_tuple(Checker *c, Node *tuple, const Ty *expected) {
  const Ty *shape = expected ? known_type(c, expected) : UNIT_TY;
  const Ty **elements = NEW_ARRAY(c->arena, const Ty *, tuple->count);
  for (uint32_t i = 0; i < tuple->count; i++) {
    bool is_expected = shape->kind == TY_TUPLE && i < shape->count;
    elements[i] = is_expected ? check_as(c, tuple->child[i], shape->arguments[i])
                              : check(c, tuple->child[i], NULL);
  }
  return ty_apply(c->arena, TY_TUPLE, NULL, elements, tuple->count);
}

static const Ty *check_borrow(Checker *c, Node *borrow, const Ty *expected) {
  const Ty *hint = expected ? ty_head(expected) : UNIT_TY;
  hint = hint->kind == TY_REFERENCE ? ty_head(ty_referent(hint)) : NULL;
  bool is_array = borrow->child[0]->kind == S_ARRAY || borrow->child[0]->kind == S_REPEAT;
  if (hint && ty_is_unsized(hint) && !is_array) hint = NULL; // no value can be converted to that
  const Ty *referent = check(c, borrow->child[0], hint);
  bool is_mutable = borrow->flags & IS_MUTABLE;
  if (is_mutable && ty_head(referent) == STR_TY)
    report_unsupported(c->crate->diagnostics, borrow->span, "`&mut str`");
  return ty_reference(c->arena, ERASED_REGION, referent, is_mutable);
}

static const Ty *check_deref(Checker *c, Node *node) {
  const Ty *operand = needed_type(c, check(c, node->child[0], NULL), node->span);
  const Ty *referent = deref_type(c, operand);
  if (referent || is_broken(c, operand)) return referent ? referent : ERROR_TY;
  Diagnostic *error =
      TYPE_ERROR(c, "E0614", node->span, "type `%s` cannot be dereferenced", text_of(c, operand));
  if (ty_is_among(operand, KINDS_NUMBERS))
    add_help(error, "it is not a reference, so it needs no `*`; a power is written `x.pow(n)`");
  return ERROR_TY;
}

static const Ty *check_range(Checker *c, Node *range) {
  bool has_start = range->child[0];
  const char *name = range->flags & IS_INCLUSIVE
                         ? (has_start ? "RangeInclusive" : "RangeToInclusive")
                     : range->child[1] ? (has_start ? "Range" : "RangeTo")
                                       : "RangeFrom";
  if (!has_start && !range->child[1]) return library_item(c->crate, "RangeFull")->type;
  const Ty *element = new_unknown(c, range->span);
  EACH_CHILD (end, range) check_as(c, end, element);
  return ty_apply(c->arena, TY_ADT, library_item(c->crate, name), &element, 1);
}

// In `let q = &mut r; *q = r`, both sides have r's very type, lifetime and all. rustc then copies
// the `&` rather than lend it anew, which shows in the code of the error.
static void copy_if_same_lifetime(Node *value, const Ty *wanted) {
  if (value->kind != S_BORROW || (value->flags & (IS_IMPLICIT | IS_MUTABLE)) != IS_IMPLICIT) return;
  const Node *reference = value->child[0]->child[0];
  if (ty_head(ty_of(reference)) == ty_head(wanted)) *value = *reference;
}

static const Ty *check_assignment(Checker *c, Node *node, const Ty *expected) {
  Node *target = node->child[0];
  if (is_destructuring(target)) {
    desugar_destructuring(c, node);
    return check_control(c, node, expected);
  }
  const Ty *type = check(c, target, NULL);
  check_right_side(c, node->child[1], type, type);
  if (target->kind == S_DEREF) copy_if_same_lifetime(node->child[1], type);
  bool is_meant_as_test = expected && ty_head(expected) == ty_scalar(TYPE_BOOL); // reported as such
  if (!is_place(target) && !is_meant_as_test)
    add_label(
        TYPE_ERROR(c, "E0070", span_after(target->span), "invalid left-hand side of assignment"),
        target->span, "cannot assign to this");
  return UNIT_TY;
}

static void check_count(Checker *c, const Node *format, Count count) {
  if (count.kind != COUNT_ARGUMENT) return;
  Node *argument = format->child[count.value];
  const Ty *type = ty_head(ty_referent(ty_of(argument)));
  while (type->kind == TY_REFERENCE) type = ty_head(ty_referent(type));
  if (!unify(&c->solver, type, ty_scalar(TYPE_USIZE)))
    report_mismatch(c, argument->span, ty_scalar(TYPE_USIZE), type);
}

static const Ty *check_format(Checker *c, Node *format) {
  const Template *template = format->note;
  EACH_CHILD (argument, format) check(c, argument, NULL);
  VEC_EACH (i, template->pieces) {
    const Piece *piece = &template->pieces.items[i];
    if (!piece->trait) continue;
    const Node *argument = format->child[piece->argument];
    check_count(c, format, piece->width);
    check_count(c, format, piece->precision);
    require_sized(c, ty_referent(ty_of(argument)), argument->span);
    require(c, claim_of(c, piece->trait, ty_referent(ty_of(argument)), NULL), argument->span);
  }
  if (template->destination == TO_STRING)
    return ty_apply(c->arena, TY_ADT, library_item(c->crate, "String"), NULL, 0);
  return template->destination == TO_PANIC ? NEVER_TY : UNIT_TY;
}

static const Ty *check_logical(Checker *c, Node *node) {
  check_as(c, node->child[0], ty_scalar(TYPE_BOOL));
  bool left_diverges = c->diverges;
  check_as(c, node->child[1], ty_scalar(TYPE_BOOL));
  c->diverges = left_diverges;
  return ty_scalar(TYPE_BOOL);
}

static const Ty *check_kind(Checker *c, Node *node, const Ty *expected) {
  switch (node->kind) {
  case S_ERROR: return ERROR_TY;
  case S_INTEGER:
  case S_FLOAT: return check_number(c, node, expected);
  case S_CONSTANT: return ty_of(node);
  case S_STRING:
    return is_script(c) ? check_owned_literal(c, node)
                        : ty_reference(c->arena, STATIC_REGION, STR_TY, false);
  case S_SCRIPT_VALUE: return check_script_value(c, node);
  case S_LOCAL: return ((Local *)node->note)->type ? ((Local *)node->note)->type : ERROR_TY;
  case S_PATH: return check_path(c, node);
  case S_TUPLE: return check_tuple(c, node, expected);
  case S_ARRAY: return check_array(c, node, expected);
  case S_REPEAT: return check_repeat(c, node, expected);
  case S_INDEX: return check_indexing(c, node);
  case S_CLOSURE: return check_closure(c, node, expected);
  case S_STRUCT_LITERAL: return check_struct_literal(c, node, expected);
  case S_MATCH: return check_match(c, node, expected);
  case S_TEST: return check_test(c, node);
  case S_RANGE: return check_range(c, node);
  case S_FORMAT: return check_format(c, node);
  case S_CALL: return check_call(c, node, expected);
  case S_METHOD_CALL: return check_method_call(c, node);
  case S_FIELD: return check_field(c, node);
  case S_DEREF: return check_deref(c, node);
  case S_BORROW: return check_borrow(c, node, expected);
  case S_UNARY: return check_unary(c, node, expected);
  case S_BINARY:
  case S_UPDATE: return check_binary(c, node);
  case S_AND:
  case S_OR: return check_logical(c, node);
  case S_CAST: return check_cast(c, node);
  case S_ASSIGN: return check_assignment(c, node, expected);
  case S_WILDCARD:
    TYPE_ERROR(c, NULL, node->span, "`_` can be assigned to, but has no value");
    return ERROR_TY;
  default: return check_control(c, node, expected);
  }
}

const Ty *check(Checker *c, Node *node, const Ty *expected) {
  guard_check_stack(c->arena->guard);
  read_ahead(node);
  if (node == c->cast_hint.node) expected = c->cast_hint.type;
  bool diverged_before = c->diverges;
  c->diverges = false;
  const Ty *type = ty_head(check_kind(c, node, expected));
  c->diverges |= diverged_before || type->kind == TY_NEVER;
  // Whatever made the type wrong has been reported, but perhaps in another item.
  c->body->has_errors |= (type->contains & HAS_ERROR) != 0;
  return node->source_type = type;
}

// casts.c: which `as` conversions exist, and whether a literal fits its type. Both can be told only
// when inference is over.

#include <math.h>
#include <stdlib.h>

#include "spec/tinyrust/types/checker.h"

// In `300 as u8` and `{ -300 } as i8`, the literal itself has that type.
static const Node *hinted_part(const Node *operand) {
  while (operand &&
         (operand->kind == S_UNARY || operand->kind == S_BLOCK || operand->kind == S_LABELLED))
    operand = operand->kind == S_BLOCK ? block_tail(operand) : operand->child[0];
  return operand && (operand->kind == S_INTEGER || operand->kind == S_FLOAT ||
                     operand->kind == S_CLOSURE || operand->kind == S_ARRAY)
             ? operand
             : NULL;
}

const Ty *check_cast(Checker *c, Node *cast) {
  const Ty *target = instantiate(c, ty_of(cast->child[1]), cast->child[1]->span);
  Hint outer = c->cast_hint;
  c->cast_hint = (Hint){hinted_part(cast->child[0]), ty_head(target)};
  const Ty *operand = check(c, cast->child[0], NULL);
  c->cast_hint = outer;
  if (is_broken(c, operand)) return ERROR_TY;
  cast->source_type = target;
  VEC_PUSH(c->arena, c->casts, *cast);
  return target;
}

static const char *scalar_cast_error(const Ty *from, const Ty *to, const char **help) {
  if (to->scalar == TYPE_BOOL) {
    *help = "compare with zero instead";
    return "E0054";
  }
  if (to->scalar == TYPE_CHAR) {
    *help = "only `u8` can be cast to `char`";
    return from->scalar == TYPE_U8 ? NULL : "E0604";
  }
  *help = "cast to an integer first";
  return kind_is_float(to->scalar) && !ty_is_among(from, KINDS_NUMBERS) ? "E0606" : NULL;
}

static bool has_only_tags(const Ty *type) {
  for (uint32_t i = 0; ty_is_enum(type) && i < type->item->members.count; i++) {
    const Item *variant = type->item->members.items[i];
    if (variant->members.count || (variant->form != FORM_UNIT && variant->syntax->child[1]))
      return false;
  }
  return ty_is_enum(type) && type->item->members.count;
}

void finish_cast(Checker *c, Node *cast) {
  const Ty *from = needed_type(c, ty_of(cast->child[0]), cast->span);
  const Ty *to = needed_type(c, ty_of(cast), cast->span);
  if (is_broken(c, from) || is_broken(c, to) || try_coerce(c, cast->child[0], to, 0)) return;
  if (ty_is_among(to, KINDS_INTEGERS) &&
      (from->kind == TY_FUNCTION || from->kind == TY_SIGNATURE)) {
    report_unsupported(c->crate->diagnostics, cast->span, "the address of a function as a number");
    return;
  }
  const char *help = cast_help(c, from, to);
  const char *code = ty_is_unsized(to) ? "E0620" : "E0605";
  if (has_only_tags(from) && ty_is_among(to, KINDS_INTEGERS))
    code = NULL;
  else if (has_only_tags(from) && to->family)
    code = to->scalar == TYPE_BOOL ? "E0054" : to->scalar == TYPE_CHAR ? "E0604" : "E0606";
  else if (from->family && to->family)
    code = scalar_cast_error(from, to, &help);
  else if (from->kind == TY_REFERENCE && to->family)
    code = "E0606";
  if (!code && ty_has_destructor(from))
    TYPE_ERROR(c, NULL, cast->span, "an enum with an `impl Drop` cannot be cast");
  if (code)
    TYPE_ERROR(c, code, cast->span, "cannot cast `%s` as `%s`", text_of(c, from), text_of(c, to))
        ->help = help;
}

static bool fits(const Node *literal, TypeKind kind) {
  if (literal->kind == S_FLOAT)
    return isfinite(kind == TYPE_F32 ? strtof(literal->as.text.data, NULL)
                                     : strtod(literal->as.text.data, NULL));
  if (kind_is_float(kind)) return true; // a script's whole number
  uint64_t largest =
      integer_max(kind).bits + (kind_is_signed(kind) && (literal->flags & IS_NEGATED));
  return !(literal->flags & IS_TOO_LARGE) && literal->as.scalar.bits <= largest;
}

void check_literal_range(Checker *c, const Node *literal) {
  const Ty *type = ty_head(ty_of(literal));
  if (type->kind != TY_SCALAR || fits(literal, type->scalar)) return;
  Diagnostic *error = report_error(&c->crate->lints, NULL, literal->span,
                                   "literal out of range for `%s`", text_of(c, type));
  if (literal->kind == S_FLOAT) return;
  Buffer range = {.arena = c->arena};
  scalar_show(&range, type->scalar, integer_min(type->scalar));
  buffer_put(&range, "..=");
  scalar_show(&range, type->scalar, integer_max(type->scalar));
  add_note(error, "the range of `%s` is `%s`", text_of(c, type), buffer_text(&range).data);
}

// ty_text.c: a type as Rust writes it.

#include "spec/tinyrust/crate.h"

static void add_ty(Buffer *out, const Ty *ty);

// Adds the arguments from `first` to `end` that are types. Returns how many those are.
static uint32_t add_arguments(Buffer *out, const Ty *ty, uint32_t first, uint32_t end,
                              const char *opening) {
  uint32_t count = 0;
  for (uint32_t i = first; i < end; i++) {
    if (ty_is_lifetime(ty->arguments[i])) continue;
    buffer_put(out, count++ ? ", " : opening);
    add_ty(out, ty->arguments[i]);
  }
  return count;
}

static void add_signature(Buffer *out, const char *word, const Ty *signature) {
  buffer_printf(out, "%s(", word);
  add_arguments(out, signature, 0, signature->count - 1, "");
  buffer_put(out, ")");
  if (!ty_is_unit(ty_head(ty_result(signature))))
    add_arguments(out, signature, signature->count - 1, signature->count, " -> ");
}

static void add_named(Buffer *out, const Ty *ty) {
  if (is_call_trait(ty->item->built_in) && ty_head(ty->arguments[1])->kind == TY_SIGNATURE) {
    add_signature(out, ty->item->name, ty_head(ty->arguments[1]));
    return;
  }
  buffer_put(out, ty->item->name);
  uint32_t end = ty->kind == TY_CLOSURE ? ty->item->generics.count : ty->count;
  if (add_arguments(out, ty, ty->kind == TY_TRAIT, end, "<")) buffer_put(out, ">");
}

static void add_ty(Buffer *out, const Ty *ty) {
  guard_check_stack(out->arena->guard);
  ty = ty_head(ty);
  switch (ty->kind) {
  case TY_SCALAR: buffer_put(out, kind_name(ty->scalar)); break;
  case TY_NEVER: buffer_put(out, "!"); break;
  case TY_STR: buffer_put(out, "str"); break;
  case TY_PARAMETER: buffer_put(out, ty->name); break;
  case TY_REFERENCE: add_arguments(out, ty, 1, 2, ty->is_mutable ? "&mut " : "&"); break;
  case TY_TUPLE:
    buffer_put(out, "(");
    buffer_put(out, add_arguments(out, ty, 0, ty->count, "") == 1 ? ",)" : ")");
    break;
  case TY_ARRAY:
    add_arguments(out, ty, 0, 1, "[");
    add_arguments(out, ty, 1, 2, "; ");
    buffer_put(out, "]");
    break;
  case TY_SLICE:
    add_arguments(out, ty, 0, 1, "[");
    buffer_put(out, "]");
    break;
  case TY_LENGTH: buffer_printf(out, "%u", ty->index); break;
  case TY_SIGNATURE: add_signature(out, "fn", ty); break;
  case TY_FUNCTION:
    add_signature(out, "fn", ty_signature(out->arena, ty));
    buffer_printf(out, " {%s}", ty->item->name);
    break;
  case TY_OPAQUE: buffer_put(out, ty->item->name); break;
  case TY_CLOSURE:
  case TY_ADT:
  case TY_TRAIT: add_named(out, ty); break;
  case TY_ASSOCIATED:
    add_ty(out, ty->arguments[0]);
    buffer_printf(out, "::%s", ty->item->name);
    break;
  default:
    buffer_put(out, !ty->family                    ? "_"
                    : ty->family == KINDS_FLOATS   ? "{float}"
                    : ty->family == KINDS_INTEGERS ? "{integer}"
                                                   : "{number}");
  }
}

const char *ty_text(Arena *arena, const Ty *ty) {
  Buffer text = {.arena = arena};
  add_ty(&text, ty);
  return buffer_text(&text).data;
}

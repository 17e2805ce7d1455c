#include "spec/tinyrust/types/ty.h"

#include "spec/tinyrust/crate.h"

// `let b = (a, a); let c = (b, b); ...` doubles a type with every line.
enum { MAX_WEIGHT = 20000 };

const Ty TY_UNIT_VALUE = {.kind = TY_TUPLE};
const Ty TY_NEVER_VALUE = {.kind = TY_NEVER};
const Ty TY_STR_VALUE = {.kind = TY_STR};
const Ty TY_HOLE_VALUE = {.kind = TY_HOLE, .contains = HAS_HOLE};
const Ty TY_ERROR_VALUE = {.kind = TY_ERROR, .contains = HAS_ERROR};
const Ty TY_STATIC_VALUE = {.kind = TY_REGION, .contains = HAS_LIFETIME, .index = REGION_STATIC};
const Ty TY_ERASED_VALUE = {.kind = TY_REGION, .contains = HAS_LIFETIME, .index = REGION_ERASED};

const Ty *ty_scalar(TypeKind kind) {
  static const Ty scalars[] = {
#define X(id, name, size) {.kind = TY_SCALAR, .scalar = TYPE_##id, .family = KIND_BIT(TYPE_##id)},
      SCALAR_TYPES(X)
#undef X
  };
  return &scalars[kind];
}

// `shape` with these arguments, which it takes over.
static const Ty *compose(Arena *arena, Ty shape, const Ty **arguments) {
  shape.arguments = arguments;
  shape.contains = shape.kind == TY_ASSOCIATED ? HAS_ASSOCIATED : 0;
  shape.weight = shape.count;
  shape.depth = 0;
  for (uint32_t i = 0; i < shape.count; i++) {
    arguments[i] = ty_head(arguments[i]);
    shape.contains |= arguments[i]->contains;
    shape.weight += arguments[i]->weight;
    if (arguments[i]->depth >= shape.depth) shape.depth = arguments[i]->depth + 1;
    if (shape.weight > MAX_WEIGHT || shape.depth > MAX_TYPE_DEPTH)
      guard_give_up(arena->guard, "a type this large");
  }
  return arena_copy(arena, &shape, sizeof shape);
}

const Ty *ty_apply(Arena *arena, TyKind kind, Item *item, const Ty *const *arguments,
                   uint32_t count) {
  if (kind == TY_TUPLE && !count) return UNIT_TY;
  return compose(arena, (Ty){.kind = kind, .item = item, .count = count},
                 arena_copy(arena, arguments, count * sizeof(const Ty *)));
}

const Ty *ty_reference(Arena *arena, const Ty *lifetime, const Ty *referent, bool is_mutable) {
  const Ty *arguments[] = {lifetime, referent};
  return compose(arena, (Ty){.kind = TY_REFERENCE, .is_mutable = is_mutable, .count = 2},
                 arena_copy(arena, arguments, sizeof arguments));
}

const Ty *ty_region(Arena *arena, uint32_t index) {
  return arena_copy(arena, &(Ty){.kind = TY_REGION, .contains = HAS_LIFETIME, .index = index},
                    sizeof(Ty));
}

const Ty *ty_variable(Arena *arena, KindSet family) {
  return arena_copy(arena, &(Ty){.kind = TY_VARIABLE, .contains = HAS_VARIABLE, .family = family},
                    sizeof(Ty));
}

const Ty *ty_map(Arena *arena, const Ty *ty, unsigned wanted, TyReplacer *replace, void *context) {
  ty = ty_head(ty);
  if (!(ty->contains & wanted)) return ty;
  guard_check_stack(arena->guard);
  if (ty->count) {
    const Ty **arguments = NEW_ARRAY(arena, const Ty *, ty->count);
    for (uint32_t i = 0; i < ty->count; i++)
      arguments[i] = ty_map(arena, ty->arguments[i], wanted, replace, context);
    ty = compose(arena, *ty, arguments);
  }
  return replace(ty, context);
}

// A variable for a lifetime that met no other stands for any.
static const Ty *erase_open_lifetime(const Ty *part, void *context MAYBE_UNUSED) {
  return part->kind == TY_VARIABLE && ty_is_lifetime(part) ? ERASED_REGION : part;
}

const Ty *ty_resolve(Arena *arena, const Ty *ty) {
  return ty_map(arena, ty, HAS_VARIABLE, erase_open_lifetime, NULL);
}

static const Ty *argument_for(const Ty *part, void *arguments) {
  return part->kind == TY_PARAMETER ? (*(const Ty *const **)arguments)[part->index] : part;
}

const Ty *ty_substitute(Arena *arena, const Ty *ty, const Ty *const *arguments) {
  return ty_map(arena, ty, HAS_PARAMETER, argument_for, &arguments);
}

const Ty *ty_field(Arena *arena, const Ty *ty, uint32_t index) {
  if (ty->kind == TY_TUPLE) return ty_head(ty->arguments[index]);
  return ty_substitute(arena, ty->item->members.items[index]->type, ty->arguments);
}

bool ty_names_lifetime(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count; i++)
    if (ty_names_lifetime(ty->arguments[i])) return true;
  return ty_is_lifetime(ty) && ty != ERASED_REGION;
}

bool ty_is_copy(const Ty *ty) {
  if (ty->kind == TY_REFERENCE) return !ty->is_mutable;
  if (ty->kind != TY_TUPLE) return ty->family || ty->kind == TY_NEVER || ty->kind == TY_ERROR;
  for (uint32_t i = 0; i < ty->count; i++)
    if (!ty_is_copy(ty->arguments[i])) return false;
  return true;
}

// A struct is taken to hold its arguments. One without fields is built in, and owns heap memory.
bool ty_needs_drop(const Ty *ty) {
  if (ty->kind == TY_PARAMETER) return !ty->family && !ty_is_lifetime(ty);
  if (ty->kind == TY_REFERENCE) return false;
  if (ty->kind == TY_ASSOCIATED || (ty->kind == TY_STRUCT && !ty->item->members.count)) return true;
  for (uint32_t i = 0; i < ty->count; i++)
    if (ty_needs_drop(ty->arguments[i])) return true;
  return false;
}

static void add_ty(Buffer *out, const Ty *ty);

// Adds the arguments from `first` on that are types. Returns how many those are.
static uint32_t add_arguments(Buffer *out, const Ty *ty, uint32_t first, const char *opening) {
  uint32_t count = 0;
  for (uint32_t i = first; i < ty->count; i++) {
    if (ty_is_lifetime(ty->arguments[i])) continue;
    buffer_put(out, count++ ? ", " : opening);
    add_ty(out, ty->arguments[i]);
  }
  return count;
}

static void add_ty(Buffer *out, const Ty *ty) {
  guard_check_stack(out->arena->guard);
  ty = ty_head(ty);
  switch (ty->kind) {
  case TY_SCALAR: buffer_put(out, kind_name(ty->scalar)); break;
  case TY_NEVER: buffer_put(out, "!"); break;
  case TY_STR: buffer_put(out, "str"); break;
  case TY_PARAMETER: buffer_put(out, ty->name); break;
  case TY_REFERENCE: add_arguments(out, ty, 1, ty->is_mutable ? "&mut " : "&"); break;
  case TY_TUPLE:
    buffer_put(out, "(");
    buffer_put(out, add_arguments(out, ty, 0, "") == 1 ? ",)" : ")");
    break;
  case TY_STRUCT:
  case TY_TRAIT:
    buffer_put(out, ty->item->name);
    if (add_arguments(out, ty, ty->kind == TY_TRAIT, "<")) buffer_put(out, ">");
    break;
  case TY_ASSOCIATED:
    add_ty(out, ty->arguments[0]);
    buffer_printf(out, "::%s", ty->item->name);
    break;
  default:
    buffer_put(out, !ty->family ? "_" : ty->family == KINDS_FLOATS ? "{float}" : "{integer}");
  }
}

const char *ty_text(Arena *arena, const Ty *ty) {
  Buffer text = {.arena = arena};
  add_ty(&text, ty);
  return buffer_text(&text).data;
}

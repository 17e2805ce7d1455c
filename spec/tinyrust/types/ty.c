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

const Ty TY_IRRELEVANT_VALUE = {.kind = TY_REGION, .index = REGION_ERASED};

const Ty *ty_scalar(TypeKind kind) {
  static const Ty scalars[] = {
#define X(id, name, size) {.kind = TY_SCALAR, .scalar = TYPE_##id, .family = KIND_BIT(TYPE_##id)},
      SCALAR_TYPES(X)
#undef X
  };
  return &scalars[kind];
}

// A new type like `shape`, with these arguments. They are kept right behind it.
static const Ty *compose(Arena *arena, const Ty *shape, const Ty *const *arguments) {
  Ty *ty = arena_alloc(arena, sizeof(Ty) + shape->count * sizeof(const Ty *));
  const Ty **kept = (const Ty **)(ty + 1);
  unsigned contains = shape->kind == TY_ASSOCIATED ? HAS_ASSOCIATED
                      : shape->kind == TY_OPAQUE   ? HAS_OPAQUE
                                                   : 0;
  uint64_t weight = shape->count;
  uint32_t depth = 0;
  for (uint32_t i = 0; i < shape->count; i++) {
    const Ty *argument = kept[i] = ty_head(arguments[i]);
    contains |= argument->contains;
    weight += argument->weight;
    if (argument->depth >= depth) depth = argument->depth + 1;
  }
  if (weight > MAX_WEIGHT || depth > MAX_TYPE_DEPTH)
    guard_give_up(arena->guard, "a type this large");
  if (shape->kind == TY_SIGNATURE && (contains & HAS_BOUND))
    contains = (contains & ~(unsigned)HAS_BOUND) | HAS_LIFETIME;
  *ty = *shape;
  ty->arguments = kept;
  ty->contains = (uint8_t)contains;
  ty->weight = (uint32_t)weight;
  ty->depth = depth;
  return ty;
}

static Ty *new_leaf(Arena *arena, TyKind kind, uint8_t contains, uint32_t index) {
  Ty *ty = NEW(arena, Ty);
  ty->kind = kind;
  ty->contains = contains;
  ty->index = index;
  return ty;
}

const Ty *ty_apply(Arena *arena, TyKind kind, Item *item, const Ty *const *arguments,
                   uint32_t count) {
  if (kind == TY_TUPLE && !count) return UNIT_TY;
  return compose(arena, &(Ty){.kind = kind, .item = item, .count = count}, arguments);
}

const Ty *ty_reference(Arena *arena, const Ty *lifetime, const Ty *referent, bool is_mutable) {
  static const Ty shapes[] = {{.kind = TY_REFERENCE, .count = 2},
                              {.kind = TY_REFERENCE, .count = 2, .is_mutable = true}};
  return compose(arena, &shapes[is_mutable], (const Ty *[]){lifetime, referent});
}

const Ty *ty_region(Arena *arena, uint32_t index) {
  return new_leaf(arena, TY_REGION, HAS_LIFETIME, index);
}

const Ty *ty_bound(Arena *arena, uint32_t index) {
  return new_leaf(arena, TY_BOUND, HAS_BOUND, index);
}

const Ty *ty_length(Arena *arena, uint32_t count) {
  return new_leaf(arena, TY_LENGTH, 0, count);
}

const Ty *ty_array(Arena *arena, const Ty *element, const Ty *length) {
  return ty_apply(arena, TY_ARRAY, NULL, (const Ty *[]){element, length}, 2);
}

const Ty *ty_slice(Arena *arena, const Ty *element) {
  return ty_apply(arena, TY_SLICE, NULL, &element, 1);
}

const Ty *ty_variable(Arena *arena, KindSet family) {
  Ty *variable = new_leaf(arena, TY_VARIABLE, HAS_VARIABLE, 0);
  variable->family = family;
  return variable;
}

// A type in which nothing changes is not built again.
const Ty *ty_map_parts(Arena *arena, const Ty *ty, unsigned wanted, TyReplacer *replace,
                       void *context) {
  enum { FEW = 4 };
  guard_check_stack(arena->guard);
  const Ty *few[FEW];
  const Ty **arguments = ty->count <= FEW ? few : NEW_ARRAY(arena, const Ty *, ty->count);
  bool has_changed = false;
  for (uint32_t i = 0; i < ty->count; i++) {
    arguments[i] = ty_map(arena, ty->arguments[i], wanted, replace, context);
    has_changed |= arguments[i] != ty->arguments[i];
  }
  return has_changed ? compose(arena, ty, arguments) : ty;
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

const Ty *ty_open(Arena *arena, const Ty *signature, TyReplacer *choose, void *context) {
  const Ty **parts = NEW_ARRAY(arena, const Ty *, signature->count);
  for (uint32_t i = 0; i < signature->count; i++)
    parts[i] = ty_map(arena, signature->arguments[i], HAS_BOUND, choose, context);
  return compose(arena, signature, parts);
}

static const Ty *erase_bound(const Ty *part, void *context MAYBE_UNUSED) {
  return part->kind == TY_BOUND ? ERASED_REGION : part;
}

const Ty *ty_erase_bound(Arena *arena, const Ty *ty) {
  return ty_map(arena, ty, HAS_BOUND, erase_bound, NULL);
}

bool ty_mentions(const Ty *ty, const Ty *part) {
  ty = ty_head(ty);
  for (uint32_t i = 0; i < ty->count; i++)
    if (ty_mentions(ty->arguments[i], part)) return true;
  return ty == part;
}

static bool any_mentions(const Tys *types, const Ty *part) {
  VEC_EACH (i, *types) {
    if (ty_mentions(types->items[i], part)) return true;
  }
  return false;
}

// Each call chooses a lifetime that the parameters' types decide, unless a bound is about it.
static bool is_chosen_by_call(const Item *function, uint32_t index) {
  const Ty *generic = function->generics.items[index];
  if (!ty_is_lifetime(generic) || function->adt ||
      (function->parent && index < function->parent->generics.count))
    return false;
  VEC_EACH (i, function->outlives) {
    Outlives bound = function->outlives.items[i];
    if (bound.longer == generic || bound.shorter == generic) return false;
  }
  return any_mentions(&function->parameters, generic) &&
         !any_mentions(&function->predicates, generic);
}

const Ty *ty_function(Arena *arena, Item *function, const Ty *const *arguments) {
  const Ty **fixed = NEW_ARRAY(arena, const Ty *, function->generics.count);
  VEC_EACH (i, function->generics)
    fixed[i] = is_chosen_by_call(function, i) ? IRRELEVANT_REGION : arguments[i];
  return ty_apply(arena, TY_FUNCTION, function, fixed, function->generics.count);
}

const Ty *ty_signature(Arena *arena, const Ty *ty) {
  if (ty->kind != TY_FUNCTION)
    return ty->kind == TY_CLOSURE ? ty_head(ty->arguments[ty->count - 2]) : ty;
  const Item *function = ty->item;
  const Ty **arguments = NEW_ARRAY(arena, const Ty *, ty->count);
  for (uint32_t i = 0; i < ty->count; i++)
    arguments[i] = ty->arguments[i] == IRRELEVANT_REGION ? ty_bound(arena, i) : ty->arguments[i];
  Tys parts = {0};
  VEC_EACH (i, function->parameters)
    VEC_PUSH(arena, parts, ty_substitute(arena, function->parameters.items[i], arguments));
  VEC_PUSH(arena, parts, ty_substitute(arena, function->type, arguments));
  return ty_apply(arena, TY_SIGNATURE, NULL, parts.items, parts.count);
}

const Ty *ty_field(Arena *arena, const Ty *ty, uint32_t index) {
  if (ty->kind == TY_CLOSURE) ty = ty_captures(ty);
  if (ty_has_elements(ty) && (index & (FIELD_REST | FIELD_FROM_END)) == FIELD_REST) {
    if (ty->kind == TY_SLICE) return ty;
    uint32_t left = ty_head(ty->arguments[1])->index - field_high(index) - field_low(index);
    return ty_array(arena, ty->arguments[0], ty_length(arena, left));
  }
  if (ty->kind != TY_ADT) return ty_head(ty->arguments[ty_has_elements(ty) ? 0 : index]);
  if (ty_is_enum(ty))
    return ty_apply(arena, TY_ADT, ty->item->members.items[index], ty->arguments, ty->count);
  return ty_substitute(arena, ty->item->members.items[index]->type, ty->arguments);
}

bool ty_names_lifetime(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count; i++)
    if (ty_names_lifetime(ty->arguments[i])) return true;
  return !ty->count && (ty->contains & HAS_LIFETIME) && ty != ERASED_REGION;
}

bool ty_is_copy(const Ty *ty) {
  switch (ty->kind) {
  case TY_REFERENCE: return !ty->is_mutable;
  case TY_ARRAY: return ty_is_copy(ty->arguments[0]);
  case TY_CLOSURE: return ty_is_copy(ty_captures(ty));
  case TY_ADT:
  case TY_TUPLE:
    for (uint32_t i = 0; i < ty->count; i++)
      if (!ty_is_lifetime(ty->arguments[i]) && !ty_is_copy(ty_head(ty->arguments[i]))) return false;
    return ty->kind == TY_TUPLE || (ty->item->adt && ty->item->adt->is_copy);
  case TY_NEVER:
  case TY_SIGNATURE:
  case TY_FUNCTION:
  case TY_ERROR: return true;
  default: return ty->family || ty->is_copy;
  }
}

bool ty_needs_drop(const Ty *ty) {
  if (ty_is_lifetime(ty) || ty->kind == TY_REFERENCE || ty_is_copy(ty)) return false;
  if (ty->kind == TY_CLOSURE) return ty_needs_drop(ty_captures(ty));
  if (ty_has_elements(ty)) return ty_needs_drop(ty->arguments[0]);
  if (ty->kind == TY_PARAMETER || ty->kind == TY_OPAQUE || ty->kind == TY_ASSOCIATED) return true;
  const Adt *adt = adt_of(ty) ? adt_facts(ty->item) : NULL;
  for (uint32_t i = 0; i < ty->count; i++)
    if ((!adt || (adt->uses[i] & IS_OWNED)) && ty_needs_drop(ty->arguments[i])) return true;
  return adt && adt->needs_drop;
}

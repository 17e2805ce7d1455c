#include "runtime/ast/type.h"

#include "runtime/base/buffer.h"

enum { MAX_VALUE_SIZE = 1 << 28 };

const char *kind_name(TypeKind kind) {
  static const char *const names[BASIC_TYPE_COUNT] = {
#define X(kind, name, size) name,
      SCALAR_TYPES(X)
#undef X
          [TYPE_UNIT] = "()",
      [TYPE_NEVER] = "!",
      [TYPE_STR] = "str",
      [TYPE_STRING] = "String",
  };
  return names[kind];
}

static Type basic_type(TypeKind kind, Target target) {
  Type type = {.kind = kind, .name = kind_name(kind), .alignment = 1};
  if (kind == TYPE_STR || kind == TYPE_STRING) {
    type.alignment = target.pointer_size;
    type.size = target.pointer_size * (kind == TYPE_STR ? 2 : 3);
    type.owns_heap = kind == TYPE_STRING;
    type.holds_address = true;
  } else if (kind == TYPE_ISIZE || kind == TYPE_USIZE) {
    type.size = type.alignment = target.usize_size;
  } else if (kind_is_scalar(kind)) {
    type.size = type.alignment = kind_bits(kind) / 8;
  }
  return type;
}

Types *types_create(Arena *arena, Names *names, Target target) {
  Types *types = NEW(arena, Types);
  *types = (Types){.arena = arena, .names = names, .target = target};
  for (int kind = 0; kind < BASIC_TYPE_COUNT; kind++)
    types->basic[kind] = basic_type((TypeKind)kind, target);
  return types;
}

static Type *intern(Types *types, const char *name, Type type) {
  type.name = names_intern(types->names, str_of(name));
  Type *known = map_get(&types->by_name, type.name);
  if (!known) {
    known = arena_copy(types->arena, &type, sizeof type);
    map_put(types->arena, &types->by_name, type.name, known);
  }
  return known;
}

static uint32_t checked_size(Types *types, uint64_t size) {
  if (size > MAX_VALUE_SIZE) guard_give_up(types->arena->guard, "a value larger than 256 MB");
  return (uint32_t)size;
}

static void lay_out_record(Types *types, Type *record) {
  record->size = 0;
  record->alignment = 1;
  for (uint32_t i = 0; i < record->count; i++)
    if (record->fields[i].type->alignment > record->alignment)
      record->alignment = record->fields[i].type->alignment;
  for (uint32_t i = 0; i < record->count; i++) {
    Field *field = &record->fields[i];
    field->offset =
        (uint32_t)(record->is_union && i ? align_up(record->fields[0].type->size, record->alignment)
                                         : align_up(record->size, field->type->alignment));
    uint32_t end = checked_size(types, (uint64_t)field->offset + field->type->size);
    if (end > record->size) record->size = end;
    record->owns_heap |= field->type->owns_heap;
    record->holds_address |= field->type->holds_address;
  }
  record->size = (uint32_t)align_up(record->size, record->alignment);
}

void type_lay_out(Types *types, Type *type) {
  if (type->kind == TYPE_RECORD) {
    lay_out_record(types, type);
  } else if (type->kind == TYPE_ARRAY) {
    type->size = checked_size(types, (uint64_t)type->element->size * type->count);
    type->alignment = type->element->alignment;
    type->owns_heap = type->element->owns_heap && type->count;
    type->holds_address = type->element->holds_address;
  } else {
    type->size = type->alignment = types->target.pointer_size;
    type->holds_address = type->kind == TYPE_POINTER;
  }
}

static Type laid_out(Types *types, TypeKind kind, const Type *element, uint32_t count) {
  Type type = {.kind = kind, .element = element, .count = count};
  type_lay_out(types, &type);
  return type;
}

const Type *type_pointer(Types *types, const Type *referent) {
  Type *pointer = map_get(&types->pointers, referent);
  if (!pointer) {
    const char *name = arena_format(types->arena, "*%s", referent->name);
    pointer = intern(types, name, laid_out(types, TYPE_POINTER, referent, 0));
    map_put(types->arena, &types->pointers, referent, pointer);
  }
  return pointer;
}

const Type *type_array(Types *types, const Type *element, uint32_t count) {
  Type array = laid_out(types, TYPE_ARRAY, element, count);
  return intern(types, arena_format(types->arena, "[%s; %u]", element->name, count), array);
}

static const char *list_of_types(Arena *arena, const Field *fields, uint32_t count) {
  Buffer text = {.arena = arena};
  for (uint32_t i = 0; i < count; i++)
    buffer_printf(&text, "%s%s", i ? ", " : "", fields[i].type->name);
  return buffer_text(&text).data;
}

const Type *type_function(Types *types, const Field *parameters, uint32_t count,
                          const Type *result) {
  Type function = laid_out(types, TYPE_FUNCTION, result, count);
  function.fields = arena_copy(types->arena, parameters, count * sizeof(Field));
  const char *list = list_of_types(types->arena, parameters, count);
  return intern(types, arena_format(types->arena, "fn(%s) -> %s", list, result->name), function);
}

Type *type_declare_record(Types *types, const char *name) {
  return intern(types, name, (Type){.kind = TYPE_RECORD});
}

void type_define_record(Types *types, Type *record, const Field *fields, uint32_t count) {
  record->count = count;
  record->fields = arena_copy(types->arena, fields, count * sizeof(Field));
  lay_out_record(types, record);
}

const Type *type_record(Types *types, const char *name, const Field *fields, uint32_t count) {
  if (!name)
    name = arena_format(types->arena, "(%s%s)", list_of_types(types->arena, fields, count),
                        count == 1 ? "," : "");
  Type *record = type_declare_record(types, name);
  if (!record->alignment) type_define_record(types, record, fields, count);
  return record;
}

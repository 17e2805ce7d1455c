// types.c: what Rust's types become in the core.
//
// A struct is a record, and an enum a union. A Box is a pointer to an owned record, and so is a
// Vec's buffer, whose record ends in an open array.

#include "spec/tinyrust/lower/lowerer.h"

// Types may lead back to themselves through pointers, so those that one call makes are laid out at
// its end, when all are there.
typedef struct {
  Lowering *all;
  VEC(Type *) made;
  Map is_waiting;
} Making;

typedef VEC(Field) Fields;

static const Type *make_type(Making *m, const Ty *type);

static const Type *waiting(Making *m, const Type *type) {
  VEC_PUSH(m->all->arena, m->made, (Type *)type);
  map_put(m->all->arena, &m->is_waiting, type, m);
  return type;
}

static void lay_out(Making *m, const Type *type) {
  if (!map_get(&m->is_waiting, type)) return;
  guard_check_stack(m->all->arena->guard);
  map_put(m->all->arena, &m->is_waiting, type, NULL);
  if (type->kind == TYPE_ARRAY) lay_out(m, type->element);
  for (uint32_t i = 0; type->kind == TYPE_RECORD && i < type->count; i++)
    lay_out(m, type->fields[i].type);
  type_lay_out(m->all->program->types, (Type *)type);
}

// The core tells records apart by name, and two functions may each have a struct of the same.
static Type *declare_record(Making *m, const char *text) {
  Crate *crate = m->all->crate;
  Name name = crate_name(crate, text);
  for (uint32_t copy = 2; map_get(&crate->core_names, name); copy++)
    name = crate_name(crate, arena_format(crate->arena, "%s'%u", text, copy));
  map_put(crate->arena, &crate->core_names, name, crate);
  Type *record = type_declare_record(m->all->program->types, name);
  record->alignment = 1;
  waiting(m, record);
  return record;
}

static Fields fields_of(Making *m, const Ty *type) {
  Arena *arena = m->all->arena;
  Fields fields = {0};
  if (ty_is_special(type, SPECIAL_BUFFER)) {
    VEC_PUSH(arena, fields,
             (Field){"elements", waiting(m, type_array(m->all->program->types,
                                                       make_type(m, type->arguments[0]), 0))});
    return fields;
  }
  if (ty_is_enum(type)) VEC_PUSH(arena, fields, (Field){"tag", make_type(m, ty_scalar(TYPE_U32))});
  const Closure *closure = type->kind == TY_CLOSURE ? type->item->body->closure : NULL;
  uint32_t count = closure      ? closure->captures.count
                   : type->item ? type->item->members.count
                                : type->count;
  for (uint32_t i = 0; i < count; i++) {
    Name name = closure ? capture_text(arena, closure->captures.items[i].place)
                : type->item && type->item->form != FORM_TUPLE ? type->item->members.items[i]->name
                                                               : NULL;
    Field field = {name, make_type(m, solver_normalise(&m->all->solver, ty_field(arena, type, i)))};
    VEC_PUSH(arena, fields, field);
  }
  return fields;
}

static const Type *named_record(Making *m, const Ty *type) {
  Crate *crate = m->all->crate;
  const void *key = key_for(m->all, NULL, &type, 1);
  Type *record = map_get(&crate->core_types, key);
  if (record) return record;
  const char *text = ty_text(crate->arena, type);
  if (type->item->kind == ITEM_VARIANT)
    text = arena_format(crate->arena, "%s::%s", type->item->parent->name, text);
  record = declare_record(m, text);
  record->is_union = ty_is_enum(type);
  record->is_owned = adt_of(type) && adt_of(type)->special;
  map_put(crate->arena, &crate->core_types, key, record);
  Fields fields = fields_of(m, type);
  record->fields = fields.items;
  record->count = fields.count;
  return record;
}

static const Type *slice_reference(Making *m, const Ty *slice) {
  Types *types = m->all->program->types;
  const Type *element = make_type(m, slice->arguments[0]);
  Field fields[] = {
      [SLICE_START] = {"start", type_pointer(types, waiting(m, type_array(types, element, 0)))},
      [SLICE_LENGTH] = {"length", type_basic(types, TYPE_USIZE)}};
  return type_record(types, arena_format(m->all->arena, "&[%s]", element->name), fields,
                     COUNT_OF(fields));
}

static const Type *function_type(Making *m, const Ty *signature) {
  Field *parameters = NEW_ARRAY(m->all->arena, Field, signature->count);
  for (uint32_t i = 0; i < signature->count; i++)
    parameters[i].type = make_type(m, signature->arguments[i]);
  return type_function(m->all->program->types, parameters, signature->count - 1,
                       parameters[signature->count - 1].type);
}

static const Type *make_type(Making *m, const Ty *type) {
  Types *types = m->all->program->types;
  guard_check_stack(m->all->arena->guard);
  switch (type->kind) {
  case TY_SCALAR: return type_basic(types, type->scalar);
  case TY_NEVER: return type_basic(types, TYPE_NEVER);
  case TY_STR: return type_basic(types, TYPE_STR);
  case TY_SLICE: return slice_reference(m, type);
  case TY_REFERENCE:
    return ty_is_unsized(ty_referent(type)) ? make_type(m, ty_referent(type))
                                            : type_pointer(types, make_type(m, ty_referent(type)));
  case TY_ARRAY:
    return waiting(m,
                   type_array(types, make_type(m, type->arguments[0]), type->arguments[1]->index));
  case TY_SIGNATURE: return function_type(m, type);
  case TY_FUNCTION:
    return type_record(types, arena_format(m->all->arena, "{fn %s}", type->item->name), NULL, 0);
  case TY_CLOSURE: return named_record(m, type);
  case TY_ADT:
    if (ty_is_special(type, SPECIAL_STRING)) return type_basic(types, TYPE_STRING);
    return adt_of(type) && adt_of(type)->special ? type_pointer(types, named_record(m, type))
                                                 : named_record(m, type);
  case TY_TUPLE:
    if (type->count) {
      Fields fields = fields_of(m, type);
      return waiting(m, type_record(types, NULL, fields.items, fields.count));
    }
    return type_basic(types, TYPE_UNIT);
  default: return type_basic(types, TYPE_UNIT); // of a constant that is in error, and never runs
  }
}

const Type *core_type(Lowering *all, const Ty *type) {
  Making m = {all};
  const Type *made = make_type(&m, type);
  VEC_EACH (i, m.made) lay_out(&m, m.made.items[i]);
  return made;
}

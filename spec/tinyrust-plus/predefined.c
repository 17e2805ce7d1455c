// predefined.c: the types and methods that every program starts with.

#include "spec/tinyrust-plus/classes.h"

typedef struct {
  const char *owner, *name, *result;
  struct {
    const char *type, *name;
  } parameters[2];
  Way way;
  Builtin builtin;
} Row;

// Those of IO are static. `Array` is every array.
static const Row METHODS[] = {
    {"IO", "out_string", "void", {{"Str", "s"}}, BY_BUILTIN, BUILTIN_write_text},
    {"IO", "out_str", "void", {{"Str", "s"}}, BY_BUILTIN, BUILTIN_write_text},
    {"IO", "out_i32", "void", {{"I32", "i"}}, BY_BUILTIN, BUILTIN_write_int},
    {"IO", "out_bool", "void", {{"Bool", "b"}}, BY_BUILTIN, BUILTIN_write_bool},
    {"IO", "out_char", "void", {{"Char", "c"}}, BY_BUILTIN, BUILTIN_write_byte},
    {"IO", "out_array", "void", {{"Array", "a"}}, BY_OUT_ARRAY},
    {"IO", "in_string", "Str", {{NULL}}, BY_IN_STRING},
    {"IO", "in_str", "Str", {{NULL}}, BY_IN_STRING},
    {"IO", "in_i32", "I32", {{NULL}}, BY_BUILTIN, BUILTIN_read_int_line},
    {"IO", "in_bool", "Bool", {{NULL}}, BY_BUILTIN, BUILTIN_read_bool_line},
    {"IO", "in_char", "Char", {{NULL}}, BY_BUILTIN, BUILTIN_read_byte},
    {"Str", "length", "I32", {{NULL}}, BY_STR_LENGTH},
    {"Str", "concat", "Str", {{"Str", "s"}}, BY_BUILTIN, BUILTIN_str_join},
    {"Str", "substr", "Str", {{"I32", "i"}, {"I32", "l"}}, BY_BUILTIN, BUILTIN_str_part},
    {"Array", "length", "I32", {{NULL}}, BY_ARRAY_LENGTH},
};

static Name intern(Classes *all, const char *text) {
  return names_intern(&all->compilation->names, str_of(text));
}

static Class *define(Classes *all, const char *name, Sort sort, Class *parent) {
  Class *class = NEW(all->arena, Class);
  *class = (Class){.name = intern(all, name),
                   .span = NO_SPAN,
                   .sort = sort,
                   .parent = parent,
                   .state = DECLARED};
  map_put(all->arena, &all->by_name, class->name, class);
  if (sort == SORT_CLASS) VEC_PUSH(all->arena, all->list, class);
  return class;
}

static Class *define_primitive(Classes *all, const char *name, TypeKind kind) {
  Class *class = define(all, name, SORT_PRIMITIVE, NULL);
  class->kind = kind;
  class->array =
      define(all, arena_format(all->arena, "Array %s", name), SORT_ARRAY, all->any_array);
  class->array->element = class;
  return class;
}

static Class *named(Classes *all, const char *name) {
  return map_get(&all->by_name, intern(all, name));
}

static void define_method(Classes *all, const Row *row) {
  Class *owner = named(all, row->owner);
  Method *method = NEW(all->arena, Method);
  *method = (Method){.name = intern(all, row->name),
                     .span = NO_SPAN,
                     .owner = owner,
                     .result = named(all, row->result),
                     .is_static = owner->sort == SORT_CLASS,
                     .way = row->way,
                     .builtin = row->builtin};
  for (size_t i = 0; i < COUNT_OF(row->parameters) && row->parameters[i].type; i++)
    plus_add_slot(all->arena, &method->variables,
                  (Slot){.name = intern(all, row->parameters[i].name),
                         .span = NO_SPAN,
                         .type = named(all, row->parameters[i].type)});
  method->parameter_count = method->variables.list.count;
  plus_add_method(all->arena, owner, method);
}

Classes *plus_predefine(Compilation *c) {
  Classes *all = NEW(c->arena, Classes);
  *all = (Classes){.compilation = c, .arena = c->arena};
  all->object = define(all, "Object", SORT_CLASS, NULL);
  define(all, "IO", SORT_CLASS, all->object);
  all->any_array = define(all, "Array", SORT_ANY_ARRAY, NULL);
  all->i32 = define_primitive(all, "I32", TYPE_I32);
  all->boolean = define_primitive(all, "Bool", TYPE_BOOL);
  all->character = define_primitive(all, "Char", TYPE_U8);
  all->str = define_primitive(all, "Str", TYPE_STR);
  all->nil = define(all, "nil", SORT_NIL, NULL);
  all->nothing = define(all, "void", SORT_VOID, NULL);
  all->error = define(all, "{error}", SORT_ERROR, NULL);
  all->error->lacks_ancestor = true;
  for (size_t i = 0; i < COUNT_OF(METHODS); i++) define_method(all, &METHODS[i]);
  return all;
}

// classes.h: the symbol table of TinyRust+. Every type is a Class, and is compared by address.
#pragma once

#include "spec/tinyrust-plus/syntax.h"

typedef struct Class Class;

// An attribute, a parameter or a local.
typedef struct {
  Name name;
  Span span;
  const Class *type;
  const Class *owner; // of an attribute
  bool is_public;
  uint32_t index;     // of an attribute, among all those of its objects
  Variable *variable; // of the others, once they are lowered
} Slot;

// In the order of their declarations, and by name.
typedef struct {
  VEC(Slot *) list;
  Map by_name;
} Slots;

// How a predefined method is run.
typedef enum {
  BY_ITS_BODY,
  BY_BUILTIN,
  BY_STR_LENGTH,
  BY_ARRAY_LENGTH,
  BY_OUT_ARRAY,
  BY_IN_STRING
} Way;

typedef struct {
  Name name;
  Span span;
  const Class *owner; // null for main
  const Class *result;
  bool is_static;
  Slots variables; // the parameters, then the locals
  uint32_t parameter_count;
  uint32_t index; // in the method table
  Node *syntax;   // null for a predefined one
  Way way;
  Builtin builtin;
  Function *function; // once it is lowered
} Method;

typedef VEC(Method *) Methods;

typedef enum {
  SORT_CLASS,
  SORT_PRIMITIVE,
  SORT_ARRAY,
  SORT_ANY_ARRAY, // what out_array takes
  SORT_NIL,
  SORT_VOID,
  SORT_ERROR, // of what has been reported; it fits everything
} Sort;

struct Class {
  Name name;
  Span span;
  Sort sort;
  TypeKind kind;        // of a primitive
  const Class *element; // of an array
  Class *array;         // of a primitive: the type of its arrays

  Node *syntax; // null for a predefined one
  Class *parent;
  bool lacks_ancestor; // one was in error, so it may have members and supertypes that we do not see
  enum { NOT_BEGUN, IN_PROGRESS, DECLARED } state;

  Slots attributes;         // its own
  uint32_t attribute_count; // with the inherited ones
  Methods methods;          // its own
  Map methods_by_name;
  Methods table; // what each instance method means for this class, inherited ones first
  Method *create;
};

typedef struct {
  Compilation *compilation;
  Arena *arena;
  Map by_name;
  VEC(Class *) list; // those that have objects: Object, IO and the program's
  Class *object, *i32, *boolean, *character, *str, *any_array, *nil, *nothing, *error;
  Methods bodies; // in source order, so main is the last
} Classes;

#define PLUS_ERROR(all, where, ...)                                                                \
  report_error(&(all)->compilation->diagnostics, NULL, (where)->span, __VA_ARGS__)

// predefined.c
Classes *plus_predefine(Compilation *c);

// classes.c. These look in the class and then in its ancestors, and return null if there is none.
Slot *plus_find_attribute(const Class *class, Name name);
Method *plus_find_method(const Class *class, Name name);

// Whether a value of one type may stand where the other is expected.
bool plus_fits(const Classes *all, const Class *given, const Class *expected);

void plus_add_slot(Arena *arena, Slots *slots, Slot slot);
void plus_add_method(Arena *arena, Class *class, Method *method);

// declarations.c: enters the program's classes, their members and main.
void plus_declare(Classes *all, const Node *program);

// The type that a node names. An unknown one is reported.
Class *plus_named_type(Classes *all, const Node *type);

// check.c: checks a body, and annotates its tree.
void plus_check_body(Classes *all, const Method *method);

// lower.c
void plus_lower(Compilation *c);

// json.c
void plus_emit_symbols(Compilation *c, Buffer *out);
void plus_emit_tree(Compilation *c, Buffer *out);

static inline const Class *class_of(const Node *expression) {
  return expression->source_type;
}

static inline Node *body_of(const Method *method) {
  return method->syntax->child[3]->child[1];
}

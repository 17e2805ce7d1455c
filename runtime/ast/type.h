// type.h: the types of the canonical AST, and how their values are laid out in memory.
//
// A front end has richer types of its own (with lifetimes, classes or parameters) and reduces them
// to these. Each type exists once in its table, so types are compared by address.
#pragma once

#include "runtime/base/map.h"
#include "runtime/base/names.h"

// kind, name, size in bytes (for isize and usize, at most)
#define SCALAR_TYPES(X)                                                                            \
  X(I8, "i8", 1)                                                                                   \
  X(I16, "i16", 2)                                                                                 \
  X(I32, "i32", 4)                                                                                 \
  X(I64, "i64", 8)                                                                                 \
  X(ISIZE, "isize", 8)                                                                             \
  X(U8, "u8", 1)                                                                                   \
  X(U16, "u16", 2)                                                                                 \
  X(U32, "u32", 4)                                                                                 \
  X(U64, "u64", 8)                                                                                 \
  X(USIZE, "usize", 8)                                                                             \
  X(F32, "f32", 4)                                                                                 \
  X(F64, "f64", 8)                                                                                 \
  X(BOOL, "bool", 1)                                                                               \
  X(CHAR, "char", 4)

typedef enum {
#define X(kind, name, size) TYPE_##kind,
  SCALAR_TYPES(X)
#undef X
      TYPE_UNIT,
  TYPE_NEVER,  // of an expression that does not finish
  TYPE_STR,    // a view of UTF-8 text: address and length
  TYPE_STRING, // text that owns a heap block: address, length and capacity
  TYPE_POINTER,
  TYPE_FUNCTION, // `fields` are the parameters, `element` the result
  TYPE_RECORD,
  TYPE_ARRAY,
} TypeKind;

enum { SCALAR_TYPE_COUNT = TYPE_UNIT, BASIC_TYPE_COUNT = TYPE_POINTER };

// Names and layouts take time by the square of a type's depth, so front ends refuse deeper ones.
enum { MAX_TYPE_DEPTH = 500 };

typedef struct Type Type;

typedef struct {
  Name name; // null in a tuple
  const Type *type;
  uint32_t offset;
} Field;

struct Type {
  TypeKind kind;
  Name name;
  uint32_t size, alignment;
  bool owns_heap;      // whether dropping a value has anything to free
  bool holds_address;  // whether the collector must look into a value
  bool is_union;       // a record of a tag and then variants, which overlap; see active_field
  bool is_owned;       // a record that NEW makes for the built-in `free`, not for the collector
  bool is_character;   // a u8 that its language writes in quotes
  const Type *element; // of a pointer or an array
  uint32_t count;      // of an array's elements, or of `fields`
  Field *fields;
};

// The machine that values are laid out for.
typedef struct {
  uint32_t pointer_size, usize_size;
} Target;

#define HOST_TARGET ((Target){sizeof(void *), sizeof(uint64_t)})

typedef struct {
  Arena *arena;
  Names *names;
  Target target;
  Type basic[BASIC_TYPE_COUNT]; // a language may rename them, before it makes any other type
  Map by_name;
  Map pointers; // by referent
} Types;

Types *types_create(Arena *arena, Names *names, Target target);

static inline const Type *type_basic(const Types *types, TypeKind kind) {
  return &types->basic[kind];
}

const Type *type_pointer(Types *types, const Type *referent);
const Type *type_array(Types *types, const Type *element, uint32_t count);
const Type *type_function(Types *types, const Field *parameters, uint32_t count,
                          const Type *result);

// Records are told apart by name. Without one, the record is a tuple, named after its fields.
const Type *type_record(Types *types, const char *name, const Field *fields, uint32_t count);

// The same in two steps, for a record whose fields lead back to it through pointers.
Type *type_declare_record(Types *types, const char *name);
void type_define_record(Types *types, Type *record, const Field *fields, uint32_t count);

// Works out the size, and the rest that follows from its parts, of a type that is not basic.
void type_lay_out(Types *types, Type *type);

// An array of no elements that ends a record is *open*: NEW says how many elements it gets.
static inline const Field *open_array_of(const Type *record) {
  return &record->fields[record->count - 1];
}

// A union's tag counts its variants from 0.
static inline uint32_t active_field(uint64_t tag) {
  return (uint32_t)tag + 1;
}

static inline bool kind_is_integer(TypeKind kind) {
  return kind <= TYPE_USIZE;
}

static inline bool kind_is_signed(TypeKind kind) {
  return kind <= TYPE_ISIZE;
}

static inline bool kind_is_float(TypeKind kind) {
  return kind == TYPE_F32 || kind == TYPE_F64;
}

// Whether its values fit a Scalar.
static inline bool kind_is_scalar(TypeKind kind) {
  return kind <= TYPE_CHAR || kind == TYPE_POINTER || kind == TYPE_FUNCTION;
}

static ALWAYS_INLINE unsigned kind_bits(TypeKind kind) {
  static const uint8_t bits[] = {
#define X(kind, name, size) 8 * (size),
      SCALAR_TYPES(X)
#undef X
  };
  return bits[kind];
}

// The name of one of the basic types.
const char *kind_name(TypeKind kind);

// scalar.h: one number, truth value, character or address, outside memory.
//
// In memory a value takes just its type's size. Loading widens it, so that arithmetic need only
// know 64-bit integers and doubles; storing narrows it again.
#pragma once

#include "runtime/ast/type.h"
#include "runtime/base/buffer.h"

typedef union {
  uint64_t bits;   // unsigned integers, bool and char
  int64_t integer; // signed integers
  double real;     // f64, and f32 exactly
  void *address;
} Scalar;

// kind, the C type that holds it in memory, its member of Scalar
#define SCALAR_STORAGE(X)                                                                          \
  X(TYPE_I8, int8_t, integer)                                                                      \
  X(TYPE_I16, int16_t, integer)                                                                    \
  X(TYPE_I32, int32_t, integer)                                                                    \
  X(TYPE_I64, int64_t, integer)                                                                    \
  X(TYPE_ISIZE, int64_t, integer)                                                                  \
  X(TYPE_U8, uint8_t, bits)                                                                        \
  X(TYPE_U16, uint16_t, bits)                                                                      \
  X(TYPE_U32, uint32_t, bits)                                                                      \
  X(TYPE_U64, uint64_t, bits)                                                                      \
  X(TYPE_USIZE, uint64_t, bits)                                                                    \
  X(TYPE_F32, float, real)                                                                         \
  X(TYPE_F64, double, real)                                                                        \
  X(TYPE_BOOL, uint8_t, bits)                                                                      \
  X(TYPE_CHAR, uint32_t, bits)                                                                     \
  X(TYPE_POINTER, void *, address)                                                                 \
  X(TYPE_FUNCTION, void *, address)

static ALWAYS_INLINE Scalar scalar_load(TypeKind kind, const void *memory) {
  Scalar value = {0};
  switch (kind) {
#define X(type_kind, Stored, member)                                                               \
  case type_kind: {                                                                                \
    Stored stored;                                                                                 \
    memcpy(&stored, memory, sizeof stored);                                                        \
    value.member = stored;                                                                         \
    break;                                                                                         \
  }
    SCALAR_STORAGE(X) // NOLINT(bugprone-signed-char-misuse): an i8 is meant to keep its sign
#undef X
  default: break;
  }
  return value;
}

static ALWAYS_INLINE void scalar_store(TypeKind kind, void *memory, Scalar value) {
  switch (kind) {
#define X(type_kind, Stored, member)                                                               \
  case type_kind: {                                                                                \
    Stored stored = (Stored)value.member;                                                          \
    memcpy(memory, &stored, sizeof stored);                                                        \
    break;                                                                                         \
  }
    SCALAR_STORAGE(X)
#undef X
  default: break;
  }
}

// The same two for a type that is not known until the run. A test for the commonest is quicker
// than the switch; and all the widest are alike.
static ALWAYS_INLINE Scalar scalar_fetch(const Type *type, const void *memory) {
  if (type->size == sizeof(Scalar)) return scalar_load(TYPE_U64, memory);
  return type->kind == TYPE_BOOL ? scalar_load(TYPE_BOOL, memory) : scalar_load(type->kind, memory);
}

static ALWAYS_INLINE void scalar_put(const Type *type, void *memory, Scalar value) {
  if (type->size == sizeof(Scalar))
    scalar_store(TYPE_U64, memory, value);
  else if (type->kind == TYPE_BOOL)
    scalar_store(TYPE_BOOL, memory, value);
  else
    scalar_store(type->kind, memory, value);
}

// The integer of that kind whose low bits are those of `bits`.
static ALWAYS_INLINE Scalar scalar_wrap(TypeKind kind, uint64_t bits) {
  uint64_t top = UINT64_C(1) << (kind_bits(kind) - 1);
  uint64_t low = bits & (top | (top - 1));
  return (Scalar){.bits = kind_is_signed(kind) ? (low ^ top) - top : low};
}

static ALWAYS_INLINE Scalar integer_max(TypeKind kind) {
  return (Scalar){.bits = UINT64_MAX >> (64 - kind_bits(kind) + kind_is_signed(kind))};
}

static ALWAYS_INLINE Scalar integer_min(TypeKind kind) {
  return (Scalar){.bits = kind_is_signed(kind) ? ~integer_max(kind).bits : 0};
}

// Writes the value as a literal. The one pointer that has a literal is null.
void scalar_show(Buffer *out, TypeKind kind, Scalar value);

// The same, as its language would write it. A type without a size has the one value `()`.
void scalar_show_typed(Buffer *out, const Type *type, Scalar value);

// An empty `Vec` holds a null address, and C forbids adding even 0 to that.
static inline Byte *address_plus(Byte *address, size_t offset) {
  return offset ? address + offset : address;
}

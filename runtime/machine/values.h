// values.h: values in memory: copying them, growing a String, and dropping anything.
#pragma once

#include "runtime/machine/run.h"

// The commonest sizes take an instruction or two rather than a call. The two may overlap.
static ALWAYS_INLINE void copy_bytes(void *to, const void *from, size_t size) {
  if (size == 8)
    memmove(to, from, 8);
  else if (size == 4)
    memmove(to, from, 4);
  else if (size == 16)
    memmove(to, from, 16);
  else if (size == 1)
    memmove(to, from, 1);
  else if (size)
    memmove(to, from, size);
}

static inline Str string_view(const String *string) {
  return (Str){string->data ? string->data : "", string->length};
}

// Zeroed memory is the empty str.
static inline Str str_load(const void *memory) {
  Str text;
  memcpy(&text, memory, sizeof text);
  return text.data ? text : str_of("");
}

// Makes room for `extra` more bytes.
bool string_reserve(Run *run, String *string, uint64_t extra);

// `text` must not lie in the string itself.
bool string_append(Run *run, String *string, Str text);

void string_free(Run *run, String *string);

// Frees all that the value at `memory` owns.
void value_drop(Run *run, const Type *type, void *memory);

// The parts of a record or an array.
static inline const Type *part_type(const Type *whole, uint32_t index) {
  return whole->kind == TYPE_ARRAY ? whole->element : whole->fields[index].type;
}

static inline uint32_t part_offset(const Type *whole, uint32_t index) {
  return whole->kind == TYPE_ARRAY ? whole->element->size * index : whole->fields[index].offset;
}

// The parts that a value has: all of them, or of a union the tag and the variant that it names.
static inline uint32_t next_part(const Type *whole, const void *memory, uint32_t index) {
  if (!whole->is_union) return index + 1;
  return index ? whole->count : active_field(scalar_load(whole->fields[0].type->kind, memory).bits);
}

bool panic_out_of_bounds(Run *run, TypeKind kind, Scalar index, uint64_t length);

// Fails unless an array of that length has such an element. `kind` is the index's.
static inline bool check_index(Run *run, TypeKind kind, Scalar index, uint64_t length) {
  // As an unsigned number, a negative index is huge.
  return index.bits < length || panic_out_of_bounds(run, kind, index, length);
}

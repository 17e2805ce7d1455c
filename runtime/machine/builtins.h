// builtins.h: runs the built-ins of ast/builtins.def.
//
// Each is a C function named builtin_NAME, in one of the builtins_*.c beside this file.
#pragma once

#include "runtime/machine/values.h"

// A value somewhere in the back end's memory.
typedef struct {
  const Type *type;
  const void *memory;
} Argument;

// A built-in reads all its arguments before it writes its result, so the two may overlap.
typedef bool BuiltinFunction(Run *run, const Argument *arguments, void *result);

extern BuiltinFunction *const BUILTIN_FUNCTIONS[BUILTIN_COUNT];

#define BUILTIN(name, signature) BuiltinFunction builtin_##name;
#include "runtime/ast/builtins.def"
#undef BUILTIN

// The rest of this file is for the built-ins themselves.
#define DEFINE_BUILTIN(name)                                                                       \
  bool builtin_##name(Run *run MAYBE_UNUSED, const Argument *arguments MAYBE_UNUSED,               \
                      void *result MAYBE_UNUSED)

static inline Scalar scalar_of(Argument argument) {
  return scalar_load(argument.type->kind, argument.memory);
}

static inline uint32_t char_of(Argument argument) {
  return (uint32_t)scalar_load(TYPE_CHAR, argument.memory).bits;
}

static inline uint64_t usize_of(Argument argument) {
  return scalar_load(TYPE_USIZE, argument.memory).bits;
}

static inline Str str_from(Argument argument) {
  return str_load(argument.memory);
}

static inline String *string_of(Argument argument) {
  return scalar_load(TYPE_POINTER, argument.memory).address;
}

static inline bool give_bits(void *result, TypeKind kind, uint64_t bits) {
  scalar_store(kind, result, (Scalar){.bits = bits});
  return true;
}

static inline bool give_str(void *result, Str text) {
  memcpy(result, &text, sizeof text);
  return true;
}

static inline bool give_string(void *result, String string) {
  memcpy(result, &string, sizeof string);
  return true;
}

// engine.h: three-address code in the form in which it is run.
//
// Each instruction becomes one Code. Its operands are addresses, its label is a pointer, and its
// opcode includes the operator and the type. Labels vanish, and a call takes over its `param`s.
#pragma once

#include "backends/tac/tac.h"
#include "runtime/machine/run.h"

// The types and operators that have opcodes of their own. The rest go through a general one.
// clang-format off
#define FAST_TYPES(X, op) X(op, I32) X(op, I64) X(op, U32) X(op, U64) X(op, F64)
#define FAST_ARITHMETIC(X) \
  FAST_TYPES(X, ADD) FAST_TYPES(X, SUBTRACT) FAST_TYPES(X, MULTIPLY) \
  FAST_TYPES(X, DIVIDE) FAST_TYPES(X, REMAINDER)
#define FAST_COMPARISONS(X) \
  FAST_TYPES(X, EQUAL) FAST_TYPES(X, NOT_EQUAL) FAST_TYPES(X, LESS) \
  FAST_TYPES(X, LESS_EQUAL) FAST_TYPES(X, GREATER) FAST_TYPES(X, GREATER_EQUAL)
// clang-format on

typedef enum {
  CODE_COPY,
  CODE_UNARY,
  CODE_BINARY,
  CODE_CAST,
  CODE_ADDRESS,
  CODE_LOAD,
  CODE_STORE, // the value to store is in `result`
  CODE_NEW,
  CODE_DROP,
  CODE_GOTO,
  CODE_IF,
  CODE_CALL,
  CODE_BUILTIN,
  CODE_RETURN,
#define X(op, type) CODE_##op##_##type,
  FAST_ARITHMETIC(X) FAST_COMPARISONS(X)
#undef X
} CodeKind;

typedef enum { SPACE_FRAME, SPACE_CONSTANTS, SPACE_GLOBALS, SPACE_COUNT } Space;

// A register: so many bytes into one of the spaces.
typedef struct {
  uint32_t space, offset;
} Register;

typedef struct {
  Register from;
  uint32_t size;
  const Type *type;
} Parameter;

typedef struct Code {
  CodeKind kind;
  uint32_t size;                      // of the value that is copied, loaded, stored or returned
  bool is_indirect, has_short_offset; // of a[b]; a short one has 32 bits
  Register result, a, b;
  union {
    const struct Code *target;
    const Parameter *parameters;
  };
  const Instruction *source;
} Code;

typedef struct {
  const Code *code;
  uint32_t frame_size;
} Routine;

typedef struct {
  Routine *routines; // indexed like the program's functions
  Byte *constants;
} Executable;

Executable tac_encode(Arena *arena, const TacProgram *program);

void tac_execute(Run *run, Executable executable);

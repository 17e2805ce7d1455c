// engine.h: three-address code in the form in which it is run: typed register code.
//
// A register is an offset into the frame. An opcode includes the operator and the type, and whether
// the right operand is a constant. Labels vanish, and instructions that often come together are
// fused into one code.
//
//   codes.def  the opcodes      encode.c  chooses them      places.c  does so for memory
//   execute.c  runs them
#pragma once

#include "backends/tac/tac.h"
#include "runtime/machine/builtins.h"

// The operators and types that have opcodes of their own. The rest go through general ones.
// clang-format off
#define FAST_INTEGERS(X, op) X(op, I32) X(op, I64) X(op, U8) X(op, U32) X(op, U64)
#define FAST_NUMBERS(X, op) FAST_INTEGERS(X, op) X(op, F64)
#define FAST_OPERATIONS(X) \
  FAST_NUMBERS(X, ADD) FAST_NUMBERS(X, SUBTRACT) FAST_NUMBERS(X, MULTIPLY) \
  FAST_NUMBERS(X, DIVIDE) FAST_NUMBERS(X, REMAINDER) \
  FAST_INTEGERS(X, BIT_AND) FAST_INTEGERS(X, BIT_OR) FAST_INTEGERS(X, BIT_XOR) \
  FAST_INTEGERS(X, SHIFT_LEFT) FAST_INTEGERS(X, SHIFT_RIGHT) \
  FAST_INTEGERS(X, WRAPPING_ADD) FAST_INTEGERS(X, WRAPPING_SUB) FAST_INTEGERS(X, WRAPPING_MUL)
#define COMPARISONS_OF(X, type) \
  X(EQUAL, type) X(NOT_EQUAL, type) X(LESS, type) X(LESS_EQUAL, type) X(GREATER, type) \
  X(GREATER_EQUAL, type)
#define FAST_COMPARISONS(X) FAST_NUMBERS(COMPARISONS_OF, X)
#define FAST_CASTS(X) \
  FAST_NUMBERS(X, I32) FAST_NUMBERS(X, I64) FAST_NUMBERS(X, U8) FAST_NUMBERS(X, U32) \
  FAST_NUMBERS(X, U64)

// How a code finds a place in memory. A checked one jumps instead, unless the index is below c.
#define MODES(X) \
  X(LOCAL)           /* the register a                                            */ \
  X(LOCAL_INDEXED)   /* that, plus the register b times the scale                 */ \
  X(LOCAL_CHECKED)   /* the same; c is the length                                 */ \
  X(POINTER)         /* where the register a points, plus the displacement        */ \
  X(POINTER_INDEXED) /* that, plus the register b times the scale                 */ \
  X(POINTER_SHORT)   /* the same, where b has 32 bits                             */ \
  X(POINTER_CHECKED) /* the same as POINTER_INDEXED; the register c is the length */ \
  X(FIXED)           /* the address in the code: that of a global                 */ \
  X(CONSTANT)        /* the code's own constant                                   */
// clang-format on

typedef enum {
#define X(mode) MODE_##mode,
  MODES(X)
#undef X
} Mode;

typedef enum {
#define CODE(name, action) CODE_##name,
#include "backends/tac/engine/codes.def"
#undef CODE
  CODE_HALT,
} CodeKind;

typedef uint32_t Register;
typedef struct Routine Routine;

// An argument of a built-in is at a fixed address, or else in a register.
typedef struct {
  BuiltinFunction *function;
  uint32_t count;
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  Register registers[BUILTIN_MAX_ARGUMENTS];
} BuiltinCall;

typedef struct {
  CodeKind kind;
  Register result; // for a store, what is stored
  Register a, b;   // for a call, b is where the callee's frame starts
  uint32_t c;      // for what may collect garbage, how far the frame reaches
  int32_t jump;    // in bytes
  union {
    Byte constant[sizeof(Scalar)]; // as it would lie in memory
    struct {
      uint32_t scale, displacement;
    };
    Byte *address;
    const Routine *routine;
    const BuiltinCall *builtin;
    const Instruction *instruction; // for the general opcodes
  };
} Code;

// A frame is the locals, some scratch registers, and then the next frame's Link and parameters,
// where the caller puts the arguments.
typedef struct {
  const Code *call; // null for the first frame
  Byte *caller_frame;
} Link;

struct Routine {
  const Code *code;
  uint32_t parameter_size, reach; // in bytes, from the frame's start
};

typedef struct {
  Routine *routines; // indexed like the program's functions
  const Code *codes;
  const Span *spans; // indexed like the codes
} Executable;

// An operation that is known to be in range needs no check. Nor may it have one: it may have been
// moved ahead of the test that keeps it so.
static inline Operator operator_to_run(const Instruction *operation) {
  return operation->is_in_range ? OP_WRAPPING_ADD + (operation->op - OP_ADD) : operation->op;
}

Executable tac_encode(const Run *run, const TacProgram *program);

void tac_execute(Run *run, Executable executable);

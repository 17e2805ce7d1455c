// actions.h: stack-machine code in the form in which it is run.
//
// Loading settles all that the types can settle. Variables and fields become offsets, addresses
// become pointers, and the kind of an action includes its operator and type. One action may stand
// for a few instructions, and an instruction that changes only a type has none.
#pragma once

#include "backends/vm/vml.h"
#include "runtime/machine/run.h"

// The operations that have kinds of their own. The rest go through DO_BINARY, DO_CAST and DO_INDEX.
// clang-format off
#define ON_INTEGERS(X, op) X(op, I32) X(op, I64) X(op, U32) X(op, U64)
#define ON_NUMBERS(X, op) ON_INTEGERS(X, op) X(op, F64)
#define TYPED_ARITHMETIC(X) \
  ON_NUMBERS(X, ADD) ON_NUMBERS(X, SUBTRACT) ON_NUMBERS(X, MULTIPLY) ON_NUMBERS(X, DIVIDE) \
  ON_INTEGERS(X, REMAINDER) ON_INTEGERS(X, BIT_AND) ON_INTEGERS(X, BIT_OR) \
  ON_INTEGERS(X, BIT_XOR) ON_INTEGERS(X, SHIFT_LEFT) ON_INTEGERS(X, SHIFT_RIGHT)
// These jump. The other comparisons are their opposites, but for NaN.
#define TYPED_TESTS(X) \
  ON_NUMBERS(X, EQUAL) ON_NUMBERS(X, LESS) ON_NUMBERS(X, GREATER) \
  X(LESS_EQUAL, F64) X(GREATER_EQUAL, F64) X(EQUAL, U8)
#define TYPED_CASTS(X) X(I32, I64) X(U32, I64) X(U8, I64) X(U8, I32) X(I64, I32) X(U64, I32)
// clang-format on

// Where a typed operation finds its right operand. Its three kinds are in this order.
typedef enum { FROM_STACK, FROM_FRAME, FROM_CONSTANT } Origin;

// So are the four kinds of an action that copies a value.
typedef enum { WIDTH_1, WIDTH_4, WIDTH_8, WIDTH_ANY } Width;

// clang-format off
typedef enum {
  DO_LOAD_1, DO_LOAD_4, DO_LOAD_8, DO_LOAD_ANY,     // from `offset` in the frame
  DO_FETCH_1, DO_FETCH_4, DO_FETCH_8, DO_FETCH_ANY, // from `offset` in a place
  DO_FOLLOW,  // 8 bytes from `offset` in the place that the frame points to at `pointer`
  DO_STORE_1, DO_STORE_4, DO_STORE_8, DO_STORE_ANY, // into a place
  DO_SET_CELL, DO_SET,                              // to `offset` in the frame
  DO_CONSTANT, DO_TEXT,
  DO_ADDRESS, // of `offset` in the frame
  DO_OFFSET,  // adds that to a place
  DO_INDEX, DO_INDEX_I32, DO_INDEX_U64,
  DO_SLIDE,   // moves the top `size` bytes down by `offset` cells
  DO_PACK, DO_NEW, DO_DROP, DO_BUILTIN,
  DO_NOT, DO_UNARY, DO_BINARY, DO_CAST,
  DO_JUMP, DO_BRANCH,
  DO_LOOP,    // a jump backward
  DO_CALL, DO_CALL_TARGET, DO_ENTER, DO_EXIT, DO_RESET, DO_EXIT_AND_RESET,
  DO_TRACE, DO_HALT,
#define X(op, type) DO_##op##_##type, DO_##op##_##type##_FRAME, DO_##op##_##type##_CONSTANT,
  TYPED_ARITHMETIC(X) TYPED_TESTS(X)
#undef X
#define X(from, to) DO_CAST_##from##_##to,
  TYPED_CASTS(X)
#undef X
} ActionKind;
// clang-format on

// One of the operands that DO_PACK or DO_BUILTIN takes.
typedef struct {
  const Type *type;
  uint32_t cell;   // counted from the first of them
  uint32_t offset; // in what is packed
} Part;

typedef struct Action {
  ActionKind kind;
  bool jumps_on; // the outcome of its test on which it jumps
  uint32_t offset;
  uint32_t size; // of the value that it moves, an array's element or a frame
  union {
    Cell constant;
    const Part *parts;
    struct {
      uint32_t length; // of an array, unless it `is_open`
      bool is_open;
    };
    uint32_t pointer;
    uint32_t height; // DO_ENTER makes room for so many cells
  };
  uint32_t cells_taken; // by an action whose operands vary in number
  const struct Action *target;
  const Instruction *source;
} Action;

typedef struct {
  const Vml *vml;
  const Action **by_address; // the first action of each instruction
  const Action **entries;    // indexed like the program's functions
} Image;

// For a traced run each instruction stays apart, behind a DO_TRACE. Other runs pay nothing for
// that.
Image vm_load(Run *run, const Vml *vml);

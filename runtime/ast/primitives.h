// primitives.h: the operators and built-ins that a program can use, as tables.
#pragma once

#include "runtime/ast/type.h"

typedef enum {
#define OPERATOR(id, symbol, shape, operands) OP_##id,
#include "runtime/ast/operators.def"
#undef OPERATOR
  OPERATOR_COUNT
} Operator;

typedef enum {
  SHAPE_UNARY,      // T to T
  SHAPE_UNIFORM,    // T and T to T
  SHAPE_COUNTED,    // T and any integer to T
  SHAPE_COMPARISON, // T and T to bool
} OperatorShape;

// A set of TypeKinds.
typedef uint32_t KindSet;
#define KIND_BIT(kind) ((KindSet)1 << (kind))
enum {
  KINDS_SIGNED = KIND_BIT(TYPE_U8) - 1,
  KINDS_INTEGERS = KIND_BIT(TYPE_F32) - 1,
  KINDS_FLOATS = KIND_BIT(TYPE_F32) | KIND_BIT(TYPE_F64),
  KINDS_NUMBERS = KINDS_INTEGERS | KINDS_FLOATS,
  KINDS_BITS = KINDS_INTEGERS | KIND_BIT(TYPE_BOOL),
  KINDS_SCALARS = KIND_BIT(SCALAR_TYPE_COUNT) - 1,
  KINDS_EQUATABLE = KINDS_SCALARS | KIND_BIT(TYPE_POINTER),
};

typedef struct {
  const char *symbol;
  OperatorShape shape;
  KindSet operands;
} OperatorInfo;

extern const OperatorInfo OPERATORS[OPERATOR_COUNT];

// The binary operator with that symbol. There must be one.
Operator binary_operator(Str symbol);

// The one that holds of two integers just when `op` does not.
Operator opposite_comparison(Operator op);

// The one that holds of b and a just when `op` holds of a and b.
Operator mirrored_comparison(Operator op);

bool is_commutative(Operator op);

typedef enum {
#define BUILTIN(name, signature) BUILTIN_##name,
#include "runtime/ast/builtins.def"
#undef BUILTIN
  BUILTIN_COUNT
} Builtin;

enum { BUILTIN_MAX_ARGUMENTS = 4 };

// The keys that lock_check knows without a lock_open.
enum { KEY_OF_NULL, KEY_OF_GLOBALS };

typedef struct {
  const char *name;
  const char *signature;
} BuiltinInfo;

extern const BuiltinInfo BUILTINS[BUILTIN_COUNT];

// Whether a type is one that a letter of a signature stands for.
bool signature_admits(char letter, const Type *type);

#include "runtime/ast/primitives.h"

const OperatorInfo OPERATORS[OPERATOR_COUNT] = {
#define OPERATOR(id, symbol, shape, operands) {symbol, SHAPE_##shape, KINDS_##operands},
#include "runtime/ast/operators.def"
#undef OPERATOR
};

Operator binary_operator(Str symbol) {
  Operator op = 0;
  while (OPERATORS[op].shape == SHAPE_UNARY || OPERATORS[op].symbol[0] != symbol.data[0] ||
         !str_is(symbol, OPERATORS[op].symbol))
    op++;
  return op;
}

Operator opposite_comparison(Operator op) {
  static const Operator opposite[OPERATOR_COUNT] = {
      [OP_EQUAL] = OP_NOT_EQUAL,    [OP_NOT_EQUAL] = OP_EQUAL,    [OP_LESS] = OP_GREATER_EQUAL,
      [OP_LESS_EQUAL] = OP_GREATER, [OP_GREATER] = OP_LESS_EQUAL, [OP_GREATER_EQUAL] = OP_LESS,
  };
  return opposite[op];
}

const BuiltinInfo BUILTINS[BUILTIN_COUNT] = {
#define BUILTIN(name, signature) {#name, signature},
#include "runtime/ast/builtins.def"
#undef BUILTIN
};

bool signature_admits(char letter, const Type *type) {
  switch (letter) {
  case 'i': return kind_is_integer(type->kind);
  case 'f': return kind_is_float(type->kind);
  case 'd': return type->kind == TYPE_F64;
  case 'z': return type->kind == TYPE_USIZE;
  case 'y': return type->kind == TYPE_U8;
  case 'w': return type->kind == TYPE_U32;
  case 'n': return type->kind == TYPE_I32;
  case 'b': return type->kind == TYPE_BOOL;
  case 'c': return type->kind == TYPE_CHAR;
  case 's': return type->kind == TYPE_STR;
  case 'S': return type->kind == TYPE_STRING;
  case 'p': return type->kind == TYPE_POINTER && type->element->kind == TYPE_STRING;
  case 'o': return type->kind == TYPE_POINTER && type->element->is_owned;
  case 'B':
    return type->kind == TYPE_POINTER && type->element->kind == TYPE_ARRAY &&
           type->element->element->kind == TYPE_U8;
  case 'u': return type->kind == TYPE_UNIT;
  case '!': return type->kind == TYPE_NEVER;
  default: return false;
  }
}

Operator mirrored_comparison(Operator op) {
  switch (op) {
  case OP_LESS: return OP_GREATER;
  case OP_LESS_EQUAL: return OP_GREATER_EQUAL;
  case OP_GREATER: return OP_LESS;
  case OP_GREATER_EQUAL: return OP_LESS_EQUAL;
  default: return op;
  }
}

bool is_commutative(Operator op) {
  return op == OP_ADD || op == OP_MULTIPLY || (op >= OP_BIT_AND && op <= OP_BIT_XOR) ||
         op == OP_WRAPPING_ADD || op == OP_WRAPPING_MUL;
}

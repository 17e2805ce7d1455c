// lowerer.h: what the files that build the canonical AST share.
//
// A pointer becomes a record of an address and a key, which is checked whenever it is followed
// (runtime/machine/builtins_locks.c). A `ref` parameter or an outer variable is reached through an
// *alias*: a bare address, which cannot dangle, or such a pointer if `&` may be applied to it.
#pragma once

#include "runtime/ast/steps.h"
#include "spec/scala40/symbols.h"

enum { POINTER_ADDRESS, POINTER_KEY };

// Where the current function finds a variable.
typedef struct {
  Variable *variable;
  bool is_alias;
} Home;

typedef struct {
  uint32_t end, next_round;
  bool is_continued;
} LoopLabels;

typedef struct {
  Builder b;
  Arena *arena;
  Map homes;     // by Symbol, but for the globals
  Variable *key; // of this call's lock, if it has one
  bool has_epilogue;
  uint32_t epilogue; // the label that `return` then breaks
  LoopLabels *loop;
} Lowerer;

// A place, and the key that a pointer to it would have.
typedef struct {
  Node *place, *key;
} Located;

// ---- lower_values.c: what needs a loop for an array

const Type *scala_core_type(Lowerer *l, const ScalaType *type);
Node *scala_key(Lowerer *l, uint64_t key);
Node *scala_default(Lowerer *l, const ScalaType *type); // of any but an array
Node *scala_set_default(Lowerer *l, Node *place, const ScalaType *type);
Node *scala_convert(Lowerer *l, Node *value, const ScalaType *from, const ScalaType *to);
Node *scala_compare(Lowerer *l, Operator op, Node *left, Node *right, const ScalaType *type);

// ---- lower_expression.c

Located scala_locate(Lowerer *l, const Node *place, Nodes *steps);
Node *scala_value(Lowerer *l, const Node *node);
Node *scala_arithmetic(Lowerer *l, Operator op, Node *left, Node *right);

// The type of an alias for the variable.
const Type *scala_alias_type(Lowerer *l, const Symbol *variable);

static inline const Type *core_basic(const Lowerer *l, TypeKind kind) {
  return type_basic(l->b.program->types, kind);
}

// checker.h: what check.c (declarations and statements), check_expression.c and traps.c share.
//
// One pass in text order does it all, since nothing is visible before its declaration. Whatever is
// wrong gets the error type, which fits everything, so that no error follows from another.
#pragma once

#include "spec/scala40/advice.h"
#include "spec/scala40/symbols.h"

typedef struct Declared Declared;

typedef struct {
  Compilation *compilation;
  Arena *arena;
  Diagnostics *diagnostics;
  Analysis *analysis;
  Map visible;           // a name to its innermost Declared
  VEC(Declared *) stack; // all that are in scope
  Map latest;            // a name to its latest Symbol, in scope or not
  Map unresolved;        // a name to the error on its first use, until it is declared
  uint32_t depth;        // of the current scope
  Symbol *function;      // null outside any
  const Node *loop;      // the nearest in this function
} Checker;

// Null, after an error, if nothing of that name is in scope.
Symbol *scala_resolve(Checker *c, Node *name);

const ScalaType *scala_check_value(Checker *c, Node *node);

// Checks a value and converts it. `role` says what it is for, as in "the condition".
void scala_check_as(Checker *c, Node *node, const ScalaType *wanted, const char *role);

// Unlike a value, a call may be a procedure's.
const ScalaType *scala_check_call(Checker *c, Node *call);

// Of an S_ARITHMETIC or an S_UPDATE: the type in which it computes.
const ScalaType *scala_check_arithmetic(Checker *c, Node *node);

// traps.c. Each takes a node whose operands have been checked.
void scala_warn_of_countdown(Checker *c, const Node *loop);
void scala_warn_of_overrun(Checker *c, const Node *element);
void scala_warn_of_chain(Checker *c, const Node *comparison);

#define SCALA_WARNING(c, span, ...)                                                                \
  report((c)->diagnostics, LEVEL_WARNING, NULL, span, arena_format((c)->arena, __VA_ARGS__))
#define SCALA_ERROR(c, node, ...) report_error((c)->diagnostics, NULL, (node)->span, __VA_ARGS__)

// symbols.h: what the checker learns about a program's variables and functions.
#pragma once

#include "runtime/plugin/frontend.h"
#include "spec/scala40/syntax.h"

typedef struct Symbol Symbol;
typedef VEC(Symbol *) Symbols;

struct Symbol {
  Name name;
  Span span;
  const ScalaType *type; // of a function, its result
  Symbol *owner;         // the function that it is declared in; null for a global
  bool is_function;
  bool is_redeclared; // in error, so a use that does not suit it may be meant for the other

  // Of a variable.
  bool is_parameter;
  Mode mode;
  bool is_pointed_to; // `&` may be applied to it, here or under the name of a `ref` parameter
  const Node *loop;   // of a `for`'s variable
  bool overruns;      // an array, and a warning has said so
  Symbols referents;  // of a `ref` parameter: the variables that are passed for it

  // Of a function.
  const Node *definition; // null for a built-in
  Builtin builtin;
  uint32_t clause_count;
  uint32_t *clause_sizes;
  Symbols parameters, locals;
  Symbols callers;
  Symbols captures; // the variables of the functions around it that it, or what it calls, uses
  Map is_captured;

  void *lowered; // its Function, or a global's Variable
};

typedef struct {
  const char *name;
  Sort parameter, result; // SORT_VOID where there is none
  Builtin builtin;
} ScalaBuiltin;

enum { SCALA_BUILTIN_COUNT = 8 };
extern const ScalaBuiltin SCALA_BUILTINS[SCALA_BUILTIN_COUNT];

typedef struct {
  const Node *declarations;
  Symbols globals, functions; // nested functions too
  Symbol *main;
} Analysis;

// check.c: applies the static rules, and annotates the tree.
Analysis *scala_check(Compilation *c, Node *declarations);

// reach.c. Notes that a function uses a variable; says whether that makes a new capture.
bool scala_capture(Arena *arena, Symbol *function, Symbol *variable);

// Passes captures on to callers, and `is_pointed_to` to `ref` arguments, once all calls are known.
void scala_spread_reach(Arena *arena, const Analysis *analysis);

// lower.c
void scala_lower(Compilation *c);

// symbols.c: --emit=symbols-json
void scala_emit_symbols(Compilation *c, Buffer *out);

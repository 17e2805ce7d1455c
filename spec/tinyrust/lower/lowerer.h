// lowerer.h: what the files of lowering share.
#pragma once

#include "runtime/ast/steps.h"
#include "spec/tinyrust/types/solver.h"

typedef struct {
  Instance instance;
  Function *function;
} Job;

// One program being made.
typedef struct {
  Crate *crate;
  Arena *arena;
  Program *program;
  Solver solver;
  Map functions; // by key_for
  VEC(Job) jobs;
} Lowering;

typedef struct Owner Owner;
typedef struct Usage Usage;

// One function being made.
typedef struct {
  Lowering *all;
  Arena *arena;
  Builder b;
  const Ty *const *arguments; // for its generics
  Variable **variables;       // by the Local's index

  Usage *usages;          // by the Local's index
  Owner **owner_of;       // by the Local's index; null if it has nothing to drop
  VEC(Owner *) owners;    // those in scope, in the order of their declaration
  uint32_t *label_owners; // by label: how many there were at its start
} Lowerer;

// ---- instances.c

Lowering lowering_start(Crate *crate, Program *program);

// The function for an instance without generic parameters. Its body waits for lowering_finish.
Function *function_for(Lowering *all, Instance instance);
void lowering_finish(Lowering *all);

// The same address for the same thing with the same types.
const void *key_for(Lowering *all, const void *what, const Ty *const *types, uint32_t count);

// Of a member of a trait, the impl's own; else the same.
Instance find_implementation(Lowering *all, Instance instance);

const Ty *concrete(const Lowerer *l, const Ty *type);
const Type *core_type(Lowering *all, const Ty *type);

static inline const Type *type_of(const Lowerer *l, const Node *node) {
  return core_type(l->all, concrete(l, ty_of(node)));
}

// ---- expressions.c

void lower_function(Lowering *all, Job job);
Node *lower_value(Lowerer *l, const Node *node);

// A place of type `str` is lowered to the place of the reference to it.
Node *lower_place(Lowerer *l, const Node *node, Nodes *steps);
Node *lower_borrow(Lowerer *l, Node *place, const Ty *type, bool is_mutable);

Node *take(Lowerer *l, Node *place); // a move, if it owns anything

// ---- intrinsics.c

// Calls an instance without generic parameters.
Node *lower_call(Lowerer *l, Instance instance, const Type *result, Node **arguments);

// ---- callables.c

// Calls a value of that type, or a reference to one. The first of the operands is the callee.
Node *lower_apply(Lowerer *l, const Ty *callee, const Type *result, Node **operands);

// The address of a function that does what a function or a closure without captures does.
Node *lower_address(Lowerer *l, const Ty *callee);

// ---- arrays.c

Node *lower_repeat(Lowerer *l, const Node *repeat);
Node *lower_index(Lowerer *l, const Node *index, Nodes *steps);
bool has_index(const Node *place);                      // so that finding it may panic
Node *part_of(Builder *b, Node *place, uint32_t index); // of a record or an array

// Of the array or the closure that a pointer leads to.
Node *lower_clone(Lowerer *l, const Ty *type, Node *pointer);

// Moves a value out from behind a pointer, and leaves one there that owns nothing.
Node *lower_vacate(Lowerer *l, Node *pointer);

// ---- format.c

Node *lower_format(Lowerer *l, const Node *format);

// ---- drops.c

void plan_drops(Lowerer *l, const Body *body);

// A variable comes into scope. `local` is null for one of lowering's own.
void own(Lowerer *l, const Local *local, Variable *variable, bool is_set, Nodes *steps);

// These take an elaborated place, which need not be one that is watched.
void note_state(Lowerer *l, const Node *place, bool is_set, Nodes *steps);
bool drop_old_value(Lowerer *l, const Node *place,
                    Nodes *steps); // false if that is up to the caller

// Drops, last first, the variables that came into scope after the first `kept`.
void drop_owners(Lowerer *l, uint32_t kept, Nodes *steps);

// An array of no Strings is moved like any other, but has nothing to free.
static inline bool needs_drop(const Node *place) {
  return place->type->owns_heap && place->type->size;
}

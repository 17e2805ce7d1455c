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
  Map statics;   // by Item: the assignment that gives its global a value
  VEC(Job) jobs;
} Lowering;

typedef struct Owner Owner;
typedef struct Path Path;

// One function being made.
typedef struct {
  Lowering *all;
  Arena *arena;
  Builder b;
  const Ty *const *arguments; // for its generics
  Variable **variables;       // by the Local's index

  Path **paths;           // by the Local's index: the parts of it that are moved
  Owner **owner_of;       // by the Local's index; null if it has nothing to drop
  VEC(Owner *) owners;    // those in scope, in the order of their declaration
  uint32_t *label_owners; // by label: how many there were at its start
} Lowerer;

// ---- instances.c

Lowering lowering_start(Crate *crate, Program *program);

// The function for an instance without generic parameters. Its body waits for lowering_finish.
Function *function_for(Lowering *all, Instance instance);
void lowering_finish(Lowering *all);

bool has_type_parameter(const Item *item);

// The same address for the same thing with the same types.
const void *key_for(Lowering *all, const void *what, const Ty *const *types, uint32_t count);

// Of a member of a trait, the impl's own; else the same.
Instance find_implementation(Lowering *all, Instance instance);

const Ty *concrete(const Lowerer *l, const Ty *type);

// A function without a body yet, and the means to build that.
Lowerer start_function(Lowering *all, Name name, const Type *result);

// ---- entries.c

Function *entry_for_main(Lowering *all, Function *main);

// The program's own entry then only sets the statics up. Each test gets one that begins with that.
void add_entries_without_main(Lowering *all);

// ---- statics.c

// The place of the static that the node is the name of.
Node *static_place(Lowerer *l, const Node *name);

// Puts their assignments first in the entry function, once all functions are lowered.
void initialise_statics(Lowering *all);

// ---- types.c

const Type *core_type(Lowering *all, const Ty *type);

// A reference to a slice is a record of these.
enum { SLICE_START, SLICE_LENGTH };

static inline const Type *type_of(const Lowerer *l, const Node *node) {
  return core_type(l->all, concrete(l, ty_of(node)));
}

// ---- scopes.c

void lower_function(Lowering *all, Job job);
Node *lower_block(Lowerer *l, const Node *block);
Node *lower_exit(Lowerer *l, const Node *node); // a `break` or a `return`

// ---- expressions.c

Node *lower_value(Lowerer *l, const Node *node);

// A place of type `str`, or a slice, is lowered to the place of the reference to it.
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

// ---- data.c: structs, enums and boxes

// `field` is the variant, of an enum.
Node *lower_aggregate(Lowerer *l, const Ty *type, uint32_t field, Node **parts, uint32_t count);
Node *lower_construction(Lowerer *l, Instance constructor, Node **fields);
Node *lower_box(Lowerer *l, const Type *type, Node *value);

// The part of a place of type `whole` that an elaborated NODE_FIELD names.
Node *part_of(Lowerer *l, Node *place, const Ty *whole, uint32_t field, Nodes *steps);

Node *tag_of(Builder *b, Node *place);
Node *has_tag(Builder *b, Node *place, uint32_t tag);
Node *lower_discriminant(Lowerer *l, const Ty *type, Node *place); // as an isize

// ---- arrays.c

Node *size_constant(Builder *b, uint32_t value);
Node *lower_repeat(Lowerer *l, const Node *repeat);
Node *lower_index(Lowerer *l, const Node *index, Nodes *steps);
bool has_index(const Node *place); // so that finding it may panic

// Of the array or the closure that a pointer leads to.
Node *lower_clone(Lowerer *l, const Ty *type, Node *pointer);

// ---- slices.c

// `slice` is the place of a reference to one, and is named more than once.
Node *slice_length(Builder *b, Node *slice);
Node *slice_element(Builder *b, Node *slice, Node *index);

// The elements from `start` on, which must be within the slice or at its end. It is named twice.
Node *slice_from(Builder *b, Node *slice, Node *start, Node *length);

// Null if it is none of those for slices and for a Vec's buffer.
Node *lower_slice_intrinsic(Lowerer *l, Name name, const Type *result, Node **arguments);

// ---- glue.c

// Adds what dropping all of a place takes, which may be nothing. The place is named more than once.
void add_drop(Lowerer *l, Node *place, const Ty *type, Nodes *steps);

// Frees a Box, but not what it holds.
Node *free_box(Builder *b, Node *place);

// ---- format.c

Node *lower_format(Lowerer *l, const Node *format);

// ---- drops.c

void plan_drops(Lowerer *l, const Body *body);

// A variable comes into scope. `local` is null for one of lowering's own.
void own(Lowerer *l, const Local *local, Variable *variable, const Ty *type, bool is_set,
         Nodes *steps);

// These take an elaborated place, which need not be one that is watched.
void note_state(Lowerer *l, const Node *place, bool is_set, Nodes *steps);
bool drop_old_value(Lowerer *l, const Node *target, Node *place,
                    Nodes *steps); // false if it is not

// Drops, last first, the variables that came into scope after the first `kept`.
void drop_owners(Lowerer *l, uint32_t kept, Nodes *steps);

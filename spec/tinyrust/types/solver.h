// solver.h: unification, and the search for the impl that gives a type a trait.
//
// Type inference uses it on types with variables. The later phases use it on finished ones, to
// learn which impl a call means and what an associated type is.
#pragma once

#include "spec/tinyrust/crate.h"

typedef struct {
  Crate *crate;
  Arena *arena;
  const Item *context; // whose predicates may be assumed; may be null
  VEC(Ty *) trail;     // the variables bound so far, so that a trial can be taken back
  Tys *equal_regions;  // if not null, gets each pair of lifetimes that unification passes over
  bool reveals;        // whether normalising also replaces opaque types by what they hide
  bool has_met_error;  // it has let a wrong type fit, so what it has inferred is not to be trusted
} Solver;

// Makes the types equal by binding variables, or changes nothing and returns false.
bool unify(Solver *s, const Ty *a, const Ty *b);

// A quick test, which spares most trials the making of variables. If it says no, `declared` cannot
// be made the same as `type` by any choice of its parameters.
bool might_match(const Ty *declared, const Ty *type);

// Unbinds the variables that were bound since the trail had this length.
void solver_undo(Solver *s, uint32_t mark);

// New variables for an item's generics. Lifetimes are erased, unless `infers_lifetimes`.
const Ty **fresh_arguments(Solver *s, const Item *item, bool infers_lifetimes);

typedef enum { ANSWER_NO, ANSWER_MAYBE, ANSWER_YES } Answer;

// With ANSWER_YES, the claim holds if the predicates of `impl` do. It has no impl if it holds by
// assumption or by a family.
typedef struct {
  Answer answer;
  Instance impl;
} Selection;

// Looks for the one way in which a TY_TRAIT can hold, and binds variables to fit it.
Selection solver_select(Solver *s, const Ty *claim);

// Whether a claim holds, with all that it depends on. It binds nothing.
Answer solver_evaluate(Solver *s, const Ty *claim);

typedef struct {
  const Ty *signature; // null if the type cannot be called, or only through a reference
  BuiltInTrait trait;  // the first that it has; none for a closure whose captures are not yet known
} Callable;

Callable solver_callable(Solver *s, const Ty *ty);

// Whether it has an associated type of one that is not yet known.
bool solver_awaits_projection(Solver *s, const Ty *ty);

// What a TY_ASSOCIATED stands for once its trait has been selected. It may hold more of them.
const Ty *solver_project(Solver *s, const Ty *associated, Selection selection);

// The claim that an associated type, or a member of a trait, depends on.
const Ty *trait_of_member(Arena *arena, const Item *member, const Ty *const *arguments);

// Replaces the associated types in a type that has no variables.
const Ty *solver_normalise(Solver *s, const Ty *ty);

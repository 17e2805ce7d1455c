// elaborator.h: what the files of elaboration share.
#pragma once

#include "spec/tinyrust/types/solver.h"

typedef struct {
  Crate *crate;
  Arena *arena;
  Body *body;
  Nodes *temporaries; // the declarations of those that end with the current statement or branch
  Nodes forever;      // stands for the scope of what a constant's value borrows
  bool misses_values; // patterns do: an error, but no reason to spare the others their check
} Elaborator;

// In `let r = &make();` the temporary lives as long as `r`. Where an expression stands in such a
// position, `extended` collects the declarations of those temporaries; elsewhere it is null.

// ---- nodes.c

Node *typed(Node *node, const Ty *type);
#define MAKE(e, kind, span, type, ...) typed(NODE_OF((e)->arena, kind, span, __VA_ARGS__), type)

// Without variables: the closures in it are elaborated first, if that is still to do.
const Ty *settled(Elaborator *e, const Ty *type);
const Ty *final_type(Elaborator *e, const Node *syntax);

Node *make_constant(Elaborator *e, Span span, const Ty *type, uint64_t bits);
Node *make_variable(Elaborator *e, Span span, Local *local);
Node *make_use(Elaborator *e, Span span, Node *place); // a copy or a move
Node *make_typed_borrow(Elaborator *e, Span span, const Ty *type, Node *place, unsigned flags);
Node *make_borrow(Elaborator *e, Span span, Node *place, unsigned flags);
Node *make_deref(Elaborator *e, Span span, Node *reference);
Node *make_field(Elaborator *e, Span span, Node *place, uint32_t field);
Node *make_binary(Elaborator *e, Span span, Operator op, Node *left, Node *right);
Node *make_let(Elaborator *e, Span span, Local *local, Node *value); // `value` may be null
Node *make_assign(Elaborator *e, Span span, Node *place, Node *value);
Node *make_block(Elaborator *e, Span span, const Ty *type, const Nodes *children);
Node *make_label(Elaborator *e, uint32_t label, const Ty *type, Node *body);
Node *make_break(Elaborator *e, Span span, uint32_t label, Node *value); // `value` may be null
Node *make_unless(Elaborator *e, Node *test, Node *otherwise);
Node *make_invoke(Elaborator *e, Span span, const Ty *type, Instance instance,
                  Node *const *arguments);

// Calls a method of one of the library's traits. `other` is the trait's argument, if it has one.
Node *make_trait_call(Elaborator *e, Span span, const Ty *type, Item *method, const Ty *self,
                      const Ty *other, Node *const *arguments);

Local *new_local(Elaborator *e, Span span, const Ty *type);

// Declares a local in `statements`, with that value, and returns it.
Local *hold(Elaborator *e, Nodes *statements, Node *value);

// ---- places.c

// A place that holds the value until `scope` ends, or without one the current statement.
Node *make_temporary(Elaborator *e, Node *value, Nodes *scope);

// An expression that is no place gets a temporary. `flags` are IS_MUTABLE if it is to be changed.
Node *elaborate_place(Elaborator *e, const Node *syntax, unsigned flags);
Node *elaborate_borrow(Elaborator *e, const Node *syntax, Nodes *extended);

// The place that a pattern takes apart. In a `let`, it lasts if the pattern borrows from it.
Node *elaborate_scrutinee(Elaborator *e, const Node *syntax, const Node *pattern, Nodes *extended);

// The same place, after `steps` have computed whatever leads to it, so that it can be named again.
Node *settle(Elaborator *e, Node *place, Nodes *steps);

// ---- expressions.c

Node *elaborate_value(Elaborator *e, const Node *syntax, Nodes *extended);

// A value, or an S_STATEMENT, whose temporaries end with it, at the last byte of `span`.
Node *elaborate_scoped(Elaborator *e, const Node *syntax, Nodes *extended, Span span);

Node *elaborate_condition(Elaborator *e, const Node *syntax);

// ---- statements.c

Node *elaborate_block(Elaborator *e, const Node *block, Nodes *extended);

// Adds to `statements` the declarations of the pattern's variables, taken from that value.
void bind_value(Elaborator *e, const Node *pattern, Node *value, Nodes *statements);

// ---- patterns.c

// Whether the place matches; null if any value does.
Node *pattern_test(Elaborator *e, const Node *pattern, Node *place);

// A test that cannot fail is not run, but to the borrow checker it still reads. It may be null.
void add_sure_test(Elaborator *e, Node *test, Nodes *statements);

// Where the case that is left over cannot happen, rustc still asks that all of the place is set.
void require_whole(Elaborator *e, const Nodes *patterns, Node *place, Nodes *statements);

// Each adds statements. `bind_pattern` does what the other two do together.
void declare_variables(Elaborator *e, const Node *pattern, Nodes *statements);
void assign_variables(Elaborator *e, const Node *pattern, Node *place, Nodes *statements);
void bind_pattern(Elaborator *e, const Node *pattern, Node *place, Nodes *statements);

// Calls `visit` on each binding in the pattern with the place that it binds. Of alternatives, the
// first.
typedef void BindingVisitor(Elaborator *e, const Node *binding, Node *place, Nodes *statements);
void visit_bindings(Elaborator *e, const Node *pattern, Node *place, BindingVisitor *visit,
                    Nodes *statements);
BindingVisitor let_binding; // without a place, it only declares the variable
BindingVisitor assign_binding;

// Adds the place of each binding, in every alternative.
void find_bound_places(Elaborator *e, const Node *pattern, Node *place, Nodes *places);

bool has_binding(const Node *pattern);
Nodes without_alternatives(Elaborator *e,
                           const Node *pattern); // patterns that match the same, in order

// ---- matches.c

Node *elaborate_match(Elaborator *e, const Node *match, Nodes *extended);
Node *elaborate_if(Elaborator *e, const Node *syntax, Nodes *extended);
bool has_test(const Node *condition); // a `let`

// Adds statements that declare the condition's variables and temporaries, or break to that label.
void add_condition(Elaborator *e, const Node *condition, uint32_t fail, Nodes *statements);
Node *test_of(Elaborator *e, const Node *pattern, Node *place);
void require_test(Elaborator *e, Node *test, uint32_t fail, Nodes *statements);

// ---- guards.c

typedef struct {
  Elaborator *e;
  Node *place;
  Nodes frozen; // the places that no guard may change
  uint32_t end; // the label that an arm leaves with its value
  Nodes *extended;
} Match;

// Notes what an arm depends on. All arms are noted before the first guard is made.
void freeze_for_guards(Match *m, const Node *pattern, Node *test);
Node *guarded_arm(Match *m, const Node *arm, Node *test); // falls through if it does not apply

// ---- coverage.c

// A pattern for values of that type which none of the patterns matches, or null.
const char *uncovered(Elaborator *e, const Ty *type, const Nodes *patterns);

bool is_uninhabited(Elaborator *e, const Ty *type); // as an enum without variants is

// Whether they cover the type only by listing all of some part's variants, numbers or lengths.
bool relies_on_all_cases(Elaborator *e, const Ty *type, const Nodes *patterns);

// ---- pattern_checks.c

// These report a value that the patterns leave out, too.
void check_arms(Elaborator *e, const Node *match);
void check_irrefutable(Elaborator *e, const Node *pattern);

// Reports only a pattern that is wrong in itself.
void check_refutable(Elaborator *e, const Node *pattern);

// ---- constants.c

// Says whether the expression is a literal or a constant that is a scalar, and if so which.
bool constant_value(Elaborator *e, const Node *syntax, Scalar *value);
Scalar pattern_value(Elaborator *e, const Node *syntax); // the same, where it must be one

// Turns a pattern that names a constant with parts into the pattern of those parts.
void spell_out_constant(Elaborator *e, Node *pattern);

// ---- adts.c

Node *elaborate_construction(Elaborator *e, const Node *syntax, Nodes *extended);

// ---- captures.c

void elaborate_closure(Crate *crate, Body *body);
bool is_outer_place(const Elaborator *e, const Node *place); // of a variable around the closure

// What a place is a part of, or is reached through; null at the start of its path.
Node *base_of(const Node *place);
bool is_indexed(const Node *place);
bool is_same_path(const Node *a, const Node *b);
Node *make_closure(Elaborator *e, const Node *syntax);

// ---- loops.c

Node *elaborate_loop(Elaborator *e, const Node *loop, Nodes *extended); // or a labelled block
Node *elaborate_jump(Elaborator *e, const Node *jump);

// checker.h: what the files of the type checker share.
#pragma once

#include "spec/tinyrust/types/solver.h"

// Something that must hold, and may not be decidable yet: a claim, or that an operator applies.
typedef struct {
  Span span;
  const Ty *claim;
  const Ty *root;       // the claim that this one was needed for, which messages speak of
  const Ty *associated; // if not null, this member of the claim's trait is `result`
  const Ty *result;
  Node *operation;
  const Ty *as_tried; // the claim with the variables that were open when it was last tried
} Obligation;

typedef struct {
  const Ty *variable;
  Span span;
  bool is_generic_argument; // of a function that is called
  bool is_bounded;          // by that function
  uint32_t lets_before;
  const Item *named_trait; // if that is called as `Trait::function`
} Unknown;

// What is expected of one node, but not of the blocks around it.
typedef struct {
  const Node *node;
  const Ty *type;
} Hint;

typedef struct {
  Solver solver;
  Crate *crate;
  Arena *arena;
  Body *body;         // a function's or a constant's, with all the closures in it
  VEC(Body *) bodies; // that one and those closures
  Body *innermost;    // the one of them that is being checked
  const Scope *scope; // of the block that is being checked
  const Ty *result;   // that it returns
  uint32_t errors_before;
  bool diverges;      // whether control cannot reach this point of the current expression
  uint32_t let_count; // of those that have been checked
  Hint cast_hint;

  VEC(Obligation) pending;
  uint32_t bound_when_settled; // the trail's length when `pending` was last gone through
  VEC(Unknown) unknowns;
  Tys diverging; // variables that only a `!` has flowed into
  Tys discarded; // the types of `?`, which are () if nothing else decides them
  VEC(Node) literals, casts, open_indices; // copies, since a node may be wrapped in place
} Checker;

// Throughout, `expected` is a hint and may be null. Check functions return the node's type.

// ---- inference.c

const Ty *new_unknown(Checker *c, Span span);
void forget_if_known(Checker *c, const Ty *unknown); // so that the list of them stays short

// Replaces holes by variables, and associated types by variables that will become them.
const Ty *instantiate(Checker *c, const Ty *ty, Span span);

// Requires that `subject` has a trait of the library's, with `other` as its argument if it has one.
const Ty *claim_of(Checker *c, const char *trait, const Ty *subject, const Ty *other);
void require(Checker *c, const Ty *claim, Span span);
void postpone(Checker *c, const Ty *claim, Span span); // until obligations are next settled
void require_sized(Checker *c, const Ty *ty, Span span);

// The strongest claim that is waiting for an unknown type to be callable, or null.
const Ty *awaited_call_trait(Checker *c, const Ty *unknown);

// Decides the obligations that can be decided by now. It is called where rustc does the same, so
// that errors come in the same order.
void settle_pending(Checker *c);

// The head of a type, after all that can be learned about it now.
const Ty *known_type(Checker *c, const Ty *ty);

#define TYPE_ERROR(c, ...) report_error((c)->crate->diagnostics, __VA_ARGS__)

static inline const char *text_of(const Checker *c, const Ty *ty) {
  return ty_text(c->arena, ty);
}

// A message about such a type would only follow from an earlier one.
static inline bool is_broken(const Checker *c, const Ty *ty) {
  return ty_resolve(c->arena, ty)->contains & HAS_ERROR;
}

static inline bool has_found_errors(const Checker *c) {
  return c->body->has_errors || c->solver.has_met_error ||
         c->crate->diagnostics->error_count > c->errors_before;
}

// ---- privacy.c

void check_field_is_visible(Checker *c, const Item *field, Span span);
// Whether one that is not given is private. `given` is null if none is.
bool lacks_private_field(const Checker *c, const Item *owner, const Node *const *given);
bool check_types_are_visible(Checker *c, const Node *node); // stops at the first that is not

// ---- undecided.c

// As known_type, where something must be known: otherwise it is an error.
const Ty *needed_type(Checker *c, const Ty *ty, Span span);

// Gives numbers their default types, and reports what is still open.
void finish_inference(Checker *c);

// ---- unmet.c: explains why a claim does not hold. `root` is the claim that it was needed for.

void report_unmet(Checker *c, const Ty *claim, const Ty *root, Span span);

// Something with the signature `found` stands where one with `wanted` must.
Diagnostic *report_signatures(Checker *c, const Ty *found, const Ty *wanted, Span span);

// Reports the claim as unsupported, and says so, if `std` might have an impl for it that we lack.
bool report_lacking_impl(Checker *c, const Ty *claim, Span span);

// ---- coerce.c

// Turns a node into one of that kind and type, whose child is what the node was.
void wrap(Checker *c, Node *node, unsigned kind, unsigned flags, const Ty *type);

// What `*` makes of a value of that type, or null if it does not apply.
const Ty *deref_type(Checker *c, const Ty *ty);

// The same where Rust follows references by itself: there an array also leads to its slice.
const Ty *auto_deref_type(Checker *c, const Ty *ty);
void wrap_in_derefs(Checker *c, Node *node, uint32_t count);
void wrap_in_borrow(Checker *c, Node *node, unsigned flags);

// Converts a checked expression to `target` as Rust does by itself. `borrow_flags` go on a borrow
// that this adds.
bool try_coerce(Checker *c, Node *node, const Ty *target, unsigned borrow_flags);

// Checks an expression and converts it, or reports that it cannot be. Returns the type it ends
// with.
const Ty *check_as(Checker *c, Node *node, const Ty *target);

// The same for the right side of an operator, where it may be the left one that needs a `*`.
void check_right_side(Checker *c, Node *node, const Ty *left, const Ty *target);

// Null if the mismatch follows from an earlier error, or from something that we lack.
Diagnostic *report_mismatch(Checker *c, Span span, const Ty *expected, const Ty *found);

// Where values meet: the branches of an `if`, or the breaks of a loop.
typedef struct {
  const Ty *type; // null until a value has come, unless one is expected
  bool is_fixed;  // the type is the expected one
  bool has_value, has_never;
  Nodes values;
} Join;

Join join_start(Checker *c, const Ty *expected);
bool join_add(Checker *c, Join *join, Node *value);
bool join_branch(Checker *c, Join *join, Node *branch); // the same, for an `if` or a `match`
const Ty *join_type(const Join *join);

// ---- advice.c

bool could_unify(Checker *c, const Ty *a, const Ty *b); // binds nothing
const char *mismatch_help(Checker *c, const Ty *expected, const Ty *found);
const char *operands_help(Checker *c, const Ty *left, const Ty *right); // that do not go together
const char *operator_help(Checker *c, Operator op, const Ty *left);     // that lacks the operator
const char *bound_help(Checker *c, const Ty *type, const char *trait);  // that a parameter lacks
const char *claim_help(Checker *c, const Ty *claim);
const char *cast_help(Checker *c, const Ty *from, const Ty *to);
void advise_on_method(Checker *c, Diagnostic *error, const Ty *receiver, Name name);

// ---- The kinds of node

const Ty *check(Checker *c, Node *node, const Ty *expected); // expressions.c

void check_pattern(Checker *c, Node *pattern, const Ty *type); // patterns.c
bool binds_by_reference(const Node *pattern);

bool is_destructuring(const Node *target); // destructuring.c
void desugar_destructuring(Checker *c, Node *assignment);

// adts.c
Instance find_constructor(Checker *c, const Node *path); // without an item after an error
const Ty *check_struct_literal(Checker *c, Node *literal, const Ty *expected);
const Ty *check_field(Checker *c, Node *node);
// Those of the fields that have nothing in `given`, or null if there are none.
const char *missing_fields(Checker *c, const Item *owner, const Node *const *given);
void become_construction(Checker *c, Node *call, Item *constructor);

const Ty *check_match(Checker *c, Node *match, const Ty *expected); // matches.c
const Ty *check_test(Checker *c, Node *test);

const Ty *check_control(Checker *c, Node *node, const Ty *expected); // control.c
Span value_span(const Node *branch); // the part of it that gives it its type

const Ty *check_closure(Checker *c, Node *closure, const Ty *expected); // closures.c

const Ty *check_array(Checker *c, Node *array, const Ty *expected); // arrays.c
const Ty *check_repeat(Checker *c, Node *repeat, const Ty *expected);
bool finish_indexing(Checker *c, const Node *node); // says whether the index has a type by now
const Ty *check_indexing(Checker *c, Node *node);

Instance find_path(Checker *c, const Node *path);      // paths.c; without an item after an error
const Ty *named_type(Checker *c, const Node *segment); // with new variables for what it leaves out
void require_predicates(Checker *c, Instance instance, const Node *arguments, Span callee);
const Ty *use_as_value(Checker *c, Node *path, Instance instance);
const Ty *check_path(Checker *c, Node *path);
void require_sizes(Checker *c, Instance instance, const Node *arguments, Span callee);
void commit_to(Checker *c, Instance instance, const Node *segment); // and to its `::<...>`
const Ty *in_instance(Checker *c, Instance instance, const Ty *ty, Span span);
void refer_to(Checker *c, Node *node, unsigned kind, Instance instance); // changes its kind

const Ty *check_call(Checker *c, Node *call, const Ty *expected); // calls.c
const Ty *check_method_call(Checker *c, Node *call);

// members.c. They report a failure, and then return an Instance without an item.
Instance find_method(Checker *c, Node *receiver, const Node *segment); // adjusts the receiver
Instance find_associated(Checker *c, const Ty *type, const Node *segment);
bool has_method(Checker *c, const Ty *receiver, Name name);

const Ty *check_unary(Checker *c, Node *node, const Ty *expected); // operators.c
const Ty *check_binary(Checker *c, Node *node);
bool settle_operation(Checker *c, const Obligation *obligation); // false if it is too early

void check_impl(Checker *c, const Item *impl); // impls.c

const Ty *check_cast(Checker *c, Node *cast); // casts.c
void finish_cast(Checker *c, Node *cast);
void check_literal_range(Checker *c, const Node *literal);

// ---- script/types.c

// The library is Rust, whoever uses it.
static inline bool is_script(const Checker *c) {
  return c->crate->is_script && !item_is_library(c->body->item);
}

#define KINDS_SCRIPT_NUMBERS (KINDS_INTEGERS | KIND_BIT(TYPE_F64))

const Ty *check_script_value(Checker *c, Node *value);
const Ty *check_owned_literal(Checker *c, Node *literal);
void check_joined_string(Checker *c, Node *right, const Ty *wanted);

static inline bool is_place(const Node *node) {
  return node->kind == S_FIELD || node->kind == S_LOCAL || node->kind == S_DEREF ||
         node->kind == S_INDEX || node->kind == S_ERROR || named_static(node);
}

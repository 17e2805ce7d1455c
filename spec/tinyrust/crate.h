// crate.h: what TinyRust's phases know about a program and about the library that it can use.
//
// The phases, in order, each with a folder:
//
//   syntax     tokens to a tree of sugar nodes
//   names      items, their signatures, and what each name in a body refers to
//   types      the type of every expression, with methods and conversions spelled out
//   elaborate  a tree of core nodes: places, moves, borrows, temporaries and scopes
//   borrow     initialisation, moves, mutability and loans, on that tree's control-flow graph
//   lower      one copy of each function for each set of types, with its drops placed
//
// The library (library/*.rs) goes through the same phases, each part when it is first needed.
#pragma once

#include "runtime/plugin/frontend.h"
#include "spec/tinyrust/syntax/sugar.h"
#include "spec/tinyrust/syntax/words.h"
#include "spec/tinyrust/types/ty.h"

typedef enum {
  ITEM_MODULE,
  ITEM_FUNCTION,
  ITEM_CLOSURE,
  ITEM_CONST,
  ITEM_STRUCT,
  ITEM_FIELD,
  ITEM_TRAIT,
  ITEM_IMPL,
  ITEM_ASSOCIATED_TYPE,
  ITEM_OPAQUE,  // an `impl Trait` in a function's result
  ITEM_TYPE,    // a name for `type`: a primitive type, a generic parameter or `Self`
  ITEM_UNKNOWN, // what a failed import stands for
} ItemKind;

// Rust keeps types and modules apart from functions, constants and variables.
typedef enum { NAMESPACE_TYPES, NAMESPACE_VALUES, NAMESPACE_COUNT } Namespace;

// The items of a module or a block, or the generic parameters of an item.
typedef struct Scope {
  struct Scope *parent;
  Item *owner; // of generic parameters
  Map names[NAMESPACE_COUNT];
} Scope;

typedef VEC(Item *) Items;
typedef struct Body Body;

// The traits that no impl gives. The first three are the ways to call a value, in order: what can
// be called in one of them can be called in the later ones too.
typedef enum {
  NOT_BUILT_IN,
  TRAIT_FN,
  TRAIT_FN_MUT,
  TRAIT_FN_ONCE,
  TRAIT_COPY,
  TRAIT_CLONED_CALLABLE, // a function, or a closure whose captures are Clone
} BuiltInTrait;

static inline bool is_call_trait(BuiltInTrait trait) {
  return trait >= TRAIT_FN && trait <= TRAIT_FN_ONCE;
}

// `longer: shorter`, where `longer` is a lifetime or a type.
typedef struct {
  const Ty *longer, *shorter;
} Outlives;

typedef VEC(Outlives) OutlivesList;

struct Item {
  ItemKind kind;
  Name name;
  Span span; // of its name
  Node *syntax;
  Item *parent;  // the module, struct, trait or impl that it is a member of
  Items members; // of a struct, a trait or an impl; of a function, its opaque types
  Scope *scope;  // where the names in it are looked up; of a module, its items
  bool is_public;

  // Its signature. See item_signature.
  bool has_signature;
  bool has_errors; // in its bounds
  Tys generics;    // its parent's and then its own, elided lifetimes included
  Tys predicates;  // the traits that its generics must have
  OutlivesList outlives;
  Tys parameters;
  const Ty *type;  // a function's result; an impl's Self; the type of, or named by, anything else
  const Ty *trait; // the one that an impl is of, or a trait itself, as a TY_TRAIT

  Items impls;    // of a trait
  KindSet family; // of a trait that is a set of scalar types
  BuiltInTrait built_in;
  const Ty *hidden; // what an opaque type stands for, once its function's types are known
  Body *body;       // of a function, a closure or a constant
};

// A generic function or constant, with an argument for each of its generics.
typedef struct {
  Item *item;
  const Ty **arguments;
} Instance;

// A variable, a parameter or a temporary.
typedef struct Local {
  Name name; // null for one that the programmer did not name
  Span span;
  uint32_t index;
  bool is_mutable;
  bool is_parameter;
  const Ty *type;
  const Ty *written_type; // with the lifetimes that its annotation names, if it has one
  Span written_span;

  // While names are being resolved.
  const Body *body;
  const Scope *scope;
  struct Local *shadowed;
} Local;

// A loop or a labelled block.
typedef struct Breakable {
  const Node *node;
  struct Breakable *outer;
  bool has_break, has_continue;
  void *join;     // while types are checked: what the values of its breaks have in common
  uint32_t label; // when it is elaborated: its end; the next label is the end of its body
} Breakable;

typedef enum { BY_SHARED, BY_UNIQUE, BY_MUTABLE, BY_VALUE } CaptureMode; // the weakest first

// A place that a closure holds, or holds a reference to.
typedef struct {
  Node *place; // elaborated, as the body around the closure names it
  CaptureMode mode;
  Span use; // in the closure: the one that needs that mode
} Capture;

// `longer: shorter`, of two of a closure's outer regions, which it leaves to its maker to prove.
typedef struct Requirement Requirement;

typedef struct {
  Body *outer;
  const Ty *type;
  bool uses_outer_variable;
  BuiltInTrait trait; // the first that it has. Unless that is expected of it, its captures decide.
  Span trait_cause;   // the use that rules out the trait before
  enum { CAPTURES_UNKNOWN, CAPTURES_IN_PROGRESS, CAPTURES_KNOWN } state;
  VEC(Capture) captures;
  Nodes mentions; // outer places that it matches with patterns; they must be set, captured or not
  VEC(Requirement) requirements;
} Closure;

struct Body {
  Item *item;
  enum { PHASE_NAMES, PHASE_TYPES, PHASE_OWNERSHIP, PHASE_DONE } phase; // the next, or the current
  bool is_busy;                                                         // with that phase
  Closure *closure;                                                     // if it is one's
  VEC(Body *) closures;                                                 // those directly in it
  Node *syntax;
  VEC(Local *) locals;
  bool has_errors;  // in its names or types, so that ownership is not looked at
  bool was_judged;  // by the borrow checker
  Node *elaborated; // from then on, the first locals hold the arguments
  uint32_t label_count;

  // Of a constant.
  enum { VALUE_UNKNOWN, VALUE_IN_PROGRESS, VALUE_KNOWN, VALUE_FAILED } value_state;
  const Node *value; // a literal, if there is one for its type
};

typedef struct {
  Compilation *compilation;
  Arena *arena;
  Diagnostics *diagnostics;
  Diagnostics lints; // errors that rustc reports only when there are no others

  bool is_script; // see script/script.h
  Scope *library, *root;
  Map members;          // a name to the Items of that name in all traits and inherent impls
  uint64_t tuple_impls; // bit n: those for tuples of n elements exist
  Items bodies;         // the user's functions and constants, nested ones too, in source order
  Item *main;
  struct InScope *variables; // while names are being resolved
  bool uses_failed_constant; // the constant that is being evaluated does
} Crate;

static inline Name crate_name(Crate *crate, const char *text) {
  return names_intern(&crate->compilation->names, str_of(text));
}

static inline bool item_is_library(const Item *item) {
  return !span_is_visible(item->span);
}

// Whether it can be evaluated while the program is compiled.
static inline bool item_is_const(const Item *item) {
  return item->kind == ITEM_CONST || (item->syntax->flags & IS_CONST);
}

static inline bool item_is_method(const Item *item) {
  if (item->kind != ITEM_FUNCTION || !item->syntax->child[FN_PARAMETERS]->count) return false;
  const Node *pattern = item->syntax->child[FN_PARAMETERS]->child[0]->child[0];
  return pattern->kind == S_BINDING && item->parent && name_is(pattern->as.name, "self");
}

// A captured place as it is written, such as `pair.0` or `*r`.
const char *capture_text(Arena *arena, const Node *place);

// The variable that a captured place starts from.
const Local *capture_root(const Capture *capture, bool *is_behind_reference);

Local *body_add_local(Arena *arena, Body *body, Name name, Span span);

// Takes a body through the phases before lowering, as far as that is still to do: the library's
// when it is first used, and a constant's when the length of an array needs it. Null if it has
// errors, or is needed for itself.
Body *finished_body(Crate *crate, Item *item);

// crate.h: what TinyRust's phases know about a program and about the library that it can use.
//
// The phases, in order, each with a folder:
//
//   syntax     tokens to a tree of sugar nodes
//   expand     attributes, and the code that `cfg` removes
//   names      items, their signatures, and what each name in a body refers to
//   types      the type of every expression, with methods and conversions spelled out
//   elaborate  a tree of core nodes: places, moves, borrows, temporaries and scopes
//   borrow     initialisation, moves, mutability and loans, on that tree's control-flow graph
//   lints      operations on constants that are sure to panic
//   lower      one copy of each function for each set of types, with its drops placed
//
// The library (library/*.rs) goes through the same phases, each part when it is first needed.
#pragma once

#include "runtime/base/words.h"
#include "runtime/plugin/frontend.h"
#include "spec/tinyrust/syntax/sugar.h"
#include "spec/tinyrust/types/ty.h"

typedef enum {
  ITEM_MODULE,
  ITEM_FUNCTION,
  ITEM_CLOSURE,
  ITEM_CONST,
  ITEM_STRUCT,
  ITEM_ENUM,
  ITEM_VARIANT,
  ITEM_FIELD,
  ITEM_ALIAS,
  ITEM_TRAIT,
  ITEM_IMPL,
  ITEM_ASSOCIATED_TYPE,
  ITEM_OPAQUE,  // an `impl Trait` in a function's result
  ITEM_TYPE,    // a name for `type`: a primitive type, a generic parameter or `Self`
  ITEM_UNKNOWN, // what a failed import stands for
} ItemKind;

// Rust keeps types and modules apart from functions, constants and variables.
typedef enum { NAMESPACE_TYPES, NAMESPACE_VALUES, NAMESPACE_COUNT } Namespace;

typedef struct Crate Crate;
typedef struct Scope Scope;

// A visibility is the module within which something may be named. Null stands for everywhere.

// What a name means in a scope.
typedef struct {
  Item *item; // or null
  const Item *visible_in;
  bool is_ambiguous; // two globs give it different meanings
  bool is_from_glob;
  struct Import *awaited; // one that is not done, and may yet give it a meaning; or null
} Binding;

// A `use source::*;`.
typedef struct Glob {
  Crate *crate;
  const Scope *source;
  const Item *visible_in;
  struct Glob *next;
  uint32_t stamp; // of the last search that came by, and for whom it searched
  const Item *importers;
} Glob;

// The items of a module or a block, or the generic parameters of an item.
struct Scope {
  Scope *parent;
  Item *owner;  // of generic parameters
  Item *module; // of the user's, if these are its items
  Map names[NAMESPACE_COUNT];
  Map imports[NAMESPACE_COUNT]; // the Binding of each of those that a `use` has brought in
  Map awaited;                  // the names that imports are still to bring in
  Glob *globs;
};

// What an item's attributes say, beyond what is carried out at once.
typedef struct {
  const Node *restriction;     // of its `pub`, or null
  const Ty *discriminant_type; // of an enum with a `repr`, or null
  Span default_mark;
  bool is_test, is_ignored, should_panic;
  const char *ignore_reason, *expected_panic; // or null
} Attributes;

typedef struct {
  Name lint;
  Span covered;
  bool allows;
} LintLevel;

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
  TRAIT_SHORT_LENGTH,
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

// How the fields of a struct or a variant are written.
typedef enum { FORM_NAMED, FORM_TUPLE, FORM_UNIT } Form;

// The library's structs whose values are not just their fields.
typedef enum { NOT_SPECIAL, SPECIAL_STRING, SPECIAL_BOX, SPECIAL_BUFFER } Special;

// What a struct or an enum does with one of its generic parameters. See types/facts.c.
enum {
  IS_COVARIANT = 1 << 0,     // it may stand for a shorter lifetime,
  IS_CONTRAVARIANT = 1 << 1, // or a longer one; with both, for neither
  IS_OWNED = 1 << 2,         // a value of that type is dropped with the whole
  IS_USED_BY_DROP = 1 << 3,  // an `impl Drop` can reach it
};

// Impls of the library's that are not yet parsed, since nothing has used their type.
typedef struct WaitingImpls {
  const Node *deferred;
  Scope *scope;
  struct WaitingImpls *next;
} WaitingImpls;

// A struct or an enum: an algebraic data type.
typedef struct {
  Arena *arena; // for its facts
  Special special;
  Scope *variants;  // of an enum
  bool is_copy;     // if its type arguments are
  Item *destructor; // its `impl Drop`
  WaitingImpls *waiting;
  bool is_half_done; // see Crate
  enum { FACTS_UNKNOWN, FACTS_GROWING, FACTS_KNOWN } facts;
  uint8_t *uses;   // by generic parameter
  bool needs_drop; // whatever its arguments are
  enum { SIZE_UNCHECKED, SIZE_IN_PROGRESS, SIZE_CHECKED } size;
  int64_t *discriminants; // by variant, once they are known
} Adt;

struct Item {
  ItemKind kind;
  Name name;
  Span span; // of its name
  Node *syntax;
  Item *parent;   // the item that it is a member of; of a module or in the library, the module
  Items members;  // fields, variants, or a trait's or impl's items; of a function, its opaque types
  Scope *scope;   // where the names in it are looked up; of a module, its items
  bool is_public; // unless it is the library's own, which a program does not even find
  const Item *visible_in;
  const Attributes *attributes;
  bool is_reachable; // a module that a path from the root leads to, not one in a body
  bool is_used;      // a function or a constant that some body names
  uint32_t index;    // among its parent's members
  Form form;
  Adt *adt;

  // Its signature. See item_signature.
  bool has_signature;
  bool has_errors; // in its bounds
  Tys generics;    // its parent's and then its own, elided lifetimes included
  Tys predicates;  // the traits that its generics must have
  OutlivesList outlives;
  Tys parameters;  // of a function, or of a struct or variant that is called like one
  const Ty *type;  // a function's result; an impl's Self; the type of, or named by, anything else
  const Ty *trait; // the one that an impl is of, or a trait itself, as a TY_TRAIT

  Item *derived_for, *derived_trait; // of an impl that `derive` asks for
  Name subject;   // of an impl: its struct's or enum's, if that is known without the signature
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
  bool is_owned_late; // a parameter that has an E_OWN
  const Ty *type;
  const Ty *written_type; // with the lifetimes that its annotation names, if it has one
  Span written_span;
  struct Local *in_guard; // while a guard is elaborated: a reference to what this will be
  bool is_loop_counter;   // it stands for the range of a `for`
  bool is_for_guard;      // it is that reference
  VEC(Span) shadows;      // the stretches of text in which its name means a later variable

  // While names are being resolved.
  const Body *body;
  const Scope *scope;
  struct Local *shadowed;
  uint32_t scope_start; // an offset in the source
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

// A struct or an enum with its arguments, as written somewhere: they must meet its bounds.
typedef struct {
  const Ty *type;
  Span span;
  const Item *context;
} WrittenAdt;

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
  const Type *value_type;
  const Byte *value_bytes; // of the pointers in them, only those to text still lead anywhere
};

struct Crate {
  Compilation *compilation;
  Arena *arena;
  Diagnostics *diagnostics;
  Diagnostics lints;      // errors that rustc reports only when there are no others
  uint32_t denied_count;  // of the others, those that come of a lint, and do not count for that
  bool is_script;         // see script/script.h
  bool has_private_types; // that some module cannot name
  bool has_empty_enum;    // of the user's

  Map attributes; // by node; see expand/expand.h
  VEC(LintLevel) levels;

  Scope *library, *root;
  Map members;          // a name to the Items of that name in all traits and inherent impls
  uint64_t tuple_impls; // bit n: those for tuples of n elements exist
  Items bodies;         // the user's functions and constants, nested ones too, in source order
  Items items;          // the user's structs, enums, aliases and impls, likewise
  Items tests;          // the functions with `#[test]`, likewise
  Items statics;        // the evaluated ones, each after those that its value needs
  Item *main;
  VEC(WrittenAdt) written_adts;
  Map core_types, core_names; // see lower/types.c

  // While names are being resolved and constants evaluated.
  struct InScope *variables;
  Map importable;  // the names that a glob could find; most others are variables
  Items half_done; // the structs and enums that an alias has named, whose fields wait for it
  uint32_t glob_searches;
  bool is_in_alias;          // whose type is being worked out
  bool uses_failed_constant; // the constant that is being evaluated does
};

static inline Name crate_name(Crate *crate, const char *text) {
  return names_intern(&crate->compilation->names, str_of(text));
}

static inline bool item_is_library(const Item *item) {
  return !span_is_visible(item->span);
}

static inline bool item_is_constructor(const Item *item) {
  return item->kind == ITEM_STRUCT || item->kind == ITEM_VARIANT;
}

// Null unless the type is a struct or an enum.
static inline Adt *adt_of(const Ty *type) {
  return type->kind == TY_ADT ? type->item->adt : NULL;
}

static inline bool ty_is_enum(const Ty *type) {
  return type->kind == TY_ADT && type->item->kind == ITEM_ENUM;
}

static inline bool ty_is_special(const Ty *type, Special special) {
  return adt_of(type) && adt_of(type)->special == special;
}

static inline bool ty_has_destructor(const Ty *type) {
  return adt_of(type) && adt_of(type)->destructor;
}

// Whether it can be evaluated while the program is compiled.
static inline bool item_is_const(const Item *item) {
  return item->kind == ITEM_CONST || item_is_constructor(item) || (item->syntax->flags & IS_CONST);
}

static inline bool item_is_static(const Item *item) {
  return item->kind == ITEM_CONST && (item->syntax->flags & IS_STATIC);
}

// The static that a checked expression is the name of, or null.
static inline const Item *named_static(const Node *node) {
  const Item *item = node->kind == S_ITEM ? ((const Instance *)node->note)->item : NULL;
  return item && item_is_static(item) ? item : NULL;
}

// Of an item that has its signature.
static inline bool item_is_method(const Item *item) {
  if (item->kind != ITEM_FUNCTION || !item->syntax->child[FN_PARAMETERS]->count) return false;
  const Node *pattern = item->syntax->child[FN_PARAMETERS]->child[0]->child[0];
  return pattern->kind == S_BINDING && item->parent && name_is(pattern->as.name, "self");
}

// From the crate's root, which is left out: `tests::it_works`.
const char *item_path(Arena *arena, const Item *item);

// The struct or enum, with `uses`, `needs_drop` and the outlives that its fields imply filled in.
const Adt *adt_facts(Item *item);

// The values of an enum's variants.
const int64_t *adt_discriminants(Crate *crate, Item *item);

// A captured place as it is written, such as `pair.0` or `*r`.
const char *capture_text(Arena *arena, const Node *place);

// The variable that a captured place starts from.
const Local *capture_root(const Capture *capture, bool *is_behind_reference);

Local *body_add_local(Arena *arena, Body *body, Name name, Span span);

// Takes a body through the phases before lowering, as far as that is still to do: the library's
// when it is first used, and a constant's when the length of an array needs it. Null if it has
// errors, or is needed for itself.
Body *finished_body(Crate *crate, Item *item);

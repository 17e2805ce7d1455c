// ty.h: Rust's types, as the front end sees them. Lowering reduces them to the runtime's Type.
//
// Lifetimes are arguments like any other. Type inference ignores them, and the borrow checker puts
// regions of its own in their place. A Ty never changes, except that a variable gets bound.
#pragma once

#include "runtime/ast/node.h"

typedef struct Item Item;
typedef struct Ty Ty;

typedef enum {
  TY_SCALAR,
  TY_NEVER,
  TY_STR,
  TY_REFERENCE, // lifetime, referent
  TY_TUPLE,     // element...; () is the empty one
  TY_ARRAY,     // element, length
  TY_SLICE,     // element
  TY_LENGTH,    // no type but the number `index`
  TY_SIGNATURE, // parameter..., result: the type `fn(..)`, and what a callable type takes and gives
  TY_FUNCTION,  // the function `item` and no other, with generic argument...
  TY_CLOSURE,   // `item`, with its function's generic argument..., signature, tuple of captures
  TY_OPAQUE,    // `item`, with its function's generic argument...
  TY_ADT,       // the struct or enum `item`, with generic argument...; or a variant, as a place
  TY_TRAIT,     // no type but a claim: the first argument has the trait `item`, with the others
  TY_ASSOCIATED, // the associated type `item`, for the arguments of its trait
  TY_PARAMETER,  // generic parameter number `index`: a type or a lifetime
  TY_REGION,     // region number `index`
  TY_BOUND,      // lifetime number `index` of the nearest signature, which each call chooses anew
  TY_VARIABLE,   // still to be inferred
  TY_HOLE,       // `_` as written: each use makes it a new variable
  TY_ERROR,      // has been reported, and so fits everything
} TyKind;

enum { REGION_STATIC = 0 };
#define REGION_ERASED UINT32_MAX

// What a type contains, so that passes can skip those that do not concern them.
enum {
  HAS_LIFETIME = 1 << 0,
  HAS_PARAMETER = 1 << 1,
  HAS_VARIABLE = 1 << 2,
  HAS_ASSOCIATED = 1 << 3,
  HAS_HOLE = 1 << 4,
  HAS_ERROR = 1 << 5,
  HAS_BOUND = 1 << 6, // outside its signature
  HAS_OPAQUE = 1 << 7,
};

struct Ty {
  TyKind kind;
  uint8_t contains;
  bool is_mutable; // of a reference
  bool is_copy;    // of a parameter or an opaque type: its bounds say so
  TypeKind scalar;
  // The scalar types that it may be: one for a scalar; for `{integer}`, `{float}` and the library's
  // `T: Integer`, several; otherwise none.
  KindSet family;
  uint32_t index;
  uint32_t depth;  // of its nesting
  uint32_t weight; // the number of nodes in it, written out
  uint32_t count;
  const Ty *const *arguments;
  Item *item;
  Name name;       // of a parameter
  const Ty *bound; // what a variable has turned out to be
};

typedef VEC(const Ty *) Tys;

extern const Ty TY_UNIT_VALUE, TY_NEVER_VALUE, TY_STR_VALUE, TY_HOLE_VALUE, TY_ERROR_VALUE;
extern const Ty TY_STATIC_VALUE, TY_ERASED_VALUE, TY_IRRELEVANT_VALUE;
#define UNIT_TY (&TY_UNIT_VALUE)
#define NEVER_TY (&TY_NEVER_VALUE)
#define STR_TY (&TY_STR_VALUE)
#define HOLE_TY (&TY_HOLE_VALUE)
#define ERROR_TY (&TY_ERROR_VALUE)
#define STATIC_REGION (&TY_STATIC_VALUE)
#define ERASED_REGION (&TY_ERASED_VALUE)
#define IRRELEVANT_REGION (&TY_IRRELEVANT_VALUE) // an argument that the type does not depend on

const Ty *ty_scalar(TypeKind kind);
const Ty *ty_reference(Arena *arena, const Ty *lifetime, const Ty *referent, bool is_mutable);
const Ty *ty_region(Arena *arena, uint32_t index);
const Ty *ty_bound(Arena *arena, uint32_t index);
const Ty *ty_length(Arena *arena, uint32_t count);
const Ty *ty_array(Arena *arena, const Ty *element, const Ty *length);
const Ty *ty_slice(Arena *arena, const Ty *element);
const Ty *ty_variable(Arena *arena, KindSet family);

// Copies the arguments.
const Ty *ty_apply(Arena *arena, TyKind kind, Item *item, const Ty *const *arguments,
                   uint32_t count);

static inline const Ty *ty_of(const Node *node) {
  return node->source_type;
}

static inline const Ty *ty_referent(const Ty *reference) {
  return reference->arguments[1];
}

// Of a signature.
static inline const Ty *ty_result(const Ty *signature) {
  return signature->arguments[signature->count - 1];
}

// Looks through bound variables, at the top only.
static inline const Ty *ty_head(const Ty *ty) {
  while (ty->bound) ty = ty->bound;
  return ty;
}

static inline bool ty_is_lifetime(const Ty *ty) {
  return ty->kind == TY_REGION || ty->kind == TY_BOUND ||
         (!ty->count && (ty->contains & HAS_LIFETIME));
}

// Of a closure: a tuple, or a variable until its body has been looked at.
static inline const Ty *ty_captures(const Ty *closure) {
  return ty_head(closure->arguments[closure->count - 1]);
}

static inline bool ty_is_callable_itself(const Ty *ty) {
  return ty->kind == TY_SIGNATURE || ty->kind == TY_FUNCTION || ty->kind == TY_CLOSURE;
}

static inline bool ty_is_unsized(const Ty *ty) {
  return ty->kind == TY_STR || ty->kind == TY_SLICE;
}

static inline bool ty_has_elements(const Ty *ty) {
  return ty->kind == TY_ARRAY || ty->kind == TY_SLICE;
}

static inline bool ty_is_unit(const Ty *ty) {
  return ty->kind == TY_TUPLE && !ty->count;
}

// Whether nothing at all is known about it yet.
static inline bool ty_is_unknown(const Ty *ty) {
  return ty->kind == TY_VARIABLE && !ty->family;
}

// Whether it is sure to be one of these scalar types.
static inline bool ty_is_among(const Ty *ty, KindSet kinds) {
  return ty->family && !(ty->family & ~kinds);
}

// `T` for `&T`; anything else as it is.
static inline const Ty *ty_peel_shared(const Ty *ty) {
  return ty->kind == TY_REFERENCE && !ty->is_mutable ? ty_head(ty_referent(ty)) : ty;
}

// Rebuilds the parts that contain any of `wanted`, passing each, innermost first, to `replace`.
typedef const Ty *TyReplacer(const Ty *part, void *context);
const Ty *ty_map_parts(Arena *arena, const Ty *ty, unsigned wanted, TyReplacer *replace,
                       void *context); // for ty_map

static inline const Ty *ty_map(Arena *arena, const Ty *ty, unsigned wanted, TyReplacer *replace,
                               void *context) {
  ty = ty_head(ty);
  if (!(ty->contains & wanted)) return ty;
  return replace(ty->count ? ty_map_parts(arena, ty, wanted, replace, context) : ty, context);
}

// Replaces bound variables throughout.
const Ty *ty_resolve(Arena *arena, const Ty *ty);

const Ty *ty_substitute(Arena *arena, const Ty *ty, const Ty *const *arguments);

// The signature with what `choose` gives in place of each of its own lifetimes.
const Ty *ty_open(Arena *arena, const Ty *signature, TyReplacer *choose, void *context);
const Ty *ty_erase_bound(Arena *arena, const Ty *ty);

// The type of a function as a value. Its arguments are those of the generics that a call cannot
// choose.
const Ty *ty_function(Arena *arena, Item *function, const Ty *const *arguments);

// Of a type that is callable itself.
const Ty *ty_signature(Arena *arena, const Ty *ty);

bool ty_mentions(const Ty *ty, const Ty *part);

// A pattern names the elements of an array or a slice as fields. Those before its `..` have their
// index. The others pack two numbers: for the `..` itself, how many come before and after it; for
// one after it, the least length that the pattern matches and its distance from the end.
enum { FIELD_BITS = 14, FIELD_REST = 1 << 29, FIELD_FROM_END = 1 << 30 };

static inline uint32_t field_pack(uint32_t kind, uint32_t high, uint32_t low) {
  return kind | high << FIELD_BITS | low;
}

static inline uint32_t field_low(uint32_t field) {
  return field & ((1 << FIELD_BITS) - 1);
}

static inline uint32_t field_high(uint32_t field) {
  return field_low(field >> FIELD_BITS);
}

// The type of a field, a variant, an element or a capture.
const Ty *ty_field(Arena *arena, const Ty *ty, uint32_t index);

// Whether any lifetime in it is not erased.
bool ty_names_lifetime(const Ty *ty);

bool ty_is_copy(const Ty *ty);

// Whether dropping a value might have to do something.
bool ty_needs_drop(const Ty *ty);

// As Rust writes it, without lifetimes. Of a TY_TRAIT, the trait without the type that has it.
const char *ty_text(Arena *arena, const Ty *ty);

// sugar.h: the node kinds that TinyRust adds to the core ones, and their children.
//
// The parser builds the S_ kinds. Name resolution and type checking annotate and rewrite them in
// place, and elaboration turns each body into core kinds and the few E_ kinds. A `?` marks a child
// that may be null, and `...` any number of them.
#pragma once

#include "runtime/ast/sugar.h"

enum {
  S_LIFETIME = FIRST_OWN_KIND, // as.name; a label too
  S_PATH,                      // segment...
  S_SEGMENT,                   // as.name; generic argument...; note: the Item, once it is resolved

  S_ATTRIBUTE,   // each token between its brackets: an S_STRING, or else an S_NAME
  S_RESTRICTION, // segment...: what stands in `pub(..)`

  // Items. Their note is the Item.
  S_FN,        // name, generics, parameters, result?, where?, body?
  S_CONST,     // name, type, value; a static too
  S_USE,       // use tree
  S_MOD,       // name, items
  S_STRUCT,    // name, generics, where?, derived traits, members
  S_ENUM,      // the same, with variants
  S_IMPL,      // null, generics, where?, trait?, type, items
  S_TRAIT,     // name, generics, supertraits, items
  S_FAMILY,    // name, types: a trait that a fixed set of scalar types has
  S_ALIAS,     // name, type?, generics; an associated type too
  S_VARIANT,   // name, discriminant?, members
  S_USE_TREE,  // path, then a new name, a list of trees, `_` for `*`, or null
  S_BOUNDED,   // a lifetime or a type, bounds
  S_PARAMETER, // pattern, type
  S_MEMBER,    // name, and a type, a value or a pattern; as.field once it is checked
  S_DEFERRED,  // as.text: a library item or body, not yet parsed
  S_INTRINSIC, // as.name: in place of a body, an operation that lowering knows

  // Types, patterns and expressions have these in common, and paths.
  S_TUPLE,     // element...
  S_WILDCARD,  // `_`
  S_REFERENCE, // the type or pattern after `&`, and for a type its lifetime?
  S_ARRAY,     // element...
  S_REPEAT,    // `[a; n]`: the element's type or value, length; note: the length's Ty
  S_SLICE,     // the type `[T]`
  S_REST,      // the pattern `..`
  S_NEVER,     // the type `!`
  S_SIGNATURE, // the lifetimes of `for<>`?, types, result?: `fn(..)`, or the argument of `Fn(..)`
  S_IMPL_TYPE, // bound...

  // Patterns also have S_PATH, S_CALL, S_STRUCT_LITERAL and S_RANGE, as expressions do. Type
  // checking turns those that take a value apart into S_PARTS.
  S_BINDING,      // as.name; the pattern after `@`, if any; note: the Local
  S_VALUE,        // a literal or a constant
  S_ALTERNATIVES, // pattern...
  S_PARTS,        // part...; note: the struct or variant, if any; as.field: a slice's least length
  S_PART,         // as.field; pattern or value

  S_LET,       // pattern, type?, value?, else?
  S_STATEMENT, // expression; the last of a block, without a semicolon, is the block's value

  S_INTEGER,        // as.scalar
  S_FLOAT,          // as.text
  S_CONSTANT,       // as.scalar: a bool or a char
  S_STRING,         // as.text; note: where each byte came from, if it could be a format
  S_STRUCT_LITERAL, // path, members, base?
  S_MACRO,          // as.name; argument...
  S_CALL,           // callee, arguments
  S_METHOD_CALL,    // receiver, segment, arguments
  S_FIELD,          // value, name; as.field once it is checked
  S_INDEX,    // array, index; note: the Instance that lends the element, unless that is built in
  S_CLOSURE,  // as S_FN, with its head for a name; its first parameter is itself; note: the Item
  S_UNARY,    // as.op; operand
  S_BINARY,   // as.op; left, right, the operator's name
  S_UPDATE,   // the same, for `+=` and its like
  S_AND,      // left, right
  S_OR,       // left, right
  S_DEREF,    // operand
  S_BORROW,   // operand
  S_CAST,     // operand, type
  S_RANGE,    // start?, end?
  S_ASSIGN,   // target, value
  S_TEST,     // pattern, value: a `let` in a condition
  S_ARM,      // pattern, guard?, value
  S_BLOCK,    // statement or item...; note: the Scope of its items, if it has any
  S_IF,       // condition, block, else?
  S_MATCH,    // value, arms
  S_LOOP,     // body. This and the next three: as.name is the label, note the Breakable
  S_WHILE,    // condition, body
  S_FOR,      // pattern, iterable, body
  S_LABELLED, // block
  S_BREAK,    // value?, label?; note: the Breakable
  S_CONTINUE, // null, label?; the same
  S_RETURN,   // value?
  S_SCRIPT_VALUE, // the last statement of a script

  // Made from the kinds above by macro expansion, resolution and type checking.
  S_LOCAL,     // note: the Local
  S_WITH,      // pattern, value, body: a `let` whose temporaries last through the body
  S_FORMAT,    // a borrow of each argument...; note: the Template
  S_INVOKE,    // argument...; note: the Instance of the function
  S_APPLY,     // a call of a value: callee, argument...
  S_FUNCTION,  // a function as a value. Its type says which.
  S_REIFY,     // a function or a closure, as a `fn(..)` pointer
  S_CONSTRUCT, // part..., and any base; note: the struct or the variant
  S_ITEM,      // note: the Instance of a constant
  S_DIVERGE,   // an expression of type `!`, standing for a value of another type

  // Elaborated bodies also keep S_FLOAT, S_REPEAT and the kinds from S_FORMAT to S_ITEM. There the
  // note of a NODE_VARIABLE or NODE_LET is its Local, a NODE_DEREF's child may be a place, and a
  // NODE_ASSIGN works as in Rust: it evaluates the value first, and drops what the place held. A
  // closure is the NODE_AGGREGATE of its captures, and an enum that of one variant, its as.field. A
  // NODE_FIELD may also be a variant, the value in a Box, or elements in a pattern (types/ty.h).
  // The note of a NODE_BLOCK is the S_MATCH that it was made from, if any.
  E_TEMPORARY, // a place: value; note: the Local that is set to it
  E_PROMOTED,  // a place that lives for ever: constant value
  E_UPDATE,    // as.op; place, value
  E_MENTION,   // place: `let _ = x`, which does not read it
  E_DISPOSE,   // a variable: drops it before its time, if it is set
  E_OWN,       // note: a parameter, which is dropped as if it were declared here
  E_TAG,       // place: the number of an enum's variant, or the length of a slice
};

// The children of an S_FN or an S_CLOSURE.
enum { FN_NAME, FN_GENERICS, FN_PARAMETERS, FN_RESULT, FN_WHERE, FN_BODY };

// Those of an S_STRUCT or an S_ENUM, and of an S_IMPL.
enum { ITEM_GENERICS = 1, ITEM_WHERE, ADT_DERIVES };
enum { IMPL_TRAIT = ITEM_WHERE + 1, IMPL_TYPE };

// Flags. Those that share a value never apply to the same kind.
enum {
  IS_MUTABLE = 1 << 0,
  IS_MOVE = 1 << 0,       // a closure
  IS_TUPLE_LIKE = 1 << 0, // a list of members, or of patterns with a comma at its end
  IS_UNIT_LIKE = 1 << 1,  // the same
  HAS_REST = 1 << 3,      // members, or a slice's pattern, with `..`
  IS_REFERENCE = 1 << 1,  // a binding: `ref x`
  IS_INCLUSIVE = 1 << 1,  // a range
  IS_TWO_PHASE = 1 << 1,  // a mutable borrow that counts only from the call that it is made for
  IS_TOO_LARGE = 1 << 1,  // an integer that 64 bits cannot hold
  IS_STATIC = 1 << 1,     // an S_CONST that is a place, and not a value
  IS_INNER = 1 << 1,      // an attribute with `#!`
  IS_GLOBAL = 1 << 1,     // a first segment that follows `::`
  IS_DEFAULT = 1 << 1,    // a variant
  IS_PUBLIC = 1 << 2,     // an item
  IS_IMPLICIT = 1 << 2, // a borrow, dereference, pattern or path that the programmer did not write
  IS_CONST = 1 << 3,    // a function
  IS_NEGATED = 1 << 3,  // a number that stands after an odd number of `-`
  HAS_SEMICOLON = 1 << 3,
  IS_INITIAL = 1 << 3,      // an assignment that is part of a `let`
  IS_NAMED = 1 << 3,        // the type of a parameter in `fn(name: Type)`
  IS_BLAMED_WHOLE = 1 << 3, // an elaborated `match`, to which messages point and not to its arms
  IS_REPEATED = 1 << 3,     // a pattern's look at a place that an earlier arm has looked at
  IS_PATTERN_TEST = 1 << 3, // a comparison, or a `true`, that a pattern has become
  IS_OVERLOADED = 1 << 2,   // an operator on a reference to a scalar, which to Rust is a call
  IS_WHOLE = 1 << 1,        // a mention of a place that must have all its parts
  IS_ENDLESS = 1 << 1,      // a call whose type has no values, so that it cannot return
  IS_DISCARD = 1 << 3,      // a mention that only fills a temporary, with a value that no one takes
  IS_PARENTHESISED = 1 << 4,
  IS_CAPTURE = 1 << 5, // a use of a place in the making of a closure
  IS_UNIQUE = 1 << 6,  // such a mutable borrow, of a `&mut` reference that need not be `mut`
  IS_FAKE = 1 << 7,    // a borrow, a mention or a test that only the borrow checker sees
};

static inline bool is_item(const Node *node) {
  return node->kind >= S_FN && node->kind <= S_ALIAS;
}

static inline bool is_attribute(const Node *node) {
  return node->kind == S_ATTRIBUTE || node->kind == S_RESTRICTION;
}

// A pattern that is just a name, and takes the value.
static inline bool is_plain_binding(const Node *pattern) {
  return pattern->kind == S_BINDING && !pattern->count && !(pattern->flags & IS_REFERENCE);
}

// `..` or `name @ ..`
static inline bool is_rest(const Node *pattern) {
  return (pattern->kind == S_BINDING && pattern->count ? pattern->child[0] : pattern)->kind ==
         S_REST;
}

static inline bool is_elaborated_place(const Node *node) {
  return node->kind == E_TEMPORARY || node->kind == E_PROMOTED ||
         (node->kind < CORE_KIND_COUNT && NODES[node->kind].is_place);
}

static inline bool is_endless_call(const Node *elaborated) {
  return (elaborated->kind == S_INVOKE || elaborated->kind == S_APPLY) &&
         (elaborated->flags & IS_ENDLESS);
}

// The expression that gives a block its value, or null.
static inline Node *block_tail(const Node *block) {
  const Node *last = node_last(block);
  return last && last->kind == S_STATEMENT && !(last->flags & HAS_SEMICOLON) ? last->child[0]
                                                                             : NULL;
}

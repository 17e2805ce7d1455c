// node.h: the one kind of tree node, from the parser's actions to the back ends.
//
// nodes.def lists the core kinds. A front end numbers its own "sugar" kinds from CORE_KIND_COUNT,
// and lowers them all to core kinds before a back end sees the tree. Nodes live in an arena.
#pragma once

#include "runtime/ast/primitives.h"
#include "runtime/ast/scalar.h"
#include "runtime/syntax/source.h"

typedef enum {
#define NODE(kind, name, is, children, payload, effects) NODE_##kind,
#include "runtime/ast/nodes.def"
#undef NODE
  CORE_KIND_COUNT
} CoreKind;

// Which member of a node's `as` is in use.
typedef enum {
  PAYLOAD_NONE,
  PAYLOAD_SCALAR,
  PAYLOAD_TEXT,
  PAYLOAD_FUNCTION,
  PAYLOAD_MUTABLE,
  PAYLOAD_OPERATOR,
  PAYLOAD_BUILTIN,
  PAYLOAD_VARIABLE,
  PAYLOAD_FIELD,
  PAYLOAD_LABEL,
} Payload;

// What evaluating a node, its children included, might do. A translator asks this to learn whether
// an earlier operand must be saved first.
enum { EFFECT_NONE = 0, EFFECT_ASSIGNS = 1, EFFECT_CALLS = 2, EFFECT_LEAVES = 4 };

typedef struct {
  const char *name;
  const char *children;
  Payload payload;
  bool is_place;
  uint8_t effects;
} NodeInfo;

extern const NodeInfo NODES[CORE_KIND_COUNT];

typedef struct Function Function;
typedef struct Variable Variable;
typedef struct Node Node;

struct Node {
  uint16_t kind;
  uint8_t effects;
  uint8_t flags; // for the front end
  uint32_t count;
  Node **child; // in sugar, some may be null
  Span span;
  union {
    const Type *type;
    const void *source_type; // before lowering: a type of the front end's own
  };
  union {
    Scalar scalar;
    Str text;
    Function *function;
    struct {
      bool is_mutable;
      bool is_two_phase; // until the call that it is made for, the place may still be read
    };
    Operator op;
    Builtin builtin;
    Variable *variable;
    uint32_t field;
    uint32_t label; // below its function's label_count
    Name name;      // in sugar only
  } as;
  void *note; // for the front end
};

typedef VEC(Node *) Nodes;

// Visits each child as `each`. Null ones are skipped.
#define EACH_CHILD(each, node)                                                                     \
  for (Node **each##_slot = (node)->child, *each; /* NOLINT(bugprone-macro-parentheses) */         \
       each##_slot < (node)->child + (node)->count; each##_slot++)                                 \
    if (((each) = *each##_slot))

Node *node_new(Arena *arena, unsigned kind, Span span, Node *const *children, uint32_t count);

// A node with the children listed.
#define NODE_OF(arena, kind, span, ...)                                                            \
  node_new(arena, kind, span, (Node *[]){__VA_ARGS__}, COUNT_OF(((Node *[]){__VA_ARGS__})))

static inline Node *node_leaf(Arena *arena, unsigned kind, Span span) {
  return node_new(arena, kind, span, NULL, 0);
}

// Adds a child to a node that began as a leaf. Returns the parent.
Node *node_append(Arena *arena, Node *parent, Node *child);

static inline Node *node_last(const Node *node) {
  return node->count ? node->child[node->count - 1] : NULL;
}

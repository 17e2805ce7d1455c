#include "runtime/ast/node.h"

enum { IS_VALUE, IS_PLACE };

const NodeInfo NODES[CORE_KIND_COUNT] = {
#define NODE(kind, name, is, children, payload, effects)                                           \
  {name, children, PAYLOAD_##payload, IS_##is, EFFECT_##effects},
#include "runtime/ast/nodes.def"
#undef NODE
};

Node *node_new(Arena *arena, unsigned kind, Span span, Node *const *children, uint32_t count) {
  Node *node = arena_alloc(arena, sizeof(Node) + count * sizeof(Node *));
  Node **child = (Node **)(node + 1);
  uint8_t effects = kind < CORE_KIND_COUNT ? NODES[kind].effects : EFFECT_NONE;
  for (uint32_t i = 0; i < count; i++)
    if ((child[i] = children[i])) effects |= child[i]->effects;
  node->kind = (uint16_t)kind;
  node->effects = effects;
  node->count = count;
  node->child = child;
  node->span = span;
  return node;
}

Node *node_append(Arena *arena, Node *parent, Node *child) {
  // The capacity is not stored: it is the count, rounded up to a power of two.
  uint32_t count = parent->count;
  if ((count & (count - 1)) == 0) {
    Node **larger = NEW_ARRAY(arena, Node *, count ? count * 2 : 1);
    if (count) memcpy(larger, parent->child, count * sizeof(Node *));
    parent->child = larger;
  }
  parent->child[parent->count++] = child;
  if (child) parent->effects |= child->effects;
  return parent;
}

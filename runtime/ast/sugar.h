// sugar.h: constructors for the actions of any parser.y. A node that they make spans the whole
// rule.
#pragma once

#include "runtime/ast/node.h"
#include "runtime/syntax/parser.h"

// The sugar kinds that every language needs. A language numbers its own from FIRST_OWN_KIND.
enum {
  S_LIST = CORE_KIND_COUNT, // element...
  S_ERROR,                  // stands for something that has been reported
  S_NAME,                   // as.name
  FIRST_OWN_KIND
};

#define SUGAR(p, kind, ...) NODE_OF((p)->arena, kind, (p)->span, __VA_ARGS__)

static inline Node *leaf(Parser *p, unsigned kind) {
  return node_leaf(p->arena, kind, p->span);
}

static inline Node *name_leaf(Parser *p, Token name) {
  Node *node = leaf(p, S_NAME);
  node->as.name = parser_name(p, name);
  return node;
}

// `symbol` is spelled as in operators.def.
static inline Node *infix(Parser *p, unsigned kind, Node *left, Token symbol, Node *right) {
  Node *node = SUGAR(p, kind, left, right);
  node->as.op = binary_operator(source_text(p->source, symbol.span));
  return node;
}

// Empty if `first` is null.
static inline Node *list(Parser *p, Node *first) {
  return first ? SUGAR(p, S_LIST, first) : leaf(p, S_LIST);
}

static inline Node *append(Parser *p, Node *list, Node *element) {
  list->span = p->span;
  return node_append(p->arena, list, element);
}

static inline Node *relabel(Parser *p, Node *node, unsigned kind) {
  node->kind = (uint16_t)kind;
  node->span = p->span;
  return node;
}

static inline Node *flagged(Node *node, unsigned flags) {
  node->flags |= (uint8_t)flags;
  return node;
}

// Reports what is wrong with the rule's text.
static inline Node *malformed(Parser *p, const char *code, const char *message) {
  report(p->diagnostics, LEVEL_ERROR, code, p->span, message);
  return leaf(p, S_ERROR);
}

// Turns a node into one of that kind, whose child is what the node was. For type checkers, which
// insert conversions.
static inline void node_wrap(Arena *arena, Node *node, unsigned kind, const void *source_type) {
  Node *inner = arena_copy(arena, node, sizeof *node);
  *node = (Node){.kind = (uint16_t)kind, .span = inner->span, .source_type = source_type};
  node_append(arena, node, inner);
}

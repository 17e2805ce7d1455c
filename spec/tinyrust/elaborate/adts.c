// adts.c: makes a struct or a variant. Its fields are evaluated as they are written, and stored as
// they are declared.

#include "spec/tinyrust/elaborate/elaborator.h"

static bool is_in_order(const Node *syntax) {
  for (uint32_t i = 0; i < syntax->count; i++)
    if (syntax->child[i]->kind != S_PART || syntax->child[i]->as.field != i) return false;
  return true;
}

Node *elaborate_construction(Elaborator *e, const Node *syntax, Nodes *extended) {
  const Item *owner = syntax->note;
  const Ty *type = final_type(e, syntax);
  Span span = syntax->span;
  Node **fields = NEW_ARRAY(e->arena, Node *, owner->members.count);
  Nodes steps = {0};
  bool must_wait = !is_in_order(syntax);
  EACH_CHILD (part, syntax) {
    if (part->kind == S_PART) {
      Node *value = elaborate_value(e, part->child[0], extended);
      if (must_wait && value->kind != NODE_CONSTANT)
        value = make_use(e, value->span, make_variable(e, value->span, hold(e, &steps, value)));
      fields[part->as.field] = value;
      continue;
    }
    Node *base = settle(e, elaborate_place(e, part, 0), &steps);
    VEC_EACH (i, owner->members) {
      if (!fields[i]) fields[i] = make_use(e, span, make_field(e, span, base, i));
    }
  }
  Node *node = typed(node_new(e->arena, NODE_AGGREGATE, span, fields, owner->members.count), type);
  if (owner->kind == ITEM_VARIANT) {
    node = MAKE(e, NODE_AGGREGATE, span, type, typed(node, ty_field(e->arena, type, owner->index)));
    node->as.field = owner->index;
  }
  if (!steps.count) return node;
  VEC_PUSH(e->arena, steps, node);
  return make_block(e, span, type, &steps);
}

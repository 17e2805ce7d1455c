#include "runtime/ast/steps.h"

static bool declares(const Node *block) {
  EACH_CHILD (child, block) {
    if (child->kind == NODE_LET) return true;
  }
  return false;
}

// A block without variables of its own is just its statements.
void add_step(Builder *b, Nodes *steps, Node *step) {
  if (step->kind == NODE_BLOCK && step->count && step->type == node_last(step)->type &&
      !declares(step)) {
    EACH_CHILD (child, step) VEC_PUSH(b->program->arena, *steps, child);
  } else {
    VEC_PUSH(b->program->arena, *steps, step);
  }
}

Node *after_steps(Builder *b, Nodes *steps, Node *value) {
  if (!steps->count) return value;
  add_step(b, steps, value);
  return build_block(b, value->type, steps->items, steps->count);
}

Node *as_statement(Builder *b, Nodes *steps) {
  TypeKind last = steps->count ? VEC_LAST(*steps)->type->kind : TYPE_UNIT;
  if (last != TYPE_UNIT && last != TYPE_NEVER) add_step(b, steps, build_unit(b));
  return build_block(b, type_basic(b->program->types, TYPE_UNIT), steps->items, steps->count);
}

Node *set_aside(Builder *b, Nodes *steps, Node *value) {
  Variable *temporary = build_temporary(b, value->type);
  add_step(b, steps, build_let(b, temporary, value));
  return build_variable(b, temporary);
}

Node *set_aside_room(Builder *b, Nodes *steps, const Type *type) {
  Variable *temporary = build_temporary(b, type);
  add_step(b, steps, build_let(b, temporary, NULL));
  return build_variable(b, temporary);
}

Node *fix_value(Builder *b, Nodes *steps, Node *value) {
  return build_copy(b, set_aside(b, steps, value));
}

bool is_simple_place(const Node *place, bool is_fixed) {
  while (place->kind == NODE_FIELD) place = place->child[0];
  if (place->kind == NODE_VARIABLE) return true;
  return !is_fixed && place->kind == NODE_DEREF && place->child[0]->kind == NODE_COPY &&
         is_simple_place(place->child[0]->child[0], false);
}

Node *fix_place(Builder *b, Nodes *steps, Node *place) {
  if (is_simple_place(place, true)) return place;
  return build_deref(b, fix_value(b, steps, build_borrow(b, place, true)));
}

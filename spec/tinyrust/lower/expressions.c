// expressions.c: copies elaborated expressions, for one set of types, into core nodes.

#include <stdlib.h>

#include "spec/tinyrust/lower/lower.h"
#include "spec/tinyrust/lower/lowerer.h"

Node *take(Lowerer *l, Node *place) {
  return place->type->owns_heap ? build_move(&l->b, place) : build_copy(&l->b, place);
}

// ---- Places

static Node *variable_of(Lowerer *l, const Node *node) {
  return build_variable(&l->b, l->variables[((const Local *)node->note)->index]);
}

static Node *lower_deref(Lowerer *l, const Node *node, Nodes *steps) {
  const Node *reference = node->child[0];
  bool is_unsized = ty_is_unsized(concrete(l, ty_of(node)));
  if (is_elaborated_place(reference)) {
    Node *place = lower_place(l, reference, steps);
    return is_unsized ? place : build_deref(&l->b, build_copy(&l->b, place));
  }
  Node *value = lower_value(l, reference);
  return is_unsized ? set_aside(&l->b, steps, value) : build_deref(&l->b, value);
}

Node *lower_place(Lowerer *l, const Node *node, Nodes *steps) {
  guard_check_stack(l->arena->guard);
  if (node->kind == NODE_VARIABLE) return variable_of(l, node);
  if (node->kind == NODE_DEREF) return lower_deref(l, node, steps);
  if (node->kind == NODE_FIELD)
    return part_of(l, lower_place(l, node->child[0], steps), concrete(l, ty_of(node->child[0])),
                   node->as.field, steps);
  if (node->kind == NODE_INDEX) return lower_index(l, node, steps);
  if (node->kind == E_PROMOTED && named_static(node->child[0]))
    return static_place(l, node->child[0]);
  // A promoted constant is stored anew each time, so that it can panic where it stands.
  Node *value = lower_value(l, node->child[0]);
  Node *place = node->kind == E_TEMPORARY
                    ? variable_of(l, node)
                    : build_variable(&l->b, program_add_global(l->all->program, NULL, node->span,
                                                               value->type));
  add_step(&l->b, steps, build_assign(&l->b, place, value));
  note_state(l, node, true, steps);
  return place;
}

Node *lower_borrow(Lowerer *l, Node *place, const Ty *type, bool is_mutable) {
  return ty_is_unsized(type) ? build_copy(&l->b, place) : build_borrow(&l->b, place, is_mutable);
}

static Node *lower_use(Lowerer *l, const Node *node) {
  const Node *source = node->child[0];
  const Ty *type = concrete(l, ty_of(source));
  if (node->kind == E_MENTION && source->kind == NODE_VARIABLE)
    return build_block(&l->b, type_of(l, node), NULL, 0);
  if (ty_is_unsized(type) && node->kind == NODE_BORROW && source->kind == NODE_DEREF &&
      !is_elaborated_place(source->child[0]))
    return lower_value(l, source->child[0]); // `&*text` is `text`

  Nodes steps = {0};
  Node *place = lower_place(l, source, &steps);
  if (node->kind == NODE_MOVE) note_state(l, source, false, &steps);
  if (node->kind == E_TAG)
    return after_steps(&l->b, &steps,
                       (type->kind == TY_SLICE ? slice_length : tag_of)(&l->b, place));
  if (node->kind == E_MENTION && is_simple_place(place, false))
    return build_block(&l->b, type_of(l, node), steps.items, steps.count);
  Node *use = node->kind == NODE_COPY ? build_copy(&l->b, place)
              : node->kind == NODE_MOVE
                  ? build_move(&l->b, place)
                  : lower_borrow(l, place, type, node->kind == NODE_BORROW && node->as.is_mutable);
  if (use->kind == NODE_BORROW) use->as.is_two_phase = node->flags & IS_TWO_PHASE;
  if (node->kind != E_MENTION) return after_steps(&l->b, &steps, use);
  add_step(&l->b, &steps, use);
  return after_steps(&l->b, &steps, build_unit(&l->b));
}

// Rust evaluates the value first, and the core the place. Where it could matter, the value waits
// in a temporary, as it must anyway while the old one is dropped.
static Node *lower_assignment(Lowerer *l, const Node *node) {
  const Node *target = node->child[0];
  Node *value = lower_value(l, node->child[1]);
  Nodes between = {0};
  Node *place = lower_place(l, target, &between);
  const Ty *type = concrete(l, ty_of(target));
  bool drops = ty_needs_drop(type) && !(node->flags & IS_INITIAL);
  bool is_used_twice = node->kind == E_UPDATE || drops;
  if (is_used_twice && !is_simple_place(place, false) && !is_simple_place(target, true))
    place = fix_place(&l->b, &between, place);
  if (drops && !drop_old_value(l, target, place, &between)) add_drop(l, place, type, &between);

  Nodes steps = {0};
  bool order_matters =
      place->effects || (value->kind != NODE_CONSTANT && has_index(place)) ||
      (value->effects && (node->kind == E_UPDATE || !is_simple_place(place, true)));
  if (order_matters || between.count) value = take(l, set_aside(&l->b, &steps, value));
  VEC_EACH (i, between) add_step(&l->b, &steps, between.items[i]);
  if (node->kind == E_UPDATE)
    value = build_binary(&l->b, node->as.op, build_copy(&l->b, place), value);
  add_step(&l->b, &steps, build_assign(&l->b, place, value));
  note_state(l, target, true, &steps);
  Node *last = VEC_POP(steps);
  return after_steps(&l->b, &steps, last);
}

// ---- Values made from operands

static Node *lower_literal(Lowerer *l, const Node *node, bool is_negated) {
  const Type *type = type_of(l, node);
  Scalar value = node->as.scalar;
  if (node->kind == S_FLOAT) {
    value.real = type->kind == TYPE_F32 ? strtof(node->as.text.data, NULL)
                                        : strtod(node->as.text.data, NULL);
    if (is_negated) value.real = -value.real;
  } else if (is_negated) {
    value = scalar_wrap(type->kind, 0 - value.bits);
  }
  return build_constant(&l->b, type, value);
}

static Instance concrete_instance(Lowerer *l, const Instance *generic) {
  Instance instance = {generic->item,
                       NEW_ARRAY(l->arena, const Ty *, generic->item->generics.count)};
  VEC_EACH (i, generic->item->generics) instance.arguments[i] = concrete(l, generic->arguments[i]);
  return instance;
}

static Node *lower_constant(Lowerer *l, const Node *node) {
  Instance instance = concrete_instance(l, node->note);
  evaluate_constant(l->all->crate, instance.item);
  const Node *literal = instance.item->body->value;
  if (!literal) return lower_call(l, instance, type_of(l, node), NULL);
  Node *copy = arena_copy(l->arena, literal, sizeof *literal);
  copy->span = node->span;
  return copy;
}

// In `f(make(), return)` the first operand must be dropped on the way out, so it needs an owner.
static Node **lower_operands(Lowerer *l, const Node *node, Nodes *steps) {
  uint32_t waiting = 0;
  bool has_owner = false;
  for (uint32_t i = 0; i < node->count && (node->effects & EFFECT_LEAVES); i++) {
    if (has_owner && (node->child[i]->effects & EFFECT_LEAVES)) waiting = i + 1;
    has_owner |= ty_needs_drop(concrete(l, ty_of(node->child[i])));
  }
  uint32_t kept = l->owners.count;
  Node **operands = NEW_ARRAY(l->arena, Node *, node->count);
  for (uint32_t i = 0; i < node->count; i++) {
    operands[i] = lower_value(l, node->child[i]);
    if (i >= waiting) continue;
    Node *place = set_aside(&l->b, steps, operands[i]);
    own(l, NULL, place->as.variable, concrete(l, ty_of(node->child[i])), true, steps);
    operands[i] = take(l, place);
  }
  l->owners.count = kept;
  return operands;
}

static Node *lower_operation(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  const Node *first = node->count ? node->child[0] : node;
  if (node->kind == NODE_UNARY && node->as.op == OP_NEGATE &&
      (first->kind == NODE_CONSTANT || first->kind == S_FLOAT))
    return lower_literal(l, first, true);
  Nodes steps = {0};
  Node **operands = lower_operands(l, node, &steps);
  const Type *type = type_of(l, node);
  switch (node->kind) {
  case NODE_UNARY: return build_unary(b, node->as.op, operands[0]);
  case NODE_BINARY: return build_binary(b, node->as.op, operands[0], operands[1]);
  case NODE_CAST:
    if (operands[0]->type->is_union)
      operands[0] =
          lower_discriminant(l, concrete(l, ty_of(first)), set_aside(b, &steps, operands[0]));
    return after_steps(b, &steps, build_cast(b, type, operands[0]));
  case NODE_AND:
  case NODE_OR: return build_logical(b, node->kind, operands[0], operands[1]);
  case S_REIFY:
    if (operands[0]->kind != NODE_AGGREGATE) add_step(b, &steps, operands[0]); // for its effect
    return after_steps(b, &steps, lower_address(l, concrete(l, ty_of(first))));
  case S_APPLY:
    return after_steps(b, &steps, lower_apply(l, concrete(l, ty_of(first)), type, operands));
  case S_FUNCTION:
  case NODE_AGGREGATE:
    return after_steps(
        &l->b, &steps,
        lower_aggregate(l, concrete(l, ty_of(node)), node->as.field, operands, node->count));
  default:
    return after_steps(&l->b, &steps,
                       lower_call(l, concrete_instance(l, node->note), type, operands));
  }
}

// ---- Any node

static Node *lower_disposal(Lowerer *l, const Node *variable) {
  Nodes steps = {0};
  drop_old_value(l, variable, variable_of(l, variable), &steps);
  note_state(l, variable, false, &steps);
  return as_statement(&l->b, &steps);
}

static Node *lower_if(Lowerer *l, const Node *node) {
  Node *test = lower_value(l, node->child[0]);
  Node *then = lower_value(l, node->child[1]);
  return build_if(&l->b, type_of(l, node), test, then,
                  node->count == 3 ? lower_value(l, node->child[2]) : NULL);
}

static Node *lower_kind(Lowerer *l, const Node *node) {
  switch (node->kind) {
  case NODE_CONSTANT:
  case S_FLOAT: return lower_literal(l, node, false);
  case NODE_TEXT: return build_text(&l->b, node->as.text);
  case S_ITEM: return lower_constant(l, node);
  case NODE_COPY:
  case NODE_MOVE:
  case NODE_BORROW:
  case E_TAG:
  case E_MENTION: return lower_use(l, node);
  case NODE_ASSIGN:
  case E_UPDATE: return lower_assignment(l, node);
  case E_DISPOSE: return lower_disposal(l, node->child[0]);
  case S_FORMAT: return lower_format(l, node);
  case S_REPEAT: return lower_repeat(l, node);
  case NODE_BLOCK: return lower_block(l, node);
  case NODE_IF: return lower_if(l, node);
  case NODE_LOOP: return build_loop(&l->b, lower_value(l, node->child[0]));
  case NODE_BREAK:
  case NODE_RETURN: return lower_exit(l, node);
  case NODE_LABEL:
    l->label_owners[node->as.label] = l->owners.count;
    return build_label(&l->b, type_of(l, node), node->as.label, lower_value(l, node->child[0]));
  default: return lower_operation(l, node);
  }
}

Node *lower_value(Lowerer *l, const Node *node) {
  guard_check_stack(l->arena->guard);
  Span outer = l->b.span;
  l->b.span = node->span;
  Node *lowered = lower_kind(l, node);
  l->b.span = outer;
  return lowered;
}

// scopes.c: blocks and function bodies, and the ways out of them. On each way out the value is
// found first, and then the variables that are left behind are dropped.

#include "spec/tinyrust/lower/lowerer.h"

// Evaluates `value`, then does the `later` steps, and returns a node for the value after them.
static Node *keep_across(Lowerer *l, Nodes *steps, Node *value, const Nodes *later) {
  if (!later->count || value->type->kind == TYPE_NEVER) return value;
  Node *kept = value;
  if (value->type->kind == TYPE_UNIT && value->kind != NODE_CONSTANT) {
    add_step(&l->b, steps, value);
    kept = NULL;
  } else if (value->kind != NODE_CONSTANT && value->kind != NODE_TEXT) {
    kept = take(l, set_aside(&l->b, steps, value));
  }
  VEC_EACH (i, *later) add_step(&l->b, steps, later->items[i]);
  return kept ? kept : VEC_POP(*steps);
}

static void lower_let(Lowerer *l, const Node *let, Nodes *steps) {
  const Local *local = let->note;
  if (let->count && (let->child[0]->flags & IS_FAKE)) return;
  Node *value = let->count ? lower_value(l, let->child[0]) : NULL;
  Span outer = l->b.span;
  l->b.span = let->span;
  const Ty *type = concrete(l, local->type);
  Variable *variable = l->variables[local->index] = program_add_local(
      l->all->program, l->b.function, local->name, local->span, core_type(l->all, type));
  variable->borrows_mutably = type->kind == TY_REFERENCE && type->is_mutable;
  add_step(&l->b, steps, build_let(&l->b, variable, value));
  own(l, local, variable, type, value != NULL, steps);
  l->b.span = outer;
}

static void own_parameter(Lowerer *l, const Local *local, Nodes *steps) {
  own(l, local, l->variables[local->index], concrete(l, local->type), true, steps);
}

// Ends a scope whose statements so far are `steps`: its value, then its drops.
static Node *close_scope(Lowerer *l, uint32_t kept, Nodes *steps, Node *value, const Type *type) {
  Span whole = l->b.span;
  Nodes drops = {0};
  l->b.span = span_last_byte(whole);
  drop_owners(l, kept, &drops);
  l->owners.count = kept;
  value = keep_across(l, steps, value, &drops);
  l->b.span = whole;
  if (!steps->count && value->type == type && value->kind == NODE_BLOCK) return value;
  add_step(&l->b, steps, value);
  return build_block(&l->b, type, steps->items, steps->count);
}

Node *lower_block(Lowerer *l, const Node *block) {
  uint32_t kept = l->owners.count;
  Nodes steps = {0};
  EACH_CHILD (child, block) {
    if (child->kind == NODE_LET)
      lower_let(l, child, &steps);
    else if (child->kind == E_OWN)
      own_parameter(l, child->note, &steps);
    else if (child->kind != E_MENTION || child->child[0]->kind != NODE_VARIABLE ||
             child == node_last(block))
      add_step(&l->b, &steps, lower_value(l, child));
  }
  if (!steps.count) return build_block(&l->b, type_of(l, block), NULL, 0);
  Node *last = VEC_POP(steps);
  return close_scope(l, kept, &steps, last, type_of(l, block));
}

Node *lower_exit(Lowerer *l, const Node *node) {
  Node *value = node->count ? lower_value(l, node->child[0]) : build_unit(&l->b);
  Nodes drops = {0};
  Nodes steps = {0};
  drop_owners(l, node->kind == NODE_BREAK ? l->label_owners[node->as.label] : 0, &drops);
  value = keep_across(l, &steps, value, &drops);
  if (value->type->kind == TYPE_UNIT) {
    if (value->kind != NODE_CONSTANT) add_step(&l->b, &steps, value);
    value = NULL;
  }
  return after_steps(&l->b, &steps,
                     node->kind == NODE_BREAK ? build_break(&l->b, node->as.label, value)
                                              : build_return(&l->b, value));
}

void lower_function(Lowering *all, Job job) {
  const Body *body = job.instance.item->body;
  Function *function = job.function;
  Lowerer l = {.all = all,
               .arena = all->arena,
               .b = {all->program, function, body->elaborated->span},
               .arguments = job.instance.arguments,
               .variables = NEW_ARRAY(all->arena, Variable *, body->locals.count)};
  plan_drops(&l, body);
  Nodes steps = {0};
  for (uint32_t i = 0; i < function->parameter_count; i++) {
    l.variables[i] = function->locals.list.items[i];
    if (!body->locals.items[i]->is_owned_late) own_parameter(&l, body->locals.items[i], &steps);
  }
  function->body = close_scope(&l, 0, &steps, lower_value(&l, body->elaborated), function->result);
}

// callables.c: calls of values. By now each callee's type is known, so only a `fn` pointer needs an
// indirect call.

#include "spec/tinyrust/lower/lowerer.h"

static Instance instance_of(const Ty *callee) {
  return (Instance){callee->item, (const Ty **)callee->arguments};
}

// The closure's function takes it by value if it is FnOnce, and otherwise by reference.
static Node *call_closure(Lowerer *l, const Ty *closure, bool is_pointer, Node **operands) {
  Builder *b = &l->b;
  Function *function = function_for(l->all, instance_of(closure));
  if (is_pointer || closure->item->body->closure->trait == TRAIT_FN_ONCE)
    return build_call(b, function, operands, function->parameter_count);
  Nodes steps = {0};
  Node *place = set_aside(b, &steps, operands[0]);
  operands[0] = build_borrow(b, place, closure->item->body->closure->trait == TRAIT_FN_MUT);
  Node *call = build_call(b, function, operands, function->parameter_count);
  if (!ty_needs_drop(closure) || call->type->kind == TYPE_NEVER)
    return after_steps(b, &steps, call);
  Node *result = set_aside(b, &steps, call);
  add_drop(l, place, closure, &steps);
  return after_steps(b, &steps, take(l, result));
}

Node *lower_apply(Lowerer *l, const Ty *callee, const Type *result, Node **operands) {
  Builder *b = &l->b;
  bool is_pointer = callee->kind == TY_REFERENCE;
  for (; callee->kind == TY_REFERENCE; callee = ty_referent(callee)) {
    TyKind inner = ty_referent(callee)->kind;
    if (inner == TY_REFERENCE || inner == TY_SIGNATURE)
      operands[0] = build_copy(b, build_deref(b, operands[0]));
  }
  if (callee->kind == TY_CLOSURE) return call_closure(l, callee, is_pointer, operands);
  if (callee->kind == TY_SIGNATURE) return build_apply(b, operands, callee->count);
  Nodes steps = {0};
  add_step(b, &steps, operands[0]); // it has no value to speak of, but may have an effect
  return after_steps(b, &steps, lower_call(l, instance_of(callee), result, operands + 1));
}

// `fn(arguments) { callee(arguments) }`
static Function *make_adapter(Lowering *all, const Ty *callee) {
  const Type *type = core_type(all, solver_callable(&all->solver, callee).signature);
  Lowerer l = start_function(all, callee->item->name, type->element);
  Function *adapter = l.b.function;
  Node **operands = NEW_ARRAY(all->arena, Node *, type->count + 1);
  operands[0] = build_aggregate(&l.b, core_type(all, callee), NULL, 0);
  adapter->parameter_count = type->count;
  for (uint32_t i = 0; i < type->count; i++)
    operands[i + 1] = take(&l, build_variable(&l.b, build_temporary(&l.b, type->fields[i].type)));
  adapter->body = lower_apply(&l, callee, type->element, operands);
  return adapter;
}

// One of the library's functions may be an intrinsic, which has no address.
Node *lower_address(Lowerer *l, const Ty *callee) {
  Lowering *all = l->all;
  if (callee->kind == TY_FUNCTION && !item_is_library(callee->item) &&
      !item_is_constructor(callee->item))
    return build_function(&l->b, function_for(all, instance_of(callee)));
  const void *key = key_for(all, NULL, &callee, 1);
  if (!map_get(&all->functions, key))
    map_put(all->arena, &all->functions, key, make_adapter(all, callee));
  return build_function(&l->b, map_get(&all->functions, key));
}

// calls.c: the constraints that come from signatures: the body's own, and those of what it calls.

#include "spec/tinyrust/borrow/graph.h"

static const Ty *signature_of(Graph *g, const Ty *callable) {
  return with_universal_regions(g, solver_callable(&g->solver, callable).signature);
}

// ---- Bounds

// An impl such as `impl<T> From<T> for T` holds only if the regions in its two T's are the same.
static void add_claim(Graph *g, const Ty *claim, Reason reason) {
  if (!(claim->contains & HAS_LIFETIME) && !is_call_trait(claim->item->built_in)) return;
  const Ty *subject = claim->arguments[0];
  if (is_call_trait(claim->item->built_in)) {
    while (subject->kind == TY_REFERENCE) subject = ty_referent(subject);
    add_signature_flow(g, signature_of(g, subject),
                       solver_normalise(&g->solver, claim->arguments[1]), true, reason);
    return;
  }
  Tys pairs = {0};
  g->solver.equal_regions = &pairs;
  Instance impl = solver_select(&g->solver, solver_normalise(&g->solver, claim)).impl;
  g->solver.equal_regions = NULL;
  for (uint32_t i = 0; i < pairs.count; i += 2)
    add_equal(g, with_universal_regions(g, pairs.items[i]),
              with_universal_regions(g, pairs.items[i + 1]), reason);
  for (uint32_t i = 0; impl.item && i < impl.item->predicates.count; i++)
    add_claim(g,
              ty_resolve(g->arena,
                         ty_substitute(g->arena, impl.item->predicates.items[i], impl.arguments)),
              reason);
}

static void add_bounds(Graph *g, const Item *item, const Ty *const *arguments, Span span) {
  VEC_EACH (i, item->outlives) {
    Outlives bound = item->outlives.items[i];
    add_type_outlives(g, ty_substitute(g->arena, bound.longer, arguments),
                      ty_substitute(g->arena, bound.shorter, arguments)->index,
                      (Reason){BECAUSE_NOTHING, span});
  }
  VEC_EACH (i, item->predicates)
    add_claim(g, ty_substitute(g->arena, item->predicates.items[i], arguments),
              (Reason){BECAUSE_NOTHING, span});
}

// ---- The body's own signature

static void list_regions(Graph *g, const Ty *type, Indices *regions) {
  if (type->kind == TY_REGION && (type->contains & HAS_LIFETIME))
    VEC_PUSH(g->arena, *regions, type->index);
  for (uint32_t i = 0; i < type->count; i++) list_regions(g, type->arguments[i], regions);
}

// The hidden type has regions of its own, and must have the opaque one's bounds.
static const Ty *reveal(const Ty *part, void *graph) {
  Graph *g = graph;
  if (part->kind != TY_OPAQUE) return part;
  const Item *opaque = part->item;
  const Ty *hidden = with_new_regions(g, opaque->hidden, NULL);
  Reason reason = {BECAUSE_NOTHING, opaque->span};
  list_regions(g, hidden, &g->hidden);
  VEC_EACH (i, opaque->outlives)
    add_type_outlives(g, hidden,
                      with_universal_regions(g, opaque->outlives.items[i].shorter)->index, reason);
  VEC_EACH (i, opaque->predicates) {
    const Ty *bound = with_universal_regions(g, opaque->predicates.items[i]);
    add_claim(g,
              ty_apply(g->arena, TY_TRAIT, bound->item,
                       (const Ty *[]){hidden, bound->arguments[bound->count - 1]}, bound->count),
              reason);
  }
  return hidden;
}

static void enter_closure(Graph *g, const Closure *closure) {
  const Ty *type = with_new_regions(g, closure->type, NULL);
  g->outer_count = g->regions.count;
  const Ty *signature = open_signature(g, ty_signature(g->arena, type));
  if (closure->trait != TRAIT_FN_ONCE)
    type = ty_reference(g->arena, ty_region(g->arena, new_region(g, NULL)), type,
                        closure->trait == TRAIT_FN_MUT);
  VEC_PUSH(g->arena, g->parameters, type);
  for (uint32_t i = 0; i + 1 < signature->count; i++)
    VEC_PUSH(g->arena, g->parameters, signature->arguments[i]);
  g->result = ty_result(signature);
  g->universal_count = g->regions.count;

  // The types that are written for it may name the lifetimes of the function around it.
  Node *const *part = g->body->item->syntax->child;
  VEC_EACH (i, g->parameters) {
    const Node *written = part[FN_PARAMETERS]->child[i]->child[1];
    if (written && ty_names_lifetime(ty_of(written)))
      add_annotation(g, g->parameters.items[i], ty_erase_bound(g->arena, ty_of(written)),
                     written->span, true);
  }
  if (part[FN_RESULT] && ty_names_lifetime(ty_of(part[FN_RESULT])))
    add_annotation(g, g->result, ty_of(part[FN_RESULT]), part[FN_RESULT]->span, true);
}

const Ty *enter_body(Graph *g) {
  const Item *item = g->body->item;
  while (g->regions.count <= item->generics.count) new_region(g, NULL);
  if (g->body->closure) {
    enter_closure(g, g->body->closure);
    return g->result;
  }
  g->universal_count = g->regions.count;
  VEC_EACH (i, item->parameters)
    VEC_PUSH(g->arena, g->parameters, with_universal_regions(g, item->parameters.items[i]));
  g->result = with_universal_regions(g, item->type);
  return ty_map(g->arena, g->result, HAS_OPAQUE, reveal, g);
}

// ---- Calls, and making what can be called

// The closure's outer regions are those of the function's generics, and then those in its type.
static void add_requirements(Graph *g, const Ty *type) {
  const Closure *closure = type->item->body->closure;
  Indices outer = {0};
  while (outer.count <= type->item->generics.count) VEC_PUSH(g->arena, outer, outer.count);
  list_regions(g, type, &outer);
  VEC_EACH (i, closure->requirements) {
    Requirement needed = closure->requirements.items[i];
    add_outlives(g, outer.items[needed.longer], outer.items[needed.shorter], needed.reason);
  }
}

// `types` are those of the parameters, and then of the result.
static const Ty *const *add_call(Graph *g, const Ty *const *types, uint32_t count, const Ty *result,
                                 Span span) {
  Reason reason = {BECAUSE_NOTHING, span};
  add_flow(g, types[count - 1], result, reason);
  for (uint32_t i = 0; i < count; i++) add_well_formed(g, types[i], reason);
  return types;
}

static const Ty *const *add_invocation(Graph *g, const Node *call, const Ty *result) {
  const Instance *instance = call->note;
  const Item *callee = instance->item;
  const Ty **arguments = NEW_ARRAY(g->arena, const Ty *, callee->generics.count);
  VEC_EACH (i, callee->generics) arguments[i] = with_new_regions(g, instance->arguments[i], NULL);
  add_bounds(g, callee, arguments, call->span);
  const Ty **types = NEW_ARRAY(g->arena, const Ty *, call->count + 1);
  for (uint32_t i = 0; i <= call->count; i++) {
    const Ty *declared = i < call->count ? callee->parameters.items[i] : callee->type;
    types[i] = solver_normalise(&g->solver, ty_substitute(g->arena, declared, arguments));
  }
  return add_call(g, types, call->count + 1, result, call->span);
}

static const Ty *const *add_application(Graph *g, const Node *call, const Ty *callee,
                                        const Ty *result) {
  const Ty *signature = open_signature(
      g, signature_of(g, callee->kind == TY_REFERENCE ? ty_referent(callee) : callee));
  const Ty **types = NEW_ARRAY(g->arena, const Ty *, call->count + 1);
  types[0] = UNIT_TY; // the callee flows nowhere
  memcpy(types + 1, signature->arguments, signature->count * sizeof(const Ty *));
  return add_call(g, types, call->count + 1, result, call->span);
}

static const Ty *const *add_parts(Graph *g, const Node *node, const Ty *whole) {
  if (whole->kind == TY_CLOSURE) add_requirements(g, whole);
  if (adt_of(whole) && !item_is_library(whole->item))
    add_bounds(g, whole->item, whole->arguments, node->span);
  if (!(whole->contains & HAS_LIFETIME)) return NULL;
  const Ty **parts = NEW_ARRAY(g->arena, const Ty *, node->count);
  for (uint32_t i = 0; i < node->count; i++)
    parts[i] = ty_field(g->arena, whole, ty_is_enum(whole) ? node->as.field : i);
  return parts;
}

const Ty *const *add_operation(Graph *g, const Node *node, const Ty *const *operands,
                               const Ty *result) {
  switch (node->kind) {
  case S_INVOKE: return add_invocation(g, node, result);
  case S_APPLY: return add_application(g, node, operands[0], result);
  case S_REPEAT:
  case NODE_AGGREGATE: return add_parts(g, node, result);
  case S_FUNCTION: add_bounds(g, result->item, result->arguments, node->span); return NULL;
  case S_REIFY:
    add_signature_flow(g, signature_of(g, operands[0]), result, false,
                       (Reason){BECAUSE_CAST, node->span});
    return NULL;
  default: return NULL;
  }
}

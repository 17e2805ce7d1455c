// bodies.c: a body as a whole: its parameters, its result, and what an `impl Trait` there hides.

#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/checker.h"

static bool holds_mutable_reference(const Ty *ty) {
  for (uint32_t i = 0; i < ty->count && ty->kind != TY_SIGNATURE; i++)
    if (holds_mutable_reference(ty->arguments[i])) return true;
  return ty->is_mutable;
}

// In its own function, an opaque type is one to be inferred, which must have the bounds.
static const Ty *open_opaque(const Ty *part, void *checker) {
  Checker *c = checker;
  if (part->kind != TY_OPAQUE) return part;
  Item *opaque = part->item;
  opaque->hidden = new_unknown(c, opaque->span);
  c->body->has_errors |= opaque->has_errors;
  VEC_EACH (i, opaque->predicates) {
    const Ty *bound = opaque->predicates.items[i];
    const Ty *other = bound->arguments[bound->count - 1];
    if (other->item == opaque) other = opaque->hidden; // as in `impl PartialEq`
    require(c, claim_of(c, bound->item->name, opaque->hidden, other), opaque->span);
  }
  return opaque->hidden;
}

static bool reveals(const Ty *ty, const Item *opaque) {
  if (ty->kind == TY_OPAQUE &&
      (ty->item == opaque || (ty->item->hidden && reveals(ty->item->hidden, opaque))))
    return true;
  for (uint32_t i = 0; i < ty->count; i++)
    if (reveals(ty->arguments[i], opaque)) return true;
  return false;
}

// A cycle is cut where it closes, and is an error for each opaque type on it.
static void finish_opaque(Checker *c, Item *opaque) {
  const Ty *hidden = ty_resolve(c->arena, opaque->hidden);
  bool is_cycle = reveals(hidden, opaque);
  opaque->hidden = is_cycle ? ERROR_TY : hidden;
  for (uint32_t at = 0; is_cycle && at < c->crate->bodies.count; at++) {
    VEC_EACH (i, c->crate->bodies.items[at]->members) {
      const Item *other = c->crate->bodies.items[at]->members.items[i];
      if (reveals(hidden, other) && reveals(other->type, opaque))
        TYPE_ERROR(c, "E0720", other->span, "the type behind this `impl` is defined by itself");
    }
  }
}

void check_body_types(Crate *crate, Body *body) {
  const Item *item = body->item;
  Checker c = {.solver = {crate, crate->arena, item},
               .crate = crate,
               .arena = crate->arena,
               .body = body,
               .innermost = body,
               .scope = item->scope,
               .errors_before = crate->diagnostics->error_count,
               .bound_when_settled = UINT32_MAX};
  VEC_PUSH(c.arena, c.bodies, body);
  VEC_EACH (i, item->parameters) {
    Node *pattern = item->syntax->child[FN_PARAMETERS]->child[i]->child[0];
    body->locals.items[i]->type = instantiate(&c, item->parameters.items[i], pattern->span);
    check_pattern(&c, pattern, body->locals.items[i]->type);
    body->has_errors |= is_broken(&c, item->parameters.items[i]);
  }
  body->has_errors |= is_broken(&c, item->type) || item->has_errors;
  require_sized(&c, item->type, item->span);
  c.result = ty_map(c.arena, instantiate(&c, item->type, item->span), HAS_OPAQUE, open_opaque, &c);
  check_as(&c, body->syntax, c.result);
  finish_inference(&c);
  VEC_EACH (i, item->members) finish_opaque(&c, item->members.items[i]);
  if (item->kind == ITEM_CONST && !has_found_errors(&c) && holds_mutable_reference(item->type))
    TYPE_ERROR(&c, "E0764", body->syntax->span, "a constant cannot hold a `&mut` reference");
  if (crate->has_private_types && !item_is_library(item) && !has_found_errors(&c))
    check_types_are_visible(&c, body->syntax);
  body->has_errors = has_found_errors(&c);
}

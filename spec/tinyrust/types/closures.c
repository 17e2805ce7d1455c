// closures.c: the type of a closure. What it captures is found later: see elaborate/captures.c.

#include "spec/tinyrust/types/checker.h"

// The signature that the closure's surroundings want of it, or null. Where they want a trait, the
// closure gets just that one.
static const Ty *expected_signature(Checker *c, Closure *closure, const Ty *expected) {
  if (!expected) return NULL;
  expected = known_type(c, expected);
  const Ty *claim = ty_is_unknown(expected) ? awaited_call_trait(c, expected) : NULL;
  if (claim) {
    closure->trait = claim->item->built_in;
    closure->trait_cause = NO_SPAN;
    expected = ty_head(claim->arguments[1]);
  }
  return expected->kind == TY_SIGNATURE ? expected : NULL;
}

static const Ty *written_or_unknown(Checker *c, const Node *written, Span span) {
  return written ? instantiate(c, ty_of(written), written->span) : new_unknown(c, span);
}

// The first parameter stands for the closure itself, and is no part of it.
static const Ty *written_signature(Checker *c, Node *const *part) {
  const Node *parameters = part[FN_PARAMETERS];
  const Ty **types = NEW_ARRAY(c->arena, const Ty *, parameters->count);
  for (uint32_t i = 1; i < parameters->count; i++)
    types[i - 1] =
        written_or_unknown(c, parameters->child[i]->child[1], parameters->child[i]->span);
  types[parameters->count - 1] = written_or_unknown(c, part[FN_RESULT], part[FN_NAME]->span);
  return ty_apply(c->arena, TY_SIGNATURE, NULL, types, parameters->count);
}

static const Ty *closure_type(Checker *c, Item *item, const Ty *signature) {
  Tys arguments = {0};
  VEC_EACH (i, item->generics) {
    const Ty *generic = item->generics.items[i];
    VEC_PUSH(c->arena, arguments, ty_is_lifetime(generic) ? IRRELEVANT_REGION : generic);
  }
  VEC_PUSH(c->arena, arguments, signature);
  VEC_PUSH(c->arena, arguments, ty_variable(c->arena, 0));
  return ty_apply(c->arena, TY_CLOSURE, item, arguments.items, arguments.count);
}

static void check_body(Checker *c, Body *body, const Ty *signature) {
  const Node *parameters = body->item->syntax->child[FN_PARAMETERS];
  for (uint32_t i = 1; i < parameters->count; i++) {
    body->locals.items[i]->type = ty_erase_bound(c->arena, signature->arguments[i - 1]);
    check_pattern(c, parameters->child[i]->child[0], body->locals.items[i]->type);
  }
  Body *outer = c->innermost;
  const Ty *outer_result = c->result;
  c->innermost = body;
  c->result = ty_erase_bound(c->arena, ty_result(signature));
  check_as(c, body->syntax, c->result);
  c->innermost = outer;
  c->result = outer_result;
  c->diverges = false;
}

// If the two signatures differ, the written one stands, and the error comes from the trait.
const Ty *check_closure(Checker *c, Node *closure, const Ty *expected) {
  Item *item = closure->note;
  Closure *facts = item->body->closure;
  const Ty *wanted = expected_signature(c, facts, expected);
  const Ty *signature = written_signature(c, closure->child);
  if (wanted && unify(&c->solver, signature, wanted)) signature = wanted;
  if (wanted && wanted->count != signature->count && !facts->trait) { // a `fn` pointer is wanted
    report_signatures(c, signature, wanted, item->span);
    for (uint32_t i = 0; i < signature->count; i++)
      unify(&c->solver, signature->arguments[i], ERROR_TY);
    return ERROR_TY;
  }
  facts->type = closure_type(c, item, signature);
  VEC_PUSH(c->arena, c->bodies, item->body);
  check_body(c, item->body, signature);
  return facts->type;
}

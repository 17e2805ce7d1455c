// impls.c: the rules for the user's `impl` blocks: those of a type's own, and `impl Drop`.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

static void check_self_parameter(Checker *c, const Item *method) {
  const Ty *type = method->parameters.items[0];
  while (type && !could_unify(c, type, method->parent->type)) type = deref_type(c, type);
  if (!type)
    add_help(TYPE_ERROR(c, "E0307", method->syntax->child[FN_PARAMETERS]->child[0]->child[1]->span,
                        "`self` cannot have the type `%s`",
                        text_of(c, method->parameters.items[0])),
             "it can be `Self`, or a reference to it or a `Box` of it");
}

static bool overlap(Checker *c, const Item *a, const Item *b) {
  return could_unify(c, ty_substitute(c->arena, a->type, fresh_arguments(&c->solver, a, false)),
                     ty_substitute(c->arena, b->type, fresh_arguments(&c->solver, b, false)));
}

// rustc points at the later of two in one block, and at the earlier of two in different ones.
static void check_unique(Checker *c, const Item *member) {
  const Items *namesakes = map_get(&c->crate->members, member->name);
  VEC_EACH (i, *namesakes) {
    const Item *other = namesakes->items[i];
    bool is_neighbour = other->parent == member->parent;
    if (other == member || item_is_library(other) ||
        (other->span.start < member->span.start) != is_neighbour ||
        item_signature(c->crate, other->parent)->type->item != member->parent->type->item ||
        !overlap(c, other->parent, member->parent))
      continue;
    if (!is_neighbour && (other->parent->predicates.count || member->parent->predicates.count))
      report_unsupported(c->crate->diagnostics, member->span,
                         "impls that only their bounds keep apart");
    add_label(
        TYPE_ERROR(c, "E0592", member->span, "there are two definitions of `%s`", member->name),
        other->span, "this is the other");
    return;
  }
}

static void check_inherent(Checker *c, const Item *impl) {
  const Ty *type = impl->type;
  if (adt_of(type) && item_is_library(type->item))
    TYPE_ERROR(c, "E0116", impl->span,
               "`%s` is defined in another crate, so it cannot have an `impl` here",
               type->item->name);
  else if (type->kind == TY_PARAMETER)
    TYPE_ERROR(c, "E0118", impl->span,
               "an `impl` must be for a struct or an enum, not a type parameter");
  else if (!adt_of(type))
    TYPE_ERROR(c, "E0390", impl->span, "the primitive type `%s` cannot have an `impl`",
               text_of(c, type));
  VEC_EACH (i, impl->members) {
    const Item *member = impl->members.items[i];
    if (item_is_method(member)) check_self_parameter(c, member);
    check_unique(c, member);
  }
}

// ---- Drop

// A destructor must be there for every type that the struct can be.
static void check_drop_generics(Checker *c, const Item *impl) {
  const Ty *type = impl->type;
  for (uint32_t i = 0; i < type->count; i++) {
    bool is_repeated = false;
    for (uint32_t j = 0; j < i; j++) is_repeated |= type->arguments[j] == type->arguments[i];
    if (type->arguments[i]->kind == TY_PARAMETER && !is_repeated) continue;
    TYPE_ERROR(c, "E0366", impl->span, "`Drop` cannot be for only some `%s`", type->item->name);
    return;
  }
  Item own = {0}; // the struct's bounds, in the impl's terms
  VEC_EACH (i, type->item->predicates)
    VEC_PUSH(c->arena, own.predicates,
             ty_substitute(c->arena, type->item->predicates.items[i], type->arguments));
  Solver solver = {c->crate, c->arena, &own};
  VEC_EACH (i, impl->predicates) {
    if (solver_evaluate(&solver, impl->predicates.items[i]) == ANSWER_NO)
      TYPE_ERROR(c, "E0367", impl->span, "`Drop` asks for `%s`, but `%s` itself does not",
                 text_of(c, impl->predicates.items[i]), type->item->name);
  }
  if (impl->outlives.count)
    report_unsupported(c->crate->diagnostics, impl->span, "lifetime bounds on an `impl Drop`");
}

static void check_drop_method(Checker *c, const Item *method) {
  const Node *generics = method->syntax->child[FN_GENERICS];
  const Ty *self = ty_reference(c->arena, ERASED_REGION, method->parent->type, true);
  const char *code =
      !item_is_method(method)         ? "E0186"
      : method->parameters.count != 1 ? "E0050"
      : generics->count && generics->child[generics->count - 1]->child[0]->kind != S_LIFETIME
          ? "E0049"
      : !could_unify(c, method->parameters.items[0], self) || !could_unify(c, method->type, UNIT_TY)
          ? "E0053"
      : method->syntax->flags & IS_PUBLIC ? "E0449"
      : method->syntax->flags & IS_CONST  ? "E0379"
                                          : NULL;
  if (code)
    TYPE_ERROR(c, code, method->span, "a destructor must be declared as `fn drop(&mut self)`");
}

static void check_drop(Checker *c, const Item *impl) {
  const Ty *type = impl->type;
  const Item *method = item_member(impl, crate_name(c->crate, "drop"));
  VEC_EACH (i, impl->members) {
    const Item *member = impl->members.items[i];
    if (member->kind == ITEM_FUNCTION && member == method)
      check_drop_method(c, member);
    else if (member->kind == ITEM_CONST)
      TYPE_ERROR(c, member == method ? "E0323" : "E0438", member->span,
                 "`Drop` has no constant `%s`", member->name);
    else if (method && member->name == method->name)
      TYPE_ERROR(c, "E0201", member->span, "there are two definitions of `drop`");
    else
      TYPE_ERROR(c, "E0407", member->span, "`Drop` has no method `%s`", member->name);
  }
  if (!adt_of(type) || item_is_library(type->item)) {
    const Ty *inner = type->kind == TY_REFERENCE ? ty_referent(type) : type;
    bool is_own = adt_of(inner) && !item_is_library(inner->item);
    TYPE_ERROR(c,
               is_own                       ? "E0120"
               : type->kind == TY_PARAMETER ? "E0210"
                                            : "E0117",
               impl->span, "`Drop` can only be for a struct or an enum of this program");
  } else if (adt_of(type)->destructor != impl) {
    TYPE_ERROR(c, "E0119", impl->span, "`%s` has an `impl Drop` already", type->item->name);
  } else {
    check_drop_generics(c, impl);
    if (!method) TYPE_ERROR(c, "E0046", impl->span, "this `impl` lacks `fn drop(&mut self)`");
  }
}

void check_impl(Checker *c, const Item *impl) {
  if (is_broken(c, impl->type) || impl->trait == ERROR_TY) return;
  if (impl->syntax->flags & IS_PUBLIC)
    TYPE_ERROR(c, "E0449", impl->span, "an `impl` cannot be marked `pub`");
  const Node *generics = impl->syntax->child[ITEM_GENERICS];
  for (uint32_t i = 0; i < generics->count; i++) {
    const Ty *generic = impl->generics.items[i];
    if (ty_is_lifetime(generic) || ty_mentions(impl->type, generic)) continue;
    if (impl->predicates.count)
      report_unsupported(c->crate->diagnostics, impl->span,
                         "a parameter that only a bound decides");
    TYPE_ERROR(c, "E0207", generics->child[i]->span, "the type of the `impl` does not decide `%s`",
               generic->name);
  }
  if (impl->trait && impl->trait->item != library_item(c->crate, "Drop"))
    report_unsupported(c->crate->diagnostics, impl->span, "a hand-written impl of `%s`",
                       impl->trait->item->name);
  else
    (impl->trait ? check_drop : check_inherent)(c, impl);
}

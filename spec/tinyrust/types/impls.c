// impls.c: the rules for the user's `impl` blocks: those of a type's own, and those of traits.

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

// ---- Impls of traits

// The traits that a program may implement. Each has one method.
typedef struct {
  const char *trait, *shown, *method, *declaration;
} Implementable;

static const Implementable IMPLEMENTABLE[] = {
    {"Default", "Default", "default", "fn default() -> Self"},
    {"WrittenDisplay", "Display", "fmt", "fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result"},
    {"Drop", "Drop", "drop", "fn drop(&mut self)"},
};

// A lifetime that is not the method's own would ask more of its callers than the trait does.
static bool asks_for_lifetime(const Item *method, const Ty *type) {
  if (ty_is_lifetime(type))
    return type->kind != TY_PARAMETER || type->index < method->parent->generics.count;
  for (uint32_t i = 0; i < type->count && type->item != method->parent->type->item; i++)
    if (asks_for_lifetime(method, type->arguments[i])) return true;
  return false;
}

static bool has_types_of(Checker *c, const Item *method, const Item *declared) {
  const Ty **arguments = fresh_arguments(&c->solver, declared, false);
  arguments[0] = method->parent->type;
  VEC_EACH (i, method->parameters) {
    if (!could_unify(c, method->parameters.items[i],
                     ty_substitute(c->arena, declared->parameters.items[i], arguments)))
      return false;
  }
  return could_unify(c, method->type, ty_substitute(c->arena, declared->type, arguments));
}

// The code of the error in a method's signature, or null.
static const char *signature_error(Checker *c, const Item *method, const Item *declared) {
  const Node *generics = method->syntax->child[FN_GENERICS];
  if (item_is_method(method) != item_is_method(declared))
    return item_is_method(declared) ? "E0186" : "E0185";
  if (method->parameters.count != declared->parameters.count) return "E0050";
  if (generics->count && node_last(generics)->child[0]->kind != S_LIFETIME) return "E0049";
  if (!has_types_of(c, method, declared)) return "E0053";
  if (method->syntax->flags & IS_PUBLIC) return "E0449";
  return method->syntax->flags & IS_CONST ? "E0379" : NULL;
}

static void check_trait_method(Checker *c, const Item *method, const Implementable *rules) {
  const char *code =
      signature_error(c, method, library_member(c->crate, rules->trait, rules->method));
  if (code) {
    TYPE_ERROR(c, code, method->span, "`%s` must be declared as `%s`", method->name,
               rules->declaration);
    return;
  }
  const Item *impl = method->parent;
  bool asks_more = method->predicates.count > impl->predicates.count ||
                   method->outlives.count > impl->outlives.count;
  VEC_EACH (i, method->parameters)
    asks_more |= asks_for_lifetime(method, method->parameters.items[i]);
  if (asks_more)
    report_unsupported(c->crate->diagnostics, method->span,
                       "bounds or lifetimes that the trait's method does not have");
}

static void check_trait_members(Checker *c, const Item *impl, const Implementable *rules) {
  const Item *method = item_member(impl, crate_name(c->crate, rules->method));
  VEC_EACH (i, impl->members) {
    const Item *member = impl->members.items[i];
    if (member->kind == ITEM_FUNCTION && member == method)
      check_trait_method(c, member, rules);
    else if (member->kind == ITEM_CONST)
      TYPE_ERROR(c, member == method ? "E0323" : "E0438", member->span, "`%s` has no constant `%s`",
                 rules->shown, member->name);
    else if (method && member->name == method->name)
      TYPE_ERROR(c, "E0201", member->span, "there are two definitions of `%s`", member->name);
    else
      TYPE_ERROR(c, "E0407", member->span, "`%s` has no method `%s`", rules->shown, member->name);
  }
}

static bool is_own_type(const Ty *type) {
  return adt_of(type) && !item_is_library(type->item);
}

static void report_foreign_type(Checker *c, const Item *impl, const Implementable *rules) {
  const Ty *inner = impl->type;
  while (inner->kind == TY_REFERENCE || ty_is_special(inner, SPECIAL_BOX))
    inner = ty_head(inner->arguments[inner->count - 1]);
  if (is_own_type(inner) && !name_is(rules->trait, "Drop"))
    report_unsupported(c->crate->diagnostics, impl->span, "an impl for a reference or a `Box`");
  else
    TYPE_ERROR(c,
               is_own_type(inner)            ? "E0120"
               : inner->kind == TY_PARAMETER ? "E0210"
                                             : "E0117",
               impl->span, "`%s` can only be for a struct or an enum of this program",
               rules->shown);
}

// Another impl of the trait for the same type. Of two, the error is at the later or the derived
// one.
static bool report_rival(Checker *c, const Item *impl, const Implementable *rules) {
  const Item *type = impl->type->item;
  const Items *impls = &impl->trait->item->impls;
  for (uint32_t i = 0; i < impls->count; i++) {
    Item *other = impls->items[i];
    bool is_derived = other->derived_for == type;
    if (!is_derived && (item_is_library(other) || other->span.start >= impl->span.start)) continue;
    if (item_signature(c->crate, other)->type->item != type || !overlap(c, other, impl)) continue;
    if (impl->predicates.count || (other->predicates.count && !is_derived))
      report_unsupported(c->crate->diagnostics, impl->span,
                         "impls that only their bounds keep apart");
    Span span = impl->span;
    EACH_CHILD (name, type->syntax->child[ADT_DERIVES])
      if (name->note == other) span = name->span;
    TYPE_ERROR(c, "E0119", span, "`%s` has an `impl %s` already", type->name, rules->shown);
    return true;
  }
  return false;
}

static void check_trait_impl(Checker *c, const Item *impl) {
  const Implementable *rules = NULL;
  for (size_t i = 0; i < COUNT_OF(IMPLEMENTABLE); i++)
    if (name_is(impl->trait->item->name, IMPLEMENTABLE[i].trait)) rules = &IMPLEMENTABLE[i];
  if (!rules) {
    report_unsupported(c->crate->diagnostics, impl->span, "a hand-written impl of `%s`",
                       impl->trait->item->name);
    return;
  }
  check_trait_members(c, impl, rules);
  if (!is_own_type(impl->type)) {
    report_foreign_type(c, impl, rules);
  } else if (!report_rival(c, impl, rules)) {
    if (name_is(rules->trait, "Drop")) check_drop_generics(c, impl);
    if (!item_member(impl, crate_name(c->crate, rules->method)))
      TYPE_ERROR(c, "E0046", impl->span, "this `impl` lacks `%s`", rules->declaration);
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
  (impl->trait ? check_trait_impl : check_inherent)(c, impl);
}

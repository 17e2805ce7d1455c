// signatures.c: an item's generics, bounds and types.

#include "spec/tinyrust/names/items.h"

#include <assert.h>

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/syntax/syntax.h"

const Ty *item_add_generic(Crate *crate, Item *item, Name name, bool is_lifetime) {
  Ty parameter = {.kind = TY_PARAMETER,
                  .contains = HAS_PARAMETER | (is_lifetime ? HAS_LIFETIME : 0),
                  .index = item->generics.count,
                  .name = name};
  VEC_PUSH(crate->arena, item->generics, arena_copy(crate->arena, &parameter, sizeof parameter));
  return VEC_LAST(item->generics);
}

static void inherit(Crate *crate, Item *item, const Item *parent) {
  VEC_EACH (i, parent->generics) VEC_PUSH(crate->arena, item->generics, parent->generics.items[i]);
  VEC_EACH (i, parent->predicates)
    VEC_PUSH(crate->arena, item->predicates, parent->predicates.items[i]);
  VEC_EACH (i, parent->outlives) VEC_PUSH(crate->arena, item->outlives, parent->outlives.items[i]);
  item->has_errors |= parent->has_errors;
  if (parent->kind == ITEM_TRAIT) VEC_PUSH(crate->arena, item->predicates, parent->trait);
}

static void declare_generic(Crate *crate, Item *item, const Node *name) {
  if (name_is(name->as.name, "'static") || name_is(name->as.name, "'_"))
    report_error(crate->diagnostics, name->as.name[1] == '_' ? "E0637" : "E0262", name->span,
                 "invalid lifetime parameter name: `%s`", name->as.name);
  else if (map_get(&item->scope->names[NAMESPACE_TYPES], name->as.name))
    report_error(crate->diagnostics, "E0403", name->span,
                 "the name `%s` is already used for a generic parameter", name->as.name);
  else if (item->parent && item->parent->kind == ITEM_IMPL &&
           map_get(&item->parent->scope->names[NAMESPACE_TYPES], name->as.name))
    report_error(crate->diagnostics, name->kind == S_LIFETIME ? "E0496" : "E0403", name->span,
                 "the name `%s` is already a generic parameter of the `impl`", name->as.name);
  declare_type(crate, item->scope, name->as.name,
               item_add_generic(crate, item, name->as.name, name->kind == S_LIFETIME));
}

void item_add_bounds(const TypeContext *context, Item *item, const Ty *subject,
                     const Node *bounds) {
  Crate *crate = context->crate;
  EACH_CHILD (bound, bounds) {
    if (bound->kind == S_LIFETIME) {
      Outlives outlives = {subject, written_lifetime(context, bound)};
      item->has_errors |= outlives.shorter == ERROR_TY || subject == ERROR_TY;
      if (!item->has_errors) VEC_PUSH(crate->arena, item->outlives, outlives);
    } else if (ty_is_lifetime(subject)) {
      report_error(crate->diagnostics, NULL, bound->span,
                   "a lifetime can be bounded only by lifetimes");
    } else {
      const Ty *predicate = written_bound(context, subject, bound);
      item->has_errors |= (predicate->contains & HAS_ERROR) != 0;
      if (predicate == ERROR_TY) continue;
      VEC_PUSH(crate->arena, item->predicates, predicate);
      if (subject->kind != TY_PARAMETER && subject->kind != TY_OPAQUE) continue;
      // The type is new, and nothing has looked at it yet. For one of the impl's, see
      // assume_copies.
      if (item->kind == ITEM_FUNCTION && item->parent &&
          subject->index < item->parent->generics.count)
        continue;
      ((Ty *)subject)->is_copy |= predicate->item->built_in == TRAIT_COPY;
      if (predicate->item->family) ((Ty *)subject)->family = predicate->item->family;
    }
  }
}

static void declare_generics(const TypeContext *context, Item *item, const Node *generics) {
  uint32_t first = item->generics.count;
  EACH_CHILD (generic, generics) declare_generic(context->crate, item, generic->child[0]);
  for (uint32_t i = 0; i < generics->count; i++)
    item_add_bounds(context, item, item->generics.items[first + i], generics->child[i]->child[1]);
}

typedef struct {
  const Ty *only; // if there is just one
  uint32_t count;
} Lifetimes;

// Those that a signature inside it binds do not count.
static void collect_lifetimes(const Ty *ty, bool is_inner, Lifetimes *found) {
  if (ty_is_lifetime(ty) && ty != found->only && !(is_inner && ty->kind == TY_BOUND))
    *found = (Lifetimes){ty, found->count + 1};
  for (uint32_t i = 0; i < ty->count; i++)
    collect_lifetimes(ty->arguments[i], is_inner || ty->kind == TY_SIGNATURE, found);
}

const Ty *only_lifetime(const Ty *const *parameters, uint32_t count) {
  Lifetimes all = {0};
  for (uint32_t i = 0; i < count; i++) {
    if (parameters[i]->contains & HAS_ERROR) return ERASED_REGION;
    Lifetimes here = {0};
    collect_lifetimes(parameters[i], false, &here);
    if (here.count) all = (Lifetimes){here.only, all.count + here.count};
  }
  return all.count == 1 ? all.only : NULL;
}

// A lifetime missing from a method's result is that of `&self`.
static const Ty *elided_in_result(const Item *function) {
  const Tys *parameters = &function->parameters;
  if (!item_is_method(function)) return only_lifetime(parameters->items, parameters->count);
  if (parameters->items[0]->kind == TY_REFERENCE) return parameters->items[0]->arguments[0];
  return only_lifetime(parameters->items + 1, parameters->count - 1);
}

static void add_where_clause(const TypeContext *context, Item *item, const Node *clause) {
  if (!clause) return;
  EACH_CHILD (predicate, clause) {
    const Ty *subject = written_type(context, predicate->child[0]);
    if (span_is_visible(predicate->span) && subject->kind != TY_PARAMETER && subject != ERROR_TY &&
        subject != STATIC_REGION)
      report_unsupported(context->crate->diagnostics, predicate->span,
                         "a `where` clause that is not about a generic parameter");
    item_add_bounds(context, item, subject, predicate->child[1]);
  }
}

static void function_signature(TypeContext *context, Item *item) {
  rust_parse_signature(context->crate->compilation, item->syntax);
  Node *const *part = item->syntax->child;
  declare_generics(context, item, part[FN_GENERICS]);
  add_where_clause(context, item, part[FN_WHERE]);
  context->generalises = item;
  EACH_CHILD (parameter, part[FN_PARAMETERS]) {
    VEC_PUSH(context->crate->arena, item->parameters, written_type(context, parameter->child[1]));
  }
  context->generalises = NULL;
  context->elided = elided_in_result(item);
  context->result_of = item;
  const Node *result = part[FN_RESULT];
  item->type = !result                   ? UNIT_TY
               : result->kind == S_NEVER ? NEVER_TY
                                         : written_type(context, result);
}

// A scalar type, or another family.
static KindSet family_member(const TypeContext *context, const Node *path) {
  Item *item = resolve_path(context->crate, context->scope, path, NAMESPACE_TYPES);
  return item->kind == ITEM_TRAIT ? item_signature(context->crate, item)->family
                                  : item->type->family;
}

static void trait_signature(const TypeContext *context, Item *item) {
  Crate *crate = context->crate;
  Node *const *part = item->syntax->child;
  const Ty *self = item_add_generic(crate, item, crate_name(crate, "Self"), false);
  declare_type(crate, item->scope, self->name, self);
  if (item->syntax->kind == S_FAMILY) {
    EACH_CHILD (member, part[1]) item->family |= family_member(context, member);
  } else {
    declare_generics(context, item, part[1]);
    item_add_bounds(context, item, self, part[2]);
  }
  item->trait = ty_apply(crate->arena, TY_TRAIT, item, item->generics.items, item->generics.count);
}

static void impl_signature(TypeContext *context, Item *item) {
  if (rust_parse_item(context->crate->compilation, item->syntax))
    declare_members(context->crate, item);
  Node *const *part = item->syntax->child;
  bool lacks_trait = item->has_errors;
  declare_generics(context, item, part[ITEM_GENERICS]);
  context->generalises = item;
  item->type = written_type(context, part[IMPL_TYPE]);
  declare_type(context->crate, item->scope, crate_name(context->crate, "Self"), item->type);
  if (part[IMPL_TRAIT])
    item->trait = lacks_trait ? ERROR_TY : written_bound(context, item->type, part[IMPL_TRAIT]);
  if (item->trait && item->trait != ERROR_TY)
    item->trait = ty_apply(context->crate->arena, TY_TRAIT,
                           implemented_trait(context->crate, item, item->trait->item),
                           item->trait->arguments, item->trait->count);
  context->generalises = NULL;
  add_where_clause(context, item, part[ITEM_WHERE]);
}

static void member_signatures(Crate *crate, Item *item) {
  VEC_EACH (i, item->members) {
    const Item *member = item_signature(crate, item->members.items[i]);
    if (item->form == FORM_TUPLE) VEC_PUSH(crate->arena, item->parameters, member->type);
  }
}

static void finish_adt(Crate *crate, Item *item) {
  item->adt->is_half_done = false;
  add_where_clause(&(TypeContext){crate, item->scope}, item, item->syntax->child[ITEM_WHERE]);
  member_signatures(crate, item);
  declare_waiting_impls(crate, item);
}

// An alias needs only the generics of a struct, whose fields may well name that alias.
static void adt_signature(const TypeContext *context, Item *item) {
  Crate *crate = context->crate;
  declare_generics(context, item, item->syntax->child[ITEM_GENERICS]);
  item->type = ty_apply(crate->arena, TY_ADT, item, item->generics.items, item->generics.count);
  declare_type(crate, item->scope, crate_name(crate, "Self"), item->type);
  item->adt->is_half_done = crate->is_in_alias;
  if (crate->is_in_alias)
    VEC_PUSH(crate->arena, crate->half_done, item);
  else
    finish_adt(crate, item);
}

// Its type is null meanwhile, which shows a cycle.
static void alias_signature(const TypeContext *context, Item *item) {
  Crate *crate = context->crate;
  bool is_nested = crate->is_in_alias;
  crate->is_in_alias = true;
  item->type = NULL;
  declare_generics(context, item, item->syntax->child[2]);
  item->predicates.count = 0; // Rust does not enforce them
  item->type = written_type(context, item->syntax->child[1]);
  crate->is_in_alias = is_nested;
}

// Whatever is asked for outside an alias comes with the fields of all the types in it.
static void finish_half_done(Crate *crate, Item *item) {
  if (crate->is_in_alias) return;
  if (item->kind != ITEM_VARIANT && item->adt && item->adt->is_half_done) finish_adt(crate, item);
  while (item->kind == ITEM_ALIAS && crate->half_done.count)
    finish_half_done(crate, VEC_POP(crate->half_done));
}

Item *item_signature(Crate *crate, Item *item) {
  if (crate->half_done.count) finish_half_done(crate, item);
  if (item->has_signature || item->kind == ITEM_MODULE) return item;
  guard_check_stack(crate->arena->guard);
  if (item->parent) item_signature(crate, item->parent); // which may ask for this one
  if (item->has_signature) return item;
  item->has_signature = true;
  item->type = ERROR_TY; // for the length of an array in it that needs the item itself
  if (item->parent) inherit(crate, item, item->parent);
  TypeContext context = {.crate = crate, .scope = item->scope};
  switch (item->kind) {
  case ITEM_FUNCTION: function_signature(&context, item); break;
  case ITEM_TRAIT: trait_signature(&context, item); break;
  case ITEM_IMPL:
    if (item->derived_for)
      write_derived_impl(crate, item);
    else
      impl_signature(&context, item);
    break;
  case ITEM_STRUCT:
  case ITEM_ENUM: adt_signature(&context, item); break;
  case ITEM_ALIAS:
    alias_signature(&context, item);
    finish_half_done(crate, item);
    break;
  case ITEM_VARIANT:
    assert(item->parent);
    item->type = item->parent->type;
    member_signatures(crate, item);
    break;
  default: // a constant, a field or an associated type
    if (item->kind == ITEM_CONST) rust_parse_item(crate->compilation, item->syntax);
    if (item->kind != ITEM_FIELD) context.elided = STATIC_REGION;
    if (item->syntax->child[1]) item->type = written_type(&context, item->syntax->child[1]);
  }
  return item;
}

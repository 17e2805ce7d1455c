// paths.c: the instance of a function or a constant that a path names, and its bounds.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

const Ty *in_instance(Checker *c, Instance instance, const Ty *ty, Span span) {
  return instantiate(c, ty_substitute(c->arena, ty, instance.arguments), span);
}

// Takes the types after `::<`, which are for the item's own type parameters.
static void take_generic_arguments(Checker *c, Instance instance, const Node *segment) {
  const Item *item = instance.item;
  uint32_t given = 0;
  uint32_t wanted = 0;
  bool has_own = item->parent && item->kind != ITEM_VARIANT;
  for (uint32_t i = has_own ? item->parent->generics.count : 0; i < item->generics.count; i++) {
    const Ty *generic = item->generics.items[i];
    if (ty_is_lifetime(generic) || strchr(generic->name, ' ')) continue; // or an `impl Trait`
    wanted++;
    if (given == segment->count) continue;
    const Node *argument = segment->child[given++];
    unify(&c->solver, instance.arguments[i], instantiate(c, ty_of(argument), argument->span));
  }
  EACH_CHILD (argument, segment) {
    if (argument->kind == S_LIFETIME)
      report_unsupported(c->crate->diagnostics, argument->span, "lifetimes after `::<`");
  }
  if (segment->count && segment->count != wanted)
    TYPE_ERROR(c, "E0107", segment->span, "`%s` takes %u generic argument%s, not %u", item->name,
               wanted, wanted == 1 ? "" : "s", segment->count);
}

void commit_to(Checker *c, Instance instance, const Node *segment) {
  const Item *owner = instance.item->parent;
  if (owner && item_is_library(owner) && name_is(owner->name, "Drop") &&
      span_is_visible(segment->span))
    add_help(TYPE_ERROR(c, "E0040", segment->span, "a destructor cannot be called by name"),
             "to drop a value early, write `drop(value)`");
  take_generic_arguments(c, instance, segment);
  VEC_EACH (i, instance.item->generics) {
    if (instance.arguments[i]->kind != TY_VARIABLE) continue;
    bool is_bounded = false;
    VEC_EACH (at, instance.item->predicates)
      is_bounded |=
          ty_mentions(instance.item->predicates.items[at], instance.item->generics.items[i]);
    VEC_PUSH(c->arena, c->unknowns,
             (Unknown){instance.arguments[i], segment->span, true, is_bounded, c->let_count});
  }
}

// The argument that decides a type, if just one does. `arguments` are for the last parameters, and
// may be null.
static const Node *deciding_argument(const Item *function, const Ty *type, const Node *arguments) {
  const Tys *parameters = &function->parameters;
  const Node *found = NULL;
  for (uint32_t i = 0; arguments && i < arguments->count && i < parameters->count; i++) {
    if (!ty_mentions(parameters->items[parameters->count - 1 - i], type)) continue;
    if (found) return NULL;
    found = arguments->child[arguments->count - 1 - i];
  }
  return !found && arguments && arguments->count == 1 ? arguments->child[0] : found;
}

static Span span_for(const Item *function, const Ty *bound, const Node *arguments, Span callee) {
  const Node *found = deciding_argument(function, bound->arguments[0], arguments);
  return found && (found->kind != S_CLOSURE || !is_call_trait(bound->item->built_in)) ? found->span
                                                                                      : callee;
}

void require_predicates(Checker *c, Instance instance, const Node *arguments, Span callee) {
  const Item *function = instance.item;
  c->body->has_errors |= function->has_errors;
  VEC_EACH (i, function->predicates) {
    Span span = span_for(function, function->predicates.items[i], arguments, callee);
    require(c, in_instance(c, instance, function->predicates.items[i], span), span);
  }
}

// A type parameter stands for a type with a size. Only the library's may be `str`.
void require_sizes(Checker *c, Instance instance, const Node *arguments, Span callee) {
  const Item *function = instance.item;
  for (uint32_t i = 0; i < function->generics.count && !item_is_library(function); i++) {
    if (!ty_is_unsized(ty_head(instance.arguments[i]))) continue;
    const Node *argument = deciding_argument(function, function->generics.items[i], arguments);
    Diagnostic *error =
        TYPE_ERROR(c, "E0277", argument ? argument->span : callee,
                   "`%s` cannot be `%s`, whose size is not known",
                   function->generics.items[i]->name, text_of(c, instance.arguments[i]));
    add_help(error, "it can be a reference: lend it once more, or take the value without `&`");
  }
}

const Ty *named_type(Checker *c, const Node *segment) {
  Item *item = item_signature(c->crate, segment->note);
  Instance instance = {item, fresh_arguments(&c->solver, item, false)};
  commit_to(c, instance, segment);
  return item->kind == ITEM_TYPE ? item->type
                                 : ty_head(in_instance(c, instance, item->type, segment->span));
}

// `String::from`: the part before the last segment is a type or a trait.
static Instance find_through_type(Checker *c, const Node *path) {
  const Node *last = node_last(path);
  const Node *segment = path->child[path->count - 2];
  Item *owner = segment->note;
  if (!owner || owner->kind == ITEM_VARIANT) {
    report_unsupported(c->crate->diagnostics, path->span, "paths through associated types");
    return (Instance){0};
  }
  Item *member = owner->kind == ITEM_TRAIT ? item_member(owner, last->as.name) : NULL;
  if (owner->kind == ITEM_TRAIT && span_is_visible(path->span) &&
      (!member || !member->is_public || segment->count)) {
    report_unsupported(c->crate->diagnostics, path->span, "paths through traits");
    return (Instance){0};
  }
  if (member)
    return (Instance){member, fresh_arguments(&c->solver, item_signature(c->crate, member), false)};
  const Ty *type = named_type(c, segment);
  return is_broken(c, type) ? (Instance){0} : find_associated(c, type, last);
}

// `Self` as a value is its struct's constructor.
static Instance find_self(Checker *c, const Node *segment) {
  const Ty *type = named_type(c, segment);
  if (adt_of(type) && type->item->form == FORM_TUPLE && lacks_private_field(c, type->item, NULL))
    TYPE_ERROR(c, "E0603", segment->span, "tuple struct constructor `%s` is private",
               type->item->name);
  if (adt_of(type) && type->item->form != FORM_NAMED)
    return (Instance){type->item, (const Ty **)type->arguments};
  if (!is_broken(c, type))
    TYPE_ERROR(c, NULL, segment->span,
               "`Self` is a value only for a tuple struct or a unit struct");
  return (Instance){0};
}

Instance find_path(Checker *c, const Node *path) {
  const Node *last = node_last(path);
  Instance instance = {last->note ? item_signature(c->crate, last->note) : NULL, NULL};
  if (instance.item && instance.item->kind == ITEM_TYPE) return find_self(c, last);
  bool is_variant = instance.item && instance.item->kind == ITEM_VARIANT;
  if (instance.item && !(is_variant && path->count > 1 && path->child[path->count - 2]->count))
    instance.arguments = fresh_arguments(&c->solver, instance.item, false);
  else
    instance = find_through_type(c, path);
  if (!instance.item) return instance;
  uint32_t first_unknown = c->unknowns.count;
  commit_to(c, instance, last);
  const Item *owner = path->count > 1 ? path->child[path->count - 2]->note : NULL;
  for (uint32_t i = first_unknown; owner && owner->kind == ITEM_TRAIT && i < c->unknowns.count; i++)
    c->unknowns.items[i].named_trait = owner;
  if (instance.item == c->body->item && instance.item->members.count)
    report_unsupported(c->crate->diagnostics, path->span,
                       "recursion in a function that returns `impl Trait`");
  return instance;
}

void refer_to(Checker *c, Node *node, unsigned kind, Instance instance) {
  node->kind = (uint16_t)kind;
  node->note = arena_copy(c->arena, &instance, sizeof instance);
}

const Ty *use_as_value(Checker *c, Node *path, Instance instance) {
  path->kind = S_ERROR;
  if (!instance.item) return ERROR_TY;
  if (instance.item->kind == ITEM_CONST) {
    refer_to(c, path, S_ITEM, instance);
    return in_instance(c, instance, instance.item->type, path->span);
  }
  if (instance.item->kind == ITEM_VARIANT && instance.item->form == FORM_NAMED) {
    add_help(TYPE_ERROR(c, "E0533", path->span, "expected a value, found the struct variant `%s`",
                        instance.item->name),
             "its fields are given by name, as in `%s { field: value }`", instance.item->name);
    return ERROR_TY;
  }
  path->kind = S_FUNCTION;
  path->count = 0;
  require_predicates(c, instance, NULL, path->span);
  if (instance.item->form == FORM_UNIT) {
    become_construction(c, path, instance.item);
    return in_instance(c, instance, instance.item->type, path->span);
  }
  require_sizes(c, instance, NULL, path->span);
  const Ty *type = ty_function(c->arena, instance.item, instance.arguments);
  return is_broken(c, ty_signature(c->arena, type)) ? ERROR_TY : type;
}

const Ty *check_path(Checker *c, Node *path) {
  return use_as_value(c, path, find_path(c, path));
}

// calls.c: paths to functions and constants, and calls.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

static const Ty *in_instance(Checker *c, Instance instance, const Ty *ty, Span span) {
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

static void commit_to(Checker *c, Instance instance, const Node *segment) {
  const Item *owner = instance.item->parent;
  if (owner && owner == library_item(c->crate, "Drop") && span_is_visible(segment->span))
    add_help(TYPE_ERROR(c, "E0040", segment->span, "a destructor cannot be called by name"),
             "to drop a value early, write `drop(value)`");
  take_generic_arguments(c, instance, segment);
  VEC_EACH (i, instance.item->generics) {
    if (instance.arguments[i]->kind == TY_VARIABLE)
      VEC_PUSH(c->arena, c->unknowns, (Unknown){instance.arguments[i], segment->span, true});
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
static void require_sizes(Checker *c, Instance instance, const Node *arguments, Span callee) {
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
  commit_to(c, instance, last);
  if (instance.item == c->body->item && instance.item->members.count)
    report_unsupported(c->crate->diagnostics, path->span,
                       "recursion in a function that returns `impl Trait`");
  return instance;
}

static void become(Checker *c, Node *node, unsigned kind, Instance instance) {
  node->kind = (uint16_t)kind;
  node->note = arena_copy(c->arena, &instance, sizeof instance);
}

const Ty *use_as_value(Checker *c, Node *path, Instance instance) {
  path->kind = S_ERROR;
  if (!instance.item) return ERROR_TY;
  if (instance.item->kind == ITEM_CONST) {
    become(c, path, S_ITEM, instance);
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

static const Ty *check_without_callee(Checker *c, const Node *arguments) {
  EACH_CHILD (argument, arguments) check(c, argument, NULL);
  return ERROR_TY;
}

static Diagnostic *report_argument_count(Checker *c, const char *code, const char *callee,
                                         Span span, uint32_t wanted, uint32_t given) {
  return TYPE_ERROR(c, code, span, "%s takes %u argument%s but %u %s supplied", callee, wanted,
                    wanted == 1 ? "" : "s", given, given == 1 ? "was" : "were");
}

// One wrong argument is an error at that argument; several are one error at the call.
static void report_arguments(Checker *c, const Node *arguments, const Ty *const *wanted,
                             Span callee) {
  Diagnostic *first = NULL;
  bool are_several = false;
  for (uint32_t i = 0; i < arguments->count; i++) {
    const Node *argument = arguments->child[i];
    if (!wanted[i]) continue;
    if (!first) {
      first = report_mismatch(c, argument->span, wanted[i], ty_of(argument));
      continue;
    }
    if (!are_several) {
      Label label = first->labels.items[0];
      first->labels.items[0] = (Label){callee, NULL};
      first->message = "arguments to this function are incorrect";
      first->help = NULL;
      add_label(first, label.span, "%s", label.text);
    }
    are_several = true;
    add_label(first, argument->span, "expected `%s`, found `%s`", text_of(c, wanted[i]),
              text_of(c, ty_of(argument)));
  }
}

// Says whether there are as many as are wanted; if not, that is for the caller to report. Closures
// come last, so that they can learn from the types of the others.
static bool check_arguments(Checker *c, const Node *arguments, const Ty *const *wanted,
                            uint32_t count, Span callee) {
  const Ty **unmet = NEW_ARRAY(c->arena, const Ty *, arguments->count);
  bool *is_closure = NEW_ARRAY(c->arena, bool, arguments->count);
  for (uint32_t i = 0; i < arguments->count; i++)
    is_closure[i] = arguments->child[i]->kind == S_CLOSURE;
  for (int closures = 0; closures < 2; closures++) {
    for (uint32_t i = 0; i < arguments->count; i++) {
      Node *argument = arguments->child[i];
      if (is_closure[i] != closures) continue;
      const Ty *type = i < count ? instantiate(c, wanted[i], argument->span) : ERROR_TY;
      check(c, argument, known_type(c, type));
      if (!try_coerce(c, argument, type, IS_TWO_PHASE))
        unmet[i] = type;
      else
        require_sized(c, type, argument->span);
    }
  }
  settle_pending(c);
  if (arguments->count == count) report_arguments(c, arguments, unmet, callee);
  return arguments->count == count;
}

// Gives a call the children `first`, unless that is null, and then its arguments.
static void flatten(Checker *c, Node *call, Node *first) {
  Node *flat = node_leaf(c->arena, S_APPLY, call->span);
  if (first) node_append(c->arena, flat, first);
  EACH_CHILD (argument, node_last(call)) node_append(c->arena, flat, argument);
  flat->flags = call->flags;
  *call = *flat;
}

// What is expected of a generic function's result says what its arguments are converted to.
void take_expectation(Checker *c, Instance instance, const Ty *expected) {
  const Item *function = instance.item;
  if (!expected || ty_is_unknown(ty_head(expected)) ||
      (item_is_library(function) && !adt_of(function->type)))
    return;
  uint32_t mark = c->solver.trail.count;
  if (!unify(&c->solver, ty_substitute(c->arena, function->type, instance.arguments), expected))
    return;
  Tys hints = {0};
  VEC_EACH (i, function->generics)
    VEC_PUSH(c->arena, hints, ty_resolve(c->arena, instance.arguments[i]));
  solver_undo(&c->solver, mark);
  const Ty *parameters =
      ty_apply(c->arena, TY_TUPLE, NULL, function->parameters.items, function->parameters.count);
  VEC_EACH (i, hints) {
    if (ty_mentions(parameters, function->generics.items[i]) && !ty_is_unsized(hints.items[i]))
      unify(&c->solver, instance.arguments[i], hints.items[i]);
  }
}

// Turns the call into an S_INVOKE. The receiver, if there is one, has been checked.
static const Ty *invoke(Checker *c, Node *call, Instance instance, Node *receiver, Span callee) {
  const Item *function = instance.item;
  const Node *arguments = node_last(call);
  Tys wanted = {0};
  for (uint32_t i = receiver != NULL; i < function->parameters.count; i++)
    VEC_PUSH(c->arena, wanted,
             ty_substitute(c->arena, function->parameters.items[i], instance.arguments));
  require_predicates(c, instance, arguments, callee);
  if (!check_arguments(c, arguments, wanted.items, wanted.count, callee))
    add_label(report_argument_count(c, "E0061", arena_format(c->arena, "`%s`", function->name),
                                    callee, wanted.count, arguments->count),
              function->span, "defined here");
  require_sizes(c, instance, arguments, callee);
  flatten(c, call, receiver);
  become(c, call, S_INVOKE, instance);
  if (item_is_constructor(function)) become_construction(c, call, instance.item);
  return in_instance(c, instance, function->type, callee);
}

static void report_not_callable(Checker *c, const Node *callee, const Ty *type) {
  Diagnostic *error = TYPE_ERROR(c, "E0618", callee->span, "expected function, found `%s`",
                                 text_of(c, ty_of(callee)));
  add_label(error, callee->span, "this cannot be called");
  error->help = type->kind == TY_ARRAY ? "an index goes between brackets, as in `a[0]`"
                                       : bound_help(c, type, "Fn(..)");
}

// Turns the call of a value into an S_APPLY. References and boxes are followed to what can be
// called.
static const Ty *apply(Checker *c, Node *call) {
  Node *callee = call->child[0];
  const Node *arguments = call->child[1];
  const Ty *type = needed_type(c, ty_of(callee), callee->span);
  uint32_t derefs = 0;
  bool is_boxed = false;
  for (; type->kind == TY_REFERENCE || ty_is_special(type, SPECIAL_BOX); derefs++) {
    is_boxed |= type->kind != TY_REFERENCE;
    type = needed_type(c, deref_type(c, type), callee->span);
  }
  const Ty *signature = solver_callable(&c->solver, type).signature;
  if (!signature) {
    if (!is_broken(c, type) && !c->body->item->has_errors) report_not_callable(c, callee, type);
    return check_without_callee(c, arguments);
  }
  // rustc must choose how to call a Box before it knows what the closure in it captures.
  if (is_boxed && !solver_callable(&c->solver, type).trait)
    require(c, claim_of(c, "Fn", type, signature), callee->span);
  wrap_in_derefs(c, callee, derefs);
  Tys parts = {0};
  for (uint32_t i = 0; i + 1 < signature->count; i++)
    VEC_PUSH(c->arena, parts, ty_erase_bound(c->arena, signature->arguments[i]));
  bool is_function = type->kind == TY_FUNCTION || type->kind == TY_SIGNATURE;
  if (!check_arguments(c, arguments, parts.items, parts.count, callee->span))
    report_argument_count(c, is_function ? "E0061" : "E0057",
                          is_function ? "this function" : "this closure", callee->span, parts.count,
                          arguments->count);
  flatten(c, call, callee);
  return ty_erase_bound(c->arena, ty_result(signature));
}

const Ty *check_call(Checker *c, Node *call, const Ty *expected) {
  Node *callee = call->child[0];
  if (callee->kind == S_PATH) {
    Instance instance = find_path(c, callee);
    if (instance.item &&
        (instance.item->kind == ITEM_FUNCTION || instance.item->form == FORM_TUPLE)) {
      take_expectation(c, instance, expected);
      return invoke(c, call, instance, NULL, callee->span);
    }
    callee->source_type = use_as_value(c, callee, instance);
  } else {
    check(c, callee, NULL);
  }
  return apply(c, call);
}

const Ty *check_method_call(Checker *c, Node *call) {
  Node *receiver = call->child[0];
  const Node *segment = call->child[1];
  check(c, receiver, NULL);
  Instance instance = find_method(c, receiver, segment);
  if (!instance.item) return check_without_callee(c, call->child[2]);
  commit_to(c, instance, segment);
  return invoke(c, call, instance, receiver, segment->span);
}

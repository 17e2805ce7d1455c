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
  for (uint32_t i = item->parent ? item->parent->generics.count : 0; i < item->generics.count;
       i++) {
    if (ty_is_lifetime(item->generics.items[i])) continue;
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
  take_generic_arguments(c, instance, segment);
  VEC_EACH (i, instance.item->generics) {
    if (instance.arguments[i]->kind == TY_VARIABLE)
      VEC_PUSH(c->arena, c->unknowns, (Unknown){instance.arguments[i], segment->span, true});
  }
}

static void require_predicates(Checker *c, Instance instance, Span span) {
  VEC_EACH (i, instance.item->predicates) {
    require(c, in_instance(c, instance, instance.item->predicates.items[i], span), span);
  }
}

// `String::from`: the part before the last segment is a type or a trait.
static Instance find_through_type(Checker *c, const Node *path) {
  const Node *last = node_last(path);
  const Node *segment = path->child[path->count - 2];
  Item *owner = segment->note;
  if (!owner || segment->count) {
    report_unsupported(c->crate->diagnostics, path->span,
                       "paths through associated types or generic arguments");
    return (Instance){0};
  }
  if (owner->kind == ITEM_TRAIT) {
    Item *member = item_signature(c->crate, item_member(owner, last->as.name));
    return (Instance){member, fresh_arguments(&c->solver, member, false)};
  }
  item_signature(c->crate, owner);
  const Ty *type = owner->kind == ITEM_TYPE
                       ? owner->type
                       : ty_apply(c->arena, TY_STRUCT, owner,
                                  fresh_arguments(&c->solver, owner, false), owner->generics.count);
  return find_associated(c, type, last);
}

static Instance find_path(Checker *c, const Node *path) {
  const Node *last = node_last(path);
  Instance instance = {last->note ? item_signature(c->crate, last->note) : NULL, NULL};
  if (instance.item)
    instance.arguments = fresh_arguments(&c->solver, instance.item, false);
  else
    instance = find_through_type(c, path);
  if (instance.item) commit_to(c, instance, last);
  return instance;
}

static void become(Checker *c, Node *node, unsigned kind, Instance instance) {
  node->kind = (uint16_t)kind;
  node->note = arena_copy(c->arena, &instance, sizeof instance);
}

const Ty *check_path(Checker *c, Node *path) {
  Instance instance = find_path(c, path);
  if (instance.item && instance.item->kind == ITEM_FUNCTION)
    add_help(report_unsupported(c->crate->diagnostics, path->span, "functions as values"),
             "to call it, write `%s(...)`", instance.item->name);
  if (!instance.item || instance.item->kind == ITEM_FUNCTION) {
    path->kind = S_ERROR;
    return ERROR_TY;
  }
  become(c, path, S_ITEM, instance);
  return in_instance(c, instance, instance.item->type, path->span);
}

static const Ty *check_without_callee(Checker *c, const Node *arguments) {
  EACH_CHILD (argument, arguments) check(c, argument, NULL);
  return ERROR_TY;
}

static void report_argument_count(Checker *c, const Item *function, Span span, uint32_t wanted,
                                  uint32_t given) {
  Diagnostic *error =
      TYPE_ERROR(c, "E0061", span, "`%s` takes %u argument%s but %u %s supplied", function->name,
                 wanted, wanted == 1 ? "" : "s", given, given == 1 ? "was" : "were");
  add_label(error, function->span, "defined here");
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

// Turns the call into an S_INVOKE. The receiver, if there is one, has been checked.
static const Ty *invoke(Checker *c, Node *call, Instance instance, Node *receiver, Span callee) {
  const Tys *parameters = &instance.item->parameters;
  const Node *arguments = node_last(call);
  uint32_t first = receiver != NULL;
  bool count_is_right = first + arguments->count == parameters->count;
  const Ty **unmet = NEW_ARRAY(c->arena, const Ty *, arguments->count);
  Node *invocation = node_leaf(c->arena, S_INVOKE, call->span);
  if (receiver) node_append(c->arena, invocation, receiver);
  require_predicates(c, instance, arguments->count == 1 ? arguments->child[0]->span : callee);

  for (uint32_t i = 0; i < arguments->count; i++) {
    Node *argument = arguments->child[i];
    const Ty *wanted = first + i < parameters->count
                           ? in_instance(c, instance, parameters->items[first + i], argument->span)
                           : ERROR_TY;
    check(c, argument, known_type(c, wanted));
    if (!try_coerce(c, argument, wanted, IS_TWO_PHASE))
      unmet[i] = wanted;
    else
      require_sized(c, wanted, argument->span);
    node_append(c->arena, invocation, argument);
  }
  settle_pending(c);
  if (count_is_right)
    report_arguments(c, arguments, unmet, callee);
  else
    report_argument_count(c, instance.item, callee, parameters->count - first, arguments->count);

  invocation->flags = call->flags;
  *call = *invocation;
  become(c, call, S_INVOKE, instance);
  return in_instance(c, instance, instance.item->type, callee);
}

const Ty *check_call(Checker *c, Node *call) {
  Node *callee = call->child[0];
  const Ty *type = NULL;
  if (callee->kind == S_PATH) {
    Instance instance = find_path(c, callee);
    if (instance.item && instance.item->kind == ITEM_FUNCTION)
      return invoke(c, call, instance, NULL, callee->span);
    type = instance.item ? instance.item->type : ERROR_TY;
  } else {
    type = needed_type(c, check(c, callee, NULL), callee->span);
  }
  if (!is_broken(c, type))
    add_label(
        TYPE_ERROR(c, "E0618", callee->span, "expected function, found `%s`", text_of(c, type)),
        callee->span, "this cannot be called");
  return check_without_callee(c, call->child[1]);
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

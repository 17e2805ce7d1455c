// calls.c: calls of functions, methods and values, and their arguments.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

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
  const Node *arguments = node_last(call);
  *call = (Node){.kind = S_APPLY, .flags = call->flags, .child = call->child, .span = call->span};
  if (first) node_append(c->arena, call, first);
  EACH_CHILD (argument, arguments) node_append(c->arena, call, argument);
}

// What is expected of a generic function's result says what its arguments are converted to.
static void take_expectation(Checker *c, Instance instance, const Ty *expected) {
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
  refer_to(c, call, S_INVOKE, instance);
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
  return instantiate(c, ty_erase_bound(c->arena, ty_result(signature)), call->span);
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

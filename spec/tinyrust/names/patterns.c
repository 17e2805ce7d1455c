// patterns.c: the names in a pattern: the variables that it declares, and the items that it tests
// for.

#include <assert.h>

#include "spec/tinyrust/names/resolver.h"

// One pattern, or one list of parameters, in which no name may be declared twice.
typedef struct {
  Resolver *r;
  uint32_t first; // the number of the body's variables before it
  const char *repeat_code;
  bool is_alternative;
  Nodes bindings; // of an alternative, to hold against the others'
} Declaring;

static void declare_pattern(Declaring *d, Node *pattern);

static void enter_variable(Resolver *r, Local *local) {
  advance_past(r, local->span);
  local->scope_start = r->resolved_to;
  local->shadowed = map_get(&r->variables->by_name, local->name);
  map_put(r->crate->arena, &r->variables->by_name, local->name, local);
  VEC_PUSH(r->crate->arena, r->variables->declared, local);
}

// A constant or a variant is tested for, and cannot be hidden.
static void declare_variable(Declaring *d, Node *binding) {
  Resolver *r = d->r;
  Name name = binding->as.name;
  Item *item;
  const Local *namesake = find_variable(r, name, binding->span, &item);
  Binding meaning =
      item ? outward_binding(r->scope, NAMESPACE_VALUES, name, binding->span) : (Binding){0};
  if (meaning.is_ambiguous) report_refused(r->crate, binding, meaning);
  bool is_plain = !binding->count && !(binding->flags & (IS_MUTABLE | IS_REFERENCE));
  if (item && is_plain && !item_is_static(item) &&
      (item->kind == ITEM_CONST || item->form == FORM_UNIT)) {
    node_wrap(r->crate->arena, binding, S_PATH, NULL);
    binding->child[0]->kind = S_SEGMENT;
    binding->child[0]->note = item;
    return;
  }
  if (item && (item->kind == ITEM_CONST || item->form != FORM_NAMED)) {
    Diagnostic *error =
        report_error(r->crate->diagnostics, "E0530", binding->span,
                     "`%s` is a %s, so it cannot name a new variable", name, item_noun(item));
    add_label(error, item->span, "it is defined here");
    r->body->has_errors = true;
  } else if (namesake && namesake->body == r->body && namesake->index >= d->first) {
    report_error(r->crate->diagnostics, d->repeat_code, binding->span,
                 "`%s` is bound more than once here", name);
  }
  Local *local = binding->note = body_add_local(r->crate->arena, r->body, name, binding->span);
  local->is_mutable = (binding->flags & (IS_MUTABLE | IS_REFERENCE)) == IS_MUTABLE;
  local->scope = r->scope;
  enter_variable(r, local);
  if (d->is_alternative) VEC_PUSH(r->crate->arena, d->bindings, binding);
  if (binding->count) declare_pattern(d, binding->child[0]);
}

// ---- Alternatives

static const Node *binding_named(const Nodes *bindings, Name name) {
  VEC_EACH (i, *bindings) {
    if (bindings->items[i]->as.name == name) return bindings->items[i];
  }
  return NULL;
}

static void report_unbound(Resolver *r, const Node *binding, const Node *alternative) {
  Diagnostic *error = report_error(r->crate->diagnostics, "E0408", alternative->span,
                                   "variable `%s` is not bound in all patterns", binding->as.name);
  add_label(error, alternative->span, "this does not bind `%s`", binding->as.name);
  add_label(error, binding->span, "it is bound here");
  r->body->has_errors = true;
}

// Makes a later alternative's binding stand for the variable of the first's.
static void merge_binding(Resolver *r, Node *binding, const Node *earlier) {
  if ((binding->flags ^ earlier->flags) & (IS_MUTABLE | IS_REFERENCE)) {
    Diagnostic *error = report_error(r->crate->diagnostics, "E0409", binding->span,
                                     "variable `%s` is bound in different ways", binding->as.name);
    add_label(error, earlier->span, "first binding");
  }
  Local *unused = binding->note;
  unused->name = NULL;
  unused->type = UNIT_TY;
  binding->note = earlier->note;
}

static void declare_alternatives(Declaring *d, const Node *pattern) {
  Resolver *r = d->r;
  uint32_t kept = r->variables->declared.count;
  Nodes all = {0}; // the first binding of each name
  EACH_CHILD (alternative, pattern) {
    Declaring own = {r, d->first, d->repeat_code, .is_alternative = true};
    declare_pattern(&own, alternative);
    leave_variables(r, kept);
    VEC_EACH (i, all) {
      if (!binding_named(&own.bindings, all.items[i]->as.name))
        report_unbound(r, all.items[i], alternative);
    }
    VEC_EACH (i, own.bindings) {
      Node *binding = own.bindings.items[i];
      const Node *earlier = binding_named(&all, binding->as.name);
      VEC_PUSH(r->crate->arena, d->bindings, binding);
      if (earlier && earlier->note != binding->note) merge_binding(r, binding, earlier);
      if (earlier) continue;
      if (alternative != pattern->child[0]) report_unbound(r, binding, pattern->child[0]);
      VEC_PUSH(r->crate->arena, all, binding);
    }
  }
  VEC_EACH (i, all) enter_variable(r, all.items[i]->note);
}

// ---- The other patterns

// One of them may be `..`, and in brackets `name @ ..`.
static void declare_list(Declaring *d, const Node *list) {
  bool allows_rest = true;
  EACH_CHILD (part, list) {
    bool is_named = list->kind == S_ARRAY && part->kind == S_BINDING && is_rest(part) &&
                    !(part->flags & IS_PARENTHESISED);
    if (!allows_rest || (part->kind != S_REST && !is_named)) {
      declare_pattern(d, part);
      continue;
    }
    allows_rest = false;
    if (!is_named) continue;
    part->child[0]->kind = S_WILDCARD;
    declare_variable(d, part);
    part->child[0]->kind = S_REST;
  }
}

static void refuse_static(Resolver *r, Node *path, const char *code) {
  const Item *item = path->kind == S_PATH ? node_last(path)->note : NULL;
  if (!item || !item_is_static(item)) return;
  add_help(report_error(r->crate->diagnostics, code, path->span,
                        "a pattern cannot use the value of a static"),
           "declare `%s` with `const`", item->name);
  give_up_on(r, path);
}

static void resolve_constant(Resolver *r, Node *path) {
  Item *item;
  if (path->kind == S_PATH && path->count == 1 &&
      find_variable(r, path->child[0]->as.name, path->span, &item)) {
    add_help(report_error(r->crate->diagnostics, "E0080", path->span,
                          "a pattern cannot use the value of a variable"),
             "compare with it in a guard, as in `n if n < limit`");
    give_up_on(r, path);
    return;
  }
  resolve(r, path);
  refuse_static(r, path, "E0158");
}

static void declare_pattern(Declaring *d, Node *pattern) {
  Resolver *r = d->r;
  guard_check_stack(r->crate->arena->guard);
  switch (pattern->kind) {
  case S_BINDING: declare_variable(d, pattern); break;
  case S_ALTERNATIVES: declare_alternatives(d, pattern); break;
  case S_REFERENCE: declare_pattern(d, pattern->child[0]); break;
  case S_TUPLE:
  case S_ARRAY: declare_list(d, pattern); break;
  case S_VALUE:
  case S_RANGE:
    EACH_CHILD (value, pattern) resolve_constant(r, value);
    break;
  case S_PATH:
    resolve(r, pattern);
    refuse_static(r, pattern, "E0532");
    break;
  case S_CALL:
    if (!resolve_constructor(r, pattern->child[0], false)) give_up_on(r, pattern->child[0]);
    declare_list(d, pattern->child[1]);
    break;
  case S_STRUCT_LITERAL:
    if (!resolve_constructor(r, pattern->child[0], true)) give_up_on(r, pattern->child[0]);
    EACH_CHILD (member, pattern->child[1]) declare_pattern(d, member->child[1]);
    break;
  case S_REST:
    report_error(r->crate->diagnostics, NULL, pattern->span,
                 "`..` can stand only once, in the pattern of a tuple, an array or a slice");
    give_up_on(r, pattern);
    break;
  default: break;
  }
}

void resolve_pattern(Resolver *r, Node *pattern) {
  declare_pattern(&(Declaring){r, r->body->locals.count, "E0416"}, pattern);
}

// The first locals hold the arguments. A parameter that is a plain name is its own argument.
void resolve_parameters(Resolver *r, const Node *parameters) {
  Body *body = r->body;
  EACH_CHILD (parameter, parameters)
    body_add_local(r->crate->arena, body, NULL, parameter->child[0]->span);
  for (uint32_t i = 0; i < parameters->count; i++) {
    Node *pattern = parameters->child[i]->child[0];
    if (name_is(pattern->kind == S_BINDING ? pattern->as.name : "", "self") &&
        (i || !body->item->parent))
      report_error(r->crate->diagnostics, NULL, pattern->span,
                   "`self` can only be the first parameter of a function in an `impl`");
    declare_pattern(&(Declaring){r, 0, "E0415"}, pattern);
    assert(body->locals.items);
    if (is_plain_binding(pattern)) {
      body->locals.items[i] = VEC_POP(body->locals);
      body->locals.items[i]->index = i;
    } else {
      body->locals.items[i]->is_mutable = true;
    }
    body->locals.items[i]->is_parameter = true;
  }
}

// resolve.c: finds what each name in a body refers to: a variable, an item or a loop.

#include <assert.h>

#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/syntax/macros.h"

// The variables in scope. A nested function shares them with its parent, but only to explain that
// it may not use them.
typedef struct InScope {
  Map by_name; // the innermost; it leads to those that it shadows
  VEC(Local *) declared;
} InScope;

typedef struct Resolver {
  Crate *crate;
  Body *body;
  Scope *scope;
  InScope *variables;
  Breakable *innermost;
  const Node *loop_in_condition; // the innermost loop, while its condition is being resolved
  const struct Resolver *outer;  // of a closure
} Resolver;

static void resolve(Resolver *r, Node *node);
static void resolve_closure(Resolver *r, Node *closure);

Local *body_add_local(Arena *arena, Body *body, Name name, Span span) {
  Local *local = NEW(arena, Local);
  *local = (Local){.name = name, .span = span, .index = body->locals.count, .body = body};
  VEC_PUSH(arena, body->locals, local);
  return local;
}

static void give_up_on(Resolver *r, Node *node) {
  node->kind = S_ERROR;
  r->body->has_errors = true;
}

static void resolve_type(Resolver *r, Node *node) {
  TypeContext context = {r->crate, r->scope, .elided = ERASED_REGION, .allows_holes = true};
  node->source_type = written_type(&context, node);
  r->body->has_errors |= (ty_of(node)->contains & HAS_ERROR) != 0;
}

// The borrow checker heeds the lifetimes that a `let` names, and no others in a body.
static void resolve_type_in_expression(Resolver *r, Node *node) {
  resolve_type(r, node);
  if (ty_names_lifetime(ty_of(node)))
    report_unsupported(r->crate->diagnostics, node->span, "named lifetimes inside an expression");
}

static void leave_variables(Resolver *r, uint32_t kept) {
  while (r->variables->declared.count > kept) {
    Local *local = VEC_POP(r->variables->declared);
    map_put(r->crate->arena, &r->variables->by_name, local->name, local->shadowed);
  }
}

// A variable hides the items of its own block and outer ones; those of an inner block hide it.
static Local *find_variable(const Resolver *r, Name name, Span span, Item **item) {
  Local *local = map_get(&r->variables->by_name, name);
  *item = NULL;
  for (const Scope *scope = r->scope; scope && !*item; scope = scope->parent) {
    if (local && local->scope == scope) return local;
    *item = scope_find(scope, NAMESPACE_VALUES, name, span);
  }
  return NULL;
}

// ---- Patterns

// `first` is the number of variables declared before the pattern, or the parameter list, began.
static void declare_variable(Resolver *r, Node *binding, uint32_t first, const char *repeat_code) {
  Diagnostics *diagnostics = r->crate->diagnostics;
  Name name = binding->as.name;
  Item *item;
  const Local *namesake = find_variable(r, name, binding->span, &item);
  if (item && item->kind == ITEM_CONST) {
    bool is_plain = !(binding->flags & (IS_MUTABLE | IS_REFERENCE));
    Diagnostic *error = report_error(diagnostics, is_plain ? "E0005" : "E0530", binding->span,
                                     "`%s` is a constant, so it cannot name a new variable", name);
    add_label(error, item->span, "the constant is defined here");
    r->body->has_errors = true;
  } else if (name_is_among(name, "None Some Ok Err")) {
    report_unsupported(diagnostics, binding->span, "`%s`", name);
  } else if (namesake && namesake->body == r->body && namesake->index >= first) {
    report_error(diagnostics, repeat_code, binding->span, "`%s` is bound more than once here",
                 name);
  }

  Local *local = body_add_local(r->crate->arena, r->body, name, binding->span);
  local->is_mutable = (binding->flags & (IS_MUTABLE | IS_REFERENCE)) == IS_MUTABLE;
  local->scope = r->scope;
  local->shadowed = map_get(&r->variables->by_name, name);
  map_put(r->crate->arena, &r->variables->by_name, name, local);
  VEC_PUSH(r->crate->arena, r->variables->declared, local);
  binding->note = local;
}

static void declare_pattern(Resolver *r, Node *pattern, uint32_t first, const char *repeat_code) {
  guard_check_stack(r->crate->arena->guard);
  if (pattern->kind == S_BINDING) declare_variable(r, pattern, first, repeat_code);
  if (pattern->kind == S_REST) {
    report_error(r->crate->diagnostics, NULL, pattern->span,
                 "`..` can stand only once, in the pattern of a tuple or an array");
    pattern->kind = S_WILDCARD;
    r->body->has_errors = true;
  }
  bool allows_rest = pattern->kind != S_REFERENCE;
  EACH_CHILD (part, pattern) {
    if (part->kind == S_REST && allows_rest)
      allows_rest = false;
    else
      declare_pattern(r, part, first, repeat_code);
  }
}

static void resolve_pattern(Resolver *r, Node *pattern) {
  declare_pattern(r, pattern, r->body->locals.count, "E0416");
}

// ---- Paths

static void report_outer_variable(Resolver *r, const Node *path, const Local *local) {
  bool in_const = r->body->item->kind == ITEM_CONST;
  Diagnostic *error = report_error(
      r->crate->diagnostics, in_const ? "E0435" : "E0434", path->span,
      in_const ? "a constant cannot use the variable `%s`"
               : "a nested function cannot use the variable `%s` of the function around it",
      local->name);
  add_label(error, local->span, "declared here");
  if (!in_const)
    add_help(error, "pass it as an argument, or use a closure");
  else if (r->body->item->syntax->child[0])
    add_help(error, "use `let` instead of `const`");
  else // it has no name
    add_help(error, "the length of an array is a constant: declare it with `const`");
}

static void resolve_arguments(Resolver *r, const Node *segment) {
  EACH_CHILD (argument, segment) resolve_type_in_expression(r, argument);
}

// A label is near enough to count: `break outer` lacks only its quote.
static Spelling closest_variable(const Resolver *r, Name name) {
  Spelling spelling = {.written = name};
  if (!spelling_is_worthwhile(r->crate)) return spelling;
  VEC_EACH (i, r->variables->declared)
    spelling_consider(&spelling, r->variables->declared.items[i]->name);
  for (const Breakable *loop = r->innermost; loop; loop = loop->outer)
    if (loop->node->as.name) spelling_consider(&spelling, loop->node->as.name);
  return spelling;
}

// Whether the body may use the variable: it is its own, or one of a body around a closure.
static bool reach(Body *body, const Local *local) {
  for (; body != local->body && body->closure; body = body->closure->outer)
    body->closure->uses_outer_variable = true;
  return body == local->body;
}

static void resolve_value(Resolver *r, Node *path) {
  Item *item = NULL;
  const Node *first = path->child[0];
  Local *local = path->count == 1 ? find_variable(r, first->as.name, path->span, &item) : NULL;
  bool is_in_reach = local && reach(r->body, local);
  if (is_in_reach && !first->count) {
    path->kind = S_LOCAL;
    path->note = local;
    return;
  }
  if (local && !is_in_reach)
    report_outer_variable(r, path, local);
  else if (local)
    report_error(r->crate->diagnostics, "E0109", path->span,
                 "a variable takes no generic arguments");
  Spelling spelling = {0};
  if (!local && !item && path->count == 1) spelling = closest_variable(r, first->as.name);
  if (local || !resolve_value_path(r->crate, r->scope, path, spelling)) {
    give_up_on(r, path);
    return;
  }
  EACH_CHILD (segment, path) resolve_arguments(r, segment);
}

// The program has no structs of its own, so the path is to one of std's or is a mistake.
static void report_struct_literal(Resolver *r, const Node *path) {
  Name name = node_last(path)->as.name;
  Item *item;
  bool is_value = find_variable(r, name, path->span, &item) || item;
  if (item && item->kind == ITEM_UNKNOWN) return;
  if (path->count > 1 || std_has("prelude", str_of(name)))
    report_unsupported(r->crate->diagnostics, path->span, "structs");
  else
    report_error(r->crate->diagnostics, is_value ? "E0574" : "E0422", path->span,
                 is_value ? "`%s` is not a struct" : "cannot find struct `%s` in this scope", name);
}

static void resolve_struct_literal(Resolver *r, Node *node) {
  if (span_is_visible(node->span)) {
    report_struct_literal(r, node->child[0]);
    give_up_on(r, node);
    return;
  }
  resolve_type(r, node->child[0]);
  EACH_CHILD (member, node->child[1]) resolve(r, member->child[1]);
}

// ---- Loops and labels

static void resolve_inside(Resolver *r, Node *node, Node *condition, Node *body) {
  Breakable *breakable = NEW(r->crate->arena, Breakable);
  *breakable = (Breakable){.node = node, .outer = r->innermost};
  node->note = r->innermost = breakable;
  const Node *outer_condition = r->loop_in_condition;
  r->loop_in_condition = node;
  if (condition) resolve(r, condition);
  r->loop_in_condition = NULL;
  resolve(r, body);
  r->loop_in_condition = outer_condition;
  r->innermost = breakable->outer;
}

static void report_jump(Resolver *r, Node *jump, const char *code, const char *problem) {
  report_error(r->crate->diagnostics, code, jump->span, "`%s` %s",
               jump->kind == S_BREAK ? "break" : "continue", problem);
  give_up_on(r, jump);
}

static bool is_outside_closure(const Resolver *r, Name label) {
  while ((r = r->outer))
    for (const Breakable *loop = r->innermost; loop; loop = loop->outer)
      if (loop->node->as.name == label) return true;
  return false;
}

static void resolve_jump(Resolver *r, Node *jump) {
  const Node *label = jump->child[1];
  Breakable *target = r->innermost;
  while (label && target && target->node->as.name != label->as.name) target = target->outer;
  if (jump->child[0]) resolve(r, jump->child[0]);

  if (label && !target && is_outside_closure(r, label->as.name)) {
    report_error(r->crate->diagnostics, "E0767", label->span,
                 "the label `%s` is outside of this closure", label->as.name);
    give_up_on(r, jump);
  } else if (!label && !target && r->body->closure) {
    report_jump(r, jump, "E0267", "inside of a closure");
  } else if (label && !target) {
    report_error(r->crate->diagnostics, "E0426", label->span, "use of undeclared label `%s`",
                 label->as.name);
    give_up_on(r, jump);
  } else if (!target) {
    report_jump(r, jump, "E0268", "outside of a loop");
  } else if (!label && target->node->kind == S_LABELLED) {
    report_jump(r, jump, "E0695", "needs a label inside a labelled block");
  } else if (!label && r->loop_in_condition) {
    report_jump(r, jump, "E0590", "needs a label in the condition of a `while`");
  } else if (jump->kind == S_CONTINUE && target->node->kind == S_LABELLED) {
    report_jump(r, jump, "E0696", "must name a loop, not a block");
  } else if (jump->child[0] && (target->node->kind == S_WHILE || target->node->kind == S_FOR)) {
    report_jump(r, jump, "E0571", "can have a value only in `loop` or a labelled block");
  } else {
    *(jump->kind == S_BREAK ? &target->has_break : &target->has_continue) = true;
    jump->note = target;
  }
}

// ---- Blocks and the rest

static void resolve_block(Resolver *r, const Node *block) {
  Scope *outer = r->scope;
  uint32_t kept = r->variables->declared.count;
  EACH_CHILD (child, block) {
    if (!is_item(child) || r->scope != outer) continue;
    r->scope = NEW(r->crate->arena, Scope);
    r->scope->parent = outer;
    declare_items(r->crate, r->scope, NULL, block);
  }
  EACH_CHILD (child, block) {
    if (!is_item(child))
      resolve(r, child);
    else if (child->kind != S_USE)
      resolve_body(r->crate, child->note);
  }
  leave_variables(r, kept);
  r->scope = outer;
}

// `for` and S_WITH: a pattern, a value that cannot see it, and a body that can.
static void resolve_binder(Resolver *r, Node *node) {
  uint32_t kept = r->variables->declared.count;
  resolve(r, node->child[1]);
  resolve_pattern(r, node->child[0]);
  if (node->kind == S_FOR)
    resolve_inside(r, node, NULL, node->child[2]);
  else
    resolve(r, node->child[2]);
  leave_variables(r, kept);
}

static void resolve(Resolver *r, Node *node) {
  guard_check_stack(r->crate->arena->guard);
  if (node->kind == S_MACRO) {
    uint8_t flags = node->flags;
    *node = *macro_expand(r->crate->compilation, node);
    node->flags = flags;
  }
  switch (node->kind) {
  case S_ERROR: give_up_on(r, node); break;
  case S_PATH: resolve_value(r, node); break;
  case S_SEGMENT: resolve_arguments(r, node); break;
  case S_STRUCT_LITERAL: resolve_struct_literal(r, node); break;
  case S_BLOCK: resolve_block(r, node); break;
  case S_CLOSURE: resolve_closure(r, node); break;
  case S_REPEAT:
    resolve(r, node->child[0]);
    node->note = (void *)written_length(&(TypeContext){r->crate, r->scope, .allows_holes = true},
                                        node->child[1]);
    break;
  case S_FOR:
  case S_WITH: resolve_binder(r, node); break;
  case S_WHILE: resolve_inside(r, node, node->child[0], node->child[1]); break;
  case S_LOOP:
  case S_LABELLED: resolve_inside(r, node, NULL, node->child[0]); break;
  case S_BREAK:
  case S_CONTINUE: resolve_jump(r, node); break;
  case S_CAST:
    resolve(r, node->child[0]);
    resolve_type_in_expression(r, node->child[1]);
    break;
  case S_LET:
    if (node->child[1]) resolve_type(r, node->child[1]);
    if (node->child[2]) resolve(r, node->child[2]);
    resolve_pattern(r, node->child[0]);
    break;
  default: EACH_CHILD (child, node) resolve(r, child);
  }
}

// The first locals hold the arguments. A parameter that is a plain name is its own argument.
static void resolve_parameters(Resolver *r, const Node *parameters) {
  Body *body = r->body;
  EACH_CHILD (parameter, parameters)
    body_add_local(r->crate->arena, body, NULL, parameter->child[0]->span);
  for (uint32_t i = 0; i < parameters->count; i++) {
    Node *pattern = parameters->child[i]->child[0];
    declare_pattern(r, pattern, 0, "E0415");
    assert(body->locals.items);
    if (pattern->kind == S_BINDING && !(pattern->flags & IS_REFERENCE)) {
      body->locals.items[i] = VEC_POP(body->locals);
      body->locals.items[i]->index = i;
    } else {
      body->locals.items[i]->is_mutable = true;
    }
    body->locals.items[i]->is_parameter = true;
  }
}

// A lifetime missing from a parameter's type is one that each call chooses.
static void resolve_closure_types(Resolver *r, Node *const *part) {
  TypeContext context = {r->crate, r->scope, .allows_holes = true, .bound_count = &(uint32_t){0}};
  EACH_CHILD (parameter, part[FN_PARAMETERS]) {
    if (!parameter->child[1]) continue;
    parameter->child[1]->source_type = written_type(&context, parameter->child[1]);
    r->body->has_errors |= (ty_of(parameter->child[1])->contains & HAS_ERROR) != 0;
  }
  if (part[FN_RESULT]) resolve_type(r, part[FN_RESULT]);
}

// It is a function of its own, with the generics of the one around it.
static void resolve_closure(Resolver *r, Node *closure) {
  Arena *arena = r->crate->arena;
  const Item *outer = r->body->item;
  Span head = closure->child[FN_NAME]->span;
  Position at = source_position(r->crate->compilation->source, head.start);
  Item *item = closure->note = NEW(arena, Item);
  Body *body = NEW(arena, Body);
  *item = (Item){.kind = ITEM_CLOSURE,
                 .name = arena_format(arena, "{closure@%u:%u}", at.line, at.column),
                 .span = head,
                 .syntax = arena_copy(arena, closure, sizeof *closure),
                 .has_signature = true,
                 .generics = outer->generics,
                 .predicates = outer->predicates,
                 .outlives = outer->outlives,
                 .body = body};
  *body = (Body){.item = item, .closure = NEW(arena, Closure), .syntax = closure->child[FN_BODY]};
  body->closure->outer = r->body;
  VEC_PUSH(arena, r->body->closures, body);

  Resolver inner = {r->crate, body, r->scope, r->variables, .outer = r};
  uint32_t kept = r->variables->declared.count;
  resolve_closure_types(&inner, closure->child);
  resolve_parameters(&inner, closure->child[FN_PARAMETERS]);
  resolve(&inner, body->syntax);
  leave_variables(&inner, kept);
  r->body->has_errors |= body->has_errors;
}

void resolve_body(Crate *crate, Item *item) {
  if (item->body) return;
  Body *body = item->body = NEW(crate->arena, Body);
  *body = (Body){.item = item, .is_busy = true, .syntax = node_last(item->syntax)};
  item_signature(crate, item);
  if (!item_is_library(item) && item->syntax->child[FN_NAME])
    VEC_PUSH(crate->arena, crate->bodies, item);

  if (!crate->variables) crate->variables = NEW(crate->arena, InScope);
  Resolver r = {.crate = crate, .body = body, .scope = item->scope, .variables = crate->variables};
  uint32_t kept = r.variables->declared.count;
  if (item->kind == ITEM_FUNCTION) resolve_parameters(&r, item->syntax->child[FN_PARAMETERS]);
  resolve(&r, body->syntax);
  leave_variables(&r, kept);
  body->is_busy = false;
  body->phase = PHASE_TYPES;
}

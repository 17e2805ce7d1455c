// resolve.c: finds what each name in a body refers to: a variable, an item or a loop.

#include <assert.h>

#include "runtime/base/read_ahead.h"
#include "spec/tinyrust/names/resolver.h"
#include "spec/tinyrust/syntax/macros.h"

static void resolve_closure(Resolver *r, Node *closure);

Local *body_add_local(Arena *arena, Body *body, Name name, Span span) {
  Local *local = NEW(arena, Local);
  local->name = name;
  local->span = span;
  local->index = body->locals.count;
  local->body = body;
  VEC_PUSH(arena, body->locals, local);
  return local;
}

void give_up_on(Resolver *r, Node *node) {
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

void leave_variables(Resolver *r, uint32_t kept) {
  while (r->variables->declared.count > kept) {
    Local *local = VEC_POP(r->variables->declared);
    map_put(r->crate->arena, &r->variables->by_name, local->name, local->shadowed);
    if (local->shadowed && span_is_visible(local->span))
      VEC_PUSH(r->crate->arena, local->shadowed->shadows,
               (Span){local->scope_start, r->resolved_to});
  }
}

// A variable hides the items of its own block and outer ones; those of an inner block hide it.
Local *find_variable(const Resolver *r, Name name, Span span, Item **item) {
  Local *local = map_get(&r->variables->by_name, name);
  *item = NULL;
  for (const Scope *scope = r->scope; scope && !*item; scope = scope->parent) {
    if (local && local->scope == scope) return local;
    *item = scope_find(scope, NAMESPACE_VALUES, name, span);
  }
  return NULL;
}

// ---- Paths

static void report_outer_variable(Resolver *r, const Node *path, const Local *local) {
  bool in_const = r->body->item->kind == ITEM_CONST;
  Diagnostic *error =
      report_error(r->crate->diagnostics, in_const ? "E0435" : "E0434", path->span,
                   in_const ? "a constant cannot use the variable `%s`"
                   : name_is(local->body->item->name, "{script}")
                       ? "a function cannot use the script's variable `%s`"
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
  if (!spelling_is_worthwhile(r->crate->diagnostics)) return spelling;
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

static void point_to_ended_variable(const Resolver *r, Name name) {
  Diagnostic *error = VEC_LAST(r->crate->diagnostics->list);
  for (uint32_t i = r->body->locals.count;
       spelling_is_worthwhile(r->crate->diagnostics) && i-- > 0;) {
    if (r->body->locals.items[i]->name != name) continue;
    add_label(error, r->body->locals.items[i]->span, "this variable ended with its block");
    add_help(error, "to keep it, declare it before that block");
    return;
  }
}

static void resolve_value(Resolver *r, Node *path) {
  Item *item = NULL;
  const Node *first = path->child[0];
  Local *local = path->count == 1 && !(first->flags & IS_IMPLICIT)
                     ? find_variable(r, first->as.name, path->span, &item)
                     : NULL;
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
  uint32_t errors_before = r->crate->diagnostics->error_count;
  if (local || !resolve_value_path(r->crate, r->scope, path, spelling)) {
    if (spelling.written && r->crate->diagnostics->error_count > errors_before)
      point_to_ended_variable(r, spelling.written);
    give_up_on(r, path);
    return;
  }
  EACH_CHILD (segment, path) resolve_arguments(r, segment);
}

// What comes after a type, as in `Self::Leaf`, is for type checking to judge.
bool resolve_constructor(Resolver *r, const Node *path, bool has_braces) {
  Wanted wanted = has_braces ? (Wanted){"struct or variant", "E0422", "E0574"}
                             : (Wanted){"tuple struct or tuple variant", "E0531", "E0532"};
  const Node *last = node_last(path);
  Item *item;
  bool is_variable = path->count == 1 && !(last->flags & IS_IMPLICIT) &&
                     find_variable(r, last->as.name, path->span, &item);
  if (is_variable) wanted.missing = wanted.misplaced;
  item = resolve_path_to(r->crate, r->scope, path, has_braces ? NAMESPACE_TYPES : NAMESPACE_VALUES,
                         wanted);
  if (!item) return false;
  EACH_CHILD (segment, path) resolve_arguments(r, segment);
  bool is_type = item->kind == ITEM_ALIAS || name_is(item->name, "Self");
  bool fits = has_braces ? item_is_constructor(item)
                         : item->form == FORM_TUPLE ||
                               (item->kind == ITEM_VARIANT && item->form == FORM_NAMED);
  if (!last->note || is_type || fits) return true;
  report_error(r->crate->diagnostics, wanted.misplaced, path->span,
               "expected a %s, found the %s `%s`", wanted.noun, item_noun(item), item->name);
  return false;
}

static void resolve_struct_literal(Resolver *r, Node *node) {
  if (!resolve_constructor(r, node->child[0], true)) give_up_on(r, node->child[0]);
  EACH_CHILD (member, node->child[1]) resolve(r, member->child[1]);
  if (node->child[2]) resolve(r, node->child[2]);
}

// ---- Conditions

// The variables of a `let` in it stay in scope, for the caller to end.
static void resolve_condition(Resolver *r, Node *node) {
  guard_check_stack(r->crate->arena->guard);
  if ((node->flags & IS_PARENTHESISED) || (node->kind != S_AND && node->kind != S_TEST)) {
    resolve(r, node);
  } else if (node->kind == S_AND) {
    EACH_CHILD (operand, node) resolve_condition(r, operand);
  } else {
    resolve(r, node->child[1]);
    resolve_pattern(r, node->child[0]);
  }
}

// `pattern` and `condition` may be null.
static void resolve_branch(Resolver *r, Node *pattern, Node *condition, Node *body) {
  uint32_t kept = r->variables->declared.count;
  if (pattern) resolve_pattern(r, pattern);
  if (condition) resolve_condition(r, condition);
  resolve(r, body);
  leave_variables(r, kept);
}

// ---- Loops and labels

static void resolve_inside(Resolver *r, Node *node, Node *condition, Node *body) {
  Breakable *breakable = NEW(r->crate->arena, Breakable);
  *breakable = (Breakable){.node = node, .outer = r->innermost};
  node->note = r->innermost = breakable;
  const Node *outer_condition = r->loop_in_condition;
  r->loop_in_condition = node;
  uint32_t kept = r->variables->declared.count;
  if (condition) resolve_condition(r, condition);
  r->loop_in_condition = NULL;
  resolve(r, body);
  leave_variables(r, kept);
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

static void resolve_block(Resolver *r, Node *block) {
  Scope *outer = r->scope;
  uint32_t kept = r->variables->declared.count;
  EACH_CHILD (child, block) {
    if (!is_item(child) || r->scope != outer) continue;
    block->note = r->scope = NEW(r->crate->arena, Scope);
    r->scope->parent = outer;
    declare_items(r->crate, r->scope, block);
  }
  EACH_CHILD (child, block) {
    if (is_item(child))
      resolve_item(r->crate, child);
    else
      resolve(r, child);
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

void resolve(Resolver *r, Node *node) {
  guard_check_stack(r->crate->arena->guard);
  read_ahead(node);
  if (node->kind == S_MACRO) {
    uint8_t flags = node->flags;
    *node = *macro_expand(r->crate->compilation, node);
    node->flags = flags & IS_PARENTHESISED;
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
  case S_IF:
    resolve_branch(r, NULL, node->child[0], node->child[1]);
    if (node->child[2]) resolve(r, node->child[2]);
    break;
  case S_ARM: resolve_branch(r, node->child[0], node->child[1], node->child[2]); break;
  case S_TEST:
    add_help(
        report_error(r->crate->diagnostics, NULL, node->span,
                     "expected an expression, found `let`"),
        "`let` can test a pattern only in the condition of an `if` or a `while`, joined by `&&`");
    give_up_on(r, node);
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
    if (node->child[3]) resolve(r, node->child[3]);
    resolve_pattern(r, node->child[0]);
    break;
  default: EACH_CHILD (child, node) resolve(r, child);
  }
  advance_past(r, node->span);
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
  Position at =
      source_position(r->crate->compilation->source, span_is_visible(head) ? head.start : 0);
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

void resolve_item(Crate *crate, const Node *syntax) {
  guard_check_stack(crate->arena->guard);
  if (syntax->kind == S_MOD)
    EACH_CHILD (inner, node_last(syntax)) resolve_item(crate, inner);
  if (syntax->kind == S_USE || syntax->kind == S_MOD) return;
  Item *item = item_signature(crate, syntax->note);
  if (item->kind == ITEM_FUNCTION || item->kind == ITEM_CONST) {
    resolve_body(crate, item);
    return;
  }
  VEC_PUSH(crate->arena, crate->items, item);
  for (uint32_t i = 0; item->kind == ITEM_IMPL && i < item->members.count; i++)
    resolve_body(crate, item->members.items[i]);
}

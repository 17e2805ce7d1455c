// while.c: the static rule of WHILE, and its meaning as a translation to the canonical AST.

#include "while.h"

#include <stdlib.h>

#include "runtime/ast/build.h"

Node *while_number(Parser *p, Token digits) {
  Node *node = leaf(p, S_NUMBER);
  node->as.scalar.bits = strtoull(source_text(p->source, digits.span).data, NULL, 10);
  return node->as.scalar.bits <= INT32_MAX ? node : malformed(p, NULL, "this number is too large");
}

// ---- The rule: a variable is read only after, in the text, something has been assigned to it

static void check_node(Compilation *c, Map *assigned, Node *node) {
  guard_check_stack(c->arena->guard);
  if (node->kind == S_ASSIGN) {
    check_node(c, assigned, node->child[1]);
    map_put(c->arena, assigned, node->child[0]->as.name, node);
  } else if (node->kind == S_NAME && !map_get(assigned, node->as.name)) {
    report_error(&c->diagnostics, NULL, node->span, "`%s` has no value yet", node->as.name);
    map_put(c->arena, assigned, node->as.name, node); // once is enough
  } else {
    EACH_CHILD (child, node) check_node(c, assigned, child);
  }
}

static void check(Compilation *c) {
  check_node(c, &(Map){0}, c->tree);
}

// ---- The meaning

typedef struct {
  Builder b;
  const Type *integer, *unit;
  Map variables; // by name
} Lowerer;

// Each variable is a global, so it holds 0 if its assignment was in a branch that was not taken.
static Node *place(Lowerer *l, const Node *name) {
  Variable *variable = map_get(&l->variables, name->as.name);
  if (!variable) variable = program_add_global(l->b.program, name->as.name, name->span, l->integer);
  map_put(l->b.program->arena, &l->variables, name->as.name, variable);
  return build_variable(&l->b, variable);
}

static Node *print_line(Lowerer *l, Node *value) {
  Node *newline = build_text(&l->b, str_of("\n"));
  Node *steps[] = {build_builtin(&l->b, BUILTIN_write_int, &value),
                   build_builtin(&l->b, BUILTIN_write_text, &newline)};
  return build_block(&l->b, l->unit, steps, COUNT_OF(steps));
}

static Node *lower_node(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  guard_check_stack(b->program->arena->guard);
  Node **part = NEW_ARRAY(b->program->arena, Node *, node->count);
  for (uint32_t i = 0; i < node->count; i++) part[i] = lower_node(l, node->child[i]);

  b->span = node->span; // where a trace or a run-time error will point
  switch (node->kind) {
  case S_NUMBER: return build_constant(b, l->integer, node->as.scalar);
  case S_NAME: return build_copy(b, place(l, node));
  case S_BINARY: return build_binary(b, node->as.op, part[0], part[1]);
  case S_ASSIGN: return build_assign(b, place(l, node->child[0]), part[1]);
  case S_PRINT: return print_line(l, part[0]);
  case S_IF: return build_if(b, l->unit, part[0], part[1], part[2]);
  case S_WHILE: return build_while(b, part[0], part[1]);
  default: return build_block(b, l->unit, part, node->count);
  }
}

static void lower(Compilation *c) {
  const Type *unit = type_basic(c->types, TYPE_UNIT);
  Function *entry = c->program->entry = program_add_function(c->program, "main", NO_SPAN, unit);
  Lowerer l = {{c->program, entry}, type_basic(c->types, TYPE_I32), unit};
  entry->body = lower_node(&l, c->tree);
}

const Frontend WHILE_FRONTEND = {
    .name = "while",
    .summary = "integers, assignment, if, while and print",
    .extensions = (const char *const[]){"while", NULL},
    .grammar = &WHILE_GRAMMAR,
    .next_token = while_next_token,
    .check = check,
    .lower = lower,
};

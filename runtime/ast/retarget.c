#include "runtime/ast/retarget.h"

typedef struct {
  Program *program; // the copy
  Map types;        // the copy of each
  VEC(Type *) unfinished;
  Function *function;
} Copier;

static const Type *copy_type(Copier *c, const Type *old);

static void copy_parts(Copier *c, Type *type) {
  if (type->element) type->element = copy_type(c, type->element);
  if (!type->fields) return;
  type->fields = arena_copy(c->program->arena, type->fields, type->count * sizeof(Field));
  for (uint32_t i = 0; i < type->count; i++)
    type->fields[i].type = copy_type(c, type->fields[i].type);
}

// What an address leads to is left for later: it may be the record that is being laid out.
static const Type *copy_type(Copier *c, const Type *old) {
  Arena *arena = c->program->arena;
  if ((unsigned)old->kind < BASIC_TYPE_COUNT) return type_basic(c->program->types, old->kind);
  Type *type = map_get(&c->types, old);
  if (type) return type;
  guard_check_stack(arena->guard);
  type = arena_copy(arena, old, sizeof *old);
  map_put(arena, &c->types, old, type);
  if (kind_is_scalar(type->kind))
    VEC_PUSH(arena, c->unfinished, type);
  else
    copy_parts(c, type);
  type_lay_out(c->program->types, type);
  return type;
}

static Node *copy_node(Copier *c, const Node *old) {
  Program *program = c->program;
  guard_check_stack(program->arena->guard);
  Node *node = arena_copy(program->arena, old, sizeof *old);
  node->type = copy_type(c, old->type);
  node->child = NEW_ARRAY(program->arena, Node *, old->count);
  for (uint32_t i = 0; i < old->count; i++) node->child[i] = copy_node(c, old->child[i]);
  if (NODES[node->kind].payload == PAYLOAD_FUNCTION)
    node->as.function = program->functions.items[old->as.function->index];
  if (NODES[node->kind].payload == PAYLOAD_VARIABLE) {
    const Variables *all = old->as.variable->is_global ? &program->globals : &c->function->locals;
    node->as.variable = all->list.items[old->as.variable->index];
  }
  return node;
}

static Variables copy_variables(Copier *c, const Variables *old) {
  Variables all = {0};
  VEC_EACH (i, old->list) {
    Variable variable = *old->list.items[i];
    variable.type = copy_type(c, variable.type);
    if (variable.table) variable.table = copy_node(c, variable.table);
    variables_add(c->program->arena, &all, variable);
  }
  return all;
}

const Program *program_for_target(Arena *arena, const Program *program, Target target) {
  Program *copy = arena_copy(arena, program, sizeof *program);
  copy->arena = arena;
  copy->types = types_create(arena, NULL, target);
  for (int kind = 0; kind < BASIC_TYPE_COUNT; kind++) {
    copy->types->basic[kind].name = program->types->basic[kind].name;
    copy->types->basic[kind].is_character = program->types->basic[kind].is_character;
  }
  copy->functions.items = NEW_ARRAY(arena, Function *, program->functions.count);
  VEC_EACH (i, program->functions)
    copy->functions.items[i] = arena_copy(arena, program->functions.items[i], sizeof(Function));
  copy->entry = copy->functions.items[program->entry->index];
  copy->tests.count = 0; // their entries are the original's

  Copier c = {.program = copy};
  copy->globals = copy_variables(&c, &program->globals);
  VEC_EACH (i, copy->functions) {
    Function *function = c.function = copy->functions.items[i];
    function->result = copy_type(&c, function->result);
    function->locals = copy_variables(&c, &function->locals);
    function->body = copy_node(&c, function->body);
  }
  while (c.unfinished.count) copy_parts(&c, VEC_POP(c.unfinished));
  return copy;
}

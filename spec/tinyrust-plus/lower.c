// lower.c: classes, methods and statements, as the canonical AST.

#include "spec/tinyrust-plus/lowerer.h"

// ---- Types

static const Type *array_record(Lowerer *l, const Class *array) {
  Types *types = l->b.program->types;
  Field fields[] = {
      [FIELD_LENGTH] = {"length", type_basic(types, TYPE_I32)},
      [FIELD_ELEMENTS] = {"elements", type_array(types, plus_core_type(l, array->element), 0)}};
  return type_record(types, array->name, fields, COUNT_OF(fields));
}

const Type *plus_core_type(Lowerer *l, const Class *class) {
  Types *types = l->b.program->types;
  switch (class->sort) {
  case SORT_PRIMITIVE: return type_basic(types, class->kind);
  case SORT_VOID: return type_basic(types, TYPE_UNIT);
  case SORT_ARRAY: return type_pointer(types, array_record(l, class));
  case SORT_CLASS: return type_pointer(types, type_declare_record(types, class->name));
  default: return plus_core_type(l, l->all->object);
  }
}

Node *plus_default(Lowerer *l, const Class *class) {
  if (class == l->all->str) return build_text(&l->b, str_of(""));
  Scalar value = {.bits = class == l->all->character ? ' ' : 0};
  return build_constant(&l->b, plus_core_type(l, class), value);
}

// ---- Classes

static void declare_function(Lowerer *l, Method *method) {
  Program *program = l->b.program;
  const char *name = method->owner
                         ? arena_format(program->arena, "%s.%s", method->owner->name, method->name)
                         : method->name;
  Function *function =
      program_add_function(program, name, method->span, plus_core_type(l, method->result));
  if (method->owner && !method->is_static)
    program_add_local(program, function, "self", method->span, plus_core_type(l, method->owner));
  function->parameter_count = function->locals.list.count + method->parameter_count;
  VEC_EACH (i, method->variables.list) {
    Slot *slot = method->variables.list.items[i];
    slot->variable =
        program_add_local(program, function, slot->name, slot->span, plus_core_type(l, slot->type));
  }
  method->function = function;
}

// Returns its type. A class without instance methods needs only that.
static const Type *define_table(Lowerer *l, const Class *class) {
  Program *program = l->b.program;
  uint32_t count = class->table.count;
  Field *fields = NEW_ARRAY(program->arena, Field, count);
  Node **entries = NEW_ARRAY(program->arena, Node *, count);
  for (uint32_t i = 0; i < count; i++) {
    entries[i] = build_function(&l->b, class->table.items[i]->function);
    fields[i] = (Field){class->table.items[i]->name, entries[i]->type};
  }
  const char *name = arena_format(program->arena, "%s'table", class->name);
  const Type *type = type_record(program->types, name, fields, count);
  if (!count) return type;
  Variable *table = program_add_global(program, name, class->span, type);
  table->table = build_aggregate(&l->b, type, entries, count);
  map_put(program->arena, &l->tables, class, table);
  return type;
}

static void define_class(Lowerer *l, const Class *class) {
  Types *types = l->b.program->types;
  l->b.span = class->span;
  uint32_t count = FIRST_ATTRIBUTE + class->attribute_count;
  Field *fields = NEW_ARRAY(types->arena, Field, count);
  fields[FIELD_TABLE] = (Field){"'table", type_pointer(types, define_table(l, class))};
  for (const Class *owner = class; owner; owner = owner->parent) {
    VEC_EACH (i, owner->attributes.list) {
      const Slot *slot = owner->attributes.list.items[i];
      fields[FIRST_ATTRIBUTE + slot->index] = (Field){slot->name, plus_core_type(l, slot->type)};
    }
  }
  type_define_record(types, type_declare_record(types, class->name), fields, count);
}

// ---- Statements

static Node *lower_statement(Lowerer *l, const Node *statement);

static void add_statements(Lowerer *l, Nodes *steps, const Node *block) {
  EACH_CHILD (statement, block) add_step(&l->b, steps, lower_statement(l, statement));
}

static Node *lower_parts(Lowerer *l, const Node *statement) {
  Builder *b = &l->b;
  Node *const *child = statement->child;
  const Class *result = l->method->result;
  Nodes steps = {0};
  switch (statement->kind) {
  case S_BLOCK: add_statements(l, &steps, statement); return as_statement(b, &steps);
  case S_EVALUATE:
    add_step(b, &steps, plus_value(l, child[0], class_of(child[0])));
    return as_statement(b, &steps);
  case S_ASSIGN: return plus_assignment_to(l, child[0], child[1]);
  case S_RETURN:
    return build_return(b, result == l->all->nothing ? NULL : plus_value(l, child[0], result));
  default: break;
  }
  Node *test = plus_value(l, child[0], l->all->boolean);
  Node *body = lower_statement(l, child[1]);
  if (statement->kind == S_WHILE) return build_while(b, test, body);
  return build_if(b, plus_core_type(l, l->all->nothing), test, body,
                  child[2] ? lower_statement(l, child[2]) : NULL);
}

static Node *lower_statement(Lowerer *l, const Node *statement) {
  guard_check_stack(l->b.program->arena->guard);
  Span outer = l->b.span;
  l->b.span = statement->span;
  Node *lowered = lower_parts(l, statement);
  l->b.span = outer;
  return lowered;
}

static void define_function(Lowerer *l, const Method *method) {
  Builder *b = &l->b;
  l->method = method;
  b->function = method->function;
  Nodes steps = {0};
  for (uint32_t i = method->parameter_count; i < method->variables.list.count; i++) {
    const Slot *local = method->variables.list.items[i];
    b->span = local->span;
    add_step(b, &steps, build_let(b, local->variable, plus_default(l, local->type)));
  }
  add_statements(l, &steps, body_of(method));
  b->span = body_of(method)->span;
  // A method with a result never gets to its end, but the core wants a value there all the same.
  b->function->body = method->result == l->all->nothing
                          ? as_statement(b, &steps)
                          : after_steps(b, &steps, plus_default(l, method->result));
}

void plus_lower(Compilation *c) {
  const Classes *all = c->checked;
  const Class *const renamed[] = {all->i32, all->boolean, all->character, all->str};
  for (size_t i = 0; i < COUNT_OF(renamed); i++)
    c->types->basic[renamed[i]->kind].name = renamed[i]->name;
  c->types->basic[TYPE_U8].is_character = true;
  Lowerer l = {.b = {.program = c->program}, .all = all};
  VEC_EACH (i, all->bodies) declare_function(&l, all->bodies.items[i]);
  VEC_EACH (i, all->list) define_class(&l, all->list.items[i]);
  VEC_EACH (i, all->bodies) define_function(&l, all->bodies.items[i]);
  c->program->entry = VEC_LAST(all->bodies)->function;
}

// lower.c: statements, functions and the whole program, as the canonical AST.

#include "spec/scala40/lowerer.h"

#include <assert.h>

static void lower_statement(Lowerer *l, const Node *statement, Nodes *steps);

static Node *lower_body(Lowerer *l, const Node *statement) {
  Nodes steps = {0};
  Span outer = l->b.span;
  l->b.span = statement->span;
  if (statement->kind == S_BLOCK) {
    EACH_CHILD (inner, statement) lower_statement(l, inner, &steps);
  } else {
    lower_statement(l, statement, &steps);
  }
  Node *block = as_statement(&l->b, &steps);
  l->b.span = outer;
  return block;
}

// ---- Variables

static Variable *add_home(Lowerer *l, const Symbol *symbol, const Type *type, bool is_alias) {
  Home home = {program_add_local(l->b.program, l->b.function, symbol->name, symbol->span, type),
               is_alias};
  map_put(l->arena, &l->homes, symbol, arena_copy(l->arena, &home, sizeof home));
  return home.variable;
}

// Gives a variable that value or, if it is null, the default. It is declared here unless it has a
// home already. Globals are zeroed, which is every type's default.
static Node *initialise(Lowerer *l, const Symbol *symbol, Node *value, Nodes *steps) {
  Builder *b = &l->b;
  const Home *home = map_get(&l->homes, symbol);
  Variable *variable = !symbol->owner ? symbol->lowered : home ? home->variable : NULL;
  if (!value && symbol->type->sort != SORT_ARRAY) value = scala_default(l, symbol->type);
  if (!variable) {
    variable = add_home(l, symbol, scala_core_type(l, symbol->type), false);
    add_step(b, steps, build_let(b, variable, value));
  } else if (value) {
    add_step(b, steps, build_assign(b, build_variable(b, variable), value));
  }
  if (!value && symbol->owner)
    add_step(b, steps, scala_set_default(l, build_variable(b, variable), symbol->type));
  return build_variable(b, variable);
}

// The target is found, once, before the value is computed.
static Node *lower_assignment(Lowerer *l, const Node *node) {
  Builder *b = &l->b;
  Nodes steps = {0};
  Node *place = scala_locate(l, node->child[0], &steps).place;
  Node *value = scala_value(l, node->child[1]);
  if (node->kind == S_UPDATE) {
    if (!is_simple_place(place, false)) place = fix_place(b, &steps, place);
    value = scala_arithmetic(l, node->as.op, build_copy(b, place), value);
  }
  return after_steps(b, &steps, build_assign(b, place, value));
}

// ---- Loops

static Node *repeat(Lowerer *l, uint32_t end, Nodes *round) {
  return build_label(&l->b, core_basic(l, TYPE_UNIT), end,
                     build_loop(&l->b, as_statement(&l->b, round)));
}

static Node *break_unless(Lowerer *l, Node *test, uint32_t end) {
  return build_when(&l->b, build_unary(&l->b, OP_NOT, test), build_break(&l->b, end, NULL));
}

static Node *lower_while(Lowerer *l, const Node *loop) {
  Builder *b = &l->b;
  LoopLabels labels = {b->function->label_count, b->function->label_count + 1, false};
  LoopLabels *outer = l->loop;
  b->function->label_count += 2;
  l->loop = &labels;
  Node *body = lower_body(l, loop->child[1]);
  l->loop = outer;
  if (labels.is_continued) body = build_label(b, body->type, labels.next_round, body);

  Node *test = break_unless(l, scala_value(l, loop->child[0]), labels.end);
  Nodes round = {0};
  add_step(b, &round, loop->kind == S_WHILE ? test : body);
  add_step(b, &round, loop->kind == S_WHILE ? body : test);
  return repeat(l, labels.end, &round);
}

// The step is taken once; the last value is computed anew for each round, and is included.
static Node *lower_for(Lowerer *l, const Node *loop) {
  Builder *b = &l->b;
  Nodes steps = {0};
  Nodes round = {0};
  uint32_t end = b->function->label_count++;
  Node *counter = initialise(l, loop->child[0]->note, scala_value(l, loop->child[1]), &steps);
  Node *step = scala_value(l, loop->child[3]);
  if (step->kind != NODE_CONSTANT) step = fix_value(b, &steps, step);
  Node *test =
      build_binary(b, OP_LESS_EQUAL, build_copy(b, counter), scala_value(l, loop->child[2]));
  add_step(b, &round, break_unless(l, test, end));
  add_step(b, &round, lower_body(l, loop->child[4]));
  add_step(b, &round,
           build_assign(b, counter, build_binary(b, OP_ADD, build_copy(b, counter), step)));
  return after_steps(b, &steps, repeat(l, end, &round));
}

// ---- Statements

static Node *lower_simple(Lowerer *l, const Node *statement) {
  Builder *b = &l->b;
  Node *const *child = statement->child;
  assert(l->loop || (statement->kind != S_BREAK && statement->kind != S_CONTINUE));
  switch (statement->kind) {
  case S_BLOCK: return lower_body(l, statement);
  case S_ASSIGN:
  case S_UPDATE: return lower_assignment(l, statement);
  case S_WHILE:
  case S_DO: return lower_while(l, statement);
  case S_FOR: return lower_for(l, statement);
  case S_BREAK: return build_break(b, l->loop->end, NULL);
  case S_CONTINUE: l->loop->is_continued = true; return build_break(b, l->loop->next_round, NULL);
  case S_IF: {
    Node *test = scala_value(l, child[0]);
    Node *then = lower_body(l, child[1]);
    return build_if(b, then->type, test, then, child[2] ? lower_body(l, child[2]) : NULL);
  }
  case S_RETURN: {
    Node *value = child[0] ? scala_value(l, child[0]) : NULL;
    return l->has_epilogue ? build_break(b, l->epilogue, value) : build_return(b, value);
  }
  default: return scala_value(l, statement); // a call
  }
}

static void lower_statement(Lowerer *l, const Node *statement, Nodes *steps) {
  guard_check_stack(l->arena->guard);
  Span outer = l->b.span;
  l->b.span = statement->span;
  if (statement->kind == S_VAR)
    initialise(l, statement->child[0]->note,
               statement->child[2] ? scala_value(l, statement->child[2]) : NULL, steps);
  else if (statement->kind != S_DEF)
    add_step(&l->b, steps, lower_simple(l, statement));
  l->b.span = outer;
}

// ---- Functions

// A `res` or `valres` parameter `x` is a local; what is passed is `x'`, the address to copy it to.
static bool is_copied_out(const Symbol *parameter) {
  return parameter->mode >= MODE_RES;
}

// All headers are made before any body, since a nested function may call the one around it.
static void declare_function(Lowerer *l, Symbol *symbol) {
  Program *program = l->b.program;
  Function *function = l->b.function = symbol->lowered =
      program_add_function(program, symbol->name, symbol->span, scala_core_type(l, symbol->type));
  VEC_EACH (i, symbol->parameters) {
    const Symbol *parameter = symbol->parameters.items[i];
    const Type *type = scala_core_type(l, parameter->type);
    if (is_copied_out(parameter))
      program_add_local(program, function, arena_format(l->arena, "%s'", parameter->name),
                        parameter->span, type_pointer(program->types, type));
    else
      add_home(l, parameter, parameter->mode == MODE_REF ? scala_alias_type(l, parameter) : type,
               parameter->mode == MODE_REF);
  }
  VEC_EACH (i, symbol->captures)
    add_home(l, symbol->captures.items[i], scala_alias_type(l, symbol->captures.items[i]), true);
  function->parameter_count = function->locals.list.count;
}

// A variable that may be pointed to lives, in whichever block, until its function returns.
static void open_lock(Lowerer *l, const Symbol *function, Nodes *prologue, Nodes *epilogue) {
  Builder *b = &l->b;
  bool is_needed = false;
  VEC_EACH (i, function->parameters)
    is_needed |= function->parameters.items[i]->is_pointed_to &&
                 function->parameters.items[i]->mode != MODE_REF;
  VEC_EACH (i, function->locals) {
    const Symbol *local = function->locals.items[i];
    if (local->is_pointed_to)
      add_step(b, prologue,
               build_let(b, add_home(l, local, scala_core_type(l, local->type), false), NULL));
    is_needed |= local->is_pointed_to;
  }
  if (!is_needed) return;
  l->key =
      program_add_local(b->program, b->function, "key'", function->span, core_basic(l, TYPE_USIZE));
  add_step(b, prologue, build_let(b, l->key, build_builtin(b, BUILTIN_lock_open, NULL)));
  add_step(b, epilogue, build_builtin(b, BUILTIN_lock_close, NULL));
  VEC_LAST(*epilogue)->span = span_last_byte(b->span);
}

static void copy_in_and_out(Lowerer *l, const Symbol *function, Nodes *prologue, Nodes *epilogue) {
  Builder *b = &l->b;
  Span whole = b->span;
  VEC_EACH (i, function->parameters) {
    const Symbol *parameter = function->parameters.items[i];
    if (!is_copied_out(parameter)) continue;
    b->span = parameter->span;
    Node *argument =
        build_deref(b, build_copy(b, build_variable(b, b->function->locals.list.items[i])));
    Node *local = initialise(
        l, parameter, parameter->mode == MODE_VALRES ? build_copy(b, argument) : NULL, prologue);
    b->span = span_last_byte(whole);
    add_step(b, epilogue, build_assign(b, argument, build_copy(b, local)));
  }
  b->span = whole;
}

static void define_function(Lowerer *l, const Symbol *symbol) {
  Builder *b = &l->b;
  const Node *syntax = node_last(symbol->definition);
  const Type *result = b->function->result;
  Nodes steps = {0};
  Nodes epilogue = {0};
  b->span = syntax->span;
  copy_in_and_out(l, symbol, &steps, &epilogue);
  open_lock(l, symbol, &steps, &epilogue);
  l->has_epilogue = epilogue.count > 0;
  l->epilogue = b->function->label_count++;

  Nodes inner = {0};
  EACH_CHILD (statement, syntax) lower_statement(l, statement, &inner);
  b->span = span_last_byte(syntax->span);
  if (result->kind != TYPE_UNIT && !(inner.count && VEC_LAST(inner)->type->kind == TYPE_NEVER))
    add_step(b, &inner,
             build_panic(&l->b, arena_format(l->arena, "`%s` has ended without returning a value",
                                             symbol->name)));
  b->span = syntax->span;
  Node *body = result->kind == TYPE_UNIT ? as_statement(&l->b, &inner)
                                         : build_block(b, result, inner.items, inner.count);
  if (l->has_epilogue) { // the result is computed before anything is copied out
    body = build_label(b, result, l->epilogue, body);
    if (result->kind == TYPE_UNIT) add_step(b, &steps, body);
    body = result->kind == TYPE_UNIT ? build_unit(b) : fix_value(b, &steps, body);
    VEC_EACH (i, epilogue) add_step(b, &steps, epilogue.items[i]);
  }
  b->function->body = after_steps(b, &steps, body);
}

// ---- The program

// Listings use the language's own words.
static void name_primitives(Program *program) {
  static const struct {
    TypeKind kind;
    const char *name;
  } names[] = {{TYPE_U8, "char"}, {TYPE_I32, "int"}, {TYPE_F64, "float"}, {TYPE_STR, "string"}};
  for (size_t i = 0; i < COUNT_OF(names); i++)
    program->types->basic[names[i].kind].name = names[i].name;
  program->types->basic[TYPE_U8].is_character = true;
  for (int i = 0; i < SCALA_BUILTIN_COUNT; i++)
    program->builtin_names[SCALA_BUILTINS[i].builtin] = SCALA_BUILTINS[i].name;
}

// The entry function initialises the globals, in text order, and then calls `main`.
void scala_lower(Compilation *c) {
  const Analysis *analysis = c->checked;
  Program *program = c->program;
  name_primitives(program);
  program->entry = program_add_function(program, "start", NO_SPAN, type_basic(c->types, TYPE_UNIT));
  Lowerer start = {.b = {program, program->entry, NO_SPAN}, .arena = c->arena};
  VEC_EACH (i, analysis->globals) {
    Symbol *global = analysis->globals.items[i];
    global->lowered = program_add_global(program, global->name, global->span,
                                         scala_core_type(&start, global->type));
  }
  Lowerer *lowerers = NEW_ARRAY(c->arena, Lowerer, analysis->functions.count);
  VEC_EACH (i, analysis->functions) {
    lowerers[i] = start;
    declare_function(&lowerers[i], analysis->functions.items[i]);
  }
  VEC_EACH (i, analysis->functions) define_function(&lowerers[i], analysis->functions.items[i]);

  Nodes steps = {0};
  EACH_CHILD (declaration, analysis->declarations) lower_statement(&start, declaration, &steps);
  if (analysis->main) {
    start.b.span = analysis->main->span;
    add_step(&start.b, &steps, build_call(&start.b, analysis->main->lowered, NULL, 0));
    start.b.span = NO_SPAN;
  }
  program->entry->body = as_statement(&start.b, &steps);
}

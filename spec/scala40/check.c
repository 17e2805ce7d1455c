// check.c: scopes, declarations and statements.

#include "spec/scala40/checker.h"

// ---- Scopes

struct Declared {
  Symbol *symbol;
  uint32_t depth;
  Declared *hidden;
};

static void enter_scope(Checker *c) {
  c->depth++;
}

static void leave_scope(Checker *c) {
  for (; c->stack.count && VEC_LAST(c->stack)->depth == c->depth; c->stack.count--)
    map_put(c->arena, &c->visible, VEC_LAST(c->stack)->symbol->name, VEC_LAST(c->stack)->hidden);
  c->depth--;
}

static void explain_early_use(Checker *c, const Symbol *symbol) {
  Diagnostic *error = map_get(&c->unresolved, symbol->name);
  if (!error) return;
  map_put(c->arena, &c->unresolved, symbol->name, NULL);
  add_label(error, symbol->span, "declared only here");
  add_note(error, "a name can be used only after its declaration");
  error->help =
      symbol->is_function ? "if two functions call each other, nest one in the other" : NULL;
}

static void report_duplicate(Checker *c, const Symbol *symbol, Symbol *first) {
  Diagnostic *error = SCALA_ERROR(c, symbol, "`%s` is already declared %s", symbol->name,
                                  span_is_visible(first->span) ? "in this scope" : "as a built-in");
  add_label(error, first->span, "first declared here");
  if (first == c->function || first->is_parameter)
    add_note(error, "a function's name, its parameters and its body share one scope");
  else if (first->loop)
    add_note(error, "a `for`'s variable and its body share one scope");
  first->is_redeclared = true;
}

// Of two declarations in one scope, the first stands.
static void declare(Checker *c, Symbol *symbol) {
  Declared *namesake = map_get(&c->visible, symbol->name);
  if (namesake && namesake->depth == c->depth) {
    report_duplicate(c, symbol, namesake->symbol);
    return;
  }
  VEC_PUSH(c->arena, c->stack,
           arena_copy(c->arena, &(Declared){symbol, c->depth, namesake}, sizeof(Declared)));
  map_put(c->arena, &c->visible, symbol->name, VEC_LAST(c->stack));
  map_put(c->arena, &c->latest, symbol->name, symbol);
  explain_early_use(c, symbol);
}

static void report_undeclared(Checker *c, const Node *use) {
  Diagnostic *error = SCALA_ERROR(c, use, "`%s` is not declared", use->as.name);
  const Symbol *ended = map_get(&c->latest, use->as.name);
  if (ended) {
    add_label(error, ended->span, "the scope of this one has ended");
    return;
  }
  if (!map_get(&c->unresolved, use->as.name))
    map_put(c->arena, &c->unresolved, use->as.name, error);
  Spelling spelling = {.written = use->as.name};
  for (uint32_t i = 0; i < c->stack.count && spelling_is_worthwhile(c->diagnostics); i++)
    spelling_consider(&spelling, c->stack.items[i]->symbol->name);
  spelling_help(&spelling, SCALA_FOREIGN_WORDS, error);
}

Symbol *scala_resolve(Checker *c, Node *name) {
  const Declared *declared = map_get(&c->visible, name->as.name);
  if (!declared) report_undeclared(c, name);
  return name->note = declared ? declared->symbol : NULL;
}

static Symbol *new_symbol(Checker *c, Node *name, const ScalaType *type) {
  Symbol symbol = {.name = name->as.name, .span = name->span, .type = type, .owner = c->function};
  return name->note = arena_copy(c->arena, &symbol, sizeof symbol);
}

static Symbol *declare_variable(Checker *c, Node *name, const ScalaType *type) {
  Symbols *siblings = c->function ? &c->function->locals : &c->analysis->globals;
  VEC_PUSH(c->arena, *siblings, new_symbol(c, name, type));
  declare(c, name->note);
  return name->note;
}

static void declare_builtins(Checker *c) {
  for (int i = 0; i < SCALA_BUILTIN_COUNT; i++) {
    ScalaBuiltin row = SCALA_BUILTINS[i];
    Symbol *function = NEW(c->arena, Symbol);
    *function = (Symbol){.name = names_intern(&c->compilation->names, str_of(row.name)),
                         .span = NO_SPAN,
                         .type = scala_type(row.result),
                         .is_function = true,
                         .builtin = row.builtin,
                         .clause_count = 1,
                         .clause_sizes = NEW(c->arena, uint32_t)};
    Symbol parameter = {.name = "value", .span = NO_SPAN, .type = scala_type(row.parameter)};
    if (row.parameter != SORT_VOID)
      VEC_PUSH(c->arena, function->parameters, arena_copy(c->arena, &parameter, sizeof parameter));
    function->clause_sizes[0] = function->parameters.count;
    declare(c, function);
  }
}

// ---- Statements. Each check says whether the statement returns on every path.

static bool check_statement(Checker *c, Node *statement);

// In the current scope, even if it is a block.
static bool check_contents(Checker *c, Node *statement) {
  if (statement->kind != S_BLOCK) return check_statement(c, statement);
  bool returns = false;
  EACH_CHILD (inner, statement) returns |= check_statement(c, inner);
  return returns;
}

static bool check_in_scope(Checker *c, Node *statement) {
  enter_scope(c);
  bool returns = check_contents(c, statement);
  leave_scope(c);
  return returns;
}

static void check_condition(Checker *c, Node *test) {
  scala_check_as(c, test, scala_type(SORT_BOOL), "the condition");
}

static bool check_if(Checker *c, const Node *node) {
  check_condition(c, node->child[0]);
  bool then_returns = check_in_scope(c, node->child[1]);
  return node->child[2] && check_in_scope(c, node->child[2]) && then_returns;
}

// A `return` in the body counts as reached.
static bool check_loop(Checker *c, Node *loop) {
  static const char *const roles[] = {"the first value", "the last value", "the step"};
  if (loop->kind == S_WHILE) check_condition(c, loop->child[0]);
  for (size_t i = 0; loop->kind == S_FOR && i < COUNT_OF(roles); i++)
    scala_check_as(c, loop->child[i + 1], scala_type(SORT_INT), roles[i]);

  const Node *outer = c->loop;
  c->loop = loop;
  enter_scope(c);
  if (loop->kind == S_FOR) {
    declare_variable(c, loop->child[0], scala_type(SORT_INT))->loop = loop;
    scala_warn_of_countdown(c, loop);
  }
  bool returns = check_contents(c, node_last(loop));
  leave_scope(c);
  c->loop = outer;
  if (loop->kind == S_DO) check_condition(c, loop->child[0]);
  return returns;
}

static void check_jump(Checker *c, const Node *jump) {
  if (c->loop && c->loop->kind != S_FOR) return;
  SCALA_ERROR(c, jump, "`%s` %s", jump->kind == S_BREAK ? "break" : "continue",
              c->loop ? "cannot be used in a `for`, only in `while` and `do`"
                      : "is not inside a loop of this function");
}

static void check_return(Checker *c, const Node *node) {
  const Symbol *function = c->function;
  Node *value = node->child[0];
  if (function->type->sort != SORT_VOID && value)
    scala_check_as(c, value, function->type, "the result");
  else if (function->type->sort != SORT_VOID)
    SCALA_ERROR(c, node, "`%s` must return a value of type `%s`", function->name,
                scala_type_text(c->arena, function->type));
  else if (value && scala_check_value(c, value)->sort != SORT_ERROR)
    SCALA_ERROR(c, node, "`%s` is a procedure, and cannot return a value", function->name)->help =
        function == c->analysis->main
            ? "write `return;`, or leave it out"
            : "a function has its result type after its parameters, as in `def f() : Int`";
}

static void check_update(Checker *c, Node *update) {
  const ScalaType *computed = update->source_type = scala_check_arithmetic(c, update);
  const ScalaType *target = scala_type_of(update->child[0]);
  if (!scala_converts(computed, target))
    SCALA_ERROR(c, update, "this computes `%s`, which cannot be stored in `%s`",
                scala_type_text(c->arena, computed), scala_type_text(c->arena, target))
        ->help = target->sort == SORT_BOOL ? NULL : scala_advice_on_types(computed, target);
}

static void check_call_statement(Checker *c, Node *call) {
  call->source_type = scala_check_call(c, call);
  Sort result = scala_type_of(call)->sort;
  if (result != SORT_VOID && result != SORT_ERROR)
    SCALA_WARNING(c, call->span, "the result of `%s` is not used", call->child[0]->as.name);
}

// ---- Functions

static void declare_parameters(Checker *c, Symbol *function, const Node *clauses) {
  function->clause_sizes = NEW_ARRAY(c->arena, uint32_t, clauses->count);
  EACH_CHILD (clause, clauses) {
    function->clause_sizes[function->clause_count++] = clause->count;
    EACH_CHILD (syntax, clause) {
      Symbol *parameter = new_symbol(c, syntax->child[0], scala_type_of(syntax->child[1]));
      parameter->is_parameter = true;
      parameter->mode = syntax->flags;
      VEC_PUSH(c->arena, function->parameters, parameter);
      declare(c, parameter);
    }
  }
}

static void check_main(Checker *c, Symbol *main) {
  c->analysis->main = main;
  if (main->type->sort != SORT_VOID || main->clause_count > 1 || main->parameters.count)
    add_help(SCALA_ERROR(c, main, "`main` cannot have parameters or a result"),
             "write `def main() = { ... }`");
}

// Its name, its parameters and its body's outermost declarations share one scope.
static void check_function(Checker *c, const Node *definition) {
  const Node *result = definition->child[2];
  Symbol *function =
      new_symbol(c, definition->child[0], result ? scala_type_of(result) : scala_type(SORT_VOID));
  function->is_function = true;
  function->definition = definition;
  VEC_PUSH(c->arena, c->analysis->functions, function);
  declare(c, function);

  const Node *outer_loop = c->loop;
  c->function = function;
  c->loop = NULL;
  enter_scope(c);
  declare(c, function);
  declare_parameters(c, function, definition->child[1]);
  if (!function->owner && name_is(function->name, "main")) check_main(c, function);
  if (!check_contents(c, definition->child[3]) && result)
    SCALA_WARNING(c, function->span, "`%s` may end without returning a value", function->name);
  leave_scope(c);
  c->function = function->owner;
  c->loop = outer_loop;
}

static bool check_statement(Checker *c, Node *statement) {
  guard_check_stack(c->arena->guard);
  Node *const *child = statement->child;
  switch (statement->kind) {
  case S_BLOCK: return check_in_scope(c, statement);
  case S_IF: return check_if(c, statement);
  case S_WHILE:
  case S_DO:
  case S_FOR: return check_loop(c, statement);
  case S_RETURN: check_return(c, statement); return true;
  case S_BREAK:
  case S_CONTINUE: check_jump(c, statement); break;
  case S_ASSIGN:
    scala_check_as(c, child[1], scala_check_value(c, child[0]), "the assigned value");
    break;
  case S_UPDATE: check_update(c, statement); break;
  case S_CALL: check_call_statement(c, statement); break;
  case S_DEF: check_function(c, statement); break;
  default: // the variable is not yet visible in its own initial value
    if (child[2]) scala_check_as(c, child[2], scala_type_of(child[1]), "the initial value");
    declare_variable(c, child[0], scala_type_of(child[1]));
  }
  return false;
}

Analysis *scala_check(Compilation *compilation, Node *declarations) {
  Arena *arena = compilation->arena;
  Checker c = {compilation, arena, &compilation->diagnostics, NEW(arena, Analysis)};
  c.analysis->declarations = declarations;
  declare_builtins(&c);
  EACH_CHILD (declaration, declarations) check_statement(&c, declaration);
  if (!c.analysis->main)
    add_help(SCALA_WARNING(&c, NO_SPAN, "there is no `main`, so only the globals are initialised"),
             "a program runs from `def main() = { ... }`");
  diagnostics_sort(c.diagnostics, 0);
  scala_spread_reach(arena, c.analysis);
  return c.analysis;
}

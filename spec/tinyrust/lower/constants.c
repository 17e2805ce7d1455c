// constants.c: the value of a `const`. As rustc does, we get it by running the expression: it is
// lowered to a program of its own, which the compilation's evaluator runs.

#include "runtime/ast/verify.h"
#include "runtime/machine/values.h"
#include "spec/tinyrust/lower/lower.h"
#include "spec/tinyrust/lower/lowerer.h"

enum { MAX_STEPS = 2000000, MAX_DEPTH = 126 }; // rustc stops at about the same

// The program `result = CONSTANT()`, where `result` is its first global.
static Program *program_for(Crate *crate, Item *constant) {
  const Compilation *c = crate->compilation;
  Program *program = program_create(crate->arena, c->source, c->types);
  Lowering all = lowering_start(crate, program);
  Function *function =
      function_for(&all, (Instance){constant, fresh_arguments(&all.solver, constant, false)});
  Variable *result = program_add_global(program, NULL, NO_SPAN, function->result);
  program->entry = program_add_function(program, constant->name, constant->span,
                                        type_basic(c->types, TYPE_UNIT));
  Builder b = {program, program->entry, NO_SPAN};
  program->entry->body =
      build_assign(&b, build_variable(&b, result), build_call(&b, function, NULL, 0));
  lowering_finish(&all);
  return program;
}

static void report_failure(Crate *crate, const Item *constant, Outcome outcome) {
  if (outcome.status != STATUS_PANIC) {
    report_unsupported(crate->diagnostics, constant->span,
                       "a constant that takes this long to evaluate");
    return;
  }
  // The error lies in the constant, even if the panic is in a function that it calls.
  Span whole = constant->body->syntax->span;
  bool is_inside = outcome.span.start >= whole.start && outcome.span.end <= whole.end;
  Diagnostic *error = report_error(crate->diagnostics, "E0080", is_inside ? outcome.span : whole,
                                   "evaluation of `%s` failed", constant->name);
  add_label(error, outcome.span, "%s", outcome.message);
}

// Whether there is a value. If it is a scalar or a `&str`, the body keeps it as a literal.
static bool run(Crate *crate, Item *constant) {
  uint32_t errors_before = crate->diagnostics->error_count;
  Program *program = program_for(crate, constant);
  if (crate->diagnostics->error_count > errors_before || crate->uses_failed_constant) return false;
  if (!verify_program(program, crate->diagnostics)) return false;

  Byte *globals = arena_alloc(crate->arena, program->globals.size);
  RunOptions options = {.limits = {MAX_STEPS, MAX_DEPTH, DEFAULT_LIMITS.heap}};
  Outcome outcome = backend_run(crate->compilation->evaluator, program, options, globals);
  if (outcome.status != STATUS_OK) {
    report_failure(crate, constant, outcome);
    return false;
  }
  Builder b = {.program = program, .span = NO_SPAN};
  const Type *type = program->globals.list.items[0]->type;
  constant->body->value_type = type;
  constant->body->value_bytes = globals;
  if (type->kind == TYPE_STR) constant->body->value = build_text(&b, str_load(globals));
  if (type->kind <= TYPE_CHAR)
    constant->body->value = build_constant(&b, type, scalar_load(type->kind, globals));
  return true;
}

void evaluate_constant(Crate *crate, Item *constant) {
  Body *body = finished_body(crate, constant);
  crate->uses_failed_constant |= !body;
  if (!body || has_type_parameter(constant)) return; // each copy of that is run where it is used
  guard_check_stack(crate->arena->guard);
  if (body->value_state == VALUE_IN_PROGRESS) {
    if (item_is_static(constant))
      report_unsupported(crate->diagnostics, constant->span, "a static that refers to itself");
    else if (!crate->uses_failed_constant)
      report_error(crate->diagnostics, "E0391", constant->span,
                   "the value of `%s` depends on itself", constant->name);
    body->value_state = VALUE_FAILED;
  } else if (body->value_state == VALUE_UNKNOWN) {
    bool outer_uses_failed = crate->uses_failed_constant;
    crate->uses_failed_constant = false;
    body->value_state = VALUE_IN_PROGRESS;
    body->value_state = run(crate, constant) ? VALUE_KNOWN : VALUE_FAILED;
    if (item_is_static(constant)) VEC_PUSH(crate->arena, crate->statics, constant);
    crate->uses_failed_constant = outer_uses_failed;
  }
  crate->uses_failed_constant |= body->value_state == VALUE_FAILED;
}

#include "runtime/ast/program.h"

enum { MAX_FRAME_SIZE = 1 << 30 };

Program *program_create(Arena *arena, const Source *source, Types *types) {
  Program *program = NEW(arena, Program);
  *program = (Program){.arena = arena, .source = source, .types = types};
  for (int i = 0; i < BUILTIN_COUNT; i++) program->builtin_names[i] = BUILTINS[i].name;
  return program;
}

Function *program_add_function(Program *program, Name name, Span span, const Type *result) {
  Function *function = NEW(program->arena, Function);
  *function =
      (Function){.name = name, .span = span, .index = program->functions.count, .result = result};
  VEC_PUSH(program->arena, program->functions, function);
  return function;
}

Variable *variables_add(Arena *arena, Variables *all, Variable variable) {
  variable.index = all->list.count;
  variable.offset = all->size;
  all->size += (uint32_t)align_up(variable.type->size, SLOT_ALIGNMENT);
  if (all->size > MAX_FRAME_SIZE) guard_give_up(arena->guard, "variables of over 1 GB together");
  VEC_PUSH(arena, all->list, arena_copy(arena, &variable, sizeof variable));
  return VEC_LAST(all->list);
}

Variable *program_add_global(Program *program, Name name, Span span, const Type *type) {
  Variable global = {.name = name, .span = span, .type = type, .is_global = true};
  return variables_add(program->arena, &program->globals, global);
}

Variable *program_add_local(Program *program, Function *function, Name name, Span span,
                            const Type *type) {
  Variable local = {.name = name, .span = span, .type = type};
  return variables_add(program->arena, &function->locals, local);
}

const Program *program_for_test(const Program *whole, const TestCase *test) {
  Program *program = arena_copy(whole->arena, whole, sizeof *whole);
  program->entry = test->entry;
  return program;
}

void show_declared_name(Buffer *out, const Source *source, Name name, Span span) {
  if (span_is_visible(span)) {
    Position at = source_position(source, span.start);
    buffer_printf(out, "%s@(%u,%u)", name, at.line, at.column);
  } else {
    buffer_printf(out, "%s@default", name);
  }
}

void show_variable(Buffer *out, const Source *source, const Variable *variable) {
  if (variable->name)
    show_declared_name(out, source, variable->name, variable->span);
  else
    buffer_printf(out, "%c%u", variable->is_global ? 'g' : 't', variable->index);
}

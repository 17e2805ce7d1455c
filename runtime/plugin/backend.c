#include "runtime/plugin/backend.h"

typedef struct {
  const Backend *backend;
  Arena arena, scratch;
  Run run;
} Execution;

static void execute(void *context) {
  Execution *execution = context;
  Run *run = &execution->run;
  if (!run->globals) run->globals = arena_alloc(run->arena, run->program->globals.size);
  execution->backend->run(run);
}

Outcome backend_run(const Backend *backend, const Program *program, RunOptions options,
                    Byte *globals) {
  Guard *guard = program->arena->guard;
  Execution execution = {
      .backend = backend, .arena = {.guard = guard}, .scratch = {.guard = guard}};
  Run *run = &execution.run;
  run->program = program;
  run->options = options;
  run->arena = &execution.arena;
  run->scratch = &execution.scratch;
  run->outcome.span = NO_SPAN;
  run->globals = globals;
  run->line.arena = run->arena;
  run->heap.limit = options.limits.heap;

  bool finished = guard_run(guard, execute, &execution);
  heap_release(&run->heap);
  arena_release(run->arena);
  arena_release(run->scratch);
  run_flush(run);
  if (!finished) run_fail(run, STATUS_LIMIT, "memory limit reached: %s", guard->reason);
  if (run->outcome.status != STATUS_USAGE) run_locate(run, program->entry->span);
  return run->outcome;
}

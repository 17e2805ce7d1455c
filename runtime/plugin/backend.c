#include "runtime/plugin/backend.h"

#include "runtime/base/clock.h"
#include "runtime/machine/findings.h"
#include "runtime/machine/values.h"
#include "runtime/text/escape.h"

typedef struct {
  const Backend *backend;
  Arena arena, scratch;
  Run run;
} Execution;

static void fill_tables(Run *run) {
  VEC_EACH (i, run->program->globals.list) {
    const Variable *global = run->program->globals.list.items[i];
    for (uint32_t at = 0; global->table && at < global->table->count; at++)
      scalar_store(TYPE_FUNCTION, run->globals + global->offset + part_offset(global->type, at),
                   (Scalar){.address = global->table->child[at]->as.function});
  }
}

static void execute(void *context) {
  Execution *execution = context;
  Run *run = &execution->run;
  if (run->options.prepared.code)
    run->globals = memset(run->options.prepared.globals, 0, run->program->globals.size);
  if (!run->globals) run->globals = arena_alloc(run->arena, run->program->globals.size);
  fill_tables(run);
  execution->backend->run(run);
}

// The last record of a JSON trace. Only now is it known how the run has ended.
static void record_outcome(Run *run, Sink trace) {
  Outcome outcome = run->outcome;
  Buffer out = {.arena = run->program->arena};
  buffer_printf(&out, "{\"trace\":\"outcome\",\"status\":%d", outcome.status);
  if (outcome.status != STATUS_OK) {
    buffer_put(&out, ",\"message\":");
    escape_json(&out, str_of(outcome.message));
    json_span(&out, outcome.span);
  }
  VEC_EACH (i, outcome.labels) {
    buffer_put(&out, i ? ",{\"text\":" : ",\"labels\":[{\"text\":");
    escape_json(&out, str_of(outcome.labels.items[i].text));
    json_span(&out, outcome.labels.items[i].span);
    buffer_put(&out, i + 1 < outcome.labels.count ? "}" : "}]");
  }
  buffer_put(&out, "}\n");
  if (!trace.write(trace.context, buffer_text(&out)))
    run_fail(run, STATUS_USAGE, "cannot write the trace");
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
  if (options.limits.seconds > 0) run->deadline = clock_seconds() + options.limits.seconds;
  run->globals = globals;
  run->line.arena = run->arena;
  run->heap.limit = options.limits.heap;
  run->heap.spoils_garbage = options.stresses_collector;

  bool finished = guard_run(guard, execute, &execution);
  run->options.console = options.console; // a back end may have put its own in between
  heap_release(&run->heap);
  arena_release(run->arena);
  arena_release(run->scratch);
  run_flush(run);
  if (!finished) run_fail(run, STATUS_LIMIT, "memory limit reached: %s", guard->reason);
  if (run->outcome.status == STATUS_PANIC && program->has_destructors &&
      !run->outcome.labels.count) {
    run->outcome.status = STATUS_UNSUPPORTED;
    run->outcome.message =
        arena_format(program->arena, "unwinding, so destructors were not run after the program %s",
                     run->outcome.message);
  }
  if (run->outcome.status != STATUS_USAGE) run_locate(run, program->entry->span);
  if (options.trace == TRACE_JSON) record_outcome(run, options.console.err);
  return run->outcome;
}

Prepared backend_prepare(const Backend *backend, const Program *program, RunOptions options) {
  if (!backend->prepare) return (Prepared){0};
  Run *run = NEW(program->arena, Run);
  run->program = program;
  run->options = options;
  run->arena = run->scratch = program->arena;
  run->globals = arena_alloc(program->arena, program->globals.size);
  return (Prepared){backend->prepare(run), run->globals};
}

void report_outcome(Diagnostics *diagnostics, Outcome outcome) {
  if (outcome.status == STATUS_UNSUPPORTED) {
    report_unsupported(diagnostics, outcome.span, "%s", outcome.message);
  } else if (outcome.status != STATUS_OK) {
    Diagnostic *error = report(diagnostics, LEVEL_ERROR, NULL, outcome.span, outcome.message);
    VEC_EACH (i, outcome.labels)
      add_label(error, outcome.labels.items[i].span, "%s", outcome.labels.items[i].text);
  }
}

// program.c: the library's tr_compile and tr_run.

#include <stdlib.h>

#include "tools/libtr/handles.h"
#include "tools/tr/launcher.h"

struct tr_program {
  Guard guard;
  Arena arena;
  const Source *source;
  Diagnostics diagnostics;
  const Program *core;
  tr_result *verdict;
};

// ---- Compiling

typedef struct {
  tr_program *program;
  const Frontend *frontend;
  const char *name;
  Str text;
} Compiling;

static void compile_text(void *context) {
  const Compiling *job = context;
  tr_program *program = job->program;
  Arena *arena = &program->arena;
  bool is_too_large = job->text.length > MAX_SOURCE_SIZE;
  program->source = source_create(arena, arena_format(arena, "%s", job->name),
                                  is_too_large ? str_of("") : job->text);
  if (is_too_large) {
    program->diagnostics.arena = arena;
    report_unsupported(&program->diagnostics, NO_SPAN, "a source file over 64 MB");
  } else {
    const Compilation *c =
        compile_as(&STANDARD_REGISTRY, job->frontend, arena, program->source, STAGE_PROGRAM);
    program->source = c->source;
    program->diagnostics = c->diagnostics;
    program->core = c->program;
  }
}

static tr_result *verdict_on(const tr_program *program) {
  return result_create(diagnostics_status(&program->diagnostics), program->source,
                       &program->diagnostics);
}

tr_program *tr_compile(const tr_options *options, const char *name, const char *text,
                       size_t length) {
  tr_options chosen = options_or_defaults(options);
  tr_program *program = malloc(sizeof *program);
  if (!program) return NULL;
  *program = (tr_program){guard_create(chosen.stack_budget), {.guard = &program->guard}};
  Compiling job = {program, chosen.frontend, name ? name : "<program>",
                   text ? (Str){text, length} : str_of("")};
  if (guard_run(&program->guard, compile_text, &job)) program->verdict = verdict_on(program);
  if (program->verdict) return program;
  tr_program_free(program);
  return NULL;
}

void tr_program_free(tr_program *program) {
  if (!program) return;
  tr_result_free(program->verdict);
  arena_release(&program->arena);
  free(program);
}

const tr_result *tr_program_result(const tr_program *program) {
  return program ? program->verdict : NULL;
}

// ---- Running

typedef struct {
  Program core;
  tr_options options;
  char input[4096];
  size_t input_length, input_read;
  tr_result *result;
} Running;

static bool write_through(void *context, Str text) {
  const Writer *writer = context;
  return !writer->write || writer->write(writer->context, text.data, text.length) == 0;
}

static int next_byte(void *context) {
  Running *job = context;
  if (job->input_read == job->input_length && job->options.read) {
    size_t count = job->options.read(job->options.read_context, job->input, sizeof job->input);
    job->input_read = 0;
    job->input_length = count <= sizeof job->input ? count : 0; // such as the -1 of read()
    if (!job->input_length) job->options.read = NULL;
  }
  return job->input_read < job->input_length ? (Byte)job->input[job->input_read++] : -1;
}

static void run_core(void *context) {
  Running *job = context;
  const Backend *backend =
      job->options.backend ? job->options.backend : STANDARD_REGISTRY.backends[0];
  RunOptions options = {.console = {.out = {write_through, &job->options.out},
                                    .err = {write_through, &job->options.err},
                                    .is_interactive = true,
                                    .in = {next_byte, job}},
                        .limits = job->options.limits,
                        .optimises = true,
                        .launcher = &PROCESS_LAUNCHER};
  Outcome outcome = backend_run(backend, &job->core, options, NULL);
  Diagnostics failure = {.arena = job->core.arena};
  report_outcome(&failure, outcome);
  job->result = result_create(outcome.status, job->core.source, &failure);
}

tr_result *tr_run(tr_program *program, const tr_options *options) {
  if (!program) return NULL;
  if (tr_result_status(program->verdict) != TR_OK) return verdict_on(program);
  Running job = {*program->core, options_or_defaults(options)};
  program->guard = guard_create(job.options.stack_budget);
  // A run leaves its messages in the program's arena, so it is lent one that goes with it.
  Arena arena = {.guard = &program->guard};
  job.core.arena = &arena;
  guard_run(&program->guard, run_core, &job);
  arena_release(&arena);
  return job.result;
}

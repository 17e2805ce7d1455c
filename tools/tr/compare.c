// compare.c: --compare. Runs each program on every back end, and with the command of --against, and
// counts how that went. difference.c holds the runs against each other.

#include "runtime/text/escape.h"
#include "tools/tr/difference.h"
#include "tools/tr/files.h"
#include "tools/tr/invocation.h"

// So that an endless program ends. --max-steps sets another limit.
enum { DEFAULT_STEPS = 20000000, DEFAULT_SIMULATED_STEPS = 100000 };

typedef enum { AGREE, DIFFER, REJECTED, UNSUPPORTED, FINDING_COUNT } Finding;

static const char *const FINDINGS[] = {"agree", "differ", "rejected", "unsupported"};

// One program on its way through the comparison.
typedef struct {
  const Invocation *tr;
  const Source *source;
  const char *input_path;
  Buffer report;  // of a difference
  Buffer remarks; // for when there is none
  Result fullest; // the run that got furthest
} Case;

static Result run_on(const Invocation *tr, Runner runner, const Program *program, Str input) {
  const Backend *backend = runner.backend;
  Capture out = {{.arena = tr->per_file}, tr->options.against.max_output};
  Capture err = out;
  RunOptions options = tr->options.run;
  options.console = (Console){capture_sink(&out), capture_sink(&err), false, text_input(&input)};
  options.optimises = runner.optimises;
  if (options.limits.steps == DEFAULT_LIMITS.steps)
    options.limits.steps = backend->is_simulated ? DEFAULT_SIMULATED_STEPS : DEFAULT_STEPS;
  return captured_result(runner.name, &out, &err, backend_run(backend, program, options, NULL));
}

static bool got_further(const Result *a, const Result *b) {
  return !b->name || (b->outcome.status == STATUS_LIMIT &&
                      (a->outcome.status != STATUS_LIMIT || a->out.length > b->out.length));
}

// Each result is held against all the earlier ones, since any of those may have been cut short.
static Finding compare_backends(Case *c, const Program *program) {
  Buffer input = {.arena = c->tr->per_file};
  read_file(c->input_path, &input); // if there is none, the input is empty
  VEC(Result) results = {0};
  for (const Runner *runner = all_runners(c->tr->per_file, c->tr->host->registry); runner->backend;
       runner++) {
    Result result = run_on(c->tr, *runner, program, buffer_text(&input));
    if (result.outcome.status == STATUS_UNSUPPORTED) {
      if (runner->name == runner->backend->name)
        buffer_printf(&c->remarks, "; skipped %s: %s", result.name, result.outcome.message);
      continue;
    }
    if (result.outcome.status == STATUS_LIMIT)
      buffer_printf(&c->remarks, "; %s reached a limit", result.name);
    VEC_EACH (i, results) {
      if (report_difference(&c->report, program->source, &results.items[i], &result)) return DIFFER;
    }
    VEC_PUSH(c->tr->per_file, results, result);
    if (got_further(&result, &c->fullest)) c->fullest = result;
  }
  return results.count ? AGREE : UNSUPPORTED;
}

static bool command_differs(Case *c) {
  OutsideCall call = c->tr->options.against;
  call.path = c->source->name;
  call.input_path = c->input_path;
  OutsideRun run = c->tr->host->run_outside(c->tr->per_file, call);
  if (run.ending != OUTSIDE_EXITED) buffer_put(&c->remarks, "; the command reached a limit");
  return report_outside_difference(&c->report, &c->fullest, call, &run);
}

// Of an unsupported program we do not know what it should do, so the command is not asked.
static Finding judge(Case *c) {
  const Compilation *compiled = compile_source(c->tr, c->source, STAGE_PROGRAM);
  Status verdict = diagnostics_status(&compiled->diagnostics);
  if (verdict == STATUS_UNSUPPORTED) return UNSUPPORTED;
  if (verdict == STATUS_REJECTED) c->fullest = (Result){"tr", str_of(""), str_of(""), {verdict}};
  Finding finding = verdict == STATUS_OK ? compare_backends(c, compiled->program) : REJECTED;
  bool asks_command = c->tr->options.against.command && (finding == AGREE || finding == REJECTED);
  return asks_command && command_differs(c) ? DIFFER : finding;
}

// Replaces the last line of the terminal.
static void show_progress(const Invocation *tr, const char *text) {
  Sink err = tr->host->console.err;
  if (tr->host->shows_progress)
    err.write(err.context, str_of(arena_format(tr->per_file, "\r\033[K%s", text)));
}

static Status compare_file(const Invocation *tr, const char *path, const char *progress,
                           unsigned tally[FINDING_COUNT]) {
  Arena *arena = tr->per_file;
  const Source *source = read_source(tr, path);
  if (!source) return STATUS_USAGE;
  Case c = {tr, source, with_extension(arena, source->name, "in"), {arena}, {arena}};
  show_progress(tr, progress);
  Finding finding = judge(&c);
  show_progress(tr, "");
  tally[finding]++;

  Buffer lines = {.arena = arena};
  escape_for_terminal(&lines, str_of(source->name));
  if (finding == DIFFER)
    buffer_printf(&lines, ": %s", buffer_text(&c.report).data);
  else
    buffer_printf(&lines, ": %s%s\n", FINDINGS[finding], buffer_text(&c.remarks).data);
  return print(tr, buffer_text(&lines));
}

// In a folder, only the files of known languages count.
static Status find_programs(const Invocation *tr, const char *path, Paths *programs) {
  if (tr->options.against.command && strcmp(path, "-") == 0)
    return complain(tr, "--against needs files, not standard input");
  if (!is_folder(path)) {
    VEC_PUSH(tr->arena, *programs, path);
    return STATUS_OK;
  }
  Paths files = {0};
  uint32_t before = programs->count;
  const char *problem = list_files(tr->arena, path, &files);
  if (problem) return complain(tr, "cannot read `%s`: %s", path, problem);
  VEC_EACH (i, files) {
    if (frontend_for_extension(tr->host->registry, files.items[i]))
      VEC_PUSH(tr->arena, *programs, files.items[i]);
  }
  return programs->count > before ? STATUS_OK : complain(tr, "there are no programs in `%s`", path);
}

Status compare_paths(const Invocation *tr) {
  Paths programs = {0};
  unsigned tally[FINDING_COUNT] = {0};
  Status status = STATUS_OK;
  for (uint32_t i = 0; i < tr->options.paths.count && status == STATUS_OK; i++)
    status = find_programs(tr, tr->options.paths.items[i], &programs);
  for (uint32_t i = 0; i < programs.count && status == STATUS_OK; i++) {
    const char *progress = arena_format(tr->per_file, "running %u of %u; %u differ so far", i + 1,
                                        programs.count, tally[DIFFER]);
    status = compare_file(tr, programs.items[i], progress, tally);
    arena_release(tr->per_file);
  }
  if (status != STATUS_OK) return status;
  Buffer count = {.arena = tr->arena};
  for (Finding each = 0; each < FINDING_COUNT; each++)
    buffer_printf(&count, "%u %s%s", tally[each], FINDINGS[each],
                  each + 1 < FINDING_COUNT ? ", " : "\n");
  status = print(tr, buffer_text(&count));
  return status == STATUS_OK && tally[DIFFER] ? STATUS_DIFFERENT : status;
}

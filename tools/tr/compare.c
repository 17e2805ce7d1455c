// compare.c: --compare. Runs each program on every back end, and with the command of --against, and
// counts how that went. difference.c holds the runs against each other.

#include "runtime/text/escape.h"
#include "tools/tr/difference.h"
#include "tools/tr/files.h"
#include "tools/tr/invocation.h"

// So that an endless program ends. The options set other limits.
enum { DEFAULT_STEPS = 20000000, DEFAULT_SIMULATED_STEPS = 100000, DEFAULT_OUTPUT = 16 << 20 };
static const double DEFAULT_SECONDS = 60;
static const double DEFAULT_COMMAND_SECONDS = 10;

typedef enum { AGREE, DIFFER, REJECTED, UNSUPPORTED, FINDING_COUNT } Finding;

static const char *const FINDINGS[] = {"agree", "differ", "rejected", "unsupported"};

// One program on its way through the comparison.
typedef struct {
  const Invocation *tr;
  const Source *source;
  const char *input_path;
  Str input;
  const Program *program;
  Buffer report;  // of a difference
  Buffer remarks; // for when there is none
  Result fullest; // the run that got furthest
} Case;

// One run of it.
typedef struct {
  Runner runner;
  Limits limits;
  Result result;
} Trial;

static size_t output_limit(const Options *options) {
  size_t output = options->run.limits.output;
  return output == DEFAULT_LIMITS.output ? DEFAULT_OUTPUT : output;
}

// There is always a limit on time, so each run has a process of its own.
static Limits limits_for(const Options *options, const Backend *backend) {
  Limits limits = options->run.limits;
  limits.output = output_limit(options);
  if (limits.steps == DEFAULT_LIMITS.steps)
    limits.steps = backend->is_simulated ? DEFAULT_SIMULATED_STEPS : DEFAULT_STEPS;
  // A short time for the command of --against is not meant for our slower back ends.
  if (limits.seconds == 0 || (options->against && limits.seconds < DEFAULT_SECONDS))
    limits.seconds = DEFAULT_SECONDS;
  return limits;
}

static Trial run_on(const Case *c, Runner runner, Limits limits) {
  Buffer out = {.arena = c->tr->per_file};
  Buffer err = out;
  Str input = c->input;
  RunOptions options = c->tr->options.run;
  options.console = (Console){buffer_sink(&out), buffer_sink(&err), false, text_input(&input)};
  options.optimises = runner.optimises;
  options.limits = limits;
  Outcome outcome = run_program(c->tr, runner.backend, c->program, options);
  return (Trial){runner, limits, {runner.name, buffer_text(&out), buffer_text(&err), outcome}};
}

static bool has_ended(const Trial *trial) {
  return trial->result.outcome.status != STATUS_LIMIT;
}

static bool ends_within(const Case *c, const Trial *trial, uint64_t steps) {
  if (has_ended(trial) && trial->limits.steps <= steps) return true;
  Limits limits = trial->limits;
  limits.steps = steps;
  Trial again = run_on(c, trial->runner, limits);
  return has_ended(&again);
}

// Whether `ended` shows that `stopped` should have ended too, within the limit that it reached.
static bool shows_endless(const Case *c, const Trial *ended, const Trial *stopped) {
  const Backend *witness = ended->runner.backend;
  Limit limit = stopped->result.outcome.limit;
  // A simulator never looks at the clock, so it may only be slow.
  if (limit == LIMIT_HANG) return !stopped->runner.backend->is_simulated;
  if (witness->can_optimise && ended->runner.optimises) return false; // it skips calls and loops
  if (limit == LIMIT_DEPTH) return true;
  if (limit != LIMIT_STEPS || witness->has_own_steps || stopped->runner.backend->has_own_steps)
    return false;
  // Their counts differ a little: to some, a `continue` that is not taken is a step. So a close
  // call is settled by a longer run.
  enum { MARGIN = 10 };
  uint64_t steps = stopped->limits.steps;
  return ends_within(c, ended, steps) &&
         (ends_within(c, ended, steps / MARGIN) || !ends_within(c, stopped, (steps + 1) * MARGIN));
}

static bool trials_differ(Case *c, const Trial *a, const Trial *b) {
  const Source *source = c->program->source;
  if (report_difference(&c->report, source, &a->result, &b->result)) return true;
  if (has_ended(a) == has_ended(b)) return false;
  const Trial *ended = has_ended(a) ? a : b;
  const Trial *stopped = has_ended(a) ? b : a;
  if (!shows_endless(c, ended, stopped)) return false;
  report_endless(&c->report, source, &ended->result, &stopped->result);
  return true;
}

static bool got_further(const Result *a, const Result *b) {
  return !b->name || (b->outcome.status == STATUS_LIMIT &&
                      (a->outcome.status != STATUS_LIMIT || a->out.length > b->out.length));
}

// Each result is held against all the earlier ones, since any of those may have been cut short.
static Finding compare_backends(Case *c) {
  Buffer input = {.arena = c->tr->per_file};
  read_file(c->input_path, &input); // if there is none, the input is empty
  c->input = buffer_text(&input);
  VEC(Trial) trials = {0};
  for (const Runner *runner = all_runners(c->tr->per_file, c->tr->host->registry); runner->backend;
       runner++) {
    Trial trial = run_on(c, *runner, limits_for(&c->tr->options, runner->backend));
    Outcome outcome = trial.result.outcome;
    if (outcome.status == STATUS_CRASHED) {
      buffer_printf(&c->report, "%s %s\n", runner->name, outcome.message);
      return DIFFER;
    }
    if (outcome.status == STATUS_UNSUPPORTED) {
      if (runner->name == runner->backend->name)
        buffer_printf(&c->remarks, "; skipped %s: %s", runner->name, outcome.message);
      continue;
    }
    if (outcome.status == STATUS_LIMIT)
      buffer_printf(&c->remarks, "; %s reached a limit", runner->name);
    VEC_EACH (i, trials) {
      if (trials_differ(c, &trials.items[i], &trial)) return DIFFER;
    }
    VEC_PUSH(c->tr->per_file, trials, trial);
    if (got_further(&trial.result, &c->fullest)) c->fullest = trial.result;
  }
  return trials.count ? AGREE : UNSUPPORTED;
}

// Each test that would run is compared as a program of its own, up to the first difference.
static Finding compare_tests(Case *c) {
  const Program *whole = c->program;
  Arena *arena = c->tr->per_file;
  TestCases tests = select_tests(arena, whole, &c->tr->options.tests);
  Finding finding = AGREE;
  unsigned count = 0;
  const char *remarks = ""; // of the first test that has any
  VEC_EACH (i, tests) {
    const TestCase *test = &tests.items[i];
    if (test->is_ignored) continue;
    Case one = {c->tr,
                c->source,
                c->input_path,
                .program = program_for_test(whole, test),
                .report = {arena},
                .remarks = {arena}};
    Finding found = compare_backends(&one);
    if (found == DIFFER) {
      buffer_printf(&c->report, "test %s: %s", test->name, buffer_text(&one.report).data);
      return DIFFER;
    }
    if (found == UNSUPPORTED) finding = UNSUPPORTED;
    if (!*remarks && buffer_text(&one.remarks).length)
      remarks = arena_format(arena, "%s, in test %s", buffer_text(&one.remarks).data, test->name);
    count++;
  }
  buffer_printf(&c->remarks, "; %u test%s%s", count, count == 1 ? "" : "s", remarks);
  return finding;
}

static bool command_differs(Case *c) {
  const Options *options = &c->tr->options;
  double seconds = options->run.limits.seconds;
  OutsideCall call = {options->against, c->source->name, c->input_path,
                      seconds > 0 ? seconds : DEFAULT_COMMAND_SECONDS, output_limit(options)};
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
  c->program = compiled->program;
  Finding finding = verdict != STATUS_OK ? REJECTED
                    : compiled->is_test  ? compare_tests(c)
                                         : compare_backends(c);
  bool asks_command = c->tr->options.against && (finding == AGREE || finding == REJECTED);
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
  Case c = {tr, source, with_extension(arena, source->name, "in"), .report = {arena},
            .remarks = {arena}};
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
  if (tr->options.against && strcmp(path, "-") == 0)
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
    const Frontend *frontend = frontend_for_extension(tr->host->registry, files.items[i]);
    if (frontend && (frontend->has_tests || is_for_program(tr)))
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

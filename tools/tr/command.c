#include "tools/tr/command.h"

#include "include/tr.h"
#include "runtime/text/escape.h"
#include "tools/tr/invocation.h"

typedef struct {
  Invocation tr;
  int count;
  const char *const *arguments;
  Status status;
} Command;

// A stream, and whether the program has left its last line unfinished.
typedef struct {
  Sink sink;
  bool is_mid_line;
} WatchedOutput;

static bool write_watched(void *context, Str text) {
  WatchedOutput *output = context;
  if (text.length) output->is_mid_line = text.data[text.length - 1] != '\n';
  return output->sink.write(output->sink.context, text);
}

// The report of a failure would run on from an unfinished line: of output, if that is on the same
// terminal, or of standard error where the limit has cut it off.
static Outcome run_to_fresh_line(const Invocation *tr, const Program *program, RunOptions options) {
  WatchedOutput out = {options.console.out};
  WatchedOutput err = {options.console.err};
  options.console.out = (Sink){write_watched, &out};
  options.console.err = (Sink){write_watched, &err};
  Outcome outcome = run_program(tr, tr->options.backend, program, options);
  bool shares_line =
      out.is_mid_line && options.console.is_interactive && tr->options.style.format == FORMAT_HUMAN;
  bool is_cut_off = err.is_mid_line && outcome.limit == LIMIT_OUTPUT;
  if (outcome.status != STATUS_OK && (shares_line || is_cut_off)) write_watched(&err, str_of("\n"));
  return outcome;
}

static Status show_outcome(const Invocation *tr, const Source *source, Outcome outcome) {
  if (outcome.status == STATUS_USAGE) return complain(tr, "%s", outcome.message);
  if (outcome.status == STATUS_CRASHED)
    outcome.message = arena_format(tr->arena, "the back end %s", outcome.message);
  Diagnostics failure = {.arena = tr->arena};
  report_outcome(&failure, outcome);
  show_diagnostics(tr, source, &failure);
  return outcome.status;
}

// However its run went, a rejected program must not pass for a valid one.
static Status uphold_rejection(const Invocation *tr, const Source *source,
                               const Diagnostics *forgiven, Status ending) {
  Diagnostics notice = {.arena = tr->arena};
  report(&notice, LEVEL_NOTE, NULL, NO_SPAN,
         ending == STATUS_OK
             ? "this run ended well, but the program is still rejected, for these reasons:"
             : "the program is rejected; --check shows why");
  show_diagnostics(tr, source, &notice);
  return ending == STATUS_OK ? show_diagnostics(tr, source, forgiven) : ending;
}

static Status check_and_run(const Invocation *tr, const char *path) {
  bool runs = tr->options.action != ACTION_CHECK;
  const Source *source = read_source(tr, path);
  if (!source) return STATUS_USAGE;
  Compilation *c = compile_source(tr, source, runs ? STAGE_PROGRAM : STAGE_CHECKED);
  Status verdict = show_diagnostics(tr, c->source, &c->diagnostics);
  if (verdict != STATUS_OK || !runs) return verdict;
  if (tr->options.action == ACTION_TEST) return run_tests(tr, c->program);

  RunOptions options = tr->options.run;
  if (options.trace == TRACE_JSON) options.findings = compilation_findings(c);
  Status ending = show_outcome(tr, c->source, run_to_fresh_line(tr, c->program, options));
  return c->forgiven ? uphold_rejection(tr, c->source, c->forgiven, ending) : ending;
}

// The report of tests does not name their file, so with several a heading does, as Cargo's would.
static void announce_tests(const Invocation *tr, const char *path) {
  Buffer line = {.arena = tr->per_file};
  buffer_put(&line, "     Running ");
  escape_for_terminal(&line, str_of(path));
  buffer_put(&line, "\n");
  Sink err = tr->host->console.err;
  err.write(err.context, buffer_text(&line));
}

static Status check_and_run_each(const Invocation *tr) {
  const Options *options = &tr->options;
  bool has_headings = options->action == ACTION_TEST && options->paths.count > 1 &&
                      options->style.format == FORMAT_HUMAN;
  Status highest = STATUS_OK;
  VEC_EACH (i, options->paths) {
    if (has_headings) announce_tests(tr, options->paths.items[i]);
    Status status = check_and_run(tr, options->paths.items[i]);
    if (status > highest) highest = status;
    arena_release(tr->per_file);
  }
  return highest;
}

static Status act(const Invocation *tr) {
  Buffer text = {.arena = tr->arena};
  switch (tr->options.action) {
  case ACTION_RUN:
  case ACTION_CHECK:
  case ACTION_TEST: return check_and_run_each(tr);
  case ACTION_EMIT: return emit_file(tr);
  case ACTION_COMPARE: return compare_paths(tr);
  case ACTION_EXPLAIN: return explain(tr);
  case ACTION_LIST_BACKENDS: write_backends(&text, tr->host->registry); break;
  case ACTION_HELP: write_help(&text, tr->host); break;
  case ACTION_VERSION: buffer_put(&text, "tr " TR_VERSION "\n"); break;
  }
  return print(tr, buffer_text(&text));
}

static void run_command(void *context) {
  Command *command = context;
  Invocation *tr = &command->tr;
  const char *problem =
      parse_options(&tr->options, tr->arena, tr->host, command->count, command->arguments);
  Status failure = STATUS_USAGE;
  if (!problem) {
    problem = parse_test_options(&tr->options.tests, tr->arena, tr->options.test_arguments);
    failure = STATUS_PANIC; // as libtest has it
  }
  if (problem) complain(tr, "%s; see `%s --help`", problem, command_name(tr->host));
  command->status = problem ? failure : act(tr);
}

Status tr_command(const Host *host, int count, const char *const *arguments) {
  Guard guard = guard_create(host->stack_budget);
  Arena arena = {.guard = &guard};
  Arena per_file = {.guard = &guard};
  Command command = {.tr = {.host = host, .arena = &arena, .per_file = &per_file},
                     .count = count,
                     .arguments = arguments};
  bool finished = guard_run(&guard, run_command, &command);
  arena_release(&arena);
  arena_release(&per_file);
  if (finished) return command.status;
  // There may be no memory to join these.
  const char *const words[] = {command_name(host), ": unsupported: ", guard.reason, "\n"};
  for (size_t i = 0; i < COUNT_OF(words); i++)
    host->console.err.write(host->console.err.context, str_of(words[i]));
  return STATUS_UNSUPPORTED;
}

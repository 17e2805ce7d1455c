// compare.c: --compare. Runs each program on every back end, and holds the output, the exit status
// and the position of a panic against those of the first.

#include "runtime/text/escape.h"
#include "tools/tr/files.h"
#include "tools/tr/invocation.h"

// So that an endless program ends. --max-steps sets another limit.
enum { DEFAULT_STEPS = 20000000, DEFAULT_SIMULATED_STEPS = 100000 };

enum { MAX_OUTPUT = 16 << 20, MAX_LINE_SHOWN = 120 };

typedef struct {
  const Backend *backend;
  Buffer out, err;
  bool is_cut; // its output reached MAX_OUTPUT
  Outcome outcome;
} Result;

typedef struct {
  unsigned agree, differ, rejected, unsupported;
} Tally;

static bool keep(Result *result, Buffer *buffer, Str text) {
  buffer_add(buffer, text);
  result->is_cut |= buffer->length > MAX_OUTPUT;
  return !result->is_cut;
}

static bool keep_out(void *result, Str text) {
  return keep(result, &((Result *)result)->out, text);
}

static bool keep_err(void *result, Str text) {
  return keep(result, &((Result *)result)->err, text);
}

static Result run_on(const Invocation *tr, const Backend *backend, const Program *program,
                     Str input) {
  Result result = {
      .backend = backend, .out = {.arena = tr->per_file}, .err = {.arena = tr->per_file}};
  RunOptions options = tr->options.run;
  options.console = (Console){{keep_out, &result}, {keep_err, &result}, false, text_input(&input)};
  if (options.limits.steps == DEFAULT_LIMITS.steps)
    options.limits.steps = backend->is_simulated ? DEFAULT_SIMULATED_STEPS : DEFAULT_STEPS;
  result.outcome = backend_run(backend, program, options, NULL);
  if (result.is_cut) result.outcome.status = STATUS_LIMIT;
  return result;
}

static void show_side(Buffer *report, const Result *result, const char *text) {
  buffer_printf(report, "  %-10s %s\n", result->backend->name, text);
}

static const char *line_from(Arena *arena, Str text, size_t start) {
  if (start == text.length) return "(nothing more)";
  Str rest = str_slice(text, start, text.length);
  Str line = str_cut(&rest, '\n');
  line.length = (size_t)(rest.data - line.data); // with its newline
  Buffer shown = {.arena = arena};
  escape_quoted(
      &shown, str_slice(line, 0, line.length < MAX_LINE_SHOWN ? line.length : MAX_LINE_SHOWN), '"');
  return buffer_text(&shown).data;
}

// Limits bite at different points, so a run that hit one need only begin as the other does.
static bool report_text(Buffer *report, const char *stream, const Result *a, Str first,
                        const Result *b, Str second) {
  size_t at = 0;
  size_t line_start = 0;
  unsigned line = 1;
  for (; at < first.length && at < second.length && first.data[at] == second.data[at]; at++) {
    if (first.data[at] != '\n') continue;
    line_start = at + 1;
    line++;
  }
  bool first_ends = at == first.length;
  bool second_ends = at == second.length;
  if ((first_ends && (second_ends || a->outcome.status == STATUS_LIMIT)) ||
      (second_ends && b->outcome.status == STATUS_LIMIT))
    return false;
  buffer_printf(report, "%s differs at line %u\n", stream, line);
  show_side(report, a, line_from(report->arena, first, line_start));
  show_side(report, b, line_from(report->arena, second, line_start));
  return true;
}

static const char *ending(Arena *arena, const Source *source, Outcome outcome) {
  if (outcome.status != STATUS_PANIC || !span_is_visible(outcome.span))
    return arena_format(arena, "exit %d", outcome.status);
  Position at = source_position(source, outcome.span.start);
  return arena_format(arena, "exit %d at %u:%u", outcome.status, at.line, at.column);
}

// Adds the first difference to the report, and says whether there is one.
static bool report_difference(Buffer *report, const Source *source, Result *a, Result *b) {
  if (report_text(report, "standard output", a, buffer_text(&a->out), b, buffer_text(&b->out)) ||
      report_text(report, "standard error", a, buffer_text(&a->err), b, buffer_text(&b->err)))
    return true;
  const char *first = ending(report->arena, source, a->outcome);
  const char *second = ending(report->arena, source, b->outcome);
  if (a->outcome.status == STATUS_LIMIT || b->outcome.status == STATUS_LIMIT ||
      strcmp(first, second) == 0)
    return false;
  buffer_printf(report, "%s differs\n",
                a->outcome.status == b->outcome.status ? "the position of the panic"
                                                       : "the exit status");
  show_side(report, a, first);
  show_side(report, b, second);
  return true;
}

// Each result is held against all the earlier ones, since any of those may have been cut short.
static void compare_backends(const Invocation *tr, const Program *program, Buffer *report,
                             Tally *tally) {
  Buffer input = {.arena = report->arena}; // NAME.in, or else nothing
  read_file(with_extension(report->arena, program->source->name, "in"), &input);
  VEC(Result) results = {0};
  Buffer remarks = {.arena = report->arena};
  for (const Backend *const *backend = tr->host->registry->backends; *backend; backend++) {
    Result result = run_on(tr, *backend, program, buffer_text(&input));
    if (result.outcome.status == STATUS_UNSUPPORTED) {
      buffer_printf(&remarks, "; skipped %s: %s", (*backend)->name, result.outcome.message);
      continue;
    }
    if (result.outcome.status == STATUS_LIMIT)
      buffer_printf(&remarks, "; %s reached a limit", (*backend)->name);
    VEC_EACH (i, results) {
      if (!report_difference(report, program->source, &results.items[i], &result)) continue;
      tally->differ++;
      return;
    }
    VEC_PUSH(report->arena, results, result);
  }
  buffer_printf(report, "agree%s\n", buffer_text(&remarks).data);
  tally->agree++;
}

static Status compare_file(const Invocation *tr, const char *path, Tally *tally) {
  const Source *source = read_source(tr, path);
  if (!source) return STATUS_USAGE;
  const Compilation *c = compile_source(tr, source, STAGE_PROGRAM);
  Buffer report = {.arena = tr->per_file};
  escape_for_terminal(&report, str_of(c->source->name));
  buffer_put(&report, ": ");
  Status verdict = diagnostics_status(&c->diagnostics);
  if (verdict == STATUS_OK) {
    compare_backends(tr, c->program, &report, tally);
  } else {
    buffer_put(&report, verdict == STATUS_REJECTED ? "rejected\n" : "unsupported\n");
    ++*(verdict == STATUS_REJECTED ? &tally->rejected : &tally->unsupported);
  }
  return print(tr, buffer_text(&report));
}

// In a folder, only the files of known languages count.
static Status find_programs(const Invocation *tr, const char *path, Paths *programs) {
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
  Tally tally = {0};
  Status status = STATUS_OK;
  for (uint32_t i = 0; i < tr->options.paths.count && status == STATUS_OK; i++)
    status = find_programs(tr, tr->options.paths.items[i], &programs);
  for (uint32_t i = 0; i < programs.count && status == STATUS_OK; i++) {
    status = compare_file(tr, programs.items[i], &tally);
    arena_release(tr->per_file);
  }
  if (status != STATUS_OK) return status;
  status =
      print(tr, str_of(arena_format(tr->arena, "%u agree, %u differ, %u rejected, %u unsupported\n",
                                    tally.agree, tally.differ, tally.rejected, tally.unsupported)));
  return status == STATUS_OK && tally.differ ? STATUS_DIFFERENT : status;
}

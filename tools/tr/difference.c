#include "tools/tr/difference.h"

#include "runtime/text/escape.h"

enum { MAX_LINE_SHOWN = 120 };

static bool keep(void *buffer, Str text) {
  buffer_add(buffer, text);
  return true;
}

Sink buffer_sink(Buffer *buffer) {
  return (Sink){keep, buffer};
}

static void show_side(Buffer *report, const Result *result, const char *text) {
  buffer_printf(report, "  %-10s %s\n", result->name, text);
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

bool report_difference(Buffer *report, const Source *source, const Result *a, const Result *b) {
  if (report_text(report, "standard output", a, a->out, b, b->out) ||
      report_text(report, "standard error", a, a->err, b, b->err))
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

void report_endless(Buffer *report, const Source *source, const Result *ended,
                    const Result *endless) {
  buffer_printf(report, "%s does not end\n", endless->name);
  show_side(report, ended, ending(report->arena, source, ended->outcome));
  show_side(report, endless, endless->outcome.message);
}

// What is wrong with the way that the command ended, whatever it printed; or null.
static const char *mishap(Arena *arena, const Result *ours, OutsideCall call,
                          const OutsideRun *theirs) {
  if (theirs->ending == OUTSIDE_NOT_STARTED) return "the command could not be run";
  if (theirs->ending == OUTSIDE_CRASHED)
    return arena_format(arena, "the command crashed, with signal %d", theirs->number);
  if (ours->outcome.status == STATUS_LIMIT) return NULL; // the program may well be endless
  if (theirs->ending == OUTSIDE_TIMED_OUT)
    return arena_format(arena, "the command took over %g s", call.max_seconds);
  if (theirs->ending == OUTSIDE_FLOODED)
    return arena_format(arena, "the command printed over %zu bytes", call.max_output);
  return NULL;
}

static bool report_success(Buffer *report, const Result *ours, const Result *other, int status) {
  if (ours->outcome.status == STATUS_LIMIT || (ours->outcome.status == STATUS_OK) == (status == 0))
    return false;
  buffer_printf(report, "the command %s\n", status ? "fails" : "succeeds");
  show_side(report, ours,
            ours->outcome.status == STATUS_REJECTED
                ? "rejects the program"
                : arena_format(report->arena, "exit %d", ours->outcome.status));
  show_side(report, other, arena_format(report->arena, "exit %d", status));
  return true;
}

bool report_outside_difference(Buffer *report, const Result *ours, OutsideCall call,
                               OutsideRun *theirs) {
  Result other = {"command", buffer_text(&theirs->out), buffer_text(&theirs->err)};
  if (theirs->ending != OUTSIDE_EXITED) other.outcome.status = STATUS_LIMIT;
  const char *problem = mishap(report->arena, ours, call, theirs);
  if (problem)
    buffer_printf(report, "%s\n", problem);
  else if (!report_success(report, ours, &other, theirs->number) &&
           !report_text(report, "standard output", ours, ours->out, &other, other.out))
    return false;
  size_t start = strspn(other.err.data, "\n");
  if (start < other.err.length)
    show_side(report, &(Result){.name = "its error"}, line_from(report->arena, other.err, start));
  return true;
}

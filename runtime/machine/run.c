#include "runtime/machine/run.h"

#include <inttypes.h>

#include "runtime/base/clock.h"
#include "runtime/machine/values.h"

enum { STEPS_BETWEEN_LOOKS_AT_THE_CLOCK = 64 };

bool run_fail(Run *run, Status status, const char *format, ...) {
  if (run->outcome.status != STATUS_OK) return false; // the first failure is the cause
  va_list arguments;
  va_start(arguments, format);
  run->outcome.message = arena_vformat(run->program->arena, format, arguments);
  va_end(arguments);
  run->outcome.status = status;
  run->outcome.limit = LIMIT_NONE;
  return false;
}

static const char PANICKED[] = "panicked: ";

bool run_panic(Run *run, const char *message) {
  return run_fail(run, STATUS_PANIC, "%s%s", PANICKED, message);
}

const char *outcome_panic_message(Outcome outcome) {
  bool is_panic =
      outcome.status == STATUS_PANIC && str_starts_with(str_of(outcome.message), PANICKED);
  return is_panic ? outcome.message + strlen(PANICKED) : NULL;
}

static bool fail_at_limit(Run *run, Limit limit) {
  Limits limits = run->options.limits;
  switch (limit) {
  case LIMIT_STEPS:
    return run_fail(run, STATUS_LIMIT, "step limit reached: %" PRIu64 " steps (--max-steps)",
                    limits.steps);
  case LIMIT_DEPTH:
    return run_fail(run, STATUS_LIMIT, "depth limit reached: %u calls in progress (--max-depth)",
                    limits.depth);
  case LIMIT_STACK:
    return run_fail(run, STATUS_LIMIT, "stack limit reached: no room for this call");
  case LIMIT_OUTPUT:
    return run_fail(run, STATUS_LIMIT, "output limit reached: %zu bytes (--max-output)",
                    limits.output);
  case LIMIT_TIME:
  case LIMIT_HANG:
    return run_fail(run, STATUS_LIMIT, "time limit reached: %g s (--max-time)", limits.seconds);
  default:
    if (run->heap.was_refused)
      return run_fail(run, STATUS_LIMIT, "heap limit reached: the system has no more memory");
    return run_fail(run, STATUS_LIMIT, "heap limit reached: %zu bytes (--max-heap)", limits.heap);
  }
}

bool run_hit_limit(Run *run, Limit limit) {
  if (run->outcome.status != STATUS_OK) return false;
  fail_at_limit(run, limit);
  run->outcome.limit = limit;
  return false;
}

uint64_t run_grant_steps(Run *run) {
  Limits limits = run->options.limits;
  uint64_t steps = limits.steps - run->steps_granted;
  if (!steps || (limits.seconds > 0 && clock_seconds() > run->deadline)) {
    run_hit_limit(run, steps ? LIMIT_TIME : LIMIT_STEPS);
    return 0;
  }
  if (limits.seconds > 0 && steps > STEPS_BETWEEN_LOOKS_AT_THE_CLOCK)
    steps = STEPS_BETWEEN_LOOKS_AT_THE_CLOCK;
  run->steps_granted += steps;
  return steps;
}

static bool pass_on(Run *run, Sink sink, Str text) {
  return !text.length || sink.write(sink.context, text) ||
         run_fail(run, STATUS_USAGE, "cannot write the program's output");
}

bool run_flush(Run *run) {
  Str pending = {run->pending, run->pending_length};
  run->pending_length = 0;
  return pass_on(run, run->options.console.out, pending);
}

static bool write_buffered(Run *run, Str text) {
  if (text.length > OUTPUT_BUFFER_SIZE - run->pending_length && !run_flush(run)) return false;
  if (text.length > OUTPUT_BUFFER_SIZE) return pass_on(run, run->options.console.out, text);
  memcpy(run->pending + run->pending_length, text.data, text.length);
  run->pending_length += text.length;
  bool ends_a_line = run->options.console.is_interactive && memchr(text.data, '\n', text.length);
  return !ends_a_line || run_flush(run);
}

// Cuts the text down to what a stream of `*length` bytes may still take. Says whether all fits.
static bool fit_to_limit(const Run *run, size_t *length, Str *text) {
  size_t room = run->options.limits.output - *length;
  bool fits = text->length <= room;
  if (!fits) text->length = room;
  *length += text->length;
  return fits;
}

bool run_write(Run *run, Str text) {
  if (run->captures.count) return string_append(run, &VEC_LAST(run->captures), text);
  bool fits = fit_to_limit(run, &run->out_length, &text);
  return write_buffered(run, text) && (fits || run_hit_limit(run, LIMIT_OUTPUT));
}

bool run_write_error(Run *run, Str text) {
  bool fits = fit_to_limit(run, &run->err_length, &text);
  return run_flush(run) && pass_on(run, run->options.console.err, text) &&
         (fits || run_hit_limit(run, LIMIT_OUTPUT));
}

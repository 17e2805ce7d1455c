#include "runtime/machine/run.h"

#include <inttypes.h>

#include "runtime/machine/values.h"

bool run_fail(Run *run, Status status, const char *format, ...) {
  if (run->outcome.status != STATUS_OK) return false; // the first failure is the cause
  va_list arguments;
  va_start(arguments, format);
  run->outcome.message = arena_vformat(run->program->arena, format, arguments);
  va_end(arguments);
  run->outcome.status = status;
  return false;
}

bool run_panic(Run *run, const char *message) {
  return run_fail(run, STATUS_PANIC, "panicked: %s", message);
}

bool run_hit_limit(Run *run, Limit limit) {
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
  default:
    if (run->heap.was_refused)
      return run_fail(run, STATUS_LIMIT, "heap limit reached: the system has no more memory");
    return run_fail(run, STATUS_LIMIT, "heap limit reached: %zu bytes (--max-heap)", limits.heap);
  }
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

bool run_write(Run *run, Str text) {
  if (run->captures.count) return string_append(run, &VEC_LAST(run->captures), text);
  if (text.length > OUTPUT_BUFFER_SIZE - run->pending_length && !run_flush(run)) return false;
  if (text.length > OUTPUT_BUFFER_SIZE) return pass_on(run, run->options.console.out, text);
  memcpy(run->pending + run->pending_length, text.data, text.length);
  run->pending_length += text.length;
  bool ends_a_line = run->options.console.is_interactive && memchr(text.data, '\n', text.length);
  return !ends_a_line || run_flush(run);
}

bool run_write_error(Run *run, Str text) {
  return run_flush(run) && pass_on(run, run->options.console.err, text);
}

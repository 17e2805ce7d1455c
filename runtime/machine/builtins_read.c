// builtins_read.c: the built-ins that read standard input.

#include <stdlib.h>

#include "runtime/machine/builtins.h"

// The rest of the current line, or else the next one, with its newline. It is empty only at the
// end of the input. A prompt must be seen before its answer is awaited, so output is passed on.
static Str unread(Run *run) {
  Input input = run->options.console.in;
  if (run->line_read == run->line.length) {
    run->line.length = run->line_read = 0;
    run_flush(run);
    for (int c = 0; c != '\n' && run->line.length < run->heap.limit && input.next &&
                    (c = input.next(input.context)) >= 0;)
      buffer_repeat(&run->line, (char)c, 1);
  }
  return str_slice(buffer_text(&run->line), run->line_read, run->line.length);
}

static Str after_white_space(Run *run) {
  for (;;) {
    Str rest = unread(run);
    size_t blanks = strspn(rest.data, " \t\r\n\v\f");
    if (!blanks) return rest;
    run->line_read += blanks;
  }
}

static bool bad_input(Run *run, Str rest, const char *wanted) {
  return run_panic(run, arena_format(run->arena, "expected %s in the input, but %s", wanted,
                                     rest.length ? "there is something else" : "it has ended"));
}

DEFINE_BUILTIN(read_int) {
  Str rest = after_white_space(run);
  char *end;
  long long value = strtoll(rest.data, &end, 10);
  if (end == rest.data) return bad_input(run, rest, "an integer");
  if (value < INT32_MIN || value > INT32_MAX)
    return run_panic(run, "the integer in the input is too large");
  run->line_read += (size_t)(end - rest.data);
  return give_bits(result, TYPE_I32, (uint64_t)value);
}

// Only what can be part of a decimal number is shown to strtod, which would take `inf` and `0x1`
// too.
DEFINE_BUILTIN(read_float) {
  Str rest = after_white_space(run);
  char *after = run->line.data + run->line_read + strspn(rest.data, "+-.0123456789eE");
  char hidden = *after;
  char *end;
  *after = '\0';
  Scalar value = {.real = strtod(rest.data, &end)};
  *after = hidden;
  if (end == rest.data) return bad_input(run, rest, "a number");
  run->line_read += (size_t)(end - rest.data);
  scalar_store(TYPE_F64, result, value);
  return true;
}

DEFINE_BUILTIN(read_byte) {
  Str rest = unread(run);
  if (!rest.length) return bad_input(run, rest, "a character");
  run->line_read++;
  return give_bits(result, TYPE_U8, (Byte)rest.data[0]);
}

// A str owns nothing, so its text is kept to the end of the run.
DEFINE_BUILTIN(read_line) {
  Str rest = unread(run);
  if (!rest.length) return bad_input(run, rest, "a line");
  run->line_read += rest.length;
  run->kept_input += rest.length;
  if (run->kept_input > run->heap.limit) return run_hit_limit(run, LIMIT_HEAP);
  Str line = str_cut(&rest, '\n');
  line.data = arena_copy(run->arena, line.data, line.length);
  return give_str(result, line);
}

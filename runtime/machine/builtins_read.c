// builtins_read.c: the built-ins that read standard input.

#include <stdlib.h>

#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"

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

static bool give_integer(Run *run, void *result, long long value) {
  if (value < INT32_MIN || value > INT32_MAX)
    return run_panic(run, "the integer in the input is too large");
  return give_bits(result, TYPE_I32, (uint64_t)value);
}

DEFINE_BUILTIN(read_int) {
  Str rest = after_white_space(run);
  char *end;
  long long value = strtoll(rest.data, &end, 10);
  if (end == rest.data) return bad_input(run, rest, "an integer");
  run->line_read += (size_t)(end - rest.data);
  return give_integer(run, result, value);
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
  size_t length = str_is(rest, "\r\n") ? 2 : 1; // a line's ending is one character, however saved
  run->line_read += length;
  return give_bits(result, TYPE_U8, (Byte)rest.data[length - 1]);
}

DEFINE_BUILTIN(input_has_ended) {
  return give_bits(result, TYPE_BOOL, !unread(run).length);
}

// Uses up `rest`, the unread part of a line, and returns it without its ending.
static Str take_line(Run *run, Str rest) {
  run->line_read += rest.length;
  if (!rest.length || rest.data[rest.length - 1] != '\n') return rest;
  rest.length--;
  if (rest.length && rest.data[rest.length - 1] == '\r') rest.length--;
  return rest;
}

DEFINE_BUILTIN(read_line) {
  Str rest = unread(run);
  if (!rest.length) return bad_input(run, rest, "a line");
  Str line = take_line(run, rest);
  char *copy = collector_new_text(run, line.length);
  return copy && give_str(result, (Str){memcpy(copy, line.data, line.length), line.length});
}

static Str without_blanks(Str line) {
  line = str_slice(line, strspn(line.data, " \t"), line.length);
  while (line.length && (line.data[line.length - 1] == ' ' || line.data[line.length - 1] == '\t'))
    line.length--;
  return line;
}

DEFINE_BUILTIN(read_int_line) {
  Str rest = unread(run);
  Str word = without_blanks(take_line(run, rest));
  size_t sign = word.data[0] == '+' || word.data[0] == '-';
  if (word.length <= sign || sign + strspn(word.data + sign, "0123456789") != word.length)
    return bad_input(run, rest, "an integer");
  return give_integer(run, result, strtoll(word.data, NULL, 10));
}

DEFINE_BUILTIN(read_bool_line) {
  Str rest = unread(run);
  Str word = without_blanks(take_line(run, rest));
  if (!str_is(word, "true") && !str_is(word, "false"))
    return bad_input(run, rest, "`true` or `false`");
  return give_bits(result, TYPE_BOOL, str_is(word, "true"));
}

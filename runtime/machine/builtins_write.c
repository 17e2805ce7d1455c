// builtins_write.c: the built-ins that write text, choose its format, or end the run with it.

#include <math.h>
#include <stdio.h>

#include "runtime/machine/builtins.h"
#include "runtime/machine/format.h"
#include "runtime/text/float_text.h"
#include "runtime/text/utf8.h"

DEFINE_BUILTIN(write_text) {
  return run_write(run, str_from(arguments[0]));
}

DEFINE_BUILTIN(write_str) {
  return format_text(run, str_from(arguments[0]));
}

DEFINE_BUILTIN(write_string) {
  return format_text(run, string_view(string_of(arguments[0])));
}

DEFINE_BUILTIN(write_int) {
  return format_integer(run, arguments[0].type->kind, scalar_of(arguments[0]));
}

DEFINE_BUILTIN(write_float) {
  return format_float(run, arguments[0].type->kind, scalar_of(arguments[0]).real, false);
}

DEFINE_BUILTIN(write_bool) {
  return format_text(run, str_of(scalar_of(arguments[0]).bits ? "true" : "false"));
}

DEFINE_BUILTIN(write_char) {
  char storage[UTF8_MAX_LENGTH];
  return format_text(run, utf8_encode(char_of(arguments[0]), storage));
}

DEFINE_BUILTIN(write_byte) {
  return run_write(run, (Str){arguments[0].memory, 1});
}

DEFINE_BUILTIN(write_general) {
  double value = scalar_of(arguments[0]).real;
  char text[FLOAT_TEXT_OVERHEAD];
  snprintf(text, sizeof text, "%.15g", isnan(value) ? fabs(value) : value);
  return run_write(run, str_of(text)) && (strpbrk(text, ".en") || run_write(run, str_of(".0")));
}

DEFINE_BUILTIN(debug_str) {
  return format_quoted(run, str_from(arguments[0]), '"');
}

DEFINE_BUILTIN(debug_char) {
  char storage[UTF8_MAX_LENGTH];
  return format_quoted(run, utf8_encode(char_of(arguments[0]), storage), '\'');
}

DEFINE_BUILTIN(debug_float) {
  return format_float(run, arguments[0].type->kind, scalar_of(arguments[0]).real, true);
}

DEFINE_BUILTIN(debug_open) {
  run->format.list_depth++;
  run->format.list_is_empty = true;
  return run_write(run, str_from(arguments[0]));
}

// Ends the item before, if there is one, and indents a new line.
static bool next_list_line(Run *run, bool after_item) {
  return run_write(run, str_of(after_item ? ",\n" : "\n")) &&
         format_repeat(run, ' ', (size_t)4 * run->format.list_depth);
}

DEFINE_BUILTIN(debug_item) {
  bool after_item = !run->format.list_is_empty;
  run->format.list_is_empty = false;
  if (run->format.alternate) return next_list_line(run, after_item);
  return run_write(run, str_of(after_item ? ", " : ""));
}

DEFINE_BUILTIN(debug_blank) {
  return run->format.alternate || run_write(run, str_of(" "));
}

// On many lines every item has its comma, so the one that marks `(1,)` as a tuple is left out.
DEFINE_BUILTIN(debug_close) {
  Str closing = str_from(arguments[0]);
  bool on_many_lines = run->format.alternate && !run->format.list_is_empty;
  run->format.list_depth--;
  run->format.list_is_empty = false;
  if (!on_many_lines) return run_write(run, closing);
  if (str_starts_with(closing, ",")) closing = str_slice(closing, 1, closing.length);
  return next_list_line(run, true) && run_write(run, closing);
}

DEFINE_BUILTIN(capture_begin) {
  VEC_PUSH(run->arena, run->captures, (String){0});
  return true;
}

DEFINE_BUILTIN(capture_end) {
  return give_string(result, VEC_POP(run->captures));
}

DEFINE_BUILTIN(capture_to_stderr) {
  String text = VEC_POP(run->captures);
  bool written = run_write_error(run, string_view(&text));
  string_free(run, &text);
  return written;
}

DEFINE_BUILTIN(flush) {
  return run_flush(run);
}

DEFINE_BUILTIN(format_align) {
  run->format.fill = char_of(arguments[0]);
  run->format.align = (char)char_of(arguments[1]);
  return true;
}

DEFINE_BUILTIN(format_flag) {
  char flag = (char)char_of(arguments[0]);
  switch (flag) {
  case '+': run->format.plus = true; break;
  case '#': run->format.alternate = true; break;
  case '0': run->format.zeros = true; break;
  default: run->format.notation = flag; break;
  }
  return true;
}

static bool take_count(Run *run, Argument argument, size_t *count) {
  uint64_t value = scalar_of(argument).bits;
  if (value > FLOAT_MAX_PRECISION) return run_panic(run, "Formatting argument out of range");
  *count = (size_t)value;
  return true;
}

DEFINE_BUILTIN(format_width) {
  return take_count(run, arguments[0], &run->format.width);
}

DEFINE_BUILTIN(format_precision) {
  run->format.has_precision = true;
  return take_count(run, arguments[0], &run->format.precision);
}

DEFINE_BUILTIN(format_reset) {
  run->format = (Format){0};
  return true;
}

// A NUL would cut the message short, and a test may expect what follows. So it gets its picture.
static bool panic_with(Run *run, Str message) {
  Buffer whole = {.arena = run->arena};
  for (size_t i = 0; i < message.length; i++)
    buffer_add(&whole, message.data[i] ? str_slice(message, i, i + 1) : str_of("\u2400"));
  return run_panic(run, buffer_text(&whole).data);
}

DEFINE_BUILTIN(panic) {
  return panic_with(run, str_from(arguments[0]));
}

DEFINE_BUILTIN(panic_captured) {
  return panic_with(run, string_view(&VEC_LAST(run->captures)));
}

DEFINE_BUILTIN(fail_captured) {
  return run_fail(run, STATUS_REJECTED, "%.*s", STR_ARG(string_view(&VEC_LAST(run->captures))));
}

DEFINE_BUILTIN(panic_bounds) {
  return panic_out_of_bounds(run, arguments[0].type->kind, scalar_of(arguments[0]),
                             scalar_of(arguments[1]).bits);
}

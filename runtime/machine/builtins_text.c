// builtins_text.c: the built-ins on strings and characters. A language's library builds the rest
// of its string functions from these, and keeps positions on the boundaries of characters.

#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"
#include "runtime/text/unicode.h"
#include "runtime/text/utf8.h"

static bool check_range(Run *run, Str text, uint64_t start, uint64_t end) {
  return (start <= end && end <= text.length) ||
         panic_out_of_bounds(run, TYPE_USIZE, (Scalar){.bits = end}, text.length);
}

static bool push_char(Run *run, String *string, uint32_t c) {
  if (c < 0x80 && string->length < string->capacity) {
    string->data[string->length++] = (char)c;
    return true;
  }
  char storage[UTF8_MAX_LENGTH];
  return string_append(run, string, utf8_encode(c, storage));
}

DEFINE_BUILTIN(string_new) {
  return give_string(result, (String){0});
}

DEFINE_BUILTIN(string_from) {
  String string = {0};
  return string_append(run, &string, str_from(arguments[0])) && give_string(result, string);
}

DEFINE_BUILTIN(string_as_str) {
  return give_str(result, string_view(string_of(arguments[0])));
}

DEFINE_BUILTIN(string_reserve) {
  return string_reserve(run, string_of(arguments[0]), usize_of(arguments[1]));
}

DEFINE_BUILTIN(string_push) {
  return push_char(run, string_of(arguments[0]), char_of(arguments[1]));
}

DEFINE_BUILTIN(string_push_str) {
  return string_append(run, string_of(arguments[0]), str_from(arguments[1]));
}

static bool push_in_case(Run *run, const Argument *arguments,
                         size_t (*convert)(uint32_t, uint32_t *)) {
  uint32_t converted[UNICODE_MAX_CASE_LENGTH];
  size_t count = convert(char_of(arguments[1]), converted);
  for (size_t i = 0; i < count; i++)
    if (!push_char(run, string_of(arguments[0]), converted[i])) return false;
  return true;
}

DEFINE_BUILTIN(string_push_upper) {
  return push_in_case(run, arguments, unicode_to_upper);
}

DEFINE_BUILTIN(string_push_lower) {
  return push_in_case(run, arguments, unicode_to_lower);
}

DEFINE_BUILTIN(string_splice) {
  String *string = string_of(arguments[0]);
  uint64_t start = usize_of(arguments[1]);
  uint64_t end = usize_of(arguments[2]);
  Str text = str_from(arguments[3]);
  if (!check_range(run, string_view(string), start, end)) return false;
  if (!string_reserve(run, string, text.length)) return false;
  if (!string->data) return true;
  size_t tail = string->length - (size_t)end;
  memmove(string->data + start + text.length, string->data + end, tail);
  memcpy(string->data + start, text.data, text.length);
  string->length = (size_t)start + text.length + tail;
  return true;
}

DEFINE_BUILTIN(str_length) {
  return give_bits(result, TYPE_USIZE, str_from(arguments[0]).length);
}

DEFINE_BUILTIN(str_slice) {
  Str text = str_from(arguments[0]);
  uint64_t start = usize_of(arguments[1]);
  uint64_t end = usize_of(arguments[2]);
  return check_range(run, text, start, end) &&
         give_str(result, str_slice(text, (size_t)start, (size_t)end));
}

DEFINE_BUILTIN(str_part) {
  Str text = str_from(arguments[0]);
  int64_t start = scalar_of(arguments[1]).integer;
  int64_t count = scalar_of(arguments[2]).integer;
  if (start >= 0 && count >= 0 && (uint64_t)(start + count) <= text.length)
    return give_str(result, str_slice(text, (size_t)start, (size_t)(start + count)));
  return run_panic(
      run, arena_format(
               run->arena,
               "substring out of bounds: the len is %zu but the start is %d and the count is %d",
               text.length, (int)start, (int)count));
}

DEFINE_BUILTIN(str_join) {
  Str first = str_from(arguments[0]);
  Str second = str_from(arguments[1]);
  if (!first.length || !second.length) return give_str(result, first.length ? first : second);
  char *joined = collector_new_text(run, first.length + second.length);
  if (!joined) return false;
  memcpy(joined, first.data, first.length);
  memcpy(joined + first.length, second.data, second.length);
  return give_str(result, (Str){joined, first.length + second.length});
}

DEFINE_BUILTIN(str_bytes) {
  scalar_store(TYPE_POINTER, result, (Scalar){.address = (void *)str_from(arguments[0]).data});
  return true;
}

DEFINE_BUILTIN(str_byte) {
  Str text = str_from(arguments[0]);
  uint64_t at = usize_of(arguments[1]);
  return check_range(run, text, at, at + 1) && give_bits(result, TYPE_U8, (Byte)text.data[at]);
}

DEFINE_BUILTIN(str_char_at) {
  Str text = str_from(arguments[0]);
  uint64_t at = usize_of(arguments[1]);
  return check_range(run, text, at, at + 1) &&
         give_bits(result, TYPE_CHAR, utf8_next(text, &(size_t){(size_t)at}));
}

DEFINE_BUILTIN(str_char_before) {
  Str text = str_from(arguments[0]);
  uint64_t at = usize_of(arguments[1]);
  return check_range(run, text, at - 1, at) &&
         give_bits(result, TYPE_CHAR, utf8_previous(text, &(size_t){(size_t)at}));
}

DEFINE_BUILTIN(str_find) {
  Str text = str_from(arguments[0]);
  Str wanted = str_from(arguments[1]);
  for (size_t at = 0; at + wanted.length <= text.length; at++)
    if (str_equal(str_slice(text, at, at + wanted.length), wanted))
      return give_bits(result, TYPE_USIZE, at);
  return give_bits(result, TYPE_USIZE, text.length + 1);
}

DEFINE_BUILTIN(str_compare) {
  Str a = str_from(arguments[0]);
  Str b = str_from(arguments[1]);
  int order = memcmp(a.data, b.data, a.length < b.length ? a.length : b.length);
  if (order == 0) order = (a.length > b.length) - (a.length < b.length);
  scalar_store(TYPE_I32, result, (Scalar){.integer = (order > 0) - (order < 0)});
  return true;
}

#define CHAR_TEST(name, property)                                                                  \
  DEFINE_BUILTIN(name) {                                                                           \
    return give_bits(result, TYPE_BOOL, unicode_has(char_of(arguments[0]), property));             \
  }

CHAR_TEST(char_is_alphabetic, UNICODE_ALPHABETIC)
CHAR_TEST(char_is_lowercase, UNICODE_LOWERCASE)
CHAR_TEST(char_is_uppercase, UNICODE_UPPERCASE)
CHAR_TEST(char_is_numeric, UNICODE_NUMERIC)
CHAR_TEST(char_is_whitespace, UNICODE_WHITESPACE)
CHAR_TEST(char_is_cased, UNICODE_CASED)
CHAR_TEST(char_is_case_ignorable, UNICODE_CASE_IGNORABLE)

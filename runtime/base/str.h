// str.h: a view of some bytes of text, which need not end in NUL and may contain it.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct {
  const char *data;
  size_t length;
} Str;

// For printf's "%.*s".
#define STR_ARG(text) (int)(text).length, (text).data

static inline Str str_of(const char *text) {
  return (Str){text, strlen(text)};
}

static inline Str str_slice(Str text, size_t start, size_t end) {
  return (Str){text.data + start, end - start};
}

static inline bool str_equal(Str a, Str b) {
  return a.length == b.length && memcmp(a.data, b.data, a.length) == 0;
}

static inline bool str_is(Str text, const char *word) {
  return str_equal(text, str_of(word));
}

static inline bool str_starts_with(Str text, const char *prefix) {
  size_t length = strlen(prefix);
  return text.length >= length && memcmp(text.data, prefix, length) == 0;
}

// Takes the part before the first `separator` off `*rest`, or all of it if there is none.
static inline Str str_cut(Str *rest, char separator) {
  const char *found = memchr(rest->data, separator, rest->length);
  Str first = {rest->data, found ? (size_t)(found - rest->data) : rest->length};
  *rest = str_slice(*rest, first.length + (found != NULL), rest->length);
  return first;
}

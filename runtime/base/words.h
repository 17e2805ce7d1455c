// words.h: a small set of words, written as one string with blanks between them.
#pragma once

#include "runtime/base/str.h"

static inline bool str_is_among(Str text, const char *words) {
  for (Str rest = str_of(words); rest.length;)
    if (str_equal(str_cut(&rest, ' '), text)) return true;
  return false;
}

static inline bool name_is_among(const char *name, const char *words) {
  return str_is_among(str_of(name), words);
}

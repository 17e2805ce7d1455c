// spelling.h: what a name that cannot be found was probably meant to be.
#pragma once

#include "runtime/base/names.h"
#include "runtime/syntax/diagnostics.h"

// The search for the known name that is closest to `written`. Set that, and zero the rest.
typedef struct {
  Name written;
  const char *closest; // null until one is close enough
  size_t distance;
} Spelling;

// A search takes time for every name in scope, so a flood of errors goes without.
static inline bool spelling_is_worthwhile(const Diagnostics *diagnostics) {
  enum { MOST_ERRORS_WITH_ADVICE = 20 };
  return diagnostics->error_count <= MOST_ERRORS_WITH_ADVICE;
}

void spelling_consider(Spelling *spelling, const char *candidate);

// Names from other languages, with blanks between them, and what to write in this one. {0} ends a
// table of these.
typedef struct {
  const char *words, *advice;
} ForeignWords;

// Null if the table lacks the word.
const char *foreign_advice(const ForeignWords *table, const char *word);

// Gives the error a help line: on the closest name, or else on what another language means by it.
void spelling_help(const Spelling *spelling, const ForeignWords *foreign, Diagnostic *error);

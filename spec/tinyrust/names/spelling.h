// spelling.h: what a name that cannot be found was probably meant to be.
#pragma once

#include "spec/tinyrust/crate.h"

// The search for the known name that is closest to `written`. Set that, and zero the rest.
typedef struct {
  Name written;
  const char *closest; // null until one is close enough
  size_t distance;
} Spelling;

// A search takes time for every name in scope, so a flood of errors goes without.
static inline bool spelling_is_worthwhile(const Crate *crate) {
  enum { MOST_ERRORS_WITH_ADVICE = 20 };
  return crate->diagnostics->error_count <= MOST_ERRORS_WITH_ADVICE;
}

void spelling_consider(Spelling *spelling, const char *candidate);

// Considers the names in a scope and in those around it.
void spelling_consider_scope(Spelling *spelling, const Scope *scope, Namespace space);

// Gives the error a help line: on the closest name, or else on what another language means by it.
void spelling_advise(const Spelling *spelling, Diagnostic *error);

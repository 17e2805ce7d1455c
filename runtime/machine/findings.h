// findings.h: what the checks found out about a program, for a trace to show beside its run.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/syntax/diagnostics.h"

// What one line is to a loan.
typedef enum {
  MARK_NO_CODE, // the line does nothing in the loan's function
  MARK_DEAD,
  MARK_LIVE,
  MARK_CONFLICT,
} Mark;

// A loan as a borrow checker sees it, in terms of the source's lines.
typedef struct {
  const char *place;  // that is borrowed
  const char *holder; // the variable that first gets the reference, or null
  bool is_mutable;
  uint32_t line;        // of the borrow
  uint32_t first, last; // the lines that it is live on; in a loop, `first` may be before `line`
  Mark *marks;          // for those lines
} CheckedLoan;

typedef VEC(CheckedLoan) CheckedLoans;

typedef struct Findings {
  const char *language;
  CheckedLoans loans;
  Diagnostics errors; // in spite of which the program is run
} Findings;

// Adds the member `span` to an object of a JSON trace, unless the user has not written that code.
static inline void json_span(Buffer *out, Span span) {
  if (span_is_visible(span)) buffer_printf(out, ",\"span\":[%u,%u]", span.start, span.end);
}

// ledger.h: the borrow checker's results in terms of the source's lines, for showing them.
#pragma once

#include "spec/tinyrust/crate.h"

// What one line is to a loan.
typedef enum {
  MARK_NO_CODE, // the line does nothing in the loan's function
  MARK_DEAD,
  MARK_LIVE,
  MARK_CONFLICT,
} Mark;

typedef struct {
  const char *place;  // that is borrowed
  const char *holder; // the variable that first gets the reference, or null
  bool is_mutable;
  uint32_t line;        // of the borrow
  uint32_t first, last; // the lines that it is live on; in a loop, `first` may be before `line`
  Mark *marks;          // for those lines
} LoanRecord;

// That a place holds nothing after a line: on every path there, or only on some.
typedef struct {
  const char *place;
  bool is_moved; // rather than unset
  bool is_certain;
} Vacancy;

typedef VEC(Vacancy) Vacancies;

typedef struct {
  VEC(LoanRecord) loans;
  Vacancies *vacancies; // by line
} Ledger;

// Of all the bodies that got as far as the borrow checker. It lives in the crate's arena.
Ledger keep_ledger(Crate *crate);

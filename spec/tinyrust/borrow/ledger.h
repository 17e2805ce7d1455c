// ledger.h: the borrow checker's results in terms of the source's lines, for showing them.
#pragma once

#include "runtime/machine/findings.h"
#include "spec/tinyrust/crate.h"

// That a place holds nothing after a line: on every path there, or only on some.
typedef struct {
  const char *place;
  bool is_moved; // rather than unset
  bool is_certain;
} Vacancy;

typedef VEC(Vacancy) Vacancies;

typedef struct {
  CheckedLoans loans;
  Vacancies *vacancies; // by line
} Ledger;

// Of all the bodies that got as far as the borrow checker. It lives in the crate's arena.
Ledger keep_ledger(Crate *crate);

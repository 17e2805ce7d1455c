// expectations.h: what a test program says about itself, in comments. docs/testing.md has the
// forms.
#pragma once

#include "tests/support/harness.h"

// One `//~`: a diagnostic that must be reported.
typedef struct {
  uint32_t line;
  const char *level;
  Str code;    // as in "[E0382]", or empty
  Str message; // a part of it
} Marker;

typedef struct {
  Status status;
  Buffer in, out;
  VEC(const char *) err_lines;
  VEC(const char *) options;
  VEC(Marker) markers;
} Expectations;

Expectations read_expectations(const char *source);

// The files in these folders, as parameters of a Criterion test. Null ends the list.
enum { MAX_PATH = 200 };
typedef struct {
  char path[MAX_PATH];
} ProgramPath;

struct criterion_test_params programs_in(const char *const *folders);

// test_options.h: what follows `--` in a call with --test, and which tests that selects.
//
// The options are those of libtest, the harness that `rustc --test` links in.
#pragma once

#include "runtime/ast/program.h"

typedef VEC(const char *) Words;

typedef struct {
  Words filters; // a test must match one of these, if there are any,
  Words skips;   // and none of these
  bool is_exact; // to match is to have that name, and not only to contain it
  bool runs_only_ignored, includes_ignored;
  bool lists, is_quiet;
  bool passes_output_on, shows_successes;
} TestOptions;

// Returns what is wrong with the arguments, or null.
const char *parse_test_options(TestOptions *options, Arena *arena, Words arguments);

typedef VEC(TestCase) TestCases;

// Sorted by name. A test is still marked as ignored only if it is not to run.
TestCases select_tests(Arena *arena, const Program *program, const TestOptions *options);

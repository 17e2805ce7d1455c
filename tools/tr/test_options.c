#include "tools/tr/test_options.h"

#include <stdlib.h>

#include "tools/tr/options.h"

typedef enum {
  EXACT,
  SKIP,
  IGNORED,
  INCLUDE_IGNORED,
  LIST,
  NO_CAPTURE,
  SHOW_OUTPUT,
  QUIET,
  THREADS,
  FLAG_COUNT
} TestFlag;

static const FlagHelp FLAGS[FLAG_COUNT] = {
    [EXACT] = {"--exact", NULL, "a FILTER is a test's whole name, not a part of it"},
    [SKIP] = {"--skip", "=FILTER", "leave out the tests that match; may be repeated"},
    [IGNORED] = {"--ignored", NULL, "run only the ignored tests"},
    [INCLUDE_IGNORED] = {"--include-ignored", NULL, "run the ignored tests too"},
    [LIST] = {"--list", NULL, "list the tests, and run none"},
    [NO_CAPTURE] = {"--nocapture", NULL, "pass the tests' output on as it comes"},
    [SHOW_OUTPUT] = {"--show-output", NULL, "show the output of the tests that pass, too"},
    [QUIET] = {"--quiet", NULL, "a character for each test, not a line; also -q"},
    [THREADS] = {"--test-threads", "=N", "accepted; tests always run one at a time"},
};

FlagHelp nth_test_flag(size_t n) {
  return n < FLAG_COUNT ? FLAGS[n] : (FlagHelp){0};
}

// FLAG_COUNT if there is none.
static TestFlag find_flag(Str name) {
  if (str_is(name, "-q")) return QUIET;
  if (str_is(name, "--no-capture")) return NO_CAPTURE;
  TestFlag flag = 0;
  while (flag < FLAG_COUNT && !str_is(name, FLAGS[flag].name)) flag++;
  return flag;
}

static bool is_positive_number(const char *text) {
  return !text[strspn(text, "0123456789")] && text[strspn(text, "0")];
}

// Says whether the value is a good one.
static bool apply(TestOptions *options, Arena *arena, TestFlag flag, const char *value) {
  switch (flag) {
  case EXACT: options->is_exact = true; break;
  case SKIP: VEC_PUSH(arena, options->skips, value); return true;
  case IGNORED: options->runs_only_ignored = true; break;
  case INCLUDE_IGNORED: options->includes_ignored = true; break;
  case LIST: options->lists = true; break;
  case NO_CAPTURE: options->passes_output_on = true; break;
  case SHOW_OUTPUT: options->shows_successes = true; break;
  case QUIET: options->is_quiet = true; break;
  default: return value && is_positive_number(value);
  }
  return !value;
}

const char *parse_test_options(TestOptions *options, Arena *arena, Words arguments) {
  *options = (TestOptions){0};
  for (uint32_t i = 0; i < arguments.count; i++) {
    const char *argument = arguments.items[i];
    if (argument[0] != '-' || !argument[1]) {
      VEC_PUSH(arena, options->filters, argument);
      continue;
    }
    size_t length = strcspn(argument, "=");
    TestFlag flag = find_flag((Str){argument, length});
    if (flag == FLAG_COUNT) return arena_format(arena, "unknown test option `%s`", argument);
    const char *value = argument[length] ? argument + length + 1 : NULL;
    if (FLAGS[flag].value && !value) {
      if (++i == arguments.count) return arena_format(arena, "%s needs a value", argument);
      value = arguments.items[i];
    }
    if (!apply(options, arena, flag, value))
      return arena_format(arena, "`%s` is not a value for %s", value, FLAGS[flag].name);
  }
  if (options->runs_only_ignored && options->includes_ignored)
    return "--ignored and --include-ignored cannot be used together";
  return NULL;
}

static bool matches_any(const TestOptions *options, const char *name, Words filters) {
  VEC_EACH (i, filters) {
    const char *filter = filters.items[i];
    if (options->is_exact ? strcmp(name, filter) == 0 : strstr(name, filter) != NULL) return true;
  }
  return false;
}

static bool is_selected(const TestOptions *options, const TestCase *test) {
  return (!options->filters.count || matches_any(options, test->name, options->filters)) &&
         !matches_any(options, test->name, options->skips) &&
         (test->is_ignored || !options->runs_only_ignored);
}

static int compare_names(const void *a, const void *b) {
  return strcmp(((const TestCase *)a)->name, ((const TestCase *)b)->name);
}

TestCases select_tests(Arena *arena, const Program *program, const TestOptions *options) {
  TestCases selected = {0};
  VEC_EACH (i, program->tests) {
    TestCase test = program->tests.items[i];
    if (!is_selected(options, &test)) continue;
    if (options->runs_only_ignored || options->includes_ignored) test.is_ignored = false;
    VEC_PUSH(arena, selected, test);
  }
  if (selected.count) qsort(selected.items, selected.count, sizeof(TestCase), compare_names);
  return selected;
}

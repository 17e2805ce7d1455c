// test_report.h: the text that --test prints, in libtest's layout.
//
// Each function adds to `text`. The caller prints that, and empties it, as often as it likes.
#pragma once

#include "runtime/base/buffer.h"
#include "tools/tr/test_options.h"

// The last is our own: the run met something that we lack, so the test's outcome is not known.
typedef enum { TEST_PASSED, TEST_FAILED, TEST_IGNORED, TEST_UNSUPPORTED, VERDICT_COUNT } Verdict;

typedef struct {
  const TestCase *test;
  Verdict verdict;
  Str output; // what was captured, and then why it failed
} TestResult;

typedef struct {
  Buffer text;
  const TestOptions *options;
  bool has_color;
  uint32_t selected, filtered_out;

  VEC(TestResult) results;
  uint32_t tally[VERDICT_COUNT];
  uint32_t column; // of the line of characters that --quiet prints
} TestReport;

void test_report_list(TestReport *report, TestCases tests);

// A run of tests is a heading, a start and a result for each, and a summary.
void test_report_heading(TestReport *report);
void test_report_start(TestReport *report, const TestCase *test);
void test_report_result(TestReport *report, TestResult result);
void test_report_summary(TestReport *report, double seconds);

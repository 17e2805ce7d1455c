#include "tools/tr/test_report.h"

enum { MARKS_IN_A_LINE = 87 };

static const struct {
  const char *word;
  const char *mark;    // for --quiet; without one, the test gets a line even then
  const char *section; // that shows the output of such tests
  int color;
} VERDICTS[VERDICT_COUNT] = {
    [TEST_PASSED] = {"ok", ".", "successes", 32},
    [TEST_FAILED] = {"FAILED", NULL, "failures", 31},
    [TEST_IGNORED] = {"ignored", "i", NULL, 33},
    [TEST_UNSUPPORTED] = {"unsupported", NULL, "unsupported", 35},
};

static const char *plural(uint32_t count) {
  return count == 1 ? "" : "s";
}

static void add_colored(TestReport *report, Verdict verdict, const char *text) {
  if (report->has_color)
    buffer_printf(&report->text, "\033[%dm%s\033[0m", VERDICTS[verdict].color, text);
  else
    buffer_put(&report->text, text);
}

void test_report_list(TestReport *report, TestCases tests) {
  VEC_EACH (i, tests) buffer_printf(&report->text, "%s: test\n", tests.items[i].name);
  if (report->options->is_quiet) return;
  buffer_printf(&report->text, "%s%u test%s, 0 benchmarks\n", tests.count ? "\n" : "", tests.count,
                plural(tests.count));
}

void test_report_heading(TestReport *report) {
  buffer_printf(&report->text, "\nrunning %u test%s\n", report->selected, plural(report->selected));
}

void test_report_start(TestReport *report, const TestCase *test) {
  if (report->options->is_quiet) return;
  buffer_printf(&report->text, "test %s%s ... ", test->name,
                test->should_panic && !test->is_ignored ? " - should panic" : "");
}

static void end_marks(TestReport *report, uint32_t finished) {
  if (report->column) buffer_printf(&report->text, " %u/%u\n", finished, report->selected);
  report->column = 0;
}

static void add_word(TestReport *report, TestResult result) {
  add_colored(report, result.verdict, VERDICTS[result.verdict].word);
  if (result.verdict == TEST_IGNORED && result.test->ignore_reason)
    buffer_printf(&report->text, ", %s", result.test->ignore_reason);
  buffer_put(&report->text, "\n");
}

void test_report_result(TestReport *report, TestResult result) {
  VEC_PUSH(report->text.arena, report->results, result);
  report->tally[result.verdict]++;
  const char *mark = VERDICTS[result.verdict].mark;
  if (!report->options->is_quiet) {
    add_word(report, result);
  } else if (mark) {
    add_colored(report, result.verdict, mark);
    if (++report->column == MARKS_IN_A_LINE) end_marks(report, report->results.count);
  } else {
    end_marks(report, report->results.count - 1);
    buffer_printf(&report->text, "%s --- ", result.test->name);
    add_word(report, result);
  }
}

// The output of the tests with that verdict, and then their names.
static void add_section(TestReport *report, Verdict verdict) {
  Buffer *text = &report->text;
  const char *gap = "\n";
  buffer_printf(text, "\n%s:\n", VERDICTS[verdict].section);
  VEC_EACH (i, report->results) {
    TestResult result = report->results.items[i];
    if (result.verdict != verdict || !result.output.length) continue;
    buffer_printf(text, "%s---- %s stdout ----\n", gap, result.test->name);
    buffer_add(text, result.output);
    buffer_put(text, "\n");
    gap = "";
  }
  buffer_printf(text, "\n%s:\n", VERDICTS[verdict].section);
  VEC_EACH (i, report->results) {
    TestResult result = report->results.items[i];
    if (result.verdict == verdict) buffer_printf(text, "    %s\n", result.test->name);
  }
}

void test_report_summary(TestReport *report, double seconds) {
  const uint32_t *tally = report->tally;
  if (report->options->shows_successes) add_section(report, TEST_PASSED);
  if (tally[TEST_FAILED]) add_section(report, TEST_FAILED);
  if (tally[TEST_UNSUPPORTED]) add_section(report, TEST_UNSUPPORTED);
  Verdict whole = tally[TEST_FAILED]        ? TEST_FAILED
                  : tally[TEST_UNSUPPORTED] ? TEST_UNSUPPORTED
                                            : TEST_PASSED;
  Buffer *text = &report->text;
  buffer_put(text, "\ntest result: ");
  add_colored(report, whole, VERDICTS[whole].word);
  buffer_printf(text, ". %u passed; %u failed; ", tally[TEST_PASSED], tally[TEST_FAILED]);
  if (tally[TEST_UNSUPPORTED]) buffer_printf(text, "%u unsupported; ", tally[TEST_UNSUPPORTED]);
  buffer_printf(text, "%u ignored; 0 measured; %u filtered out; finished in %.2fs\n\n",
                tally[TEST_IGNORED], report->filtered_out, seconds);
}

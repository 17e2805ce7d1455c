// test_runner.c: --test. Runs each test of a program by itself, and judges how it ended.
//
// The back end translates the program once. Each test is then one run of that, with globals, a heap
// and limits of its own.

#include "runtime/base/clock.h"
#include "runtime/text/escape.h"
#include "tools/tr/difference.h"
#include "tools/tr/invocation.h"
#include "tools/tr/test_report.h"

// Captured output is held in memory, which a test that prints for ever would use up.
enum { DEFAULT_CAPTURE_LIMIT = 16 << 20 };

typedef struct {
  const Invocation *tr;
  const Program *program;
  RunOptions options;
  TestReport report;
  Diagnostics lacking; // why tests were unsupported
  Status status;       // of the tool itself: anything but STATUS_OK ends the testing
} Testing;

// `FILE:LINE:COLUMN`
static const char *position_text(const Program *program, Span span) {
  Position at = source_position(program->source, span.start);
  return arena_format(program->arena, "%s:%u:%u", program->source->name, at.line, at.column);
}

// If the panic is not what the test expects, or there was none, adds a note that says so.
static Verdict judge_panic(const Program *program, const TestCase *test, const char *message,
                           Buffer *notes) {
  if (!message) {
    buffer_printf(notes, "note: test did not panic as expected at %s",
                  position_text(program, test->entry->span));
    return TEST_FAILED;
  }
  if (!test->expected_panic || strstr(message, test->expected_panic)) return TEST_PASSED;
  buffer_put(notes, "note: panic did not contain expected string\n      panic message: ");
  escape_quoted(notes, str_of(message), '"');
  buffer_put(notes, "\n expected substring: ");
  escape_quoted(notes, str_of(test->expected_panic), '"');
  return TEST_FAILED;
}

static Verdict judge(Testing *t, const TestCase *test, Outcome outcome, Buffer *notes) {
  const char *panic = outcome_panic_message(outcome);
  if (panic || outcome.status == STATUS_OK) {
    if (test->should_panic) return judge_panic(t->program, test, panic, notes);
    return panic ? TEST_FAILED : TEST_PASSED;
  }
  if (outcome.status == STATUS_UNSUPPORTED) {
    report_outcome(&t->lacking, outcome);
    return TEST_UNSUPPORTED;
  }
  if (notes->length && notes->data[notes->length - 1] != '\n') buffer_put(notes, "\n");
  if (outcome.status == STATUS_CRASHED)
    buffer_printf(notes, "note: the back end %s", outcome.message);
  else if (*outcome.message) // a test that reports its own failure has none
    buffer_printf(notes, "note: test stopped at %s: %s", position_text(t->program, outcome.span),
                  outcome.message);
  return TEST_FAILED;
}

// A panic is told on the test's standard error, so it is captured with the rest.
static void tell_panic(const Testing *t, const TestCase *test, Outcome outcome, Sink err) {
  const char *message = outcome_panic_message(outcome);
  if (!message) return;
  err.write(err.context,
            str_of(arena_format(t->program->arena, "\nthread '%s' panicked at %s:\n%s\n",
                                test->name, position_text(t->program, outcome.span), message)));
}

static TestResult run_test(Testing *t, const TestCase *test) {
  const Invocation *tr = t->tr;
  Buffer output = {.arena = tr->per_file};
  RunOptions options = t->options;
  if (!tr->options.tests.passes_output_on) {
    options.console.out = options.console.err = buffer_sink(&output);
    if (options.limits.output == DEFAULT_LIMITS.output)
      options.limits.output = DEFAULT_CAPTURE_LIMIT;
  }
  Outcome outcome =
      run_program(tr, tr->options.backend, program_for_test(t->program, test), options);
  if (outcome.status == STATUS_USAGE) {
    t->status = complain(tr, "%s", outcome.message);
    return (TestResult){test, TEST_FAILED};
  }
  tell_panic(t, test, outcome, options.console.err);
  Verdict verdict = judge(t, test, outcome, &output);
  return (TestResult){test, verdict, buffer_text(&output)};
}

// Says whether the testing can go on.
static bool show_report(Testing *t) {
  if (t->status == STATUS_OK) t->status = print(t->tr, buffer_text(&t->report.text));
  t->report.text.length = 0;
  return t->status == STATUS_OK;
}

// A test's name is shown before it runs, so that one which does not end can be told.
static void run_each(Testing *t, TestCases tests) {
  double start = clock_seconds();
  test_report_heading(&t->report);
  VEC_EACH (i, tests) {
    const TestCase *test = &tests.items[i];
    test_report_start(&t->report, test);
    if (!show_report(t)) return;
    test_report_result(&t->report,
                       test->is_ignored ? (TestResult){test, TEST_IGNORED} : run_test(t, test));
  }
  test_report_summary(&t->report, clock_seconds() - start);
}

Status run_tests(const Invocation *tr, const Program *program) {
  const Options *options = &tr->options;
  TestCases tests = select_tests(tr->per_file, program, &options->tests);
  TestReport report = {.text = {tr->per_file},
                       .options = &options->tests,
                       .has_color = options->style.color && options->run.console.is_interactive,
                       .selected = tests.count,
                       .filtered_out = program->tests.count - tests.count};
  Testing t = {tr, program, options->run, report, .lacking = {.arena = tr->per_file}};
  if (options->tests.lists) {
    test_report_list(&t.report, tests);
  } else {
    t.options.prepared = backend_prepare(options->backend, program, t.options);
    run_each(&t, tests);
  }
  if (!show_report(&t)) return t.status;
  if (t.report.tally[TEST_UNSUPPORTED]) return show_diagnostics(tr, program->source, &t.lacking);
  return t.report.tally[TEST_FAILED] ? STATUS_PANIC : STATUS_OK;
}

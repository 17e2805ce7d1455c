// --test, --crate-type=lib, and several files at once. The reports are those of rustc 1.95's
// libtest, but for the differences that the manual lists.

#include "tests/support/harness.h"

// With the source on standard input. The arguments after `flag` follow `--`.
#define TEST_WITH(source, flag, ...)                                                               \
  call_tr(&STANDARD_REGISTRY, source,                                                              \
          (const char *const[]){flag, "--test", "-", "--", __VA_ARGS__, NULL})
#define TEST_ON(source, ...) TEST_WITH(source, "-O1", __VA_ARGS__)

static const char EVERY_ENDING[] =
    "#[test] fn passes() { println!(\"unseen\"); }\n"
    "#[test] fn compares() { println!(\"out\"); eprintln!(\"err\"); assert_eq!(1 + 1, 3); }\n"
    "#[test] fn gives_err() -> Result<(), &'static str> { Err(\"no\") }\n"
    "#[test] fn gives_ok() -> Result<(), i32> { Ok(()) }\n"
    "#[test] #[ignore] fn idle() { panic!() }\n"
    "#[test] #[ignore = \"slow\"] #[should_panic] fn idle_too() { panic!() }\n"
    "#[test] #[should_panic] fn stays_calm() {}\n"
    "#[test] #[should_panic(expected = \"b\")] fn says_b() { panic!(\"abc\") }\n"
    "#[test] #[should_panic(expected = \"panicked\")] fn says_other() { panic!(\"a\\n\") }\n";

static const char THREE[] = "#[test] fn add() { print!(\"one\"); eprint!(\"two\"); }\n"
                            "#[test] #[ignore] fn slow() {}\n"
                            "mod inner { #[test] fn add() {} }\n";

// The report without the time that it ends with.
static const char *timeless(Response response) {
  const char *end = strstr(response.out, "; finished in ");
  cr_assert_not_null(end, "%s%s", response.out, response.err);
  return arena_format(test_arena(), "%.*s", (int)(end - response.out), response.out);
}

Test(runner, every_back_end_gives_the_report_of_libtest) {
  FOR_EACH_BACKEND (backend) {
    Response got = TEST_WITH(EVERY_ENDING, backend, "--test-threads=1");
    expect_status(got, STATUS_PANIC);
    cr_expect_str_empty(got.err);
    cr_expect_str_eq(timeless(got),
                     "\nrunning 9 tests\n"
                     "test compares ... FAILED\n"
                     "test gives_err ... FAILED\n"
                     "test gives_ok ... ok\n"
                     "test idle ... ignored\n"
                     "test idle_too ... ignored, slow\n"
                     "test passes ... ok\n"
                     "test says_b - should panic ... ok\n"
                     "test says_other - should panic ... FAILED\n"
                     "test stays_calm - should panic ... FAILED\n"
                     "\nfailures:\n\n"
                     "---- compares stdout ----\nout\nerr\n\n"
                     "thread 'compares' panicked at <stdin>:2:60:\n"
                     "assertion `left == right` failed\n  left: 2\n right: 3\n\n"
                     "---- gives_err stdout ----\nError: \"no\"\n\n"
                     "---- says_other stdout ----\n\n"
                     "thread 'says_other' panicked at <stdin>:9:66:\na\n\n"
                     "note: panic did not contain expected string\n"
                     "      panic message: \"a\\n\"\n"
                     " expected substring: \"panicked\"\n"
                     "---- stays_calm stdout ----\n"
                     "note: test did not panic as expected at <stdin>:7:28\n"
                     "\nfailures:\n    compares\n    gives_err\n    says_other\n    stays_calm\n"
                     "\ntest result: FAILED. 3 passed; 4 failed; 2 ignored; 0 measured; "
                     "0 filtered out",
                     "%s:\n%s", backend, got.out);
  }
}

Test(runner, filters_select_by_name) {
  cr_expect_str_eq(TEST_ON(THREE, "--list").out,
                   "add: test\ninner::add: test\nslow: test\n\n3 tests, 0 benchmarks\n");
  cr_expect_str_eq(TEST_ON(THREE, "--list", "none").out, "0 tests, 0 benchmarks\n");
  cr_expect_str_eq(TEST_ON(THREE, "--list", "-q", "add").out, "add: test\ninner::add: test\n");
  cr_expect_str_eq(TEST_ON(THREE, "--list", "-q", "add", "--exact").out, "add: test\n");
  cr_expect_str_eq(TEST_ON(THREE, "--list", "-q", "::", "sl").out,
                   "inner::add: test\nslow: test\n");
  cr_expect_str_eq(TEST_ON(THREE, "--list", "-q", "--skip", "add").out, "slow: test\n");
  Response none = TEST_ON(THREE, "none");
  expect_status(none, STATUS_OK);
  cr_expect_str_eq(timeless(none), "\nrunning 0 tests\n\ntest result: ok. 0 passed; 0 failed; "
                                   "0 ignored; 0 measured; 3 filtered out");
}

Test(runner, ignored_tests_run_when_asked_for) {
  expect_contains(TEST_ON(THREE, "--ignored").out, "running 1 test\ntest slow ... ok\n");
  expect_contains(TEST_ON(THREE, "--include-ignored").out, "3 passed; 0 failed; 0 ignored");
  expect_contains(TEST_ON(THREE, "slow").out, "0 passed; 0 failed; 1 ignored");
}

Test(runner, the_output_of_a_test_that_passes_is_shown_when_asked_for) {
  Response passed_on = TEST_ON(THREE, "--nocapture");
  expect_contains(passed_on.out, "test add ... oneok\n");
  cr_expect_str_eq(passed_on.err, "two");
  expect_contains(TEST_ON(THREE, "--show-output").out,
                  "\nsuccesses:\n\n---- add stdout ----\nonetwo\n\n"
                  "successes:\n    add\n    inner::add\n");
  expect_contains(TEST_ON(EVERY_ENDING, "--nocapture", "says_b").err,
                  "\nthread 'says_b' panicked at <stdin>:8:55:\nabc\n");
}

Test(runner, a_quiet_report_names_only_the_failures) {
  expect_contains(TEST_ON(EVERY_ENDING, "--quiet").out,
                  "running 9 tests\ncompares --- FAILED\ngives_err --- FAILED\n.ii.. 7/9\n"
                  "says_other --- FAILED\n");
}

Test(runner, a_wrong_option_for_the_tests_is_exit_101) {
  static const struct {
    const char *arguments[2], *complaint;
  } calls[] = {
      {{"--frobnicate"}, "unknown test option `--frobnicate`"},
      {{"--skip"}, "--skip needs a value"},
      {{"--test-threads", "0"}, "`0` is not a value for --test-threads"},
      {{"--exact=yes"}, "`yes` is not a value for --exact"},
      {{"--ignored", "--include-ignored"}, "cannot be used together"},
  };
  for (size_t i = 0; i < COUNT_OF(calls); i++) {
    Response got = TEST_ON(THREE, calls[i].arguments[0], calls[i].arguments[1]);
    expect_status(got, STATUS_PANIC);
    expect_contains(got.err, calls[i].complaint);
    cr_expect_str_empty(got.out);
  }
}

Test(runner, a_test_that_reaches_a_limit_fails_and_the_next_one_runs) {
  const char *source = "#[test] #[should_panic] fn a() { loop {} }\n"
                       "#[test] fn b() { b(); b() }\n"
                       "#[test] fn c() {}";
  FOR_EACH_BACKEND (backend) {
    Response got = TR_ON(source, "--test", backend, "--max-steps=5000", "--max-depth=20");
    expect_status(got, STATUS_PANIC);
    expect_contains(got.out, "panic ... FAILED\ntest b ... FAILED\ntest c ... ok\n");
    expect_contains(got.out, "step limit reached");
    expect_contains(got.out, "depth limit reached");
  }
  Response got = TR_ON(source, "--test", "--max-time=0.2");
  expect_contains(got.out, "time limit reached");
  expect_contains(got.out, "test c ... ok\n");
}

Test(runner, a_test_that_prints_for_ever_is_stopped) {
  Response got =
      TR_ON("#[test] fn a() { loop { print!(\"{:1000}\", 1) } } #[test] fn b() {}", "--test");
  expect_status(got, STATUS_PANIC);
  cr_expect(strstr(got.out, "test a ... FAILED\ntest b ... ok\n"));
  cr_expect(
      strstr(got.out, " \nnote: test stopped at <stdin>:1:25: output limit reached: 16777216"));
}

Test(runner, a_panic_that_would_unwind_has_no_verdict) {
  Response got = TEST_ON("struct D; impl Drop for D { fn drop(&mut self) { panic!() } }\n"
                         "#[test] #[should_panic] fn a() { let _d = D; panic!() }\n"
                         "#[test] fn b() {}",
                         NULL);
  expect_status(got, STATUS_UNSUPPORTED);
  expect_contains(got.out, "test a - should panic ... unsupported\ntest b ... ok\n");
  expect_contains(got.out, "test result: unsupported. 1 passed; 0 failed; 1 unsupported; ");
  expect_contains(got.err, "unwinding");
}

Test(runner, the_expected_text_may_follow_a_nul) {
  const char *source = "#[test] #[should_panic(expected = \"b\")] fn a() { panic!(\"a\\0b\") }";
  expect_status(TR_ON(source, "--test"), STATUS_OK);
}

Test(runner, each_test_finds_the_statics_set) {
  const char *source = "static A: [i32; 2] = [4, 5];\n"
                       "#[test] fn a() { assert_eq!(A[0], 4) }\n"
                       "#[test] fn b<'x>() -> Result<(), &'x i32> { assert_eq!(A[1], 5); Ok(()) }";
  FOR_EACH_BACKEND (backend) expect_contains(TR_ON(source, "--test", backend).out, "ok. 2 passed");
}

static unsigned preparations, prepared_runs;

static const void *count_preparation(Run *run MAYBE_UNUSED) {
  preparations++;
  return &preparations;
}

static void count_run(Run *run) {
  prepared_runs += run->options.prepared.code == &preparations;
}

Test(runner, the_program_is_prepared_once_for_all_tests) {
  Backend counter = {"counter", .run = count_run, .prepare = count_preparation};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){&counter, NULL};
  call_tr(&registry, THREE, (const char *const[]){"--test", "-", NULL});
  cr_expect_eq(preparations, 1);
  cr_expect_eq(prepared_runs, 2);
}

static void stay_silent(Run *run MAYBE_UNUSED) {}

Test(runner, each_selected_test_is_compared) {
  expect_contains(TEST_WITH(EVERY_ENDING, "--compare", NULL).out, "<stdin>: agree; 7 tests\n");
  Backend silent = {"silent", .run = stay_silent};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){STANDARD_REGISTRY.backends[0], &silent, NULL};
  Response got = call_tr(&registry, THREE, (const char *const[]){"--compare", "--test", "-", NULL});
  expect_status(got, STATUS_DIFFERENT);
  expect_contains(got.out, "<stdin>: test add: standard output differs at line 1\n");
  got = call_tr(&registry, THREE,
                (const char *const[]){"--compare", "--test", "-", "--", "inner", NULL});
  expect_contains(got.out, "<stdin>: agree; 1 test\n");
}

Test(runner, the_signature_of_a_test_is_checked) {
  static const struct {
    const char *source, *error;
  } cases[] = {
      {"#[test] fn a(x: i32) {}", "cannot have parameters"},
      {"#[test] fn a<T>() {}", "cannot have generic parameters"},
      {"#[test] fn a() -> i32 { 1 }", "error[E0277]: a test cannot return `i32`"},
      {"#[test] #[should_panic] fn a() -> Result<(), ()> { Ok(()) }", "must return `()`"},
  };
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Response got = TR_ON(cases[i].source, "--test", "--check");
    expect_status(got, STATUS_REJECTED);
    expect_contains(got.err, cases[i].error);
  }
}

Test(runner, checking_with_the_tests_runs_none) {
  Response got = TR_ON(EVERY_ENDING, "--check", "--test");
  expect_status(got, STATUS_OK);
  cr_expect_str_empty(got.out);
  const char *wrong_test = "fn main() {} #[test] fn a() { 1 + true; }";
  expect_status(TR_ON(wrong_test, "--check"), STATUS_OK);
  expect_status(TR_ON(wrong_test, "--check", "--test"), STATUS_REJECTED);
}

Test(runner, a_library_needs_no_main) {
  const char *library = "pub fn twice(x: i32) -> i32 { 2 * x }";
  expect_status(TR_ON(library, "--check", "--crate-type=lib"), STATUS_OK);
  expect_contains(TR_ON(library, "--check", "--crate-type=bin").err, "E0601");
  expect_contains(TR_ON(library, "--emit=tac", "--crate-type=lib").out, "twice");
  expect_status(TR_ON("fn main(x: u8) -> u8 { x }", "--check", "--crate-type=lib"), STATUS_OK);
  expect_status(TR_ON("fn f() -> u8 { true }", "--check", "--crate-type=lib"), STATUS_REJECTED);
}

Test(runner, several_files_are_each_taken_by_itself) {
  const char *good = scratch_file("good.rs", "fn main() {} #[test] fn holds() {}");
  const char *failing = scratch_file("failing.rs", "fn main() {} #[test] fn fails() { panic!() }");
  const char *wrong = scratch_file("wrong.rs", "fn main() { x }");
  expect_status(TR("--check", good, failing), STATUS_OK);
  expect_status(TR("--check", wrong, good), STATUS_REJECTED);
  Response got = TR("--check", "no/such/file.rs", wrong);
  expect_status(got, STATUS_USAGE);
  expect_contains(got.err, "E0425");
  got = TR("--test", failing, wrong, good);
  expect_status(got, STATUS_PANIC);
  expect_contains(got.out, "test holds ... ok\n");
  expect_contains(got.err, arena_format(test_arena(), "Running %s\n", good));
}

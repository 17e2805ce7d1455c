// --compare, with back ends that are wrong on purpose.

#include <signal.h>
#include <time.h>
#include <unistd.h>

#include "tests/support/harness.h"

static const char COUNT_THEN_PANIC[] = "fn main() {\n"
                                       "    println!(\"1\\n2\");\n"
                                       "    panic!();\n"
                                       "}";

static void run_properly(Run *run) {
  STANDARD_REGISTRY.evaluator->run(run);
}

static void miscounts(Run *run) {
  run_write(run, str_of("1\n3\n"));
}

static void forgets_to_panic(Run *run) {
  run_write(run, str_of("1\n2\n"));
}

static void misplaces_the_panic(Run *run) {
  run_properly(run);
  run->outcome.span = run->program->entry->span;
}

static void grumbles(Run *run) {
  run_write_error(run, str_of("hm\n"));
  run_properly(run);
}

static void declines(Run *run) {
  run_fail(run, STATUS_UNSUPPORTED, "no panics here");
}

static void stops_early(Run *run) {
  run_write(run, str_of("1\n"));
  run_hit_limit(run, LIMIT_HEAP);
}

// The odd one comes after the default back end, or before it.
static Response compare_odd(Backend odd, bool is_first, const char *source, const char *option) {
  const Backend *usual = STANDARD_REGISTRY.backends[0];
  Registry registry = STANDARD_REGISTRY;
  registry.backends =
      (const Backend *const[]){is_first ? &odd : usual, is_first ? usual : &odd, NULL};
  return call_tr(&registry, source, (const char *const[]){"--compare", "-", option, NULL});
}

static Response compare_with(void (*run)(Run *)) {
  return compare_odd((Backend){"odd", .run = run}, false, COUNT_THEN_PANIC, NULL);
}

static void expect_difference(void (*run)(Run *), const char *report) {
  Response got = compare_with(run);
  expect_status(got, STATUS_DIFFERENT);
  expect_contains(got.out, report);
  expect_contains(got.out, "0 agree, 1 differ");
}

Test(compare, wrong_output_is_exit_4) {
  expect_difference(
      miscounts,
      "standard output differs at line 2\n  tac        \"2\\n\"\n  odd        \"3\\n\"\n");
}

Test(compare, a_wrong_exit_status_is_exit_4) {
  expect_difference(forgets_to_panic,
                    "the exit status differs\n  tac        exit 101 at 3:5\n  odd        exit 0\n");
}

Test(compare, a_wrong_panic_position_is_exit_4) {
  expect_difference(misplaces_the_panic, "the position of the panic differs");
}

Test(compare, wrong_error_output_is_exit_4) {
  expect_difference(grumbles, "standard error differs at line 1");
}

Test(compare, a_back_end_that_declines_is_skipped_visibly) {
  Response got = compare_with(declines);
  expect_status(got, STATUS_OK);
  expect_contains(got.out, "skipped odd: no panics here");
}

Test(compare, output_up_to_a_limit_need_only_be_a_beginning) {
  Response got = compare_with(stops_early);
  expect_status(got, STATUS_OK);
  expect_contains(got.out, "odd reached a limit");
}

// ---- Back ends that do not end

static void loops(Run *run) {
  for (uint64_t steps_left = 0; run_take_step(run, &steps_left);) continue;
}

static void dawdles(Run *run) {
  for (uint64_t steps_left = 0; run_take_step(run, &steps_left);)
    nanosleep(&(struct timespec){.tv_nsec = 10000}, NULL);
}

static void recurses(Run *run) {
  run_hit_limit(run, LIMIT_DEPTH);
}

static void hangs(Run *run MAYBE_UNUSED) {
  for (;;) pause();
}

static const char *counting_to(int rounds) {
  return arena_format(test_arena(),
                      "fn main() { let mut i = 0; while i < %d { i += 1; if i < 0 { continue; } if "
                      "i < -1 { continue; } } }",
                      rounds);
}

Test(compare, a_silent_endless_loop_is_exit_4) {
  expect_difference(loops, "odd does not end\n  tac -O0    exit 101 at 3:5\n"
                           "  odd        step limit reached: 20000000 steps (--max-steps)\n");
  Backend odd = {"odd", .run = loops};
  expect_status(compare_odd(odd, true, COUNT_THEN_PANIC, NULL), STATUS_DIFFERENT);
  expect_status(compare_odd(odd, false, counting_to(100), "--max-steps=400"), STATUS_DIFFERENT);
}

Test(compare, a_silent_endless_recursion_is_exit_4) {
  expect_difference(recurses, "odd        depth limit reached");
}

Test(compare, a_hang_is_exit_4) {
  Response got = compare_odd((Backend){"odd", .run = hangs}, false, "fn main() {}", "--max-time=1");
  expect_status(got, STATUS_DIFFERENT);
  expect_contains(got.out, "odd        time limit reached: 1 s");
}

Test(compare, a_back_end_that_is_only_slow_agrees) {
  Backend slow = {"slow", .run = dawdles};
  expect_contains(compare_odd(slow, false, "fn main() {}", "--max-time=0.5").out,
                  "agree; slow reached a limit");
}

Test(compare, a_simulated_back_end_is_held_to_its_own_smaller_limit) {
  Backend slow = {"slow", .is_simulated = true, .run = loops};
  expect_status(compare_odd(slow, false, counting_to(100), NULL), STATUS_DIFFERENT);
  expect_contains(compare_odd(slow, false, counting_to(200000), NULL).out,
                  "agree; slow reached a limit");
}

Test(compare, steps_of_another_kind_prove_nothing) {
  Backend fine = {"fine", .run = loops, .has_own_steps = true};
  expect_contains(compare_odd(fine, false, "fn main() {}", NULL).out,
                  "agree; fine reached a limit");
}

// Between these limits, some back ends end and others do not.
Test(compare, correct_back_ends_agree_at_any_limit) {
  const char *calls = "fn f(n: i32) -> i32 { n } fn g() -> i32 { f(1) + f(2) } fn main() { g(); }";
  for (int limit = 0; limit <= 10; limit++) {
    const char *steps = arena_format(test_arena(), "--max-steps=%d", limit);
    expect_contains(TR_ON(counting_to(3), "--compare", steps).out, "1 agree");
    const char *option = limit < 3 ? arena_format(test_arena(), "--max-depth=%d", limit) : steps;
    expect_contains(TR_ON(calls, "--compare", option).out, "1 agree");
  }
}

// ---- Back ends that crash

// In the way that the source names.
static void dies(Run *run) {
  if (strstr(run->program->source->text.data, "signal")) raise(SIGKILL);
  if (strstr(run->program->source->text.data, "exit")) _exit(0);
  run_properly(run);
}

Test(compare, a_crash_is_one_difference_and_the_rest_is_compared) {
  scratch_file("a.rs", "fn main() {} // signal");
  scratch_file("b.rs", "fn main() {} // exit");
  scratch_file("c.rs", "fn main() { print!(\"fine\") }");
  Backend odd = {"odd", .run = dies};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){STANDARD_REGISTRY.backends[0], &odd, NULL};
  Response got =
      call_tr(&registry, "", (const char *const[]){"--compare", scratch_file("", NULL), NULL});
  expect_status(got, STATUS_DIFFERENT);
  expect_contains(got.out, "a.rs: odd crashed, with signal 9\n");
  expect_contains(got.out, "b.rs: odd crashed, with exit status 0\n");
  expect_contains(got.out, "c.rs: agree\n1 agree, 2 differ");

  got = call_tr(&registry, "// signal\nfn main() {}",
                (const char *const[]){"--backend=odd", "--max-time=60", "-", NULL});
  expect_status(got, STATUS_CRASHED);
  expect_contains(got.err, "error: the back end crashed, with signal 9");
}

// ---- Files and folders

Test(compare, a_folder_is_searched_for_programs_and_each_is_counted) {
  scratch_file("fine.rs", "fn main() {}");
  scratch_file("wrong.rs", "fn main() { x }");
  scratch_file("beyond.rs", "trait T {} fn main() {}");
  scratch_file("endless.rs", "fn main() { loop { print!(\"x\") } }");
  scratch_file("notes.txt", "not a program");
  Response got = TR("--compare", "--max-steps=10000", scratch_file("", NULL));
  expect_status(got, STATUS_OK);
  expect_contains(got.out, "2 agree, 0 differ, 1 rejected, 1 unsupported\n");
}

static void ignores_its_input(Run *run) {
  run->options.console.in.next = NULL;
  run_properly(run);
}

Test(compare, every_back_end_gets_the_input_beside_the_program) {
  const char *path = scratch_file("echo.scala", "def main() = writeInt(readInt());");
  scratch_file("echo.in", "42\n");
  expect_status(TR("--compare", path), STATUS_OK);
  Backend deaf = {.name = "deaf", .run = ignores_its_input};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){STANDARD_REGISTRY.backends[0], &deaf, NULL};
  expect_contains(call_tr(&registry, "", (const char *const[]){"--compare", path, NULL}).out,
                  "tac        \"42\"");
}

Test(compare, a_folder_without_programs_is_a_wrong_call) {
  scratch_file("notes.txt", "not a program");
  expect_status(TR("--compare", scratch_file("", NULL)), STATUS_USAGE);
}

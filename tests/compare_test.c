// --compare, with back ends that are wrong on purpose.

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
  run_hit_limit(run, LIMIT_STEPS);
}

static Response compare_with(void (*run)(Run *)) {
  Backend odd = {.name = "odd", .run = run};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){STANDARD_REGISTRY.backends[0], &odd, NULL};
  return call_tr(&registry, COUNT_THEN_PANIC, (const char *const[]){"--compare", "-", NULL});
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

// --compare --against, with shell commands that stand for outside implementations.

#include <unistd.h>

#include "tests/support/harness.h"

static const char SIX[] = "fn main() { println!(\"6\"); }";
static const char PANICS[] = "fn main() { println!(\"6\"); panic!(); }";
static const char WRONG[] = "fn main() { x }";
static const char ENDLESS[] = "fn main() { loop { println!(\"y\"); } }";

static Response against(const char *command, const char *source) {
  return TR("--compare", "--max-steps=1000", "--max-output=64K", "--against", command,
            scratch_file("program.rs", source));
}

static void expect_case(Response got, Status status, const char *report) {
  cr_expect_eq(got.status, status, "exit %d:\n%s%s", got.status, got.out, got.err);
  expect_contains(got.out, report);
}

Test(against, the_same_output_agrees_whatever_is_on_standard_error) {
  expect_case(against("echo 6; echo noise >&2 # {}", SIX), STATUS_OK, "1 agree, 0 differ");
}

Test(against, other_output_differs) {
  expect_case(against("echo 7 # {}", SIX), STATUS_DIFFERENT,
              "differs at line 1\n  tac        \"6\\n\"\n  command    \"7\\n\"\n");
}

Test(against, any_failure_will_do_for_a_panic_but_success_will_not) {
  expect_case(against("echo 6; exit 9 # {}", PANICS), STATUS_OK, "1 agree");
  expect_case(against("echo 6 # {}", PANICS), STATUS_DIFFERENT, "the command succeeds\n");
}

Test(against, a_failure_on_a_good_program_is_shown_with_its_message) {
  expect_case(against("echo 6; echo oh no >&2; exit 1 # {}", SIX), STATUS_DIFFERENT,
              "the command fails\n  tac        exit 0\n  command    exit 1\n"
              "  its error  \"oh no\\n\"\n");
}

Test(against, a_rejected_program_must_fail_there_too_without_running) {
  expect_case(against("false", WRONG), STATUS_OK, "0 differ, 1 rejected");
  expect_case(against("true", WRONG), STATUS_DIFFERENT, "tr         rejects the program\n");
  expect_case(against("echo ran; false", WRONG), STATUS_DIFFERENT, "standard output differs");
}

Test(against, an_unsupported_program_is_not_put_to_the_command) {
  expect_case(against("echo 1", "unsafe fn f() {} fn main() {}"), STATUS_OK, "1 unsupported");
}

Test(against, a_crash_or_a_missing_command_is_not_a_rejection) {
  expect_case(against("kill -KILL $$ # {}", WRONG), STATUS_DIFFERENT, "crashed, with signal 9");
  expect_case(against("sh -c 'kill -KILL $$' {}; exit $?", WRONG), STATUS_DIFFERENT, "crashed");
  expect_case(against("./no-such-command", WRONG), STATUS_DIFFERENT, "could not be run");
}

Test(against, a_hang_is_one_failed_case_and_the_rest_still_run) {
  scratch_file("a.rs", "fn main() {} // hang");
  scratch_file("b.rs", "fn main() {}");
  Response got = TR("--compare", "--max-time=1.5", "--against",
                    "if grep -q hang {}; then sleep 600; fi", scratch_file("", NULL));
  expect_case(got, STATUS_DIFFERENT, "a.rs: the command took over 1.5 s\n");
  expect_contains(got.out, "1 agree, 1 differ");
}

Test(against, a_flood_is_cut_short) {
  expect_case(against("yes 6 # {}", SIX), STATUS_DIFFERENT, "printed over 65536 bytes");
}

Test(against, an_endless_program_need_only_begin_alike) {
  expect_case(against("yes # {}", ENDLESS), STATUS_OK, "the command reached a limit");
  expect_case(against("yes n # {}", ENDLESS), STATUS_DIFFERENT, "differs at line 1");
}

Test(against, what_the_command_leaves_running_is_not_waited_for) {
  expect_case(against("sleep 600 & echo 6 # {}", SIX), STATUS_OK, "1 agree");
}

Test(against, the_command_gets_the_input_beside_the_program_or_none) {
  const char *path = scratch_file("echo.scala", "def main() = writeInt(readInt());");
  scratch_file("echo.in", "42");
  expect_case(TR("--compare", "--against=cat # {}", path), STATUS_OK, "1 agree");
  expect_case(against("cat # {}", "fn main() {}"), STATUS_OK, "1 agree");
}

Test(against, a_file_name_is_never_shell_text) {
  const char *name = "-a b;'\"$(echo x)`echo y`*{}.rs";
  scratch_file(name, SIX);
  cr_assert_eq(chdir(scratch_file("", NULL)), 0);
  const char *const commands[] = {"grep -o 6 {}", "grep -o 6 \"{}\"", "grep -o 6 '{}'", "grep -o 6",
                                  "test -f {} && test \\' && grep -o 6 {}"};
  for (size_t i = 0; i < COUNT_OF(commands); i++)
    expect_case(TR("--compare", "--against", commands[i], "--", name), STATUS_OK, "1 agree");
}

Test(against, its_options_are_wrong_calls_elsewhere) {
  const char *const calls[] = {"--against=true examples/gcd.rs",
                               "--max-output=1X examples/gcd.rs",
                               "--max-time=-1 examples/gcd.rs",
                               "--compare --against= examples/gcd.rs",
                               "--compare --against=true --max-time=0 examples/gcd.rs",
                               "--compare --against=true --max-time=nan examples/gcd.rs",
                               "--compare --against=true -"};
  for (size_t i = 0; i < COUNT_OF(calls); i++)
    cr_expect_eq(call_tr_with(str_of(calls[i])).status, STATUS_USAGE, "%s", calls[i]);
}

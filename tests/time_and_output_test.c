// --max-time and --max-output, on a plain run.

#include "tests/support/harness.h"

Test(max_output, keeps_so_many_bytes_and_names_the_write_that_went_over) {
  FOR_EACH_BACKEND (backend) {
    Response got = TR_ON("fn main() {\n  loop { println!(\"abc\"); }\n}", backend,
                         "--max-output=10", "--error-format=short");
    expect_status(got, STATUS_LIMIT);
    cr_expect_str_eq(got.out, "abc\nabc\nab");
    expect_contains(got.err, ": error: output limit reached: 10 bytes (--max-output)\n");
    if (!strstr(backend, "mips")) expect_contains(got.err, "<stdin>:2:");
  }
}

Test(max_output, is_for_each_stream_and_may_be_used_up) {
  const char *source = "fn main() { let s = format!(\"{:9}\", 1); print!(\"{}\", s.len() + 100); "
                       "eprint!(\"def\"); }";
  FOR_EACH_BACKEND (backend) {
    Response got = TR_ON(source, backend, "--max-output=3");
    expect_status(got, STATUS_OK);
    cr_expect_str_eq(got.out, "109");
    cr_expect_str_eq(got.err, "def");
    expect_status(TR_ON(source, backend, "--max-output=0"), STATUS_LIMIT);
  }
}

Test(max_output, is_reported_on_a_line_of_its_own) {
  Response got =
      TR_ON("fn main() { loop { eprintln!(\"abc\"); } }", "--max-output=6", "--error-format=json");
  cr_expect(str_starts_with(str_of(got.err), "abc\nab\n{\"$message_type\""), "%s", got.err);
}

static const char ENDLESS[] = "fn main() {\n  println!(\"begun\");\n  loop {}\n}";

Test(max_time, stops_an_endless_loop_and_keeps_its_output) {
  FOR_EACH_BACKEND (backend) {
    bool is_simulated = strstr(backend, "mips"); // it is slow to start, and knows no position
    Response got = TR_ON(ENDLESS, backend, is_simulated ? "--max-time=2" : "--max-time=0.2",
                         "--error-format=short");
    expect_status(got, STATUS_LIMIT);
    cr_expect_str_eq(got.out, "begun\n");
    expect_contains(got.err, "error: time limit reached: ");
    if (!is_simulated) expect_contains(got.err, "<stdin>:3:");
  }
}

Test(max_time, changes_nothing_in_a_run_that_ends_in_time) {
  const char *const calls[] = {"examples/ownership.rs",
                               "examples/overflow.rs",
                               "--backend=mips examples/overflow.rs",
                               "--no-borrow-check tests/snapshots/stuck.rs",
                               "--trace=json examples/gcd.rs",
                               "--backend=tree --max-steps=130 examples/ownership.rs",
                               "--backend=vm --max-steps=128 examples/ownership.rs",
                               "-O0 --max-steps=129 examples/ownership.rs",
                               "--trace --max-steps=200 examples/ownership.rs"};
  for (size_t i = 0; i < COUNT_OF(calls); i++) {
    Response plain = call_tr_with(str_of(calls[i]));
    Response got = call_tr_with(str_of(arena_format(test_arena(), "--max-time=100 %s", calls[i])));
    expect_status(got, plain.status);
    cr_expect_str_eq(got.out, plain.out);
    cr_expect_str_eq(got.err, plain.err);
  }
}

// The MIPS back end: the file that it writes, and what it refuses. The regression matrix tests what
// its code computes.

#include <stdlib.h>

#include "tests/support/harness.h"

Test(mips, the_file_runs_by_itself_with_input) {
  Response got = run_in_plain_spim(
      "fn main() { IO.out_i32(IO.in_i32() * 2); IO.out_string(IO.in_string()); }", " 21\r\nañb\n");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "42añb");
  cr_expect_str_empty(got.err);
}

Test(mips, the_file_reports_a_panic_with_its_position) {
  Response got = run_in_plain_spim(
      "fn main() { Array I32: a; a = new I32[0];\n  IO.out_i32(1); a[-3] = 0; }", "");
  expect_status(got, STATUS_PANIC);
  cr_expect_str_eq(got.out, "1");
  cr_expect_str_eq(
      got.err,
      "<stdin>:2:18: error: panicked: index out of bounds: the len is 0 but the index is -3\n");
}

Test(mips, the_file_stops_endless_recursion_within_spims_stack) {
  Response got =
      run_in_plain_spim("fn f(s: &str) { f(s); print!(\"{s}\") }\nfn main() { f(\"\") }", "");
  expect_status(got, STATUS_LIMIT);
  cr_expect_str_eq(got.err, "<stdin>:1:17: error: stack limit reached: no room for this call\n");
}

Test(mips, only_the_support_that_is_used_is_there) {
  const char *small = TR_ON("fn main() { IO.out_i32(1); }", "--emit=mips").out;
  expect_contains(small, "rt_write_int:");
  cr_expect_null(strstr(small, "rt_collect"));
  cr_expect_null(strstr(small, "rt_format"));
  expect_contains(TR("--emit=mips", "examples/shapes.rs").out, "rt_collect:");
}

Test(mips, what_it_lacks_is_named_with_a_position) {
  Response floats = TR_ON("fn main() {\n  let x = 1.5; }", "--emit=mips", "--error-format=short");
  expect_status(floats, STATUS_UNSUPPORTED);
  cr_expect_str_eq(floats.err,
                   "<stdin>:2:11: error: unsupported: floating-point numbers, on MIPS\n");
  cr_expect_str_empty(floats.out);
  expect_contains(TR_ON("fn main() { let x = 1_i64; }", "--backend=mips").err,
                  "unsupported: 64-bit integers");
}

Test(mips, a_usize_that_outgrows_32_bits_is_unsupported_and_never_wrong) {
  static const char *const expressions[] = {"big + big",
                                            "big * 2",
                                            "big << 1",
                                            "(big >> 20) << 40",
                                            "!big",
                                            "big.pow(2)",
                                            "usize::MAX",
                                            "-(big.count_ones() as i32) as usize",
                                            "big.wrapping_sub(big + 1)",
                                            "big.saturating_add(big)",
                                            "big as isize"};
  for (size_t i = 0; i < COUNT_OF(expressions); i++) {
    const char *source = arena_format(
        test_arena(),
        "fn f(big: usize) { print!(\"kept\");\n print!(\"{}\", %s); } fn main() { f(4000000000) }",
        expressions[i]);
    Response got = TR_ON(source, "--backend=mips", "--error-format=short");
    expect_status(got, STATUS_UNSUPPORTED);
    cr_expect_str_eq(got.out, "kept");
    expect_contains(got.err, "<stdin>:2:");
    expect_contains(got.err, "unsupported: a usize or isize beyond 32 bits");
  }
}

Test(mips, a_program_too_large_for_spims_defaults_is_warned_of_and_still_runs) {
  const char *source =
      arena_format(test_arena(), "fn main() { I32: n; while (n < 6000) { %s } IO.out_i32(n); }",
                   repeated("n = n + 1;", 5000));
  expect_contains(TR_ON(source, "--emit=mips").err, "run it with `spim -stext ");
  cr_expect_str_eq(TR_ON(source, "--backend=mips").out, "10000");
}

// Each copy is one instruction of TAC, but over thirty of MIPS, since it lies far up in the frame.
Test(mips, a_branch_crosses_few_instructions_that_become_much_code) {
  const char *source = arena_format(
      test_arena(),
      "def f(val skips : Bool, val pad : Array[Int](17000), val a : Array[Int](4),\n"
      "      val b : Array[Int](4)) = { if (!skips) { %s } writeInt(7); }\n"
      "def main() = { var pad : Array[Int](17000); f(True, pad, Array(1,2,3,4), Array(1,2,3,4)); }",
      repeated("a = b;", 280));
  cr_expect_str_eq(TR("--backend=mips", scratch_file("far.scala", source)).out, "7");
}

Test(mips, an_array_may_take_more_than_the_heap_can_still_grow_by) {
  Response got = run_in_plain_spim(
      "class A { static fn make(I32: n) -> void { IO.out_i32((new Bool[n]).length()); } }\n"
      "fn main() { A.make(300000); A.make(1); A.make(700000); }",
      "");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "3000001700000");
}

Test(mips, without_spim_it_says_so_and_compare_skips_it) {
  setenv("PATH", scratch_file("", NULL), 1);
  Response run = TR("--backend=mips", "examples/gcd.rs");
  expect_status(run, STATUS_UNSUPPORTED);
  expect_contains(run.err, "without `spim`");
  Response compared = TR("--compare", "examples/gcd.rs");
  expect_status(compared, STATUS_OK);
  expect_contains(compared.out, "agree; skipped mips: running MIPS code without `spim`");
}

Test(mips, the_courses_three_files_are_written_together_or_not_at_all) {
  const char *flag = "--emit=mips,ast-json,symbols-json";
  expect_status(TR(flag, scratch_file("good.rs", "class A { I32: n; } fn main() { (new A()); }")),
                STATUS_OK);
  expect_contains(contents_of(scratch_file("good.asm", NULL)), "rt_allocate:");
  expect_contains(contents_of(scratch_file("good.ast.json", NULL)), "\"kind\":\"new\"");
  expect_contains(contents_of(scratch_file("good.ts.json", NULL)),
                  "\"name\":\"A\",\"parent\":\"Object\"");
  expect_status(TR(flag, scratch_file("bad.rs", "class A {} fn main() { (new B()); }")),
                STATUS_REJECTED);
  Paths files = {0};
  list_files(test_arena(), scratch_file("", NULL), &files);
  cr_expect_eq(files.count, 5);
}

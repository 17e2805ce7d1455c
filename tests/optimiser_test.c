// -O1: what each pass makes of a small function, and what no pass may change.

#include "tests/support/harness.h"

// The instructions of the first function in `source`, joined by "; ", without comments or the
// positions in names.
static const char *optimised(const char *source) {
  Response got = TR_ON(arena_format(test_arena(), "%s\nfn main() {}", source), "--emit=tac", "-O1");
  expect_status(got, STATUS_OK);
  Buffer code = {.arena = test_arena()};
  Str listing = str_of(got.out);
  str_cut(&listing, '\n');
  for (Str line = str_cut(&listing, '\n'); line.length; line = str_cut(&listing, '\n')) {
    if (line.data[strspn(line.data, " ")] == '/') continue;
    if (code.length) buffer_put(&code, "; ");
    for (const char *blank = ""; line.length;) {
      Str word = str_cut(&line, ' ');
      if (!word.length) continue;
      Str name = str_cut(&word, '@');
      buffer_printf(&code, "%s%.*s", blank, STR_ARG(name));
      blank = " ";
    }
  }
  return buffer_text(&code).data;
}

#define expect_code(source, wanted) cr_expect_str_eq(optimised(source), wanted)

Test(optimiser, folds_and_propagates_constants) {
  expect_code("fn f() -> i32 { let x = 6; let y = x * 7; y + 1 }", "return 43");
}

Test(optimiser, propagates_copies) {
  expect_code("fn f(a: i32) -> i32 { let b = a; let c = b; c }", "return a");
}

Test(optimiser, computes_a_subexpression_once) {
  expect_code("fn f(a: i32, b: i32) -> i32 { (a * b) ^ (a * b + 1) }",
              "t1 = i32 a * b; t2 = i32 t1 + 1; t3 = i32 t1 ^ t2; return t3");
}

Test(optimiser, removes_dead_code_unless_it_may_fail) {
  expect_code("fn f(a: i32, b: i32) -> i32 { let _x = a & b; let _y = a + b; a }",
              "_y = i32 a + b; return a");
}

Test(optimiser, threads_a_jump_past_a_settled_test) {
  expect_code("fn f(a: i32) -> i32 {"
              "  let big = if a > 9 { true } else { false };"
              "  if big { 1 } else { 2 }"
              "}",
              "if a <= 9 goto l1; return 1; l1: return 2");
}

Test(optimiser, skips_a_loop_that_only_counts) {
  expect_code("fn f() -> u64 { let mut i = 0; while i < 1 << 60 { i += 1; } i }",
              "i = u64 1152921504606846976; return i");
  expect_code("fn f() { let _unread = [7; 100000]; }", "return");
}

Test(optimiser, rotates_a_loop_and_hoists_what_is_invariant) {
  expect_code("fn f(n: i32, a: i32, b: i32) -> i32 {"
              "  let mut i = 0;"
              "  while i < n { i += a & b; }"
              "  i"
              "}",
              "i = i32 0; if n <= 0 goto l2; t1 = i32 a & b; "
              "l1: i = i32 i + t1; if i < n goto l1; l2: return i");
}

Test(optimiser, inlines_a_small_function_but_not_a_recursive_one) {
  expect_code("fn f(a: i32) -> i32 { mask(a) } fn mask(x: i32) -> i32 { x & 7 }",
              "t1 = i32 a & 7; return t1");
  expect_contains(optimised("fn f(a: i32) -> i32 { g(a) } fn g(x: i32) -> i32 { g(x) }"),
                  "fcall g");
}

Test(optimiser, splits_a_record) {
  expect_code("fn f(a: i32, b: i32) -> i32 { let p = (a, b); p.0 & p.1 }",
              "t1 = i32 a & b; return t1");
}

Test(optimiser, goes_straight_to_what_a_pointer_leads_to) {
  expect_code("fn f(a: i32) -> i32 { let mut x = a; let p = &mut x; *p ^= 1; x }",
              "x = i32 a ^ 1; return x");
}

Test(optimiser, removes_only_the_index_checks_that_cannot_fire) {
  const char *loop = "fn f(v: &[i32]) -> i32 { let mut s = 0; for i in %s { s ^= v[i]; } s }";
  cr_expect_null(strstr(optimised(arena_format(test_arena(), loop, "0..v.len()")), "panic"));
  expect_contains(optimised(arena_format(test_arena(), loop, "0..=v.len()")), "panic_bounds");
}

Test(optimiser, removes_a_drop_that_cannot_fire) {
  const char *give = "fn f(s: String, c: bool) -> Option<String> {"
                     "  let yes = %s;"
                     "  if yes { Some(s) } else { None }"
                     "}";
  cr_expect_null(strstr(optimised(arena_format(test_arena(), give, "true")), "drop"));
  expect_contains(optimised(arena_format(test_arena(), give, "c")), "drop");
}

// ---- What must stay

static void expect_alike_at_both_levels(const char *source, Status status, const char *out,
                                        const char *in_err) {
  Response plain = TR_ON(source, "-O0");
  Response improved = TR_ON(source, "-O1");
  expect_status(improved, status);
  cr_expect_str_eq(improved.out, out);
  expect_contains(improved.err, in_err);
  expect_status(plain, status);
  cr_expect_str_eq(plain.out, out);
  cr_expect_str_eq(plain.err, improved.err);
}

Test(optimiser, an_invariant_that_fails_waits_for_the_output_before_it) {
  expect_alike_at_both_levels("fn f(a: i32, b: i32) { for i in 0..3 { println!(\"{i}\"); "
                              "println!(\"{}\", a / b); } }\n"
                              "fn main() { let mut v = vec![0]; f(1, v.pop().unwrap()); }",
                              STATUS_PANIC, "0\n", "divide by zero");
}

Test(optimiser, an_invariant_does_not_fail_in_a_loop_that_never_runs) {
  expect_alike_at_both_levels("fn f(n: i32, a: u8) -> u8 { let mut s = 0; "
                              "for _ in 0..n { s ^= a * a; } s }\n"
                              "fn main() { let v = vec![0, 200]; "
                              "println!(\"{}\", f(v[0], v[1] as u8)); }",
                              STATUS_OK, "0\n", "");
}

Test(optimiser, of_two_panics_the_first_is_reported) {
  expect_alike_at_both_levels("fn f(v: &[u8], a: u8) -> u8 { let mut s = 0; "
                              "for i in 5..9 { s ^= v[i]; s ^= a * a; } s }\n"
                              "fn main() { let v = vec![200]; f(&v, v[0]); }",
                              STATUS_PANIC, "", "index out of bounds");
}

Test(optimiser, a_panic_in_an_inlined_function_keeps_its_position) {
  expect_alike_at_both_levels("fn next(x: u8) -> u8 {\n    x + 1\n}\nfn main() { next(255); }",
                              STATUS_PANIC, "", ":2:5");
}

Test(optimiser, a_panic_in_the_inlined_library_is_at_the_users_call) {
  expect_alike_at_both_levels("fn main() {\n    let x: Option<i32> = None;\n    x.unwrap();\n}",
                              STATUS_PANIC, "", ":3:");
}

Test(optimiser, a_write_through_another_name_is_seen) {
  expect_alike_at_both_levels("fn f(v: &mut [i32], i: usize, j: usize) -> i32 { "
                              "let old = v[i]; v[j] = 7; old * 10 + v[i] }\n"
                              "fn main() { let mut v = vec![1, 2]; let n = v.len() - 2; "
                              "println!(\"{}\", f(&mut v, n, n)); }",
                              STATUS_OK, "17\n", "");
}

Test(optimiser, a_payload_set_on_one_way_only_survives_nested_loops) {
  expect_alike_at_both_levels("fn main() { let mut best: Option<i32> = None;"
                              "for i in 0..3 { for j in 0..3 { if i == 1 && j == 2 { "
                              "best = Some(i * 10 + j); } } print!(\"{best:?} \"); } }",
                              STATUS_OK, "None Some(12) Some(12) ", "");
}

Test(optimiser, a_function_too_large_for_it_still_runs) {
  const char *source =
      arena_format(test_arena(), "fn main() { let mut n = 0; %s println!(\"{n}\"); }",
                   repeated("n += 1; ", 12000));
  expect_alike_at_both_levels(source, STATUS_OK, "12000\n", "");
}

// ---- The flags

Test(optimiser, emitting_is_plain_unless_asked) {
  const char *source = "fn main() { let x = 6; println!(\"{}\", x * 7); }";
  const char *const products[] = {"--emit=tac", "--emit=cfg", "--emit=mips"};
  for (size_t i = 0; i < COUNT_OF(products); i++) {
    expect_contains(TR_ON(source, products[i], "-O1").out, "param 42");
    Response plain = TR_ON(source, products[i]);
    cr_expect_null(strstr(plain.out, "param 42"), "%s", products[i]);
    cr_expect_str_eq(plain.out, TR_ON(source, products[i], "-O0").out);
  }
}

Test(optimiser, there_is_no_other_level) {
  expect_status(TR_ON("fn main() {}", "-O2"), STATUS_USAGE);
}

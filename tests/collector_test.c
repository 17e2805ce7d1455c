// The garbage collector, on programs too long-running for the regression matrix.

#include "tests/support/harness.h"

// Each round drops a cycle of two objects, an array and a string. The ring of three stays.
static const char *churn(int rounds, int array_length) {
  return arena_format(
      test_arena(),
      "class Node { pub Node: next; pub Str: name; pub Array I32: data; }\n"
      "fn main() {\n"
      "  Node: ring, pair; I32: i;\n"
      "  ring = new Node(); ring.next = new Node(); ring.next.next = new Node();\n"
      "  ring.next.next.next = ring; ring.next.name = (\"still \").concat(\"here\");\n"
      "  while (i < %d) {\n"
      "    pair = new Node(); pair.next = new Node(); pair.next.next = pair;\n"
      "    pair.name = (\"short\").concat(\"-lived\"); pair.data = new I32[%d];\n"
      "    ring = ring.next; i = i + 1;\n"
      "  }\n"
      "  IO.out_string(ring.name.concat(ring.next.name).concat(ring.next.next.name));\n"
      "}",
      rounds, array_length);
}

Test(collector, three_million_objects_and_strings_fit_in_16_megabytes) {
  for (const Backend *const *backend = STANDARD_REGISTRY.backends; *backend; backend++) {
    if ((*backend)->is_simulated) continue;
    Response got = TR_ON(churn(750000, 2), "--backend", (*backend)->name, "--max-heap=16M");
    expect_status(got, STATUS_OK);
    cr_expect_str_eq(got.out, "still here");
  }
}

static const char ENDLESS_LIST[] = "class Node { pub Node: next; pub Array I32: data; }\n"
                                   "fn main() { Node: list, node; IO.out_string(\"kept\");\n"
                                   "  while (true) { node = new Node(); node.data = new I32[500];"
                                   " node.next = list; list = node; } }";

Test(collector, what_is_reachable_runs_into_the_limit) {
  FOR_EACH_BACKEND (backend) {
    Response got = TR_ON(ENDLESS_LIST, backend, "--max-heap=256K", "--error-format=short");
    expect_status(got, STATUS_LIMIT);
    cr_expect_str_eq(got.out, "kept");
    expect_contains(got.err, "<stdin>:3:");
    expect_contains(got.err, "heap limit reached: 262144");
  }
}

Test(collector, an_array_beyond_the_limit_is_refused) {
  FOR_EACH_BACKEND (backend)
    expect_status(TR_ON("fn main() { Array Str: a; a = new Str[2147483647]; }", backend),
                  STATUS_LIMIT);
}

Test(collector, a_long_list_takes_no_c_stack) {
  Response got = TR_ON(
      "class Node { pub Node: next; }\n"
      "fn main() { Node: list, node; I32: n;\n"
      "  while (n < 1000000) { node = new Node(); node.next = list; list = node; n = n + 1; }\n"
      "  while (list != nil) { list = list.next; n = n - 1; } IO.out_i32(n); }",
      "--backend=tac");
  cr_expect_str_eq(got.out, "0");
}

Test(collector, lines_of_input_are_collected) {
  const char *path = scratch_file(
      "skip.scala",
      "def main() = { var s : String; for (i <- 1 until 600 by 1) s = readString(); }");
  const char *input = repeated("a line that is about thirty bytes\n", 600);
  FOR_EACH_BACKEND (backend)
    expect_status(call_tr(&STANDARD_REGISTRY, input,
                          (const char *const[]){backend, "--max-heap=4K", path, NULL}),
                  STATUS_OK);
}

Test(collector, five_times_spims_default_heap_is_allocated_within_it) {
  Response got = run_in_plain_spim(churn(1300, 1000), "");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "still here");
}

Test(collector, a_full_heap_is_exit_124_in_plain_spim) {
  Response got = run_in_plain_spim(ENDLESS_LIST, "");
  expect_status(got, STATUS_LIMIT);
  expect_contains(got.err, "heap limit reached");
}

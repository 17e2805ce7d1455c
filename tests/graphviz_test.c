// --emit=ast-dot and --emit=cfg, through the real `dot`.

#include <stdlib.h>

#include "tests/support/harness.h"

// `dot` must take the graph without a warning.
static const char *rendered(Response got, const char *format) {
  expect_status(got, STATUS_OK);
  const char *graph = scratch_file("graph", got.out);
  int status = system(
      arena_format(test_arena(), "dot -T%s %s >%s.out 2>%s.err", format, graph, graph, graph));
  cr_expect_str_empty(contents_of(scratch_file("graph.err", NULL)));
  cr_assert_eq(status, 0);
  return contents_of(scratch_file("graph.out", NULL));
}

static unsigned lines_that_start(const char *text, const char *prefix) {
  unsigned count = 0;
  for (Str rest = str_of(text); rest.length;)
    count += str_starts_with(str_cut(&rest, '\n'), prefix);
  return count;
}

Test(graphviz, every_language_is_drawn) {
  const char *const paths[] = {"examples/ownership.rs", "examples/shapes.rs", "examples/script.rs",
                               "examples/modes.scala"};
  for (size_t i = 0; i < COUNT_OF(paths); i++) {
    expect_contains(rendered(TR("--emit=ast-dot", paths[i]), "svg"), ">function<");
    expect_contains(rendered(TR("--emit=cfg", paths[i]), "svg"), "return");
  }
}

Test(graphviz, the_picture_has_the_nodes_of_the_ast_as_one_tree_for_each_function) {
  const char *listing = TR("--emit=ast", "examples/gcd.rs").out;
  const char *layout = rendered(TR("--emit=ast-dot", "examples/gcd.rs"), "plain");
  unsigned nodes = lines_that_start(listing, " ");
  cr_expect_eq(lines_that_start(layout, "edge "), nodes);
  cr_expect_eq(lines_that_start(layout, "node "), nodes + lines_that_start(listing, "function "));
}

Test(graphviz, a_branch_has_a_true_edge_and_a_false_edge) {
  Response got =
      TR_ON("fn f(b: bool) -> i32 { if b { return 1; } 2 } fn main() { f(true); }", "--emit=cfg");
  cr_expect_eq(lines_that_start(rendered(got, "plain"), "edge "), 2);
  const char *edge = strstr(got.out, " [label=\" true \"");
  cr_assert(edge);
  const char *target = edge;
  while (target[-1] != ' ') target--;
  expect_contains(got.out, arena_format(test_arena(), "%.*s [label=<\nreturn 1<",
                                        (int)(edge - target), target));
}

Test(graphviz, program_text_stays_text) {
  const char *source = "fn main() { let _s = \"</b>&lt;\\\"\\\\N\033]\"; }";
  const char *shown = "&lt;/b&gt;&amp;lt;\\&quot;\\\\N\\u{1b}]";
  expect_contains(rendered(TR_ON(source, "--emit=ast-dot"), "svg"), shown);
  expect_contains(rendered(TR_ON(source, "--emit=cfg"), "svg"), shown);
}

Test(graphviz, a_long_text_is_cut_short) {
  const char *source =
      arena_format(test_arena(), "fn main() { let _s = \"%s\"; }", repeated("é", 20000));
  expect_contains(rendered(TR_ON(source, "--emit=ast-dot"), "svg"), "é...");
  expect_contains(rendered(TR_ON(source, "--emit=cfg"), "svg"), "é...");
}

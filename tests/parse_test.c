// --emit=parse: the moves of the LALR parser.

#include "tests/support/harness.h"

static const char *last_line(const char *text) {
  Str rest = str_of(text);
  Str line = rest;
  while (rest.length) line = str_cut(&rest, '\n');
  return line.data;
}

static size_t occurrences(const char *text, const char *part) {
  size_t count = 0;
  for (; (text = strstr(text, part)); text++) count++;
  return count;
}

Test(parse, each_token_is_shifted_and_the_last_move_accepts) {
  const char *const paths[] = {"examples/gcd.rs", "examples/shapes.rs", "examples/script.rs",
                               "examples/modes.scala"};
  for (size_t i = 0; i < COUNT_OF(paths); i++) {
    Response got = TR("--emit=parse", paths[i]);
    expect_status(got, STATUS_OK);
    // A script begins with a token that is not in its text.
    cr_expect_eq(occurrences(got.out, "  shift\n") - occurrences(got.out, "  SCRIPT  "),
                 occurrences(TR("--emit=tokens", paths[i]).out, "\n"), "%s", paths[i]);
    expect_contains(last_line(got.out), "  accept\n");
  }
}

Test(parse, precedence_shows_in_the_order_of_reductions) {
  Response got = TR_ON("var x: Int = 1 - 2 * 3;", "--lang=scala40", "--emit=parse");
  const char *product = strstr(got.out, "reduce expr ::= expr STAR expr\n");
  cr_assert(product, "%s", got.out);
  expect_contains(product, "reduce expr ::= expr MINUS expr\n");
  expect_contains(got.out, " expr MINUS expr STAR expr  ");
}

Test(parse, a_syntax_error_is_the_last_move_and_lists_what_was_possible) {
  Response got = TR_ON("var x: Int 1;", "--lang=scala40", "--emit=parse");
  expect_status(got, STATUS_REJECTED);
  expect_contains(last_line(got.out), "INTEGER 1");
  expect_contains(last_line(got.out), "  error, expected one of: SEMICOLON ASSIGN\n");
  expect_contains(got.err, "expected `;` or `=`, found `1`");
}

Test(parse, an_unclosed_bracket_is_followed_to_its_failing_move) {
  Response got = TR_ON("fn main() { (1 + 2; }", "--emit=parse");
  expect_status(got, STATUS_REJECTED);
  expect_contains(last_line(got.out), "SEMICOLON ;");
  expect_contains(last_line(got.out), " RPAREN");
}

Test(parse, unsupported_syntax_still_has_its_moves) {
  Response got = TR_ON("fn main() {} mod shapes;", "--emit=parse");
  expect_status(got, STATUS_UNSUPPORTED);
  expect_contains(got.out, "\n1:14 ");
  expect_contains(got.err, "unsupported: ");
}

Test(parse, static_errors_are_no_concern_of_the_parser) {
  Response got = TR_ON("fn main() { nowhere }", "--emit=parse");
  expect_status(got, STATUS_OK);
  cr_expect_str_empty(got.err);
}

Test(parse, a_token_that_is_split_is_shifted_as_two) {
  Response got = TR_ON("fn f(x: &&i32) {}", "--emit=parse");
  cr_expect_null(strstr(got.out, "AND"));
  expect_contains(got.out, "\n1:10 ");
  expect_contains(last_line(got.out), "accept");
}

Test(parse, only_the_top_of_a_deep_stack_is_shown) {
  const char *source =
      arena_format(test_arena(), "fn main() { %s1%s; }", repeated("(", 2000), repeated(")", 2000));
  Response got = TR_ON(source, "--emit=parse");
  expect_contains(got.out, "... LPAREN LPAREN");
  cr_expect_lt(strlen(got.out), 150 * occurrences(got.out, "\n"));
}

Test(parse, a_token_cannot_steer_the_terminal) {
  Response got = TR_ON("fn main() { \"\033[2J\n\"; }", "--emit=parse");
  expect_contains(got.out, "STRING \"␛[2J␊\"");
}

Test(parse, a_file_that_is_not_text_has_no_moves) {
  Response got = TR_ON("\xFF\x01\x02", "--emit=parse");
  expect_status(got, STATUS_REJECTED);
  cr_expect_null(strstr(got.out, "shift"));
}

// How diagnostics are worded and drawn.

#include "tests/support/harness.h"

static const char *error_for(const char *source) {
  Response got = TR_ON(source, "--error-format=short");
  expect_status(got, STATUS_REJECTED);
  return got.err;
}

Test(syntax_errors, list_what_was_possible_before_any_default_reduction) {
  cr_expect_str_eq(error_for("fn main() { f(1 ; ) }"),
                   "<stdin>:1:17: error: expected `,`, `)` or an operator, found `;`\n");
  cr_expect_str_eq(error_for("fn main() { let x: = 1; }"),
                   "<stdin>:1:20: error: expected a type, found `=`\n");
  cr_expect_str_eq(error_for("fn main() { 1 + ; }"),
                   "<stdin>:1:17: error: expected an expression, found `;`\n");
  cr_expect_str_eq(error_for("fn main"),
                   "<stdin>:1:4: error: expected `(` or `<`, found the end of the file\n");
}

Test(syntax_errors, every_forgotten_semicolon_is_reported) {
  cr_expect_str_eq(error_for("fn main() {\n  let a = 1\n  let b = 2\n}"),
                   "<stdin>:2:12: error: expected `;`, found `let`\n"
                   "<stdin>:3:12: error: expected `;`, found `}`\n");
}

Test(diagnostics, what_is_unsupported_outweighs_errors_even_after_them) {
  Response got = TR_ON("fn main() { let = ; }\ntrait T {}", "--error-format=short");
  expect_status(got, STATUS_UNSUPPORTED);
  cr_expect_str_eq(got.err, "<stdin>:2:1: error: unsupported: traits\n");
}

Test(diagnostics, a_flood_is_cut_short_with_a_count) {
  expect_contains(error_for(arena_format(test_arena(), "fn main() { %s }", repeated("x;", 130))),
                  "30 more");
}

Test(diagnostics, damaged_utf8_is_refused_with_a_position) {
  cr_expect_str_eq(error_for("fn main() {} // \xC3\xA9\n// caf\xE9"),
                   "<stdin>:2:7: error: the file is not valid UTF-8\n");
}

Test(diagnostics, a_byte_order_mark_and_crlf_change_no_position) {
  cr_expect_str_eq(error_for("\xEF\xBB\xBF"
                             "fn f() { x }\r\nfn main() { y }\r\n"),
                   error_for("fn f() { x }\nfn main() { y }\n"));
}

// The values are rustc's, for the same program.
Test(diagnostics, a_json_span_quotes_its_lines) {
  expect_contains(
      TR_ON("fn f() -> u8 {\r\n\t(\"é\",\r\n\r\n  2)\r\n}\r\nfn main() {}", "--error-format=json")
          .err,
      "\"is_primary\":true,\"text\":["
      "{\"text\":\"\\u0009(\\\"é\\\",\",\"highlight_start\":2,\"highlight_end\":7},"
      "{\"text\":\"\",\"highlight_start\":1,\"highlight_end\":1},"
      "{\"text\":\"  2)\",\"highlight_start\":1,\"highlight_end\":5}],"
      "\"label\":\"expected `u8`, found `(&str, {integer})`\",\"suggested_replacement\":null,"
      "\"suggestion_applicability\":null,\"expansion\":null}");
}

Test(diagnostics, json_does_not_repeat_a_huge_line) {
  const char *source = arena_format(test_arena(), "fn main() { x; %s}", repeated(" ", 100000));
  Response got = TR_ON(source, "--error-format=json");
  expect_contains(got.err, "\"text\":[],");
  cr_expect_lt(strlen(got.err), 10000);
}

Test(diagnostics, the_source_cannot_steer_the_terminal) {
  cr_expect_null(strchr(TR_ON("fn main() { x; /* \033[2J */ }", "--check").err, '\033'));
  cr_expect_null(strchr(TR_ON("fn main() { panic!(\"\\x1b[2J\") }", "--trace").err, '\033'));
}

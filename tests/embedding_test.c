// The promises of include/tr.h.

#include "include/tr.h"
#include "tests/support/harness.h"

static tr_options *options;
static Buffer out, err;

static int capture(void *buffer, const char *bytes, size_t count) {
  buffer_add(buffer, (Str){bytes, count});
  return 0;
}

static void set_up(void) {
  options = tr_options_new();
  out = err = (Buffer){.arena = test_arena()};
  tr_options_set_output(options, capture, &out);
  tr_options_set_error_output(options, capture, &err);
}

static void tear_down(void) {
  tr_options_free(options);
}

TestSuite(embedding, .init = set_up, .fini = tear_down);

static tr_program *compiled(const char *name, const char *text) {
  return tr_compile(options, name, text, strlen(text));
}

// The program is freed first: a result must outlive it.
static tr_result *result_of(const char *name, const char *text) {
  tr_program *program = compiled(name, text);
  tr_result *result = tr_run(program, options);
  tr_program_free(program);
  return result;
}

static tr_status status_of(const char *name, const char *text) {
  tr_result *result = result_of(name, text);
  tr_status status = tr_result_status(result);
  tr_result_free(result);
  return status;
}

Test(embedding, one_program_runs_again_and_again_on_every_back_end) {
  tr_program *program =
      compiled("a.scala", "var n: Int = 1; def main() = { n += 1; writeInt(n); }");
  size_t runs = 0;
  for (int round = 0; round < 2; round++) {
    for (size_t i = 0; tr_backend_name(i); i++, runs++) {
      cr_assert_eq(tr_options_set_backend(options, tr_backend_name(i)), TR_OK);
      tr_result *result = tr_run(program, options);
      cr_expect_eq(tr_result_status(result), TR_OK, "%s", tr_backend_name(i));
      tr_result_free(result);
    }
  }
  cr_expect_geq(runs, 8);
  cr_expect_str_eq(buffer_text(&out).data, repeated("2", runs));
  tr_program_free(program);
}

#ifdef __GLIBC__ // which tells how much memory is in use
#include <malloc.h>

static void panic_often(tr_program *program, int times) {
  for (int i = 0; i < times; i++) {
    tr_result *result = tr_run(program, options);
    cr_assert_eq(tr_result_status(result), TR_PANICKED);
    tr_result_free(result);
  }
}

Test(embedding, a_program_does_not_grow_by_being_run) {
  tr_program *program = compiled("a.rs", "fn main() { panic!(\"{}\", \"x\".repeat(1000)) }");
  for (size_t i = 0; tr_backend_name(i); i++) {
    if (STANDARD_REGISTRY.backends[i]->is_simulated) continue;
    tr_options_set_backend(options, tr_backend_name(i));
    panic_often(program, 5);
    size_t before = mallinfo2().uordblks;
    panic_often(program, 100);
    cr_expect_lt(mallinfo2().uordblks, before + 10000, "%s", tr_backend_name(i));
  }
  tr_program_free(program);
}
#endif

Test(embedding, a_diagnostic_has_its_parts_and_its_renderings) {
  tr_program *program = compiled("a.rs", "fn main() {\n  let x = 1;\n  x = 2;\n}");
  const tr_result *verdict = tr_program_result(program);
  const tr_diagnostic *error = tr_result_diagnostic(verdict, 0);
  cr_assert_eq(tr_result_status(verdict), TR_REJECTED);
  cr_expect_str_eq(tr_diagnostic_text(error, TR_TEXT_LEVEL), "error");
  cr_expect_str_eq(tr_diagnostic_text(error, TR_TEXT_CODE), "E0384");
  expect_contains(tr_diagnostic_text(error, TR_TEXT_MESSAGE), "`x`");
  expect_contains(tr_diagnostic_text(error, TR_TEXT_HUMAN), "3 |   x = 2;");
  expect_contains(tr_diagnostic_text(error, TR_TEXT_SHORT), "a.rs:3:3: error[E0384]");
  expect_contains(tr_diagnostic_text(error, TR_TEXT_JSON), "\"line_start\":3");
  const size_t position[] = {3, 3, 3, 8};
  for (tr_coordinate which = TR_LINE; which <= TR_END_COLUMN; which++)
    cr_expect_eq(tr_diagnostic_position(error, which), position[which]);
  cr_expect_null(tr_diagnostic_text(error, (tr_text)99));
  cr_expect_eq(tr_diagnostic_position(error, (tr_coordinate)99), 0);
  tr_program_free(program);
}

Test(embedding, a_panic_has_its_position_and_keeps_the_output) {
  tr_result *result =
      result_of(NULL, "fn main() { print!(\"a\"); eprint!(\"b\");\npanic!(\"c\") }");
  cr_expect_eq(tr_result_status(result), TR_PANICKED);
  cr_expect_str_eq(tr_diagnostic_text(tr_result_diagnostic(result, 0), TR_TEXT_SHORT),
                   "<program>:2:1: error: panicked: c\n");
  cr_expect_null(tr_result_diagnostic(result, 1));
  cr_expect_str_eq(buffer_text(&out).data, "a");
  cr_expect_str_eq(buffer_text(&err).data, "b");
  tr_result_free(result);
}

Test(embedding, a_wrong_program_does_not_run_and_a_flood_of_errors_is_counted) {
  tr_result *result = result_of(
      "a.rs", arena_format(test_arena(), "fn main() { print!(\"a\"); %s }", repeated("`", 150)));
  cr_expect_eq(tr_result_status(result), TR_REJECTED);
  expect_contains(tr_diagnostic_text(tr_result_diagnostic(result, 100), TR_TEXT_MESSAGE),
                  "50 more");
  cr_expect_eq(out.length, 0);
  tr_result_free(result);
}

static size_t one_byte_at_a_time(void *context, char *bytes, size_t capacity MAYBE_UNUSED) {
  const char **rest = context;
  if (!**rest) return 0;
  *bytes = *(*rest)++;
  return 1;
}

Test(embedding, input_comes_from_the_callback) {
  const char *input = "20 22";
  tr_options_set_input(options, one_byte_at_a_time, (void *)&input);
  cr_expect_eq(status_of("a.scala", "def main() = writeInt(readInt() + readInt());"), TR_OK);
  cr_expect_str_eq(buffer_text(&out).data, "42");
}

static int refuse(void *context MAYBE_UNUSED, const char *bytes MAYBE_UNUSED,
                  size_t count MAYBE_UNUSED) {
  return -1;
}

Test(embedding, a_writer_that_fails_ends_the_run) {
  tr_options_set_output(options, refuse, NULL);
  cr_expect_eq(status_of("a.rs", "fn main() { loop { println!(); } }"), TR_BAD_CALL);
}

Test(embedding, each_limit_bites) {
  const char *text =
      "fn f(n: u32) -> String { if n == 0 { \"x\".repeat(99999) } else { f(n - 1) } }"
      "fn main() { f(50); }";
  tr_options_set_limit(options, TR_MAX_C_STACK, 2 << 20);
  cr_assert_eq(status_of("a.rs", text), TR_OK);
  for (tr_limit limit = TR_MAX_STEPS; limit <= TR_MAX_HEAP; limit++) {
    tr_options_set_limit(options, limit, 20);
    cr_expect_eq(status_of("a.rs", text), TR_LIMIT_REACHED, "limit %d", limit);
    tr_options_set_limit(options, limit, UINT64_MAX);
  }
}

Test(embedding, the_callers_stack_is_never_overrun) {
  tr_options_set_backend(options, "tree");
  cr_expect_eq(status_of("a.scala", "def main() = main();"), TR_LIMIT_REACHED);
  const char *nested = arena_format(test_arena(), "fn main() { %s1%s; }", repeated("{", 50000),
                                    repeated("}", 50000));
  cr_expect_eq(status_of("a.rs", nested), TR_UNSUPPORTED);
}

Test(embedding, a_named_language_wins_and_a_bad_name_changes_nothing) {
  cr_expect_str_eq(tr_language_name(0), "tinyrust");
  cr_expect_eq(tr_options_set_language(options, "scala40"), TR_OK);
  cr_expect_eq(tr_options_set_language(options, "cobol"), TR_BAD_CALL);
  cr_expect_eq(tr_options_set_backend(options, "x86"), TR_BAD_CALL);
  cr_expect_eq(tr_options_set_limit(options, (tr_limit)99, 1), TR_BAD_CALL);
  cr_expect_eq(status_of("a.rs", "def main() = writeInt(1);"), TR_OK);
}

Test(embedding, the_text_needs_no_nul_and_null_options_are_the_defaults) {
  const char *text = "fn main() { println!(); } and what follows";
  tr_program *program = tr_compile(NULL, NULL, text, strcspn(text, "}") + 1);
  tr_result *result = tr_run(program, NULL);
  cr_expect_eq(tr_result_status(result), TR_OK);
  tr_result_free(result);
  tr_program_free(program);
}

Test(embedding, the_null_of_exhausted_memory_can_be_passed_on) {
  cr_expect_eq(tr_options_set_backend(NULL, "tac"), TR_BAD_CALL);
  cr_expect_eq(tr_result_status(tr_program_result(NULL)), TR_LIMIT_REACHED);
  cr_expect_null(tr_result_diagnostic(tr_run(NULL, NULL), 0));
}

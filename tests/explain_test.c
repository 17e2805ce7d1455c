// `tr --explain`: the option, and the texts and examples in spec/tinyrust/explanations.

#include "tests/support/harness.h"

enum { CODE_COUNT = 1000, CODE_LENGTH = 5, TERMINAL_WIDTH = 80 };

static const char MOVES[] = "fn main() { let a = String::new(); drop(a); drop(a); }";

static const char *code_of(unsigned number) {
  return arena_format(test_arena(), "E%04u", number);
}

// Calls `check` on each explanation that there is.
static void for_each_explanation(void (*check)(const char *code, const char *text)) {
  unsigned count = 0;
  for (unsigned number = 0; number < CODE_COUNT; number++) {
    Response got = TR("--explain", code_of(number));
    if (got.status != STATUS_OK) continue;
    check(code_of(number), got.out);
    count++;
  }
  cr_expect_geq(count, 100);
}

// The indented program below `title`.
static const char *example(const char *text, const char *title) {
  const char *start = strstr(text, arena_format(test_arena(), "\n%s\n\n", title));
  cr_assert(start, "`%s` is not in:\n%s", title, text);
  Buffer program = {.arena = test_arena()};
  for (Str rest = str_of(start + strlen(title) + 3); rest.length;) {
    Str line = str_cut(&rest, '\n');
    if (line.length && !str_starts_with(line, "    ")) break;
    buffer_printf(&program, "%.*s\n", STR_ARG(line));
  }
  return buffer_text(&program).data;
}

static void check_wrong_example(const char *code, const char *text) {
  Response got = TR_ON(example(text, "Wrong:"), "--lang=tinyrust", "--error-format=short");
  const char *first = strstr(got.err, ": error");
  const char *wanted = arena_format(test_arena(), ": error[%s]", code);
  cr_expect(got.status == STATUS_REJECTED && first && str_starts_with(str_of(first), wanted),
            "%s: exit %d:\n%s", code, got.status, got.err);
}

Test(explain, a_wrong_example_has_its_code_as_the_first_error) {
  for_each_explanation(check_wrong_example);
}

static void check_mended_example(const char *code, const char *text) {
  Response got = TR_ON(example(text, "Mended:"), "--lang=tinyrust");
  cr_expect_eq(got.status, STATUS_OK, "%s: exit %d:\n%s", code, got.status, got.err);
}

Test(explain, a_mended_example_runs) {
  for_each_explanation(check_mended_example);
}

static void check_layout(const char *code, const char *text) {
  cr_expect(str_starts_with(str_of(text), code), "%s begins otherwise:\n%s", code, text);
  Str line = {0};
  for (Str rest = str_of(text); rest.length;) {
    line = str_cut(&rest, '\n');
    cr_expect(line.length <= TERMINAL_WIDTH && !str_starts_with(line, "=="), "%s: %.*s", code,
              STR_ARG(line));
  }
  cr_expect(line.length && text[strlen(text) - 1] == '\n', "%s must end in one newline", code);
}

Test(explain, a_text_stands_alone_and_fits_a_terminal) {
  for_each_explanation(check_layout);
}

static bool is_source(const char *path) {
  const char *ending = strrchr(path, '.');
  return ending && (!strcmp(ending, ".c") || !strcmp(ending, ".y") || !strcmp(ending, ".re"));
}

Test(explain, every_code_of_the_front_end_is_explained) {
  Paths files = {0};
  cr_assert_null(list_files(test_arena(), "spec/tinyrust", &files));
  unsigned count = 0;
  VEC_EACH (i, files) {
    if (!is_source(files.items[i])) continue;
    for (const char *at = strstr(contents_of(files.items[i]), "E0"); at;
         at = strstr(at + 1, "E0")) {
      if (strspn(at + 1, "0123456789") != CODE_LENGTH - 1) continue;
      const char *code = arena_format(test_arena(), "%.*s", CODE_LENGTH, at);
      cr_expect_eq(TR("--explain", code).status, STATUS_OK,
                   "%s has %s: explain it in spec/tinyrust/explanations", files.items[i], code);
      count++;
    }
  }
  cr_expect_geq(count, 100);
}

Test(explain, a_code_may_be_written_in_several_ways) {
  static const char *const ways[] = {"E0382", "e0382", "0382", "382", "E382"};
  for (size_t i = 0; i < COUNT_OF(ways); i++) {
    Response got = TR("--explain", ways[i]);
    expect_status(got, STATUS_OK);
    expect_contains(got.out, "E0382: a value is used after it was moved\n");
    cr_expect_str_empty(got.err);
  }
}

Test(explain, an_unknown_code_is_a_wrong_call) {
  static const struct {
    const char *code, *complaint;
  } calls[] = {
      {"E9999", "there is no explanation for E9999"},
      {"38", "there is no explanation for E0038"},
      {"E03820", "`E03820` is not an error code"},
      {"382x", "`382x` is not an error code"},
      {"E", "`E` is not an error code"},
      {"", "`` is not an error code"},
      {NULL, "--explain needs a value"},
  };
  for (size_t i = 0; i < COUNT_OF(calls); i++) {
    Response got = TR("--explain", calls[i].code);
    expect_status(got, STATUS_USAGE);
    expect_contains(got.err, calls[i].complaint);
    cr_expect_str_empty(got.out);
  }
}

Test(explain, diagnostics_close_by_naming_the_first_code) {
  Response got = TR_ON("fn main() { missing(); }\nfn other() -> i32 { true }", "--check");
  expect_contains(got.err, "error[E0308]");
  const char *offer = strstr(got.err, "`tr --explain");
  cr_assert_not_null(offer);
  cr_expect_str_eq(offer, "`tr --explain E0425`.\n");
}

Test(explain, is_offered_only_to_a_human_who_was_shown_a_code) {
  const Response responses[] = {
      TR_ON(MOVES, "--error-format=short"),
      TR_ON(MOVES, "--error-format=json"),
      TR_ON("fn main() { let = 1; }", "--check"),
      TR_ON("fn main() { missing(); let v: u128; }", "--check"),
  };
  for (size_t i = 0; i < COUNT_OF(responses); i++) {
    cr_expect_neq(responses[i].status, STATUS_OK);
    cr_expect_null(strstr(responses[i].err, "--explain"), "%s", responses[i].err);
  }
}

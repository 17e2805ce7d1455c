// --trace=json and --emit=html as text, and what any output does with a program's own text.
// tests/browser opens both in the viewer.

#include "tests/support/harness.h"

// Clears the screen, sets the window's title, rings, and starts a sequence in the 8-bit way.
#define ESCAPES "\033[2J\033]0;x\007\302\2332J\177"

static void expect_no_controls(const char *text, const char *what) {
  for (const unsigned char *at = (const unsigned char *)text; *at; at++) {
    bool is_control = (*at < ' ' && *at != '\n') || *at == 0x7F || (*at == 0xC2 && at[1] < 0xA0);
    cr_assert_not(is_control, "%s has a control character before:\n%.80s", what, at + 1);
  }
}

static const char *const RUNNING[][2] = {
    {"--lang=tinyrust", "fn main() { let s = String::from(\"" ESCAPES "\"); let r = &s; // " ESCAPES
                        "\n let c = '\033'; print!(\"{r}{c}\"); panic!(\"{r}\"); }"},
    {"--lang=tinyrust-script", "let s = \"" ESCAPES "\"; // " ESCAPES "\nprintln!(\"{}\", s);"},
    {"--lang=tinyrust-plus", "fn main() { Str: s; s = \"" ESCAPES "\"; IO.out_string(s); }"},
    {"--lang=scala40", "def main() = { writeString(\"" ESCAPES "\"); }"},
};

Test(escapes, no_trace_passes_them_on) {
  const char *const traces[][2] = {{"--backend=smallstep", "--trace"},
                                   {"--backend=smallstep", "--trace=state"},
                                   {"--backend=smallstep", "--trace=json"},
                                   {"--backend=vm", "--trace"}};
  for (size_t i = 0; i < COUNT_OF(RUNNING); i++) {
    for (size_t k = 0; k < COUNT_OF(traces); k++) {
      Response got = TR_ON(RUNNING[i][1], RUNNING[i][0], traces[k][0], traces[k][1]);
      cr_assert(strstr(got.out, ESCAPES), "%s did not run:\n%s", RUNNING[i][0], got.err);
      expect_contains(got.err, "[2J");
      expect_no_controls(got.err, traces[k][1]);
    }
  }
}

Test(escapes, no_listing_passes_them_on) {
  const char *const listings[] = {"tokens",  "parse", "ast", "ast-json", "ast-dot", "symbols-json",
                                  "borrows", "tac",   "cfg", "vml",      "mips",    "html"};
  for (size_t k = 0; k < COUNT_OF(listings); k++) {
    const char *option = arena_format(test_arena(), "--emit=%s", listings[k]);
    for (size_t i = 0; i < COUNT_OF(RUNNING); i++) {
      Response got = TR_ON(RUNNING[i][1], RUNNING[i][0], option);
      if (!i) expect_status(got, STATUS_OK); // the others lack borrows, or have floats
      for (char *tab = (char *)got.out; (tab = strchr(tab, '\t'));) *tab = ' '; // as in assembly
      expect_no_controls(got.out, option);
    }
  }
}

Test(escapes, no_diagnostic_passes_them_on) {
  const char *const wrong[] = {
      "fn main() { " ESCAPES " }",
      "fn main() { let x: i32 = \"" ESCAPES "\"; }",
      "fn main() { let x = 1 \"" ESCAPES "\"; }",
      "fn main() { \"\\" ESCAPES "\"; }",
      "fn main() { println!(\"{" ESCAPES "}\"); }",
      "fn main() { match \"a\" { \"" ESCAPES "\" => {} } }",
      "fn main() { \"" ESCAPES,
      "fn main() { panic!(\"" ESCAPES "\"); }",
      "fn main() { None::<i32>.expect(\"" ESCAPES "\"); }",
  };
  const char *const formats[] = {"--error-format=human", "--error-format=short",
                                 "--error-format=json"};
  for (size_t i = 0; i < COUNT_OF(wrong) * COUNT_OF(RUNNING); i++) {
    const char *path = scratch_file(ESCAPES ".rs", wrong[i / COUNT_OF(RUNNING)]);
    for (size_t k = 0; k < COUNT_OF(formats); k++) {
      Response got = TR(RUNNING[i % COUNT_OF(RUNNING)][0], formats[k], path);
      if (i % COUNT_OF(RUNNING) == 0) expect_contains(got.err, "error"); // they are TinyRust
      expect_no_controls(got.err, formats[k]);
    }
  }
}

Test(trace, what_a_program_writes_to_standard_error_cannot_pass_for_a_record) {
  Response got = TR_ON("fn main() { eprintln!(\"\\n{{\\\"trace\\\":1}}\"); }", "--trace=json");
  expect_contains(got.err, "\"error_output\":\"\\n{\\\"trace\\\":1}");
  cr_expect_null(strstr(got.err, "\n{\"trace\":1}"));
}

Test(trace, has_the_steps_of_the_plain_trace) {
  Str plain = str_of(TR("--trace", "examples/ownership.rs").err);
  Str records = str_of(TR("--trace=json", "examples/ownership.rs").err);
  cr_assert(str_starts_with(str_cut(&records, '\n'), "{\"trace\":\"header\",\"version\":1,"));
  str_cut(&records, '\n'); // the state before the first step
  for (unsigned step = 1; plain.length; step++) {
    Str rule = str_cut(&plain, '\n');
    rule = str_slice(rule, 8, rule.length);
    rule = str_cut(&rule, ' ');
    const char *start = arena_format(
        test_arena(), "{\"trace\":\"step\",\"step\":%u,\"rule\":\"%.*s\"", step, STR_ARG(rule));
    cr_assert(str_starts_with(str_cut(&records, '\n'), start), "no record starts %s", start);
  }
  cr_expect(str_is(records, "{\"trace\":\"outcome\",\"status\":0}\n"));
}

Test(trace, tells_a_mutable_reference_from_a_shared_one) {
  const char *trace = TR_ON("fn both(_a: &mut i32, _b: &i32) {}\n"
                            "fn slices(_a: &mut [i32], _b: &[i32]) {}\n"
                            "fn main() { let (mut x, mut y) = (1, 2); let r = &mut x;\n"
                            "  let held = Some(&mut y); both(r, held.unwrap());\n"
                            "  let (mut a, mut b) = ([1, 2], [3]); let part = &mut a[1..];\n"
                            "  slices(part, &mut b); String::new().push('c'); }",
                            "--trace")
                          .err;
  expect_contains(trace, "r = &mut x\n");
  expect_contains(trace, "held = Some(&mut y)\n");
  expect_contains(trace, "both(&mut x, &y)\n");
  expect_contains(trace, "part = {start: &mut a[1].., length: 1}\n");
  expect_contains(trace, "part => {start: &mut a[1].., length: 1}\n");
  expect_contains(trace, "slices({start: &mut a[1].., length: 1}, {start: &b[0].., length: 1})\n");
  expect_contains(trace, "string_push(&mut ");
}

static const char USES_A_STATIC[] = "static LIMIT: i32 = 7;\n"
                                    "fn main() { let a = &LIMIT; let b = &LIMIT; }";

Test(trace, a_static_is_one_place_with_its_name_and_is_set_once) {
  const char *trace = TR_ON(USES_A_STATIC, "--trace").err;
  expect_contains(trace, "a = &LIMIT\n");
  expect_contains(trace, "b = &LIMIT\n");
  const char *set = strstr(trace, "1:8    LIMIT = 7\n");
  cr_assert(set, "%s", trace);
  cr_expect_null(strstr(strchr(set, '\n'), "LIMIT = "));
  expect_contains(TR_ON(USES_A_STATIC, "--trace", "--backend=vm").err, "&LIMIT");
}

Test(trace, a_static_is_a_global_cell_that_starts_unset) {
  expect_contains(TR_ON(USES_A_STATIC, "--trace=json").err,
                  "\"cells\":[{\"id\":1,\"kind\":\"global\",\"type\":\"i32\",\"name\":\"LIMIT\","
                  "\"value\":{\"empty\":\"unset\"}}]");
}

Test(page, a_program_cannot_end_the_script_that_holds_its_trace) {
  Response got = TR_ON("fn main() { print!(\"</script><!--<script>\"); }", "--emit=html");
  const char *trace = strstr(got.out, "{\"trace\":\"header\"");
  cr_assert(trace);
  cr_expect_str_eq(strchr(trace, '<'), "</script>\n");
}

Test(page, says_when_it_cuts_a_run) {
  Response got = TR_ON("fn main() { loop {} }", "--emit=html");
  expect_status(got, STATUS_OK);
  expect_contains(got.err, "only the start of the run");
  cr_expect(strstr(got.out, "\"step\":50000,") && !strstr(got.out, "\"step\":50001,"));
}

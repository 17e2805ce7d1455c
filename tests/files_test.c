// Files as people save them give what the clean file gives, in every language.

#include "runtime/text/utf8.h"
#include "tests/support/harness.h"

typedef struct {
  const char *file, *upper_case_file;
  const char *before, *after; // an integer expression goes between them, on line 3
} Sample;

// No language is named, so each form must also be recognised. Each prints "café €" and the number.
static const Sample SAMPLES[] = {
    {"a.rs", "my first try.RS", "// ñ\nfn main() {\n\tprint!(\"café €{}\", ", ");\n}\n"},
    {"b.rs", "my script.RS", "// ñ\nlet a = 1;\n\t\"café €\" + (", ").to_string()\n"},
    {"c.rs", "my classes.Rs", "// ñ\nfn main() {\n\tIO.out_string(\"café €\"); IO.out_i32(",
     ");\n}\n"},
    {"d.scala", "my modes.SCALA", "// ñ\ndef main() = {\n\twriteString(\"café €\"); writeInt(",
     ");\n}\n"},
};

// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define FOR_EACH_SAMPLE(s) for (const Sample *s = SAMPLES; s < SAMPLES + COUNT_OF(SAMPLES); s++)

static Str program(const Sample *sample, const char *expression) {
  return str_of(arena_format(test_arena(), "%s%s%s", sample->before, expression, sample->after));
}

// Diagnostics are short, and do not start with the file's name.
static Response run_saved(const char *name, Str bytes) {
  const char *path = scratch_file(name, NULL);
  cr_assert_null(write_file(path, bytes));
  Response got = TR("--error-format=short", path);
  Buffer err = {.arena = test_arena()};
  for (Str rest = str_of(got.err); rest.length;) {
    Str line = str_cut(&rest, '\n');
    if (str_starts_with(line, path)) line = str_slice(line, strlen(path), line.length);
    buffer_printf(&err, "%.*s\n", STR_ARG(line));
  }
  got.err = buffer_text(&err).data;
  return got;
}

// ---- Ways to save a text

typedef struct {
  const char *start, *newline;
  size_t unit; // bytes: 2 and 4 are UTF-16 and UTF-32, 1 is Windows-1252, and 0 is UTF-8
  bool is_big_endian, lacks_last_newline;
  const char *warning;
} Form;

static void add_unit(Buffer *out, Form form, uint32_t unit) {
  for (size_t i = 0; i < form.unit; i++)
    buffer_repeat(out, (char)(unit >> 8 * (form.is_big_endian ? form.unit - 1 - i : i)), 1);
}

static Str saved_as(Form form, Str clean) {
  Buffer text = {.arena = test_arena()};
  buffer_put(&text, form.start);
  while (clean.length) {
    buffer_add(&text, str_cut(&clean, '\n'));
    if (clean.length || !form.lacks_last_newline) buffer_put(&text, form.newline);
  }
  if (!form.unit) return buffer_text(&text);
  Buffer out = {.arena = test_arena()};
  for (size_t at = 0; at < text.length;) {
    uint32_t c = utf8_next(buffer_text(&text), &at);
    add_unit(&out, form, form.unit == 1 && c == 0x20AC ? 0x80 : c);
  }
  return buffer_text(&out);
}

// On a program that runs, and on one with an error behind the accents.
static void expect_same(Form form) {
  FOR_EACH_SAMPLE(sample) {
    for (int is_wrong = 0; is_wrong <= 1; is_wrong++) {
      Str text = program(sample, is_wrong ? "unknown" : "7");
      Response clean = run_saved(sample->file, text);
      expect_status(clean, is_wrong ? STATUS_REJECTED : STATUS_OK);
      expect_contains(is_wrong ? clean.err : clean.out, is_wrong ? ":3:" : "café €7");

      Response got = run_saved(sample->upper_case_file, saved_as(form, text));
      Str err = str_of(got.err);
      if (form.warning) {
        cr_expect(str_is(str_cut(&err, '\n'), form.warning), "%s", got.err);
      }
      expect_status(got, clean.status);
      cr_expect_str_eq(got.out, clean.out);
      cr_expect_str_eq(err.data, clean.err);
    }
  }
}

#define MARK "\xEF\xBB\xBF"
#define READ_AS(name) ": warning: the file was read as " name ", but rustc wants UTF-8"

Test(files, an_upper_case_extension_and_spaces_in_the_path) {
  expect_same((Form){"", "\n"});
}

Test(files, a_byte_order_mark) {
  expect_same((Form){MARK, "\n"});
}

Test(files, crlf) {
  expect_same((Form){"", "\r\n"});
}

Test(files, no_final_newline) {
  expect_same((Form){"", "\n", .lacks_last_newline = true});
}

Test(files, a_line_that_names_an_interpreter) {
  expect_same((Form){"#!/usr/bin/env tinyrust ", "\n"});
  expect_same((Form){MARK "#!tinyrust ", "\r\n"});
  expect_status(TR_ON("#! [no_std]\nfn main() {}", "--check"), STATUS_UNSUPPORTED);
}

Test(files, utf16_and_utf32_with_a_warning) {
  expect_same((Form){MARK, "\r\n", 2, .warning = ":1:1" READ_AS("UTF-16")});
  expect_same((Form){MARK, "\n", 2, true, .warning = ":1:1" READ_AS("UTF-16")});
  expect_same((Form){"", "\n", 2, .warning = ":1:1" READ_AS("UTF-16")});
  expect_same((Form){MARK, "\r\n", 4, .warning = ":1:1" READ_AS("UTF-32")});
}

Test(files, windows_1252_with_a_warning_at_the_first_accent) {
  expect_same((Form){"", "\r\n", 1, .warning = ":1:4" READ_AS("Windows-1252")});
}

#define BYTES(literal) ((Str){literal, sizeof(literal) - 1})

Test(files, utf16_has_surrogates_in_pairs_only) {
  cr_expect_str_eq(run_saved("a.rs", BYTES("\xFF\xFE\"\0\x3E\xD8\x80\xDD\"\0")).out, "🦀\n");
  expect_contains(run_saved("a.rs", BYTES("\xFF\xFE\"\0\x3E\xD8\"\0")).err,
                  ":1:2: error: the file is not valid UTF-16");
  expect_contains(run_saved("a.rs", BYTES("\xFF\xFE"
                                          "1\0"
                                          "2"))
                      .err,
                  ":1:2: error: the file is not valid UTF-16");
}

// The first sample is Rust, and the others are in our own languages.
Test(files, a_carriage_return_alone_ends_a_line_in_our_own_languages) {
  const char *const expressions[] = {"7", "unknown", "1 +\n\n/* a\nb */ (", "\"a\nb\""};
  const char *const options[] = {"-O1", "--error-format=json", "--emit=tokens", "--emit=tac"};
  for (const Sample *sample = SAMPLES + 1; sample < SAMPLES + COUNT_OF(SAMPLES); sample++) {
    for (size_t i = 0; i < COUNT_OF(expressions) * COUNT_OF(options); i++) {
      Str text = program(sample, expressions[i / COUNT_OF(options)]);
      const char *option = options[i % COUNT_OF(options)];
      Response clean = TR(option, scratch_file(sample->file, text.data));
      Response got = TR(option, scratch_file(sample->file, saved_as((Form){"", "\r"}, text).data));
      expect_status(got, clean.status);
      cr_expect_str_eq(got.out, clean.out);
      cr_expect_str_eq(got.err, clean.err);
    }
    Response got = run_saved(sample->file, saved_as((Form){"#!tr\r", "\r"}, program(sample, "7")));
    expect_contains(got.out, "café €7");
  }
}

Test(files, line_endings_may_be_mixed_and_a_run_time_error_counts_each_once) {
  Response got = TR(scratch_file("a.scala", "// one\r// two\r\ndef main() = {\n\r"
                                            "  var n : Int = 0;\r  writeInt(1 / n);\r}"));
  expect_status(got, STATUS_PANIC);
  expect_contains(got.err, "a.scala:6:");
  expect_contains(got.err, "\n6 |   writeInt(1 / n);\n");
}

Test(files, in_rust_a_carriage_return_alone_ends_no_line_and_is_pointed_out) {
  Response got = run_saved("a.rs", saved_as((Form){"", "\r"}, program(&SAMPLES[0], "7")));
  expect_status(got, STATUS_REJECTED);
  expect_contains(got.err, "warning: the file is one line");
  expect_contains(got.err, "E0601");
  got = run_saved("a.rs", str_of("fn main() {\n  // a\rprint!(\"hidden\");\n}\n"));
  expect_status(got, STATUS_OK);
  cr_expect_str_empty(got.out);
}

// ---- Pasted text

Test(files, a_pasted_character_is_named_with_its_replacement) {
  static const char *const cases[][2] = {
      {"“7”", "U+201C left double quotation mark; write `\"` instead"},
      {"“a\"b\"", "U+201C left double quotation mark; write `\"` instead"},
      {"’7’", "U+2019 right single quotation mark; write `'` instead"},
      {"8 +\u00A07", "U+00A0 no-break space; write a plain space instead"},
      {"8 +\u00A0\"\"", "U+00A0 no-break space; write a plain space instead"},
      {"a−1", "U+2212 minus sign; write `-` instead"},
      {"8 – 1", "U+2013 en dash; write `-` instead"},
      {"7\u200B", "U+200B zero width space; delete it"},
  };
  FOR_EACH_SAMPLE(sample) {
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
      Response got = run_saved(sample->file, program(sample, cases[i][0]));
      expect_status(got, STATUS_REJECTED);
      expect_contains(got.err, cases[i][1]);
    }
    expect_contains(TR(scratch_file(sample->file, program(sample, "\"7”").data)).err,
                    "this is U+201D right double quotation mark; write `\"` instead");
  }
}

Test(files, carets_line_up_under_tabs_accents_and_wide_characters) {
  FOR_EACH_SAMPLE(sample) {
    Str text = program(sample, "\n\t/* é e\u0301 漢字 */\tunknown");
    Response got = TR(scratch_file(sample->file, text.data));
    expect_contains(got.err, "4 |     /* é e\u0301 漢字 */    unknown");
    expect_contains(got.err, "  |                       ^^^^^^^");
  }
}

// ---- What is no program

Test(files, an_empty_file_is_called_so) {
  FOR_EACH_SAMPLE(sample) {
    Response got = run_saved(sample->file, str_of(""));
    bool needs_main = !strstr(sample->file, ".scala");
    expect_status(got, needs_main ? STATUS_REJECTED : STATUS_OK);
    cr_expect(str_starts_with(str_of(got.err), ":1:1: note: the file is empty\n"), "%s", got.err);
  }
}

Test(files, a_binary_file_gets_one_message) {
  const Str binaries[] = {BYTES("\177ELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0>\0\1\0\0\0\xF0\x10"),
                          BYTES("PK\3\4\24\0\6\0\xE9 a .docx file"), BYTES("\0\0\0\0\0\0\0\0\0\0")};
  FOR_EACH_SAMPLE(sample) {
    for (size_t i = 0; i < COUNT_OF(binaries); i++) {
      Response got = run_saved(sample->file, binaries[i]);
      expect_status(got, STATUS_REJECTED);
      cr_expect_str_eq(got.err, ":1:1: error: this is a binary file, not a program's text\n");
    }
  }
  expect_status(run_saved("a.rs", BYTES("fn main() { \"\0\1\"; }")), STATUS_OK);
}

Test(files, a_missing_file_and_a_folder_are_exit_2) {
  expect_status(TR("absent.rs"), STATUS_USAGE);
  cr_expect_str_eq(TR("absent.rs").err, "tr: cannot read `absent.rs`: No such file or directory\n");
  expect_status(TR("examples"), STATUS_USAGE);
  cr_expect_str_eq(TR("examples").err, "tr: cannot read `examples`: Is a directory\n");
}

// ---- A program's input

static void expect_output(const char *path, const char *input, const char *output) {
  FOR_EACH_BACKEND (backend) {
    Response got = call_tr(&STANDARD_REGISTRY, input, (const char *const[]){backend, path, NULL});
    cr_expect_str_eq(got.out, output, "%s: `%s` %s", backend, got.out, got.err);
  }
}

Test(files, input_may_have_crlf) {
  expect_output(scratch_file("in.rs", "fn main() { IO.out_string(IO.in_string());"
                                      " IO.out_i32(IO.in_i32()); IO.out_bool(IO.in_bool()); }"),
                "Ada\r\n36\r\ntrue\r\n", "Ada36true");
  expect_output(scratch_file("in.scala", "def main() = { writeString(readString());"
                                         " writeInt(readInt()); writeInt(readInt()); }"),
                "Ada\r\n36\r\n7\r\n", "Ada367");
  expect_output(scratch_file("chars.scala", "def main() = { writeChar(readChar());"
                                            " writeChar(readChar()); writeChar(readChar()); }"),
                "\r\n\rb\r\n", "\n\rb");
}

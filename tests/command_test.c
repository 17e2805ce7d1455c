// The command line: options, files, exit statuses and limits.

#include "tests/support/harness.h"
#include "tools/tr/launcher.h"

static const char HELLO[] = "fn main() { println!(\"hello\"); }";

Test(command, a_program_can_come_from_standard_input) {
  Response got = TR_ON(HELLO, "--lang=tinyrust");
  expect_status(got, STATUS_OK);
  cr_expect_str_eq(got.out, "hello\n");
  cr_expect_str_empty(got.err);
}

static bool add_to_screen(void *screen, Str text) {
  buffer_add(screen, text);
  return true;
}

static const char *on_a_terminal(const char *source, const char *option) {
  Buffer screen = {.arena = test_arena()};
  Sink sink = {add_to_screen, &screen};
  Str unread = str_of(source);
  Host host = {.registry = &STANDARD_REGISTRY,
               .console = {sink, sink, .is_interactive = true, .in = text_input(&unread)}};
  tr_command_on_large_stack(host, 3, (const char *const[]){"--color=never", option, "-"});
  return buffer_text(&screen).data;
}

Test(command, on_a_terminal_a_failure_starts_its_own_line) {
  const char *unfinished = "fn main() { print!(\"x\"); panic!() }";
  expect_contains(on_a_terminal(unfinished, "--error-format=human"), "x\nerror: panicked");
  expect_contains(on_a_terminal(unfinished, "--error-format=json"), "x{");
  expect_contains(on_a_terminal("fn main() { println!(\"x\"); panic!() }", "--error-format=human"),
                  "x\nerror: panicked");
  cr_expect_str_eq(on_a_terminal("fn main() { print!(\"x\") }", "--error-format=human"), "x");
}

Test(command, check_does_not_run_the_program) {
  Response got = TR_ON("fn main() { print!(\"x\"); panic!() }", "--check");
  expect_status(got, STATUS_OK);
  cr_expect_str_empty(got.out);
}

Test(command, a_wrong_call_is_exit_2_and_says_what_is_wrong) {
  static const struct {
    const char *arguments[4], *complaint;
  } calls[] = {
      {{NULL}, "no file given"},
      {{"--frobnicate", "a.rs"}, "unknown option `--frobnicate`"},
      {{"--backend=abacus", "a.rs"}, "`abacus` is not a value for --backend"},
      {{"--lang=cobol", "a.rs"}, "`cobol` is not a value for --lang"},
      {{"--emit=gold", "a.rs"}, "`gold` is not a value for --emit"},
      {{"--check=yes", "a.rs"}, "`yes` is not a value for --check"},
      {{"--max-steps=-1", "a.rs"}, "`-1` is not a value"},
      {{"--max-depth=99999999999", "a.rs"}, "is not a value for --max-depth"},
      {{"--max-heap=1X", "a.rs"}, "`1X` is not a value"},
      {{"--color=mauve", "a.rs"}, "`mauve` is not a value"},
      {{"--error-format=xml", "a.rs"}, "`xml` is not a value"},
      {{"a.rs", "--backend"}, "--backend needs a value"},
      {{"a.rs", "b.rs"}, "more than one file"},
      {{"--check", "--emit=tac", "a.rs"}, "--check and --emit cannot be used together"},
      {{"--trace", "--backend=tree", "a.rs"}, "cannot --trace"},
      {{"--no-borrow-check", "--backend=tac", "a.rs"}, "cannot run with --no-borrow-check"},
      {{"--no-borrow-check", "--check", "a.rs"}, "cannot be used together"},
      {{"--no-borrow-check", "--emit=ast", "a.rs"}, "cannot be used together"},
      {{"--no-borrow-check", "--compare", "a.rs"}, "cannot be used together"},
      {{"--crate-type=dylib", "a.rs"}, "`dylib` is not a value for --crate-type"},
      {{"--crate-type=lib", "a.rs"}, "a library has no `main` to run"},
      {{"--crate-type=lib", "--compare", "a.rs"}, "a library has no `main` to compare"},
      {{"--crate-type=lib", "--check", "examples/modes.scala"}, "scala40, which has no libraries"},
      {{"--test", "examples/modes.scala"}, "scala40, which has no tests"},
      {{"--test", "--", "a.rs"}, "no file given"},
      {{"--test", "--emit=html", "a.rs"}, "is not for tests or a library"},
      {{"--test", "--trace=json", "a.rs"}, "--trace=json and --test cannot be used together"},
      {{"--test", "--no-borrow-check", "a.rs"}, "--no-borrow-check and --test cannot"},
      {{"-o", "out", "a.rs"}, "-o is for --emit"},
      {{"--emit=tac,ast", "-"}, "name their files with -o"},
      {{"no/such/file.rs"}, "cannot read `no/such/file.rs`"},
      {{"examples"}, "cannot read `examples`"},
      {{"--emit=tac", "-o=no/such/folder", "examples/gcd.rs"}, "cannot write `no/such/folder`"},
  };
  for (size_t i = 0; i < COUNT_OF(calls); i++) {
    Response got = call_tr(&STANDARD_REGISTRY, "", calls[i].arguments);
    expect_status(got, STATUS_USAGE);
    expect_contains(got.err, calls[i].complaint);
    cr_expect_str_empty(got.out);
  }
}

static const char *language_of(const char *text) {
  const Source *source = source_create(test_arena(), "a.rs", str_of(text));
  return guess_language(&STANDARD_REGISTRY, test_arena(), source, LIKELY).frontend->name;
}

Test(command, tokens_tell_the_languages_that_share_an_extension) {
  cr_expect_str_eq(language_of("class A {} fn main() {}"), "tinyrust-plus");
  cr_expect_str_eq(language_of("fn main() { I32: a, b; }"), "tinyrust-plus");
  cr_expect_str_eq(language_of("fn main() { Object: a; }"), "tinyrust-plus");
  cr_expect_str_eq(language_of("fn main() { IO.out_string(\"let x!(\"); }"), "tinyrust-plus");
  cr_expect_str_eq(language_of("fn main() {}"), "tinyrust");
  cr_expect_str_eq(language_of("// class A\nfn main() { \"IO.out\"; }"), "tinyrust");
  cr_expect_str_eq(language_of("const IO: u8 = 1; fn main() { IO.pow(2); }"), "tinyrust");
  cr_expect_str_eq(language_of("fn main() { IO.x(); println!(); }"), "tinyrust");
}

Test(command, a_rejection_under_a_doubtful_guess_names_the_other_language) {
  const char *mixed = "class A {} fn main() { let a = 1; }";
  expect_contains(TR_ON(mixed, "--check").err, "note: this file was read as tinyrust; if it is "
                                               "tinyrust-plus, say so with --lang=tinyrust-plus");
  expect_contains(TR_ON("fn main() { IO.x(); }", "--check").err, "read as tinyrust-plus");
  cr_expect_null(strstr(TR_ON(mixed, "--lang=tinyrust").err, "was read as"));
  cr_expect_null(strstr(TR_ON("class A {} fn main() { x = 1; }", "--check").err, "was read as"));
}

Test(command, help_and_the_list_of_back_ends_come_from_the_registry) {
  Backend extra = {.name = "abacus", .summary = "slides beads"};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){STANDARD_REGISTRY.backends[0], &extra, NULL};
  expect_contains(call_tr(&registry, "", (const char *const[]){"--help", NULL}).out,
                  "slides beads");
  expect_contains(call_tr(&registry, "", (const char *const[]){"--list-backends", NULL}).out,
                  "\nabacus ");
  expect_contains(TR("--version").out, "tr 0.");
}

Test(command, every_option_is_in_the_manual) {
  const char *manual = contents_of("docs/command-line.md");
  for (Str lines = str_of(TR("--help").out); lines.length;) {
    Str line = str_cut(&lines, '\n');
    if (!str_starts_with(line, "  ") || line.data[2] == ' ') continue;
    expect_contains(manual, arena_format(test_arena(), "`%.*s", (int)strcspn(line.data + 2, " =["),
                                         line.data + 2));
  }
}

Test(command, colour_is_only_there_when_asked_for) {
  expect_contains(TR("--color=always", "examples/borrow_error.rs").err, "\033[1;31merror[E0502]");
  cr_expect_null(strchr(TR("--color=auto", "examples/borrow_error.rs").err, '\033'));
}

Test(emit, o_names_the_file) {
  const char *path = scratch_file("listing", NULL);
  Response got = TR("--emit=tac", "-o", path, "examples/gcd.rs");
  expect_status(got, STATUS_OK);
  cr_expect_str_empty(got.out);
  cr_expect_str_eq(contents_of(path), TR("--emit=tac", "examples/gcd.rs").out);
}

Test(emit, several_go_to_files_named_after_the_source) {
  expect_status(TR("--emit=tac,ast-json,symbols-json", scratch_file("hello.rs", HELLO)), STATUS_OK);
  expect_contains(contents_of(scratch_file("hello.tac", NULL)), "pcall write_text@default");
  expect_contains(contents_of(scratch_file("hello.ast.json", NULL)), "\"kind\":\"builtin\"");
  expect_contains(contents_of(scratch_file("hello.ts.json", NULL)), "\"name\":\"main\"");
}

Test(emit, nothing_is_written_for_a_wrong_program) {
  expect_status(TR("--emit=tokens,tac", scratch_file("bad.rs", "fn main() { x }")),
                STATUS_REJECTED);
  cr_expect_not_null(read_file(scratch_file("bad.tokens", NULL), &(Buffer){.arena = test_arena()}));
}

Test(emit, the_source_is_never_overwritten) {
  const char *path = scratch_file("hello.rs", HELLO);
  expect_status(TR("--emit=tac", "-o", path, path), STATUS_USAGE);
  cr_expect_str_eq(contents_of(path), HELLO);
}

Test(emit, tokens_need_no_valid_syntax) {
  Response got = TR_ON("let )", "--emit=tokens");
  expect_status(got, STATUS_OK);
  expect_contains(got.out, "RPAREN");
}

static const char SUM[] = "fn sum(n: u32) -> u32 { if n == 0 { 0 } else { n + sum(n - 1) } }\n"
                          "fn main() { println!(\"{}\", sum(50000)); }";

Test(limits, recursion_50000_calls_deep_works) {
  FOR_EACH_BACKEND (backend)
    cr_expect_str_eq(TR_ON(SUM, backend).out, "1250025000\n", "%s", backend);
}

Test(limits, max_depth_counts_the_same_calls_on_every_back_end) {
  FOR_EACH_BACKEND (backend) {
    expect_status(TR_ON(SUM, backend, "--max-depth=50001"), STATUS_OK);
    expect_status(TR_ON(SUM, backend, "--max-depth=50000"), STATUS_LIMIT);
  }
}

static void expect_limit(const char *option, const char *body, const char *message) {
  const char *source =
      arena_format(test_arena(), "fn main() { print!(\"kept\"); f(); }\nfn f() { %s }", body);
  FOR_EACH_BACKEND (backend) {
    Response got = TR_ON(source, backend, option, "--error-format=short");
    expect_status(got, STATUS_LIMIT);
    cr_expect_str_eq(got.out, "kept");
    expect_contains(got.err, "<stdin>:2:");
    expect_contains(got.err, message);
  }
}

Test(limits, endless_recursion_ends_with_a_position) {
  expect_limit("--lang=tinyrust", "f()", "depth limit reached: 100000");
}

Test(limits, an_endless_loop_ends_with_a_position) {
  expect_limit("--max-steps=1000", "loop {}", "step limit reached: 1000");
}

Test(limits, endless_allocation_ends_with_a_position) {
  expect_limit("--max-heap=64K", "let mut s = String::new(); loop { s.push('x') }",
               "heap limit reached: 65536");
}

Test(limits, freed_memory_is_used_again) {
  const char *source = "fn main() { for _ in 0..2000 { \"0123456789\".repeat(10); } }";
  FOR_EACH_BACKEND (backend) expect_status(TR_ON(source, backend, "--max-heap=1K"), STATUS_OK);
}

static bool discard(void *context MAYBE_UNUSED, Str text MAYBE_UNUSED) {
  return true;
}

static bool refuse(void *context MAYBE_UNUSED, Str text MAYBE_UNUSED) {
  return false;
}

static Status run_on_small_stack(const char *backend, const char *source, Sink out) {
  Host host = {.registry = &STANDARD_REGISTRY,
               .console = {out, {discard}},
               .stack_budget = 512 << 10,
               .launcher = &PROCESS_LAUNCHER};
  return tr_command(&host, 2, (const char *const[]){backend, scratch_file("program.rs", source)});
}

Test(limits, the_stack_budget_is_kept) {
  const char *nested =
      arena_format(test_arena(), "fn main() { %s1%s; }", repeated("{", 9000), repeated("}", 9000));
  cr_expect_eq(run_on_small_stack("--backend=tac", nested, (Sink){discard}), STATUS_UNSUPPORTED);
  cr_expect_eq(run_on_small_stack("--backend=tree", SUM, (Sink){discard}), STATUS_LIMIT);
}

Test(limits, only_the_tree_walker_recurses_on_the_c_stack) {
  cr_expect_eq(run_on_small_stack("--backend=smallstep", SUM, (Sink){discard}), STATUS_OK);
  cr_expect_eq(run_on_small_stack("--backend=tac", SUM, (Sink){discard}), STATUS_OK);
}

Test(limits, output_that_cannot_be_written_stops_the_program) {
  FOR_EACH_BACKEND (backend)
    cr_expect_eq(
        run_on_small_stack(backend, "fn main() { loop { print!(\"x\") } }", (Sink){refuse}),
        STATUS_USAGE);
}

Test(limits, a_very_deep_type_is_refused) {
  const char *rust = arena_format(test_arena(), "fn main() { let a = %s1; }", repeated("& ", 9000));
  const char *scala = arena_format(test_arena(), "var a : %sInt;", repeated("*", 9000));
  expect_contains(TR_ON(rust, "--lang=tinyrust").err, "unsupported: a type this large");
  expect_contains(TR_ON(scala, "--lang=scala40").err, "unsupported: a type this large");
}

Test(limits, a_type_that_doubles_with_each_line_is_refused) {
  const char *source =
      arena_format(test_arena(), "fn main() { let a = 1; %s }", repeated("let a = (a, a);", 64));
  Response got = TR_ON(source, "--check");
  expect_status(got, STATUS_UNSUPPORTED);
  expect_contains(got.err, "a type this large");
}

Test(command, a_character_is_listed_as_its_language_writes_it) {
  expect_contains(TR_ON("var c : Char = 'a';", "--lang=scala40", "--emit=ast").out, "'a' : char");
  expect_contains(TR_ON("fn main() { IO.out_char('\\n'); }", "--emit=ast").out, "'\\n' : Char");
  expect_contains(TR_ON("fn main() { let b = b'a'; }", "--emit=ast").out, "97 : u8");
}

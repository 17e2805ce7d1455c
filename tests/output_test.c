// When a program's standard output is passed on to whoever reads it.

#include "tests/support/harness.h"
#include "tools/tr/launcher.h"

static bool add_piece(void *pieces, Str text) {
  buffer_printf(pieces, "[%.*s]", STR_ARG(text));
  return true;
}

// What `main` prints with this body. Brackets stand around each piece that arrives at once.
static const char *pieces_of(const char *body, const char *backend, bool is_interactive) {
  Buffer pieces = {.arena = test_arena()};
  Sink sink = {add_piece, &pieces};
  Str no_input = str_of("");
  Host host = {.registry = &STANDARD_REGISTRY,
               .console = {sink, sink, is_interactive, text_input(&no_input)},
               .launcher = &PROCESS_LAUNCHER};
  const char *source =
      arena_format(test_arena(), "use std::io::{stdin, stdout, Write}; fn main() { %s }", body);
  tr_command_on_large_stack(host, 2, (const char *const[]){backend, scratch_file("a.rs", source)});
  return buffer_text(&pieces).data;
}

Test(output, flush_passes_on_an_unfinished_line) {
  const char *body = "print!(\"a\"); print!(\"b\"); stdout().flush().unwrap(); print!(\"c\");";
  FOR_EACH_BACKEND (backend) {
    cr_expect_str_eq(pieces_of(body, backend, false), "[ab][c]", "%s", backend);
    cr_expect_str_eq(pieces_of(body, backend, true), "[ab][c]", "%s", backend);
  }
}

Test(output, flush_leaves_alone_the_text_that_is_being_formatted) {
  const char *body = "struct Slow;\n"
                     "impl std::fmt::Display for Slow {\n"
                     "  fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {\n"
                     "    print!(\"wait\"); stdout().flush().unwrap(); write!(f, \"done\") } }\n"
                     "let text = format!(\"<{}>\", Slow); print!(\"{text}\");";
  FOR_EACH_BACKEND (backend)
    cr_expect_str_eq(pieces_of(body, backend, false), "[wait][<done>]", "%s", backend);
}

Test(output, a_prompt_is_passed_on_before_input_is_read) {
  const char *body =
      "print!(\"a\"); stdin().read_line(&mut String::new()).unwrap(); print!(\"b\");";
  FOR_EACH_BACKEND (backend)
    cr_expect_str_eq(pieces_of(body, backend, false), "[a][b]", "%s", backend);
}

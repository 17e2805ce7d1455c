// hello.c: compiles a program from memory, runs it, and shows why it failed.

#include <stdio.h>
#include <string.h>
#include <tr.h>

static int write_to(void *stream, const char *bytes, size_t count) {
  return fwrite(bytes, 1, count, stream) != count;
}

int main(void) {
  const char *text = "fn main() { println!(\"hello\"); loop {} }";
  tr_options *options = tr_options_new();
  tr_options_set_backend(options, "tree");
  tr_options_set_limit(options, TR_MAX_STEPS, 1000);
  tr_options_set_output(options, write_to, stdout);

  tr_program *program = tr_compile(options, "hello.rs", text, strlen(text));
  tr_result *result = tr_run(program, options);
  const tr_diagnostic *diagnostic;
  for (size_t i = 0; (diagnostic = tr_result_diagnostic(result, i)); i++)
    fputs(tr_diagnostic_text(diagnostic, TR_TEXT_SHORT), stdout);
  printf("status %d\n", tr_result_status(result));

  tr_result_free(result);
  tr_program_free(program);
  tr_options_free(options);
  return 0;
}

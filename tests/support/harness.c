#define _DARWIN_C_SOURCE // NOLINT(bugprone-reserved-identifier): macOS hides mkdtemp without it

#include "tests/support/harness.h"

#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tools/tr/apart.h"
#include "tools/tr/launcher.h"

enum { TEST_STACK_BUDGET = 4 << 20 };

Arena *test_arena(void) {
  static Guard guard;
  static Arena arena;
  if (!arena.guard) {
    guard = guard_create(TEST_STACK_BUDGET);
    arena.guard = &guard;
  }
  return &arena;
}

static bool capture(void *buffer, Str text) {
  buffer_add(buffer, text);
  return true;
}

Response call_tr(const Registry *registry, const char *input, const char *const *arguments) {
  Buffer out = {.arena = test_arena()};
  Buffer err = {.arena = test_arena()};
  Str unread = str_of(input);
  Host host = {.registry = registry,
               .console = {{capture, &out}, {capture, &err}, .in = text_input(&unread)},
               .launcher = &PROCESS_LAUNCHER,
               .run_outside = run_in_shell,
               .run_apart = run_in_child};
  int count = 0;
  while (arguments[count]) count++;
  Status status = tr_command_on_large_stack(host, count, arguments);
  return (Response){status, buffer_text(&out).data, buffer_text(&err).data};
}

Response call_tr_with(Str arguments) {
  VEC(const char *) words = {0};
  while (arguments.length) {
    Str word = str_cut(&arguments, ' ');
    VEC_PUSH(test_arena(), words, arena_format(test_arena(), "%.*s", STR_ARG(word)));
  }
  VEC_PUSH(test_arena(), words, NULL);
  return call_tr(&STANDARD_REGISTRY, "", words.items);
}

const char *contents_of(const char *path) {
  Buffer contents = {.arena = test_arena()};
  const char *problem = read_file(path, &contents);
  cr_assert_null(problem, "%s: %s", path, problem);
  return buffer_text(&contents).data;
}

static char scratch_folder[] = "/tmp/tr-test-XXXXXX";

static void remove_scratch_folder(void) {
  Paths files = {0};
  list_files(test_arena(), scratch_folder, &files);
  VEC_EACH (i, files) remove(files.items[i]);
  remove(scratch_folder);
}

const char *scratch_file(const char *name, const char *contents) {
  if (strstr(scratch_folder, "XXXXXX")) {
    cr_assert(mkdtemp(scratch_folder));
    atexit(remove_scratch_folder);
  }
  const char *path = arena_format(test_arena(), "%s/%s", scratch_folder, name);
  if (contents) cr_assert_null(write_file(path, str_of(contents)));
  return path;
}

const char *repeated(const char *text, size_t count) {
  Buffer all = {.arena = test_arena()};
  for (size_t i = 0; i < count; i++) buffer_put(&all, text);
  return buffer_text(&all).data;
}

Response run_in_spim(const char *assembly, const char *options, const char *input) {
  scratch_file("program.asm", assembly);
  scratch_file("in", input);
  int status = system(arena_format(
      test_arena(), "cd %s && spim <in >out 2>err %s -file program.asm", scratch_folder, options));
  Str out = str_of(contents_of(scratch_file("out", NULL)));
  while (out.length && !str_starts_with(str_cut(&out, '\n'), "Loaded: ")) continue;
  return (Response){WEXITSTATUS(status), out.data, contents_of(scratch_file("err", NULL))};
}

Response run_in_plain_spim(const char *source, const char *input) {
  Response compiled = TR_ON(source, "--emit=mips");
  cr_assert_str_empty(compiled.err);
  return run_in_spim(compiled.out, "", input);
}

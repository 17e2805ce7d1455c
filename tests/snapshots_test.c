// Whole diagnostics, emitted code and traces, against saved copies. `make snapshots` renews those.
//
// Each `//$ OPTIONS` line in a program of tests/snapshots is one call of tr on it. NAME.txt holds
// what they print.

#include <criterion/parameterized.h>
#include <stdlib.h>

#include "tests/support/expectations.h"

static void add_call(Buffer *transcript, const char *path, Str options) {
  const char *arguments = arena_format(test_arena(), "%.*s %s", STR_ARG(options), path);
  Response got = call_tr_with(str_of(arguments));
  buffer_printf(transcript, "$ tr %s\n", arguments);
  buffer_printf(transcript, "%s%s[exit %d]\n\n", got.out, got.err, got.status);
}

ParameterizedTestParameters(snapshots, are_unchanged) {
  return programs_in((const char *const[]){"tests/snapshots", NULL});
}

ParameterizedTest(ProgramPath *program, snapshots, are_unchanged) {
  const char *path = program->path;
  Buffer transcript = {.arena = test_arena()};
  for (Str lines = str_of(contents_of(path)); lines.length;) {
    Str line = str_cut(&lines, '\n');
    if (str_starts_with(line, "//$ "))
      add_call(&transcript, path, str_slice(line, strlen("//$ "), line.length));
  }
  cr_assert_gt(transcript.length, 0, "%s has no //$ line", path);

  const char *saved =
      arena_format(test_arena(), "%.*s.txt", (int)(strrchr(path, '.') - path), path);
  if (getenv("RENEW_SNAPSHOTS")) cr_assert_null(write_file(saved, buffer_text(&transcript)));
  cr_expect(strcmp(buffer_text(&transcript).data, contents_of(saved)) == 0,
            "%s is out of date: run `make snapshots`, and read the difference", saved);
}

// The `$ ./tr` commands that the manual shows print what it says that they do.

#include "tests/support/harness.h"

// In what the manual shows, a line of `...` stands for any number of lines.
static bool matches(Str shown, Str printed) {
  if (!shown.length) return !printed.length;
  Str line = str_cut(&shown, '\n');
  if (!str_is(line, "..."))
    return printed.length && str_equal(line, str_cut(&printed, '\n')) && matches(shown, printed);
  while (printed.length && !matches(shown, printed)) str_cut(&printed, '\n');
  return matches(shown, printed);
}

static unsigned check_page(const char *path) {
  const char *prompt = "\n$ ./tr ";
  unsigned count = 0;
  for (const char *at = strstr(contents_of(path), prompt); at;
       at = strstr(at + 1, prompt), count++) {
    Str shown = str_of(at + strlen(prompt));
    Str command = str_cut(&shown, '\n');
    shown.length = 0;
    while (!strchr("$`", shown.data[shown.length]))
      shown.length += strcspn(shown.data + shown.length, "\n") + 1;
    Response got = call_tr_with(command);
    const char *printed = arena_format(test_arena(), "%s%s", got.err, got.out);
    cr_expect(matches(shown, str_of(printed)), "%s: `tr %.*s` prints:\n%s", path, STR_ARG(command),
              printed);
  }
  return count;
}

Test(manual, shows_what_tr_prints) {
  Paths pages = {0};
  cr_assert_null(list_files(test_arena(), "docs", &pages));
  unsigned count = check_page("README.md");
  VEC_EACH (i, pages) count += check_page(pages.items[i]);
  cr_expect_geq(count, 5);
}

#include "tests/support/expectations.h"

#include <criterion/parameterized.h>

// Takes `prefix`, and the blank after it, off the text if it is there.
static bool take_prefix(Str *text, const char *prefix) {
  if (!str_starts_with(*text, prefix)) return false;
  *text = str_slice(*text, strlen(prefix), text->length);
  if (str_starts_with(*text, " ")) *text = str_slice(*text, 1, text->length);
  return true;
}

static const char *terminated(Str text) {
  return arena_format(test_arena(), "%.*s", STR_ARG(text));
}

static void add_marker(Expectations *all, Str text, uint32_t line) {
  while (take_prefix(&text, "^")) line--;
  while (text.length && text.data[text.length - 1] == ' ') text.length--;
  Str head = str_cut(&text, ':');
  take_prefix(&text, "");
  bool is_warning = take_prefix(&head, "warning");
  if (is_warning) VEC_PUSH(test_arena(), all->markers, (Marker){line, "warning", head, text});
  if (is_warning) return;
  Status status = take_prefix(&head, "error")         ? STATUS_REJECTED
                  : take_prefix(&head, "panic")       ? STATUS_PANIC
                  : take_prefix(&head, "unsupported") ? STATUS_UNSUPPORTED
                  : take_prefix(&head, "limit")       ? STATUS_LIMIT
                                                      : STATUS_OK;
  cr_assert(status != STATUS_OK && (!all->status || all->status == status), "bad marker on line %u",
            line);
  all->status = status;
  VEC_PUSH(test_arena(), all->markers, (Marker){line, "error", head, text});
}

static void read_line(Expectations *all, const char *line, uint32_t number) {
  for (const char *at = strstr(line, "//"); at; at = strstr(at + 1, "//")) {
    Str text = str_of(at);
    const char *next_marker = strstr(at + 1, "//~");
    if (take_prefix(&text, "//~")) {
      if (next_marker) text.length = (size_t)(next_marker - text.data);
      add_marker(all, text, number);
      continue;
    }
    if (take_prefix(&text, "//>>"))
      buffer_add(&all->out, text);
    else if (take_prefix(&text, "//>"))
      buffer_printf(&all->out, "%.*s\n", STR_ARG(text));
    else if (take_prefix(&text, "//<"))
      buffer_printf(&all->in, "%.*s\n", STR_ARG(text));
    else if (take_prefix(&text, "//2>"))
      VEC_PUSH(test_arena(), all->err_lines, terminated(text));
    else if (take_prefix(&text, "//@"))
      while (text.length) VEC_PUSH(test_arena(), all->options, terminated(str_cut(&text, ' ')));
    else
      continue;
    return;
  }
}

Expectations read_expectations(const char *source) {
  Expectations all = {.in = {.arena = test_arena()}, .out = {.arena = test_arena()}};
  uint32_t number = 1;
  for (Str rest = str_of(source); rest.length; number++)
    read_line(&all, terminated(str_cut(&rest, '\n')), number);
  return all;
}

static void free_programs(struct criterion_test_params *parameters) {
  cr_free(parameters->params);
}

// Parameters cross into the test's process, so they lie in Criterion's shared memory.
struct criterion_test_params programs_in(const char *const *folders) {
  Paths files = {0};
  for (; *folders; folders++)
    if (list_files(test_arena(), *folders, &files))
      VEC_PUSH(test_arena(), files, *folders); // and fail there
  ProgramPath *programs = cr_calloc(files.count, sizeof *programs);
  size_t count = 0;
  VEC_EACH (i, files) {
    if (frontend_for_extension(&STANDARD_REGISTRY, files.items[i]) || !strchr(files.items[i], '.'))
      snprintf(programs[count++].path, MAX_PATH, "%s", files.items[i]);
  }
  return cr_make_param_array(ProgramPath, programs, count, free_programs);
}

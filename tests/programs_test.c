// The regression matrix: every program in tests/programs and examples, on every back end and at
// both levels of optimisation.

#include <criterion/parameterized.h>
#include <stdlib.h>

#include "tests/support/expectations.h"

static const Backend *backend_under_test;
static size_t blocks_left;
static bool uses_collector;

static void run_and_count_blocks(Run *run) {
  backend_under_test->run(run);
  blocks_left = run->heap.live_blocks;
  uses_collector |= run->heap.traced_size > 0;
}

static Response run_program(const char *path, const char *level, Expectations *wanted) {
  Backend counting = *backend_under_test;
  counting.run = run_and_count_blocks;
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){&counting, NULL};
  const char **arguments = NEW_ARRAY(test_arena(), const char *, wanted->options.count + 4);
  arguments[0] = "--error-format=short";
  arguments[1] = path;
  arguments[2] = level;
  VEC_EACH (i, wanted->options) arguments[i + 3] = wanted->options.items[i];
  return call_tr(&registry, buffer_text(&wanted->in).data, arguments);
}

// Whether `line`, which is `PATH:LINE:COLUMN: error[CODE]: message`, is what the marker asks for.
static bool fits(const char *line, const char *path, Marker marker) {
  const char *head = arena_format(test_arena(), ": %s%.*s: ", marker.level, STR_ARG(marker.code));
  const char *message = strstr(line, head);
  return message && strtoul(line + strlen(path) + 1, NULL, 10) == marker.line &&
         strstr(message, arena_format(test_arena(), "%.*s", STR_ARG(marker.message)));
}

// Each diagnostic needs a marker of its own, and each marker a diagnostic. Where the program is
// unsupported, it may be so for more reasons than the one marked.
static void expect_diagnostics(const char *path, const char *what, Expectations wanted,
                               const char *err) {
  bool *is_met = NEW_ARRAY(test_arena(), bool, wanted.markers.count);
  for (Str rest = str_of(err); rest.length;) {
    Str text = str_cut(&rest, '\n');
    if (!str_starts_with(text, path)) continue;
    const char *line = arena_format(test_arena(), "%.*s", STR_ARG(text));
    if (strstr(line, ": note: ")) continue;
    uint32_t at = 0;
    while (at < wanted.markers.count && (is_met[at] || !fits(line, path, wanted.markers.items[at])))
      at++;
    if (at < wanted.markers.count)
      is_met[at] = true;
    else
      cr_expect(wanted.status == STATUS_UNSUPPORTED, "%s: unexpected %s", what, line);
  }
  VEC_EACH (i, wanted.markers) {
    Marker marker = wanted.markers.items[i];
    cr_expect(is_met[i], "%s: no %s%.*s %.*s on line %u", what, marker.level, STR_ARG(marker.code),
              STR_ARG(marker.message), marker.line);
  }
}

ParameterizedTestParameters(programs, do_what_their_comments_say) {
  return programs_in((const char *const[]){"tests/programs", "examples", NULL});
}

// The MIPS back end has no floats and no 64-bit integers. It may refuse nothing else.
static bool is_excused(const char *source, Response got) {
  return backend_under_test->is_simulated && got.status == STATUS_UNSUPPORTED &&
         !strstr(source, "//= 32-bit") &&
         (strstr(got.err, "floating-point numbers, on MIPS") ||
          strstr(got.err, "64-bit integers, on MIPS"));
}

static bool can_run(const Backend *backend, Expectations wanted) {
  VEC_EACH (i, wanted.options)
    if (strcmp(wanted.options.items[i], "--no-borrow-check") == 0) return backend->checks_ownership;
  return true;
}

static void test_on_every_backend(const char *path, Expectations wanted) {
  for (const Runner *runner = all_runners(test_arena(), &STANDARD_REGISTRY); runner->backend;
       runner++) {
    if (!can_run(runner->backend, wanted)) continue;
    backend_under_test = runner->backend;
    const char *what = arena_format(test_arena(), "%s on %s", path, runner->name);
    Response got = run_program(path, runner->optimises ? "-O1" : "-O0", &wanted);
    if (is_excused(contents_of(path), got)) continue;
    cr_assert_eq(got.status, wanted.status, "%s: exit %d, not %d\n%s", what, got.status,
                 wanted.status, got.err);
    cr_expect_str_eq(got.out, buffer_text(&wanted.out).data, "%s printed:\n%s", what, got.out);
    VEC_EACH (i, wanted.err_lines) expect_contains(got.err, wanted.err_lines.items[i]);
    expect_diagnostics(path, what, wanted, got.err);
    if (got.status == STATUS_OK)
      cr_expect_eq(blocks_left, 0, "%s leaked %zu blocks", what, blocks_left);
  }
}

ParameterizedTest(ProgramPath *program, programs, do_what_their_comments_say, .timeout = 120) {
  Expectations wanted = read_expectations(contents_of(program->path));
  test_on_every_backend(program->path, wanted);
  if (!uses_collector || wanted.status == STATUS_LIMIT) return;
  VEC_PUSH(test_arena(), wanted.options, "--gc-stress");
  test_on_every_backend(program->path, wanted);
}

// When any one allocation fails, `tr` ends with a clean error. Under the sanitizers, this also
// shows that nothing leaks.
//
// The Makefile renames the allocators in the test program, which sends our calls of them here. An
// arena seldom needs the system, but any request might be the one that does, so some hundreds of
// those are failed too, evenly spread.

#include <stdlib.h>

#include "runtime/base/pages.h"
#include "tests/support/harness.h"

enum { MOST_ARENA_TRIALS = 400 };

static size_t countdown; // the allocation that brings it to 0 fails
static bool fails_arenas;

static bool is_doomed(void) {
  return countdown && --countdown == 0;
}

void *real_pages_take(size_t size);
void *real_arena_alloc(Arena *arena, size_t size);

void *failing_malloc(size_t size) {
  return is_doomed() ? NULL : malloc(size);
}

void *failing_calloc(size_t count, size_t size) {
  return is_doomed() ? NULL : calloc(count, size);
}

void *failing_realloc(void *old, size_t size) {
  return is_doomed() ? NULL : realloc(old, size);
}

void *pages_take(size_t size) {
  return is_doomed() ? NULL : real_pages_take(size);
}

void *arena_alloc(Arena *arena, size_t size) {
  if (fails_arenas && is_doomed()) guard_give_up(arena->guard, "no memory");
  return real_arena_alloc(arena, size);
}

// It must not allocate.
typedef struct {
  char text[1024];
  size_t length;
} Page;

static bool keep(void *context, Str text) {
  Page *page = context;
  if (text.length >= sizeof page->text - page->length) return false;
  memcpy(page->text + page->length, text.data, text.length);
  page->length += text.length;
  return true;
}

// Returns whether there was an Nth allocation.
static bool fail_nth(size_t n, const char *backend, const char *path, const char *output) {
  Page out = {0};
  Page err = {0};
  Host host = {&STANDARD_REGISTRY, {{keep, &out}, {keep, &err}}, .stack_budget = 1 << 20};
  countdown = n;
  Status status = tr_command(&host, 3, (const char *const[]){"--backend", backend, path});
  bool has_failed = !countdown;
  countdown = 0;
  bool is_clean = status == STATUS_OK
                      ? strcmp(out.text, output) == 0
                      : has_failed && strstr(err.text, "memory") &&
                            (status == STATUS_UNSUPPORTED || status == STATUS_LIMIT) &&
                            str_starts_with(str_of(output), out.text);
  if (!is_clean)
    cr_assert_fail("%s, allocation %zu: exit %d\n%s%s", backend, n, status, out.text, err.text);
  return has_failed;
}

static size_t fail_each(size_t stride, const char *backend, const char *path, const char *output) {
  size_t count = 0;
  while (fail_nth(1 + count * stride, backend, path, output)) count++;
  return count;
}

static void expect_clean_errors(const char *name, const char *source, const char *output) {
  const char *path = scratch_file(name, source);
  const char *usual = STANDARD_REGISTRY.backends[0]->name;
  for (const Backend *const *backend = STANDARD_REGISTRY.backends; *backend; backend++)
    if (!(*backend)->is_simulated) cr_expect_gt(fail_each(1, (*backend)->name, path, output), 3);
  fails_arenas = true;
  size_t stride = 1; // TinyRust's library alone makes too many requests to try all
  while (fail_nth(stride * MOST_ARENA_TRIALS, usual, path, output)) stride = stride * 2 + 1;
  cr_expect_gt(fail_each(stride, usual, path, output), 100);
}

Test(allocation, tinyrust) {
  expect_clean_errors("a.rs", "fn main() { let s = String::from(\"n\"); println!(\"{s}{}\", 7); }",
                      "n7\n");
}

Test(allocation, the_script_dialect) {
  expect_clean_errors("a.rs", "let s = \"a\"; s + \"b\"", "ab\n");
}

Test(allocation, tinyrust_plus) {
  expect_clean_errors("a.rs",
                      "class A { pub I32: n; }\n"
                      "fn main() { A: a; IO.out_i32(1); a = new A(); IO.out_i32(a.n); }",
                      "10");
}

Test(allocation, scala40) {
  expect_clean_errors("a.scala",
                      "def f(ref n : Int) = { n += 7; }\n"
                      "def main() = { var n : Int = 0; f(n); writeInt(n); }",
                      "7");
}

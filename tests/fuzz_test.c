// A fuzzer that finds nothing is evidence only if it would have: these plant faults for it to see.

#include "tests/support/harness.h"
#include "tools/fuzz/mutate.h"
#include "tools/fuzz/trial.h"

static const char PROGRAM[] = "def main() = { var n : Int = 6; writeInt(n * 7); }";

static const Frontend *scala40(void) {
  return find_frontend(&STANDARD_REGISTRY, "scala40");
}

static const Backend *tree(void) {
  return find_backend(&STANDARD_REGISTRY, "tree");
}

static const char *fault_with(const Frontend *frontend, void (*run)(Run *run)) {
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){tree(), &(Backend){"planted", .run = run}, NULL};
  const char *fault = fault_shown_by(&registry, frontend, test_arena(), str_of(PROGRAM));
  return fault ? fault : "none";
}

static void print_more(Run *run) {
  tree()->run(run);
  run_write(run, str_of("!"));
}

static void panic_at_the_end(Run *run) {
  tree()->run(run);
  run_panic(run, "planted");
}

static void leak(Run *run) {
  tree()->run(run);
  run->heap.live_blocks++;
}

static void lower_wrongly(Compilation *c) {
  scala40()->lower(c);
  c->program->entry->body = node_leaf(c->arena, CORE_KIND_COUNT, NO_SPAN);
}

static void point_beyond_the_end(Compilation *c) {
  report_error(&c->diagnostics, NULL, (Span){0, sizeof PROGRAM}, "planted");
}

Test(fuzz, sound_parts_show_no_fault) {
  cr_expect_str_eq(fault_with(scala40(), tree()->run), "none");
}

Test(fuzz, a_faulty_back_end_is_found) {
  expect_contains(fault_with(scala40(), print_more), "standard output differs");
  expect_contains(fault_with(scala40(), panic_at_the_end), "the exit status differs");
  expect_contains(fault_with(scala40(), leak), "planted leaked 1 blocks");
}

Test(fuzz, a_faulty_front_end_is_found) {
  Frontend planted = *scala40();
  planted.lower = lower_wrongly;
  expect_contains(fault_with(&planted, tree()->run), "the front end made");
  planted.check = point_beyond_the_end;
  expect_contains(fault_with(&planted, tree()->run), "outside the source");
}

Test(fuzz, many_mutants_are_new_and_still_valid) {
  Str text = str_of(PROGRAM);
  unsigned good = 0;
  for (unsigned seed = 0; seed < 200; seed++) {
    Str mutant = mutate_tokens(scala40(), test_arena(), text, text, seed);
    Response got = TR_ON(mutant.data, "--lang=scala40", "--check");
    good += !str_equal(mutant, text) && got.status == STATUS_OK;
  }
  cr_expect_geq(good, 30, "only %u of 200", good);
}

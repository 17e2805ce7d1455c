// docs/semantics.md against the machine's own table of rules.

#include "backends/smallstep/machine.h"
#include "tests/support/harness.h"

// A rule's row is:   | **Name** | the rule | its meaning |
Test(semantics, the_manual_has_exactly_the_machines_rules) {
  size_t count = 0;
  for (Str lines = str_of(contents_of("docs/semantics.md")); lines.length;) {
    Str line = str_cut(&lines, '\n');
    if (!str_starts_with(line, "| **")) continue;
    cr_assert_lt(count, RULE_COUNT, "the machine has no such rule: %.*s", STR_ARG(line));
    const char *row = arena_format(test_arena(), "%.*s", STR_ARG(line));
    expect_contains(row, arena_format(test_arena(), "| **%s** |", RULES[count].name));
    expect_contains(row, arena_format(test_arena(), "| %s |", RULES[count].meaning));
    count++;
  }
  cr_expect_eq(count, RULE_COUNT);
}

static unsigned count_lines(const char *text) {
  unsigned count = 0;
  for (; *text; text++) count += *text == '\n';
  return count;
}

Test(semantics, each_step_is_one_line_of_the_trace_and_counts_once) {
  unsigned steps = count_lines(TR("--trace", "examples/gcd.rs").err);
  const char *enough = arena_format(test_arena(), "--max-steps=%u", steps);
  const char *one_short = arena_format(test_arena(), "--max-steps=%u", steps - 1);
  expect_status(TR("--backend=smallstep", enough, "examples/gcd.rs"), STATUS_OK);
  expect_status(TR("--backend=smallstep", one_short, "examples/gcd.rs"), STATUS_LIMIT);
}

Test(semantics, the_state_shows_a_reference_whose_loan_has_ended) {
  const char *trace = TR("--no-borrow-check", "--trace=state", "tests/snapshots/stuck.rs").err;
  expect_contains(trace, "#1 = &x");
  expect_contains(trace, "#1 = <invalid>");
}

static void run_and_count_loans(Run *run) {
  Machine m = machine_start(run);
  while (m.mode != CONTROL_HALTED) machine_step(&m);
  cr_expect_gt(m.steps, 100000);
  cr_expect_lt(m.shadow.loans.capacity, 1000);
}

Test(semantics, a_long_run_does_not_pile_up_loans) {
  Backend counting = {.name = "counting", .checks_ownership = true, .run = run_and_count_loans};
  Registry registry = STANDARD_REGISTRY;
  registry.backends = (const Backend *const[]){&counting, NULL};
  const char *arguments[] = {"--no-borrow-check", "tests/programs/stuck/long_run.rs", NULL};
  expect_status(call_tr(&registry, "", arguments), STATUS_PANIC);
}

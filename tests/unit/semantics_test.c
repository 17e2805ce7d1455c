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

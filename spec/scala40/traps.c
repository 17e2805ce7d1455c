// traps.c: warnings on valid code that does not do what it would in Scala, or in mathematics.

#include "spec/scala40/checker.h"

enum { FOR_LAST = 2, FOR_STEP }; // among the children of an S_FOR

static bool is_int_literal(const Node *node) {
  return node->kind == S_LITERAL && scala_type_of(node)->sort == SORT_INT;
}

static bool is_exactly(const Node *node, uint64_t value) {
  return is_int_literal(node) && node->as.scalar.bits == value;
}

// `for (i <- 5 until 1 by -1)`
void scala_warn_of_countdown(Checker *c, const Node *loop) {
  const Node *step = loop->child[FOR_STEP];
  if (step->kind != S_NEGATE || !is_int_literal(step->child[0])) return;
  Diagnostic *warning = SCALA_WARNING(c, step->span, "this does not count down to the last value");
  add_note(warning, "it goes on while its variable is at most the last value, whatever the step");
  add_help(warning, "count down with `while`");
}

// `for (i <- 0 until 5 by 1) a[i] = 0;`, where `a` has 5 elements.
void scala_warn_of_overrun(Checker *c, const Node *element) {
  const Node *index = element->child[1];
  Symbol *counter = index->kind == S_NAME ? index->note : NULL;
  uint32_t length = scala_type_of(element->child[0])->length;
  if (!counter || !counter->loop || counter->overruns || !length) return;
  const Node *last = counter->loop->child[FOR_LAST];
  if (!is_exactly(last, length) || !is_exactly(counter->loop->child[FOR_STEP], 1)) return;
  counter->overruns = true;
  Diagnostic *warning =
      SCALA_WARNING(c, index->span, "`%s` goes up to %u, but the last index is %u", counter->name,
                    length, length - 1);
  add_label(warning, last->span, "`until` includes this value");
  add_help(warning, "write `until %u`", length - 1);
}

// `0 < n < 9`, which is valid because a Bool converts to a number.
void scala_warn_of_chain(Checker *c, const Node *comparison) {
  const Node *left = comparison->child[0];
  bool is_bracketed = left->span.start != comparison->span.start;
  if (is_bracketed || left->kind != S_CONVERT || left->child[0]->kind != S_COMPARE) return;
  add_help(SCALA_WARNING(c, comparison->span,
                         "this compares the result of a comparison, 0 or 1, with a number"),
           "join two comparisons with `&&`");
}

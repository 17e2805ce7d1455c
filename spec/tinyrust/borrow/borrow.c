#include "spec/tinyrust/borrow/borrow.h"

#include <stdlib.h>
#include <string.h>

#include "spec/tinyrust/borrow/graph.h"

// Of several errors about the very same expression, rustc puts first the one that is first here.
static size_t rank(const Diagnostic *error) {
  static const char *const codes[] = {"E0621", "E0521", "E0594", "E0384", "E0499", "E0502",
                                      "E0500", "E0501", "E0524", "E0503", "E0505", "E0506",
                                      "E0510", "E0381", "E0716", "E0597", "E0515", "E0373",
                                      "E0507", "E0508", "E0382", "E0596"};
  for (size_t i = 0; error->code && i < COUNT_OF(codes); i++)
    if (!strcmp(error->code, codes[i])) return i + 1;
  return 0;
}

static int by_position_and_rank(const void *left, const void *right) {
  const Diagnostic *a = *(Diagnostic *const *)left;
  const Diagnostic *b = *(Diagnostic *const *)right;
  int order = span_compare(diagnostic_span(a), diagnostic_span(b));
  if (order) return order;
  if (rank(a) != rank(b)) return rank(a) < rank(b) ? -1 : 1;
  return strcmp(a->message, b->message);
}

// rustc sorts by position, and the value of a `format!` or a `vec!` lies in the text of that macro,
// after ours.
static void put_macros_last(const Source *source, Diagnostic **errors, uint32_t count) {
  for (uint32_t at = count, end = count; at-- > 0;) {
    Diagnostic *error = errors[at];
    if (!error->code || !name_is(error->code, "E0716")) continue;
    Str text = source_text(source, diagnostic_span(error));
    if (!str_starts_with(text, "format!") && !str_starts_with(text, "vec!")) continue;
    memmove(errors + at, errors + at + 1, (--end - at) * sizeof(Diagnostic *));
    errors[end] = error;
  }
}

static void run_checks(void *graph) {
  Graph *g = graph;
  build_graph(g);
  check_lifetimes(g);
  check_moves(g);
  check_mutability(g);
  check_loans(g);
}

void check_ownership(Crate *crate, Body *body) {
  Guard *guard = crate->arena->guard;
  guard_check_stack(guard);
  body->was_judged = true;
  VEC_EACH (i, body->closures) {
    check_ownership(crate, body->closures.items[i]);
    body->has_errors |= body->closures.items[i]->has_errors;
  }
  Arena arena = arena_open_scratch(crate->arena);
  // What is run while compiling is never forgiven: no machine watches that run.
  Diagnostics *forgiven = item_is_const(body->item) ? NULL : crate->compilation->forgiven;
  Diagnostics *diagnostics = forgiven ? forgiven : crate->diagnostics;
  Graph g = {.crate = crate,
             .arena = &arena,
             .diagnostics = diagnostics,
             .body = body,
             .solver = {crate, &arena, body->item}};
  uint32_t first = diagnostics->list.count;
  bool finished = guard_run(guard, run_checks, &g);
  arena_close_scratch(crate->arena, &arena);
  if (!finished) guard_give_up(guard, guard->reason);
  uint32_t count = diagnostics->list.count - first;
  if (!count && g.repeated_after_move.end) {
    report_unsupported(crate->diagnostics, g.repeated_after_move,
                       "testing a value again after a guard has moved it");
    body->has_errors = true;
  }
  if (!count) return;
  qsort(diagnostics->list.items + first, count, sizeof(Diagnostic *), by_position_and_rank);
  put_macros_last(crate->compilation->source, diagnostics->list.items + first, count);
  body->has_errors |= !forgiven;
}

#include "spec/tinyrust/borrow/borrow.h"

#include "spec/tinyrust/borrow/graph.h"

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
  Arena arena = {.guard = guard};
  Graph g = {.crate = crate, .arena = &arena, .body = body, .solver = {crate, &arena, body->item}};
  uint32_t first = crate->diagnostics->list.count;
  bool finished = guard_run(guard, run_checks, &g);
  arena_release(&arena);
  if (!finished) guard_give_up(guard, guard->reason);
  diagnostics_sort(crate->diagnostics, first);
  body->has_errors |= crate->diagnostics->list.count > first;
}

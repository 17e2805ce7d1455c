// search.c: the ways to step through the graph.

#include "spec/tinyrust/borrow/graph.h"

void visit(Graph *g, uint32_t index) {
  Point *point = point_at(g, index);
  if (point->stamp == g->stamp) return;
  point->stamp = g->stamp;
  VEC_PUSH(g->arena, g->pending, index);
}

void visit_predecessors(Graph *g, uint32_t point, bool through_loops) {
  for (uint32_t from = point_at(g, point)->first_jumper; from != NO_POINT;
       from = point_at(g, from)->next_jumper)
    if (through_loops || from < point) visit(g, from);
  if (point > 0 && point_at(g, point - 1)->falls_through) visit(g, point - 1);
}

void visit_successors(Graph *g, uint32_t point) {
  const Point *from = point_at(g, point);
  if (from->jump != NO_POINT) visit(g, from->jump);
  if (from->falls_through) visit(g, point + 1);
}

// Steps to one successor that is still to be visited, if there is one: at a branch, first to the
// one for `true`.
static bool descend(Graph *g, uint32_t index) {
  const Point *point = point_at(g, index);
  uint32_t before = g->pending.count;
  if (point->jumps_if_true) visit(g, point->jump);
  if (g->pending.count == before && point->falls_through) visit(g, index + 1);
  if (g->pending.count == before && point->jump != NO_POINT && !point->is_shortcut)
    visit(g, point->jump);
  return g->pending.count > before;
}

// Reverse postorder: the last point that a depth-first search finishes is the first. So `else`
// comes before `then`, and what follows a `while` before its body.
void order_points(Graph *g) {
  uint32_t turn = g->points.count;
  VEC_EACH (i, g->points) VEC_PUSH(g->arena, g->order, 0);
  start_search(g);
  visit(g, 0);
  while (g->pending.count) {
    if (descend(g, VEC_LAST(g->pending))) continue;
    point_at(g, VEC_LAST(g->pending))->turn = --turn;
    g->order.items[turn] = VEC_POP(g->pending);
  }
}

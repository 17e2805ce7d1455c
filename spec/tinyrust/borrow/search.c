// search.c: the two ways to step through the graph.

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

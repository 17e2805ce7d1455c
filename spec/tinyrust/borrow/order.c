// order.c: the order in which rustc checks the points.

#include "spec/tinyrust/borrow/graph.h"

// A point has no turn until the search comes to it.
static bool enter(Graph *g, Indices *path, uint32_t index) {
  if (point_at(g, index)->turn) return false;
  point_at(g, index)->turn = NO_POINT;
  VEC_PUSH(g->arena, *path, index);
  return true;
}

// Steps to one successor that is still to be visited, if there is one: at a branch, first to the
// one for `true`.
static bool descend(Graph *g, Indices *path) {
  uint32_t index = VEC_LAST(*path);
  const Point *point = point_at(g, index);
  return (point->jumps_if_true && enter(g, path, point->jump)) ||
         (point->falls_through && enter(g, path, index + 1)) ||
         (point->jump != NO_POINT && !point->is_shortcut && enter(g, path, point->jump));
}

// Reverse postorder: the last point that a depth-first search finishes is the first. So `else`
// comes before `then`, and what follows a `while` before its body.
void order_points(Graph *g) {
  if (g->order.count) return;
  uint32_t turn = g->points.count;
  VEC_EACH (i, g->points) VEC_PUSH(g->arena, g->order, 0);
  Indices path = {0};
  enter(g, &path, 0);
  while (path.count) {
    if (descend(g, &path)) continue;
    point_at(g, VEC_LAST(path))->turn = --turn;
    g->order.items[turn] = VEC_POP(path);
  }
}

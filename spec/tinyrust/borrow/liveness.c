// liveness.c: a slot is live at a point if some path from there uses it before overwriting it.

#include <stdlib.h>

#include "spec/tinyrust/borrow/graph.h"

static bool overwrites(const Point *point, const Slot *slot) {
  return point->place == &slot->root &&
         (point->event == EVENT_WRITE || point->event == EVENT_DECLARE);
}

static bool uses(const Point *point, const Slot *slot) {
  return point->place && point->place->slot == slot && point->event != EVENT_ACTIVATE &&
         !overwrites(point, slot);
}

static int by_first(const void *left, const void *right) {
  uint32_t a = ((const Interval *)left)->first;
  uint32_t b = ((const Interval *)right)->first;
  return (a > b) - (a < b);
}

// The search runs down the points, so most of them just lengthen the interval before.
static void mark_live(Graph *g, Slot *slot, uint32_t point) {
  if (slot->live.count && VEC_LAST(slot->live).first == point + 1)
    VEC_LAST(slot->live).first = point;
  else
    VEC_PUSH(g->arena, slot->live, (Interval){point, point});
}

// Searches backward from the uses, as far as the writes.
void need_liveness(Graph *g, Slot *slot) {
  if (slot->has_liveness) return;
  slot->has_liveness = true;
  start_search(g);
  VEC_EACH (i, slot->points) {
    if (uses(point_at(g, slot->points.items[i]), slot)) visit(g, slot->points.items[i]);
  }
  while (g->pending.count) {
    uint32_t point = VEC_POP(g->pending);
    if (overwrites(point_at(g, point), slot)) continue;
    mark_live(g, slot, point);
    visit_predecessors(g, point, true);
  }
  if (slot->live.count > 1) qsort(slot->live.items, slot->live.count, sizeof(Interval), by_first);
}

static const Intervals *merge(Graph *g, Intervals *parts) {
  Intervals *whole = NEW(g->arena, Intervals);
  if (parts->count > 1) qsort(parts->items, parts->count, sizeof(Interval), by_first);
  VEC_EACH (i, *parts) {
    Interval part = parts->items[i];
    if (!whole->count || part.first > VEC_LAST(*whole).last + 1)
      VEC_PUSH(g->arena, *whole, part);
    else if (part.last > VEC_LAST(*whole).last)
      VEC_LAST(*whole).last = part.last;
  }
  return whole;
}

const Intervals *region_extent(Graph *g, uint32_t region) {
  const Intervals **extent = &g->regions.items[region].extent;
  if (*extent) return *extent;
  g->collected.count = 0;
  regions_outlived(g, region);
  VEC_EACH (i, g->reached) {
    Slot *owner = g->regions.items[g->reached.items[i]].owner;
    if (!owner) continue;
    need_liveness(g, owner);
    VEC_EACH (at, owner->live) VEC_PUSH(g->arena, g->collected, owner->live.items[at]);
  }
  return *extent = merge(g, &g->collected);
}

const Interval *interval_around(const Intervals *intervals, uint32_t point) {
  uint32_t low = 0;
  uint32_t high = intervals->count;
  while (low < high) {
    uint32_t middle = low + (high - low) / 2;
    const Interval *interval = &intervals->items[middle];
    if (point < interval->first)
      high = middle;
    else if (point > interval->last)
      low = middle + 1;
    else
      return interval;
  }
  return NULL;
}

uint32_t next_use(Graph *g, const Slot *slot, uint32_t point) {
  start_search(g);
  visit(g, point);
  VEC_EACH (i, g->pending) { // breadth first, to find the nearest
    uint32_t at = g->pending.items[i];
    if (uses(point_at(g, at), slot)) return at;
    if (!overwrites(point_at(g, at), slot)) visit_successors(g, at);
  }
  return NO_POINT;
}

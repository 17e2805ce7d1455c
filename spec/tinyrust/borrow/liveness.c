// liveness.c: a slot is live at a point if some path from there uses it before overwriting it.

#include <stdlib.h>

#include "spec/tinyrust/borrow/graph.h"

static bool overwrites(const Point *point, const Slot *slot) {
  return point->place == &slot->root &&
         (point->event == EVENT_WRITE || point->event == EVENT_DECLARE);
}

static bool uses(const Point *point, const Slot *slot) {
  return point->place && point->place->slot == slot && point->event != EVENT_ACTIVATE &&
         point->event != EVENT_DROP && !overwrites(point, slot);
}

static int by_first(const void *left, const void *right) {
  uint32_t a = ((const Interval *)left)->first;
  uint32_t b = ((const Interval *)right)->first;
  return (a > b) - (a < b);
}

// The search runs down the points, so most of them just lengthen the interval before.
static void mark_live(Graph *g, Intervals *live, uint32_t point) {
  if (live->count && VEC_LAST(*live).first == point + 1)
    VEC_LAST(*live).first = point;
  else
    VEC_PUSH(g->arena, *live, (Interval){point, point});
}

// Goes backward from the points that are waiting, as far as the writes, and with `within` no
// further than that.
static void search_live(Graph *g, const Slot *slot, Intervals *live, const Intervals *within) {
  while (g->pending.count) {
    uint32_t point = VEC_POP(g->pending);
    if (overwrites(point_at(g, point), slot) || (within && !interval_around(within, point)))
      continue;
    mark_live(g, live, point);
    visit_predecessors(g, point, true);
  }
  if (live->count > 1) qsort(live->items, live->count, sizeof(Interval), by_first);
}

// The commonest slot is written once, and then used on a stretch that nothing jumps into.
static bool is_live_straight_through(Graph *g, Slot *slot) {
  const uint32_t *at = slot->points.items;
  const uint32_t *end = at + slot->points.count;
  uint32_t write = NO_POINT;
  while (at < end && overwrites(point_at(g, *at), slot)) write = *at++; // a declaration is one too
  if (write == NO_POINT || at == end) return false;
  for (; at < end; at++)
    if (!uses(point_at(g, *at), slot)) return false;
  uint32_t use = end[-1];
  for (uint32_t index = use; index > write; index--)
    if (point_at(g, index)->first_jumper != NO_POINT) return false;
  VEC_PUSH(g->arena, slot->live, (Interval){write + 1, use});
  return true;
}

static const Intervals *live_until_use(Graph *g, Slot *slot) {
  if (slot->has_liveness) return &slot->live;
  slot->has_liveness = true;
  if (is_live_straight_through(g, slot)) return &slot->live;
  start_search(g);
  VEC_EACH (i, slot->points) {
    if (uses(point_at(g, slot->points.items[i]), slot)) visit(g, slot->points.items[i]);
  }
  search_live(g, slot, &slot->live, NULL);
  return &slot->live;
}

static Intervals *merge(Graph *g, Intervals *parts) {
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

// Where the slot may hold a value: from each write, as far as a move of all of it.
static const Intervals *where_set(Graph *g, const Slot *slot) {
  Intervals set = {0};
  start_search(g);
  VEC_EACH (i, slot->points) {
    if (point_at(g, slot->points.items[i])->event == EVENT_WRITE)
      visit_successors(g, slot->points.items[i]);
  }
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    const Point *point = point_at(g, index);
    VEC_PUSH(g->arena, set, (Interval){index, index});
    bool is_emptied = point->place == &slot->root &&
                      (point->event == EVENT_MOVE || point->event == EVENT_DECLARE);
    if (!is_emptied) visit_successors(g, index);
  }
  return merge(g, &set);
}

static const Intervals *live_until_drop(Graph *g, Slot *slot) {
  if (slot->kept) return slot->kept;
  const Intervals *set = where_set(g, slot);
  Intervals kept = {0};
  start_search(g);
  VEC_EACH (i, slot->points) {
    if (point_at(g, slot->points.items[i])->event == EVENT_DROP) visit(g, slot->points.items[i]);
  }
  search_live(g, slot, &kept, set);
  const Intervals *live = live_until_use(g, slot);
  VEC_EACH (i, *live) VEC_PUSH(g->arena, kept, live->items[i]);
  return slot->kept = merge(g, &kept);
}

const Intervals *liveness_of(Graph *g, uint32_t region) {
  const Region *r = &g->regions.items[region];
  return r->is_dropped ? live_until_drop(g, r->owner) : live_until_use(g, r->owner);
}

const Intervals *region_extent(Graph *g, uint32_t region) {
  const Intervals **extent = &g->regions.items[region].extent;
  if (*extent) return *extent;
  g->collected.count = 0;
  regions_outlived(g, region);
  VEC_EACH (i, g->reached) {
    if (!g->regions.items[g->reached.items[i]].owner) continue;
    const Intervals *live = liveness_of(g, g->reached.items[i]);
    VEC_EACH (at, *live) VEC_PUSH(g->arena, g->collected, live->items[at]);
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
  uint32_t drop = NO_POINT;
  start_search(g);
  visit(g, point);
  VEC_EACH (i, g->pending) { // breadth first, to find the nearest
    uint32_t at = g->pending.items[i];
    if (uses(point_at(g, at), slot)) return at;
    if (drop == NO_POINT && point_at(g, at)->event == EVENT_DROP &&
        point_at(g, at)->place->slot == slot)
      drop = at;
    if (!overwrites(point_at(g, at), slot)) visit_successors(g, at);
  }
  return drop;
}

// loans.c: follows each loan forward from its borrow, for as long as some live slot may hold a
// reference that came from it, and notes the events on the way that it forbids.

#include "spec/tinyrust/borrow/graph.h"

// The slots that a loan's reference may have flowed into.
typedef struct {
  VEC(Slot *) slots;
  bool escapes;         // into a universal region: then it lasts to the end of the function
  const Interval *last; // the interval that answered last, which usually answers again
} Holders;

static void find_holders(Graph *g, const Loan *loan, Holders *holders) {
  holders->slots.count = 0;
  holders->escapes = false;
  holders->last = NULL;
  regions_outlived(g, loan->region);
  VEC_EACH (i, g->reached) {
    Slot *owner = g->regions.items[g->reached.items[i]].owner;
    holders->escapes |= g->reached.items[i] < g->universal_count;
    if (!owner) continue;
    need_liveness(g, owner);
    VEC_PUSH(g->arena, holders->slots, owner);
  }
}

static bool is_held(Holders *holders, uint32_t point) {
  const Interval *last = holders->last;
  if (holders->escapes || (last && last->first <= point && point <= last->last)) return true;
  VEC_EACH (i, holders->slots) {
    if ((holders->last = live_interval(holders->slots.items[i], point))) return true;
  }
  return false;
}

// Writing to a place, or its death, leaves alone what lies behind the references in it.
static bool touches(const Place *accessed, bool is_shallow, const Place *lent) {
  if (place_is_prefix(lent, accessed)) return true;
  return place_is_prefix(accessed, lent) &&
         !(is_shallow && place_last_deref(lent, accessed->length, false));
}

static bool forbids(const Loan *loan, const Point *point, uint32_t index) {
  if (point->event == EVENT_MENTION || point->event == EVENT_DECLARE) return false;
  if (!touches(point->place, point->event == EVENT_WRITE, loan->place)) return false;
  if (point->event == EVENT_ACTIVATE) return point->loan != loan;
  bool is_reserved = loan->point < index && index < loan->activation;
  bool only_reads =
      point->event == EVENT_READ || (point->event == EVENT_BORROW && !point->loan->is_mutable);
  if (only_reads) return loan->is_mutable && !is_reserved;
  bool only_reserves = point->event == EVENT_BORROW && point->loan->activation != index;
  return loan->is_mutable || !only_reserves;
}

// Returns where the lent variable dies while it is borrowed, or NO_POINT.
static uint32_t follow(Graph *g, const Loan *loan, Holders *holders) {
  const Slot *lent = loan->place->slot;
  bool can_die = !place_last_deref(loan->place, 0, false);
  uint32_t death = NO_POINT;
  start_search(g);
  visit_successors(g, loan->point);
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    Point *point = point_at(g, index);
    if (!is_held(holders, index)) continue;
    if (point->event == EVENT_LEAVE && point->depth <= lent->depth) {
      if (can_die && index < death) death = index;
      continue;
    }
    if (point->place && point->place->slot == lent) {
      if (!point->conflict && forbids(loan, point, index)) point->conflict = loan;
      // After `r = ...`, `*r` is another place than the one that was lent.
      if (point->event == EVENT_WRITE && place_is_prefix(point->place, loan->place)) continue;
    }
    visit_successors(g, index);
  }
  // Even a function that never returns can be left by a panic.
  return death == NO_POINT && can_die && holders->escapes ? g->points.count - 1 : death;
}

// One operation can be two events, and is one error.
static bool repeats_error(const Graph *g, uint32_t index) {
  const Point *point = point_at(g, index);
  if (point->event == EVENT_ACTIVATE) return point_at(g, point->loan->point)->conflict;
  return point->completes_read && point_at(g, index - 1)->conflict;
}

void check_loans(Graph *g) {
  Holders holders = {0};
  VEC_EACH (i, g->loans) {
    const Loan *loan = g->loans.items[i];
    find_holders(g, loan, &holders);
    uint32_t death = follow(g, loan, &holders);
    if (death == NO_POINT || loan->place->slot->is_reported) continue;
    loan->place->slot->is_reported = true;
    report_death(g, death, loan);
  }
  VEC_EACH (index, g->points) {
    if (point_at(g, index)->conflict && !repeats_error(g, index))
      report_conflict(g, index, point_at(g, index)->conflict);
  }
}

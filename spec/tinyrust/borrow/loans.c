// loans.c: follows each loan forward from its borrow, for as long as some live slot may hold a
// reference that came from it, and notes the events on the way that it forbids.

#include "spec/tinyrust/borrow/graph.h"

// Where the slots are live that a loan's reference may have flowed into.
typedef struct {
  Indices junctions; // many loans may share what lies beyond one, so that is worked out once
  VEC(const Intervals *) live;
  bool escapes;         // into a universal region: then it lasts to the end of the function
  const Interval *last; // the interval that answered last, which usually answers again
} Holders;

static void find_holders(Graph *g, const Loan *loan, Holders *holders) {
  holders->live.count = holders->junctions.count = 0;
  holders->escapes = g->regions.items[loan->region].escapes;
  holders->last = NULL;
  if (holders->escapes) return;
  regions_outlived_up_to_junctions(g, loan->region);
  VEC_EACH (i, g->reached) {
    const Region *region = &g->regions.items[g->reached.items[i]];
    if (is_junction(region)) {
      VEC_PUSH(g->arena, holders->junctions, g->reached.items[i]);
    } else if (region->owner) {
      const Intervals *live = liveness_of(g, g->reached.items[i]);
      VEC_PUSH(g->arena, holders->live, live);
    }
  }
  VEC_EACH (i, holders->junctions) {
    const Intervals *extent = region_extent(g, holders->junctions.items[i]);
    VEC_PUSH(g->arena, holders->live, extent);
  }
}

static bool is_held(Holders *holders, uint32_t point) {
  const Interval *last = holders->last;
  if (holders->escapes || (last && last->first <= point && point <= last->last)) return true;
  VEC_EACH (i, holders->live) {
    if ((holders->last = interval_around(holders->live.items[i], point))) return true;
  }
  return false;
}

// Writing to a place, or its death, leaves alone what lies behind the references in it.
static bool touches(const Place *accessed, bool is_shallow, const Place *lent) {
  if (place_may_be_prefix(lent, accessed)) return true;
  return place_may_be_prefix(accessed, lent) &&
         !(is_shallow && place_last_deref(lent, accessed->length, false));
}

static bool surely_replaces(const Place *written, const Place *lent) {
  const Place *shorter = written->length < lent->length ? written : lent;
  for (const Place *part = shorter; part->parent; part = part->parent)
    if (part->field == ANY_ELEMENT) return false;
  return place_is_prefix(shorter, shorter == lent ? written : lent);
}

static bool only_reads(const Point *point) {
  return point->event == EVENT_READ || (point->event == EVENT_BORROW && !point->loan->is_mutable);
}

static bool is_in_box(const Place *place, const Place *whole) {
  while (place->length > whole->length && !ty_is_special(place->parent->type, SPECIAL_BOX))
    place = place->parent;
  return place->length > whole->length;
}

static bool forbids(const Loan *loan, const Point *point, uint32_t index) {
  if (point->event == EVENT_DECLARE || point->event >= EVENT_MENTION) return false;
  bool only_reserves = point->event == EVENT_BORROW && point->loan->activation != index;
  if (loan->is_fake)
    return !only_reads(point) && !only_reserves && point->event != EVENT_MOVE &&
           place_may_be_prefix(point->place, loan->place);
  if (point->is_shallow && point->place->type->kind == TY_SLICE &&
      loan->place->length > point->place->length)
    return false; // the length is no part of any element
  bool is_shallow = point->event == EVENT_WRITE ? !destructor_reaches(point->place, loan->place)
                                                : point->is_shallow;
  if (!touches(point->place, is_shallow, loan->place) ||
      (point->is_shallow && is_in_box(loan->place, point->place)))
    return false;
  if (point->event == EVENT_ACTIVATE) return point->loan != loan;
  bool is_reserved = loan->point < index && index < loan->activation;
  if (only_reads(point)) return loan->is_mutable && !is_reserved;
  return loan->is_mutable || !only_reserves;
}

static void note_conflict(Graph *g, Point *point, const Loan *loan) {
  order_points(g);
  if (!point->conflict || is_checked_before(g, loan->point, point->conflict->point))
    point->conflict = loan;
}

static void note_death(Graph *g, Loan *loan, uint32_t point) {
  order_points(g);
  Slot *lent = loan->place->slot;
  const Loan *first = lent->first_outliving;
  if (is_checked_before(g, point, loan->death)) loan->death = point;
  if (!first || is_checked_before(g, point, first->death) ||
      (point == first->death && is_checked_before(g, loan->point, first->point)))
    lent->first_outliving = loan;
}

// A parameter dies only with the function, and a drop may panic.
static bool may_leave_function(const Point *point, const Slot *lent) {
  if (point->event != EVENT_LEAVE || point->depth > lent->depth)
    return point->event == EVENT_MAY_PANIC;
  return lent->local->is_parameter || ty_needs_drop(lent->root.type);
}

// The first point from `index` on that may matter to a loan of `lent`: it concerns that slot, paths
// part or meet there, or the interval ends that the loan is known to be held in.
static uint32_t skip_bystanders(const Graph *g, uint32_t index, const Slot *lent,
                                const Interval *held) {
  for (; index < held->last; index++) {
    const Point *point = point_at(g, index);
    if (point->place ? point->place->slot == lent : point->event != EVENT_MAY_PANIC) break;
    if (point[1].first_jumper != NO_POINT) break;
  }
  return index;
}

static void follow(Graph *g, Loan *loan, Holders *holders) {
  const Slot *lent = loan->place->slot;
  bool can_die = !place_last_deref(loan->place, 0, false);
  start_search(g);
  visit_successors(g, loan->point);
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    if (!is_held(holders, index)) continue;
    if (g->keeps_extents)
      VEC_PUSH(g->arena, loan->extent, index);
    else if (!holders->escapes)
      index = skip_bystanders(g, index, lent, holders->last);
    Point *point = point_at(g, index);
    loan->outlasts_function |= can_die && holders->escapes && may_leave_function(point, lent);
    if (point->event == EVENT_LEAVE && point->depth <= lent->depth) {
      if (can_die) note_death(g, loan, index);
      continue;
    }
    // A destructor has all of the variable to itself. One that runs before an assignment is part of
    // that.
    if (point->event == EVENT_DROP && point->place->slot == lent && !loan->is_fake) {
      bool is_replaced = point[1].event == EVENT_WRITE;
      if (is_replaced && forbids(loan, point + 1, index + 1)) note_conflict(g, point + 1, loan);
      if (!is_replaced && (can_die || destructor_reaches(point->place, loan->place)))
        note_death(g, loan, index);
    } else if (point->place && point->place->slot == lent) {
      if (forbids(loan, point, index)) note_conflict(g, point, loan);
      // After `r = ...`, `*r` is another place than the one that was lent.
      if (point->event == EVENT_WRITE && surely_replaces(point->place, loan->place)) continue;
    }
    visit_successors(g, index);
  }
}

// A variable's death is one error, but each reference that leaves the function is one of its own.
// A borrow of a whole variable that is also wrong in itself has only the error that is met first.
static void report_deaths(Graph *g) {
  VEC_EACH (i, g->loans) {
    const Loan *loan = g->loans.items[i];
    bool is_first = loan->place->slot->first_outliving == loan;
    if (!is_first && !loan->outlasts_function) continue;
    Point *borrow = point_at(g, loan->point);
    if (borrow->conflict && !loan->place->parent) {
      if (!is_first || is_checked_before(g, loan->point, loan->death)) continue;
      borrow->conflict = NULL;
    }
    report_death(g, loan);
  }
}

// One operation can be two events, and is one error.
static bool repeats_error(const Graph *g, uint32_t index) {
  const Point *point = point_at(g, index);
  if (point->event == EVENT_ACTIVATE) return point->place->has_failed_reservation;
  return point->completes_read && point_at(g, index - 1)->conflict;
}

static void report_conflicts(Graph *g) {
  VEC_EACH (turn, g->order) {
    uint32_t index = g->order.items[turn];
    const Point *point = point_at(g, index);
    if (!point->conflict || repeats_error(g, index)) continue;
    if (point->event == EVENT_READ && span_equal(point->place->reported, point->span)) continue;
    point->place->reported = point->span;
    report_conflict(g, index, point->conflict);
    if (point->event == EVENT_BORROW && point->loan->activation != index)
      point->place->has_failed_reservation = true;
  }
}

// Most loans need not be followed: the reference stays within the variable's block, and nothing
// that comes later could conflict.
static bool can_be_broken(const Graph *g, const Loan *loan) {
  const Slot *lent = loan->place->slot;
  const Region *region = &g->regions.items[loan->region];
  bool leaves_block = region->escapes || region->depth < lent->depth;
  if (leaves_block && !place_last_deref(loan->place, 0, false)) return true;
  uint32_t last_threat = loan->is_mutable ? VEC_LAST(lent->points) : lent->last_change;
  return last_threat > point_at(g, loan->point)->earliest;
}

void check_loans(Graph *g) {
  VEC_EACH (i, g->points) {
    const Point *point = point_at(g, i);
    if (point->place && !only_reads(point)) point->place->slot->last_change = i;
  }
  Holders holders = {0};
  VEC_EACH (i, g->loans) {
    if (!g->keeps_extents && !can_be_broken(g, g->loans.items[i])) continue;
    find_holders(g, g->loans.items[i], &holders);
    follow(g, g->loans.items[i], &holders);
  }
  report_deaths(g);
  report_conflicts(g);
}

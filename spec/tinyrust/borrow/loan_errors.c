// loan_errors.c: explains a broken loan by three places: the borrow, the conflict, the later use.

#include "spec/tinyrust/borrow/graph.h"

// Why a loan is still alive at a point: a later use, or else a universal region that it flows to.
typedef struct {
  uint32_t use;
  uint32_t universal;
  Reason reason;
} Explanation;

static bool escapes_entirely(const Graph *g, const Ty *type) {
  for (uint32_t i = 0; i < type->count; i++)
    if (!escapes_entirely(g, type->arguments[i])) return false;
  return type->kind != TY_REGION || type == IRRELEVANT_REGION ||
         g->regions.items[type->index].escapes;
}

// Of the universal regions that the last search reached, the one that lasts longest.
static uint32_t longest_reached(Graph *g) {
  uint32_t longest = 0;
  while (!was_reached(g, longest)) longest++;
  for (uint32_t other = longest + 1; other < g->universal_count; other++)
    if (was_reached(g, other) && !is_known_to_outlive(g, longest, other) &&
        is_known_to_outlive(g, other, longest))
      longest = other;
  return longest;
}

// A use explains nothing if the references used must outlast the function anyway.
static Explanation explain(Graph *g, uint32_t point, const Loan *loan) {
  regions_outlived(g, loan->region);
  uint32_t universal = g->regions.items[loan->region].escapes ? longest_reached(g) : REGION_STATIC;
  Reason reason = g->regions.items[loan->region].escapes ? blame(g, universal) : (Reason){0};
  VEC_EACH (i, g->reached) {
    uint32_t region = g->reached.items[i];
    if (region < g->universal_count) return (Explanation){NO_POINT, universal, reason};
    Slot *owner = g->regions.items[region].owner;
    if (!owner || escapes_entirely(g, owner->root.type)) continue;
    if (interval_around(liveness_of(g, region), point))
      return (Explanation){.use = next_use(g, owner, point)};
  }
  return (Explanation){.use = point}; // not reached: a loan is alive for one of those reasons
}

static void add_explanation(Graph *g, Diagnostic *error, uint32_t point, const Loan *loan,
                            const char *which) {
  static const char *const causes[] = {
      [BECAUSE_NOTHING] = "this",
      [BECAUSE_ASSIGNED] = "this assignment",
      [BECAUSE_ARGUMENT] = "this call",
      [BECAUSE_ANNOTATED] = "this type",
      [BECAUSE_HIDDEN] = "returning this",
      [BECAUSE_CAST] = "this conversion",
      [BECAUSE_RETURNED] = "returning this",
  };
  Explanation why = explain(g, point, loan);
  if (why.use == NO_POINT)
    add_label(error, why.reason.span, "%s requires that %s is borrowed for %s",
              causes[why.reason.because], place_text(g, loan->place),
              universal_text(g, why.universal));
  else if (point_at(g, why.use)->event == EVENT_DROP)
    add_label(error, point_at(g, why.use)->span, "%sborrow might be used here, when %s is dropped",
              which, place_text(g, point_at(g, why.use)->place));
  else
    add_label(error, point_at(g, why.use)->span, "%sborrow %s", which,
              why.use < point ? "used here, in a later round of the loop" : "later used here");
}

static const char *adjective(bool is_mutable) {
  return is_mutable ? "mutable" : "immutable";
}

// A closure's borrow stands at its head, so this shows the use that it is for.
static void add_capture_label(Graph *g, Diagnostic *error, const Point *point) {
  if (point->is_capture)
    add_label(error, point->source_span, "the closure captures %s for this use",
              place_text(g, point->place));
}

static Diagnostic *second_borrow_error(Graph *g, const Point *point, const Loan *first) {
  const Loan *second = point->loan;
  const char *place = place_text(g, point->place);
  if (first->is_unique && second->is_unique)
    return BORROW_ERROR(g, "E0524", point->span,
                        "two closures require unique access to %s at the same time", place);
  if (second->is_unique)
    return BORROW_ERROR(g, "E0500", point->span,
                        "closure requires unique access to %s but it is already borrowed", place);
  if (first->is_unique)
    return BORROW_ERROR(g, "E0501", point->span,
                        "cannot borrow %s as %s because a closure requires unique access to it",
                        place, adjective(second->is_mutable));
  if (first->is_mutable && second->is_mutable)
    return BORROW_ERROR(g, "E0499", point->span,
                        "cannot borrow %s as mutable more than once at a time", place);
  return BORROW_ERROR(g, "E0502", point->span,
                      "cannot borrow %s as %s because it is also borrowed as %s", place,
                      adjective(second->is_mutable), adjective(first->is_mutable));
}

static void report_second_borrow(Graph *g, uint32_t index, const Loan *first) {
  const Point *point = point_at(g, index);
  const Loan *second = point->loan;
  bool are_both_mutable = first->is_mutable && second->is_mutable;
  Diagnostic *error = second_borrow_error(g, point, first);
  if (first == second) {
    add_label(error, point->span, "it was mutably borrowed here in the previous round of the loop");
  } else {
    add_label(error, point->span, "%s%s borrow occurs here", are_both_mutable ? "second " : "",
              adjective(second->is_mutable));
    add_label(error, first->span, "%s%s borrow occurs here", are_both_mutable ? "first " : "",
              adjective(first->is_mutable));
    add_capture_label(g, error, point_at(g, first->point));
  }
  add_capture_label(g, error, point);
  add_explanation(g, error, index, first,
                  are_both_mutable    ? "first "
                  : first->is_mutable ? "mutable "
                                      : "immutable ");
  if (first != second && explain(g, index, first).use < index)
    add_help(error, "if the loop goes over it, go over its indices or a `.clone()`, or make the "
                    "change after the loop");
}

static void report_change_of_frozen(Graph *g, const Point *point, const Loan *loan) {
  Diagnostic *error = BORROW_ERROR(
      g, "E0510", point->span, "cannot %s %s in %s", point->loan ? "mutably borrow" : "assign",
      place_text(g, point->place), loan->is_for_index ? "indexing expression" : "match guard");
  add_label(error, loan->span, "%s",
            loan->is_for_index ? "this index has been checked against its length"
                               : "it is matched here");
}

void report_conflict(Graph *g, uint32_t index, const Loan *loan) {
  static const struct {
    const char *code, *verb, *participle;
  } accesses[] = {
      [EVENT_READ] = {"E0503", "use", "used"},
      [EVENT_MOVE] = {"E0505", "move out of", "moved"},
      [EVENT_WRITE] = {"E0506", "assign to", "assigned to"},
  };
  const Point *point = point_at(g, index);
  if (loan->is_fake) {
    report_change_of_frozen(g, point, loan);
    return;
  }
  if (point->loan) {
    report_second_borrow(g, index, loan);
    return;
  }
  const char *place = place_text(g, point->place);
  Span span = point->is_capture && point->event == EVENT_READ ? point->source_span : point->span;
  Diagnostic *error = BORROW_ERROR(
      g, accesses[point->event].code, span, "cannot %s %s because it is %sborrowed",
      accesses[point->event].verb, place, point->event == EVENT_READ ? "mutably " : "");
  add_label(error, span, "%s is %s here", place, accesses[point->event].participle);
  add_label(error, loan->span, "%s is borrowed here", place_text(g, loan->place));
  add_capture_label(g, error, point_at(g, loan->point));
  add_explanation(g, error, index, loan, "");
}

static void report_returned(Graph *g, const Loan *loan, Span returned) {
  const Local *local = loan->place->slot->local;
  const char *kind = !local->name          ? ""
                     : local->is_parameter ? "the parameter "
                                           : "the local variable ";
  Diagnostic *error = BORROW_ERROR(g, "E0515", returned, "cannot return a reference to %s%s", kind,
                                   place_text(g, loan->place));
  add_label(error, returned, "this refers to data that is dropped when the function returns");
  if (!span_equal(loan->span, returned))
    add_label(error, loan->span, "%s is borrowed here", place_text(g, loan->place));
  add_help(error, "return an owned value instead");
}

static void report_escaping_closure(Graph *g, const Point *capture, Reason reason) {
  const char *place = place_text(g, capture->place);
  Diagnostic *error =
      BORROW_ERROR(g, "E0373", capture->span,
                   "closure may outlive the current %s, but it borrows %s, which that owns",
                   g->body->closure ? "closure" : "function", place);
  add_label(error, capture->span, "may outlive borrowed value %s", place);
  add_label(error, capture->source_span, "%s is borrowed here", place);
  add_label(error, reason.span, "%s",
            reason.because == BECAUSE_ARGUMENT ? "this call may keep the closure"
                                               : "the closure is returned here");
  add_help(error, "write `move` before the closure, so that it owns what it uses");
}

void report_death(Graph *g, const Loan *loan) {
  uint32_t point = loan->death == NO_POINT ? g->points.count - 1 : loan->death;
  const Local *local = loan->place->slot->local;
  Explanation why = explain(g, point, loan);
  const Point *borrow = point_at(g, loan->point);
  bool is_own_reason = why.use == NO_POINT && !why.reason.is_handed_on;
  Because because = is_own_reason ? why.reason.because : BECAUSE_NOTHING;
  // A drop is blamed for one loan; any others are found only when the function is left.
  if (loan->place->slot->first_outliving == loan &&
      destructor_reaches(&loan->place->slot->root, loan->place)) {
    Diagnostic *error =
        BORROW_ERROR(g, "E0713", borrow->is_capture ? borrow->source_span : loan->span,
                     "this borrow may still be in use when a destructor runs");
    add_label(error, point_at(g, point)->span, "%s is dropped here, and needs %s to itself",
              place_text(g, &loan->place->slot->root), place_text(g, loan->place));
    add_explanation(g, error, point, loan, "");
    return;
  }
  if (borrow->is_capture &&
      (because == BECAUSE_RETURNED || because == BECAUSE_HIDDEN || because == BECAUSE_ARGUMENT)) {
    report_escaping_closure(g, borrow, why.reason);
    return;
  }
  if (because == BECAUSE_ASSIGNED && is_captured_region(g, why.universal)) {
    Diagnostic *error =
        BORROW_ERROR(g, "E0521", why.reason.span, "borrowed data escapes outside of closure");
    add_label(error, why.reason.span,
              "this stores the reference in a variable from outside the closure");
    add_label(error, loan->span, "%s is borrowed here, and is gone when the call ends",
              place_text(g, loan->place));
    return;
  }
  if (because == BECAUSE_RETURNED && g->body->item->kind != ITEM_CONST) {
    report_returned(g, loan, why.reason.span);
    return;
  }
  Diagnostic *error;
  if (place_has_name(loan->place)) {
    Span span = borrow->is_capture ? borrow->source_span : loan->span;
    const Place *owner =
        place_capture(loan->place) ? place_capture(loan->place) : &loan->place->slot->root;
    error =
        BORROW_ERROR(g, "E0597", span, "%s does not live long enough", place_text(g, loan->place));
    add_label(error, span, "borrowed value does not live long enough");
    add_label(error, point_at(g, point)->span, "%s dropped here while still borrowed",
              place_text(g, owner));
  } else {
    error = BORROW_ERROR(g, "E0716", local->span, "temporary value dropped while borrowed");
    add_label(error, local->span, "creates a temporary value which is freed while still in use");
    add_label(error, point_at(g, point)->span, "the temporary value is freed here");
    add_help(error, "give the value a name with `let`, so that it lives longer");
  }
  add_explanation(g, error, point, loan, "");
}

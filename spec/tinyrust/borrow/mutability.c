// mutability.c: what is not `mut`, or lies behind `&`, is neither assigned nor borrowed mutably.

#include "spec/tinyrust/borrow/graph.h"

// A point that may have set the variable before `point`, or NO_POINT.
static uint32_t earlier_write(Graph *g, const Slot *slot, uint32_t point) {
  for (uint32_t i = 0; i < 2 && i < slot->points.count; i++) // a `let` with a value precedes all
    if (point_at(g, slot->points.items[i])->is_initial) return slot->points.items[i];
  start_search(g);
  visit_predecessors(g, point, true);
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    const Point *before = point_at(g, index);
    if (before->place == &slot->root && before->event == EVENT_WRITE) return index;
    if (before->place != &slot->root || before->event != EVENT_DECLARE)
      visit_predecessors(g, index, true);
  }
  return NO_POINT;
}

static void suggest_mut(Diagnostic *error, const Local *local) {
  if (local->name) add_help(error, "declare it as `mut %s`", local->name);
}

// What a message calls the variable, after it has named the place.
static const char *variable_text(Graph *g, const Place *place, const Local *variable) {
  const char *name = arena_format(g->arena, "`%s`", variable->name);
  return strcmp(name, place_text(g, place)) ? name : "it";
}

static void report_second_assignment(Graph *g, const Point *write, const Point *first) {
  const Local *local = write->place->slot->local;
  Diagnostic *error = BORROW_ERROR(
      g, "E0384", write->span, "cannot assign %s `%s`",
      local->is_parameter ? "to immutable argument" : "twice to immutable variable", local->name);
  add_label(error, write->span, "%s",
            first == write ? "assigned here in the previous round of the loop, too"
                           : "cannot assign again");
  if (first != write && !local->is_parameter)
    add_label(error, first->span, "first assignment to `%s`", local->name);
  suggest_mut(error, local);
}

static void report_behind_shared(Graph *g, const Point *point, const Place *reference) {
  const char *place = place_text(g, point->place);
  Diagnostic *error =
      point->event == EVENT_WRITE
          ? BORROW_ERROR(g, "E0594", point->span,
                         "cannot assign to %s, which is behind a `&` reference", place)
          : BORROW_ERROR(g, "E0596", point->span,
                         "cannot borrow %s as mutable, as it is behind a `&` reference", place);
  add_label(error, point->span, "%s is a `&` reference, so what it refers to cannot be changed",
            place_text(g, reference));
  const Local *local = reference->slot->local;
  add_help(error, "%s",
           !local || !local->name
               ? "this only lends it for reading: look for a method such as `get_mut` or `insert`"
           : local->is_parameter || reference->parent
               ? "make it a `&mut` reference"
               : "make it a `&mut` reference, as `&mut`, `iter_mut()` and `get_mut()` give");
}

static void report_change_of_static(Graph *g, const Point *point) {
  bool is_write = point->event == EVENT_WRITE;
  add_help(BORROW_ERROR(g, is_write ? "E0594" : "E0596", point->span,
                        is_write ? "cannot assign to %s, as a static never changes"
                                 : "cannot borrow %s as mutable, as a static never changes",
                        place_text(g, point->place)),
           "keep it in a variable, and lend that to the functions that change it");
}

// As in rustc, several such borrows of one variable are one error, at its declaration.
static Diagnostic *report_borrow_of_immutable(Graph *g, const Point *point, Diagnostic *error) {
  const Local *local = point->place->slot->local;
  if (!error) {
    error = BORROW_ERROR(g, "E0596", point->span,
                         "cannot borrow %s as mutable, as %s is not declared as mutable",
                         place_text(g, point->place), variable_text(g, point->place, local));
    suggest_mut(error, local);
  } else if (error->labels.count == 1) {
    Label first = error->labels.items[0];
    error->labels.items[0] = (Label){local->span, "not mutable"};
    add_label(error, first.span, "%s", first.text);
  }
  add_label(error, point->span, "cannot borrow as mutable");
  return error;
}

// In a closure, a captured variable is as mutable as it was declared. Behind a captured reference
// it is the maker's business, which borrows that place mutably.
static void check_captured(Graph *g, const Point *point, const Place *captured, bool is_unique) {
  bool is_behind_reference;
  const Local *local = capture_root(captured->capture, &is_behind_reference);
  is_behind_reference |= place_last_deref(point->place, captured->length, false) != NULL;
  const Place *shared = place_last_deref(point->place, 0, true);
  const char *code = point->event == EVENT_WRITE ? "E0594" : "E0596";
  const char *change =
      arena_format(g->arena, point->event == EVENT_WRITE ? "assign to %s" : "borrow %s as mutable",
                   place_text(g, point->place));
  if (shared && shared->length > captured->length)
    report_behind_shared(g, point, shared->parent);
  else if (!local->is_mutable && !is_behind_reference && !is_unique)
    suggest_mut(BORROW_ERROR(g, code, point->span, "cannot %s, as %s is not declared as mutable",
                             change, variable_text(g, point->place, local)),
                local);
  else if (shared)
    add_help(BORROW_ERROR(g, code, point->span,
                          "cannot %s, as it is a captured variable in an `Fn` closure", change),
             "where the closure is expected, ask for `FnMut`");
}

// A value on its way is written only to make it.
static bool changes(const Point *point) {
  return point->event == EVENT_WRITE
             ? !point->is_initial && (point->place->parent || point->place->slot->local)
             : point->event == EVENT_BORROW && point->loan->is_mutable;
}

static void check_slot(Graph *g, const Slot *slot) {
  Diagnostic *borrow_error = NULL;
  VEC_EACH (i, slot->points) {
    uint32_t index = slot->points.items[i];
    const Point *point = point_at(g, index);
    if (!changes(point)) continue;
    bool is_unique = point->loan && point->loan->is_unique;
    if (place_capture(point->place)) {
      check_captured(g, point, place_capture(point->place), is_unique);
      continue;
    }
    const Place *shared = place_last_deref(point->place, 0, true);
    bool is_own = !place_last_deref(point->place, 0, false) && !is_unique;
    if (!shared && !(is_own && slot->local && !slot->local->is_mutable)) continue;
    // If it has never been set, that is the error, and moves.c reports it.
    uint32_t first = slot->local ? earlier_write(g, slot, index) : index;
    if (first == NO_POINT) continue;

    if (slot->lent_static)
      report_change_of_static(g, point);
    else if (shared)
      report_behind_shared(g, point, shared->parent);
    else if (point->event == EVENT_BORROW)
      borrow_error = report_borrow_of_immutable(g, point, borrow_error);
    else if (point->place == &slot->root)
      report_second_assignment(g, point, point_at(g, first));
    else
      suggest_mut(BORROW_ERROR(g, "E0594", point->span,
                               "cannot assign to %s, as `%s` is not declared as mutable",
                               place_text(g, point->place), slot->local->name),
                  slot->local);
  }
}

void check_mutability(Graph *g) {
  VEC_EACH (i, g->points) {
    const Point *point = point_at(g, i);
    if (!changes(point) || point->place->slot->is_changed) continue;
    point->place->slot->is_changed = true;
    check_slot(g, point->place->slot);
  }
}

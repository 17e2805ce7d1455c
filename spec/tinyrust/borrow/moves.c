// moves.c: no place is used while it may be unset or moved.
//
// For each path that is ever emptied, a search goes backward from each use that depends on it. A
// write fills the path, and ends the search there; a move or a declaration that is met first is an
// error. What one search has found harmless, the next need not visit again.

#include <stdlib.h>

#include "spec/tinyrust/borrow/graph.h"

enum { MAX_ERRORS_PER_VARIABLE = 100 };

// One use that is wrong, with the moves that may precede it. Without any, the variable is unset.
typedef struct {
  uint32_t use, turn;
  const Place *emptied;
  Indices moves;
  bool is_set_on_some_path;
} Misuse;

typedef VEC(Misuse) Misuses;

static bool is_true_move(const Point *point) {
  return point->event == EVENT_MOVE && place_is_own(point->place);
}

bool empties(const Point *point, const Place *path) {
  return (point->event == EVENT_DECLARE || is_true_move(point)) &&
         point->place->slot == path->slot && place_is_prefix(point->place, path);
}

bool fills(const Point *point, const Place *path) {
  return point->event == EVENT_WRITE && point->place->slot == path->slot &&
         place_is_prefix(point->place, path);
}

// A write needs only the reference that it goes through, or else the whole that it sets a part of.
static const Place *needed_place(const Point *point) {
  if (point->event == EVENT_WRITE) {
    const Place *deref = place_last_deref(point->place, 0, false);
    return deref ? deref->parent : point->place->parent;
  }
  bool is_use = point->event == EVENT_READ || point->event == EVENT_MOVE ||
                point->event == EVENT_BORROW || point->event == EVENT_INSPECT ||
                point->event == EVENT_FREEZE;
  return is_use ? point->place : NULL;
}

// A use depends on the nearest path that holds its place, and unless it writes, on all parts too.
static bool depends_on(const Point *point, const Place *path) {
  const Place *needed = needed_place(point);
  if (!needed) return false;
  if (point->event != EVENT_WRITE && place_is_prefix(needed, path)) return true;
  while (needed->parent && !needed->has_own_state) needed = needed->parent;
  return needed == path;
}

// Goes on with the current search. Returns whether it met anything that empties the path.
static bool search_back(Graph *g, Misuse *misuse, bool through_loops) {
  bool is_wrong = false;
  visit_predecessors(g, misuse->use, through_loops);
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    const Point *point = point_at(g, index);
    if (empties(point, misuse->emptied)) {
      if (point->event == EVENT_MOVE) VEC_PUSH(g->arena, misuse->moves, index);
      is_wrong = true;
    } else if (fills(point, misuse->emptied)) {
      misuse->is_set_on_some_path = true;
    } else {
      visit_predecessors(g, index, through_loops);
    }
  }
  return is_wrong;
}

// Like rustc, it blames a move in an earlier round of a loop only if there is nothing else to
// blame.
static Misuse diagnose(Graph *g, uint32_t use, const Place *path) {
  order_points(g);
  Misuse misuse = {.use = use, .turn = point_at(g, use)->turn, .emptied = path};
  for (int through_loops = 0; through_loops < 2; through_loops++) {
    start_search(g);
    if (search_back(g, &misuse, through_loops)) break;
  }
  return misuse;
}

static bool has_same_cause(const Misuse *a, const Misuse *b) {
  if (a->moves.count != b->moves.count) return false;
  VEC_EACH (i, a->moves) {
    uint32_t at = 0;
    while (at < b->moves.count && b->moves.items[at] != a->moves.items[i]) at++;
    if (at == b->moves.count) return false;
  }
  return true;
}

// There is one error for each cause. A later use takes the place of an earlier one only if it says
// more about which part is meant.
static void record(Graph *g, Misuses *kept, Misuse misuse) {
  VEC_EACH (i, *kept) {
    Misuse *earlier = &kept->items[i];
    if (!has_same_cause(earlier, &misuse)) continue;
    if (misuse.moves.count && !place_is_prefix(needed_place(point_at(g, misuse.use)),
                                               needed_place(point_at(g, earlier->use))))
      *earlier = misuse;
    return;
  }
  VEC_PUSH(g->arena, *kept, misuse);
}

static int by_turn_and_length(const void *left, const void *right) {
  const Misuse *a = left;
  const Misuse *b = right;
  if (a->turn != b->turn) return a->turn < b->turn ? -1 : 1;
  return (a->emptied->length > b->emptied->length) - (a->emptied->length < b->emptied->length);
}

static Misuses one_for_each_cause(Graph *g, Misuses *all) {
  Misuses kept = {0};
  if (all->count > 1) qsort(all->items, all->count, sizeof(Misuse), by_turn_and_length);
  VEC_EACH (i, *all) {
    if (i == 0 || all->items[i].use != all->items[i - 1].use) record(g, &kept, all->items[i]);
  }
  return kept;
}

// No use before this point can find the path empty. NO_POINT if it never is.
static uint32_t first_doubt(const Graph *g, const Place *path) {
  const Indices *points = &path->slot->points;
  VEC_EACH (i, *points) {
    const Point *point = point_at(g, points->items[i]);
    // `let x = ...` is a declaration with its write right after it.
    if (empties(point, path) && (point->event == EVENT_MOVE || !fills(point + 1, path)))
      return point->earliest;
  }
  return NO_POINT;
}

static void check_path(Graph *g, const Place *path, Misuses *all) {
  const Indices *points = &path->slot->points;
  uint32_t doubt = first_doubt(g, path);
  uint32_t errors = 0;
  start_search(g);
  VEC_EACH (i, *points) {
    if (points->items[i] <= doubt) continue;
    Misuse trial = {.use = points->items[i], .emptied = path};
    if (!depends_on(point_at(g, trial.use), path) || !search_back(g, &trial, true)) continue;
    const Point *use = point_at(g, trial.use);
    if (use->is_repeated) { // we test arm by arm, where rustc may have tested once for all
      g->repeated_after_move = use->span;
    } else {
      Misuse misuse = diagnose(g, trial.use, path);
      VEC_PUSH(g->arena, *all, misuse);
    }
    if (++errors == MAX_ERRORS_PER_VARIABLE) return;
    start_search(g);
  }
}

static void check_paths(Graph *g, const Place *path, Misuses *all) {
  if (!path->parent || path->has_own_state) check_path(g, path, all);
  for (const Place *part = path->first_child; part; part = part->next_sibling)
    if (!part->is_deref) check_paths(g, part, all);
}

static void report_unset(Graph *g, const Misuse *misuse) {
  const Point *use = point_at(g, misuse->use);
  const char *name = place_text(g, &misuse->emptied->slot->root);
  const char *state =
      misuse->is_set_on_some_path ? "is possibly-uninitialized" : "isn't initialized";
  Diagnostic *error = BORROW_ERROR(g, "E0381", use->span, "used binding %s %s", name, state);
  add_label(error, use->span, "%s used here but it %s", name, state);
  add_label(error, misuse->emptied->slot->local->span, "declared here without a value");
}

static Span declaration_of(const Place *place) {
  const Place *captured = place_capture(place);
  return (captured ? capture_root(captured->capture, &(bool){false}) : place->slot->local)->span;
}

static void report_moved(Graph *g, const Misuse *misuse) {
  const Point *use = point_at(g, misuse->use);
  bool sets_part = use->event == EVENT_WRITE && !place_last_deref(use->place, 0, false);
  const char *action = use->event == EVENT_BORROW ? "borrow of"
                       : sets_part                ? "assignment to part of"
                                                  : "use of";
  const Place *moved = point_at(g, misuse->moves.items[0])->place;
  bool is_partial = moved->length > use->place->length;
  Diagnostic *error =
      BORROW_ERROR(g, "E0382", use->span, "%s %smoved value: %s", action,
                   is_partial ? "partially " : "", place_text(g, is_partial ? use->place : moved));
  bool is_only_itself = misuse->moves.count == 1 && misuse->moves.items[0] == misuse->use;
  if (!is_only_itself)
    add_label(error, use->span, "value %s here after move",
              use->event == EVENT_BORROW ? "borrowed" : "used");
  VEC_EACH (i, misuse->moves) {
    uint32_t move = misuse->moves.items[i];
    add_label(error, point_at(g, move)->span, "value moved %s%s",
              point_at(g, move)->is_capture ? "into this closure" : "here",
              move >= misuse->use ? ", in the previous round of the loop" : "");
  }
  const Ty *type = moved->type;
  add_label(error, declaration_of(moved), "%s has type `%s`, which is moved rather than copied",
            place_text(g, moved), ty_text(g->arena, type));
  if (type->kind == TY_CLOSURE && type->item->body->closure->trait == TRAIT_FN_ONCE) {
    add_label(error, type->item->body->closure->trait_cause,
              "the closure moves this, so it can be called only once");
    return;
  }
  add_help(error, "where it is moved, %s",
           type->kind == TY_REFERENCE ? "lend it again with `&mut *`"
                                      : "lend it with `&` or pass a `.clone()`");
}

// The first step on the way to a place that it cannot be moved through.
static const Place *first_obstacle(const Place *place) {
  while (!place_is_own(place->parent)) place = place->parent;
  return place;
}

static Diagnostic *forbidden_move_error(Graph *g, const Point *move, Span span) {
  const Place *obstacle = first_obstacle(move->place);
  const char *place = place_text(g, move->place);
  const Ty *whole = obstacle->is_deref ? obstacle->type : obstacle->parent->type;
  if (move->place->slot->lent_static && place_last_deref(move->place, 0, false) == obstacle)
    return BORROW_ERROR(g, "E0507", span, "cannot move %s out of a static", place);
  if (!obstacle->is_deref && ty_has_destructor(whole))
    return BORROW_ERROR(g, "E0509", span, "cannot move out of `%s`, which has an `impl Drop`",
                        ty_text(g->arena, whole));
  if (!obstacle->is_deref || (ty_has_elements(whole) && obstacle != move->place))
    return BORROW_ERROR(g, "E0508", span, "cannot move out of `%s`, whose elements are not copied",
                        ty_text(g->arena, whole));
  const Local *local = move->place->slot->local;
  if (local && local->is_for_guard)
    return BORROW_ERROR(g, "E0507", span, "cannot move out of %s in a guard", place);

  if (!place_has_name(move->place))
    return BORROW_ERROR(g, "E0507", span, "cannot move out of this value, which is only borrowed");
  bool is_mutable = place_last_deref(move->place, 0, false)->parent->type->is_mutable;
  const Place *captured = place_capture(move->place);
  if (captured && !strchr(place, '*') && !place_last_deref(move->place, captured->length, false))
    return BORROW_ERROR(g, "E0507", span,
                        "cannot move out of %s, a captured variable in an `%s` closure", place,
                        is_mutable ? "FnMut" : "Fn");
  return BORROW_ERROR(g, "E0507", span, "cannot move out of %s, which is behind a %s reference",
                      place, is_mutable ? "mutable" : "shared");
}

static void report_forbidden_move(Graph *g, const Point *move) {
  Diagnostic *error =
      forbidden_move_error(g, move, move->is_capture ? move->span : move->source_span);
  add_label(error, move->span, "this has type `%s`, which is moved rather than copied",
            ty_text(g->arena, move->place->type));
  const Item *kind = move->place->type->item;
  bool is_option = kind && item_is_library(kind) && name_is(kind->name, "Option");
  add_help(error, "%s",
           is_option ? "look inside with `.as_ref()`, or leave `None` in its place with `.take()`"
                     : "borrow it with `&`, or make a copy with `.clone()`");
}

static void check_variable(Graph *g, const Slot *slot) {
  VEC_EACH (i, slot->points) {
    const Point *point = point_at(g, slot->points.items[i]);
    if (point->event == EVENT_MOVE || point->event == EVENT_WRITE)
      point->place->has_own_state = place_is_own(point->place);
  }
  Misuses all = {0};
  check_paths(g, &slot->root, &all);
  Misuses kept = one_for_each_cause(g, &all);
  VEC_EACH (i, kept) (kept.items[i].moves.count ? report_moved : report_unset)(g, &kept.items[i]);
}

// Of the variables without a name, only a closure's captures and what a pattern matches can be
// misused.
static bool is_taken_apart(const Graph *g, const Slot *slot) {
  uint32_t moves = 0;
  VEC_EACH (i, slot->points) moves += is_true_move(point_at(g, slot->points.items[i]));
  return moves > 1 || (moves && slot->root.first_child);
}

void check_moves(Graph *g) {
  Span reported = NO_SPAN; // a pattern that moves several parts is one error
  VEC_EACH (i, g->points) {
    const Point *point = point_at(g, i);
    if (point->event != EVENT_MOVE || is_true_move(point) ||
        span_equal(point->source_span, reported))
      continue;
    report_forbidden_move(g, point);
    reported = point->source_span;
  }
  VEC_EACH (i, g->body->locals) {
    if (g->locals[i] && (g->locals[i]->local->name || is_taken_apart(g, g->locals[i])))
      check_variable(g, g->locals[i]);
  }
}

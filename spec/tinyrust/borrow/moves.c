// moves.c: no place is used while it may be unset or moved.
//
// For each path that is ever emptied, a search goes backward from each use that depends on it. A
// write fills the path, and ends the search there; a move or a declaration that is met first is an
// error. What one search has found harmless, the next need not visit again.

#include "spec/tinyrust/borrow/graph.h"

enum { MAX_ERRORS_PER_VARIABLE = 100 };

// One use that is wrong, with the moves that may precede it. Without any, the variable is unset.
typedef struct {
  uint32_t use;
  const Place *emptied;
  Indices moves;
  bool is_set_on_some_path;
} Misuse;

typedef VEC(Misuse) Misuses;

static bool is_true_move(const Point *point) {
  return point->event == EVENT_MOVE && !place_last_deref(point->place, 0, false);
}

static bool empties(const Point *point, const Place *path) {
  return point->place == path && (point->event == EVENT_DECLARE || is_true_move(point));
}

static bool fills(const Point *point, const Place *path) {
  return point->event == EVENT_WRITE && point->place->slot == path->slot &&
         place_is_prefix(point->place, path);
}

// A write needs only what its place is a part of, or lies behind.
static bool depends_on(const Point *point, const Place *path) {
  if (point->event == EVENT_WRITE)
    return point->place != path && place_is_prefix(path, point->place);
  if (point->event != EVENT_READ && point->event != EVENT_MOVE && point->event != EVENT_BORROW)
    return false;
  return place_is_prefix(path, point->place) || place_is_prefix(point->place, path);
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
    } else if (point->event != EVENT_DECLARE || point->place->slot != misuse->emptied->slot) {
      visit_predecessors(g, index, through_loops);
    }
  }
  return is_wrong;
}

// Like rustc, it blames a move in an earlier round of a loop only if there is nothing else to
// blame.
static Misuse diagnose(Graph *g, uint32_t use, const Place *path) {
  Misuse misuse = {.use = use, .emptied = path};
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
static void record(Graph *g, Misuses *all, Misuse misuse) {
  VEC_EACH (i, *all) {
    Misuse *earlier = &all->items[i];
    if (earlier->use == misuse.use) return;
    if (!has_same_cause(earlier, &misuse)) continue;
    if (misuse.moves.count &&
        !place_is_prefix(point_at(g, misuse.use)->place, point_at(g, earlier->use)->place))
      *earlier = misuse;
    return;
  }
  VEC_PUSH(g->arena, *all, misuse);
}

static void check_path(Graph *g, const Place *path, Misuses *all) {
  const Indices *points = &path->slot->points;
  uint32_t errors = 0;
  start_search(g);
  VEC_EACH (i, *points) {
    Misuse trial = {.use = points->items[i], .emptied = path};
    if (!depends_on(point_at(g, trial.use), path) || !search_back(g, &trial, true)) continue;
    record(g, all, diagnose(g, trial.use, path));
    if (++errors == MAX_ERRORS_PER_VARIABLE) return;
    start_search(g);
  }
}

static bool is_ever_empty(const Graph *g, const Place *path) {
  const Indices *points = &path->slot->points;
  VEC_EACH (i, *points) {
    const Point *point = point_at(g, points->items[i]);
    // `let x = ...` is a declaration with its write right after it.
    if (empties(point, path) && (point->event == EVENT_MOVE || !fills(point + 1, path)))
      return true;
  }
  return false;
}

static void check_paths(Graph *g, const Place *path, Misuses *all) {
  if (is_ever_empty(g, path)) check_path(g, path, all);
  for (const Place *part = path->first_child; part; part = part->next_sibling)
    if (!part->is_deref) check_paths(g, part, all);
}

static void report_unset(Graph *g, const Misuse *misuse) {
  const Point *use = point_at(g, misuse->use);
  const char *name = place_text(g, misuse->emptied);
  const char *state =
      misuse->is_set_on_some_path ? "is possibly-uninitialized" : "isn't initialized";
  Diagnostic *error = BORROW_ERROR(g, "E0381", use->span, "used binding %s %s", name, state);
  add_label(error, use->span, "%s used here but it %s", name, state);
  add_label(error, misuse->emptied->slot->local->span, "declared here without a value");
}

static void report_moved(Graph *g, const Misuse *misuse) {
  const Point *use = point_at(g, misuse->use);
  const char *action = use->event == EVENT_BORROW  ? "borrow of"
                       : use->event == EVENT_WRITE ? "assignment to part of"
                                                   : "use of";
  bool is_partial = misuse->emptied->length > use->place->length;
  Diagnostic *error = BORROW_ERROR(g, "E0382", use->span, "%s %smoved value: %s", action,
                                   is_partial ? "partially " : "",
                                   place_text(g, is_partial ? use->place : misuse->emptied));
  bool is_only_itself = misuse->moves.count == 1 && misuse->moves.items[0] == misuse->use;
  if (!is_only_itself)
    add_label(error, use->span, "value %s here after move",
              use->event == EVENT_BORROW ? "borrowed" : "used");
  VEC_EACH (i, misuse->moves) {
    uint32_t move = misuse->moves.items[i];
    add_label(error, point_at(g, move)->span, "value moved here%s",
              move >= misuse->use ? ", in the previous round of the loop" : "");
  }
  const Ty *type = misuse->emptied->type;
  add_label(error, misuse->emptied->slot->local->span,
            "%s has type `%s`, which is moved rather than copied", place_text(g, misuse->emptied),
            ty_text(g->arena, type));
  if (type->kind != TY_REFERENCE)
    add_help(error, "where it is moved, lend it with `&` or pass a `.clone()`");
}

static void report_move_from_behind_reference(Graph *g, const Point *move) {
  bool is_mutable = place_last_deref(move->place, 0, false)->parent->type->is_mutable;
  Diagnostic *error =
      BORROW_ERROR(g, "E0507", move->span, "cannot move out of %s, which is behind a %s reference",
                   place_text(g, move->place), is_mutable ? "mutable" : "shared");
  add_label(error, move->span, "this has type `%s`, which is moved rather than copied",
            ty_text(g->arena, move->place->type));
  add_help(error, "borrow it with `&`, or make a copy with `.clone()`");
}

void check_moves(Graph *g) {
  VEC_EACH (i, g->points) {
    if (point_at(g, i)->event == EVENT_MOVE && !is_true_move(point_at(g, i)))
      report_move_from_behind_reference(g, point_at(g, i));
  }
  VEC_EACH (i, g->body->locals) {
    Misuses all = {0};
    if (g->locals[i] && g->locals[i]->local->name) check_paths(g, &g->locals[i]->root, &all);
    VEC_EACH (at, all) (all.items[at].moves.count ? report_moved : report_unset)(g, &all.items[at]);
  }
}

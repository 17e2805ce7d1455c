// ledger.c: runs the checks again on each body, keeping what they would otherwise forget.

#include "spec/tinyrust/borrow/ledger.h"

#include "spec/tinyrust/borrow/graph.h"

typedef struct {
  Ledger *ledger;
  Graph *g;
  uint32_t *line_of; // by point
  bool *ends_line;   // by point: it is the last on its line that does anything
} Clerk;

// The others lie between statements, and belong to no line in particular.
static bool is_active(const Point *point) {
  return point->event != EVENT_NONE && point->event != EVENT_LEAVE;
}

// A value is stored after it is made, perhaps lines later, so a point is never above the one
// before.
static void place_points(Clerk *c) {
  Graph *g = c->g;
  c->line_of = NEW_ARRAY(g->arena, uint32_t, g->points.count);
  c->ends_line = NEW_ARRAY(g->arena, bool, g->points.count);
  uint32_t line = source_position(g->crate->compilation->source, g->body->item->span.start).line;
  uint32_t last_active = NO_POINT;
  VEC_EACH (i, g->points) {
    const Point *point = point_at(g, i);
    uint32_t own = span_is_visible(point->span)
                       ? source_position(g->crate->compilation->source, point->span.start).line
                       : 0;
    c->line_of[i] = line = own > line ? own : line;
    if (!is_active(point)) continue;
    if (last_active != NO_POINT && c->line_of[last_active] == line)
      c->ends_line[last_active] = false;
    c->ends_line[last_active = i] = true;
  }
}

static const char *bare_text(const Clerk *c, const Place *place) {
  const char *quoted = place_text(c->g, place);
  Str text = place_has_name(place) ? (Str){quoted + 1, strlen(quoted) - 2} : str_of("(temporary)");
  return arena_format(c->g->crate->arena, "%.*s", STR_ARG(text));
}

// ---- Loans

static const char *holder_of(Graph *g, const Loan *loan) {
  regions_outlived(g, loan->region);
  VEC_EACH (i, g->reached) {
    const Slot *owner = g->regions.items[g->reached.items[i]].owner;
    if (owner && owner->local && owner->local->name && !strchr(owner->local->name, ' '))
      return owner->local->name;
  }
  return NULL;
}

static void raise_mark(CheckedLoan *record, uint32_t line, Mark mark) {
  Mark *old = &record->marks[line - record->first];
  if (mark > *old) *old = mark;
}

// `&mut v[0]` borrows `v`, and then borrows again through the nameless reference that indexing
// returns. The reader wrote one borrow, and the first loan shows it.
static bool only_passes_on(const Loan *loan) {
  return !place_has_name(loan->place) && place_last_deref(loan->place, 0, false);
}

// Most loans are made for a call and end with it. Those would only be in the way.
static void record_loan(Clerk *c, const Loan *loan) {
  Graph *g = c->g;
  uint32_t line = c->line_of[loan->point];
  CheckedLoan record = {
      bare_text(c, loan->place), holder_of(g, loan), loan->is_mutable, line, line, line};
  uint32_t first_point = loan->point;
  uint32_t last_point = loan->point;
  VEC_EACH (i, loan->extent) {
    if (loan->extent.items[i] < first_point) first_point = loan->extent.items[i];
    if (loan->extent.items[i] > last_point) last_point = loan->extent.items[i];
  }
  record.first = c->line_of[first_point];
  record.last = c->line_of[last_point];
  record.marks = NEW_ARRAY(g->crate->arena, Mark, record.last - record.first + 1);
  for (uint32_t at = first_point; at <= last_point; at++)
    if (c->ends_line[at]) raise_mark(&record, c->line_of[at], MARK_DEAD);
  raise_mark(&record, line, MARK_LIVE);
  bool has_conflict = false;
  VEC_EACH (i, loan->extent) {
    uint32_t at = loan->extent.items[i];
    bool is_conflict = point_at(g, at)->conflict == loan || loan->death == at;
    if (is_conflict || is_active(point_at(g, at)))
      raise_mark(&record, c->line_of[at], is_conflict ? MARK_CONFLICT : MARK_LIVE);
    has_conflict |= is_conflict;
  }
  bool is_lasting = record.holder || record.first < record.last;
  if (has_conflict || (is_lasting && !only_passes_on(loan)))
    VEC_PUSH(g->crate->arena, c->ledger->loans, record);
}

// ---- Places that hold nothing

// The variable whose name the path's text starts with. In a closure it may be an outer one.
static const Local *variable_of(const Place *path) {
  const Place *captured = place_capture(path);
  if (!captured) return path->slot->local;
  const Node *root = captured->capture->place;
  while (root->kind != NODE_VARIABLE) root = root->child[0];
  return root->note;
}

// On such a line the reader would take a note for one about the later variable.
static bool is_shadowed_on(const Clerk *c, const Local *variable, uint32_t line) {
  const Source *source = c->g->crate->compilation->source;
  VEC_EACH (i, variable->shadows) {
    Span shadow = variable->shadows.items[i];
    if (source_position(source, shadow.start).line <= line &&
        line <= source_position(source, shadow.end).line)
      return true;
  }
  return false;
}

// Finds the points after which the last thing done to the path may have been such an event.
static void spread(Graph *g, const Place *path, Event event, Indices *after) {
  const Slot *slot = path->slot;
  start_search(g);
  VEC_EACH (i, slot->points) {
    const Point *point = point_at(g, slot->points.items[i]);
    if (point->event != event || !(empties(point, path) || fills(point, path))) continue;
    // A part has a line of its own only for what happens to it alone.
    if (event != EVENT_WRITE && point->place != path) continue;
    VEC_PUSH(g->arena, *after, slot->points.items[i]);
    visit_successors(g, slot->points.items[i]);
  }
  while (g->pending.count) {
    uint32_t index = VEC_POP(g->pending);
    const Point *point = point_at(g, index);
    if ((point->event == EVENT_LEAVE && point->depth <= slot->depth) || empties(point, path) ||
        fills(point, path))
      continue;
    VEC_PUSH(g->arena, *after, index);
    visit_successors(g, index);
  }
}

static void record_vacancies(Clerk *c, const Place *path, Event event) {
  Graph *g = c->g;
  Indices empty = {0};
  Indices full = {0};
  spread(g, path, event, &empty);
  if (empty.count) spread(g, path, EVENT_WRITE, &full);
  start_search(g);
  VEC_EACH (i, full) visit(g, full.items[i]);
  VEC_EACH (i, empty) {
    uint32_t at = empty.items[i];
    if (c->ends_line[at] && !is_shadowed_on(c, variable_of(path), c->line_of[at]))
      VEC_PUSH(
          g->crate->arena, c->ledger->vacancies[c->line_of[at]],
          (Vacancy){bare_text(c, path), event == EVENT_MOVE, point_at(g, at)->stamp != g->stamp});
  }
}

static void record_paths(Clerk *c, const Place *path) {
  if (place_has_name(path) && (!path->parent || path->has_own_state)) {
    record_vacancies(c, path, EVENT_MOVE);
    record_vacancies(c, path, EVENT_DECLARE);
  }
  for (const Place *part = path->first_child; part; part = part->next_sibling)
    if (place_is_own(part)) record_paths(c, part);
}

static void record_body(Ledger *ledger, Crate *crate, Body *body) {
  guard_check_stack(crate->arena->guard);
  if (!body->was_judged) return;
  Graph g = {.crate = crate,
             .arena = crate->arena,
             .diagnostics = &(Diagnostics){.arena = crate->arena},
             .body = body,
             .solver = {crate, crate->arena, body->item},
             .keeps_extents = true};
  build_graph(&g);
  check_moves(&g);
  check_loans(&g);
  Clerk c = {ledger, &g};
  place_points(&c);
  VEC_EACH (i, g.loans) {
    if (!g.loans.items[i]->is_fake) record_loan(&c, g.loans.items[i]);
  }
  VEC_EACH (i, body->locals) {
    const Local *local = body->locals.items[i];
    if (g.locals[i] && !local->is_for_guard && !(local->name && strchr(local->name, ' ')))
      record_paths(&c, &g.locals[i]->root);
  }
  VEC_EACH (i, body->closures) record_body(ledger, crate, body->closures.items[i]);
}

Ledger keep_ledger(Crate *crate) {
  Ledger ledger = {.vacancies = NEW_ARRAY(crate->arena, Vacancies,
                                          crate->compilation->source->line_starts.count + 2)};
  VEC_EACH (i, crate->bodies) record_body(&ledger, crate, crate->bodies.items[i]->body);
  return ledger;
}

// graph.h: a body as the borrow checker sees it. It lives in an arena of its own.
#pragma once

#include "spec/tinyrust/types/solver.h"

#define NO_POINT UINT32_MAX

typedef VEC(uint32_t) Indices;
typedef struct Slot Slot;

// A variable, or a path from one through fields and references. Each exists once.
typedef struct Place {
  Slot *slot;
  struct Place *parent, *first_child, *next_sibling;
  uint32_t length; // of the path
  uint32_t field;  // unless it is a dereference
  bool is_deref;
  const Ty *type; // with regions
} Place;

typedef struct {
  uint32_t first, last;
} Interval;

// A local, or a value on its way from the expression that made it to the one that takes it.
struct Slot {
  const Local *local; // null for the latter
  Place root;
  uint32_t depth; // of the block that it dies with
  Indices points; // those that concern it, in order

  bool has_liveness;
  VEC(Interval) live; // in order
  bool is_reported;   // as dying while borrowed
};

typedef enum {
  EVENT_NONE,    // a jump, or where paths meet
  EVENT_DECLARE, // the variable comes to life, unset
  EVENT_WRITE,
  EVENT_READ,
  EVENT_MOVE,
  EVENT_BORROW,
  EVENT_ACTIVATE, // a two-phase borrow starts to count as mutable
  EVENT_MENTION,
  EVENT_LEAVE, // all variables of `depth` or more die
} Event;

typedef struct Loan Loan;

// Points are numbered in the order of the text, so only the end of a loop jumps backward.
typedef struct {
  Event event;
  bool falls_through;                 // to the next point
  bool is_initial;                    // a write that is part of a `let`
  bool completes_read;                // a write that, with the read before it, makes one `+=`
  uint32_t jump;                      // a second successor, or NO_POINT
  uint32_t first_jumper, next_jumper; // the list of the points that jump here
  uint32_t depth;
  Place *place;
  Loan *loan; // that it makes or activates
  Span span;

  uint32_t stamp;       // of the last search that came by
  const Loan *conflict; // the first loan that forbids this event
} Point;

struct Loan {
  const Place *place;
  bool is_mutable;
  uint32_t region;
  uint32_t point, activation; // the same, unless it is two-phase
  Span span;
};

// Why one region must outlive another. Messages blame the latest in this list.
typedef enum {
  BECAUSE_NOTHING,
  BECAUSE_ASSIGNED,
  BECAUSE_ARGUMENT,
  BECAUSE_ANNOTATED,
  BECAUSE_RETURNED
} Because;

typedef struct {
  Because because;
  Span span;
} Reason;

typedef struct Constraint {
  uint32_t longer, shorter;
  Reason reason;
  const struct Constraint *next; // with the same `longer`
} Constraint;

// The stretch of the program for which a reference must be valid. Region 0 is 'static and region
// i + 1 the function's generic parameter i. Those are "universal": they outlast the whole body.
typedef struct {
  const Constraint *outlives;
  Slot *owner; // in whose type it stands, if any
  uint32_t stamp;
  const Constraint *reached_by; // in the last search
} Region;

typedef struct {
  Crate *crate;
  Arena *arena;
  Body *body;
  Solver solver;

  VEC(Point) points;
  Slot **locals; // by the Local's index; null for one in unreachable code
  VEC(Loan *) loans;
  VEC(Region) regions;
  uint32_t universal_count;

  uint32_t stamp;  // counts searches
  Indices pending; // a search's work list
  Indices reached; // see regions_outlived
} Graph;

void build_graph(Graph *g);

static inline Point *point_at(const Graph *g, uint32_t index) {
  return &g->points.items[index];
}

// ---- places.c

Place *place_field(Graph *g, Place *parent, uint32_t field);
Place *place_deref(Graph *g, Place *parent);
bool place_is_prefix(const Place *prefix, const Place *place);

// The last dereference in the path that is longer than `from_length`, or null. With `only_shared`,
// of a `&` reference.
const Place *place_last_deref(const Place *place, uint32_t from_length, bool only_shared);

// "`*r`" or "`pair.0`", with the quotes; "a temporary value" for what has no name.
const char *place_text(const Graph *g, const Place *place);

// ---- search.c: walks over the points, each visited once for each value of `g->stamp`

static inline void start_search(Graph *g) {
  g->stamp++;
  g->pending.count = 0;
}

void visit(Graph *g, uint32_t index);
void visit_predecessors(Graph *g, uint32_t point, bool through_loops);
void visit_successors(Graph *g, uint32_t point);

// ---- regions.c

uint32_t new_region(Graph *g, Slot *owner);
const Ty *with_new_regions(Graph *g, const Ty *type, Slot *owner);
const Ty *with_universal_regions(Graph *g, const Ty *type); // of the body's own signature
void add_outlives(Graph *g, uint32_t longer, uint32_t shorter, Reason reason);

// A value of type `from` flows to where type `to` is wanted.
void add_flow(Graph *g, const Ty *from, const Ty *to, Reason reason);
void add_annotation(Graph *g, const Ty *type, const Ty *written, Span span);

// A borrow of `place` for `region` must not outlast the references that lead to the place.
void add_reborrow(Graph *g, const Place *place, uint32_t region, Span span);

// Gives the callee's signature new regions, and lets its result flow to `result` unless that is
// null. Returns the parameters' types.
const Ty *const *add_call(Graph *g, const Node *call, const Ty *result);

// Fills `g->reached` with the regions that `region` outlives, itself first and the nearest next.
// It goes no further at a universal one.
void regions_outlived(Graph *g, uint32_t region);

// The most telling reason on the way to a region that the last such search reached.
Reason blame(const Graph *g, uint32_t region);

// ---- The checks

void check_moves(Graph *g);
void check_mutability(Graph *g);
void check_loans(Graph *g);
void check_lifetimes(Graph *g);

// liveness.c. Once it is computed: the interval around `point` in which the slot is live, or null.
void need_liveness(Graph *g, Slot *slot);
const Interval *live_interval(const Slot *slot, uint32_t point);
uint32_t next_use(Graph *g, const Slot *slot, uint32_t point); // or NO_POINT

// loan_errors.c
void report_conflict(Graph *g, uint32_t point, const Loan *loan);
void report_death(Graph *g, uint32_t point, const Loan *loan);

// lifetimes.c: "`'a`", or words for a lifetime without a name.
const char *universal_text(const Graph *g, uint32_t region);

#define BORROW_ERROR(g, ...) report_error((g)->crate->diagnostics, __VA_ARGS__)

// graph.h: a body as the borrow checker sees it. It lives in an arena of its own.
#pragma once

#include "spec/tinyrust/types/solver.h"

#define NO_POINT UINT32_MAX
#define ANY_ELEMENT UINT32_MAX // the `field` of `a[i]`

typedef VEC(uint32_t) Indices;
typedef struct Slot Slot;
typedef struct Loan Loan;

// A variable, or a path from one through fields, elements and references. Each exists once.
typedef struct Place {
  Slot *slot;
  struct Place *parent, *first_child, *next_sibling;
  uint32_t length; // of the path
  uint32_t field;  // unless it is a dereference
  bool is_deref;
  bool has_own_state; // it is moved or assigned by itself, so it may be set when its parent is not
  bool has_failed_reservation; // by a two-phase borrow; that error stands for its activations
  Span reported;          // of its last conflict: several arms may test it, and that is one error
  const Ty *type;         // with regions
  const Capture *capture; // in a closure, the one that this is the place of
} Place;

typedef struct {
  uint32_t first, last;
} Interval;

typedef VEC(Interval) Intervals; // in order, and apart

// A local, or a value on its way from the expression that made it to the one that takes it.
struct Slot {
  const Local *local;      // null for the latter
  const Item *lent_static; // if it stands for a reference to one
  Place root;
  uint32_t depth;           // of the block that it dies with
  uint32_t last_change;     // the last point that does more than read it
  Indices points;           // those that concern it, in order
  uint32_t first_points[4]; // where that list starts out

  bool is_changed; // as check_mutability has found
  bool has_liveness;
  Intervals live;
  Intervals *kept;             // where it is live or has yet to be dropped; see liveness_of
  const Loan *first_outliving; // the first loan that its death breaks
};

typedef enum {
  EVENT_NONE,    // a jump, or where paths meet
  EVENT_DECLARE, // the variable comes to life, unset
  EVENT_WRITE,
  EVENT_READ,
  EVENT_MOVE,
  EVENT_BORROW,
  EVENT_ACTIVATE,  // a two-phase borrow starts to count as mutable
  EVENT_MENTION,   // from here on, no loan forbids them
  EVENT_INSPECT,   // it must be set, though nothing of it is read, as before an array is indexed
  EVENT_FREEZE,    // a guard or a later index begins, which must not change it
  EVENT_DROP,      // of a value that may use its references then
  EVENT_MAY_PANIC, // the function may be left from here
  EVENT_LEAVE,     // all variables of `depth` or more die
} Event;

// Points are numbered in the order of the text, so only the end of a loop jumps backward.
typedef struct {
  Event event;
  bool falls_through;  // to the next point
  bool is_initial;     // a write that is part of a `let`
  bool is_shallow;     // a read of only which variant it is, or how long
  bool is_capture;     // of a closure that is being made
  bool is_repeated;    // a test that an earlier arm has made too
  bool completes_read; // a write that, with the read before it, makes one `+=`
  bool jumps_if_true;  // of a branch: which of its two ways the jump is
  bool is_shortcut;    // a jump to where another path leads anyway, which rustc's graph lacks
  uint32_t jump;       // a second successor, or NO_POINT
  uint32_t first_jumper, next_jumper; // the list of the points that jump here
  uint32_t depth;
  uint32_t earliest; // that can follow it: itself, or the start of the outermost loop around it
  uint32_t turn;     // see order_points
  uint32_t stamp;    // of the last search that came by
  Place *place;
  Loan *loan; // that it makes or activates
  Span span;
  Span source_span; // the place's, where `span` is a pattern's variable or a closure's head

  const Loan *conflict; // the first loan that forbids this event
} Point;

struct Loan {
  const Place *place;
  bool is_mutable;
  bool is_unique;    // mutable, by a closure, of a variable that need not be `mut`
  bool is_fake;      // see EVENT_FREEZE
  bool is_for_index; // fake, and not for a guard
  uint32_t region;
  uint32_t point, activation; // the same, unless it is two-phase
  Span span;

  uint32_t death;         // where the lent variable dies under it, or NO_POINT
  bool outlasts_function; // it is still there at some way out
  Indices extent;         // the points that it is live at, if the graph keeps those
};

// Why one region must outlive another.
typedef enum {
  BECAUSE_NOTHING,
  BECAUSE_HIDDEN, // returned as an `impl Trait`
  BECAUSE_ASSIGNED,
  BECAUSE_ARGUMENT,
  BECAUSE_ANNOTATED,
  BECAUSE_CAST,
  BECAUSE_RETURNED
} Because;

typedef struct {
  Because because;
  Span span;
  bool is_handed_on; // by a closure, in whose body it arose
} Reason;

struct Requirement {
  uint32_t longer, shorter;
  Reason reason;
};

// `T: 'r`, of a type parameter. It is tested once all the constraints are known.
typedef struct {
  const Ty *parameter;
  uint32_t region;
  Span span;
} TypeTest;

typedef struct Constraint {
  uint32_t longer, shorter;
  Reason reason;
  struct Constraint *next_shorter; // the next with the same `longer`, in the order of the text
  struct Constraint *next_longer;  // another with the same `shorter`
} Constraint;

// The stretch of the program for which a reference must be valid. Region 0 is 'static and region
// i + 1 the function's generic parameter i. Those are "universal": they outlast the whole body.
// In a closure, so are the regions in its type, which come next; and after those *outer* ones, the
// lifetimes that each call of it chooses.
typedef struct {
  Constraint *first_shorter, *last_shorter, *first_longer;
  bool escapes;    // it is universal, or must outlive one that is
  bool is_dropped; // the drop of its owner may use it
  uint32_t depth;  // that of the outermost slot that a reference with this region can flow to
  Slot *owner;     // in whose type it stands, if any
  const Intervals *extent; // see region_extent
  uint32_t stamp;
  const Constraint *reached_by; // in the last search
} Region;

typedef struct {
  Crate *crate;
  Arena *arena;
  Diagnostics *diagnostics;
  Body *body;
  Solver solver;
  bool keeps_extents; // of all loans, for the ledger

  VEC(Point) points;
  Indices order; // see order_points
  Slot **locals; // by the Local's index; null for one in unreachable code
  VEC(Loan *) loans;
  VEC(Region) regions;
  uint32_t outer_count, universal_count;
  Tys parameters;           // their types, with universal regions
  const Ty *result;         // the same, with opaque types still hidden
  Indices hidden;           // the regions in what those hide
  Span hidden_span;         // the first value that is returned for them
  Span repeated_after_move; // see check_path
  VEC(TypeTest) type_tests;
  bool **known_shorter; // see is_known_to_outlive

  uint32_t stamp;      // counts searches
  Indices pending;     // a search's work list
  Intervals collected; // region_extent's work list
  Indices reached;     // see regions_outlived
} Graph;

void build_graph(Graph *g);

static inline Point *point_at(const Graph *g, uint32_t index) {
  return &g->points.items[index];
}

// ---- places.c

Place *place_field(Graph *g, Place *parent, uint32_t field);
Place *place_deref(Graph *g, Place *parent);
bool place_is_prefix(const Place *prefix, const Place *place);
bool place_may_be_prefix(const Place *prefix, const Place *place); // if the indices fall that way

// Whether it is a variable or a fixed part of one, and so can be moved out of.
bool place_is_own(const Place *place);

// Whether dropping `whole` runs a destructor that can reach the place, which is a part of it or
// behind it.
bool destructor_reaches(const Place *whole, const Place *place);

// The capture that it is, or is a part of or behind; or null.
const Place *place_capture(const Place *place);
bool place_has_name(const Place *place);

// The last dereference in the path that is longer than `from_length`, or null. With `only_shared`,
// of a `&` reference.
const Place *place_last_deref(const Place *place, uint32_t from_length, bool only_shared);

// "`*r`" or "`pair.0`", with the quotes; "a temporary value" for what has no name.
const char *place_text(const Graph *g, const Place *place);

// ---- Walks over the points, each visited once for each value of `g->stamp`

static inline void start_search(Graph *g) {
  g->stamp++;
  g->pending.count = 0;
}

static inline void visit(Graph *g, uint32_t index) {
  Point *point = point_at(g, index);
  if (point->stamp == g->stamp) return;
  point->stamp = g->stamp;
  VEC_PUSH(g->arena, g->pending, index);
}

static inline void visit_predecessors(Graph *g, uint32_t point, bool through_loops) {
  for (uint32_t from = point_at(g, point)->first_jumper; from != NO_POINT;
       from = point_at(g, from)->next_jumper)
    if (through_loops || from < point) visit(g, from);
  if (point > 0 && point_at(g, point - 1)->falls_through) visit(g, point - 1);
}

static inline void visit_successors(Graph *g, uint32_t point) {
  const Point *from = point_at(g, point);
  if (from->jump != NO_POINT) visit(g, from->jump);
  if (from->falls_through) visit(g, point + 1);
}

// ---- order.c

// Fills `g->order`, once, and gives each point its `turn` there. Where one mistake shows at several
// points, rustc reports the one that it checks first, so we check in the same order. A body without
// mistakes needs none.
void order_points(Graph *g);

static inline bool is_checked_before(const Graph *g, uint32_t point, uint32_t other) {
  return other == NO_POINT || point_at(g, point)->turn < point_at(g, other)->turn;
}

// ---- regions.c

// The region of a variable that references flow into from several sides.
static inline bool is_junction(const Region *region) {
  return region->owner && region->owner->local && region->first_longer &&
         region->first_longer->next_longer;
}

uint32_t new_region(Graph *g, Slot *owner);
const Ty *with_new_regions(Graph *g, const Ty *type, Slot *owner);
const Ty *with_universal_regions(Graph *g, const Ty *type); // of the body's own signature
void add_outlives(Graph *g, uint32_t longer, uint32_t shorter, Reason reason);

// A value of type `from` flows to where type `to` is wanted.
void add_flow(Graph *g, const Ty *from, const Ty *to, Reason reason);

// The two types are the same, regions and all.
void add_equal(Graph *g, const Ty *a, const Ty *b, Reason reason);

// A variable has just the type that is written for it; a value that is matched need only fit it.
void add_annotation(Graph *g, const Ty *type, const Ty *written, Span span, bool is_exact);

// A borrow of `place` for `region` must not outlast the references that lead to the place.
void add_reborrow(Graph *g, const Place *place, uint32_t region, Span span);

// Every reference in a value of that type must last for `region`.
void add_type_outlives(Graph *g, const Ty *type, uint32_t region, Reason reason);

// In `&'a T`, all of T's regions outlive 'a. A callee takes that for granted.
void add_well_formed(Graph *g, const Ty *type, Reason reason);

// The signature with a new region for each lifetime that a call chooses.
const Ty *open_signature(Graph *g, const Ty *signature);

// What has the signature `from` is used as if it had `to`. For a trait, they must be just the same.
void add_signature_flow(Graph *g, const Ty *from, const Ty *to, bool is_trait, Reason reason);

// Fills `g->reached` with the regions that `region` outlives, itself first and the nearest next.
void regions_outlived(Graph *g, uint32_t region);
void regions_outlived_up_to_junctions(Graph *g, uint32_t region);
bool was_reached(const Graph *g, uint32_t region); // by that search, if no other has followed

// Sets each region's `escapes` and `depth`, once all constraints are known.
void measure_regions(Graph *g);

// The most telling reason on the way to a region that the last such search reached.
Reason blame(const Graph *g, uint32_t region);

// ---- calls.c: the constraints that signatures and bounds make

// Gives the body's own signature its universal regions, and returns the type of what it returns.
const Ty *enter_body(Graph *g);

// For a node that takes its children's values, which have those types, and makes one of type
// `result`. Returns the types that they must flow to, or null if they flow nowhere.
const Ty *const *add_operation(Graph *g, const Node *node, const Ty *const *operands,
                               const Ty *result);

// ---- The checks

void check_moves(Graph *g);
bool empties(const Point *point, const Place *path);
bool fills(const Point *point, const Place *path);

void check_mutability(Graph *g);
void check_loans(Graph *g);
void check_lifetimes(Graph *g);

// liveness.c
const Intervals *liveness_of(Graph *g, uint32_t region); // where its owner may yet use it
const Interval *interval_around(const Intervals *intervals, uint32_t point); // or null
const Intervals *region_extent(Graph *g, uint32_t region);     // where any slot it flows to is live
uint32_t next_use(Graph *g, const Slot *slot, uint32_t point); // a drop, if there is no other

// loan_errors.c
void report_conflict(Graph *g, uint32_t index, const Loan *loan);
void report_death(Graph *g, const Loan *loan);

// lifetimes.c
void choose_hidden_regions(Graph *g);
bool is_captured_region(const Graph *g,
                        uint32_t region); // in the type of one of a closure's captures
const char *universal_text(const Graph *g, uint32_t region); // "`'a`", or words if it has no name
bool is_known_to_outlive(Graph *g, uint32_t longer, uint32_t shorter); // from the signature

#define BORROW_ERROR(g, ...) report_error((g)->diagnostics, __VA_ARGS__)

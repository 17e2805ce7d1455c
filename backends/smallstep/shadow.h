// shadow.h: what the machine knows about its store besides the bytes: which parts of a variable
// hold no value, and which are lent to whom.
//
// Where a program's borrows are exclusive, a reference is the address of its Loan, not of its
// target, and so is the first word of a str. So a loan goes wherever its reference is copied, and
// outlives its target to tell what became of it. A variable's loans form a tree: those that were
// borrowed through a reference are the children of that reference's loan.
#pragma once

#include "runtime/machine/run.h"

typedef struct Slot Slot;
typedef struct Hole Hole;
typedef struct Loan Loan;

typedef struct {
  Byte *memory;
  Slot *slot; // of the variable that it lies in, if that is known
  Loan *loan; // that it was reached through, if any
} Location;

// From ACCESS_BORROW_MUTABLY on, an access needs the place to itself.
typedef enum {
  ACCESS_READ,
  ACCESS_MENTION, // a borrow that is thrown away at once, made only to find the place
  ACCESS_BORROW,
  ACCESS_RESERVE, // a two-phase borrow: it counts as shared until its call
  ACCESS_BORROW_MUTABLY,
  ACCESS_WRITE,
  ACCESS_MOVE,
  ACCESS_DROP,
  ACCESS_DECLARE,
  ACCESS_END, // of the variable's block
} Access;

// What a node is about to do to a place.
typedef struct {
  Access access;
  const Node *node;
  Location place;
  const Type *type;
} Use;

// A use that has happened, in terms that stay true when its frame is gone.
typedef struct {
  Access access;
  uint32_t offset;          // of the place, in `variable`
  const Variable *variable; // null if it is not known
  bool is_on_heap;
  const Type *type;
  Span span;
  uint64_t step;
} Event;

// A stretch of a variable that is unset, moved or dropped.
struct Hole {
  Hole *next;
  const Byte *start, *end;
  Event cause;
  bool is_behind_reference;
};

// The valid loans of one lender. They are kept apart so that a read need not see the shared ones.
typedef struct {
  Loan *shared, *mutable;
} Lent;

struct Loan {
  Location place;   // its `loan` is this one's parent
  const char *text; // where a str begins; `place` is then the String that it views, if any
  bool is_mutable;
  bool is_held, is_needed; // only while loans are reclaimed
  Lent lent;
  Loan *next;
  Event made;
  Loan *fell_with; // null while it is valid; then the loan that was hit, itself or an ancestor
  Event ended;     // of the one that was hit
};

// Beside each variable lies one of these.
struct Slot {
  const Variable *variable;
  Byte *memory;
  Hole *holes;
  Lent lent;
};

// A record on the heap. Its owner's pointer is a loan of all of it, which ends when it is freed.
typedef struct Block {
  Slot slot; // without a variable
  const Type *type;
  uint64_t length; // of its open array
  struct Block *next, *previous;
} Block;

typedef struct {
  bool tracks_loans;
  Slot *globals;
  Block *blocks, *spare_blocks;
  VEC(Loan *) loans; // oldest first, so a parent comes before its children
  Loan *spare_loans;
  Hole *spare_holes;
  int64_t credit;            // work that loans may still cause before they are reclaimed
  uint64_t assignment_began; // the step, if one whose operands have no effects is under way; else 0
  const Loan *culprit;       // that the machine is stuck on, if any
} Shadow;

// The loan of the reference or str in these bytes. Zeroed memory has none.
static inline Loan *loan_in(const Byte *bytes) {
  void *loan;
  memcpy(&loan, bytes, sizeof loan);
  return loan;
}

// Where the loans are that a use of the place may conflict with. Null if that is not known.
static inline Lent *lender_of(Location place) {
  return place.loan ? &place.loan->lent : place.slot ? &place.slot->lent : NULL;
}

static inline Location location_through(Loan *loan) {
  return (Location){loan->place.memory, loan->place.slot, loan};
}

static inline Location location_within(Location whole, size_t offset) {
  return (Location){address_plus(whole.memory, offset), whole.slot, whole.loan};
}

static inline bool is_reference(const Type *type) {
  return type->kind == TYPE_POINTER || type->kind == TYPE_STR;
}

// Whether the program wrote `&mut`. `is_mutable` differs while a two-phase borrow waits.
static inline bool was_made_mutable(const Loan *loan) {
  return loan->made.access >= ACCESS_RESERVE;
}

// Of a loan that has ended: whether its target is gone, rather than used by someone else.
static inline bool is_dead(const Loan *loan) {
  return loan->fell_with->ended.access >= ACCESS_DROP;
}

static inline const char *hole_name(const Hole *hole) {
  Access cause = hole->cause.access;
  return cause == ACCESS_DECLARE ? "unset" : cause == ACCESS_MOVE ? "moved" : "dropped";
}

// ownership.h: the premises that a rule must meet to use a place or a reference, and what the use
// does to the shadow state. Whatever returns false has recorded in the Run why the machine is
// stuck.
#pragma once

#include "backends/smallstep/machine.h"

// ---- ownership.c: what the rules call

// Checks the use, and then records it. The bytes are left to the rule.
bool perform(Machine *m, const Use *use);

// Whether `perform` would find nothing to object to and nothing to record, as for most reads and
// writes. A rule may then spare itself the call.
static ALWAYS_INLINE bool is_harmless(Access access, Location place, const Type *type) {
  if (place.slot && place.slot->holes) return false;
  if (place.loan && place.loan->fell_with) return false;
  const Lent *lent = lender_of(place);
  if (lent && lent->mutable) return false;
  if (access == ACCESS_READ) return !type->holds_address;
  return access == ACCESS_WRITE && !(lent && lent->shared) &&
         (!place.loan || place.loan->is_mutable);
}

// Finds the place that the reference in `bytes` refers to.
bool follow(Machine *m, const Node *node, const Byte *bytes, Location *place);

// The reference for a borrow that was performed.
void *reference_for(Machine *m, const Use *borrow);

// Turns the plain str in `bytes` into a view of what `source`, a reference or a view, leads to.
// Without a source it is valid for ever.
void make_view(Machine *m, const Node *node, Loan *source, Byte *bytes);

// Turns the plain pointer in `bytes` into a reference to the text of `view`.
void make_bytes_reference(Machine *m, const Node *node, Loan *view, Byte *bytes);

// Hands a call its arguments, the values from `first` on.
bool pass_arguments(Machine *m, const Node *call, uint32_t first);

// The same for a built-in, which needs them turned into plain addresses.
bool pass_plain_arguments(Machine *m, const Node *call, uint32_t first);

// Whether a built-in that has arguments changes a String, which is then the first.
bool changes_string(const Node *call);

// Ends the variables from binding number `first` on, at the last byte of `node`.
void end_bindings(Machine *m, uint32_t first, const Node *node);

Event event_of(const Machine *m, const Use *use);

// Where an assignment's operands have no effects, a front end may have put them in either order:
// Rust's `x += *r` reads `*r` first, and `x = x + *r` stands for it. So what one of them does is
// not held against the reads and borrows of the other. Nothing can be freed meanwhile.
static inline bool is_in_this_assignment(const Machine *m, const Event *event) {
  return m->shadow.assignment_began && event->step >= m->shadow.assignment_began;
}

// ---- blocks.c

// The pointer to a record that NEW has made.
void *own_block(Machine *m, const Node *node, Byte *memory, uint64_t length);

// Ends the loan of the record that the built-in `free` is about to be given.
void give_up_block(Machine *m, const Node *call, Loan *owner);

// ---- holes.c

// A hole that the place has a byte in, or null.
const Hole *hole_in(Location place, const Type *type);

void make_hole(Machine *m, const Use *use);
void fill_holes(Machine *m, Location place, const Type *type);

// ---- loans.c

// A new loan of `place`, below the one that it was reached through.
Loan *lend(Machine *m, Location place, Event made);

// Ends a loan that is in no lender's list, and those below it.
void end_loan(Loan *hit, Event cause);

// Enters a valid loan in its lender's list.
void enlist(Loan *loan);

// Ends the loans that cannot outlast the use.
void end_conflicting_loans(Machine *m, const Use *use);

// Makes a loan and its ancestors mutable, and ends those that they could only share with.
void claim(Machine *m, Loan *loan, const Use *use);

// ---- reclaim.c

// Takes back the loans that no longer matter. Only between steps.
void reclaim_loans(Machine *m);

// ---- stuck.c

bool stuck_on_hole(Machine *m, const Use *use, const Hole *hole);

// `holder` is the use of the place that the reference is in. That place may be unknown.
bool stuck_on_loan(Machine *m, const Use *holder, const Loan *loan);

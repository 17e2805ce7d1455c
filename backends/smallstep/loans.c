// loans.c: the tree of a variable's loans.
//
// A valid mutable loan never overlaps a valid sibling, since making either would have ended the
// other. So a use need only look at the children of the loan that it goes through, however deep in
// the tree that is.

#include "backends/smallstep/ownership.h"

void enlist(Loan *loan) {
  Lent *lender = lender_of(loan->place);
  if (!lender) return;
  Loan **list = loan->is_mutable ? &lender->mutable : &lender->shared;
  loan->next = *list;
  *list = loan;
}

Loan *lend(Machine *m, Location place, Event made) {
  Shadow *shadow = &m->shadow;
  Loan *loan = shadow->spare_loans ? shadow->spare_loans : NEW(m->run->arena, Loan);
  shadow->spare_loans = loan->next;
  shadow->credit--;
  VEC_PUSH(m->run->arena, shadow->loans, loan);
  *loan = (Loan){.place = place,
                 .is_mutable = made.access == ACCESS_BORROW_MUTABLY,
                 .made = made,
                 .fell_with = place.loan ? place.loan->fell_with : NULL};
  if (!loan->fell_with) enlist(loan);
  return loan;
}

static Loan *prepend(Loan *list, Loan *rest) {
  while (list) {
    Loan *first = list;
    list = first->next;
    first->next = rest;
    rest = first;
  }
  return rest;
}

// Its descendants fall with it. They can be as deep as the calls, so they wait in a list.
void end_loan(Loan *hit, Event cause) {
  hit->ended = cause;
  hit->next = NULL;
  for (Loan *waiting = hit; waiting;) {
    Loan *loan = waiting;
    waiting = prepend(loan->lent.shared, prepend(loan->lent.mutable, loan->next));
    loan->fell_with = hit;
    loan->lent = (Lent){0};
    loan->place.loan = NULL;
  }
}

static bool overlaps(const Loan *loan, const Byte *start, uint32_t size) {
  uint32_t own_size = loan->made.type->size;
  return size && own_size && loan->place.memory < start + size &&
         start < loan->place.memory + own_size;
}

// Ends the loans in a list that overlap the use's place, or else `claimant`, which leaves the list.
static void end_overlapping(Machine *m, Loan **link, const Use *use, const Loan *claimant) {
  const Byte *start = claimant ? claimant->place.memory : use->place.memory;
  uint32_t size = claimant ? claimant->made.type->size : use->type->size;
  while (*link) {
    Loan *loan = *link;
    if (loan == claimant) {
      *link = loan->next;
    } else if (use->access == ACCESS_END || overlaps(loan, start, size)) {
      *link = loan->next;
      end_loan(loan, event_of(m, use));
    } else {
      link = &loan->next;
      m->shadow.credit--;
    }
  }
}

void claim(Machine *m, Loan *loan, const Use *use) {
  for (; loan && !loan->is_mutable; loan = loan->place.loan) {
    Lent *lender = lender_of(loan->place);
    if (lender) end_overlapping(m, &lender->shared, use, loan);
    loan->is_mutable = true;
    enlist(loan);
  }
}

void end_conflicting_loans(Machine *m, const Use *use) {
  Lent *lender = lender_of(use->place);
  if (!lender || use->access == ACCESS_MENTION || (use->place.loan && use->place.loan->fell_with))
    return;
  end_overlapping(m, &lender->mutable, use, NULL);
  if (use->access < ACCESS_BORROW_MUTABLY) return;
  end_overlapping(m, &lender->shared, use, NULL);
  claim(m, use->place.loan, use);
}

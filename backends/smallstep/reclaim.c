// reclaim.c: takes back the loans that no reference leads to, so that a long loop neither fills
// the memory with them nor has more and more to look through. The work is paid for in advance: the
// next round comes when loans have cost twice as much as this one did.

#include "backends/smallstep/configuration.h"

enum { LEAST_CREDIT = 256 };

static void hold_references(Machine *m, Location place, const Type *type) {
  m->shadow.credit += 2;
  if (!type->holds_address) return;
  if (!is_reference(type)) {
    if (type->is_union && hole_in(place, type->fields[0].type)) return;
    for (uint32_t i = 0; i < type->count; i = next_part(type, place.memory, i))
      hold_references(m, location_within(place, part_offset(type, i)), part_type(type, i));
    return;
  }
  const Hole *hole = hole_in(place, type);
  bool is_readable = !hole || is_in_this_assignment(m, &hole->cause);
  if (is_readable && loan_in(place.memory)) loan_in(place.memory)->is_held = true;
}

static void hold_block(Machine *m, Block *block) {
  Location start = {block->slot.memory, &block->slot};
  hold_references(m, start, block->type);
  const Field *array = open_array_of(block->type);
  for (size_t i = 0; i < block->length && block->type->holds_address; i++)
    hold_references(m, location_within(start, array->offset + i * array->type->element->size),
                    array->type->element);
}

static void find_held_loans(Machine *m) {
  for (Block *block = m->shadow.blocks; block; block = block->next) hold_block(m, block);
  const Variables *globals = &m->run->program->globals;
  VEC_EACH (i, globals->list)
    hold_references(m, look_up(m, globals->list.items[i]), globals->list.items[i]->type);
  VEC_EACH (i, m->bindings)
    hold_references(m, m->bindings.items[i].location, m->bindings.items[i].variable->type);
  VEC_EACH (i, m->values) {
    const Node *node = m->values.items[i].node;
    if (!NODES[node->kind].is_place)
      hold_references(m, (Location){bytes_at(m, i)}, node->type);
    else if (location_at(m, i).loan)
      location_at(m, i).loan->is_held = true;
  }
}

// Nothing is used through a loan that is not held. So of several such in a row only the first can
// be hit, and the others are skipped: `r = &mut *r` in a loop leaves no chain behind.
static void detach(Loan *loan) {
  if (loan->fell_with) return;
  Loan *parent = loan->place.loan;
  if (parent && !parent->is_held && parent->place.loan && !parent->place.loan->is_held)
    loan->place.loan = parent->place.loan;
  loan->lent = (Lent){0};
  if (loan->place.slot) loan->place.slot->lent = (Lent){0};
}

static void attach_if_needed(Loan *loan) {
  loan->is_needed |= loan->is_held;
  if (!loan->is_needed) return;
  Loan *elder = loan->fell_with ? loan->fell_with : loan->place.loan;
  if (elder) elder->is_needed = true;
  if (!loan->fell_with) enlist(loan);
}

void reclaim_loans(Machine *m) {
  Shadow *shadow = &m->shadow;
  shadow->credit = LEAST_CREDIT;
  find_held_loans(m);
  VEC_EACH (i, shadow->loans) detach(shadow->loans.items[i]);
  for (uint32_t i = shadow->loans.count; i-- > 0;) attach_if_needed(shadow->loans.items[i]);

  uint32_t kept = 0;
  VEC_EACH (i, shadow->loans) {
    Loan *loan = shadow->loans.items[i];
    if (loan->is_needed) {
      loan->is_held = loan->is_needed = false;
      shadow->loans.items[kept++] = loan;
    } else {
      loan->next = shadow->spare_loans;
      shadow->spare_loans = loan;
    }
  }
  shadow->loans.count = kept;
  shadow->credit += 2 * (int64_t)kept;
}

// holes.c: the parts of variables that hold no value. Most variables have none, so a check takes
// no longer for a large array than for a number.

#include "backends/smallstep/ownership.h"

const Hole *hole_in(Location place, const Type *type) {
  if (!place.slot || !type->size) return NULL;
  const Hole *hole = place.slot->holes;
  while (hole && (hole->end <= place.memory || place.memory + type->size <= hole->start))
    hole = hole->next;
  return hole;
}

static void insert(Machine *m, Hole **link, Hole hole) {
  Hole *room = m->shadow.spare_holes ? m->shadow.spare_holes : NEW(m->run->arena, Hole);
  m->shadow.spare_holes = room->next;
  *room = hole;
  room->next = *link;
  *link = room;
}

void make_hole(Machine *m, const Use *use) {
  Location place = use->place;
  if (!place.slot || !use->type->size) return;
  Hole *last = place.slot->holes;
  const Byte *end = place.memory + use->type->size;
  // A Vec is emptied element by element, from one end or the other.
  if (last && !place.slot->variable && (last->end == place.memory || last->start == end)) {
    *(last->start == end ? &last->start : &last->end) = last->start == end ? place.memory : end;
    last->cause = event_of(m, use);
    return;
  }
  insert(m, &place.slot->holes,
         (Hole){.start = place.memory,
                .end = end,
                .cause = event_of(m, use),
                .is_behind_reference = place.loan != NULL});
}

// A hole that the place meets is replaced by what is left of it on either side.
void fill_holes(Machine *m, Location place, const Type *type) {
  if (!place.slot || !type->size) return;
  const Byte *start = place.memory;
  const Byte *end = start + type->size;
  for (Hole **link = &place.slot->holes; *link;) {
    Hole *hole = *link;
    if (hole->end <= start || end <= hole->start) {
      link = &hole->next;
      continue;
    }
    Hole before = *hole;
    Hole after = *hole;
    before.end = start;
    after.start = end;
    *link = hole->next;
    hole->next = m->shadow.spare_holes;
    m->shadow.spare_holes = hole;
    if (after.start < after.end) insert(m, link, after);
    if (before.start < before.end) insert(m, link, before);
  }
}

// blocks.c: the shadow state of the records on the heap, such as a Box's or a Vec's.

#include "backends/smallstep/ownership.h"

void *own_block(Machine *m, const Node *node, Byte *memory, uint64_t length) {
  Shadow *shadow = &m->shadow;
  if (!shadow->tracks_loans) return memory;
  Block *block = shadow->spare_blocks ? shadow->spare_blocks : NEW(m->run->arena, Block);
  shadow->spare_blocks = block->next;
  *block = (Block){{.memory = memory}, node->type->element, length, shadow->blocks};
  if (block->next) block->next->previous = block;
  shadow->blocks = block;
  Use whole = {ACCESS_BORROW_MUTABLY, node, {memory, &block->slot}, block->type};
  return lend(m, whole.place, event_of(m, &whole));
}

void give_up_block(Machine *m, const Node *call, Loan *owner) {
  Shadow *shadow = &m->shadow;
  Block *block = (Block *)owner->place.slot; // its first member
  end_loan(owner, event_of(m, &(Use){ACCESS_DROP, call, owner->place, block->type}));
  while (block->slot.holes) {
    Hole *hole = block->slot.holes;
    block->slot.holes = hole->next;
    hole->next = shadow->spare_holes;
    shadow->spare_holes = hole;
  }
  *(block->previous ? &block->previous->next : &shadow->blocks) = block->next;
  if (block->next) block->next->previous = block->previous;
  block->next = shadow->spare_blocks;
  shadow->spare_blocks = block;
}

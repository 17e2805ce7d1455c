// configuration.h: the small changes to the machine's state that its rules are made of.
#pragma once

#include "backends/smallstep/ownership.h"
#include "runtime/machine/values.h"

// Room for a value above all others, without claiming it.
static inline Byte *reserve(Machine *m, size_t size) {
  while (UNLIKELY(m->scratch_used + size + SLOT_ALIGNMENT > m->scratch_capacity))
    m->scratch = vec_grow(m->run->arena, m->scratch, &m->scratch_capacity, 1);
  return m->scratch + m->scratch_used;
}

// Most values are a scalar or nothing, for which a call of memmove would be most of a step.
static ALWAYS_INLINE void move_bytes(Byte *to, const Byte *from, size_t size) {
  if (size == sizeof(uint64_t))
    memmove(to, from, sizeof(uint64_t));
  else if (size == sizeof(uint32_t))
    memmove(to, from, sizeof(uint32_t));
  else if (size)
    memmove(to, from, size);
}

static inline void discard_values(Machine *m, uint32_t first) {
  if (first < m->values.count) m->scratch_used = m->values.items[first].offset;
  m->values.count = first;
}

// Replaces the values from `first` on by `node`'s, and makes that the control. The caller fills in
// its bytes, which until then are still those of the values replaced.
static ALWAYS_INLINE Byte *produce(Machine *m, uint32_t first, const Node *node, size_t size) {
  discard_values(m, first);
  Byte *bytes = reserve(m, size);
  VEC_PUSH(m->run->arena, m->values, (Value){node, m->scratch_used});
  m->scratch_used += (uint32_t)align_up(size, SLOT_ALIGNMENT);
  m->mode = CONTROL_VALUE;
  return bytes;
}

// `bytes` may be one of the values replaced, or what `reserve` gave.
static ALWAYS_INLINE void produce_bytes(Machine *m, uint32_t first, const Node *node,
                                        const Byte *bytes) {
  size_t size = node->type->size;
  move_bytes(produce(m, first, node, size), bytes, size);
}

static ALWAYS_INLINE void produce_unit(Machine *m, uint32_t first, const Node *node) {
  produce(m, first, node, 0);
}

static ALWAYS_INLINE void produce_location(Machine *m, uint32_t first, const Node *place,
                                           Location at) {
  *(Location *)produce(m, first, place, sizeof at) = at;
}

static inline void evaluate_next(Machine *m, const Node *node) {
  m->mode = CONTROL_EVALUATE;
  m->node = node;
}

static inline Byte *bytes_at(const Machine *m, uint32_t index) {
  return value_bytes(m, m->values.items[index]);
}

static ALWAYS_INLINE Scalar scalar_at(const Machine *m, uint32_t index) {
  return scalar_fetch(m->values.items[index].node->type, bytes_at(m, index));
}

static inline Location location_at(const Machine *m, uint32_t index) {
  return *(const Location *)bytes_at(m, index);
}

// A frame holds its function's locals, and then their slots.
static inline size_t slots_offset(const Function *function) {
  return align_up(function->locals.size, SLOT_ALIGNMENT);
}

static inline Location look_up(const Machine *m, const Variable *variable) {
  if (variable->is_global)
    return (Location){m->run->globals + variable->offset, &m->shadow.globals[variable->index]};
  const Activation *call = &VEC_LAST(m->calls);
  Slot *slots = (Slot *)(call->frame + slots_offset(call->function));
  return (Location){call->frame + variable->offset, &slots[variable->index]};
}

// The new place counts as set, and is lent to no one.
static inline Location bind(Machine *m, const Variable *variable) {
  Location location = look_up(m, variable);
  *location.slot = (Slot){variable, location.memory};
  VEC_PUSH(m->run->arena, m->bindings, (Binding){variable, location});
  return location;
}

// The rules for a node whose operands are all values, from `first` on (reduce.c).
Rule reduce(Machine *m, const Node *node, uint32_t first);

// Starts a call of `function`, with a frame but no bindings yet. False at a limit.
bool activate(Machine *m, const Function *function, Span site);

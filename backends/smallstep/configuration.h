// configuration.h: the small changes to the machine's state that its rules are made of.
#pragma once

#include "backends/smallstep/ownership.h"
#include "runtime/machine/values.h"

static inline size_t value_size(const Node *node) {
  return NODES[node->kind].is_place ? sizeof(Location) : node->type->size;
}

// Room for a result, above all values. It stays there until `produce` claims it.
static inline Byte *reserve(Machine *m, size_t size) {
  while (m->scratch_used + size + SLOT_ALIGNMENT > m->scratch_capacity)
    m->scratch = vec_grow(m->run->arena, m->scratch, &m->scratch_capacity, 1);
  return m->scratch + m->scratch_used;
}

static inline void discard_values(Machine *m, uint32_t first) {
  if (first < m->values.count) m->scratch_used = m->values.items[first].offset;
  m->values.count = first;
}

// Replaces the values from `first` on by `node`'s, and makes that the control. `bytes` is either
// what `reserve` gave, or one of the values replaced.
static inline void produce(Machine *m, uint32_t first, const Node *node, const Byte *bytes) {
  size_t size = value_size(node);
  discard_values(m, first);
  if (size) memmove(m->scratch + m->scratch_used, bytes, size);
  VEC_PUSH(m->run->arena, m->values, (Value){node, m->scratch_used});
  m->scratch_used += (uint32_t)align_up(size, SLOT_ALIGNMENT);
  m->mode = CONTROL_VALUE;
}

static inline void produce_location(Machine *m, uint32_t first, const Node *place, Location at) {
  produce(m, first, place, memcpy(reserve(m, sizeof at), &at, sizeof at));
}

static inline void evaluate_next(Machine *m, const Node *node) {
  m->mode = CONTROL_EVALUATE;
  m->node = node;
}

static inline Byte *bytes_at(const Machine *m, uint32_t index) {
  return value_bytes(m, m->values.items[index]);
}

static inline Scalar scalar_at(const Machine *m, uint32_t index) {
  return scalar_load(m->values.items[index].node->type->kind, bytes_at(m, index));
}

static inline Location location_at(const Machine *m, uint32_t index) {
  Location location;
  memcpy(&location, bytes_at(m, index), sizeof location);
  return location;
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
Step reduce(Machine *m, const Node *node, uint32_t first);

// Starts a call of `function`, with a frame but no bindings yet. False at a limit.
bool activate(Machine *m, const Function *function, Span site);

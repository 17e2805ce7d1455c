// configuration.h: the small changes to the machine's state that its rules are made of.
#pragma once

#include "backends/smallstep/machine.h"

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

// A frame holds its function's locals, and then their states.
static inline Location look_up(const Machine *m, const Variable *variable) {
  if (variable->is_global) return (Location){m->run->globals + variable->offset, NULL};
  const Activation *call = &VEC_LAST(m->calls);
  Byte *memory = call->frame + variable->offset;
  return (Location){memory, memory + call->function->locals.size};
}

static inline Location location_within(Location whole, size_t offset) {
  return (Location){whole.memory + offset, whole.states ? whole.states + offset : NULL};
}

static inline void set_state(Location place, const Type *type, CellState state) {
  if (place.states) memset(place.states, (int)state, type->size);
}

// The state of its first byte that is not set, if there is one.
static inline CellState state_of(Location place, const Type *type) {
  for (uint32_t i = 0; place.states && i < type->size; i++)
    if (place.states[i] != CELL_SET) return (CellState)place.states[i];
  return CELL_SET;
}

static inline const char *state_name(CellState state) {
  return state == CELL_UNSET ? "unset" : state == CELL_MOVED ? "moved" : "dropped";
}

static inline void store(Location place, const Type *type, const Byte *bytes) {
  memcpy(place.memory, bytes, type->size);
  set_state(place, type, CELL_SET);
}

static inline Location bind(Machine *m, const Variable *variable) {
  Location location = look_up(m, variable);
  VEC_PUSH(m->run->arena, m->bindings, (Binding){variable, location});
  return location;
}

// The rules for a node whose operands are all values, from `first` on (reduce.c).
Step reduce(Machine *m, const Node *node, uint32_t first);

// Starts a call of `function`, with a frame but no bindings yet. False at a limit.
bool activate(Machine *m, const Function *function, Span site);

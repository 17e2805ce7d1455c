#include "runtime/ast/dangling.h"

#include "runtime/ast/steps.h"

// Something that happened to the record which the pointer in `owner` leads to.
typedef struct {
  const Node *owner; // a local, or a field of one
  uint32_t time;
} Event;

typedef struct {
  Arena *arena;
  uint32_t clock;
  Event *borrowed;       // by the local that holds the address
  Event *freed;          // by the local that the owner is a part of
  VEC(uint32_t) to_undo; // those with an entry in `freed`, in order
  const Node *culprit;
} Search;

static const Variable *local_of(const Node *place) {
  if (!is_simple_place(place, true)) return NULL;
  while (place->kind == NODE_FIELD) place = place->child[0];
  return place->as.variable->is_global ? NULL : place->as.variable;
}

static bool is_same_place(const Node *a, const Node *b) {
  for (; a->kind == NODE_FIELD && b->kind == NODE_FIELD; a = a->child[0], b = b->child[0])
    if (a->as.field != b->as.field) return false;
  return a->kind == b->kind;
}

// The place in a local that a pointer is read from, or null.
static const Node *source_of(const Node *pointer) {
  return pointer->kind == NODE_COPY && local_of(pointer->child[0]) ? pointer->child[0] : NULL;
}

static void note_value(Search *s, const Variable *holder, const Node *value) {
  const Node *place = value && value->kind == NODE_BORROW ? value->child[0] : NULL;
  while (place && (place->kind == NODE_FIELD || place->kind == NODE_INDEX)) place = place->child[0];
  bool is_in_record = place && place->kind == NODE_DEREF && place->type->is_owned;
  s->borrowed[holder->index] =
      (Event){is_in_record ? source_of(place->child[0]) : NULL, ++s->clock};
}

static void note_free(Search *s, const Node *owner) {
  if (!owner) return;
  s->freed[local_of(owner)->index] = (Event){owner, ++s->clock};
  VEC_PUSH(s->arena, s->to_undo, local_of(owner)->index);
}

static bool dangles(const Search *s, const Node *holder) {
  if (!holder || holder->kind != NODE_VARIABLE) return false;
  Event borrow = s->borrowed[holder->as.variable->index];
  if (!borrow.owner) return false;
  Event free = s->freed[local_of(borrow.owner)->index];
  return free.time > borrow.time && is_same_place(free.owner, borrow.owner);
}

static bool may_be_skipped(const Node *parent, uint32_t child) {
  if (parent->kind == NODE_IF || parent->kind == NODE_AND || parent->kind == NODE_OR)
    return child > 0;
  return parent->kind == NODE_LOOP || parent->kind == NODE_LABEL;
}

static void search(Search *s, const Node *node) {
  guard_check_stack(s->arena->guard);
  for (uint32_t i = 0; i < node->count; i++) {
    uint32_t sure = s->to_undo.count;
    search(s, node->child[i]);
    while (may_be_skipped(node, i) && s->to_undo.count > sure)
      s->freed[VEC_POP(s->to_undo)] = (Event){0};
  }
  const Node *first = node->count ? node->child[0] : NULL;
  if (node->kind == NODE_LET) note_value(s, node->as.variable, first);
  if (node->type->kind == TYPE_NEVER) // what follows is reached some other way, if at all
    while (s->to_undo.count) s->freed[VEC_POP(s->to_undo)] = (Event){0};
  if (!first) return;
  bool may_set = node->kind == NODE_ASSIGN || node->kind == NODE_BORROW;
  if (may_set && local_of(first)) note_value(s, local_of(first), NULL);
  if (node->kind == NODE_BUILTIN && node->as.builtin == BUILTIN_free)
    note_free(s, source_of(first));
  if (node->kind == NODE_DEREF && !s->culprit && dangles(s, source_of(first))) s->culprit = node;
}

const Node *find_dangling_use(Arena *arena, const Function *function) {
  uint32_t count = function->locals.list.count;
  Search s = {arena, .borrowed = NEW_ARRAY(arena, Event, count),
              .freed = NEW_ARRAY(arena, Event, count)};
  search(&s, function->body);
  return s.culprit;
}

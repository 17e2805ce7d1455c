// drops.c: knows, at each point of lowering, which variables hold something to drop.
//
// Lowering goes through a body in the order of evaluation, so for most variables it is enough to
// keep track: set here, moved there. But after `if c { take(s) }` only the running program knows.
// Such a variable gets a *drop flag*, a bool that is kept beside it and tested at each drop.

#include "runtime/machine/values.h"
#include "spec/tinyrust/lower/lowerer.h"

// What a body does with one local. A branch is a part that may be skipped or repeated.
struct Usage {
  uint32_t branch; // that it is declared in
  bool is_ever_empty;
  bool is_moved_in_part, is_moved_from_array;
  bool is_moved_in_branch, is_set_in_branch; // in one other than its own
};

// A part of a variable that is moved and dropped as one.
typedef struct {
  Node *place;
  uint32_t offset;
  bool is_set;    // if it has no flag
  Variable *flag; // or null
} Fragment;

struct Owner {
  Variable *variable;
  VEC(Fragment) fragments;
};

// The local that a place is a part of, without any reference between; or null.
static const Local *local_of(const Node *place) {
  while (place->kind == NODE_FIELD) place = place->child[0];
  return place->kind == NODE_VARIABLE || place->kind == E_TEMPORARY ? place->note : NULL;
}

// ---- Looking ahead

static void survey(Lowerer *l, const Node *node, uint32_t branch, uint32_t *branch_count) {
  guard_check_stack(l->arena->guard);
  bool changes = node->kind == NODE_MOVE || node->kind == NODE_ASSIGN || node->kind == E_TEMPORARY;
  const Local *local = changes ? local_of(node->kind == E_TEMPORARY ? node : node->child[0]) : NULL;
  if (node->kind == NODE_LET) {
    l->usages[((const Local *)node->note)->index] =
        (Usage){.branch = branch, .is_ever_empty = !node->count};
  } else if (local && node->kind == NODE_MOVE) {
    Usage *usage = &l->usages[local->index];
    usage->is_ever_empty = true;
    usage->is_moved_in_part |= node->child[0]->kind == NODE_FIELD;
    for (const Node *part = node->child[0]; part->kind == NODE_FIELD; part = part->child[0])
      usage->is_moved_from_array |= ty_of(part->child[0])->kind == TY_ARRAY;
    usage->is_moved_in_branch |= usage->branch != branch;
  } else if (local) {
    l->usages[local->index].is_set_in_branch |= l->usages[local->index].branch != branch;
  }
  for (uint32_t i = 0; i < node->count; i++) {
    bool is_choice = node->kind == NODE_IF || node->kind == NODE_AND || node->kind == NODE_OR;
    bool is_branch = is_choice ? i > 0 : node->kind == NODE_LOOP || node->kind == NODE_LABEL;
    survey(l, node->child[i], is_branch ? ++*branch_count : branch, branch_count);
  }
}

void plan_drops(Lowerer *l, const Body *body) {
  l->usages = NEW_ARRAY(l->arena, Usage, body->locals.count);
  l->owner_of = NEW_ARRAY(l->arena, Owner *, body->locals.count);
  l->label_owners = NEW_ARRAY(l->arena, uint32_t, body->label_count);
  survey(l, body->elaborated, 0, &(uint32_t){0});
}

// ---- Keeping track

static void add_fragments(Lowerer *l, Owner *owner, Node *place, uint32_t offset, Usage usage) {
  if (!needs_drop(place)) return;
  TypeKind kind = place->type->kind;
  if (kind == TYPE_ARRAY ? !usage.is_moved_from_array
                         : kind != TYPE_RECORD || !usage.is_moved_in_part) {
    VEC_PUSH(l->arena, owner->fragments, (Fragment){.place = place, .offset = offset});
    return;
  }
  for (uint32_t i = 0; i < place->type->count; i++)
    add_fragments(l, owner, part_of(&l->b, place, i), offset + part_offset(place->type, i), usage);
}

void own(Lowerer *l, const Local *local, Variable *variable, bool is_set, Nodes *steps) {
  if (!variable->type->owns_heap) return;
  Usage usage = local ? l->usages[local->index] : (Usage){0};
  Owner *owner = NEW(l->arena, Owner);
  owner->variable = variable;
  add_fragments(l, owner, build_variable(&l->b, variable), 0, usage);
  VEC_EACH (i, owner->fragments) {
    Fragment *fragment = &owner->fragments.items[i];
    fragment->is_set = is_set;
    if (!usage.is_moved_in_branch && !(usage.is_set_in_branch && usage.is_ever_empty)) continue;
    Name name = variable->name
                    ? arena_format(l->arena, owner->fragments.count > 1 ? "%s'owns%u" : "%s'owns",
                                   variable->name, i)
                    : NULL;
    fragment->flag = program_add_local(l->all->program, l->b.function, name, variable->span,
                                       core_type(l->all, ty_scalar(TYPE_BOOL)));
    add_step(&l->b, steps, build_let(&l->b, fragment->flag, build_bool(&l->b, is_set)));
  }
  VEC_PUSH(l->arena, l->owners, owner);
  if (local) l->owner_of[local->index] = owner;
}

// The fragments that lie within a place, as a range of its variable's.
typedef struct {
  Fragment *first, *end;
} Fragments;

static Fragments fragments_in(Lowerer *l, const Node *place) {
  const Local *local = local_of(place);
  const Owner *owner = local ? l->owner_of[local->index] : NULL;
  if (!owner) return (Fragments){0};
  uint32_t start = 0;
  for (const Node *part = place; part->kind == NODE_FIELD; part = part->child[0])
    start += part_offset(type_of(l, part->child[0]), part->as.field);
  uint32_t end = start + type_of(l, place)->size;
  Fragments within = {owner->fragments.items, owner->fragments.items + owner->fragments.count};
  while (within.first < within.end && within.first->offset < start) within.first++;
  while (within.first < within.end &&
         within.end[-1].offset + within.end[-1].place->type->size > end)
    within.end--;
  return within;
}

void note_state(Lowerer *l, const Node *place, bool is_set, Nodes *steps) {
  Fragments within = fragments_in(l, place);
  for (Fragment *fragment = within.first; fragment != within.end; fragment++) {
    fragment->is_set = is_set;
    if (fragment->flag)
      add_step(
          &l->b, steps,
          build_assign(&l->b, build_variable(&l->b, fragment->flag), build_bool(&l->b, is_set)));
  }
}

static void drop_fragment(Lowerer *l, const Fragment *fragment, Nodes *steps) {
  if (!fragment->flag && !fragment->is_set) return;
  Node *drop = build_drop(&l->b, fragment->place);
  if (fragment->flag)
    drop = build_if(&l->b, drop->type, build_copy(&l->b, build_variable(&l->b, fragment->flag)),
                    drop, NULL);
  add_step(&l->b, steps, drop);
}

bool drop_old_value(Lowerer *l, const Node *place, Nodes *steps) {
  Fragments within = fragments_in(l, place);
  for (const Fragment *fragment = within.first; fragment != within.end; fragment++)
    drop_fragment(l, fragment, steps);
  return within.first != within.end;
}

void drop_owners(Lowerer *l, uint32_t kept, Nodes *steps) {
  for (uint32_t i = l->owners.count; i-- > kept;) {
    const Owner *owner = l->owners.items[i];
    VEC_EACH (at, owner->fragments) drop_fragment(l, &owner->fragments.items[at], steps);
  }
}

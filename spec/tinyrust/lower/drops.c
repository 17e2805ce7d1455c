// drops.c: knows, at each point of lowering, which variables hold something to drop.
//
// Lowering goes through a body in the order of evaluation, so for most variables it is enough to
// keep track: set here, moved there. But after `if c { take(s) }` only the running program knows.
// Such a variable gets a *drop flag*, a bool that is kept beside it and tested at each drop. A part
// that is moved by itself, as `pair.0` or the value in an `Option`, is watched in the same way.

#include "spec/tinyrust/lower/lowerer.h"

// A variable, or a part of one that is moved or lies on the way to such a part. A branch is a piece
// of code that may be skipped or repeated.
struct Path {
  uint32_t field;
  Path *first_part, *next;
  bool is_ever_empty;
  bool is_moved_in_branch; // one other than the variable's own

  // Of a variable.
  uint32_t branch;
  bool is_set_in_branch;

  // While it is in scope.
  bool is_set;    // if it has no flag
  Variable *flag; // or null
};

struct Owner {
  Variable *variable;
  const Ty *type;
  Path *path;
};

static Path *find_part(const Path *whole, uint32_t field) {
  Path *part = whole->first_part;
  while (part && part->field != field) part = part->next;
  return part;
}

// The local that a place is a part of, without any reference between; or null.
static const Local *local_of(const Node *place) {
  while (place->kind == NODE_FIELD) place = place->child[0];
  return place->kind == NODE_VARIABLE || place->kind == E_TEMPORARY ? place->note : NULL;
}

// Null if the place is not watched by itself, unless it `is_added`.
static Path *path_of(Lowerer *l, const Node *place, bool is_added) {
  guard_check_stack(l->arena->guard);
  if (place->kind != NODE_FIELD) return local_of(place) ? l->paths[local_of(place)->index] : NULL;
  Path *whole = path_of(l, place->child[0], is_added);
  Path *part = whole ? find_part(whole, place->as.field) : NULL;
  if (part || !whole || !is_added) return part;
  return whole->first_part = arena_copy(
             l->arena, &(Path){place->as.field, .next = whole->first_part}, sizeof(Path));
}

// ---- Looking ahead

static void survey(Lowerer *l, const Node *node, uint32_t branch, uint32_t *branch_count) {
  guard_check_stack(l->arena->guard);
  bool empties = node->kind == NODE_MOVE || node->kind == E_DISPOSE;
  bool changes = empties || node->kind == NODE_ASSIGN || node->kind == E_TEMPORARY;
  const Local *local = changes ? local_of(node->kind == E_TEMPORARY ? node : node->child[0]) : NULL;
  Path *variable = local ? l->paths[local->index] : NULL;
  if (node->kind == NODE_LET) {
    *l->paths[((const Local *)node->note)->index] =
        (Path){.branch = branch, .is_ever_empty = !node->count};
  } else if (variable && empties) {
    Path *moved =
        path_of(l, node->child[0], true); // even a `&mut`: what held it is no longer whole
    moved->is_ever_empty = ty_needs_drop(concrete(l, ty_of(node->child[0])));
    moved->is_moved_in_branch |= moved->is_ever_empty && variable->branch != branch;
  } else if (variable) {
    variable->is_set_in_branch |= variable->branch != branch;
  }
  for (uint32_t i = 0; i < node->count; i++) {
    bool is_choice = node->kind == NODE_IF || node->kind == NODE_AND || node->kind == NODE_OR;
    bool is_branch = is_choice ? i > 0 : node->kind == NODE_LOOP || node->kind == NODE_LABEL;
    survey(l, node->child[i], is_branch ? ++*branch_count : branch, branch_count);
  }
}

void plan_drops(Lowerer *l, const Body *body) {
  Path *variables = NEW_ARRAY(l->arena, Path, body->locals.count);
  l->paths = NEW_ARRAY(l->arena, Path *, body->locals.count);
  VEC_EACH (i, body->locals) l->paths[i] = &variables[i];
  l->owner_of = NEW_ARRAY(l->arena, Owner *, body->locals.count);
  l->label_owners = NEW_ARRAY(l->arena, uint32_t, body->label_count);
  survey(l, body->elaborated, 0, &(uint32_t){0});
}

// ---- Keeping track

// A part's state counts only while the whole is set, so it needs no flag for what happens to that.
static void add_flags(Lowerer *l, const Owner *owner, Path *path, bool is_set, uint32_t *count,
                      Nodes *steps) {
  path->is_set = is_set || path != owner->path;
  if (path->is_moved_in_branch || (owner->path->is_set_in_branch && path->is_ever_empty)) {
    Name name = owner->variable->name;
    if (name) name = arena_format(l->arena, *count ? "%s'owns%u" : "%s'owns", name, *count);
    ++*count;
    path->flag = program_add_local(l->all->program, l->b.function, name, owner->variable->span,
                                   core_type(l->all, ty_scalar(TYPE_BOOL)));
    add_step(&l->b, steps, build_let(&l->b, path->flag, build_bool(&l->b, path->is_set)));
  }
  for (Path *part = path->first_part; part; part = part->next)
    add_flags(l, owner, part, is_set, count, steps);
}

void own(Lowerer *l, const Local *local, Variable *variable, const Ty *type, bool is_set,
         Nodes *steps) {
  if (!ty_needs_drop(type)) return;
  Owner *owner = NEW(l->arena, Owner);
  *owner = (Owner){variable, type, local ? l->paths[local->index] : NEW(l->arena, Path)};
  add_flags(l, owner, owner->path, is_set, &(uint32_t){0}, steps);
  VEC_PUSH(l->arena, l->owners, owner);
  if (local) l->owner_of[local->index] = owner;
}

static Path *watched(Lowerer *l, const Node *place) {
  return local_of(place) && l->owner_of[local_of(place)->index] ? path_of(l, place, false) : NULL;
}

static void set_state(Lowerer *l, Path *path, bool is_set, Nodes *steps) {
  path->is_set = is_set;
  if (path->flag)
    add_step(&l->b, steps,
             build_assign(&l->b, build_variable(&l->b, path->flag), build_bool(&l->b, is_set)));
  for (Path *part = path->first_part; part && is_set; part = part->next)
    set_state(l, part, true, steps);
}

void note_state(Lowerer *l, const Node *place, bool is_set, Nodes *steps) {
  Path *path = watched(l, place);
  if (path) set_state(l, path, is_set, steps);
}

// ---- Dropping what is left

static void add_conditional(Lowerer *l, Node *test, const Nodes *drops, Nodes *steps) {
  const Type *unit = core_type(l->all, UNIT_TY);
  if (!drops->count) return;
  Node *all =
      drops->count == 1 ? drops->items[0] : build_block(&l->b, unit, drops->items, drops->count);
  add_step(&l->b, steps, test ? build_if(&l->b, unit, test, all, NULL) : all);
}

static void drop_path(Lowerer *l, const Path *path, Node *place, const Ty *type, Nodes *steps);

// Of an enum, only the variant that it is.
static void drop_some_parts(Lowerer *l, const Path *path, Node *place, const Ty *type,
                            uint32_t first, uint32_t end, Nodes *steps) {
  for (uint32_t i = first; i < end; i++) {
    const Path *part = find_part(path, i);
    Nodes drops = {0};
    drop_path(l, part ? part : &(Path){.is_set = true}, part_of(l, place, type, i, steps),
              ty_field(l->arena, type, i), &drops);
    add_conditional(l, ty_is_enum(type) ? has_tag(&l->b, place, i) : NULL, &drops, steps);
  }
}

// rustc cuts an array at each element that is ever moved, and drops the last piece first.
static void drop_parts(Lowerer *l, const Path *path, Node *place, const Ty *type, Nodes *steps) {
  uint32_t count = type->kind == TY_ADT ? type->item->members.count
                   : type->kind == TY_ARRAY
                       ? type->arguments[1]->index
                       : (type->kind == TY_CLOSURE ? ty_captures(type) : type)->count;
  for (uint32_t first = count; type->kind == TY_ARRAY && first-- > 0;) {
    if (first && !find_part(path, first) && !find_part(path, first - 1)) continue;
    drop_some_parts(l, path, place, type, first, count, steps);
    count = first;
  }
  drop_some_parts(l, path, place, type, 0, count, steps);
  if (ty_is_special(type, SPECIAL_BOX)) add_step(&l->b, steps, free_box(&l->b, place));
}

static void drop_path(Lowerer *l, const Path *path, Node *place, const Ty *type, Nodes *steps) {
  guard_check_stack(l->arena->guard);
  if (!path->flag && !path->is_set) return;
  Nodes drops = {0};
  if (path->first_part || (type->kind == TY_ADT && type->item->kind == ITEM_VARIANT))
    drop_parts(l, path, place, type, &drops);
  else
    add_drop(l, place, type, &drops);
  add_conditional(l, path->flag ? build_copy(&l->b, build_variable(&l->b, path->flag)) : NULL,
                  &drops, steps);
}

bool drop_old_value(Lowerer *l, const Node *target, Node *place, Nodes *steps) {
  const Path *path = watched(l, target);
  if (path) drop_path(l, path, place, concrete(l, ty_of(target)), steps);
  return path != NULL;
}

void drop_owners(Lowerer *l, uint32_t kept, Nodes *steps) {
  for (uint32_t i = l->owners.count; i-- > kept;) {
    const Owner *owner = l->owners.items[i];
    drop_path(l, owner->path, build_variable(&l->b, owner->variable), owner->type, steps);
  }
}

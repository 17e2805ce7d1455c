// captures.c: what a closure captures, and how.
//
// Its body is first elaborated as if the outer variables were its own. Each use of one then says
// which place is needed, and whether to read, change or move it. The closure captures the shortest
// of those places, each in the weakest mode that will do, and its body is rewritten to reach them
// through its first parameter. So a closure is just a record of captures and a function.

#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/elaborate/elaborator.h"

typedef struct {
  Elaborator e;
  Closure *closure;
  bool is_move, infers_trait;
  Nodes uses; // the nodes whose first child is a place of an outer variable
} Finder;

// ---- Paths

Node *base_of(const Node *place) {
  bool has_base =
      place->kind == NODE_FIELD || place->kind == NODE_INDEX || place->kind == NODE_DEREF;
  return has_base && is_elaborated_place(place->child[0]) ? place->child[0] : NULL;
}

static const Local *root_of(const Node *place) {
  while (base_of(place)) place = base_of(place);
  return place->kind == NODE_VARIABLE ? place->note : NULL;
}

bool is_outer_place(const Elaborator *e, const Node *place) {
  return root_of(place) && root_of(place)->body != e->body;
}

bool is_same_path(const Node *a, const Node *b) {
  for (; a->kind == b->kind && a->kind != NODE_VARIABLE; a = a->child[0], b = b->child[0])
    if (a->kind == NODE_FIELD && a->as.field != b->as.field) return false;
  return a->kind == b->kind && a->note == b->note;
}

static bool starts_with(const Node *place, const Node *prefix) {
  while (place && !is_same_path(place, prefix)) place = base_of(place);
  return place != NULL;
}

// To change what a `&mut` leads to, it is enough to be the only one who can use that reference.
static void shorten(Capture *capture, Node *prefix) {
  for (; capture->place != prefix; capture->place = base_of(capture->place))
    if (capture->mode == BY_MUTABLE && capture->place->kind == NODE_DEREF &&
        ty_of(base_of(capture->place))->is_mutable)
      capture->mode = BY_UNIQUE;
}

// ---- Finding the captures

static bool is_captured_whole(const Ty *type) {
  return ty_has_elements(type) || (ty_is_enum(type) && type->item->members.count > 1);
}

// What is moved cannot lie behind a reference, in a Box, or
// in what has a destructor. Nothing is gained by naming a part of what a shared reference leads to.
static void restrict_place(Capture *capture, bool is_move) {
  Node *cut = capture->place;
  for (Node *part = cut; base_of(part); part = base_of(part))
    if (is_captured_whole(ty_of(base_of(part)))) cut = base_of(part);
  Node *last_deref = cut;
  while (base_of(last_deref) && last_deref->kind != NODE_DEREF) last_deref = base_of(last_deref);
  if (base_of(last_deref) && !ty_of(base_of(last_deref))->is_mutable) cut = last_deref;
  if (is_move) capture->mode = BY_VALUE;
  for (Node *part = cut; base_of(part) && capture->mode == BY_VALUE; part = base_of(part))
    if (part->kind == NODE_DEREF || ty_is_special(ty_of(base_of(part)), SPECIAL_BOX))
      cut = base_of(part);
  bool moves = capture->mode == BY_VALUE && !ty_is_copy(ty_of(cut));
  for (Node *part = cut; base_of(part) && moves; part = base_of(part))
    if (ty_has_destructor(ty_of(base_of(part)))) cut = base_of(part);
  shorten(capture, cut);
}

// Makes `longer` a part of `shorter`.
static void absorb(Capture *shorter, Capture longer) {
  Node *prefix = longer.place;
  while (!is_same_path(prefix, shorter->place)) prefix = base_of(prefix);
  shorten(&longer, prefix);
  if (longer.mode > shorter->mode) *shorter = longer;
}

static uint32_t path_length(const Node *place) {
  uint32_t length = 0;
  for (; base_of(place); place = base_of(place)) length++;
  return length;
}

// Of two places in one variable, neither of which holds the other.
static bool is_earlier_field(const Node *a, const Node *b) {
  for (uint32_t n = path_length(a); n > path_length(b); n--) a = base_of(a);
  for (uint32_t n = path_length(b); n > path_length(a); n--) b = base_of(b);
  for (; !is_same_path(base_of(a), base_of(b)); b = base_of(b)) a = base_of(a);
  return a->as.field < b->as.field;
}

// Captures are dropped in their order here: variables by first use, and the parts of each variable
// as they are declared.
static void add_capture(Finder *f, Capture capture) {
  Closure *closure = f->closure;
  uint32_t kept = 0;
  uint32_t position = UINT32_MAX;
  VEC_EACH (i, closure->captures) {
    Capture *earlier = &closure->captures.items[i];
    if (starts_with(capture.place, earlier->place)) {
      absorb(earlier, capture);
      return;
    }
    bool is_sibling = root_of(earlier->place) == root_of(capture.place);
    if (is_sibling && position == UINT32_MAX) position = kept;
    if (starts_with(earlier->place, capture.place)) {
      absorb(&capture, *earlier);
      continue;
    }
    closure->captures.items[kept++] = *earlier;
    if (is_sibling && is_earlier_field(earlier->place, capture.place)) position = kept;
  }
  closure->captures.count = kept;
  VEC_PUSH(f->e.arena, closure->captures, capture);
  for (; kept > position; kept--) closure->captures.items[kept] = closure->captures.items[kept - 1];
  closure->captures.items[kept] = capture;
}

bool is_indexed(const Node *place) {
  while (place && place->kind != NODE_INDEX) place = base_of(place);
  return place != NULL;
}

// `let _ = x` needs no x.
static bool only_mentions(const Node *use) {
  return use->kind == E_MENTION && !(use->flags & IS_FAKE) && !is_indexed(use->child[0]);
}

// It only keeps a guard from changing a place, if the closure has that for other reasons.
static bool is_fake_borrow(const Node *use) {
  return use->kind == NODE_BORROW && (use->flags & IS_FAKE);
}

static CaptureMode mode_of(const Node *use) {
  if (use->kind == NODE_BORROW && use->as.is_mutable)
    return use->flags & IS_UNIQUE ? BY_UNIQUE : BY_MUTABLE;
  if (use->kind == NODE_ASSIGN || use->kind == E_UPDATE) return BY_MUTABLE;
  // To Rust at this stage, indexing is a call that borrows the array. The move is an error later.
  return use->kind == NODE_MOVE && !is_indexed(use->child[0]) ? BY_VALUE : BY_SHARED;
}

static void note_use(Finder *f, Node *use) {
  VEC_PUSH(f->e.arena, f->uses, use);
  if (only_mentions(use) || is_fake_borrow(use)) return;
  Capture capture = {use->child[0], mode_of(use), use->child[0]->span};
  BuiltInTrait needed = capture.mode == BY_SHARED  ? TRAIT_FN
                        : capture.mode == BY_VALUE ? TRAIT_FN_ONCE
                                                   : TRAIT_FN_MUT;
  if (f->infers_trait && needed > f->closure->trait) {
    f->closure->trait = needed;
    f->closure->trait_cause = capture.use;
  }
  restrict_place(&capture, f->is_move);
  add_capture(f, capture);
}

static void find_uses(Finder *f, Node *node) {
  guard_check_stack(f->e.arena->guard);
  if (node->count && !is_elaborated_place(node) && is_elaborated_place(node->child[0]) &&
      is_outer_place(&f->e, node->child[0]))
    note_use(f, node);
  EACH_CHILD (child, node) find_uses(f, child);
}

// ---- Using them

// The closure's own name for a place, or null if it has not captured it.
static Node *through_captures(Finder *f, const Node *place) {
  Elaborator *e = &f->e;
  VEC_EACH (i, f->closure->captures) {
    if (!is_same_path(place, f->closure->captures.items[i].place)) continue;
    Node *itself = make_variable(e, place->span, e->body->locals.items[0]);
    if (f->closure->trait != TRAIT_FN_ONCE) itself = make_deref(e, place->span, itself);
    Node *field = make_field(e, place->span, itself, i);
    return f->closure->captures.items[i].mode == BY_VALUE ? field
                                                          : make_deref(e, place->span, field);
  }
  Node *base = base_of(place) ? through_captures(f, base_of(place)) : NULL;
  if (!base) return NULL;
  Node *part =
      typed(node_new(e->arena, place->kind, place->span, place->child, place->count), ty_of(place));
  part->as = place->as;
  part->child[0] = base;
  return part;
}

// A node may stand in the tree twice, and is then rewritten already.
static void rewrite(Finder *f, Node *use) {
  if (!use->count || !is_outer_place(&f->e, use->child[0])) return;
  if (only_mentions(use)) VEC_PUSH(f->e.arena, f->closure->mentions, use->child[0]);
  use->child[0] = through_captures(f, use->child[0]);
  if (!use->child[0])
    *use = *flagged(make_constant(&f->e, use->span, ty_of(use), 0), use->flags & IS_FAKE);
}

static void complete_type(Finder *f) {
  Elaborator *e = &f->e;
  Closure *closure = f->closure;
  Tys captures = {0};
  VEC_EACH (i, closure->captures) {
    Capture capture = closure->captures.items[i];
    const Ty *type = ty_of(capture.place);
    VEC_PUSH(e->arena, captures,
             capture.mode == BY_VALUE
                 ? type
                 : ty_reference(e->arena, ERASED_REGION, type, capture.mode != BY_SHARED));
  }
  const Ty *tuple = ty_apply(e->arena, TY_TUPLE, NULL, captures.items, captures.count);
  ((Ty *)ty_captures(closure->type))->bound = tuple;
  const Ty *type = closure->type = settled(e, closure->type);

  Item *item = e->body->item;
  e->body->locals.items[0]->type =
      closure->trait == TRAIT_FN_ONCE
          ? type
          : ty_reference(e->arena, ERASED_REGION, type, closure->trait == TRAIT_FN_MUT);
  for (uint32_t i = 0; i < item->syntax->child[FN_PARAMETERS]->count; i++)
    VEC_PUSH(e->arena, item->parameters, settled(e, e->body->locals.items[i]->type));
  item->type = ty_erase_bound(e->arena, ty_result(ty_signature(e->arena, type)));
}

void elaborate_closure(Crate *crate, Body *body) {
  Closure *closure = body->closure;
  if (closure->state == CAPTURES_IN_PROGRESS)
    guard_give_up(crate->arena->guard, "a closure whose type contains itself");
  if (closure->state == CAPTURES_KNOWN) return;
  closure->state = CAPTURES_IN_PROGRESS;
  elaborate_closures(crate, body);
  elaborate_body(crate, body);
  Finder f = {
      {crate, crate->arena, body}, closure, body->item->syntax->flags & IS_MOVE, !closure->trait};
  if (f.infers_trait) closure->trait = TRAIT_FN;
  find_uses(&f, body->elaborated);
  complete_type(&f);
  VEC_EACH (i, f.uses) rewrite(&f, f.uses.items[i]);
  closure->state = CAPTURES_KNOWN;
}

void elaborate_closures(Crate *crate, const Body *body) {
  guard_check_stack(crate->arena->guard);
  VEC_EACH (i, body->closures) elaborate_closure(crate, body->closures.items[i]);
}

// ---- Making one

static Node *copy_path(Elaborator *e, const Node *place, Span span) {
  if (place->kind == NODE_VARIABLE) return make_variable(e, span, place->note);
  Node *base = copy_path(e, place->child[0], span);
  return place->kind == NODE_DEREF ? make_deref(e, span, base)
                                   : make_field(e, span, base, place->as.field);
}

static Node *make_capture(Elaborator *e, Span head, Capture capture) {
  static const uint8_t flags[] = {[BY_UNIQUE] = IS_MUTABLE | IS_UNIQUE, [BY_MUTABLE] = IS_MUTABLE};
  Node *place = copy_path(e, capture.place, capture.use);
  return flagged(capture.mode == BY_VALUE ? make_use(e, head, place)
                                          : make_borrow(e, head, place, flags[capture.mode]),
                 IS_CAPTURE);
}

Node *make_closure(Elaborator *e, const Node *syntax) {
  const Item *item = syntax->note;
  const Closure *closure = item->body->closure;
  Node *node = typed(node_leaf(e->arena, NODE_AGGREGATE, syntax->span), final_type(e, syntax));
  VEC_EACH (i, closure->captures)
    node_append(e->arena, node, make_capture(e, item->span, closure->captures.items[i]));
  if (!closure->mentions.count) return node;
  Nodes block = {0};
  VEC_EACH (i, closure->mentions) {
    const Node *place = closure->mentions.items[i];
    Span blamed = closure->captures.count ? item->span : place->span; // as by rustc
    VEC_PUSH(
        e->arena, block,
        flagged(MAKE(e, E_MENTION, blamed, UNIT_TY, copy_path(e, place, place->span)), IS_CAPTURE));
  }
  VEC_PUSH(e->arena, block, node);
  return make_block(e, syntax->span, ty_of(node), &block);
}

const char *capture_text(Arena *arena, const Node *place) {
  if (place->kind == NODE_VARIABLE) {
    Name name = ((const Local *)place->note)->name;
    return name ? name : "_";
  }
  const Node *base = place->child[0];
  if (place->kind == NODE_DEREF) return arena_format(arena, "*%s", capture_text(arena, base));
  const Ty *whole = ty_of(base);
  if (ty_is_special(whole, SPECIAL_BOX))
    return arena_format(arena, "*%s", capture_text(arena, base));
  if (whole->kind == TY_ADT && whole->item->kind == ITEM_VARIANT) base = base->child[0];
  while (base->kind == NODE_DEREF ||
         (base->kind == NODE_FIELD && ty_is_special(ty_of(base->child[0]), SPECIAL_BOX)))
    base = base->child[0];
  if (whole->kind == TY_TUPLE)
    return arena_format(arena, "%s.%u", capture_text(arena, base), place->as.field);
  return arena_format(arena, "%s.%s", capture_text(arena, base),
                      whole->item->members.items[place->as.field]->name);
}

const Local *capture_root(const Capture *capture, bool *is_behind_reference) {
  const Node *place = capture->place;
  for (*is_behind_reference = false; place->kind != NODE_VARIABLE; place = place->child[0])
    *is_behind_reference |= place->kind == NODE_DEREF;
  return place->note;
}

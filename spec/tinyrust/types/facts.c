// facts.c: what a struct or an enum does with its generic parameters, as its fields show.
//
// Types may hold each other, so the facts of all that can be reached from one start empty, and grow
// together until none changes.

#include "spec/tinyrust/crate.h"

enum { VARIANCE = IS_COVARIANT | IS_CONTRAVARIANT };

typedef struct {
  Arena *arena;
  Items growing;
  Item *current;
  bool has_grown;
} Survey;

static void enrol(Survey *s, Item *item) {
  if (item->adt->facts != FACTS_UNKNOWN) return;
  item->adt->facts = FACTS_GROWING;
  item->adt->uses = NEW_ARRAY(s->arena, uint8_t, item->generics.count);
  VEC_PUSH(s->arena, s->growing, item);
  s->has_grown = true;
}

static unsigned reversed(unsigned use) {
  return (use & IS_COVARIANT ? IS_CONTRAVARIANT : 0) | (use & IS_CONTRAVARIANT ? IS_COVARIANT : 0);
}

// The use of a part, given that of the whole and what the whole does with the part.
static unsigned compose(unsigned whole, unsigned part) {
  return (part & IS_COVARIANT ? whole & VARIANCE : 0) |
         (part & IS_CONTRAVARIANT ? reversed(whole) : 0) | (whole & IS_USED_BY_DROP) |
         (whole & IS_OWNED ? part & (IS_OWNED | IS_USED_BY_DROP) : 0);
}

static unsigned use_of_argument(const Ty *type, uint32_t index) {
  switch (type->kind) {
  case TY_REFERENCE: return type->is_mutable && index == 1 ? VARIANCE : IS_COVARIANT;
  case TY_SIGNATURE: return index + 1 < type->count ? IS_CONTRAVARIANT : IS_COVARIANT;
  case TY_ADT: return type->item->adt->uses[index];
  case TY_ASSOCIATED: return VARIANCE | IS_OWNED;
  default: return IS_COVARIANT | IS_OWNED;
  }
}

// A field `&'a T` says that T outlives 'a, as if that were written.
static void imply_outlives(Survey *s, const Ty *longer, const Ty *shorter) {
  OutlivesList *known = &s->current->outlives;
  for (uint32_t i = 0; i < longer->count; i++) imply_outlives(s, longer->arguments[i], shorter);
  if (longer->kind != TY_PARAMETER || shorter->kind != TY_PARAMETER || longer == shorter) return;
  VEC_EACH (i, *known) {
    if (known->items[i].longer == longer && known->items[i].shorter == shorter) return;
  }
  VEC_PUSH(s->arena, *known, (Outlives){longer, shorter});
  s->has_grown = true;
}

static void note_use(Survey *s, const Ty *type, unsigned use) {
  Adt *adt = s->current->adt;
  if (type->kind == TY_PARAMETER) {
    s->has_grown |= (use & ~(unsigned)adt->uses[type->index]) != 0;
    adt->uses[type->index] |= (uint8_t)use;
  } else if (type->kind == TY_REFERENCE) {
    imply_outlives(s, ty_referent(type), type->arguments[0]);
  } else if (type->kind == TY_ADT) {
    enrol(s, type->item);
    VEC_EACH (i, type->item->outlives) {
      Outlives bound = type->item->outlives.items[i];
      imply_outlives(s, ty_substitute(s->arena, bound.longer, type->arguments),
                     ty_substitute(s->arena, bound.shorter, type->arguments));
    }
    bool adds_drop = (use & IS_OWNED) && type->item->adt->needs_drop && !adt->needs_drop;
    s->has_grown |= adds_drop;
    adt->needs_drop |= adds_drop;
  }
  for (uint32_t i = 0; i < type->count; i++)
    note_use(s, type->arguments[i], compose(use, use_of_argument(type, i)));
}

static void note_fields(Survey *s, const Item *item) {
  VEC_EACH (i, item->members) {
    const Item *member = item->members.items[i];
    if (member->kind == ITEM_VARIANT)
      note_fields(s, member);
    else if (member->type)
      note_use(s, member->type, IS_COVARIANT | IS_OWNED);
  }
}

// The library's destructors, as Vec's, do nothing with what they own but drop it. What they
// borrow, as that of `drain` does, they use.
static void survey(Survey *s, Item *item) {
  Adt *adt = item->adt;
  bool had_to_drop = adt->needs_drop;
  s->current = item;
  adt->needs_drop |=
      adt->destructor || adt->special == SPECIAL_STRING || adt->special == SPECIAL_BOX;
  s->has_grown |= adt->needs_drop != had_to_drop;
  for (uint32_t i = 0; adt->destructor && i < item->generics.count; i++)
    note_use(s, item->generics.items[i],
             item_is_library(item) && !ty_is_lifetime(item->generics.items[i]) ? IS_OWNED
                                                                               : IS_USED_BY_DROP);
  note_fields(s, item);
}

const Adt *adt_facts(Item *item) {
  Survey s = {item->adt->arena};
  for (enrol(&s, item); s.has_grown;) {
    s.has_grown = false;
    VEC_EACH (i, s.growing) survey(&s, s.growing.items[i]);
  }
  VEC_EACH (i, s.growing) s.growing.items[i]->adt->facts = FACTS_KNOWN;
  return item->adt;
}

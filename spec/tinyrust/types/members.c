// members.c: finds what `value.name(...)` and `Type::name` mean.
//
// For a method, the receiver is dereferenced step by step. At each step it is tried as it is, then
// borrowed, then borrowed mutably; and each of those first for a type's own methods, then for a
// trait's. The first that fits wins.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"
#include <assert.h>

// Whether the member applies to a receiver of that type or, if it is not called as a method, to
// that type itself. On success, the variables stay bound.
static Instance try_member(Checker *c, Item *member, const Ty *type, bool as_method) {
  const Item *owner = item_signature(c->crate, member)->parent;
  bool is_traits = owner->kind == ITEM_TRAIT;
  const Ty *declared = as_method   ? member->parameters.items[0]
                       : is_traits ? member->generics.items[0]
                                   : owner->type;
  if (!(declared->contains & HAS_ERROR) && !might_match(declared, type)) return (Instance){0};
  uint32_t mark = c->solver.trail.count;
  const Ty **arguments = fresh_arguments(&c->solver, member, false);
  const Ty *wanted = ty_substitute(c->arena, declared, arguments);

  // `{integer}` is no type yet, so it has no methods of its own.
  const Ty *subject = as_method && type->kind == TY_REFERENCE ? ty_head(ty_referent(type)) : type;
  bool fits = (is_traits || subject->kind != TY_VARIABLE) && unify(&c->solver, wanted, type);
  for (uint32_t i = 0; fits && i < (is_traits ? 1 : owner->predicates.count); i++) {
    const Ty *claim =
        ty_substitute(c->arena, is_traits ? owner->trait : owner->predicates.items[i], arguments);
    fits = solver_evaluate(&c->solver, claim) != ANSWER_NO;
  }
  if (!fits) solver_undo(&c->solver, mark);
  return (Instance){fits ? member : NULL, arguments};
}

// The order in which members are tried. An impl whose type has an error fits any type.
typedef enum { RANK_OWN, RANK_TRAIT, RANK_FAULTY, RANK_COUNT } Rank;

static Rank rank_of(Checker *c, Item *owner) {
  if (owner->kind == ITEM_TRAIT) return RANK_TRAIT;
  if (item_is_library(owner)) return RANK_OWN;
  return item_signature(c->crate, owner)->type->contains & HAS_ERROR ? RANK_FAULTY : RANK_OWN;
}

// One that is private is passed over, and noted in `*hidden`.
static Instance try_members(Checker *c, const Node *segment, const Ty *type, bool as_method,
                            const Item **hidden) {
  const Items *namesakes = map_get(&c->crate->members, segment->as.name);
  Instance found = {0};
  for (Rank rank = RANK_OWN; namesakes && rank < RANK_COUNT; rank++) {
    VEC_EACH (i, *namesakes) {
      Item *member = namesakes->items[i];
      if (rank_of(c, member->parent) != rank ||
          (as_method && !item_is_method(item_signature(c->crate, member))))
        continue;
      if (span_is_visible(segment->span) &&
          (!member->is_public ||
           (rank == RANK_TRAIT && !is_trait_in_scope(c->crate, c->scope, member->parent))))
        continue;
      uint32_t mark = c->solver.trail.count;
      if (!(found = try_member(c, member, type, as_method)).item) continue;
      if (can_see(c->scope, member->visible_in)) return found;
      *hidden = member;
      solver_undo(&c->solver, mark);
      found.item = NULL;
    }
  }
  return found;
}

// Whether `std` has the method in one of the traits that a program can name, and we lack it.
static bool has_by_bound(Checker *c, const Ty *type, Name name) {
  static const struct {
    const char *trait, *methods;
  } traits[] = {
      {"Clone", "clone_from clone_into"},
      {"Read", "by_ref bytes chain read read_exact read_to_end read_to_string read_vectored take"},
      {"BufRead", "consume fill_buf lines read_line read_until skip_until split"},
      {"Write", "by_ref flush write write_all write_fmt write_vectored"},
  };
  bool is_bytes =
      type->kind == TY_SLICE && ty_is_among(ty_head(type->arguments[0]), KIND_BIT(TYPE_U8));
  for (size_t i = 0; i < COUNT_OF(traits); i++) {
    const Item *trait = library_item(c->crate, traits[i].trait);
    if (name_is_among(name, traits[i].methods) && is_trait_in_scope(c->crate, c->scope, trait) &&
        (is_bytes ||
         solver_evaluate(&c->solver, claim_of(c, trait->name, type, NULL)) != ANSWER_NO))
      return true;
  }
  return false;
}

// Whether `std` has such a method for the type, or for one that it dereferences to.
static const Ty *std_receiver(Checker *c, const Ty *type, Name name) {
  while (type && !std_has_method(std_owner(c->arena, type), str_of(name)) &&
         !has_by_bound(c, type, name))
    type = deref_type(c, type);
  return type;
}

// A member of one of the impls of a type, or of one that it dereferences to, whatever its bounds.
static const Item *own_member(Checker *c, const Ty *type, Name name) {
  const Items *namesakes = map_get(&c->crate->members, name);
  for (; namesakes && type; type = auto_deref_type(c, type)) {
    VEC_EACH (i, *namesakes) {
      Item *member = namesakes->items[i];
      const Ty *self = item_signature(c->crate, member->parent)->type;
      if (member->is_public && member->parent->kind == ITEM_IMPL && self->kind == type->kind &&
          self->item == type->item && (adt_of(type) || type->kind == TY_SLICE))
        return item_signature(c->crate, member);
    }
  }
  return NULL;
}

bool has_method(Checker *c, const Ty *receiver, Name name) {
  const Item *own = own_member(c, receiver, name);
  return std_receiver(c, receiver, name) || (own && item_is_method(own));
}

// The library has all the impls of these traits that `std` has for its types.
static bool is_of_complete_trait(Name name) {
  return name_is_among(name, "clone to_owned to_string eq ne partial_cmp");
}

// Whether some number type or some trait of std's has it, so that the number's type may matter.
static bool might_be_numbers_method(Name name) {
  static const char *const owners[] = {".i32", ".u8", ".f64", ".Range", ".Chars"};
  for (size_t i = 0; i < COUNT_OF(owners); i++)
    if (std_has_method(owners[i], str_of(name))) return true;
  return name_is_among(name, "neg not add sub mul div rem shl shr bitand bitor bitxor");
}

static void report_open_number(Checker *c, const Ty *receiver, const Node *segment) {
  Name name = segment->as.name;
  Diagnostic *error =
      TYPE_ERROR(c, "E0689", segment->span, "can't call method `%s` on ambiguous numeric type `%s`",
                 name, text_of(c, receiver));
  if (has_method(c, receiver, name) || std_has_method(".u32", str_of(name)))
    add_help(error, "give the number a type, as in %s",
             receiver->family == KINDS_FLOATS ||
                     (receiver->family & KINDS_FLOATS && has_method(c, receiver, name))
                 ? "`2.0_f64` or `let x: f64`"
                 : "`2_i32` or `let x: i32`");
  else if (std_has_method(".Range", str_of(name)))
    add_help(error, "if this is meant for a range, put the range in parentheses");
  advise_on_method(c, error, receiver, name);
}

// Whether it is one of the library's iterators, but for a bound: its closure may not fit its items.
static bool is_failed_iterator(Checker *c, const Ty *type) {
  const Items *impls = &library_item(c->crate, "Iterator")->impls;
  for (uint32_t i = 0; adt_of(type) && i < impls->count; i++)
    if (item_signature(c->crate, impls->items[i])->type->item == type->item)
      return solver_evaluate(&c->solver, claim_of(c, "Iterator", type, NULL)) == ANSWER_NO;
  return false;
}

static const char *unstable_owner(Checker *c, const Ty *type) {
  return arena_format(c->arena, "unstable%s", std_owner(c->arena, type));
}

static bool has_unstable_method(Checker *c, const Ty *type, Name name) {
  while (type && !std_has_method(unstable_owner(c, type), str_of(name))) type = deref_type(c, type);
  return type != NULL;
}

static void report_unstable(Checker *c, const Ty *type, const Node *segment) {
  Name name = segment->as.name;
  TYPE_ERROR(c, "E0658", segment->span, "`%s` of `%s` is not part of stable Rust", name,
             text_of(c, type))
      ->help = name_is(name, "as_str")     ? "it is a `&str` already: remove the call"
               : name_is(name, "as_slice") ? "it is a slice already: remove the call"
                                           : "only a nightly compiler has it";
}

// The method is in an impl that does not apply: perhaps for a bound that is not met.
static void advise_on_impl(Checker *c, Diagnostic *error, const Item *impl, const Ty *receiver) {
  add_note(error, "there is one, but its `impl` is not for these type arguments");
  while (receiver->kind == TY_REFERENCE) receiver = ty_head(ty_referent(receiver));
  uint32_t mark = c->solver.trail.count;
  const Ty **arguments = fresh_arguments(&c->solver, impl, false);
  bool fits = unify(&c->solver, ty_substitute(c->arena, impl->type, arguments), receiver);
  for (uint32_t i = 0; fits && i < impl->predicates.count && !error->help; i++) {
    const Ty *claim = ty_substitute(c->arena, impl->predicates.items[i], arguments);
    if (solver_evaluate(&c->solver, claim) == ANSWER_NO) error->help = claim_help(c, claim);
  }
  solver_undo(&c->solver, mark);
}

// The library's `fmt` takes no Formatter, so a program cannot call it.
static bool report_use_of_fmt(Checker *c, const Node *segment) {
  if (!name_is(segment->as.name, "fmt")) return false;
  add_help(report_unsupported(c->crate->diagnostics, segment->span, "calling `fmt` by name"),
           "write `write!(f, \"{}\", value)`");
  return true;
}

static void report_no_method(Checker *c, const Ty *receiver, const Node *segment) {
  Name name = segment->as.name;
  const Ty *owner =
      is_of_complete_trait(name) && !receiver->family ? NULL : std_receiver(c, receiver, name);
  if (report_use_of_fmt(c, segment)) return;
  const Item *own = own_member(c, receiver, name);
  if (own && is_library_type(own->parent->type, "HashMap HashSet")) owner = NULL; // for its keys
  // Those that every type has are a trait's, and need no particular number type.
  bool needs_number_type = !std_has_method(".tuple", str_of(name));
  if (receiver->kind == TY_VARIABLE && might_be_numbers_method(name) &&
      (needs_number_type ||
       (receiver->family == KINDS_FLOATS && map_get(&c->crate->members, name)))) {
    report_open_number(c, receiver, segment);
  } else if (owner && is_failed_iterator(c, owner)) {
    add_note(
        TYPE_ERROR(c, "E0599", segment->span, "cannot call `%s` on `%s`", name, text_of(c, owner)),
        "it is not an iterator, since its parts do not fit together");
  } else if (owner && (owner->kind != TY_VARIABLE || !needs_number_type)) {
    Diagnostic *error = report_unsupported(c->crate->diagnostics, segment->span,
                                           "the method `%s` of `%s`", name, text_of(c, owner));
    if (solver_evaluate(&c->solver, claim_of(c, "Iterator", owner, NULL)) == ANSWER_YES)
      add_help(error, "go through the items with a `for` loop instead");
  } else if (has_unstable_method(c, receiver, name)) {
    report_unstable(c, receiver, segment);
  } else {
    Diagnostic *error =
        TYPE_ERROR(c, "E0599", segment->span, "no method named `%s` found for type `%s`", name,
                   text_of(c, receiver));
    if (own && !item_is_method(own))
      add_help(error, "it takes no `self`, so it is called as `%s::%s(...)`",
               own->parent->type->item->name, name);
    else if (own)
      advise_on_impl(c, error, own->parent, receiver);
    advise_on_method(c, error, receiver, name);
  }
}

static void report_private(Checker *c, const Item *member, const Node *segment) {
  Diagnostic *error = TYPE_ERROR(c, "E0624", segment->span, "%s `%s` is private",
                                 item_is_method(member)          ? "method"
                                 : member->kind == ITEM_FUNCTION ? "associated function"
                                                                 : "associated constant",
                                 member->name);
  add_label(error, member->span, "it is declared here");
  add_help(error, "mark it `pub`");
}

Instance find_method(Checker *c, Node *receiver, const Node *segment) {
  const Ty *start = needed_type(c, ty_of(receiver), receiver->span);
  assert(start);
  const Item *hidden = NULL;
  uint32_t derefs = 0;
  for (const Ty *type = start; type; type = auto_deref_type(c, type), derefs++) {
    if (is_broken(c, type = needed_type(c, type, receiver->span))) return (Instance){0};
    for (int borrow = 0; borrow < 3; borrow++) {
      const Ty *adjusted = borrow ? ty_reference(c->arena, ERASED_REGION, type, borrow == 2) : type;
      Instance found = ty_is_unsized(adjusted) ? (Instance){0}
                                               : try_members(c, segment, adjusted, true, &hidden);
      if (!found.item) continue;
      bool is_lent_again = !borrow && type->kind == TY_REFERENCE;
      wrap_in_derefs(c, receiver, derefs + is_lent_again);
      if (borrow || is_lent_again)
        wrap_in_borrow(c, receiver, adjusted->is_mutable ? IS_MUTABLE | IS_TWO_PHASE : 0);
      return found;
    }
  }
  if (hidden)
    report_private(c, hidden, segment);
  else
    report_no_method(c, start, segment);
  return (Instance){0};
}

Instance find_associated(Checker *c, const Ty *type, const Node *segment) {
  Name name = segment->as.name;
  Item *variant = ty_is_enum(type) ? item_member(type->item, name) : NULL;
  if (variant) return (Instance){variant, (const Ty **)type->arguments};
  const Item *hidden = NULL;
  Instance found = try_members(c, segment, type, false, &hidden);
  if (hidden && !found.item) report_private(c, hidden, segment);
  if (found.item || hidden || report_use_of_fmt(c, segment)) return found;
  if (std_has(std_owner(c->arena, type), str_of(name))) {
    report_unsupported(c->crate->diagnostics, segment->span, "`%s::%s`", text_of(c, type), name);
    return found;
  }
  if (std_has(unstable_owner(c, type), str_of(name))) {
    report_unstable(c, type, segment);
    return found;
  }
  Diagnostic *error = TYPE_ERROR(c, "E0599", segment->span, "no %s named `%s` found for type `%s`",
                                 ty_is_enum(type) ? "variant or function" : "function or constant",
                                 name, text_of(c, type));
  Spelling spelling = {.written = name};
  for (uint32_t i = 0; ty_is_enum(type) && i < type->item->members.count; i++)
    spelling_consider(&spelling, type->item->members.items[i]->name);
  for (uint32_t i = 0;
       i < c->crate->members.capacity && spelling_is_worthwhile(c->crate->diagnostics); i++) {
    Name known = c->crate->members.entries[i].key;
    if (known && (own_member(c, type, known) || std_has(std_owner(c->arena, type), str_of(known))))
      spelling_consider(&spelling, known);
  }
  if (spelling.closest) spelling_advise(&spelling, error);
  if (ty_is_among(type, KINDS_FLOATS) && std_has("std::f64::consts", str_of(name)))
    add_help(error, "write `std::%s::consts::%s`", text_of(c, type), name);
  return found;
}

// items.c: the rules for structs, enums and aliases as a whole, and for the types that name them.

#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/checker.h"

// ---- Size

// Whether a value holds its argument number `index` in place, not behind a pointer.
static bool holds_in_place(const Ty *type, uint32_t index);

static bool contains(const Ty *type, const Ty *part) {
  for (uint32_t i = 0; i < type->count; i++)
    if (ty_mentions(type->arguments[i], part) && holds_in_place(type, i) &&
        contains(type->arguments[i], part))
      return true;
  return type == part;
}

static bool fields_contain(const Item *item, const Ty *part) {
  VEC_EACH (i, item->members) {
    const Item *member = item->members.items[i];
    if (member->kind == ITEM_VARIANT ? fields_contain(member, part) : contains(member->type, part))
      return true;
  }
  return false;
}

static bool holds_in_place(const Ty *type, uint32_t index) {
  const Adt *adt = adt_of(type);
  if (!adt) return type->kind == TY_TUPLE || type->kind == TY_ARRAY;
  return !adt->special && adt->size == SIZE_CHECKED &&
         fields_contain(type->item, type->item->generics.items[index]);
}

static void check_size(Crate *crate, Item *item);

// Returns the type whose check is under way that `type` holds in place, if any.
static const Item *find_cycle(Crate *crate, const Ty *type) {
  if (adt_of(type)) check_size(crate, type->item);
  const Item *found = adt_of(type) && adt_of(type)->size == SIZE_IN_PROGRESS ? type->item : NULL;
  for (uint32_t i = 0; !found && i < type->count; i++)
    if (holds_in_place(type, i)) found = find_cycle(crate, type->arguments[i]);
  return found;
}

// The field that closes a cycle loses its type, so that no later phase goes round for ever.
static void check_field_sizes(Crate *crate, const Item *item) {
  VEC_EACH (i, item->members) {
    Item *member = item->members.items[i];
    if (member->kind == ITEM_VARIANT) check_field_sizes(crate, member);
    const Item *cycle = member->kind == ITEM_FIELD ? find_cycle(crate, member->type) : NULL;
    if (!cycle) continue;
    member->type = ERROR_TY;
    const Diagnostics *all = crate->diagnostics;
    if (all->list.count && span_equal(diagnostic_span(VEC_LAST(all->list)), cycle->span)) continue;
    Diagnostic *error = report_error(crate->diagnostics, "E0072", cycle->span,
                                     "recursive type `%s` has infinite size", cycle->name);
    add_label(error, member->syntax->child[1]->span, "it holds itself here");
    add_help(error, "put the inner one in a `Box`");
  }
}

static void check_size(Crate *crate, Item *item) {
  if (item->adt->size != SIZE_UNCHECKED) return;
  guard_check_stack(crate->arena->guard);
  item->adt->size = SIZE_IN_PROGRESS;
  check_field_sizes(crate, item);
  item->adt->size = SIZE_CHECKED;
}

// ---- Fields and generics

typedef struct {
  Checker *c;
  const Item *adt;
  bool has_broken_field;
} Declaration;

static void each_field(Declaration *d, const Item *owner,
                       void (*visit)(Declaration *d, const Item *field)) {
  VEC_EACH (i, owner->members) {
    const Item *member = owner->members.items[i];
    if (member->kind == ITEM_VARIANT)
      each_field(d, member, visit);
    else if (member->type->contains & HAS_ERROR)
      d->has_broken_field = true;
    else
      visit(d, member);
  }
}

static bool is_bound_to_static(const Item *item, const Ty *parameter) {
  VEC_EACH (i, item->outlives) {
    if (item->outlives.items[i].longer == parameter &&
        item->outlives.items[i].shorter == STATIC_REGION)
      return true;
  }
  return false;
}

// Other bounds between lifetimes are inferred from the fields, but not that something is 'static.
static void check_static_references(Declaration *d, const Ty *type, bool must_be_static,
                                    Span span) {
  if (type->kind == TY_PARAMETER && must_be_static && !is_bound_to_static(d->adt, type))
    add_help(TYPE_ERROR(d->c, ty_is_lifetime(type) ? "E0491" : "E0310", span,
                        "`%s` may not live long enough", type->name),
             "add the bound `%s: 'static`", type->name);
  must_be_static |= type->kind == TY_REFERENCE && type->arguments[0] == STATIC_REGION;
  for (uint32_t i = 0; i < type->count; i++)
    check_static_references(d, type->arguments[i], must_be_static, span);
}

static bool holds_larger_self(const Item *adt, const Ty *type) {
  for (uint32_t i = 0; i < type->count; i++) {
    const Ty *argument = type->arguments[i];
    if (holds_larger_self(adt, argument) ||
        (type->item == adt && argument->count && (argument->contains & HAS_PARAMETER)))
      return true;
  }
  return false;
}

static void check_field_declaration(Declaration *d, const Item *field) {
  Checker *c = d->c;
  const Item *owner = field->parent;
  Span written = field->syntax->child[1]->span;
  if (item_member(owner, field->name) != field)
    TYPE_ERROR(c, "E0124", field->span, "field `%s` is already declared", field->name);
  if (ty_is_unsized(field->type) && owner == d->adt && field == VEC_LAST(owner->members))
    report_unsupported(c->crate->diagnostics, written, "a struct that ends in a `str` or a slice");
  require_sized(c, field->type, written);
  check_static_references(d, field->type, false, written);
  if (holds_larger_self(d->adt, field->type))
    report_unsupported(c->crate->diagnostics, written,
                       "a type that holds itself with ever larger arguments");
  if (owner != d->adt && (field->syntax->flags & IS_PUBLIC))
    TYPE_ERROR(c, "E0449", field->syntax->span, "the fields of a variant cannot be marked `pub`");
}

static void check_generics_are_used(Declaration *d, Item *item) {
  const Adt *adt = adt_facts(item);
  for (uint32_t i = 0; i < item->generics.count && !d->has_broken_field; i++)
    if (!(adt->uses[i] & (IS_COVARIANT | IS_CONTRAVARIANT)))
      add_help(TYPE_ERROR(d->c, "E0392", item->syntax->child[ITEM_GENERICS]->child[i]->span,
                          "parameter `%s` is never used", item->generics.items[i]->name),
               "remove it, or use it in a field");
}

// ---- Derived traits. While one is checked, its impl is the solver's context.

static void check_field_has_trait(Declaration *d, const Item *field) {
  Checker *c = d->c;
  Item *trait = c->solver.context->derived_trait;
  const Ty *claim = derived_claim(c->crate, trait, field->type);
  if (solver_evaluate(&c->solver, claim) != ANSWER_NO) return;
  Span span = field->syntax->span;
  if (name_is(trait->name, "Copy")) {
    if (!d->has_broken_field)
      add_label(TYPE_ERROR(c, "E0204", d->adt->span, "`%s` cannot be `Copy`", d->adt->name), span,
                "this field is not `Copy`");
    d->has_broken_field = true;
    return;
  }
  uint32_t before = c->crate->diagnostics->unsupported_count;
  report_unmet(c, claim, claim, span);
  if (name_is(trait->name, "PartialEq") && c->crate->diagnostics->unsupported_count == before)
    VEC_LAST(c->crate->diagnostics->list)->code = "E0369";
}

static void check_derived(Checker *c, const Item *item, const Node *name) {
  const Item *impl = c->solver.context = item_signature(c->crate, name->note);
  const Item *trait = impl->derived_trait;
  if (name_is(trait->name, "Copy") && item->adt->destructor)
    TYPE_ERROR(c, "E0184", item->span, "a type with an `impl Drop` cannot be `Copy`");
  if (derive_needs_fields(impl)) each_field(&(Declaration){c, item}, item, check_field_has_trait);
  VEC_EACH (i, trait->predicates) {
    const Ty *needed = ty_substitute(c->arena, trait->predicates.items[i], impl->trait->arguments);
    if (solver_evaluate(&c->solver, needed) == ANSWER_NO)
      report_unmet(c, needed, needed, item->span);
  }
}

// ---- Enums

const int64_t *adt_discriminants(Crate *crate, Item *item) {
  if (item->adt->discriminants) return item->adt->discriminants;
  int64_t *values = item->adt->discriminants =
      NEW_ARRAY(crate->arena, int64_t, item->members.count + 1);
  const Ty *type = item->attributes->discriminant_type;
  if (!type) type = ty_scalar(TYPE_ISIZE);
  Map seen = {0};
  VEC_EACH (i, item->members) {
    Item *variant = item->members.items[i];
    Node *written = variant->syntax->child[1];
    const Node *value = written ? anonymous_constant(crate, item->scope, written, type) : NULL;
    if (written && !value) break;
    if (!written && i && values[i - 1] == integer_max(type->scalar).integer) {
      report_error(crate->diagnostics, "E0370", variant->span, "the discriminant of `%s` overflows",
                   variant->name);
      break;
    }
    values[i] = value ? value->as.scalar.integer : i ? values[i - 1] + 1 : 0;
    Name text = crate_name(crate, arena_format(crate->arena, "%lld", (long long)values[i]));
    const Item *earlier = map_get(&seen, text);
    map_put(crate->arena, &seen, text, variant);
    if (!earlier) continue;
    Diagnostic *error = report_error(crate->diagnostics, "E0081", item->span,
                                     "the discriminant %s is given more than once", text);
    add_label(error, earlier->span, "to this variant");
    add_label(error, variant->span, "and to this one");
  }
  return values;
}

static void check_variants(Checker *c, Item *item) {
  bool has_discriminant = false;
  bool has_fields = false;
  VEC_EACH (i, item->members) {
    const Item *variant = item->members.items[i];
    has_discriminant |= variant->syntax->child[1] != NULL;
    has_fields |=
        variant->members.count || (variant->syntax->child[1] && variant->form != FORM_UNIT);
    if (variant->syntax->flags & IS_PUBLIC)
      TYPE_ERROR(c, "E0449", variant->span, "a variant cannot be marked `pub`");
  }
  if (has_discriminant && has_fields && !item->attributes->discriminant_type)
    TYPE_ERROR(c, "E0732", item->span, "an enum with fields cannot give its discriminants");
  if (has_discriminant || item->attributes->discriminant_type) adt_discriminants(c->crate, item);
}

static void check_adt(Checker *c, Item *item) {
  Declaration d = {c, item};
  each_field(&d, item, check_field_declaration);
  check_generics_are_used(&d, item);
  if (item->kind == ITEM_ENUM) check_variants(c, item);
  EACH_CHILD (name, item->syntax->child[ADT_DERIVES]) {
    if (name->note) check_derived(c, item, name);
  }
}

// ---- The rest

static void check_alias(Checker *c, const Item *alias) {
  VEC_EACH (i, alias->generics) {
    const Ty *generic = alias->generics.items[i];
    if (!ty_is_lifetime(generic) && !ty_mentions(alias->type, generic) &&
        !is_broken(c, alias->type))
      TYPE_ERROR(c, "E0091", alias->syntax->child[2]->child[i]->span,
                 "parameter `%s` is never used", generic->name);
  }
}

static void check_written(Checker *c, WrittenAdt written) {
  const Ty *type = written.type;
  c->solver.context = written.context;
  for (uint32_t i = 0; i < type->count; i++) {
    if (ty_is_special(type, SPECIAL_BOX) && ty_is_unsized(type->arguments[i]))
      report_unsupported(c->crate->diagnostics, written.span, "a `Box` of a `str` or a slice");
    require_sized(c, type->arguments[i], written.span);
  }
  VEC_EACH (i, type->item->predicates) {
    const Ty *claim = ty_substitute(c->arena, type->item->predicates.items[i], type->arguments);
    if (!(claim->contains & HAS_HOLE) && !written.context->has_errors &&
        solver_evaluate(&c->solver, claim) == ANSWER_NO)
      report_unmet(c, claim, claim, written.span);
  }
}

void check_item_types(Crate *crate) {
  Checker c = {.solver = {crate, crate->arena}, .crate = crate, .arena = crate->arena};
  VEC_EACH (i, crate->items) {
    if (crate->items.items[i]->adt) check_size(crate, crate->items.items[i]);
  }
  VEC_EACH (i, crate->items) {
    Item *item = crate->items.items[i];
    c.solver.context = item;
    if (item->adt)
      check_adt(&c, item);
    else if (item->kind == ITEM_ALIAS)
      check_alias(&c, item);
    else
      check_impl(&c, item);
  }
  VEC_EACH (i, crate->written_adts) check_written(&c, crate->written_adts.items[i]);
}

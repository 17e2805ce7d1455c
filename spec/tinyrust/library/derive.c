// derive.c: `#[derive(..)]`. Each impl is written out as TinyRust text when it is first needed, and
// is then part of the library: the type is known to it only as `Self`.

#include <ctype.h>

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/syntax/syntax.h"

typedef struct {
  Buffer *out;
  const Item *adt;
} Writer;

// In the text for a field, `#` is its index, `@` its name in code and `$` its name as text.
static void write_fields(Writer w, const Item *variant, const char *text) {
  VEC_EACH (i, variant->members) {
    Name name = variant->members.items[i]->name;
    for (const char *at = text; *at; at++) {
      if (*at == '#')
        buffer_printf(w.out, "%u", i);
      else if (*at == '@' || *at == '$')
        buffer_printf(w.out, "%s%s", *at == '@' && !isdigit((Byte)*name) ? "r#" : "", name);
      else
        buffer_repeat(w.out, *at, 1);
    }
  }
}

// A pattern or a literal.
static void write_record(Writer w, const Item *variant, const char *field) {
  buffer_printf(w.out, variant == w.adt ? "Self {" : "Self::r#%s {", variant->name);
  write_fields(w, variant, field);
  buffer_put(w.out, "}");
}

static uint32_t variant_count(const Item *adt) {
  return adt->kind == ITEM_ENUM ? adt->members.count : 1;
}

static const Item *variant_at(const Item *adt, uint32_t index) {
  return adt->kind == ITEM_ENUM ? adt->members.items[index] : adt;
}

// The struct itself, or the first variant marked `#[default]`, or null.
static const Item *default_variant(const Item *adt) {
  for (uint32_t i = 0; i < variant_count(adt); i++)
    if (adt->kind != ITEM_ENUM || (variant_at(adt, i)->syntax->flags & IS_DEFAULT))
      return variant_at(adt, i);
  return NULL;
}

static void write_match(Writer w, void (*write_arm)(Writer w, const Item *variant)) {
  buffer_put(w.out, "match *self {");
  for (uint32_t i = 0; i < variant_count(w.adt); i++) {
    write_record(w, variant_at(w.adt, i), "@: ref a#,");
    buffer_put(w.out, " => {");
    write_arm(w, variant_at(w.adt, i));
    buffer_put(w.out, "}");
  }
  buffer_put(w.out, "}");
}

static void clone_arm(Writer w, const Item *variant) {
  write_record(w, variant, "@: Clone::clone(a#),");
}

static void hash_arm(Writer w, const Item *variant) {
  buffer_printf(w.out, "let digest = %u;", variant == w.adt ? 0 : variant->index);
  write_fields(w, variant, "let digest = mix(digest, Hash::digest(a#));");
  buffer_put(w.out, "digest");
}

static void debug_arm(Writer w, const Item *variant) {
  if (!variant->members.count) {
    buffer_printf(w.out, "write_text(\"%s\")", variant->name);
  } else if (variant->form == FORM_TUPLE) {
    buffer_printf(w.out, "debug_open(\"%s(\");", variant->name);
    write_fields(w, variant, "debug_item(); Debug::fmt(a#);");
    buffer_put(w.out, "debug_close(\")\")");
  } else {
    buffer_printf(w.out, "debug_open(\"%s {\"); debug_blank();", variant->name);
    write_fields(w, variant, "debug_item(); write_text(\"$: \"); Debug::fmt(a#);");
    buffer_put(w.out, "debug_blank(); debug_close(\"}\")");
  }
}

// `by_tag` returns if the variants differ, and `by_field` if two fields do.
static void write_comparison(Writer w, const char *by_tag, const char *by_field,
                             const char *equal) {
  if (w.adt->kind == ITEM_ENUM)
    buffer_printf(w.out,
                  "let x = discriminant_of(self); let y = discriminant_of(other); if x != y { %s }",
                  by_tag);
  for (uint32_t i = 0; i < variant_count(w.adt); i++) {
    const Item *variant = variant_at(w.adt, i);
    if (!variant->members.count) continue;
    buffer_put(w.out, "if let ");
    write_record(w, variant, "@: a#,");
    buffer_put(w.out, " = self && let ");
    write_record(w, variant, "@: b#,");
    buffer_put(w.out, " = other {");
    write_fields(w, variant, by_field);
    buffer_put(w.out, "}");
  }
  buffer_put(w.out, equal);
}

static void write_method(Writer w, Name trait) {
  if (name_is(trait, "Clone")) {
    buffer_put(w.out, "fn clone(&self) -> Self {");
    if (ty_is_copy(w.adt->type))
      buffer_put(w.out, "*self");
    else
      write_match(w, clone_arm);
  } else if (name_is(trait, "Debug")) {
    buffer_put(w.out, "fn fmt(&self) {");
    write_match(w, debug_arm);
  } else if (name_is(trait, "Hash")) {
    buffer_put(w.out, "fn digest(&self) -> u32 {");
    write_match(w, hash_arm);
  } else if (name_is(trait, "Default")) {
    buffer_put(w.out, "fn default() -> Self {");
    write_record(w, default_variant(w.adt), "@: Default::default(),");
  } else if (name_is(trait, "PartialEq")) {
    buffer_put(w.out, "fn eq(&self, other: &Self) -> bool {");
    write_comparison(w, "return false;", "if *a# != *b# { return false; }", "true");
  } else if (name_is(trait, "PartialOrd")) {
    buffer_put(w.out, "fn partial_cmp(&self, other: &Self) -> Option<Ordering> {");
    write_comparison(w, "return Some(x.cmp(&y));",
                     "match PartialOrd::partial_cmp(a#, b#) { Some(Ordering::Equal) => {} order => "
                     "return order }",
                     "Some(Ordering::Equal)");
  } else {
    buffer_put(w.out, "fn cmp(&self, other: &Self) -> Ordering {");
    write_comparison(w, "return x.cmp(&y);",
                     "match Ord::cmp(a#, b#) { Ordering::Equal => {} order => return order }",
                     "Ordering::Equal");
  }
  buffer_put(w.out, "}");
}

const Ty *derived_claim(Crate *crate, Item *trait, const Ty *type) {
  return ty_apply(crate->arena, TY_TRAIT, trait, (const Ty *[]){type, type},
                  item_signature(crate, trait)->generics.count);
}

bool derive_needs_fields(const Item *impl) {
  return impl->derived_for->kind != ITEM_ENUM || !name_is(impl->derived_trait->name, "Default");
}

// It holds if each type argument has the trait.
void write_derived_impl(Crate *crate, Item *impl) {
  const Item *adt = item_signature(crate, impl->derived_for);
  Item *trait = impl->derived_trait;
  impl->generics = adt->generics;
  VEC_EACH (i, adt->predicates) VEC_PUSH(crate->arena, impl->predicates, adt->predicates.items[i]);
  VEC_EACH (i, adt->generics) {
    if (!ty_is_lifetime(adt->generics.items[i]) && derive_needs_fields(impl))
      VEC_PUSH(crate->arena, impl->predicates, derived_claim(crate, trait, adt->generics.items[i]));
  }
  impl->type = adt->type;
  impl->trait = derived_claim(crate, trait, adt->type);
  declare_type(crate, impl->scope, crate_name(crate, "Self"), adt->type);
  if (name_is_among(trait->name, "Copy Eq")) return;
  Buffer text = {.arena = crate->arena};
  write_method((Writer){&text, adt}, trait->name);
  impl->syntax = NODE_OF(crate->arena, S_IMPL, NO_SPAN,
                         rust_parse_outline(crate->compilation, buffer_text(&text)));
  declare_members(crate, impl);
}

static bool can_derive(Crate *crate, const Item *adt, const Node *name) {
  Diagnostics *diagnostics = crate->diagnostics;
  if (!name_is_among(name->as.name, "Clone Copy Debug Default Eq Hash Ord PartialEq PartialOrd")) {
    add_help(report_error(diagnostics, NULL, name->span,
                          "cannot find derive macro `%s` in this scope", name->as.name),
             "these can be derived: Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord "
             "and Hash");
    return false;
  }
  if (name_is(name->as.name, "Default") && !default_variant(adt)) {
    add_help(report_error(diagnostics, "E0665", name->span,
                          "`Default` cannot be derived for an enum without a `#[default]` variant"),
             "write `#[default]` above one of the variants");
    return false;
  }
  return true;
}

static void check_default_marks(Crate *crate, const Item *adt) {
  const Node *derive = NULL;
  EACH_CHILD (name, adt->syntax->child[ADT_DERIVES])
    if (name_is(name->as.name, "Default")) derive = name;
  for (uint32_t i = 0; adt->kind == ITEM_ENUM && i < adt->members.count; i++) {
    const Item *variant = adt->members.items[i];
    if (!(variant->syntax->flags & IS_DEFAULT)) continue;
    if (!derive)
      report_error(crate->diagnostics, NULL, variant->attributes->default_mark,
                   "`#[default]` needs `#[derive(Default)]` on the enum");
    else if (variant != default_variant(adt))
      add_label(report_error(crate->diagnostics, NULL, derive->span,
                             "`%s` has several `#[default]` variants", adt->name),
                variant->span, "this is one too many");
    else if (variant->form != FORM_UNIT)
      report_error(crate->diagnostics, NULL, variant->span,
                   "a `#[default]` variant cannot have fields");
  }
}

void declare_derives(Crate *crate, Item *adt) {
  check_default_marks(crate, adt);
  EACH_CHILD (name, adt->syntax->child[ADT_DERIVES]) {
    if (!can_derive(crate, adt, name)) continue;
    Item *trait = library_item(crate, name->as.name);
    if (trait->impls.count && VEC_LAST(trait->impls)->derived_for == adt) {
      report_error(crate->diagnostics, "E0119", name->span, "`%s` is derived twice", trait->name);
      continue;
    }
    Item *impl = name->note = NEW(crate->arena, Item);
    *impl = (Item){.kind = ITEM_IMPL,
                   .span = NO_SPAN,
                   .scope = NEW(crate->arena, Scope),
                   .derived_for = adt,
                   .derived_trait = trait};
    *impl->scope = (Scope){.parent = crate->library, .owner = impl};
    VEC_PUSH(crate->arena, trait->impls, impl);
    adt->adt->is_copy |= name_is(trait->name, "Copy");
  }
}

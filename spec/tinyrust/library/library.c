#include "spec/tinyrust/library/library.h"

#include "spec/tinyrust/expand/expand.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/syntax/syntax.h"

// The build makes these from the .rs files.
extern const Str tinyrust_library, tinyrust_collections;

enum { LONGEST_TUPLE_WITH_TRAITS = 12, TUPLE_LENGTHS = 64 };

static void load_text(Crate *crate, Str text) {
  Node *items = rust_parse_library(crate->compilation, text);
  expand_attributes(crate, items);
  declare_items(crate, crate->library, items);
}

// A program cannot reach a module without writing its name, so no other need pay for it.
static bool mentions(const Crate *crate, const char *module) {
  for (Str rest = crate->compilation->source->text; rest.length;) {
    str_cut(&rest, module[0]);
    if (str_starts_with(rest, module + 1)) return true;
  }
  return false;
}

static Item *declared_type(Crate *crate, const char *name) {
  return map_get(&crate->library->names[NAMESPACE_TYPES], crate_name(crate, name));
}

void library_load(Crate *crate) {
  crate->library = NEW(crate->arena, Scope);
  for (int kind = 0; kind < SCALAR_TYPE_COUNT; kind++)
    declare_type(crate, crate->library, crate_name(crate, kind_name((TypeKind)kind)),
                 ty_scalar((TypeKind)kind));
  declare_type(crate, crate->library, crate_name(crate, "str"), STR_TY);
  load_text(crate, tinyrust_library);
  if (mentions(crate, "collections")) load_text(crate, tinyrust_collections);
  static const char *const built_in[] = {[TRAIT_FN] = "Fn",
                                         [TRAIT_FN_MUT] = "FnMut",
                                         [TRAIT_FN_ONCE] = "FnOnce",
                                         [TRAIT_COPY] = "Copy",
                                         [TRAIT_SHORT_LENGTH] = "ShortLength",
                                         [TRAIT_CLONED_CALLABLE] = "ClonedCallable"};
  for (BuiltInTrait trait = TRAIT_FN; trait < COUNT_OF(built_in); trait++)
    library_item(crate, built_in[trait])->built_in = trait;
  static const char *const special[] = {
      [SPECIAL_STRING] = "String", [SPECIAL_BOX] = "Box", [SPECIAL_BUFFER] = "Buffer"};
  for (Special kind = SPECIAL_STRING; kind < COUNT_OF(special); kind++)
    declared_type(crate, special[kind])->adt->special = kind;
}

Item *library_item(Crate *crate, const char *name) {
  Item *item = declared_type(crate, name);
  return item ? item_signature(crate, item) : NULL;
}

Item *library_function(Crate *crate, const char *name) {
  return item_signature(crate,
                        map_get(&crate->library->names[NAMESPACE_VALUES], crate_name(crate, name)));
}

bool is_library_type(const Ty *type, const char *names) {
  return adt_of(type) && item_is_library(type->item) && name_is_among(type->item->name, names);
}

Item *implemented_trait(Crate *crate, const Item *impl, Item *named) {
  bool is_display = !item_is_library(impl) && named == library_item(crate, "Display");
  return is_display ? library_item(crate, "WrittenDisplay") : named;
}

Item *item_member(const Item *owner, Name name) {
  VEC_EACH (i, owner->members) {
    if (owner->members.items[i]->name == name) return owner->members.items[i];
  }
  return NULL;
}

Item *library_member(Crate *crate, const char *owner, const char *member) {
  return item_signature(crate, item_member(library_item(crate, owner), crate_name(crate, member)));
}

Item *mutable_twin(Crate *crate, const Item *function) {
  const Items *twins = map_get(
      &crate->members, crate_name(crate, arena_format(crate->arena, "%s_mut", function->name)));
  for (uint32_t i = 0; twins && i < twins->count; i++)
    if (twins->items[i]->parent == function->parent) return item_signature(crate, twins->items[i]);
  return NULL;
}

// In these, the text between two `|` is repeated for each element, with `#` for its index.
static const char *const TUPLE_CLONE = "impl<|T#: Clone,|> Clone for (|T#,|) { fn clone(&self) -> "
                                       "Self { (|Clone::clone(&self.#),|) } }";
static const char *const TUPLE_TRAITS =
    "impl<|T#: PartialEq,|> PartialEq for (|T#,|) {"
    "  fn eq(&self, other: &Self) -> bool { |self.# == other.# &&| true }"
    "}"
    "impl<|T#: PartialOrd,|> PartialOrd for (|T#,|) {"
    "  fn partial_cmp(&self, o: &Self) -> Option<Ordering> {"
    "    |if self.# != o.# { return PartialOrd::partial_cmp(&self.#, &o.#); }| "
    "Some(Ordering::Equal)"
    "  }"
    "}"
    "impl<|T#: Eq,|> Eq for (|T#,|) {}"
    "impl<|T#: Default,|> Default for (|T#,|) { fn default() -> Self { (|T#::default(),|) } }"
    "impl<|T#: Ord,|> Ord for (|T#,|) {}"
    "impl<|T#: Hash,|> Hash for (|T#,|) {"
    "  fn digest(&self) -> u32 { let d = 1; |let d = mix(d, Hash::digest(&self.#));| d }"
    "}"
    "impl<|T#: Debug,|> Debug for (|T#,|) {"
    "  fn fmt(&self) { debug_open(\"(\"); |debug_item(); Debug::fmt(&self.#);| debug_close(\"@)\") "
    "}"
    "}";

// `@` is the comma that a tuple of one element needs.
static void expand(Buffer *out, const char *pattern, uint32_t length) {
  bool is_repeated = false;
  for (Str rest = str_of(pattern); rest.length; is_repeated = !is_repeated) {
    Str part = str_cut(&rest, '|');
    for (uint32_t element = 0; element < (is_repeated ? length : 1); element++) {
      for (const char *c = part.data; c < part.data + part.length; c++) {
        if (*c == '#')
          buffer_printf(out, "%u", element);
        else if (*c != '@' || length == 1)
          buffer_repeat(out, (char)(*c == '@' ? ',' : *c), 1);
      }
    }
  }
}

void library_provide_tuple(Crate *crate, uint32_t length) {
  if (length >= TUPLE_LENGTHS) guard_give_up(crate->arena->guard, "traits of a tuple this long");
  if (length == 0 || crate->tuple_impls >> length & 1) return;
  crate->tuple_impls |= UINT64_C(1) << length;
  Buffer text = {.arena = crate->arena};
  expand(&text, TUPLE_CLONE, length);
  if (length <= LONGEST_TUPLE_WITH_TRAITS) expand(&text, TUPLE_TRAITS, length);
  load_text(crate, buffer_text(&text));
}

// Those of the library's that are not listed are iterators, with no methods to speak of but any
// iterator's.
static const char *adt_owner(Arena *arena, const Item *item) {
  if (!item_is_library(item)) return ".any";
  const char *owner = arena_format(arena, ".%s", item->name);
  return std_has(owner, str_of("into")) ? owner : ".Chars";
}

const char *std_owner(Arena *arena, const Ty *ty) {
  switch (ty->kind) {
  case TY_SCALAR: return arena_format(arena, ".%s", kind_name(ty->scalar));
  case TY_ADT: return adt_owner(arena, ty->item);
  case TY_VARIABLE: return ty->family & KINDS_FLOATS ? ".f64" : ".i32";
  case TY_STR: return ".str";
  case TY_REFERENCE: return ".reference";
  case TY_SLICE: return ".slice";
  case TY_ARRAY: return ".array";
  case TY_SIGNATURE: return ".tuple"; // it too has `clone` and the comparisons
  case TY_PARAMETER:
  case TY_OPAQUE:
  case TY_FUNCTION:
  case TY_CLOSURE: return ".any";
  default: return ty->count ? ".tuple" : ".unit";
  }
}

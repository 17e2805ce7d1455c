// attributes.c: what each attribute does, and where it may stand.

#include "spec/tinyrust/expand/expand.h"
#include "spec/tinyrust/expand/meta.h"

// What an attribute is about.
typedef struct {
  Crate *crate;
  Node *node;
  const Node *parent; // the item or the expression whose list it is in; null at the top
  bool is_removed, is_deprecated, is_open;
} Subject;

static Attributes *own_attributes(const Subject *s) {
  Attributes *attributes = map_get(&s->crate->attributes, s->node);
  if (attributes) return attributes;
  attributes = NEW(s->crate->arena, Attributes);
  map_put(s->crate->arena, &s->crate->attributes, s->node, attributes);
  return attributes;
}

const Attributes *attributes_of(const Crate *crate, const Node *syntax) {
  static const Attributes NONE = {0};
  const Attributes *attributes = map_get(&crate->attributes, syntax);
  return attributes ? attributes : &NONE;
}

// ---- The attributes. Each says whether it knows what to make of this use.

static void apply(Subject *s, const Meta *meta);

static bool keep_if(Subject *s, const Meta *meta) {
  if (meta->list.count != 1 || s->node->kind == S_BLOCK) return false;
  s->is_removed = !condition_holds(s->crate, meta->list.items);
  return true;
}

static bool apply_if(Subject *s, const Meta *meta) {
  bool holds = meta->list.count > 1 && condition_holds(s->crate, meta->list.items);
  for (uint32_t i = 1; holds && i < meta->list.count; i++) apply(s, &meta->list.items[i]);
  return meta->list.count > 1;
}

static bool derive(Subject *s, const Meta *meta) {
  Arena *arena = s->crate->arena;
  if (s->node->kind != S_STRUCT && s->node->kind != S_ENUM) {
    report_error(s->crate->diagnostics, "E0774", meta->span,
                 "`derive` applies only to structs and enums");
    return true;
  }
  VEC_EACH (i, meta->list) {
    const Meta *trait = &meta->list.items[i];
    if (trait->form != META_NAME || strchr(trait->name, ':')) return false;
    Node *name = node_leaf(arena, S_NAME, trait->span);
    name->as.name = trait->name;
    node_append(arena, s->node->child[ADT_DERIVES], name);
  }
  return true;
}

static bool mark_default(Subject *s, const Meta *meta) {
  own_attributes(s)->default_mark = meta->span;
  return !(s->node->flags & IS_DEFAULT) && flagged(s->node, IS_DEFAULT);
}

static bool represent(Subject *s, const Meta *meta) {
  if (meta->list.count != 1 || meta->list.items[0].form != META_NAME) return false;
  Name name = meta->list.items[0].name;
  if (name_is(name, "C")) // no program can tell the difference
    return s->node->kind == S_STRUCT || node_last(s->node)->count;
  if (s->node->kind == S_STRUCT) return false;
  Attributes *attributes = own_attributes(s);
  if (attributes->discriminant_type || !node_last(s->node)->count) return false;
  for (TypeKind kind = 0; kind < TYPE_U64; kind++) // those that an isize can hold
    if (name_is(name, kind_name(kind))) attributes->discriminant_type = ty_scalar(kind);
  return attributes->discriminant_type != NULL;
}

// Only other crates could tell.
static bool mark_open(Subject *s, const Meta *meta MAYBE_UNUSED) {
  return s->is_open = true;
}

static bool deprecate(Subject *s, const Meta *meta MAYBE_UNUSED) {
  bool is_first = !s->is_deprecated;
  s->is_deprecated = true;
  return is_first && !(s->parent && s->parent->kind == S_IMPL && s->parent->child[IMPL_TRAIT]);
}

static bool mark_test(Subject *s, const Meta *meta MAYBE_UNUSED) {
  if (own_attributes(s)->is_test || (s->parent && s->parent->kind == S_IMPL)) return false;
  own_attributes(s)->is_test = true;
  s->is_removed = !s->crate->compilation->is_test;
  return true;
}

static bool mark_ignored(Subject *s, const Meta *meta) {
  if (own_attributes(s)->is_ignored) return false;
  own_attributes(s)->is_ignored = true;
  own_attributes(s)->ignore_reason = meta->text;
  return true;
}

static bool mark_panicking(Subject *s, const Meta *meta) {
  const Meta *expected = meta->form == META_LIST && meta->list.count == 1 ? meta->list.items : meta;
  if (own_attributes(s)->should_panic ||
      (meta->form == META_LIST && !(name_is(expected->name, "expected") && expected->text)))
    return false;
  own_attributes(s)->should_panic = true;
  own_attributes(s)->expected_panic = expected->text;
  return true;
}

// We have no warnings, so a level matters only if it makes an error, or unmakes one.
static bool set_level(Subject *s, const Meta *meta) {
  bool allows = name_is_among(meta->name, "allow expect warn");
  bool is_on_macro = s->node->kind == S_STATEMENT && s->node->child[0]->kind == S_MACRO;
  VEC_EACH (i, meta->list) {
    const Meta *lint = &meta->list.items[i];
    if (lint->text && name_is(lint->name, "reason") && i + 1 == meta->list.count) continue;
    if (lint->form != META_NAME) return false;
    if (str_starts_with(str_of(lint->name), "clippy::") || name_is(lint->name, "unsafe_code"))
      continue;
    if (name_is_among(lint->name, "arithmetic_overflow unconditional_panic")) {
      if (name_is(meta->name, "forbid")) return false;
      Span covered = s->node->kind == S_LIST ? (Span){0, UINT32_MAX} : s->node->span;
      if (!is_on_macro) // where rustc ignores it
        VEC_PUSH(s->crate->arena, s->crate->levels, (LintLevel){lint->name, covered, allows});
    } else if (!allows || strchr(lint->name, ':') ||
               name_is_among(lint->name, "bindings_with_variant_name overflowing_literals")) {
      return false;
    }
  }
  return true;
}

bool is_allowed(const Crate *crate, const char *lint, Span span) {
  for (uint32_t i = crate->levels.count; i-- > 0;) { // an inner one comes after an outer one
    LintLevel level = crate->levels.items[i];
    if (name_is(level.lint, lint) && level.covered.start <= span.start &&
        span.end <= level.covered.end)
      return level.allows;
  }
  return false;
}

// ---- The table

enum {
  ON_FN = 1,
  ON_STRUCT = 2,
  ON_ENUM = 4,
  ON_VARIANT = 8,
  ON_OTHER_NAME = 16, // a constant, an alias, a module or a field
  ON_REST = 32,
  ON_NAMED = ON_REST - 1,
  ON_ALL = ON_NAMED | ON_REST,
};

static unsigned position_of(const Node *node) {
  switch (node->kind) {
  case S_FN: return ON_FN;
  case S_STRUCT: return ON_STRUCT;
  case S_ENUM: return ON_ENUM;
  case S_VARIANT: return ON_VARIANT;
  case S_CONST:
  case S_ALIAS:
  case S_MOD:
  case S_MEMBER: return ON_OTHER_NAME;
  default: return ON_REST;
  }
}

// Those without a function change nothing about a single crate that is only checked and run.
static const struct {
  const char *names;
  unsigned positions, forms;
  bool (*apply)(Subject *s, const Meta *meta);
  const char *words; // what its list may hold, if that is fixed
} ATTRIBUTES[] = {
    {"derive", ON_ALL, META_LIST, derive},
    {"cfg", ON_ALL, META_LIST, keep_if},
    {"cfg_attr", ON_ALL, META_LIST, apply_if},
    {"allow deny expect forbid warn", ON_ALL, META_LIST, set_level},
    {"default", ON_VARIANT, META_NAME, mark_default},
    {"repr", ON_STRUCT | ON_ENUM, META_LIST, represent},
    {"test", ON_FN, META_NAME, mark_test},
    {"ignore", ON_FN, META_NAME | META_TEXT, mark_ignored},
    {"should_panic", ON_FN, META_NAME | META_TEXT | META_LIST, mark_panicking},
    {"inline", ON_FN, META_NAME | META_LIST, NULL, "always never"},
    {"cold", ON_FN, META_NAME},
    {"must_use", ON_FN | ON_STRUCT | ON_ENUM, META_NAME | META_TEXT},
    {"non_exhaustive", ON_STRUCT | ON_ENUM | ON_VARIANT, META_NAME, mark_open},
    {"deprecated", ON_NAMED, META_NAME | META_TEXT | META_LIST, deprecate, "note= since="},
    {"doc", ON_ALL, META_TEXT | META_LIST, NULL, "hidden"},
};

// Each once. A word with `=` takes a text; of the others, one is all that fits.
static bool holds_only(Arena *arena, const Meta *meta, const char *words) {
  VEC_EACH (i, meta->list) {
    const Meta *word = &meta->list.items[i];
    if (word->form == META_LIST ||
        !name_is_among(arena_format(arena, "%s%s", word->name, word->text ? "=" : ""), words) ||
        (i && (i > 1 || !word->text || word->name == word[-1].name)))
      return false;
  }
  return meta->form != META_LIST || meta->list.count;
}

static void apply(Subject *s, const Meta *meta) {
  Crate *crate = s->crate;
  guard_check_stack(crate->arena->guard);
  Str name = str_of(meta->name);
  if (s->is_removed || str_starts_with(name, "rustfmt::") || str_starts_with(name, "clippy::"))
    return;
  size_t at = 0;
  while (at < COUNT_OF(ATTRIBUTES) && !name_is_among(meta->name, ATTRIBUTES[at].names)) at++;
  if (at == COUNT_OF(ATTRIBUTES))
    report_unsupported(crate->diagnostics, meta->span, "the attribute `%s`", meta->name);
  else if (!(ATTRIBUTES[at].positions & position_of(s->node)) ||
           !(ATTRIBUTES[at].forms & meta->form) ||
           (ATTRIBUTES[at].words && !holds_only(crate->arena, meta, ATTRIBUTES[at].words)) ||
           (ATTRIBUTES[at].apply && !ATTRIBUTES[at].apply(s, meta)))
    report_unsupported(crate->diagnostics, meta->span, "this use of the attribute `%s`",
                       meta->name);
}

// ---- Going through the tree

static void apply_all(Subject *s, Node *const *attributes, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    if (attributes[i]->kind == S_RESTRICTION) {
      own_attributes(s)->restriction = attributes[i];
      continue;
    }
    Meta meta = parse_meta(s->crate, attributes[i]);
    if (name_is_among(meta.name, "derive test") && (attributes[i]->flags & IS_INNER))
      meta.form = META_OTHER;
    apply(s, &meta);
  }
}

// Those that come first in a list, with `#!`, are about what the list is the body of.
static void apply_inner(Subject *s, Node *list) {
  uint32_t count = 0;
  while (count < list->count && list->child[count]->kind == S_ATTRIBUTE &&
         (list->child[count]->flags & IS_INNER))
    count++;
  if (!count) return;
  apply_all(s, list->child, count);
  list->count -= count;
  memmove(list->child, list->child + count, list->count * sizeof(Node *));
}

// The parser has reported each malformed literal, but rustc lets some of them pass here.
static void check_removed(Crate *crate, const Node *node) {
  guard_check_stack(crate->arena->guard);
  if (node->kind == S_ERROR)
    report_unsupported(crate->diagnostics, node->span, "a malformed literal in removed code");
  EACH_CHILD (child, node) check_removed(crate, child);
}

static bool is_kept(Subject *s, Node *const *attributes, uint32_t count) {
  const Node *node = s->node;
  apply_all(s, attributes, count);
  if ((node->kind == S_FN || node->kind == S_MOD || node->kind == S_IMPL) && node_last(node))
    apply_inner(s, node_last(node));
  if (s->is_removed) check_removed(s->crate, node);
  if (s->is_open && node->kind == S_VARIANT && (node->flags & IS_DEFAULT) && !s->is_removed)
    report_error(s->crate->diagnostics, NULL, node->span, "default variant must be exhaustive");
  return !s->is_removed;
}

static void expand(Crate *crate, Node *node, const Node *parent) {
  guard_check_stack(crate->arena->guard);
  if (node->kind == S_BLOCK) apply_inner(&(Subject){crate, node, parent}, node);
  if (node->kind != S_LIST && node->kind != S_BLOCK) {
    EACH_CHILD (child, node) {
      if (child->count) expand(crate, child, node);
    }
    return;
  }
  uint32_t kept = 0;
  bool is_numbered = parent && (parent->kind == S_STRUCT || parent->kind == S_VARIANT) &&
                     (node->flags & IS_TUPLE_LIKE);
  for (uint32_t at = 0, first = 0; at < node->count; at++) {
    Node *child = node->child[at];
    if (child && is_attribute(child)) continue;
    Node *const *attributes = node->child + first;
    uint32_t count = at - first;
    first = at + 1;
    if (child && !is_kept(&(Subject){crate, child, parent}, attributes, count)) continue;
    if (child) expand(crate, child, node);
    if (child && is_numbered) // only now is it known which fields there are
      child->child[0]->as.name = crate_name(crate, arena_format(crate->arena, "%u", kept));
    node->child[kept++] = child;
  }
  node->count = kept;
}

void expand_attributes(Crate *crate, Node *items) {
  Subject file = {crate, items};
  apply_inner(&file, items);
  if (file.is_removed) items->count = 0;
  expand(crate, items, NULL);
}

// items.c: enters items into scopes. Only their names are looked at; the rest waits until needed.

#include "spec/tinyrust/names/items.h"

#include <assert.h>

static Item *new_item(Crate *crate, ItemKind kind, Node *syntax, Scope *scope, Item *parent) {
  const Node *name = syntax->child[0];
  Item *item = NEW(crate->arena, Item);
  *item = (Item){.kind = kind,
                 .name = name ? name->as.name : NULL,
                 .span = name ? name->span : syntax->span,
                 .syntax = syntax,
                 .parent = parent,
                 .scope = NEW(crate->arena, Scope),
                 .is_public = (syntax->flags & IS_PUBLIC) || span_is_visible(syntax->span)};
  *item->scope = (Scope){.parent = scope, .owner = kind == ITEM_MODULE ? NULL : item};
  syntax->note = item;
  return item;
}

Item *declare_type(Crate *crate, Scope *scope, Name name, const Ty *type) {
  Item *item = NEW(crate->arena, Item);
  *item = (Item){.kind = ITEM_TYPE,
                 .name = name,
                 .span = NO_SPAN,
                 .is_public = true,
                 .has_signature = true,
                 .type = type};
  map_put(crate->arena, &scope->names[NAMESPACE_TYPES], name, item);
  return item;
}

// All of the user's items are their own, so a library item in their scope has been imported.
static void bind(Crate *crate, Scope *scope, Namespace space, const Node *name, Item *item,
                 Span span) {
  if (name_is(name->as.name, "_")) return;
  const Item *earlier = map_get(&scope->names[space], name->as.name);
  if (!earlier) {
    map_put(crate->arena, &scope->names[space], name->as.name, item);
    return;
  }
  int imports = item_is_library(earlier) + item_is_library(item);
  Diagnostic *error = report_error(crate->diagnostics,
                                   imports == 2 ? "E0252"
                                   : imports    ? "E0255"
                                                : "E0428",
                                   span, "the name `%s` is defined multiple times", name->as.name);
  add_label(error, span, "`%s` redefined here", name->as.name);
  add_label(error, earlier->span, "previous definition here");
}

static void index_member(Crate *crate, Item *member) {
  Items *namesakes = map_get(&crate->members, member->name);
  if (!namesakes) {
    namesakes = NEW(crate->arena, Items);
    map_put(crate->arena, &crate->members, member->name, namesakes);
  }
  VEC_PUSH(crate->arena, *namesakes, member);
}

static ItemKind kind_of(const Node *syntax) {
  switch (syntax->kind) {
  case S_FN: return ITEM_FUNCTION;
  case S_CONST: return ITEM_CONST;
  case S_MOD: return ITEM_MODULE;
  case S_STRUCT: return ITEM_STRUCT;
  case S_MEMBER: return ITEM_FIELD;
  case S_IMPL: return ITEM_IMPL;
  case S_ALIAS: return ITEM_ASSOCIATED_TYPE;
  default: return ITEM_TRAIT;
  }
}

// Methods are found by name. Those of a trait's impl are reached through the trait's.
static void declare_members(Crate *crate, Item *owner) {
  bool is_indexed =
      owner->kind == ITEM_TRAIT || (owner->kind == ITEM_IMPL && !owner->syntax->child[2]);
  EACH_CHILD (syntax, node_last(owner->syntax)) {
    Item *member = new_item(crate, kind_of(syntax), syntax, owner->scope, owner);
    VEC_PUSH(crate->arena, owner->members, member);
    if (is_indexed) index_member(crate, member);
  }
}

static void declare_item(Crate *crate, Scope *scope, Item *module, Node *syntax) {
  Item *item = new_item(crate, kind_of(syntax), syntax, scope, module);
  bool is_value = item->kind == ITEM_FUNCTION || item->kind == ITEM_CONST;
  if (item->name)
    bind(crate, scope, is_value ? NAMESPACE_VALUES : NAMESPACE_TYPES, syntax->child[0], item,
         item->span);
  if (item->kind == ITEM_MODULE) {
    item->scope->parent = crate->library; // `f64` in there is the type, not a module beside it
    declare_items(crate, item->scope, item, node_last(syntax));
  } else if (!is_value && syntax->kind != S_FAMILY) {
    declare_members(crate, item);
  }
}

// One of the names that a `use` brings in.
typedef struct {
  Nodes segments;
  const Node *name;
} Import;

typedef VEC(Import) Imports;

static bool try_import(Crate *crate, Scope *scope, Import import) {
  assert(import.name); // a path has at least one segment
  bool is_found = false;
  for (Namespace space = 0; space < NAMESPACE_COUNT; space++) {
    Item *item = find_import(scope, import.segments.items, import.segments.count, space);
    if (item) bind(crate, scope, space, import.name, item, import.name->span);
    is_found |= item != NULL;
  }
  return is_found;
}

static void give_up_import(Crate *crate, Scope *scope, Import import) {
  report_bad_import(crate, scope, import.segments.items, import.segments.count);
  Item unknown = {.kind = ITEM_UNKNOWN, .span = NO_SPAN, .is_public = true, .has_signature = true};
  for (Namespace space = 0; space < NAMESPACE_COUNT; space++)
    if (!map_get(&scope->names[space], import.name->as.name))
      map_put(crate->arena, &scope->names[space], import.name->as.name,
              arena_copy(crate->arena, &unknown, sizeof unknown));
}

// Those that cannot be found yet are added to `waiting`.
static void import_tree(Crate *crate, Scope *scope, Nodes prefix, const Node *tree,
                        Imports *waiting) {
  guard_check_stack(crate->arena->guard);
  Nodes segments = {0};
  VEC_EACH (i, prefix) VEC_PUSH(crate->arena, segments, prefix.items[i]);
  EACH_CHILD (segment, tree->child[0]) VEC_PUSH(crate->arena, segments, segment);
  const Node *rest = tree->child[1];
  if (rest && rest->kind == S_LIST) {
    EACH_CHILD (branch, rest) import_tree(crate, scope, segments, branch, waiting);
    return;
  }
  Import import = {segments, rest ? rest : node_last(tree->child[0])};
  if (!try_import(crate, scope, import)) VEC_PUSH(crate->arena, *waiting, import);
}

// An import may start from a name that a later one brings in.
static void finish_imports(Crate *crate, Scope *scope, Imports waiting) {
  for (uint32_t tried = 0; tried != waiting.count;) {
    tried = waiting.count;
    waiting.count = 0;
    for (uint32_t i = 0; i < tried; i++)
      if (!try_import(crate, scope, waiting.items[i]))
        waiting.items[waiting.count++] = waiting.items[i];
  }
  VEC_EACH (i, waiting) give_up_import(crate, scope, waiting.items[i]);
}

void declare_items(Crate *crate, Scope *scope, Item *module, const Node *list) {
  Imports waiting = {0};
  EACH_CHILD (syntax, list) {
    if (syntax->kind == S_USE)
      import_tree(crate, scope, (Nodes){0}, syntax->child[0], &waiting);
    else if (is_item(syntax))
      declare_item(crate, scope, module, syntax);
  }
  finish_imports(crate, scope, waiting);
  EACH_CHILD (syntax, list) {
    if (syntax->kind != S_IMPL || !syntax->child[2]) continue;
    Item *trait = resolve_path(crate, scope, syntax->child[2], NAMESPACE_TYPES);
    if (trait) VEC_PUSH(crate->arena, trait->impls, syntax->note);
  }
}

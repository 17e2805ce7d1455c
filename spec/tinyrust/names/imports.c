// imports.c: `use`.

#include <assert.h>

#include "spec/tinyrust/names/items.h"

// One of the names that a `use` brings in.
typedef struct {
  Nodes segments;
  const Node *name;
} Import;

typedef VEC(Import) Imports;

static bool try_import(Crate *crate, Scope *scope, Import import) {
  assert(import.name); // a path has at least one segment
  bool is_found = false;
  if (import.segments.count == 1 && import.name == import.segments.items[0] &&
      span_is_visible(import.name->span))
    return false; // it would be imported to where it is
  for (Namespace space = 0; space < NAMESPACE_COUNT; space++) {
    Item *item = find_import(scope, import.segments.items, import.segments.count, space);
    if (item) bind_name(crate, scope, space, import.name, item);
    if (item) item->is_imported |= span_is_visible(import.name->span);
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

// In `use a::{self, b}`, `self` is `a`.
static void collect(Crate *crate, Nodes prefix, const Node *tree, Imports *named, Imports *globs) {
  guard_check_stack(crate->arena->guard);
  Nodes segments = {0};
  VEC_EACH (i, prefix) VEC_PUSH(crate->arena, segments, prefix.items[i]);
  EACH_CHILD (segment, tree->child[0]) {
    if (!prefix.count || !name_is(segment->as.name, "self"))
      VEC_PUSH(crate->arena, segments, segment);
  }
  const Node *rest = tree->child[1];
  assert(segments.count);
  if (rest && rest->kind == S_LIST) {
    EACH_CHILD (branch, rest) collect(crate, segments, branch, named, globs);
    return;
  }
  Imports *kind = rest && rest->kind == S_WILDCARD ? globs : named;
  VEC_PUSH(crate->arena, *kind, (Import){segments, rest ? rest : VEC_LAST(segments)});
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

// The variants of an enum, except where the scope has another meaning for the name.
static void import_all(Crate *crate, Scope *scope, Import glob) {
  const Item *source =
      find_import(scope, glob.segments.items, glob.segments.count, NAMESPACE_TYPES);
  if (!source) {
    report_bad_import(crate, scope, glob.segments.items, glob.segments.count);
    return;
  }
  if (source->kind != ITEM_ENUM) {
    report_unsupported(crate->diagnostics, glob.name->span,
                       "`*` in an import, except from an enum");
    return;
  }
  VEC_EACH (i, source->members) {
    Item *variant = source->members.items[i];
    for (Map *names = scope->names; names < scope->names + NAMESPACE_COUNT; names++) {
      const Item *other = map_get(names, variant->name);
      if (!other)
        map_put(crate->arena, names, variant->name, variant);
      else if (other != variant && other->kind == ITEM_VARIANT)
        report_unsupported(crate->diagnostics, glob.name->span, "importing two variants named `%s`",
                           variant->name);
    }
  }
}

void declare_imports(Crate *crate, Scope *scope, const Node *list) {
  Imports waiting = {0};
  Imports globs = {0};
  EACH_CHILD (syntax, list) {
    if (syntax->kind == S_USE) collect(crate, (Nodes){0}, syntax->child[0], &waiting, &globs);
  }
  finish_imports(crate, scope, waiting);
  VEC_EACH (i, globs) import_all(crate, scope, globs.items[i]);
}

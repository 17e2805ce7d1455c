// imports.c: `use`. An import may rely on any other, in any module, so all are tried again and
// again until none gets further.

#include "spec/tinyrust/names/items.h"

// One of the names that a `use` brings in, or a `*`.
typedef struct Import {
  Scope *scope;
  const Item *visible_in;
  Nodes segments;
  const Node *name;
  bool is_self; // as in `a::{self}`, which takes only a module or a type
  bool is_done[NAMESPACE_COUNT];
  bool is_refused[NAMESPACE_COUNT]; // found, but private or ambiguous
  struct Import *blocker;           // at its last try: another import that was not done
  uint32_t round;                   // of that try
  bool is_exported;                 // some meaning of the name is as visible as the import
  bool has_failed;
} Import;

typedef VEC(Import) Imports;

static bool is_glob(const Import *import) {
  return import->name->kind == S_WILDCARD;
}

static bool is_found(const Import *import) {
  return import->is_done[NAMESPACE_TYPES] || import->is_done[NAMESPACE_VALUES];
}

// ---- Collecting

// In `use a::{self, b}`, `self` is `a`.
static void collect_tree(Crate *crate, Import outer, const Node *tree, Imports *all) {
  guard_check_stack(crate->arena->guard);
  Import import = {outer.scope, outer.visible_in};
  VEC_EACH (i, outer.segments) VEC_PUSH(crate->arena, import.segments, outer.segments.items[i]);
  const Node *path = tree->child[0];
  import.is_self =
      outer.segments.count && path->count == 1 && name_is(path->child[0]->as.name, "self");
  if (!import.is_self)
    EACH_CHILD (segment, path) VEC_PUSH(crate->arena, import.segments, segment);
  const Node *rest = tree->child[1];
  if (rest && rest->kind == S_LIST) {
    EACH_CHILD (branch, rest) collect_tree(crate, import, branch, all);
    return;
  }
  if (!import.segments.count) {
    report_error(crate->diagnostics, "E0432", tree->span, "unresolved import: `*` needs a path");
    return;
  }
  import.name = rest ? rest : VEC_LAST(import.segments);
  if (import.is_self && !rest) {
    Node *name = arena_copy(crate->arena, import.name, sizeof(Node));
    name->span = path->span;
    import.name = name;
  }
  if (!is_glob(&import) && is_path_keyword(import.name->as.name))
    report_error(crate->diagnostics, NULL, import.name->span,
                 "this import needs a name, as in `%s as name`", import.name->as.name);
  else
    VEC_PUSH(crate->arena, *all, import);
}

static void collect(Crate *crate, Scope *scope, const Node *list, Imports *all) {
  guard_check_stack(crate->arena->guard);
  EACH_CHILD (syntax, list) {
    if (syntax->kind == S_MOD)
      collect(crate, ((Item *)syntax->note)->scope, node_last(syntax), all);
    if (syntax->kind == S_USE)
      collect_tree(crate, (Import){scope, visibility_of(crate, scope, syntax)}, syntax->child[0],
                   all);
  }
}

// ---- Trying

// Until it is done, the name must not be taken from a glob or an outer scope.
static void await(Crate *crate, Import *import, bool is_awaited) {
  if (is_glob(import) || !span_is_visible(import->name->span)) return;
  map_put(crate->arena, &import->scope->awaited, import->name->as.name, is_awaited ? import : NULL);
  map_put(crate->arena, &crate->importable, import->name->as.name, import);
}

static void bind_import(Crate *crate, Import *import, Namespace space, Binding found) {
  Scope *scope = import->scope;
  Binding *binding = arena_copy(
      crate->arena, &(Binding){found.item, narrower(import->visible_in, found.visible_in)},
      sizeof(Binding));
  import->is_exported |= binding->visible_in == import->visible_in;
  if (bind_name(crate, scope, space, import->name, found.item, true))
    map_put(crate->arena, &scope->imports[space], import->name->as.name, binding);
  if (found.item->kind != ITEM_TRAIT || !span_is_visible(import->name->span)) return;
  map_put(crate->arena, &crate->importable, trait_mark(crate, found.item), import);
  map_put(crate->arena, &scope->names[space], trait_mark(crate, found.item), found.item);
  map_put(crate->arena, &scope->imports[space], trait_mark(crate, found.item), binding);
}

static void add_glob(Crate *crate, const Import *import, const Item *source) {
  Span span = import->name->span;
  if (source->kind == ITEM_UNKNOWN) return;
  if (source->kind == ITEM_MODULE && item_is_library(source))
    report_unsupported(crate->diagnostics, span,
                       "`*` in an import from `std`, except from an enum");
  else if (!names_inside(source))
    report_error(crate->diagnostics, "E0432", span,
                 "unresolved import: `%s` is neither a module nor an enum", source->name);
  else if (names_inside(source) == import->scope)
    report_error(crate->diagnostics, "E0432", span, "a module cannot import all of itself");
  else
    import->scope->globs =
        arena_copy(crate->arena,
                   &(Glob){crate, names_inside(source), import->visible_in, import->scope->globs},
                   sizeof(Glob));
}

// Says whether it got further.
static bool try_import(Crate *crate, Import *import) {
  const Nodes *path = &import->segments;
  if (path->count == 1 && import->name == path->items[0] && !import->is_self &&
      span_is_visible(import->name->span))
    return false; // it would be imported to where it is
  bool got_further = false;
  bool was_found = is_found(import);
  Namespace end = is_glob(import) || import->is_self ? NAMESPACE_VALUES : NAMESPACE_COUNT;
  if (!was_found) await(crate, import, false);
  import->blocker = NULL;
  for (Namespace space = 0; space < end; space++) {
    if (import->is_done[space]) continue;
    Route route = follow_path(crate, import->scope, path->items, path->count, space);
    if (route.last.awaited) import->blocker = route.last.awaited;
    if (route.length < path->count || route.last.awaited) continue;
    import->is_refused[space] = route.refused != NULL;
    if (route.refused) continue;
    if (is_glob(import))
      add_glob(crate, import, route.last.item);
    else
      bind_import(crate, import, space, route.last);
    import->is_done[space] = got_further = true;
  }
  if (!is_found(import)) await(crate, import, true);
  return got_further;
}

// What it waits for is tried first, so that a chain of imports takes one round and not many.
static bool advance_import(Crate *crate, Import *import, uint32_t round) {
  guard_check_stack(crate->arena->guard);
  if (import->round == round) return false;
  import->round = round;
  if (try_import(crate, import)) return true;
  if (!import->blocker || !advance_import(crate, import->blocker, round)) return false;
  try_import(crate, import);
  return true;
}

// ---- Failing

static void give_up_import(Crate *crate, Import *import) {
  await(crate, import, false);
  Namespace space = import->is_refused[NAMESPACE_VALUES] ? NAMESPACE_VALUES : NAMESPACE_TYPES;
  report_bad_import(crate, import->scope, &import->segments, space,
                    is_glob(import) || import->is_self);
  import->is_done[NAMESPACE_TYPES] = import->is_done[NAMESPACE_VALUES] = true;
  import->has_failed = true;
  if (is_glob(import)) return;
  Item unknown = {.kind = ITEM_UNKNOWN, .span = NO_SPAN, .is_public = true, .has_signature = true};
  for (Map *names = import->scope->names; names < import->scope->names + NAMESPACE_COUNT; names++)
    if (!map_get(names, import->name->as.name))
      map_put(crate->arena, names, import->name->as.name,
              arena_copy(crate->arena, &unknown, sizeof unknown));
}

// Those that wait for another may yet succeed, unless all do. Says whether there were any.
static bool give_up_some(Crate *crate, const Imports *all) {
  Import *blocked = NULL;
  bool gave_up = false;
  for (Import *import = all->items; import < all->items + all->count; import++) {
    if (is_found(import) || (import->blocker && blocked)) continue;
    if (import->blocker)
      blocked = import;
    else
      give_up_import(crate, import);
    gave_up |= !import->blocker;
  }
  if (!gave_up && blocked) give_up_import(crate, blocked);
  return gave_up || blocked;
}

// A later glob may have given the path a second meaning.
static void check_again(Crate *crate, const Import *import) {
  Namespace space = import->is_done[NAMESPACE_VALUES] ? NAMESPACE_VALUES : NAMESPACE_TYPES;
  const Nodes *path = &import->segments;
  if (!import->has_failed &&
      follow_path(crate, import->scope, path->items, path->count, space).refused)
    report_bad_import(crate, import->scope, path, space, false);
}

static void check_export(Crate *crate, const Import *import) {
  if (is_glob(import) || import->has_failed || import->is_exported) return;
  add_help(report_error(crate->diagnostics, import->is_done[NAMESPACE_VALUES] ? "E0364" : "E0365",
                        import->name->span, "`%s` is private, and cannot be re-exported",
                        VEC_LAST(import->segments)->as.name),
           "mark it `pub` where it is declared");
}

void declare_imports(Crate *crate, Scope *scope, const Node *list) {
  Imports all = {0};
  collect(crate, scope, list, &all);
  if (!all.count) return;
  VEC_EACH (i, all) await(crate, &all.items[i], true);
  bool got_further = true;
  for (uint32_t round = 1; got_further; round++) {
    got_further = false;
    VEC_EACH (i, all) got_further |= advance_import(crate, &all.items[i], round);
    if (!got_further) got_further = give_up_some(crate, &all);
  }
  VEC_EACH (i, all) check_again(crate, &all.items[i]);
  VEC_EACH (i, all) check_export(crate, &all.items[i]);
}

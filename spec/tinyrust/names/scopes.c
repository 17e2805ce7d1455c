// scopes.c: what a name means in one scope, and who may use it.
//
// A glob copies nothing. Its source is searched when the scope itself lacks a name, so that a
// module costs the same however much it imports.

#include "spec/tinyrust/names/items.h"

const Item *module_of(const Scope *scope) {
  while (scope && !scope->module) scope = scope->parent;
  return scope ? scope->module : NULL;
}

bool is_within(const Item *module, const Item *outer) {
  while (module && module != outer) module = module->parent;
  return module == outer;
}

bool can_see(const Scope *from, const Item *visible_in) {
  const Item *module = visible_in ? module_of(from) : NULL;
  return !module || is_within(module, visible_in);
}

const Item *narrower(const Item *a, const Item *b) {
  return is_within(a, b) ? a : b;
}

bool check_type_is_visible(Crate *crate, const Scope *from, const Ty *type, Span span) {
  type = ty_head(type);
  if (adt_of(type) && !can_see(from, type->item->visible_in)) {
    add_help(report_error(&crate->lints, NULL, span, "type `%s` is private", type->item->name),
             "mark it `pub` where it is declared");
    return false;
  }
  for (uint32_t i = 0; i < type->count && type->kind != TY_CLOSURE; i++)
    if (!check_type_is_visible(crate, from, type->arguments[i], span)) return false;
  return true;
}

// A tuple struct can be called only where all its fields can be named.
static const Item *own_visibility(const Item *item, Namespace space) {
  const Item *visible_in = item->visible_in;
  if (space == NAMESPACE_VALUES && item->kind == ITEM_STRUCT)
    VEC_EACH (i, item->members)
      visible_in = narrower(visible_in, item->members.items[i]->visible_in);
  return visible_in;
}

// The user's code does not even find the library's private items.
static Binding own_binding(const Scope *scope, Namespace space, Name name, Span asker) {
  Item *item = map_get(&scope->names[space], name);
  if (!item) return (Binding){.awaited = map_get(&scope->awaited, name)};
  bool is_private_import = !scope->parent && item->parent &&
                           item->parent->kind == ITEM_MODULE; // the library's, at its top
  if ((!item->is_public || is_private_import) && span_is_visible(asker)) return (Binding){0};
  const Binding *import = map_get(&scope->imports[space], name);
  return import ? *import : (Binding){item, own_visibility(item, space)};
}

typedef struct {
  Namespace space;
  Name name;
  Span asker;
  uint32_t stamp;
  Binding found;
} Search;

static const Item *common_module(const Item *a, const Item *b) {
  while (!is_within(b, a)) a = a->parent;
  return a;
}

static void offer(Search *s, Binding binding) {
  Binding *found = &s->found;
  if (!found->item) {
    binding.awaited = found->awaited;
    *found = binding;
  } else if (found->item != binding.item) {
    found->is_ambiguous = true;
  } else if (is_within(found->visible_in, binding.visible_in)) {
    found->visible_in = binding.visible_in;
  }
}

// `importers` holds all the modules whose globs have led here, each of which must see the name.
// `limit` is the least visibility of those globs.
static void search_globs(Search *s, const Scope *scope, const Item *importers, const Item *limit) {
  for (Glob *glob = scope->globs; glob; glob = glob->next) {
    guard_check_stack(glob->crate->arena->guard);
    const Item *all = importers ? common_module(importers, module_of(scope)) : module_of(scope);
    if ((importers && !is_within(importers, glob->visible_in)) ||
        (glob->stamp == s->stamp && glob->importers == all))
      continue;
    glob->stamp = s->stamp;
    glob->importers = all;
    Binding binding = own_binding(glob->source, s->space, s->name, s->asker);
    const Item *visible_in = narrower(limit, glob->visible_in);
    if (binding.awaited) s->found.awaited = binding.awaited;
    if (binding.item && is_within(all, binding.visible_in))
      offer(s, (Binding){binding.item, narrower(visible_in, binding.visible_in)});
    else if (!binding.item && !binding.awaited)
      search_globs(s, glob->source, all, visible_in);
  }
}

Binding scope_binding(const Scope *scope, Namespace space, Name name, Span asker) {
  Binding own = own_binding(scope, space, name, asker);
  if (own.item || own.awaited || !scope->globs) return own;
  Crate *crate = scope->globs->crate;
  if (!map_get(&crate->importable, name)) return own;
  Search s = {space, name, asker, ++crate->glob_searches};
  search_globs(&s, scope, NULL, NULL);
  s.found.is_from_glob = true;
  return s.found;
}

Binding outward_binding(const Scope *scope, Namespace space, Name name, Span asker) {
  Binding found = {0};
  for (; scope && !found.item && !found.awaited; scope = scope->parent)
    found = scope_binding(scope, space, name, asker);
  return found;
}

Item *scope_find(const Scope *scope, Namespace space, Name name, Span asker) {
  return scope_binding(scope, space, name, asker).item;
}

Name trait_mark(Crate *crate, const Item *trait) {
  return crate_name(
      crate, arena_format(crate->arena, "the methods of %s", item_path(crate->arena, trait)));
}

bool is_trait_in_scope(Crate *crate, const Scope *scope, const Item *trait) {
  return !trait->parent ||
         outward_binding(scope, NAMESPACE_TYPES, trait_mark(crate, trait), NO_SPAN).item;
}

const char *item_path(Arena *arena, const Item *item) {
  const Item *module =
      item->kind == ITEM_MODULE || item_is_library(item) ? item->parent : module_of(item->scope);
  if (!module || (!module->parent && !item_is_library(module))) return item->name;
  guard_check_stack(arena->guard);
  return arena_format(arena, "%s::%s", item_path(arena, module), item->name);
}

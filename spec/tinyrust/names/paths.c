// paths.c: which item a name or a path such as `std::f64::consts::PI` refers to.

#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/items.h"
#include <assert.h>

Item *scope_find(const Scope *scope, Namespace space, Name name, Span asker) {
  Item *item = map_get(&scope->names[space], name);
  bool is_private_import = item && !scope->parent && item->parent; // the library's, at its top
  return item && ((item->is_public && !is_private_import) || !span_is_visible(asker)) ? item : NULL;
}

static Item *find_outward(const Scope *scope, Namespace space, const Node *segment) {
  Item *item = NULL;
  for (; scope && !item; scope = scope->parent)
    item = scope_find(scope, space, segment->as.name, segment->span);
  return item;
}

static const char *module_path(Arena *arena, const Item *module) {
  if (!module->parent) return module->name;
  return arena_format(arena, "%s::%s", module_path(arena, module->parent), module->name);
}

// Reports the name if `std` has it and we do not. `module` is null for a path's first segment.
static bool is_lacking(Crate *crate, const Item *module, const Node *segment) {
  Name name = segment->as.name;
  const char *owner = module ? module_path(crate->arena, module) : "prelude";
  bool is_crate = !module && (name_is(name, "core") || name_is(name, "alloc"));
  if (!is_crate && !std_has(owner, str_of(name))) return false;
  report_unsupported(crate->diagnostics, segment->span, "`%s%s%s`", module ? owner : "",
                     module ? "::" : "", name);
  return true;
}

static const char *describe(const Item *item) {
  switch (item->kind) {
  case ITEM_MODULE: return "module";
  case ITEM_FUNCTION: return "function";
  case ITEM_CONST: return "constant";
  case ITEM_TRAIT: return "trait";
  default: return "type";
  }
}

static void report_missing(Crate *crate, const Scope *scope, const Item *module,
                           const Node *segment, Namespace space, bool is_last, Spelling spelling) {
  Name name = segment->as.name;
  Namespace other = space == NAMESPACE_TYPES ? NAMESPACE_VALUES : NAMESPACE_TYPES;
  const Item *namesake = module ? scope_find(module->scope, other, name, segment->span)
                                : find_outward(scope, other, segment);
  const char *wanted = !is_last ? "type or module" : space == NAMESPACE_TYPES ? "type" : "value";
  bool is_macro =
      is_last && !module && space == NAMESPACE_VALUES && std_has("macros", str_of(name));
  if ((namesake || is_macro) && is_last) {
    Diagnostic *error = report_error(
        crate->diagnostics, space == NAMESPACE_TYPES ? "E0573" : "E0423", segment->span,
        "expected %s, found %s `%s`", wanted, namesake ? describe(namesake) : "macro", name);
    if (!namesake)
      add_help(error, "a macro is called with `!`, as in `%s!(...)`", name);
    else if (namesake->kind == ITEM_STRUCT)
      add_help(error, "its functions are called with `::`, as in `String::new()`");
    else if (namesake->kind == ITEM_TYPE && namesake->type->kind == TY_SCALAR)
      add_help(error, "a cast is written `value as %s`", name);
  } else if (!is_lacking(crate, module, segment)) {
    Diagnostic *error = report_error(crate->diagnostics, is_last ? "E0425" : "E0433", segment->span,
                                     "cannot find %s `%s` in %s", wanted, name,
                                     module ? module_path(crate->arena, module) : "this scope");
    add_label(error, segment->span, "not found");
    spelling.written = name;
    if (spelling_is_worthwhile(crate))
      spelling_consider_scope(&spelling, module ? module->scope : scope, space);
    spelling_advise(&spelling, error);
    if (!is_last && !module && !spelling.closest && std_has("std", str_of(name)))
      add_help(error, "write `std::%s`, or import it with `use`", name);
  }
}

// After `use std::f64;`, the name is a module, but still the type wherever no module would do.
static Item *prefer_primitive(const Crate *crate, Item *module, const Node *next, Namespace space) {
  Item *primitive = map_get(&crate->library->names[NAMESPACE_TYPES], module->name);
  if (!primitive || primitive->kind != ITEM_TYPE) return module;
  if (!next) return space == NAMESPACE_TYPES ? primitive : module;
  return std_has(module_path(crate->arena, module), str_of(next->as.name)) ? module : primitive;
}

static Item *walk_path(Crate *crate, const Scope *scope, const Node *path, Namespace space,
                       Spelling spelling) {
  Item *item = NULL;
  for (uint32_t i = 0; i < path->count && (!item || item->kind == ITEM_MODULE); i++) {
    Node *segment = path->child[i];
    assert(segment);
    const Node *next = i + 1 < path->count ? path->child[i + 1] : NULL;
    Namespace here = next ? NAMESPACE_TYPES : space;
    const Item *module = item;
    item = module ? scope_find(module->scope, here, segment->as.name, segment->span)
                  : find_outward(scope, here, segment);
    if (!item) report_missing(crate, scope, module, segment, here, !next, spelling);
    if (!item || item->kind == ITEM_UNKNOWN) return NULL;
    if (!module && item->kind == ITEM_MODULE) item = prefer_primitive(crate, item, next, space);
    segment->note = item;
  }
  return item;
}

Item *resolve_path(Crate *crate, const Scope *scope, const Node *path, Namespace space) {
  return walk_path(crate, scope, path, space, (Spelling){0});
}

Item *resolve_trait_path(Crate *crate, const Scope *scope, const Node *path) {
  uint32_t errors_before = crate->diagnostics->error_count;
  Item *item = resolve_path(crate, scope, path, NAMESPACE_TYPES);
  Diagnostic *error =
      crate->diagnostics->error_count > errors_before ? VEC_LAST(crate->diagnostics->list) : NULL;
  if (!error || !name_is_among(error->code ? error->code : "", "E0425 E0573")) return item;
  Name name = node_last(path)->as.name;
  bool is_derive =
      path->count == 1 && name_is_among(name, "Debug Hash"); // the macro needs no import
  error->code = is_derive || name_is(error->code, "E0573") ? "E0404" : "E0405";
  error->message = arena_format(crate->arena, "cannot find trait `%s` in this scope", name);
  if (std_has("std::fmt", str_of(name)))
    add_help(error, "import it with `use std::fmt::%s;`", name);
  return item;
}

Item *resolve_value_path(Crate *crate, const Scope *scope, const Node *path, Spelling variable) {
  return walk_path(crate, scope, path, NAMESPACE_VALUES, variable);
}

// Follows segments through modules. Returns how many it could, and the last Item in `*found`.
static uint32_t follow(const Scope *scope, Node *const *segments, uint32_t count, Namespace space,
                       Item **found) {
  *found = NULL;
  for (uint32_t i = 0; i < count; i++) {
    Namespace here = i + 1 < count ? NAMESPACE_TYPES : space;
    if (*found && (*found)->kind != ITEM_MODULE) return i;
    Item *next = *found ? scope_find((*found)->scope, here, segments[i]->as.name, segments[i]->span)
                        : find_outward(scope, here, segments[i]);
    if (!next) return i;
    *found = next;
  }
  return count;
}

Item *find_import(const Scope *scope, Node *const *segments, uint32_t count, Namespace space) {
  Item *item;
  return follow(scope, segments, count, space, &item) == count && count > 1 ? item : NULL;
}

void report_bad_import(Crate *crate, const Scope *scope, Node *const *segments, uint32_t count) {
  if (count == 1) {
    report_unsupported(crate->diagnostics, segments[0]->span, "an import without a path");
    return;
  }
  Item *last;
  uint32_t followed = follow(scope, segments, count, NAMESPACE_TYPES, &last);
  if (last && last->kind == ITEM_UNKNOWN) return;
  const Node *segment = segments[followed];
  if ((!last || last->kind == ITEM_MODULE) && is_lacking(crate, last, segment)) return;
  Diagnostic *error = report_error(crate->diagnostics, followed + 2 < count ? "E0433" : "E0432",
                                   segment->span, "unresolved import");
  add_label(error, segment->span, "there is no `%s` to import from here", segment->as.name);
}

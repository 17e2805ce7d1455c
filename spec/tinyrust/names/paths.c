// paths.c: which item a name or a path such as `std::f64::consts::PI` refers to.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/resolver.h"
#include <assert.h>
#include <ctype.h>

Item *scope_find(const Scope *scope, Namespace space, Name name, Span asker) {
  Item *item = map_get(&scope->names[space], name);
  bool is_private_import = item && !scope->parent && item->parent &&
                           item->parent->kind == ITEM_MODULE; // the library's, at its top
  return item && ((item->is_public && !is_private_import) || !span_is_visible(asker)) ? item : NULL;
}

static Item *find_outward(const Scope *scope, Namespace space, const Node *segment) {
  Item *item = NULL;
  for (; scope && !item; scope = scope->parent)
    item = scope_find(scope, space, segment->as.name, segment->span);
  return item;
}

// Where the next segment of a path is looked for, or null.
static const Scope *inside(const Item *item) {
  return item->kind == ITEM_MODULE ? item->scope
         : item->kind == ITEM_ENUM ? item->adt->variants
                                   : NULL;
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

const char *item_noun(const Item *item) {
  static const char *const structs[] = {"struct", "tuple struct", "unit struct"};
  static const char *const variants[] = {"struct variant", "tuple variant", "unit variant"};
  switch (item->kind) {
  case ITEM_MODULE: return "module";
  case ITEM_FUNCTION: return "function";
  case ITEM_CONST: return item_is_static(item) ? "static" : "constant";
  case ITEM_TRAIT: return "trait";
  case ITEM_STRUCT: return structs[item->form];
  case ITEM_ENUM: return "enum";
  case ITEM_VARIANT: return variants[item->form];
  default: return "type";
  }
}

// Two keywords are looked up like names.
static bool report_missing_self(Crate *crate, const Node *segment) {
  if (name_is(segment->as.name, "Self"))
    report_error(crate->diagnostics, "E0411", segment->span,
                 "there is no `Self` outside an `impl`, a struct or an enum");
  else if (name_is(segment->as.name, "self"))
    add_help(report_error(crate->diagnostics, "E0424", segment->span, "there is no `self` here"),
             "only a method has one: its first parameter is `self`, `&self` or `&mut self`");
  return name_is_among(segment->as.name, "Self self");
}

static void advise_on_member(const Crate *crate, Diagnostic *error, const Scope *scope, Name name) {
  while (scope && !(scope->owner && scope->owner->kind == ITEM_IMPL)) scope = scope->parent;
  const Ty *self = scope ? scope->owner->type : UNIT_TY;
  if (adt_of(self) && self->item->kind == ITEM_STRUCT && item_member(self->item, name))
    add_help(error, "a field is reached through the value, as in `self.%s`", name);
  else if (scope && item_member(scope->owner, name))
    add_help(error, "write `Self::%s`, or `self.%s(...)` for a method", name, name);
  VEC_EACH (i, crate->items) {
    const Item *item = crate->items.items[i];
    if (!error->help && item->kind == ITEM_ENUM && map_get(item->adt->variants->names, name))
      add_help(error, "a variant is named with its enum: `%s::%s`", item->name, name);
  }
}

static void advise_on_import(Diagnostic *error, Name name) {
  if (name_is_among(name, "HashMap HashSet VecDeque"))
    add_help(error, "import it with `use std::collections::%s;`", name);
  else if (name_is(name, "Formatter"))
    add_help(error, "import it with `use std::fmt::%s;`", name);
}

static bool is_variable_in(const Crate *crate, const Scope *scope, Name name) {
  const Local *local = crate->variables ? map_get(&crate->variables->by_name, name) : NULL;
  while (local && scope && scope != local->scope) scope = scope->parent;
  return local && scope;
}

static void report_missing(Crate *crate, const Scope *scope, const Item *module,
                           const Node *segment, Namespace space, bool is_last, Spelling spelling) {
  Name name = segment->as.name;
  if (report_missing_self(crate, segment)) return;
  Namespace other = space == NAMESPACE_TYPES ? NAMESPACE_VALUES : NAMESPACE_TYPES;
  const Item *namesake = module ? scope_find(module->scope, other, name, segment->span)
                                : find_outward(scope, other, segment);
  const char *wanted = !is_last ? "type or module" : space == NAMESPACE_TYPES ? "type" : "value";
  bool is_macro =
      is_last && !module && space == NAMESPACE_VALUES && std_has("macros", str_of(name));
  if (is_last && !module && space == NAMESPACE_TYPES && is_variable_in(crate, scope, name)) {
    report_error(crate->diagnostics, "E0573", segment->span, "expected type, found variable `%s`",
                 name);
  } else if ((namesake || is_macro) && is_last) {
    Diagnostic *error = report_error(
        crate->diagnostics, space == NAMESPACE_TYPES ? "E0573" : "E0423", segment->span,
        "expected %s, found %s `%s`", wanted, namesake ? item_noun(namesake) : "macro", name);
    if (!namesake)
      add_help(error, "a macro is called with `!`, as in `%s!(...)`", name);
    else if (namesake->kind == ITEM_STRUCT && !item_is_library(namesake))
      add_help(error, "its fields are given by name, as in `%s { field: value }`", name);
    else if (namesake->kind == ITEM_ENUM)
      add_help(error, "a value is one of its variants, written `%s::Variant`", name);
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
    if (spelling_is_worthwhile(crate->diagnostics))
      spelling_consider_scope(&spelling, module ? module->scope : scope, space);
    spelling_advise(&spelling, error);
    if (is_last && !module && spelling_is_worthwhile(crate->diagnostics))
      advise_on_member(crate, error, scope, name);
    if (!is_last && !module && !spelling.closest && std_has("std", str_of(name)))
      add_help(error, "write `std::%s`, or import it with `use`", name);
    if (!module) advise_on_import(error, name);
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
  if (path->child[0]->flags & IS_IMPLICIT) scope = crate->library;
  for (uint32_t i = 0; i < path->count && (!item || inside(item)); i++) {
    Node *segment = path->child[i];
    assert(segment);
    const Node *next = i + 1 < path->count ? path->child[i + 1] : NULL;
    Namespace here = next || name_is(segment->as.name, "Self") ? NAMESPACE_TYPES : space;
    Item *module = item;
    Span asker = segment->flags & IS_IMPLICIT ? NO_SPAN : segment->span;
    item = module                    ? scope_find(inside(module), here, segment->as.name, asker)
           : scope == crate->library ? scope_find(scope, here, segment->as.name, asker)
                                     : find_outward(scope, here, segment);
    if (!item && module && module->kind == ITEM_ENUM) return module;
    if (!item) report_missing(crate, scope, module, segment, here, !next, spelling);
    if (!item || item->kind == ITEM_UNKNOWN) return NULL;
    if (item->kind == ITEM_TYPE &&
        find_generic(&(TypeContext){crate, scope}, segment->as.name, segment->span) == ERROR_TY)
      return NULL;
    if (!module && item->kind == ITEM_MODULE) item = prefer_primitive(crate, item, next, space);
    segment->note = item;
  }
  return item;
}

Item *resolve_path(Crate *crate, const Scope *scope, const Node *path, Namespace space) {
  return walk_path(crate, scope, path, space, (Spelling){0});
}

Item *resolve_path_to(Crate *crate, const Scope *scope, const Node *path, Namespace space,
                      Wanted wanted) {
  uint32_t errors_before = crate->diagnostics->error_count;
  Item *item = resolve_path(crate, scope, path, space);
  Diagnostic *error =
      crate->diagnostics->error_count > errors_before ? VEC_LAST(crate->diagnostics->list) : NULL;
  if (!error || !error->code || !name_is_among(error->code, "E0423 E0425 E0573")) return item;
  bool is_missing = name_is(error->code, "E0425");
  error->code = is_missing ? wanted.missing : wanted.misplaced;
  error->message = arena_format(crate->arena,
                                is_missing ? "cannot find a %s named `%s` in this scope"
                                           : "expected a %s, which `%s` is not",
                                wanted.noun, node_last(path)->as.name);
  return item;
}

Item *resolve_trait_path(Crate *crate, const Scope *scope, const Node *path) {
  uint32_t errors_before = crate->diagnostics->error_count;
  Name name = node_last(path)->as.name;
  bool is_derive =
      path->count == 1 && name_is_among(name, "Debug Hash"); // the macro needs no import
  Item *item = resolve_path_to(crate, scope, path, NAMESPACE_TYPES,
                               (Wanted){"trait", is_derive ? "E0404" : "E0405", "E0404"});
  if (crate->diagnostics->error_count > errors_before && path->count == 1 &&
      std_has("std::fmt", str_of(name)))
    add_help(VEC_LAST(crate->diagnostics->list), "import it with `use std::fmt::%s;`", name);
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
    if (*found && !inside(*found)) return i;
    Item *next = *found ? scope_find(inside(*found), here, segments[i]->as.name, segments[i]->span)
                        : find_outward(scope, here, segments[i]);
    if (!next) return i;
    *found = next;
  }
  return count;
}

Item *find_import(const Scope *scope, Node *const *segments, uint32_t count, Namespace space) {
  Item *item;
  return follow(scope, segments, count, space, &item) == count ? item : NULL;
}

void report_bad_import(Crate *crate, const Scope *scope, Node *const *segments, uint32_t count) {
  Item *last;
  uint32_t followed = follow(scope, segments, count, NAMESPACE_TYPES, &last);
  if (last && last->kind == ITEM_UNKNOWN) return;
  if (followed == count) {
    report_unsupported(crate->diagnostics, segments[0]->span, "an import without a path");
    return;
  }
  const Node *segment = segments[followed];
  if ((!last || last->kind == ITEM_MODULE) && is_lacking(crate, last, segment)) return;
  if (!last && islower((Byte)segment->as.name[0]) && !std_has("std", str_of(segment->as.name))) {
    report_unsupported(crate->diagnostics, segment->span, "other crates, such as `%s`",
                       segment->as.name);
    return;
  }
  Diagnostic *error = report_error(crate->diagnostics, followed + 2 < count ? "E0433" : "E0432",
                                   segment->span, "unresolved import");
  add_label(error, segment->span, "there is no `%s` to import from here", segment->as.name);
}

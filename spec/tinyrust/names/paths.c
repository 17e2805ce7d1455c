// paths.c: which item a name or a path such as `std::f64::consts::PI` refers to.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/names/resolver.h"
#include <assert.h>
#include <ctype.h>

static Item *find_outward(const Scope *scope, Namespace space, const Node *segment) {
  return outward_binding(scope, space, segment->as.name, segment->span).item;
}

const Scope *names_inside(const Item *item) {
  return item->kind == ITEM_MODULE ? item->scope
         : item->kind == ITEM_ENUM ? item->adt->variants
                                   : NULL;
}

// What a segment means after the item that those before it have led to, if there are any.
static Binding find_segment(Crate *crate, const Scope *scope, const Item *before,
                            Node *const *segment, Namespace space) {
  Name name = (*segment)->as.name;
  unsigned flags = (*segment)->flags;
  if (space == NAMESPACE_TYPES && is_path_keyword(name) && !(flags & IS_GLOBAL)) {
    const Item *here = before ? before : module_of(scope);
    if (name_is(name, "super") && (!before || name_is_among(segment[-1]->as.name, "self super")))
      return (Binding){here->parent};
    return (Binding){before ? NULL : name_is(name, "self") ? (Item *)here : crate->root->module};
  }
  Span asker = flags & IS_IMPLICIT ? NO_SPAN : (*segment)->span;
  if (before) return scope_binding(names_inside(before), space, name, asker);
  if ((flags & IS_GLOBAL) && !name_is(name, "std")) return (Binding){0};
  return outward_binding(flags & (IS_IMPLICIT | IS_GLOBAL) ? crate->library : scope, space, name,
                         asker);
}

static bool is_refused(const Scope *scope, Binding binding) {
  return binding.is_ambiguous || !can_see(scope, binding.visible_in);
}

void report_refused(Crate *crate, const Node *segment, Binding binding) {
  Name name = segment->as.name;
  const Item *item = binding.item;
  assert(item);
  if (binding.is_ambiguous) {
    add_help(report_error(crate->diagnostics, "E0659", segment->span, "`%s` is ambiguous", name),
             "two imports with `*` bring it in: import the one that you mean by name");
    return;
  }
  bool is_itself = binding.visible_in == item->visible_in;
  const char *part = is_itself ? "" : item->form == FORM_TUPLE ? " constructor" : " import";
  Diagnostic *error = report_error(
      crate->diagnostics, "E0603", segment->span, "%s%s `%s` is private",
      item->kind == ITEM_STRUCT && item->form != FORM_NAMED && is_itself ? "struct"
                                                                         : item_noun(item),
      part, name);
  add_label(error, item->span, "it is declared here");
  add_help(error, "%s",
           is_itself                  ? "mark it `pub`"
           : item->form == FORM_TUPLE ? "mark its fields `pub`"
                                      : "import it there with `pub use`");
}

// Reports the name if `std` has it and we do not. `module` is null for a path's first segment.
static bool is_lacking(Crate *crate, const Item *module, const Node *segment) {
  Name name = segment->as.name;
  if (module && !item_is_library(module)) return false;
  const char *owner = module ? item_path(crate->arena, module) : "prelude";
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

// A module does not see the names around it.
static bool advise_on_outer_module(Diagnostic *error, const Scope *scope, const Node *segment,
                                   Namespace space) {
  const Item *module = module_of(scope);
  for (const Item *outer = module ? module->parent : NULL; outer; outer = outer->parent) {
    if (!scope_find(outer->scope, space, segment->as.name, segment->span)) continue;
    if (error && outer == module->parent)
      add_help(error, "it is outside this module: write `super::%s`", segment->as.name);
    return true;
  }
  return false;
}

static bool is_variable_in(const Crate *crate, const Scope *scope, Name name) {
  const Local *local = crate->variables ? map_get(&crate->variables->by_name, name) : NULL;
  while (local && scope && scope != local->scope) scope = scope->parent;
  return local && scope;
}

static void report_missing(Crate *crate, const Scope *scope, const Item *module,
                           const Node *segment, Namespace space, bool is_last, Spelling spelling) {
  Name name = segment->as.name;
  if (space == NAMESPACE_TYPES && is_path_keyword(name)) {
    report_error(crate->diagnostics, "E0433", segment->span, "`%s` leads to no module here", name);
    return;
  }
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
                                     module ? item_path(crate->arena, module) : "this scope");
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
    if (!module) advise_on_outer_module(error, scope, segment, space);
  }
}

// After `use std::f64;`, the name is a module, but still the type wherever no module would do.
static Item *prefer_primitive(const Crate *crate, Item *module, const Node *next, Namespace space) {
  Item *primitive = map_get(&crate->library->names[NAMESPACE_TYPES], module->name);
  if (!primitive || primitive->kind != ITEM_TYPE) return module;
  if (!next) return space == NAMESPACE_TYPES ? primitive : module;
  if (!item_is_library(module))
    return scope_find(module->scope, space, next->as.name, next->span) ? module : primitive;
  return std_has(item_path(crate->arena, module), str_of(next->as.name)) ? module : primitive;
}

static Item *walk_path(Crate *crate, const Scope *scope, const Node *path, Namespace space,
                       Spelling spelling) {
  Item *item = NULL;
  for (uint32_t i = 0; i < path->count && (!item || names_inside(item)); i++) {
    Node *segment = path->child[i];
    assert(segment);
    const Node *next = i + 1 < path->count ? path->child[i + 1] : NULL;
    Namespace here = next || name_is(segment->as.name, "Self") ? NAMESPACE_TYPES : space;
    Item *module = item;
    Binding found = find_segment(crate, scope, module, &path->child[i], here);
    item = found.item;
    if (item && is_refused(scope, found)) {
      report_refused(crate, segment, found);
      return NULL;
    }
    if (!item && module && module->kind == ITEM_ENUM) return module;
    if (!item) report_missing(crate, scope, module, segment, here, !next, spelling);
    if (!item || item->kind == ITEM_UNKNOWN) return NULL;
    if (item->kind == ITEM_TYPE &&
        find_generic(&(TypeContext){crate, scope}, segment->as.name, segment->span) == ERROR_TY)
      return NULL;
    if (!module && item->kind == ITEM_MODULE) item = prefer_primitive(crate, item, next, space);
    if (item->kind == ITEM_MODULE && segment->count) {
      report_error(crate->diagnostics, "E0109", segment->child[0]->span,
                   "a module takes no generic arguments");
      return NULL;
    }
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

// At the start of an import, a name from a glob does not hide one further out.
static bool hides_outer(const Scope *scope, const Node *segment, Namespace space,
                        const Item *item) {
  while (!scope_find(scope, space, segment->as.name, segment->span)) scope = scope->parent;
  const Item *outer = find_outward(scope->parent, space, segment);
  return outer && outer != item;
}

Route follow_path(Crate *crate, const Scope *scope, Node *const *segments, uint32_t count,
                  Namespace space) {
  Route route = {0};
  for (; route.length < count && !route.last.awaited; route.length++) {
    const Item *before = route.last.item;
    if (before && !names_inside(before)) break;
    Namespace here = route.length + 1 < count ? NAMESPACE_TYPES : space;
    Binding next = find_segment(crate, scope, before, segments + route.length, here);
    route.last.awaited = next.awaited;
    if (!next.item) break;
    if (!before && next.is_from_glob)
      next.is_ambiguous |= hides_outer(scope, segments[0], here, next.item);
    route.last = next;
    if (!route.refused && is_refused(scope, next)) route.refused = segments[route.length];
  }
  return route;
}

void report_bad_import(Crate *crate, const Scope *scope, const Nodes *segments, Namespace space,
                       bool goes_on) {
  Route route = follow_path(crate, scope, segments->items, segments->count, space);
  const Item *last = route.last.item;
  if (last && last->kind == ITEM_UNKNOWN) return;
  if (route.refused) {
    uint32_t length = 1;
    while (segments->items[length - 1] != route.refused) length++;
    if (length < segments->count) space = NAMESPACE_TYPES;
    report_refused(crate, route.refused,
                   follow_path(crate, scope, segments->items, length, space).last);
    return;
  }
  if (route.length == segments->count && last && last->kind != ITEM_TYPE &&
      map_get(&scope->names[space], segments->items[0]->as.name) == last && segments->count == 1) {
    add_help(report_error(crate->diagnostics, "E0255", segments->items[0]->span,
                          "the name `%s` is defined multiple times", last->name),
             "it is declared in this very module, and needs no import");
    return;
  }
  if (route.length == segments->count) {
    report_unsupported(crate->diagnostics, segments->items[0]->span, "an import without a path");
    return;
  }
  const Node *segment = segments->items[route.length];
  Name name = segment->as.name;
  if ((!last || last->kind == ITEM_MODULE) && is_lacking(crate, last, segment)) return;
  if (!last && islower((Byte)name[0]) && !std_has("std", str_of(name)) && !is_path_keyword(name) &&
      !advise_on_outer_module(NULL, scope, segment, NAMESPACE_TYPES) &&
      !advise_on_outer_module(NULL, scope, segment, NAMESPACE_VALUES)) {
    report_unsupported(crate->diagnostics, segment->span, "other crates, such as `%s`", name);
    return;
  }
  bool is_early = route.length + 2 < segments->count + goes_on || is_path_keyword(name);
  Diagnostic *error = report_error(crate->diagnostics, is_early ? "E0433" : "E0432", segment->span,
                                   "unresolved import");
  add_label(error, segment->span, "there is no `%s` to import from here", name);
  if (!last) advise_on_outer_module(error, scope, segment, NAMESPACE_TYPES);
}

// items.c: enters items into scopes. Only their names are looked at; the rest waits until needed.

#include "spec/tinyrust/names/items.h"

#include "spec/tinyrust/expand/expand.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/syntax/syntax.h"

static ItemKind kind_of(const Node *syntax, const Item *parent) {
  switch (syntax->kind) {
  case S_FN: return ITEM_FUNCTION;
  case S_CONST: return ITEM_CONST;
  case S_MOD: return ITEM_MODULE;
  case S_STRUCT: return ITEM_STRUCT;
  case S_ENUM: return ITEM_ENUM;
  case S_VARIANT: return ITEM_VARIANT;
  case S_MEMBER: return ITEM_FIELD;
  case S_IMPL: return ITEM_IMPL;
  case S_ALIAS: return parent && parent->kind != ITEM_MODULE ? ITEM_ASSOCIATED_TYPE : ITEM_ALIAS;
  default: return ITEM_TRAIT;
  }
}

// `pub(in path)` names one of the modules around it, which are all declared by now.
const Item *visibility_of(Crate *crate, const Scope *scope, const Node *syntax) {
  const Item *module = module_of(scope);
  const Node *path = attributes_of(crate, syntax)->restriction;
  if (!path) return syntax->flags & IS_PUBLIC ? NULL : module;
  Route route = follow_path(crate, scope, path->child, path->count, NAMESPACE_TYPES);
  if (!is_path_keyword(path->child[0]->as.name))
    report_error(crate->diagnostics, NULL, path->span,
                 "this path must start with `crate`, `self` or `super`");
  else if (route.length < path->count && is_path_keyword(path->child[route.length]->as.name))
    report_error(crate->diagnostics, "E0433", path->span, "there is no module around this one");
  else if (route.length < path->count || route.last.item->kind != ITEM_MODULE)
    report_unsupported(crate->diagnostics, path->span, "`pub(in ..)` without an outer module");
  else if (!is_within(module, route.last.item))
    report_error(crate->diagnostics, "E0742", path->span,
                 "visibilities can only be restricted to ancestor modules");
  else
    return route.last.item;
  return NULL;
}

// It binds no name.
static Item *declare_item_of(Crate *crate, Node *syntax, Scope *scope, Item *parent) {
  const Node *name = syntax->child[0];
  Item *item = syntax->note = NEW(crate->arena, Item);
  bool is_in_enum = parent && (parent->kind == ITEM_ENUM || parent->kind == ITEM_VARIANT);
  *item = (Item){
      .kind = kind_of(syntax, parent),
      .name = name ? name->as.name : NULL,
      .span = name ? name->span : syntax->span,
      .syntax = syntax,
      .parent = parent,
      .scope = NEW(crate->arena, Scope),
      .is_public = (syntax->flags & IS_PUBLIC) || is_in_enum || span_is_visible(syntax->span),
      .visible_in = is_in_enum ? parent->visible_in : visibility_of(crate, scope, syntax),
      .attributes = attributes_of(crate, syntax)};
  if (item->attributes->is_test && scope->module && scope->module->is_reachable)
    VEC_PUSH(crate->arena, crate->tests, item);
  *item->scope = (Scope){.parent = scope, .owner = item->kind == ITEM_MODULE ? NULL : item};
  if (item_is_constructor(item)) {
    unsigned flags = node_last(syntax)->flags;
    item->form = flags & IS_TUPLE_LIKE ? FORM_TUPLE : flags & IS_UNIT_LIKE ? FORM_UNIT : FORM_NAMED;
  }
  if (item->kind == ITEM_STRUCT || item->kind == ITEM_ENUM)
    item->adt = arena_copy(crate->arena, &(Adt){crate->arena}, sizeof(Adt));
  crate->has_empty_enum |= item->kind == ITEM_ENUM && !node_last(syntax)->count && module_of(scope);
  crate->has_private_types |= item->adt && item->visible_in && item->visible_in->parent;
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

// Items are declared before imports, but the error is at whichever is written later.
bool bind_name(Crate *crate, Scope *scope, Namespace space, const Node *name, Item *item,
               bool is_import) {
  if (name_is(name->as.name, "_")) return false;
  const Item *other = map_get(&scope->names[space], name->as.name);
  if (!other) {
    if (scope->module || item->kind == ITEM_VARIANT)
      map_put(crate->arena, &crate->importable, name->as.name, item);
    map_put(crate->arena, &scope->names[space], name->as.name, item);
    return true;
  }
  bool follows_import = map_get(&scope->imports[space], name->as.name) || !other->name;
  int imports = follows_import + is_import;
  bool is_later = follows_import || other->span.start < name->span.start;
  Span span = is_later ? name->span : other->span;
  const Diagnostics *all = crate->diagnostics;
  if (all->list.count && span_equal(diagnostic_span(VEC_LAST(all->list)), span))
    return false; // in both namespaces
  Diagnostic *error = report_error(crate->diagnostics,
                                   imports == 2 ? "E0252"
                                   : imports    ? "E0255"
                                                : "E0428",
                                   span, "the name `%s` is defined multiple times", name->as.name);
  add_label(error, span, "`%s` redefined here", name->as.name);
  add_label(error, is_later ? other->span : name->span, "previous definition here");
  return false;
}

static void index_member(Crate *crate, Item *member) {
  Items *namesakes = map_get(&crate->members, member->name);
  if (!namesakes) {
    namesakes = NEW(crate->arena, Items);
    map_put(crate->arena, &crate->members, member->name, namesakes);
  }
  VEC_PUSH(crate->arena, *namesakes, member);
}

static bool can_be_in_impl(Crate *crate, const Node *syntax) {
  if (syntax->kind == S_FN || (syntax->kind == S_CONST && !(syntax->flags & IS_STATIC)) ||
      !span_is_visible(syntax->span))
    return true;
  report_error(crate->diagnostics, syntax->kind == S_ALIAS ? "E0658" : NULL, syntax->span,
               "an `impl` holds only functions and constants");
  return false;
}

// Methods are found by name. Those of a trait's impl are reached through the trait's.
void declare_members(Crate *crate, Item *owner) {
  bool is_indexed = owner->kind == ITEM_TRAIT || (owner->kind == ITEM_IMPL && !owner->derived_for &&
                                                  !owner->syntax->child[IMPL_TRAIT]);
  if (owner->kind == ITEM_ENUM)
    owner->adt->variants = arena_copy(crate->arena, owner->scope, sizeof(Scope));
  EACH_CHILD (syntax, node_last(owner->syntax)) {
    if (owner->kind == ITEM_IMPL && !can_be_in_impl(crate, syntax)) continue;
    Item *member = declare_item_of(crate, syntax, owner->scope, owner);
    member->index = owner->members.count;
    VEC_PUSH(crate->arena, owner->members, member);
    if (is_indexed) index_member(crate, member);
    if (member->kind != ITEM_VARIANT) continue;
    declare_members(crate, member);
    for (Namespace space = 0; space < NAMESPACE_COUNT; space++)
      bind_name(crate, owner->adt->variants, space, syntax->child[0], member, false);
  }
}

static void declare_names(Crate *crate, Scope *scope, Item *module, const Node *list);

// A module sees none of the names around it. The library's files may each add to one.
static void declare_module(Crate *crate, Scope *scope, Item *parent, Node *syntax) {
  guard_check_stack(crate->arena->guard);
  const Item *outer = module_of(scope);
  Item *module = syntax->note =
      outer ? NULL : map_get(&scope->names[NAMESPACE_TYPES], syntax->child[0]->as.name);
  if (!module) {
    module = declare_item_of(crate, syntax, scope, outer ? (Item *)outer : parent);
    module->scope->parent = crate->library;
    module->scope->module = outer ? module : NULL;
    module->is_reachable = scope->module && scope->module->is_reachable;
    bind_name(crate, scope, NAMESPACE_TYPES, syntax->child[0], module, false);
  }
  declare_names(crate, module->scope, outer ? NULL : module, node_last(syntax));
}

static void declare_item(Crate *crate, Scope *scope, Item *module, Node *syntax) {
  Item *item = declare_item_of(crate, syntax, scope, module);
  bool is_value = item->kind == ITEM_FUNCTION || item->kind == ITEM_CONST;
  if (item->name && !is_value)
    bind_name(crate, scope, NAMESPACE_TYPES, syntax->child[0], item, false);
  if (is_value || item->form != FORM_NAMED)
    bind_name(crate, scope, NAMESPACE_VALUES, syntax->child[0], item, false);
  if (!is_value && item->kind != ITEM_ALIAS && syntax->kind != S_FAMILY)
    declare_members(crate, item);
}

static void declare_names(Crate *crate, Scope *scope, Item *module, const Node *list) {
  EACH_CHILD (syntax, list) {
    if (syntax->kind == S_MOD)
      declare_module(crate, scope, module, syntax);
    else if (is_item(syntax) && syntax->kind != S_USE)
      declare_item(crate, scope, module, syntax);
  }
}

static void declare_impl(Crate *crate, const Scope *scope, Item *impl) {
  Item *trait = resolve_trait_path(crate, scope, impl->syntax->child[IMPL_TRAIT]);
  impl->has_errors = !trait; // so that its signature does not report the path again
  if (!trait) return;
  trait = implemented_trait(crate, impl, trait);
  VEC_PUSH(crate->arena, trait->impls, impl);
  Adt *adt = name_is(trait->name, "Drop") ? adt_of(item_signature(crate, impl)->type) : NULL;
  if (adt && !adt->destructor && item_is_library(impl) == item_is_library(impl->type->item))
    adt->destructor = impl;
}

void declare_waiting_impls(Crate *crate, Item *item) {
  while (item->adt->waiting) {
    const WaitingImpls *first = item->adt->waiting;
    item->adt->waiting = first->next;
    const Node *impls = rust_parse_impls(crate->compilation, first->deferred);
    declare_items(crate, first->scope, impls);
    EACH_CHILD (impl, impls) ((Item *)impl->note)->subject = item->name;
  }
}

// No impl of a struct or an enum can apply before something has asked for that type.
static void keep_waiting(Crate *crate, Scope *scope, const Node *deferred) {
  Name name = deferred_impl_subject(crate->compilation, deferred);
  Item *item = NULL;
  for (const Scope *s = scope; !item; s = s->parent)
    item = map_get(&s->names[NAMESPACE_TYPES], name);
  WaitingImpls **last = &item->adt->waiting;
  while (*last) last = &(*last)->next;
  *last = arena_copy(crate->arena, &(WaitingImpls){deferred, scope}, sizeof(WaitingImpls));
  if (item->has_signature) declare_waiting_impls(crate, item);
}

// What must wait until all the names are there.
static void link_items(Crate *crate, Scope *scope, const Node *list) {
  EACH_CHILD (syntax, list) {
    Item *item = syntax->note;
    if (syntax->kind == S_MOD) link_items(crate, item->scope, node_last(syntax));
    if (syntax->kind == S_STRUCT || syntax->kind == S_ENUM) declare_derives(crate, item);
  }
  EACH_CHILD (syntax, list) {
    if (syntax->kind == S_IMPL && syntax->child[IMPL_TRAIT])
      declare_impl(crate, scope, syntax->note);
    if (syntax->kind == S_DEFERRED) keep_waiting(crate, scope, syntax);
  }
}

void declare_items(Crate *crate, Scope *scope, const Node *list) {
  declare_names(crate, scope, NULL, list);
  declare_imports(crate, scope, list);
  link_items(crate, scope, list);
}

void declare_root(Crate *crate) {
  crate->root = arena_copy(crate->arena, &(Scope){.parent = crate->library}, sizeof(Scope));
  Item *module = NEW(crate->arena, Item);
  *module = (Item){.kind = ITEM_MODULE,
                   .name = crate_name(crate, "crate"),
                   .scope = crate->root,
                   .is_public = true,
                   .is_reachable = true};
  crate->root->module = module;
}

// written_types.c: from the syntax of a type to a Ty.

#include "spec/tinyrust/names/items.h"

static const Ty *missing_lifetime(const TypeContext *context, Span span) {
  Crate *crate = context->crate;
  if (context->generalises) return item_add_generic(crate, context->generalises, "'_", true);
  if (context->elided) return context->elided;
  Diagnostic *error = report_error(crate->diagnostics, "E0106", span, "missing lifetime specifier");
  add_label(error, span, "the signature does not say what this is borrowed from");
  add_help(error, "name a lifetime, as in `fn f<'a>(x: &'a str, y: &str) -> &'a str`, or return "
                  "an owned value");
  return ERROR_TY;
}

const Ty *written_lifetime(const TypeContext *context, const Node *node) {
  Name name = node->as.name;
  if (name_is(name, "'static")) return STATIC_REGION;
  if (name_is(name, "'_")) return missing_lifetime(context, node->span);
  bool is_nested = false; // past the generics of the item itself, and of its impl or trait
  for (const Scope *scope = context->scope; scope; scope = scope->parent) {
    const Item *item = map_get(&scope->names[NAMESPACE_TYPES], name);
    if (item && !is_nested) return item->type;
    if (item) {
      report_error(context->crate->diagnostics, "E0401", node->span,
                   "can't use the lifetime `%s` of an outer function", name);
      return ERROR_TY;
    }
    is_nested |= scope->owner && !scope->owner->parent;
  }
  Diagnostic *error = report_error(context->crate->diagnostics, "E0261", node->span,
                                   "use of undeclared lifetime name `%s`", name);
  add_help(error, "declare it after the function's name: `<%s>`", name);
  return ERROR_TY;
}

static const Ty *reference_type(const TypeContext *context, const Node *node) {
  const Ty *lifetime =
      node->child[1] ? written_lifetime(context, node->child[1])
                     : missing_lifetime(context, (Span){node->span.start, node->span.start + 1});
  const Ty *referent = written_type(context, node->child[0]);
  bool is_mutable = node->flags & IS_MUTABLE;
  if (is_mutable && referent == STR_TY)
    report_unsupported(context->crate->diagnostics, node->span, "`&mut str`");
  return lifetime == ERROR_TY ? ERROR_TY
                              : ty_reference(context->crate->arena, lifetime, referent, is_mutable);
}

// The arguments of a struct or, after `subject`, of a trait. A trait's are Self by default.
static const Ty *apply(const TypeContext *context, TyKind kind, Item *item, const Ty *subject,
                       const Node *segment) {
  uint32_t count = item_signature(context->crate, item)->generics.count;
  const Ty **arguments = NEW_ARRAY(context->crate->arena, const Ty *, count);
  for (uint32_t i = 0, given = 0; i < count; i++) {
    if (subject && (i == 0 || given == segment->count))
      arguments[i] = subject;
    else if (given < segment->count)
      arguments[i] = written_type(context, segment->child[given++]);
    else
      arguments[i] = ty_is_lifetime(item->generics.items[i])
                         ? missing_lifetime(context, segment->span)
                         : HOLE_TY;
  }
  return ty_apply(context->crate->arena, kind, item, arguments, count);
}

const Ty *written_bound(const TypeContext *context, const Ty *subject, const Node *path) {
  Item *trait = resolve_path(context->crate, context->scope, path, NAMESPACE_TYPES);
  return trait ? apply(context, TY_TRAIT, trait, subject, node_last(path)) : ERROR_TY;
}

// `T::Item`. The library gives each associated type a name of its own, in a trait without generics.
static const Ty *associated_type(const TypeContext *context, const Ty *subject,
                                 const Node *segment) {
  Crate *crate = context->crate;
  const Items *namesakes = map_get(&crate->members, segment->as.name);
  if (namesakes && !span_is_visible(segment->span))
    return ty_apply(crate->arena, TY_ASSOCIATED, namesakes->items[0], &subject, 1);
  report_error(crate->diagnostics, "E0223", segment->span, "ambiguous associated type");
  return ERROR_TY;
}

static const Ty *path_type(const TypeContext *context, const Node *path) {
  Crate *crate = context->crate;
  Item *item = resolve_path(crate, context->scope, path, NAMESPACE_TYPES);
  if (!item) return ERROR_TY;
  if (item->kind != ITEM_TYPE && item->kind != ITEM_STRUCT) {
    report_error(crate->diagnostics, "E0573", path->span, "expected type, found module `%s`",
                 item->name);
    return ERROR_TY;
  }
  const Node *last = node_last(path);
  const Node *segment = last->note ? last : path->child[path->count - 2];
  if (segment->count && !item_signature(crate, item)->generics.count) {
    report_error(crate->diagnostics, item->kind == ITEM_TYPE ? "E0109" : "E0107", segment->span,
                 "`%s` takes no generic arguments", item->name);
    return ERROR_TY;
  }
  const Ty *type =
      item->kind == ITEM_TYPE ? item->type : apply(context, TY_STRUCT, item, NULL, segment);
  return segment == last ? type : associated_type(context, type, last);
}

void report_unsized(Crate *crate, Span span) {
  Diagnostic *error = report_error(crate->diagnostics, "E0277", span,
                                   "the size of a `str` is not known when the program is compiled");
  add_help(error, "use `&str` or `String`");
}

// Rust lets the last element be without a size.
static const Ty *tuple_type(const TypeContext *context, const Node *node) {
  Crate *crate = context->crate;
  const Ty **elements = NEW_ARRAY(crate->arena, const Ty *, node->count);
  for (uint32_t i = 0; i < node->count; i++) {
    elements[i] = written_type(context, node->child[i]);
    if (elements[i] != STR_TY) continue;
    if (i + 1 < node->count)
      report_unsized(crate, node->child[i]->span);
    else
      report_unsupported(crate->diagnostics, node->span, "a tuple that ends in a `str`");
    return ERROR_TY;
  }
  return ty_apply(crate->arena, TY_TUPLE, NULL, elements, node->count);
}

const Ty *written_type(const TypeContext *context, const Node *node) {
  Arena *arena = context->crate->arena;
  guard_check_stack(arena->guard);
  switch (node->kind) {
  case S_PATH: return path_type(context, node);
  case S_REFERENCE: return reference_type(context, node);
  case S_LIFETIME: return written_lifetime(context, node);
  case S_NEVER:
    report_unsupported(context->crate->diagnostics, node->span, "`!` as the type of a value");
    return ERROR_TY;
  case S_WILDCARD:
    if (context->allows_holes) return HOLE_TY;
    report_error(context->crate->diagnostics, "E0121", node->span,
                 "the placeholder `_` is not allowed in the signature of an item");
    return ERROR_TY;
  default: return tuple_type(context, node);
  }
}

// written_types.c: from the syntax of a type to a Ty.

#include "spec/tinyrust/names/items.h"

#include <ctype.h>

#include "spec/tinyrust/lower/lower.h"

// As it is written, but on one line.
static Name text_of(const TypeContext *context, const Node *node) {
  Compilation *c = context->crate->compilation;
  Str written =
      span_is_visible(node->span) ? source_text(c->source, node->span) : str_of("a library detail");
  Buffer text = {.arena = c->arena};
  for (const char *at = written.data; at < written.data + written.length; at++) {
    if (!isspace((unsigned char)*at))
      buffer_repeat(&text, *at, 1);
    else if (!isspace((unsigned char)at[1]))
      buffer_put(&text, " ");
  }
  return names_intern(&c->names, buffer_text(&text));
}

// It `is_hidden` if neither `&` nor `'_` shows that there is one.
static const Ty *missing_lifetime(const TypeContext *context, Span span, bool is_hidden) {
  Crate *crate = context->crate;
  if (context->bound_count) return ty_bound(crate->arena, (*context->bound_count)++);
  if (context->generalises && context->generalises->kind == ITEM_IMPL && is_hidden &&
      span_is_visible(span)) {
    add_help(report_error(crate->diagnostics, "E0726", span,
                          "the lifetime of this type cannot be left out here"),
             "write `<'_>` after it");
    return ERROR_TY;
  }
  if (context->generalises) return item_add_generic(crate, context->generalises, "'_", true);
  if (context->elided) return context->elided;
  Diagnostic *error = report_error(crate->diagnostics, "E0106", span, "missing lifetime specifier");
  const Item *owner = context->scope->owner;
  if (owner && owner->kind != ITEM_FUNCTION) {
    add_help(error, "give the type a lifetime, as in `struct S<'a> { text: &'a str }`, or let it "
                    "own the value");
    return ERROR_TY;
  }
  add_label(error, span, "the signature does not say what this is borrowed from");
  add_help(error, "name a lifetime, as in `fn f<'a>(x: &'a str, y: &str) -> &'a str`, or return "
                  "an owned value");
  return ERROR_TY;
}

const Ty *find_generic(const TypeContext *context, Name name, Span span) {
  bool is_nested = false; // past the generics of the item itself, and of its impl or trait
  for (const Scope *scope = context->scope; scope; scope = scope->parent) {
    const Item *item = map_get(&scope->names[NAMESPACE_TYPES], name);
    if (item && (item->kind != ITEM_TYPE || !scope->parent)) return NULL;
    if (item && item->type->kind == TY_BOUND && scope != context->binder) {
      report_unsupported(context->crate->diagnostics, span, "a lifetime of an outer `for<>`");
      return ERROR_TY;
    }
    if (item && !is_nested) return item->type;
    if (item) {
      report_error(context->crate->diagnostics, "E0401", span,
                   "can't use `%s`, a generic parameter of an outer function", name);
      return ERROR_TY;
    }
    is_nested |= scope->owner && !scope->owner->parent;
  }
  return NULL;
}

const Ty *written_lifetime(const TypeContext *context, const Node *node) {
  Name name = node->as.name;
  if (name_is(name, "'static")) return STATIC_REGION;
  if (name_is(name, "'_")) return missing_lifetime(context, node->span, false);
  const Ty *generic = find_generic(context, name, node->span);
  if (generic) return generic;
  Diagnostic *error = report_error(context->crate->diagnostics, "E0261", node->span,
                                   "use of undeclared lifetime name `%s`", name);
  add_help(error, "declare it after the name of the function or type, or after `impl`: `<%s>`",
           name);
  return ERROR_TY;
}

static const Ty *reference_type(const TypeContext *context, const Node *node) {
  const Ty *lifetime =
      node->child[1]
          ? written_lifetime(context, node->child[1])
          : missing_lifetime(context, (Span){node->span.start, node->span.start + 1}, false);
  const Ty *referent = written_type(context, node->child[0]);
  bool is_mutable = node->flags & IS_MUTABLE;
  if (is_mutable && referent == STR_TY)
    report_unsupported(context->crate->diagnostics, node->span, "`&mut str`");
  return lifetime == ERROR_TY ? ERROR_TY
                              : ty_reference(context->crate->arena, lifetime, referent, is_mutable);
}

// A trait's arguments come after `subject`, and are that by default.
static const Ty *apply_trait(const TypeContext *context, Item *trait, const Ty *subject,
                             const Node *segment) {
  Tys arguments = {0};
  VEC_EACH (i, trait->generics) {
    const Ty *argument =
        i && i <= segment->count ? written_type(context, segment->child[i - 1]) : subject;
    VEC_PUSH(context->crate->arena, arguments, argument);
  }
  return ty_apply(context->crate->arena, TY_TRAIT, trait, arguments.items, arguments.count);
}

static bool has_right_arguments(Crate *crate, const Item *item, const Node *segment) {
  uint32_t wanted[2] = {0}; // types, lifetimes
  uint32_t given[2] = {0};
  VEC_EACH (i, item->generics) wanted[ty_is_lifetime(item->generics.items[i])]++;
  EACH_CHILD (argument, segment) {
    if (argument->kind == S_LIFETIME && given[0] && wanted[1] > given[1]) {
      report_error(crate->diagnostics, "E0747", segment->child[0]->span,
                   "lifetimes come before types");
      return false;
    }
    given[argument->kind == S_LIFETIME]++;
  }
  int wrong = given[1] && given[1] != wanted[1] ? 1 : given[0] != wanted[0] ? 0 : -1;
  bool is_called = segment->flags & IS_PARENTHESISED;
  if (wrong < 0 && !is_called) return true;
  if (is_called)
    report_error(crate->diagnostics, "E0214", segment->span,
                 "only the `Fn` traits take parentheses");
  else
    report_error(crate->diagnostics, item->kind == ITEM_TYPE ? "E0109" : "E0107", segment->span,
                 "`%s` takes %u %s argument%s, not %u", item->name, wanted[wrong],
                 wrong ? "lifetime" : "generic", wanted[wrong] == 1 ? "" : "s", given[wrong]);
  return false;
}

static void note_written(const TypeContext *context, const Ty *type, Span span) {
  const Scope *scope = context->scope;
  while (scope && !scope->owner) scope = scope->parent;
  if (scope && scope->owner->kind != ITEM_ALIAS && span_is_visible(span) && adt_of(type) &&
      type->count)
    VEC_PUSH(context->crate->arena, context->crate->written_adts,
             (WrittenAdt){type, span, scope->owner});
}

// A struct, an enum or an alias, with the segment's arguments.
static const Ty *apply_type(const TypeContext *context, Item *item, const Node *segment,
                            Span span) {
  Crate *crate = context->crate;
  if (item->kind == ITEM_ALIAS && item->has_signature && !item->type) {
    if (crate->is_in_alias)
      report_error(crate->diagnostics, "E0391",
                   context->scope == item->scope ? span : item->syntax->child[1]->span,
                   "the alias `%s` stands for itself", item->name);
    else
      report_unsupported(crate->diagnostics, span, "an alias that its own array's length needs");
    return ERROR_TY;
  }
  if (!has_right_arguments(crate, item_signature(crate, item), segment)) return ERROR_TY;
  if (item->kind == ITEM_TYPE) return item->type;
  const Ty **arguments = NEW_ARRAY(crate->arena, const Ty *, item->generics.count);
  uint32_t omitted = item->generics.count - segment->count; // all the lifetimes, or none
  VEC_EACH (i, item->generics) {
    arguments[i] = i >= omitted ? written_type(context, segment->child[i - omitted])
                                : missing_lifetime(context, segment->span, true);
    if (arguments[i] == ERROR_TY && ty_is_lifetime(item->generics.items[i])) return ERROR_TY;
  }
  const Ty *type = item->adt ? ty_apply(crate->arena, TY_ADT, item, arguments, item->generics.count)
                             : ty_substitute(crate->arena, item->type, arguments);
  note_written(context, type, span);
  if (item->kind == ITEM_ALIAS && !context->allows_holes) // a body is looked over as a whole
    check_type_is_visible(crate, context->scope, type, span);
  return type;
}

const Ty *written_bound(const TypeContext *context, const Ty *subject, const Node *path) {
  Diagnostics *diagnostics = context->crate->diagnostics;
  Item *trait = resolve_trait_path(context->crate, context->scope, path);
  if (!trait) return ERROR_TY;
  const Node *segment = node_last(path);
  bool has_signature = segment->flags & IS_PARENTHESISED;
  if (trait->kind != ITEM_TRAIT || segment->note != trait)
    report_error(diagnostics, "E0404", path->span, "expected trait, found `%s`", segment->as.name);
  else if (span_is_visible(path->span) && has_signature != is_call_trait(trait->built_in))
    report_unsupported(diagnostics, path->span, "`%s` %s parentheses", trait->name,
                       has_signature ? "with" : "without");
  else if (segment->count >= item_signature(context->crate, trait)->generics.count)
    report_error(diagnostics, "E0107", segment->span, "`%s` takes fewer generic arguments",
                 trait->name);
  else
    return apply_trait(context, trait, subject, segment);
  return ERROR_TY;
}

// `T::Item`. The library gives each associated type a name of its own, in a trait without generics.
static const Ty *associated_type(const TypeContext *context, const Ty *subject,
                                 const Node *segment) {
  Crate *crate = context->crate;
  const Items *namesakes = map_get(&crate->members, segment->as.name);
  if (namesakes && !span_is_visible(segment->span))
    return ty_apply(crate->arena, TY_ASSOCIATED, namesakes->items[0], &subject, 1);
  if (subject->kind == TY_PARAMETER)
    report_unsupported(crate->diagnostics, segment->span, "associated types");
  else
    report_error(crate->diagnostics, "E0223", segment->span, "ambiguous associated type");
  return ERROR_TY;
}

static const Ty *path_type(const TypeContext *context, const Node *path) {
  Crate *crate = context->crate;
  Item *item = resolve_path(crate, context->scope, path, NAMESPACE_TYPES);
  if (!item) return ERROR_TY;
  if (item->kind == ITEM_TRAIT) {
    add_help(
        report_error(crate->diagnostics, "E0782", path->span, "expected a type, found a trait"),
        "write `impl %s`", text_of(context, path));
    return ERROR_TY;
  }
  if (item->kind == ITEM_MODULE || item->kind == ITEM_VARIANT) {
    report_error(crate->diagnostics, "E0573", path->span, "expected type, found %s `%s`",
                 item_noun(item), item->name);
    return ERROR_TY;
  }
  uint32_t at = path->count - 1;
  while (!path->child[at]->note) at--;
  const Ty *type = apply_type(context, item, path->child[at], path->span);
  while (++at < path->count && type != ERROR_TY)
    type = associated_type(context, type, path->child[at]);
  return type;
}

void report_unsized(Crate *crate, const Ty *type, Span span) {
  Diagnostic *error = report_error(crate->diagnostics, "E0277", span,
                                   "the size of a `%s` is not known when the program is compiled",
                                   ty_text(crate->arena, type));
  error->help =
      type == STR_TY ? "use `&str` or `String`" : "put `&` before it, or use a `Vec` or an array";
}

// Rust lets the last element be without a size.
static const Ty *tuple_type(const TypeContext *context, const Node *node) {
  Crate *crate = context->crate;
  const Ty **elements = NEW_ARRAY(crate->arena, const Ty *, node->count);
  for (uint32_t i = 0; i < node->count; i++) {
    elements[i] = written_type(context, node->child[i]);
    if (!ty_is_unsized(elements[i])) continue;
    if (i + 1 < node->count)
      report_unsized(crate, elements[i], node->child[i]->span);
    else
      report_unsupported(crate->diagnostics, node->span, "a tuple that ends in a `str` or a slice");
    return ERROR_TY;
  }
  return ty_apply(crate->arena, TY_TUPLE, NULL, elements, node->count);
}

// ---- Arrays

const Node *anonymous_constant(Crate *crate, const Scope *scope, Node *expression, const Ty *type) {
  Item *constant = NEW(crate->arena, Item);
  *constant =
      (Item){.kind = ITEM_CONST,
             .name = text_of(&(TypeContext){crate}, expression),
             .span = expression->span,
             .syntax = NODE_OF(crate->arena, S_CONST, expression->span, NULL, NULL, expression),
             .scope = (Scope *)scope,
             .has_signature = true,
             .type = type};
  bool is_in_alias = crate->is_in_alias;
  crate->is_in_alias = false; // a body needs whole signatures
  evaluate_constant(crate, constant);
  crate->is_in_alias = is_in_alias;
  return constant->body->value;
}

static const Ty *evaluated_length(const TypeContext *context, Node *expression) {
  Crate *crate = context->crate;
  const Node *value = anonymous_constant(crate, context->scope, expression, ty_scalar(TYPE_USIZE));
  if (value && value->as.scalar.bits > UINT32_MAX)
    report_unsupported(crate->diagnostics, expression->span, "an array this long");
  return value ? ty_length(crate->arena, (uint32_t)value->as.scalar.bits) : ERROR_TY;
}

// The library's lengths are generic parameters, which it declares as if they were types.
const Ty *written_length(const TypeContext *context, Node *expression) {
  if (expression->kind == S_INTEGER && !ty_of(expression) && !(expression->flags & IS_TOO_LARGE) &&
      expression->as.scalar.bits <= UINT32_MAX)
    return ty_length(context->crate->arena, (uint32_t)expression->as.scalar.bits);
  if (expression->kind == S_WILDCARD || !span_is_visible(expression->span))
    return written_type(context, expression);
  return evaluated_length(context, expression);
}

static const Ty *array_type(const TypeContext *context, const Node *node) {
  const Ty *element = written_type(context, node->child[0]);
  if (ty_is_unsized(element)) report_unsized(context->crate, element, node->span);
  if (node->kind == S_SLICE) return ty_slice(context->crate->arena, element);
  return ty_array(context->crate->arena, element, written_length(context, node->child[1]));
}

// ---- Signatures and `impl Trait`

static const Ty *signature_type(const TypeContext *outer, const Node *node) {
  Crate *crate = outer->crate;
  uint32_t bound_count = 0;
  Scope *binder = NEW(crate->arena, Scope);
  binder->parent = (Scope *)outer->scope;
  TypeContext context = {crate, binder, .allows_holes = outer->allows_holes,
                         .bound_count = &bound_count, .binder = binder};
  for (uint32_t i = 0; node->child[0] && i < node->child[0]->count; i++) {
    const Node *generic = node->child[0]->child[i];
    if (generic->child[0]->kind != S_LIFETIME || generic->child[1]->count)
      report_unsupported(crate->diagnostics, generic->span,
                         "anything but a plain lifetime in `for<>`");
    declare_type(crate, binder, generic->child[0]->as.name, ty_bound(crate->arena, bound_count++));
  }
  Tys parts = {0};
  EACH_CHILD (parameter, node->child[1])
    VEC_PUSH(crate->arena, parts, written_type(&context, parameter));
  context.bound_count = NULL;
  context.elided = only_lifetime(parts.items, parts.count);
  const Node *written = node->child[2];
  const Ty *result = !written                   ? UNIT_TY
                     : written->kind == S_NEVER ? NEVER_TY
                                                : written_type(&context, written);
  for (uint32_t i = 0; i < bound_count && node->child[0] && i < node->child[0]->count; i++) {
    const Item *named =
        map_get(&binder->names[NAMESPACE_TYPES], node->child[0]->child[i]->child[0]->as.name);
    if (ty_mentions(result, named->type) &&
        !ty_mentions(ty_apply(crate->arena, TY_TUPLE, NULL, parts.items, parts.count), named->type))
      report_unsupported(crate->diagnostics, node->span,
                         "a `for<>` lifetime that only the result has");
  }
  VEC_PUSH(crate->arena, parts, result);
  return ty_apply(crate->arena, TY_SIGNATURE, NULL, parts.items, parts.count);
}

static const Ty *opaque_type(const TypeContext *outer, const Node *node) {
  Crate *crate = outer->crate;
  Item *function = outer->result_of;
  Item *opaque = NEW(crate->arena, Item);
  *opaque = (Item){.kind = ITEM_OPAQUE,
                   .name = text_of(outer, node),
                   .span = node->span,
                   .parent = function,
                   .has_signature = true};
  VEC_PUSH(crate->arena, function->members, opaque);
  const Tys *generics = &function->generics;
  Ty *type = (Ty *)ty_apply(crate->arena, TY_OPAQUE, opaque, generics->items, generics->count);
  TypeContext context = *outer;
  context.result_of = NULL;
  item_add_bounds(&context, opaque, type, node);
  return opaque->type = type;
}

// Among a function's parameters, it is a type parameter without a name.
static const Ty *impl_type(const TypeContext *context, const Node *node) {
  Item *function = context->generalises;
  if (context->result_of) return opaque_type(context, node);
  if (!function || function->kind != ITEM_FUNCTION) {
    report_error(
        context->crate->diagnostics, "E0562", node->span,
        context->binder
            ? "`impl Trait` is not allowed inside `Fn(..)` or `fn(..)`"
            : "`impl Trait` is allowed only in the parameters and the result of a function");
    return ERROR_TY;
  }
  const Ty *parameter = item_add_generic(context->crate, function, text_of(context, node), false);
  item_add_bounds(context, function, parameter, node);
  return parameter;
}

const Ty *written_type(const TypeContext *context, const Node *node) {
  Arena *arena = context->crate->arena;
  guard_check_stack(arena->guard);
  switch (node->kind) {
  case S_PATH: return path_type(context, node);
  case S_REFERENCE: return reference_type(context, node);
  case S_SLICE:
  case S_REPEAT: return array_type(context, node);
  case S_SIGNATURE: return signature_type(context, node);
  case S_IMPL_TYPE: return impl_type(context, node);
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

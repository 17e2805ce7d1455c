// patterns.c: the types of patterns, and of the variables that they declare.

#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

#include "spec/tinyrust/library/library.h"

// Below a reference that the pattern does not mention, names bind by reference. `mode` is then
// IS_REFERENCE, with IS_MUTABLE if all the references passed were mutable.
static void check_in_mode(Checker *c, Node *pattern, const Ty *type, unsigned mode);

static void refuse_in_implicit_mode(Checker *c, const Node *pattern) {
  Diagnostic *error =
      TYPE_ERROR(c, NULL, pattern->span,
                 "`&`, `ref` and `mut` cannot be used in a pattern that borrows implicitly");
  add_help(error, "write `&` before the pattern that this is a part of");
}

static void check_binding(Checker *c, Node *binding, const Ty *type, unsigned mode) {
  if (mode && (binding->flags & (IS_REFERENCE | IS_MUTABLE))) refuse_in_implicit_mode(c, binding);
  binding->flags |= (uint8_t)mode;
  Local *local = binding->note;
  const Ty *held = binding->flags & IS_REFERENCE
                       ? ty_reference(c->arena, ERASED_REGION, type, binding->flags & IS_MUTABLE)
                       : type;
  if (!local->type)
    local->type = held;
  else if (!unify(&c->solver, local->type, held)) // another alternative has bound it
    report_mismatch(c, binding->span, local->type, held);
  if (binding->count) check_in_mode(c, binding->child[0], type, mode);
}

// After an error, its variables still need types.
static void give_up(Checker *c, Node *pattern) {
  guard_check_stack(c->arena->guard);
  c->body->has_errors = true;
  if (pattern->kind == S_BINDING) ((Local *)pattern->note)->type = ERROR_TY;
  if (pattern->kind == S_PATH || pattern->kind == S_VALUE || pattern->kind == S_RANGE) return;
  EACH_CHILD (part, pattern) give_up(c, part);
}

// Says whether the type is the pattern's.
static bool has_shape(Checker *c, Node *pattern, const Ty *type, const Ty *shape) {
  if (type->kind != TY_ERROR && unify(&c->solver, type, shape)) return true;
  Diagnostic *error = report_mismatch(c, pattern->span, type, shape);
  if (error) // the usual advice is for expressions
    error->help = pattern->kind == S_REFERENCE && type->kind != TY_REFERENCE
                      ? "the `&` of a borrowed parameter belongs to its type, as in `name: &String`"
                  : ty_is_special(type, SPECIAL_STRING) && shape->kind == TY_REFERENCE
                      ? "match the text that it holds, with `.as_str()`"
                      : NULL;
  give_up(c, pattern);
  return false;
}

// ---- Patterns that take a value apart

// Where the `..` is among the patterns; their count if there is none.
static uint32_t rest_position(const Node *list) {
  uint32_t at = 0;
  while (at < list->count && !is_rest(list->child[at])) at++;
  return at;
}

static Node *start_parts(Checker *c, const Node *pattern, const Ty *type, Item *constructor) {
  Node *parts = node_leaf(c->arena, S_PARTS, pattern->span);
  parts->source_type = type;
  parts->note = constructor;
  return parts;
}

static void add_part(Checker *c, Node *parts, uint32_t field, Node *pattern, unsigned mode) {
  const Ty *whole = ty_head(ty_of(parts));
  const Item *variant = parts->note;
  if (variant && ty_is_enum(whole)) whole = ty_field(c->arena, whole, variant->index);
  check_in_mode(c, pattern, ty_field(c->arena, whole, field), mode);
  Node *part = NODE_OF(c->arena, S_PART, pattern->span, pattern);
  part->as.field = field;
  node_append(c->arena, parts, part);
}

// The list is for `count` fields in a row.
static void add_positions(Checker *c, Node *parts, const Node *list, uint32_t count,
                          unsigned mode) {
  uint32_t rest = rest_position(list);
  for (uint32_t i = 0; i < list->count; i++)
    if (i != rest)
      add_part(c, parts, i < rest ? i : count - (list->count - i), list->child[i], mode);
}

static void check_tuple(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  uint32_t count = pattern->count;
  if (rest_position(pattern) < count) {
    type = needed_type(c, type, pattern->span);
    count = type->kind == TY_TUPLE && type->count >= count ? type->count : count - 1;
  }
  const Ty **elements = NEW_ARRAY(c->arena, const Ty *, count);
  for (uint32_t i = 0; i < count; i++)
    elements[i] = new_unknown(c, i < pattern->count ? pattern->child[i]->span : pattern->span);
  if (!has_shape(c, pattern, type, ty_apply(c->arena, TY_TUPLE, NULL, elements, count))) return;
  Node *parts = start_parts(c, pattern, type, NULL);
  add_positions(c, parts, pattern, count, mode);
  *pattern = *parts;
}

static bool fits_length(Checker *c, const Node *pattern, const Ty *type, uint32_t least) {
  bool is_open = least < pattern->count;
  const Ty *length =
      type->kind == TY_ARRAY ? needed_type(c, type->arguments[1], pattern->span) : NULL;
  if (is_broken(c, type) || length == ERROR_TY) return false;
  if (!ty_has_elements(type))
    TYPE_ERROR(c, "E0529", pattern->span, "expected an array or a slice, found `%s`",
               text_of(c, type))
        ->help = auto_deref_type(c, type) ? "match its elements, as in `match &value[..]`" : NULL;
  else if (is_open && (least >> FIELD_BITS || (length && length->index >= FIELD_REST)))
    report_unsupported(c->crate->diagnostics, pattern->span, "`..` in a pattern this long");
  else if (length && (is_open ? length->index < least : length->index != least))
    TYPE_ERROR(c, is_open ? "E0528" : "E0527", pattern->span,
               "the pattern needs %s%u elements, but the array has %u", is_open ? "at least " : "",
               least, length->index);
  else
    return true;
  return false;
}

static void check_elements(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  uint32_t rest = rest_position(pattern);
  uint32_t least = pattern->count - (rest < pattern->count);
  if (ty_is_unknown(type) && least == pattern->count)
    unify(&c->solver, type,
          ty_array(c->arena, new_unknown(c, pattern->span), ty_length(c->arena, least)));
  type = needed_type(c, type, pattern->span);
  if (!fits_length(c, pattern, type, least)) {
    give_up(c, pattern);
    return;
  }
  Node *parts = flagged(start_parts(c, pattern, type, NULL), least < pattern->count ? HAS_REST : 0);
  parts->as.field = least;
  for (uint32_t i = 0; i < pattern->count; i++) {
    Node *part = pattern->child[i];
    if (i == rest) part->count = 0; // `name @ ..` is then a plain name
    uint32_t field = i < rest    ? i
                     : i == rest ? field_pack(FIELD_REST, i, least - i)
                                 : field_pack(FIELD_FROM_END, least, pattern->count - i);
    if (part->kind != S_REST) add_part(c, parts, field, part, mode);
  }
  *pattern = *parts;
}

static bool add_fields(Checker *c, Node *parts, const Node *members, unsigned mode) {
  const Item *owner = parts->note;
  const Node **given = NEW_ARRAY(c->arena, const Node *, owner->members.count);
  bool is_right = true;
  EACH_CHILD (member, members) {
    const Node *name = member->child[0];
    const Item *field = item_member(owner, name->as.name);
    if (field && !given[field->index]) {
      given[field->index] = name;
      check_field_is_visible(c, field, name->span);
      add_part(c, parts, field->index, member->child[1], mode);
      continue;
    }
    if (field)
      TYPE_ERROR(c, "E0025", member->span, "field `%s` is in the pattern more than once",
                 field->name);
    else if (is_right && owner->kind == ITEM_VARIANT && owner->form == FORM_TUPLE)
      TYPE_ERROR(c, "E0769", parts->span, "`%s` is a tuple variant, so its pattern has parentheses",
                 owner->name);
    else if (is_right)
      TYPE_ERROR(c, "E0026", name->span, "`%s` has no field named `%s`", owner->name,
                 name->as.name);
    is_right = false;
  }
  const char *missing =
      is_right && !(members->flags & HAS_REST) ? missing_fields(c, owner, given) : NULL;
  bool lacks_visible = false;
  VEC_EACH (i, owner->members)
    lacks_visible |= !given[i] && can_see(c->scope, owner->members.items[i]->visible_in);
  if (missing && !lacks_visible)
    TYPE_ERROR(c, NULL, parts->span, "pattern requires `..` due to inaccessible fields");
  else if (missing)
    add_help(TYPE_ERROR(c, "E0027", parts->span, "the pattern does not mention %s", missing),
             "end it with `..` to ignore the other fields");
  return is_right;
}

static bool has_field_count(Checker *c, const Node *pattern, const Item *owner) {
  const Node *list = pattern->child[1];
  uint32_t given = list->count - (rest_position(list) < list->count);
  uint32_t wanted = owner->members.count;
  if (given == wanted || (given < wanted && given < list->count)) return true;
  TYPE_ERROR(c, "E0023", list->count ? list->child[0]->span : pattern->span,
             "this pattern has %u field%s, but `%s` has %u", given, given == 1 ? "" : "s",
             owner->name, wanted);
  return false;
}

// `pattern` is a path, with any fields in parentheses or braces.
static void check_constructed(Checker *c, Node *pattern, Instance instance, const Ty *type,
                              unsigned mode) {
  Item *owner = instance.item;
  if (owner && pattern->kind != S_STRUCT_LITERAL &&
      owner->form != (pattern->kind == S_CALL ? FORM_TUPLE : FORM_UNIT)) {
    const Node *path = pattern->kind == S_CALL ? pattern->child[0] : pattern;
    bool is_named = node_last(path)->note == owner; // and not found through a type
    bool has_braces = owner->kind == ITEM_VARIANT && owner->form == FORM_NAMED;
    const char *code = pattern->kind == S_CALL ? (is_named && path->count == 1 ? "E0532" : "E0164")
                       : is_named && !has_braces ? "E0532"
                                                 : "E0533";
    TYPE_ERROR(c, code, pattern->span, "the %s `%s` is not matched like this", item_noun(owner),
               owner->name)
        ->help = has_braces                  ? "write `{ .. }` after it"
                 : owner->form == FORM_TUPLE ? "write `(..)` after it"
                                             : NULL;
    owner = NULL;
  }
  if (!owner) give_up(c, pattern);
  if (!owner ||
      !has_shape(c, pattern, type, ty_substitute(c->arena, owner->type, instance.arguments)))
    return;
  Node *parts = start_parts(c, pattern, type, owner);
  bool is_right = pattern->kind == S_PATH ||
                  (pattern->kind == S_CALL ? has_field_count(c, pattern, owner)
                                           : add_fields(c, parts, pattern->child[1], mode));
  if (!is_right)
    give_up(c, pattern);
  else if (pattern->kind == S_CALL)
    add_positions(c, parts, pattern->child[1], owner->members.count, mode);
  *pattern = *parts;
}

// ---- Patterns that compare

static void check_value(Checker *c, Node *pattern, const Ty *type) {
  Node *value = pattern->child[0];
  if (value->kind == S_STRING)
    value->source_type = ty_reference(c->arena, STATIC_REGION, STR_TY, false); // in a script too
  else if (value->kind != S_ITEM)
    check(c, value, type);
  has_shape(c, pattern, type, ty_head(ty_of(value)));
}

static void check_range(Checker *c, Node *pattern, const Ty *type) {
  EACH_CHILD (end, pattern) {
    const Ty *found = check(c, end, type);
    if (!ty_is_among(found, KINDS_NUMBERS | KIND_BIT(TYPE_CHAR)) && !is_broken(c, found)) {
      TYPE_ERROR(c, "E0029", end->span, "only characters and numbers can be in a range pattern");
      return;
    }
    if (!has_shape(c, end, type, found)) return;
  }
}

// ---- Any pattern

static Instance look_up(Checker *c, Node *pattern) {
  if (pattern->kind == S_STRUCT_LITERAL) return find_constructor(c, pattern->child[0]);
  const Node *path = pattern->kind == S_CALL ? pattern->child[0] : pattern;
  Instance found = path->kind == S_PATH ? find_path(c, path) : (Instance){0};
  if (pattern->kind == S_PATH && found.item && found.item->kind == ITEM_CONST) {
    wrap(c, pattern, S_VALUE, 0, ty_of(pattern));
    pattern->child[0]->source_type = use_as_value(c, pattern->child[0], found);
  }
  return found;
}

// A string or a constant is compared with the value as it is.
static bool sees_through_references(const Node *pattern) {
  if (pattern->kind == S_VALUE)
    return pattern->child[0]->kind != S_STRING && pattern->child[0]->kind != S_ITEM;
  return pattern->kind != S_REFERENCE;
}

static void check_reference(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  if (mode && type->kind == TY_REFERENCE) refuse_in_implicit_mode(c, pattern);
  const Ty *referent = new_unknown(c, pattern->child[0]->span);
  if (has_shape(c, pattern, type,
                ty_reference(c->arena, ERASED_REGION, referent, pattern->flags & IS_MUTABLE)))
    check_in_mode(c, pattern->child[0], referent, 0);
}

static void check_in_mode(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  guard_check_stack(c->arena->guard);
  pattern->source_type = type;
  if (pattern->kind == S_BINDING) check_binding(c, pattern, type, mode);
  if (pattern->kind == S_ALTERNATIVES)
    EACH_CHILD (each, pattern) check_in_mode(c, each, type, mode);
  if (pattern->kind == S_WILDCARD || pattern->kind == S_BINDING || pattern->kind == S_ALTERNATIVES)
    return;
  Instance named = look_up(c, pattern);
  for (type = known_type(c, type);
       type->kind == TY_REFERENCE && sees_through_references(pattern);) {
    wrap(c, pattern, S_REFERENCE, IS_IMPLICIT, type);
    mode = IS_REFERENCE | (type->is_mutable && mode != IS_REFERENCE ? IS_MUTABLE : 0);
    pattern = pattern->child[0];
    pattern->source_type = type = known_type(c, ty_referent(type));
  }
  switch (pattern->kind) {
  case S_REFERENCE: check_reference(c, pattern, type, mode); break;
  case S_TUPLE: check_tuple(c, pattern, type, mode); break;
  case S_ARRAY: check_elements(c, pattern, type, mode); break;
  case S_VALUE: check_value(c, pattern, type); break;
  case S_RANGE: check_range(c, pattern, type); break;
  default: check_constructed(c, pattern, named, type, mode);
  }
}

void check_pattern(Checker *c, Node *pattern, const Ty *type) {
  check_in_mode(c, pattern, type, 0);
}

bool binds_by_reference(const Node *pattern) {
  EACH_CHILD (part, pattern) {
    if (binds_by_reference(part)) return true;
  }
  return pattern->kind == S_BINDING && (pattern->flags & IS_REFERENCE);
}

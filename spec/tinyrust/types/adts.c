// adts.c: making structs and variants, and reaching their fields.

#include <stdlib.h>

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

static bool hides_fields(const Item *item) {
  VEC_EACH (i, item->members) {
    if (!item->members.items[i]->is_public) return true;
  }
  return item->adt && item->adt->special;
}

Instance find_constructor(Checker *c, const Node *path) {
  if (path->kind == S_ERROR) return (Instance){0};
  const Node *last = node_last(path);
  const Item *named = last->note;
  Instance found = {0};
  if (named && !item_is_constructor(named)) {
    const Ty *type = named_type(c, last);
    if (adt_of(type) && !ty_is_enum(type))
      found = (Instance){type->item, (const Ty **)type->arguments};
    else if (!is_broken(c, type))
      TYPE_ERROR(c, "E0071", path->span, "expected a struct or a variant, found `%s`",
                 text_of(c, type));
  } else if ((found = find_path(c, path)).item && !item_is_constructor(found.item)) {
    TYPE_ERROR(c, "E0223", path->span, "`%s` is not a variant", found.item->name);
    found.item = NULL;
  }
  if (!found.item || !hides_fields(found.item) || !span_is_visible(path->span)) return found;
  report_unsupported(c->crate->diagnostics, path->span, "the fields of `%s`", found.item->name);
  return (Instance){0};
}

static Node *part_of(Checker *c, uint32_t field, Node *value) {
  Node *part = NODE_OF(c->arena, S_PART, value->span, value);
  part->as.field = field;
  return part;
}

void become_construction(Checker *c, Node *call, Item *constructor) {
  for (uint32_t i = 0; i < call->count; i++) call->child[i] = part_of(c, i, call->child[i]);
  call->kind = S_CONSTRUCT;
  call->note = constructor;
}

// ---- `Name { field: value, ..base }`

static void advise_on_field(Diagnostic *error, const Item *owner, Name name) {
  Spelling spelling = {.written = name};
  VEC_EACH (i, owner->members) {
    if (owner->members.items[i]->is_public)
      spelling_consider(&spelling, owner->members.items[i]->name);
  }
  spelling_advise(&spelling, error);
}

// Null after an error. `given` has each field's name where it was written.
static const Item *claim_field(Checker *c, const Item *owner, const Node *name,
                               const Node **given) {
  const Item *field = item_member(owner, name->as.name);
  if (!field) {
    advise_on_field(TYPE_ERROR(c, owner->kind == ITEM_VARIANT ? "E0559" : "E0560", name->span,
                               "`%s` has no field named `%s`", owner->name, name->as.name),
                    owner, name->as.name);
    return NULL;
  }
  if (given[field->index]) {
    add_label(TYPE_ERROR(c, "E0062", name->span, "field `%s` is given more than once", field->name),
              given[field->index]->span, "first given here");
    return NULL;
  }
  given[field->index] = name;
  check_field_is_visible(c, field, name->span);
  return field;
}

const char *missing_fields(Checker *c, const Item *owner, const Node *const *given) {
  Buffer names = {.arena = c->arena};
  VEC_EACH (i, owner->members) {
    if (!given[i])
      buffer_printf(&names, "%s`%s`", names.length ? ", " : "", owner->members.items[i]->name);
  }
  return names.length ? buffer_text(&names).data : NULL;
}

static void check_remaining_fields(Checker *c, Node *literal, const Ty *type, const char *missing) {
  Node *base = literal->child[2];
  if (base && ty_is_enum(type)) {
    check(c, base, NULL);
    TYPE_ERROR(c, "E0436", base->span, "only a struct can take its other fields from `..`");
  } else if (base) {
    if (!unify(&c->solver, check(c, base, type), type))
      report_mismatch(c, base->span, type, ty_of(base));
  } else if (literal->child[1]->flags & HAS_REST) {
    TYPE_ERROR(c, "E0797", span_last_byte(literal->span), "a value is needed after `..`");
  } else if (missing) {
    add_help(TYPE_ERROR(c, "E0063", literal->child[0]->span, "no value is given for %s of `%s`",
                        missing, text_of(c, type)),
             "every field needs one");
  }
}

const Ty *check_struct_literal(Checker *c, Node *literal, const Ty *expected) {
  Instance instance = find_constructor(c, literal->child[0]);
  Item *owner = instance.item;
  if (!owner) {
    EACH_CHILD (member, literal->child[1]) check(c, member->child[1], NULL);
    return ERROR_TY;
  }
  const Ty *type = ty_substitute(c->arena, owner->type, instance.arguments);
  if (expected && !literal->child[2]) unify(&c->solver, type, expected);
  require_predicates(c, instance, NULL, literal->child[0]->span);
  const Node **given = NEW_ARRAY(c->arena, const Node *, owner->members.count);
  Node *construction = node_leaf(c->arena, S_CONSTRUCT, literal->span);
  bool has_wrong_name = false;
  EACH_CHILD (member, literal->child[1]) {
    const Item *field = claim_field(c, owner, member->child[0], given);
    Node *value = member->child[1];
    has_wrong_name |= !field;
    const Ty *wanted = field ? ty_substitute(c->arena, field->type, instance.arguments) : ERROR_TY;
    check_as(c, value, wanted);
    require_sized(c, wanted, value->span);
    if (field) node_append(c->arena, construction, part_of(c, field->index, value));
  }
  for (uint32_t i = 0; literal->child[2] && i < owner->members.count; i++)
    if (!given[i]) check_field_is_visible(c, owner->members.items[i], literal->child[2]->span);
  if (!literal->child[2] && !has_wrong_name && lacks_private_field(c, owner, given))
    TYPE_ERROR(c, NULL, literal->child[0]->span,
               "cannot construct `%s` with struct literal syntax due to private fields",
               owner->name);
  else
    check_remaining_fields(c, literal, type,
                           has_wrong_name ? NULL : missing_fields(c, owner, given));
  if (literal->child[2]) node_append(c->arena, construction, literal->child[2]);
  construction->note = owner;
  *literal = *construction;
  return type;
}

// ---- `value.field`

static bool find_field(const Ty *type, const Node *name, uint32_t *index) {
  if (type->kind == TY_TUPLE) {
    char *end;
    unsigned long number = strtoul(name->as.name, &end, 10);
    *index = (uint32_t)number;
    return !*end && number < type->count && (name->as.name[0] != '0' || !name->as.name[1]);
  }
  const Item *field =
      adt_of(type) && !ty_is_enum(type) ? item_member(type->item, name->as.name) : NULL;
  if (field) *index = field->index;
  return field && (field->is_public || !span_is_visible(name->span));
}

static void report_no_field(Checker *c, const Ty *base, const Node *name) {
  if (has_method(c, base, name->as.name)) {
    add_help(TYPE_ERROR(c, "E0615", name->span, "`%s` is a method of `%s`, not a field",
                        name->as.name, text_of(c, base)),
             "call it: `%s()`", name->as.name);
    return;
  }
  if (base->family) {
    TYPE_ERROR(c, "E0610", name->span, "`%s` is a primitive type and has no fields",
               text_of(c, base));
    return;
  }
  Diagnostic *error = TYPE_ERROR(c, "E0609", name->span, "no field `%s` on type `%s`",
                                 name->as.name, text_of(c, base));
  while (deref_type(c, base)) base = deref_type(c, base);
  if (ty_is_enum(base))
    add_help(error, "what an enum holds is reached with `match` or `if let`");
  else if (adt_of(base))
    advise_on_field(error, base->item, name->as.name);
}

const Ty *check_field(Checker *c, Node *node) {
  const Node *name = node->child[1];
  const Ty *base = needed_type(c, check(c, node->child[0], NULL), node->child[0]->span);
  const Ty *type = base;
  uint32_t derefs = 0;
  for (; type != ERROR_TY && !find_field(type, name, &node->as.field); derefs++) {
    type = deref_type(c, type);
    if (!type && !is_broken(c, base)) report_no_field(c, base, name);
    type = type ? needed_type(c, type, node->child[0]->span) : ERROR_TY;
  }
  if (type == ERROR_TY) return ERROR_TY;
  const Item *field = adt_of(type) ? type->item->members.items[node->as.field] : NULL;
  if (field && !can_see(c->scope, field->visible_in)) {
    add_help(TYPE_ERROR(c, "E0616", name->span, "field `%s` of struct `%s` is private", field->name,
                        type->item->name),
             "mark it `pub`, or go through a method");
    return ERROR_TY;
  }
  wrap_in_derefs(c, node->child[0], derefs);
  return instantiate(c, ty_field(c->arena, type, node->as.field), node->span);
}

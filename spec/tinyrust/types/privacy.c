// privacy.c: private fields and types, where no path names them. Paths are checked in names/.
//
// rustc looks at these last, so the errors wait with the lints.

#include "spec/tinyrust/names/items.h"
#include "spec/tinyrust/types/checker.h"

void check_field_is_visible(Checker *c, const Item *field, Span span) {
  if (!can_see(c->scope, field->visible_in))
    add_help(report_error(&c->crate->lints, "E0451", span, "field `%s` of struct `%s` is private",
                          field->name, field->parent->name),
             "mark it `pub`, or go through a function of `%s`", field->parent->name);
}

bool lacks_private_field(const Checker *c, const Item *owner, const Node *const *given) {
  VEC_EACH (i, owner->members) {
    if (!given[i] && !can_see(c->scope, owner->members.items[i]->visible_in)) return true;
  }
  return false;
}

// A closure and an `impl Trait` hide what they hold.
static const Item *private_part(const Checker *c, const Ty *type) {
  type = ty_head(type);
  if (adt_of(type) && !can_see(c->scope, type->item->visible_in)) return type->item;
  const Item *found = NULL;
  for (uint32_t i = 0; !found && i < type->count && type->kind != TY_CLOSURE; i++)
    found = private_part(c, type->arguments[i]);
  return found;
}

bool check_types_are_visible(Checker *c, const Node *node) {
  guard_check_stack(c->arena->guard);
  if (is_item(node)) return true;
  const Item *hidden = ty_of(node) && node->kind != S_BLOCK ? private_part(c, ty_of(node)) : NULL;
  if (hidden) {
    add_help(report_error(&c->crate->lints, NULL, node->span, "type `%s` is private", hidden->name),
             "mark it `pub` where it is declared");
    return false;
  }
  EACH_CHILD (child, node) {
    if (!check_types_are_visible(c, child)) return false;
  }
  return true;
}

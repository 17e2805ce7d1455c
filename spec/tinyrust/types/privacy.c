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
    if (!(given && given[i]) && !can_see(c->scope, owner->members.items[i]->visible_in))
      return true;
  }
  return false;
}

bool check_types_are_visible(Checker *c, const Node *node) {
  guard_check_stack(c->arena->guard);
  if (is_item(node)) return true;
  if (node->kind == S_LET && node->child[2] && !check_types_are_visible(c, node->child[2]))
    return false;
  if (ty_of(node) && node->kind != S_BLOCK &&
      !check_type_is_visible(c->crate, c->scope, ty_of(node), node->span))
    return false;
  EACH_CHILD (child, node) {
    if (!check_types_are_visible(c, child)) return false;
  }
  return true;
}

// types.c: where a script's types differ from Rust's.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/checker.h"

// Turns a checked node into a call of one of the library's functions, with the node for argument.
static void pass_to(Checker *c, Node *node, const char *function, const Ty *argument_type) {
  Item *item = library_function(c->crate, function);
  Instance instance = {item, fresh_arguments(&c->solver, item, false)};
  if (argument_type) instance.arguments[0] = argument_type;
  wrap(c, node, S_INVOKE, 0, item->type);
  node->note = arena_copy(c->arena, &instance, sizeof instance);
}

// It is borrowed, as by `println!`, and shown according to what the references in it lead to.
const Ty *check_script_value(Checker *c, Node *value) {
  *value = *value->child[0];
  const Ty *type = check(c, value, NULL);
  if (type == NEVER_TY || is_broken(c, type)) return type;
  const Ty *shown = known_type(c, type);
  while (shown->kind == TY_REFERENCE) shown = known_type(c, ty_referent(shown));
  bool is_function = solver_callable(&c->solver, shown).signature != NULL;
  bool is_printed = !is_function && !ty_is_unit(shown);
  uint32_t errors_before = c->crate->diagnostics->error_count;
  if (is_printed) require(c, claim_of(c, "Display", type, NULL), value->span);
  if (c->crate->diagnostics->error_count > errors_before)
    add_help(VEC_LAST(c->crate->diagnostics->list),
             "a script prints its last value: end with `println!(\"{:?}\", value)` instead");
  wrap_in_borrow(c, value, 0);
  pass_to(c, value,
          is_printed    ? "show_value"
          : is_function ? "show_function"
                        : "show_nothing",
          type);
  return UNIT_TY;
}

const Ty *check_owned_literal(Checker *c, Node *literal) {
  literal->source_type = ty_reference(c->arena, STATIC_REGION, STR_TY, false);
  pass_to(c, literal, "owned_literal", NULL);
  return ty_of(literal);
}

// `a + b` is `a + &b`.
void check_joined_string(Checker *c, Node *right, const Ty *wanted) {
  const Ty *found = known_type(c, check(c, right, NULL));
  if (found->item == library_item(c->crate, "String")) wrap_in_borrow(c, right, 0);
  if (!try_coerce(c, right, wanted, 0)) report_mismatch(c, right->span, wanted, found);
}

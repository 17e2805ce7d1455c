// A program pays only for the parts of the library that it uses, so this checks all of them.

#include "spec/tinyrust/borrow/borrow.h"
#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/names/items.h"
#include "tests/support/harness.h"

static unsigned checked_count;

static void check_scope(Crate *crate, const Scope *scope);

static void check_item(Crate *crate, Item *item) {
  if (item->kind == ITEM_MODULE) check_scope(crate, item->scope);
  if (item->kind == ITEM_IMPL) item_signature(crate, item); // which gives it its members
  if (item->subject) cr_assert(adt_of(item->type) && item->type->item->name == item->subject);
  VEC_EACH (i, item->members) check_item(crate, item->members.items[i]);
  VEC_EACH (i, item->impls) check_item(crate, item->impls.items[i]);
  if (item->kind != ITEM_FUNCTION && item->kind != ITEM_CONST) return;
  const Node *body = node_last(item_signature(crate, item)->syntax);
  if (!body || body->kind == S_INTRINSIC) return;
  check_ownership(crate, finished_body(crate, item));
  cr_assert_eq(crate->diagnostics->error_count, 0, "in `%s`: %s", item->name,
               crate->diagnostics->list.items[0]->message);
  checked_count++;
}

static void check_scope(Crate *crate, const Scope *scope) {
  for (const Map *names = scope->names; names < scope->names + NAMESPACE_COUNT; names++)
    for (uint32_t i = 0; i < names->capacity; i++)
      if (names->entries[i].key) check_item(crate, names->entries[i].value);
}

// A type's impls are declared only once it is used.
static void use_types(Crate *crate, const Scope *scope) {
  const Map *names = &scope->names[NAMESPACE_TYPES];
  for (uint32_t i = 0; i < names->capacity; i++) {
    Item *item = names->entries[i].value;
    if (item && item->kind == ITEM_MODULE) use_types(crate, item->scope);
    if (item && item->adt) cr_assert_null(item_signature(crate, item)->adt->waiting);
  }
}

static void check_library(void *context) {
  Crate *crate = context;
  library_provide_tuple(crate, 1);
  library_provide_tuple(crate, 3);
  use_types(crate, crate->library);
  check_scope(crate, crate->library);
  for (uint32_t i = 0; i < crate->members.capacity; i++) {
    const Items *namesakes = crate->members.entries[i].value;
    for (uint32_t at = 0; namesakes && at < namesakes->count; at++)
      check_item(crate, namesakes->items[at]);
  }
}

static Compilation *checked(const char *text) {
  return compile(test_arena(), find_frontend(&STANDARD_REGISTRY, "tinyrust"),
                 STANDARD_REGISTRY.evaluator, source_create(test_arena(), "test", str_of(text)),
                 STAGE_CHECKED, NULL);
}

static bool has_member_named(const char *text, const char *name) {
  Crate *crate = checked(text)->checked;
  return map_get(&crate->members, crate_name(crate, name)) != NULL;
}

Test(library, the_impls_of_a_type_wait_until_it_is_used) {
  cr_expect_not(has_member_named("fn main() {}", "swap_remove"));
  cr_expect(has_member_named("fn main() { vec![1]; }", "swap_remove"));
}

Test(library, every_body_passes_the_checks_that_a_program_must) {
  Compilation *c = checked("use std::collections; fn main() {}");
  cr_assert(guard_run(test_arena()->guard, check_library, c->checked), "%s",
            c->diagnostics.list.items[0]->message);
  cr_expect_gt(checked_count, 300);
}

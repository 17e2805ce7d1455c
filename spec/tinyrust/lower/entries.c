// entries.c: the functions at which a run starts: one for `main`, or one for each test.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/lower/lowerer.h"

static const Ty *result_of(Lowering *all, Item *function) {
  const Ty **lifetimes = fresh_arguments(&all->solver, function, false);
  return concrete(&(Lowerer){.all = all, .arguments = lifetimes}, function->type);
}

// Hands the result of the call to that method of Termination, which fails for an `Err`.
static Node *reported(Lowerer *l, const char *method, const Ty *result, Node *call) {
  Instance report = {library_member(l->all->crate, "Termination", method),
                     arena_copy(l->arena, (const void *)&result, sizeof(const Ty *))};
  return lower_call(l, report, l->b.function->result, &call);
}

// The entry has the position of the function that it calls: a failure without one is shown there.
static Lowerer start_entry(Lowering *all, Name name, Span span) {
  Lowerer l = start_function(all, name, core_type(all, UNIT_TY));
  l.b.span = l.b.function->span = span;
  return l;
}

Function *entry_for_main(Lowering *all, Function *main) {
  const Ty *result = result_of(all, all->crate->main);
  if (!adt_of(result)) return main;
  Lowerer l = start_entry(all, "{start}", main->span);
  l.b.function->body = reported(&l, "report", result, build_call(&l.b, main, NULL, 0));
  return l.b.function;
}

static Function *entry_for_test(Lowering *all, Item *test) {
  Function *function =
      function_for(all, (Instance){test, fresh_arguments(&all->solver, test, false)});
  const Ty *result = result_of(all, test);
  Lowerer l = start_entry(all, "{test}", test->span);
  Node *call = build_call(&l.b, function, NULL, 0);
  Node *steps[] = {build_call(&l.b, all->program->entry, NULL, 0),
                   adt_of(result) ? reported(&l, "report_test", result, call) : call};
  l.b.function->body = build_block(&l.b, l.b.function->result, steps, COUNT_OF(steps));
  return l.b.function;
}

void add_entries_without_main(Lowering *all) {
  Lowerer l = start_entry(all, "{start}", NO_SPAN);
  l.b.function->body = build_unit(&l.b);
  all->program->entry = l.b.function;
  VEC_EACH (i, all->crate->tests) {
    Item *item = all->crate->tests.items[i];
    const Attributes *attributes = item->attributes;
    TestCase test = {.name = item_path(all->arena, item),
                     .entry = entry_for_test(all, item),
                     .is_ignored = attributes->is_ignored,
                     .should_panic = attributes->should_panic,
                     .ignore_reason = attributes->ignore_reason,
                     .expected_panic = attributes->expected_panic};
    VEC_PUSH(all->arena, all->program->tests, test);
  }
}

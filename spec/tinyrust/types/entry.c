// entry.c: the rules for the functions at which a run starts: `main`, and the tests.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/solver.h"

// `what` is how a message names the function.
static void check_result(Crate *crate, const Item *function, const char *what) {
  const Ty *ends = derived_claim(crate, library_item(crate, "Termination"), function->type);
  if (function->type != NEVER_TY &&
      solver_evaluate(&(Solver){crate, crate->arena}, ends) == ANSWER_NO)
    report_error(crate->diagnostics, "E0277", function->syntax->child[FN_RESULT]->span,
                 "%s cannot return `%s`", what, ty_text(crate->arena, function->type));
}

// The parameter that `impl Trait` stands for counts too.
static bool is_generic_over_types(const Item *function) {
  VEC_EACH (i, function->generics) {
    if (!ty_is_lifetime(function->generics.items[i])) return true;
  }
  return false;
}

static void check_test(Crate *crate, const Item *test) {
  const char *problem = NULL;
  if (test->attributes->should_panic && test->type != UNIT_TY)
    problem = "functions using `#[should_panic]` must return `()`";
  if (is_generic_over_types(test))
    problem = "functions used as tests cannot have generic parameters other than lifetimes";
  if (test->parameters.count) problem = "functions used as tests cannot have parameters";
  if (problem)
    report_error(crate->diagnostics, NULL, test->span, "%s", problem);
  else
    check_result(crate, test, "a test");
}

static void check_program_entry(Crate *crate) {
  Item *main = crate->main = map_get(&crate->root->names[NAMESPACE_VALUES],
                                     crate_name(crate, crate->is_script ? "{script}" : "main"));
  Diagnostics *diagnostics = crate->diagnostics;
  if (!main || main->kind != ITEM_FUNCTION || item_is_library(main)) {
    add_help(
        report_error(diagnostics, "E0601", crate->compilation->end, "`main` function not found"),
        "a program starts at `fn main() { ... }`");
    return;
  }
  Node *const *part = main->syntax->child;
  if (part[FN_GENERICS]->count)
    report_error(diagnostics, "E0131", part[FN_GENERICS]->span,
                 "`main` cannot have generic parameters");
  else if (main->parameters.count)
    report_error(diagnostics, "E0580", main->span, "`main` cannot have parameters");
  else if (main->outlives.count)
    report_error(diagnostics, "E0646", part[FN_WHERE]->span, "`main` cannot have a `where` clause");
  check_result(crate, main, "`main`");
}

// Among tests or in a library, `main` is a function like any other.
void check_main(Crate *crate) {
  if (!crate->compilation->is_test && !crate->compilation->is_library) check_program_entry(crate);
  VEC_EACH (i, crate->tests) check_test(crate, crate->tests.items[i]);
}

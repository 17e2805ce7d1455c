// entry.c: the rules for `main`.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/check.h"
#include "spec/tinyrust/types/solver.h"

void check_main(Crate *crate) {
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
  const Ty *ends = derived_claim(crate, library_item(crate, "Termination"), main->type);
  if (main->type != NEVER_TY && solver_evaluate(&(Solver){crate, crate->arena}, ends) == ANSWER_NO)
    report_error(diagnostics, "E0277", part[FN_RESULT]->span, "`main` cannot return `%s`",
                 ty_text(crate->arena, main->type));
}

// order.c: puts the errors in names in rustc's order, since the first of them is the verdict.

#include "spec/tinyrust/names/items.h"

enum {
  PASS_MACROS, // and the syntax before them
  PASS_IMPORTS,
  PASS_BINDINGS,
  PASS_MISSING_NAMES,
  PASS_MISSING_MODULES,
  PASS_FEATURES,
  PASS_LATER,
  PASS_COUNT,
};

// We resolve names in one pass, and rustc in several. This is the one in which it finds an error.
static size_t pass_of(const Diagnostic *error) {
  static const char *const codes[PASS_COUNT] = {
      [PASS_MACROS] = "E0585 E0704 E0753 E0768 E0774",
      [PASS_IMPORTS] = "E0252 E0255 E0364 E0365 E0428 E0432 E0742",
      [PASS_MISSING_NAMES] = "E0404 E0405 E0422 E0423 E0411 E0424 E0425 E0531 E0532 E0573 E0574",
      [PASS_MISSING_MODULES] = "E0433",
      [PASS_FEATURES] = "E0603 E0658 E0659",
      [PASS_LATER] = ("E0107 E0109 E0121 E0214 E0223 E0391 E0747 E0267 E0268 E0277 E0562 E0571 "
                      "E0590 E0695 E0696 E0782"),
  };
  for (size_t pass = 0; error->code && pass < PASS_COUNT; pass++)
    if (codes[pass] && name_is_among(error->code, codes[pass])) return pass;
  return error->code ? PASS_BINDINGS : PASS_MACROS;
}

void sort_name_errors(Diagnostics *diagnostics) {
  Diagnostics unsorted = *diagnostics;
  diagnostics->list.items = NEW_ARRAY(unsorted.arena, Diagnostic *, unsorted.list.capacity);
  diagnostics->list.count = 0;
  for (size_t pass = 0; pass < PASS_COUNT; pass++) {
    VEC_EACH (i, unsorted.list) {
      if (pass_of(unsorted.list.items[i]) == pass)
        VEC_PUSH(unsorted.arena, diagnostics->list, unsorted.list.items[i]);
    }
  }
}

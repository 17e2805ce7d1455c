// workarounds.c: what to write in place of the Rust that we lack and a learner is likely to meet.

#include "spec/tinyrust/syntax/screen.h"

// The first row whose words are in the message gives the help.
static const struct {
  const char *words, *help;
} WORKAROUNDS[] = {
    {"`std::collections",
     "there are HashMap, HashSet and VecDeque; for an order, sort a Vec of the items"},
    {"`std::process", "`return` from `main`; if that gives a `Result`, an `Err` is exit status 1"},
    {"`std::env", "a program has no arguments here: read what it needs from `std::io::stdin()`"},
    {"`std::fs", "a program has no files here: read the text from `std::io::stdin()`"},
    {"`std::rc", "keep the shared values in a Vec, and refer to them by index"},
    {"(`dyn`)", "an enum can hold each of the types; for errors, `Result<T, String>` will do"},
    {"impl of `Debug`", "derive it, or write an `impl Display`"},
    {"a hand-written impl", "put the methods in a plain `impl`, and call them by name"},
    {"in other files", "write the module in this file, as `mod name { ... }`"},
    {"128`", "the widest integers are `i64` and `u64`"},
};

void suggest_workarounds(Diagnostics *diagnostics) {
  for (uint32_t at = 0; diagnostics->unsupported_count && at < diagnostics->list.count; at++) {
    Diagnostic *refusal = diagnostics->list.items[at];
    for (size_t i = 0; i < COUNT_OF(WORKAROUNDS) && !refusal->help; i++)
      if (refusal->level == LEVEL_UNSUPPORTED && strstr(refusal->message, WORKAROUNDS[i].words))
        refusal->help = WORKAROUNDS[i].help;
  }
}

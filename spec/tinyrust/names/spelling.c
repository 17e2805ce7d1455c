#include "spec/tinyrust/names/spelling.h"

static const ForeignWords FOREIGN[] = {
    {"int long short integer Int Integer", "the integer types are `i32`, `i64`, `u32` and so on"},
    {"float double Float Double", "the floating-point types are `f64` and `f32`"},
    {"boolean Boolean", "the type is called `bool`"},
    {"void", "a function without a result has no `->`"},
    {"True False", "write `true` and `false`"},
    {"printf puts cout console System", "print with `println!(\"{}\", value)`"},
    {"range", "a range is written `0..n`"},
    {"sqrt abs pow len Math", "numbers and strings have methods, as in `x.sqrt()` and `s.len()`"},
    {"PI", "write `std::f64::consts::PI`"},
    {0},
};

void spelling_consider_scope(Spelling *spelling, const Scope *scope, Namespace space) {
  for (; scope; scope = scope->parent) {
    for (uint32_t i = 0; i < scope->names[space].capacity; i++) {
      MapEntry entry = scope->names[space].entries[i];
      if (entry.value && ((Item *)entry.value)->is_public) spelling_consider(spelling, entry.key);
    }
  }
}

void spelling_advise(const Spelling *spelling, Diagnostic *error) {
  spelling_help(spelling, FOREIGN, error);
}

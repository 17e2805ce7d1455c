#include "spec/tinyrust/names/spelling.h"

#include <ctype.h>

enum { LONGEST_COMPARED = 40 };

static const struct {
  const char *words, *advice;
} FOREIGN[] = {
    {"int long short integer Int Integer", "the integer types are `i32`, `i64`, `u32` and so on"},
    {"float double Float Double", "the floating-point types are `f64` and `f32`"},
    {"boolean Boolean", "the type is called `bool`"},
    {"void", "a function without a result has no `->`"},
    {"True False", "write `true` and `false`"},
    {"printf puts cout console System", "print with `println!(\"{}\", value)`"},
    {"range", "a range is written `0..n`"},
    {"sqrt abs pow len Math", "numbers and strings have methods, as in `x.sqrt()` and `s.len()`"},
    {"PI", "write `std::f64::consts::PI`"},
};

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

static bool are_same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// How many letters must be added, removed, changed or swapped with the next. Case does not count.
static size_t edit_distance(Str a, Str b) {
  size_t cost[LONGEST_COMPARED + 1][LONGEST_COMPARED + 1]; // for the first i of a and j of b
  for (size_t i = 0; i <= a.length; i++) {
    for (size_t j = 0; j <= b.length; j++) {
      cost[i][j] = i + j;
      if (!i || !j) continue;
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                         cost[i - 1][j - 1] + !are_same_letter(a.data[i - 1], b.data[j - 1]));
      if (i > 1 && j > 1 && a.data[i - 1] == b.data[j - 2] && a.data[i - 2] == b.data[j - 1])
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[a.length][b.length];
}

// Ties go by the alphabet, since the order of a Map may differ from run to run.
void spelling_consider(Spelling *spelling, const char *candidate) {
  Str written = str_of(spelling->written);
  Str known = str_of(candidate);
  if (written.length > LONGEST_COMPARED || known.length > LONGEST_COMPARED) return;
  size_t distance = edit_distance(written, known);
  if (distance > written.length / 3 || str_equal(written, known)) return;
  if (spelling->closest &&
      (distance == spelling->distance ? strcmp(candidate, spelling->closest) > 0
                                      : distance > spelling->distance))
    return;
  spelling->closest = candidate;
  spelling->distance = distance;
}

void spelling_consider_scope(Spelling *spelling, const Scope *scope, Namespace space) {
  for (; scope; scope = scope->parent) {
    for (uint32_t i = 0; i < scope->names[space].capacity; i++) {
      MapEntry entry = scope->names[space].entries[i];
      if (entry.value && ((Item *)entry.value)->is_public) spelling_consider(spelling, entry.key);
    }
  }
}

void spelling_advise(const Spelling *spelling, Diagnostic *error) {
  if (spelling->closest) {
    add_help(error, "did you mean `%s`?", spelling->closest);
    return;
  }
  for (size_t i = 0; i < COUNT_OF(FOREIGN); i++)
    if (name_is_among(spelling->written, FOREIGN[i].words)) error->help = FOREIGN[i].advice;
}

#include "runtime/syntax/spelling.h"

#include <ctype.h>

#include "runtime/base/words.h"

enum { LONGEST_COMPARED = 40 };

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

const char *foreign_advice(const ForeignWords *table, const char *word) {
  while (table->words && !name_is_among(word, table->words)) table++;
  return table->advice;
}

void spelling_help(const Spelling *spelling, const ForeignWords *foreign, Diagnostic *error) {
  const char *advice = foreign_advice(foreign, spelling->written);
  if (spelling->closest)
    add_help(error, "did you mean `%s`?", spelling->closest);
  else if (advice)
    error->help = advice;
}

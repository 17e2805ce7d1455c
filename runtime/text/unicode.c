// unicode.c: binary search in the generated tables.

#include "runtime/text/unicode.h"

#include <stdlib.h>

// Both ends are included. Every table row starts with a range, and the ranges of a table are sorted
// and disjoint, so one search serves all tables.
typedef struct {
  uint32_t first, last;
} CodeRange;

// Code points that change case by adding the same delta. Many scripts alternate capital and small
// letters; a stride of 2 covers every other code point of the range.
typedef struct {
  CodeRange range;
  uint32_t stride;
  int32_t delta;
} CaseRun;

// One code point that becomes several. Unused places in `text` are zero.
typedef struct {
  CodeRange range;
  uint32_t text[UNICODE_MAX_CASE_LENGTH];
} CaseExpansion;

typedef UnicodeRows Table;

#define TABLE(rows)                                                                                \
  { rows, sizeof(rows) / sizeof(rows)[0], sizeof(rows)[0] }

#include "runtime/text/unicode_tables.inc"

static int compare_with_range(const void *key, const void *row) {
  uint32_t c = *(const uint32_t *)key;
  const CodeRange *range = row;
  if (c < range->first) return -1;
  return c > range->last ? 1 : 0;
}

// The row whose range holds `c`, or NULL.
static const void *find_row(Table table, uint32_t c) {
  return bsearch(&c, table.first, table.count, table.row_size, compare_with_range);
}

UnicodeRows unicode_property_rows(UnicodeProperty property) {
  return property_tables[property];
}

UnicodeRows unicode_case_rows(CaseTable table) {
  static const Table tables[] = {TABLE(upper_runs), TABLE(upper_expansions), TABLE(lower_runs),
                                 TABLE(lower_expansions)};
  return tables[table];
}

bool unicode_has(uint32_t c, UnicodeProperty property) {
  return find_row(property_tables[property], c) != NULL;
}

static size_t copy_expansion(const CaseExpansion *expansion, uint32_t *out) {
  size_t length = 0;
  while (length < UNICODE_MAX_CASE_LENGTH && expansion->text[length] != 0) {
    out[length] = expansion->text[length];
    length++;
  }
  return length;
}

static size_t change_case(Table runs, Table expansions, uint32_t c, uint32_t *out) {
  const CaseExpansion *expansion = find_row(expansions, c);
  if (expansion) return copy_expansion(expansion, out);

  const CaseRun *run = find_row(runs, c);
  bool changes = run && (c - run->range.first) % run->stride == 0;
  out[0] = changes ? (uint32_t)((int32_t)c + run->delta) : c;
  return 1;
}

size_t unicode_to_upper(uint32_t c, uint32_t out[UNICODE_MAX_CASE_LENGTH]) {
  return change_case(unicode_case_rows(UPPER_RUNS), unicode_case_rows(UPPER_EXPANSIONS), c, out);
}

size_t unicode_to_lower(uint32_t c, uint32_t out[UNICODE_MAX_CASE_LENGTH]) {
  return change_case(unicode_case_rows(LOWER_RUNS), unicode_case_rows(LOWER_EXPANSIONS), c, out);
}

// count.c: a back end that counts a program's nodes by kind, for --emit=counts.
//
// It sees only the canonical AST, so it serves every language, those yet to be written included.

#include <stdlib.h>

#include "runtime/plugin/frontend.h"

typedef struct {
  const char *kind;
  unsigned count;
} Row;

static void count_node(Guard *guard, Row *rows, const Node *node) {
  guard_check_stack(guard); // a program may be nested deeper than the C stack allows
  rows[node->kind].count++;
  EACH_CHILD (child, node) count_node(guard, rows, child);
}

static int commonest_first(const void *left, const void *right) {
  const Row *a = left;
  const Row *b = right;
  if (a->count != b->count) return a->count > b->count ? -1 : 1;
  return strcmp(a->kind, b->kind);
}

static void emit_counts(Compilation *c, Buffer *out) {
  Row rows[CORE_KIND_COUNT];
  for (int kind = 0; kind < CORE_KIND_COUNT; kind++) rows[kind] = (Row){NODES[kind].name, 0};
  VEC_EACH (i, c->program->functions)
    count_node(c->arena->guard, rows, c->program->functions.items[i]->body);
  qsort(rows, COUNT_OF(rows), sizeof *rows, commonest_first);

  unsigned total = 0;
  for (size_t i = 0; i < COUNT_OF(rows) && rows[i].count; i++) {
    buffer_printf(out, "%6u  %s\n", rows[i].count, rows[i].kind);
    total += rows[i].count;
  }
  buffer_printf(out, "%6u  in all\n", total);
}

static const Emitter EMITTERS[] = {
    {"counts", "counts", "how many nodes there are of each kind", STAGE_PROGRAM, emit_counts},
    {0},
};

// With a `run` as well, --backend and --compare would take it.
const Backend COUNT_BACKEND = {
    .name = "count",
    .summary = "counts nodes, and runs nothing",
    .emitters = EMITTERS,
};

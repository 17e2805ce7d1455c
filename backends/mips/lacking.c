// lacking.c: finds what MIPS code cannot do, before any is made.

#include "backends/mips/mips.h"

// SPIM's stack does not grow by more than twice this at once.
enum { LARGEST_FRAME = 4 << 20 };

typedef struct {
  Guard *guard;
  const char *feature;
  Span where;
} Search;

static const char *lacking_type(const Type *type) {
  if (type->kind == TYPE_I64 || type->kind == TYPE_U64) return "64-bit integers, on MIPS";
  return kind_is_float(type->kind) ? "floating-point numbers, on MIPS" : NULL;
}

// Goes on until it has a place in the user's own code.
static void search(Search *s, const Node *node) {
  guard_check_stack(s->guard);
  EACH_CHILD (child, node) {
    if (!span_is_visible(s->where)) search(s, child);
  }
  const char *feature = lacking_type(node->type);
  if (!feature || span_is_visible(s->where)) return;
  s->feature = feature;
  s->where = node->span;
}

const char *mips_find_lacking(const Program *program, Span *where) {
  Search s = {program->arena->guard, NULL, NO_SPAN};
  for (uint32_t i = 0; i < program->functions.count && !span_is_visible(s.where); i++) {
    const Function *function = program->functions.items[i];
    search(&s, function->body);
    if (!s.feature && function->locals.size > LARGEST_FRAME)
      s = (Search){s.guard, "variables of over 4 MB in one function, on MIPS", function->span};
  }
  *where = s.where;
  return s.feature;
}

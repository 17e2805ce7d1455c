// dead.c: removes the instructions that have no effect, and whose results no one reads.

#include "backends/tac/optimiser/optimiser.h"

void remove_dead_code(Optimiser *o) {
  Instructions *code = &o->function->code;
  const bool *is_needed = find_liveness(o).is_needed;
  uint32_t kept = 0;
  VEC_EACH (at, *code) {
    if (is_needed[at]) code->items[kept++] = code->items[at];
  }
  code->count = kept;
}

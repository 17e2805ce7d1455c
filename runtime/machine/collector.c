#include "runtime/machine/collector.h"

enum { SMALLEST_ALLOWANCE = 256 << 10 };

void collector_trace(Run *run, Extent roots) {
  Collector *c = &run->collector;
  c->root_size += roots.size;
  VEC_PUSH(run->arena, c->unscanned, roots);
  while (c->unscanned.count) {
    Extent memory = VEC_POP(c->unscanned);
    for (size_t at = 0; at + sizeof(void *) <= memory.size; at += sizeof(void *)) {
      Extent block = heap_mark(&run->heap, scalar_load(TYPE_POINTER, memory.start + at).address);
      if (block.size) VEC_PUSH(run->arena, c->unscanned, block);
    }
  }
}

// The next one comes when as much has been allocated as this one had to look at. That keeps the
// cost of collecting in proportion to that of allocating.
static void collect(Run *run) {
  Collector *c = &run->collector;
  if (!c->find_roots) return;
  c->root_size = 0;
  collector_trace(run, (Extent){run->globals, run->program->globals.size});
  c->find_roots(run, c->machine);
  heap_sweep(&run->heap);
  c->next_at = 2 * run->heap.traced_size + c->root_size;
}

// With less than this much free, a run would do little else but collect.
static bool is_nearly_full(const Heap *heap) {
  return heap->traced_size > heap->limit - heap->limit / 32;
}

static void *allocate(Run *run, uint64_t size, BlockKind kind) {
  Heap *heap = &run->heap;
  if (size > heap->limit) return NULL;
  if (kind == BLOCK_OWNED) return heap_allocate(heap, (size_t)size, kind);
  if (run->options.stresses_collector ||
      heap->traced_size > run->collector.next_at + SMALLEST_ALLOWANCE)
    collect(run);
  void *block = heap_allocate(heap, (size_t)size, kind);
  if (block) return block;
  collect(run);
  return is_nearly_full(heap) ? NULL : heap_allocate(heap, (size_t)size, kind);
}

static void *or_fail(Run *run, void *block) {
  if (!block) run_hit_limit(run, LIMIT_HEAP);
  return block;
}

void *collector_new(Run *run, const Type *record, uint64_t open_length) {
  if (open_length > UINT32_MAX) return or_fail(run, NULL);
  uint64_t size = record->size;
  if (open_length) size += open_length * open_array_of(record)->type->element->size;
  BlockKind kind = record->is_owned        ? BLOCK_OWNED
                   : record->holds_address ? BLOCK_INNER
                                           : BLOCK_LEAF;
  void *block = allocate(run, size, kind);
  if (block) memset(block, 0, kind == BLOCK_INNER ? heap_block_size((size_t)size) : (size_t)size);
  return or_fail(run, block);
}

// The languages whose text is collected count its bytes in 32-bit integers.
char *collector_new_text(Run *run, size_t length) {
  return or_fail(run, length > INT32_MAX ? NULL : allocate(run, length, BLOCK_LEAF));
}

// The buddy allocator.

#include "runtime/machine/heap.h"

#include "tests/support/harness.h"

enum { MEGABYTE = 1 << 20, SLOTS = 500, ROUNDS = 20000, SEEDS = 20 };

static uint32_t next_random(uint32_t *state) {
  *state = *state * 1664525 + 1013904223;
  return *state >> 8;
}

// Each block is filled with its slot's number, and must still hold it when it is freed.
Test(heap, blocks_never_overlap_and_join_again_when_freed) {
  Heap heap = {.limit = MEGABYTE};
  struct {
    Byte *memory;
    size_t size;
  } slots[SLOTS] = {0};
  uint32_t seed = 1;
  for (uint32_t round = 0; round < ROUNDS + SLOTS; round++) {
    uint32_t slot = round < ROUNDS ? next_random(&seed) % SLOTS : round - ROUNDS;
    if (slots[slot].memory) {
      size_t intact = 0;
      while (intact < slots[slot].size && slots[slot].memory[intact] == (Byte)slot) intact++;
      if (intact < slots[slot].size) cr_assert_fail("block %u was overwritten", slot);
      heap_free(&heap, slots[slot].memory);
      slots[slot].memory = NULL;
    } else if (round < ROUNDS) {
      slots[slot].size = 1 + next_random(&seed) % 1000;
      slots[slot].memory =
          memset(heap_allocate(&heap, slots[slot].size, BLOCK_OWNED), (Byte)slot, slots[slot].size);
    }
  }
  cr_expect_eq(heap.live_blocks, 0);
  cr_expect_not_null(heap_allocate(&heap, MEGABYTE, BLOCK_OWNED));
  heap_release(&heap);
}

// Sizes spread evenly over the orders, from one byte to 2^largest_order.
static size_t random_size(uint32_t *state, unsigned largest_order) {
  size_t bound = (size_t)1 << next_random(state) % (largest_order + 1);
  return 1 + next_random(state) % bound;
}

// A heap, and the blocks that it has given out.
typedef struct {
  Heap heap;
  Extent blocks[SLOTS];
  size_t count, size;
} Model;

// A String uses all that its block has, so blocks must be apart at their full sizes.
static bool model_allocate(Model *m, size_t size) {
  Extent block = {heap_allocate(&m->heap, size, BLOCK_OWNED), heap_block_size(size)};
  if (!block.start) return false;
  bool is_sound = block.size >= size && (uintptr_t)block.start % sizeof(uint64_t) == 0;
  for (const Extent *other = m->blocks; other < m->blocks + m->count; other++)
    is_sound &= (uintptr_t)block.start - (uintptr_t)other->start >= other->size &&
                (uintptr_t)other->start - (uintptr_t)block.start >= block.size;
  if (!is_sound) cr_assert_fail("a block for %zu bytes is too small, askew or shared", size);
  m->blocks[m->count++] = block;
  m->size += block.size;
  return true;
}

static void model_free_any(Model *m, uint32_t *state) {
  Extent *block = &m->blocks[next_random(state) % m->count];
  heap_free(&m->heap, (void *)block->start);
  m->size -= block->size;
  *block = m->blocks[--m->count];
}

// Allocates more often than it frees, so that the heap fills up. Returns how often it was refused.
static unsigned churn(Model *m, uint32_t *state, unsigned largest_order) {
  unsigned refusals = 0;
  for (uint32_t round = 0; round < ROUNDS / 10; round++) {
    if (m->count == SLOTS || (m->count && next_random(state) % 3 == 0))
      model_free_any(m, state);
    else
      refusals += !model_allocate(m, random_size(state, largest_order));
    if (m->heap.live_blocks != m->count || m->size > m->heap.reserved ||
        m->heap.reserved > m->heap.limit)
      cr_assert_fail("the heap's accounts are wrong in round %u", round);
  }
  return refusals;
}

Test(heap, blocks_of_any_size_stay_apart_and_within_the_limit_across_chunks) {
  for (uint32_t seed = 1; seed <= SEEDS; seed++) {
    Model m = {.heap.limit = (size_t)7 * MEGABYTE + 4096};
    uint32_t state = seed;
    cr_expect_gt(churn(&m, &state, 21), 0, "seed %u never met the limit", seed);
    cr_expect_gt(m.heap.chunk_count, 1);
    heap_release(&m.heap);
  }
}

Test(heap, freeing_in_any_order_leaves_one_free_block) {
  for (uint32_t seed = 1; seed <= SEEDS; seed++) {
    Model m = {.heap.limit = MEGABYTE};
    uint32_t state = seed;
    churn(&m, &state, 16);
    while (m.count) model_free_any(&m, &state);
    for (unsigned order = 0; order < HEAP_ORDER_COUNT; order++)
      cr_expect_eq(m.heap.free[order] != NULL, (size_t)1 << order == MEGABYTE, "seed %u, order %u",
                   seed, order);
    heap_release(&m.heap);
  }
}

// If a request is refused, so is any larger one; halving it must therefore fill every gap.
Test(heap, it_is_exhausted_only_when_every_byte_is_given_out) {
  for (uint32_t seed = 1; seed <= SEEDS; seed++) {
    Model m = {.heap.limit = 4096};
    uint32_t state = seed;
    churn(&m, &state, 10);
    for (size_t size = m.heap.limit; size;)
      if (!model_allocate(&m, size)) size /= 2;
    cr_expect_eq(m.size, m.heap.limit, "seed %u", seed);
    model_free_any(&m, &state);
    cr_expect(model_allocate(&m, m.heap.limit - m.size), "seed %u", seed);
    heap_release(&m.heap);
  }
}

Test(heap, the_limit_is_an_answer_not_a_crash) {
  Heap heap = {.limit = 64};
  cr_expect_null(heap_allocate(&heap, 65, BLOCK_OWNED));
  cr_expect_null(heap_allocate(&heap, SIZE_MAX, BLOCK_OWNED));
  void *all = heap_allocate(&heap, 64, BLOCK_OWNED);
  cr_assert_not_null(all);
  cr_expect_null(heap_allocate(&heap, 1, BLOCK_OWNED));
  heap_free(&heap, all);
  cr_expect_not_null(heap_allocate(&heap, 1, BLOCK_OWNED));
  heap_release(&heap);
}

Test(heap, empty_chunks_make_way_for_a_larger_one) {
  Heap heap = {.limit = (size_t)2 * MEGABYTE};
  heap_free(&heap, heap_allocate(&heap, 1, BLOCK_OWNED));
  cr_expect_not_null(heap_allocate(&heap, (size_t)2 * MEGABYTE, BLOCK_OWNED));
  heap_release(&heap);
}

Test(heap, a_kept_block_is_known_as_freed_for_good) {
  Heap heap = {.limit = MEGABYTE, .keeps_freed_blocks = true};
  Byte *first = heap_allocate(&heap, 100, BLOCK_OWNED);
  cr_expect_not(heap_is_freed(&heap, first + 99));
  heap_free(&heap, first);
  cr_expect_neq(heap_allocate(&heap, 100, BLOCK_OWNED), first);
  cr_expect(heap_is_freed(&heap, first + 99));
  cr_expect_not(heap_is_freed(&heap, &heap));
  heap_release(&heap);
}

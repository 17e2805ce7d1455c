#include "runtime/machine/heap.h"

#include "tests/support/harness.h"

enum { MEGABYTE = 1 << 20, SLOTS = 500, ROUNDS = 20000 };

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

// heap.h: the memory that running programs allocate, as a buddy system.
//
// Every block's size is a power of two. A block is split in halves ("buddies") until it fits a
// request, and when both halves are free again they are joined. The heap grows by whole chunks,
// up to a limit. Under AddressSanitizer, touching a free block is an error.
#pragma once

#include "runtime/base/arena.h"

enum { HEAP_ORDER_COUNT = sizeof(size_t) * 8 };

typedef struct HeapChunk HeapChunk;
typedef struct FreeBlock FreeBlock;

// Start with (Heap){.limit = bytes}.
typedef struct {
  size_t limit;            // on the chunks' total size
  size_t reserved;         // the chunks' total size
  size_t live_blocks;      // allocated and not yet freed
  bool keeps_freed_blocks; // out of use for good, so that heap_is_freed knows every stale address
  HeapChunk **chunks;      // by address
  size_t chunk_count;
  FreeBlock *free[HEAP_ORDER_COUNT]; // free[n] lists the free blocks of 2^n bytes
} Heap;

// Null if the limit, or the system, does not allow it.
void *heap_allocate(Heap *heap, size_t size);
void heap_free(Heap *heap, void *block);

// How many bytes a request really gets.
size_t heap_block_size(size_t size);

// Whether `address` lies in the heap but in no allocated block.
bool heap_is_freed(const Heap *heap, const void *address);

// Gives everything back to the system.
void heap_release(Heap *heap);

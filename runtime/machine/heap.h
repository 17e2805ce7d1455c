// heap.h: the memory that running programs allocate, as a buddy system.
//
// Every block's size is a power of two. A block is split in halves ("buddies") until it fits a
// request, and when both halves are free again they are joined. The heap grows by whole chunks,
// up to a limit. A block is either owned, and freed by a drop, or traced, and freed by the
// collector. Under AddressSanitizer, touching a free block is an error.
#pragma once

#include "runtime/base/arena.h"

enum { HEAP_ORDER_COUNT = sizeof(size_t) * 8 };

typedef struct HeapChunk HeapChunk;
typedef struct FreeBlock FreeBlock;

// Start with (Heap){.limit = bytes}.
typedef struct {
  size_t limit;            // on the chunks' total size
  size_t reserved;         // the chunks' total size
  size_t live_blocks;      // owned ones that are not yet freed
  size_t traced_size;      // of the traced blocks together
  bool keeps_freed_blocks; // out of use for good, so that heap_is_freed knows every stale address
  bool spoils_garbage;     // overwrites it, so that a block that is swept too early shows
  bool was_refused;        // the latest chunk, by the system and not by the limit
  HeapChunk **chunks;      // by address
  size_t chunk_count;
  HeapChunk *last_used;
  FreeBlock *free[HEAP_ORDER_COUNT]; // free[n] lists the free blocks of 2^n bytes
} Heap;

typedef enum {
  BLOCK_OWNED,
  BLOCK_LEAF,  // traced, and holds no addresses
  BLOCK_INNER, // traced, and may lead to other blocks
} BlockKind;

// Null if the limit, or the system, does not allow it.
void *heap_allocate(Heap *heap, size_t size, BlockKind kind);
void heap_free(Heap *heap, void *block);

// A stretch of memory.
typedef struct {
  const Byte *start;
  size_t size;
} Extent;

// Marks the traced block that `address` points into, if there is one. Returns that block if it is
// an inner one that was not marked before, and otherwise nothing.
Extent heap_mark(Heap *heap, const void *address);

// Frees the traced blocks that have no mark, and takes the mark off the others.
void heap_sweep(Heap *heap);

// How many bytes a request really gets.
size_t heap_block_size(size_t size);

// Whether `address` lies in the heap but in no allocated block.
bool heap_is_freed(const Heap *heap, const void *address);

// Gives everything back to the system.
void heap_release(Heap *heap);

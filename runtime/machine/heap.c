#include "runtime/machine/heap.h"

#include <stdlib.h>
#include <string.h>

enum { MIN_ORDER = 4, CHUNK_ORDER = 20, LARGEST_ORDER = HEAP_ORDER_COUNT - 2 };

// What is known of a block: its order, and these flags.
typedef uint16_t Tag;
enum { ORDER_BITS = 0x3F, IS_FREE = 0x40, IS_TRACED = 0x80, IS_INNER = 0x100, IS_MARKED = 0x200 };

// Lies in the block's own first bytes.
struct FreeBlock {
  FreeBlock *next, *previous;
};

struct HeapChunk {
  Byte *memory;
  unsigned order;
  Tag tags[]; // one for each smallest block; 0 where no block starts
};

static size_t size_of(unsigned order) {
  return (size_t)1 << order;
}

static unsigned order_for(size_t size) {
  unsigned order = MIN_ORDER;
  while (order < LARGEST_ORDER && size_of(order) < size) order++;
  return order;
}

size_t heap_block_size(size_t size) {
  return size_of(order_for(size));
}

static Tag *tag_at(HeapChunk *chunk, size_t offset) {
  return &chunk->tags[offset >> MIN_ORDER];
}

// How many chunks start at or below `address`.
static size_t chunks_up_to(const Heap *heap, const void *address) {
  size_t low = 0;
  size_t high = heap->chunk_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2;
    if ((uintptr_t)heap->chunks[middle]->memory <= (uintptr_t)address)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

// A free block is poisoned whole, so its links are opened just for the moment of each access.
static FreeBlock read_links(FreeBlock *block) {
  UNPOISON(block, sizeof *block);
  FreeBlock links = *block;
  POISON(block, sizeof *block);
  return links;
}

static void write_links(FreeBlock *block, FreeBlock *next, FreeBlock *previous) {
  UNPOISON(block, sizeof *block);
  *block = (FreeBlock){next, previous};
  POISON(block, sizeof *block);
}

// Blocks that are used one after the other tend to lie in the same chunk.
static HeapChunk *chunk_of(Heap *heap, const void *block) {
  HeapChunk *last = heap->last_used;
  if (last && (uintptr_t)block - (uintptr_t)last->memory < size_of(last->order)) return last;
  return heap->last_used = heap->chunks[chunks_up_to(heap, block) - 1];
}

static ALWAYS_INLINE void list_block(Heap *heap, HeapChunk *chunk, size_t offset, unsigned order) {
  FreeBlock *block = (FreeBlock *)(chunk->memory + offset);
  FreeBlock *next = heap->free[order];
  write_links(block, next, NULL);
  if (next) write_links(next, read_links(next).next, block);
  heap->free[order] = block;
  *tag_at(chunk, offset) = (Tag)(order | IS_FREE);
}

static ALWAYS_INLINE void unlist_block(Heap *heap, HeapChunk *chunk, size_t offset,
                                       unsigned order) {
  FreeBlock links = read_links((FreeBlock *)(chunk->memory + offset));
  if (links.next) write_links(links.next, read_links(links.next).next, links.previous);
  if (links.previous)
    write_links(links.previous, links.next, read_links(links.previous).previous);
  else
    heap->free[order] = links.next;
  *tag_at(chunk, offset) = 0;
}

static void release_empty_chunks(Heap *heap) {
  size_t kept = 0;
  for (size_t i = 0; i < heap->chunk_count; i++) {
    HeapChunk *chunk = heap->chunks[i];
    if (chunk->tags[0] != (chunk->order | IS_FREE)) {
      heap->chunks[kept++] = chunk;
      continue;
    }
    unlist_block(heap, chunk, 0, chunk->order);
    heap->reserved -= size_of(chunk->order);
    free(chunk->memory);
    free(chunk);
  }
  heap->chunk_count = kept;
  heap->last_used = NULL;
}

// Adds a chunk that holds a block of `needed` order. Returns the chunk's order, or 0.
static unsigned grow(Heap *heap, unsigned needed) {
  release_empty_chunks(heap); // all too small, or we would not be here
  size_t room = heap->limit - heap->reserved;
  unsigned order = needed > CHUNK_ORDER ? needed : CHUNK_ORDER;
  while (order > needed && size_of(order) > room) order--;
  heap->was_refused = size_of(order) <= room; // until it proves otherwise
  if (size_of(order) > room) return 0;

  HeapChunk **chunks = realloc(heap->chunks, (heap->chunk_count + 1) * sizeof(HeapChunk *));
  if (!chunks) return 0;
  heap->chunks = chunks;
  HeapChunk *chunk = calloc(1, sizeof(HeapChunk) + size_of(order - MIN_ORDER) * sizeof(Tag));
  Byte *memory = chunk ? malloc(size_of(order)) : NULL;
  if (!memory) {
    free(chunk);
    return 0;
  }
  heap->was_refused = false;
  chunk->memory = memory;
  chunk->order = order;
  size_t at = chunks_up_to(heap, memory);
  memmove(&chunks[at + 1], &chunks[at], (heap->chunk_count++ - at) * sizeof(HeapChunk *));
  chunks[at] = chunk;
  heap->reserved += size_of(order);
  POISON(memory, size_of(order));
  list_block(heap, chunk, 0, order);
  return order;
}

void *heap_allocate(Heap *heap, size_t size, BlockKind kind) {
  static const Tag flags[] = {[BLOCK_LEAF] = IS_TRACED, [BLOCK_INNER] = IS_TRACED | IS_INNER};
  if (size > size_of(LARGEST_ORDER)) return NULL;
  unsigned needed = order_for(size);
  unsigned order = needed;
  while (order <= LARGEST_ORDER && !heap->free[order]) order++;
  if (order > LARGEST_ORDER) order = grow(heap, needed);
  if (!order) return NULL;

  Byte *block = (Byte *)heap->free[order];
  HeapChunk *chunk = chunk_of(heap, block);
  size_t offset = (size_t)(block - chunk->memory);
  unlist_block(heap, chunk, offset, order);
  while (order-- > needed) list_block(heap, chunk, offset + size_of(order), order);
  *tag_at(chunk, offset) = (Tag)(needed | flags[kind]);
  if (kind == BLOCK_OWNED)
    heap->live_blocks++;
  else
    heap->traced_size += size_of(needed);
  UNPOISON(block, kind == BLOCK_INNER ? size_of(needed) : size); // the collector reads all of it
  return block;
}

// Returns where the free block ends that this one has become part of.
static size_t free_block(Heap *heap, HeapChunk *chunk, size_t offset) {
  unsigned order = *tag_at(chunk, offset) & ORDER_BITS;
  POISON(chunk->memory + offset, size_of(order));
  if (heap->keeps_freed_blocks) {
    *tag_at(chunk, offset) = (Tag)(order | IS_FREE | IS_MARKED); // so that it joins no buddy
    return offset + size_of(order);
  }
  *tag_at(chunk, offset) = 0;
  for (; order < chunk->order; order++) {
    size_t buddy = offset ^ size_of(order);
    if (*tag_at(chunk, buddy) != (order | IS_FREE)) break;
    unlist_block(heap, chunk, buddy, order);
    offset &= ~size_of(order);
  }
  list_block(heap, chunk, offset, order);
  return offset + size_of(order);
}

void heap_free(Heap *heap, void *block) {
  HeapChunk *chunk = chunk_of(heap, block);
  heap->live_blocks--;
  free_block(heap, chunk, (size_t)((Byte *)block - chunk->memory));
}

// The tag of the block, free or not, that `address` points into; null if it is not in the heap.
static Tag *find_block(const Heap *heap, const void *address, const Byte **start) {
  size_t below = chunks_up_to(heap, address);
  if (!below) return NULL;
  HeapChunk *chunk = heap->chunks[below - 1];
  size_t offset = (uintptr_t)address - (uintptr_t)chunk->memory;
  if (offset >= size_of(chunk->order)) return NULL;
  // Its block starts at the nearest tagged offset that clearing low bits leads to.
  offset &= ~(size_of(MIN_ORDER) - 1);
  while (!*tag_at(chunk, offset)) offset &= offset - 1;
  *start = chunk->memory + offset;
  return tag_at(chunk, offset);
}

bool heap_is_freed(const Heap *heap, const void *address) {
  const Tag *tag = find_block(heap, address, &(const Byte *){NULL});
  return tag && (*tag & IS_FREE);
}

Extent heap_mark(Heap *heap, const void *address) {
  const Byte *start = NULL;
  Tag *tag = find_block(heap, address, &start);
  if (!tag || (*tag & (IS_TRACED | IS_MARKED)) != IS_TRACED) return (Extent){0};
  *tag |= IS_MARKED;
  return (Extent){start, *tag & IS_INNER ? size_of(*tag & ORDER_BITS) : 0};
}

static void sweep_chunk(Heap *heap, HeapChunk *chunk) {
  for (size_t offset = 0; offset < size_of(chunk->order);) {
    Tag *tag = tag_at(chunk, offset);
    size_t size = size_of(*tag & ORDER_BITS);
    if ((*tag & (IS_TRACED | IS_MARKED)) != IS_TRACED) {
      if (*tag & IS_TRACED) *tag ^= IS_MARKED;
      offset += size;
      continue;
    }
    if (heap->spoils_garbage) {
      UNPOISON(chunk->memory + offset, size);
      memset(chunk->memory + offset, '?', size);
    }
    heap->traced_size -= size;
    offset = free_block(heap, chunk, offset);
  }
}

void heap_sweep(Heap *heap) {
  for (size_t i = 0; i < heap->chunk_count; i++) sweep_chunk(heap, heap->chunks[i]);
}

void heap_release(Heap *heap) {
  for (size_t i = 0; i < heap->chunk_count; i++) {
    free(heap->chunks[i]->memory);
    free(heap->chunks[i]);
  }
  free(heap->chunks);
  *heap = (Heap){.limit = heap->limit};
}

#include "runtime/base/arena.h"

#include <stdio.h>
#include <string.h>

#include "runtime/base/pages.h"

enum { ALIGNMENT = 8, FIRST_CHUNK_SIZE = 32 * 1024, SCRATCH_SIZE = 256 * 1024 };

struct ArenaChunk {
  ArenaChunk *previous;
  size_t size; // with this header
  _Alignas(ALIGNMENT) Byte bytes[];
};

void *arena_try_chunk(Arena *arena, size_t size) {
  ArenaChunk *chunk = pages_take(sizeof(ArenaChunk) + size);
  if (!chunk) return NULL;
  *chunk = (ArenaChunk){arena->chunks, sizeof(ArenaChunk) + size};
  arena->chunks = chunk;
  return chunk->bytes;
}

// Most arenas stay small. One that does not is likely to fill a large page.
static NEVER_INLINE void *alloc_in_new_chunk(Arena *arena, size_t size) {
  size_t rounded = align_up(size, ALIGNMENT);
  size_t needed = sizeof(ArenaChunk) + rounded;
  bool is_small = !arena->next && needed <= FIRST_CHUNK_SIZE;
  size_t room =
      align_up(needed, is_small ? FIRST_CHUNK_SIZE : LARGE_PAGE_SIZE) - sizeof(ArenaChunk);
  Byte *memory = arena_try_chunk(arena, room);
  if (!memory) guard_give_up(arena->guard, "a program that needs more memory than there is");
  POISON(memory + size, room - size);
  if (room - rounded > arena->left) {
    arena->next = memory + rounded;
    arena->left = room - rounded;
  }
  return memory;
}

void *arena_alloc(Arena *arena, size_t size) {
  size_t rounded = align_up(size, ALIGNMENT);
  if (rounded >= arena->left) return alloc_in_new_chunk(arena, size);
  Byte *memory = arena->next;
  arena->next += rounded;
  arena->left -= rounded;
  UNPOISON(memory, size);
  return memory;
}

void *arena_copy(Arena *arena, const void *data, size_t size) {
  void *copy = arena_alloc(arena, size);
  if (size) memcpy(copy, data, size);
  return copy;
}

const char *arena_vformat(Arena *arena, const char *format, va_list arguments) {
  va_list again;
  va_copy(again, arguments);
  size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
  va_end(again);
  char *text = arena_alloc(arena, size);
  vsnprintf(text, size, format, arguments);
  return text;
}

const char *arena_format(Arena *arena, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *text = arena_vformat(arena, format, arguments);
  va_end(arguments);
  return text;
}

void arena_release(Arena *arena) {
  while (arena->chunks) {
    ArenaChunk *previous = arena->chunks->previous;
    pages_give_back(arena->chunks, arena->chunks->size);
    arena->chunks = previous;
  }
  *arena = (Arena){.guard = arena->guard};
}

// While the space is lent, a second scratch arena gets one of its own.
Arena arena_open_scratch(Arena *lasting) {
  Byte *space = lasting->spare ? lasting->spare : arena_alloc(lasting, SCRATCH_SIZE);
  lasting->spare = NULL;
  POISON(space, SCRATCH_SIZE);
  return (Arena){.guard = lasting->guard, .next = space, .left = SCRATCH_SIZE, .lent = space};
}

void arena_close_scratch(Arena *lasting, Arena *scratch) {
  size_t used = scratch->chunks ? SCRATCH_SIZE : SCRATCH_SIZE - scratch->left;
  UNPOISON(scratch->lent, used);
  lasting->spare = memset(scratch->lent, 0, used);
  POISON(lasting->spare, used);
  arena_release(scratch);
}

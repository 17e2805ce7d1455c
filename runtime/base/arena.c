#include "runtime/base/arena.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ALIGNMENT = 8, CHUNK_SIZE = 64 * 1024 };

struct ArenaChunk {
  ArenaChunk *previous;
  _Alignas(ALIGNMENT) Byte bytes[];
};

void *arena_try_chunk(Arena *arena, size_t size) {
  ArenaChunk *chunk = calloc(1, sizeof(ArenaChunk) + size);
  if (!chunk) return NULL;
  chunk->previous = arena->chunks;
  arena->chunks = chunk;
  return chunk->bytes;
}

static Byte *add_chunk(Arena *arena, size_t size) {
  Byte *memory = arena_try_chunk(arena, size);
  if (!memory) guard_give_up(arena->guard, "a program that needs more memory than there is");
  return memory;
}

void *arena_alloc(Arena *arena, size_t size) {
  size_t rounded = align_up(size, ALIGNMENT);
  if (rounded > CHUNK_SIZE / 4) return add_chunk(arena, size);
  if (rounded >= arena->left) {
    arena->next = add_chunk(arena, CHUNK_SIZE);
    arena->left = CHUNK_SIZE;
    POISON(arena->next, CHUNK_SIZE);
  }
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
    free(arena->chunks);
    arena->chunks = previous;
  }
  arena->next = NULL;
  arena->left = 0;
}

// arena.h: memory that is handed out piece by piece and given back all at once.
//
// Allocation never returns null: when the system has no more, the arena's guard jumps.
#pragma once

#include <stdarg.h>
#include <stddef.h>

#include "runtime/base/guard.h"

typedef unsigned char Byte;
typedef struct ArenaChunk ArenaChunk;

typedef struct {
  Guard *guard;
  ArenaChunk *chunks;
  Byte *next; // the unused part of a chunk
  size_t left;
  Byte *spare, *lent; // the space for scratch arenas: between uses, and in one of them
} Arena;

// Zeroed memory, aligned for pointers and 64-bit numbers.
void *arena_alloc(Arena *arena, size_t size);
#define NEW(arena, T) ((T *)arena_alloc(arena, sizeof(T)))
#define NEW_ARRAY(arena, T, count) ((T *)arena_alloc(arena, sizeof(T) * (size_t)(count)))

// A large piece, for a caller that has more to say than the guard: null if the system refuses.
void *arena_try_chunk(Arena *arena, size_t size);

void *arena_copy(Arena *arena, const void *data, size_t size);
const char *arena_format(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);
const char *arena_vformat(Arena *arena, const char *format, va_list arguments) PRINTF_LIKE(2, 0);

// Frees everything. The arena can be used again.
void arena_release(Arena *arena);

// An arena for work that is done many times and leaves nothing behind. Each starts in the same
// space of `lasting`, so that it seldom needs the system, and finds its memory in the cache.
Arena arena_open_scratch(Arena *lasting);
void arena_close_scratch(Arena *lasting, Arena *scratch);

static inline size_t align_up(size_t size, size_t alignment) {
  return (size + alignment - 1) & ~(alignment - 1);
}

#include "runtime/base/vec.h"

#include <string.h>

enum { FIRST_CAPACITY = 4 };

void *vec_grow(Arena *arena, const void *items, uint32_t *capacity, size_t item_size) {
  uint32_t count = *capacity;
  if (!count) return arena_alloc(arena, (*capacity = FIRST_CAPACITY) * item_size);
  if (count > UINT32_MAX / 2 || count > SIZE_MAX / 4 / item_size)
    guard_give_up(arena->guard, "a program this large");
  uint32_t larger = count * 2;
  void *moved = arena_alloc(arena, larger * item_size);
  memcpy(moved, items, count * item_size);
  *capacity = larger;
  return moved;
}

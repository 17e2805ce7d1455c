// vec.h: growable arrays of any type, in an arena. A zeroed one is empty.
#pragma once

#include "runtime/base/arena.h"

#define VEC(T)                                                                                     \
  struct {                                                                                         \
    T *items;                                                                                      \
    uint32_t count, capacity;                                                                      \
  }

// Pushing may move the items, so the pushed expression must not itself push to the same array.
#define VEC_PUSH(arena, vec, ...)                                                                  \
  ((vec).count == (vec).capacity                                                                   \
       ? (void)((vec).items = vec_grow(arena, (vec).items, &(vec).capacity, sizeof *(vec).items))  \
       : (void)0,                                                                                  \
   (vec).items[(vec).count] = (__VA_ARGS__), (void)(vec).count++)

// Gives an empty array room for so many items, where growing step by step would show.
#define VEC_RESERVE(arena, vec, room)                                                              \
  ((vec).capacity = (room), (vec).items = arena_alloc(arena, (vec).capacity * sizeof *(vec).items))

#define VEC_POP(vec) ((vec).items[--(vec).count])
#define VEC_LAST(vec) ((vec).items[(vec).count - 1])

// Counts `index` through the array, which may grow meanwhile.
#define VEC_EACH(index, vec) for (uint32_t index = 0; (index) < (vec).count; (index)++)

// Moves a full array to a place twice its size.
void *vec_grow(Arena *arena, const void *items, uint32_t *capacity, size_t item_size);

// map.h: a hash table from addresses to addresses, in an arena. A zeroed one is empty.
//
// Names are interned (names.h), so this is also the table from names to whatever they mean.
#pragma once

#include "runtime/base/arena.h"

typedef struct {
  const void *key;
  void *value;
} MapEntry;

typedef struct {
  MapEntry *entries;
  uint32_t count, capacity;
} Map;

// Null if the key is absent.
void *map_get(const Map *map, const void *key);
void map_put(Arena *arena, Map *map, const void *key, void *value);

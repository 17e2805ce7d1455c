#include "runtime/base/map.h"

// The entry that holds `key`, or the empty one where it belongs.
static MapEntry *find(const Map *map, const void *key) {
  const uint64_t golden_ratio = 0x9E3779B97F4A7C15;
  uint32_t mask = map->capacity - 1;
  uint32_t at = (uint32_t)((uintptr_t)key * golden_ratio >> 32) & mask;
  while (map->entries[at].key && map->entries[at].key != key) at = (at + 1) & mask;
  return &map->entries[at];
}

static void grow(Arena *arena, Map *map) {
  Map larger = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 8};
  larger.entries = NEW_ARRAY(arena, MapEntry, larger.capacity);
  for (uint32_t i = 0; i < map->capacity; i++)
    if (map->entries[i].key) *find(&larger, map->entries[i].key) = map->entries[i];
  *map = larger;
}

void *map_get(const Map *map, const void *key) {
  return map->count ? find(map, key)->value : NULL;
}

void map_put(Arena *arena, Map *map, const void *key, void *value) {
  if (map->count >= map->capacity / 2) grow(arena, map);
  MapEntry *entry = find(map, key);
  if (!entry->key) map->count++;
  *entry = (MapEntry){key, value};
}

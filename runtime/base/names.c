#include "runtime/base/names.h"

// FNV-1a.
static uint32_t hash(Str text) {
  uint32_t sum = 2166136261U;
  for (size_t i = 0; i < text.length; i++) sum = (sum ^ (Byte)text.data[i]) * 16777619U;
  return sum;
}

static Str *find(const Names *names, Str text) {
  uint32_t mask = names->capacity - 1;
  uint32_t at = hash(text) & mask;
  while (names->slots[at].data && !str_equal(names->slots[at], text)) at = (at + 1) & mask;
  return &names->slots[at];
}

static void grow(Names *names) {
  Names larger = *names;
  larger.capacity = names->capacity ? names->capacity * 2 : 1024;
  larger.slots = NEW_ARRAY(names->arena, Str, larger.capacity);
  for (uint32_t i = 0; i < names->capacity; i++)
    if (names->slots[i].data) *find(&larger, names->slots[i]) = names->slots[i];
  *names = larger;
}

Name names_intern(Names *names, Str text) {
  if (names->count >= names->capacity / 2) grow(names);
  Str *slot = find(names, text);
  if (!slot->data) {
    char *copy = arena_alloc(names->arena, text.length + 1);
    memcpy(copy, text.data, text.length);
    *slot = (Str){copy, text.length};
    names->count++;
  }
  return slot->data;
}

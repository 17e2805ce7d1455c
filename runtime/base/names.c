#include "runtime/base/names.h"

// FNV-1a.
static uint32_t hash(Str text) {
  uint32_t sum = 2166136261U;
  for (size_t i = 0; i < text.length; i++) sum = (sum ^ (Byte)text.data[i]) * 16777619U;
  return sum;
}

// The slot that holds such a name, or the empty one where it belongs.
static inline NameSlot *find(const Names *names, NameSlot wanted) {
  uint32_t mask = names->capacity - 1;
  for (uint32_t at = wanted.hash;; at++) {
    NameSlot *slot = &names->slots[at & mask];
    if (!slot->name || (slot->hash == wanted.hash && slot->length == wanted.length &&
                        memcmp(slot->name, wanted.name, wanted.length) == 0))
      return slot;
  }
}

static NEVER_INLINE void grow(Names *names) {
  Names larger = *names;
  larger.capacity = names->capacity ? names->capacity * 2 : 1024;
  larger.slots = NEW_ARRAY(names->arena, NameSlot, larger.capacity);
  for (uint32_t i = 0; i < names->capacity; i++)
    if (names->slots[i].name) *find(&larger, names->slots[i]) = names->slots[i];
  *names = larger;
}

Name names_intern(Names *names, Str text) {
  if (names->count >= names->capacity / 2) grow(names);
  NameSlot wanted = {text.data, (uint32_t)text.length, hash(text)};
  NameSlot *slot = find(names, wanted);
  if (!slot->name) {
    wanted.name = memcpy(arena_alloc(names->arena, text.length + 1), text.data, text.length);
    *slot = wanted;
    names->count++;
  }
  return slot->name;
}

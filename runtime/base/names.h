// names.h: interned strings. Two Names from one table are equal exactly when their addresses are.
#pragma once

#include "runtime/base/arena.h"
#include "runtime/base/str.h"

typedef const char *Name;

typedef struct {
  Name name;
  uint32_t length, hash;
} NameSlot;

typedef struct {
  Arena *arena;
  NameSlot *slots;
  uint32_t count, capacity;
} Names;

Name names_intern(Names *names, Str text);

static inline bool name_is(Name name, const char *word) {
  return name && strcmp(name, word) == 0;
}

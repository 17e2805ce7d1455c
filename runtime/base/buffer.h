// buffer.h: text that is built up piece by piece, in an arena. Start with (Buffer){.arena = a}.
#pragma once

#include "runtime/base/arena.h"
#include "runtime/base/str.h"

typedef struct {
  Arena *arena;
  char *data;
  size_t length, capacity;
} Buffer;

void buffer_expect(Buffer *buffer, size_t count); // makes room for just so many more bytes
void buffer_add(Buffer *buffer, Str text);
void buffer_put(Buffer *buffer, const char *text);
void buffer_repeat(Buffer *buffer, char c, size_t count);
void buffer_printf(Buffer *buffer, const char *format, ...) PRINTF_LIKE(2, 3);

// The text so far. A NUL follows it.
Str buffer_text(Buffer *buffer);

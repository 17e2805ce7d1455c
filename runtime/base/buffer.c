#include "runtime/base/buffer.h"

#include <stdio.h>

static void move_to(Buffer *buffer, size_t capacity) {
  char *moved = arena_alloc(buffer->arena, capacity);
  if (buffer->length) memcpy(moved, buffer->data, buffer->length);
  buffer->data = moved;
  buffer->capacity = capacity;
}

// Makes room for `count` more bytes and a NUL, and returns where they go.
static char *reserve(Buffer *buffer, size_t count) {
  size_t needed = buffer->length + count + 1;
  if (needed > buffer->capacity) move_to(buffer, needed < 32 ? 64 : needed * 2);
  return buffer->data + buffer->length;
}

void buffer_expect(Buffer *buffer, size_t count) {
  if (buffer->length + count >= buffer->capacity) move_to(buffer, buffer->length + count + 1);
}

void buffer_add(Buffer *buffer, Str text) {
  if (!text.length) return;
  memcpy(reserve(buffer, text.length), text.data, text.length);
  buffer->length += text.length;
}

void buffer_put(Buffer *buffer, const char *text) {
  buffer_add(buffer, str_of(text));
}

void buffer_repeat(Buffer *buffer, char c, size_t count) {
  memset(reserve(buffer, count), c, count);
  buffer->length += count;
}

void buffer_printf(Buffer *buffer, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  size_t count = (size_t)vsnprintf(NULL, 0, format, arguments);
  va_end(arguments);
  char *end = reserve(buffer, count);
  va_start(arguments, format);
  vsnprintf(end, count + 1, format, arguments);
  va_end(arguments);
  buffer->length += count;
}

Str buffer_text(Buffer *buffer) {
  *reserve(buffer, 0) = '\0';
  return (Str){buffer->data, buffer->length};
}

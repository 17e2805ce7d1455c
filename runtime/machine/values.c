#include "runtime/machine/values.h"

#include <inttypes.h>

bool string_reserve(Run *run, String *string, uint64_t extra) {
  if (extra <= string->capacity - string->length) return true;
  if (extra > (uint64_t)INT64_MAX - string->length) return run_panic(run, "capacity overflow");
  if (extra > run->heap.limit) return run_hit_limit(run, LIMIT_HEAP);
  // Block sizes are powers of two, so a string that outgrows its block at least doubles.
  size_t capacity = heap_block_size(string->length + (size_t)extra);
  char *data = heap_allocate(&run->heap, capacity, BLOCK_OWNED);
  if (!data) return run_hit_limit(run, LIMIT_HEAP);
  memcpy(data, string_view(string).data, string->length);
  string_free(run, string);
  string->data = data;
  string->capacity = capacity;
  return true;
}

bool string_append(Run *run, String *string, Str text) {
  if (!text.length) return true;
  if (!string_reserve(run, string, text.length)) return false;
  memcpy(string->data + string->length, text.data, text.length);
  string->length += text.length;
  return true;
}

void string_free(Run *run, String *string) {
  if (string->data) heap_free(&run->heap, string->data);
}

void value_drop(Run *run, const Type *type, void *memory) {
  if (type->kind == TYPE_STRING) {
    string_free(run, memory);
  } else if (type->owns_heap) {
    for (uint32_t i = 0; i < type->count; i++)
      value_drop(run, part_type(type, i), (Byte *)memory + part_offset(type, i));
  }
}

bool panic_out_of_bounds(Run *run, TypeKind kind, Scalar index, uint64_t length) {
  Buffer message = {.arena = run->arena};
  buffer_printf(&message, "index out of bounds: the len is %" PRIu64 " but the index is ", length);
  scalar_show(&message, kind, index);
  return run_panic(run, buffer_text(&message).data);
}

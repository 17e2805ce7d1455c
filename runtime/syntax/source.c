#include "runtime/syntax/source.h"

#include "runtime/text/utf8.h"

static Source *with_line_starts(Arena *arena, Source unindexed) {
  Source *source = arena_copy(arena, &unindexed, sizeof unindexed);
  // A final newline ends the last line; it does not start another.
  Str rest = source->text;
  do {
    VEC_PUSH(arena, source->line_starts, (uint32_t)(rest.data - source->text.data));
    str_cut(&rest, '\n');
  } while (rest.length);
  return source;
}

Source *source_create(Arena *arena, const char *name, Str bytes) {
  if (bytes.length > MAX_SOURCE_SIZE) guard_give_up(arena->guard, "a source file over 64 MB");
  Decoded decoded = decode_text(arena, bytes);
  return with_line_starts(arena, (Source){name, decoded.text, .encoding = decoded.encoding});
}

const Source *source_with_cr_as_lf(Arena *arena, const Source *source) {
  Str text = source->text;
  if (!memchr(text.data, '\r', text.length)) return source;
  char *changed = arena_copy(arena, text.data, text.length + 1);
  for (size_t i = 0; i < text.length; i++)
    if (changed[i] == '\r' && changed[i + 1] != '\n') changed[i] = '\n';
  return with_line_starts(
      arena, (Source){source->name, {changed, text.length}, .encoding = source->encoding});
}

uint32_t source_line_number(const Source *source, uint32_t offset) {
  uint32_t low = 0;
  uint32_t high = source->line_starts.count;
  while (high - low > 1) {
    uint32_t middle = low + (high - low) / 2;
    if (source->line_starts.items[middle] <= offset)
      low = middle;
    else
      high = middle;
  }
  return low + 1;
}

Position source_position(const Source *source, uint32_t offset) {
  uint32_t line = source_line_number(source, offset);
  Str before = str_slice(source->text, source->line_starts.items[line - 1], offset);
  return (Position){line, (uint32_t)utf8_count(before) + 1};
}

Str source_line(const Source *source, uint32_t line) {
  Str rest = str_slice(source->text, source->line_starts.items[line - 1], source->text.length);
  Str text = str_cut(&rest, '\n');
  if (text.length && text.data[text.length - 1] == '\r') text.length--;
  return text;
}

Str source_quote(const Source *source, uint32_t line) {
  enum { LONGEST_QUOTED = 200 };
  Str text = source_line(source, line);
  if (text.length > LONGEST_QUOTED) return str_of("...");
  return str_slice(text, strspn(text.data, " \t"), text.length);
}

// source.h: a program's text, and positions in it.
#pragma once

#include "runtime/base/str.h"
#include "runtime/base/vec.h"
#include "runtime/text/encoding.h"

// The bytes [start, end) of the source.
typedef struct {
  uint32_t start, end;
} Span;

// Code that the user did not write, such as a language's library, lies at offsets from here up.
// Errors and traces never point there: they point at the user's call.
#define LIBRARY_OFFSET UINT32_C(0x80000000)
#define NO_SPAN ((Span){LIBRARY_OFFSET, LIBRARY_OFFSET})

static inline bool span_is_visible(Span span) {
  return span.start < LIBRARY_OFFSET;
}

static inline bool span_equal(Span a, Span b) {
  return a.start == b.start && a.end == b.end;
}

// For qsort: by start, and then by end.
static inline int span_compare(Span a, Span b) {
  if (a.start != b.start) return a.start < b.start ? -1 : 1;
  return (a.end > b.end) - (a.end < b.end);
}

static inline Span span_join(Span first, Span last) {
  return (Span){first.start, last.end};
}

static inline Span span_after(Span span) {
  return (Span){span.end, span.end};
}

static inline Span span_last_byte(Span span) {
  return (Span){span.end > span.start ? span.end - 1 : span.end, span.end};
}

// Both count from 1. Columns count characters.
typedef struct {
  uint32_t line, column;
} Position;

typedef struct {
  const char *name;
  Str text;        // a NUL follows it, for the lexers' sake
  uint32_t origin; // the offset of its first byte: 0, unless this is library code
  VEC(uint32_t) line_starts;
  Encoding encoding; // of the file; the text is UTF-8
} Source;

enum { MAX_SOURCE_SIZE = 64 << 20 };

// Keeps a decoded copy of the bytes.
Source *source_create(Arena *arena, const char *name, Str bytes);

// The same source, with an LF for each CR that no LF follows. No offset changes.
const Source *source_with_cr_as_lf(Arena *arena, const Source *source);

uint32_t source_line_number(const Source *source, uint32_t offset);
Position source_position(const Source *source, uint32_t offset);

// The text of a line, without its ending.
Str source_line(const Source *source, uint32_t line);

// The line as a listing quotes it: without its indentation, or "..." if it is very long.
Str source_quote(const Source *source, uint32_t line);

static inline Str source_text(const Source *source, Span span) {
  return str_slice(source->text, span.start - source->origin, span.end - source->origin);
}

// encoding.h: from the bytes that an editor or a shell saved to UTF-8.
//
// Nothing here fails. What cannot be decoded stays invalid UTF-8, so that the caller can point at
// it.
#pragma once

#include "runtime/base/arena.h"
#include "runtime/base/str.h"

typedef enum {
  ENCODING_UTF8,
  ENCODING_UTF16, // what `>` writes in Windows PowerShell
  ENCODING_UTF32,
  ENCODING_WINDOWS_1252,
  ENCODING_BINARY, // no text at all
} Encoding;

typedef struct {
  Encoding encoding;
  Str text; // in the arena, with no byte-order mark and a NUL after it; empty if binary
} Decoded;

Decoded decode_text(Arena *arena, Str bytes);

const char *encoding_name(Encoding encoding);

// utf8.h: from code points to UTF-8 and back.
#pragma once

#include <stdint.h>

#include "runtime/base/str.h"

enum { UTF8_MAX_LENGTH = 4, UTF8_REPLACEMENT = 0xFFFD };

static inline bool utf8_is_continuation(char byte) {
  return (byte & 0xC0) == 0x80;
}

// Whether `c` is a code point that UTF-8 can hold: in range, and no surrogate.
static inline bool utf8_can_encode(uint32_t c) {
  return c <= 0x10FFFF && (c < 0xD800 || c > 0xDFFF);
}

// Returns a view of `storage`.
Str utf8_encode(uint32_t c, char storage[UTF8_MAX_LENGTH]);

// Reads the character at `*at` and moves past it. A bad byte gives UTF8_REPLACEMENT.
uint32_t utf8_next(Str text, size_t *at);

// Reads the character that ends at `*at` and moves to its start.
uint32_t utf8_previous(Str text, size_t *at);

// The length of the longest prefix that is valid UTF-8.
size_t utf8_valid_length(Str text);

// The length without a last character whose remaining bytes are still to come.
size_t utf8_finished_length(Str text);

// The longest start that has at most so many bytes and splits no character.
Str utf8_prefix(Str text, size_t longest);

size_t utf8_count(Str text);

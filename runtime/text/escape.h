// escape.h: text made safe and unambiguous to show, with the escapes of Rust's `{:?}`.
#pragma once

#include "runtime/base/buffer.h"

enum { ESCAPE_MAX_LENGTH = sizeof "\\u{10ffff}" };

// How `c` is written between two `quote` characters. Returns a view of `storage` or a constant.
Str escape_char(uint32_t c, char quote, char storage[ESCAPE_MAX_LENGTH]);

void escape_quoted(Buffer *out, Str text, char quote);

// Adds `text` with each control character replaced by a picture of it, so that it cannot steer a
// terminal, and each tab by four blanks. Returns how many columns that takes.
size_t escape_for_terminal(Buffer *out, Str text);

// Adds `text` as a JSON string, quotes included. It has no control character, and is valid UTF-8:
// a byte that is not becomes U+FFFD.
void escape_json(Buffer *out, Str text);

#include "runtime/text/escape.h"

#include <stdio.h>

#include "runtime/text/unicode.h"
#include "runtime/text/utf8.h"

Str escape_char(uint32_t c, char quote, char storage[ESCAPE_MAX_LENGTH]) {
  switch (c) {
  case '\0': return str_of("\\0");
  case '\t': return str_of("\\t");
  case '\n': return str_of("\\n");
  case '\r': return str_of("\\r");
  case '\\': return str_of("\\\\");
  default: break;
  }
  if (c == (uint32_t)quote)
    snprintf(storage, ESCAPE_MAX_LENGTH, "\\%c", quote);
  else if (unicode_has(c, UNICODE_ESCAPED))
    snprintf(storage, ESCAPE_MAX_LENGTH, "\\u{%x}", (unsigned)(c & 0x1FFFFF));
  else
    return utf8_encode(c, storage);
  return str_of(storage);
}

void escape_quoted(Buffer *out, Str text, char quote) {
  char storage[ESCAPE_MAX_LENGTH];
  buffer_repeat(out, quote, 1);
  for (size_t at = 0; at < text.length;)
    buffer_add(out, escape_char(utf8_next(text, &at), quote, storage));
  buffer_repeat(out, quote, 1);
}

static bool is_control(uint32_t c) {
  return c < ' ' || (c >= 0x7F && c < 0xA0);
}

static uint32_t harmless(uint32_t c) {
  const uint32_t control_pictures = 0x2400;
  if (c < ' ') return control_pictures + c;
  return is_control(c) ? UTF8_REPLACEMENT : c;
}

size_t escape_for_terminal(Buffer *out, Str text) {
  enum { TAB_WIDTH = 4 };
  size_t columns = 0;
  for (size_t at = 0; at < text.length;) {
    uint32_t c = utf8_next(text, &at);
    if (c == '\t') {
      buffer_repeat(out, ' ', TAB_WIDTH);
      columns += TAB_WIDTH;
      continue;
    }
    char storage[UTF8_MAX_LENGTH];
    c = harmless(c);
    buffer_add(out, utf8_encode(c, storage));
    if (!unicode_has(c, UNICODE_ZERO_WIDTH)) columns += unicode_has(c, UNICODE_WIDE) ? 2 : 1;
  }
  return columns;
}

void escape_json(Buffer *out, Str text) {
  char storage[UTF8_MAX_LENGTH];
  buffer_put(out, "\"");
  for (size_t at = 0; at < text.length;) {
    uint32_t c = utf8_next(text, &at);
    if (c == '"' || c == '\\' || c == '\n')
      buffer_printf(out, "\\%c", c == '\n' ? 'n' : (char)c);
    else if (is_control(c) || c == 0x2028 || c == 0x2029) // some readers end a line at those two
      buffer_printf(out, "\\u%04x", (unsigned)c);
    else
      buffer_add(out, utf8_encode(c, storage));
  }
  buffer_put(out, "\"");
}

#include "runtime/text/utf8.h"

// Indexed by the length of a sequence.
static const uint8_t LEAD_MARK[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
static const uint32_t SMALLEST[] = {0, 0, 0x80, 0x800, 0x10000};

Str utf8_encode(uint32_t c, char storage[UTF8_MAX_LENGTH]) {
  size_t length = 1;
  while (length < UTF8_MAX_LENGTH && c >= SMALLEST[length + 1]) length++;
  for (size_t i = length - 1; i > 0; i--, c >>= 6) storage[i] = (char)(0x80 | (c & 0x3F));
  storage[0] = (char)(LEAD_MARK[length] | c);
  return (Str){storage, length};
}

uint32_t utf8_next(Str text, size_t *at) {
  size_t start = (*at)++;
  uint8_t lead = (uint8_t)text.data[start];
  if (lead < 0x80) return lead;
  size_t length = 1;
  while (length < UTF8_MAX_LENGTH && lead >= LEAD_MARK[length + 1]) length++;
  if (length == 1 || length > text.length - start) return UTF8_REPLACEMENT;
  uint32_t c = lead ^ LEAD_MARK[length];
  for (size_t i = start + 1; i < start + length; i++) {
    if (!utf8_is_continuation(text.data[i])) return UTF8_REPLACEMENT;
    c = c << 6 | (text.data[i] & 0x3F);
  }
  if (c < SMALLEST[length] || !utf8_can_encode(c)) return UTF8_REPLACEMENT;
  *at = start + length;
  return c;
}

uint32_t utf8_previous(Str text, size_t *at) {
  do --*at;
  while (*at > 0 && utf8_is_continuation(text.data[*at]));
  size_t start = *at;
  return utf8_next(text, &start);
}

// Eight bytes at a time, and so up to seven too few.
static size_t skip_ascii(Str text, size_t at) {
  for (uint64_t eight; text.length - at > sizeof eight; at += sizeof eight) {
    memcpy(&eight, text.data + at, sizeof eight);
    if (eight & UINT64_C(0x8080808080808080)) break;
  }
  return at;
}

size_t utf8_valid_length(Str text) {
  for (size_t at = 0; (at = skip_ascii(text, at)) < text.length;) {
    size_t start = at;
    if (utf8_next(text, &at) == UTF8_REPLACEMENT && at == start + 1) return start;
  }
  return text.length;
}

size_t utf8_finished_length(Str text) {
  for (size_t count = 1; count < UTF8_MAX_LENGTH && count <= text.length; count++) {
    unsigned char byte = (unsigned char)text.data[text.length - count];
    if (utf8_is_continuation((char)byte)) continue;
    size_t needed = byte >= 0xF0 ? 4 : byte >= 0xE0 ? 3 : byte >= 0xC0 ? 2 : 1;
    return count < needed ? text.length - count : text.length;
  }
  return text.length;
}

Str utf8_prefix(Str text, size_t longest) {
  if (text.length <= longest) return text;
  return str_slice(text, 0, utf8_finished_length(str_slice(text, 0, longest)));
}

size_t utf8_count(Str text) {
  size_t count = 0;
  for (size_t i = 0; i < text.length; i++) count += !utf8_is_continuation(text.data[i]);
  return count;
}

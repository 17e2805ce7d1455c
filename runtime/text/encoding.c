#include "runtime/text/encoding.h"

#include "runtime/base/buffer.h"
#include "runtime/text/utf8.h"

enum { BYTE_ORDER_MARK = 0xFEFF };

const char *encoding_name(Encoding encoding) {
  static const char *const names[] = {[ENCODING_UTF8] = "UTF-8",
                                      [ENCODING_UTF16] = "UTF-16",
                                      [ENCODING_UTF32] = "UTF-32",
                                      [ENCODING_WINDOWS_1252] = "Windows-1252",
                                      [ENCODING_BINARY] = "binary"};
  return names[encoding];
}

static void add_character(Buffer *out, uint32_t c) {
  char storage[UTF8_MAX_LENGTH];
  buffer_add(out, utf8_can_encode(c) ? utf8_encode(c, storage) : str_of("\xFF"));
}

// ---- UTF-16 and UTF-32

typedef struct {
  Encoding encoding;
  uint8_t size; // of a code unit, in bytes
  bool is_big_endian;
} Units;

// The wider come first, since their byte-order mark can begin like the narrower ones'.
static const Units WIDE_FORMS[] = {{ENCODING_UTF32, 4, false},
                                   {ENCODING_UTF32, 4, true},
                                   {ENCODING_UTF16, 2, false},
                                   {ENCODING_UTF16, 2, true}};

// A unit that the end of the file cuts short gives a number that is no character.
static uint32_t unit_at(Units units, Str bytes, size_t at) {
  if (at + units.size > bytes.length) return UINT32_MAX;
  uint32_t unit = 0;
  for (size_t i = 0; i < units.size; i++)
    unit = unit << 8 | (Byte)bytes.data[at + (units.is_big_endian ? i : units.size - 1 - i)];
  return unit;
}

static bool is_ascii_text(uint32_t c) {
  return (c >= ' ' && c <= '~') || (c >= '\t' && c <= '\r');
}

// Without a mark, the zeros give it away: a program starts in ASCII.
static bool is_made_of(Units units, Str bytes) {
  uint32_t first = unit_at(units, bytes, 0);
  return first == BYTE_ORDER_MARK ||
         (is_ascii_text(first) && is_ascii_text(unit_at(units, bytes, units.size)));
}

static Str from_units(Arena *arena, Units units, Str bytes) {
  Buffer out = {.arena = arena};
  size_t first = unit_at(units, bytes, 0) == BYTE_ORDER_MARK ? units.size : 0;
  for (size_t at = first; at < bytes.length; at += units.size) {
    uint32_t c = unit_at(units, bytes, at);
    uint32_t next = unit_at(units, bytes, at + units.size);
    if (c >> 10 == 0xD800 >> 10 && next >> 10 == 0xDC00 >> 10) { // a pair of surrogates
      c = 0x10000 + ((c & 0x3FF) << 10 | (next & 0x3FF));
      at += units.size;
    }
    add_character(&out, c);
  }
  return buffer_text(&out);
}

// ---- Windows-1252

// It is Latin-1, except for the 32 bytes from 0x80. Five of those mean nothing.
static uint32_t windows_character(Byte byte) {
  enum { NONE = 0xD800 };
  static const uint16_t from_0x80[32] = {
      0x20AC, NONE,   0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
      0x2039, 0x0152, NONE,   0x017D, NONE,   NONE,   0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
      0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, NONE,   0x017E, 0x0178};
  return byte >= 0x80 && byte < 0xA0 ? from_0x80[byte - 0x80] : byte;
}

static Str from_windows_1252(Arena *arena, Str bytes) {
  Buffer out = {.arena = arena};
  for (size_t i = 0; i < bytes.length; i++)
    add_character(&out, windows_character((Byte)bytes.data[i]));
  return buffer_text(&out);
}

// ---- Telling them apart

typedef struct {
  size_t bad_bytes, sequences; // as UTF-8: bytes that fit nowhere, and characters beyond ASCII
  size_t controls;             // other than white space
} Census;

enum { BLOCK = 16 };

// It has no branch, so that a compiler can test all the bytes at once.
static bool is_plain_block(const char *bytes) {
  Byte others = 0;
  for (size_t i = 0; i < BLOCK; i++)
    others |= ((Byte)(bytes[i] - ' ') > '~' - ' ') & (bytes[i] != '\n');
  return !others;
}

static Census census_of(Str bytes) {
  Census census = {0};
  for (size_t at = 0; at < bytes.length;) {
    while (at + BLOCK < bytes.length && is_plain_block(bytes.data + at)) at += BLOCK;
    Byte first = (Byte)bytes.data[at];
    size_t next = at + 1;
    if (first < 0x80) {
      census.controls += !is_ascii_text(first);
      at = next;
    } else {
      utf8_next(bytes, &at);
      census.bad_bytes += at == next;
      census.sequences += at > next;
    }
  }
  return census;
}

Decoded decode_text(Arena *arena, Str bytes) {
  for (const Units *units = WIDE_FORMS; units < WIDE_FORMS + COUNT_OF(WIDE_FORMS); units++)
    if (is_made_of(*units, bytes))
      return (Decoded){units->encoding, from_units(arena, *units, bytes)};

  // A valid program may have a control character in a string or a comment, so a few prove nothing.
  Census census = census_of(bytes);
  if (census.controls > (census.bad_bytes ? 1 : 4 + bytes.length / 4))
    return (Decoded){ENCODING_BINARY, str_of("")};
  // With any UTF-8 in it, it is damaged UTF-8: read as a code page, its good accents would be
  // spoilt.
  if (census.bad_bytes && !census.sequences)
    return (Decoded){ENCODING_WINDOWS_1252, from_windows_1252(arena, bytes)};

  const char *mark = "\xEF\xBB\xBF";
  if (str_starts_with(bytes, mark)) bytes = str_slice(bytes, strlen(mark), bytes.length);
  char *copy = arena_alloc(arena, bytes.length + 1);
  return (Decoded){ENCODING_UTF8, {memcpy(copy, bytes.data, bytes.length), bytes.length}};
}

// unicode.h: the properties and case mappings of code points.
//
// The answers come from tables that tools/tables/unicode.py takes from the Rust toolchain, so they
// agree with Rust whatever the C library and the locale say. Nothing here allocates or fails: a
// value that is no Rust char (a surrogate, or above U+10FFFF) has no property and maps to itself.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum {
  UNICODE_ALPHABETIC, // char::is_alphabetic
  UNICODE_LOWERCASE,  // char::is_lowercase
  UNICODE_UPPERCASE,  // char::is_uppercase
  UNICODE_NUMERIC,    // char::is_numeric
  UNICODE_WHITESPACE, // char::is_whitespace
  // To find out whether a sigma ends a word, str::to_lowercase skips case-ignorable characters and
  // asks whether the next one is cased. It never asks that of one it skips, so none has both here.
  UNICODE_CASED,
  UNICODE_CASE_IGNORABLE,
  UNICODE_ESCAPED,      // `{:?}` prints the char as \u{..}; not those with a short form such as \n
  UNICODE_XID_START,    // may begin an identifier; the underscore is the lexer's own addition
  UNICODE_XID_CONTINUE, // may follow in an identifier
  UNICODE_WIDE,         // takes two terminal columns
  UNICODE_ZERO_WIDTH,   // takes none; control characters are left to the caller
} UnicodeProperty;

bool unicode_has(uint32_t c, UnicodeProperty property);

// Changing case can lengthen the text: the ligature U+FB03 becomes "FFI".
enum { UNICODE_MAX_CASE_LENGTH = 3 };

// As char::to_uppercase and char::to_lowercase. Each returns how many code points it wrote, which
// is at least one. They see no context, so a capital sigma never becomes a final sigma.
size_t unicode_to_upper(uint32_t c, uint32_t out[UNICODE_MAX_CASE_LENGTH]);
size_t unicode_to_lower(uint32_t c, uint32_t out[UNICODE_MAX_CASE_LENGTH]);

// The tables themselves, for a back end whose programs must carry them. A row is 32-bit words, and
// starts with its first and last code point. A run goes on with a stride and a difference; an
// expansion with two or three code points, and a zero if there are two.
typedef struct {
  const void *first;
  size_t count, row_size;
} UnicodeRows;

typedef enum { UPPER_RUNS, UPPER_EXPANSIONS, LOWER_RUNS, LOWER_EXPANSIONS } CaseTable;

UnicodeRows unicode_property_rows(UnicodeProperty property);
UnicodeRows unicode_case_rows(CaseTable table);

// lookalikes.h: the characters that word processors and PDFs put in place of ASCII.
#pragma once

#include <stdint.h>

typedef struct {
  uint32_t character;
  const char *name;  // Unicode's
  const char *ascii; // what was meant; empty for a character that cannot be seen
} Lookalike;

// Null if `c` is not one.
const Lookalike *find_lookalike(uint32_t c);

// read_ahead.h: spares a walk over a large tree most of its waits for memory.
#pragma once

#include <stdint.h>

#include "runtime/base/portable.h"

// An arena holds things in the order in which they were made, which for syntax and its types is
// that of the text. So a walk will soon need what lies a little beyond `here`, but it zigzags too
// much for the processor to see that. This is only a hint, and harmless whatever the address.
static inline void read_ahead(const void *here MAYBE_UNUSED) {
#ifdef __GNUC__
  enum { DISTANCE = 2048, CACHE_LINE = 64 };
  // NOLINTNEXTLINE(performance-no-int-to-ptr): as a pointer, the sum might leave its object
  const char *ahead = (const char *)((uintptr_t)here + DISTANCE);
  __builtin_prefetch(ahead - CACHE_LINE);
  __builtin_prefetch(ahead);
  __builtin_prefetch(ahead + CACHE_LINE);
#endif
}

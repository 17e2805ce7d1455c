// clock.h: the time, for limits on it.
#pragma once

#include <time.h>

// From an arbitrary start. It never goes back.
static inline double clock_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

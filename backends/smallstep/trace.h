// trace.h: --trace. Takes a step of the machine and tells of it on standard error.
#pragma once

#include "backends/smallstep/show.h"

// A step, with its place in the user's code and its effect in words.
typedef struct {
  Step step;
  Span span;
  const char *effect;
} Told;

Told take_and_tell(Machine *m, View v);

// Uses `scratch` for its text, and may release it. Returns false if the text cannot be written.
bool trace_step(Machine *m, Arena *scratch);

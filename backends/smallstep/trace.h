// trace.h: --trace. Takes a step of the machine and tells of it on standard error.
#pragma once

#include "backends/smallstep/machine.h"

// Uses `scratch` for its text, and may release it. Returns false if the text cannot be written.
bool trace_step(Machine *m, Arena *scratch);

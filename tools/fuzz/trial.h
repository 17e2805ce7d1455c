// trial.h: puts one source through all that tr can do with it in this process, and looks for
// faults.
//
// Crashes and undefined behaviour are for the sanitizers to see. This finds the quiet faults: a
// translation that the verifier refuses, back ends that disagree, a leak, a span outside the
// source.
#pragma once

#include "tools/tr/registry.h"

// What went wrong, or null. The arena's guard must be running.
const char *fault_shown_by(const Registry *registry, const Frontend *frontend, Arena *arena,
                           Str text);

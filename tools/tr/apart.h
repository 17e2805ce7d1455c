// apart.h: a run in a process of its own, so that `tr` outlives a back end that crashes or hangs.
#pragma once

#include "runtime/plugin/backend.h"

// As backend_run, but a crash is STATUS_CRASHED, and the time limit holds even for a run that takes
// no steps. Only the output and the outcome come back: the caller's input is not used up.
Outcome run_in_child(const Backend *backend, const Program *program, RunOptions options);

// launcher.h: starts other programs as processes, for a back end that needs one.
#pragma once

#include "runtime/machine/launcher.h"

extern const Launcher PROCESS_LAUNCHER;

// For a new process: an endless program must not outlive a `tr` that is killed. Only Linux can.
void end_with_parent(void);

// launcher.h: starts other programs as processes, for a back end that needs one.
#pragma once

#include "runtime/machine/launcher.h"

extern const Launcher PROCESS_LAUNCHER;

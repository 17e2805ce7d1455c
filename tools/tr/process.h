// process.h: the `tr` command as a whole process, for a `main` to call.
#pragma once

#include "tools/tr/registry.h"

// The command knows the standard languages and back ends, and after them those of `additions`.
// Either of its lists may be null. Returns the exit status.
int tr_main(int argc, char **argv, Registry additions);

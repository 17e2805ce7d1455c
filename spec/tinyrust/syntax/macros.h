// macros.h: the macros that TinyRust has. Each expands to plain sugar and S_FORMAT nodes.
#pragma once

#include "runtime/plugin/frontend.h"

bool macro_exists(Str name);

// What an S_MACRO node stands for; an S_ERROR if that has been reported.
Node *macro_expand(Compilation *c, const Node *call);

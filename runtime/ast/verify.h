// verify.h: proves that a program is well-formed core, so that back ends need check nothing.
#pragma once

#include "runtime/ast/program.h"
#include "runtime/syntax/diagnostics.h"

// A failure is the front end's fault, never the user's. It is reported as unsupported, so that the
// program does not run and is not called wrong.
bool verify_program(const Program *program, Diagnostics *diagnostics);

// retarget.h: a program with its values laid out for another machine.
#pragma once

#include "runtime/ast/program.h"

// A copy, in which only the sizes and offsets differ. No further types can be made for it.
const Program *program_for_target(Arena *arena, const Program *program, Target target);

// machine.h: the stack machine: an operand stack, an environment of frames, and a return stack.
//
// References point into frames, so those never move. Nothing points into the other two stacks,
// which are plain arrays and are copied when they grow. All three are in the run's arena.
#pragma once

#include "backends/vm/actions.h"
#include "runtime/machine/stack.h"

// A call in progress.
typedef struct {
  const Action *call;
  Byte *frame; // the caller's
} Return;

typedef struct {
  Run *run;
  Image image;
  struct {
    Cell *start, *top, *end; // `top` is up to date only where the loop calls out, and at the end
  } operands;
  Stack frames;
  struct {
    Return *start, *top, *end;
  } returns;
  Stack storage;       // of `operands` and `returns`, which so keep to the stack limit
  uint64_t steps_left; // a step is a call or a jump backward
  Map objects;         // for the trace: the numbers that it has given to addresses
} Machine;

// Runs the program until it is done or has failed, and leaves the machine as it then is.
void vm_execute(Machine *m, Run *run, Image image);

// Writes a line about the instruction that is next. `frame` is the one in use, or null.
bool vm_trace(Machine *m, const Instruction *next, const Byte *frame);

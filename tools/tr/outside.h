// outside.h: one run of the command that --against names.
#pragma once

#include "runtime/base/buffer.h"

typedef struct {
  const char *command;    // shell text, in which `{}` stands for the program
  const char *path;       // of the program
  const char *input_path; // if there is no such file, the input is empty
  double max_seconds;
  size_t max_output;
} OutsideCall;

typedef struct {
  enum {
    OUTSIDE_EXITED,      // `number` is its exit status
    OUTSIDE_CRASHED,     // `number` is the signal
    OUTSIDE_TIMED_OUT,   // it took more than max_seconds
    OUTSIDE_FLOODED,     // it wrote more than max_output
    OUTSIDE_NOT_STARTED, // `err` says why
  } ending;
  int number;
  Buffer out;
  Buffer err; // only its beginning
} OutsideRun;

// With /bin/sh. Whatever the command has started is ended along with it.
OutsideRun run_in_shell(Arena *arena, OutsideCall call);

// difference.h: whether two runs of a program differ, and how to say so. For --compare.
#pragma once

#include "runtime/machine/run.h"
#include "tools/tr/outside.h"

typedef struct {
  const char *name; // of what ran the program
  Str out, err;
  Outcome outcome;
} Result;

// Adds all that it gets to the buffer.
Sink buffer_sink(Buffer *buffer);

// These add the first difference to the report, and say whether there is one.
bool report_difference(Buffer *report, const Source *source, const Result *a, const Result *b);

// Adds to the report that `endless` reached a limit within which `ended` stayed.
void report_endless(Buffer *report, const Source *source, const Result *ended,
                    const Result *endless);

// An outside implementation has messages and exit statuses of its own. So only its standard output
// counts, and whether it succeeds.
bool report_outside_difference(Buffer *report, const Result *ours, OutsideCall call,
                               OutsideRun *theirs);

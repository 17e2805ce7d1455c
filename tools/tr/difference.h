// difference.h: whether two runs of a program differ, and how to say so. For --compare.
#pragma once

#include "runtime/machine/run.h"
#include "tools/tr/outside.h"

typedef struct {
  const char *name; // of what ran the program
  Str out, err;
  Outcome outcome;
} Result;

// What a run writes to one stream. Writing more than `cap` bytes fails, and so ends the run.
typedef struct {
  Buffer text;
  size_t cap;
} Capture;

Sink capture_sink(Capture *capture);

// A run that went over a cap has reached a limit.
Result captured_result(const char *name, Capture *out, Capture *err, Outcome outcome);

// These add the first difference to the report, and say whether there is one.
bool report_difference(Buffer *report, const Source *source, const Result *a, const Result *b);

// An outside implementation has messages and exit statuses of its own. So only its standard output
// counts, and whether it succeeds.
bool report_outside_difference(Buffer *report, const Result *ours, OutsideCall call,
                               OutsideRun *theirs);

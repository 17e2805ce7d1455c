// handles.h: what is behind the opaque types of include/tr.h.
//
// Each handle owns an arena and its guard. A guard is set anew by each call, since the calls may
// come from different depths of different threads.
#pragma once

#include "include/tr.h"
#include "tools/tr/registry.h"

typedef struct {
  tr_writer *write;
  void *context;
} Writer;

struct tr_options {
  const Frontend *frontend; // null for a guess
  const Backend *backend;   // null for the first
  Limits limits;
  size_t stack_budget;
  Writer out, err;
  tr_reader *read;
  void *read_context;
};

// A copy of the options, or the defaults for null.
tr_options options_or_defaults(const tr_options *options);

// A copy of the diagnostics that needs nothing else to stay alive. Null if memory runs out.
tr_result *result_create(Status status, const Source *source, const Diagnostics *diagnostics);

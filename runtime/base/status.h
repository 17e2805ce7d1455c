// status.h: the ways in which a piece of work can end. The numbers are tr's exit statuses.
#pragma once

typedef enum {
  STATUS_OK = 0,
  STATUS_REJECTED = 1,    // a lexical, syntax or static error
  STATUS_USAGE = 2,       // a wrong call, or a file that cannot be read or written
  STATUS_UNSUPPORTED = 3, // perhaps valid, but outside our subset or a size limit
  STATUS_DIFFERENT = 4,   // back ends disagree
  STATUS_PANIC = 101,     // a run-time error
  STATUS_LIMIT = 124,     // a limit on steps, depth, memory, time or output
  STATUS_CRASHED = 134,   // a back end has died, in a process of its own
} Status;

// run.h: one execution of a program: its limits, its memory, its output and how it ended.
//
// A back end brings control flow and scoping. All else that a running program needs is here, so
// that it means the same on every back end. Whatever can fail returns false after it has recorded
// why in the Run, and the back end then stops.
#pragma once

#include "runtime/ast/program.h"
#include "runtime/base/status.h"
#include "runtime/machine/heap.h"
#include "runtime/machine/launcher.h"
#include "runtime/syntax/diagnostics.h"

// Somewhere to write. `write` says whether it could.
typedef struct {
  bool (*write)(void *context, Str text);
  void *context;
} Sink;

// Somewhere to read. `next` gives a byte, or a negative number at the end; null is an empty input.
typedef struct {
  int (*next)(void *context);
  void *context;
} Input;

typedef struct {
  Sink out, err;
  bool is_interactive; // someone is watching, so output is passed on line by line
  Input in;
} Console;

typedef struct {
  uint64_t steps; // what a step is depends on the back end
  uint32_t depth; // calls in progress
  size_t heap;    // bytes; the stack may take as many again, and at least 64 MB
  size_t output;  // bytes, on each stream
  double seconds; // by the clock, or 0 for no limit
} Limits;

#define DEFAULT_LIMITS                                                                             \
  ((Limits){.steps = UINT64_MAX, .depth = 100000, .heap = (size_t)1 << 30, .output = SIZE_MAX})

// backends/mips/support knows the first four by their numbers.
typedef enum {
  LIMIT_STEPS,
  LIMIT_DEPTH,
  LIMIT_STACK,
  LIMIT_HEAP,
  LIMIT_OUTPUT,
  LIMIT_TIME,
  LIMIT_HANG, // the time ran out, and the run took no step that would have noticed
  LIMIT_NONE
} Limit;

typedef enum { TRACE_OFF, TRACE_RULES, TRACE_STATE, TRACE_JSON } TraceMode;

// A back end's translation of a program, made once for many runs. See backend_prepare.
typedef struct {
  const void *code;
  Byte *globals; // the code may hold their addresses
} Prepared;

typedef struct {
  Console console;
  Limits limits;
  TraceMode trace;
  bool optimises;
  bool stresses_collector;         // collects before every allocation
  const Launcher *launcher;        // null where no other program can be started
  const struct Findings *findings; // for TRACE_JSON
  Prepared prepared;               // if this is zeroed, the run translates the program itself
} RunOptions;

typedef struct {
  Status status;
  const char *message; // unless all went well
  Span span;
  VEC(Label) labels; // the steps that led to being stuck; in the program's arena
  Limit limit;       // with STATUS_LIMIT: the one that run_hit_limit was given, if any
} Outcome;

// A String in memory. A str is a Str.
typedef struct {
  char *data;
  size_t length, capacity;
} String;

// How the next value is to be written. Zeroed, it is plain `{}`.
typedef struct {
  uint32_t fill;
  char align;    // '<', '^', '>', or 0 for the type's own way
  char notation; // 'x', 'X', 'o', 'b', 'e', 'E', or 0 for decimal
  bool plus, alternate, zeros, has_precision;
  size_t width, precision;
  uint32_t list_depth; // of debug_open
  bool list_is_empty;
} Format;

typedef struct Run Run;

// See collector.h. Until a back end sets `find_roots`, nothing is collected.
typedef struct {
  void (*find_roots)(Run *run, const void *machine);
  const void *machine;
  size_t root_size, next_at;
  VEC(Extent) unscanned; // marked, but not yet looked into
} Collector;

enum { OUTPUT_BUFFER_SIZE = 8192 };

struct Run {
  const Program *program;
  RunOptions options;
  Arena *arena;   // for the back end's own needs; released after the run
  Arena *scratch; // the same, but the back end may release it whenever it likes
  Outcome outcome;

  uint64_t steps_granted;        // see run_grant_steps
  double deadline;               // by clock_seconds, if there is a limit on time
  size_t out_length, err_length; // so far

  Byte *globals;
  Heap heap;
  Collector collector;

  VEC(uint64_t) open_locks;
  uint64_t locks_opened;

  Buffer line; // of the input
  size_t line_read;

  Format format;
  VEC(String) captures;
  char *number_text; // room to spell out a number, made on first use
  size_t pending_length;
  char pending[OUTPUT_BUFFER_SIZE]; // standard output that is not yet passed on
};

// These three end the run, and return false.
bool run_fail(Run *run, Status status, const char *format, ...) PRINTF_LIKE(3, 4);
bool run_panic(Run *run, const char *message);
bool run_hit_limit(Run *run, Limit limit);

// The message that run_panic was given. Null if the run ended in another way.
const char *outcome_panic_message(Outcome outcome);

// A back end counts its steps down by itself, and asks here when it has none left. It gets all that
// the limit allows, or a few at a time if the clock must be watched. 0 ends the run.
COLD uint64_t run_grant_steps(Run *run);

// `steps_left` starts at 0.
static inline bool run_take_step(Run *run, uint64_t *steps_left) {
  if (UNLIKELY(!*steps_left) && !(*steps_left = run_grant_steps(run))) return false;
  --*steps_left;
  return true;
}

// If not, a back end need not count.
static inline bool run_counts_steps(const Run *run) {
  return run->options.limits.steps != DEFAULT_LIMITS.steps || run->options.limits.seconds > 0;
}

// Offers a position for the failure. A back end offers that of the failing operation, then those
// of the calls in progress, innermost first; the first in the user's own code is kept.
static inline void run_locate(Run *run, Span span) {
  if (!span_is_visible(run->outcome.span)) run->outcome.span = span;
}

// Writes to the innermost open capture, or else to standard output.
bool run_write(Run *run, Str text);

// Writes to standard error, after all that is pending for standard output.
bool run_write_error(Run *run, Str text);

bool run_flush(Run *run);

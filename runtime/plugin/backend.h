// backend.h: the interface of a back end: something that runs, or prints, the canonical AST.
//
// A back end sees only a verified Program, and never learns which language it came from.
#pragma once

#include "runtime/machine/run.h"
#include "runtime/plugin/emitter.h"

typedef struct {
  const char *name;
  const char *summary;
  bool can_trace;
  bool can_record;       // a trace as JSON, up to the outcome's record, which backend_run adds
  bool can_optimise;     // it heeds RunOptions.optimises
  bool checks_ownership; // as it runs, so it is safe even for a program that breaks those rules
  bool is_simulated;     // runs in another process, and some hundred times as slowly

  // Calls the program's entry function. If that fails, it leaves the reason and the position in
  // the Run (see run_fail and run_locate). Null for a back end that only emits.
  void (*run)(Run *run);

  const Emitter *emitters; // may be null

  bool has_own_steps; // otherwise a step is a call or a round of a loop

  // Optional. Translates the program into the run's arena, and runs nothing. `run` must use the
  // result, and not change it, when it finds it in RunOptions.prepared.
  const void *(*prepare)(Run *run);
} Backend;

// Runs a program from start to finish: sets up the Run, passes on all output and frees the heap.
// If `globals` is not null, it is the zeroed memory for the globals, and holds their last values.
Outcome backend_run(const Backend *backend, const Program *program, RunOptions options,
                    Byte *globals);

// Translates a program once, for runs with these options that start at its entry or at those of
// its tests. The result lives in the program's arena. It is zeroed if there is nothing to prepare.
Prepared backend_prepare(const Backend *backend, const Program *program, RunOptions options);

// Reports why a run failed, if it did.
void report_outcome(Diagnostics *diagnostics, Outcome outcome);

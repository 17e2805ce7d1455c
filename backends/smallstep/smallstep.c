// smallstep.c: the back end that runs the abstract machine of machine.h, one step at a time.

#include "backends/smallstep/record/recorder.h"
#include "backends/smallstep/trace.h"
#include "runtime/machine/collector.h"
#include "runtime/plugin/backend.h"

static const Node *node_in_control(const Machine *m) {
  return m->mode == CONTROL_VALUE ? VEC_LAST(m->values).node : m->node;
}

static void find_roots(Run *run, const void *machine) {
  const Machine *m = machine;
  stack_find_roots(run, &m->frames);
  collector_trace(run, (Extent){m->scratch, m->scratch_used});
}

static void take_steps(void *machine) {
  Machine *m = machine;
  Run *run = m->run;
  Recorder *recorder = NULL;
  if (run->options.trace == TRACE_JSON && !(recorder = recorder_start(m))) return;
  while (m->mode != CONTROL_HALTED) {
    if (m->steps == run->steps_granted && !run_grant_steps(run)) {
      run_locate(run, machine_position(m, node_in_control(m)));
      return;
    }
    if (run->options.trace == TRACE_OFF)
      machine_run(m, run->steps_granted);
    else if (!(recorder ? record_step(recorder) : trace_step(m, run->scratch)))
      return;
  }
}

static void run_machine(Run *run) {
  run->heap.keeps_freed_blocks = run->options.trace != TRACE_OFF;
  Machine *m = NEW(run->arena, Machine);
  *m = machine_start(run);
  run->collector = (Collector){find_roots, m};
  Guard *guard = run->arena->guard;
  if (guard_run(guard, take_steps, m)) return;
  // The continuation can outgrow the system's memory, and only here is it known where.
  if (m->calls.count) run_locate(run, VEC_LAST(m->calls).site);
  guard_give_up(guard, guard->reason);
}

static const Emitter EMITTERS[] = {
    {"html", "html", "a page on which to step through the run", STAGE_PROGRAM, emit_page,
     .runs_program = true},
    {0},
};

const Backend SMALLSTEP_BACKEND = {
    .name = "smallstep",
    .summary = "an abstract machine that applies one named rule a step",
    .can_trace = true,
    .can_record = true,
    .checks_ownership = true,
    .run = run_machine,
    .emitters = EMITTERS,
    .has_own_steps = true,
};

// vm.c: the back end that compiles to stack-machine code, and runs or prints that.

#include "backends/vm/machine.h"
#include "runtime/plugin/frontend.h"

static void run_vm(Run *run) {
  run->heap.keeps_freed_blocks = run->options.trace != TRACE_OFF; // to tell which text is dead
  Vml vml = vm_compile(run->arena, run->program);
  vm_execute(NEW(run->arena, Machine), run, vm_load(run, &vml));
}

static void emit_vml(Compilation *c, Buffer *out) {
  Vml vml = vm_compile(c->arena, c->program);
  vm_print(out, &vml);
}

static const Emitter EMITTERS[] = {
    {"vml", "vml", "stack-machine code", STAGE_PROGRAM, emit_vml},
    {0},
};

const Backend VM_BACKEND = {
    .name = "vm",
    .summary = "compiles to stack-machine code and runs that",
    .can_trace = true,
    .run = run_vm,
    .emitters = EMITTERS,
};

// vm.c: the back end that compiles to stack-machine code, and runs or prints that.

#include "backends/vm/machine.h"
#include "runtime/plugin/frontend.h"

static const void *prepare_vm(Run *run) {
  Vml *vml = NEW(run->arena, Vml);
  *vml = vm_compile(run->arena, run->program);
  Image image = vm_load(run, vml);
  return arena_copy(run->arena, &image, sizeof image);
}

static void run_vm(Run *run) {
  run->heap.keeps_freed_blocks = run->options.trace != TRACE_OFF; // to tell which text is dead
  const Image *image = run->options.prepared.code;
  if (!image) image = prepare_vm(run);
  vm_execute(NEW(run->arena, Machine), run, *image);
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
    .prepare = prepare_vm,
    .run = run_vm,
    .emitters = EMITTERS,
};

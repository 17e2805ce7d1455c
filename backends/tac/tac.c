// tac.c: the back end that translates to three-address code, and runs or prints that.

#include "backends/tac/engine/engine.h"
#include "backends/tac/listing.h"
#include "runtime/plugin/frontend.h"

static const void *prepare_tac(Run *run) {
  TacProgram program = tac_translate(run->arena, run->program, run->options.optimises);
  Executable executable = tac_encode(run, &program);
  return arena_copy(run->arena, &executable, sizeof executable);
}

static void run_tac(Run *run) {
  const Executable *executable = run->options.prepared.code;
  if (!executable) executable = prepare_tac(run);
  tac_execute(run, *executable);
}

static void emit_tac(Compilation *c, Buffer *out) {
  TacProgram program = tac_translate(c->arena, c->program, c->optimises);
  tac_print(out, &program);
}

static void emit_cfg(Compilation *c, Buffer *out) {
  TacProgram program = tac_translate(c->arena, c->program, c->optimises);
  tac_draw_cfg(out, &program);
}

static const Emitter EMITTERS[] = {
    {"tac", "tac", "three-address code", STAGE_PROGRAM, emit_tac},
    {"cfg", "cfg.dot", "its basic blocks, for Graphviz", STAGE_PROGRAM, emit_cfg},
    {0},
};

const Backend TAC_BACKEND = {
    .name = "tac",
    .summary = "translates to three-address code and runs that",
    .can_optimise = true,
    .prepare = prepare_tac,
    .run = run_tac,
    .emitters = EMITTERS,
};

// mips.c: the back end that compiles to MIPS assembly, and prints that or has SPIM run it.

#include "backends/mips/mips.h"

#include "runtime/plugin/frontend.h"

// What SPIM allows unless it is told otherwise. Its limit on data covers the static data and the
// collector's index as well as the heap.
enum {
  SPIM_STACK_LIMIT = 256 << 10,
  SPIM_HEAP_LIMIT = (SPIM_DATA_LIMIT - 2 * SPIM_SEGMENT_SIZE) / 65 * 64,
};

static void emit_mips(Compilation *c, Buffer *out) {
  Span where;
  const char *lacking = mips_find_lacking(c->program, &where);
  if (lacking) {
    report_unsupported(&c->diagnostics, where, "%s", lacking);
    return;
  }
  Assembly assembly = mips_assemble(c->arena, c->program,
                                    (Setting){SPIM_STACK_LIMIT, SPIM_HEAP_LIMIT, c->optimises});
  const char *options = mips_size_options(c->arena, &assembly);
  if (*options)
    add_help(report(&c->diagnostics, LEVEL_WARNING, NULL, NO_SPAN,
                    "the assembly may be too large for SPIM's default limits"),
             "run it with `spim %s-file FILE`", options);
  buffer_add(out, assembly.text);
}

static const Emitter EMITTERS[] = {
    {"mips", "asm", "MIPS32 assembly, with its run-time support", STAGE_PROGRAM, emit_mips},
    {0},
};

const Backend MIPS_BACKEND = {
    .name = "mips",
    .summary = "compiles to MIPS32 assembly and runs that in SPIM",
    .can_optimise = true,
    .is_simulated = true,
    .run = mips_run,
    .emitters = EMITTERS,
};

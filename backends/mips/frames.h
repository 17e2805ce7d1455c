// frames.h: the calling convention: a function's frame, and how arguments and results travel.
// docs/mips.md has a picture of it.
#pragma once

#include "backends/mips/mips.h"

// The offsets are from $sp. Below them lie the arguments of calls, and then the locals.
typedef struct {
  Generator *g;
  const TacFunction *function;
  const char **labels, *end;
  bool *is_passed; // by label: it lies behind, so a jump to it goes back
  uint32_t saved_count;
  bool calls, keeps_site;
  uint32_t result_offset, site_offset, saved_offset, size;
} Frame;

// Gives each local its home, and the frame its size.
void lay_out_frame(Frame *f);

void enter_frame(const Frame *f);
void leave_frame(const Frame *f);
void translate_call(const Frame *f, const Instruction *instruction); // TAC_CALL and TAC_BUILTIN
void put_result(const Frame *f, Operand value);
void put_step_count(Generator *g); // for --max-steps, at a call or a jump back

static inline Address on_stack(uint32_t offset) {
  return (Address){"$sp", offset};
}

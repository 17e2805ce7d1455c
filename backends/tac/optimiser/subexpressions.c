// subexpressions.c: what is already in a variable is not computed, or loaded, again.
//
//   x = a * b; y = a * b   becomes   x = a * b; y = x
//   *p = x; y = *p         becomes   *p = x; y = x
//
// That holds for an operation that may fail too: the first would have ended the run.

#include "backends/tac/optimiser/optimiser.h"

void reuse_subexpressions(Facts *facts, Instruction *instruction) {
  if (!only_computes(instruction) || instruction->opcode == TAC_COPY) return;
  const Operand *holder = holder_of(facts, instruction);
  if (holder) tac_become_copy(instruction, *holder);
}

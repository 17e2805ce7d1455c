// encoder.h: what encode.c and places.c share.
#pragma once

#include "backends/tac/engine/engine.h"

// For operands that are not in the frame. Only the last may be larger than a scalar.
typedef enum { SCRATCH_A, SCRATCH_B, SCRATCH_VALUE } Scratch;

typedef struct {
  const Run *run;
  Arena *arena;
  Routine *routines;
  VEC(Code) codes;
  VEC(Span) spans;

  // Of the function being encoded.
  const Instruction *first, *current;
  uint32_t *code_starts;        // by instruction: how many codes there were before it
  Register *registers;          // by local
  uint32_t *mentions;           // by local
  const bool *is_exposed;       // by local
  const Instruction **scalings; // by local: the `index * size` that its readers do themselves
  Register scratch, callee_frame;
  uint32_t reach;
} Encoder;

void encoder_add(Encoder *e, Code code);

// Takes back the codes of `instruction` and those after it, for one that does their work too.
void encoder_take_back(Encoder *e, const Instruction *instruction);

// The instruction before `user`, if all that it does is to give `operand` to that; or null.
const Instruction *feeder_of(const Encoder *e, const Instruction *user, const Operand *operand);

// Where a global, a constant or a text is; null for a local.
Byte *fixed_address(const Encoder *e, const Operand *operand);

// The operand's register; or else that scratch one, after code that puts the operand there.
Register fetch(Encoder *e, const Operand *operand, Scratch scratch);
void fetch_into(Encoder *e, Register to, const Operand *operand);

// Where a code puts a result; and the code that takes it on from there, if it is for a global.
Register destination_of(const Encoder *e, const Operand *result);
void deliver(Encoder *e, const Operand *result);

void set_constant(Code *code, const Operand *operand);

// Whether the instruction scales an index for accesses that can all do that themselves. If so, they
// will, and it needs no code.
bool leave_to_accesses(Encoder *e, const Instruction *scaling);

// TAC_ADDRESS, TAC_LOAD and TAC_STORE.
void encode_access(Encoder *e, const Instruction *access);

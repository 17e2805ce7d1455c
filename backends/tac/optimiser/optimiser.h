// optimiser.h: -O1. Passes that make three-address code do the same in fewer instructions.
//
// "The same" is what a program can show: its output, and which run-time error ends it, and where.
// So an instruction that may fail is never dropped, nor moved past another that has an effect.
//
//   optimise.c        the order of the passes
//
//   The passes                                         What they need to know
//   inline.c          small functions                  effects.c   of one instruction
//   records.c         into a variable for each field   loops.c     where they start and end
//   constants.c       propagation and folding          facts.c     what holds at an instruction
//   copies.c          propagation and coalescing       liveness.c  what may still be read
//   addresses.c       `*&x` is `x`
//   subexpressions.c  computed once
//   checks.c          tests and drops that cannot fire
//   threading.c       jumps past a test that is settled
//   dead.c            results that no one reads
//   rotation.c        a loop's test, to its end
//   counting.c        loops that do nothing else
//   invariants.c      out of loops
//   failures.c        the code of errors, in and out of the way
//   frames.c          unused variables
#pragma once

#include "backends/tac/tac.h"

typedef struct {
  Arena *arena;
  TacProgram *program;
  TacFunction *function; // the one being worked on
  bool *is_exposed;      // by local: its address is taken. See find_exposed.
  Instructions spare;    // see start_rewriting
  VEC(uint64_t) bits;    // room for liveness
} Optimiser;

// An instruction that does nothing, to take the place of one that is not needed. dead.c removes it.
#define NO_INSTRUCTION ((Instruction){.opcode = TAC_COPY})

// A pass that adds instructions gets the old code from this, and then `append`s all the new code.
Instructions start_rewriting(Optimiser *o);
void append(Optimiser *o, Instruction instruction);

// ---- effects.c

void find_exposed(Optimiser *o);

// A *private* operand is a local whose address is not taken, so only what names it can touch it.
static inline bool is_private(const Optimiser *o, const Operand *operand) {
  return tac_is_local(operand) && !o->is_exposed[operand->as.variable->index];
}

// Whether all it does is give its result, or else fail.
static inline bool only_computes(const Instruction *instruction) {
  return instruction->opcode <= TAC_LOAD;
}

bool can_fail(const Instruction *instruction);

// Memory that is not private is in two regions, and a write to one leaves the other as it was: the
// elements of arrays of scalars, and all else.
typedef enum { REGION_NONE, REGION_ELEMENTS, REGION_OTHER, REGION_ANY } Regions;

Regions regions_of_variable(const Optimiser *o, const Operand *operand);
Regions regions_accessed(const Optimiser *o, const Instruction *access); // of its `a[b]`
Regions regions_written(const Optimiser *o, const Instruction *instruction);

// ---- loops.c

// What the jumps to a label are like. Positions are indices into the code.
typedef struct {
  uint32_t position;
  uint32_t jump_count;
  uint32_t first_entry; // of the first jump from above to it, or into its loop; else `position`
  uint32_t loop_end;    // of the last instruction of the loop that it starts; 0 if it starts none
} LabelInfo;

LabelInfo *survey_labels(const Optimiser *o);

// ---- liveness.c

typedef struct {
  uint32_t words;      // in a set of locals
  uint64_t *at_labels; // a set for each
  bool *is_needed;     // by instruction: it has an effect, or what it writes is live
} Liveness;

Liveness find_liveness(Optimiser *o);
bool is_live_at(const Liveness *liveness, uint32_t label, const Variable *local);

// ---- facts.c

typedef struct Facts Facts;

// Goes through the code, and lets each of these in turn improve each instruction in its place.
typedef void Improvement(Facts *facts, Instruction *instruction);
void improve_with_facts(Optimiser *o, Improvement *const *improvements);

const Optimiser *facts_optimiser(const Facts *facts);

// The instruction that gave `operand` its value, if doing it again now would give the same.
const Instruction *definition_of(const Facts *facts, const Operand *operand);

// An operand that already holds what `instruction` would compute or load; or null.
const Operand *holder_of(const Facts *facts, const Instruction *instruction);

// `a op b`, of integers or the like.
typedef struct {
  Operand a, b;
  Operator op;
} Condition;

// Of the conditions that the jumps on the way here have found to hold, the latest that are about
// `operand`, with it on the left.
enum { MAX_CONDITIONS = 8 };
uint32_t conditions_on(const Facts *facts, const Operand *operand, Condition found[MAX_CONDITIONS]);

// ---- The passes

Improvement propagate_constants, fold_constants, propagate_copies, fold_addresses,
    reuse_subexpressions, remove_checks;

// Those that return something say whether they changed the code.
bool inline_calls(Optimiser *o, const bool *is_ready); // by function: it may be inlined
void inline_lengths(Optimiser *o);
bool split_records(Optimiser *o);
void coalesce_copies(Optimiser *o);
bool thread_settled_jumps(Optimiser *o);
bool thread_returns(Optimiser *o);
void remove_dead_code(Optimiser *o);
bool rotate_loops(Optimiser *o);
bool skip_counting(Optimiser *o);
void hoist_invariants(Optimiser *o);
void bring_failures_in(Optimiser *o);
void move_failures_out(Optimiser *o);
void shrink_frame(Optimiser *o);

// If straight code from `start` on ends the run, the position after it; or else `start`.
uint32_t end_of_failure(const Instructions *code, uint32_t start);

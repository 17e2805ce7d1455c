// listing.h: three-address code as text. docs/tac.md describes the notation.
#pragma once

#include "backends/tac/tac.h"

// Labels and temporaries are numbered as they are met, so that the text shows no gaps.
typedef struct {
  const Program *program;
  uint32_t *label_numbers, *temporary_numbers; // of the current function; 0 until met
  uint32_t labels_met, temporaries_met;
} Listing;

void listing_start_function(Listing *listing, Arena *arena, const TacFunction *function);

// Neither adds a newline. A label comes out as `l1:`.
void listing_add_heading(Listing *listing, Buffer *out, const TacFunction *function);
void listing_add_instruction(Listing *listing, Buffer *out, const Instruction *instruction);

void tac_print(Buffer *out, const TacProgram *program);

// collector.h: frees the traced blocks that a program can no longer reach, by marking and sweeping.
//
// It is conservative: any word that points into a block keeps that block, whatever its type. So a
// back end need not describe its frames. It only says where its values are (Run.find_roots), and
// keeps no address in a C variable alone while the program may allocate. Blocks never move.
#pragma once

#include "runtime/machine/run.h"

// Each may collect first. At the heap limit they return null, and the run has failed.
void *collector_new(Run *run, const Type *record, uint64_t open_length); // zeroed
char *collector_new_text(Run *run, size_t length);

// For find_roots: marks all that can be reached from that memory.
void collector_trace(Run *run, Extent roots);

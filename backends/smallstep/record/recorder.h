// recorder.h: --trace=json. docs/trace.md gives the format.
//
// The recorder watches the machine from outside. It gives a number to each *cell*, which is a
// variable, a block of the heap or an operand that holds an address, and after a step it writes
// out the cells that the step can have changed.
//
//   steps.c    the header, and a record for each step
//   cells.c    which cells there are
//   values.c   what a cell holds
//   page.c     --emit=html: the trace and its viewer in one file
#pragma once

#include "backends/smallstep/machine.h"
#include "runtime/plugin/emitter.h"

typedef struct {
  uint64_t id;
  Location place;
  const Type *type; // null for the text of a String
  size_t size;
  size_t written;   // the bytes from here on have never been set
  uint32_t operand; // its index among the machine's values, if it is one
} Cell;

typedef VEC(Cell) Cells;

// The arrays of a step's record.
typedef enum { LIST_CELLS, LIST_GONE, LIST_LOANS, LIST_ENDED, LIST_COUNT } List;

typedef struct {
  Machine *m;
  Console console;             // the real one; the program's own writes to the two buffers
  Buffer output, error_output; // since the last record
  Cells globals, variables, operands, heap;
  uint64_t cell_count;
  uint32_t call_count, record_count; // of the machine's, as far as they have been told
  Buffer lists[LIST_COUNT];          // for the step under way
  bool is_builtin;                   // that step, which may then change text in place
} Recorder;

// ---- steps.c

// Writes the header, and the state before the first step. Null if that cannot be written.
Recorder *recorder_start(Machine *m);

// Takes a step and writes its record. Returns false if that cannot be written.
bool record_step(Recorder *r);

// Where the next item of a list goes.
Buffer *record_item(Recorder *r, List list);

// ---- cells.c

void record_globals(Recorder *r);
void record_cells(Recorder *r, Step step);

// The cell that a place lies in, or null.
Cell *cell_at(Recorder *r, Location place);

// The number of the cell for a String's text, which is made on first sight.
uint64_t cell_for_text(Recorder *r, const String *string);

// ---- values.c

void record_value(Recorder *r, Buffer *out, Cell cell);
void record_text(Buffer *out, Str text);

// Whether a loan is a borrow of a cell, rather than what an owner or a literal has.
bool is_borrow(const Loan *loan);

// ---- page.c

void emit_page(Compilation *c, Buffer *out);

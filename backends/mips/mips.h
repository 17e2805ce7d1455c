// mips.h: from three-address code to one self-contained MIPS32 file. docs/mips.md has the
// conventions that the code keeps.
//
//   lacking.c    what it cannot serve          functions.c   one instruction after another
//   registers.c  gives variables registers     arithmetic.c  operators, with their checks
//   text.c       instructions and labels       operands.c    loads, stores and copies
//   support.c    picks from support/*.s        file.c        data, and the file as a whole
//   spim.c       runs it                       frames.c      frames and calls
#pragma once

#include "backends/tac/listing.h"
#include "runtime/machine/run.h"

enum { WORD = 4, SPIM_SEGMENT_SIZE = 64 << 10, SPIM_DATA_LIMIT = 1 << 20 };

#define MIPS_TARGET ((Target){WORD, WORD})
#define STACK_TOP UINT32_C(0x80000000)

// What a file is made for.
typedef struct {
  uint32_t stack_size, heap_size;
  bool optimises;
  bool is_hosted; // `tr` runs it, and the rest applies
  Limits limits;
  bool stresses_collector;
} Setting;

typedef VEC(Span) Sites;

typedef struct {
  Str text;
  size_t code_size, data_size; // of the segments that it needs
  Sites sites;                 // by number
} Assembly;

// Names the first thing in the program that MIPS code cannot do, and where that is; or else null.
const char *mips_find_lacking(const Program *program, Span *where);

Assembly mips_assemble(Arena *arena, const Program *program, Setting setting);

// What SPIM must be told to load it, with a blank after it; nothing if its defaults will do.
const char *mips_size_options(Arena *arena, const Assembly *assembly);

void mips_run(Run *run);

// ---- The rest is for the files that make the assembly.

// Where a local is: in a register, or else at an offset from $sp.
typedef struct {
  const char *in;
  uint32_t offset;
  bool is_used;
} Home;

// A check that fails jumps to `label`, which sets the site and goes on to `handler`.
typedef struct {
  const char *label, *handler;
  Span span;
} Stub;

typedef struct {
  Arena *arena;
  const Program *program;
  Setting setting;
  Buffer code, texts;
  uint32_t label_count;
  Sites sites;
  Names names;
  Map text_labels, handlers; // by their interned text
  Buffer handler_code;
  Map support; // the labels outside the program's own code that it uses

  // Of the function being translated.
  Home *homes;
  size_t instruction_count;
  bool has_far_jumps; // it may be too long for a branch to cross
  VEC(Stub) stubs;
  Span span; // of the instruction being translated
} Generator;

// Memory at a register plus a constant.
typedef struct {
  const char *base;
  uint32_t offset;
} Address;

// text.c. `put` adds an instruction, whose mnemonic is the format's first word.
void put(Generator *g, const char *format, ...) PRINTF_LIKE(2, 3);
void put_label(Generator *g, const char *label);
void put_comment(Buffer *out, const char *indent, Str text);
void put_bytes(Buffer *out, Str text);
void put_branch(Generator *g, Operator op, bool is_signed, const char *a, const char *b,
                const char *label);
void put_site(Generator *g); // says where in the source the next failure would be
void put_stubs(Generator *g);
const char *fresh_label(Generator *g);
const char *named_label(Generator *g, char prefix, uint32_t index, Name name);
const char *text_label(Generator *g, Str text);
const char *support_label(Generator *g, const char *label);

// Labels for a check to jump to. The first goes on to a support routine, and the second panics.
const char *failure_label(Generator *g, const char *routine);
const char *panic_label(Generator *g, const char *message);

// operands.c. `scratch` is the register to use if the operand has none of its own.
const char *read_operand(Generator *g, Operand operand, const char *scratch);
const char *result_register(Generator *g, Operand result, const char *scratch);
void write_operand(Generator *g, Operand result, const char *from);
void load_word(Generator *g, const char *to, Operand operand, uint32_t word);
void store_word(Generator *g, Operand result, uint32_t word, const char *from);
Address address_of(Generator *g, Operand variable, const char *scratch);
void put_address(Generator *g, const char *to, Address address);
void put_access(Generator *g, const char *mnemonic, const char *reg, Address address);
void load_value(Generator *g, Operand result, Address from);
void store_value(Generator *g, Address to, Operand value);
void copy_value(Generator *g, Operand result, Operand value);

// arithmetic.c: TAC_UNARY, TAC_BINARY and TAC_CAST.
void translate_operation(Generator *g, const Instruction *instruction);

// registers.c. Fills in `in` and `is_used`, and returns how many of $s0, $s1, ... it gave out.
uint32_t allocate_registers(Arena *arena, const TacFunction *function, Home *homes);

// functions.c
void translate_function(Generator *g, const TacFunction *function);

// support.c: adds the routines and the data that `g->support` needs.
void link_support(Generator *g, Buffer *code, Buffer *data);

static inline uint32_t words_in(const Type *type) {
  return (type->size + WORD - 1) / WORD;
}

static inline bool counts_steps(Setting setting) {
  return setting.is_hosted && setting.limits.steps <= INT32_MAX;
}

static inline bool calls_and_returns(const Instruction *instruction) {
  return instruction->opcode == TAC_CALL || instruction->opcode == TAC_NEW ||
         (instruction->opcode == TAC_BUILTIN && tac_falls_through(instruction));
}

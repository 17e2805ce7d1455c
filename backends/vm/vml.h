// vml.h: the virtual machine language, which is code for a stack machine.
//
// A program is one list of instructions, and an address is a position in it. An instruction takes
// its operands from the top of a stack and leaves its result there.
//
//   opcodes.def  lists the instructions     load.c     turns them into actions (actions.h)
//   compile.c    makes them from the AST    machine.c  runs those
//   listing.c    prints them                trace.c    shows a run
#pragma once

#include "runtime/ast/program.h"

typedef enum {
#define OPCODE(name, mnemonic, parameter, takes, gives, meaning) VM_##name,
#include "backends/vm/opcodes.def"
#undef OPCODE
  VM_OPCODE_COUNT
} Opcode;

// What follows the mnemonic.
typedef enum {
  PARAMETER_NONE,
  PARAMETER_LITERAL,
  PARAMETER_VARIABLE,
  PARAMETER_FUNCTION,
  PARAMETER_TYPE,
  PARAMETER_FIELD,
  PARAMETER_OPERATOR,
  PARAMETER_BUILTIN,
  PARAMETER_ADDRESS,
  PARAMETER_COUNT,
  PARAMETER_SIZE,
} Parameter;

typedef struct {
  const char *mnemonic;
  Parameter parameter;
  const char *takes, *gives, *meaning;
} OpcodeInfo;

extern const OpcodeInfo VM_OPCODES[VM_OPCODE_COUNT];

// The operand stack is made of cells. A value lies there as it does in memory, in as many cells as
// that takes, so () takes none. A frame has the same form, which lets arguments move in as a whole.
typedef uint64_t Cell;
_Static_assert(sizeof(Cell) == SLOT_ALIGNMENT, "a variable starts at a cell");

static inline uint32_t cells_for(size_t size) {
  return (uint32_t)((size + sizeof(Cell) - 1) / sizeof(Cell));
}

// What the compiler knows of a function's operands at some point, from the top down; null if there
// are none. The machine's own stack has no types.
typedef struct Operand {
  const Type *type; // of a place: of what it holds
  bool is_place;
  uint32_t height; // in cells, with all below it
  const struct Operand *below;
} Operand;

static inline uint32_t height_of(const Operand *stack) {
  return stack ? stack->height : 0;
}

static inline uint32_t cells_of(const Operand *operand) {
  return operand->height - height_of(operand->below);
}

typedef struct {
  Opcode opcode;
  uint32_t count;
  const Type *type;     // of what it gives, or drops
  const Operand *stack; // as it finds it
  Span span;
  union {
    Scalar scalar;
    Str text;
    const Variable *variable;
    const Function *function;
    uint32_t field;
    Operator op;
    Builtin builtin;
    uint32_t address;
    uint32_t size;
  } as;
} Instruction;

// A function's instructions are those from `start` up to `end`.
typedef struct {
  const Function *function;
  uint32_t start, end;
  Variables locals; // the function's, then the compiler's own
  uint32_t height;  // the most cells that its operands ever take
} Routine;

// Ahead of the first routine stands a call of each entry: the program's, at address 0, and then
// those of its tests.
typedef struct {
  const Program *program;
  VEC(Instruction) code;
  Routine *routines; // indexed like the program's functions
  uint32_t *starts;  // likewise: for an entry, the address of that call
} Vml;

// The stack below the operands that an instruction takes.
const Operand *vm_operands_kept(const Instruction *instruction);

Vml vm_compile(Arena *arena, const Program *program);

void vm_show_instruction(Buffer *out, const Vml *vml, const Instruction *instruction);
void vm_print(Buffer *out, const Vml *vml);

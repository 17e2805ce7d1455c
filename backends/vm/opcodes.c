// opcodes.c: the table of opcodes.def, and the stack effects that follow from it.

#include <assert.h>

#include "backends/vm/vml.h"

const OpcodeInfo VM_OPCODES[VM_OPCODE_COUNT] = {
#define OPCODE(name, mnemonic, parameter, takes, gives, meaning)                                   \
  {mnemonic, PARAMETER_##parameter, takes, gives, meaning},
#include "backends/vm/opcodes.def"
#undef OPCODE
};

static uint32_t operand_count(const Instruction *instruction) {
  uint32_t count = 0;
  for (Str words = str_of(VM_OPCODES[instruction->opcode].takes); words.length;) {
    Str word = str_cut(&words, ' ');
    count += word.data[word.length - 1] == '.' ? instruction->count : 1;
  }
  return count;
}

const Operand *vm_operands_kept(const Instruction *instruction) {
  const Operand *kept = instruction->stack;
  for (uint32_t i = operand_count(instruction); i > 0; i--) {
    assert(kept);
    kept = kept->below;
  }
  return kept;
}

// tac.h: typed three-address code.
//
// A function is a flat list of instructions, each with at most one operator. Their operands are
// variables (the program's, or temporaries) and constants. Control flow is labels and jumps.
//
//   translate.c  makes it from the AST      listing.c  prints it
//   tidy.c       removes needless jumps     cfg.c      draws its basic blocks
//   encode.c     packs it for the engine    engine.c   runs it
#pragma once

#include "runtime/ast/program.h"

typedef enum {
  OPERAND_NONE,
  OPERAND_VARIABLE,
  OPERAND_CONSTANT,
  OPERAND_TEXT,
  OPERAND_FUNCTION,
} OperandKind;

typedef struct {
  OperandKind kind;
  const Type *type;
  union {
    const Variable *variable;
    Scalar scalar;
    Str text;
    const Function *function;
  } as;
} Operand;

// `a[b]` is the memory b bytes into the variable a or, if `is_indirect`, into what a points to.
// There may be no b.
typedef enum {
  TAC_COPY,    // result = a
  TAC_UNARY,   // result = op a
  TAC_BINARY,  // result = a op b
  TAC_CAST,    // result = (type) a
  TAC_ADDRESS, // result = &a[b]
  TAC_LOAD,    // result = a[b]
  TAC_STORE,   // a[b] = stored
  TAC_NEW,     // result = new a; without a, the record has no open array
  TAC_DROP,    // drop a
  TAC_LABEL,   // label:
  TAC_GOTO,    // goto label
  TAC_IF,      // if a op b goto label; without b, if a goto label; ifFalse where `is_negated`
  TAC_PARAM,   // param a; those of a call stand directly before it
  TAC_CALL,    // result = fcall a, count; without a result, pcall
  TAC_BUILTIN, // the same, of a built-in
  TAC_RETURN,  // return a
} Opcode;

typedef struct {
  Opcode opcode;
  bool is_indirect, is_negated;
  bool is_in_range;   // it works out an offset, which is known to fit its type
  bool reports_error; // it lies after the body, where a failed check jumps to
  Operand result, a, b, stored;
  union {
    Operator op;
    Builtin builtin;
  };
  union {
    uint32_t label;
    uint32_t count;
  };
  Span span;
} Instruction;

typedef VEC(Instruction) Instructions;

typedef struct {
  const Function *source;
  Variables locals; // the source's, then the temporaries
  uint32_t label_count;
  Instructions code;
} TacFunction;

typedef struct {
  const Program *source;
  TacFunction *functions; // indexed like the source's
  uint32_t count;
} TacProgram;

static inline bool tac_jumps(const Instruction *instruction) {
  return instruction->opcode == TAC_GOTO || instruction->opcode == TAC_IF;
}

// Whether the next instruction may run after this one.
static inline bool tac_falls_through(const Instruction *instruction) {
  if (instruction->opcode == TAC_BUILTIN)
    return !strchr(BUILTINS[instruction->builtin].signature, '!');
  return instruction->opcode != TAC_GOTO && instruction->opcode != TAC_RETURN;
}

TacProgram tac_translate(Arena *arena, const Program *program);

// For each label, the index of its instruction.
uint32_t *tac_find_labels(Arena *arena, const TacFunction *function);

// Makes a TAC_IF jump in just the cases where it did not.
void tac_negate(Instruction *jump);

// Sends jumps to where they lead in the end, and removes what is then useless or unreachable.
void tac_tidy(Arena *arena, TacFunction *function);

void tac_draw_cfg(Buffer *out, const TacProgram *program);

// tac.h: typed three-address code.
//
// A function is a flat list of instructions, each with at most one operator. Their operands are
// variables (the program's, or temporaries) and constants. Control flow is labels and jumps.
//
//   translate.c  makes it from the AST      listing.c  prints it
//   tidy.c       removes needless jumps     cfg.c      draws its basic blocks
//   optimiser/   improves it, for -O1       engine/    packs it and runs it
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
    Scalar scalar; // zero for no operand
    const Variable *variable;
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
  bool is_in_range;   // its result is known to fit its type, as that of an offset is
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
  TacFunction *functions; // indexed like the source's; one that is optimised away has no code
  uint32_t count;
} TacProgram;

static inline Operand tac_constant(const Type *type, uint64_t bits) {
  return (Operand){OPERAND_CONSTANT, type, .as.scalar.bits = bits};
}

static inline Operand tac_variable(const Variable *variable) {
  return (Operand){OPERAND_VARIABLE, variable->type, .as.variable = variable};
}

static inline Operand tac_temporary(Arena *arena, TacFunction *function, const Type *type) {
  Variable fresh = {.span = NO_SPAN, .type = type};
  return tac_variable(variables_add(arena, &function->locals, fresh));
}

static inline bool tac_is_local(const Operand *operand) {
  return operand->kind == OPERAND_VARIABLE && !operand->as.variable->is_global;
}

// Of variables and constants; texts and functions are never found to be the same.
static inline bool tac_same_operand(const Operand *a, const Operand *b) {
  if (a->kind != b->kind) return false;
  if (a->kind == OPERAND_VARIABLE) return a->as.variable == b->as.variable;
  return !a->kind || (a->kind == OPERAND_CONSTANT && a->as.scalar.bits == b->as.scalar.bits);
}

// A pointer is the same address whatever its type.
static inline bool tac_same_type(const Type *a, const Type *b) {
  return a == b || (a->kind == TYPE_POINTER && b->kind == TYPE_POINTER);
}

// The operand keeps its type, which for a pointer may be another than the value's.
static inline void tac_substitute(Operand *operand, Operand value) {
  operand->kind = value.kind;
  operand->as = value.as;
}

static inline void tac_become_copy(Instruction *instruction, Operand value) {
  *instruction =
      (Instruction){TAC_COPY, .result = instruction->result, .a = value, .span = instruction->span};
}

// The operands other than the result: a, b and `stored`.
enum { TAC_SOURCE_COUNT = 3 };

static inline Operand *tac_source(Instruction *instruction, uint32_t index) {
  return index == 0 ? &instruction->a : index == 1 ? &instruction->b : &instruction->stored;
}

// Whether it has an `a[b]`.
static inline bool tac_is_access(const Instruction *instruction) {
  return instruction->opcode >= TAC_ADDRESS && instruction->opcode <= TAC_STORE;
}

// Whether its `a` stands for a place in memory, and not for a value.
static inline bool tac_names_place(const Instruction *instruction) {
  return tac_is_access(instruction) && !instruction->is_indirect;
}

// Of a load or a store: what is loaded or stored.
static inline const Operand *tac_moved_value(const Instruction *access) {
  return access->opcode == TAC_STORE ? &access->stored : &access->result;
}

// Of a load or a store: whether it is at a constant offset that lies within the variable `a`.
static inline bool tac_is_within_variable(const Instruction *access) {
  uint64_t offset = access->b.as.scalar.bits;
  return !access->is_indirect && access->b.kind != OPERAND_VARIABLE &&
         offset <= access->a.type->size &&
         tac_moved_value(access)->type->size <= access->a.type->size - offset;
}

// The variable that an instruction writes, in whole or in part; or null.
static inline const Operand *written_by(const Instruction *instruction) {
  if (instruction->opcode == TAC_STORE && !instruction->is_indirect) return &instruction->a;
  return instruction->result.kind ? &instruction->result : NULL;
}

static inline bool tac_jumps(const Instruction *instruction) {
  return instruction->opcode == TAC_GOTO || instruction->opcode == TAC_IF;
}

// Whether the next instruction may run after this one.
static inline bool tac_falls_through(const Instruction *instruction) {
  if (instruction->opcode == TAC_BUILTIN)
    return !strchr(BUILTINS[instruction->builtin].signature, '!');
  return instruction->opcode != TAC_GOTO && instruction->opcode != TAC_RETURN;
}

TacProgram tac_translate(Arena *arena, const Program *program, bool optimises);
void tac_optimise(Arena *arena, TacProgram *program);

// For each label, the index of its instruction.
uint32_t *tac_find_labels(Arena *arena, const TacFunction *function);

// For each local, whether its address is taken.
bool *tac_find_exposed(Arena *arena, const TacFunction *function);

// Makes a TAC_IF jump in just the cases where it did not.
void tac_negate(Instruction *jump);

// Sends jumps to where they lead in the end, and removes what is then useless or unreachable.
void tac_tidy(Arena *arena, TacFunction *function);

void tac_draw_cfg(Buffer *out, const TacProgram *program);

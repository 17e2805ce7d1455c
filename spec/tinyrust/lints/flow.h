// flow.h: a body as rustc's lint for known panics sees it: a graph of steps that compute scalars.
//
// That lint is no true analysis. It visits each basic block once, depth first, with one table of
// values for all paths. So the first path to reach the end of a variable's scope makes the others
// forget it. To give the same verdict, this graph has the same blocks and the same order.
#pragma once

#include "spec/tinyrust/crate.h"

typedef enum {
  NOT_KNOWN,
  KNOWN,
  PERHAPS_KNOWN, // to rustc, where we cannot follow it. Nothing may be concluded from it.
} Knowledge;

// What is known of a scalar; or of an aggregate, its variant and the scalars directly in it.
typedef struct Fact {
  Knowledge knowledge;
  Scalar scalar;
  const struct Fact *parts; // null unless it is an aggregate
  uint32_t count;
} Fact;

// That of the variables of one block.
typedef struct Storage {
  struct Storage *outer;
  uint32_t left_at; // the last time that a path left it
} Storage;

// A variable or a temporary. A null one stands for a value of which nothing is known.
typedef struct {
  Storage *storage;
  uint32_t number; // in the order of declaration
  uint32_t stores; // with more than one, a value is known only until its basic block ends
  bool is_opaque;  // it is borrowed somewhere, or has a drop, or is large
  Fact fact;
  uint32_t set_at;
} Cell;

typedef enum {
  STEP_COMPUTE,   // `target` gets the value of `node`, from the operands
  STEP_END_BLOCK, // at a call, a drop, or a check that may panic
  STEP_LEAVE,     // the storages from `left` up to `kept`
  STEP_BRANCH,    // to `next` if the operand is true, and else to `otherwise`
  STEP_JOIN,
} StepKind;

typedef struct Step {
  StepKind kind;
  struct Step *next;
  const Node *node; // null for a value that is not known
  Cell *target;     // may be null
  Cell **operands;
  uint32_t doubted; // cells with a lower number may have been forgotten in another order by rustc
  union {
    struct {
      Storage *left, *kept;
    };
    struct {
      struct Step *otherwise;
      bool fails_first; // `otherwise` is visited before `next`
    };
    struct {
      uint32_t arrivals;
      bool is_visited;
    };
  };
} Step;

// Returns the first step.
Step *build_flow(Arena *arena, const Body *body);

// `-5` is one constant to rustc, and no operation.
static inline bool is_negative_literal(const Node *node) {
  return node->kind == NODE_UNARY && node->as.op == OP_NEGATE &&
         node->child[0]->kind == NODE_CONSTANT;
}

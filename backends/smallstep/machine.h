// machine.h: an abstract machine in the style of CESK. Its whole state is data, in four parts:
//
//   control       the node to evaluate next, or the value just found
//   environment   which place each name stands for
//   store         what each place holds: the frames' memory, the run's heap, and shadow.h
//   continuation  the unfinished nodes that wait for that value, innermost last
//
// machine_step applies one rule. It never recurses, and never searches the program or the state.
#pragma once

#include "backends/smallstep/shadow.h"
#include "runtime/machine/stack.h"

typedef enum {
#define RULE(id, name, meaning) RULE_##id,
#include "backends/smallstep/rules.def"
#undef RULE
  RULE_COUNT
} Rule;

typedef struct {
  const char *name, *meaning;
} RuleInfo;

extern const RuleInfo RULES[RULE_COUNT];

// A value that a node has produced, or a Location if the node is a place.
typedef struct {
  const Node *node;
  uint32_t offset; // of its bytes, in the machine's `scratch`
} Value;

typedef enum {
  CONTROL_EVALUATE, // `node` is to be evaluated
  CONTROL_VALUE,    // the last of `values` is ready for the continuation
  CONTROL_UNWIND,   // `node` is a break or a return on its way out, with the last of `values`
  CONTROL_HALTED,
} ControlMode;

typedef struct {
  const Variable *variable;
  Location location;
} Binding;

// A call in progress. Its environment is the bindings from `first_binding` up to the next call's.
typedef struct {
  const Function *function;
  Byte *frame;
  uint32_t first_binding;
  Span site; // the nearest call, from this one outward, that is in the user's own code
} Activation;

// A node that waits for the value of one of its children, or for the function that it called.
typedef struct {
  const Node *node;
  uint32_t child;       // equals the node's count during the call
  uint32_t first_value; // its operands so far are `values` from here on
  uint32_t bindings;    // how many there were when it began
} Pending;

typedef struct {
  Run *run;
  uint64_t steps; // so far, with the one under way

  ControlMode mode;
  const Node *node;

  VEC(Binding) bindings;
  VEC(Activation) calls;

  Stack frames;
  Shadow shadow;
  Location place;       // the last that a rule has used or made
  VEC(Binding) records; // what NEW has made, each under a name; kept only for a trace

  VEC(Pending) continuation;
  VEC(Value) values;
  Byte *scratch;
  uint32_t scratch_used, scratch_capacity;
} Machine;

// What one step did.
typedef struct {
  Rule rule;
  const Node *node;
  Location place; // for the rules that use or make one
} Step;

// Enters the program's first function. The machine has halted if that failed.
Machine machine_start(Run *run);

// A rule that fails records why in the Run, and halts the machine.
Step machine_step(Machine *m);

// Takes steps, and tells of none, until the machine halts or has taken `limit` in all.
void machine_run(Machine *m, uint64_t limit);

// Where a node is, or the call that led to it if it belongs to a library.
Span machine_position(const Machine *m, const Node *node);

static inline Byte *value_bytes(const Machine *m, Value value) {
  return m->scratch + value.offset;
}

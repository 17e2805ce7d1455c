// stack.h: memory for frames, last in and first out. It grows by segments, so nothing in it moves.
#pragma once

#include "runtime/machine/run.h"

typedef struct StackSegment StackSegment;

// Start with (Stack){.run = run}.
typedef struct {
  Run *run;
  Byte *start, *top, *end; // of the segment in use
  StackSegment *segment;
  size_t reserved;
} Stack;

Byte *stack_push_segment(Stack *stack, size_t size);
void stack_pop_segment(Stack *stack);

// For the collector: `stack` is a Stack, and all of it is roots.
void stack_find_roots(Run *run, const void *stack);

// Uninitialised memory. At the limit it is null, and the run has failed.
static inline Byte *stack_push(Stack *stack, size_t size) {
  size = align_up(size, SLOT_ALIGNMENT);
  if (size >= (uintptr_t)stack->end - (uintptr_t)stack->top) return stack_push_segment(stack, size);
  stack->top += size;
  return stack->top - size;
}

// Frees `memory`, which stack_push gave, and all that was pushed after it.
static inline void stack_pop(Stack *stack, Byte *memory) {
  while ((uintptr_t)memory - (uintptr_t)stack->start >= (size_t)(stack->end - stack->start))
    stack_pop_segment(stack);
  stack->top = memory;
}

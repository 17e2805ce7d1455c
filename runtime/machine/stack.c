#include "runtime/machine/stack.h"

#include "runtime/machine/collector.h"

enum { SMALLEST_SEGMENT = 32 * 1024, STACK_ALLOWANCE = 64 << 20 };

struct StackSegment {
  StackSegment *below, *above; // one that was left is kept for the next time
  Byte *memory;
  size_t size;
};

static void use_segment(Stack *stack, StackSegment *segment) {
  stack->segment = segment;
  stack->start = stack->top = segment->memory;
  stack->end = segment->memory + segment->size;
}

Byte *stack_push_segment(Stack *stack, size_t size) {
  Run *run = stack->run;
  StackSegment *segment = stack->segment ? stack->segment->above : NULL;
  if (!segment || segment->size <= size) {
    size_t length = align_up(size + SMALLEST_SEGMENT + stack->reserved / 4, SLOT_ALIGNMENT);
    stack->reserved += length;
    if (stack->reserved > STACK_ALLOWANCE && stack->reserved > run->options.limits.heap) {
      run_hit_limit(run, LIMIT_STACK);
      return NULL;
    }
    Byte *memory = arena_try_chunk(run->arena, length);
    if (!memory) {
      run_fail(run, STATUS_LIMIT, "stack limit reached: the system has no memory for this call");
      return NULL;
    }
    segment = NEW(run->arena, StackSegment);
    *segment = (StackSegment){stack->segment, NULL, memory, length};
    if (stack->segment) stack->segment->above = segment;
  }
  use_segment(stack, segment);
  stack->top += size;
  return stack->start;
}

void stack_pop_segment(Stack *stack) {
  use_segment(stack, stack->segment->below);
}

void stack_find_roots(Run *run, const void *stack) {
  const Stack *s = stack;
  collector_trace(run, (Extent){s->start, (size_t)(s->top - s->start)});
  for (const StackSegment *full = s->segment->below; full; full = full->below)
    collector_trace(run, (Extent){full->memory, full->size});
}

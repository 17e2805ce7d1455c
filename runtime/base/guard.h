// guard.h: the way out when memory or the C stack runs out.
//
// Ordinary errors are values. Exhaustion alone jumps, back to guard_run, which spares every
// allocation a null check. Nothing leaks, because arenas own all that the skipped code held.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "runtime/base/portable.h"

typedef struct {
  void *exit;            // a jmp_buf
  uintptr_t stack_floor; // the stack grows down, and must stay above this address
  const char *reason;    // what ran out, after a jump
} Guard;

// A guard that lets its users take `stack_budget` bytes of C stack below the caller.
Guard guard_create(size_t stack_budget);

// Calls `work`. Returns false if it was cut short, and `guard->reason` then says why.
bool guard_run(Guard *guard, void (*work)(void *context), void *context);

_Noreturn void guard_give_up(Guard *guard, const char *reason);

static inline bool guard_has_stack(const Guard *guard) {
  return STACK_POSITION() > guard->stack_floor;
}

// Every recursive pass calls this as it goes a level down.
static inline void guard_check_stack(Guard *guard) {
  if (!guard_has_stack(guard)) guard_give_up(guard, "code nested this deeply");
}

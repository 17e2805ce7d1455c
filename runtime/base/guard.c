#include "runtime/base/guard.h"

Guard guard_create(size_t stack_budget) {
  uintptr_t here = STACK_POSITION();
  return (Guard){.stack_floor = here > stack_budget ? here - stack_budget : 0};
}

// WebAssembly has no setjmp, so its host supplies the other two functions.
#ifndef __wasm__
#include <setjmp.h>

bool guard_run(Guard *guard, void (*work)(void *context), void *context) {
  jmp_buf *outer = guard->exit;
  jmp_buf exit;
  if (setjmp(exit)) {
    guard->exit = outer;
    return false;
  }
  guard->exit = &exit;
  work(context);
  guard->exit = outer;
  return true;
}

_Noreturn void guard_give_up(Guard *guard, const char *reason) {
  guard->reason = reason;
  longjmp(*(jmp_buf *)guard->exit, 1);
}
#endif

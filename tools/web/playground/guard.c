// guard.c: the jump of runtime/base/guard.h where there is no setjmp. It is a JavaScript exception.
//
// WebAssembly has two stacks. The one in memory holds the variables whose address is taken, and the
// guard's budget watches it. The engine's own cannot be seen from here and is much smaller, but
// running out of it is an exception too, so both end up in the same place.

#include "runtime/base/guard.h"

#ifdef __wasm__
#define IMPORT(name) __attribute__((import_module("guard"), import_name(name)))
#define EXPORT(name) __attribute__((export_name(name)))
#else // the linter reads this file as native code
#define IMPORT(name)
#define EXPORT(name)
#endif

typedef struct {
  void (*work)(void *context);
  void *context;
} Job;

// Calls do_job, and says whether that returned.
IMPORT("attempt") bool attempt(const Job *job);
IMPORT("abandon") _Noreturn void abandon(void);

EXPORT("do_job") void do_job(const Job *job) {
  job->work(job->context);
}

// An exception leaves the pointer of the stack in memory where it was. The Job lies on that stack,
// so this function sets the pointer right as it returns.
bool guard_run(Guard *guard, void (*work)(void *context), void *context) {
  guard->reason = NULL;
  if (attempt(&(Job){work, context})) return true;
  if (!guard->reason) guard->reason = "nesting deeper than a browser's stack allows";
  return false;
}

_Noreturn void guard_give_up(Guard *guard, const char *reason) {
  guard->reason = reason;
  abandon();
}

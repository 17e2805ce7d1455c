// builtins_locks.c: locks and keys, for a language whose pointers may outlive their variables.
//
// A call whose variables may be pointed to opens a lock, and closes it when it returns. A pointer
// carries the lock's key beside its address. No key is used twice, so a pointer into a finished
// call fits no lock, even when another call has taken over the memory.

#include "runtime/machine/builtins.h"

DEFINE_BUILTIN(lock_open) {
  VEC_PUSH(run->arena, run->open_locks, KEY_OF_GLOBALS + ++run->locks_opened);
  return give_bits(result, TYPE_USIZE, VEC_LAST(run->open_locks));
}

DEFINE_BUILTIN(lock_close) {
  run->open_locks.count--;
  return true;
}

// The open locks are in the order of their keys.
DEFINE_BUILTIN(lock_check) {
  uint64_t key = scalar_of(arguments[0]).bits;
  if (key == KEY_OF_NULL) return run_panic(run, "attempt to follow a null pointer");
  uint32_t low = 0;
  for (uint32_t high = run->open_locks.count; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    if (run->open_locks.items[middle] < key)
      low = middle + 1;
    else
      high = middle;
  }
  return key == KEY_OF_GLOBALS ||
         (low < run->open_locks.count && run->open_locks.items[low] == key) ||
         run_panic(run, "attempt to follow a pointer to a variable whose function has returned");
}

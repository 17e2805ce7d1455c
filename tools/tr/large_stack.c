// large_stack.c: the tree walker recurses as the program does, and 100,000 calls do not fit in a
// usual stack. A thread can ask for a larger one, of which only the pages used cost anything.

#include <pthread.h>
#include <sys/resource.h>

#include "tools/tr/command.h"

#define MEGABYTE ((size_t)1 << 20)
#define LARGEST_STACK (1024 * MEGABYTE)
#define SAFETY_MARGIN MEGABYTE // for the frames between two checks of the budget

typedef struct {
  Host host;
  int count;
  const char *const *arguments;
  Status status;
} Thread;

static void *run_thread(void *context) {
  Thread *thread = context;
  thread->status = tr_command(&thread->host, thread->count, thread->arguments);
  return NULL;
}

static bool run_with_stack(Thread *thread, size_t size) {
  pthread_attr_t attributes;
  pthread_t id;
  thread->host.stack_budget = size - SAFETY_MARGIN;
  if (pthread_attr_init(&attributes) != 0) return false;
  bool started = pthread_attr_setstacksize(&attributes, size) == 0 &&
                 pthread_create(&id, &attributes, run_thread, thread) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(id, NULL);
  return started;
}

// Under `ulimit -v`, most of the address space is left for the heap.
static size_t stack_to_ask_for(void) {
  struct rlimit space;
  if (getrlimit(RLIMIT_AS, &space) != 0 || space.rlim_cur / 4 >= LARGEST_STACK)
    return LARGEST_STACK;
  return (size_t)space.rlim_cur / 4 / MEGABYTE * MEGABYTE;
}

// Where address space is limited, a smaller stack must do; at worst, the one that we are on.
Status tr_command_on_large_stack(Host host, int count, const char *const *arguments) {
  Thread thread = {host, count, arguments, STATUS_OK};
  for (size_t size = stack_to_ask_for(); size > 4 * SAFETY_MARGIN; size /= 4)
    if (run_with_stack(&thread, size)) return thread.status;
  host.stack_budget = MEGABYTE;
  return tr_command(&host, count, arguments);
}

// target.c: the functions that libFuzzer calls. `--lang=NAME` says which front end is the target;
// libFuzzer leaves options with two dashes alone.

#include <stdio.h>
#include <stdlib.h>

#include "tools/fuzz/mutate.h"
#include "tools/fuzz/trial.h"

enum { STACK_BUDGET = 2 << 20 }; // well within the usual 8 MB of a main thread

static const Frontend *frontend; // libFuzzer's calls carry no context

typedef struct {
  Guard guard;
  Arena arena;
  Str text, donor;
  unsigned seed;
} Job;

static void run_job(Job *job, void (*work)(void *job)) {
  job->guard = guard_create(STACK_BUDGET);
  job->arena.guard = &job->guard;
  guard_run(&job->guard, work, job);
}

static void try_text(void *context) {
  Job *job = context;
  const char *fault = fault_shown_by(&STANDARD_REGISTRY, frontend, &job->arena, job->text);
  if (!fault) return;
  fprintf(stderr, "FAULT: %s\n", fault);
  abort();
}

static void mutate_text(void *context) {
  Job *job = context;
  job->text = mutate_tokens(frontend, &job->arena, job->text, job->donor, job->seed);
}

static size_t write_mutant(Job job, char *out, size_t capacity) {
  run_job(&job, mutate_text);
  size_t length = job.text.length < capacity ? job.text.length : capacity;
  memmove(out, job.text.data, length);
  arena_release(&job.arena);
  return length;
}

// ---- libFuzzer's interface

size_t LLVMFuzzerMutate(char *data, size_t size, size_t capacity);

int LLVMFuzzerInitialize(int *count, char ***arguments) {
  for (int i = 1; i < *count; i++) {
    if (str_starts_with(str_of((*arguments)[i]), "--lang="))
      frontend = find_frontend(&STANDARD_REGISTRY, strchr((*arguments)[i], '=') + 1);
  }
  if (frontend) return 0;
  fputs("name one of tr's languages with --lang=NAME\n", stderr);
  exit(STATUS_USAGE);
}

int LLVMFuzzerTestOneInput(const char *data, size_t size) {
  Job job = {.text = {data, size}};
  run_job(&job, try_text);
  arena_release(&job.arena);
  return 0;
}

// One change in four is libFuzzer's own, of bytes, which is what tries the lexer.
size_t LLVMFuzzerCustomMutator(char *data, size_t size, size_t capacity, unsigned seed) {
  if (seed % 4 == 0) return LLVMFuzzerMutate(data, size, capacity);
  return write_mutant((Job){.text = {data, size}, .donor = {data, size}, .seed = seed}, data,
                      capacity);
}

size_t LLVMFuzzerCustomCrossOver(const char *data, size_t size, const char *other,
                                 size_t other_size, char *out, size_t capacity, unsigned seed) {
  return write_mutant((Job){.text = {data, size}, .donor = {other, other_size}, .seed = seed}, out,
                      capacity);
}

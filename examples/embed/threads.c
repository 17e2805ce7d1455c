// threads.c: two threads compile and run programs at once, and check what those print.
//
//   threads ROUNDS
//
// Each does half the rounds, and takes the languages and back ends in turn. The last line says how
// much more memory is in use after all that than after a warm-up.

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <tr.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

typedef struct {
  const char *language, *text, *output;
  tr_status status;
} Sample;

static const Sample SAMPLES[] = {
    {"tinyrust",
     "fn main() { let mut s = String::new(); for i in 0..3 { s += &i.to_string(); } "
     "print!(\"{s}\"); }",
     "012", TR_OK},
    {"tinyrust", "fn main() { let a = String::new(); let b = a; a.len(); }", "", TR_REJECTED},
    {"tinyrust", "fn main() { let s = String::from(\"x\"); print!(\"{s}\"); panic!() }", "x",
     TR_PANICKED},
    {"tinyrust-script", "let x = 7; x / 2", "3.5\n", TR_OK},
    {"tinyrust-plus", "fn main() { IO.out_string((\"a\").concat(\"b\")); }", "ab", TR_OK},
    {"scala40", "def main() = writeInt(6 * 7);", "42", TR_OK},
    {"scala40", "def main() = { while (True) {} }", "", TR_LIMIT_REACHED},
};

enum { SAMPLE_COUNT = sizeof SAMPLES / sizeof *SAMPLES, WARM_UP = 100 };

typedef struct {
  long rounds, failures;
  char output[64];
  size_t length;
} Worker;

static int collect(void *context, const char *bytes, size_t count) {
  Worker *worker = context;
  if (count >= sizeof worker->output - worker->length) return 1;
  memcpy(worker->output + worker->length, bytes, count);
  worker->length += count;
  return 0;
}

// `mips` starts a process for each run, which would take far too long here.
static const char *next_backend(size_t *index) {
  for (;;) {
    const char *name = tr_backend_name((*index)++);
    if (!name) *index = 0;
    if (name && strcmp(name, "mips") != 0) return name;
  }
}

static void try_sample(Worker *worker, tr_options *options, const Sample *sample) {
  tr_options_set_language(options, sample->language);
  worker->length = 0;
  tr_program *program = tr_compile(options, "sample", sample->text, strlen(sample->text));
  tr_result *result = tr_run(program, options);
  worker->output[worker->length] = '\0';
  if (tr_result_status(result) != sample->status || strcmp(worker->output, sample->output) != 0) {
    fprintf(stderr, "status %d and `%s` from: %s\n", tr_result_status(result), worker->output,
            sample->text);
    worker->failures++;
  }
  tr_result_free(result);
  tr_program_free(program);
}

static void *work(void *context) {
  Worker *worker = context;
  tr_options *options = tr_options_new();
  tr_options_set_limit(options, TR_MAX_STEPS, 5000);
  tr_options_set_output(options, collect, worker);
  size_t backend = 0;
  for (long round = 0; round < worker->rounds; round++) {
    if (round % SAMPLE_COUNT == 0) tr_options_set_backend(options, next_backend(&backend));
    try_sample(worker, options, &SAMPLES[round % SAMPLE_COUNT]);
  }
  tr_options_free(options);
  return NULL;
}

// Returns how many rounds went wrong.
static long in_two_threads(long rounds) {
  Worker workers[2] = {{.rounds = rounds / 2}, {.rounds = rounds - rounds / 2}};
  pthread_t threads[2];
  for (int i = 0; i < 2; i++)
    if (pthread_create(&threads[i], NULL, work, &workers[i]) != 0) exit(2);
  for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
  return workers[0].failures + workers[1].failures;
}

// 0 where the C library does not tell.
static long bytes_in_use(void) {
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
  struct mallinfo2 info = mallinfo2();
  return (long)(info.uordblks + info.hblkhd);
#else
  return 0;
#endif
}

int main(int argc, char **argv) {
  long rounds = argc > 1 ? strtol(argv[1], NULL, 10) : 10000;
  long failures = in_two_threads(WARM_UP);
  long before = bytes_in_use();
  failures += in_two_threads(rounds);
  long growth = bytes_in_use() - before;
  printf("%ld rounds, %ld failures, %ld bytes of growth\n", rounds, failures, growth);
  return failures != 0;
}

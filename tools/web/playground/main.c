// main.c: the `tr` command as a WebAssembly module. command.js is its other half.
//
// A browser has no processes, threads or signals, so this stands in for tools/tr/process.c.

#include <unistd.h>

#include "tools/tr/command.h"
#include "tools/tr/files.h"

#define STACK_MARGIN ((size_t)1 << 20) // for the frames between two checks

const char *write_file(const char *path MAYBE_UNUSED, Str contents MAYBE_UNUSED) {
  return "a browser has no files to write to";
}

int main(int argc, char **argv) {
  Host host = {
      .registry = &STANDARD_REGISTRY,
      .console = {stream_sink(stdout), stream_sink(stderr), isatty(STDOUT_FILENO),
                  stream_input(stdin)},
      // The linker has the stack grow down to address 0, so an address in it says how much is left.
      .stack_budget = (uintptr_t)&argc - STACK_MARGIN,
  };
  return (int)tr_command(&host, argc - 1, (const char *const *)argv + 1);
}

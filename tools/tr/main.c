// main.c: connects the command to the process.

#include <stdlib.h>
#include <unistd.h>

#include "tools/tr/command.h"
#include "tools/tr/files.h"

// The runtime does its own buffering, and knows when output must be seen.
static bool write_stream(void *stream, Str text) {
  return fwrite(text.data, 1, text.length, stream) == text.length && fflush(stream) == 0;
}

int main(int argc, char **argv) {
  const char *no_color = getenv("NO_COLOR");
  Host host = {
      .registry = &STANDARD_REGISTRY,
      .console = {{write_stream, stdout},
                  {write_stream, stderr},
                  isatty(STDOUT_FILENO),
                  stream_input(stdin)},
      .prefers_color = isatty(STDERR_FILENO) && !(no_color && *no_color),
  };
  return (int)tr_command_on_large_stack(host, argc - 1, (const char *const *)argv + 1);
}

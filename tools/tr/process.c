#include "tools/tr/process.h"

#include <stdlib.h>
#include <unistd.h>

#include "tools/tr/command.h"
#include "tools/tr/files.h"
#include "tools/tr/launcher.h"

// The runtime does its own buffering, and knows when output must be seen.
static bool write_stream(void *stream, Str text) {
  return fwrite(text.data, 1, text.length, stream) == text.length && fflush(stream) == 0;
}

enum { MAX_PLUGINS = 64 };

// Fills `all` with the two lists. It starts as nulls, and the last stays one.
#define JOIN(all, first, second)                                                                   \
  do {                                                                                             \
    size_t count = 0;                                                                              \
    for (size_t i = 0; (first)[i]; i++) (all)[count++] = (first)[i];                               \
    for (size_t i = 0; (second) && (second)[i] && count < MAX_PLUGINS; i++)                        \
      (all)[count++] = (second)[i];                                                                \
  } while (0)

int tr_main(int argc, char **argv, Registry additions) {
  const Frontend *frontends[MAX_PLUGINS + 1] = {0};
  const Backend *backends[MAX_PLUGINS + 1] = {0};
  JOIN(frontends, STANDARD_REGISTRY.frontends, additions.frontends);
  JOIN(backends, STANDARD_REGISTRY.backends, additions.backends);
  const char *terminal = getenv("TERM");
  const char *no_color = getenv("NO_COLOR");
  Host host = {
      .registry = &(Registry){frontends, backends, STANDARD_REGISTRY.evaluator},
      .console = {{write_stream, stdout},
                  {write_stream, stderr},
                  isatty(STDOUT_FILENO),
                  stream_input(stdin)},
      .prefers_color = isatty(STDERR_FILENO) && !(no_color && *no_color),
      .shows_progress = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0),
      .launcher = &PROCESS_LAUNCHER,
      .run_outside = run_in_shell,
  };
  return (int)tr_command_on_large_stack(host, argc - 1, (const char *const *)argv + 1);
}

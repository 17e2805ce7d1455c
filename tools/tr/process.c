#include "tools/tr/process.h"

#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include "tools/tr/apart.h"
#include "tools/tr/command.h"
#include "tools/tr/files.h"
#include "tools/tr/launcher.h"

static void do_nothing(int signal_number MAYBE_UNUSED) {}

// Whatever the parent has set: a reader that has seen enough, as `head` does, ends us quietly, and
// a file beyond `ulimit -f` is a write that fails. Unlike SIG_IGN, a handler is not passed to
// children.
static void set_up_signals(void) {
  sigaction(SIGPIPE, &(struct sigaction){.sa_handler = SIG_DFL}, NULL);
  sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = do_nothing}, NULL);
}

static bool is_called_tinyrust(const char *path) {
  const char *slash = strrchr(path, '/');
  return strcmp(slash ? slash + 1 : path, "tinyrust") == 0;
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
  bool takes_escapes = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
  Host host = {
      .registry = &(Registry){frontends, backends, STANDARD_REGISTRY.evaluator},
      .console = {stream_sink(stdout), stream_sink(stderr), isatty(STDOUT_FILENO),
                  stream_input(stdin)},
      .prefers_color = takes_escapes && !(no_color && *no_color),
      .shows_progress = takes_escapes,
      .is_installed = argc > 0 && is_called_tinyrust(argv[0]),
      .launcher = &PROCESS_LAUNCHER,
      .run_outside = run_in_shell,
      .run_apart = run_in_child,
  };
  set_up_signals();
  return (int)tr_command_on_large_stack(host, argc - 1, (const char *const *)argv + 1);
}

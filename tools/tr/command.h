// command.h: the `tr` command as a function, so that tests can call it as users do.
#pragma once

#include "tools/tr/outside.h"
#include "tools/tr/registry.h"

// What the command gets from the process that it runs in.
typedef struct {
  const Registry *registry;
  Console console;
  bool prefers_color;  // on standard error
  bool shows_progress; // the same
  bool is_installed;   // as `tinyrust`
  size_t stack_budget;

  // These are null where there are no processes, as in a browser.
  const Launcher *launcher;
  OutsideRun (*run_outside)(Arena *arena, OutsideCall call);
  Outcome (*run_apart)(const Backend *backend, const Program *program, RunOptions options);
} Host;

// Advice must not send the user of an installed copy to the `tr` of coreutils.
static inline const char *command_name(const Host *host) {
  return host->is_installed ? "tinyrust" : "tr";
}

// `arguments` does not include the command's own name.
Status tr_command(const Host *host, int count, const char *const *arguments);

// The same, on a stack that is large enough for --max-depth. It sets the budget itself.
Status tr_command_on_large_stack(Host host, int count, const char *const *arguments);

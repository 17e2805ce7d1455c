// command.h: the `tr` command as a function, so that tests can call it as users do.
#pragma once

#include "tools/tr/registry.h"

// What the command gets from the process that it runs in.
typedef struct {
  const Registry *registry;
  Console console;
  bool prefers_color; // on standard error
  size_t stack_budget;
} Host;

// `arguments` does not include the command's own name.
Status tr_command(const Host *host, int count, const char *const *arguments);

// The same, on a stack that is large enough for --max-depth. It sets the budget itself.
Status tr_command_on_large_stack(Host host, int count, const char *const *arguments);

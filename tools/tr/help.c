// help.c: --help and --list-backends, from the table of flags and the registry.

#include "tools/tr/options.h"

static void add_row(Buffer *out, const char *indent, const char *name, const char *suffix,
                    const char *text) {
  buffer_printf(out, "%s%-23s%s\n", indent, arena_format(out->arena, "%s%s", name, suffix), text);
}

void write_backends(Buffer *out, const Registry *registry) {
  for (const Backend *const *backend = registry->backends; *backend; backend++)
    add_row(out, "", (*backend)->name, "", (*backend)->summary);
}

void write_help(Buffer *out, const Host *host) {
  const Registry *registry = host->registry;
  const char *name = command_name(host);
  buffer_printf(
      out,
      "Usage: %s [OPTION]... FILE         check FILE (- for standard input), then run it\n"
      "       %s --check FILE...\n"
      "       %s --test FILE... [-- [TEST OPTION]... [FILTER]...]\n"
      "       %s --compare [--against=CMD] PATH...\n       %s --explain CODE\n\nOptions:\n",
      name, name, name, name, name);
  FlagHelp flag;
  for (size_t n = 0; (flag = nth_flag(n)).name; n++)
    add_row(out, "  ", flag.name, flag.value ? flag.value : "", flag.help);
  buffer_put(out, "\nTest options:\n");
  for (size_t n = 0; (flag = nth_test_flag(n)).name; n++)
    add_row(out, "  ", flag.name, flag.value ? flag.value : "", flag.help);
  buffer_put(out, "\nLanguages:\n");
  for (const Frontend *const *frontend = registry->frontends; *frontend; frontend++)
    add_row(out, "  ", (*frontend)->name, "", (*frontend)->summary);
  buffer_put(out, "\nBack ends:\n");
  for (const Backend *const *backend = registry->backends; *backend; backend++)
    add_row(out, "  ", (*backend)->name, backend == registry->backends ? " (default)" : "",
            (*backend)->summary);
  buffer_put(out, "\nWhat --emit prints:\n");
  const Emitter *emitter;
  for (size_t n = 0; (emitter = nth_emitter(registry, registry->frontends[0], n)); n++)
    add_row(out, "  ", emitter->name, "", emitter->summary);
  buffer_put(out,
             "\nExit status: 0 success, 1 the program is wrong, 2 wrong call, 3 unsupported,\n"
             "4 back ends differ, 101 run-time error or failed test, 124 a limit was reached.\n");
}

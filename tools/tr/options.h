// options.h: the command line, taken apart.
#pragma once

#include "runtime/syntax/render.h"
#include "tools/tr/command.h"
#include "tools/tr/test_options.h"

typedef enum {
  ACTION_RUN,
  ACTION_CHECK,
  ACTION_EMIT,
  ACTION_TEST,
  ACTION_COMPARE,
  ACTION_EXPLAIN,
  ACTION_LIST_BACKENDS,
  ACTION_HELP,
  ACTION_VERSION,
} Action;

typedef struct {
  Action action;
  const Frontend *frontend; // null unless --lang names one
  const Backend *backend;
  const char *emit, *output;
  const char *code; // for --explain, as it was written
  bool skips_borrow_check;
  Purpose purpose;
  Words test_arguments; // with --test: what follows `--`
  TestOptions tests;    // the same, once the command has taken it apart
  RunOptions run;
  const char *against; // the command, or null
  RenderStyle style;
  VEC(const char *) paths;
} Options;

// Returns what is wrong with the call, or null.
const char *parse_options(Options *options, Arena *arena, const Host *host, int count,
                          const char *const *arguments);

typedef struct {
  const char *name, *value, *help; // `value` is null if it takes none
} FlagHelp;

// From 0. After the last, the name is null.
FlagHelp nth_flag(size_t n);
FlagHelp nth_test_flag(size_t n); // test_options.c

// help.c
void write_help(Buffer *out, const Host *host);
void write_backends(Buffer *out, const Registry *registry);

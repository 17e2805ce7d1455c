// invocation.h: what the command's actions share: their memory, their options and their ways to
// speak.
#pragma once

#include "tools/tr/options.h"

typedef struct {
  const Host *host;
  Options options;
  Arena *arena;    // lasts as long as the command
  Arena *per_file; // may be released between files
} Invocation;

// Writes "tr: ..." to standard error, and returns STATUS_USAGE.
Status complain(const Invocation *tr, const char *format, ...) PRINTF_LIKE(2, 3);

// Writes to standard output. STATUS_USAGE if that fails.
Status print(const Invocation *tr, Str text);

// Whether sources are compiled as programs, and not for their tests or as libraries.
bool is_for_program(const Invocation *tr);

// Null, after a complaint, if the file cannot be read, or its language cannot serve the purpose.
const Source *read_source(const Invocation *tr, const char *path);

const Frontend *frontend_of(const Invocation *tr, const Source *source);

// Under --no-borrow-check, the result has `forgiven` if ownership alone rejects the program.
Compilation *compile_source(const Invocation *tr, const Source *source, Stage goal);

// Runs the program. With a limit on time, that happens in a process of its own if there can be one.
Outcome run_program(const Invocation *tr, const Backend *backend, const Program *program,
                    RunOptions options);

// Shows the diagnostics on standard error, and returns the verdict.
Status show_diagnostics(const Invocation *tr, const Source *source, const Diagnostics *diagnostics);

// Adds a line that names --explain, if the format is for humans and a code has an explanation.
void offer_explanation(const Invocation *tr, Buffer *out, const Diagnostics *diagnostics);

Status explain(const Invocation *tr);       // explain.c
Status emit_file(const Invocation *tr);     // emit.c
Status compare_paths(const Invocation *tr); // compare.c

Status run_tests(const Invocation *tr, const Program *program); // test_runner.c

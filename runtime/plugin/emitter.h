// emitter.h: one of the things that --emit can print.
//
// Front ends and back ends each list their own; those that need only the tokens, the grammar or
// the canonical AST are here, and serve every language.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/base/status.h"

typedef struct Compilation Compilation;

// How far a compilation goes.
typedef enum { STAGE_TOKENS, STAGE_PARSED, STAGE_CHECKED, STAGE_PROGRAM } Stage;

// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): the order is that of a table's row
typedef struct {
  const char *name;      // null ends a list of emitters
  const char *extension; // of its file, when several are asked for
  const char *summary;
  Stage needs;
  // It may report to the compilation's diagnostics that it cannot serve this program.
  void (*emit)(Compilation *compilation, Buffer *out);
  bool shows_errors; // so it serves a rejected program too
  bool runs_program; // so it takes the options of a run
} Emitter;

extern const Emitter COMMON_EMITTERS[];

// Whether it has something to print for a program with that verdict.
bool emitter_serves(const Emitter *emitter, Status verdict);

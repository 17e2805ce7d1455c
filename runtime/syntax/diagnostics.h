// diagnostics.h: what a compilation has to say about a program.
//
// Phases add to the list and carry on. Nothing here prints: see render.h.
#pragma once

#include "runtime/base/status.h"
#include "runtime/syntax/source.h"

typedef enum { LEVEL_NOTE, LEVEL_WARNING, LEVEL_ERROR, LEVEL_UNSUPPORTED } Level;

typedef struct {
  Span span;
  const char *text; // may be null
} Label;

typedef struct {
  Arena *arena;
  Level level;
  const char *code; // such as "E0382", or null
  const char *message;
  VEC(Label) labels; // the first is the primary one; its span may be NO_SPAN
  const char *note;  // why, or null
  const char *help;  // how to mend it, or null
  const char *lint;  // the name by which it can be switched off, or null
} Diagnostic;

typedef struct {
  Arena *arena;
  VEC(Diagnostic *) list;
  uint32_t error_count; // all but the notes and warnings
  uint32_t unsupported_count;
  uint32_t dropped_count; // errors of a flood, which are in neither the list nor the counts above
} Diagnostics;

Diagnostic *report(Diagnostics *all, Level level, const char *code, Span span, const char *message);

Diagnostic *report_error(Diagnostics *all, const char *code, Span span, const char *format, ...)
    PRINTF_LIKE(4, 5);

// The program may be valid, but uses a feature that we lack. The format names the feature.
Diagnostic *report_unsupported(Diagnostics *all, Span span, const char *format, ...)
    PRINTF_LIKE(3, 4);

// Says something about a span. On the primary span, it becomes the primary label's text.
void add_label(Diagnostic *diagnostic, Span span, const char *format, ...) PRINTF_LIKE(3, 4);
void add_note(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2, 3);
void add_help(Diagnostic *diagnostic, const char *format, ...) PRINTF_LIKE(2, 3);

static inline Span diagnostic_span(const Diagnostic *diagnostic) {
  return diagnostic->labels.items[0].span;
}

// Moves the latest diagnostic to the head of the list.
void diagnostics_put_first(Diagnostics *all);

// Puts the diagnostics from number `first` on into source order.
void diagnostics_sort(Diagnostics *all, uint32_t first);

// The verdict. Errors may only follow from a feature that we lack, so that takes precedence.
Status diagnostics_status(const Diagnostics *all);

// Whether a diagnostic belongs to the verdict, and so is shown.
bool diagnostic_stands(const Diagnostics *all, const Diagnostic *diagnostic);

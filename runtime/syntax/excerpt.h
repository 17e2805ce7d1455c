// excerpt.h: the lines of source that a diagnostic points at, underlined and labelled.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/syntax/diagnostics.h"

// Terminal escape sequences, or empty strings.
typedef struct {
  const char *primary, *secondary, *strong, *plain;
} Palette;

// How many columns the line numbers take.
int excerpt_margin(const Source *source, const Diagnostic *diagnostic);

void excerpt_render(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                    Palette palette);

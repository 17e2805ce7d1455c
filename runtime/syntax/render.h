// render.h: diagnostics as text, in the three formats of --error-format.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/syntax/diagnostics.h"

typedef enum { FORMAT_HUMAN, FORMAT_SHORT, FORMAT_JSON } ErrorFormat;

typedef struct {
  ErrorFormat format;
  bool color;
} RenderStyle;

// "error", "warning" or "note".
const char *level_name(const Diagnostic *diagnostic);

// Those that stand. A flood is cut short, with a count.
Diagnostics diagnostics_to_show(Arena *arena, const Diagnostics *all);

void render_diagnostic(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                       RenderStyle style);

// Renders those that are to be shown.
void render_diagnostics(Buffer *out, const Source *source, const Diagnostics *all,
                        RenderStyle style);

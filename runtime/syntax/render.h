// render.h: diagnostics as text, in the three formats of --error-format.
#pragma once

#include "runtime/base/buffer.h"
#include "runtime/syntax/diagnostics.h"

typedef enum { FORMAT_HUMAN, FORMAT_SHORT, FORMAT_JSON } ErrorFormat;

typedef struct {
  ErrorFormat format;
  bool color;
} RenderStyle;

// Renders those that stand. A flood is cut short, with a count.
void render_diagnostics(Buffer *out, const Source *source, const Diagnostics *all,
                        RenderStyle style);

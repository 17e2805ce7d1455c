// result.c: the library's tr_result. All its texts are made at once, so that reading cannot fail.

#include <stdlib.h>

#include "runtime/syntax/render.h"
#include "tools/libtr/handles.h"

struct tr_diagnostic {
  const char *texts[TR_TEXT_JSON + 1];
  size_t position[TR_END_COLUMN + 1];
};

struct tr_result {
  Guard guard;
  Arena arena;
  Status status;
  VEC(tr_diagnostic) diagnostics;
};

_Static_assert(TR_REJECTED == (int)STATUS_REJECTED && TR_BAD_CALL == (int)STATUS_USAGE &&
                   TR_UNSUPPORTED == (int)STATUS_UNSUPPORTED && TR_PANICKED == (int)STATUS_PANIC &&
                   TR_LIMIT_REACHED == (int)STATUS_LIMIT,
               "a Status is passed on as a tr_status");

static const char *kept(Arena *arena, const char *text) {
  return text ? arena_copy(arena, text, strlen(text) + 1) : NULL;
}

static const char *rendered(Arena *arena, const Source *source, const Diagnostic *diagnostic,
                            ErrorFormat format) {
  Buffer text = {.arena = arena};
  render_diagnostic(&text, source, diagnostic, (RenderStyle){.format = format});
  return buffer_text(&text).data;
}

static tr_diagnostic describe(Arena *arena, const Source *source, const Diagnostic *diagnostic) {
  Span span = diagnostic_span(diagnostic);
  Position start = span_is_visible(span) ? source_position(source, span.start) : (Position){0};
  Position end = span_is_visible(span) ? source_position(source, span.end) : (Position){0};
  return (tr_diagnostic){
      .texts = {[TR_TEXT_LEVEL] = level_name(diagnostic),
                [TR_TEXT_CODE] = kept(arena, diagnostic->code),
                [TR_TEXT_MESSAGE] = kept(arena, diagnostic->message),
                [TR_TEXT_NOTE] = kept(arena, diagnostic->note),
                [TR_TEXT_HELP] = kept(arena, diagnostic->help),
                [TR_TEXT_HUMAN] = rendered(arena, source, diagnostic, FORMAT_HUMAN),
                [TR_TEXT_SHORT] = rendered(arena, source, diagnostic, FORMAT_SHORT),
                [TR_TEXT_JSON] = rendered(arena, source, diagnostic, FORMAT_JSON)},
      .position = {start.line, start.column, end.line, end.column},
  };
}

typedef struct {
  tr_result *result;
  const Source *source;
  const Diagnostics *diagnostics;
} Copying;

static void copy_diagnostics(void *context) {
  const Copying *job = context;
  Arena *arena = &job->result->arena;
  Diagnostics shown = diagnostics_to_show(arena, job->diagnostics);
  VEC_EACH (i, shown.list)
    VEC_PUSH(arena, job->result->diagnostics, describe(arena, job->source, shown.list.items[i]));
}

tr_result *result_create(Status status, const Source *source, const Diagnostics *diagnostics) {
  tr_result *result = malloc(sizeof *result);
  if (!result) return NULL;
  *result = (tr_result){.arena = {.guard = &result->guard}, .status = status};
  if (guard_run(&result->guard, copy_diagnostics, &(Copying){result, source, diagnostics}))
    return result;
  tr_result_free(result);
  return NULL;
}

void tr_result_free(tr_result *result) {
  if (result) arena_release(&result->arena);
  free(result);
}

tr_status tr_result_status(const tr_result *result) {
  return result ? (tr_status)result->status : TR_LIMIT_REACHED;
}

const tr_diagnostic *tr_result_diagnostic(const tr_result *result, size_t index) {
  return result && index < result->diagnostics.count ? &result->diagnostics.items[index] : NULL;
}

const char *tr_diagnostic_text(const tr_diagnostic *diagnostic, tr_text which) {
  return diagnostic && (size_t)which < COUNT_OF(diagnostic->texts) ? diagnostic->texts[which]
                                                                   : NULL;
}

size_t tr_diagnostic_position(const tr_diagnostic *diagnostic, tr_coordinate which) {
  if (!diagnostic || (size_t)which >= COUNT_OF(diagnostic->position)) return 0;
  return diagnostic->position[which];
}

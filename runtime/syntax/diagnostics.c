#include "runtime/syntax/diagnostics.h"

#include <stdlib.h>

// Sets `text` to the calling function's printf arguments, formatted.
#define FORMAT_INTO(text, arena, format)                                                           \
  do {                                                                                             \
    va_list arguments;                                                                             \
    va_start(arguments, format);                                                                   \
    (text) = arena_vformat(arena, format, arguments);                                              \
    va_end(arguments);                                                                             \
  } while (0)

Diagnostic *report(Diagnostics *all, Level level, const char *code, Span span,
                   const char *message) {
  Diagnostic *diagnostic = NEW(all->arena, Diagnostic);
  *diagnostic = (Diagnostic){.arena = all->arena, .level = level, .code = code, .message = message};
  VEC_PUSH(all->arena, diagnostic->labels, (Label){.span = span});
  VEC_PUSH(all->arena, all->list, diagnostic);
  all->error_count += level >= LEVEL_ERROR;
  all->unsupported_count += level == LEVEL_UNSUPPORTED;
  return diagnostic;
}

Diagnostic *report_error(Diagnostics *all, const char *code, Span span, const char *format, ...) {
  const char *message;
  FORMAT_INTO(message, all->arena, format);
  return report(all, LEVEL_ERROR, code, span, message);
}

Diagnostic *report_unsupported(Diagnostics *all, Span span, const char *format, ...) {
  const char *feature;
  FORMAT_INTO(feature, all->arena, format);
  const char *message = arena_format(all->arena, "unsupported: %s", feature);
  return report(all, LEVEL_UNSUPPORTED, NULL, span, message);
}

void add_label(Diagnostic *diagnostic, Span span, const char *format, ...) {
  Label label = {.span = span};
  FORMAT_INTO(label.text, diagnostic->arena, format);
  Label *primary = &diagnostic->labels.items[0];
  if (!primary->text && span_equal(span, primary->span))
    *primary = label;
  else if (span_is_visible(span))
    VEC_PUSH(diagnostic->arena, diagnostic->labels, label);
}

void add_note(Diagnostic *diagnostic, const char *format, ...) {
  FORMAT_INTO(diagnostic->note, diagnostic->arena, format);
}

void add_help(Diagnostic *diagnostic, const char *format, ...) {
  FORMAT_INTO(diagnostic->help, diagnostic->arena, format);
}

void diagnostics_put_first(Diagnostics *all) {
  Diagnostic *latest = VEC_LAST(all->list);
  memmove(all->list.items + 1, all->list.items, (all->list.count - 1) * sizeof(Diagnostic *));
  all->list.items[0] = latest;
}

static int by_position(const void *left, const void *right) {
  const Diagnostic *a = *(Diagnostic *const *)left;
  const Diagnostic *b = *(Diagnostic *const *)right;
  int order = span_compare(diagnostic_span(a), diagnostic_span(b));
  if (order) return order;
  return strcmp(a->message, b->message);
}

void diagnostics_sort(Diagnostics *all, uint32_t first) {
  uint32_t count = all->list.count - first;
  if (count > 1) qsort(all->list.items + first, count, sizeof(Diagnostic *), by_position);
}

Status diagnostics_status(const Diagnostics *all) {
  if (all->unsupported_count) return STATUS_UNSUPPORTED;
  return all->error_count ? STATUS_REJECTED : STATUS_OK;
}

bool diagnostic_stands(const Diagnostics *all, const Diagnostic *diagnostic) {
  return !all->unsupported_count || diagnostic->level == LEVEL_UNSUPPORTED ||
         diagnostic->level == LEVEL_NOTE;
}

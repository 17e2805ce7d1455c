#include "runtime/syntax/excerpt.h"

#include <stdio.h>
#include <stdlib.h>

#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

// Of a longer line, only this many bytes are shown, around its first mark.
enum { MAX_LINE_SHOWN = 200, CONTEXT_SHOWN = 60 };

// A label, laid out. One that spans several lines is drawn on its first.
typedef struct {
  Label label;
  uint32_t order; // among the diagnostic's labels; 0 is the primary one
  uint32_t line;
  size_t from, to; // screen columns
} Mark;

typedef struct {
  Buffer *out;
  const Source *source;
  Palette palette;
  int margin;
} Excerpt;

static int by_start(const void *left, const void *right) {
  const Mark *a = left;
  const Mark *b = right;
  if (a->label.span.start == b->label.span.start) return a->order < b->order ? -1 : 1;
  return a->label.span.start < b->label.span.start ? -1 : 1;
}

static const char *color_of(const Excerpt *e, const Mark *mark) {
  return mark->order == 0 ? e->palette.primary : e->palette.secondary;
}

static void empty_margin(const Excerpt *e) {
  buffer_printf(e->out, "%s%*s |%s", e->palette.secondary, e->margin, "", e->palette.plain);
}

// The screen column in `shown` of the byte at `at`, which may lie outside it.
static size_t column_of(const Excerpt *e, Str shown, const char *at) {
  Buffer unused = {.arena = e->out->arena};
  size_t length = at < shown.data ? 0 : (size_t)(at - shown.data);
  return escape_for_terminal(&unused,
                             str_slice(shown, 0, length < shown.length ? length : shown.length));
}

static Str part_to_show(Str line, const char *first_mark) {
  if (line.length <= MAX_LINE_SHOWN) return line;
  size_t mark = (size_t)(first_mark - line.data);
  size_t start = mark > CONTEXT_SHOWN ? mark - CONTEXT_SHOWN : 0;
  size_t end = start + MAX_LINE_SHOWN < line.length ? start + MAX_LINE_SHOWN : line.length;
  while (start > 0 && utf8_is_continuation(line.data[start])) start--;
  while (end < line.length && utf8_is_continuation(line.data[end])) end++;
  return str_slice(line, start, end);
}

// Prints the source line, and finds the columns of its marks.
static void source_row(const Excerpt *e, uint32_t number, Mark *marks, size_t count) {
  const char *text = e->source->text.data;
  Str line = source_line(e->source, number);
  Str shown = part_to_show(line, count ? text + marks[0].label.span.start : line.data);
  const char *lead = shown.data > line.data ? "..." : "";
  buffer_printf(e->out, "%s%*u |%s%s%s", e->palette.secondary, e->margin, number, e->palette.plain,
                line.length ? " " : "", lead);
  escape_for_terminal(e->out, shown);
  buffer_put(e->out, shown.data + shown.length < line.data + line.length ? "...\n" : "\n");
  for (Mark *mark = marks; mark < marks + count; mark++) {
    mark->from = strlen(lead) + column_of(e, shown, text + mark->label.span.start);
    mark->to = strlen(lead) + column_of(e, shown, text + mark->label.span.end);
    if (mark->to <= mark->from) mark->to = mark->from + 1;
  }
}

// Where marks overlap, the narrower one shows, and of equals the primary one.
static const Mark *mark_at(const Mark *marks, size_t count, size_t column) {
  const Mark *best = NULL;
  for (const Mark *mark = marks; mark < marks + count; mark++)
    if (column >= mark->from && column < mark->to &&
        (!best || mark->to - mark->from < best->to - best->from))
      best = mark;
  return best;
}

// Returns the column at which the underlining ends.
static size_t underline_row(const Excerpt *e, const Mark *marks, size_t count) {
  size_t end = 0;
  for (size_t i = 0; i < count; i++)
    if (marks[i].to > end) end = marks[i].to;
  empty_margin(e);
  buffer_put(e->out, " ");
  const Mark *previous = NULL;
  for (size_t column = 0; column < end; column++) {
    const Mark *mark = mark_at(marks, count, column);
    if (mark && mark != previous) buffer_put(e->out, color_of(e, mark));
    buffer_put(e->out, !mark ? " " : mark->order == 0 ? "^" : "-");
    previous = mark;
  }
  return end;
}

static void label_text(const Excerpt *e, const Mark *mark) {
  buffer_put(e->out, color_of(e, mark));
  escape_for_terminal(e->out, str_of(mark->label.text));
}

// A row with a bar under each of the first `count` marks that have a text, and then `ending`'s.
static void hanging_row(const Excerpt *e, const Mark *marks, size_t count, const Mark *ending) {
  size_t column = 0;
  empty_margin(e);
  buffer_put(e->out, " ");
  for (const Mark *mark = marks; mark < marks + count; mark++) {
    if (!mark->label.text || mark->from < column || (ending && mark->from == ending->from))
      continue;
    buffer_printf(e->out, "%*s%s|", (int)(mark->from - column), "", color_of(e, mark));
    column = mark->from + 1;
  }
  if (ending) {
    buffer_repeat(e->out, ' ', ending->from - column);
    label_text(e, ending);
  }
  buffer_printf(e->out, "%s\n", e->palette.plain);
}

// The last mark's text stands beside the underlining. The others hang below, right to left.
static void marked_line(const Excerpt *e, Mark *marks, size_t count) {
  source_row(e, marks[0].line, marks, count);
  size_t end = underline_row(e, marks, count);
  if (marks[count - 1].label.text && marks[count - 1].to == end) {
    buffer_put(e->out, " ");
    label_text(e, &marks[--count]);
  }
  buffer_printf(e->out, "%s\n", e->palette.plain);
  bool first = true;
  for (size_t i = count; i-- > 0;) {
    if (!marks[i].label.text) continue;
    if (first) hanging_row(e, marks, i + 1, NULL);
    hanging_row(e, marks, i, &marks[i]);
    first = false;
  }
}

int excerpt_margin(const Source *source, const Diagnostic *diagnostic) {
  uint32_t last = 0;
  VEC_EACH (i, diagnostic->labels) {
    Span span = diagnostic->labels.items[i].span;
    if (span_is_visible(span) && span.start > last) last = span.start;
  }
  return snprintf(NULL, 0, "%u", source_position(source, last).line);
}

void excerpt_render(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                    Palette palette) {
  Excerpt e = {out, source, palette, excerpt_margin(source, diagnostic)};
  size_t count = diagnostic->labels.count;
  Mark *marks = NEW_ARRAY(out->arena, Mark, count);
  VEC_EACH (i, diagnostic->labels) {
    Label label = diagnostic->labels.items[i];
    marks[i] = (Mark){label, i, source_position(source, label.span.start).line, 0, 0};
  }
  qsort(marks, count, sizeof(Mark), by_start);

  empty_margin(&e);
  buffer_put(out, "\n");
  for (size_t first = 0, end = 0; first < count; first = end) {
    while (end < count && marks[end].line == marks[first].line) end++;
    uint32_t skipped = first ? marks[first].line - marks[first - 1].line - 1 : 0;
    if (skipped == 1) source_row(&e, marks[first].line - 1, marks, 0);
    if (skipped > 1) buffer_printf(out, "%s...%s\n", palette.secondary, palette.plain);
    marked_line(&e, marks + first, end - first);
  }
  if (diagnostic->note || diagnostic->help) {
    empty_margin(&e);
    buffer_put(out, "\n");
  }
}

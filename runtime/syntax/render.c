#include "runtime/syntax/render.h"

#include "runtime/syntax/excerpt.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

enum { MAX_DIAGNOSTICS_SHOWN = 100, MAX_JSON_QUOTE = 64 << 10 };

const char *level_name(const Diagnostic *diagnostic) {
  if (diagnostic->level == LEVEL_NOTE) return "note";
  return diagnostic->level == LEVEL_WARNING ? "warning" : "error";
}

static Palette palette_for(const Diagnostic *diagnostic, bool color) {
  if (!color) return (Palette){"", "", "", ""};
  const char *primary = diagnostic->level <= LEVEL_WARNING ? "\033[1;33m" : "\033[1;31m";
  return (Palette){primary, "\033[1;34m", "\033[0;1m", "\033[0m"};
}

// `error[CODE]: message`. The later lines of a message start with `line_break`.
static void headline(Buffer *out, const Diagnostic *diagnostic, Palette palette,
                     const char *line_break) {
  buffer_printf(out, "%s%s", palette.primary, level_name(diagnostic));
  if (diagnostic->code) buffer_printf(out, "[%s]", diagnostic->code);
  buffer_printf(out, "%s: ", palette.strong);
  for (Str rest = str_of(diagnostic->message); rest.length;) {
    escape_for_terminal(out, str_cut(&rest, '\n'));
    if (rest.length) buffer_put(out, line_break);
  }
  buffer_printf(out, "%s\n", palette.plain);
}

static void location(Buffer *out, const Source *source, Span span) {
  Position at = span_is_visible(span) ? source_position(source, span.start) : (Position){1, 1};
  escape_for_terminal(out, str_of(source->name));
  buffer_printf(out, ":%u:%u", at.line, at.column);
}

static void render_short(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                         bool color) {
  location(out, source, diagnostic_span(diagnostic));
  buffer_put(out, ": ");
  headline(out, diagnostic, palette_for(diagnostic, color), " ");
}

static void footnote(Buffer *out, int margin, Palette palette, const char *kind, const char *text) {
  if (!text) return;
  buffer_printf(out, "%*s %s= %s%s%s: ", margin, "", palette.secondary, palette.strong, kind,
                palette.plain);
  escape_for_terminal(out, str_of(text));
  buffer_put(out, "\n");
}

static void render_human(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                         bool color) {
  Palette palette = palette_for(diagnostic, color);
  int margin = excerpt_margin(source, diagnostic);
  headline(out, diagnostic, palette, "\n");
  if (diagnostic->level == LEVEL_NOTE) return; // it is about the whole file
  buffer_printf(out, "%*s%s-->%s ", margin, "", palette.secondary, palette.plain);
  location(out, source, diagnostic_span(diagnostic));
  buffer_put(out, "\n");
  if (span_is_visible(diagnostic_span(diagnostic)))
    excerpt_render(out, source, diagnostic, palette);
  footnote(out, margin, palette, "note", diagnostic->note);
  footnote(out, margin, palette, "help", diagnostic->help);
  buffer_put(out, "\n");
}

static void json_text(Buffer *out, const char *text) {
  if (text)
    escape_json(out, str_of(text));
  else
    buffer_put(out, "null");
}

// Every span repeats its lines, which in a file of one long line would be the whole file.
static bool is_too_long_to_quote(const Source *source, uint32_t first, uint32_t last) {
  size_t end =
      last < source->line_starts.count ? source->line_starts.items[last] : source->text.length;
  return end - source->line_starts.items[first - 1] > MAX_JSON_QUOTE;
}

// Each line that a span touches, and the columns that it covers there.
static void json_lines(Buffer *out, const Source *source, Position start, Position end) {
  if (is_too_long_to_quote(source, start.line, end.line)) return;
  for (uint32_t line = start.line; line <= end.line; line++) {
    Str text = source_line(source, line);
    buffer_put(out, line == start.line ? "{\"text\":" : ",{\"text\":");
    escape_json(out, text);
    buffer_printf(out, ",\"highlight_start\":%u,\"highlight_end\":%u}",
                  line == start.line ? start.column : 1,
                  line == end.line ? end.column : (uint32_t)utf8_count(text) + 1);
  }
}

static void json_span(Buffer *out, const Source *source, Label label, bool is_primary) {
  Position start = source_position(source, label.span.start);
  Position end = source_position(source, label.span.end);
  buffer_put(out, "{\"file_name\":");
  json_text(out, source->name);
  buffer_printf(out,
                ",\"byte_start\":%u,\"byte_end\":%u,\"line_start\":%u,\"line_end\":%u,"
                "\"column_start\":%u,\"column_end\":%u,\"is_primary\":%s,\"text\":[",
                label.span.start, label.span.end, start.line, end.line, start.column, end.column,
                is_primary ? "true" : "false");
  json_lines(out, source, start, end);
  buffer_put(out, "],\"label\":");
  json_text(out, label.text);
  buffer_put(out, ",\"suggested_replacement\":null,\"suggestion_applicability\":null,"
                  "\"expansion\":null}");
}

static void json_child(Buffer *out, const char *level, const char *text) {
  buffer_put(out, "{\"message\":");
  json_text(out, text);
  buffer_printf(out, ",\"code\":null,\"level\":\"%s\",", level);
  buffer_put(out, "\"spans\":[],\"children\":[],\"rendered\":null}");
}

static void render_json(Buffer *out, const Source *source, const Diagnostic *diagnostic) {
  buffer_put(out, "{\"$message_type\":\"diagnostic\",\"message\":");
  json_text(out, diagnostic->message);
  const char *code = diagnostic->code ? diagnostic->code : diagnostic->lint;
  if (code)
    buffer_printf(out, ",\"code\":{\"code\":\"%s\",\"explanation\":null}", code);
  else
    buffer_put(out, ",\"code\":null");
  buffer_printf(out, ",\"level\":\"%s\",\"spans\":[", level_name(diagnostic));
  if (span_is_visible(diagnostic_span(diagnostic))) {
    VEC_EACH (i, diagnostic->labels) {
      if (i) buffer_put(out, ",");
      json_span(out, source, diagnostic->labels.items[i], i == 0);
    }
  }
  buffer_put(out, "],\"children\":[");
  if (diagnostic->note) json_child(out, "note", diagnostic->note);
  if (diagnostic->note && diagnostic->help) buffer_put(out, ",");
  if (diagnostic->help) json_child(out, "help", diagnostic->help);
  buffer_put(out, "],\"rendered\":");
  Buffer rendered = {.arena = out->arena};
  render_human(&rendered, source, diagnostic, false);
  escape_json(out, buffer_text(&rendered));
  buffer_put(out, "}\n");
}

void render_diagnostic(Buffer *out, const Source *source, const Diagnostic *diagnostic,
                       RenderStyle style) {
  switch (style.format) {
  case FORMAT_HUMAN: render_human(out, source, diagnostic, style.color); break;
  case FORMAT_SHORT: render_short(out, source, diagnostic, style.color); break;
  case FORMAT_JSON: render_json(out, source, diagnostic); break;
  }
}

Diagnostics diagnostics_to_show(Arena *arena, const Diagnostics *all) {
  Diagnostics shown = {.arena = arena};
  uint32_t count = 0;
  const Diagnostic *first_hidden = NULL;
  VEC_EACH (i, all->list) {
    Diagnostic *diagnostic = all->list.items[i];
    if (!diagnostic_stands(all, diagnostic)) continue;
    if (count++ < MAX_DIAGNOSTICS_SHOWN)
      VEC_PUSH(arena, shown.list, diagnostic);
    else if (!first_hidden)
      first_hidden = diagnostic;
  }
  if (first_hidden)
    report(&shown, first_hidden->level, NULL, diagnostic_span(first_hidden),
           arena_format(arena, "%u more, starting here, are not shown",
                        count - MAX_DIAGNOSTICS_SHOWN + all->dropped_count));
  return shown;
}

void render_diagnostics(Buffer *out, const Source *source, const Diagnostics *all,
                        RenderStyle style) {
  Diagnostics shown = diagnostics_to_show(out->arena, all);
  VEC_EACH (i, shown.list) render_diagnostic(out, source, shown.list.items[i], style);
}

#include "runtime/syntax/suspects.h"

// ---- Quotes

// Without its closing quote, a string ends at the next one's opening quote, and from there on code
// and text have changed places. So the error is on the line where such a string ends.
static Span runaway_string(const Source *source, const Tokens *tokens, Span error) {
  Span suspect = NO_SPAN;
  uint32_t line = source_line_number(source, error.start);
  for (uint32_t i = tokens->count; i-- > 0;) {
    Span span = tokens->items[i].span;
    if (span.end > error.start) continue;
    if (source_line_number(source, span.end) < line) break;
    if (source_line_number(source, span.start) == line || source->text.data[span.start] != '"')
      continue;
    suspect = (Span){span.start, span.start + 1};
    line = source_line_number(source, span.start);
  }
  return suspect;
}

// ---- Braces

static size_t indentation(const Source *source, Span span) {
  uint32_t line = source_line_number(source, span.start);
  return strspn(source->text.data + source->line_starts.items[line - 1], " \t");
}

static bool starts_line(const Source *source, const Token *token) {
  return source_line_number(source, token[-1].span.end) <
         source_line_number(source, token->span.start);
}

// 1 for `{`, -1 for `}`, else 0.
static int nesting(const Source *source, Token token) {
  Str text = source_text(source, token.span);
  return str_is(text, "{") - str_is(text, "}");
}

// The first `{` whose block seems to end, by its indentation, before a `}` has come.
static Span unclosed_brace(Arena *arena, const Source *source, const Tokens *tokens, Span error) {
  int surplus = 0;
  VEC_EACH (i, *tokens) surplus += nesting(source, tokens->items[i]);
  VEC(Span) open = {0};
  for (uint32_t i = 0; surplus > 0 && tokens->items[i].kind != TOKEN_END; i++) {
    Span span = tokens->items[i].span;
    int change = nesting(source, tokens->items[i]);
    if (span.start > error.start) break;
    // A `}` lines up with its opening line, and all that is inside lies further right.
    if (open.count && (change < 0 || span.start == error.start) &&
        starts_line(source, &tokens->items[i]) &&
        indentation(source, span) < indentation(source, VEC_LAST(open)) + (change >= 0))
      return VEC_LAST(open);
    if (change > 0) VEC_PUSH(arena, open, span);
    if (change < 0 && open.count) open.count--;
  }
  return NO_SPAN;
}

static bool has_label_at(const Diagnostic *error, Span span) {
  VEC_EACH (i, error->labels) {
    if (span_equal(error->labels.items[i].span, span)) return true;
  }
  return false;
}

void point_at_suspect(const Source *source, const Tokens *tokens, Diagnostic *error) {
  Span span = diagnostic_span(error);
  if (!span_is_visible(span)) return;
  Span quote = runaway_string(source, tokens, span);
  if (span_is_visible(quote)) {
    add_label(error, quote, "this string runs past its line: is its closing `\"` missing?");
    return;
  }
  Span brace = unclosed_brace(error->arena, source, tokens, span);
  if (span_is_visible(brace) && !has_label_at(error, brace))
    add_label(error, brace, "going by the indentation, this lacks its `}`");
}

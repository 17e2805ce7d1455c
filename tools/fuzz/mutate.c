#include "tools/fuzz/mutate.h"

#include <ctype.h>

typedef struct {
  Str text;
  const Token *tokens;
  uint32_t count; // without TOKEN_END
} Lexed;

// The tokens from `first` up to, but without, `end`.
typedef struct {
  uint32_t first, end;
} Range;

static const char *const EDGE_NUMBERS[] = {
    "0",     "1",          "2",          "31",         "32",         "127",
    "128",   "255",        "256",        "65536",      "1000000",    "0.0",
    "1e308", "2147483647", "2147483648", "4294967295", "4294967296", "18446744073709551615"};

// A linear congruential generator, with Knuth's constants. Its high bits are the good ones.
static uint32_t below(uint64_t *dice, size_t bound) {
  *dice = *dice * 6364136223846793005U + 1442695040888963407U;
  return (uint32_t)((*dice >> 33) % bound);
}

static Lexed lex(const Frontend *frontend, Arena *arena, Str text) {
  const Source *source = source_create(arena, "input", text);
  const Compilation *c = compile(arena, frontend, NULL, source, STAGE_TOKENS, NULL);
  return (Lexed){source->text, c->tokens.items, c->tokens.count ? c->tokens.count - 1 : 0};
}

static char initial(const Lexed *in, uint32_t at) {
  return in->text.data[in->tokens[at].span.start];
}

static bool is_one_of(const Lexed *in, uint32_t at, const char *initials) {
  return initial(in, at) && strchr(initials, initial(in, at));
}

// From `first` up to the next of `stops` outside brackets, or else to the bracket that closes.
static Range phrase_from(const Lexed *in, uint32_t first, const char *stops) {
  uint32_t end = first;
  for (int depth = 0; end < in->count; end++) {
    if (depth == 0 && is_one_of(in, end, stops)) break;
    depth += is_one_of(in, end, "([{") - is_one_of(in, end, ")]}");
    if (depth < 0) break;
  }
  return (Range){first, end};
}

// A place that follows one of `initials`, or else the start.
static uint32_t place_after(const Lexed *in, uint64_t *dice, const char *initials) {
  uint32_t at = below(dice, in->count);
  while (at > 0 && !is_one_of(in, at - 1, initials)) at--;
  return at;
}

// Roughly: a statement or a declaration, to its `;` or the end of its first block.
static Range some_statement(const Lexed *in, uint64_t *dice) {
  Range range = phrase_from(in, place_after(in, dice, ";{}"), ";{");
  if (range.end == in->count || !is_one_of(in, range.end, ";{")) return range;
  if (initial(in, range.end) == '{') range.end = phrase_from(in, range.end + 1, "").end;
  if (range.end < in->count) range.end++;
  return range;
}

// Roughly: an expression or a type, by what comes before it.
static Range some_phrase(const Lexed *in, uint64_t *dice, const char *after) {
  return phrase_from(in, place_after(in, dice, after), ",;=");
}

static Range token_like(const Lexed *in, uint64_t *dice, uint16_t kind) {
  uint32_t at = below(dice, in->count);
  for (int tries = 0; tries < 50 && in->tokens[at].kind != kind; tries++)
    at = below(dice, in->count);
  return (Range){at, at + 1};
}

static Span span_of_range(const Lexed *in, Range range) {
  uint32_t start = in->tokens[range.first].span.start;
  return (Span){start, range.end > range.first ? in->tokens[range.end - 1].span.end : start};
}

static Str text_of(const Lexed *in, Range range) {
  Span span = span_of_range(in, range);
  return str_slice(in->text, span.start, span.end);
}

static Str replaced(Arena *arena, const Lexed *in, Range range, Str replacement) {
  Span span = span_of_range(in, range);
  Buffer out = {.arena = arena};
  buffer_add(&out, str_slice(in->text, 0, span.start));
  buffer_add(&out, replacement);
  buffer_add(&out, str_slice(in->text, span.end, in->text.length));
  return buffer_text(&out);
}

Str mutate_tokens(const Frontend *frontend, Arena *arena, Str text, Str donor, unsigned seed) {
  Lexed to = lex(frontend, arena, text);
  Lexed from = donor.data == text.data ? to : lex(frontend, arena, donor);
  if (!to.count || !from.count) return text;
  uint64_t dice = seed;
  uint32_t at = below(&dice, to.count);
  Range old = {at, at + 1};
  Str fresh = str_of("");
  switch (below(&dice, 8)) {
  case 0: old = some_statement(&to, &dice); break;
  case 1:
    old = some_statement(&to, &dice);
    old.end = old.first;
    fresh = text_of(&from, some_statement(&from, &dice));
    break;
  case 2:
    old = some_phrase(&to, &dice, "=(,[+-*");
    fresh = text_of(&from, some_phrase(&from, &dice, "=(,[+-*"));
    break;
  case 3:
    old = some_phrase(&to, &dice, ":");
    fresh = text_of(&from, some_phrase(&from, &dice, ":"));
    break;
  case 4: fresh = text_of(&from, token_like(&from, &dice, TOKEN_END)); break; // of any kind
  case 5:
    while (old.end < to.count && !isdigit((Byte)initial(&to, old.first))) old.first = old.end++;
    fresh = str_of(EDGE_NUMBERS[below(&dice, COUNT_OF(EDGE_NUMBERS))]);
    break;
  default: fresh = text_of(&from, token_like(&from, &dice, to.tokens[at].kind));
  }
  return replaced(arena, &to, old, fresh);
}

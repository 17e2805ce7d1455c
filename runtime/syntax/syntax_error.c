// syntax_error.c: "expected `,`, `)` or an operator, found `;`", computed from the LALR tables.

#include "runtime/base/buffer.h"
#include "runtime/syntax/automaton.h"
#include "runtime/syntax/slips.h"

typedef VEC(const char *) Words;

static void add_once(Arena *arena, Words *words, const char *word) {
  VEC_EACH (i, *words) {
    if (strcmp(words->items[i], word) == 0) return;
  }
  VEC_PUSH(arena, *words, word);
}

// The possible tokens, with each group that is possible as a whole named in place of its members.
static Words expected_words(Automaton *automaton) {
  const Grammar *grammar = automaton->parser->grammar;
  Arena *arena = automaton->parser->arena;
  unsigned count = grammar->tables->token_count;
  bool *possible = NEW_ARRAY(arena, bool, count);
  unsigned whole_groups = ~0U;
  for (unsigned kind = 0; kind < count; kind++) {
    possible[kind] = automaton_allows(automaton, kind);
    if (!possible[kind]) whole_groups &= ~grammar->tokens[kind].groups;
  }

  Words words = {0};
  unsigned named_groups = 0;
  for (unsigned kind = 0; kind < count; kind++) {
    TokenInfo info = grammar->tokens[kind];
    unsigned groups = info.groups & whole_groups;
    named_groups |= groups & (~groups + 1); // the first that it belongs to
    if (possible[kind] && info.description && !groups) add_once(arena, &words, info.description);
  }
  for (unsigned group = 0; grammar->group_names && grammar->group_names[group]; group++)
    if (named_groups >> group & 1) add_once(arena, &words, grammar->group_names[group]);
  return words;
}

static const char *expected_text(Automaton *automaton) {
  Words words = expected_words(automaton);
  Buffer text = {.arena = automaton->parser->arena};
  VEC_EACH (i, words) {
    if (i > 0) buffer_put(&text, i + 1 < words.count ? ", " : " or ");
    buffer_put(&text, words.items[i]);
  }
  return buffer_text(&text).data;
}

static const char *found_text(const Parser *parser, Token token) {
  enum { LONGEST_QUOTED = 40 };
  Str text = source_text(parser->source, token.span);
  const char *description = parser->grammar->tokens[token.kind].description;
  if (token.kind == TOKEN_END) return "the end of the file";
  if (text.length > LONGEST_QUOTED && description) return description;
  return arena_format(parser->arena, "`%.*s`", STR_ARG(text));
}

// Whether a line ended without its terminator, and the next would be right if it had one.
static bool lacks_terminator(Automaton *automaton, Token previous, Token token) {
  uint16_t terminator = automaton->parser->grammar->terminator;
  Str gap = source_text(automaton->parser->source, (Span){previous.span.end, token.span.start});
  if (!terminator || !memchr(gap.data, '\n', gap.length)) return false;

  Automaton trial = automaton_fork(automaton);
  return automaton_feed(&trial, (Token){terminator, token.span}) &&
         automaton_allows(&trial, token.kind);
}

bool report_syntax_error(Automaton *automaton, const Token *tokens, uint32_t at) {
  Parser *parser = automaton->parser;
  const Grammar *grammar = parser->grammar;
  Token token = tokens[at];
  Token previous = tokens[at > 0 ? at - 1 : 0];
  bool forgotten = at > 0 && lacks_terminator(automaton, previous, token);
  const char *expected =
      forgotten ? grammar->tokens[grammar->terminator].description : expected_text(automaton);
  Span span = token.kind == TOKEN_END ? previous.span : token.span;
  if (forgotten) span = span_after(previous.span);

  Diagnostic *error = report_error(parser->diagnostics, NULL, span, "expected %s, found %s",
                                   expected, found_text(parser, token));
  if (forgotten) {
    add_label(error, span, "add %s here", expected);
    if (token.kind != TOKEN_END) add_label(error, token.span, "unexpected token");
  } else {
    add_label(error, span, "%s",
              token.kind == TOKEN_END ? "nothing follows this" : "unexpected token");
    error->help = advice_on(parser, tokens, &tokens[at]);
  }
  return forgotten;
}

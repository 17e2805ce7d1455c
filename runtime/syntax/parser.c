#include "runtime/syntax/parser.h"

#include "runtime/syntax/automaton.h"

// Feeds the leading parts of a token that must be split, and returns what is left of it.
static Token split_if_needed(Automaton *automaton, Token token) {
  for (Token first; automaton_splits(automaton, &token, &first);) automaton_feed(automaton, first);
  return token;
}

// By the time the tables find an error they have reduced too far to tell what was expected. So the
// tokens are read again, without actions, asking before each one whether it may come.
static void report_errors(Parser *parser, const Tokens *tokens) {
  Automaton automaton = automaton_start(parser, false);
  for (uint32_t at = 0; at < tokens->count; at++) {
    Token token = split_if_needed(&automaton, tokens->items[at]);
    if (!automaton_allows(&automaton, token.kind)) {
      if (!report_syntax_error(&automaton, tokens->items, at)) return;
      automaton_feed(&automaton, (Token){parser->grammar->terminator, token.span});
      token = split_if_needed(&automaton, token);
    }
    if (!automaton_feed(&automaton, token)) return;
  }
}

// Returns `end`, or the token at which it fails.
static const Token *feed_all(Automaton *automaton, const Token *token, const Token *end) {
  const TokenInfo *kinds = automaton->parser->grammar->tokens;
  for (;; token++) {
    const Token *compound = token;
    while (compound < end && !kinds[compound->kind].is_compound) compound++;
    token = automaton_run(automaton, token, compound);
    if (token < compound || token == end ||
        !automaton_feed(automaton, split_if_needed(automaton, *token)))
      return token;
  }
}

void *parse(Parser *parser, const Tokens *tokens) {
  Automaton automaton = automaton_start(parser, true);
  const Token *end = tokens->items + tokens->count;
  const Token *reached = feed_all(&automaton, tokens->items, end);
  if (reached == end) return parser->result;
  if (parser->stopped) return NULL;
  if (automaton_is_too_deep(&automaton))
    report_unsupported(parser->diagnostics, reached[-1].span, "code nested over %d levels deep",
                       MAX_NESTING);
  else
    report_errors(parser, tokens);
  return NULL;
}

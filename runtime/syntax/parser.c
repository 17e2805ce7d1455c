#include "runtime/syntax/parser.h"

#include "runtime/syntax/automaton.h"

// Feeds the leading parts of a token that must be split, and returns what is left of it.
static inline Token split_if_needed(Automaton *automaton, Token token) {
  if (!automaton->parser->grammar->tokens[token.kind].is_compound) return token;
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

// So many levels of nesting are promised. One level, such as `if c { ...; }`, takes several symbols
// on the stack and several rules, so the parser allows a multiple.
enum { MAX_NESTING = 10000, MAX_DEPTH = 10 * MAX_NESTING };

// `((((` fills the stack before anything is built; `1 + 1 + 1` builds a tall tree on a short stack.
static bool is_too_deep(const Automaton *automaton) {
  return automaton->stack.count > MAX_DEPTH || automaton->tallest > MAX_DEPTH;
}

void *parse(Parser *parser, const Tokens *tokens) {
  Automaton automaton = automaton_start(parser, true);
  VEC_EACH (at, *tokens) {
    if (is_too_deep(&automaton)) {
      report_unsupported(parser->diagnostics, tokens->items[at - 1].span,
                         "code nested over %d levels deep", MAX_NESTING);
      return NULL;
    }
    if (automaton_feed(&automaton, split_if_needed(&automaton, tokens->items[at]))) continue;
    if (!parser->stopped) report_errors(parser, tokens);
    return NULL;
  }
  return parser->result;
}

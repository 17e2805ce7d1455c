#include "runtime/syntax/slips.h"

static bool is_small_word(Str text) {
  size_t at = 0;
  while (at < text.length && text.data[at] >= 'a' && text.data[at] <= 'z') at++;
  return at > 0 && at == text.length;
}

static bool token_is(const Parser *parser, Token token, Str choice) {
  Str text = source_text(parser->source, token.span);
  Str kind = str_of(parser->grammar->tables->symbol_names[token.kind]);
  if (str_is(choice, "ANY")) return true;
  if (str_is(choice, "END")) return token.kind == TOKEN_END;
  if (str_is(choice, "BAR")) return str_is(text, "|");
  if (str_is(choice, "NAME")) return str_is(kind, "IDENT");
  if (str_is(choice, "KEYWORD")) return !str_is(kind, "IDENT") && is_small_word(text);
  return str_equal(choice, text) || str_equal(choice, kind);
}

static bool token_is_among(const Parser *parser, Token token, Str choices) {
  while (choices.length)
    if (token_is(parser, token, str_cut(&choices, '|'))) return true;
  return false;
}

static ptrdiff_t count_up_to_then(Str tokens) {
  ptrdiff_t count = 0;
  while (tokens.length && !str_is(str_cut(&tokens, ' '), "THEN")) count++;
  return count;
}

bool slip_matches(const Parser *parser, const Token *first, const Token *unexpected,
                  const char *tokens) {
  ptrdiff_t before = count_up_to_then(str_of(tokens)) - 1;
  if (before > unexpected - first) return false;
  const Token *token = unexpected - before;
  for (Str rest = str_of(tokens); rest.length;) {
    Str choices = str_cut(&rest, ' ');
    if (str_is(choices, "THEN")) continue;
    if (!token_is_among(parser, *token, choices)) return false;
    if (token->kind != TOKEN_END) token++;
  }
  return true;
}

bool slip_follows(const Parser *parser, const Token *first, const Token *token,
                  const char *tokens) {
  while (token > first && !slip_matches(parser, first, --token, "{|}|;"))
    if (slip_matches(parser, first, token, tokens)) return true;
  return false;
}

const char *advice_on(Parser *parser, const Token *first, const Token *unexpected) {
  const Grammar *grammar = parser->grammar;
  for (const Slip *slip = grammar->slips; slip && slip->tokens; slip++)
    if (slip_matches(parser, first, unexpected, slip->tokens)) return slip->advice;
  return grammar->hint ? grammar->hint(parser, first, unexpected) : NULL;
}

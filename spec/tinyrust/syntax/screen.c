#include "spec/tinyrust/syntax/screen.h"

#include "gen/tinyrust/parser.h"
#include "runtime/base/map.h"

typedef struct {
  Token opener;
  uint32_t open_heads; // `if`, `while` and `for` whose body has not begun
} Bracket;

typedef struct {
  Parser *p;
  const Token *at;
  Tokens out;
  VEC(Bracket) brackets; // the first stands for the file
  bool follows_outer_attribute;
  bool is_unbalanced;
  Token stray, closed_by_stray; // a `)` or `]` that closed another kind of bracket, if there is one
  Map reported;                 // features, by name
} Screen;

static bool is_opener(uint16_t kind) {
  return kind == RS_LPAREN || kind == RS_LBRACKET || kind == RS_LBRACE;
}

static bool is_closer(uint16_t kind) {
  return kind == RS_RPAREN || kind == RS_RBRACKET || kind == RS_RBRACE;
}

static uint16_t previous_kind(const Screen *s) {
  return s->out.count ? VEC_LAST(s->out).kind : TOKEN_END;
}

static Str text_of(const Screen *s, const Token *token) {
  return source_text(s->p->source, token->span);
}

// Each feature is named once, where it is first used.
static void refuse(Screen *s, Span span, const char *feature) {
  Name name = names_intern(s->p->names, str_of(feature));
  if (map_get(&s->reported, name)) return;
  map_put(s->p->arena, &s->reported, name, report_unsupported(s->p->diagnostics, span, "%s", name));
}

// The token after the one that closes the bracket at `token`, or the end.
static const Token *skip_bracket(const Token *token) {
  for (int depth = 0; token->kind != TOKEN_END;) {
    depth += is_opener(token->kind) - is_closer(token->kind);
    token++;
    if (depth == 0) break;
  }
  return token;
}

// ---- Attributes, of which documentation comments are one form

// `allow(lint, clippy::lint)` or `warn(...)`. We have no warnings, so neither changes anything,
// unless it is about the one lint that is an error.
static bool is_harmless_attribute(const Screen *s, const Token *token) {
  if (!str_is(text_of(s, token), "allow") && !str_is(text_of(s, token), "warn")) return false;
  if (token[1].kind != RS_LPAREN) return false;
  for (token += 2; token->kind == RS_IDENT; token += 1 + (token[1].kind == RS_COMMA)) {
    if (str_is(text_of(s, token), "clippy") && token[1].kind == RS_PATH) token += 2;
    if (token->kind != RS_IDENT || str_is(text_of(s, token), "overflowing_literals")) return false;
    if (token[1].kind == RS_IDENT) return false;
  }
  return token[0].kind == RS_RPAREN && token[1].kind == RS_RBRACKET;
}

// Rust allows an attribute on an item or a whole statement, but not on the first operand of one.
static bool can_bear_attribute(const Token *token) {
  if (token->kind != RS_IDENT) return token->kind != RS_STAR && token->kind != RS_ELSE;
  while (token->kind == RS_IDENT || token->kind == RS_PATH || token->kind == RS_DOT ||
         token->kind == RS_BANG || token->kind == RS_LPAREN)
    token = token->kind == RS_LPAREN ? skip_bracket(token) : token + 1;
  return token->kind == RS_SEMICOLON || token->kind == RS_RBRACE;
}

static void check_outer_attribute(Screen *s, Span span, bool is_doc) {
  uint16_t before = previous_kind(s);
  uint16_t after = s->at->kind;
  s->follows_outer_attribute = true;
  if (!is_closer(after) && after != TOKEN_END && after != RS_SEMICOLON) {
    if (!starts_statement(before) || !can_bear_attribute(s->at))
      refuse(s, span, "an attribute or documentation comment on part of a statement");
  } else if (is_doc) {
    Diagnostic *error =
        report_error(s->p->diagnostics, after == TOKEN_END ? NULL : "E0585", span,
                     "found a documentation comment that doesn't document anything");
    add_help(error, "`///` goes before what it describes; an ordinary comment starts with `//`");
  } else {
    report_error(s->p->diagnostics, NULL, span,
                 "expected an item or a statement after this attribute");
  }
}

static void check_inner_attribute(Screen *s, Span span, bool is_doc) {
  uint16_t before = previous_kind(s);
  if (!s->follows_outer_attribute && (before == TOKEN_END || before == RS_LBRACE)) return;
  if (before == RS_BODY) {
    refuse(s, span, "an inner attribute in this kind of block");
    return;
  }
  Diagnostic *error = report_error(s->p->diagnostics, is_doc ? "E0753" : NULL, span,
                                   "an inner %s must come first in its file or function",
                                   is_doc ? "documentation comment" : "attribute");
  if (is_doc) add_help(error, "an ordinary comment starts with `//`");
}

// Says whether there was one to skip.
static bool skip_attribute(Screen *s) {
  const Token *first = s->at;
  bool is_doc = first->kind == RS_DOC_COMMENT || first->kind == RS_INNER_DOC_COMMENT;
  if (!is_doc && first->kind != RS_POUND) return false;
  bool is_inner = is_doc ? first->kind == RS_INNER_DOC_COMMENT : first[1].kind == RS_BANG;
  const Token *bracket = first + 1 + is_inner;
  if (!is_doc && bracket->kind != RS_LBRACKET) return false;

  s->at = is_doc ? first + 1 : skip_bracket(bracket);
  Span span = span_join(first->span, s->at[-1].span);
  if (!is_doc && !is_harmless_attribute(s, bracket + 1))
    refuse(s, span,
           arena_format(s->p->arena, "the attribute `%.*s`", STR_ARG(text_of(s, bracket + 1))));
  else if (is_inner)
    check_inner_attribute(s, span, is_doc);
  else
    check_outer_attribute(s, span, is_doc);
  return true;
}

// ---- Brackets

static bool closes(Token closer, Token opener) {
  return closer.kind == (opener.kind == RS_LPAREN     ? RS_RPAREN
                         : opener.kind == RS_LBRACKET ? RS_RBRACKET
                         : opener.kind == RS_LBRACE   ? RS_RBRACE
                                                      : TOKEN_END);
}

static void report_unbalanced(Screen *s, Token closer, Token opener) {
  bool is_open = opener.kind != TOKEN_END;
  s->is_unbalanced = true;
  Diagnostic *error =
      closer.kind == TOKEN_END
          ? report_error(s->p->diagnostics, NULL, closer.span,
                         "this file contains an unclosed delimiter")
          : report_error(s->p->diagnostics, NULL, closer.span, "%s closing delimiter: `%.*s`",
                         is_open ? "mismatched" : "unexpected", STR_ARG(text_of(s, &closer)));
  if (is_open)
    add_label(error, opener.span, "unclosed delimiter");
  else if (s->stray.kind != TOKEN_END)
    add_label(error, s->stray.span, "this one was never opened");
}

// A stray `)` is either the wrong bracket or one too many, and only what follows tells which.
static void close_bracket(Screen *s, Token closer) {
  Token opener = VEC_LAST(s->brackets).opener;
  bool is_open = s->brackets.count > 1;
  bool has_stray = s->stray.kind != TOKEN_END;
  s->brackets.count -= is_open;
  if (s->is_unbalanced) return;
  if (has_stray && closer.kind == TOKEN_END) {
    report_unbalanced(s, s->stray, s->closed_by_stray);
  } else if (closes(closer, opener) || (has_stray && is_open)) {
    return;
  } else if (is_open && closer.kind != RS_RBRACE && closer.kind != TOKEN_END) {
    s->stray = closer;
    s->closed_by_stray = opener;
  } else {
    report_unbalanced(s, closer, opener);
  }
}

// ---- Kinds that depend on the context

static bool can_end_expression(uint16_t kind) {
  switch (kind) {
  case RS_IDENT:
  case RS_SELF:
  case RS_INTEGER:
  case RS_FLOAT:
  case RS_CHAR:
  case RS_STRING:
  case RS_TRUE:
  case RS_FALSE:
  case RS_RPAREN:
  case RS_RBRACKET:
  case RS_RBRACE:
  case RS_RANGE:
  case RS_RANGE_INCLUSIVE:
  case RS_LIFETIME:
  case RS_BREAK:
  case RS_CONTINUE:
  case RS_UNDERSCORE: return true;
  default: return false;
  }
}

// `<T as Trait>::name` or `<T>::name`, where an expression may begin.
static bool opens_qualified_path(const Screen *s, const Token *token) {
  uint16_t before = previous_kind(s);
  if (token[-1].kind != RS_LT || before == RS_PATH || before == RS_IMPL || before == RS_FOR ||
      (can_end_expression(before) && before != RS_RBRACE))
    return false;
  enum { LONGEST = 100 }; // tokens
  for (int depth = 1, left = LONGEST; left-- && token->kind != TOKEN_END; token++) {
    depth += (token->kind == RS_LT) - (token->kind == RS_GT) - 2 * (token->kind == RS_SHR);
    if (depth <= 0) return token[1].kind == RS_PATH;
  }
  return false;
}

static uint16_t kind_in_context(Screen *s, uint16_t kind) {
  if (opens_qualified_path(s, s->at)) return RS_QUALIFIER;
  Bracket *here = &VEC_LAST(s->brackets);
  if (kind == RS_IF || kind == RS_WHILE || kind == RS_IN) here->open_heads++;
  if (kind == RS_SEMICOLON) here->open_heads = 0;
  if (kind != RS_LBRACE || !here->open_heads || !can_end_expression(previous_kind(s))) return kind;
  here->open_heads--;
  return RS_BODY;
}

// In `pair.0.1`, the lexer has taken `0.1` for a number.
static void push_tuple_indices(Screen *s, Token number) {
  Str text = text_of(s, &number);
  uint32_t dot = number.span.start + (uint32_t)str_cut(&text, '.').length;
  VEC_PUSH(s->p->arena, s->out, (Token){RS_INTEGER, {number.span.start, dot}});
  if (dot < number.span.end) VEC_PUSH(s->p->arena, s->out, (Token){RS_DOT, {dot, dot + 1}});
  if (text.length) VEC_PUSH(s->p->arena, s->out, (Token){RS_INTEGER, {dot + 1, number.span.end}});
}

static void screen_token(Screen *s) {
  Token token = *s->at;
  bool is_library = !span_is_visible(token.span);
  const char *feature = is_library ? NULL : lacking_feature(s->p, s->at, previous_kind(s));
  if (feature) refuse(s, token.span, feature);
  s->at++;
  s->follows_outer_attribute = false;

  Token placed = {kind_in_context(s, token.kind), token.span};
  if (is_opener(token.kind)) VEC_PUSH(s->p->arena, s->brackets, (Bracket){.opener = token});
  if (is_closer(token.kind) || token.kind == TOKEN_END) close_bracket(s, token);
  if (token.kind == RS_FLOAT && previous_kind(s) == RS_DOT)
    push_tuple_indices(s, token);
  else
    VEC_PUSH(s->p->arena, s->out, placed);
}

Tokens screen_tokens(Parser *p, const Tokens *tokens) {
  // After a lexical error, brackets may have gone missing with the text that was skipped.
  bool lexer_failed = !p->source->origin && p->diagnostics->error_count;
  uint32_t refused_before = p->diagnostics->unsupported_count;
  Screen s = {.p = p, .at = tokens->items, .is_unbalanced = lexer_failed};
  s.out = (Tokens){NEW_ARRAY(p->arena, Token, tokens->count), 0, tokens->count};
  VEC_PUSH(p->arena, s.brackets, (Bracket){0});
  while (s.at < tokens->items + tokens->count)
    if (!skip_attribute(&s)) screen_token(&s);
  p->stopped = s.is_unbalanced || p->diagnostics->unsupported_count > refused_before;
  return s.out;
}

// attributes.c: checks attributes, of which documentation comments are one form. `derive` becomes a
// token for each trait, `default` becomes one too, and the others are dropped.

#include "runtime/base/words.h"
#include "spec/tinyrust/syntax/screener.h"

// `allow(lint, clippy::lint)` or `warn(...)`. We have no warnings, and lints/levels.c reads those
// that are about errors. Only a literal that is out of range cannot be allowed.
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

// `inline` or `must_use`, right before a function. Neither changes what a program does.
static bool is_hint_on_function(const Screen *s, const Token *token) {
  if (!str_is_among(text_of(s, token), "inline must_use") || token[1].kind != RS_RBRACKET)
    return false;
  for (token += 2; token->kind == RS_PUB || token->kind == RS_CONST;) token++;
  return token->kind == RS_FN;
}

// Rust allows an attribute on an item or a whole statement, but not on the first operand of one.
static bool can_bear_attribute(const Token *token) {
  if (token->kind != RS_IDENT) return token->kind != RS_STAR && token->kind != RS_ELSE;
  while (token->kind == RS_IDENT || token->kind == RS_PATH || token->kind == RS_DOT ||
         token->kind == RS_BANG || token->kind == RS_LPAREN)
    token = token->kind == RS_LPAREN ? skip_bracket(token) : token + 1;
  return token->kind == RS_SEMICOLON || token->kind == RS_RBRACE;
}

static void check_doc_comment(Screen *s, const Token *comment) {
  Str text = text_of(s, comment);
  for (uint32_t i = 0; i < text.length; i++)
    if (text.data[i] == '\r' && text.data[i + 1] != '\n')
      report_error(s->p->diagnostics, NULL,
                   (Span){comment->span.start + i, comment->span.start + i + 1},
                   "bare CR not allowed in doc-comment");
}

static void check_outer_attribute(Screen *s, Span span, bool is_doc) {
  uint16_t before = previous_kind(s);
  uint16_t after = s->at->kind;
  s->follows_outer_attribute = true;
  if (!is_closer(after) && after != TOKEN_END && after != RS_SEMICOLON) {
    const Bracket *here = &VEC_LAST(s->brackets);
    bool starts_entry = (here->holds_members || here->holds_arms) &&
                        (before == RS_COMMA || before == RS_LPAREN || starts_statement(before));
    if (!starts_entry && (!starts_statement(before) || !can_bear_attribute(s->at)))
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

// Says whether the attribute at `token` is a list of traits that we can derive, or that no one can.
static bool take_derives(Screen *s, const Token *token) {
  if (!str_is(text_of(s, token), "derive") || token[1].kind != RS_LPAREN) return false;
  for (token += 2; token->kind == RS_IDENT; token += 1 + (token[1].kind == RS_COMMA)) {
    if (token[1].kind != RS_COMMA && token[1].kind != RS_RPAREN) return false;
    VEC_PUSH(s->p->arena, s->out, (Token){RS_DERIVE, token->span});
  }
  return token[0].kind == RS_RPAREN && token[1].kind == RS_RBRACKET;
}

// `default`, before a variant. One is all that we know what to make of.
static bool take_default(Screen *s, const Token *token) {
  if (!str_is(text_of(s, token), "default") || token[1].kind != RS_RBRACKET ||
      !VEC_LAST(s->brackets).holds_members || previous_kind(s) == RS_DEFAULT)
    return false;
  VEC_PUSH(s->p->arena, s->out, (Token){RS_DEFAULT, token->span});
  return true;
}

// No attribute can follow one of these, so what went before has lost its `;` or its `,`.
static bool ends_operand(uint16_t kind) {
  static const bool ends[MAX_TOKEN_KINDS] = {
      [RS_IDENT] = true, [RS_SELF] = true,     [RS_INTEGER] = true,     [RS_FLOAT] = true,
      [RS_CHAR] = true,  [RS_STRING] = true,   [RS_BYTE_STRING] = true, [RS_TRUE] = true,
      [RS_FALSE] = true, [RS_QUESTION] = true, [RS_RPAREN] = true,      [RS_RBRACKET] = true,
      [RS_GT] = true,    [RS_SHR] = true,      [RS_STAR] = true,        [RS_UNDERSCORE] = true};
  return ends[kind];
}

static void supply_separator(Screen *s, const Token *attribute, bool is_doc) {
  const Bracket *here = &VEC_LAST(s->brackets);
  bool is_list = here->holds_members || here->holds_arms || here->opener.kind == RS_LPAREN ||
                 here->opener.kind == RS_LBRACKET;
  Span gap = span_after(VEC_LAST(s->out).span);
  const char *code = is_doc && here->holds_members && !here->holds_variants ? "E0585" : NULL;
  Diagnostic *error = report_error(
      s->p->diagnostics, code, is_doc || here->holds_variants ? attribute->span : gap,
      "expected `%s`, found %s", is_list ? "," : ";", is_doc ? "a documentation comment" : "`#`");
  add_label(error, gap, "add `%s` here", is_list ? "," : ";");
  VEC_PUSH(s->p->arena, s->out, (Token){is_list ? RS_COMMA : RS_SEMICOLON, gap});
}

bool take_attribute(Screen *s) {
  const Token *first = s->at;
  bool is_doc = first->kind == RS_DOC_COMMENT || first->kind == RS_INNER_DOC_COMMENT;
  if (!is_doc && first->kind != RS_POUND) return false;
  bool is_inner = is_doc ? first->kind == RS_INNER_DOC_COMMENT : first[1].kind == RS_BANG;
  const Token *bracket = first + 1 + is_inner;
  if (!is_doc && bracket->kind != RS_LBRACKET) return false;

  if (is_doc) check_doc_comment(s, first);
  s->at = is_doc ? first + 1 : skip_bracket(bracket);
  Span span = span_join(first->span, s->at[-1].span);
  bool has_subject = !is_closer(s->at->kind) && s->at->kind != RS_SEMICOLON;
  if (!is_inner && has_subject && ends_operand(previous_kind(s)))
    supply_separator(s, first, is_doc);
  if (!is_doc && !is_inner &&
      (take_default(s, bracket + 1) ||
       (starts_statement(previous_kind(s)) && take_derives(s, bracket + 1))))
    s->follows_outer_attribute = true;
  else if (!is_doc && !is_harmless_attribute(s, bracket + 1) &&
           (is_inner || !is_hint_on_function(s, bracket + 1)))
    refuse(s, span,
           arena_format(s->p->arena, "the attribute `%.*s`", STR_ARG(text_of(s, bracket + 1))));
  else if (is_inner)
    check_inner_attribute(s, span, is_doc);
  else
    check_outer_attribute(s, span, is_doc);
  return true;
}

Tokens screen_attributes(Parser *p, const Tokens *tokens) {
  Screen s = {.p = p, .at = tokens->items, .out = {tokens->items, 0, tokens->capacity}}; // in place
  while (s.at < tokens->items + tokens->count) {
    if (s.at->kind != RS_POUND) {
      s.out.items[s.out.count++] = *s.at++;
      continue;
    }
    const Token *name = s.at + 2;
    s.at = skip_bracket(s.at + 1);
    take_derives(&s, name);
  }
  return s.out;
}

// attributes.c: checks where attributes stand. Documentation comments, which are one form of them,
// are dropped. The others reach the parser as plain words, and so does the inside of `pub(..)`.

#include "spec/tinyrust/syntax/screener.h"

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
    if (starts_entry || (starts_statement(before) && can_bear_attribute(s->at))) return;
    if (!s->lacks_separator) {
      refuse(s, span, "an attribute or documentation comment on part of a statement");
      return;
    }
    Diagnostic *error = VEC_LAST(s->p->diagnostics->list); // which has guessed a statement's end
    error->message = "expected `,` before this attribute";
    error->labels.items[0] = (Label){span};
    error->labels.count = 1;
    s->p->stopped = true;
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
  const Bracket *here = &VEC_LAST(s->brackets);
  if (!s->follows_outer_attribute && !here->holds_members &&
      (before == TOKEN_END || before == RS_LBRACE || before == RS_ATTRIBUTE_END))
    return;
  if (before == RS_BODY) {
    refuse(s, span, "an inner attribute in this kind of block");
    return;
  }
  Diagnostic *error = report_error(s->p->diagnostics, is_doc ? "E0753" : NULL, span,
                                   "an inner %s must come first in its file or function",
                                   is_doc ? "documentation comment" : "attribute");
  if (is_doc) add_help(error, "an ordinary comment starts with `//`");
}

// `end` is the token after its `]`.
static void pass_on(Screen *s, uint16_t kind, const Token *pound, const Token *end) {
  VEC_PUSH(s->p->arena, s->out, (Token){kind, pound->span});
  for (const Token *word = pound + 2 + (kind == RS_INNER_ATTRIBUTE); word + 1 < end; word++)
    VEC_PUSH(s->p->arena, s->out,
             (Token){word->kind == RS_STRING ? RS_STRING : RS_WORD, word->span});
  VEC_PUSH(s->p->arena, s->out, (Token){RS_ATTRIBUTE_END, end[-1].span});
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
      s->p->diagnostics, code,
      is_doc || here->holds_variants || here->holds_arms ? attribute->span : gap,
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
  bool ends_variant = previous_kind(s) == RS_RBRACE && VEC_LAST(s->brackets).holds_variants;
  s->lacks_separator = !is_inner && has_subject && (ends_variant || ends_operand(previous_kind(s)));
  if (s->lacks_separator) supply_separator(s, first, is_doc);
  uint32_t errors_before = s->p->diagnostics->error_count;
  (is_inner ? check_inner_attribute : check_outer_attribute)(s, span, is_doc);
  if (!is_doc && s->p->diagnostics->error_count == errors_before)
    pass_on(s, is_inner ? RS_INNER_ATTRIBUTE : RS_ATTRIBUTE, first, s->at);
  return true;
}

// In `struct S(pub (u8, u8))` the parenthesis begins a type. The `pub` itself comes after.
bool take_restriction(Screen *s) {
  const Token *first = s->at + 2;
  if (s->at->kind != RS_PUB || s->at[1].kind != RS_LPAREN || first->kind == TOKEN_END) return false;
  bool is_keyword = first->kind == RS_CRATE || first->kind == RS_SELF || first->kind == RS_SUPER;
  if (first->kind != RS_IN && !(is_keyword && first[1].kind == RS_RPAREN)) return false;
  if (first[1].kind == RS_PATH) refuse(s, first[1].span, "`pub(in ::path)`");
  Token pub = *s->at;
  const Token *end = skip_bracket(s->at + 1);
  VEC_PUSH(s->p->arena, s->out, (Token){RS_RESTRICTION, pub.span});
  for (const Token *word = first + !is_keyword; word + 1 < end; word++) {
    bool is_name = word->kind == RS_CRATE || word->kind == RS_SELF || word->kind == RS_SUPER;
    VEC_PUSH(s->p->arena, s->out, (Token){is_name ? RS_IDENT : word->kind, word->span});
  }
  VEC_PUSH(s->p->arena, s->out, (Token){RS_ATTRIBUTE_END, end[-1].span});
  VEC_PUSH(s->p->arena, s->out, pub);
  s->follows_outer_attribute = false;
  s->at = end;
  return true;
}

Tokens screen_attributes(Parser *p, const Tokens *tokens) {
  Screen s = {.p = p, .at = tokens->items, .out = {tokens->items, 0, tokens->capacity}}; // in place
  while (s.at < tokens->items + tokens->count) {
    if (s.at->kind != RS_POUND) {
      s.out.items[s.out.count++] = *s.at++;
      continue;
    }
    const Token *pound = s.at;
    s.at = skip_bracket(s.at + 1);
    pass_on(&s, RS_ATTRIBUTE, pound, s.at);
  }
  return s.out;
}

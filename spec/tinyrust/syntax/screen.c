#include "spec/tinyrust/syntax/screener.h"

void refuse(Screen *s, Span span, const char *feature) {
  Name name = names_intern(s->p->names, str_of(feature));
  if (map_get(&s->reported, name)) return;
  map_put(s->p->arena, &s->reported, name, report_unsupported(s->p->diagnostics, span, "%s", name));
}

const Token *skip_bracket(const Token *token) {
  for (int depth = 0; token->kind != TOKEN_END;) {
    depth += is_opener(token->kind) - is_closer(token->kind);
    token++;
    if (depth == 0) break;
  }
  return token;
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
  case RS_BYTE_STRING:
  case RS_QUESTION:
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

// Whether the `>` just passed ends a path, as in `None::<i32>`, and so is no operator.
static bool follows_generic_arguments(const Screen *s) {
  enum { LONGEST = 100 }; // tokens
  int depth = 0;
  for (uint32_t at = s->out.count; at > 1 && s->out.count - at < LONGEST; at--) {
    uint16_t kind = s->out.items[at - 1].kind;
    depth += (kind == RS_GT) + 2 * (kind == RS_SHR) - (kind == RS_LT);
    if (depth <= 0) return at < s->out.count && s->out.items[at - 2].kind == RS_PATH;
  }
  return false;
}

// An `if` after the pattern of an arm is a guard, which has no body.
static bool opens_head(const Screen *s, uint16_t kind) {
  if (kind != RS_IF) return kind == RS_WHILE || kind == RS_IN || kind == RS_MATCH;
  return !VEC_LAST(s->brackets).holds_arms ||
         !(can_end_expression(previous_kind(s)) || follows_generic_arguments(s));
}

static bool is_in_condition(uint16_t previous) {
  return previous == RS_IF || previous == RS_WHILE || previous == RS_AND;
}

static void open_bracket(Screen *s, Token opener, bool holds_arms) {
  Bracket *here = &VEC_LAST(s->brackets);
  bool holds_members = here->awaits_members || (here->holds_members && opener.kind != RS_LBRACKET);
  Bracket inner = {opener, holds_arms, holds_members, here->awaits_members == RS_ENUM};
  if (opener.kind == RS_LBRACE) here->awaits_members = 0;
  VEC_PUSH(s->p->arena, s->brackets, inner);
}

static uint16_t open_brace(Screen *s, Token brace) {
  Bracket *here = &VEC_LAST(s->brackets);
  bool is_body = here->open_heads && !here->is_in_pattern &&
                 (can_end_expression(previous_kind(s)) || follows_generic_arguments(s));
  bool holds_arms = is_body && (here->match_heads & 1);
  here->match_heads >>= is_body;
  here->open_heads -= is_body;
  open_bracket(s, brace, holds_arms);
  return is_body ? RS_BODY : RS_LBRACE;
}

// Notes what the token opens or closes, and returns the kind that the parser is to see.
static ALWAYS_INLINE uint16_t kind_in_context(Screen *s, const Token *token) {
  Bracket *here = &VEC_LAST(s->brackets);
  switch (token->kind) {
  case RS_LT: return opens_qualified_path(s, token + 1) ? RS_QUALIFIER : RS_LT;
  case RS_IDENT:
    return token[1].kind == RS_BANG && str_is(text_of(s, token), "matches") ? RS_MATCHES : RS_IDENT;
  case RS_CRATE:
  case RS_SUPER: return token[1].kind == RS_PATH || token[1].kind == RS_AS ? RS_IDENT : token->kind;
  case RS_SELF: return token[1].kind == RS_PATH ? RS_IDENT : token->kind;
  case RS_LET:
    if (!is_in_condition(previous_kind(s))) return RS_LET;
    here->is_in_pattern = true;
    return RS_TEST;
  case RS_ASSIGN: here->is_in_pattern = false; break;
  case RS_STRUCT:
  case RS_ENUM: here->awaits_members = token->kind; break;
  case RS_SEMICOLON:
    here->awaits_members = 0;
    here->open_heads = 0;
    break;
  case RS_FAT_ARROW: here->open_heads = 0; break;
  case RS_LBRACE: return open_brace(s, *token);
  case RS_LPAREN:
  case RS_LBRACKET: open_bracket(s, *token, false); break;
  case RS_RPAREN:
  case RS_RBRACKET:
  case RS_RBRACE:
  case TOKEN_END: close_bracket(s, *token); break;
  default:
    if (!opens_head(s, token->kind)) break;
    here->open_heads++;
    here->match_heads = here->match_heads << 1 | (token->kind == RS_MATCH);
  }
  return token->kind;
}

// In `pair.0.1`, the lexer has taken `0.1` for a number.
static void push_tuple_indices(Screen *s, Token number) {
  Str text = text_of(s, &number);
  uint32_t dot = number.span.start + (uint32_t)str_cut(&text, '.').length;
  VEC_PUSH(s->p->arena, s->out, (Token){RS_INTEGER, {number.span.start, dot}});
  if (dot < number.span.end) VEC_PUSH(s->p->arena, s->out, (Token){RS_DOT, {dot, dot + 1}});
  if (text.length) VEC_PUSH(s->p->arena, s->out, (Token){RS_INTEGER, {dot + 1, number.span.end}});
}

static ALWAYS_INLINE void place_token(Screen *s) {
  const Token *token = s->at++;
  uint16_t kind = kind_in_context(s, token);
  s->follows_outer_attribute = false;
  VEC_PUSH(s->p->arena, s->out, (Token){kind, token->span});
}

static void screen_token(Screen *s) {
  const Token *token = s->at;
  bool is_library = !span_is_visible(token->span);
  const char *feature = is_library ? NULL : lacking_feature(s->p, token, previous_kind(s));
  if (feature) refuse(s, token->span, feature);
  bool is_indices = token->kind == RS_FLOAT && previous_kind(s) == RS_DOT;
  place_token(s);
  if (is_indices) push_tuple_indices(s, VEC_POP(s->out));
}

// The commonest tokens take a short cut. No rule in lacking.c may be about one of these.
static bool is_plain(const Token *token) {
  static const bool always[MAX_TOKEN_KINDS] = {
      [RS_COMMA] = true,  [RS_DOT] = true,    [RS_COLON] = true,  [RS_SEMICOLON] = true,
      [RS_AMP] = true,    [RS_MUT] = true,    [RS_STAR] = true,   [RS_PATH] = true,
      [RS_STRING] = true, [RS_LET] = true,    [RS_ASSIGN] = true, [RS_LPAREN] = true,
      [RS_RPAREN] = true, [RS_LBRACE] = true, [RS_RBRACE] = true};
  if (token->kind != RS_IDENT) return always[token->kind];
  uint16_t next = token[1].kind;
  return next != RS_BANG && next != RS_IDENT && next != RS_CONST && next != RS_MUT;
}

Tokens screen_tokens(Parser *p, const Tokens *tokens) {
  // After a lexical error, brackets may have gone missing with the text that was skipped.
  bool lexer_failed = !p->source->origin && p->diagnostics->error_count;
  uint32_t refused_before = p->diagnostics->unsupported_count;
  Screen s = {.p = p, .at = tokens->items, .is_unbalanced = lexer_failed};
  VEC_RESERVE(p->arena, s.out, tokens->count);
  VEC_PUSH(p->arena, s.brackets, (Bracket){0});
  while (s.at < tokens->items + tokens->count) {
    if (is_plain(s.at))
      place_token(&s);
    else if (!take_attribute(&s) && !take_restriction(&s))
      screen_token(&s);
  }
  p->stopped |= s.is_unbalanced || p->diagnostics->unsupported_count > refused_before;
  suggest_workarounds(p->diagnostics);
  return s.out;
}

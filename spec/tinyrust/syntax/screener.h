// screener.h: what the files of the screening pass share.
#pragma once

#include "gen/tinyrust/parser.h"
#include "runtime/base/map.h"
#include "spec/tinyrust/syntax/screen.h"

typedef struct {
  Token opener;
  bool holds_arms, holds_members; // of a `match`; of a struct, an enum or a variant
  bool holds_variants;
  uint16_t awaits_members; // the `struct` or `enum` that has begun in it, if any
  bool is_in_pattern;      // of a `let` in a condition
  uint32_t open_heads;     // `if`, `while`, `for` and `match` whose body has not begun
  uint64_t match_heads;    // which of them are `match`; the last is the lowest bit
} Bracket;

typedef struct {
  Parser *p;
  const Token *at;
  Tokens out;
  VEC(Bracket) brackets; // the first stands for the file
  bool follows_outer_attribute;
  bool lacks_separator; // before the attribute that is being taken
  bool is_unbalanced;
  Token stray, closed_by_stray; // a `)` or `]` that closed another kind of bracket, if there is one
  Map reported;                 // features, by name
} Screen;

static inline bool is_opener(uint16_t kind) {
  return kind == RS_LPAREN || kind == RS_LBRACKET || kind == RS_LBRACE;
}

static inline bool is_closer(uint16_t kind) {
  return kind == RS_RPAREN || kind == RS_RBRACKET || kind == RS_RBRACE;
}

static inline uint16_t previous_kind(const Screen *s) {
  return s->out.count ? VEC_LAST(s->out).kind : TOKEN_END;
}

static inline Str text_of(const Screen *s, const Token *token) {
  return source_text(s->p->source, token->span);
}

// Each feature is named once, where it is first used.
void refuse(Screen *s, Span span, const char *feature);

// The token after the one that closes the bracket at `token`, or the end.
const Token *skip_bracket(const Token *token);

// Says whether there was an attribute or a documentation comment to take (attributes.c).
bool take_attribute(Screen *s);

// The same for `pub(crate)` and its like.
bool take_restriction(Screen *s);

// lacking.c: Rust that we lack, as far as a token or two give it away. The rest is in parser.y,
// and names from `std` are looked up when they are resolved.

#include "gen/tinyrust/parser.h"
#include "runtime/base/words.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/syntax/macros.h"
#include "spec/tinyrust/syntax/screen.h"

static const struct {
  const char *word, *feature;
} KEYWORDS[] = {
    {"async", "`async`"},   {"await", "`await`"}, {"dyn", "trait objects (`dyn`)"},
    {"extern", "`extern`"}, {"trait", "traits"},  {"unsafe", "`unsafe`"},
};

// A keyword that stands where only a name could is a mistake, not a feature.
static bool is_used_as_name(const Token *token, uint16_t previous) {
  uint16_t next = token[1].kind;
  if (previous == RS_DOT) return false;
  return previous == RS_LET || previous == RS_FN || next == RS_ASSIGN || next == RS_UPDATE ||
         next == RS_SHR_UPDATE || next == RS_COLON || next == RS_SEMICOLON || next == RS_COMMA ||
         next == RS_DOT || (next == RS_RPAREN && previous != RS_LPAREN);
}

static const char *lacking_keyword(Str word, const Token *token, uint16_t previous) {
  for (size_t i = 0; i < COUNT_OF(KEYWORDS); i++)
    if (str_is(word, KEYWORDS[i].word) && !is_used_as_name(token, previous))
      return KEYWORDS[i].feature;
  return NULL;
}

static const char *lacking_macro(Parser *p, Str name, const Token *token, uint16_t previous) {
  if (str_is(name, "macro_rules")) return "`macro_rules!`";
  if (previous == RS_PATH) return "paths to macros";
  if (macro_exists(name)) return token[2].kind == RS_LBRACE ? "macro calls with braces" : NULL;
  if (str_is(name, "matches"))
    return token[2].kind == RS_LPAREN ? NULL : "`matches!` without parentheses";
  return std_has("macros", name) ? arena_format(p->arena, "the macro `%.*s!`", STR_ARG(name))
                                 : NULL;
}

// Words that are keywords only in certain company.
static const char *lacking_word(Parser *p, Str word, const Token *token, uint16_t previous) {
  uint16_t next = token[1].kind;
  if (next == RS_BANG) return lacking_macro(p, word, token, previous);
  if (next == RS_IDENT && str_is(word, "union")) return "unions";
  return (next == RS_CONST || next == RS_MUT) && str_is(word, "raw") ? "raw pointers" : NULL;
}

static const char *lacking_suffix(Parser *p, Str number) {
  static const char *const types[] = {"i128", "u128"};
  for (size_t i = 0; i < COUNT_OF(types); i++)
    if (number.length > 4 && str_is(str_slice(number, number.length - 4, number.length), types[i]))
      return arena_format(p->arena, "`%s`", types[i]);
  return NULL;
}

// `impl ... Trait for`. The trait is the last name outside angle brackets.
static const char *lacking_impl(Parser *p, const Token *token) {
  Str trait = {0};
  for (int depth = 0;
       token->kind != TOKEN_END && token->kind != RS_LBRACE && token->kind != RS_WHERE; token++) {
    if (token->kind == RS_FOR && !depth && trait.length)
      return str_is_among(trait, "Default Display Drop")
                 ? NULL
                 : arena_format(p->arena, "a hand-written impl of `%.*s`", STR_ARG(trait));
    if (token->kind == RS_IDENT && !depth) trait = source_text(p->source, token->span);
    depth += (token->kind == RS_LT) - (token->kind == RS_GT) - 2 * (token->kind == RS_SHR);
    if (token[1].kind == RS_IMPL) break;
  }
  return NULL;
}

bool starts_statement(uint16_t previous) {
  return previous == TOKEN_END || previous == RS_SEMICOLON || previous == RS_LBRACE ||
         previous == RS_BODY || previous == RS_RBRACE || previous == RS_ATTRIBUTE_END;
}

const char *lacking_feature(Parser *p, const Token *token, uint16_t previous) {
  Str text = source_text(p->source, token->span);
  switch (token->kind) {
  case RS_IDENT: return lacking_word(p, text, token, previous);
  case RS_INTEGER: return lacking_suffix(p, text);
  case RS_BYTE_STRING: return text.data[0] == 'c' ? "C strings" : NULL;
  case RS_IMPL:
    return starts_statement(previous) || previous == RS_PUB ? lacking_impl(p, token) : NULL;
  case RS_KEYWORD:
  case RS_TRAIT: return lacking_keyword(text, token, previous);
  default: return NULL;
  }
}

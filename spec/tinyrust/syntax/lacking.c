// lacking.c: Rust that we lack, as far as a token or two give it away. The rest is in parser.y,
// and names from `std` are looked up when they are resolved.

#include "gen/tinyrust/parser.h"
#include "spec/tinyrust/library/std_names.h"
#include "spec/tinyrust/syntax/macros.h"
#include "spec/tinyrust/syntax/screen.h"

static const struct {
  const char *word, *feature;
} KEYWORDS[] = {
    {"async", "`async`"},
    {"await", "`await`"},
    {"crate", "`crate::` paths"},
    {"dyn", "trait objects (`dyn`)"},
    {"enum", "enums"},
    {"extern", "`extern`"},
    {"impl", "`impl` blocks"},
    {"match", "`match`"},
    {"mod", "modules"},
    {"self", "`self`"},
    {"static", "`static` items"},
    {"struct", "structs"},
    {"super", "`super::` paths"},
    {"trait", "traits"},
    {"type", "type aliases"},
    {"unsafe", "`unsafe`"},
};

// A keyword that stands where only a name could is a mistake, not a feature.
static bool is_used_as_name(const Token *token, uint16_t previous) {
  uint16_t next = token[1].kind;
  if (previous == RS_DOT || token->kind == RS_SELF) return false;
  return previous == RS_LET || previous == RS_FN || next == RS_ASSIGN || next == RS_UPDATE ||
         next == RS_COLON || next == RS_SEMICOLON || next == RS_COMMA || next == RS_DOT ||
         (next == RS_RPAREN && previous != RS_LPAREN);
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
  if (macro_exists(name))
    return token[2].kind == RS_LBRACE || token[2].kind == RS_LBRACKET
               ? "macro calls with braces or brackets"
               : NULL;
  return std_has("macros", name) ? arena_format(p->arena, "the macro `%.*s!`", STR_ARG(name))
                                 : NULL;
}

// Words that are keywords only in certain company.
static const char *lacking_word(Parser *p, Str word, const Token *token, uint16_t previous) {
  uint16_t next = token[1].kind;
  if (next == RS_BANG) return lacking_macro(p, word, token, previous);
  if (next == RS_IDENT && str_is(word, "union")) return "unions";
  if ((next == RS_CONST || next == RS_MUT) && str_is(word, "raw")) return "raw pointers";
  return str_is(word, "Self") ? "`Self`" : NULL;
}

static const char *lacking_suffix(Parser *p, Str number) {
  static const char *const types[] = {"i128", "u128"};
  for (size_t i = 0; i < COUNT_OF(types); i++)
    if (number.length > 4 && str_is(str_slice(number, number.length - 4, number.length), types[i]))
      return arena_format(p->arena, "`%s`", types[i]);
  return NULL;
}

// One of these after `?` shows that C's conditional operator was meant.
static bool is_operand(uint16_t kind) {
  return kind == RS_IDENT || kind == RS_INTEGER || kind == RS_FLOAT || kind == RS_STRING ||
         kind == RS_CHAR || kind == RS_TRUE || kind == RS_FALSE;
}

bool starts_statement(uint16_t previous) {
  return previous == TOKEN_END || previous == RS_SEMICOLON || previous == RS_LBRACE ||
         previous == RS_BODY || previous == RS_RBRACE;
}

const char *lacking_feature(Parser *p, const Token *token, uint16_t previous) {
  Str text = source_text(p->source, token->span);
  switch (token->kind) {
  case RS_IDENT: return lacking_word(p, text, token, previous);
  case RS_INTEGER: return lacking_suffix(p, text);
  case RS_BYTE_STRING: return "byte strings and C strings";
  case RS_QUESTION: return is_operand(token[1].kind) ? NULL : "the `?` operator";
  case RS_AT: return "`@` in patterns";
  case RS_LET:
    if (previous == RS_WHILE) return "`while let`";
    return previous == RS_IF || previous == RS_AND ? "`if let`" : NULL;
  case RS_IMPL: return starts_statement(previous) ? lacking_keyword(text, token, previous) : NULL;
  case RS_KEYWORD:
  case RS_MOD:
  case RS_SELF:
  case RS_STRUCT:
  case RS_TRAIT:
  case RS_TYPE: return lacking_keyword(text, token, previous);
  default: return NULL;
  }
}

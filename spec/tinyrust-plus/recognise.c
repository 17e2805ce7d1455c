// recognise.c: tells TinyRust+ from Rust, whose files have the same names, by their tokens.

#include "gen/tinyrust-plus/parser.h"
#include "spec/tinyrust-plus/syntax.h"

typedef struct {
  int kind;
  Str text;
} Word;

enum { WINDOW = 4 }; // so many words are looked at together; the latest is the last

static bool is_type(Word word) {
  return word.kind == PLUS_PRIMITIVE || word.kind == PLUS_CLASS_NAME;
}

static bool ends_class_heading(const Word *w) {
  return w[2].kind == PLUS_CLASS && is_type(w[3]);
}

// `I32: a`, `A: a;`, `IO.`, `new A` or `-> void`.
static bool ends_own_form(const Word *w) {
  return (w[1].kind == PLUS_PRIMITIVE && w[2].kind == PLUS_COLON) ||
         (is_type(w[0]) && w[1].kind == PLUS_COLON && w[3].kind == PLUS_SEMICOLON) ||
         (str_is(w[2].text, "IO") && w[3].kind == PLUS_DOT) ||
         (w[2].kind == PLUS_NEW && is_type(w[3])) ||
         (w[2].kind == PLUS_ARROW && w[3].kind == PLUS_VOID);
}

// `let`, `const` or the start of a macro call.
static bool ends_rust_form(const Word *w) {
  bool opens = w[3].kind == PLUS_LPAREN || w[3].kind == PLUS_LBRACKET || w[3].kind == PLUS_LBRACE;
  return str_is(w[3].text, "let") || str_is(w[3].text, "const") ||
         (w[1].kind == PLUS_IDENT && w[2].kind == PLUS_NOT && opens);
}

typedef struct {
  bool has_class, has_own_form, has_rust_form;
} Evidence;

static Evidence gather(Arena *arena, const Source *source, bool stops_at_rust) {
  Diagnostics ignored = {.arena = arena};
  Lexer lexer = lexer_create(source, &ignored);
  Word w[WINDOW] = {0};
  Evidence found = {0};
  while (!(found.has_rust_form && stops_at_rust)) {
    Token token = lex_one(&lexer, plus_next_token);
    if (token.kind == TOKEN_END) break;
    memmove(w, w + 1, sizeof w - sizeof *w);
    w[WINDOW - 1] = (Word){token.kind, source_text(source, token.span)};
    found.has_class |= ends_class_heading(w);
    found.has_own_form |= ends_own_form(w);
    found.has_rust_form |= ends_rust_form(w);
  }
  return found;
}

Likeness plus_recognise(Arena *arena, const Source *source, Likeness at_least) {
  Evidence found = gather(arena, source, at_least > LIKE_IN_PART);
  if (!found.has_class && !found.has_own_form) return UNLIKE;
  return found.has_rust_form ? LIKE_IN_PART : found.has_class ? CERTAIN : LIKELY;
}

#include "spec/tinyrust/syntax/syntax.h"

#include "spec/tinyrust/syntax/lexing.h"
#include "spec/tinyrust/syntax/screen.h"

extern const LalrTables rust_tables;

enum { STATEMENT = 1, EXPRESSION = 2, PATTERN = 4, TYPE = 8, OPERATOR = 16, MAX_TOKEN_KINDS = 128 };

static const char *const GROUP_NAMES[] = {
    "a statement", "an expression", "a pattern", "a type", "an operator", NULL,
};

static const TokenInfo TOKENS[MAX_TOKEN_KINDS] = {
#define TOKEN(kind, description, groups) [RS_##kind] = {description, groups},
#include "spec/tinyrust/syntax/tokens.def"
#undef TOKEN
};

// `&&x` is `& &x`, and `A<B<C>>= x` has two lists to close.
static bool split(Token whole, Token *first, Token *second) {
  uint16_t rest = whole.kind == RS_AND   ? RS_AMP
                  : whole.kind == RS_SHR ? RS_GT
                  : whole.kind == RS_GE  ? RS_ASSIGN
                                         : TOKEN_END;
  if (rest == TOKEN_END) return false;
  *first = (Token){rest == RS_AMP ? RS_AMP : RS_GT, {whole.span.start, whole.span.start + 1}};
  *second = (Token){rest, {whole.span.start + 1, whole.span.end}};
  return true;
}

static bool is_keyword(Str text, uint16_t kind) {
  return kind != RS_IDENT && kind != RS_STRING && kind != RS_CHAR && text.length &&
         text.data[0] >= 'a' && text.data[0] <= 'z';
}

// Whether the statement so far has `as T <`, where Rust takes `<` to open generic arguments.
static bool follows_cast_and_less(const Token *token, const Token *first) {
  for (; token - first >= 3 && token[-1].kind != RS_SEMICOLON; token--)
    if (token[-3].kind == RS_AS && token[-2].kind == RS_IDENT && token[-1].kind == RS_LT)
      return true;
  return false;
}

static const char *hint(Parser *p, const Token *first, const Token *token) {
  Str text = source_text(p->source, token->span);
  uint16_t before = token > first ? token[-1].kind : TOKEN_END;
  if (token->kind == RS_PLUS && before == RS_PLUS) return "Rust has no `++`: write `x += 1`";
  if (before == RS_MINUS && token - first > 1 && token[-2].kind == RS_MINUS)
    return "Rust has no `--`: write `x -= 1`";
  if (token->kind == RS_ASSIGN && (before == RS_EQ || before == RS_NE))
    return "the operators are `==` and `!=`";
  if (str_is(text, "and") || str_is(text, "or")) return "the logical operators are `&&` and `||`";
  if (is_keyword(text, token->kind) && (before == RS_LET || before == RS_MUT || before == RS_FN))
    return "this word is a keyword, so it cannot be a name";
  if (token->kind == RS_LET && before != RS_ASSIGN && before != RS_LPAREN)
    return "outside a function, name a value with `const NAME: Type = value;`";
  if (follows_cast_and_less(token, first))
    return "after a type, `<` opens generic arguments: put the cast in parentheses";
  return NULL;
}

const Grammar RUST_GRAMMAR = {
    .tables = &rust_tables,
    .tokens = TOKENS,
    .group_names = GROUP_NAMES,
    .terminator = RS_SEMICOLON,
    .split = split,
    .hint = hint,
};

Tokens rust_tokenize(Compilation *c, const Source *source) {
  return lex_all(source, &c->diagnostics, rust_next_token);
}

Node *rust_parse(Compilation *c, const Source *source, const Tokens *tokens) {
  Parser parser = compilation_parser(c, source);
  Tokens screened = screen_tokens(&parser, tokens);
  return parser.stopped ? NULL : parse(&parser, &screened);
}

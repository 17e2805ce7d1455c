// outline.c: parses the library in two steps: at first all but the functions' bodies, and each
// body when it is first needed.

#include "spec/tinyrust/syntax/lexing.h"
#include "spec/tinyrust/syntax/screen.h"
#include "spec/tinyrust/syntax/sugar.h"
#include "spec/tinyrust/syntax/syntax.h"

// Only braces are looked at, so those in the library's literals and comments must pair up.
static int skip_body(Lexer *lexer) {
  for (int depth = 1; depth > 0 && lexer->cursor < lexer->limit; lexer->cursor++)
    depth += (*lexer->cursor == '{') - (*lexer->cursor == '}');
  return RS_DEFERRED;
}

// The mode is 1 in a function's signature, and more inside its brackets; it is -1 in a `type`. What
// ends one of those in a way that no program may gets a kind of its own.
static int next_outline_token(Lexer *lexer) {
  int kind = rust_next_token(lexer);
  if (lexer->mode > 0)
    lexer->mode += (kind == RS_LBRACKET) - (kind == RS_RBRACKET);
  else if ((kind == RS_FN && *lexer->cursor != '(') || kind == RS_TYPE)
    lexer->mode = kind == RS_FN ? 1 : -1;
  int mode = lexer->mode;
  if ((mode != 1 && mode != -1) || (kind != RS_LBRACE && kind != RS_SEMICOLON && kind != RS_ASSIGN))
    return kind;
  lexer->mode = 0;
  if (kind == RS_ASSIGN) return mode == 1 ? RS_INTRINSIC : kind;
  return kind == RS_LBRACE ? skip_body(lexer) : RS_NO_BODY;
}

static Node *parse_library(Parser *parser, const Tokens *tokens) {
  Node *tree = parse(parser, tokens);
  if (!tree) guard_give_up(parser->arena->guard, "this program, as the library does not parse");
  return tree;
}

Node *rust_parse_outline(Compilation *c, Str text) {
  Source source = {.name = "library", .text = text, .origin = LIBRARY_OFFSET};
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(&source, &c->diagnostics, next_outline_token);
  tokens = screen_attributes(&parser, &tokens);
  return parse_library(&parser, &tokens);
}

Node *rust_parse_body(Compilation *c, const Node *deferred) {
  Str text =
      str_of(arena_format(c->arena, "%.*s", STR_ARG(deferred->as.text))); // with a NUL after it
  Source source = {.name = "library", .text = text, .origin = deferred->span.start};
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(&source, &c->diagnostics, rust_next_token);
  tokens = screen_tokens(&parser, &tokens);
  tokens.items[0].kind = RS_RESUMED;
  return parse_library(&parser, &tokens);
}

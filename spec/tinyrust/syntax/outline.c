// outline.c: parses the library in three steps. At first a function is only a name. Its signature,
// and later its body, are parsed when they are first needed.

#include "spec/tinyrust/syntax/lexing.h"
#include "spec/tinyrust/syntax/screen.h"
#include "spec/tinyrust/syntax/sugar.h"
#include "spec/tinyrust/syntax/syntax.h"

// Only brackets are looked at, so those in the library's literals and comments must pair up. Stops
// after the `}` that closes `depth` braces; or, in a signature, after the body or the `;`.
static int skip_to_end(Lexer *lexer, int depth) {
  const char *at = (const char *)lexer->cursor;
  while (*(at += strcspn(at, depth ? "{}" : "{[;"))) {
    char found = *at++;
    if (found == '[')
      at += strcspn(at, "]"); // as in `[T; N]`
    else if ((depth += (found == '{') - (found == '}')) == 0)
      break;
  }
  lexer->cursor = (const Byte *)at;
  return RS_DEFERRED;
}

// The `;` of a `type` without a `=` gets a kind of its own, since no program may have it.
static int next_outline_token(Lexer *lexer) {
  enum { ELSEWHERE, AFTER_FN, AFTER_FN_NAME, IN_ALIAS };
  if (lexer->mode == AFTER_FN_NAME) {
    lexer->mode = ELSEWHERE;
    return skip_to_end(lexer, 0);
  }
  int kind = rust_next_token(lexer);
  if (lexer->mode == IN_ALIAS && (kind == RS_SEMICOLON || kind == RS_ASSIGN)) {
    lexer->mode = ELSEWHERE;
    return kind == RS_SEMICOLON ? RS_NO_BODY : kind;
  }
  if (kind == RS_IDENT && lexer->mode == AFTER_FN) lexer->mode = AFTER_FN_NAME;
  if (kind == RS_FN && *lexer->cursor != '(') lexer->mode = AFTER_FN;
  if (kind == RS_TYPE) lexer->mode = IN_ALIAS;
  return kind;
}

// So does what ends a signature. The mode counts open `[`, and is -1 after that end.
static int next_signature_token(Lexer *lexer) {
  int kind = rust_next_token(lexer);
  lexer->mode += (kind == RS_LBRACKET) - (kind == RS_RBRACKET);
  if (lexer->mode || (kind != RS_LBRACE && kind != RS_SEMICOLON && kind != RS_ASSIGN)) return kind;
  lexer->mode = -1;
  return kind == RS_LBRACE ? skip_to_end(lexer, 1) : kind == RS_ASSIGN ? RS_INTRINSIC : RS_NO_BODY;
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

// The lexer needs a NUL after the text.
static Source source_of(Compilation *c, const Node *deferred) {
  Str text = deferred->as.text;
  text.data = memcpy(arena_alloc(c->arena, text.length + 1), text.data, text.length);
  return (Source){.name = "library", .text = text, .origin = deferred->span.start};
}

void rust_parse_signature(Compilation *c, Node *function) {
  if (function->child[FN_PARAMETERS]) return;
  Source source = source_of(c, function->child[FN_BODY]);
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(&source, &c->diagnostics, next_signature_token);
  function->child = parse_library(&parser, &tokens)->child[0]->child;
}

Node *rust_parse_body(Compilation *c, const Node *deferred) {
  Source source = source_of(c, deferred);
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(&source, &c->diagnostics, rust_next_token);
  tokens = screen_tokens(&parser, &tokens);
  tokens.items[0].kind = RS_RESUMED;
  return parse_library(&parser, &tokens);
}

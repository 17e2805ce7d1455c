// outline.c: parses the library step by step, each part when it is first needed. The impls of a
// struct or an enum are passed over until that type is used. In an outline, the impl of a trait is
// only that trait's name, and a function or a constant only its own. Then comes a function's
// signature, and last its body.

#include <ctype.h>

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

// It ends at its first `;`.
static int skip_constant(Lexer *lexer) {
  lexer->cursor += strcspn((const char *)lexer->cursor, ";") + 1;
  return RS_DEFERRED;
}

// The modes of the next three lexers.
enum { ELSEWHERE, BEFORE_NAME, AFTER_NAME, IN_ALIAS, BEFORE_SKIP };

// The `;` of a `type` without a `=` gets a kind of its own, since no program may have it.
static int next_member_token(Lexer *lexer) {
  if (lexer->mode == AFTER_NAME) {
    lexer->mode = ELSEWHERE;
    return *lexer->cursor == ':' ? skip_constant(lexer) : skip_to_end(lexer, 0);
  }
  int kind = rust_next_token(lexer);
  if (lexer->mode == IN_ALIAS && (kind == RS_SEMICOLON || kind == RS_ASSIGN)) {
    lexer->mode = ELSEWHERE;
    return kind == RS_SEMICOLON ? RS_NO_BODY : kind;
  }
  if (kind == RS_IDENT && lexer->mode == BEFORE_NAME) lexer->mode = AFTER_NAME;
  if (kind == RS_CONST || (kind == RS_FN && *lexer->cursor != '(')) lexer->mode = BEFORE_NAME;
  if (kind == RS_TYPE) lexer->mode = IN_ALIAS;
  return kind;
}

static const char *skip_generics(const char *at) {
  for (int depth = 0; depth || *at == '<'; at++)
    depth += (*at == '<') - (*at == '>' && at[-1] != '-');
  return at;
}

// The `head` of an impl is the text after that word. Null if it is no trait's.
static const char *type_after_for(const char *head) {
  for (const char *at = head; *(at += strcspn(at, "f{")) == 'f'; at++)
    if (strncmp(at - 1, " for ", 5) == 0) return at + strlen("for ");
  return NULL;
}

// The struct or enum that the impl is for; empty if it is for another type.
static Str subject_of(const char *head) {
  const char *type = type_after_for(head);
  if (!type) type = skip_generics(head) + 1;
  bool is_adt = isupper((Byte)type[0]) && islower((Byte)type[1]); // a parameter is one letter
  return (Str){type, is_adt ? strcspn(type, "< {\n") : 0};
}

// Of a trait's impl, only the trait's name comes next.
static int outlined(Lexer *lexer, int kind) {
  const char *head = (const char *)lexer->cursor;
  if (kind == RS_IMPL && type_after_for(head)) {
    lexer->cursor = (const Byte *)skip_generics(head);
    lexer->mode = BEFORE_NAME;
  }
  return kind;
}

static int next_outline_token(Lexer *lexer) {
  return outlined(lexer, next_member_token(lexer));
}

// Skips this impl, and those for the same type that follow it.
static int skip_impls(Lexer *lexer) {
  Str subject = subject_of((const char *)lexer->cursor);
  lexer->mode = ELSEWHERE;
  const char *next;
  do {
    skip_to_end(lexer, 0);
    next = (const char *)lexer->cursor + strspn((const char *)lexer->cursor, " \n");
  } while (strncmp(next, "impl", 4) == 0 && str_equal(subject_of(next + 4), subject));
  return RS_DEFERRED;
}

static int next_library_token(Lexer *lexer) {
  if (lexer->mode == BEFORE_SKIP) return skip_impls(lexer);
  int kind = next_member_token(lexer);
  if (kind != RS_IMPL || !subject_of((const char *)lexer->cursor).length)
    return outlined(lexer, kind);
  lexer->mode = BEFORE_SKIP;
  return kind;
}

// What ends a signature gets a kind of its own. The mode counts open `[`, and is -1 after that end.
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

Name deferred_impl_subject(Compilation *c, const Node *deferred) {
  return names_intern(&c->names, subject_of(deferred->as.text.data + strlen("impl")));
}

static Node *parse_outline(Compilation *c, const Source *source, int (*next_token)(Lexer *lexer)) {
  Parser parser = compilation_parser(c, source);
  Tokens tokens = lex_all(c->arena, source, &c->diagnostics, next_token);
  tokens = screen_attributes(&parser, &tokens);
  return parse_library(&parser, &tokens);
}

Node *rust_parse_library(Compilation *c, Str text) {
  Source source = {.name = "library", .text = text, .origin = LIBRARY_OFFSET};
  return parse_outline(c, &source, next_library_token);
}

Node *rust_parse_outline(Compilation *c, Str text) {
  Source source = {.name = "library", .text = text, .origin = LIBRARY_OFFSET};
  return parse_outline(c, &source, next_outline_token);
}

// The lexer needs a NUL after the text.
static Source source_of(Compilation *c, const Node *deferred) {
  Str text = deferred->as.text;
  text.data = memcpy(arena_alloc(c->arena, text.length + 1), text.data, text.length);
  return (Source){.name = "library", .text = text, .origin = deferred->span.start};
}

Node *rust_parse_impls(Compilation *c, const Node *deferred) {
  Source source = source_of(c, deferred);
  return parse_outline(c, &source, next_outline_token);
}

bool rust_parse_item(Compilation *c, Node *item) {
  if (!node_last(item) || node_last(item)->kind != S_DEFERRED) return false;
  Source source = source_of(c, node_last(item));
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(c->arena, &source, &c->diagnostics,
                          item->kind == S_IMPL ? next_member_token : rust_next_token);
  tokens = screen_tokens(&parser, &tokens);
  item->child = parse_library(&parser, &tokens)->child[0]->child;
  return true;
}

void rust_parse_signature(Compilation *c, Node *function) {
  if (function->child[FN_PARAMETERS]) return;
  Source source = source_of(c, function->child[FN_BODY]);
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(c->arena, &source, &c->diagnostics, next_signature_token);
  function->child = parse_library(&parser, &tokens)->child[0]->child;
}

Node *rust_parse_body(Compilation *c, const Node *deferred) {
  Source source = source_of(c, deferred);
  Parser parser = compilation_parser(c, &source);
  Tokens tokens = lex_all(c->arena, &source, &c->diagnostics, rust_next_token);
  tokens = screen_tokens(&parser, &tokens);
  tokens.items[0].kind = RS_RESUMED;
  return parse_library(&parser, &tokens);
}

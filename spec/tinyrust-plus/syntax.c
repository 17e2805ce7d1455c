#include "spec/tinyrust-plus/syntax.h"

#include <stdlib.h>

#include "gen/tinyrust-plus/parser.h"
#include "spec/tinyrust-plus/advice.h"

// ---- Tokens

enum { ELSEWHERE, AFTER_RETURN, IN_RETURNED_VALUE }; // the lexer's modes

int plus_next_completed_token(Lexer *lexer) {
  int kind = plus_next_token(lexer);
  if (kind == PLUS_RBRACE && lexer->mode == IN_RETURNED_VALUE) {
    lexer->cursor = lexer->start;
    kind = PLUS_SEMICOLON;
  }
  if (kind == PLUS_RETURN)
    lexer->mode = AFTER_RETURN;
  else if (kind == PLUS_SEMICOLON || kind == PLUS_RBRACE)
    lexer->mode = ELSEWHERE;
  else if (kind != LEX_SKIP && lexer->mode == AFTER_RETURN)
    lexer->mode = IN_RETURNED_VALUE;
  return kind;
}

// ---- How syntax errors speak of tokens

extern const LalrTables plus_tables;

enum { STATEMENT = 1, EXPRESSION = 2, TYPE = 4, OPERATOR = 8 };

static const TokenTable TOKENS = {
    [PLUS_IDENT] = {"a name", STATEMENT | EXPRESSION},
    [PLUS_CLASS_NAME] = {"a class name", STATEMENT | EXPRESSION | TYPE},
    [PLUS_LPAREN] = {"`(`", STATEMENT | EXPRESSION},
    [PLUS_IF] = {NULL, STATEMENT},
    [PLUS_LBRACE] = {"`{`", STATEMENT},
    [PLUS_SEMICOLON] = {"`;`", STATEMENT},
    [PLUS_INTEGER] = {NULL, EXPRESSION},
    [PLUS_PRIMITIVE] = {"a primitive type", TYPE},
    [PLUS_ARRAY] = {NULL, TYPE},
    [PLUS_PRODUCT] = {NULL, OPERATOR},
    [PLUS_COMMA] = {"`,`"},
    [PLUS_COLON] = {"`:`"},
    [PLUS_ASSIGN] = {"`=`"},
    [PLUS_DOT] = {"`.`"},
    [PLUS_ARROW] = {"`->`"},
    [PLUS_RPAREN] = {"`)`"},
    [PLUS_LBRACKET] = {"`[`"},
    [PLUS_RBRACKET] = {"`]`"},
    [PLUS_RBRACE] = {"`}`"},
    [PLUS_CLASS] = {"`class`"},
    [PLUS_FN] = {"`fn`"},
    [PLUS_MAIN] = {"`main`"},
    [PLUS_VOID] = {"`void`"},
};

const Grammar PLUS_GRAMMAR = {
    .tables = &plus_tables,
    .tokens = TOKENS,
    .group_names =
        (const char *const[]){"a statement", "an expression", "a type", "an operator", NULL},
    .terminator = PLUS_SEMICOLON,
    .slips = PLUS_SLIPS,
    .hint = plus_hint,
};

// ---- Literals

static const char NOT_ONE_CHARACTER[] =
    "a character literal holds exactly one ASCII character; a string has double quotes";

static Node *scalar_literal(Parser *p, unsigned kind, uint64_t bits) {
  Node *node = leaf(p, kind);
  node->as.scalar.bits = bits;
  return node;
}

static Node *quoted_literal(Parser *p, Str text) {
  Buffer value = {.arena = p->arena};
  for (size_t i = 1; i + 1 < text.length; i++) {
    char c = text.data[i];
    if (c == '\\') {
      c = text.data[++i];
      c = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c == '0' ? '\0' : c);
    }
    if (!c) return malformed(p, NULL, "a literal cannot hold the null character");
    buffer_repeat(&value, c, 1);
  }
  if (text.data[0] == '\'')
    return value.length == 1 ? scalar_literal(p, S_CHAR, (Byte)value.data[0])
                             : malformed(p, NULL, NOT_ONE_CHARACTER);
  Node *node = leaf(p, S_STRING);
  node->as.text = buffer_text(&value);
  return node;
}

Node *plus_literal(Parser *p, Token token) {
  Str text = source_text(p->source, token.span);
  if (token.kind == PLUS_NIL) return leaf(p, S_NIL);
  if (token.kind == PLUS_TRUTH) return scalar_literal(p, S_TRUTH, str_is(text, "true"));
  if (token.kind != PLUS_INTEGER) return quoted_literal(p, text);
  uint64_t value = strtoull(text.data, NULL, 10);
  return value <= INT32_MAX ? scalar_literal(p, S_INTEGER, value)
                            : malformed(p, NULL, "an integer literal is at most 2147483647");
}

// ---- The rest

Node *plus_unary(Parser *p, Token symbol, Node *operand) {
  char c = source_text(p->source, symbol.span).data[0];
  Node *node = SUGAR(p, S_UNARY, operand);
  node->as.op = c == '!' ? OP_NOT : c == '-' ? OP_NEGATE : OP_ADD;
  return node;
}

Node *plus_evaluation(Parser *p, Node *chain) {
  if (chain->kind == S_GROUP || chain->kind == S_CALL || chain->kind == S_STATIC_CALL ||
      chain->kind == S_NEW)
    return SUGAR(p, S_EVALUATE, chain);
  Node *wrong =
      malformed(p, NULL, "expected an assignment, a call, or an expression in parentheses");
  VEC_LAST(p->diagnostics->list)->help =
      chain->kind == S_NAME        ? foreign_advice(PLUS_FOREIGN_NAMES, chain->as.name)
      : chain->kind == S_ATTRIBUTE ? "a call has parentheses, even without arguments"
                                   : NULL;
  return wrong;
}

static bool is_assignable(const Node *target) {
  if (target->kind == S_INDEX) return target->child[0]->kind == S_NAME;
  const Node *root = target;
  while (root->kind == S_ATTRIBUTE) root = root->child[0];
  return root->kind == S_NAME || (root->kind == S_SELF && root != target);
}

static bool is_own_attribute(const Node *node) {
  return node->kind == S_ATTRIBUTE && node->child[0]->kind == S_SELF;
}

Node *plus_assignment(Parser *p, Node *target, Node *value) {
  if (!is_assignable(target)) {
    Diagnostic *error =
        report_error(p->diagnostics, NULL, target->span, "this cannot be assigned to");
    add_note(error, "the forms that can are `x`, `x[i]`, `x.a.b` and `self.a.b`");
    if (target->kind == S_INDEX)
      add_help(error, "%sfirst assign the array to a variable",
               is_own_attribute(target->child[0]) ? "leave out `self.`, or " : "");
  }
  return SUGAR(p, S_ASSIGN, target, value);
}

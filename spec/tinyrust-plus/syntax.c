#include "spec/tinyrust-plus/syntax.h"

#include <stdlib.h>

#include "gen/tinyrust-plus/parser.h"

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

static bool is_literal(int kind) {
  return kind == PLUS_INTEGER || kind == PLUS_CHAR || kind == PLUS_STRING || kind == PLUS_TRUTH ||
         kind == PLUS_NIL;
}

static bool bounds_statements(int kind) {
  return kind == PLUS_SEMICOLON || kind == PLUS_LBRACE || kind == PLUS_RBRACE;
}

static bool follows_comparison(const Token *first, const Token *token) {
  while (token > first && !bounds_statements(token->kind))
    if ((--token)->kind == PLUS_ORDER) return true;
  return false;
}

// Advice on an unexpected token, by the two before it. The first row that fits counts.
enum { ANY = -1 };
static const char ON_ARRAYS[] =
    "an array holds `I32`, `Bool`, `Char` or `Str`, as in `Array I32: a` and `new I32[5]`";
static const char ON_LOCALS[] =
    "variables are declared at the start of a method, before its first statement";
static const char ON_PROGRAMS[] =
    "a program is its classes, each closed by `}`, and then `fn main() { ... }`";
static const struct {
  int earlier, before, unexpected;
  const char *advice;
} SLIPS[] = {
    {ANY, PLUS_CLASS, PLUS_PRIMITIVE, "a predefined type cannot be redefined"},
    {ANY, PLUS_CLASS, PLUS_ARRAY, "a predefined type cannot be redefined"},
    {ANY, PLUS_CLASS, PLUS_IDENT, "the name of a class starts with a capital letter"},
    {ANY, PLUS_CLASS_NAME, PLUS_COLON, ON_LOCALS},
    {ANY, PLUS_IDENT, PLUS_COLON, "in a declaration the type comes first, as in `I32: count`"},
    {ANY, PLUS_PRIMITIVE, PLUS_IDENT, "a colon follows the type, as in `I32: count`"},
    {PLUS_COLON, PLUS_IDENT, PLUS_ASSIGN, "a declaration gives no value: assign one afterwards"},
    {ANY, PLUS_CREATE, PLUS_LPAREN, "`create` cannot be called: `new` runs it"},
    {ANY, PLUS_FN, PLUS_CREATE, "a constructor is written `create(...) { ... }`, without `fn`"},
    {ANY, PLUS_STRING, PLUS_DOT, "to call a method of a literal, put the literal in parentheses"},
    {ANY, PLUS_RBRACKET, PLUS_DOT, "to call a method of a new array, put the array in parentheses"},
    {ANY, PLUS_RPAREN, PLUS_LBRACKET, "only a variable or an attribute can be indexed"},
    {ANY, PLUS_ARRAY, ANY, ON_ARRAYS},
    {PLUS_NEW, PLUS_CLASS_NAME, PLUS_LBRACKET, ON_ARRAYS},
    {ANY, ANY, PLUS_CLASS, ON_PROGRAMS},
    {ANY, ANY, TOKEN_END, ON_PROGRAMS},
};

static bool matches(int wanted, int kind) {
  return wanted == ANY || wanted == kind;
}

static const char *hint(Parser *p MAYBE_UNUSED, const Token *first, const Token *token) {
  int kind = token->kind;
  int before = token > first ? token[-1].kind : TOKEN_END;
  int earlier = token > first + 1 ? token[-2].kind : TOKEN_END;
  for (size_t i = 0; i < COUNT_OF(SLIPS); i++)
    if (matches(SLIPS[i].earlier, earlier) && matches(SLIPS[i].before, before) &&
        matches(SLIPS[i].unexpected, kind))
      return SLIPS[i].advice;
  if (bounds_statements(before) && (kind == PLUS_PRIMITIVE || kind == PLUS_ARRAY)) return ON_LOCALS;
  if (bounds_statements(before) && is_literal(kind))
    return "a value is not a statement; a method gives its result with `return`";
  if (kind == PLUS_ORDER && follows_comparison(first, token))
    return "comparisons cannot be chained: join them with `&&`";
  if ((kind == PLUS_SIGN || kind == PLUS_PRODUCT) &&
      (token[1].kind == PLUS_ASSIGN || token[1].kind == PLUS_SIGN))
    return "there is no `+=`, `++` or the like: write `i = i + 1`";
  return NULL;
}

const Grammar PLUS_GRAMMAR = {
    .tables = &plus_tables,
    .tokens = TOKENS,
    .group_names =
        (const char *const[]){"a statement", "an expression", "a type", "an operator", NULL},
    .terminator = PLUS_SEMICOLON,
    .hint = hint,
};

// ---- Literals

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
    return value.length == 1
               ? scalar_literal(p, S_CHAR, (Byte)value.data[0])
               : malformed(p, NULL, "a character literal holds exactly one ASCII character");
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
  return malformed(p, NULL, "expected an assignment, a call, or an expression in parentheses");
}

static bool is_assignable(const Node *target) {
  if (target->kind == S_INDEX) return target->child[0]->kind == S_NAME;
  const Node *root = target;
  while (root->kind == S_ATTRIBUTE) root = root->child[0];
  return root->kind == S_NAME || (root->kind == S_SELF && root != target);
}

Node *plus_assignment(Parser *p, Node *target, Node *value) {
  if (!is_assignable(target))
    add_note(report_error(p->diagnostics, NULL, target->span, "this cannot be assigned to"),
             "the forms that can are `x`, `x[i]`, `x.a.b` and `self.a.b`");
  return SUGAR(p, S_ASSIGN, target, value);
}

#include "spec/scala40/syntax.h"

#include <stdlib.h>

#include "gen/scala40/parser.h"
#include "spec/scala40/advice.h"

// ---- How syntax errors speak of tokens

extern const LalrTables scala_tables;

enum { STATEMENT = 1, EXPRESSION = 2, TYPE = 4, OPERATOR = 8 };

static const TokenTable TOKENS = {
    [SC_IDENT] = {"a name", STATEMENT | EXPRESSION},
    [SC_LPAREN] = {"`(`", STATEMENT | EXPRESSION},
    [SC_STAR] = {"`*`", STATEMENT | EXPRESSION | TYPE | OPERATOR},
    [SC_IF] = {NULL, STATEMENT | EXPRESSION},
    [SC_VAR] = {"`var`", STATEMENT},
    [SC_DEF] = {"`def`", STATEMENT},
    [SC_WHILE] = {"`while`", STATEMENT},
    [SC_LBRACE] = {"`{`", STATEMENT},
    [SC_INTEGER] = {"an integer", EXPRESSION},
    [SC_ARRAY] = {NULL, EXPRESSION | TYPE},
    [SC_TYPE_NAME] = {NULL, TYPE},
    [SC_PLUS] = {NULL, OPERATOR},
    [SC_MODE] = {"a mode (`val`, `ref`, `res`, `valres`)"},
    [SC_SEMICOLON] = {"`;`"},
    [SC_COMMA] = {"`,`"},
    [SC_COLON] = {"`:`"},
    [SC_ASSIGN] = {"`=`"},
    [SC_RPAREN] = {"`)`"},
    [SC_LBRACKET] = {"`[`"},
    [SC_RBRACKET] = {"`]`"},
    [SC_RBRACE] = {"`}`"},
    [SC_ELSE] = {"`else`"},
    [SC_FROM] = {"`<-`"},
    [SC_UNTIL] = {"`until`"},
    [SC_BY] = {"`by`"},
};

const Grammar SCALA_GRAMMAR = {
    .tables = &scala_tables,
    .tokens = TOKENS,
    .group_names =
        (const char *const[]){"a statement", "an expression", "a type", "an operator", NULL},
    .terminator = SC_SEMICOLON,
    .slips = SCALA_SLIPS,
    .hint = scala_hint,
};

// ---- Literals

static const char NOT_ONE_CHARACTER[] =
    "a character literal holds exactly one ASCII character; a string has double quotes";

static Node *typed_leaf(Parser *p, unsigned kind, const ScalaType *type) {
  Node *node = leaf(p, kind);
  node->source_type = type;
  return node;
}

static Node *literal(Parser *p, Sort sort, Scalar value) {
  Node *node = typed_leaf(p, S_LITERAL, scala_type(sort));
  node->as.scalar = value;
  return node;
}

static Node *quoted_literal(Parser *p, Str text) {
  char quote = text.data[0];
  Buffer value = {.arena = p->arena};
  for (size_t i = 1; i + 1 < text.length; i++) {
    char c = text.data[i];
    if (c == '\r' && text.data[i + 1] == '\n') continue;
    if (c == '\\') {
      c = text.data[++i];
      if (c != 'n' && c != 't' && c != '\\' && c != quote)
        return malformed(
            p, NULL, "unknown escape: there are `\\n`, `\\t`, `\\\\` and the literal's own quote");
      c = (char)(c == 'n' ? '\n' : c == 't' ? '\t' : c);
    }
    buffer_repeat(&value, c, 1);
  }
  if (quote == '\'')
    return value.length == 1 ? literal(p, SORT_CHAR, (Scalar){.bits = (Byte)value.data[0]})
                             : malformed(p, NULL, NOT_ONE_CHARACTER);
  Node *node = typed_leaf(p, S_LITERAL, scala_type(SORT_STRING));
  node->as.text = buffer_text(&value);
  return node;
}

Node *scala_literal(Parser *p, Token token) {
  Str text = source_text(p->source, token.span);
  switch (token.kind) {
  case SC_NULL: return literal(p, SORT_NULL, (Scalar){0});
  case SC_TRUTH: return literal(p, SORT_BOOL, (Scalar){.bits = str_is(text, "True")});
  case SC_FLOAT:
    return literal(p, SORT_FLOAT, (Scalar){.real = strtod(parser_name(p, token), NULL)});
  case SC_INTEGER: {
    Scalar value = {.bits = strtoull(text.data, NULL, 10)};
    return value.bits <= INT32_MAX ? literal(p, SORT_INT, value)
                                   : malformed(p, NULL, "an Int literal is at most 2147483647");
  }
  default: return quoted_literal(p, text);
  }
}

// ---- The rest

Node *scala_basic_type(Parser *p, Token name) {
  Sort sort = SORT_BOOL;
  while (!str_is(source_text(p->source, name.span), scala_type_text(p->arena, scala_type(sort))))
    sort++;
  return typed_leaf(p, S_TYPE, scala_type(sort));
}

Node *scala_pointer_type(Parser *p, Node *target) {
  return typed_leaf(p, S_TYPE, scala_compound(p->arena, SORT_POINTER, scala_type_of(target), 0));
}

Node *scala_array_type(Parser *p, Node *element, const Node *length) {
  const ScalaType *type = length->kind == S_ERROR ? scala_type(SORT_ERROR) : scala_type_of(element);
  return typed_leaf(p, S_TYPE,
                    scala_compound(p->arena, SORT_ARRAY, type, (uint32_t)length->as.scalar.bits));
}

const char *const SCALA_MODES[] = {"val", "ref", "res", "valres"};

Node *scala_parameter(Parser *p, Token mode, Node *name, Node *type) {
  Node *node = SUGAR(p, S_PARAMETER, name, type);
  while (!str_is(source_text(p->source, mode.span), SCALA_MODES[node->flags])) node->flags++;
  return node;
}

Node *scala_operation(Parser *p, unsigned kind, Node *left, Token symbol, Node *right) {
  Node *node = SUGAR(p, kind, left, right);
  Str text = source_text(p->source, symbol.span);
  if (kind == S_UPDATE) text.length--;
  node->as.op = str_is(text, "^") ? OP_POWER : binary_operator(text);
  return node;
}

Node *scala_short_body(Parser *p, const Node *result, Node *expression) {
  bool is_statement = !result && expression->kind == S_CALL;
  Node *statement =
      is_statement ? expression : NODE_OF(p->arena, S_RETURN, expression->span, expression);
  return NODE_OF(p->arena, S_BLOCK, expression->span, statement);
}

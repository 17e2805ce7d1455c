// parser.y: the grammar of WHILE. In an action, `p` is the Parser and a terminal is its Token.

%name while
%token_prefix W_
%token_type {Token}
%default_type {Node *}
%include {
#include "while.h"
}

// Loosest first.
%left PLUS MINUS.
%left PRODUCT.

program ::= block(B).  { p->result = B; }

block(R) ::= .                      { R = list(p, NULL); }
block(R) ::= block(B) statement(S). { R = append(p, B, S); }

statement(R) ::= name(N) ASSIGN expr(E) SEMICOLON.   { R = SUGAR(p, S_ASSIGN, N, E); }
statement(R) ::= PRINT expr(E) SEMICOLON.            { R = SUGAR(p, S_PRINT, E); }
statement(R) ::= WHILE test(T) DO block(B) END.      { R = SUGAR(p, S_WHILE, T, B); }
statement(R) ::= IF test(T) THEN block(A) END.       { R = SUGAR(p, S_IF, T, A, list(p, NULL)); }
statement(R) ::= IF test(T) THEN block(A) ELSE block(B) END.  { R = SUGAR(p, S_IF, T, A, B); }

// Truth values occur only here, so the grammar does all the type checking.
test(R) ::= expr(A) COMPARISON(O) expr(B).  { R = infix(p, S_BINARY, A, O, B); }

expr(R) ::= expr(A) PLUS|MINUS(O) expr(B).  { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) PRODUCT(O) expr(B).     { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= LPAREN expr(E) RPAREN.          { R = E; }
expr(R) ::= NUMBER(N).                      { R = while_number(p, N); }
expr(R) ::= name(N).                        { R = N; }

name(R) ::= NAME(N).  { R = name_leaf(p, N); }

// How syntax errors speak of tokens. Where all of a group are possible, they name the group.
%code {
enum { STATEMENT = 1, EXPRESSION = 2, OPERATOR = 4 };

static const TokenTable TOKENS = {
    [W_NAME] = {"a name", STATEMENT | EXPRESSION},
    [W_PRINT] = {NULL, STATEMENT},
    [W_NUMBER] = {NULL, EXPRESSION},
    [W_PLUS] = {NULL, OPERATOR},
    [W_COMPARISON] = {"a comparison"},
    [W_ASSIGN] = {"`:=`"},  [W_SEMICOLON] = {"`;`"},  [W_RPAREN] = {"`)`"},
    [W_DO] = {"`do`"},  [W_THEN] = {"`then`"},  [W_ELSE] = {"`else`"},  [W_END] = {"`end`"},
};

const Grammar WHILE_GRAMMAR = {
    .tables = &while_tables,
    .tokens = TOKENS,
    .group_names = (const char *const[]){"a statement", "an expression", "an operator", NULL},
    .terminator = W_SEMICOLON,
};
}

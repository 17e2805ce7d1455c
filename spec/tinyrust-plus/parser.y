// parser.y: the grammar of TinyRust+. The nodes that it builds are described in syntax.h.

%name plus
%token_prefix PLUS_
%token_type {Token}
%default_type {Node *}
%include {
#include "spec/tinyrust-plus/syntax.h"
}

// In the order in which syntax errors list them.
%token SEMICOLON COMMA COLON ASSIGN.

// Loosest first.
%nonassoc WITHOUT_ELSE.
%nonassoc ELSE.
%left OR.
%left AND.
%left EQUALITY.
%nonassoc ORDER.
%left SIGN.
%left PRODUCT.
%right NOT.

program ::= classes(L) FN main(N) LPAREN RPAREN body(B) end.
            { p->result = SUGAR(p, S_LIST, L, SUGAR(p, S_METHOD, N, list(p, NULL), NULL, B)); }

main(R) ::= MAIN(N).  { R = name_leaf(p, N); }
end ::= .
end ::= SEMICOLON.

// ---- Classes

classes(R) ::= .                        { R = list(p, NULL); }
classes(R) ::= classes(L) class(C) end. { R = append(p, L, C); }
class(R)   ::= CLASS class_name(N) parent(P) LBRACE members(L) RBRACE.  { R = SUGAR(p, S_CLASS, N, P, L); }
parent(R)  ::= .                        { R = NULL; }
parent(R)  ::= COLON type(T).           { R = T; }

members(R) ::= .                                 { R = list(p, NULL); }
members(R) ::= members(L) declaration(D).        { R = append(p, L, D); }
members(R) ::= members(L) PUB declaration(D).    { R = append(p, L, flagged(D, IS_PUBLIC)); }
members(R) ::= members(L) method(M) end.         { R = append(p, L, M); }
members(R) ::= members(L) STATIC method(M) end.  { R = append(p, L, flagged(M, IS_STATIC)); }
members(R) ::= members(L) constructor(C) end.    { R = append(p, L, C); }

method(R)      ::= FN method_name(N) formals(F) ARROW result(T) body(B).  { R = SUGAR(p, S_METHOD, N, F, T, B); }
constructor(R) ::= create(N) formals(F) body(B).                          { R = SUGAR(p, S_CREATE, N, F, NULL, B); }

formals(R)    ::= LPAREN RPAREN.                    { R = list(p, NULL); }
formals(R)    ::= LPAREN parameters(L) RPAREN.      { R = L; }
parameters(R) ::= parameter(P).                     { R = list(p, P); }
parameters(R) ::= parameters(L) COMMA parameter(P). { R = append(p, L, P); }
parameter(R)  ::= type(T) COLON variable(N).        { R = SUGAR(p, S_DECLARATION, T, list(p, N)); }

declaration(R) ::= type(T) COLON variables(L) SEMICOLON.  { R = SUGAR(p, S_DECLARATION, T, L); }
variables(R)   ::= variable(N).                           { R = list(p, N); }
variables(R)   ::= variables(L) COMMA variable(N).        { R = append(p, L, N); }

result(R) ::= VOID.                { R = NULL; }
result(R) ::= type(T).             { R = T; }
type(R)   ::= primitive(N).        { R = N; }
type(R)   ::= class_name(N).       { R = N; }
type(R)   ::= ARRAY primitive(N).  { R = SUGAR(p, S_ARRAY_TYPE, N); }

primitive(R)   ::= PRIMITIVE(N).   { R = name_leaf(p, N); }
class_name(R)  ::= CLASS_NAME(N).  { R = name_leaf(p, N); }
method_name(R) ::= IDENT(N).       { R = name_leaf(p, N); }
create(R)      ::= CREATE(N).      { R = name_leaf(p, N); }
variable(R)    ::= IDENT(N).       { R = name_leaf(p, N); }
variable(R)    ::= CREATE(N).      { R = name_leaf(p, N); }

// ---- Statements

body(R)   ::= LBRACE locals(L) RBRACE.                { R = SUGAR(p, S_BODY, L, leaf(p, S_BLOCK)); }
body(R)   ::= LBRACE locals(L) statements(S) RBRACE.  { R = SUGAR(p, S_BODY, L, relabel(p, S, S_BLOCK)); }
locals(R) ::= .                                       { R = list(p, NULL); }
locals(R) ::= locals(L) declaration(D).               { R = append(p, L, D); }

statements(R) ::= statement(S).                { R = list(p, S); }
statements(R) ::= statements(L) statement(S).  { R = append(p, L, S); }

statement(R) ::= SEMICOLON.                                   { R = leaf(p, S_BLOCK); }
statement(R) ::= LBRACE RBRACE.                               { R = leaf(p, S_BLOCK); }
statement(R) ::= LBRACE statements(L) RBRACE.                 { R = relabel(p, L, S_BLOCK); }
statement(R) ::= chain(E) SEMICOLON.                          { R = plus_evaluation(p, E); }
statement(R) ::= chain(T) ASSIGN expr(V) SEMICOLON.           { R = plus_assignment(p, T, V); }
statement(R) ::= IF test(C) statement(T). [WITHOUT_ELSE]      { R = SUGAR(p, S_IF, C, T, NULL); }
statement(R) ::= IF test(C) statement(T) ELSE statement(E).   { R = SUGAR(p, S_IF, C, T, E); }
statement(R) ::= WHILE test(C) statement(B).                  { R = SUGAR(p, S_WHILE, C, B); }
statement(R) ::= RETURN SEMICOLON.                            { R = SUGAR(p, S_RETURN, NULL); }
statement(R) ::= RETURN expr(V) SEMICOLON.                    { R = SUGAR(p, S_RETURN, V); }

test(R) ::= LPAREN expr(E) RPAREN.  { R = E; }

// ---- Expressions

expr(R) ::= expr(A) OR expr(B).            { R = SUGAR(p, S_OR, A, B); }
expr(R) ::= expr(A) AND expr(B).           { R = SUGAR(p, S_AND, A, B); }
expr(R) ::= expr(A) EQUALITY(O) expr(B).   { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) ORDER(O) expr(B).      { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) SIGN(O) expr(B).       { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) PRODUCT(O) expr(B).    { R = infix(p, S_BINARY, A, O, B); }
expr(R) ::= NOT|SIGN(O) expr(E). [NOT]     { R = plus_unary(p, O, E); }
expr(R) ::= INTEGER|CHAR|STRING|TRUTH|NIL(T).  { R = plus_literal(p, T); }
expr(R) ::= NEW primitive(T) LBRACKET expr(N) RBRACKET.  { R = SUGAR(p, S_NEW_ARRAY, T, N); }
expr(R) ::= chain(E).                      { R = E; }

chain(R) ::= LPAREN expr(E) RPAREN.                           { R = SUGAR(p, S_GROUP, E); }
chain(R) ::= SELF.                                            { R = leaf(p, S_SELF); }
chain(R) ::= place(P).                                        { R = P; }
chain(R) ::= place(A) LBRACKET expr(I) RBRACKET.              { R = SUGAR(p, S_INDEX, A, I); }
chain(R) ::= method_name(N) actuals(L).                       { R = SUGAR(p, S_CALL, NULL, N, L); }
chain(R) ::= chain(O) DOT method_name(N) actuals(L).          { R = SUGAR(p, S_CALL, O, N, L); }
chain(R) ::= class_name(C) DOT method_name(N) actuals(L).     { R = SUGAR(p, S_STATIC_CALL, C, N, L); }
chain(R) ::= NEW class_name(C) actuals(L).                    { R = SUGAR(p, S_NEW, C, L); }

place(R) ::= variable(N).               { R = N; }
place(R) ::= chain(O) DOT variable(N).  { R = SUGAR(p, S_ATTRIBUTE, O, N); }

actuals(R) ::= LPAREN RPAREN.           { R = list(p, NULL); }
actuals(R) ::= LPAREN exprs(L) RPAREN.  { R = L; }
exprs(R)   ::= expr(E).                 { R = list(p, E); }
exprs(R)   ::= exprs(L) COMMA expr(E).  { R = append(p, L, E); }

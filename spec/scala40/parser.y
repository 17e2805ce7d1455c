// parser.y: Scala40's grammar. The nodes that it builds are described in syntax.h.

%name scala
%token_prefix SC_
%token_type {Token}
%default_type {Node *}
%include {
#include "spec/scala40/syntax.h"
}

// In the order in which syntax errors list them.
%token SEMICOLON COMMA COLON ASSIGN UPDATE.

// Loosest first. Where a shorter reading would do, LONGEST marks it, so that the longer one wins.
%nonassoc LONGEST.
%nonassoc ELSE RPAREN.
%left OR.
%left AND.
%right NOT.
%left COMPARISON.
%left PLUS MINUS.
%left STAR DIVISION.
%right CARET.
%right NEGATION.
%left LBRACKET.

program ::= declarations(L).  { p->result = L; }

// ---- Declarations

declarations(R) ::= .                                { R = list(p, NULL); }
declarations(R) ::= declarations(L) declaration(D).  { R = append(p, L, D); }

declaration(R) ::= VAR name(N) COLON type(T) SEMICOLON.                 { R = SUGAR(p, S_VAR, N, T, NULL); }
declaration(R) ::= VAR name(N) COLON type(T) ASSIGN expr(V) SEMICOLON.  { R = SUGAR(p, S_VAR, N, T, V); }
declaration(R) ::= DEF name(N) clauses(C) result(T) ASSIGN block(B).    { R = SUGAR(p, S_DEF, N, C, T, B); }
declaration(R) ::= DEF name(N) clauses(C) result(T) ASSIGN expr(E) SEMICOLON.
                   { R = SUGAR(p, S_DEF, N, C, T, scala_short_body(p, T, E)); }

result(R) ::= .               { R = NULL; }
result(R) ::= COLON type(T).  { R = T; }

clauses(R)    ::= clause(C).                           { R = list(p, C); }
clauses(R)    ::= clauses(L) clause(C).                { R = append(p, L, C); }
clause(R)     ::= LPAREN RPAREN.                       { R = list(p, NULL); }
clause(R)     ::= LPAREN parameters(L) comma RPAREN.   { R = L; }
parameters(R) ::= parameter(P).                        { R = list(p, P); }
parameters(R) ::= parameters(L) COMMA parameter(P).    { R = append(p, L, P); }
parameter(R)  ::= MODE(M) name(N) COLON type(T).       { R = scala_parameter(p, M, N, T); }

type(R) ::= TYPE_NAME(N).     { R = scala_basic_type(p, N); }
type(R) ::= STAR type(T).     { R = scala_pointer_type(p, T); }
type(R) ::= ARRAY LBRACKET type(T) RBRACKET LPAREN integer(N) RPAREN.  { R = scala_array_type(p, T, N); }

name(R)    ::= IDENT(N).    { R = name_leaf(p, N); }
integer(R) ::= INTEGER(N).  { R = scala_literal(p, N); }
comma ::= .
comma ::= COMMA.

// ---- Statements

block(R)      ::= LBRACE statements(L) RBRACE.  { R = relabel(p, L, S_BLOCK); }
statements(R) ::= .                             { R = list(p, NULL); }
statements(R) ::= statements(L) statement(S).   { R = append(p, L, S); }

statement(R) ::= declaration(D).                        { R = D; }
statement(R) ::= block(B).                              { R = B; }
statement(R) ::= call(C) SEMICOLON.                     { R = C; }
statement(R) ::= place(T) ASSIGN expr(V) SEMICOLON.     { R = SUGAR(p, S_ASSIGN, T, V); }
statement(R) ::= place(T) UPDATE(O) expr(V) SEMICOLON.  { R = scala_operation(p, S_UPDATE, T, O, V); }
statement(R) ::= IF test(C) statement(T). [LONGEST]     { R = SUGAR(p, S_IF, C, T, NULL); }
statement(R) ::= IF test(C) statement(T) ELSE statement(E).  { R = SUGAR(p, S_IF, C, T, E); }
statement(R) ::= WHILE test(C) statement(B).            { R = SUGAR(p, S_WHILE, C, B); }
statement(R) ::= DO statement(B) WHILE test(C) SEMICOLON.    { R = SUGAR(p, S_DO, C, B); }
statement(R) ::= FOR LPAREN name(N) FROM expr(A) UNTIL expr(Z) BY expr(S) RPAREN statement(B).
                 { R = SUGAR(p, S_FOR, N, A, Z, S, B); }
statement(R) ::= BREAK SEMICOLON.                       { R = leaf(p, S_BREAK); }
statement(R) ::= CONTINUE SEMICOLON.                    { R = leaf(p, S_CONTINUE); }
statement(R) ::= RETURN SEMICOLON.                      { R = SUGAR(p, S_RETURN, NULL); }
statement(R) ::= RETURN expr(V) SEMICOLON.              { R = SUGAR(p, S_RETURN, V); }

test(R) ::= LPAREN expr(E) RPAREN.  { R = E; }

// ---- Expressions

place(R) ::= name(N).                              { R = N; }
place(R) ::= place(A) LBRACKET expr(I) RBRACKET.   { R = SUGAR(p, S_INDEX, A, I); }
place(R) ::= STAR place(P). [NEGATION]             { R = SUGAR(p, S_DEREF, P); }
place(R) ::= LPAREN place(P) RPAREN.               { R = P; }

expr(R) ::= place(P). [LONGEST]                    { R = P; }
expr(R) ::= integer(N).                            { R = N; }
expr(R) ::= FLOAT|CHAR|STRING|TRUTH|NULL(T).       { R = scala_literal(p, T); }
expr(R) ::= AMP place(P).                          { R = SUGAR(p, S_ADDRESS, P); }
expr(R) ::= ARRAY arguments(L).                    { R = relabel(p, L, S_ARRAY); }
expr(R) ::= call(C).                               { R = C; }
expr(R) ::= LPAREN expr(E) RPAREN.                 { R = E; }
expr(R) ::= IF test(C) expr(T) ELSE expr(E).       { R = SUGAR(p, S_CHOICE, C, T, E); }
expr(R) ::= NOT expr(E).                           { R = SUGAR(p, S_NOT, E); }
expr(R) ::= MINUS expr(E). [NEGATION]              { R = SUGAR(p, S_NEGATE, E); }
expr(R) ::= expr(A) OR expr(B).                    { R = SUGAR(p, S_OR, A, B); }
expr(R) ::= expr(A) AND expr(B).                   { R = SUGAR(p, S_AND, A, B); }
expr(R) ::= expr(A) COMPARISON(O) expr(B).         { R = scala_operation(p, S_COMPARE, A, O, B); }
expr(R) ::= expr(A) PLUS|MINUS(O) expr(B).         { R = scala_operation(p, S_ARITHMETIC, A, O, B); }
expr(R) ::= expr(A) STAR|DIVISION(O) expr(B).      { R = scala_operation(p, S_ARITHMETIC, A, O, B); }
expr(R) ::= expr(A) CARET(O) expr(B).              { R = scala_operation(p, S_ARITHMETIC, A, O, B); }

call(R)         ::= name(N) argument_lists(L).       { R = SUGAR(p, S_CALL, N, L); }
argument_lists(R) ::= arguments(A).                    { R = list(p, A); }
argument_lists(R) ::= argument_lists(L) arguments(A).  { R = append(p, L, A); }
arguments(R)    ::= LPAREN RPAREN.                   { R = list(p, NULL); }
arguments(R)    ::= LPAREN exprs(L) comma RPAREN.    { R = L; }
exprs(R)        ::= expr(E).                         { R = list(p, E); }
exprs(R)        ::= exprs(L) COMMA expr(E).          { R = append(p, L, E); }

// parser.y: TinyRust's grammar. The nodes that it builds are described in syntax/sugar.h.
//
// syntax/screen.c has been through the tokens first. It has refused those of features that we
// lack, removed attributes, and marked as BODY each `{` that ends the head of an `if`, `while` or
// `for`. That token keeps `if x { .. }` apart from the struct literal `x { .. }`, so one
// expression grammar serves everywhere.
//
// A rule whose action is `lacking` is the start of some Rust that we lack. It ends the parse.

%name rust
%token_prefix RS_
%token_type {Token}
%default_type {Node *}
%include {
#include "spec/tinyrust/script/script.h"
#include "spec/tinyrust/syntax/actions.h"
}

// In the order in which syntax errors list them.
%token SEMICOLON COMMA COLON ASSIGN RPAREN RBRACKET RBRACE LPAREN LBRACE BODY ARROW DOT IDENT.
// These never reach the parser, or are never right.
%token POUND QUESTION AT PUNCTUATION KEYWORD RESERVED BYTE_STRING
       DOC_COMMENT INNER_DOC_COMMENT.

// Loosest first. Where a shorter reading would do, LONGEST marks it, so that the longer one wins.
%nonassoc LONGEST.
%right RETURN BREAK.
%right ASSIGN UPDATE.
%nonassoc RANGE RANGE_INCLUSIVE.
%left OR.
%left AND.
%left EQ NE LT LE GT GE.
%left PIPE.
%left CARET.
%left AMP.
%left SHL SHR.
%left PLUS MINUS.
%left STAR SLASH PERCENT.
%left AS.
%right BANG.
%left DOT LPAREN LBRACKET.
%nonassoc STATEMENT.

file ::= items(L).                { p->result = L; }
file ::= RESUMED block_rest(B).  { p->result = relabel(p, B, S_BLOCK); } // a DEFERRED body
file ::= SCRIPT statements(L).           { p->result = script_function(p, L); }
file ::= SCRIPT statements(L) expr(E).   { p->result = script_function(p, append(p, L, statement(p, E, 0))); }

// ---- Items

items(R) ::= .                  { R = list(p, NULL); }
items(R) ::= items(L) item(I).  { R = append(p, L, I); }

item(R) ::= bare_item(I).      { R = I; }
item(R) ::= PUB bare_item(I).  { R = flagged(I, IS_PUBLIC); }
item    ::= PUB LPAREN.        { lacking(p, "restricted visibility"); }

bare_item(R) ::= function(F).        { R = F; }
bare_item(R) ::= CONST function(F).  { R = flagged(F, IS_CONST); }
bare_item(R) ::= CONST const_name(N) COLON type(T) ASSIGN expr(V) SEMICOLON.
                                     { R = SUGAR(p, S_CONST, N, T, V); }
bare_item(R) ::= USE use_tree(T) SEMICOLON.  { R = SUGAR(p, S_USE, T); }

function(R) ::= FN name(N) generics(G) LPAREN parameters(P) RPAREN result(T) where(W) fn_body(B).
                { R = SUGAR(p, S_FN, N, G, P, T, W, B); }
fn_body(R) ::= block(B).  { R = B; }

result(R) ::= .               { R = NULL; }
result(R) ::= ARROW type(T).  { R = T; }

parameters(R)      ::= .                                       { R = list(p, NULL); }
parameters(R)      ::= some_parameters(L) comma.               { R = L; }
some_parameters(R) ::= parameter(P).                           { R = list(p, P); }
some_parameters(R) ::= some_parameters(L) COMMA parameter(P).  { R = append(p, L, P); }
parameter(R)       ::= pattern(P) COLON type(T).               { R = SUGAR(p, S_PARAMETER, P, T); }

generics(R)      ::= .                                   { R = list(p, NULL); }
generics(R)      ::= LT GT.                              { R = list(p, NULL); }
generics(R)      ::= LT some_generics(L) comma GT.       { R = in_order(p, L); }
some_generics(R) ::= generic(G).                         { R = list(p, G); }
some_generics(R) ::= some_generics(L) COMMA generic(G).  { R = append(p, L, G); }
generic(R)       ::= lifetime(N) bounds(B).              { R = SUGAR(p, S_BOUNDED, N, B); }
generic(R)       ::= name(N) bounds(B).                  { R = SUGAR(p, S_BOUNDED, N, B); }
generic          ::= name bounds ASSIGN.                 { lacking(p, "defaults for type parameters"); }
generic          ::= CONST.                              { lacking(p, "const generics"); }

where(R)       ::= .                                   { R = NULL; }
where(R)       ::= WHERE.                              { R = NULL; }
where(R)       ::= WHERE predicates(L) comma.          { R = L; }
predicates(R)  ::= predicate(P).                       { R = list(p, P); }
predicates(R)  ::= predicates(L) COMMA predicate(P).   { R = append(p, L, P); }
predicate(R)   ::= argument(T) colon_bounds(B).          { R = SUGAR(p, S_BOUNDED, T, B); }

bounds(R)      ::= .                              { R = list(p, NULL); }
bounds(R)      ::= colon_bounds(L).                 { R = L; }
colon_bounds(R) ::= COLON.                         { R = list(p, NULL); }
colon_bounds(R) ::= COLON some_bounds(L).          { R = L; }
colon_bounds(R) ::= COLON some_bounds(L) PLUS.     { R = L; }
some_bounds(R) ::= bound(B).                      { R = list(p, B); }
some_bounds(R) ::= some_bounds(L) PLUS bound(B).  { R = append(p, L, B); }
bound(R)       ::= lifetime(B).                   { R = B; }
bound(R)       ::= type_path(B). [LONGEST]        { R = B; }
bound(R)       ::= type_path(B) signature(S).     { R = call_bound(p, NULL, B, S); }
bound(R)       ::= binder(L) type_path(B) signature(S).  { R = call_bound(p, L, B, S); }
bound          ::= QUESTION.                      { lacking(p, "`?Sized`"); }
bound          ::= USE.                           { lacking(p, "`use<..>` bounds"); }
bound          ::= LPAREN.                        { lacking(p, "a bound in parentheses"); }

use_tree(R)  ::= path(P).                                  { R = SUGAR(p, S_USE_TREE, P, NULL); }
use_tree(R)  ::= path(P) AS const_name(N).                 { R = SUGAR(p, S_USE_TREE, P, N); }
use_tree(R)  ::= path(P) PATH LBRACE use_trees(L) comma RBRACE.  { R = SUGAR(p, S_USE_TREE, P, L); }
use_tree     ::= path PATH LBRACE RBRACE.                  { lacking(p, "an empty import"); }
use_tree     ::= path PATH STAR.                           { lacking(p, "glob imports"); }
use_tree     ::= LBRACE.                                   { lacking(p, "an import without a path"); }
use_trees(R) ::= use_tree(T).                              { R = list(p, T); }
use_trees(R) ::= use_trees(L) COMMA use_tree(T).           { R = append(p, L, T); }

name(R)       ::= IDENT(N).       { R = named(p, S_NAME, N); }
const_name(R) ::= name(N).        { R = N; }
const_name(R) ::= UNDERSCORE(N).  { R = named(p, S_NAME, N); }
lifetime(R)   ::= LIFETIME(N).    { R = named(p, S_LIFETIME, N); }
comma ::= .
comma ::= COMMA.

// ---- Items that only the library may have

bare_item(R) ::= MOD name(N) LBRACE items(L) RBRACE.  { R = SUGAR(p, S_MOD, N, L); }
bare_item(R) ::= STRUCT name(N) generics(G) LBRACE fields(L) RBRACE.
                 { R = SUGAR(p, S_STRUCT, N, G, L); }
bare_item(R) ::= TRAIT name(N) generics(G) bounds(B) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_TRAIT, N, G, B, L); }
bare_item(R) ::= TRAIT name(N) ASSIGN family(L) SEMICOLON.  { R = SUGAR(p, S_FAMILY, N, L); }
bare_item(R) ::= IMPL generics(G) impl_type(T) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_IMPL, NULL, G, NULL, T, L); }
bare_item(R) ::= IMPL generics(G) type_path(Trait) FOR impl_type(T) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_IMPL, NULL, G, Trait, T, L); }
bare_item(R) ::= TYPE name(N) SEMICOLON.                 { R = SUGAR(p, S_ALIAS, N, NULL); }
bare_item(R) ::= TYPE name(N) ASSIGN type(T) SEMICOLON.  { R = SUGAR(p, S_ALIAS, N, T); }

fn_body(R) ::= NO_BODY.                            { R = NULL; }
fn_body(R) ::= DEFERRED.                           { R = deferred_body(p); }
fn_body(R) ::= INTRINSIC IDENT(N) SEMICOLON.       { R = named(p, S_INTRINSIC, N); }
parameter(R) ::= SELF(S).                          { R = self_parameter(p, S, 0); }
parameter(R) ::= SELF(S) COLON type(T).  { R = SUGAR(p, S_PARAMETER, named_at(p, S_BINDING, S), T); }
parameter(R) ::= MUT SELF(S).                      { R = self_parameter(p, S, IS_MUTABLE); }
parameter(R) ::= AMP SELF(S).                      { R = self_parameter(p, S, IS_REFERENCE); }
parameter(R) ::= AMP MUT SELF(S).     { R = self_parameter(p, S, IS_REFERENCE | IS_MUTABLE); }
family(R)  ::= type_path(T).                       { R = list(p, T); }
family(R)  ::= family(L) PIPE type_path(T).        { R = append(p, L, T); }
fields(R)  ::= .                                   { R = list(p, NULL); }
fields(R)  ::= fields(L) field(F) COMMA.           { R = append(p, L, F); }
field(R)   ::= name(N) COLON type(T).              { R = SUGAR(p, S_MEMBER, N, T); }
field(R)   ::= PUB field(F).                       { R = flagged(F, IS_PUBLIC); }

// ---- Types

type(R) ::= impl_type(T).   { R = T; }
type(R) ::= UNDERSCORE.     { R = leaf(p, S_WILDCARD); }
type(R) ::= BANG.           { R = leaf(p, S_NEVER); }
type(R) ::= FN signature(S).            { R = relabel(p, S, S_SIGNATURE); }
type(R) ::= binder(L) FN signature(S).  { R = relabel(p, S, S_SIGNATURE); S->child[0] = L; }
type(R) ::= IMPL some_bounds(L). [LONGEST]  { R = relabel(p, L, S_IMPL_TYPE); }
type    ::= binder IDENT.   { lacking(p, "`for<..>` before a bounded type"); }
type    ::= STAR CONST|MUT. { lacking(p, "raw pointers"); }
type    ::= QUALIFIER.      { lacking(p, "qualified paths"); }
type    ::= RESERVED|PUNCTUATION(T).  { not_a_type(p, T); }

impl_type(R) ::= type_path(P). [LONGEST]             { R = P; }
impl_type(R) ::= type_path(P) signature(S).          { R = call_bound(p, NULL, P, S); }
impl_type(R) ::= AMP region(L) type(T).              { R = reference_to(p, T, L); }
impl_type(R) ::= AMP region(L) MUT type(T).   { R = flagged(reference_to(p, T, L), IS_MUTABLE); }
impl_type(R) ::= LPAREN RPAREN.                      { R = leaf(p, S_TUPLE); }
impl_type(R) ::= LPAREN type(T) RPAREN.              { R = flagged(T, IS_PARENTHESISED); }
impl_type(R) ::= LPAREN types(L) RPAREN.             { R = relabel(p, L, S_TUPLE); }
impl_type(R) ::= LPAREN types(L) type(T) RPAREN.     { R = relabel(p, append(p, L, T), S_TUPLE); }
impl_type(R) ::= LBRACKET type(T) SEMICOLON expr(N) RBRACKET.  { R = SUGAR(p, S_REPEAT, T, N); }
impl_type    ::= LBRACKET type RBRACKET.             { lacking(p, "slices"); }
types(R)     ::= type(T) COMMA.                      { R = list(p, T); }
types(R)     ::= types(L) type(T) COMMA.             { R = append(p, L, T); }
region(R)    ::= .                                   { R = NULL; }
region(R)    ::= lifetime(L).                        { R = L; }

binder(R)    ::= FOR LT some_generics(L) comma GT.       { R = L; }
signature(R) ::= LPAREN RPAREN result(T).                { R = SUGAR(p, S_SIGNATURE, NULL, list(p, NULL), T); }
signature(R) ::= LPAREN inputs(L) comma RPAREN result(T). { R = SUGAR(p, S_SIGNATURE, NULL, L, T); }
inputs(R)    ::= input(T).                               { R = list(p, T); }
inputs(R)    ::= inputs(L) COMMA input(T).               { R = append(p, L, T); }
input(R)     ::= type(T).                                { R = T; }
input(R)     ::= IDENT COLON type(T).                    { R = flagged(T, IS_NAMED); }
input(R)     ::= UNDERSCORE COLON type(T).               { R = flagged(T, IS_NAMED); }

type_path(R)    ::= type_segment(S).                    { R = SUGAR(p, S_PATH, S); }
type_path(R)    ::= type_path(P) PATH type_segment(S).  { R = append(p, P, S); }
type_path       ::= type_path PATH LT.                  { lacking(p, "`::<` in a type"); }
type_path       ::= PATH.                               { lacking(p, "paths that begin with `::`"); }
type_segment(R) ::= IDENT(N). [LONGEST]                 { R = segment(p, N, NULL); }
type_segment(R) ::= IDENT(N) arguments(A).              { R = segment(p, N, A); }
type_segment    ::= IDENT SHL(S).                       { shift_after_type(p, S); }

arguments(R)      ::= LT GT.                                  { R = NULL; }
arguments(R)      ::= LT some_arguments(L) comma GT.          { R = L; }
some_arguments(R) ::= argument(A).                            { R = list(p, A); }
some_arguments(R) ::= some_arguments(L) COMMA argument(A).    { R = append(p, L, A); }
argument(R)       ::= type(T).                                { R = T; }
argument(R)       ::= lifetime(L).                            { R = L; }
some_arguments    ::= IDENT ASSIGN.                           { lacking(p, "bounds on associated types"); }
argument          ::= INTEGER.                                { lacking(p, "const generics"); }

// ---- Patterns

pattern(R) ::= IDENT(N).          { R = named(p, S_BINDING, N); }
pattern(R) ::= MUT IDENT(N).      { R = flagged(named(p, S_BINDING, N), IS_MUTABLE); }
pattern(R) ::= referent(P).       { R = P; }
referent(R) ::= REF IDENT(N).     { R = flagged(named(p, S_BINDING, N), IS_REFERENCE); }
referent(R) ::= REF MUT IDENT(N). { R = flagged(named(p, S_BINDING, N), IS_REFERENCE | IS_MUTABLE); }
referent(R) ::= UNDERSCORE.       { R = leaf(p, S_WILDCARD); }
referent(R) ::= AMP IDENT(N).     { R = SUGAR(p, S_REFERENCE, named_at(p, S_BINDING, N)); }
referent(R) ::= AMP referent(P).  { R = SUGAR(p, S_REFERENCE, P); }
referent(R) ::= AMP MUT pattern(P).                   { R = flagged(SUGAR(p, S_REFERENCE, P), IS_MUTABLE); }
referent(R) ::= LPAREN RPAREN.                        { R = leaf(p, S_TUPLE); }
referent(R) ::= LPAREN pattern(P) RPAREN.             { R = P->kind == S_REST ? SUGAR(p, S_TUPLE, P) : P; }
referent(R) ::= LPAREN patterns(L) RPAREN.            { R = relabel(p, L, S_TUPLE); }
referent(R) ::= LPAREN patterns(L) pattern(P) RPAREN. { R = relabel(p, append(p, L, P), S_TUPLE); }
referent(R) ::= LBRACKET RBRACKET.                    { R = leaf(p, S_ARRAY); }
referent(R) ::= LBRACKET pattern(P) RBRACKET.         { R = SUGAR(p, S_ARRAY, P); }
referent(R) ::= LBRACKET patterns(L) RBRACKET.        { R = relabel(p, L, S_ARRAY); }
referent(R) ::= LBRACKET patterns(L) pattern(P) RBRACKET.  { R = relabel(p, append(p, L, P), S_ARRAY); }
referent(R) ::= RANGE.                                { R = leaf(p, S_REST); }
patterns(R) ::= pattern(P) COMMA.                     { R = list(p, P); }
patterns(R) ::= patterns(L) pattern(P) COMMA.         { R = append(p, L, P); }
referent ::= INTEGER|FLOAT|CHAR|STRING|TRUE|FALSE|MINUS.  { lacking(p, "literal patterns"); }
referent ::= RANGE_INCLUSIVE.                             { lacking(p, "range patterns"); }
referent ::= RANGE INTEGER|CHAR|MINUS.                    { lacking(p, "range patterns"); }
referent ::= IDENT LPAREN|LBRACE|PATH.                    { lacking(p, "struct and enum patterns"); }
referent ::= LPAREN pattern PIPE.                         { lacking(p, "`|` in patterns"); }
referent ::= LPAREN patterns pattern PIPE.                { lacking(p, "`|` in patterns"); }

// ---- Blocks and statements

block(R) ::= LBRACE block_rest(B).  { R = relabel(p, B, S_BLOCK); }
body(R)  ::= BODY block_rest(B).    { R = relabel(p, B, S_BLOCK); }
block_rest(R) ::= statements(L) RBRACE.          { R = L; }
block_rest(R) ::= statements(L) expr(E) RBRACE.  { R = append(p, L, statement(p, E, 0)); }

statements(R) ::= .                            { R = list(p, NULL); }
statements(R) ::= statements(L) statement(S).  { R = append(p, L, S); }
statements(R) ::= statements(L) SEMICOLON.     { R = stray_semicolon(L); }

statement(R) ::= item(I).                          { R = I; }
statement(R) ::= expr(E) SEMICOLON.                { R = statement(p, E, HAS_SEMICOLON); }
statement(R) ::= block_like(E). [STATEMENT]        { R = statement(p, E, 0); }
statement(R) ::= LET pattern(P) annotation(T) SEMICOLON.  { R = SUGAR(p, S_LET, P, T, NULL); }
statement(R) ::= LET pattern(P) annotation(T) ASSIGN expr(V) SEMICOLON.
                                                   { R = SUGAR(p, S_LET, P, T, V); }
statement    ::= LET pattern annotation ASSIGN expr ELSE.  { lacking(p, "`let ... else`"); }
annotation(R) ::= .               { R = NULL; }
annotation(R) ::= COLON type(T).  { R = T; }

// ---- Expressions

block_like(R) ::= block(B).                            { R = B; }
block_like(R) ::= conditional(E).                      { R = E; }
block_like(R) ::= repetition(E).                       { R = E; }
block_like(R) ::= LIFETIME(L) COLON repetition(E).     { R = labelled(p, L, E); }
block_like(R) ::= LIFETIME(L) COLON block(B).          { R = labelled(p, L, SUGAR(p, S_LABELLED, B)); }
block_like    ::= CONST LBRACE.                        { lacking(p, "`const` blocks"); }

conditional(R) ::= IF expr(C) body(T). [LONGEST]             { R = SUGAR(p, S_IF, C, T, NULL); }
conditional(R) ::= IF expr(C) body(T) ELSE block(E).         { R = SUGAR(p, S_IF, C, T, E); }
conditional(R) ::= IF expr(C) body(T) ELSE conditional(E).   { R = SUGAR(p, S_IF, C, T, E); }
%nonassoc ELSE.

repetition(R) ::= LOOP block(B).                       { R = SUGAR(p, S_LOOP, B); }
repetition(R) ::= WHILE expr(C) body(B).               { R = SUGAR(p, S_WHILE, C, B); }
repetition(R) ::= FOR pattern(P) IN expr(I) body(B).   { R = SUGAR(p, S_FOR, P, I, B); }

expr(R) ::= block_like(E). [LONGEST]   { R = E; }
expr(R) ::= INTEGER|FLOAT(T).          { R = number_literal(p, T); }
expr(R) ::= CHAR|STRING(T).            { R = text_literal(p, T); }
expr(R) ::= TRUE|FALSE(T).             { R = bool_literal(p, T.kind == RS_TRUE); }
expr(R) ::= UNDERSCORE.                { R = leaf(p, S_WILDCARD); }
expr(R) ::= path(P).                   { R = P; }
expr(R) ::= path(P) LBRACE members(L) RBRACE.  { R = SUGAR(p, S_STRUCT_LITERAL, P, L); }
expr(R) ::= IDENT(N) BANG LPAREN exprs(L) RPAREN.  { R = macro_call(p, N, L); }

expr(R) ::= LPAREN RPAREN.                     { R = leaf(p, S_TUPLE); }
expr(R) ::= LPAREN expr(E) RPAREN.             { R = parenthesised(p, E); }
expr(R) ::= LPAREN commas(L) RPAREN.           { R = relabel(p, L, S_TUPLE); }
expr(R) ::= LPAREN commas(L) expr(E) RPAREN.   { R = relabel(p, append(p, L, E), S_TUPLE); }

expr(R) ::= LBRACKET exprs(L) RBRACKET.                   { R = relabel(p, L, S_ARRAY); }
expr(R) ::= LBRACKET expr(E) SEMICOLON expr(N) RBRACKET.  { R = SUGAR(p, S_REPEAT, E, N); }
expr(R) ::= expr(A) LBRACKET expr(I) RBRACKET.            { R = SUGAR(p, S_INDEX, before_postfix(p, A), I); }

expr(R) ::= closure_head(H) expr(B). [LONGEST]           { R = closure(p, H, NULL, B); }
expr(R) ::= closure_head(H) ARROW type(T) block(B).      { R = closure(p, H, T, B); }
closure_head(R) ::= bars(L).                             { R = relabel(p, L, S_LIST); }
closure_head(R) ::= MOVE bars(L).                        { R = flagged(relabel(p, L, S_LIST), IS_MOVE); }
bars(R)    ::= OR.                                       { R = list(p, NULL); }
bars(R)    ::= PIPE PIPE.                                { R = list(p, NULL); }
bars(R)    ::= PIPE formals(L) comma PIPE.               { R = L; }
formals(R) ::= formal(P).                                { R = list(p, P); }
formals(R) ::= formals(L) COMMA formal(P).               { R = append(p, L, P); }
formal(R)  ::= pattern(P) annotation(T).                 { R = SUGAR(p, S_PARAMETER, P, T); }

expr(R) ::= expr(F) LPAREN exprs(L) RPAREN.  { R = SUGAR(p, S_CALL, before_postfix(p, F), L); }
expr(R) ::= expr(E) DOT method(M) LPAREN exprs(L) RPAREN.
            { R = SUGAR(p, S_METHOD_CALL, before_postfix(p, E), M, L); }
expr(R) ::= expr(E) DOT IDENT(N). [LONGEST]                 { R = field(p, E, N); }
expr(R) ::= expr(E) DOT INTEGER(N).                         { R = field(p, E, N); }

expr(R) ::= MINUS expr(E). [BANG]     { R = unary(p, OP_NEGATE, E); }
expr(R) ::= BANG expr(E).             { R = unary(p, OP_NOT, E); }
expr(R) ::= STAR expr(E). [BANG]      { R = SUGAR(p, S_DEREF, E); }
expr(R) ::= AMP expr(E). [BANG]       { R = SUGAR(p, S_BORROW, E); }
expr(R) ::= AMP MUT expr(E). [BANG]   { R = flagged(SUGAR(p, S_BORROW, E), IS_MUTABLE); }
expr(R) ::= expr(E) AS type(T).       { R = SUGAR(p, S_CAST, E, T); }

expr(R) ::= expr(A) STAR|SLASH|PERCENT(O) expr(B).   { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) PLUS|MINUS(O) expr(B).           { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) SHL|SHR(O) expr(B).              { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) AMP(O) expr(B).                  { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) CARET(O) expr(B).                { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) PIPE(O) expr(B).                 { R = binary(p, S_BINARY, A, O, B); }
expr(R) ::= expr(A) EQ|NE|LT|LE|GT|GE(O) expr(B).    { R = comparison(p, A, O, B); }
expr(R) ::= expr(A) AND expr(B).                     { R = SUGAR(p, S_AND, A, B); }
expr(R) ::= expr(A) OR expr(B).                      { R = SUGAR(p, S_OR, A, B); }
expr(R) ::= expr(A) RANGE.                           { R = SUGAR(p, S_RANGE, A, NULL); }
expr(R) ::= expr(A) RANGE expr(B).                   { R = SUGAR(p, S_RANGE, A, B); }
expr(R) ::= expr(A) RANGE_INCLUSIVE expr(B).  { R = flagged(SUGAR(p, S_RANGE, A, B), IS_INCLUSIVE); }
expr    ::= expr RANGE_INCLUSIVE(T).                 { range_without_end(p, T); }
expr(R) ::= expr(A) ASSIGN expr(B).                  { R = SUGAR(p, S_ASSIGN, A, B); }
expr(R) ::= expr(A) UPDATE(O) expr(B).               { R = binary(p, S_UPDATE, A, O, B); }

expr(R) ::= RETURN.                          { R = SUGAR(p, S_RETURN, NULL); }
expr(R) ::= RETURN expr(V).                  { R = SUGAR(p, S_RETURN, V); }
expr(R) ::= BREAK.                           { R = SUGAR(p, S_BREAK, NULL, NULL); }
expr(R) ::= BREAK expr(V).                   { R = SUGAR(p, S_BREAK, V, NULL); }
expr(R) ::= BREAK lifetime(L).               { R = SUGAR(p, S_BREAK, NULL, L); }
expr(R) ::= BREAK lifetime(L) expr(V).       { R = SUGAR(p, S_BREAK, V, L); }
expr(R) ::= CONTINUE.                        { R = SUGAR(p, S_CONTINUE, NULL, NULL); }
expr(R) ::= CONTINUE lifetime(L).            { R = SUGAR(p, S_CONTINUE, NULL, L); }

expr ::= RANGE|RANGE_INCLUSIVE.      { lacking(p, "ranges without a start"); }
expr ::= QUALIFIER.                  { lacking(p, "qualified paths"); }

path(R)   ::= IDENT(N).                { R = SUGAR(p, S_PATH, segment(p, N, NULL)); }
path(R)   ::= SELF(N).                 { R = SUGAR(p, S_PATH, segment(p, N, NULL)); }
path(R)   ::= path(P) PATH IDENT(N).   { R = append(p, P, segment(p, N, NULL)); }
path(R)   ::= path(P) PATH arguments(A).  { R = with_arguments(p, P, A); }
path      ::= PATH.                    { lacking(p, "paths that begin with `::`"); }
method(R) ::= IDENT(N). [STATEMENT]    { R = segment(p, N, NULL); }
method(R) ::= IDENT(N) PATH arguments(A).  { R = segment(p, N, A); }

exprs(R)  ::= .                          { R = list(p, NULL); }
exprs(R)  ::= expr(E).                   { R = list(p, E); }
exprs(R)  ::= commas(L).                 { R = L; }
exprs(R)  ::= commas(L) expr(E).         { R = append(p, L, E); }
commas(R) ::= expr(E) COMMA.             { R = list(p, E); }
commas(R) ::= commas(L) expr(E) COMMA.   { R = append(p, L, E); }

members(R)      ::= .                                 { R = list(p, NULL); }
members(R)      ::= some_members(L) comma.            { R = L; }
some_members(R) ::= member(M).                        { R = list(p, M); }
some_members(R) ::= some_members(L) COMMA member(M).  { R = append(p, L, M); }
member(R)       ::= name(N) COLON expr(V).            { R = SUGAR(p, S_MEMBER, N, V); }

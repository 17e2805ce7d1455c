// parser.y: TinyRust's grammar. The nodes that it builds are described in syntax/sugar.h.
//
// syntax/screen.c has been through the tokens first. It has refused those of features that we
// lack, turned each attribute and each `pub(..)` into plain WORDs, and marked as BODY each `{` that ends the
// head of an `if`, `while`, `for` or `match`. That token keeps `if x { .. }` apart from the struct
// literal `x { .. }`, so one expression grammar serves everywhere. A `let` in a condition is a TEST.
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
%token SEMICOLON COMMA COLON ASSIGN RPAREN RBRACKET RBRACE LPAREN LBRACE BODY ARROW FAT_ARROW DOT IDENT.
// These never reach the parser, or are never right.
%token POUND CRATE SUPER PUNCTUATION KEYWORD RESERVED DOC_COMMENT INNER_DOC_COMMENT.

// Loosest first. Where a shorter reading would do, LONGEST marks it, so that the longer one wins.
%nonassoc LONGEST.
%right RETURN BREAK.
%right ASSIGN UPDATE SHR_UPDATE.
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
%left DOT LPAREN LBRACKET QUESTION.
%nonassoc STATEMENT.

file ::= items(L).                { p->result = L; }
file ::= RESUMED block_rest(B).  { p->result = relabel(p, B, S_BLOCK); } // a DEFERRED body
file ::= SCRIPT statements(L).           { p->result = script_function(p, L); }
file ::= SCRIPT statements(L) expr(E).   { p->result = script_function(p, append(p, L, statement(p, E, 0))); }

// ---- Items

items(R) ::= .                  { R = list(p, NULL); }
items(R) ::= items(L) item(I).  { R = append(p, L, I); }
items(R) ::= items(L) attribute(A). { R = append(p, L, A); }

item(R) ::= bare_item(I).      { R = I; }
item(R) ::= PUB bare_item(I).  { R = flagged(I, IS_PUBLIC); }
item    ::= PUB LPAREN(T).     { wrong_restriction(p, T); }

// These stand in a list before what they are about, until expand/ takes them out.
attribute(R) ::= ATTRIBUTE words(L) ATTRIBUTE_END.       { R = relabel(p, L, S_ATTRIBUTE); }
attribute(R) ::= INNER_ATTRIBUTE words(L) ATTRIBUTE_END. { R = flagged(relabel(p, L, S_ATTRIBUTE), IS_INNER); }
attribute(R) ::= RESTRICTION name_path(P) ATTRIBUTE_END. { R = relabel(p, P, S_RESTRICTION); }
words(R) ::= .                   { R = list(p, NULL); }
words(R) ::= words(L) WORD(W).   { R = append(p, L, named_at(p, S_NAME, W)); }
words(R) ::= words(L) STRING(T). { R = append(p, L, text_literal(p, T)); }

bare_item(R) ::= function(F).        { R = F; }
bare_item(R) ::= CONST function(F).  { R = flagged(F, IS_CONST); }
bare_item(R) ::= CONST const_name(N) COLON type(T) ASSIGN expr(V) SEMICOLON.
                                     { R = SUGAR(p, S_CONST, N, T, V); }
bare_item(R) ::= STATIC name(N) COLON type(T) ASSIGN expr(V) SEMICOLON.
                                     { R = flagged(SUGAR(p, S_CONST, N, T, V), IS_STATIC); }
bare_item    ::= STATIC MUT.         { lacking(p, "`static mut`"); }
bare_item    ::= STATIC OR|PIPE|MOVE.  { lacking(p, "`static` closures"); }
bare_item(R) ::= USE use_tree(T) SEMICOLON.  { R = SUGAR(p, S_USE, T); }
bare_item(R) ::= MOD name(N) LBRACE items(L) RBRACE. { R = SUGAR(p, S_MOD, N, L); }
bare_item    ::= MOD name SEMICOLON.                 { lacking(p, "modules in other files"); }
bare_item(R) ::= TYPE name(N) generics(G) ASSIGN type(T) SEMICOLON.  { R = SUGAR(p, S_ALIAS, N, T, G); }
bare_item(R) ::= STRUCT name(N) generics(G) where(W) named_fields(L).
                 { R = SUGAR(p, S_STRUCT, N, G, W, list(p, NULL), L); }
bare_item(R) ::= STRUCT name(N) generics(G) where(W) no_fields(L) SEMICOLON.
                 { R = SUGAR(p, S_STRUCT, N, G, W, list(p, NULL), L); }
bare_item(R) ::= STRUCT name(N) generics(G) unnamed_fields(L) where(W) SEMICOLON.
                 { R = SUGAR(p, S_STRUCT, N, G, W, list(p, NULL), L); }
bare_item(R) ::= ENUM name(N) generics(G) where(W) LBRACE variants(L) RBRACE.
                 { R = SUGAR(p, S_ENUM, N, G, W, list(p, NULL), L); }
bare_item(R) ::= IMPL generics(G) impl_type(T) where(W) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_IMPL, NULL, G, W, NULL, T, L); }
bare_item(R) ::= IMPL generics(G) type_path(Trait) FOR impl_type(T) where(W) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_IMPL, NULL, G, W, Trait, T, L); }

named_fields(R)   ::= LBRACE fields(L) RBRACE.                { R = L; }
named_fields(R)   ::= LBRACE fields(L) field(F) RBRACE.       { R = append(p, L, F); }
no_fields(R)      ::= .                                       { R = flagged(list(p, NULL), IS_UNIT_LIKE); }
unnamed_fields(R) ::= LPAREN positions(L) RPAREN.             { R = flagged(L, IS_TUPLE_LIKE); }
unnamed_fields(R) ::= LPAREN positions(L) position(F) RPAREN. { R = flagged(append(p, L, F), IS_TUPLE_LIKE); }
fields(R)    ::= .                              { R = list(p, NULL); }
fields(R)    ::= fields(L) attribute(A).        { R = append(p, L, A); }
fields(R)    ::= fields(L) field(F) COMMA.      { R = append(p, L, F); }
field(R)     ::= name(N) COLON type(T).                       { R = SUGAR(p, S_MEMBER, N, T); }
field(R)     ::= PUB name(N) COLON type(T).                   { R = flagged(SUGAR(p, S_MEMBER, N, T), IS_PUBLIC); }
positions(R) ::= .                              { R = list(p, NULL); }
positions(R) ::= positions(L) attribute(A).     { R = append(p, L, A); }
positions(R) ::= positions(L) position(F) COMMA. { R = append(p, L, F); }
position(R)  ::= type(T).                                     { R = SUGAR(p, S_MEMBER, leaf(p, S_NAME), T); }
position(R)  ::= PUB type(T).            { R = flagged(SUGAR(p, S_MEMBER, leaf(p, S_NAME), T), IS_PUBLIC); }

variants(R)       ::= variant_prefix(L).                  { R = L; }
variants(R)       ::= variant_prefix(L) variant(V).       { R = append(p, L, V); }
variant_prefix(R) ::= .                                   { R = list(p, NULL); }
variant_prefix(R) ::= variant_prefix(L) attribute(A).     { R = append(p, L, A); }
variant_prefix(R) ::= variant_prefix(L) variant(V) COMMA. { R = append(p, L, V); }
variant(R) ::= name(N) named_fields(L) discriminant(D).       { R = SUGAR(p, S_VARIANT, N, D, L); }
variant(R) ::= name(N) unnamed_fields(L) discriminant(D).     { R = SUGAR(p, S_VARIANT, N, D, L); }
variant(R) ::= name(N) no_fields(L) discriminant(D).          { R = SUGAR(p, S_VARIANT, N, D, L); }
variant(R) ::= PUB variant(V).                                { R = flagged(V, IS_PUBLIC); }
discriminant(R) ::= .                                         { R = NULL; }
discriminant(R) ::= ASSIGN expr(V).                           { R = V; }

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
parameter(R)       ::= self(S).                                { R = self_parameter(p, S, 0, NULL); }
parameter(R)       ::= self(S) COLON type(T).                  { R = SUGAR(p, S_PARAMETER, S, T); }
parameter(R)       ::= AMP self(S).                            { R = self_parameter(p, S, IS_REFERENCE, NULL); }
parameter(R)       ::= AMP lifetime(L) self(S).                { R = self_parameter(p, S, IS_REFERENCE, L); }
self(R)            ::= SELF(S).                                { R = named(p, S_BINDING, S); }
self(R)            ::= MUT SELF(S).                            { R = flagged(named(p, S_BINDING, S), IS_MUTABLE); }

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
use_tree(R)  ::= name_path(P) PATH LBRACE use_trees(L) comma RBRACE.  { R = SUGAR(p, S_USE_TREE, P, L); }
use_tree(R)  ::= name_path(P) PATH LBRACE RBRACE.          { R = SUGAR(p, S_USE_TREE, P, list(p, NULL)); }
use_tree(R)  ::= name_path(P) PATH STAR.                        { R = SUGAR(p, S_USE_TREE, P, leaf(p, S_WILDCARD)); }
use_tree     ::= name_path PATH SELF(S).                   { lone_self_import(p, S); }
use_tree(R)  ::= LBRACE use_trees(L) comma RBRACE.         { R = SUGAR(p, S_USE_TREE, leaf(p, S_PATH), L); }
use_tree(R)  ::= LBRACE RBRACE.                            { R = SUGAR(p, S_USE_TREE, leaf(p, S_PATH), list(p, NULL)); }
use_tree(R)  ::= STAR.                                     { R = SUGAR(p, S_USE_TREE, leaf(p, S_PATH), leaf(p, S_WILDCARD)); }
use_trees(R) ::= use_tree(T).                              { R = list(p, T); }
use_trees(R) ::= use_trees(L) COMMA use_tree(T).           { R = append(p, L, T); }

name(R)       ::= IDENT(N).       { R = named(p, S_NAME, N); }
const_name(R) ::= name(N).        { R = N; }
const_name(R) ::= UNDERSCORE(N).  { R = named(p, S_NAME, N); }
lifetime(R)   ::= LIFETIME(N).    { R = named(p, S_LIFETIME, N); }
comma ::= .
comma ::= COMMA.

// ---- Items that only the library may have

bare_item(R) ::= TRAIT name(N) generics(G) bounds(B) LBRACE items(L) RBRACE.
                 { R = SUGAR(p, S_TRAIT, N, G, B, L); }
bare_item(R) ::= TRAIT name(N) ASSIGN family(L) SEMICOLON.  { R = SUGAR(p, S_FAMILY, N, L); }
bare_item(R) ::= TYPE name(N) NO_BODY.                { R = SUGAR(p, S_ALIAS, N, NULL, list(p, NULL)); }

bare_item(R) ::= IMPL DEFERRED.                    { R = deferred(p); }
bare_item(R) ::= IMPL generics type_path(Trait) DEFERRED.  { R = SUGAR(p, S_IMPL, NULL, NULL, NULL, Trait, NULL, deferred(p)); }
bare_item(R) ::= CONST const_name(N) DEFERRED.     { R = SUGAR(p, S_CONST, N, NULL, deferred(p)); }
function(R) ::= FN name(N) DEFERRED.               { R = SUGAR(p, S_FN, N, NULL, NULL, NULL, NULL, deferred(p)); }
fn_body(R) ::= NO_BODY.                            { R = NULL; }
fn_body(R) ::= DEFERRED.                           { R = deferred(p); }
fn_body(R) ::= INTRINSIC IDENT(N) SEMICOLON.       { R = named(p, S_INTRINSIC, N); }
family(R)  ::= type_path(T).                       { R = list(p, T); }
family(R)  ::= family(L) PIPE type_path(T).        { R = append(p, L, T); }

// ---- Types

type(R) ::= impl_type(T).   { R = T; }
type(R) ::= UNDERSCORE.     { R = leaf(p, S_WILDCARD); }
type(R) ::= BANG.           { R = leaf(p, S_NEVER); }
type(R) ::= FN signature(S).            { R = relabel(p, S, S_SIGNATURE); }
type(R) ::= binder(L) FN signature(S).  { R = relabel(p, S, S_SIGNATURE); S->child[0] = L; }
type(R) ::= IMPL some_bounds(L). [LONGEST]  { R = relabel(p, L, S_IMPL_TYPE); }
type    ::= binder IDENT.   { lacking(p, "`for<..>` before a bounded type"); }
impl_type ::= STAR CONST|MUT. { lacking(p, "raw pointers"); }
type    ::= QUALIFIER.      { lacking(p, "qualified paths"); }
type    ::= RESERVED|ELLIPSIS(T).  { not_a_type(p, T); }

impl_type(R) ::= type_path(P). [LONGEST]             { R = P; }
impl_type(R) ::= type_path(P) signature(S).          { R = call_bound(p, NULL, P, S); }
impl_type(R) ::= AMP region(L) type(T).              { R = reference_to(p, T, L); }
impl_type(R) ::= AMP region(L) MUT type(T).   { R = flagged(reference_to(p, T, L), IS_MUTABLE); }
impl_type(R) ::= LPAREN RPAREN.                      { R = leaf(p, S_TUPLE); }
impl_type(R) ::= LPAREN type(T) RPAREN.              { R = flagged(T, IS_PARENTHESISED); }
impl_type(R) ::= LPAREN types(L) RPAREN.             { R = relabel(p, L, S_TUPLE); }
impl_type(R) ::= LPAREN types(L) type(T) RPAREN.     { R = relabel(p, append(p, L, T), S_TUPLE); }
impl_type(R) ::= LBRACKET type(T) SEMICOLON expr(N) RBRACKET.  { R = SUGAR(p, S_REPEAT, T, N); }
impl_type(R) ::= LBRACKET type(T) RBRACKET.          { R = SUGAR(p, S_SLICE, T); }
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
input        ::= MUT IDENT COLON.                        { pattern_in_signature(p); }
input(R)     ::= UNDERSCORE COLON type(T).               { R = flagged(T, IS_NAMED); }

type_path(R)    ::= type_segment(S).                    { R = SUGAR(p, S_PATH, S); }
type_path(R)    ::= type_path(P) PATH type_segment(S).  { R = append(p, P, S); }
type_path(R)    ::= type_path(P) PATH arguments(A).     { R = with_arguments(p, P, A); }
type_path(R)    ::= PATH type_segment(S).            { R = SUGAR(p, S_PATH, flagged(S, IS_GLOBAL)); }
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
some_arguments    ::= INTEGER GT|COMMA.                       { lacking(p, "const generics"); }
some_arguments    ::= some_arguments COMMA INTEGER.           { lacking(p, "const generics"); }

// ---- Patterns

// Only between brackets, and in `match` and conditions, may a pattern have alternatives.
any_pattern(R)  ::= alternatives(L).                 { R = alternatives(p, L); }
any_pattern(R)  ::= PIPE alternatives(L).            { R = alternatives(p, L); }
alternatives(R) ::= pattern(P).                      { R = list(p, P); }
alternatives(R) ::= alternatives(L) PIPE pattern(P). { R = append(p, L, P); }

pattern(R) ::= referent(P).                   { R = P; }
pattern(R) ::= MUT binding(B).                { R = flagged(relabel(p, B, S_BINDING), IS_MUTABLE); }
pattern(R) ::= end(A) RANGE.                  { R = SUGAR(p, S_RANGE, A, NULL); }
pattern(R) ::= end(A) RANGE end(B).           { R = SUGAR(p, S_RANGE, A, B); }
pattern(R) ::= end(A) RANGE_INCLUSIVE end(B). { R = flagged(SUGAR(p, S_RANGE, A, B), IS_INCLUSIVE); }
pattern(R) ::= RANGE end(B).                  { R = SUGAR(p, S_RANGE, NULL, B); }
pattern(R) ::= RANGE_INCLUSIVE end(B).        { R = flagged(SUGAR(p, S_RANGE, NULL, B), IS_INCLUSIVE); }
pattern    ::= end RANGE_INCLUSIVE(T).        { range_without_end(p, T); }
pattern    ::= end ELLIPSIS end.              { old_range(p); }

// What may follow `&`.
referent(R) ::= UNDERSCORE.                   { R = leaf(p, S_WILDCARD); }
referent(R) ::= RANGE.                        { R = leaf(p, S_REST); }
referent(R) ::= signed_literal(L).            { R = literal_pattern(p, L); }
referent(R) ::= name_path(P).                 { R = path_pattern(p, P); }
referent(R) ::= IDENT(N) AT pattern(P).       { R = append(p, named(p, S_BINDING, N), P); }
referent(R) ::= REF binding(B).               { R = flagged(relabel(p, B, S_BINDING), IS_REFERENCE); }
referent(R) ::= REF MUT binding(B).           { R = flagged(relabel(p, B, S_BINDING), IS_REFERENCE | IS_MUTABLE); }
referent(R) ::= AMP referent(P).              { R = SUGAR(p, S_REFERENCE, P); }
referent(R) ::= AMP MUT pattern(P).           { R = flagged(SUGAR(p, S_REFERENCE, P), IS_MUTABLE); }
referent(R) ::= AND referent(P).              { R = twice(p, S_REFERENCE, P, 0); }
referent(R) ::= AND MUT pattern(P).           { R = twice(p, S_REFERENCE, P, IS_MUTABLE); }
referent(R) ::= LPAREN patterns(L) RPAREN.    { R = tuple_pattern(p, L); }
referent(R) ::= LBRACKET patterns(L) RBRACKET.                  { R = slice_pattern(p, L); }
referent(R) ::= name_path(P) LPAREN patterns(L) RPAREN.         { R = SUGAR(p, S_CALL, P, L); }
referent(R) ::= name_path(P) LBRACE field_patterns(L) RBRACE.   { R = SUGAR(p, S_STRUCT_LITERAL, P, L); }

binding(R) ::= IDENT(N).                      { R = named(p, S_BINDING, N); }
binding(R) ::= IDENT(N) AT pattern(P).        { R = append(p, named(p, S_BINDING, N), P); }
end(R)     ::= signed_literal(L).             { R = L; }
end(R)     ::= name_path(P).                  { R = P; }
signed_literal(R) ::= literal(L).             { R = L; }
signed_literal(R) ::= MINUS number(N).        { R = unary(p, OP_NEGATE, N); }

patterns(R)      ::= .                                        { R = list(p, NULL); }
patterns(R)      ::= some_patterns(L).                        { R = L; }
patterns(R)      ::= some_patterns(L) COMMA.                  { R = flagged(L, IS_TUPLE_LIKE); }
some_patterns(R) ::= any_pattern(P).                          { R = list(p, P); }
some_patterns(R) ::= some_patterns(L) COMMA any_pattern(P).   { R = append(p, L, P); }

field_patterns(R) ::= field_prefix(L).                        { R = L; }
field_patterns(R) ::= field_prefix(L) field_pattern(F).       { R = append(p, L, F); }
field_patterns(R) ::= field_prefix(L) RANGE.                  { R = flagged(L, HAS_REST); }
field_prefix(R)   ::= .                                       { R = list(p, NULL); }
field_prefix(R)   ::= field_prefix(L) field_pattern(F) COMMA. { R = append(p, L, F); }
field_pattern(R)  ::= field_name(N) COLON any_pattern(P).     { R = SUGAR(p, S_MEMBER, N, P); }
field_pattern(R)  ::= IDENT(N).                               { R = field_binding(p, N, 0); }
field_pattern(R)  ::= MUT IDENT(N).                           { R = field_binding(p, N, IS_MUTABLE); }
field_pattern(R)  ::= REF IDENT(N).                           { R = field_binding(p, N, IS_REFERENCE); }
field_pattern(R)  ::= REF MUT IDENT(N).                       { R = field_binding(p, N, IS_REFERENCE | IS_MUTABLE); }
field_pattern     ::= ATTRIBUTE.                              { lacking(p, "an attribute in a pattern"); }
field_name(R)     ::= IDENT(N).                               { R = named(p, S_NAME, N); }
field_name(R)     ::= INTEGER(N).                             { R = named(p, S_NAME, N); }

// ---- Blocks and statements

block(R) ::= LBRACE block_rest(B).  { R = relabel(p, B, S_BLOCK); }
body(R)  ::= BODY block_rest(B).    { R = relabel(p, B, S_BLOCK); }
block_rest(R) ::= statements(L) RBRACE.          { R = L; }
block_rest(R) ::= statements(L) expr(E) RBRACE.  { R = append(p, L, statement(p, E, 0)); }

statements(R) ::= .                            { R = list(p, NULL); }
statements(R) ::= statements(L) statement(S).  { R = append(p, L, S); }
statements(R) ::= statements(L) attribute(A). { R = append(p, L, A); }
statements(R) ::= statements(L) SEMICOLON.     { R = stray_semicolon(L); }

statement(R) ::= item(I).                          { R = I; }
statement(R) ::= expr(E) SEMICOLON.                { R = statement(p, E, HAS_SEMICOLON); }
statement(R) ::= block_like(E). [STATEMENT]        { R = statement(p, E, 0); }
statement(R) ::= LET pattern(P) annotation(T) SEMICOLON.  { R = SUGAR(p, S_LET, P, T, NULL, NULL); }
statement(R) ::= LET pattern(P) annotation(T) ASSIGN expr(V) SEMICOLON.
                                                   { R = SUGAR(p, S_LET, P, T, V, NULL); }
statement(R) ::= LET pattern(P) annotation(T) ASSIGN expr(V) ELSE block(E) SEMICOLON.
                                                   { R = SUGAR(p, S_LET, P, T, before_else(p, V), E); }
annotation(R) ::= .               { R = NULL; }
annotation(R) ::= COLON type(T).  { R = T; }

// ---- Expressions

block_like(R) ::= block(B).                            { R = B; }
block_like(R) ::= conditional(E).                      { R = E; }
block_like(R) ::= repetition(E).                       { R = E; }
block_like(R) ::= LIFETIME(L) COLON repetition(E).     { R = labelled(p, L, E); }
block_like(R) ::= LIFETIME(L) COLON block(B).          { R = labelled(p, L, SUGAR(p, S_LABELLED, B)); }
block_like(R) ::= MATCH expr(V) BODY all_arms(L) RBRACE.  { R = SUGAR(p, S_MATCH, V, L); }
block_like    ::= CONST LBRACE.                        { lacking(p, "`const` blocks"); }

conditional(R) ::= IF expr(C) body(T). [LONGEST]             { R = SUGAR(p, S_IF, C, T, NULL); }
conditional(R) ::= IF expr(C) body(T) ELSE block(E).         { R = SUGAR(p, S_IF, C, T, E); }
conditional(R) ::= IF expr(C) body(T) ELSE conditional(E).   { R = SUGAR(p, S_IF, C, T, E); }
%nonassoc ELSE.

all_arms(R) ::= arms(L).                                   { R = L; }
all_arms(R) ::= arms(L) arm(A).                            { R = append(p, L, A); }
arms(R)     ::= .                                          { R = list(p, NULL); }
arms(R)     ::= arms(L) arm(A) COMMA.                      { R = append(p, L, A); }
arms(R)     ::= arms(L) block_arm(A).                      { R = append(p, L, A); }
arms(R)      ::= arms(L) attribute(A).      { R = append(p, L, A); }
arm(R)       ::= any_pattern(P) guard(G) FAT_ARROW expr(V).   { R = SUGAR(p, S_ARM, P, G, V); }
block_arm(R) ::= any_pattern(P) guard(G) FAT_ARROW block_like(V). [STATEMENT]
                                                           { R = SUGAR(p, S_ARM, P, G, V); }
guard(R)    ::= .                                          { R = NULL; }
guard(R)    ::= IF expr(C).                                { R = C; }

repetition(R) ::= LOOP block(B).                       { R = SUGAR(p, S_LOOP, B); }
repetition(R) ::= WHILE expr(C) body(B).               { R = SUGAR(p, S_WHILE, C, B); }
repetition(R) ::= FOR any_pattern(P) IN expr(I) body(B).   { R = SUGAR(p, S_FOR, P, I, B); }

expr(R) ::= block_like(E). [LONGEST]   { R = E; }
expr(R) ::= literal(L).                { R = L; }
expr(R) ::= UNDERSCORE.                { R = leaf(p, S_WILDCARD); }
expr(R) ::= path(P).                   { R = P; }
expr(R) ::= path(P) LBRACE members(L) RBRACE.                 { R = SUGAR(p, S_STRUCT_LITERAL, P, L, NULL); }
expr(R) ::= path(P) LBRACE member_prefix(L) RANGE RBRACE.     { R = SUGAR(p, S_STRUCT_LITERAL, P, flagged(L, HAS_REST), NULL); }
expr(R) ::= path(P) LBRACE member_prefix(L) RANGE expr(B) RBRACE.  { R = SUGAR(p, S_STRUCT_LITERAL, P, L, B); }
expr(R) ::= TEST any_pattern(P) ASSIGN expr(V). [AND]         { R = SUGAR(p, S_TEST, P, V); }

literal(R) ::= number(N).                  { R = N; }
literal(R) ::= CHAR|STRING|BYTE_STRING(T). { R = text_literal(p, T); }
literal(R) ::= TRUE|FALSE(T).              { R = bool_literal(p, T.kind == RS_TRUE); }
number(R)  ::= INTEGER|FLOAT(T).           { R = number_literal(p, T); }

expr(R) ::= IDENT(N) BANG LPAREN macro_input(L) RPAREN.       { R = macro_call(p, N, L); }
expr(R) ::= IDENT(N) BANG LBRACKET macro_input(L) RBRACKET.   { R = macro_call(p, N, L); }
expr(R) ::= MATCHES BANG LPAREN expr(V) COMMA any_pattern(P) guard(G) comma RPAREN.
                                                              { R = matches(p, V, P, G); }
macro_input(R) ::= exprs(L).                                  { R = L; }
macro_input(R) ::= expr(E) SEMICOLON expr(N).                 { R = flagged(SUGAR(p, S_LIST, E, N), HAS_SEMICOLON); }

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
expr(R) ::= expr(E) QUESTION.                               { R = question(p, before_postfix(p, E)); }
expr(R) ::= expr(E) DOT INTEGER(N).                         { R = field(p, E, N); }

expr(R) ::= MINUS expr(E). [BANG]     { R = unary(p, OP_NEGATE, E); }
expr(R) ::= BANG expr(E).             { R = unary(p, OP_NOT, E); }
expr(R) ::= STAR expr(E). [BANG]      { R = SUGAR(p, S_DEREF, E); }
expr(R) ::= AMP expr(E). [BANG]       { R = SUGAR(p, S_BORROW, E); }
expr(R) ::= AMP MUT expr(E). [BANG]   { R = flagged(SUGAR(p, S_BORROW, E), IS_MUTABLE); }
expr(R) ::= AND expr(E). [BANG]       { R = twice(p, S_BORROW, E, 0); }
expr(R) ::= AND MUT expr(E). [BANG]   { R = twice(p, S_BORROW, E, IS_MUTABLE); }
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
expr(R) ::= RANGE.                                   { R = SUGAR(p, S_RANGE, NULL, NULL); }
expr(R) ::= RANGE expr(B).                           { R = SUGAR(p, S_RANGE, NULL, B); }
expr(R) ::= RANGE_INCLUSIVE expr(B).          { R = flagged(SUGAR(p, S_RANGE, NULL, B), IS_INCLUSIVE); }
expr    ::= RANGE_INCLUSIVE(T).                      { range_without_end(p, T); }
expr    ::= expr RANGE_INCLUSIVE(T).                 { range_without_end(p, T); }
expr(R) ::= expr(A) ASSIGN expr(B).                  { R = SUGAR(p, S_ASSIGN, A, B); }
expr(R) ::= expr(A) UPDATE|SHR_UPDATE(O) expr(B).    { R = binary(p, S_UPDATE, A, O, B); }

expr(R) ::= RETURN.                          { R = SUGAR(p, S_RETURN, NULL); }
expr(R) ::= RETURN expr(V).                  { R = SUGAR(p, S_RETURN, V); }
expr(R) ::= BREAK.                           { R = SUGAR(p, S_BREAK, NULL, NULL); }
expr(R) ::= BREAK expr(V).                   { R = SUGAR(p, S_BREAK, V, NULL); }
expr(R) ::= BREAK lifetime(L).               { R = SUGAR(p, S_BREAK, NULL, L); }
expr(R) ::= BREAK lifetime(L) expr(V).       { R = SUGAR(p, S_BREAK, V, L); }
expr(R) ::= CONTINUE.                        { R = SUGAR(p, S_CONTINUE, NULL, NULL); }
expr(R) ::= CONTINUE lifetime(L).            { R = SUGAR(p, S_CONTINUE, NULL, L); }

expr ::= QUALIFIER.                  { lacking(p, "qualified paths"); }

path(R)      ::= name_path(P).                    { R = P; }
path(R)      ::= SELF(N).                         { R = SUGAR(p, S_PATH, segment(p, N, NULL)); }
name_path(R) ::= IDENT(N).                        { R = SUGAR(p, S_PATH, segment(p, N, NULL)); }
name_path(R) ::= name_path(P) PATH IDENT(N).      { R = append(p, P, segment(p, N, NULL)); }
name_path(R) ::= name_path(P) PATH arguments(A).  { R = with_arguments(p, P, A); }
name_path(R) ::= PATH IDENT(N).                  { R = SUGAR(p, S_PATH, flagged(segment(p, N, NULL), IS_GLOBAL)); }
name_path    ::= PATH LBRACE|STAR.               { lacking(p, "`::` before a list of imports"); }
method(R) ::= IDENT(N). [STATEMENT]    { R = segment(p, N, NULL); }
method(R) ::= IDENT(N) PATH arguments(A).  { R = segment(p, N, A); }

exprs(R)  ::= .                          { R = list(p, NULL); }
exprs(R)  ::= expr(E).                   { R = list(p, E); }
exprs(R)  ::= commas(L).                 { R = L; }
exprs(R)  ::= commas(L) expr(E).         { R = append(p, L, E); }
commas(R) ::= expr(E) COMMA.             { R = list(p, E); }
commas(R) ::= commas(L) expr(E) COMMA.   { R = append(p, L, E); }

members(R)       ::= member_prefix(L).                  { R = L; }
members(R)       ::= member_prefix(L) member(M).        { R = append(p, L, M); }
member_prefix(R) ::= .                                  { R = list(p, NULL); }
member_prefix(R) ::= member_prefix(L) member(M) COMMA.  { R = append(p, L, M); }
member(R)        ::= field_name(N) COLON expr(V).       { R = SUGAR(p, S_MEMBER, N, V); }
member(R)        ::= IDENT(N).   { R = SUGAR(p, S_MEMBER, named(p, S_NAME, N), SUGAR(p, S_PATH, segment(p, N, NULL))); }
member           ::= ATTRIBUTE.                                { lacking(p, "an attribute on a field's value"); }

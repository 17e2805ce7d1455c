// lexer.re: the tokens of TinyRust+. Literals are only delimited here; syntax.c reads their values.

#include "gen/tinyrust-plus/parser.h"
#include "spec/tinyrust-plus/syntax.h"

int plus_next_token(Lexer *lexer) {
  /*!re2c
    !include "runtime/syntax/settings.re";

    word      = [a-zA-Z0-9_];
    comment   = "/*" ([^*] | "*"+ [^*/])* "*"+ "/";
    in_char   = [^'\\\n] | "\\" [^\n];
    in_string = [^"\\\n] | "\\" [^\n];

    $                                    { return TOKEN_END; }
    [ \t\n\r\v]+ | "//" [^\n]* | comment { return LEX_SKIP; }
    "/*"                                 { return lex_unterminated(lexer, NULL, "comment"); }

    "Array"                              { return PLUS_ARRAY; }
    "I32" | "Bool" | "Char" | "Str"      { return PLUS_PRIMITIVE; }
    "true" | "false"                     { return PLUS_TRUTH; }
    "class"                              { return PLUS_CLASS; }
    "create"                             { return PLUS_CREATE; }
    "else"                               { return PLUS_ELSE; }
    "fn"                                 { return PLUS_FN; }
    "if"                                 { return PLUS_IF; }
    "main"                               { return PLUS_MAIN; }
    "new"                                { return PLUS_NEW; }
    "nil"                                { return PLUS_NIL; }
    "pub"                                { return PLUS_PUB; }
    "return"                             { return PLUS_RETURN; }
    "self"                               { return PLUS_SELF; }
    "static"                             { return PLUS_STATIC; }
    "void"                               { return PLUS_VOID; }
    "while"                              { return PLUS_WHILE; }
    [a-z] word*                          { return PLUS_IDENT; }
    [A-Z] word*                          { return PLUS_CLASS_NAME; }
    [0-9]+                               { return PLUS_INTEGER; }
    [0-9_] word*                         { return lex_error(lexer, NULL, "a name must start with a letter", NULL); }

    ['] in_char* [']                     { return PLUS_CHAR; }
    ["] in_string* ["]                   { return PLUS_STRING; }
    ['] in_char* "\\"?                   { return lex_error(lexer, NULL, "unterminated character literal", NULL); }
    ["] in_string* "\\"?                 { return lex_error(lexer, NULL, "unterminated string", "a string ends on its line; `\\n` stands for a line break"); }

    "("                                  { return PLUS_LPAREN; }
    ")"                                  { return PLUS_RPAREN; }
    "["                                  { return PLUS_LBRACKET; }
    "]"                                  { return PLUS_RBRACKET; }
    "{"                                  { return PLUS_LBRACE; }
    "}"                                  { return PLUS_RBRACE; }
    ","                                  { return PLUS_COMMA; }
    ";"                                  { return PLUS_SEMICOLON; }
    ":"                                  { return PLUS_COLON; }
    "."                                  { return PLUS_DOT; }
    "->"                                 { return PLUS_ARROW; }
    "="                                  { return PLUS_ASSIGN; }
    "||"                                 { return PLUS_OR; }
    "&&"                                 { return PLUS_AND; }
    "!"                                  { return PLUS_NOT; }
    [=!] "="                             { return PLUS_EQUALITY; }
    [<>] "="?                            { return PLUS_ORDER; }
    [+-]                                 { return PLUS_SIGN; }
    [*/%]                                { return PLUS_PRODUCT; }

    "&" ("mut" " "+)? "self"             { return lex_error(lexer, NULL, "there are no borrows", "a method has `self` without naming it as a parameter"); }
    [&|]                                 { return lex_error(lexer, NULL, "there is no `&` or `|`", "the logical operators are `&&` and `||`, and objects are passed by reference without `&`"); }
    "?"                                  { return lex_error(lexer, NULL, "there is no operator `?`", "choose with an `if` statement"); }
    "^"                                  { return lex_error(lexer, NULL, "there is no operator `^`", "for a power, multiply in a loop"); }
    "#" [^\n]*                           { return lex_error(lexer, NULL, "`#` starts no comment", "a comment starts with `//`"); }
    *                                    { return lex_stray_character(lexer); }
  */
}

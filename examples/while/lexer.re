// lexer.re: the tokens of WHILE. The longest match wins, and of equal ones the first.

#include "parser.h"
#include "while.h"

int while_next_token(Lexer *lexer) {
  /*!re2c
    !include "runtime/syntax/settings.re";

    $                        { return TOKEN_END; }
    [ \t\r\n]+ | "#" [^\n]*  { return LEX_SKIP; }

    "do"                     { return W_DO; }
    "else"                   { return W_ELSE; }
    "end"                    { return W_END; }
    "if"                     { return W_IF; }
    "print"                  { return W_PRINT; }
    "then"                   { return W_THEN; }
    "while"                  { return W_WHILE; }
    [a-zA-Z] [a-zA-Z0-9_]*   { return W_NAME; }
    [0-9]+                   { return W_NUMBER; }

    ":="                     { return W_ASSIGN; }
    ";"                      { return W_SEMICOLON; }
    "("                      { return W_LPAREN; }
    ")"                      { return W_RPAREN; }
    "+"                      { return W_PLUS; }
    "-"                      { return W_MINUS; }
    [*/%]                    { return W_PRODUCT; }
    [<>] "="? | [=!] "="     { return W_COMPARISON; }

    *                        { return lex_stray_character(lexer); }
  */
}

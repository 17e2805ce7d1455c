// lexer.re: Scala40's tokens. Literals are only delimited here; syntax.c reads their values.

#include "gen/scala40/parser.h"
#include "spec/scala40/syntax.h"

int scala_next_token(Lexer *lexer) {
  /*!re2c
    !include "runtime/syntax/settings.re";

    digit   = [0-9];
    comment = "/*" ([^*] | "*"+ [^*/])* "*"+ "/";

    $                                     { return TOKEN_END; }
    [ \t\n\r\v\f]+ | "//" [^\n]* | comment { return LEX_SKIP; }
    "/*"                                  { return lex_unterminated(lexer, NULL, "comment"); }

    "Array"                               { return SC_ARRAY; }
    "Bool" | "Char" | "Int" | "Float" | "String"
                                          { return SC_TYPE_NAME; }
    "val" | "ref" | "res" | "valres"      { return SC_MODE; }
    "True" | "False"                      { return SC_TRUTH; }
    "Null"                                { return SC_NULL; }
    "break"                               { return SC_BREAK; }
    "by"                                  { return SC_BY; }
    "continue"                            { return SC_CONTINUE; }
    "def"                                 { return SC_DEF; }
    "do"                                  { return SC_DO; }
    "else"                                { return SC_ELSE; }
    "for"                                 { return SC_FOR; }
    "if"                                  { return SC_IF; }
    "return"                              { return SC_RETURN; }
    "until"                               { return SC_UNTIL; }
    "var"                                 { return SC_VAR; }
    "while"                               { return SC_WHILE; }
    [a-zA-Z_] [a-zA-Z0-9_]*               { return SC_IDENT; }

    digit+                                { return SC_INTEGER; }
    digit+ "." digit* | "." digit+        { return SC_FLOAT; }
    (digit+ "."? digit* | "." digit+) [eE] [+-]? digit+
                                          { return lex_error(lexer, NULL, "a Float has no exponent", "write a power, as in `2.5 * 10.0 ^ 3`"); }
    ['] ([^'\\\n] | "\\" [^\n])* [']      { return SC_CHAR; }
    ["] ([^"\\] | "\\" [^])* ["]          { return SC_STRING; }
    [']                                   { return lex_error(lexer, NULL, "unterminated character literal", NULL); }
    ["]                                   { return lex_unterminated(lexer, NULL, "string"); }

    "("                                   { return SC_LPAREN; }
    ")"                                   { return SC_RPAREN; }
    "["                                   { return SC_LBRACKET; }
    "]"                                   { return SC_RBRACKET; }
    "{"                                   { return SC_LBRACE; }
    "}"                                   { return SC_RBRACE; }
    ","                                   { return SC_COMMA; }
    ";"                                   { return SC_SEMICOLON; }
    ":"                                   { return SC_COLON; }
    "<-"                                  { return SC_FROM; }
    "="                                   { return SC_ASSIGN; }
    [-+*/%^] "="                          { return SC_UPDATE; }
    "||"                                  { return SC_OR; }
    "&&"                                  { return SC_AND; }
    "!"                                   { return SC_NOT; }
    [<>] "="? | [=!] "="                  { return SC_COMPARISON; }
    "+"                                   { return SC_PLUS; }
    "-"                                   { return SC_MINUS; }
    "*"                                   { return SC_STAR; }
    [/%]                                  { return SC_DIVISION; }
    "^"                                   { return SC_CARET; }
    "&"                                   { return SC_AMP; }

    "."                                   { return lex_error(lexer, NULL, "a value has no members", "an array's length is the number in its type, and all else is done by functions"); }
    "|"                                   { return lex_error(lexer, NULL, "there is no operator `|`", "the logical operators are `&&`, `||` and `!`"); }
    "?"                                   { return lex_error(lexer, NULL, "there is no operator `?`", "write `if (a < b) a else b`"); }
    "#" [^\n]*                            { return lex_error(lexer, NULL, "`#` starts no comment", "a comment starts with `//`"); }
    *                                     { return lex_stray_character(lexer); }
  */
}

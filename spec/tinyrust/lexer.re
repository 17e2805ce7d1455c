// lexer.re: TinyRust's tokens. It knows all of Rust's, so that what we lack can be named.
//
// The text is valid UTF-8 by now, so the rules work on bytes. Literals are only delimited here;
// syntax/literals.c reads their values.

#include "spec/tinyrust/syntax/lexing.h"

int rust_next_token(Lexer *lexer) {
  const Byte *marker;
  lexer_skip_blanks(lexer);
  /*!re2c
    re2c:api:style = free-form;
    re2c:define:YYCTYPE = Byte;
    re2c:define:YYCURSOR = lexer->cursor;
    re2c:define:YYLIMIT = lexer->limit;
    re2c:define:YYMARKER = marker;
    re2c:yyfill:enable = 0;
    re2c:eof = 0;

    letter    = [a-zA-Z_\x80-\xff];
    word      = letter (letter | [0-9])*;
    digits    = [0-9] [0-9_]*;
    exponent  = [eE] [+-]? "_"* digits;
    suffix    = [a-zA-Z_] [a-zA-Z0-9_]*;
    character = [^'\\\n\x80-\xbf] [\x80-\xbf]* | "\\" [^\n] [^'\n]*;
    string    = ["] ([^"\\] | "\\" [^])* ["];

    $                             { return TOKEN_END; }
    [ \t\n\r\v\f]+                { return LEX_SKIP; }
    "\xc2\x85" | "\xe2\x80" [\x8e\x8f\xa8\xa9]
                                  { return LEX_SKIP; }
    "///" ([^/\n] [^\n]*)?        { return RS_DOC_COMMENT; }
    "//!" [^\n]*                  { return RS_INNER_DOC_COMMENT; }
    "//" [^\n]*                   { return LEX_SKIP; }
    "/*"                          { return lex_block_comment(lexer); }

    "as"                          { return RS_AS; }
    "break"                       { return RS_BREAK; }
    "const"                       { return RS_CONST; }
    "continue"                    { return RS_CONTINUE; }
    "else"                        { return RS_ELSE; }
    "enum"                        { return RS_ENUM; }
    "false"                       { return RS_FALSE; }
    "fn"                          { return RS_FN; }
    "for"                         { return RS_FOR; }
    "if"                          { return RS_IF; }
    "impl"                        { return RS_IMPL; }
    "in"                          { return RS_IN; }
    "let"                         { return RS_LET; }
    "loop"                        { return RS_LOOP; }
    "match"                       { return RS_MATCH; }
    "mod"                         { return RS_MOD; }
    "move"                        { return RS_MOVE; }
    "mut"                         { return RS_MUT; }
    "pub"                         { return RS_PUB; }
    "ref"                         { return RS_REF; }
    "return"                      { return RS_RETURN; }
    "self"                        { return RS_SELF; }
    "static"                      { return RS_STATIC; }
    "struct"                      { return RS_STRUCT; }
    "trait"                       { return RS_TRAIT; }
    "true"                        { return RS_TRUE; }
    "type"                        { return RS_TYPE; }
    "use"                         { return RS_USE; }
    "where"                       { return RS_WHERE; }
    "while"                       { return RS_WHILE; }
    "_"                           { return RS_UNDERSCORE; }
    "crate"                       { return RS_CRATE; }
    "super"                       { return RS_SUPER; }
    "async" | "await" | "dyn" | "extern" | "unsafe"
                                  { return RS_KEYWORD; }
    "abstract" | "become" | "box" | "do" | "final" | "gen" | "macro" | "override" | "priv"
      | "try" | "typeof" | "unsized" | "virtual" | "yield"
                                  { return RS_RESERVED; }
    [a-zA-Z_] [a-zA-Z0-9_]*       { return RS_IDENT; }
    "r#"? word                    { return lex_unusual_word(lexer); }

    digits ("." digits exponent? | exponent) suffix?
                                  { return RS_FLOAT; }
    digits "." / [^.a-zA-Z_0-9\x80-\xff]
                                  { return RS_FLOAT; }
    digits suffix?                { return RS_INTEGER; }

    "b"? "'" character "'"        { return RS_CHAR; }
    "'" word                      { return lex_lifetime(lexer); }
    "b"? "'" (letter | [0-9])* "'"
                                  { return lex_bad_character(lexer, NULL); }
    "'"                           { return lex_bad_character(lexer, "E0762"); }
    "b'"                          { return lex_bad_character(lexer, "E0763"); }
    string                        { return RS_STRING; }
    "r" "#"* ["]                  { return lex_raw_string(lexer, RS_STRING); }
    [bc] string                   { return RS_BYTE_STRING; }
    [bc] "r" "#"* ["]             { return lex_raw_string(lexer, RS_BYTE_STRING); }
    "c"? ["]                      { return lex_unterminated(lexer, "E0765", "double quote string"); }
    "b" ["]                       { return lex_unterminated(lexer, "E0766", "byte string"); }

    // Rust keeps all other prefixes and suffixes of literals for later use.
    string suffix                 { return RS_RESERVED; }
    word / ["'#]                  { return lex_unknown_prefix(lexer); }

    "("                           { return RS_LPAREN; }
    ")"                           { return RS_RPAREN; }
    "["                           { return RS_LBRACKET; }
    "]"                           { return RS_RBRACKET; }
    "{"                           { return RS_LBRACE; }
    "}"                           { return RS_RBRACE; }
    ","                           { return RS_COMMA; }
    ";"                           { return RS_SEMICOLON; }
    ":"                           { return RS_COLON; }
    "::"                          { return RS_PATH; }
    "->"                          { return RS_ARROW; }
    "."                           { return RS_DOT; }
    ".."                          { return RS_RANGE; }
    "..="                         { return RS_RANGE_INCLUSIVE; }
    "="                           { return RS_ASSIGN; }
    "=="                          { return RS_EQ; }
    "!="                          { return RS_NE; }
    "<"                           { return RS_LT; }
    "<="                          { return RS_LE; }
    ">"                           { return RS_GT; }
    ">="                          { return RS_GE; }
    "+"                           { return RS_PLUS; }
    "-"                           { return RS_MINUS; }
    "*"                           { return RS_STAR; }
    "/"                           { return RS_SLASH; }
    "%"                           { return RS_PERCENT; }
    "^"                           { return RS_CARET; }
    "&"                           { return RS_AMP; }
    "|"                           { return RS_PIPE; }
    "<<"                          { return RS_SHL; }
    ">>"                          { return RS_SHR; }
    ([-+*/%^&|] | "<<") "="       { return RS_UPDATE; }
    ">>="                         { return RS_SHR_UPDATE; }
    "&&"                          { return RS_AND; }
    "||"                          { return RS_OR; }
    "!"                           { return RS_BANG; }
    "#"                           { return RS_POUND; }
    "?"                           { return RS_QUESTION; }
    "@"                           { return RS_AT; }
    "=>"                          { return RS_FAT_ARROW; }
    "..."                         { return RS_ELLIPSIS; }
    "$" | "~"                     { return RS_PUNCTUATION; }

    *                             { return lex_stray_character(lexer); }
  */
}

// settings.re: ties re2c's rules to a `Lexer *lexer` (lexer.h). A lexer.re includes it.

re2c:api:style = free-form;
re2c:define:YYCTYPE = Byte;
re2c:define:YYCURSOR = lexer->cursor;
re2c:define:YYLIMIT = lexer->limit;
re2c:define:YYMARKER = lexer->marker;
re2c:yyfill:enable = 0;
re2c:eof = 0;

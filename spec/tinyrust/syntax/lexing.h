// lexing.h: what lexer.re works with, and the few tokens that no regular expression describes.
#pragma once

#include "gen/tinyrust/parser.h"
#include "runtime/syntax/lexer.h"

// The generated DFA.
int rust_next_token(Lexer *lexer);

// Each takes over once the DFA has seen how the token begins, and returns its kind or LEX_SKIP.
int lex_block_comment(Lexer *lexer);
int lex_raw_string(Lexer *lexer, int kind);
int lex_unusual_word(Lexer *lexer);
int lex_lifetime(Lexer *lexer);

// These report. Only a character literal that has no closing quote has a `code`.
int lex_bad_character(Lexer *lexer, const char *code);
int lex_unknown_prefix(Lexer *lexer);

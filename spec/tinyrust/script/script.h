// script.h: the dialect `tinyrust-script`. It is TinyRust with seven switches, which
// docs/tinyrust-script.md lists. The phases call on this folder where one applies: syntax.c, whose
// functions are here, and types.c, whose functions are in types/checker.h.
#pragma once

#include "runtime/plugin/frontend.h"

Likeness script_recognise(Arena *arena, const Source *source, Likeness at_least);
int script_next_token(Lexer *lexer);
Tokens script_screen(Parser *p, const Tokens *tokens);

// Makes of a file's statements the function that runs them.
Node *script_function(Parser *p, Node *statements);

// hints.h: advice on syntax errors, most of which are habits from other languages.
#pragma once

#include "runtime/syntax/parser.h"

// The Grammar's `hint`.
const char *syntax_hint(Parser *p, const Token *first, const Token *unexpected);

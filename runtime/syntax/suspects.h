// suspects.h: where a lost quote or brace probably belongs.
//
// Either shows as an error only further on, often at the end of the file. The layout of the text,
// which lexer and parser ignore, tells where things began to go wrong.
#pragma once

#include "runtime/syntax/diagnostics.h"
#include "runtime/syntax/token.h"

// Adds a label to a file's first lexical or syntax error, if there is such a place.
void point_at_suspect(const Source *source, const Tokens *tokens, Diagnostic *error);

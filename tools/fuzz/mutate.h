// mutate.h: changes a source by whole tokens and statements.
//
// A change of bytes seldom gets past the parser. These mostly do, and so reach the static rules and
// the back ends. They know no language: the tokens come from the front end's own lexer.
#pragma once

#include "runtime/plugin/frontend.h"

// `text` with one change, whose new material comes from `donor`. That may be `text` itself. If
// either has no tokens, there is no change.
Str mutate_tokens(const Frontend *frontend, Arena *arena, Str text, Str donor, unsigned seed);

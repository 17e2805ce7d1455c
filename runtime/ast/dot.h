// dot.h: pictures for Graphviz: the canonical AST, and what other pictures of a program share.
#pragma once

#include "runtime/ast/program.h"

// One tree for each function.
void draw_ast(Buffer *out, const Program *program);

// A language's library would bury the user's own code, so pictures leave it out.
bool is_worth_drawing(const Program *program, const Function *function);

// Adds text to a label of the `<...>` kind, in which nothing of it is then taken for markup.
void dot_add_text(Buffer *out, Str text);

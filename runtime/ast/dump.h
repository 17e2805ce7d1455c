// dump.h: the canonical AST as text, for --emit=ast.
#pragma once

#include "runtime/ast/program.h"

// One node a line, indented: kind, payload, type and position.
void dump_ast(Buffer *out, const Program *program);

// A node's payload in words, such as `+` or `x@(2,9)`. Adds nothing if it has none.
void show_payload(Buffer *out, const Program *program, const Node *node);

// dump.h: the canonical AST as text, for --emit=ast and --emit=ast-json.
#pragma once

#include "runtime/ast/program.h"

// One node a line, indented: kind, payload, type and position.
void dump_ast(Buffer *out, const Program *program);

void dump_ast_json(Buffer *out, const Program *program);

// A node's payload in words, such as `+` or `x@(2,9)`. Adds nothing if it has none.
void show_payload(Buffer *out, const Program *program, const Node *node);

// Starts an entry of a symbol table: an object with a name, a type or null under `key`, and a
// position.
void json_open_symbol(Buffer *out, const Source *source, Name name, const char *key,
                      const char *type, Span span);

// `"line":L,"column":C`, with nulls for library code.
void json_position(Buffer *out, const Source *source, Span span);

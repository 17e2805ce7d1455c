// json.h: the canonical AST as JSON, for --emit=ast-json, and what a language's own JSON shares.
#pragma once

#include "runtime/ast/program.h"

void dump_ast_json(Buffer *out, const Program *program);

// Starts an entry of a symbol table: an object with a name, a type or null under `key`, and a
// position.
void json_open_symbol(Buffer *out, const Source *source, Name name, const char *key,
                      const char *type, Span span);

// `"line":L,"column":C`, with nulls for library code.
void json_position(Buffer *out, const Source *source, Span span);

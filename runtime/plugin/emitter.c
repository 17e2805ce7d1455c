#include "runtime/plugin/emitter.h"

#include "runtime/ast/dot.h"
#include "runtime/ast/dump.h"
#include "runtime/ast/json.h"
#include "runtime/plugin/frontend.h"
#include "runtime/syntax/moves.h"
#include "runtime/text/escape.h"

// A compilation that has gone further has let them go.
static Compilation *with_tokens(Compilation *c) {
  if (c->tokens.count) return c;
  return compile(c->arena, c->frontend, c->evaluator, c->source, STAGE_PARSED, NULL);
}

static void emit_tokens(Compilation *c, Buffer *out) {
  c = with_tokens(c);
  VEC_EACH (i, c->tokens) {
    Token token = c->tokens.items[i];
    if (token.kind == TOKEN_END) break;
    Position at = source_position(c->source, token.span.start);
    buffer_printf(out, "%4u:%-3u  %-14s  ", at.line, at.column,
                  c->frontend->grammar->tables->symbol_names[token.kind]);
    escape_for_terminal(out, source_text(c->source, token.span));
    buffer_put(out, "\n");
  }
}

static void emit_parse(Compilation *c, Buffer *out) {
  c = with_tokens(c);
  Parser parser = compilation_parser(c, c->source);
  show_moves(out, &parser, &c->screened);
}

static void emit_ast(Compilation *c, Buffer *out) {
  dump_ast(out, c->program);
}

static void emit_ast_json(Compilation *c, Buffer *out) {
  dump_ast_json(out, c->program);
}

static void emit_ast_dot(Compilation *c, Buffer *out) {
  draw_ast(out, c->program);
}

const Emitter COMMON_EMITTERS[] = {
    {"tokens", "tokens", "the lexer's tokens, one a line", STAGE_TOKENS, emit_tokens},
    {"parse", "parse", "the parser's moves, one a line", STAGE_PARSED, emit_parse, true},
    {"ast", "ast", "the canonical AST, typed", STAGE_PROGRAM, emit_ast},
    {"ast-json", "ast.json", "the same as JSON", STAGE_PROGRAM, emit_ast_json},
    {"ast-dot", "ast.dot", "the same for Graphviz", STAGE_PROGRAM, emit_ast_dot},
    {0},
};

// The parser's moves are true up to what we lack; the results of later stages would be guesses.
bool emitter_serves(const Emitter *emitter, Status verdict) {
  if (verdict == STATUS_OK) return true;
  return emitter->shows_errors && (verdict == STATUS_REJECTED || emitter->needs <= STAGE_PARSED);
}

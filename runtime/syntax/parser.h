// parser.h: the LALR(1) parser that every language shares.
//
// It runs a grammar's tables over a list of tokens and calls the rules' actions. A syntax error is
// added to the diagnostics, with the tokens that could have come instead. Code that is nested
// too deeply is refused here, for all languages, so that no later pass meets it.
#pragma once

#include "runtime/base/names.h"
#include "runtime/syntax/diagnostics.h"
#include "runtime/syntax/grammar.h"

// What the actions of a parser.y see, as `p`. A terminal's value is its Token.
struct Parser {
  const Grammar *grammar;
  const Source *source;
  Arena *arena;
  Names *names;
  Diagnostics *diagnostics;

  Span span;    // all that the rule being reduced covers
  void *result; // set by the start rule
  bool stopped; // set by an action that has reported why parsing cannot go on
};

// For Lemon's template, in which a word that begins with "Parse" would be renamed.
typedef Parser ActionContext;

// Returns `parser->result`, or null after a syntax error or a stop.
void *parse(Parser *parser, const Tokens *tokens);

static inline Name parser_name(Parser *parser, Token token) {
  return names_intern(parser->names, source_text(parser->source, token.span));
}

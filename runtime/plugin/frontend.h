// frontend.h: the interface of a front end: a language, from its text to the canonical AST.
#pragma once

#include "runtime/machine/findings.h"
#include "runtime/plugin/backend.h"
#include "runtime/syntax/lexer.h"
#include "runtime/syntax/parser.h"

typedef struct Frontend Frontend;

// One source on its way through a front end. All that it points to lives in its arena.
struct Compilation {
  const Frontend *frontend;
  const Backend *evaluator; // runs constant expressions, for a language that has them
  Arena *arena;
  const Source *source; // as the language reads it: positions and quoted lines come from this one
  Names names;
  Types *types;
  Diagnostics diagnostics;
  Diagnostics *forgiven; // if not null, errors of ownership go here instead, and stop nothing
  bool is_test;          // the source's tests are compiled too, and it needs no entry of its own
  bool is_library;       // it needs no entry either; without tests, it cannot be run
  const RunOptions *run_options; // for an emitter that runs the program; null gives the defaults
  bool optimises;                // for emitters: -O1

  Tokens tokens;    // only if the goal is STAGE_TOKENS or STAGE_PARSED: they take much room
  Tokens screened;  // only at STAGE_PARSED: the tokens as the parser gets them
  Span end;         // just after the last token
  Node *tree;       // from STAGE_PARSED on: the start rule's result, or null
  void *checked;    // from STAGE_CHECKED on: the front end's own results
  Program *program; // at STAGE_PROGRAM
};

// How much a source looks like a language.
typedef enum { UNLIKE, LIKE_IN_PART, LIKELY, CERTAIN } Likeness;

// Each stage adds its errors to the diagnostics. The last runs only if there are none.
struct Frontend {
  const char *name;
  const char *summary;
  const char *const *extensions; // without the dot; null ends the list
  const Grammar *grammar;

  // For a language that shares its extension with one registered before it; else null. Where the
  // answer is below `at_least`, any such answer will do.
  Likeness (*recognise)(Arena *arena, const Source *source, Likeness at_least);
  bool is_always_announced; // when it is guessed: a wrong guess would run, and mean something else

  int (*next_token)(Lexer *lexer); // the function of its lexer.re

  // Optional. A pass between the lexer and the parser, which it may stop. Without one, a lexical
  // error does that. What it takes from the parser's arena lasts only as long as the tokens.
  Tokens (*screen)(Parser *parser, const Tokens *tokens);

  void (*check)(Compilation *compilation); // optional; runs if there is a tree
  void (*lower)(Compilation *compilation);

  const Emitter *emitters; // may be null; they hide common ones of the same name

  // What --explain prints for a code such as "E0382"; empty if it has nothing. May be null.
  Str (*explain)(const char *code);

  CheckedLoans (*list_loans)(Compilation *compilation); // for a language with a borrow checker

  bool keeps_lone_cr; // as Rust does; otherwise a CR alone ends a line, and the lexer sees an LF
  bool has_tests;     // and libraries: it heeds a compilation's `is_test` and `is_library`
};

// The source with the line endings that this language has.
const Source *frontend_reading(const Frontend *frontend, Arena *arena, const Source *source);

// Takes `source` as far as `goal`, and verifies the program. diagnostics_status gives the verdict.
Compilation *compile(Arena *arena, const Frontend *frontend, const Backend *evaluator,
                     const Source *source, Stage goal, Diagnostics *forgiven);

// What a source is compiled as. Zeroed, that is a program.
typedef struct {
  bool is_test, is_library;
} Purpose;

// The same as `compile`, which makes a program.
Compilation *compile_for(Purpose purpose, Arena *arena, const Frontend *frontend,
                         const Backend *evaluator, const Source *source, Stage goal,
                         Diagnostics *forgiven);

// What a JSON trace of the compiled program shows beside its run.
const Findings *compilation_findings(Compilation *compilation);

// A parser for `source` that works with this compilation's grammar, names and diagnostics.
Parser compilation_parser(Compilation *compilation, const Source *source);

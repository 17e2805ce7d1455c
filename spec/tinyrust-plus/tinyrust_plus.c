// tinyrust_plus.c: the TinyRust+ front end.
//
//   recognise.c                    tells its files from Rust's
//   lexer.re, parser.y, syntax.c   text to a tree of sugar nodes
//   predefined.c, declarations.c   the symbol table of classes.h
//   check.c                        the bodies of the methods
//   advice.c                       the help lines of all these
//   lower.c, lower_*.c             the canonical AST
//   json.c                         the table and the tree, as the language's course wants them

#include "spec/tinyrust-plus/classes.h"

static void check(Compilation *c) {
  diagnostics_sort(&c->diagnostics, 0);
  if (c->diagnostics.error_count) return;
  Classes *all = c->checked = plus_predefine(c);
  plus_declare(all, c->tree);
  diagnostics_sort(&c->diagnostics, 0);
  VEC_EACH (i, all->bodies) plus_check_body(all, all->bodies.items[i]);
}

static const Emitter EMITTERS[] = {
    {"symbols-json", "ts.json", "the symbol table as JSON", STAGE_CHECKED, plus_emit_symbols},
    {"ast-json", "ast.json", "the checked tree as JSON", STAGE_CHECKED, plus_emit_tree},
    {0},
};

const Frontend TINYRUST_PLUS_FRONTEND = {
    .name = "tinyrust-plus",
    .summary = "a class-based language with a garbage collector",
    .extensions = (const char *const[]){"rs", "tr", NULL},
    .grammar = &PLUS_GRAMMAR,
    .recognise = plus_recognise,
    .next_token = plus_next_completed_token,
    .check = check,
    .lower = plus_lower,
    .emitters = EMITTERS,
};

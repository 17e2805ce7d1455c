// scala40.c: the Scala40 front end.
//
//   lexer.re, parser.y, syntax.c     text to a tree of sugar nodes
//   check.c, check_expression.c      names, types and the other static rules
//   advice.c                         the help lines of both
//   traps.c                          warnings on code that is valid, but seldom meant
//   reach.c                          which variables nested functions and pointers reach
//   lower.c, lower_*.c               the canonical AST

#include "spec/scala40/symbols.h"

const ScalaBuiltin SCALA_BUILTINS[SCALA_BUILTIN_COUNT] = {
    {"writeInt", SORT_INT, SORT_VOID, BUILTIN_write_int},
    {"writeFloat", SORT_FLOAT, SORT_VOID, BUILTIN_write_general},
    {"writeChar", SORT_CHAR, SORT_VOID, BUILTIN_write_byte},
    {"writeString", SORT_STRING, SORT_VOID, BUILTIN_write_text},
    {"readInt", SORT_VOID, SORT_INT, BUILTIN_read_int},
    {"readFloat", SORT_VOID, SORT_FLOAT, BUILTIN_read_float},
    {"readChar", SORT_VOID, SORT_CHAR, BUILTIN_read_byte},
    {"readString", SORT_VOID, SORT_STRING, BUILTIN_read_line},
};

static void check(Compilation *c) {
  c->checked = scala_check(c, c->tree);
}

static const Emitter EMITTERS[] = {
    {"symbols-json", "ts.json", "the symbol table as JSON", STAGE_CHECKED, scala_emit_symbols},
    {0},
};

const Frontend SCALA40_FRONTEND = {
    .name = "scala40",
    .summary = "an imperative language with four parameter modes",
    .extensions = (const char *const[]){"scala", NULL},
    .grammar = &SCALA_GRAMMAR,
    .next_token = scala_next_token,
    .check = check,
    .lower = scala_lower,
    .emitters = EMITTERS,
};

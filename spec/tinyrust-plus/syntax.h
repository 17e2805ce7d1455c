// syntax.h: the tree that the parser of TinyRust+ builds, and the constructors that its rules call.
// A `?` marks a child that may be null, and `...` any number of them.
#pragma once

#include "runtime/ast/sugar.h"
#include "runtime/plugin/frontend.h"
#include "runtime/syntax/lexer.h"

// A program is a list of two: the list of its classes, and main. A type is an S_NAME or an
// S_ARRAY_TYPE. Once it is checked, an expression has a Class for its type; the name of a variable
// has its Slot for a note, and that of a method its Method.
enum {
  S_CLASS = FIRST_OWN_KIND, // name, parent?, list of members
  S_METHOD,                 // name, list of declarations, result?, body
  S_CREATE,                 // the same
  S_DECLARATION,            // type, list of names
  S_ARRAY_TYPE,             // name
  S_BODY,                   // list of declarations, block

  S_BLOCK,    // statement...
  S_EVALUATE, // expression
  S_ASSIGN,   // target, value
  S_IF,       // test, statement, statement?
  S_WHILE,    // test, statement
  S_RETURN,   // value?

  S_INTEGER, // as.scalar, as the next two
  S_TRUTH,
  S_CHAR,
  S_STRING, // as.text
  S_NIL,
  S_SELF,
  S_GROUP,       // expression, in parentheses
  S_ATTRIBUTE,   // object, name
  S_INDEX,       // array, index
  S_CALL,        // object?, name, list of arguments
  S_STATIC_CALL, // class, name, list of arguments
  S_NEW,         // class, list of arguments
  S_NEW_ARRAY,   // type of the elements, length
  S_UNARY,       // as.op, which is OP_ADD for `+`; operand
  S_BINARY,      // as.op; left, right
  S_AND,         // left, right
  S_OR,          // left, right
};

enum { IS_PUBLIC = 1, IS_STATIC = 2 }; // the flags of a member

extern const Grammar PLUS_GRAMMAR;

int plus_next_token(Lexer *lexer);

// The same, but it supplies the `;` that `return e` may leave out before a `}`.
int plus_next_completed_token(Lexer *lexer);

// recognise.c
Likeness plus_recognise(Arena *arena, const Source *source, Likeness at_least);

Node *plus_literal(Parser *p, Token token);
Node *plus_unary(Parser *p, Token symbol, Node *operand);

// The grammar takes any chain for these statements. They refuse the ones that the language does.
Node *plus_evaluation(Parser *p, Node *chain);
Node *plus_assignment(Parser *p, Node *target, Node *value);

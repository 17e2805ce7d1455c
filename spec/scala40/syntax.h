// syntax.h: the tree that Scala40's parser builds, and the constructors that its rules call.
// A `?` marks a child that may be null, and `...` any number of them.
#pragma once

#include "runtime/ast/sugar.h"
#include "runtime/syntax/lexer.h"
#include "spec/scala40/types.h"

// Once it is checked, an S_NAME has its Symbol for a note, and an expression has its type.
enum {
  S_TYPE = FIRST_OWN_KIND, // its type is what it names
  S_VAR,                   // name, type, value?
  S_DEF,                   // name, list of lists of parameters, result?, block
  S_PARAMETER,             // name, type; its flags are its Mode

  S_BLOCK,  // statement...
  S_ASSIGN, // place, value
  S_UPDATE, // as.op; place, value
  S_IF,     // test, statement, statement?
  S_WHILE,  // test, statement
  S_DO,     // test, statement
  S_FOR,    // name, first, last, step, statement
  S_BREAK,
  S_CONTINUE,
  S_RETURN, // value?

  S_INDEX, // place, index
  S_DEREF, // place

  S_LITERAL,    // as.text of a String, else as.scalar
  S_ADDRESS,    // place
  S_ARRAY,      // element...
  S_CALL,       // name, list of lists of arguments; a statement too
  S_CHOICE,     // test, value, value
  S_NOT,        // operand
  S_NEGATE,     // operand
  S_AND,        // left, right
  S_OR,         // left, right
  S_COMPARE,    // as.op; left, right
  S_ARITHMETIC, // as.op; left, right
  S_CONVERT,    // operand; inserted by the checker
};

typedef enum { MODE_VAL, MODE_REF, MODE_RES, MODE_VALRES } Mode;

extern const char *const SCALA_MODES[];
extern const Grammar SCALA_GRAMMAR;

static inline bool is_scala_place(const Node *node) {
  return node->kind == S_NAME || node->kind == S_INDEX || node->kind == S_DEREF;
}

int scala_next_token(Lexer *lexer);

Node *scala_literal(Parser *p, Token token);
Node *scala_basic_type(Parser *p, Token name);
Node *scala_pointer_type(Parser *p, Node *target);
Node *scala_array_type(Parser *p, Node *element, const Node *length);
Node *scala_parameter(Parser *p, Token mode, Node *name, Node *type);
Node *scala_operation(Parser *p, unsigned kind, Node *left, Token symbol, Node *right);

// The block that `= expression;` stands for.
Node *scala_short_body(Parser *p, const Node *result, Node *expression);

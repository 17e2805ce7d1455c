// while.h: what the lexer, the grammar and the rest of the WHILE front end share.
#pragma once

#include "runtime/ast/sugar.h"
#include "runtime/plugin/frontend.h"

// The parser's nodes, with their children. S_LIST and S_NAME come with sugar.h.
enum {
  S_ASSIGN = FIRST_OWN_KIND, // name, value
  S_PRINT,                   // value
  S_WHILE,                   // test, list
  S_IF,                      // test, list, list
  S_BINARY,                  // left, right; as.op
  S_NUMBER,                  // as.scalar
};

extern const Grammar WHILE_GRAMMAR;
extern const Frontend WHILE_FRONTEND;

int while_next_token(Lexer *lexer);
Node *while_number(Parser *p, Token digits);

// actions.h: the constructors that the rules of parser.y call. Unless one says otherwise, the node
// that it makes spans the whole rule.
#pragma once

#include "spec/tinyrust/syntax/sugar.h"

Node *named(Parser *p, unsigned kind, Token name);
Node *named_at(Parser *p, unsigned kind, Token name); // spans only the name

Node *segment(Parser *p, Token name, const Node *arguments);
Node *with_arguments(Parser *p, Node *path, const Node *arguments);
Node *deferred(Parser *p);
Node *in_order(Parser *p, Node *generics); // returns them; lifetimes must come first
Node *reference_to(Parser *p, Node *type, Node *lifetime);
Node *call_bound(Parser *p, Node *binder, Node *path, Node *signature);
Node *closure(Parser *p, const Node *head, Node *result, Node *body);
Node *self_parameter(Parser *p, Node *self, unsigned flags, Node *lifetime);

// In patterns.c.
Node *alternatives(Parser *p, Node *patterns);
Node *path_pattern(Parser *p, Node *path);
Node *literal_pattern(Parser *p, Node *literal);
Node *tuple_pattern(Parser *p, Node *patterns);
Node *slice_pattern(Parser *p, Node *patterns);
Node *field_binding(Parser *p, Token name, unsigned flags);
Node *matches(Parser *p, Node *value, Node *pattern, Node *guard);
Node *question(Parser *p, Node *value);

Node *statement(Parser *p, Node *expression, unsigned flags);
Node *stray_semicolon(Node *statements);
Node *labelled(Parser *p, Token label, Node *node);
Node *parenthesised(Parser *p, Node *expression);
Node *macro_call(Parser *p, Token name, Node *arguments);
Node *before_postfix(Parser *p, Node *operand); // returns it; a bare cast is an error there
Node *before_else(Parser *p, Node *value);      // the same; a `}` is an error there
Node *field(Parser *p, Node *value, Token name);
Node *unary(Parser *p, Operator op, Node *operand);
Node *twice(Parser *p, unsigned kind, Node *operand, unsigned flags); // `&&x` is `& &x`
Node *binary(Parser *p, unsigned kind, Node *left, Token symbol, Node *right);
Node *comparison(Parser *p, Node *left, Token symbol, Node *right);

// In literals.c. A malformed literal is reported, and becomes an S_ERROR.
Node *number_literal(Parser *p, Token token);
Node *text_literal(Parser *p, Token token);
Node *bool_literal(Parser *p, bool value);

// These report, and stop the parser.
void lacking(Parser *p, const char *feature);
void shift_after_type(Parser *p, Token shift);
void not_a_type(Parser *p, Token token);
void range_without_end(Parser *p, Token symbol);
void old_range(Parser *p);
void lone_self_import(Parser *p, Token self);
void wrong_restriction(Parser *p, Token parenthesis);
void pattern_in_signature(Parser *p);

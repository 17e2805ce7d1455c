// build.h: constructors for core nodes, which work out each node's type where it follows.
#pragma once

#include "runtime/ast/program.h"

typedef struct {
  Program *program;
  Function *function; // the one whose body is being built
  Span span;          // given to each new node
} Builder;

Node *build_constant(Builder *b, const Type *type, Scalar value);
Node *build_integer(Builder *b, TypeKind kind, int64_t value);
Node *build_bool(Builder *b, bool value);
Node *build_unit(Builder *b);
Node *build_text(Builder *b, Str text);
Node *build_function(Builder *b, Function *function);
Node *build_copy(Builder *b, Node *place);
Node *build_move(Builder *b, Node *place);
Node *build_borrow(Builder *b, Node *place, bool is_mutable);
Node *build_unary(Builder *b, Operator op, Node *operand);
Node *build_binary(Builder *b, Operator op, Node *left, Node *right);
Node *build_cast(Builder *b, const Type *type, Node *value);
Node *build_aggregate(Builder *b, const Type *type, Node *const *parts, uint32_t count);
Node *build_new(Builder *b, const Type *record, Node *length); // `length` may be null
Node *build_call(Builder *b, Function *function, Node *const *arguments, uint32_t count);
Node *build_apply(Builder *b, Node *const *callee_and_arguments, uint32_t count);
Node *build_builtin(Builder *b, Builtin builtin, Node *const *arguments);
Node *build_panic(Builder *b, const char *message);

Node *build_variable(Builder *b, Variable *variable);
Node *build_deref(Builder *b, Node *pointer); // `*&x` comes out as `x`, and uses the borrow up
Node *build_field(Builder *b, Node *place, uint32_t field);
Node *build_index(Builder *b, Node *place, Node *index);
Node *build_open_index(Builder *b, Node *place, Node *index, Node *length);

// Here `value` and `otherwise` may be null.
Node *build_let(Builder *b, Variable *variable, Node *value);
Node *build_if(Builder *b, const Type *type, Node *test, Node *then, Node *otherwise);
Node *build_break(Builder *b, uint32_t label, Node *value);
Node *build_return(Builder *b, Node *value);

Node *build_assign(Builder *b, Node *place, Node *value);
Node *build_drop(Builder *b, Node *place);
Node *build_block(Builder *b, const Type *type, Node *const *children, uint32_t count);
Node *build_logical(Builder *b, CoreKind and_or, Node *left, Node *right);
Node *build_loop(Builder *b, Node *body);
Node *build_label(Builder *b, const Type *type, uint32_t label, Node *body);

// `if test { action }`
Node *build_when(Builder *b, Node *test, Node *action);

// A label around a loop, which is left as soon as `test` fails.
Node *build_while(Builder *b, Node *test, Node *body);

// Runs `round` and adds 1 to the place `counter`, for as long as that is below `limit`.
Node *build_counting_loop(Builder *b, Node *counter, Node *limit, Node *round);

// A new nameless local of the current function.
Variable *build_temporary(Builder *b, const Type *type);

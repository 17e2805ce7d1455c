// resolver.h: what resolve.c and patterns.c share.
#pragma once

#include "spec/tinyrust/names/items.h"

// The variables in scope. A nested function shares them with its parent, but only to explain that
// it may not use them.
typedef struct InScope {
  Map by_name; // the innermost; it leads to those that it shadows
  VEC(Local *) declared;
} InScope;

typedef struct Resolver {
  Crate *crate;
  Body *body;
  Scope *scope;
  InScope *variables;
  Breakable *innermost;
  const Node *loop_in_condition; // the innermost loop, while its condition is being resolved
  const struct Resolver *outer;  // of a closure
  uint32_t resolved_to;          // the offset in the source where the text seen so far ends
} Resolver;

static inline void advance_past(Resolver *r, Span span) {
  if (span_is_visible(span) && span.end > r->resolved_to) r->resolved_to = span.end;
}

void resolve(Resolver *r, Node *node);

// Makes the node an S_ERROR, once that has been reported.
void give_up_on(Resolver *r, Node *node);

// The variable of that name, or else null and any item of that name.
Local *find_variable(const Resolver *r, Name name, Span span, Item **item);

// Ends the scope of all but the first `kept` of the variables that are declared.
void leave_variables(Resolver *r, uint32_t kept);

// Resolves the path before `{`, or before `(` in a pattern. False after an error.
bool resolve_constructor(Resolver *r, const Node *path, bool has_braces);

// ---- patterns.c

void resolve_pattern(Resolver *r, Node *pattern);
void resolve_parameters(Resolver *r, const Node *parameters);

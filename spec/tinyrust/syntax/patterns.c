// patterns.c: the actions that make patterns, and the two short forms of `match`.

#include "spec/tinyrust/syntax/actions.h"
#include "spec/tinyrust/syntax/macros.h"

Node *alternatives(Parser *p, Node *patterns) {
  return patterns->count == 1 ? patterns->child[0] : relabel(p, patterns, S_ALTERNATIVES);
}

// Whether a lone name is a new variable or a constant is for name resolution to say.
Node *path_pattern(Parser *p, Node *path) {
  return path->count == 1 && !path->child[0]->count ? relabel(p, path->child[0], S_BINDING) : path;
}

// A byte string is `&[..]`, as a pattern too.
Node *literal_pattern(Parser *p, Node *literal) {
  if (literal->kind != S_BORROW) return SUGAR(p, S_VALUE, literal);
  const Node *bytes = literal->child[0];
  for (uint32_t i = 0; i < bytes->count; i++) bytes->child[i] = SUGAR(p, S_VALUE, bytes->child[i]);
  return literal->child[0];
}

Node *tuple_pattern(Parser *p, Node *patterns) {
  if (patterns->count == 1 && !patterns->flags && patterns->child[0]->kind != S_REST)
    return flagged(patterns->child[0], IS_PARENTHESISED);
  patterns->flags = 0;
  return relabel(p, patterns, S_TUPLE);
}

static bool is_bare(const Node *pattern, int kind) {
  return pattern->kind == kind && !(pattern->flags & IS_PARENTHESISED);
}

// Rust keeps `[1..]` back, since it looks too much like `[1, ..]`.
Node *slice_pattern(Parser *p, Node *patterns) {
  EACH_CHILD (part, patterns) {
    const Node *range = is_bare(part, S_BINDING) && part->count ? part->child[0] : part;
    if (is_bare(range, S_RANGE) && !range->child[1])
      add_help(report_error(p->diagnostics, "E0658", part->span,
                            "a range without an end, in brackets, is not part of stable Rust"),
               "put the range in parentheses, or write `, ..` for the remaining elements");
  }
  return relabel(p, patterns, S_ARRAY);
}

Node *field_binding(Parser *p, Token name, unsigned flags) {
  return SUGAR(p, S_MEMBER, named_at(p, S_NAME, name), flagged(named(p, S_BINDING, name), flags));
}

static Node *match_of(Parser *p, Node *value, Node *first_arm, Node *second_arm) {
  return flagged(SUGAR(p, S_MATCH, value, SUGAR(p, S_LIST, first_arm, second_arm)),
                 IS_PARENTHESISED);
}

// match value { pattern if guard => true, _ => false }
Node *matches(Parser *p, Node *value, Node *pattern, Node *guard) {
  return match_of(p, value, SUGAR(p, S_ARM, pattern, guard, bool_literal(p, true)),
                  SUGAR(p, S_ARM, leaf(p, S_WILDCARD), NULL, bool_literal(p, false)));
}

// match branch(value) { Ok(it) => it, Err(it) => return from_residual(it) }
Node *question(Parser *p, Node *value) {
  Maker whole = {p->arena, p->names, p->span};
  Maker mark = {p->arena, p->names, span_last_byte(p->span)};
  Node *go_on = SUGAR(p, S_ARM, library_call(whole, "Ok", hidden_binding(whole, "the value")), NULL,
                      hidden_variable(whole, "the value"));
  Node *failure = library_call(mark, "from_residual", hidden_variable(mark, "the failure"));
  Node *leave = SUGAR(p, S_ARM, library_call(whole, "Err", hidden_binding(whole, "the failure")),
                      NULL, SUGAR(p, S_RETURN, failure));
  return flagged(match_of(p, library_call(whole, "branch", value), go_on, leave), IS_IMPLICIT);
}

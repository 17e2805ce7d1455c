// levels.c: which code an `#[allow(lint)]` covers. The parser drops attributes, and a lint seldom
// fires, so they are read from the source only then.

#include "spec/tinyrust/lints/lints.h"
#include "spec/tinyrust/syntax/screener.h"

struct Allowance {
  Str lint;
  Span covered;
  Allowance *next;
};

static bool holds(Span outer, Span inner) {
  return outer.start <= inner.start && inner.end <= outer.end;
}

// An inner attribute covers what it stands in, and an outer one what comes next.
static Span covered_by(const Node *node, Span attribute, bool is_inner) {
  Span around = {0, UINT32_MAX};
  for (;;) {
    const Node *holder = NULL;
    const Node *next = NULL;
    EACH_CHILD (child, node) {
      if (holds(child->span, attribute)) holder = child;
      if (child->span.start >= attribute.end && (child->kind != S_LIST || child->count) &&
          (!next || child->span.start < next->span.start))
        next = child;
    }
    if (!holder && (is_inner || !next)) return is_inner ? around : NO_SPAN;
    if (!holder && next->kind != S_LIST) return next->span;
    node = holder ? holder : next;
    around = node->span;
  }
}

// There rustc ignores it.
static bool is_on_macro(const Token *token) {
  while (token->kind == RS_POUND) token = skip_bracket(token + 1);
  return token[0].kind == RS_IDENT && token[1].kind == RS_BANG;
}

// The screen has checked them, and let only `allow` and `warn` through.
static void find_allowances(Crate *crate) {
  const Compilation *c = crate->compilation;
  Diagnostics unused = {.arena = crate->arena};
  Tokens tokens = lex_all(crate->arena, c->source, &unused, c->frontend->next_token);
  for (const Token *pound = tokens.items; pound->kind != TOKEN_END; pound++) {
    if (pound->kind != RS_POUND) continue;
    bool is_inner = pound[1].kind == RS_BANG;
    const Token *name = pound + 2 + is_inner;
    if (!str_is_among(source_text(c->source, name->span), "allow warn")) continue;
    if (!is_inner && is_on_macro(pound)) continue;
    for (const Token *lint = name + 2; lint->kind != RS_RBRACKET; lint++) {
      Str text = source_text(c->source, lint->span);
      if (lint[-1].kind == RS_PATH ||
          !str_is_among(text, "arithmetic_overflow unconditional_panic"))
        continue;
      Allowance allowance = {text, covered_by(c->tree, pound->span, is_inner), crate->allowances};
      crate->allowances = arena_copy(crate->arena, &allowance, sizeof allowance);
    }
  }
}

bool is_allowed(Crate *crate, const char *lint, Span span) {
  if (!crate->knows_allowances) find_allowances(crate);
  crate->knows_allowances = true;
  for (const Allowance *each = crate->allowances; each; each = each->next)
    if (str_is(each->lint, lint) && holds(each->covered, span)) return true;
  return false;
}

#include "spec/tinyrust/syntax/actions.h"

#include "gen/tinyrust/parser.h"
#include "spec/tinyrust/syntax/syntax.h"

// `r#x` is the name `x`.
Node *named(Parser *p, unsigned kind, Token name) {
  Node *node = leaf(p, kind);
  if (str_starts_with(source_text(p->source, name.span), "r#")) name.span.start += 2;
  node->as.name = parser_name(p, name);
  return node;
}

Node *named_at(Parser *p, unsigned kind, Token name) {
  Node *node = named(p, kind, name);
  node->span = name.span;
  return node;
}

static Node *adopt(Node *node, const Node *list) {
  if (list) {
    node->child = list->child;
    node->count = list->count;
  }
  return node;
}

Node *segment(Parser *p, Token name, const Node *arguments) {
  return adopt(named_at(p, S_SEGMENT, name), arguments);
}

Node *with_arguments(Parser *p, Node *path, const Node *arguments) {
  adopt(node_last(path), arguments);
  return relabel(p, path, S_PATH);
}

Node *deferred(Parser *p) {
  Node *node = leaf(p, S_DEFERRED);
  node->as.text = source_text(p->source, p->span);
  return node;
}

Node *in_order(Parser *p, Node *generics) {
  for (uint32_t i = 1; i < generics->count; i++) {
    const Node *name = generics->child[i]->child[0];
    if (name->kind == S_LIFETIME && generics->child[i - 1]->child[0]->kind != S_LIFETIME)
      report_error(p->diagnostics, NULL, name->span, "lifetimes are declared before types");
  }
  return generics;
}

Node *reference_to(Parser *p, Node *type, Node *lifetime) {
  if (type->kind == S_IMPL_TYPE && type->count > 1 && !(type->flags & IS_PARENTHESISED))
    add_help(report_error(p->diagnostics, NULL, type->span, "ambiguous `+` in a type"),
             "use parentheses, as in `&(impl Clone + Debug)`");
  return SUGAR(p, S_REFERENCE, type, lifetime);
}

// `Fn(A) -> R` is the trait `Fn` with the argument `fn(A) -> R`.
Node *call_bound(Parser *p, Node *binder, Node *path, Node *signature) {
  EACH_CHILD (parameter, signature->child[1]) {
    if (parameter->flags & IS_NAMED)
      report_error(p->diagnostics, NULL, parameter->span,
                   "the parameters of a trait have types, but no names");
  }
  signature->child[0] = binder;
  adopt(flagged(node_last(path), IS_PARENTHESISED), list(p, signature));
  return relabel(p, path, S_PATH);
}

Node *closure(Parser *p, const Node *head, Node *result, Node *body) {
  Node *itself =
      NODE_OF(p->arena, S_PARAMETER, head->span, node_leaf(p->arena, S_WILDCARD, head->span), NULL);
  Node *parameters = list(p, itself);
  EACH_CHILD (parameter, head) append(p, parameters, parameter);
  return flagged(SUGAR(p, S_CLOSURE, node_leaf(p->arena, S_NAME, head->span), NULL, parameters,
                       result, NULL, body),
                 head->flags);
}

// `&mut self` is short for `self: &mut Self`.
Node *self_parameter(Parser *p, Node *self, unsigned flags, Node *lifetime) {
  Node *name = leaf(p, S_SEGMENT);
  name->as.name = names_intern(p->names, str_of("Self"));
  Node *type = SUGAR(p, S_PATH, name);
  if (flags & IS_REFERENCE) {
    type = flagged(SUGAR(p, S_REFERENCE, type, lifetime), self->flags);
    self->flags = 0;
  }
  return SUGAR(p, S_PARAMETER, relabel(p, self, S_BINDING), type);
}

static bool is_block_like(const Node *node) {
  return node->kind >= S_BLOCK && node->kind <= S_LABELLED && !(node->flags & IS_PARENTHESISED);
}

static bool has_left_operand(const Node *node) {
  bool is_infix = node->kind == S_BINARY || node->kind == S_UPDATE || node->kind == S_AND ||
                  node->kind == S_OR || node->kind == S_CAST || node->kind == S_ASSIGN;
  return is_infix && !(node->flags & IS_PARENTHESISED);
}

// A block that begins a statement also ends it. The grammar sees to that only where the next token
// could begin another statement.
Node *statement(Parser *p, Node *expression, unsigned flags) {
  for (const Node *node = expression; has_left_operand(node); node = node->child[0]) {
    if (!is_block_like(node->child[0])) continue;
    if (p->grammar == &SCRIPT_GRAMMAR && node->kind == S_BINARY) continue;
    Span next = node->count == 3 ? node->child[2]->span : span_after(node->child[0]->span);
    Diagnostic *error =
        report_error(p->diagnostics, NULL, next, "expected a statement, found an operator");
    add_help(error,
             "a statement that begins with a block ends with it: put the block in parentheses");
    p->stopped = true;
  }
  Node *node = flagged(SUGAR(p, S_STATEMENT, expression), flags);
  node->span.start = expression->span.start;
  return node;
}

// After a block, it makes the block's value be thrown away.
Node *stray_semicolon(Node *statements) {
  if (block_tail(statements)) flagged(node_last(statements), HAS_SEMICOLON);
  return statements;
}

Node *labelled(Parser *p, Token label, Node *node) {
  node->as.name = parser_name(p, label);
  node->span = p->span;
  if (name_is(node->as.name, "'static") || name_is(node->as.name, "'_"))
    report_error(p->diagnostics, NULL, label.span, "a label cannot be named `%s`", node->as.name);
  return node;
}

Node *parenthesised(Parser *p, Node *expression) {
  expression->span = p->span;
  return flagged(expression, IS_PARENTHESISED);
}

Node *macro_call(Parser *p, Token name, Node *arguments) {
  return flagged(adopt(named(p, S_MACRO, name), arguments), arguments->flags);
}

Node *before_postfix(Parser *p, Node *operand) {
  if (operand->kind != S_CAST || (operand->flags & IS_PARENTHESISED)) return operand;
  Diagnostic *error = report_error(p->diagnostics, NULL, operand->span,
                                   "a cast cannot be followed by a call or a field");
  add_help(error, "put the cast in parentheses");
  p->stopped = true;
  return operand;
}

Node *before_else(Parser *p, Node *value) {
  bool is_lazy =
      (value->kind == S_AND || value->kind == S_OR) && !(value->flags & IS_PARENTHESISED);
  if (is_lazy || str_is(source_text(p->source, span_last_byte(value->span)), "}"))
    add_help(report_error(p->diagnostics, NULL, is_lazy ? value->span : span_last_byte(value->span),
                          "this cannot stand before the `else` of a `let`"),
             "put the value in parentheses");
  return value;
}

Node *field(Parser *p, Node *value, Token name) {
  Str text = source_text(p->source, name.span);
  if (name.kind == RS_INTEGER && strspn(text.data, "0123456789_") < text.length) {
    report_error(p->diagnostics, NULL, name.span, "a tuple index cannot have a suffix");
    return leaf(p, S_ERROR);
  }
  return SUGAR(p, S_FIELD, before_postfix(p, value), named_at(p, S_NAME, name));
}

Node *twice(Parser *p, unsigned kind, Node *operand, unsigned flags) {
  Node *inner = flagged(SUGAR(p, kind, operand), flags);
  inner->span.start++;
  return SUGAR(p, kind, inner);
}

Node *unary(Parser *p, Operator op, Node *operand) {
  Node *node = SUGAR(p, S_UNARY, operand);
  node->as.op = op;
  while (op == OP_NEGATE && operand->kind == S_UNARY && operand->as.op == OP_NEGATE)
    operand = operand->child[0];
  if (op == OP_NEGATE && operand->kind == S_INTEGER) operand->flags ^= IS_NEGATED;
  return node;
}

Node *binary(Parser *p, unsigned kind, Node *left, Token symbol, Node *right) {
  Node *node = SUGAR(p, kind, left, right, node_leaf(p->arena, S_NAME, symbol.span));
  Str text = source_text(p->source, symbol.span);
  if (kind == S_UPDATE) text.length--;
  node->as.op = binary_operator(text);
  return node;
}

Node *comparison(Parser *p, Node *left, Token symbol, Node *right) {
  if (left->kind == S_BINARY && OPERATORS[left->as.op].shape == SHAPE_COMPARISON &&
      !(left->flags & IS_PARENTHESISED)) {
    Diagnostic *error = report_error(p->diagnostics, NULL, left->child[2]->span,
                                     "comparison operators cannot be chained");
    add_label(error, symbol.span, "second comparison");
    bool is_bracketed = left->as.op == OP_LESS && symbol.kind == RS_GT;
    error->help = is_bracketed && (right->kind == S_TUPLE || (right->flags & IS_PARENTHESISED))
                      ? "generic arguments in an expression follow `::`, as in `f::<i32>(x)`"
                      : "write two comparisons and join them with `&&`";
    p->stopped = true;
  }
  Span two = {symbol.span.start, symbol.span.start + 2}; // Rust keeps `<-` for itself
  if (p->grammar != &SCRIPT_GRAMMAR && str_equal(source_text(p->source, two), str_of("<-")))
    add_help(report_error(p->diagnostics, NULL, two, "unexpected token: `<-`"),
             "to compare with a negative number, put a space between `<` and `-`");
  return binary(p, S_BINARY, left, symbol, right);
}

void lacking(Parser *p, const char *feature) {
  report_unsupported(p->diagnostics, p->span, "%s", feature);
  p->stopped = true;
}

void shift_after_type(Parser *p, Token shift) {
  Diagnostic *error = report_error(p->diagnostics, NULL, shift.span,
                                   "after a type, `<<` opens generic arguments and is not a shift");
  add_help(error, "put the cast in parentheses");
  p->stopped = true;
}

// Two such mistakes have codes of their own.
void not_a_type(Parser *p, Token token) {
  Str text = source_text(p->source, token.span);
  const char *code = str_is(text, "typeof") ? "E0516" : str_is(text, "...") ? "E0743" : NULL;
  report_error(p->diagnostics, code, token.span, "expected a type, found `%.*s`", STR_ARG(text));
  p->stopped = true;
}

void range_without_end(Parser *p, Token symbol) {
  add_help(report_error(p->diagnostics, "E0586", symbol.span, "inclusive range with no end"),
           "a range that goes on for ever is written `start..`");
  p->stopped = true;
}

void old_range(Parser *p) {
  add_help(
      report_error(p->diagnostics, "E0783", p->span, "`...` range patterns are no longer allowed"),
      "write `..=`");
  p->stopped = true;
}

void lone_self_import(Parser *p, Token self) {
  add_help(
      report_error(p->diagnostics, "E0429", self.span, "`self` is imported only within braces"),
      "remove `::self`");
  p->stopped = true;
}

void wrong_restriction(Parser *p, Token parenthesis) {
  add_help(
      report_error(p->diagnostics, "E0704", parenthesis.span, "incorrect visibility restriction"),
      "write `pub(crate)`, `pub(super)` or `pub(in path)`");
  p->stopped = true;
}

void pattern_in_signature(Parser *p) {
  report_error(p->diagnostics, "E0561", p->span, "a parameter in a `fn` type cannot be a pattern");
  p->stopped = true;
}

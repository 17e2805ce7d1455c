// control.c: the types of blocks, statements, branches, loops and jumps.

#include "spec/tinyrust/library/library.h"
#include "spec/tinyrust/types/checker.h"
#include <assert.h>

static void check_divergence(Checker *c, Node *otherwise) {
  bool diverged = c->diverges;
  const Ty *type = check(c, otherwise, NULL);
  if (type != NEVER_TY && !is_broken(c, type))
    add_help(TYPE_ERROR(c, "E0308", otherwise->span, "the `else` of a `let` must not finish"),
             "end it with `return`, `break`, `continue` or a panic");
  c->diverges = diverged;
}

static void check_let(Checker *c, Node *let) {
  Node *pattern = let->child[0];
  const Node *annotation = let->child[1];
  Node *value = let->child[2];
  const Ty *type = annotation ? instantiate(c, ty_of(annotation), annotation->span)
                              : new_unknown(c, pattern->span);
  if (value && binds_by_reference(pattern)) { // it borrows from the place itself, unconverted
    if (!unify(&c->solver, type, check(c, value, NULL)))
      report_mismatch(c, value->span, type, ty_of(value));
  } else if (value && check_as(c, value, type)->kind == TY_ERROR) {
    unify(&c->solver, type, ERROR_TY);
  }
  forget_if_known(c, type);
  check_pattern(c, pattern, type);
  let->source_type = type;
  c->let_count++;
  if (let->child[3]) check_divergence(c, let->child[3]);
}

static void check_statement(Checker *c, Node *statement) {
  if (statement->kind == S_STATEMENT && is_script(c) &&
      (statement->child[0]->kind == S_BLOCK || statement->child[0]->kind == S_IF))
    flagged(statement, HAS_SEMICOLON);
  if (statement->kind == S_LET)
    check_let(c, statement);
  else if (statement->kind == S_STATEMENT && (statement->flags & HAS_SEMICOLON))
    check(c, statement->child[0], NULL);
  else if (statement->kind == S_STATEMENT)
    check_as(c, statement->child[0], UNIT_TY);
  settle_pending(c);
}

static const Ty *report_missing_value(Checker *c, const Node *block, const Ty *expected) {
  const Item *item = c->innermost->item;
  const Node *result = item->kind == ITEM_FUNCTION ? item->syntax->child[FN_RESULT] : NULL;
  Diagnostic *error = report_mismatch(
      c, block == c->body->syntax && result ? result->span : block->span, expected, UNIT_TY);
  const Node *last = node_last(block);
  if (error && last && last->kind == S_STATEMENT &&
      unify(&c->solver, ty_of(last->child[0]), expected))
    add_label(error, span_last_byte(last->span), "remove this semicolon to return the value");
  else if (error)
    add_note(error, "the block does not end with an expression, so its value is `()`");
  return ERROR_TY;
}

static void advise_on_tail(Checker *c, Diagnostic *error, const Node *block, const Ty *expected) {
  const Node *tail = block_tail(block);
  if (tail->kind == S_WHILE || tail->kind == S_FOR)
    add_help(error, "the loop may end without returning: add a value after it for that case");
  else if (!ty_is_unit(expected))
    return;
  else if (block == c->body->syntax)
    add_help(error, "declare a result with `->`, or end this with `;`");
  else if (could_unify(c, ty_of(tail), c->result))
    add_help(error, "to leave the function with this value, write `return ...;`");
  else
    add_help(error, "end this with `;`");
}

// A block converts its own value to the expected type, so that an error points inside it.
static const Ty *check_block(Checker *c, Node *block, const Ty *expected) {
  Node *tail = block_tail(block);
  const Scope *outer = c->scope;
  if (block->note) c->scope = block->note;
  for (uint32_t i = 0; i + (tail != NULL) < block->count; i++) check_statement(c, block->child[i]);
  const Ty *found = tail ? check(c, tail, expected) : NULL;
  c->scope = outer;
  Join join = join_start(c, expected); // a `return` in a closure may just have decided it
  if (!tail) {
    if (c->diverges) return NEVER_TY;
    return !join.is_fixed || unify(&c->solver, expected, UNIT_TY)
               ? UNIT_TY
               : report_missing_value(c, block, expected);
  }
  if (join_add(c, &join, tail)) return join_type(&join);
  Diagnostic *error = report_mismatch(c, tail->span, expected, found);
  if (error) advise_on_tail(c, error, block, ty_head(expected));
  return ERROR_TY;
}

Span value_span(const Node *branch) {
  assert(branch);
  if (branch->kind != S_BLOCK || !branch->count) return branch->span;
  const Node *tail = block_tail(branch);
  return tail && tail->kind == S_BLOCK ? value_span(tail) : node_last(branch)->span;
}

static const Ty *report_branches(Checker *c, const Node *node, const Ty *then,
                                 const Ty *otherwise) {
  Diagnostic *error =
      report_mismatch(c, node->child[2] ? value_span(node->child[2]) : node->span, then, otherwise);
  if (error && node->child[2]) {
    error->message = "`if` and `else` have incompatible types";
    add_label(error, value_span(node->child[1]), "expected because of this");
  } else if (error) {
    error->code = "E0317";
    error->message = "`if` may be missing an `else` clause";
    add_help(error, "without `else`, an `if` has the value `()` when its condition is false");
  }
  return ERROR_TY;
}

static const Ty *check_if(Checker *c, Node *node, const Ty *expected) {
  check_as(c, node->child[0], ty_scalar(TYPE_BOOL));
  bool condition_diverges = c->diverges;
  bool branches_diverge = true;
  Join join = join_start(c, expected);
  const Ty *type = NULL;
  for (uint32_t i = 1; i <= 2; i++) {
    Node *branch = node->child[i] ? node->child[i] : node_leaf(c->arena, S_TUPLE, node->span);
    c->diverges = false;
    const Ty *found = check(c, branch, join.is_fixed ? expected : NULL);
    branches_diverge &= c->diverges;
    if (!join_branch(c, &join, branch)) type = report_branches(c, node, join.type, found);
  }
  c->diverges = condition_diverges || branches_diverge;
  return type ? type : join_type(&join);
}

static void join_value(Checker *c, Join *join, Node *value) {
  const Ty *found = check(c, value, join->is_fixed ? join->type : NULL);
  if (found == NEVER_TY && join->is_fixed && ty_head(join->type) == NEVER_TY)
    *join = (Join){0}; // a later `break` may widen that, and then the whole loop is blamed
  if (join_add(c, join, value)) return;
  report_mismatch(c, value_span(value), join->type, found);
  join->type = ERROR_TY;
}

// A collection, or a reference to one, is turned into an iterator. An iterator is one already.
static const Ty *check_iterable(Checker *c, Node *iterable) {
  const Ty *type = known_type(c, check(c, iterable, NULL));
  if (solver_evaluate(&c->solver, claim_of(c, "Iterator", type, NULL)) != ANSWER_NO ||
      solver_evaluate(&c->solver, claim_of(c, "IntoIterator", type, NULL)) == ANSWER_NO)
    return type;
  Item *method = library_member(c->crate, "IntoIterator", "into_iter");
  Instance instance = {method, fresh_arguments(&c->solver, method, false)};
  instance.arguments[0] = type;
  wrap(c, iterable, S_INVOKE, 0,
       instantiate(c, ty_substitute(c->arena, method->type, instance.arguments), iterable->span));
  iterable->note = arena_copy(c->arena, &instance, sizeof instance);
  return ty_of(iterable);
}

static const Ty *check_loop(Checker *c, Node *node, const Ty *expected) {
  Breakable *breakable = node->note;
  Join join = join_start(c, node->kind == S_LOOP || node->kind == S_LABELLED ? expected : UNIT_TY);
  breakable->join = &join;
  if (node->kind == S_WHILE) check_as(c, node->child[0], ty_scalar(TYPE_BOOL));
  if (node->kind == S_FOR) {
    const Ty *iterator = check_iterable(c, node->child[1]);
    const Ty *element = ty_apply(c->arena, TY_ASSOCIATED,
                                 library_member(c->crate, "Iterator", "Item"), &iterator, 1);
    require(c, claim_of(c, "Iterator", iterator, NULL), node->child[1]->span);
    check_pattern(c, node->child[0], instantiate(c, element, node->child[1]->span));
  }
  bool head_diverges = c->diverges && node->kind == S_FOR;
  c->diverges = false;
  if (node->kind == S_LABELLED)
    join_value(c, &join, node->child[0]);
  else
    check_as(c, node_last(node), UNIT_TY);
  c->diverges = head_diverges || (c->diverges && node->kind == S_LABELLED && !breakable->has_break);
  breakable->join = NULL;
  if (node->kind == S_WHILE || node->kind == S_FOR) return UNIT_TY;
  // A `break` that has been reported may have been meant for this loop.
  return !breakable->has_break && node->kind == S_LOOP && c->body->has_errors ? ERROR_TY
                                                                              : join_type(&join);
}

static void check_return(Checker *c, Node *node) {
  const Ty *result = c->result;
  const Item *item = c->innermost->item;
  if (item->kind == ITEM_CONST || (item == c->crate->main && is_script(c))) {
    TYPE_ERROR(c, "E0572", node->span, "`return` outside of a function")->help =
        item->kind == ITEM_CONST ? NULL : "the value of a script is that of its last statement";
    if (item->kind != ITEM_CONST) result = ERROR_TY;
  }
  if (node->child[0])
    check_as(c, node->child[0], result);
  else if (!unify(&c->solver, result, UNIT_TY))
    TYPE_ERROR(c, "E0069", node->span, "`return;` in a function that must return `%s`",
               text_of(c, result));
}

const Ty *check_control(Checker *c, Node *node, const Ty *expected) {
  switch (node->kind) {
  case S_BLOCK: return check_block(c, node, expected);
  case S_IF: return check_if(c, node, expected);
  case S_WITH:
    check_pattern(c, node->child[0], check(c, node->child[1], NULL));
    return check(c, node->child[2], expected);
  case S_BREAK:
    join_value(c, ((Breakable *)node->note)->join,
               node->child[0] ? node->child[0] : node_leaf(c->arena, S_TUPLE, node->span));
    return NEVER_TY;
  case S_RETURN: check_return(c, node); return NEVER_TY;
  case S_CONTINUE: return NEVER_TY;
  default: return check_loop(c, node, expected);
  }
}

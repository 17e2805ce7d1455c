// loops.c: every loop becomes an endless one inside a label, and every jump a break.
//
//   while c { b }      label end { loop { if c { label next { b } } else { break end } } }

#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"

Node *elaborate_jump(Elaborator *e, const Node *jump) {
  const Breakable *target = jump->note;
  Node *value = jump->child[0] ? elaborate_value(e, jump->child[0], NULL) : NULL;
  return make_break(e, jump->span, target->label + (jump->kind == S_CONTINUE), value);
}

static Node *body_of(Elaborator *e, const Node *loop, Nodes *extended) {
  const Breakable *breakable = loop->note;
  Node *body = elaborate_scoped(e, node_last(loop), extended, node_last(loop)->span);
  return breakable->has_continue ? make_label(e, breakable->label + 1, UNIT_TY, body) : body;
}

static Node *repeat(Elaborator *e, const Node *loop, Node *body) {
  return MAKE(e, NODE_LOOP, loop->span, NEVER_TY, body);
}

static Node *leave(Elaborator *e, const Node *loop, Span span) {
  return make_break(e, span, ((const Breakable *)loop->note)->label, NULL);
}

static Node *repeat_while(Elaborator *e, const Node *loop, Node *condition, Node *body) {
  return repeat(
      e, loop,
      MAKE(e, NODE_IF, loop->span, UNIT_TY, condition, body, leave(e, loop, condition->span)));
}

// One round of a `for`: the pattern takes the element, and the body runs.
static Node *round_with(Elaborator *e, const Node *loop, Node *element) {
  Nodes block = {0};
  bind_value(e, loop->child[0], element, &block);
  Node *body = body_of(e, loop, NULL);
  VEC_PUSH(e->arena, block, body);
  return make_block(e, body->span, UNIT_TY, &block);
}

static Node *read(Elaborator *e, Span span, Local *local) {
  return make_use(e, span, make_variable(e, span, local));
}

// for x in a..b     i = a; n = b; while i < n { x = i; body; i += 1 }
// for x in a..=b    i = a; n = b; if i <= n { loop { x = i; body; if i == n { break } i += 1 } }
static Node *counting_loop(Elaborator *e, const Node *loop, Nodes *block) {
  const Node *range = loop->child[1];
  Span span = range->span;
  Local *counter = hold(e, block, elaborate_value(e, range->child[0], NULL));
  counter->is_loop_counter = true;
  Node *end = elaborate_value(e, range->child[1], NULL);
  if (end->kind != NODE_CONSTANT) end = read(e, span, hold(e, block, end));
  Node *round = round_with(e, loop, read(e, span, counter));
  Node *step = MAKE(e, E_UPDATE, span, UNIT_TY, make_variable(e, span, counter),
                    make_constant(e, span, counter->type, 1));
  step->as.op = OP_ADD;
  if (!(range->flags & IS_INCLUSIVE))
    return repeat_while(e, loop, make_binary(e, span, OP_LESS, read(e, span, counter), end),
                        MAKE(e, NODE_BLOCK, loop->span, UNIT_TY, round, step));
  Node *stop =
      MAKE(e, NODE_IF, span, UNIT_TY, make_binary(e, span, OP_EQUAL, read(e, span, counter), end),
           leave(e, loop, span));
  stop->child[1]->flags = IS_IMPLICIT; // in Rust, the loop would go round and end at its head
  return MAKE(e, NODE_IF, loop->span, UNIT_TY,
              make_binary(e, span, OP_LESS_EQUAL, read(e, span, counter), end),
              repeat(e, loop, MAKE(e, NODE_BLOCK, loop->span, UNIT_TY, round, stop, step)));
}

static Node *ask(Elaborator *e, Local *iterator, const char *method, const Ty *result) {
  Span span = iterator->span;
  Node *receiver = make_borrow(e, span, make_variable(e, span, iterator), IS_MUTABLE | IS_IMPLICIT);
  return make_trait_call(e, span, result, library_member(e->crate, "Iterator", method),
                         iterator->type, NULL, &receiver);
}

// for x in i        it = i; while it.has_next() { x = it.take_next(); body }
static Node *iterating_loop(Elaborator *e, const Node *loop, Nodes *block) {
  Local *iterator = hold(e, block, elaborate_value(e, loop->child[1], NULL));
  Node *condition = ask(e, iterator, "has_next", ty_scalar(TYPE_BOOL));
  return repeat_while(
      e, loop, condition,
      round_with(e, loop, ask(e, iterator, "take_next", final_type(e, loop->child[0]))));
}

static Node *for_loop(Elaborator *e, const Node *loop) {
  const Node *iterable = loop->child[1];
  check_irrefutable(e, loop->child[0]);
  bool counts = iterable->kind == S_RANGE && iterable->child[0] && iterable->child[1] &&
                ty_is_among(final_type(e, iterable)->arguments[0], KINDS_INTEGERS);
  if (item_is_const(e->body->item)) {
    add_help(
        report_error(e->crate->diagnostics, "E0015", iterable->span, "a constant cannot use `for`"),
        "use `while`");
    e->body->has_errors = true;
  }
  Nodes block = {0};
  Node *repetition = counts ? counting_loop(e, loop, &block) : iterating_loop(e, loop, &block);
  VEC_PUSH(e->arena, block, repetition);
  return make_block(e, loop->span, UNIT_TY, &block);
}

Node *elaborate_loop(Elaborator *e, const Node *loop, Nodes *extended) {
  Breakable *breakable = loop->note;
  breakable->label = e->body->label_count;
  e->body->label_count += 1 + breakable->has_continue;
  Node *node;
  if (loop->kind == S_FOR) {
    node = for_loop(e, loop);
  } else if (loop->kind == S_WHILE && has_test(loop->child[0])) {
    Nodes round = {0};
    add_condition(e, loop->child[0], breakable->label, &round);
    Node *body = body_of(e, loop, NULL);
    VEC_PUSH(e->arena, round, body);
    node = repeat(e, loop, make_block(e, body->span, UNIT_TY, &round));
  } else if (loop->kind == S_WHILE) {
    Node *condition = elaborate_condition(e, loop->child[0]);
    node = repeat_while(e, loop, condition, body_of(e, loop, NULL));
  } else {
    node =
        loop->kind == S_LOOP ? repeat(e, loop, body_of(e, loop, NULL)) : body_of(e, loop, extended);
    if (!breakable->has_break) return node;
  }
  return make_label(e, breakable->label, final_type(e, loop), node);
}

// statements.c: bodies, blocks, `let` and patterns.

#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/elaborate/elaborator.h"

static void take_apart(Elaborator *e, const Node *pattern, Node *place, Nodes *statements) {
  add_sure_test(e, pattern_test(e, pattern, place), statements);
  bind_pattern(e, pattern, place, statements);
}

void bind_value(Elaborator *e, const Node *pattern, Node *value, Nodes *statements) {
  if (is_plain_binding(pattern))
    VEC_PUSH(e->arena, *statements, make_let(e, pattern->span, pattern->note, value));
  else
    take_apart(e, pattern, make_variable(e, value->span, hold(e, statements, value)), statements);
}

// Hands the lifetimes that an annotation names to the variables that they are about.
static void annotate(const Node *pattern, const Ty *written, Span span) {
  if (is_plain_binding(pattern)) {
    ((Local *)pattern->note)->written_type = written;
    ((Local *)pattern->note)->written_span = span;
  }
  if (pattern->kind == S_PARTS && !pattern->note &&
      (written->kind == TY_TUPLE || written->kind == TY_ARRAY)) {
    EACH_CHILD (part, pattern) {
      if (!(part->as.field & FIELD_REST))
        annotate(part->child[0], written->arguments[written->kind == TY_TUPLE ? part->as.field : 0],
                 span);
    }
  }
  if (pattern->kind == S_REFERENCE && !(pattern->flags & IS_IMPLICIT) &&
      written->kind == TY_REFERENCE)
    annotate(pattern->child[0], ty_referent(written), span);
}

// What a pattern is matched with must exist and fit the annotation, even if no variable takes it.
// A closure needs all of it to be set, whichever parts it captures.
static void mention(Elaborator *e, Node *place, Node *annotation, bool has_variables,
                    Nodes *steps) {
  bool names_lifetime = annotation && ty_names_lifetime(ty_of(annotation));
  if (has_variables && !names_lifetime && !is_outer_place(e, place)) return;
  VEC_PUSH(e->arena, *steps, MAKE(e, E_MENTION, place->span, UNIT_TY, place));
  if (names_lifetime) VEC_LAST(*steps)->note = annotation;
}

// let x; label done { label fails { steps; if !test { break fails } x = ...; break done } otherwise
// }
static void add_let_else(Elaborator *e, const Node *let, Node *place, Nodes *steps, Nodes *block,
                         uint32_t first_extended) {
  const Node *pattern = let->child[0];
  Nodes choice = {0};
  VEC_PUSH(e->arena, choice, NULL);
  for (uint32_t i = block->count;
       i-- > first_extended;) // without the variables, these have no purpose
    VEC_PUSH(
        e->arena, choice,
        MAKE(e, E_DISPOSE, let->span, UNIT_TY, make_variable(e, let->span, block->items[i]->note)));
  uint32_t done = e->body->label_count++;
  uint32_t fails = e->body->label_count++;
  Node *test = test_of(e, pattern, place);
  VEC_PUSH(e->arena, *steps, make_unless(e, test, make_break(e, pattern->span, fails, NULL)));
  declare_variables(e, pattern, block);
  assign_variables(e, pattern, place, steps);
  VEC_PUSH(e->arena, *steps, make_break(e, let->span, done, NULL));
  choice.items[0] = make_label(e, fails, UNIT_TY, make_block(e, let->span, UNIT_TY, steps));
  Node *otherwise = elaborate_scoped(e, let->child[3], NULL, let->child[3]->span);
  VEC_PUSH(e->arena, choice, otherwise);
  VEC_PUSH(e->arena, *block,
           make_label(e, done, UNIT_TY, make_block(e, let->span, UNIT_TY, &choice)));
}

// Where temporaries must end between the variables' getting their values and their first use, the
// variables are declared first:   let x; { let temporary; x = ...; }
static void elaborate_let(Elaborator *e, const Node *let, Nodes *block) {
  const Node *pattern = let->child[0];
  const Node *value = let->child[2];
  (let->child[3] ? check_refutable : check_irrefutable)(e, pattern);
  if (let->child[1]) annotate(pattern, ty_of(let->child[1]), let->child[1]->span);
  if (!value) {
    declare_variables(e, pattern, block);
    return;
  }
  Nodes *outer = e->temporaries;
  Nodes inner = {0};
  uint32_t first_extended = block->count;
  e->temporaries = &inner;
  bool is_plain = is_plain_binding(pattern) && !let->child[3];
  Node *source = is_plain ? elaborate_value(e, value, block)
                          : settle(e, elaborate_scrutinee(e, value, pattern, block), &inner);
  if (!is_plain) mention(e, source, let->child[1], has_binding(pattern), &inner);
  Node *test = is_plain || let->child[3] ? NULL : pattern_test(e, pattern, source);
  add_sure_test(e, test, &inner);
  if (test) require_whole(e, &(Nodes){let->child, 1}, source, &inner);
  e->temporaries = outer;
  if (let->child[3]) {
    add_let_else(e, let, source, &inner, block, first_extended);
  } else if (!inner.count && is_plain) {
    VEC_PUSH(e->arena, *block, make_let(e, let->span, pattern->note, source));
  } else if (!inner.count) {
    bind_pattern(e, pattern, source, block);
  } else {
    declare_variables(e, pattern, block);
    if (is_plain)
      VEC_PUSH(
          e->arena, inner,
          flagged(make_assign(e, let->span, make_variable(e, let->span, pattern->note), source),
                  IS_INITIAL));
    else
      assign_variables(e, pattern, source, &inner);
    VEC_PUSH(e->arena, *block, make_block(e, let->span, UNIT_TY, &inner));
  }
}

// Without a final expression, a block is () or never finishes; its last child must say the same.
static void add_ending(Elaborator *e, Nodes *children, const Ty *type, Span span) {
  const Ty *last = children->count ? ty_of(VEC_LAST(*children)) : UNIT_TY;
  if (last == NEVER_TY || last == type) return;
  Node *unit = make_constant(e, span, UNIT_TY, 0);
  VEC_PUSH(e->arena, *children, type == NEVER_TY ? MAKE(e, NODE_LOOP, span, NEVER_TY, unit) : unit);
}

Node *elaborate_block(Elaborator *e, const Node *block, Nodes *extended) {
  const Node *tail = block_tail(block);
  Nodes children = {0};
  EACH_CHILD (statement, block) {
    if (statement->kind == S_LET) elaborate_let(e, statement, &children);
    if (statement->kind != S_STATEMENT) continue;
    bool is_tail = statement->child[0] == tail;
    Node *child =
        elaborate_scoped(e, is_tail ? tail : statement, is_tail ? extended : NULL, statement->span);
    VEC_PUSH(e->arena, children, child);
  }
  if (!tail) add_ending(e, &children, final_type(e, block), span_last_byte(block->span));
  return make_block(e, block->span, final_type(e, block), &children);
}

static void refuse_drops_in_constant(Elaborator *e) {
  VEC_EACH (i, e->body->locals) {
    const Local *local = e->body->locals.items[i];
    if (!ty_needs_drop(local->type)) continue;
    report_unsupported(e->crate->diagnostics, local->span,
                       "a variable or temporary that owns memory, in a constant or a `const fn`");
    return;
  }
}

// A pattern's variables are dropped just before their own parameter, and after those to its right.
static void bind_parameters(Elaborator *e, Nodes *block) {
  Body *body = e->body;
  for (uint32_t i = 0; i < body->locals.count && body->locals.items[i]->is_parameter; i++) {
    Local *parameter = body->locals.items[i];
    const Node *pattern = body->item->syntax->child[FN_PARAMETERS]->child[i]->child[0];
    check_irrefutable(e, pattern);
    if (block->count) {
      parameter->is_owned_late = true;
      VEC_PUSH(e->arena, *block, typed(node_leaf(e->arena, E_OWN, pattern->span), UNIT_TY));
      VEC_LAST(*block)->note = parameter;
    }
    if (!is_plain_binding(pattern) && pattern->kind != S_WILDCARD)
      take_apart(e, pattern, make_variable(e, pattern->span, parameter), block);
  }
}

void elaborate_body(Crate *crate, Body *body) {
  const Item *item = body->item;
  Elaborator e = {.crate = crate, .arena = crate->arena, .body = body};
  Nodes block = {0};
  bind_parameters(&e, &block);
  Node *value = elaborate_scoped(&e, body->syntax, item->kind == ITEM_CONST ? &e.forever : NULL,
                                 body->syntax->span);
  VEC_PUSH(e.arena, block, value);
  body->elaborated = block.count == 1 ? value : make_block(&e, value->span, ty_of(value), &block);
  body->has_errors |= e.misses_values;
  if (item_is_const(item) && !item_is_library(item) && !body->has_errors)
    refuse_drops_in_constant(&e);
}

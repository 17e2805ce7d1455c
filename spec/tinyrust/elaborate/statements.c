// statements.c: bodies, blocks, `let` and patterns.

#include "spec/tinyrust/elaborate/elaborate.h"
#include "spec/tinyrust/elaborate/elaborator.h"

// Adds a `let` for each of the pattern's variables: from its part of `place`, or unset without one.
// The parts keep the span of the whole, which is what a message about a forbidden move points at.
static void bind(Elaborator *e, const Node *pattern, Node *place, Nodes *lets) {
  guard_check_stack(e->arena->guard);
  Span span = pattern->span;
  if (pattern->kind == S_BINDING) {
    Node *value = !place ? NULL
                  : pattern->flags & IS_REFERENCE
                      ? make_borrow(e, span, place, pattern->flags & IS_MUTABLE)
                      : make_use(e, span, place);
    VEC_PUSH(e->arena, *lets, make_let(e, span, pattern->note, value));
  }
  for (uint32_t i = 0; i < pattern->count; i++) {
    Node *part = !place                         ? NULL
                 : pattern->kind == S_REFERENCE ? make_deref(e, place->span, place)
                                                : make_field(e, place->span, place, i);
    bind(e, pattern->child[i], part, lets);
  }
}

static bool is_plain_binding(const Node *pattern) {
  return pattern->kind == S_BINDING && !(pattern->flags & IS_REFERENCE);
}

void bind_value(Elaborator *e, const Node *pattern, Node *value, Nodes *statements) {
  if (is_plain_binding(pattern))
    VEC_PUSH(e->arena, *statements, make_let(e, pattern->span, pattern->note, value));
  else
    bind(e, pattern, make_variable(e, value->span, hold(e, statements, value)), statements);
}

// Each variable of a pattern names the place again, so whatever computes it must be done first.
static Node *settle(Elaborator *e, Node *place, Nodes *steps) {
  if (place->kind == NODE_VARIABLE) return place;
  if (place->kind == NODE_DEREF && !is_elaborated_place(place->child[0]))
    return make_deref(e, place->span,
                      make_variable(e, place->span, hold(e, steps, place->child[0])));
  if (place->kind == E_PROMOTED)
    return make_deref(
        e, place->span,
        make_variable(e, place->span, hold(e, steps, make_borrow(e, place->span, place, 0))));
  if (place->kind == E_TEMPORARY) {
    VEC_PUSH(e->arena, *steps, MAKE(e, E_MENTION, place->span, UNIT_TY, place));
    return make_variable(e, place->span, place->note);
  }
  place->child[0] = settle(e, place->child[0], steps);
  if (place->kind == NODE_INDEX) {
    Span span = place->child[1]->span;
    place->child[1] = make_use(e, span, make_variable(e, span, hold(e, steps, place->child[1])));
  }
  return place;
}

// Hands the lifetimes that an annotation names to the variables that they are about.
static void annotate(const Node *pattern, const Ty *written, Span span) {
  if (is_plain_binding(pattern)) {
    ((Local *)pattern->note)->written_type = written;
    ((Local *)pattern->note)->written_span = span;
  }
  bool has_parts = (pattern->kind == S_TUPLE && written->kind == TY_TUPLE) ||
                   (pattern->kind == S_ARRAY && written->kind == TY_ARRAY);
  for (uint32_t i = 0; has_parts && i < pattern->count; i++)
    annotate(pattern->child[i], written->arguments[pattern->kind == S_TUPLE ? i : 0], span);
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

// Where temporaries must end between the variables' getting their values and their first use, the
// variables are declared first:   let x; { let temporary; x = ...; }
static void add_with_temporaries(Elaborator *e, Span span, Nodes *inner, const Nodes *lets,
                                 Nodes *block) {
  VEC_EACH (i, *lets) {
    const Node *let = lets->items[i];
    VEC_PUSH(e->arena, *block, make_let(e, let->span, let->note, NULL));
    VEC_PUSH(e->arena, *inner,
             make_assign(e, let->span, make_variable(e, let->span, let->note), let->child[0]));
    VEC_LAST(*inner)->flags = IS_INITIAL;
  }
  VEC_PUSH(e->arena, *block, make_block(e, span, UNIT_TY, inner));
}

static void elaborate_let(Elaborator *e, const Node *let, Nodes *block) {
  const Node *pattern = let->child[0];
  const Node *value = let->child[2];
  if (let->child[1]) annotate(pattern, ty_of(let->child[1]), let->child[1]->span);
  Nodes *outer = e->temporaries;
  Nodes inner = {0};
  Nodes lets = {0};
  e->temporaries = &inner;
  if (!value) {
    bind(e, pattern, NULL, &lets);
  } else if (is_plain_binding(pattern)) {
    VEC_PUSH(e->arena, lets,
             make_let(e, let->span, pattern->note, elaborate_value(e, value, block)));
  } else {
    Node *place = settle(e, elaborate_scrutinee(e, value, pattern, block), &inner);
    bind(e, pattern, place, &lets);
    mention(e, place, let->child[1], lets.count > 0, &inner);
  }
  e->temporaries = outer;
  if (inner.count)
    add_with_temporaries(e, let->span, &inner, &lets, block);
  else
    VEC_EACH (i, lets) VEC_PUSH(e->arena, *block, lets.items[i]);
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

void elaborate_body(Crate *crate, Body *body) {
  const Item *item = body->item;
  Elaborator e = {.crate = crate, .arena = crate->arena, .body = body};
  Nodes block = {0};
  for (uint32_t i = 0; i < body->locals.count && body->locals.items[i]->is_parameter; i++) {
    const Node *pattern = item->syntax->child[FN_PARAMETERS]->child[i]->child[0];
    if (!is_plain_binding(pattern) && pattern->kind != S_WILDCARD)
      bind(&e, pattern, make_variable(&e, pattern->span, body->locals.items[i]), &block);
  }
  Node *value = elaborate_scoped(&e, body->syntax, item->kind == ITEM_CONST ? &e.forever : NULL,
                                 body->syntax->span);
  VEC_PUSH(e.arena, block, value);
  body->elaborated = block.count == 1 ? value : make_block(&e, value->span, ty_of(value), &block);
  if (item_is_const(item) && !item_is_library(item) && !body->has_errors)
    refuse_drops_in_constant(&e);
}

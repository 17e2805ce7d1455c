// patterns.c: a pattern is two things: a test of a place, and the places that its variables take.
//
// The parts of the place keep the span of the whole, which is what a message about a forbidden move
// or read points at.

#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"

// The place that one of a pattern's children is matched with.
static Node *place_below(Elaborator *e, const Node *pattern, const Node *child, Node *place) {
  if (!place || (pattern->kind != S_REFERENCE && pattern->kind != S_PARTS)) return place;
  if (pattern->kind == S_REFERENCE) return make_deref(e, place->span, place);
  if (ty_is_enum(ty_of(place)))
    place = make_field(e, place->span, place, ((const Item *)pattern->note)->index);
  return make_field(e, place->span, place, child->as.field);
}

static bool compares(const Node *pattern) {
  return pattern->kind == S_VALUE || pattern->kind == S_RANGE;
}

// ---- Tests

static Node *join(Elaborator *e, CoreKind and_or, Node *left, Node *right) {
  return left && right ? MAKE(e, and_or, left->span, ty_of(left), left, right)
         : left        ? left
                       : right;
}

static Node *compare(Elaborator *e, Node *place, Operator op, const Node *syntax) {
  if (!syntax) return NULL;
  Node *value = elaborate_value(e, syntax, NULL);
  Span blamed = op == OP_EQUAL ? place->span : syntax->span; // as by rustc
  if (ty_of(place)->family)
    return flagged(make_binary(e, place->span, op, make_use(e, blamed, place), value),
                   IS_PATTERN_TEST);
  Node *text = make_borrow(e, place->span, make_deref(e, place->span, place), IS_IMPLICIT);
  return make_trait_call(e, syntax->span, ty_scalar(TYPE_BOOL),
                         library_member(e->crate, "PartialEq", "eq"), STR_TY, STR_TY,
                         (Node *[]){text, value});
}

// Whether it is the right variant, or a slice of the right length.
static Node *test_tag(Elaborator *e, const Node *pattern, Node *place) {
  const Ty *whole = ty_of(place);
  bool is_slice = whole->kind == TY_SLICE;
  bool is_open = is_slice && (pattern->flags & HAS_REST);
  if (is_slice ? is_open && !pattern->as.field
               : !ty_is_enum(whole) || whole->item->members.count == 1)
    return NULL;
  const Ty *type = ty_scalar(is_slice ? TYPE_USIZE : TYPE_U32);
  uint32_t wanted = is_slice ? pattern->as.field : ((const Item *)pattern->note)->index;
  return flagged(make_binary(e, pattern->span, is_open ? OP_GREATER_EQUAL : OP_EQUAL,
                             MAKE(e, E_TAG, place->span, type, place),
                             make_constant(e, pattern->span, type, wanted)),
                 IS_PATTERN_TEST);
}

static bool is_full_range(Elaborator *e, const Node *range, const Ty *type) {
  enum { LAST_CHAR = 0x10FFFF };
  bool is_char = type == ty_scalar(TYPE_CHAR);
  if (!is_char && !ty_is_among(type, KINDS_INTEGERS)) return false;
  const Node *low = range->child[0];
  const Node *high = range->child[1];
  if (low && pattern_value(e, low).bits != (is_char ? 0 : integer_min(type->scalar).bits))
    return false;
  return !high ||
         ((range->flags & IS_INCLUSIVE) &&
          pattern_value(e, high).bits == (is_char ? LAST_CHAR : integer_max(type->scalar).bits));
}

Node *pattern_test(Elaborator *e, const Node *pattern, Node *place) {
  guard_check_stack(e->arena->guard);
  if (pattern->kind == S_VALUE) return compare(e, place, OP_EQUAL, pattern->child[0]);
  if (pattern->kind == S_RANGE) {
    // It reads nothing, but a closure captures the place for it all the same.
    if (is_full_range(e, pattern, ty_of(place)) && !is_outer_place(e, place)) return NULL;
    Node *from = compare(e, place, OP_GREATER_EQUAL, pattern->child[0]);
    return join(e, NODE_AND, from,
                compare(e, place, pattern->flags & IS_INCLUSIVE ? OP_LESS_EQUAL : OP_LESS,
                        pattern->child[1]));
  }
  Node *test = pattern->kind == S_PARTS ? test_tag(e, pattern, place) : NULL;
  EACH_CHILD (child, pattern) {
    Node *part = pattern_test(e, child, place_below(e, pattern, child, place));
    if (!part && pattern->kind == S_ALTERNATIVES) // those before it are still tried
      return test ? join(e, NODE_OR, test, test_of(e, child, place)) : NULL;
    test = join(e, pattern->kind == S_ALTERNATIVES ? NODE_OR : NODE_AND, test, part);
  }
  return test;
}

void add_sure_test(Elaborator *e, Node *test, Nodes *statements) {
  if (test && test->kind != NODE_CONSTANT) hold(e, statements, flagged(test, IS_FAKE));
}

void require_whole(Elaborator *e, const Nodes *patterns, Node *place, Nodes *statements) {
  const Node *root = place;
  while (root->kind == NODE_FIELD) root = root->child[0];
  bool may_lack_a_part = root->kind == NODE_VARIABLE && ((const Local *)root->note)->name &&
                         !ty_is_enum(ty_of(place)) && !ty_is_copy(ty_of(place));
  if (!patterns->count || (may_lack_a_part && relies_on_all_cases(e, ty_of(place), patterns)))
    VEC_PUSH(e->arena, *statements,
             flagged(MAKE(e, E_MENTION, place->span, UNIT_TY, place), IS_WHOLE));
}

// ---- Variables

bool has_binding(const Node *pattern) {
  EACH_CHILD (child, pattern) {
    if (!compares(pattern) && has_binding(child)) return true;
  }
  return pattern->kind == S_BINDING;
}

// In `all @ (a, b)`, the parts are bound before the whole is moved.
void visit_bindings(Elaborator *e, const Node *pattern, Node *place, BindingVisitor *visit,
                    Nodes *statements) {
  guard_check_stack(e->arena->guard);
  if (compares(pattern)) return;
  EACH_CHILD (child, pattern) {
    visit_bindings(e, child, place_below(e, pattern, child, place), visit, statements);
    if (pattern->kind == S_ALTERNATIVES) break;
  }
  if (pattern->kind == S_BINDING) visit(e, pattern, place, statements);
}

void find_bound_places(Elaborator *e, const Node *pattern, Node *place, Nodes *places) {
  guard_check_stack(e->arena->guard);
  if (compares(pattern)) return;
  EACH_CHILD (child, pattern)
    find_bound_places(e, child, place_below(e, pattern, child, place), places);
  if (pattern->kind == S_BINDING) VEC_PUSH(e->arena, *places, place);
}

// The rest of an array is taken element by element, so that the others stay where they are.
static Node *bound_value(Elaborator *e, const Node *binding, Node *place) {
  Span span = binding->span;
  if (binding->flags & IS_REFERENCE)
    return make_borrow(e, span, place, binding->flags & IS_MUTABLE);
  if (place->kind != NODE_FIELD || ty_of(place->child[0])->kind != TY_ARRAY ||
      !(place->as.field & FIELD_REST))
    return make_use(e, span, place);
  uint32_t length = ty_of(place)->arguments[1]->index;
  if (length >> FIELD_BITS) guard_give_up(e->arena->guard, "taking the rest of an array this long");
  Node *array = typed(node_leaf(e->arena, NODE_AGGREGATE, span), ty_of(place));
  for (uint32_t i = 0; i < length; i++)
    node_append(
        e->arena, array,
        make_use(e, span,
                 make_field(e, place->span, place->child[0], field_high(place->as.field) + i)));
  return array;
}

void let_binding(Elaborator *e, const Node *binding, Node *place, Nodes *statements) {
  Node *let =
      make_let(e, binding->span, binding->note, place ? bound_value(e, binding, place) : NULL);
  VEC_PUSH(e->arena, *statements, let);
}

void assign_binding(Elaborator *e, const Node *binding, Node *place, Nodes *statements) {
  Node *variable = make_variable(e, binding->span, binding->note);
  Node *assignment = make_assign(e, binding->span, variable, bound_value(e, binding, place));
  VEC_PUSH(e->arena, *statements, flagged(assignment, IS_INITIAL));
}

void declare_variables(Elaborator *e, const Node *pattern, Nodes *statements) {
  visit_bindings(e, pattern, NULL, let_binding, statements);
}

// The place matches, so the last alternative needs no test. To the checker, any other may fail.
static Node *assign_from_alternative(Elaborator *e, const Node *pattern, uint32_t index,
                                     Node *place) {
  guard_check_stack(e->arena->guard);
  const Node *alternative = pattern->child[index];
  Nodes steps = {0};
  assign_variables(e, alternative, place, &steps);
  Node *assignments = make_block(e, alternative->span, UNIT_TY, &steps);
  if (index + 1 == pattern->count) return assignments;
  Node *test = test_of(e, alternative, place);
  return MAKE(e, NODE_IF, pattern->span, UNIT_TY, test, assignments,
              assign_from_alternative(e, pattern, index + 1, place));
}

void assign_variables(Elaborator *e, const Node *pattern, Node *place, Nodes *statements) {
  guard_check_stack(e->arena->guard);
  if (!has_binding(pattern)) return;
  if (pattern->kind == S_ALTERNATIVES) {
    Node *choice = assign_from_alternative(e, pattern, 0, place);
    VEC_PUSH(e->arena, *statements, choice);
    return;
  }
  EACH_CHILD (child, pattern)
    assign_variables(e, child, place_below(e, pattern, child, place), statements);
  if (pattern->kind == S_BINDING) assign_binding(e, pattern, place, statements);
}

static bool binds_in_alternatives(const Node *pattern) {
  EACH_CHILD (child, pattern) {
    if (!compares(pattern) && binds_in_alternatives(child)) return true;
  }
  return pattern->kind == S_ALTERNATIVES && has_binding(pattern);
}

void bind_pattern(Elaborator *e, const Node *pattern, Node *place, Nodes *statements) {
  if (binds_in_alternatives(pattern)) {
    declare_variables(e, pattern, statements);
    assign_variables(e, pattern, place, statements);
  } else {
    visit_bindings(e, pattern, place, let_binding, statements);
  }
}

// ---- Alternatives, multiplied out

// No value matches two of `1 | 2` or `A | B`, so those may stay as they are.
static bool are_exclusive(const Node *alternatives) {
  EACH_CHILD (each, alternatives) {
    const Node *inner = each;
    while (inner->kind == S_REFERENCE) inner = inner->child[0];
    if (inner->kind != S_VALUE && (inner->kind != S_PARTS || inner->count || !inner->note))
      return false;
  }
  return true;
}

static void add_way(Elaborator *e, Nodes *ways, Node *way) {
  enum { MOST_WAYS = 1000 };
  if (ways->count == MOST_WAYS) guard_give_up(e->arena->guard, "a guard on this many alternatives");
  VEC_PUSH(e->arena, *ways, way);
}

Nodes without_alternatives(Elaborator *e, const Node *pattern) {
  guard_check_stack(e->arena->guard);
  Nodes ways = {0};
  if (pattern->kind == S_ALTERNATIVES && !are_exclusive(pattern)) {
    EACH_CHILD (each, pattern) {
      Nodes inner = without_alternatives(e, each);
      VEC_EACH (i, inner) add_way(e, &ways, inner.items[i]);
    }
    return ways;
  }
  add_way(e, &ways, (Node *)pattern);
  for (uint32_t at = 0; at < pattern->count && !compares(pattern); at++) {
    Nodes inner = without_alternatives(e, pattern->child[at]);
    Nodes before = ways;
    if (inner.count == 1) continue;
    ways = (Nodes){0};
    for (uint32_t i = 0; i < before.count * inner.count; i++) {
      Node *way = arena_copy(e->arena, before.items[i / inner.count], sizeof(Node));
      way->child = arena_copy(e->arena, way->child, way->count * sizeof(Node *));
      way->child[at] = inner.items[i % inner.count];
      add_way(e, &ways, way);
    }
  }
  return ways;
}

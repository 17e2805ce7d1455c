// places.c: places, borrows of them, and how long a temporary lives.
//
// A value that is used as a place is put in a temporary, which ends with its statement. There are
// two exceptions. What a `let` visibly borrows is *extended* to the end of the block, and a
// borrowed constant is *promoted* to live for ever. A static never changes, so it is treated as a
// constant that is promoted wherever it is named.

#include "runtime/base/read_ahead.h"
#include "spec/tinyrust/elaborate/elaborator.h"
#include "spec/tinyrust/library/library.h"

static bool denotes_place(const Node *syntax) {
  return syntax->kind == S_LOCAL || syntax->kind == S_DEREF || syntax->kind == S_FIELD ||
         syntax->kind == S_INDEX || named_static(syntax);
}

// ---- Promotion

static bool is_promotable(Elaborator *e, const Node *syntax);

static bool are_promotable(Elaborator *e, const Node *parent) {
  EACH_CHILD (part, parent) {
    if (!is_promotable(e, part)) return false;
  }
  return true;
}

static bool is_promotable_scalar(Elaborator *e, const Node *syntax) {
  return final_type(e, syntax)->family && is_promotable(e, syntax);
}

// Its operands must show that it cannot panic.
static bool is_safe_division(Elaborator *e, const Node *division) {
  const Ty *type = final_type(e, division);
  if (ty_is_among(type, KINDS_FLOATS)) return true;
  Scalar value;
  if (!constant_value(e, division->child[1], &value) || !value.bits) return false;
  return !kind_is_signed(type->scalar) || value.integer != -1 ||
         (constant_value(e, division->child[0], &value) &&
          value.bits != integer_min(type->scalar).bits);
}

static bool is_promotable_element(Elaborator *e, const Node *indexing) {
  const Ty *whole = final_type(e, indexing->child[0]);
  Scalar index;
  return whole->kind == TY_ARRAY && is_promotable(e, indexing->child[0]) &&
         constant_value(e, indexing->child[1], &index) && index.bits < whole->arguments[1]->index;
}

// `&*r` is as constant as `r`, although `*r` is not.
static bool is_promotable_borrow(Elaborator *e, const Node *borrow) {
  const Node *operand = borrow->child[0];
  const Ty *type = final_type(e, operand);
  if (borrow->flags & IS_MUTABLE)
    return type->kind == TY_ARRAY && !type->arguments[1]->index && is_promotable(e, operand);
  if (operand->kind == S_DEREF && final_type(e, operand->child[0])->kind == TY_ARRAY)
    operand = operand->child[0]; // as a slice
  return is_promotable(e, operand->kind == S_DEREF ? operand->child[0] : operand);
}

// Whether `&expression` may point to memory that lasts for ever, as in `let r: &'static i32 = &5;`.
static bool is_promotable(Elaborator *e, const Node *syntax) {
  guard_check_stack(e->arena->guard);
  switch (syntax->kind) {
  case S_INTEGER:
  case S_FLOAT:
  case S_CONSTANT:
  case S_FUNCTION:
  case S_STRING: return true;
  case S_CLOSURE: return !ty_captures(final_type(e, syntax))->count;
  case S_INDEX: return is_promotable_element(e, syntax);
  case S_ITEM: return !named_static(syntax) && !ty_needs_drop(final_type(e, syntax));
  case S_BORROW: return is_promotable_borrow(e, syntax);
  case S_CONSTRUCT: return !ty_has_destructor(final_type(e, syntax)) && are_promotable(e, syntax);
  case S_PART:
  case S_REPEAT:
  case S_REIFY:
  case S_FIELD: return is_promotable(e, syntax->child[0]);
  case S_BLOCK: return block_tail(syntax) && is_promotable(e, block_tail(syntax));
  case S_CAST: return is_promotable(e, syntax->child[0]);
  case S_UNARY: return is_promotable_scalar(e, syntax->child[0]);
  case S_BINARY:
    return is_promotable_scalar(e, syntax->child[0]) && is_promotable_scalar(e, syntax->child[1]) &&
           ((syntax->as.op != OP_DIVIDE && syntax->as.op != OP_REMAINDER) ||
            is_safe_division(e, syntax));
  case S_TUPLE:
  case S_ARRAY:
  case S_RANGE: return are_promotable(e, syntax);
  case S_INVOKE:
    return e->body->item->kind == ITEM_CONST && !ty_needs_drop(final_type(e, syntax)) &&
           are_promotable(e, syntax);
  default: return false;
  }
}

// ---- Places

Node *make_temporary(Elaborator *e, Node *value, Nodes *scope) {
  if (scope == &e->forever) return MAKE(e, E_PROMOTED, value->span, ty_of(value), value);
  Node *place = MAKE(e, E_TEMPORARY, value->span, ty_of(value), value);
  place->note = new_local(e, value->span, ty_of(value));
  VEC_PUSH(e->arena, *(scope ? scope : e->temporaries),
           make_let(e, value->span, place->note, NULL));
  return place;
}

// The temporary that a place is rooted in goes to `scope`. Those within the expression that fills
// it go to `extended`, but a field or a `*` on the way cuts that short: in `let r = &(&a(), 1).0;`
// the tuple lives on, and `a()` does not.
typedef struct {
  Nodes *scope, *extended;
  unsigned flags; // IS_MUTABLE if the place is to be changed
} Need;

static Node *place_in(Elaborator *e, const Node *syntax, Need need);

static void refuse_lasting_mutable_borrow(Elaborator *e, Span span) {
  report_error(e->crate->diagnostics, "E0764", span,
               "a constant's value cannot hold a mutable borrow of a temporary");
  e->body->has_errors = true;
}

// A borrow that is not written out can outlast its statement only through a method that lends a
// part of its receiver, as in `Some(1).as_ref()`. Promoting the others would be wasted.
static bool can_be_kept(Elaborator *e, const Node *borrow) {
  const Ty *type = final_type(e, borrow->child[0]);
  return !(borrow->flags & IS_IMPLICIT) || adt_of(type) || type->kind == TY_ARRAY;
}

static Node *borrow_in(Elaborator *e, const Node *syntax, Nodes *scope, Nodes *extended) {
  const Node *operand = syntax->child[0];
  if (scope == &e->forever && (syntax->flags & IS_MUTABLE) && !denotes_place(operand))
    refuse_lasting_mutable_borrow(e, syntax->span);
  if (can_be_kept(e, syntax) && is_promotable(e, syntax)) scope = &e->forever;
  Node *place = place_in(e, operand, (Need){scope, extended, syntax->flags & IS_MUTABLE});
  return make_typed_borrow(e, syntax->span, final_type(e, syntax), place, syntax->flags);
}

// A place that a function of the library lends: `v[i]` is `*element(&v, i)`, or `*element_mut(&mut
// v, i)`.
static Node *lent_place(Elaborator *e, const Node *syntax, Instance method, Need need) {
  const Ty *type = final_type(e, syntax);
  // There is no `&mut str`, and a HashMap lends only for reading: the borrow checker refuses a
  // change.
  if (type == STR_TY || (need.flags && !mutable_twin(e->crate, method.item))) need.flags = 0;
  if (need.flags) method.item = mutable_twin(e->crate, method.item);
  const Node *owner = syntax->child[0];
  if (!need.flags && is_promotable(e, owner)) need.scope = &e->forever; // as in `[1, 2].iter()`
  Node *arguments[2] = {
      make_borrow(e, owner->span, place_in(e, owner, need), need.flags | IS_IMPLICIT)};
  if (syntax->kind == S_INDEX) arguments[1] = elaborate_value(e, syntax->child[1], NULL);
  const Ty *reference = ty_reference(e->arena, ERASED_REGION, type, need.flags);
  return make_deref(e, syntax->span, make_invoke(e, syntax->span, reference, method, arguments));
}

static Instance deref_method(Elaborator *e, const Ty *type) {
  Item *method = library_member(e->crate, type->kind == TY_ARRAY ? "Unsize" : "Deref",
                                type->kind == TY_ARRAY ? "unsize" : "deref");
  Instance instance = {method, fresh_arguments(&(Solver){.arena = e->arena}, method, false)};
  instance.arguments[0] = type;
  return instance;
}

// What a Box holds is its own, like a field.
static Node *dereference(Elaborator *e, const Node *syntax, Need need) {
  const Node *operand = syntax->child[0];
  const Ty *type = final_type(e, operand);
  if (ty_is_special(type, SPECIAL_BOX))
    return make_field(e, syntax->span, place_in(e, operand, need), 0);
  if (type->kind != TY_REFERENCE) return lent_place(e, syntax, deref_method(e, type), need);
  Node *reference = denotes_place(operand)      ? place_in(e, operand, need)
                    : operand->kind == S_BORROW ? borrow_in(e, operand, need.scope, need.extended)
                                                : elaborate_value(e, operand, need.extended);
  return make_deref(e, syntax->span, reference);
}

static Node *static_place(Elaborator *e, const Node *name) {
  Node *value = make_invoke(e, name->span, final_type(e, name), *(Instance *)name->note, NULL);
  return make_temporary(e, value, &e->forever);
}

static Node *place_in(Elaborator *e, const Node *syntax, Need need) {
  guard_check_stack(e->arena->guard);
  read_ahead(syntax);
  if (!denotes_place(syntax))
    return flagged(make_temporary(e, elaborate_value(e, syntax, need.extended), need.scope),
                   need.flags);
  if (syntax->kind == S_ITEM) return static_place(e, syntax);
  if (syntax->kind == S_LOCAL) return make_variable(e, syntax->span, syntax->note);
  if (syntax->kind != S_DEREF || !(syntax->flags & IS_IMPLICIT)) need.extended = NULL;
  if (syntax->kind == S_DEREF) return dereference(e, syntax, need);
  if (syntax->kind == S_INDEX && syntax->note)
    return lent_place(e, syntax, *(Instance *)syntax->note, need);
  Node *whole = place_in(e, syntax->child[0], need);
  if (syntax->kind == S_FIELD) return make_field(e, syntax->span, whole, syntax->as.field);
  return MAKE(e, NODE_INDEX, syntax->span, final_type(e, syntax), whole,
              elaborate_value(e, syntax->child[1], NULL));
}

Node *elaborate_place(Elaborator *e, const Node *syntax, unsigned flags) {
  return place_in(e, syntax, (Need){.flags = flags});
}

Node *elaborate_borrow(Elaborator *e, const Node *syntax, Nodes *extended) {
  return borrow_in(e, syntax, extended, extended);
}

// ---- The place that a pattern takes apart

// Whether the pattern has a `ref` with all of `flags`, other than behind a `&`.
static bool borrows_explicitly(const Node *pattern, unsigned flags) {
  if (pattern->kind == S_REFERENCE || pattern->kind == S_VALUE || pattern->kind == S_RANGE)
    return false;
  EACH_CHILD (part, pattern) {
    if (borrows_explicitly(part, flags)) return true;
  }
  return pattern->kind == S_BINDING && (pattern->flags & flags) == flags;
}

static bool moves_or_changes_a_part(Elaborator *e, const Node *pattern) {
  EACH_CHILD (part, pattern) {
    if (moves_or_changes_a_part(e, part)) return true;
  }
  if (pattern->kind != S_BINDING) return false;
  return pattern->flags & IS_REFERENCE ? pattern->flags & IS_MUTABLE
                                       : !ty_is_copy(final_type(e, pattern));
}

Node *elaborate_scrutinee(Elaborator *e, const Node *syntax, const Node *pattern, Nodes *extended) {
  if (!borrows_explicitly(pattern, IS_REFERENCE))
    return place_in(e, syntax, (Need){NULL, extended});
  bool is_mutable = borrows_explicitly(pattern, IS_REFERENCE | IS_MUTABLE);
  Nodes *scope =
      !moves_or_changes_a_part(e, pattern) && is_promotable(e, syntax) ? &e->forever : extended;
  return place_in(e, syntax, (Need){scope, extended, is_mutable ? IS_MUTABLE : 0});
}

// Computes what the place starts from.
static Node *settle_root(Elaborator *e, Node *place, Nodes *steps) {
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
  place->child[0] = settle_root(e, place->child[0], steps);
  return place;
}

// Makes the place leave each index in a temporary, and returns a twin that reads it from there.
static Node *keep_indices(Elaborator *e, Node *place, Nodes *steps) {
  if (!is_indexed(place)) return place;
  Node *base = keep_indices(e, place->child[0], steps);
  if (place->kind == NODE_DEREF) return make_deref(e, place->span, base);
  if (place->kind == NODE_FIELD) return make_field(e, place->span, base, place->as.field);
  Span span = place->child[1]->span;
  Node *index = make_temporary(e, place->child[1], steps);
  place->child[1] = make_use(e, span, index);
  return MAKE(e, NODE_INDEX, place->span, ty_of(place), base,
              make_use(e, span, make_variable(e, span, index->note)));
}

Node *settle(Elaborator *e, Node *place, Nodes *steps) {
  place = settle_root(e, place, steps);
  Node *twin = keep_indices(e, place, steps);
  if (twin != place) VEC_PUSH(e->arena, *steps, MAKE(e, E_MENTION, place->span, UNIT_TY, place));
  return twin;
}

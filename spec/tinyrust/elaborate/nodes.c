// nodes.c: constructors for the elaborated tree.

#include "spec/tinyrust/elaborate/elaborator.h"

Node *typed(Node *node, const Ty *type) {
  node->source_type = type;
  return node;
}

static const Ty *settle_closure(const Ty *part, void *crate) {
  if (part->kind == TY_CLOSURE) elaborate_closure(crate, part->item->body);
  return part;
}

const Ty *settled(Elaborator *e, const Ty *type) {
  type = ty_resolve(e->arena, type);
  if (!(type->contains & HAS_VARIABLE)) return type;
  return ty_resolve(e->arena, ty_map(e->arena, type, HAS_VARIABLE, settle_closure, e->crate));
}

const Ty *final_type(Elaborator *e, const Node *syntax) {
  return settled(e, ty_of(syntax));
}

Node *make_constant(Elaborator *e, Span span, const Ty *type, uint64_t bits) {
  Node *node = typed(node_leaf(e->arena, NODE_CONSTANT, span), type);
  node->as.scalar.bits = bits;
  return node;
}

Node *make_variable(Elaborator *e, Span span, Local *local) {
  if (local->in_guard) return make_deref(e, span, make_variable(e, span, local->in_guard));
  Node *node = typed(node_leaf(e->arena, NODE_VARIABLE, span), settled(e, local->type));
  node->note = local;
  return node;
}

Node *make_use(Elaborator *e, Span span, Node *place) {
  if (ty_is_unsized(ty_of(place))) {
    add_help(report_error(e->crate->diagnostics, "E0277", span,
                          "a `%s` has no known size, so it cannot be used as a value",
                          ty_text(e->arena, ty_of(place))),
             "keep it behind a reference");
    e->body->has_errors = true;
  }
  return MAKE(e, ty_is_copy(ty_of(place)) ? NODE_COPY : NODE_MOVE, span, ty_of(place), place);
}

Node *make_typed_borrow(Elaborator *e, Span span, const Ty *type, Node *place, unsigned flags) {
  Node *node = MAKE(e, NODE_BORROW, span, type, place);
  node->flags = (uint8_t)flags;
  node->as.is_mutable = flags & IS_MUTABLE;
  return node;
}

Node *make_borrow(Elaborator *e, Span span, Node *place, unsigned flags) {
  const Ty *type = ty_reference(e->arena, ERASED_REGION, ty_of(place), flags & IS_MUTABLE);
  return make_typed_borrow(e, span, type, place, flags);
}

Node *make_deref(Elaborator *e, Span span, Node *reference) {
  return MAKE(e, NODE_DEREF, span, ty_referent(ty_of(reference)), reference);
}

Node *make_field(Elaborator *e, Span span, Node *place, uint32_t field) {
  const Ty *whole = ty_of(place);
  if (whole->kind == TY_ARRAY && (field & FIELD_FROM_END))
    field = whole->arguments[1]->index - field_low(field);
  Node *node = MAKE(e, NODE_FIELD, span, ty_field(e->arena, whole, field), place);
  node->as.field = field;
  return node;
}

Node *make_binary(Elaborator *e, Span span, Operator op, Node *left, Node *right) {
  const Ty *type = OPERATORS[op].shape == SHAPE_COMPARISON ? ty_scalar(TYPE_BOOL) : ty_of(left);
  Node *node = MAKE(e, NODE_BINARY, span, type, left, right);
  node->as.op = op;
  return node;
}

Node *make_let(Elaborator *e, Span span, Local *local, Node *value) {
  Node *node = typed(node_new(e->arena, NODE_LET, span, &value, value != NULL), UNIT_TY);
  node->note = local;
  return node;
}

Node *make_assign(Elaborator *e, Span span, Node *place, Node *value) {
  return MAKE(e, NODE_ASSIGN, span, UNIT_TY, place, value);
}

Node *make_block(Elaborator *e, Span span, const Ty *type, const Nodes *children) {
  return typed(node_new(e->arena, NODE_BLOCK, span, children->items, children->count), type);
}

Node *make_label(Elaborator *e, uint32_t label, const Ty *type, Node *body) {
  Node *node = MAKE(e, NODE_LABEL, body->span, type, body);
  node->as.label = label;
  return node;
}

Node *make_break(Elaborator *e, Span span, uint32_t label, Node *value) {
  Node *node = typed(node_new(e->arena, NODE_BREAK, span, &value, value != NULL), NEVER_TY);
  node->as.label = label;
  return node;
}

Node *make_unless(Elaborator *e, Node *test, Node *otherwise) {
  Node *fails = MAKE(e, NODE_UNARY, test->span, ty_of(test), test);
  fails->as.op = OP_NOT;
  return MAKE(e, NODE_IF, test->span, UNIT_TY, fails, otherwise);
}

// Some impls of std's for scalars and text are `const`, and so is `?`, but not yet in stable Rust.
static bool is_const_on_nightly(Instance instance) {
  const Item *callee = instance.item;
  if (!item_is_library(callee)) return false;
  if (!callee->parent) return name_is_among(callee->name, "branch from_residual");
  if (callee->parent->kind != ITEM_TRAIT) return false;
  const Ty *self = ty_peel_shared(ty_head(instance.arguments[0]));
  return (self->kind == TY_SCALAR &&
          name_is_among(callee->parent->name,
                        "Clone Default From Into Ord PartialEq PartialOrd")) ||
         (self == STR_TY && name_is(callee->parent->name, "PartialEq"));
}

Node *make_invoke(Elaborator *e, Span span, const Ty *type, Instance instance,
                  Node *const *arguments) {
  Item *callee = instance.item;
  callee->is_used = true;
  if (item_is_const(e->body->item) && !item_is_const(callee)) {
    report_error(e->crate->diagnostics, is_const_on_nightly(instance) ? "E0658" : "E0015", span,
                 "`%s` is not a `const fn`, so a constant cannot call it", callee->name);
    e->body->has_errors = true;
  }
  VEC_EACH (i, callee->generics) instance.arguments[i] = settled(e, instance.arguments[i]);
  unsigned kind = callee->kind == ITEM_CONST ? S_ITEM : S_INVOKE;
  Node *node = typed(node_new(e->arena, kind, span, arguments, callee->parameters.count), type);
  node->note = arena_copy(e->arena, &instance, sizeof instance);
  return flagged(node, kind == S_INVOKE && is_uninhabited(e, type) ? IS_ENDLESS : 0);
}

Node *make_trait_call(Elaborator *e, Span span, const Ty *type, Item *method, const Ty *self,
                      const Ty *other, Node *const *arguments) {
  Instance instance = {method, fresh_arguments(&(Solver){.arena = e->arena}, method, false)};
  instance.arguments[0] = self;
  if (other) instance.arguments[1] = other;
  return make_invoke(e, span, type, instance, arguments);
}

Local *new_local(Elaborator *e, Span span, const Ty *type) {
  Local *local = body_add_local(e->arena, e->body, NULL, span);
  local->type = type;
  local->is_mutable = true;
  return local;
}

Local *hold(Elaborator *e, Nodes *statements, Node *value) {
  Local *local = new_local(e, value->span, ty_of(value));
  VEC_PUSH(e->arena, *statements, make_let(e, value->span, local, value));
  return local;
}

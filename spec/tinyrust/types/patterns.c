// patterns.c: the types of patterns, and of the variables that they declare.

#include "spec/tinyrust/types/checker.h"

// Below a reference that the pattern does not mention, names bind by reference. `mode` is then
// IS_REFERENCE, with IS_MUTABLE if all the references passed were mutable.
static void check_in_mode(Checker *c, Node *pattern, const Ty *type, unsigned mode);

static void refuse_in_implicit_mode(Checker *c, const Node *pattern) {
  Diagnostic *error =
      TYPE_ERROR(c, NULL, pattern->span,
                 "`&`, `ref` and `mut` cannot be used in a pattern that borrows implicitly");
  add_help(error, "write `&` before the pattern that this is a part of");
}

static void check_binding(Checker *c, Node *binding, const Ty *type, unsigned mode) {
  if (mode && (binding->flags & (IS_REFERENCE | IS_MUTABLE))) refuse_in_implicit_mode(c, binding);
  binding->flags |= (uint8_t)mode;
  Local *local = binding->note;
  local->type = binding->flags & IS_REFERENCE
                    ? ty_reference(c->arena, ERASED_REGION, type, binding->flags & IS_MUTABLE)
                    : type;
}

// Matches `type` with the pattern's shape, which has variables for its parts, and checks those.
static void check_parts(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  const Ty **parts = NEW_ARRAY(c->arena, const Ty *, pattern->count);
  for (uint32_t i = 0; i < pattern->count; i++) parts[i] = new_unknown(c, pattern->child[i]->span);
  const Ty *shape =
      pattern->kind == S_TUPLE
          ? ty_apply(c->arena, TY_TUPLE, NULL, parts, pattern->count)
          : ty_reference(c->arena, ERASED_REGION, parts[0], pattern->flags & IS_MUTABLE);
  bool fits = type->kind != TY_ERROR && unify(&c->solver, type, shape);
  Diagnostic *error = fits ? NULL : report_mismatch(c, pattern->span, type, shape);
  if (error) // the usual advice is for expressions
    error->help = pattern->kind == S_REFERENCE && type->kind != TY_REFERENCE
                      ? "the `&` of a borrowed parameter belongs to its type, as in `name: &String`"
                      : NULL;
  for (uint32_t i = 0; i < pattern->count; i++)
    check_in_mode(c, pattern->child[i], fits ? parts[i] : ERROR_TY, mode);
}

static void check_in_mode(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  guard_check_stack(c->arena->guard);
  pattern->source_type = type;
  if (pattern->kind == S_WILDCARD) return;
  if (pattern->kind == S_BINDING) {
    check_binding(c, pattern, type, mode);
    return;
  }
  type = known_type(c, type);
  if (pattern->kind == S_TUPLE && type->kind == TY_REFERENCE) {
    wrap(c, pattern, S_REFERENCE, IS_IMPLICIT, type);
    bool is_mutable = type->is_mutable && mode != IS_REFERENCE;
    check_in_mode(c, pattern->child[0], ty_referent(type),
                  IS_REFERENCE | (is_mutable ? IS_MUTABLE : 0));
    return;
  }
  if (pattern->kind == S_REFERENCE && mode && type->kind == TY_REFERENCE)
    refuse_in_implicit_mode(c, pattern);
  check_parts(c, pattern, type, pattern->kind == S_TUPLE ? mode : 0);
}

void check_pattern(Checker *c, Node *pattern, const Ty *type) {
  check_in_mode(c, pattern, type, 0);
}

bool binds_by_reference(const Node *pattern) {
  EACH_CHILD (part, pattern) {
    if (binds_by_reference(part)) return true;
  }
  return pattern->kind == S_BINDING && (pattern->flags & IS_REFERENCE);
}

// Returns the pattern for a target, and adds to `block` the assignments from its variables.
static Node *pattern_for(Checker *c, Node *target, Node *block) {
  guard_check_stack(c->arena->guard);
  if (target->kind == S_TUPLE)
    for (uint32_t i = 0; i < target->count; i++)
      target->child[i] = pattern_for(c, target->child[i], block);
  if (target->kind == S_TUPLE || target->kind == S_WILDCARD) return target;

  Node *binding = node_leaf(c->arena, S_BINDING, target->span);
  Node *use = node_leaf(c->arena, S_LOCAL, target->span);
  binding->note = use->note = body_add_local(c->arena, c->body, NULL, target->span);
  Node *statement = NODE_OF(c->arena, S_STATEMENT, target->span,
                            NODE_OF(c->arena, S_ASSIGN, target->span, target, use));
  statement->flags = HAS_SEMICOLON;
  node_append(c->arena, block, statement);
  return binding;
}

// `(a, b) = v` is `{ let (x, y) = v; a = x; b = y; }`.
void desugar_destructuring(Checker *c, Node *assignment) {
  Node *let = NODE_OF(c->arena, S_LET, assignment->span, NULL, NULL, assignment->child[1]);
  Node *block = NODE_OF(c->arena, S_BLOCK, assignment->span, let);
  let->child[0] = pattern_for(c, assignment->child[0], block);
  *assignment = *block;
}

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

static const Ty *shape_of(Checker *c, const Node *pattern, const Ty *const *parts) {
  if (pattern->kind == S_TUPLE) return ty_apply(c->arena, TY_TUPLE, NULL, parts, pattern->count);
  return ty_reference(c->arena, ERASED_REGION, parts[0], pattern->flags & IS_MUTABLE);
}

static bool has_rest(const Node *pattern) {
  EACH_CHILD (part, pattern) {
    if (part->kind == S_REST) return true;
  }
  return false;
}

// Puts in place of any `..` as many `_` as make `count` parts.
static void expand_rest(Checker *c, Node *pattern, uint32_t count) {
  Node *expanded = node_leaf(c->arena, S_LIST, pattern->span);
  EACH_CHILD (part, pattern) {
    if (part->kind != S_REST) {
      node_append(c->arena, expanded, part);
      continue;
    }
    part->kind = S_WILDCARD;
    for (uint32_t i = pattern->count - 1; i < count; i++) node_append(c->arena, expanded, part);
  }
  pattern->child = expanded->child;
  pattern->count = expanded->count;
}

static void check_elements(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  enum { LONGEST_WITH_REST = 1 << 16 };
  const Ty *length =
      type->kind == TY_ARRAY ? needed_type(c, type->arguments[1], pattern->span) : ERROR_TY;
  bool is_open = has_rest(pattern);
  expand_rest(c, pattern, length->index <= LONGEST_WITH_REST ? length->index : 0);
  if (is_open && length->index > LONGEST_WITH_REST)
    report_unsupported(c->crate->diagnostics, pattern->span,
                       "`..` in the pattern of an array this long");
  else if (type->kind != TY_ARRAY && !is_broken(c, type))
    TYPE_ERROR(c, "E0529", pattern->span, "expected an array, found `%s`", text_of(c, type));
  else if (length != ERROR_TY && length->index != pattern->count)
    TYPE_ERROR(c, is_open ? "E0528" : "E0527", pattern->span,
               "the pattern needs %s%u elements, but the array has %u", is_open ? "at least " : "",
               pattern->count, length->index);
  EACH_CHILD (part, pattern)
    check_in_mode(c, part, type->kind == TY_ARRAY ? type->arguments[0] : ERROR_TY, mode);
}

// Matches `type` with the pattern's shape, which has variables for its parts, and checks those.
static void check_parts(Checker *c, Node *pattern, const Ty *type, unsigned mode) {
  const Ty **parts = NEW_ARRAY(c->arena, const Ty *, pattern->count);
  for (uint32_t i = 0; i < pattern->count; i++) parts[i] = new_unknown(c, pattern->child[i]->span);
  const Ty *shape = shape_of(c, pattern, parts);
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
  if (pattern->kind != S_REFERENCE && type->kind == TY_REFERENCE) {
    wrap(c, pattern, S_REFERENCE, IS_IMPLICIT, type);
    bool is_mutable = type->is_mutable && mode != IS_REFERENCE;
    check_in_mode(c, pattern->child[0], ty_referent(type),
                  IS_REFERENCE | (is_mutable ? IS_MUTABLE : 0));
    return;
  }
  if (pattern->kind == S_REFERENCE && mode && type->kind == TY_REFERENCE)
    refuse_in_implicit_mode(c, pattern);
  if (pattern->kind == S_ARRAY) {
    if (ty_is_unknown(type) && !has_rest(pattern))
      unify(&c->solver, type,
            ty_array(c->arena, new_unknown(c, pattern->span), ty_length(c->arena, pattern->count)));
    check_elements(c, pattern, needed_type(c, type, pattern->span), mode);
    return;
  }
  if (has_rest(pattern)) {
    type = needed_type(c, type, pattern->span);
    expand_rest(c, pattern, type->kind == TY_TUPLE ? type->count : 0);
  }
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
  bool has_parts = target->kind == S_TUPLE || target->kind == S_ARRAY;
  for (uint32_t i = 0; has_parts && i < target->count; i++)
    target->child[i] = pattern_for(c, target->child[i], block);
  if (has_parts || target->kind == S_WILDCARD) return target;

  Node *binding = node_leaf(c->arena, S_BINDING, target->span);
  Node *use = node_leaf(c->arena, S_LOCAL, target->span);
  binding->note = use->note = body_add_local(c->arena, c->innermost, NULL, target->span);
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

// arrays.c: the types of array expressions, and of indexing.

#include "spec/tinyrust/types/checker.h"

#include "spec/tinyrust/library/library.h"

static const Ty *expected_element(Checker *c, const Ty *expected) {
  expected = expected ? known_type(c, expected) : UNIT_TY;
  return ty_has_elements(expected) ? expected->arguments[0] : NULL;
}

const Ty *check_array(Checker *c, Node *array, const Ty *expected) {
  Join join = join_start(c, expected_element(c, expected));
  EACH_CHILD (element, array) {
    const Ty *found = check(c, element, join.type);
    if (join_add(c, &join, element)) continue;
    report_mismatch(c, element->span, join.type, found);
    join.type = ERROR_TY;
  }
  const Ty *type = join.type                    ? join.type
                   : array->flags & IS_IMPLICIT ? ty_scalar(TYPE_U8) // `b""`
                                                : new_unknown(c, array->span);
  EACH_CHILD (element, array) {
    if (ty_head(ty_of(element)) == NEVER_TY) try_coerce(c, element, type, 0);
  }
  require_sized(c, type, array->span);
  return ty_array(c->arena, type, ty_length(c->arena, array->count));
}

// A constant is made anew for each element, and any other value is copied.
const Ty *check_repeat(Checker *c, Node *repeat, const Ty *expected) {
  Node *value = repeat->child[0];
  const Ty *length = repeat->note;
  const Ty *element = expected_element(c, expected);
  element = check_as(c, value, element ? element : new_unknown(c, value->span));
  if (length == HOLE_TY)
    report_unsupported(c->crate->diagnostics, repeat->span, "`_` as the length of an array value");
  else if (length->index > 1 && (value->kind != S_ITEM || named_static(value)))
    postpone(c, claim_of(c, "Copy", element, NULL), value->span);
  return ty_array(c->arena, element, length == HOLE_TY ? ERROR_TY : length);
}

static bool is_range(const Ty *type) {
  return adt_of(type) && item_is_library(type->item) &&
         str_starts_with(str_of(type->item->name), "Range");
}

static bool is_vec(Checker *c, const Ty *type) {
  return type->item == library_item(c->crate, "Vec");
}

static bool is_collection(const Ty *type) {
  return is_library_type(type, "HashMap VecDeque");
}

static bool is_negative_literal(const Node *node) {
  return node->kind == S_UNARY && node->as.op == OP_NEGATE && node->child[0]->kind == S_INTEGER;
}

static void report_index(Checker *c, const Node *node, const Ty *indexed, const Ty *index) {
  Span span = node->child[1]->span;
  if (indexed == STR_TY)
    add_help(TYPE_ERROR(c, "E0277", span, "text cannot be indexed by `%s`", text_of(c, index)),
             "a character may take several bytes: go through `.chars()` or `.bytes()`");
  else
    TYPE_ERROR(c, "E0277", span, "`%s` cannot be indexed by `%s`", text_of(c, indexed),
               text_of(c, index))
        ->help = ty_is_among(index, KINDS_NUMBERS)
                     ? "an index is a `usize`: convert it with `as usize`"
                     : NULL;
}

// Notes the library's method that finds the place, in the impl for that very type.
static void index_by_method(Checker *c, Node *node, const char *name, const Ty *type,
                            const Ty *range) {
  Node segment = {.span = NO_SPAN, .as.name = crate_name(c->crate, name)};
  Instance method = find_associated(c, type, &segment);
  if (range) {
    method.arguments[method.item->generics.count - 2] = range; // the last is the lifetime of `self`
    require(c, claim_of(c, "Bounds", range, NULL), node->child[1]->span);
  }
  node->note = arena_copy(c->arena, &method, sizeof method);
}

static bool can_be_key(Checker *c, const Ty *type, Span span) {
  static const char *const traits[] = {"Eq", "Hash"};
  for (size_t i = 0; i < COUNT_OF(traits); i++) {
    const Ty *claim = claim_of(c, traits[i], type, NULL);
    if (solver_evaluate(&c->solver, claim) != ANSWER_NO) continue;
    report_unmet(c, claim, claim, span);
    return false;
  }
  return true;
}

// A collection's method `element` says what it is indexed by, and what that gives.
static const Ty *index_collection(Checker *c, Node *node, const Ty *type) {
  Node *index = node->child[1];
  Node segment = {.span = NO_SPAN, .as.name = crate_name(c->crate, "element")};
  if (is_library_type(type, "HashMap") && !can_be_key(c, type->arguments[0], node->span))
    return ERROR_TY;
  Instance method = find_associated(c, type, &segment);
  node->note = arena_copy(c->arena, &method, sizeof method);
  require_predicates(c, method, NULL, index->span);
  const Ty *wanted =
      known_type(c, in_instance(c, method, method.item->parameters.items[1], index->span));
  if (try_coerce(c, index, wanted, 0))
    return ty_referent(in_instance(c, method, method.item->type, node->span));
  report_mismatch(c, index->span, wanted, ty_of(index));
  return ERROR_TY;
}

bool finish_indexing(Checker *c, const Node *node) {
  const Ty *index = ty_head(ty_of(node->child[1]));
  if (ty_is_unknown(index)) return false;
  if (is_range(index))
    report_unsupported(c->crate->diagnostics, node->span, "an index that only later is a range");
  else if (!unify(&c->solver, index, ty_scalar(TYPE_USIZE)))
    report_index(c, node, ty_of(node->child[0]), index);
  return true;
}

const Ty *check_indexing(Checker *c, Node *node) {
  Node *base = node->child[0];
  const Ty *found = check(c, base, NULL);
  const Ty *index = known_type(c, check(c, node->child[1], NULL));
  const Ty *type = needed_type(c, found, base->span);
  uint32_t derefs = 0;
  for (; type && !ty_is_unsized(type) && !is_collection(type) &&
         (is_range(index) || (type->kind != TY_ARRAY && !is_vec(c, type)));
       derefs++)
    type = auto_deref_type(c, type);
  if (is_broken(c, found) || is_broken(c, index)) return ERROR_TY;
  if (!type) {
    Diagnostic *error = TYPE_ERROR(c, "E0608", (Span){base->span.end, node->span.end},
                                   "cannot index into a value of type `%s`", text_of(c, found));
    if (ty_head(found)->kind == TY_TUPLE)
      add_help(error, "a tuple's elements are written `.0`, `.1` and so on");
    return ERROR_TY;
  }
  wrap_in_derefs(c, base, derefs);
  if (is_collection(type)) return index_collection(c, node, type);
  if (is_negative_literal(node->child[1])) {
    add_help(TYPE_ERROR(c, NULL, node->child[1]->span, "an index cannot be negative"),
             "the last element of `a` is `a[a.len() - 1]`");
    return ERROR_TY;
  }
  if (is_range(index)) {
    index_by_method(c, node, "part", type, index);
    return type;
  }
  if (type != STR_TY && ty_is_unknown(index) && !item_is_library(c->body->item)) {
    VEC_PUSH(c->arena, c->open_indices, *node); // it could as well be a range
  } else if (type == STR_TY || !try_coerce(c, node->child[1], ty_scalar(TYPE_USIZE), 0)) {
    report_index(c, node, type, index);
    return ERROR_TY;
  }
  if (is_vec(c, type)) index_by_method(c, node, "element", type, NULL);
  return type->arguments[0];
}

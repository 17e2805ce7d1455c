// panics.c: follows constants along the steps of flow.h, and reports the operations that must
// panic.

#include <stdlib.h>

#include "runtime/machine/arithmetic.h"
#include "spec/tinyrust/expand/expand.h"
#include "spec/tinyrust/lints/flow.h"
#include "spec/tinyrust/lints/lints.h"
#include "spec/tinyrust/lower/lower.h"

typedef struct {
  Crate *crate;
  const Body *body;
  Arena *arena;
  uint32_t clock, block_start;
  VEC(Step *) pending;
  Span reported; // the last: a pattern names its place again and again
} Linter;

static const Fact NOTHING = {NOT_KNOWN};

static Fact known(Scalar scalar) {
  return (Fact){KNOWN, scalar};
}

static Fact fact_of(const Linter *l, const Step *step, uint32_t operand) {
  const Cell *cell = step->operands[operand];
  if (!cell || cell->is_opaque || !cell->fact.knowledge) return NOTHING;
  if (cell->stores > 1) return cell->set_at > l->block_start ? cell->fact : NOTHING;
  if (cell->number < step->doubted) return (Fact){PERHAPS_KNOWN};
  return cell->storage && cell->storage->left_at > cell->set_at ? NOTHING : cell->fact;
}

// An aggregate is known only where it was made.
static Fact copy_of(Fact fact) {
  return fact.parts ? NOTHING : fact;
}

// ---- Reports

static void report_lint(Linter *l, bool is_overflow, Span span, const char *why) {
  const char *lint = is_overflow ? "arithmetic_overflow" : "unconditional_panic";
  if (span_equal(span, l->reported) || is_allowed(l->crate, lint, span)) return;
  l->reported = span;
  l->crate->denied_count++;
  Diagnostic *error = report_error(l->crate->diagnostics, NULL, span, "%s",
                                   is_overflow ? "this arithmetic operation will overflow"
                                               : "this operation will panic at runtime");
  error->lint = lint;
  add_label(error, span, "%s", why);
  add_help(error, "to see it panic, begin the file with `#![allow(%s)]`", lint);
}

static const char *value_text(const Linter *l, const Node *node, Fact fact) {
  TypeKind kind = ty_of(node)->scalar;
  if (fact.knowledge != KNOWN) return "_";
  bool is_least = kind_is_signed(kind) && fact.scalar.bits == integer_min(kind).bits;
  if (is_least || fact.scalar.bits == integer_max(kind).bits)
    return arena_format(l->arena, "%s::%s", kind_name(kind), is_least ? "MIN" : "MAX");
  Buffer text = {.arena = l->arena};
  scalar_show(&text, kind, fact.scalar);
  buffer_printf(&text, "_%s", kind_name(kind));
  return buffer_text(&text).data;
}

static void report_operation(Linter *l, const Node *node, Fact left, Fact right) {
  Operator op = node->as.op;
  const char *a = value_text(l, node->child[0], left);
  const char *b = value_text(l, node_last(node), right);
  const char *why;
  if (op == OP_NEGATE)
    why = arena_format(l->arena, "attempt to negate `%s`, which would overflow", a);
  else if (op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT)
    why = arena_format(l->arena, "attempt to shift %s by `%s`, which would overflow",
                       op == OP_SHIFT_LEFT ? "left" : "right", b);
  else if (op == OP_DIVIDE && !right.scalar.bits)
    why = arena_format(l->arena, "attempt to divide `%s` by zero", a);
  else if (op == OP_REMAINDER && !right.scalar.bits)
    why = arena_format(l->arena,
                       "attempt to calculate the remainder of `%s` with a divisor of zero", a);
  else
    why = arena_format(l->arena, "attempt to compute `%s %s %s`, which would overflow", a,
                       OPERATORS[op].symbol, b);
  report_lint(l, !zero_divisor_message(op), node->span, why);
}

// ---- Values

static Fact literal(const Node *node, bool is_negated) {
  TypeKind kind = ty_of(node)->scalar;
  if (!ty_of(node)->family) return NOTHING;
  if (node->kind == S_FLOAT)
    return known((Scalar){.real = kind == TYPE_F32 ? strtof(node->as.text.data, NULL)
                                                   : strtod(node->as.text.data, NULL)});
  if (!kind_is_integer(kind)) return known(node->as.scalar);
  return known(scalar_wrap(kind, is_negated ? 0 - node->as.scalar.bits : node->as.scalar.bits));
}

// rustc knows the variant of a constant if that fits in two registers, as a bare tag does.
static Fact named_constant(Linter *l, const Node *node) {
  const Ty *type = ty_of(node);
  if (!type->family && !ty_is_enum(type)) return NOTHING;
  Item *constant = ((const Instance *)node->note)->item;
  evaluate_constant(l->crate, constant);
  const Body *body = constant->body;
  if (body->value_state != VALUE_KNOWN) return (Fact){PERHAPS_KNOWN};
  if (type->family) return known(body->value->as.scalar);
  return body->value_type->size == sizeof(uint32_t)
             ? known(scalar_load(TYPE_U32, body->value_bytes))
             : (Fact){PERHAPS_KNOWN};
}

static Fact unary(Linter *l, const Node *node, Fact operand) {
  if (operand.knowledge != KNOWN) return operand;
  Scalar result;
  if (!arithmetic_unary(node->as.op, ty_of(node)->scalar, operand.scalar, &result))
    return known(result);
  report_operation(l, node, operand, operand);
  return NOTHING;
}

// A zero divisor and a shift that is too far are wrong whatever stands on the left.
static Fact binary(Linter *l, const Node *node, Fact left, Fact right) {
  Operator op = node->as.op;
  bool is_known = left.knowledge == KNOWN && right.knowledge == KNOWN;
  bool right_decides = zero_divisor_message(op) || op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT;
  Scalar result = {0};
  if ((is_known || (right_decides && right.knowledge == KNOWN)) &&
      arithmetic_binary(op, ty_of(node->child[0])->scalar, is_known ? left.scalar : (Scalar){0},
                        right.scalar, &result)) {
    report_operation(l, node, left, right);
    return NOTHING;
  }
  if (is_known) return known(result);
  return left.knowledge && right.knowledge ? (Fact){PERHAPS_KNOWN} : NOTHING;
}

static Fact cast(Linter *l, const Node *node, Fact operand) {
  const Ty *from = ty_of(node->child[0]);
  if (operand.knowledge != KNOWN) return operand;
  if (ty_is_enum(from))
    operand.scalar.integer = adt_discriminants(l->crate, from->item)[operand.scalar.bits];
  return known(arithmetic_cast(from->family ? from->scalar : TYPE_ISIZE, ty_of(node)->scalar,
                               operand.scalar));
}

static Fact aggregate(Linter *l, const Step *step) {
  const Node *node = step->node;
  bool is_enum = ty_is_enum(ty_of(node));
  uint32_t count = is_enum ? 0 : node->count; // the fields of a variant are not followed
  Fact *parts = NEW_ARRAY(l->arena, Fact, count + 1);
  for (uint32_t i = 0; i < count; i++) parts[i] = copy_of(fact_of(l, step, i));
  return (Fact){KNOWN, {.bits = is_enum ? node->as.field : 0}, parts, count};
}

static Fact part_of(Fact whole, uint64_t index) {
  if (whole.knowledge == PERHAPS_KNOWN) return whole;
  return index < whole.count ? whole.parts[index] : NOTHING;
}

static Fact element(Linter *l, const Node *node, Fact array, Fact index) {
  const Ty *type = ty_of(node->child[0]);
  if (index.knowledge != KNOWN) return array.knowledge ? index : NOTHING;
  if (type->kind == TY_ARRAY && index.scalar.bits >= type->arguments[1]->index)
    report_lint(l, false, node->span,
                arena_format(l->arena,
                             "index out of bounds: the length is %u but the index is %llu",
                             type->arguments[1]->index, (unsigned long long)index.scalar.bits));
  return part_of(array, index.scalar.bits);
}

static Fact value_of(Linter *l, const Step *step) {
  const Node *node = step->node;
  if (!node) return NOTHING;
  if (node->kind == NODE_CONSTANT || node->kind == S_FLOAT) return literal(node, false);
  if (is_negative_literal(node)) return literal(node->child[0], true);
  if (node->kind == S_ITEM) return named_constant(l, node);
  if (node->kind == NODE_AGGREGATE) return aggregate(l, step);
  Fact first = fact_of(l, step, 0);
  switch (node->kind) {
  case NODE_UNARY: return unary(l, node, first);
  case NODE_BINARY:
  case E_UPDATE: return binary(l, node, first, fact_of(l, step, 1));
  case NODE_CAST: return cast(l, node, first);
  case NODE_FIELD: return part_of(first, node->as.field);
  case NODE_INDEX: return element(l, node, first, fact_of(l, step, 1));
  case E_MENTION: return first;
  case E_TAG: return (Fact){first.knowledge, first.scalar};
  case NODE_ASSIGN: return node->child[1]->kind == NODE_AGGREGATE ? first : copy_of(first);
  default: return copy_of(first);
  }
}

// ---- Paths

// Adds the ways on, the one to be taken first last. Says whether it could tell which they are.
static bool branch(Linter *l, const Step *step) {
  Fact test = fact_of(l, step, 0);
  for (int turn = 0; turn < 2; turn++) {
    bool holds = step->fails_first == (turn == 0);
    if (test.knowledge == NOT_KNOWN || holds == (test.scalar.bits != 0))
      VEC_PUSH(l->arena, l->pending, holds ? step->next : step->otherwise);
  }
  return test.knowledge != PERHAPS_KNOWN;
}

// Goes on to a branch, or to a step that has been visited. Says whether the search may go on.
static bool follow(Linter *l, Step *step) {
  for (l->block_start = ++l->clock; step; step = step->next) {
    l->clock++;
    switch (step->kind) {
    case STEP_COMPUTE: {
      Fact fact = value_of(l, step);
      if (!step->target) break;
      step->target->fact = fact;
      step->target->set_at = l->clock;
      break;
    }
    case STEP_END_BLOCK: l->block_start = l->clock; break;
    case STEP_LEAVE:
      for (Storage *storage = step->left; storage != step->kept; storage = storage->outer)
        storage->left_at = l->clock;
      break;
    case STEP_BRANCH: return branch(l, step);
    case STEP_JOIN:
      if (step->is_visited) return true;
      step->is_visited = true;
      if (step->arrivals > 1) l->block_start = l->clock;
    }
  }
  return true;
}

static void search(void *linter) {
  Linter *l = linter;
  bool may_go_on = follow(l, build_flow(l->arena, l->body));
  while (may_go_on && l->pending.count) may_go_on = follow(l, VEC_POP(l->pending));
}

void lint_known_panics(Crate *crate, const Body *body) {
  Guard *guard = crate->arena->guard;
  guard_check_stack(guard);
  if (body->item->kind != ITEM_CONST || body->item->parent) { // a free constant is run instead
    Arena arena = arena_open_scratch(crate->arena);
    bool finished = guard_run(guard, search, &(Linter){crate, body, &arena});
    arena_close_scratch(crate->arena, &arena);
    if (!finished) guard_give_up(guard, guard->reason);
  }
  VEC_EACH (i, body->closures) lint_known_panics(crate, body->closures.items[i]);
}

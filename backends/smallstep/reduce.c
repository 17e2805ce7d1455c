// reduce.c: the rules that compute. Each takes a node whose operands are ready, as the machine's
// values from `first` on, and replaces them by its result.

#include "backends/smallstep/configuration.h"
#include "runtime/machine/arithmetic.h"
#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"

// One application of a rule. `result` is where the node's value is put together.
typedef struct {
  Machine *m;
  const Node *node;
  uint32_t first;
  Byte *result;
  Location place;
} Redex;

static Step conclude(const Redex *r, Rule rule, bool succeeded) {
  if (succeeded) {
    produce(r->m, r->first, r->node, r->result);
  } else {
    run_locate(r->m->run, machine_position(r->m, r->node));
    r->m->mode = CONTROL_HALTED;
  }
  return (Step){rule, r->node, r->place};
}

static Step conclude_scalar(const Redex *r, Rule rule, Scalar value, const char *fault) {
  scalar_store(r->node->type->kind, r->result, value);
  return conclude(r, rule, !fault || run_panic(r->m->run, fault));
}

static Step conclude_place(Redex *r, Rule rule, Location place) {
  r->place = place;
  memcpy(r->result, &place, sizeof place);
  return conclude(r, rule, true);
}

static Use use_of(Redex *r, Access access) {
  r->place = location_at(r->m, r->first);
  return (Use){access, r->node, r->place, r->node->child[0]->type};
}

static Step take(Redex *r, Rule rule, Access access) {
  Use use = use_of(r, access);
  if (!perform(r->m, &use)) return conclude(r, rule, false);
  if (access == ACCESS_DROP)
    value_drop(r->m->run, use.type, r->place.memory);
  else
    memcpy(r->result, r->place.memory, use.type->size);
  return conclude(r, rule, true);
}

static Access access_of_borrow(const Machine *m, const Node *node) {
  const Pending *parent = m->continuation.count ? &VEC_LAST(m->continuation) : NULL;
  if (parent && parent->node->kind == NODE_BLOCK && parent->child + 1 < parent->node->count)
    return ACCESS_MENTION;
  if (!node->as.is_mutable) return ACCESS_BORROW;
  return node->as.is_two_phase ? ACCESS_RESERVE : ACCESS_BORROW_MUTABLY;
}

// The address of an element, taken for that of an open array, lends no bytes by itself: it may lie
// just past the end.
static Step borrow(Redex *r) {
  Use use = use_of(r, access_of_borrow(r->m, r->node));
  const Node *parent = r->m->continuation.count ? VEC_LAST(r->m->continuation).node : r->node;
  if (parent->kind == NODE_CAST && r->node->child[0]->kind == NODE_INDEX &&
      parent->type->element->element == use.type)
    use.type = parent->type->element;
  if (!perform(r->m, &use)) return conclude(r, RULE_BORROW, false);
  return conclude_scalar(r, RULE_BORROW, (Scalar){.address = reference_for(r->m, &use)}, NULL);
}

static Step dereference(Redex *r) {
  Location place;
  if (!follow(r->m, r->node, r->first, &place)) return conclude(r, RULE_DEREF, false);
  return conclude_place(r, RULE_DEREF, place);
}

static Step select_part(Redex *r, Rule rule, size_t offset) {
  return conclude_place(r, rule, location_within(location_at(r->m, r->first), offset));
}

static Step select_element(Redex *r) {
  Scalar index = scalar_at(r->m, r->first + 1);
  const Type *array = r->node->child[0]->type;
  uint64_t length = r->node->count == 3 ? scalar_at(r->m, r->first + 2).bits : array->count;
  if (!check_index(r->m->run, r->node->child[1]->type->kind, index, length))
    return conclude(r, RULE_INDEX, false);
  return select_part(r, RULE_INDEX, (size_t)index.bits * array->element->size);
}

static Step operate(Redex *r) {
  const Node *node = r->node;
  TypeKind kind = node->child[0]->type->kind;
  Scalar left = scalar_at(r->m, r->first);
  if (node->kind == NODE_CAST)
    return conclude_scalar(r, RULE_CAST, arithmetic_cast(kind, node->type->kind, left), NULL);
  Scalar value = {0};
  const char *fault =
      node->kind == NODE_UNARY
          ? arithmetic_unary(node->as.op, kind, left, &value)
          : arithmetic_binary(node->as.op, kind, left, scalar_at(r->m, r->first + 1), &value);
  return conclude_scalar(r, node->kind == NODE_UNARY ? RULE_UNARY : RULE_BINARY, value, fault);
}

static Step aggregate(Redex *r) {
  const Type *type = r->node->type;
  for (uint32_t i = 0; i < r->node->count; i++)
    memcpy(r->result + part_offset(type, i), bytes_at(r->m, r->first + i),
           r->node->child[i]->type->size);
  return conclude(r, RULE_AGGREGATE, true);
}

// It is named after its type and its number, and its open array gets its real length.
static void note_record(Machine *m, const Type *type, uint64_t length, Byte *memory) {
  Arena *arena = m->run->arena;
  if (length) {
    Type *whole = arena_copy(arena, type, sizeof *type);
    Type *array = arena_copy(arena, open_array_of(type)->type, sizeof *type);
    array->count = (uint32_t)length;
    array->size = array->count * array->element->size;
    whole->size += array->size;
    whole->fields = arena_copy(arena, type->fields, type->count * sizeof(Field));
    whole->fields[type->count - 1].type = array;
    type = whole;
  }
  Variable named = {.name = arena_format(arena, "%s#%u", type->name, m->records.count + 1),
                    .type = type};
  VEC_PUSH(arena, m->records, (Binding){arena_copy(arena, &named, sizeof named), {memory}});
}

static Step allocate(Redex *r) {
  uint64_t length = r->node->count ? scalar_at(r->m, r->first).bits : 0;
  Scalar record = {.address = collector_new(r->m->run, r->node->type->element, length)};
  if (!record.address) return conclude(r, RULE_NEW, false);
  if (r->m->run->options.trace) note_record(r->m, r->node->type->element, length, record.address);
  record.address = own_block(r->m, r->node, record.address, length);
  return conclude_scalar(r, RULE_NEW, record, NULL);
}

static Step declare(Redex *r) {
  const Variable *variable = r->node->as.variable;
  r->place = bind(r->m, variable);
  if (r->node->count)
    memcpy(r->place.memory, bytes_at(r->m, r->first), variable->type->size);
  else
    make_hole(r->m, &(Use){ACCESS_DECLARE, r->node, r->place, variable->type});
  return conclude(r, r->node->count ? RULE_LET : RULE_DECLARE, true);
}

static Step assign(Redex *r) {
  Use use = use_of(r, ACCESS_WRITE);
  bool is_allowed = perform(r->m, &use);
  if (is_allowed) memcpy(r->place.memory, bytes_at(r->m, r->first + 1), use.type->size);
  r->m->shadow.assignment_began = 0;
  return conclude(r, RULE_ASSIGN, is_allowed);
}

bool activate(Machine *m, const Function *function, Span site) {
  if (m->calls.count > m->run->options.limits.depth) return run_hit_limit(m->run, LIMIT_DEPTH);
  Byte *frame =
      stack_push(&m->frames, slots_offset(function) + function->locals.list.count * sizeof(Slot));
  if (!frame) return false;
  VEC_PUSH(m->run->arena, m->calls, (Activation){function, frame, m->bindings.count, site});
  return true;
}

// The arguments are the last values.
static Step call(Redex *r, const Function *function) {
  Machine *m = r->m;
  Pending caller = {r->node, r->node->count, r->first, m->bindings.count};
  if (!pass_arguments(m, r->node, r->first) || !activate(m, function, machine_position(m, r->node)))
    return conclude(r, RULE_CALL, false);
  uint32_t first_argument = m->values.count - function->parameter_count;
  for (uint32_t i = 0; i < function->parameter_count; i++) {
    const Variable *parameter = function->locals.list.items[i];
    memcpy(bind(m, parameter).memory, bytes_at(m, first_argument + i), parameter->type->size);
  }
  discard_values(m, r->first);
  VEC_PUSH(m->run->arena, m->continuation, caller);
  evaluate_next(m, function->body);
  return (Step){.rule = RULE_CALL, .node = r->node};
}

// A str that a built-in gives is a view of its first argument.
static Step call_builtin(Redex *r) {
  bool has_source = r->node->count && is_reference(r->node->child[0]->type);
  Loan *source = has_source ? loan_in(bytes_at(r->m, r->first)) : NULL;
  if (source && r->m->shadow.tracks_loans && changes_string(r->node)) r->place = source->place;
  if (!pass_plain_arguments(r->m, r->node, r->first)) return conclude(r, RULE_BUILTIN, false);
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < r->node->count; i++)
    arguments[i] = (Argument){r->node->child[i]->type, bytes_at(r->m, r->first + i)};
  BuiltinFunction *builtin = BUILTIN_FUNCTIONS[r->node->as.builtin];
  if (!builtin(r->m->run, arguments, r->result)) return conclude(r, RULE_BUILTIN, false);
  if (r->node->type->kind == TYPE_STR) make_view(r->m, r->node, source, r->result);
  if (r->node->type->kind == TYPE_POINTER) make_bytes_reference(r->m, r->node, source, r->result);
  return conclude(r, RULE_BUILTIN, true);
}

// The value that travels outward stays the last one. Without an operand it is an empty one.
static Step leave(Redex *r, Rule rule) {
  if (!r->node->count) produce(r->m, r->first, r->node, r->result);
  r->m->mode = CONTROL_UNWIND;
  r->m->node = r->node;
  return (Step){.rule = rule, .node = r->node};
}

Step reduce(Machine *m, const Node *node, uint32_t first) {
  Redex r = {.m = m, .node = node, .first = first, .result = reserve(m, value_size(node))};
  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT: return conclude_scalar(&r, RULE_CONST, node->as.scalar, NULL);
  case NODE_FUNCTION:
    return conclude_scalar(&r, RULE_CONST, (Scalar){.address = node->as.function}, NULL);
  case NODE_TEXT:
    memcpy(r.result, &node->as.text, sizeof(Str));
    make_view(m, node, NULL, r.result);
    return conclude(&r, RULE_CONST, true);
  case NODE_COPY: return take(&r, RULE_COPY, ACCESS_READ);
  case NODE_MOVE: return take(&r, RULE_MOVE, ACCESS_MOVE);
  case NODE_DROP: return take(&r, RULE_DROP, ACCESS_DROP);
  case NODE_BORROW: return borrow(&r);
  case NODE_DEREF: return dereference(&r);
  case NODE_FIELD:
    return select_part(&r, RULE_FIELD, part_offset(node->child[0]->type, node->as.field));
  case NODE_INDEX: return select_element(&r);
  case NODE_UNARY:
  case NODE_BINARY:
  case NODE_CAST: return operate(&r);
  case NODE_AGGREGATE: return aggregate(&r);
  case NODE_NEW: return allocate(&r);
  case NODE_LET: return declare(&r);
  case NODE_ASSIGN: return assign(&r);
  case NODE_CALL: return call(&r, node->as.function);
  case NODE_APPLY: return call(&r, scalar_at(m, first).address);
  case NODE_BUILTIN: return call_builtin(&r);
  case NODE_BREAK: return leave(&r, RULE_BREAK);
  case NODE_RETURN: return leave(&r, RULE_RETURN);
  default: return conclude(&r, RULE_END_BLOCK, true); // an empty block
  }
}

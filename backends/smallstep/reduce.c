// reduce.c: the rules that compute. Each takes a node whose operands are ready, as the machine's
// values from `first` on, and replaces them by its result.

#include "backends/smallstep/configuration.h"
#include "runtime/machine/arithmetic.h"
#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"

// One application of a rule.
typedef struct {
  Machine *m;
  const Node *node;
  uint32_t first;
} Redex;

// Why is already in the Run.
static COLD Rule fail(Machine *m, const Node *node, Rule rule) {
  run_locate(m->run, machine_position(m, node));
  m->mode = CONTROL_HALTED;
  return rule;
}

static ALWAYS_INLINE Rule conclude(Redex r, Rule rule, const Byte *bytes) {
  produce_bytes(r.m, r.first, r.node, bytes);
  return rule;
}

static ALWAYS_INLINE Rule conclude_unit(Redex r, Rule rule) {
  produce_unit(r.m, r.first, r.node);
  return rule;
}

static ALWAYS_INLINE Rule conclude_scalar(Redex r, Rule rule, Scalar value) {
  const Type *type = r.node->type;
  scalar_put(type, produce(r.m, r.first, r.node, type->size), value);
  return rule;
}

static ALWAYS_INLINE Rule conclude_place(Redex r, Rule rule, Location place) {
  r.m->place = place;
  produce_location(r.m, r.first, r.node, place);
  return rule;
}

// Of the place that is the first operand.
static ALWAYS_INLINE bool use_place(Redex r, Access access) {
  Location place = r.m->place = location_at(r.m, r.first);
  const Type *type = r.node->child[0]->type;
  return is_harmless(access, place, type) || perform(r.m, &(Use){access, r.node, place, type});
}

static ALWAYS_INLINE Rule take(Redex r, Rule rule, Access access) {
  if (!use_place(r, access)) return fail(r.m, r.node, rule);
  return conclude(r, rule, r.m->place.memory);
}

static Rule drop(Redex r) {
  if (!use_place(r, ACCESS_DROP)) return fail(r.m, r.node, RULE_DROP);
  value_drop(r.m->run, r.node->child[0]->type, r.m->place.memory);
  return conclude_unit(r, RULE_DROP);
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
static Rule borrow(Redex r) {
  r.m->place = location_at(r.m, r.first);
  Use use = {access_of_borrow(r.m, r.node), r.node, r.m->place, r.node->child[0]->type};
  const Node *parent = r.m->continuation.count ? VEC_LAST(r.m->continuation).node : r.node;
  if (parent->kind == NODE_CAST && r.node->child[0]->kind == NODE_INDEX &&
      parent->type->element->element == use.type)
    use.type = parent->type->element;
  if (!perform(r.m, &use)) return fail(r.m, r.node, RULE_BORROW);
  return conclude_scalar(r, RULE_BORROW, (Scalar){.address = reference_for(r.m, &use)});
}

static Rule dereference(Redex r) {
  Location place;
  if (!follow(r.m, r.node, bytes_at(r.m, r.first), &place)) return fail(r.m, r.node, RULE_DEREF);
  return conclude_place(r, RULE_DEREF, place);
}

static ALWAYS_INLINE Rule select_part(Redex r, Rule rule, size_t offset) {
  return conclude_place(r, rule, location_within(location_at(r.m, r.first), offset));
}

static Rule select_element(Redex r) {
  Scalar index = scalar_at(r.m, r.first + 1);
  const Type *array = r.node->child[0]->type;
  uint64_t length = r.node->count == 3 ? scalar_at(r.m, r.first + 2).bits : array->count;
  if (!check_index(r.m->run, r.node->child[1]->type->kind, index, length))
    return fail(r.m, r.node, RULE_INDEX);
  return select_part(r, RULE_INDEX, (size_t)index.bits * array->element->size);
}

static ALWAYS_INLINE Rule operate(Redex r, Rule rule) {
  Operator op = r.node->as.op;
  TypeKind kind = r.node->child[0]->type->kind;
  Scalar left = scalar_at(r.m, r.first);
  Scalar value = {0};
  const char *fault = rule == RULE_UNARY
                          ? arithmetic_unary(op, kind, left, &value)
                          : arithmetic_binary(op, kind, left, scalar_at(r.m, r.first + 1), &value);
  if (!fault) return conclude_scalar(r, rule, value);
  run_panic(r.m->run, fault);
  return fail(r.m, r.node, rule);
}

static Rule cast(Redex r) {
  TypeKind from = r.node->child[0]->type->kind;
  return conclude_scalar(r, RULE_CAST,
                         arithmetic_cast(from, r.node->type->kind, scalar_at(r.m, r.first)));
}

static Rule aggregate(Redex r) {
  const Type *type = r.node->type;
  Byte *whole = reserve(r.m, type->size);
  for (uint32_t i = 0; i < r.node->count; i++)
    move_bytes(whole + part_offset(type, i), bytes_at(r.m, r.first + i),
               r.node->child[i]->type->size);
  return conclude(r, RULE_AGGREGATE, whole);
}

static Rule text(Redex r) {
  Str view = r.node->as.text;
  make_view(r.m, r.node, NULL, (Byte *)&view);
  return conclude(r, RULE_CONST, (Byte *)&view);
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

static Rule allocate(Redex r) {
  uint64_t length = r.node->count ? scalar_at(r.m, r.first).bits : 0;
  Scalar record = {.address = collector_new(r.m->run, r.node->type->element, length)};
  if (!record.address) return fail(r.m, r.node, RULE_NEW);
  if (r.m->run->options.trace) note_record(r.m, r.node->type->element, length, record.address);
  record.address = own_block(r.m, r.node, record.address, length);
  return conclude_scalar(r, RULE_NEW, record);
}

static Rule declare(Redex r) {
  const Variable *variable = r.node->as.variable;
  Location place = r.m->place = bind(r.m, variable);
  if (r.node->count)
    move_bytes(place.memory, bytes_at(r.m, r.first), variable->type->size);
  else
    make_hole(r.m, &(Use){ACCESS_DECLARE, r.node, place, variable->type});
  return conclude_unit(r, r.node->count ? RULE_LET : RULE_DECLARE);
}

static Rule assign(Redex r) {
  bool is_allowed = use_place(r, ACCESS_WRITE);
  r.m->shadow.assignment_began = 0;
  if (!is_allowed) return fail(r.m, r.node, RULE_ASSIGN);
  move_bytes(r.m->place.memory, bytes_at(r.m, r.first + 1), r.node->child[0]->type->size);
  return conclude_unit(r, RULE_ASSIGN);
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
static Rule call(Redex r, const Function *function) {
  Machine *m = r.m;
  Pending caller = {r.node, r.node->count, r.first, m->bindings.count};
  if (!pass_arguments(m, r.node, r.first) || !activate(m, function, machine_position(m, r.node)))
    return fail(m, r.node, RULE_CALL);
  uint32_t first_argument = m->values.count - function->parameter_count;
  for (uint32_t i = 0; i < function->parameter_count; i++) {
    const Variable *parameter = function->locals.list.items[i];
    move_bytes(bind(m, parameter).memory, bytes_at(m, first_argument + i), parameter->type->size);
  }
  discard_values(m, r.first);
  VEC_PUSH(m->run->arena, m->continuation, caller);
  evaluate_next(m, function->body);
  return RULE_CALL;
}

// A str that a built-in gives is a view of its first argument.
static Rule call_builtin(Redex r) {
  Machine *m = r.m;
  const Node *node = r.node;
  Byte *result = reserve(m, node->type->size);
  bool has_source = node->count && is_reference(node->child[0]->type);
  Loan *source = has_source ? loan_in(bytes_at(m, r.first)) : NULL;
  if (source && m->shadow.tracks_loans && changes_string(node)) m->place = source->place;
  if (!pass_plain_arguments(m, node, r.first)) return fail(m, node, RULE_BUILTIN);
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < node->count; i++)
    arguments[i] = (Argument){node->child[i]->type, bytes_at(m, r.first + i)};
  BuiltinFunction *builtin = BUILTIN_FUNCTIONS[node->as.builtin];
  if (!builtin(m->run, arguments, result)) return fail(m, node, RULE_BUILTIN);
  if (node->type->kind == TYPE_STR) make_view(m, node, source, result);
  if (node->type->kind == TYPE_POINTER) make_bytes_reference(m, node, source, result);
  return conclude(r, RULE_BUILTIN, result);
}

// The value that travels outward stays the last one. Without an operand it is an empty one.
static Rule leave(Redex r, Rule rule) {
  if (!r.node->count) produce_unit(r.m, r.first, r.node);
  r.m->mode = CONTROL_UNWIND;
  r.m->node = r.node;
  return rule;
}

Rule reduce(Machine *m, const Node *node, uint32_t first) {
  Redex r = {m, node, first};
  switch ((CoreKind)node->kind) {
  case NODE_CONSTANT: return conclude_scalar(r, RULE_CONST, node->as.scalar);
  case NODE_FUNCTION: return conclude_scalar(r, RULE_CONST, (Scalar){.address = node->as.function});
  case NODE_TEXT: return text(r);
  case NODE_COPY: return take(r, RULE_COPY, ACCESS_READ);
  case NODE_MOVE: return take(r, RULE_MOVE, ACCESS_MOVE);
  case NODE_DROP: return drop(r);
  case NODE_BORROW: return borrow(r);
  case NODE_DEREF: return dereference(r);
  case NODE_FIELD:
    return select_part(r, RULE_FIELD, part_offset(node->child[0]->type, node->as.field));
  case NODE_INDEX: return select_element(r);
  case NODE_UNARY: return operate(r, RULE_UNARY);
  case NODE_BINARY: return operate(r, RULE_BINARY);
  case NODE_CAST: return cast(r);
  case NODE_AGGREGATE: return aggregate(r);
  case NODE_NEW: return allocate(r);
  case NODE_LET: return declare(r);
  case NODE_ASSIGN: return assign(r);
  case NODE_CALL: return call(r, node->as.function);
  case NODE_APPLY: return call(r, scalar_at(m, first).address);
  case NODE_BUILTIN: return call_builtin(r);
  case NODE_BREAK: return leave(r, RULE_BREAK);
  case NODE_RETURN: return leave(r, RULE_RETURN);
  default: return conclude_unit(r, RULE_END_BLOCK); // an empty block
  }
}

// machine.c: runs actions, in one loop that does not recurse. Start reading at `perform`.
//
// The function for an action returns the action to run next.

#include "backends/vm/machine.h"

#include "runtime/machine/arithmetic.h"
#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"

// Only inlined functions see these, so that the C compiler can keep them in its own registers.
typedef struct {
  Machine *m;
  Cell *top;   // the first free cell
  Byte *frame; // null just after a CALL and just before a RESET
} Registers;

static const Action HALT = {DO_HALT};

static const Action *fail(const Machine *m, const Action *a) {
  run_locate(m->run, a->source->span);
  for (const Return *caller = m->returns.top; caller > m->returns.start; caller--)
    run_locate(m->run, caller[-1].call->source->span);
  return &HALT;
}

static const Action *panic(const Machine *m, const Action *a, const char *message) {
  run_panic(m->run, message);
  return fail(m, a);
}

// Moving values

// A cell is written whole: a processor is slow to read more than it has just written.
static ALWAYS_INLINE void put(Cell *cell, TypeKind kind, Scalar value) {
  Cell whole = 0;
  scalar_store(kind, &whole, value);
  *cell = whole;
}

static ALWAYS_INLINE Byte *address_in(const void *memory) {
  return scalar_load(TYPE_POINTER, memory).address;
}

static ALWAYS_INLINE void push_address(Registers *r, void *address) {
  put(r->top++, TYPE_POINTER, (Scalar){.address = address});
}

static ALWAYS_INLINE void push_bytes(Registers *r, const void *from, size_t size) {
  copy_bytes(r->top, from, size);
  r->top += cells_for(size);
}

static ALWAYS_INLINE void push_small(Registers *r, const void *from, size_t size) {
  Cell whole = 0;
  memcpy(&whole, from, size);
  *r->top++ = whole;
}

static ALWAYS_INLINE void store(Registers *r, size_t size) {
  r->top -= cells_for(size) + 1;
  copy_bytes(address_in(r->top), r->top + 1, size);
}

static ALWAYS_INLINE void slide(Registers *r, const Action *a) {
  Cell *value = r->top - cells_for(a->size);
  copy_bytes(value - a->offset, value, a->size);
  r->top -= a->offset;
}

static ALWAYS_INLINE void pack(Registers *r, const Action *a) {
  r->top -= a->cells_taken;
  for (const Part *part = a->parts; part < a->parts + a->source->count; part++)
    copy_bytes((Byte *)r->top + part->offset, r->top + part->cell, part->type->size);
  r->top += cells_for(a->size);
}

static ALWAYS_INLINE const Action *find_element(Registers *r, const Action *a, TypeKind kind) {
  uint64_t length = a->is_open ? scalar_load(kind, --r->top).bits : a->length;
  Scalar index = scalar_load(kind, --r->top);
  if (index.bits >= length) { // as an unsigned number, a negative index is huge
    panic_out_of_bounds(r->m->run, kind, index, length);
    return fail(r->m, a);
  }
  push_address(r, address_plus(address_in(--r->top), (size_t)index.bits * a->size));
  return a + 1;
}

// Arithmetic

static ALWAYS_INLINE Scalar right_operand(Registers *r, const Action *a, TypeKind kind,
                                          Origin origin) {
  if (origin == FROM_STACK) return scalar_load(kind, --r->top);
  return origin == FROM_FRAME ? scalar_load(kind, r->frame + a->offset)
                              : scalar_load(kind, &a->constant);
}

static ALWAYS_INLINE const Action *calculate(Registers *r, const Action *a, Operator op,
                                             TypeKind kind, Origin origin) {
  Scalar right = right_operand(r, a, kind, origin);
  Scalar value = {0};
  const char *fault = arithmetic_binary(op, kind, scalar_load(kind, r->top - 1), right, &value);
  if (fault) return panic(r->m, a, fault);
  put(r->top - 1, kind, value);
  return a + 1;
}

static ALWAYS_INLINE const Action *test(Registers *r, const Action *a, Operator op, TypeKind kind,
                                        Origin origin) {
  Scalar right = right_operand(r, a, kind, origin);
  return compare(op, kind, scalar_load(kind, --r->top), right) == a->jumps_on ? a->target : a + 1;
}

// Any operator or cast on any type. The result replaces the first of the operands.
static const Action *operate(const Machine *m, const Action *a, Cell *operands) {
  const Instruction *source = a->source;
  TypeKind last = source->stack->type->kind;
  const char *fault = NULL;
  Scalar value = {0};
  if (a->kind == DO_BINARY) {
    TypeKind first = source->stack->below->type->kind;
    fault = arithmetic_binary(source->as.op, first, scalar_load(first, operands),
                              scalar_load(last, operands + 1), &value);
  } else if (a->kind == DO_UNARY) {
    fault = arithmetic_unary(source->as.op, last, scalar_load(last, operands), &value);
  } else {
    value = arithmetic_cast(last, source->type->kind, scalar_load(last, operands));
  }
  put(operands, source->type->kind, value);
  return fault ? panic(m, a, fault) : a + 1;
}

// Calls

// A copy of an array's first `used` bytes with room for `size`. Null at the stack limit.
static void *enlarge(Machine *m, const void *array, size_t used, size_t size) {
  void *larger = stack_push(&m->storage, size);
  if (larger && used) memcpy(larger, array, used);
  return larger;
}

static bool grow_operands(Machine *m, size_t cells) {
  size_t used = m->operands.start ? (size_t)(m->operands.top - m->operands.start) : 0;
  size_t count = 2 * used + cells;
  Cell *start = enlarge(m, m->operands.start, used * sizeof(Cell), count * sizeof(Cell));
  if (!start) return false;
  m->operands.start = start;
  m->operands.top = start + used;
  m->operands.end = start + count;
  return true;
}

// The return stack is never larger than the depth limit allows, so one test serves for both. Its
// first entry is for the entry function, which does not count as a call.
static bool grow_returns(Machine *m) {
  size_t used = m->returns.start ? (size_t)(m->returns.top - m->returns.start) : 0;
  size_t limit = m->run->options.limits.depth;
  if (used > limit) return run_hit_limit(m->run, LIMIT_DEPTH);
  size_t count = 1 + (2 * used < limit ? 2 * used : limit);
  Return *start = enlarge(m, m->returns.start, used * sizeof(Return), count * sizeof(Return));
  if (!start) return false;
  m->returns.start = start;
  m->returns.top = start + used;
  m->returns.end = start + count;
  return true;
}

static ALWAYS_INLINE const Action *call(Registers *r, const Action *a, const Action *entry) {
  Machine *m = r->m;
  if (!run_take_step(m->run, &m->steps_left)) return fail(m, a);
  if (m->returns.top == m->returns.end && !grow_returns(m)) return fail(m, a);
  *m->returns.top++ = (Return){a, r->frame};
  r->frame = NULL;
  return entry;
}

static ALWAYS_INLINE const Action *call_operand(Registers *r, const Action *a) {
  const Function *function = scalar_load(TYPE_FUNCTION, --r->top).address;
  return call(r, a, r->m->image.entries[function->index]);
}

// Room for all of the function's operands is made here, so that no push needs a test.
static ALWAYS_INLINE const Action *enter_scope(Registers *r, const Action *a) {
  Machine *m = r->m;
  if ((size_t)(m->operands.end - r->top) < a->height) {
    m->operands.top = r->top;
    if (!grow_operands(m, a->height)) return fail(m, a);
    r->top = m->operands.top;
  }
  r->frame = stack_push(&m->frames, a->size);
  if (!r->frame) return fail(m, a);
  r->top -= a->cells_taken;
  for (uint32_t i = 0; i < a->cells_taken; i++)
    memcpy(r->frame + i * sizeof(Cell), r->top + i, sizeof(Cell));
  return a + 1;
}

static ALWAYS_INLINE void exit_scope(Registers *r) {
  stack_pop(&r->m->frames, r->frame);
  r->frame = NULL;
}

// The result already lies where the arguments lay.
static ALWAYS_INLINE const Action *reset(Registers *r) {
  Return caller = *--r->m->returns.top;
  r->frame = caller.frame;
  return caller.call + 1;
}

static bool call_builtin(Run *run, const Action *a, Cell *operands) {
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < a->source->count; i++)
    arguments[i] = (Argument){a->parts[i].type, operands + a->parts[i].cell};
  return BUILTIN_FUNCTIONS[a->source->as.builtin](run, arguments, operands);
}

static bool allocate(Run *run, const Action *a, Cell *operands) {
  const Instruction *source = a->source;
  uint64_t length = source->count ? scalar_load(source->stack->type->kind, operands).bits : 0;
  void *record = collector_new(run, source->type->element, length);
  put(operands, TYPE_POINTER, (Scalar){.address = record});
  return record != NULL;
}

// The service may collect garbage, and its operands are roots until it is done.
static ALWAYS_INLINE const Action *call_out(Registers *r, const Action *a, size_t result_size,
                                            bool service(Run *, const Action *, Cell *)) {
  r->m->operands.top = r->top;
  Cell *operands = r->top - a->cells_taken;
  r->top = operands + cells_for(result_size);
  return service(r->m->run, a, operands) ? a + 1 : fail(r->m, a);
}

static ALWAYS_INLINE const Action *trace(Registers *r, const Action *a) {
  r->m->operands.top = r->top;
  return vm_trace(r->m, a->source, r->frame) ? a + 1 : &HALT;
}

// Returns the action to run next, or null when the run is over.
static ALWAYS_INLINE const Action *perform(Registers *r, const Action *a) {
  switch (a->kind) {
  case DO_LOAD_1: push_small(r, r->frame + a->offset, 1); break;
  case DO_LOAD_4: push_small(r, r->frame + a->offset, 4); break;
  case DO_LOAD_8: push_small(r, r->frame + a->offset, 8); break;
  case DO_LOAD_ANY: push_bytes(r, r->frame + a->offset, a->size); break;
  case DO_FETCH_1: push_small(r, address_in(--r->top) + a->offset, 1); break;
  case DO_FETCH_4: push_small(r, address_in(--r->top) + a->offset, 4); break;
  case DO_FETCH_8: push_small(r, address_in(--r->top) + a->offset, 8); break;
  case DO_FETCH_ANY: push_bytes(r, address_plus(address_in(--r->top), a->offset), a->size); break;
  case DO_FOLLOW: push_small(r, address_in(r->frame + a->pointer) + a->offset, 8); break;
  case DO_STORE_1: store(r, 1); break;
  case DO_STORE_4: store(r, 4); break;
  case DO_STORE_8: store(r, 8); break;
  case DO_STORE_ANY: store(r, a->size); break;
  case DO_SET_CELL: memcpy(r->frame + a->offset, --r->top, sizeof(Cell)); break;
  case DO_SET: copy_bytes(r->frame + a->offset, r->top -= cells_for(a->size), a->size); break;
  case DO_CONSTANT: *r->top++ = a->constant; break;
  case DO_TEXT: push_bytes(r, &a->source->as.text, sizeof(Str)); break;
  case DO_ADDRESS: push_address(r, r->frame + a->offset); break;
  case DO_OFFSET: push_address(r, address_plus(address_in(--r->top), a->offset)); break;
  case DO_INDEX: return find_element(r, a, a->source->stack->type->kind);
  case DO_INDEX_I32: return find_element(r, a, TYPE_I32);
  case DO_INDEX_U64: return find_element(r, a, TYPE_U64);
  case DO_SLIDE: slide(r, a); break;
  case DO_PACK: pack(r, a); break;
  case DO_NEW: return call_out(r, a, sizeof(void *), allocate);
  case DO_DROP: value_drop(r->m->run, a->source->type, address_in(--r->top)); break;
  case DO_BUILTIN: return call_out(r, a, a->size, call_builtin);
  case DO_NOT:
    put(r->top - 1, TYPE_BOOL, (Scalar){.bits = !scalar_load(TYPE_BOOL, r->top - 1).bits});
    break;
  case DO_UNARY:
  case DO_CAST: return operate(r->m, a, r->top - 1);
  case DO_BINARY: return operate(r->m, a, --r->top - 1);
  case DO_JUMP: return a->target;
  case DO_BRANCH: return scalar_load(TYPE_BOOL, --r->top).bits == a->jumps_on ? a->target : a + 1;
  case DO_LOOP: return run_take_step(r->m->run, &r->m->steps_left) ? a->target : fail(r->m, a);
  case DO_CALL: return call_operand(r, a);
  case DO_CALL_TARGET: return call(r, a, a->target);
  case DO_ENTER: return enter_scope(r, a);
  case DO_EXIT: exit_scope(r); break;
  case DO_EXIT_AND_RESET: exit_scope(r); return reset(r);
  case DO_RESET: return reset(r);
  case DO_TRACE: return trace(r, a);
  case DO_HALT: return NULL;

#define FROM_ANY_ORIGIN(function, op, type)                                                        \
  case DO_##op##_##type: return function(r, a, OP_##op, TYPE_##type, FROM_STACK);                  \
  case DO_##op##_##type##_FRAME: return function(r, a, OP_##op, TYPE_##type, FROM_FRAME);          \
  case DO_##op##_##type##_CONSTANT:                                                                \
    return function(r, a, OP_##op, TYPE_##type, FROM_CONSTANT);
#define CALCULATE(op, type) FROM_ANY_ORIGIN(calculate, op, type)
#define TEST(op, type) FROM_ANY_ORIGIN(test, op, type)
#define CAST(from, to)                                                                             \
  case DO_CAST_##from##_##to:                                                                      \
    put(r->top - 1, TYPE_##to, scalar_wrap(TYPE_##to, scalar_load(TYPE_##from, r->top - 1).bits)); \
    break;
    TYPED_ARITHMETIC(CALCULATE)
    TYPED_TESTS(TEST)
    TYPED_CASTS(CAST)
  }
  return a + 1;
}

static void find_roots(Run *run, const void *machine) {
  const Machine *m = machine;
  size_t cells = (size_t)(m->operands.top - m->operands.start);
  collector_trace(run, (Extent){(const Byte *)m->operands.start, cells * sizeof(Cell)});
  stack_find_roots(run, &m->frames);
}

void vm_execute(Machine *m, Run *run, Image image) {
  *m = (Machine){run, image, .frames = {run}, .storage = {run},
                 .steps_left = 1}; // calling the entry is no step
  run->collector = (Collector){find_roots, m};
  if (!grow_operands(m, 1) || !grow_returns(m)) return;
  Registers r = {m, m->operands.top};
  uint32_t start = image.vml->starts[run->program->entry->index];
  for (const Action *a = image.by_address[start]; a;) a = perform(&r, a);
  m->operands.top = r.top;
}

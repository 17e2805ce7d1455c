// execute.c: runs the codes, in one function that does not recurse.

#include "backends/tac/engine/engine.h"
#include "runtime/machine/arithmetic.h"
#include "runtime/machine/collector.h"
#include "runtime/machine/dispatch.h"
#include "runtime/machine/stack.h"

typedef struct {
  Run *run;
  Executable executable;
  Stack stack; // its `top` is kept up to date only for the collector
  uint32_t depth_left;
  uint64_t steps_left; // a step is a call or a jump that leads back
} Engine;

typedef enum { IN_FRAME, IN_CODE } RightOperand;

// The actions below return the code to run next, which is this one when the run is over.
static const Code HALT = {CODE_HALT};

static Link *link_of(Byte *frame) {
  return (Link *)frame - 1;
}

static const Code *fail(Engine *e, Byte *frame, const Code *code) {
  for (; code; code = link_of(frame)->call, frame = link_of(frame)->caller_frame)
    run_locate(e->run, e->executable.spans[code - e->executable.codes]);
  return &HALT;
}

static COLD const Code *panic(Engine *e, Byte *frame, const Code *code, const char *message) {
  run_panic(e->run, message);
  return fail(e, frame, code);
}

static COLD const Code *hit_limit(Engine *e, Byte *frame, const Code *code, Limit limit) {
  run_hit_limit(e->run, limit);
  return fail(e, frame, code);
}

// ---- Operations

static ALWAYS_INLINE Scalar right_operand(const Byte *frame, const Code *code, TypeKind kind,
                                          RightOperand where) {
  return scalar_load(kind, where == IN_CODE ? code->constant : frame + code->b);
}

static ALWAYS_INLINE const Code *give(Byte *frame, const Code *code, TypeKind kind, Scalar value) {
  scalar_store(kind, frame + code->result, value);
  return code + 1;
}

static ALWAYS_INLINE const Code *operate(Engine *e, Byte *frame, const Code *code, Operator op,
                                         TypeKind kind, RightOperand where) {
  Scalar value = {0};
  const char *fault = arithmetic_binary(op, kind, scalar_load(kind, frame + code->a),
                                        right_operand(frame, code, kind, where), &value);
  return fault ? panic(e, frame, code, fault) : give(frame, code, kind, value);
}

static ALWAYS_INLINE const Code *cast(Byte *frame, const Code *code, TypeKind from, TypeKind to) {
  return give(frame, code, to, arithmetic_cast(from, to, scalar_load(from, frame + code->a)));
}

static ALWAYS_INLINE const Code *square_root(Byte *frame, const Code *code) {
  double root = sqrt(scalar_load(TYPE_F64, frame + code->a).real);
  return give(frame, code, TYPE_F64, (Scalar){.real = root});
}

static NEVER_INLINE const Code *operate_on_any(Engine *e, Byte *frame, const Code *code) {
  const Instruction *operation = code->instruction;
  TypeKind from = operation->a.type->kind;
  TypeKind to = operation->result.type->kind;
  Scalar value = scalar_load(from, frame + code->a);
  const char *fault = NULL;
  if (operation->opcode == TAC_CAST)
    value = arithmetic_cast(from, to, value);
  else if (operation->opcode == TAC_UNARY)
    fault = arithmetic_unary(operation->op, from, value, &value);
  else
    fault = arithmetic_binary(operator_to_run(operation), from, value,
                              scalar_load(operation->b.type->kind, frame + code->b), &value);
  return fault ? panic(e, frame, code, fault) : give(frame, code, to, value);
}

// ---- Jumps

static ALWAYS_INLINE const Code *target_of(const Code *code) {
  return (const Code *)((const Byte *)code + code->jump);
}

static ALWAYS_INLINE const Code *jump_if(const Byte *frame, const Code *code, Operator op,
                                         TypeKind kind, RightOperand where, bool wanted) {
  bool holds = compare(op, kind, scalar_load(kind, frame + code->a),
                       right_operand(frame, code, kind, where));
  return holds == wanted ? AS_A_BRANCH(target_of(code)) : code + 1;
}

static NEVER_INLINE const Code *jump_on_any(const Byte *frame, const Code *code) {
  const Instruction *jump = code->instruction;
  return jump_if(frame, code, jump->op, jump->a.type->kind, IN_FRAME, !jump->is_negated);
}

static ALWAYS_INLINE const Code *count(Byte *frame, const Code *code, TypeKind kind,
                                       RightOperand where) {
  Scalar next = scalar_wrap(kind, scalar_load(kind, frame + code->a).bits + 1);
  scalar_store(kind, frame + code->a, next);
  bool goes_on = compare(OP_LESS, kind, next, right_operand(frame, code, kind, where));
  return goes_on ? AS_A_BRANCH(target_of(code)) : code + 1;
}

static ALWAYS_INLINE const Code *take_step(Engine *e, Byte *frame, const Code *code) {
  return run_take_step(e->run, &e->steps_left) ? code + 1 : fail(e, frame, code);
}

// ---- Memory

static ALWAYS_INLINE uint64_t size_at(const Byte *frame, Register r) {
  return scalar_load(TYPE_USIZE, frame + r).bits;
}

static ALWAYS_INLINE bool is_out_of_bounds(const Byte *frame, const Code *code, Mode mode) {
  if (mode == MODE_LOCAL_CHECKED) return size_at(frame, code->b) >= code->c;
  return mode == MODE_POINTER_CHECKED && size_at(frame, code->b) >= size_at(frame, code->c);
}

// As numbers: an address that is worked out ahead of its check may lie anywhere.
static ALWAYS_INLINE Byte *displaced(const void *base, uint64_t offset) {
  return (Byte *)((uintptr_t)base + (uintptr_t)offset); // NOLINT(performance-no-int-to-ptr)
}

static ALWAYS_INLINE Byte *place(Byte *frame, const Code *code, Mode mode) {
  if (mode == MODE_CONSTANT) return (Byte *)code->constant;
  if (mode == MODE_FIXED) return code->address;
  uint64_t index = mode == MODE_LOCAL || mode == MODE_POINTER ? 0
                   : mode == MODE_POINTER_SHORT ? scalar_load(TYPE_I32, frame + code->b).bits
                                                : size_at(frame, code->b);
  if (mode < MODE_POINTER) return displaced(frame, code->a + index * code->scale);
  return displaced(scalar_load(TYPE_POINTER, frame + code->a).address,
                   code->displacement + index * code->scale);
}

static ALWAYS_INLINE const Code *take_address(Byte *frame, const Code *code, Mode mode) {
  if (UNLIKELY(is_out_of_bounds(frame, code, mode))) return target_of(code);
  return give(frame, code, TYPE_POINTER, (Scalar){.address = place(frame, code, mode)});
}

static ALWAYS_INLINE const Code *load(Byte *frame, const Code *code, Mode mode, uint32_t size) {
  if (UNLIKELY(is_out_of_bounds(frame, code, mode))) return target_of(code);
  copy_bytes(frame + code->result, place(frame, code, mode), size);
  return code + 1;
}

static ALWAYS_INLINE const Code *store(Byte *frame, const Code *code, Mode mode, uint32_t size) {
  if (UNLIKELY(is_out_of_bounds(frame, code, mode))) return target_of(code);
  copy_bytes(place(frame, code, mode), frame + code->result, size);
  return code + 1;
}

static NEVER_INLINE const Code *allocate(Engine *e, Byte *frame, const Code *code) {
  const Operand *length = &code->instruction->a;
  e->stack.top = frame + code->c;
  void *record =
      collector_new(e->run, code->instruction->result.type->element,
                    length->kind ? scalar_load(length->type->kind, frame + code->a).bits : 0);
  if (!record) return fail(e, frame, code);
  return give(frame, code, TYPE_POINTER, (Scalar){.address = record});
}

static ALWAYS_INLINE const Code *drop(Engine *e, Byte *frame, const Code *code) {
  value_drop(e->run, code->instruction->a.type, frame + code->a);
  return code + 1;
}

// ---- Calls

static ALWAYS_INLINE const Routine *routine_at(const Engine *e, const Byte *value) {
  const Function *function = scalar_load(TYPE_FUNCTION, value).address;
  return &e->executable.routines[function->index];
}

// A frame that does not fit the stack's segment starts the next one. Null at the limit.
static NEVER_INLINE Byte *start_segment(Engine *e, const Routine *routine, const Byte *arguments) {
  Byte *start = stack_push_segment(&e->stack, sizeof(Link) + routine->reach);
  if (start && arguments) memcpy(start + sizeof(Link), arguments, routine->parameter_size);
  return start ? start + sizeof(Link) : NULL;
}

static ALWAYS_INLINE const Code *call(Engine *e, Byte **frame, const Code *code,
                                      const Routine *routine) {
  if (UNLIKELY(e->depth_left-- == 0)) return hit_limit(e, *frame, code, LIMIT_DEPTH);
  Byte *next = *frame + code->b;
  if (UNLIKELY(routine->reach > (size_t)(e->stack.end - next))) {
    next = start_segment(e, routine, next);
    if (!next) return fail(e, *frame, code);
  }
  *link_of(next) = (Link){code, *frame};
  *frame = next;
  return routine->code;
}

static ALWAYS_INLINE const Code *return_to_caller(Engine *e, Byte **frame, const Code *code,
                                                  uint32_t size) {
  Link link = *link_of(*frame);
  if (UNLIKELY((Byte *)link_of(*frame) == e->stack.start)) {
    if (!link.call) return &HALT;
    stack_pop_segment(&e->stack);
  }
  copy_bytes(link.caller_frame + link.call->result, *frame + code->a, size);
  *frame = link.caller_frame;
  e->depth_left++;
  return link.call + 1;
}

static ALWAYS_INLINE const Code *call_builtin(Engine *e, Byte *frame, const Code *code) {
  const BuiltinCall *builtin = code->builtin;
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < builtin->count; i++) {
    Argument given = builtin->arguments[i];
    arguments[i] =
        (Argument){given.type, given.memory ? given.memory : frame + builtin->registers[i]};
  }
  e->stack.top = frame + code->c;
  return builtin->function(e->run, arguments, frame + code->result) ? code + 1
                                                                    : fail(e, frame, code);
}

// ---- The loop

static void run_codes(Engine *e, Byte *frame, const Code *code) {
#define CODE(name, action) DISPATCH_ENTRY(CODE_##name)
  DISPATCH_TABLE_BEGIN
#include "backends/tac/engine/codes.def"
  CODE(HALT, _)
  DISPATCH_TABLE_END
#undef CODE

  DISPATCH_ON(code->kind) {
#define CODE(name, action)                                                                         \
  DISPATCH_CASE(CODE_##name) : code = (action);                                                    \
  DISPATCH_NEXT(code->kind);
#include "backends/tac/engine/codes.def"
#undef CODE
    DISPATCH_CASE(CODE_HALT) : return;
  }
}

void tac_execute(Run *run, Executable executable) {
  Engine e = {run, executable, {.run = run}, run->options.limits.depth};
  run->collector = (Collector){stack_find_roots, &e.stack};
  const Routine *entry = &executable.routines[run->program->entry->index];
  Byte *frame = start_segment(&e, entry, NULL);
  if (!frame) return;
  *link_of(frame) = (Link){NULL, NULL};
  run_codes(&e, frame, entry->code);
}

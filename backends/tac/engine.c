// engine.c: runs encoded three-address code, in one loop that does not recurse.

#include "backends/tac/engine.h"

#include "runtime/machine/arithmetic.h"
#include "runtime/machine/builtins.h"
#include "runtime/machine/collector.h"
#include "runtime/machine/stack.h"

// Lies just below each frame.
typedef struct {
  const Code *call; // null for the first frame
  Byte *caller_frame;
} Link;

typedef struct {
  Run *run;
  const Routine *routines;
  Byte *spaces[SPACE_COUNT];
  Stack stack;
  uint32_t depth;
  uint64_t steps_left; // a step is a call or a jump backward
} Engine;

static ALWAYS_INLINE Byte *at(const Engine *e, Register r) {
  return e->spaces[r.space] + r.offset;
}

// With a constant size, a copy is one instruction rather than a call.
static ALWAYS_INLINE void copy(Byte *to, const Byte *from, uint32_t size) {
  if (size == 4)
    memmove(to, from, 4);
  else if (size == 8)
    memmove(to, from, 8);
  else
    memmove(to, from, size);
}

static Link *link_of(Byte *frame) {
  return (Link *)frame - 1;
}

// The functions below return the code to run next, or null when the run is over.

static const Code *fail(Engine *e, const Code *code) {
  run_locate(e->run, code->source->span);
  for (Link *link = link_of(e->spaces[SPACE_FRAME]); link->call; link = link_of(link->caller_frame))
    run_locate(e->run, link->call->source->span);
  return NULL;
}

static const Code *hit_limit(Engine *e, const Code *code, Limit limit) {
  run_hit_limit(e->run, limit);
  return fail(e, code);
}

static ALWAYS_INLINE const Code *give(Engine *e, const Code *code, TypeKind kind, Scalar value,
                                      const char *fault) {
  if (fault) {
    run_panic(e->run, fault);
    return fail(e, code);
  }
  scalar_store(kind, at(e, code->result), value);
  return code + 1;
}

static ALWAYS_INLINE const Code *binary(Engine *e, const Code *code, Operator op, TypeKind left,
                                        TypeKind right, TypeKind result) {
  Scalar value = {0};
  const char *fault = arithmetic_binary(op, left, scalar_load(left, at(e, code->a)),
                                        scalar_load(right, at(e, code->b)), &value);
  return give(e, code, result, value, fault);
}

static const Code *operate(Engine *e, const Code *code) {
  const Instruction *source = code->source;
  TypeKind from = source->a.type->kind;
  TypeKind to = source->result.type->kind;
  if (code->kind == CODE_BINARY) return binary(e, code, source->op, from, source->b.type->kind, to);
  Scalar value = scalar_load(from, at(e, code->a));
  if (code->kind == CODE_CAST) return give(e, code, to, arithmetic_cast(from, to, value), NULL);
  const char *fault = arithmetic_unary(source->op, from, value, &value);
  return give(e, code, to, value, fault);
}

static ALWAYS_INLINE const Code *jump(Engine *e, const Code *code) {
  if (code->target <= code && e->steps_left-- == 0) return hit_limit(e, code, LIMIT_STEPS);
  return code->target;
}

static ALWAYS_INLINE const Code *jump_if(Engine *e, const Code *code, Operator op, TypeKind kind) {
  bool holds =
      compare(op, kind, scalar_load(kind, at(e, code->a)), scalar_load(kind, at(e, code->b)));
  bool may_be_negated = kind_is_float(kind) || kind == TYPE_BOOL;
  return holds != (may_be_negated && code->source->is_negated) ? jump(e, code) : code + 1;
}

static ALWAYS_INLINE Byte *place(const Engine *e, const Code *code) {
  Byte *base = at(e, code->a);
  if (code->is_indirect) base = scalar_load(TYPE_POINTER, base).address;
  return base + scalar_load(code->has_short_offset ? TYPE_U32 : TYPE_U64, at(e, code->b)).bits;
}

static ALWAYS_INLINE Byte *push_frame(Engine *e, const Routine *routine, const Code *call) {
  Link *link = (Link *)stack_push(&e->stack, sizeof(Link) + routine->frame_size);
  if (!link) return NULL;
  *link = (Link){call, e->spaces[SPACE_FRAME]};
  return (Byte *)(link + 1);
}

static ALWAYS_INLINE const Code *call(Engine *e, const Code *code) {
  if (e->steps_left-- == 0) return hit_limit(e, code, LIMIT_STEPS);
  if (e->depth++ == e->run->options.limits.depth) return hit_limit(e, code, LIMIT_DEPTH);
  const Function *function = scalar_load(TYPE_FUNCTION, at(e, code->a)).address;
  const Routine *routine = &e->routines[function->index];
  Byte *frame = push_frame(e, routine, code);
  if (!frame) return fail(e, code);
  Byte *slot = frame;
  for (const Parameter *p = code->parameters; p < code->parameters + function->parameter_count;
       p++) {
    copy(slot, at(e, p->from), p->size);
    slot += align_up(p->size, SLOT_ALIGNMENT);
  }
  e->spaces[SPACE_FRAME] = frame;
  return routine->code;
}

static ALWAYS_INLINE const Code *return_to_caller(Engine *e, const Code *code) {
  Link *link = link_of(e->spaces[SPACE_FRAME]);
  const Code *caller = link->call;
  if (!caller) return NULL;
  const Byte *value = at(e, code->a);
  e->spaces[SPACE_FRAME] = link->caller_frame;
  copy(at(e, caller->result), value, code->size);
  stack_pop(&e->stack, (Byte *)link);
  e->depth--;
  return caller + 1;
}

static const Code *call_builtin(Engine *e, const Code *code) {
  Argument arguments[BUILTIN_MAX_ARGUMENTS];
  for (uint32_t i = 0; i < code->source->count; i++)
    arguments[i] = (Argument){code->parameters[i].type, at(e, code->parameters[i].from)};
  BuiltinFunction *builtin = BUILTIN_FUNCTIONS[code->source->builtin];
  return builtin(e->run, arguments, at(e, code->result)) ? code + 1 : fail(e, code);
}

static const Code *allocate(Engine *e, const Code *code) {
  Operand length = code->source->a;
  void *record =
      collector_new(e->run, code->source->result.type->element,
                    length.kind ? scalar_load(length.type->kind, at(e, code->a)).bits : 0);
  return record ? give(e, code, TYPE_POINTER, (Scalar){.address = record}, NULL) : fail(e, code);
}

static ALWAYS_INLINE const Code *execute(Engine *e, const Code *code) {
  const Instruction *source = code->source;
  switch (code->kind) {
#define X(op, type)                                                                                \
  case CODE_##op##_##type: return binary(e, code, OP_##op, TYPE_##type, TYPE_##type, TYPE_##type);
    FAST_ARITHMETIC(X)
#undef X
#define X(op, type)                                                                                \
  case CODE_##op##_##type: return jump_if(e, code, OP_##op, TYPE_##type);
    FAST_COMPARISONS(X)
#undef X
  case CODE_UNARY:
  case CODE_BINARY:
  case CODE_CAST: return operate(e, code);
  case CODE_COPY: copy(at(e, code->result), at(e, code->a), code->size); break;
  case CODE_LOAD: copy(at(e, code->result), place(e, code), code->size); break;
  case CODE_STORE: copy(place(e, code), at(e, code->result), code->size); break;
  case CODE_ADDRESS: return give(e, code, TYPE_POINTER, (Scalar){.address = place(e, code)}, NULL);
  case CODE_NEW: return allocate(e, code);
  case CODE_DROP: value_drop(e->run, source->a.type, at(e, code->a)); break;
  case CODE_GOTO: return jump(e, code);
  case CODE_IF: // a lone bool is compared with the zero that stands for its missing partner
    return jump_if(e, code, source->op, source->a.type->kind);
  case CODE_CALL: return call(e, code);
  case CODE_BUILTIN: return call_builtin(e, code);
  case CODE_RETURN: return return_to_caller(e, code);
  }
  return code + 1;
}

void tac_execute(Run *run, Executable executable) {
  Engine e = {.run = run,
              .routines = executable.routines,
              .spaces = {[SPACE_CONSTANTS] = executable.constants, [SPACE_GLOBALS] = run->globals},
              .stack = {.run = run},
              .steps_left = run->options.limits.steps};
  run->collector = (Collector){stack_find_roots, &e.stack};
  const Routine *entry = &e.routines[run->program->entry->index];
  e.spaces[SPACE_FRAME] = push_frame(&e, entry, NULL);
  if (!e.spaces[SPACE_FRAME]) return;
  for (const Code *code = entry->code; code;) code = execute(&e, code);
}

// inline.c: puts the code of a small function in the place of a call to it.
//
// Its variables become temporaries of the caller, each `param` a copy, and each `return` a copy and
// a jump to the end.

#include "backends/tac/optimiser/optimiser.h"

// In instructions, not counting labels and the code of errors.
enum { TINY = 10, SMALL = 60, LONGEST_CALLER = 3000 };
enum { LARGEST_FRAME = 512 }; // in bytes: a recursive caller pays for it at every level

static bool is_shorter(const Instructions *code, uint32_t limit) {
  if (code->count > 4 * limit) return false;
  uint32_t length = 0;
  for (uint32_t at = 0; at < code->count; at++) {
    length += code->items[at].opcode != TAC_LABEL;
    if (code->items[at].opcode == TAC_IF) at = end_of_failure(code, at + 1) - 1;
  }
  return length <= limit;
}

// The callee, if it is worth inlining; or null. The user's code stays out of the library's, whose
// errors are reported at the user's call.
static const TacFunction *callee_to_inline(const Optimiser *o, const Instruction *call,
                                           const bool *is_ready, bool is_in_loop) {
  if (call->opcode != TAC_CALL || call->a.kind != OPERAND_FUNCTION) return NULL;
  const Function *source = call->a.as.function;
  const TacFunction *callee = &o->program->functions[source->index];
  bool suits = is_ready[source->index] && callee->locals.size <= LARGEST_FRAME &&
               (span_is_visible(call->span) || !span_is_visible(source->span));
  return suits && is_shorter(&callee->code, is_in_loop ? SMALL : TINY) ? callee : NULL;
}

static void rename_operand(const Optimiser *o, Operand *operand, uint32_t first_local) {
  if (tac_is_local(operand))
    operand->as.variable =
        o->function->locals.list.items[first_local + operand->as.variable->index];
}

static void append_copy(Optimiser *o, Operand to, Operand from, Span span) {
  if (to.kind && from.kind && to.type->size)
    append(o, (Instruction){TAC_COPY, .result = to, .a = from, .span = span});
}

// The call's `param`s are the last that was appended.
static void expand(Optimiser *o, const Instruction *call, const TacFunction *callee) {
  TacFunction *caller = o->function;
  uint32_t first_local = caller->locals.list.count;
  uint32_t first_label = caller->label_count;
  uint32_t end = first_label + callee->label_count;
  caller->label_count = end + 1;
  VEC_EACH (i, callee->locals.list)
    tac_temporary(o->arena, caller, callee->locals.list.items[i]->type);

  caller->code.count -= call->count;
  const Instruction *params = call - call->count;
  for (uint32_t i = 0; i < call->count; i++)
    append_copy(o, tac_variable(caller->locals.list.items[first_local + i]), params[i].a,
                call->span);

  VEC_EACH (at, callee->code) {
    Instruction each = callee->code.items[at];
    rename_operand(o, &each.result, first_local);
    for (uint32_t i = 0; i < TAC_SOURCE_COUNT; i++)
      rename_operand(o, tac_source(&each, i), first_local);
    if (each.opcode == TAC_LABEL || tac_jumps(&each)) each.label += first_label;
    if (!span_is_visible(each.span)) each.span = call->span;
    if (each.opcode == TAC_RETURN) {
      append_copy(o, call->result, each.a, call->span);
      each = (Instruction){TAC_GOTO, .label = end, .span = call->span};
    }
    append(o, each);
  }
  append(o, (Instruction){TAC_LABEL, .label = end});
}

bool inline_calls(Optimiser *o, const bool *is_ready) {
  const Instructions *code = &o->function->code;
  const LabelInfo *labels = survey_labels(o);
  const TacFunction **callees = NEW_ARRAY(o->arena, const TacFunction *, code->count);
  uint32_t length = code->count;
  uint32_t loop_end = 0;
  for (uint32_t at = 0; at < code->count && length < LONGEST_CALLER; at++) {
    const Instruction *each = &code->items[at];
    if (each->opcode == TAC_LABEL && labels[each->label].loop_end > loop_end)
      loop_end = labels[each->label].loop_end;
    callees[at] = callee_to_inline(o, each, is_ready, at < loop_end);
    if (callees[at]) length += callees[at]->code.count;
  }
  if (length == code->count) return false;

  Instructions old = start_rewriting(o);
  VEC_EACH (at, old) {
    if (callees[at])
      expand(o, &old.items[at], callees[at]);
    else
      append(o, old.items[at]);
  }
  tac_tidy(o->arena, o->function);
  return true;
}

// A str is an address and then a length, which as a load can be reused, moved and removed.
void inline_lengths(Optimiser *o) {
  const Types *types = o->program->source->types;
  if (types->target.usize_size != types->target.pointer_size) return;
  VEC_EACH (at, o->function->code) {
    Instruction *call = &o->function->code.items[at];
    if (call->opcode != TAC_BUILTIN || call->builtin != BUILTIN_str_length) continue;
    Operand text = call[-1].a;
    call[-1] = NO_INSTRUCTION;
    if (text.kind == OPERAND_TEXT)
      tac_become_copy(call, tac_constant(call->result.type, text.as.text.length));
    else
      *call = (Instruction){TAC_LOAD, .result = call->result, .a = text,
                            .b = tac_constant(call->result.type, types->target.pointer_size),
                            .span = call->span};
  }
}

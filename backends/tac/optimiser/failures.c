// failures.c: moves the code that reports an error.
//
// While the passes work, it stands right after its check, where all that is known of the check is
// known of it too. In the end it goes below the body, so that a check that passes need not jump.

#include "backends/tac/optimiser/optimiser.h"

uint32_t end_of_failure(const Instructions *code, uint32_t start) {
  for (uint32_t at = start; at < code->count; at++) {
    const Instruction *each = &code->items[at];
    if (each->opcode == TAC_LABEL || each->opcode == TAC_RETURN || tac_jumps(each)) break;
    if (!tac_falls_through(each)) return at + 1;
  }
  return start;
}

static void append_range(Optimiser *o, const Instructions *old, uint32_t start, uint32_t end,
                         bool reports_error) {
  for (uint32_t at = start; at < end; at++) {
    append(o, old->items[at]);
    VEC_LAST(o->function->code).reports_error = reports_error;
  }
}

// Makes `jump` go to `label` in the cases where it did not jump.
static void append_opposite(Optimiser *o, Instruction jump, uint32_t label) {
  tac_negate(&jump);
  jump.label = label;
  append(o, jump);
}

void bring_failures_in(Optimiser *o) {
  if (!VEC_LAST(o->function->code).reports_error) return;
  const uint32_t *index_of = tac_find_labels(o->arena, o->function);
  Instructions old = start_rewriting(o);
  VEC_EACH (at, old) {
    const Instruction *check = &old.items[at];
    if (check->opcode != TAC_IF || !old.items[index_of[check->label]].reports_error) {
      append_range(o, &old, at, at + 1, false);
      continue;
    }
    uint32_t passed = o->function->label_count++;
    uint32_t start = index_of[check->label] + 1;
    append_opposite(o, *check, passed);
    append_range(o, &old, start, end_of_failure(&old, start), false);
    append(o, (Instruction){TAC_LABEL, .label = passed});
  }
  tac_tidy(o->arena, o->function);
}

typedef struct {
  uint32_t label, start, end;
} Failure;

void move_failures_out(Optimiser *o) {
  VEC(Failure) failures = {0};
  Instructions old = start_rewriting(o);
  VEC_EACH (at, old) {
    const Instruction *check = &old.items[at];
    uint32_t end = check->opcode == TAC_IF ? end_of_failure(&old, at + 1) : at + 1;
    if (end == at + 1) {
      append(o, *check);
      continue;
    }
    VEC_PUSH(o->arena, failures, (Failure){o->function->label_count++, at + 1, end});
    append_opposite(o, *check, VEC_LAST(failures).label);
    append(o, (Instruction){TAC_GOTO, .label = check->label, .span = check->span});
    at = end - 1;
  }
  VEC_EACH (i, failures) {
    Failure failure = failures.items[i];
    bool is_one_call = old.items[failure.end - 1].count + 1 == failure.end - failure.start;
    append(o, (Instruction){TAC_LABEL, .reports_error = is_one_call, .label = failure.label});
    append_range(o, &old, failure.start, failure.end, is_one_call);
  }
  tac_tidy(o->arena, o->function);
}

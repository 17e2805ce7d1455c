// registers.c: register allocation by linear scan.
//
// Each scalar local whose address is never taken gets an interval: from the first to the last
// instruction at which it is live. The intervals are given registers in the order of their starts.
// One that spans a call needs a saved register. When none is free, the one that ends last is left
// in memory.

#include <stdlib.h>

#include "backends/mips/mips.h"

enum { TEMPORARY_COUNT = 7, REGISTER_COUNT = 14 };

static const char *const REGISTERS[REGISTER_COUNT] = {"$t0", "$t1", "$t2", "$t3", "$t4",
                                                      "$t5", "$t6", "$s0", "$s1", "$s2",
                                                      "$s3", "$s4", "$s5", "$s6"};

typedef VEC(uint32_t) Points;

// Instruction i is point i + 1. The parameters arrive at point 0.
typedef struct {
  uint32_t local, start, end;
  Points reads;
  bool needs_memory;
} Interval;

typedef struct {
  Arena *arena;
  const Instructions *code;
  Interval *intervals; // by local
  Points *jumps;       // by label: the instructions that jump there
  uint32_t *visited;   // by instruction: the last local, plus 1, found to be live on entry to it
} Analysis;

static Interval *interval_of(const Analysis *a, Operand operand) {
  bool is_local = operand.kind == OPERAND_VARIABLE && !operand.as.variable->is_global;
  return is_local ? &a->intervals[operand.as.variable->index] : NULL;
}

// The code that reports an error writes no variable and never comes back, so it does not count.
static void extend(const Analysis *a, Interval *interval, uint32_t point) {
  if (point && a->code->items[point - 1].reports_error) return;
  if (point < interval->start) interval->start = point;
  if (point > interval->end) interval->end = point;
}

static void note_operands(Analysis *a, uint32_t at) {
  const Instruction *instruction = &a->code->items[at];
  Operand read[] = {instruction->a, instruction->b, instruction->stored};
  for (size_t i = 0; i < COUNT_OF(read); i++) {
    Interval *interval = interval_of(a, read[i]);
    if (interval) VEC_PUSH(a->arena, interval->reads, at);
  }
  Interval *written = interval_of(a, instruction->result);
  if (written) extend(a, written, at + 1);
  Interval *base = interval_of(a, instruction->a);
  bool is_access = instruction->opcode == TAC_ADDRESS || instruction->opcode == TAC_LOAD ||
                   instruction->opcode == TAC_STORE;
  if (base && is_access && !instruction->is_indirect) base->needs_memory = true;
  if (tac_jumps(instruction)) VEC_PUSH(a->arena, a->jumps[instruction->label], at);
}

// The local is live on leaving instruction `at`. Unless that writes it, it is so on entering too.
static void step_back(Analysis *a, Interval *interval, uint32_t at) {
  extend(a, interval, at + 1);
  if (interval_of(a, a->code->items[at].result) == interval) return;
  if (!a->code->items[at].reports_error && interval->end == at + 1) interval->end++;
  VEC_PUSH(a->arena, interval->reads, at);
}

// Walks back from each read to the writes that may reach it.
static void find_extent(Analysis *a, Interval *interval) {
  while (interval->reads.count) {
    uint32_t at = VEC_POP(interval->reads);
    if (a->visited[at] == interval->local + 1) continue;
    a->visited[at] = interval->local + 1;
    const Instruction *instruction = &a->code->items[at];
    extend(a, interval, at + 1);
    if (at == 0)
      extend(a, interval, 0);
    else if (tac_falls_through(instruction - 1))
      step_back(a, interval, at - 1);
    if (instruction->opcode != TAC_LABEL) continue;
    const Points *jumps = &a->jumps[instruction->label];
    VEC_EACH (i, *jumps) step_back(a, interval, jumps->items[i]);
  }
}

// For each point, how many calls that come back there are before it.
static uint32_t *count_calls(Arena *arena, const Instructions *code) {
  uint32_t *before = NEW_ARRAY(arena, uint32_t, code->count + 2);
  VEC_EACH (i, *code) {
    before[i + 2] = before[i + 1] + calls_and_returns(&code->items[i]);
  }
  return before;
}

static int by_start(const void *left, const void *right) {
  const Interval *a = left;
  const Interval *b = right;
  if (a->start != b->start) return a->start < b->start ? -1 : 1;
  return a->local < b->local ? -1 : 1;
}

// The first free register from `first` on; or else the one whose holder ends last.
static uint32_t choose(const Interval *const *holders, uint32_t first, const Interval *interval) {
  uint32_t latest = first;
  for (uint32_t r = first; r < REGISTER_COUNT; r++) {
    // An instruction reads its operands before it writes, so one interval may start as another
    // ends.
    if (!holders[r] || (holders[r]->end <= interval->start && interval->start > 0)) return r;
    if (holders[r]->end > holders[latest]->end) latest = r;
  }
  return latest;
}

static uint32_t scan(const Interval *intervals, uint32_t count, const uint32_t *calls_before,
                     Home *homes) {
  const Interval *holders[REGISTER_COUNT] = {0};
  for (const Interval *next = intervals; next < intervals + count; next++) {
    if (next->needs_memory || !homes[next->local].is_used) continue;
    bool spans_call = calls_before[next->end] > calls_before[next->start + 1];
    uint32_t r = choose(holders, spans_call ? TEMPORARY_COUNT : 0, next);
    if (holders[r] && (holders[r]->end > next->start || next->start == 0)) {
      if (holders[r]->end <= next->end) continue;
      homes[holders[r]->local].in = NULL;
    }
    holders[r] = next;
    homes[next->local].in = REGISTERS[r];
  }
  uint32_t saved = 0;
  while (TEMPORARY_COUNT + saved < REGISTER_COUNT && holders[TEMPORARY_COUNT + saved]) saved++;
  return saved;
}

uint32_t allocate_registers(Arena *arena, const TacFunction *function, Home *homes) {
  uint32_t count = function->locals.list.count;
  Analysis a = {arena, &function->code, NEW_ARRAY(arena, Interval, count),
                NEW_ARRAY(arena, Points, function->label_count),
                NEW_ARRAY(arena, uint32_t, function->code.count)};
  for (uint32_t i = 0; i < count; i++)
    a.intervals[i] =
        (Interval){.local = i,
                   .start = i < function->source->parameter_count ? 0 : UINT32_MAX,
                   .needs_memory = !kind_is_scalar(function->locals.list.items[i]->type->kind)};
  VEC_EACH (at, function->code) note_operands(&a, at);
  for (uint32_t i = 0; i < count; i++) {
    Interval *interval = &a.intervals[i];
    homes[i].is_used = interval->reads.count || interval->start != UINT32_MAX;
    if (!interval->needs_memory) find_extent(&a, interval);
  }
  qsort(a.intervals, count, sizeof(Interval), by_start);
  return scan(a.intervals, count, count_calls(arena, &function->code), homes);
}

// steps.c: the trace's header, and a record for each step. The outcome's is written by backend_run.

#include <inttypes.h>

#include "backends/smallstep/record/recorder.h"
#include "backends/smallstep/trace.h"
#include "runtime/machine/findings.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

enum { TRACE_VERSION = 1, LONGEST_EFFECT = 80 };

// ---- The program's output

static bool keep_output(void *recorder, Str text) {
  Recorder *r = recorder;
  buffer_add(&r->output, text);
  return r->console.out.write(r->console.out.context, text);
}

// It is not passed on, for it would stand among the records, and might pass for one.
static bool keep_error_output(void *recorder, Str text) {
  buffer_add(&((Recorder *)recorder)->error_output, text);
  return true;
}

// A language that writes bytes may need several steps for a character. Those wait for the last.
static void add_output(Buffer *out, const char *key, Buffer *output, bool is_last) {
  Str text = buffer_text(output);
  size_t ready = is_last ? text.length : utf8_finished_length(text);
  if (!ready) return;
  buffer_printf(out, ",\"%s\":", key);
  escape_json(out, str_slice(text, 0, ready));
  output->length -= ready;
  memmove(output->data, output->data + ready, output->length);
}

// ---- Steps

Buffer *record_item(Recorder *r, List list) {
  Buffer *items = &r->lists[list];
  items->arena = r->m->run->scratch;
  if (items->length) buffer_put(items, ",");
  return items;
}

static void add_call(Recorder *r, Buffer *out) {
  const Machine *m = r->m;
  if (m->calls.count < r->call_count) buffer_put(out, ",\"leave\":true");
  if (m->calls.count > r->call_count) {
    const Function *function = VEC_LAST(m->calls).function;
    buffer_put(out, ",\"enter\":{\"function\":");
    escape_json(out, str_of(function->name));
    buffer_put(out, span_is_visible(function->span) ? "}" : ",\"library\":true}");
  }
  r->call_count = m->calls.count;
}

static void add_cell_read(Recorder *r, Buffer *out, Step step) {
  if (step.rule != RULE_COPY && step.rule != RULE_MOVE && step.rule != RULE_BORROW) return;
  const Cell *cell = cell_at(r, step.place);
  if (cell) buffer_printf(out, ",\"reads\":%" PRIu64, cell->id);
}

// A loan is known by the step that made it.
static void record_new_loan(Recorder *r, const Loan *loan) {
  const Cell *cell = cell_at(r, loan->place);
  if (!cell) return;
  Buffer *out = record_item(r, LIST_LOANS);
  buffer_printf(out, "{\"id\":%" PRIu64 ",\"cell\":%" PRIu64, loan->made.step, cell->id);
  if (was_made_mutable(loan)) buffer_put(out, ",\"mutable\":true");
  if (is_borrow(loan->place.loan))
    buffer_printf(out, ",\"parent\":%" PRIu64, loan->place.loan->made.step);
  buffer_put(out, "}");
}

static void record_loans(Recorder *r) {
  static const char *const causes[] = {
      [ACCESS_READ] = "read",      [ACCESS_BORROW] = "borrow",
      [ACCESS_RESERVE] = "borrow", [ACCESS_BORROW_MUTABLY] = "borrow_mut",
      [ACCESS_WRITE] = "write",    [ACCESS_MOVE] = "move",
      [ACCESS_DROP] = "drop",      [ACCESS_END] = "scope"};
  const Machine *m = r->m;
  VEC_EACH (i, m->shadow.loans) {
    const Loan *loan = m->shadow.loans.items[i];
    if (loan->made.step == m->steps && is_borrow(loan)) record_new_loan(r, loan);
    if (loan->fell_with && loan->fell_with->ended.step == m->steps && is_borrow(loan))
      buffer_printf(record_item(r, LIST_ENDED), "{\"id\":%" PRIu64 ",\"by\":\"%s\"}",
                    loan->made.step, causes[loan->fell_with->ended.access]);
  }
}

static bool finish_record(Recorder *r, Buffer *out) {
  static const char *const keys[LIST_COUNT] = {"cells", "gone", "loans", "ended"};
  Run *run = r->m->run;
  add_call(r, out);
  for (List list = 0; list < LIST_COUNT; list++) {
    if (r->lists[list].length)
      buffer_printf(out, ",\"%s\":[%s]", keys[list], buffer_text(&r->lists[list]).data);
    r->lists[list] = (Buffer){0};
  }
  bool is_last = r->m->mode == CONTROL_HALTED || r->m->steps == run->options.limits.steps;
  bool is_written = run_flush(run);
  add_output(out, "output", &r->output, is_last);
  add_output(out, "error_output", &r->error_output, is_last);
  buffer_put(out, "}\n");
  is_written = is_written && (r->console.err.write(r->console.err.context, buffer_text(out)) ||
                              run_fail(run, STATUS_USAGE, "cannot write the trace"));
  arena_release(run->scratch);
  return is_written;
}

bool record_step(Recorder *r) {
  Machine *m = r->m;
  Told told = take_and_tell(m, (View){m, m->run->scratch, LONGEST_EFFECT});
  Buffer out = {.arena = m->run->scratch};
  buffer_printf(&out, "{\"trace\":\"step\",\"step\":%" PRIu64 ",\"rule\":\"%s\"", m->steps,
                RULES[told.step.rule].name);
  json_span(&out, told.span);
  buffer_put(&out, ",\"effect\":");
  escape_json(&out, str_of(told.effect));
  const Loan *used = m->shadow.culprit ? m->shadow.culprit : told.step.place.loan;
  if (is_borrow(used)) buffer_printf(&out, ",\"uses\":%" PRIu64, used->made.step);
  add_cell_read(r, &out, told.step);
  if (m->run->outcome.status == STATUS_OK) record_cells(r, told.step);
  record_loans(r);
  return finish_record(r, &out);
}

// ---- The header

static void add_checked_loan(Buffer *out, const CheckedLoan *loan) {
  static const char marks[] = {
      [MARK_NO_CODE] = ' ', [MARK_DEAD] = '.', [MARK_LIVE] = '|', [MARK_CONFLICT] = 'x'};
  buffer_put(out, "{\"place\":");
  escape_json(out, str_of(loan->place));
  if (loan->holder) {
    buffer_put(out, ",\"holder\":");
    escape_json(out, str_of(loan->holder));
  }
  buffer_printf(out, "%s,\"line\":%u,\"first\":%u,\"marks\":\"",
                loan->is_mutable ? ",\"mutable\":true" : "", loan->line, loan->first);
  for (uint32_t line = loan->first; line <= loan->last; line++)
    buffer_repeat(out, marks[loan->marks[line - loan->first]], 1);
  buffer_put(out, "\"}");
}

static void add_findings(Buffer *out, const Findings *findings) {
  buffer_put(out, ",\"language\":");
  escape_json(out, str_of(findings->language));
  buffer_put(out, ",\"loans\":[");
  VEC_EACH (i, findings->loans) {
    if (i) buffer_put(out, ",");
    add_checked_loan(out, &findings->loans.items[i]);
  }
  buffer_put(out, "],\"errors\":[");
  VEC_EACH (i, findings->errors.list) {
    const Diagnostic *error = findings->errors.list.items[i];
    buffer_put(out, i ? ",{\"message\":" : "{\"message\":");
    escape_json(out, str_of(error->message));
    if (error->code) buffer_printf(out, ",\"code\":\"%s\"", error->code);
    json_span(out, diagnostic_span(error));
    buffer_put(out, "}");
  }
  buffer_put(out, "]");
}

static void add_header(Buffer *out, const Run *run) {
  const Source *source = run->program->source;
  buffer_printf(out, "{\"trace\":\"header\",\"version\":%d,\"file\":", TRACE_VERSION);
  escape_json(out, str_of(source->name));
  buffer_put(out, ",\"source\":");
  escape_json(out, source->text);
  buffer_printf(out, ",\"ownership\":%s", run->program->has_exclusive_borrows ? "true" : "false");
  add_findings(out, run->options.findings);
  buffer_put(out, ",\"rules\":{");
  for (Rule rule = 0; rule < RULE_COUNT; rule++) {
    buffer_printf(out, "%s\"%s\":", rule ? "," : "", RULES[rule].name);
    escape_json(out, str_of(RULES[rule].meaning));
  }
  buffer_put(out, "}}\n");
}

Recorder *recorder_start(Machine *m) {
  Run *run = m->run;
  Recorder *r = NEW(run->arena, Recorder);
  *r = (Recorder){m, run->options.console, {.arena = run->arena}, {.arena = run->arena}};
  run->options.console.out = (Sink){keep_output, r};
  run->options.console.err = (Sink){keep_error_output, r};
  Buffer out = {.arena = run->scratch};
  add_header(&out, run);
  buffer_put(&out, "{\"trace\":\"step\",\"step\":0");
  json_span(&out, run->program->entry->span);
  record_globals(r);
  return finish_record(r, &out) ? r : NULL;
}

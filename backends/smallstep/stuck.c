// stuck.c: says why no rule applies: which step cannot be taken, and which earlier one is to blame.

#include <inttypes.h>

#include "backends/smallstep/ownership.h"
#include "backends/smallstep/show.h"

static const char *const DONE[] = {
    [ACCESS_READ] = "read",
    [ACCESS_MENTION] = "used",
    [ACCESS_BORROW] = "borrowed",
    [ACCESS_RESERVE] = "borrowed mutably",
    [ACCESS_BORROW_MUTABLY] = "borrowed mutably",
    [ACCESS_WRITE] = "written to",
    [ACCESS_MOVE] = "moved",
    [ACCESS_DROP] = "dropped",
    [ACCESS_DECLARE] = "declared without a value",
};

// The user knows nothing of temporaries' numbers, or of a library's variables.
static const char *name_of(const Machine *m, Event event, const char *otherwise) {
  const Variable *variable = event.variable;
  if (!variable || !variable->name || !span_is_visible(variable->span)) return otherwise;
  View v = {m, m->run->arena};
  return arena_format(v.arena, "`%s`", show_part_of(v, variable, event.offset, event.type));
}

static const char *what_happens(const Machine *m, Event event) {
  const char *name = name_of(m, event, event.is_on_heap ? "a value on the heap" : "a temporary");
  if (event.access == ACCESS_END) return arena_format(m->run->arena, "%s goes out of scope", name);
  return arena_format(m->run->arena, "%s is %s", name, DONE[event.access]);
}

static void label(Machine *m, Event event, const char *text) {
  Arena *arena = m->run->program->arena;
  Label said = {event.span, arena_format(arena, "step %" PRIu64 ": %s", event.step, text)};
  VEC_PUSH(arena, m->run->outcome.labels, said);
}

// The message names the cause too, since the short format has no labels.
static void fail(Machine *m, Event now, const char *problem, Event cause) {
  const Source *source = m->run->program->source;
  uint32_t line = span_is_visible(cause.span) ? source_position(source, cause.span.start).line : 0;
  run_fail(m->run, STATUS_PANIC, "stuck at step %" PRIu64 ": %s (%s on line %u)", now.step, problem,
           what_happens(m, cause), line);
  run_locate(m->run, now.span);
}

bool stuck_on_hole(Machine *m, const Use *use, const Hole *hole) {
  Arena *arena = m->run->arena;
  Event now = event_of(m, use);
  bool is_unset = hole->cause.access == ACCESS_DECLARE;
  fail(m, now,
       arena_format(arena, "%s of %s %s value", now.access == ACCESS_DROP ? "drop" : "use",
                    is_unset ? "an" : "a", hole_name(hole)),
       hole->cause);
  label(m, now,
        arena_format(arena, "%s cannot be %s", name_of(m, now, "this value"), DONE[now.access]));
  label(m, hole->cause, what_happens(m, hole->cause));
  return false;
}

bool stuck_on_loan(Machine *m, const Use *holder, const Loan *loan) {
  Arena *arena = m->run->arena;
  Event now = event_of(m, holder);
  const Loan *hit = loan->fell_with;
  m->shadow.culprit = loan;
  fail(m, now, is_dead(loan) ? "use of a dead reference" : "use of an invalidated reference",
       hit->ended);
  label(m, now, arena_format(arena, "%s is used", name_of(m, now, "the reference")));
  label(m, hit->made, what_happens(m, hit->made));
  label(m, hit->ended, arena_format(arena, "%s, which ends the loan", what_happens(m, hit->ended)));
  return false;
}

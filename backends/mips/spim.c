// spim.c: runs a program's assembly in the SPIM simulator.
//
// The program talks to us over the launcher's channel (support/hosted.s). Each message starts with
// two words, its kind and a number:
//
//   INPUT          the most bytes that it can take; we answer with a count and the bytes
//   OUT, ERR       how many bytes follow for that stream
//   REPORT         the same, for the message of a failure
//   FLUSH          nothing; the output so far is to be passed on
//   END + status   the site that it ended at; a status of LIMIT_STATUS + n means that Limit n

#include <errno.h>

#include "backends/mips/mips.h"

enum { INPUT, OUT, ERR, REPORT, FLUSH, END, LIMIT_STATUS = 256 };
enum { LARGEST_HEAP = 1 << 30, LARGEST_STACK = 128 << 20, SMALLEST_STACK = 64 << 20, PIECE = 4096 };

typedef struct {
  Run *run;
  const Launcher *launcher;
  Child *child;
  Buffer report;
} Simulation;

// Never more than a line, since the rest may not be typed yet.
static bool answer(Simulation *s, uint32_t most) {
  Input input = s->run->options.console.in;
  struct {
    uint32_t count;
    char bytes[PIECE];
  } reply = {0};
  if (!run_flush(s->run)) return false;
  for (int c = 0; c != '\n' && reply.count < most && reply.count < PIECE && input.next &&
                  (c = input.next(input.context)) >= 0;)
    reply.bytes[reply.count++] = (char)c;
  return s->launcher->send(s->child, (Str){(const char *)&reply, sizeof reply.count + reply.count});
}

static bool pass_on(Simulation *s, uint32_t kind, uint32_t count) {
  char bytes[PIECE];
  while (count) {
    Str piece = {bytes, count < PIECE ? count : PIECE};
    count -= (uint32_t)piece.length;
    if (!s->launcher->receive(s->child, bytes, piece.length)) return false;
    if (kind == REPORT)
      buffer_add(&s->report, piece);
    else if (!(kind == OUT ? run_write : run_write_error)(s->run, piece))
      return false;
  }
  return true;
}

static void conclude(Simulation *s, uint32_t status, Span site) {
  Str report = buffer_text(&s->report);
  if (status == STATUS_OK) return;
  if (status == STATUS_UNSUPPORTED)
    report = str_slice(report, strlen("unsupported: "), report.length);
  if (status >= LIMIT_STATUS)
    run_hit_limit(s->run, status - LIMIT_STATUS);
  else
    run_fail(s->run, status, "%s", report.data);
  run_locate(s->run, site);
}

static bool serve(Simulation *s, uint32_t kind, uint32_t number) {
  switch (kind) {
  case INPUT: return answer(s, number);
  case FLUSH: return run_flush(s->run);
  default: return pass_on(s, kind, number);
  }
}

// Says whether the program came to an end of its own.
static bool converse(Simulation *s, const Sites *sites) {
  struct {
    uint32_t kind, number;
  } message;
  while (s->launcher->receive(s->child, &message, sizeof message)) {
    if (message.kind >= END) {
      conclude(s, message.kind - END,
               sites->items[message.number < sites->count ? message.number : 0]);
      return true;
    }
    if (!serve(s, message.kind, message.number)) break;
  }
  return false;
}

static Setting setting_for(const RunOptions *options) {
  size_t heap = options->limits.heap;
  size_t stack = heap < SMALLEST_STACK  ? SMALLEST_STACK
                 : heap > LARGEST_STACK ? LARGEST_STACK
                                        : heap;
  return (Setting){(uint32_t)align_up(stack, SPIM_SEGMENT_SIZE),
                   (uint32_t)(heap < LARGEST_HEAP ? heap : LARGEST_HEAP),
                   options->optimises,
                   true,
                   options->limits,
                   options->stresses_collector};
}

// The file keeps to its own limits, so SPIM's are only set out of its way.
static Child *start(Run *run, const Assembly *assembly, Setting setting) {
  Arena *arena = run->arena;
  size_t data = assembly->data_size + SPIM_SEGMENT_SIZE;
  const char *command[] = {
      "spim",
      "-stext",
      arena_format(arena, "%zu", 2 * assembly->code_size),
      "-sdata",
      arena_format(arena, "%zu", data),
      "-ldata",
      arena_format(arena, "%zu",
                   data + SPIM_DATA_LIMIT + setting.heap_size + setting.heap_size / 32),
      "-lstack",
      arena_format(arena, "%u", 4 * setting.stack_size),
      "-file",
      NULL};
  errno = ENOSYS;
  return run->options.launcher ? run->options.launcher->start(arena, command, assembly->text)
                               : NULL;
}

void mips_run(Run *run) {
  Span where;
  const char *lacking = mips_find_lacking(run->program, &where);
  if (lacking) {
    run_fail(run, STATUS_UNSUPPORTED, "%s", lacking);
    run_locate(run, where);
    return;
  }
  Setting setting = setting_for(&run->options);
  Assembly assembly = mips_assemble(run->arena, run->program, setting);
  Simulation s = {
      run, run->options.launcher, start(run, &assembly, setting), {.arena = run->arena}};
  if (!s.child) {
    run_fail(run, STATUS_UNSUPPORTED,
             "running MIPS code without `spim` (%s); install it, or use --emit=mips",
             strerror(errno));
    return;
  }
  bool has_ended = converse(&s, &assembly.sites);
  Buffer printed = {.arena = run->arena};
  s.launcher->finish(s.child, &printed);
  if (!has_ended)
    run_fail(run, STATUS_UNSUPPORTED, "this program, which `spim` gave up on:\n%s",
             buffer_text(&printed).data);
}

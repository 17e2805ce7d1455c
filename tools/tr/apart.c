// The child sends messages down a pipe: its output as it comes, and then its outcome.

#include "tools/tr/apart.h"

#include <errno.h>
#include <fcntl.h>
#include <math.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime/base/clock.h"
#include "tools/tr/launcher.h"

// A run that notices the time limit by itself can say where it was, so it is given the chance.
#define GRACE_SECONDS 0.5

typedef enum { OUT, ERR, LABEL, OUTCOME } MessageKind;

// A text follows it.
typedef struct {
  size_t length;
  MessageKind kind;
  Span span;
  Status status;
  Limit limit;
} Header;

// ---- The child

typedef struct {
  const Backend *backend;
  const Program *program;
  RunOptions options;
  int pipe;
} Job;

static bool send_bytes(int pipe, Str bytes) {
  while (bytes.length) {
    ssize_t sent = write(pipe, bytes.data, bytes.length);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) bytes = str_slice(bytes, (size_t)sent, bytes.length);
  }
  return true;
}

static bool send_message(const Job *job, Header header, Str text) {
  header.length = text.length;
  return send_bytes(job->pipe, (Str){(const char *)&header, sizeof header}) &&
         send_bytes(job->pipe, text);
}

static bool send_out(void *job, Str text) {
  return send_message(job, (Header){.kind = OUT}, text);
}

static bool send_err(void *job, Str text) {
  return send_message(job, (Header){.kind = ERR}, text);
}

static void run_and_send(void *context) {
  Job *job = context;
  Console *console = &job->options.console;
  console->out = (Sink){send_out, job};
  console->err = (Sink){send_err, job};
  // A simulator never notices the time limit, and what it has held back would go with it.
  console->is_interactive |= job->backend->is_simulated;
  Outcome outcome = backend_run(job->backend, job->program, job->options, NULL);
  VEC_EACH (i, outcome.labels) {
    Label label = outcome.labels.items[i];
    send_message(job, (Header){.kind = LABEL, .span = label.span}, str_of(label.text));
  }
  send_message(job, (Header){0, OUTCOME, outcome.span, outcome.status, outcome.limit},
               str_of(outcome.message ? outcome.message : ""));
}

// The guard keeps a jump from carrying on with the parent's work.
static _Noreturn void be_child(Job *job) {
  end_with_parent();
  _exit(guard_run(job->program->arena->guard, run_and_send, job) ? 0 : 1);
}

// ---- The parent

typedef struct {
  pid_t child;
  int pipe;
  double deadline;
  bool is_overdue; // and so it has been killed
  Arena *arena;
  Console console;
  Outcome outcome;
  bool has_outcome;
} Watch;

// Until there is something to read. After a kill, that is what is left in the pipe, or its end.
static void await(Watch *w) {
  while (!w->is_overdue) {
    double left = w->deadline - clock_seconds();
    w->is_overdue = left <= 0;
    if (w->is_overdue)
      kill(w->child, SIGKILL);
    else if (poll(&(struct pollfd){w->pipe, POLLIN}, 1, (int)ceil(1000 * fmin(left, 1))) > 0)
      return;
  }
}

static bool receive_bytes(Watch *w, void *bytes, size_t count) {
  for (size_t done = 0; done < count;) {
    await(w);
    ssize_t got = read(w->pipe, (char *)bytes + done, count - done);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) done += (size_t)got;
  }
  return true;
}

static void take_message(Watch *w, Header header, Str text) {
  if (header.kind == OUT || header.kind == ERR) {
    Sink sink = header.kind == OUT ? w->console.out : w->console.err;
    if (sink.write(sink.context, text)) return;
    header = (Header){0, OUTCOME, NO_SPAN, STATUS_USAGE};
    text = str_of("cannot write the program's output");
  }
  const char *kept = arena_format(w->arena, "%.*s", STR_ARG(text));
  w->has_outcome = header.kind == OUTCOME;
  if (w->has_outcome)
    w->outcome = (Outcome){header.status, kept, header.span, w->outcome.labels, header.limit};
  else
    VEC_PUSH(w->arena, w->outcome.labels, (Label){header.span, kept});
}

static void take_messages(void *context) {
  Watch *w = context;
  char *text = NULL;
  size_t room = 0;
  for (Header header; !w->has_outcome && receive_bytes(w, &header, sizeof header);) {
    if (header.length >= room) text = arena_alloc(w->arena, room = 2 * header.length + 1);
    if (!receive_bytes(w, text, header.length)) return;
    take_message(w, header, (Str){text, header.length});
  }
}

static void run_out_of_time(Run *run) {
  run_hit_limit(run, LIMIT_HANG);
}

static Outcome crash(Arena *arena, int status) {
  return (Outcome){STATUS_CRASHED,
                   WIFSIGNALED(status)
                       ? arena_format(arena, "crashed, with signal %d", WTERMSIG(status))
                       : arena_format(arena, "crashed, with exit status %d", WEXITSTATUS(status)),
                   NO_SPAN};
}

static Outcome watch(const Job *job, pid_t child, int pipe) {
  Arena *arena = job->program->arena;
  double seconds = job->options.limits.seconds;
  double deadline = seconds > 0 ? clock_seconds() + seconds + GRACE_SECONDS : INFINITY;
  Watch w = {child, pipe, deadline, false, arena, job->options.console};
  bool had_memory = guard_run(arena->guard, take_messages, &w);
  int status = 0;
  kill(child, SIGKILL);
  waitpid(child, &status, 0);
  close(pipe);
  if (!had_memory) guard_give_up(arena->guard, arena->guard->reason);
  if (w.has_outcome) return w.outcome;
  if (!w.is_overdue) return crash(arena, status);
  // A stand-in ends as the child should have, with the last record of a JSON trace.
  return backend_run(&(Backend){.run = run_out_of_time}, job->program, job->options, NULL);
}

Outcome run_in_child(const Backend *backend, const Program *program, RunOptions options) {
  int ends[2];
  if (pipe(ends) == 0) {
    fcntl(ends[1], F_SETFD, FD_CLOEXEC); // or a simulator would hold it open
    Job job = {backend, program, options, ends[1]};
    pid_t child = fork();
    if (child == 0) {
      close(ends[0]);
      be_child(&job);
    }
    close(ends[1]);
    if (child > 0) return watch(&job, child, ends[0]);
    close(ends[0]);
  }
  return backend_run(backend, program, options, NULL); // the system has no process to spare
}

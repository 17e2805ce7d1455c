#include "tools/tr/outside.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

#include "runtime/base/clock.h"

enum { OUT, ERR, LIFELINE, PIPE_COUNT };
enum { READ_END, WRITE_END };
enum { MAX_ERROR_KEPT = 4096, CANNOT_EXECUTE = 126, NOT_FOUND = 127, AFTER_SIGNAL = 128 };

// The file's name is the shell's first argument, and `{}` only refers to that, in the way that
// suits the quotes around it. So nothing in the name is ever read as shell text.
static const char *script_for(Arena *arena, const char *command) {
  Buffer script = {.arena = arena};
  char quote = 0;
  for (const char *at = command; *at; at++) {
    if (at[0] == '{' && at[1] == '}') {
      buffer_put(&script, quote == '"' ? "${1}" : quote ? "'\"${1}\"'" : "\"${1}\"");
      at++;
      continue;
    }
    if (*at == '\\' && at[1] && quote != '\'')
      buffer_repeat(&script, *at++, 1);
    else if (*at == quote)
      quote = 0;
    else if (!quote && (*at == '"' || *at == '\''))
      quote = *at;
    buffer_repeat(&script, *at, 1);
  }
  if (!strstr(command, "{}")) buffer_put(&script, " \"${1}\"");
  return buffer_text(&script).data;
}

// The command gets a process group of its own, so that all of it can be ended at once. But then
// Ctrl-C misses it. So the group's leader only waits for a pipe from us to close, however we end.
static pid_t start_leader(int pipes[PIPE_COUNT][2]) {
  pid_t leader = fork();
  if (leader > 0) setpgid(leader, leader); // both do it, since either may be first
  if (leader != 0) return leader;
  if (setpgid(0, 0) != 0) _exit(1);
  for (int i = 0; i < PIPE_COUNT; i++) close(pipes[i][WRITE_END]);
  for (char byte; read(pipes[LIFELINE][READ_END], &byte, 1) < 0 && errno == EINTR;) continue;
  kill(0, SIGKILL);
  _exit(1);
}

static pid_t start_shell(const char *script, OutsideCall call, pid_t leader,
                         int pipes[PIPE_COUNT][2]) {
  pid_t shell = fork();
  if (shell > 0) setpgid(shell, leader);
  if (shell != 0) return shell;
  int input = open(call.input_path, O_RDONLY | O_CLOEXEC);
  if (input < 0) input = open("/dev/null", O_RDONLY | O_CLOEXEC);
  signal(SIGPIPE, SIG_DFL);
  if (setpgid(0, leader) == 0 && dup2(input, STDIN_FILENO) >= 0 &&
      dup2(pipes[OUT][WRITE_END], STDOUT_FILENO) >= 0 &&
      dup2(pipes[ERR][WRITE_END], STDERR_FILENO) >= 0)
    execl("/bin/sh", "sh", "-c", script, "sh", call.path, (char *)NULL);
  _exit(NOT_FOUND);
}

// Takes what has been written, and says whether there was any. A stream that has ended is let go.
static bool collect(OutsideRun *run, struct pollfd streams[2], int milliseconds) {
  if (poll(streams, 2, milliseconds) <= 0) return false;
  for (int i = OUT; i <= ERR; i++) {
    if (!streams[i].revents) continue;
    char piece[1 << 14];
    ssize_t got = read(streams[i].fd, piece, sizeof piece);
    if (got == 0) streams[i].fd = -1;
    if (got > 0 && (i == OUT || run->err.length < MAX_ERROR_KEPT))
      buffer_add(i == OUT ? &run->out : &run->err, (Str){piece, (size_t)got});
  }
  return true;
}

// A shell reports a crash of what it ran, and a failure to run it, as exit statuses of its own.
static void interpret(OutsideRun *run, int status) {
  static const int crashes[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGKILL, SIGSEGV, SIGTRAP};
  run->ending = WIFSIGNALED(status) ? OUTSIDE_CRASHED : OUTSIDE_EXITED;
  run->number = WIFSIGNALED(status) ? WTERMSIG(status) : WEXITSTATUS(status);
  if (run->number == CANNOT_EXECUTE || run->number == NOT_FOUND) run->ending = OUTSIDE_NOT_STARTED;
  for (size_t i = 0; i < COUNT_OF(crashes); i++) {
    if (run->number != AFTER_SIGNAL + crashes[i]) continue;
    run->ending = OUTSIDE_CRASHED;
    run->number = crashes[i];
  }
}

// The run is over when the shell ends, even if something that it left behind holds the pipes open.
static void watch(OutsideRun *run, OutsideCall call, pid_t shell, int pipes[PIPE_COUNT][2]) {
  struct pollfd streams[] = {{pipes[OUT][READ_END], POLLIN}, {pipes[ERR][READ_END], POLLIN}};
  double deadline = clock_seconds() + call.max_seconds;
  bool has_ended = false;
  int status = 0;
  for (bool has_more = true; has_more;) {
    has_ended = has_ended || waitpid(shell, &status, WNOHANG) != 0;
    has_more = collect(run, streams, has_ended ? 0 : 2) || !has_ended;
    if (run->out.length > call.max_output || clock_seconds() > deadline) break;
  }
  if (has_ended) {
    interpret(run, status);
  } else {
    kill(shell, SIGKILL);
    waitpid(shell, NULL, 0);
    run->ending = OUTSIDE_TIMED_OUT;
  }
  if (run->out.length > call.max_output) run->ending = OUTSIDE_FLOODED;
}

static bool open_pipes(int pipes[PIPE_COUNT][2]) {
  for (int i = 0; i < PIPE_COUNT; i++) {
    if (pipe(pipes[i]) != 0) return false;
    fcntl(pipes[i][READ_END], F_SETFD, FD_CLOEXEC);
    fcntl(pipes[i][WRITE_END], F_SETFD, FD_CLOEXEC);
  }
  return true;
}

OutsideRun run_in_shell(Arena *arena, OutsideCall call) {
  OutsideRun run = {OUTSIDE_NOT_STARTED, .out = {.arena = arena}, .err = {.arena = arena}};
  if (call.path[0] == '-') call.path = arena_format(arena, "./%s", call.path); // not an option
  const char *script = script_for(arena, call.command);
  int pipes[PIPE_COUNT][2] = {{-1, -1}, {-1, -1}, {-1, -1}};
  pid_t leader = open_pipes(pipes) ? start_leader(pipes) : -1;
  pid_t shell = leader > 0 ? start_shell(script, call, leader, pipes) : -1;
  if (shell < 0) buffer_put(&run.err, strerror(errno));
  for (int i = OUT; i <= ERR; i++) { // so that their ends are seen
    close(pipes[i][WRITE_END]);
    pipes[i][WRITE_END] = -1;
  }
  if (shell > 0) watch(&run, call, shell, pipes);
  if (leader > 0) {
    kill(-leader, SIGKILL);
    waitpid(leader, NULL, 0);
  }
  for (int i = 0; i < PIPE_COUNT; i++) close(pipes[i][READ_END]);
  close(pipes[LIFELINE][WRITE_END]);
  return run;
}

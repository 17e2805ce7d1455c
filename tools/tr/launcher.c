#include "tools/tr/launcher.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "runtime/base/vec.h"

// The child's text is a file without a name, so nothing is left behind however we end.
enum { TEXT_DESCRIPTOR = LAUNCHER_CHANNEL + 1, FIRST_SPARE_DESCRIPTOR = 10, MAX_PRINTED = 400 };

struct Child {
  pid_t process;
  int channel;
  FILE *printed;
};

static bool send_to(Child *child, Str bytes) {
  while (bytes.length) {
    ssize_t sent = send(child->channel, bytes.data, bytes.length, MSG_NOSIGNAL);
    if (sent < 0 && errno != EINTR) return false;
    if (sent > 0) bytes = str_slice(bytes, (size_t)sent, bytes.length);
  }
  return true;
}

static bool receive_from(Child *child, void *bytes, size_t count) {
  for (size_t done = 0; done < count;) {
    ssize_t got = read(child->channel, (char *)bytes + done, count - done);
    if (got == 0 || (got < 0 && errno != EINTR)) return false;
    if (got > 0) done += (size_t)got;
  }
  return true;
}

static void finish(Child *child, Buffer *printed) {
  if (child->process > 0) {
    kill(child->process, SIGKILL);
    waitpid(child->process, NULL, 0);
  }
  if (child->channel >= 0) close(child->channel);
  if (!child->printed) return;
  char text[MAX_PRINTED];
  if (fseek(child->printed, -MAX_PRINTED, SEEK_END) != 0) rewind(child->printed);
  size_t length = fread(text, 1, sizeof text, child->printed);
  fclose(child->printed);
  if (printed) buffer_add(printed, (Str){text, length});
}

void end_with_parent(void) {
#ifdef __linux__
  prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
}

// In the new process. If the command cannot be run, the reason goes down `failure`.
static _Noreturn void become(char *const *command, int channel, int text, int printed,
                             int failure) {
  end_with_parent();
  // Each is first moved out of the way of the places that they go to.
  int from[] = {open("/dev/null", O_RDONLY), printed,
                printed, [LAUNCHER_CHANNEL] = channel, [TEXT_DESCRIPTOR] = text};
  failure = fcntl(failure, F_DUPFD_CLOEXEC, FIRST_SPARE_DESCRIPTOR);
  for (size_t i = 0; i < COUNT_OF(from); i++)
    from[i] = fcntl(from[i], F_DUPFD_CLOEXEC, FIRST_SPARE_DESCRIPTOR);
  for (size_t i = 0; i < COUNT_OF(from); i++) dup2(from[i], (int)i);
  execvp(command[0], command);
  int reason = errno;
  _exit(write(failure, &reason, sizeof reason) > 0 ? 1 : 2);
}

// Returns 0, or why it failed.
static int spawn(Child *child, char *const *command, FILE *text) {
  int channel[2];
  int failure[2];
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, channel) != 0) return errno;
  child->channel = channel[0];
  int reason = pipe(failure) == 0 ? 0 : errno;
  if (!reason) {
    fcntl(channel[0], F_SETFD, FD_CLOEXEC);
    fcntl(failure[0], F_SETFD, FD_CLOEXEC);
    fcntl(failure[1], F_SETFD, FD_CLOEXEC);
    child->process = fork();
    if (child->process == 0)
      become(command, channel[1], fileno(text), fileno(child->printed), failure[1]);
    if (child->process < 0) reason = errno;
    close(failure[1]);
    while (read(failure[0], &reason, sizeof reason) < 0 && errno == EINTR) continue;
    close(failure[0]);
  }
  close(channel[1]);
  return reason;
}

static Child *start(Arena *arena, const char *const *command, Str text) {
  VEC(char *) words = {0};
  for (; *command; command++) VEC_PUSH(arena, words, (char *)*command);
  VEC_PUSH(arena, words, (char *)arena_format(arena, "/dev/fd/%d", TEXT_DESCRIPTOR));
  VEC_PUSH(arena, words, NULL);
  Child *child = NEW(arena, Child);
  *child = (Child){.channel = -1, .printed = tmpfile()};
  FILE *file = tmpfile();
  bool is_ready = child->printed && file &&
                  fwrite(text.data, 1, text.length, file) == text.length &&
                  fseek(file, 0, SEEK_SET) == 0;
  int reason = is_ready ? spawn(child, words.items, file) : errno;
  if (file) fclose(file);
  if (is_ready && !reason) return child;
  finish(child, NULL);
  errno = reason;
  return NULL;
}

const Launcher PROCESS_LAUNCHER = {start, send_to, receive_from, finish};

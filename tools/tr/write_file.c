// write_file.c: a full disk must not leave half a file. So the text goes to a new file beside the
// old one, and takes its name only when it is complete.

// NOLINTNEXTLINE(bugprone-reserved-identifier): it declares realpath
#define _XOPEN_SOURCE 700

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tools/tr/files.h"

static const char *fill_and_close(FILE *stream, Str contents) {
  bool is_written = fwrite(contents.data, 1, contents.length, stream) == contents.length;
  return fclose(stream) == 0 && is_written ? NULL : strerror(errno);
}

// Creates a file in the folder of `path`, under a name that is not in use.
static FILE *create_beside(const char *path, char name[PATH_MAX]) {
  const char *slash = strrchr(path, '/');
  int folder_length = slash ? (int)(slash + 1 - path) : 0;
  for (unsigned attempt = 0;; attempt++) {
    errno = ENAMETOOLONG;
    if (snprintf(name, PATH_MAX, "%.*s.tr-%u.tmp", folder_length, path, attempt) >= PATH_MAX)
      return NULL;
    FILE *stream = fopen(name, "wbx");
    if (stream || errno != EEXIST) return stream;
  }
}

// `old` is null if there is no such file yet.
static const char *replace(const char *path, const struct stat *old, Str contents) {
  char draft[PATH_MAX];
  FILE *stream = create_beside(path, draft);
  if (!stream) return strerror(errno);
  if (old) fchmod(fileno(stream), old->st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
  const char *problem = fill_and_close(stream, contents);
  if (!problem && rename(draft, path) != 0) problem = strerror(errno);
  if (problem) remove(draft);
  return problem;
}

const char *write_file(const char *path, Str contents) {
  struct stat old;
  char target[PATH_MAX]; // a link stays a link
  if (lstat(path, &old) != 0) return replace(path, NULL, contents);
  if (realpath(path, target) && stat(target, &old) == 0 && S_ISREG(old.st_mode))
    return access(target, W_OK) == 0 ? replace(target, &old, contents) : strerror(errno);
  FILE *stream = fopen(path, "wb"); // a device or a pipe cannot be replaced
  return stream ? fill_and_close(stream, contents) : strerror(errno);
}

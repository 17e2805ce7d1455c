#include "tools/tr/files.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>

// The runtime does its own buffering, and knows when output must be seen.
static bool write_stream(void *stream, Str text) {
  return fwrite(text.data, 1, text.length, stream) == text.length && fflush(stream) == 0;
}

Sink stream_sink(FILE *stream) {
  return (Sink){write_stream, stream};
}

static int next_of_stream(void *stream) {
  return getc(stream);
}

Input stream_input(FILE *stream) {
  return (Input){next_of_stream, stream};
}

static int next_of_text(void *context) {
  Str *rest = context;
  if (!rest->length) return EOF;
  *rest = str_slice(*rest, 1, rest->length);
  return (Byte)rest->data[-1];
}

Input text_input(Str *rest) {
  return (Input){next_of_text, rest};
}

void read_input(Input input, Buffer *contents) {
  for (int c; contents->length <= MAX_SOURCE_SIZE && (c = input.next(input.context)) >= 0;)
    buffer_repeat(contents, (char)c, 1);
}

static const char *read_stream(FILE *stream, Buffer *contents) {
  struct stat status;
  if (fstat(fileno(stream), &status) == 0 && status.st_size <= MAX_SOURCE_SIZE)
    buffer_expect(contents, (size_t)status.st_size);
  char piece[BUFSIZ];
  for (size_t length;
       contents->length <= MAX_SOURCE_SIZE && (length = fread(piece, 1, sizeof piece, stream));)
    buffer_add(contents, (Str){piece, length});
  return ferror(stream) ? strerror(errno) : NULL;
}

const char *read_file(const char *path, Buffer *contents) {
  FILE *stream = fopen(path, "rb");
  if (!stream) return strerror(errno);
  const char *problem = read_stream(stream, contents);
  fclose(stream);
  return problem;
}

const char *with_extension(Arena *arena, const char *path, const char *extension) {
  const char *slash = strrchr(path, '/');
  const char *name = slash ? slash + 1 : path;
  const char *dot = strrchr(name, '.');
  int length = dot && dot > name ? (int)(dot - path) : (int)strlen(path);
  return arena_format(arena, "%.*s.%s", length, path, extension);
}

bool is_folder(const char *path) {
  struct stat status;
  return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

bool are_same_file(const char *a, const char *b) {
  struct stat first;
  struct stat second;
  return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
         first.st_ino == second.st_ino && S_ISREG(first.st_mode);
}

static int by_name(const void *a, const void *b) {
  return strcmp(*(const char *const *)a, *(const char *const *)b);
}

const char *list_files(Arena *arena, const char *folder, Paths *paths) {
  DIR *directory = opendir(folder);
  if (!directory) return strerror(errno);
  const char *slash = folder[strlen(folder) - 1] == '/' ? "" : "/";
  Paths entries = {0};
  for (const struct dirent *entry; (entry = readdir(directory));)
    if (entry->d_name[0] != '.')
      VEC_PUSH(arena, entries, arena_format(arena, "%s%s%s", folder, slash, entry->d_name));
  closedir(directory);
  if (entries.count) qsort(entries.items, entries.count, sizeof *entries.items, by_name);

  const char *problem = NULL;
  for (uint32_t i = 0; i < entries.count && !problem; i++) {
    // A link to a folder is not followed: it might lead round in a circle.
    struct stat status;
    if (lstat(entries.items[i], &status) == 0 && S_ISDIR(status.st_mode))
      problem = list_files(arena, entries.items[i], paths);
    else
      VEC_PUSH(arena, *paths, entries.items[i]);
  }
  return problem;
}

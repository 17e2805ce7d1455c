// files.h: reading and writing files. Each function returns what went wrong, or null.
#pragma once

#include <stdio.h>

#include "runtime/base/buffer.h"
#include "runtime/base/vec.h"

typedef VEC(const char *) Paths;

// Adds all of a file to `contents`, or as much as shows that it is too large to be a source.
const char *read_stream(FILE *stream, Buffer *contents);
const char *read_file(const char *path, Buffer *contents);

const char *write_file(const char *path, Str contents);

bool is_folder(const char *path);
bool are_same_file(const char *a, const char *b);

// Adds the files in a folder and in those below it, sorted, without the hidden ones.
const char *list_files(Arena *arena, const char *folder, Paths *paths);

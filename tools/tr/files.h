// files.h: reading and writing files. A function that can fail returns why, or null.
#pragma once

#include <stdio.h>

#include "runtime/machine/run.h"

typedef VEC(const char *) Paths;

Sink stream_sink(FILE *stream);
Input stream_input(FILE *stream);
Input text_input(Str *rest); // reading takes bytes off `rest`

// These add all there is to `contents`, or as much as shows that it is too large to be a source.
void read_input(Input input, Buffer *contents);
const char *read_file(const char *path, Buffer *contents);

// A file gets all of the contents or stays as it was. See write_file.c.
const char *write_file(const char *path, Str contents);

// `dir/name.rs` and `in` give `dir/name.in`.
const char *with_extension(Arena *arena, const char *path, const char *extension);

bool is_folder(const char *path);
bool are_same_file(const char *a, const char *b); // never, for a device

// Adds the files in a folder and in those below it, sorted, without the hidden ones.
const char *list_files(Arena *arena, const char *folder, Paths *paths);

// registry.h: the languages and back ends that a `tr` command knows.
#pragma once

#include "runtime/plugin/frontend.h"

// Null ends each list, and the first of each is the default.
typedef struct {
  const Frontend *const *frontends;
  const Backend *const *backends;
  const Backend *evaluator; // of constant expressions
} Registry;

extern const Registry STANDARD_REGISTRY;

// These return null if there is none.
const Frontend *find_frontend(const Registry *registry, const char *name);
const Frontend *frontend_for_extension(const Registry *registry, const char *path);
const Backend *find_backend(const Registry *registry, const char *name);

typedef struct {
  const Frontend *frontend;
  const Frontend *rival; // null, or one that the source might be meant for instead
} Guess;

// By the source's name and tokens. Only a likeness of `at_least` counts; LIKELY is quicker to tell.
Guess guess_language(const Registry *registry, Arena *arena, const Source *source,
                     Likeness at_least);

// Compiles in the language named, or if that is null in a guessed one. A note says when the guess
// might be wrong, and that matters.
Compilation *compile_as(const Registry *registry, const Frontend *named, Arena *arena,
                        const Source *source, Stage goal);

// The emitters that serve a language, from 0; null after the last.
const Emitter *nth_emitter(const Registry *registry, const Frontend *frontend, size_t n);
const Emitter *find_emitter(const Registry *registry, const Frontend *frontend, Str name);

// One way to run a program: a back end, at one of its levels.
typedef struct {
  const char *name; // the back end's own, at the level that it has by default
  const Backend *backend;
  bool optimises;
} Runner;

// One without a back end ends the list.
const Runner *all_runners(Arena *arena, const Registry *registry);

#include "tools/tr/registry.h"

#include <strings.h>

// To add a language or a back end, name it here.
extern const Frontend TINYRUST_FRONTEND, TINYRUST_PLUS_FRONTEND, TINYRUST_SCRIPT_FRONTEND,
    SCALA40_FRONTEND;
extern const Backend TAC_BACKEND, TREE_BACKEND, SMALLSTEP_BACKEND, VM_BACKEND, MIPS_BACKEND;

const Registry STANDARD_REGISTRY = {
    .frontends = (const Frontend *const[]){&TINYRUST_FRONTEND, &TINYRUST_PLUS_FRONTEND,
                                           &TINYRUST_SCRIPT_FRONTEND, &SCALA40_FRONTEND, NULL},
    .backends = (const Backend *const[]){&TAC_BACKEND, &TREE_BACKEND, &SMALLSTEP_BACKEND,
                                         &VM_BACKEND, &MIPS_BACKEND, NULL},
    .evaluator = &TREE_BACKEND,
};

const Frontend *find_frontend(const Registry *registry, const char *name) {
  const Frontend *const *frontend = registry->frontends;
  while (*frontend && strcmp((*frontend)->name, name) != 0) frontend++;
  return *frontend;
}

static bool has_extension(const Frontend *frontend, const char *wanted) {
  for (const char *const *extension = frontend->extensions; *extension; extension++)
    if (strcasecmp(wanted, *extension) == 0) return true;
  return false;
}

const Frontend *frontend_for_extension(const Registry *registry, const char *path) {
  const char *dot = strrchr(path, '.');
  for (const Frontend *const *frontend = registry->frontends; dot && *frontend; frontend++)
    if (has_extension(*frontend, dot + 1)) return *frontend;
  return NULL;
}

Guess guess_language(const Registry *registry, Arena *arena, const Source *source,
                     Likeness at_least) {
  const Frontend *usual = frontend_for_extension(registry, source->name);
  if (!usual) usual = registry->frontends[0];
  const Frontend *rival = NULL;
  for (const Frontend *const *each = registry->frontends; *each; each++) {
    if (!(*each)->recognise || !has_extension(*each, usual->extensions[0])) continue;
    Likeness likeness = (*each)->recognise(arena, frontend_reading(*each, arena, source), at_least);
    if (likeness >= LIKELY) return (Guess){*each, likeness == CERTAIN ? NULL : usual};
    if (likeness >= at_least && !rival) rival = *each;
  }
  return (Guess){usual, rival};
}

Compilation *compile_as(const Registry *registry, const Frontend *named, Arena *arena,
                        const Source *source, Stage goal) {
  // A mere likeness is slow to rule out, so it is looked for only if the check fails.
  Likeness at_least = goal >= STAGE_CHECKED ? CERTAIN : LIKELY;
  const Frontend *frontend =
      named ? named : guess_language(registry, arena, source, at_least).frontend;
  Compilation *c = compile(arena, frontend, registry->evaluator, source, goal, NULL);
  if (named || (!c->diagnostics.error_count && !c->frontend->is_always_announced)) return c;
  Guess guess = guess_language(registry, arena, source, LIKE_IN_PART);
  if (guess.frontend != frontend)
    c = compile(arena, guess.frontend, registry->evaluator, source, goal, NULL);
  if (guess.rival)
    report(&c->diagnostics, LEVEL_NOTE, NULL, NO_SPAN,
           arena_format(c->arena, "this file was read as %s; if it is %s, say so with --lang=%s",
                        c->frontend->name, guess.rival->name, guess.rival->name));
  return c;
}

const Backend *find_backend(const Registry *registry, const char *name) {
  const Backend *const *backend = registry->backends;
  while (*backend && strcmp((*backend)->name, name) != 0) backend++;
  return *backend;
}

// Counts `*n` down through the list, and returns the emitter at which it reaches 0.
static const Emitter *count_through(const Emitter *list, size_t *n) {
  for (; list && list->name; list++)
    if ((*n)-- == 0) return list;
  return NULL;
}

const Emitter *nth_emitter(const Registry *registry, const Frontend *frontend, size_t n) {
  const Emitter *found = count_through(COMMON_EMITTERS, &n);
  if (!found) found = count_through(frontend->emitters, &n);
  for (const Backend *const *backend = registry->backends; !found && *backend; backend++)
    found = count_through((*backend)->emitters, &n);
  return found;
}

const Emitter *find_emitter(const Registry *registry, const Frontend *frontend, Str name) {
  const Emitter *emitter;
  for (emitter = frontend->emitters; emitter && emitter->name; emitter++)
    if (str_is(name, emitter->name)) return emitter;
  size_t n = 0;
  do emitter = nth_emitter(registry, frontend, n++);
  while (emitter && !str_is(name, emitter->name));
  return emitter;
}

const Runner *all_runners(Arena *arena, const Registry *registry) {
  VEC(Runner) runners = {0};
  for (const Backend *const *each = registry->backends; *each; each++) {
    if (!(*each)->run) continue;
    VEC_PUSH(arena, runners, (Runner){(*each)->name, *each, true});
    if ((*each)->can_optimise)
      VEC_PUSH(arena, runners, (Runner){arena_format(arena, "%s -O0", (*each)->name), *each});
  }
  VEC_PUSH(arena, runners, (Runner){0});
  return runners.items;
}

// options.c: the library's tr_options, and the names that they take.

#include <stdlib.h>

#include "tools/libtr/handles.h"

// Half of the smallest stack that common systems give a thread by default, musl's aside.
enum { DEFAULT_STACK_BUDGET = 256 << 10 };

const char *tr_version(void) {
  return TR_VERSION;
}

const char *tr_language_name(size_t index) {
  for (const Frontend *const *each = STANDARD_REGISTRY.frontends; *each; each++)
    if (index-- == 0) return (*each)->name;
  return NULL;
}

const char *tr_backend_name(size_t index) {
  for (const Backend *const *each = STANDARD_REGISTRY.backends; *each; each++)
    if (index-- == 0) return (*each)->name;
  return NULL;
}

tr_options options_or_defaults(const tr_options *options) {
  if (options) return *options;
  return (tr_options){.limits = DEFAULT_LIMITS, .stack_budget = DEFAULT_STACK_BUDGET};
}

tr_options *tr_options_new(void) {
  tr_options *options = malloc(sizeof *options);
  if (options) *options = options_or_defaults(NULL);
  return options;
}

void tr_options_free(tr_options *options) {
  free(options);
}

tr_status tr_options_set_language(tr_options *options, const char *name) {
  const Frontend *frontend = name ? find_frontend(&STANDARD_REGISTRY, name) : NULL;
  if (!options || (name && !frontend)) return TR_BAD_CALL;
  options->frontend = frontend;
  return TR_OK;
}

tr_status tr_options_set_backend(tr_options *options, const char *name) {
  const Backend *backend = name ? find_backend(&STANDARD_REGISTRY, name) : NULL;
  if (!options || (name && !(backend && backend->run))) return TR_BAD_CALL;
  options->backend = backend;
  return TR_OK;
}

static uint64_t at_most(uint64_t value, uint64_t largest) {
  return value < largest ? value : largest;
}

// A limit beyond what can be counted is as good as none.
tr_status tr_options_set_limit(tr_options *options, tr_limit limit, uint64_t value) {
  if (!options) return TR_BAD_CALL;
  switch (limit) {
  case TR_MAX_STEPS: options->limits.steps = value; break;
  case TR_MAX_DEPTH: options->limits.depth = (uint32_t)at_most(value, UINT32_MAX - 1); break;
  case TR_MAX_HEAP: options->limits.heap = (size_t)at_most(value, SIZE_MAX / 4); break;
  case TR_MAX_C_STACK: options->stack_budget = (size_t)at_most(value, SIZE_MAX); break;
  default: return TR_BAD_CALL;
  }
  return TR_OK;
}

tr_status tr_options_set_output(tr_options *options, tr_writer *writer, void *context) {
  if (!options) return TR_BAD_CALL;
  options->out = (Writer){writer, context};
  return TR_OK;
}

tr_status tr_options_set_error_output(tr_options *options, tr_writer *writer, void *context) {
  if (!options) return TR_BAD_CALL;
  options->err = (Writer){writer, context};
  return TR_OK;
}

tr_status tr_options_set_input(tr_options *options, tr_reader *reader, void *context) {
  if (!options) return TR_BAD_CALL;
  options->read = reader;
  options->read_context = context;
  return TR_OK;
}

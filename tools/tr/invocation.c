#include "tools/tr/invocation.h"

#include "runtime/text/escape.h"
#include "tools/tr/files.h"

static bool write_to(Sink sink, Str text) {
  return !text.length || sink.write(sink.context, text);
}

Status complain(const Invocation *tr, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  const char *message = arena_vformat(tr->arena, format, arguments);
  va_end(arguments);
  Buffer line = {.arena = tr->arena};
  buffer_printf(&line, "%s: ", command_name(tr->host));
  escape_for_terminal(&line, str_of(message));
  buffer_put(&line, "\n");
  write_to(tr->host->console.err, buffer_text(&line));
  return STATUS_USAGE;
}

Status print(const Invocation *tr, Str text) {
  return write_to(tr->host->console.out, text) ? STATUS_OK
                                               : complain(tr, "cannot write to standard output");
}

bool is_for_program(const Invocation *tr) {
  return !tr->options.purpose.is_test && !tr->options.purpose.is_library;
}

const Source *read_source(const Invocation *tr, const char *path) {
  bool is_input = strcmp(path, "-") == 0;
  const char *name = is_input ? "<stdin>" : path;
  Buffer text = {.arena = tr->per_file};
  if (is_input) read_input(tr->host->console.in, &text);
  const char *problem = is_input ? NULL : read_file(path, &text);
  if (problem) {
    complain(tr, "cannot read `%s`: %s", name, problem);
    return NULL;
  }
  const Source *source = source_create(tr->per_file, name, buffer_text(&text));
  if (is_for_program(tr) || frontend_of(tr, source)->has_tests) return source;
  complain(tr, "`%s` is read as %s, which has no %s", name, frontend_of(tr, source)->name,
           tr->options.purpose.is_test ? "tests" : "libraries");
  return NULL;
}

const Frontend *frontend_of(const Invocation *tr, const Source *source) {
  if (tr->options.frontend) return tr->options.frontend;
  const Registry *registry = tr->host->registry;
  if (is_for_program(tr)) return guess_language(registry, tr->per_file, source, LIKELY).frontend;
  // A guess looks at the form of a whole program, so here the name alone decides.
  const Frontend *usual = frontend_for_extension(registry, source->name);
  return usual ? usual : registry->frontends[0];
}

// The program, if ownership rejects it and nothing else does. Otherwise null.
static Compilation *compile_forgivingly(const Invocation *tr, const Source *source) {
  Diagnostics *forgiven = NEW(tr->per_file, Diagnostics);
  forgiven->arena = tr->per_file;
  Compilation *c = compile(tr->per_file, frontend_of(tr, source), tr->host->registry->evaluator,
                           source, STAGE_PROGRAM, forgiven);
  return c->diagnostics.error_count || forgiven->unsupported_count || !forgiven->error_count ? NULL
                                                                                             : c;
}

Compilation *compile_source(const Invocation *tr, const Source *source, Stage goal) {
  if (!is_for_program(tr))
    return compile_for(tr->options.purpose, tr->per_file, frontend_of(tr, source),
                       tr->host->registry->evaluator, source, goal, NULL);
  Compilation *c = tr->options.skips_borrow_check ? compile_forgivingly(tr, source) : NULL;
  if (c) return c;
  return compile_as(tr->host->registry, tr->options.frontend, tr->per_file, source, goal);
}

Outcome run_program(const Invocation *tr, const Backend *backend, const Program *program,
                    RunOptions options) {
  if (options.limits.seconds > 0 && tr->host->run_apart)
    return tr->host->run_apart(backend, program, options);
  return backend_run(backend, program, options, NULL);
}

Status show_diagnostics(const Invocation *tr, const Source *source,
                        const Diagnostics *diagnostics) {
  Buffer text = {.arena = tr->per_file};
  render_diagnostics(&text, source, diagnostics, tr->options.style);
  offer_explanation(tr, &text, diagnostics);
  write_to(tr->host->console.err, buffer_text(&text));
  return diagnostics_status(diagnostics);
}

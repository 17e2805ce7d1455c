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
  buffer_put(&line, "tr: ");
  escape_for_terminal(&line, str_of(message));
  buffer_put(&line, "\n");
  write_to(tr->host->console.err, buffer_text(&line));
  return STATUS_USAGE;
}

Status print(const Invocation *tr, Str text) {
  return write_to(tr->host->console.out, text) ? STATUS_OK
                                               : complain(tr, "cannot write to standard output");
}

const Frontend *frontend_of(const Invocation *tr, const char *path) {
  if (tr->options.frontend) return tr->options.frontend;
  const Frontend *frontend = frontend_for_extension(tr->host->registry, path);
  return frontend ? frontend : tr->host->registry->frontends[0];
}

Compilation *compile_file(const Invocation *tr, const char *path, Stage goal) {
  bool is_input = strcmp(path, "-") == 0;
  const char *name = is_input ? "<stdin>" : path;
  Buffer text = {.arena = tr->per_file};
  if (is_input) read_input(tr->host->console.in, &text);
  const char *problem = is_input ? NULL : read_file(path, &text);
  if (!problem)
    return compile(tr->per_file, frontend_of(tr, path), tr->host->registry->evaluator, name,
                   buffer_text(&text), goal);
  complain(tr, "cannot read `%s`: %s", name, problem);
  return NULL;
}

Status show_diagnostics(const Invocation *tr, const Source *source,
                        const Diagnostics *diagnostics) {
  Buffer text = {.arena = tr->per_file};
  render_diagnostics(&text, source, diagnostics, tr->options.style);
  write_to(tr->host->console.err, buffer_text(&text));
  return diagnostics_status(diagnostics);
}

// page.c: --emit=html. Runs the program, and puts its trace and the viewer into one page.

#include "backends/smallstep/record/recorder.h"
#include "runtime/plugin/frontend.h"

extern const Backend SMALLSTEP_BACKEND;

// tools/web/viewer, as a page that breaks off where the trace belongs: in a last <script>.
extern const Str smallstep_page;

enum { DEFAULT_STEPS = 50000 };

static bool discard(void *context MAYBE_UNUSED, Str text MAYBE_UNUSED) {
  return true;
}

// Only a `<` can end a <script>, and JSON has them only in strings, where they may be escaped.
static bool add_to_page(void *page, Str records) {
  for (const char *found; (found = memchr(records.data, '<', records.length));) {
    buffer_add(page, str_cut(&records, *found));
    buffer_put(page, "\\u003c");
  }
  buffer_add(page, records);
  return true;
}

void emit_page(Compilation *c, Buffer *out) {
  RunOptions options = c->run_options ? *c->run_options : (RunOptions){.limits = DEFAULT_LIMITS};
  options.console = (Console){{discard}, {add_to_page, out}, .in = options.console.in};
  options.trace = TRACE_JSON;
  options.findings = compilation_findings(c);
  if (options.limits.steps == DEFAULT_LIMITS.steps) options.limits.steps = DEFAULT_STEPS;
  buffer_add(out, smallstep_page);
  Outcome outcome = backend_run(&SMALLSTEP_BACKEND, c->program, options, NULL);
  buffer_put(out, "</script>\n");
  if (outcome.status == STATUS_LIMIT)
    report(&c->diagnostics, LEVEL_NOTE, NULL, NO_SPAN,
           arena_format(c->arena, "the page shows only the start of the run: %s", outcome.message));
}

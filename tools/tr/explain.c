// explain.c: --explain, and the line after diagnostics that points to it.

#include "tools/tr/invocation.h"

enum { CODE_DIGITS = 4 };

// `E0382`, `e0382`, `0382` and `382` all give "E0382". Null for what is not a code.
static const char *full_code(Arena *arena, const char *written) {
  const char *digits = written + (*written == 'E' || *written == 'e');
  size_t count = strspn(digits, "0123456789");
  if (!count || count > CODE_DIGITS || digits[count]) return NULL;
  return arena_format(arena, "E%.*s%s", (int)(CODE_DIGITS - count), "000", digits);
}

// Empty if no front end has one.
static Str find_explanation(const Registry *registry, const char *code) {
  Str text = str_of("");
  for (const Frontend *const *frontend = registry->frontends; *frontend && !text.length; frontend++)
    if ((*frontend)->explain) text = (*frontend)->explain(code);
  return text;
}

Status explain(const Invocation *tr) {
  const char *code = full_code(tr->arena, tr->options.code);
  if (!code) return complain(tr, "`%s` is not an error code, such as E0382", tr->options.code);
  Str text = find_explanation(tr->host->registry, code);
  return text.length ? print(tr, text) : complain(tr, "there is no explanation for %s", code);
}

void offer_explanation(const Invocation *tr, Buffer *out, const Diagnostics *diagnostics) {
  if (tr->options.style.format != FORMAT_HUMAN) return;
  VEC_EACH (i, diagnostics->list) {
    const Diagnostic *diagnostic = diagnostics->list.items[i];
    const char *code = diagnostic_stands(diagnostics, diagnostic) ? diagnostic->code : NULL;
    if (!code || !find_explanation(tr->host->registry, code).length) continue;
    buffer_printf(out, "For an explanation with an example, run `%s --explain %s`.\n",
                  command_name(tr->host), code);
    return;
  }
}

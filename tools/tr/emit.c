// emit.c: --emit. Everything is made first, so that nothing is written if anything fails.

#include "tools/tr/files.h"
#include "tools/tr/invocation.h"

typedef struct {
  const Emitter *emitter;
  const char *path; // null for standard output
  Buffer text;
} Product;

typedef VEC(Product) Products;

static Status plan(const Invocation *tr, Products *products) {
  const char *source = tr->options.paths.items[0];
  const char *output = tr->options.output;
  bool are_several = strchr(tr->options.emit, ',');
  if (output && strcmp(output, "-") == 0) output = NULL;
  if (are_several && !output && strcmp(source, "-") == 0)
    return complain(tr, "to emit several things from standard input, name their files with -o");

  for (Str names = str_of(tr->options.emit); names.length;) {
    Str name = str_cut(&names, ',');
    const Emitter *emitter = NULL;
    for (const Frontend *const *each = tr->host->registry->frontends; *each && !emitter; each++)
      emitter = find_emitter(tr->host->registry, *each, name);
    if (!emitter)
      return complain(tr, "`%.*s` is not a value for --emit; see `%s --help`", STR_ARG(name),
                      command_name(tr->host));
    if (tr->options.skips_borrow_check && !emitter->runs_program)
      return complain(tr, "--no-borrow-check and --emit=%s cannot be used together", emitter->name);
    if (!is_for_program(tr) && emitter->runs_program)
      return complain(tr, "--emit=%s runs `main`, so it is not for tests or a library",
                      emitter->name);
    const char *path = are_several
                           ? with_extension(tr->arena, output ? output : source, emitter->extension)
                           : output;
    if (path && are_same_file(path, strcmp(source, "-") == 0 ? "/dev/stdin" : source))
      return complain(tr, "will not overwrite the source, `%s`", path);
    VEC_PUSH(tr->arena, *products, (Product){emitter, path, {.arena = tr->arena}});
  }
  return STATUS_OK;
}

// The plan is made before the language is known, so each product is looked up again.
static Status adapt(const Invocation *tr, const Frontend *frontend, Products *products) {
  VEC_EACH (i, *products) {
    const char *name = products->items[i].emitter->name;
    products->items[i].emitter = find_emitter(tr->host->registry, frontend, str_of(name));
    if (!products->items[i].emitter)
      return complain(tr, "there is no --emit=%s for %s", name, frontend->name);
  }
  return STATUS_OK;
}

static Status deliver(const Invocation *tr, Product *product) {
  if (!product->path) return print(tr, buffer_text(&product->text));
  const char *problem = write_file(product->path, buffer_text(&product->text));
  return problem ? complain(tr, "cannot write `%s`: %s", product->path, problem) : STATUS_OK;
}

Status emit_file(const Invocation *tr) {
  Products products = {0};
  Status status = plan(tr, &products);
  if (status != STATUS_OK) return status;
  const Source *source = read_source(tr, tr->options.paths.items[0]);
  if (!source) return STATUS_USAGE;
  status = adapt(tr, frontend_of(tr, source), &products);
  if (status != STATUS_OK) return status;
  Stage goal = STAGE_TOKENS;
  VEC_EACH (i, products) {
    if (products.items[i].emitter->needs > goal) goal = products.items[i].emitter->needs;
  }
  Compilation *c = compile_source(tr, source, goal);
  c->run_options = &tr->options.run;
  c->optimises = tr->options.run.optimises;
  VEC_EACH (i, products) {
    if (emitter_serves(products.items[i].emitter, diagnostics_status(&c->diagnostics)))
      products.items[i].emitter->emit(c, &products.items[i].text);
  }
  Status verdict = show_diagnostics(tr, c->source, &c->diagnostics);
  for (uint32_t i = 0; i < products.count && status == STATUS_OK; i++)
    if (emitter_serves(products.items[i].emitter, verdict))
      status = deliver(tr, &products.items[i]);
  if (c->forgiven) verdict = show_diagnostics(tr, c->source, c->forgiven);
  return status == STATUS_OK ? verdict : status;
}

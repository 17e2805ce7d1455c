#include "tools/fuzz/trial.h"

#include "runtime/syntax/render.h"
#include "tools/tr/difference.h"
#include "tools/tr/files.h"

// Small, so that an endless program costs little more than any other.
static const Limits LIMITS = {.steps = 3000, .depth = 100, .heap = 1 << 20, .output = 1 << 16};

static const char INPUT[] = "3\n-12 2.5\ntrue\r\nsome words\n\xff\n2147483648";

// ---- Diagnostics and emitters

static bool lies_in(const Source *source, Span span) {
  return !span_is_visible(span) || (span.start <= span.end && span.end <= source->text.length);
}

static const char *fault_in_diagnostics(Arena *arena, const Source *source,
                                        const Diagnostics *all) {
  VEC_EACH (i, all->list) {
    const Diagnostic *each = all->list.items[i];
    if (strstr(each->message, "which tr translates wrongly") && each->level == LEVEL_UNSUPPORTED)
      return each->note;
    VEC_EACH (j, each->labels) {
      if (!lies_in(source, each->labels.items[j].span))
        return arena_format(arena, "a span of \"%s\" is outside the source", each->message);
    }
  }
  Buffer text = {.arena = arena};
  render_diagnostics(&text, source, all, (RenderStyle){FORMAT_HUMAN});
  render_diagnostics(&text, source, all, (RenderStyle){FORMAT_JSON});
  return NULL;
}

// All of them would take most of the time, so the source's length picks one.
static void try_an_emitter(const Registry *registry, Compilation *c) {
  size_t count = 1;
  while (nth_emitter(registry, c->frontend, count)) count++;
  const Emitter *emitter = nth_emitter(registry, c->frontend, c->source->text.length % count);
  Status verdict = diagnostics_status(&c->diagnostics);
  if (emitter_serves(emitter, verdict)) emitter->emit(c, &(Buffer){.arena = c->arena});
}

// ---- Runs

// A run finds this through its standard output, and so gets what `run_and_count_blocks` needs.
typedef struct {
  Buffer out; // must be first
  const Backend *backend;
  size_t blocks_left;
} Watch;

static void run_and_count_blocks(Run *run) {
  Watch *watch = run->options.console.out.context;
  watch->backend->run(run);
  watch->blocks_left = run->heap.live_blocks;
}

static Result run_on(Runner runner, const Program *program, size_t *blocks_left) {
  Buffer err = {.arena = program->arena};
  Watch watch = {err, runner.backend};
  Str input = str_of(INPUT);
  RunOptions options = {
      .console = {buffer_sink(&watch.out), buffer_sink(&err), false, text_input(&input)},
      .limits = LIMITS,
      .optimises = runner.optimises,
      .stresses_collector = true};
  Outcome outcome = backend_run(&(Backend){.run = run_and_count_blocks}, program, options, NULL);
  *blocks_left = watch.blocks_left;
  return (Result){runner.name, buffer_text(&watch.out), buffer_text(&err), outcome};
}

static const char *fault_in_runs(const Registry *registry, const Compilation *c) {
  bool breaks_ownership = c->forgiven->error_count;
  VEC(Result) results = {0};
  for (const Runner *runner = all_runners(c->arena, registry); runner->backend; runner++) {
    const Backend *backend = runner->backend;
    if (backend->is_simulated) continue;
    if (breaks_ownership && !backend->checks_ownership) continue;
    size_t blocks_left;
    Result result = run_on(*runner, c->program, &blocks_left);
    if (result.outcome.status == STATUS_UNSUPPORTED) continue;
    if (result.outcome.status == STATUS_OK && blocks_left && !breaks_ownership)
      return arena_format(c->arena, "%s leaked %zu blocks", runner->name, blocks_left);

    Diagnostics failure = {.arena = c->arena};
    report_outcome(&failure, result.outcome);
    const char *fault = fault_in_diagnostics(c->arena, c->source, &failure);
    if (fault) return fault;

    Buffer report = {.arena = c->arena};
    VEC_EACH (i, results) {
      if (report_difference(&report, c->source, &results.items[i], &result))
        return buffer_text(&report).data;
    }
    VEC_PUSH(c->arena, results, result);
  }
  return NULL;
}

// Errors of ownership are forgiven, as by --no-borrow-check, so that those programs run as well.
const char *fault_shown_by(const Registry *registry, const Frontend *frontend, Arena *arena,
                           Str text) {
  const Source *source = frontend_reading(frontend, arena, source_create(arena, "input", text));
  if (frontend->recognise) frontend->recognise(arena, source, LIKE_IN_PART);
  Diagnostics forgiven = {.arena = arena};
  Compilation *c = compile(arena, frontend, registry->evaluator, source, STAGE_PROGRAM, &forgiven);
  const char *fault = fault_in_diagnostics(arena, source, &c->diagnostics);
  if (!fault) fault = fault_in_diagnostics(arena, source, &forgiven);
  bool runs = !c->diagnostics.error_count && !forgiven.unsupported_count;
  if (!fault && runs) fault = fault_in_runs(registry, c);
  if (!fault && !forgiven.error_count) try_an_emitter(registry, c);
  return fault;
}

#include "runtime/plugin/frontend.h"

#include "runtime/ast/verify.h"
#include "runtime/syntax/file_checks.h"
#include "runtime/syntax/render.h"
#include "runtime/syntax/suspects.h"

typedef struct {
  Compilation *compilation;
  Stage goal;
  Arena passing; // for tokens that are not kept
} Job;

static void parse_tokens(Compilation *c, Arena *for_tokens) {
  const Frontend *frontend = c->frontend;
  Parser parser = compilation_parser(c, c->source);
  parser.stopped = !frontend->screen && c->diagnostics.error_count;
  parser.arena = for_tokens;
  c->screened = frontend->screen ? frontend->screen(&parser, &c->tokens) : c->tokens;
  parser.arena = c->arena;
  if (!parser.stopped) c->tree = parse(&parser, &c->screened);
  if (!c->tree && diagnostics_status(&c->diagnostics) == STATUS_REJECTED)
    point_at_suspect(c->source, &c->tokens, c->diagnostics.list.items[0]);
}

static void release_tokens(Job *job) {
  if (job->goal >= STAGE_CHECKED)
    job->compilation->tokens = job->compilation->screened = (Tokens){0};
  arena_release(&job->passing);
}

static void run_stages(void *context) {
  Job *job = context;
  Compilation *c = job->compilation;
  Arena *for_tokens = job->goal < STAGE_CHECKED ? c->arena : &job->passing;
  c->tokens = lex_all(for_tokens, c->source, &c->diagnostics, c->frontend->next_token);
  c->end = span_after(c->tokens.items[c->tokens.count > 1 ? c->tokens.count - 2 : 0].span);
  if (job->goal < STAGE_PARSED) return;
  parse_tokens(c, for_tokens);
  if (job->goal < STAGE_CHECKED) return;
  release_tokens(job);
  if (c->tree && c->frontend->check) c->frontend->check(c);
  if (job->goal < STAGE_PROGRAM || c->diagnostics.error_count) return;
  c->program = program_create(c->arena, c->source, c->types);
  c->frontend->lower(c);
  if (!c->diagnostics.error_count) verify_program(c->program, &c->diagnostics);
}

const Source *frontend_reading(const Frontend *frontend, Arena *arena, const Source *source) {
  return frontend->keeps_lone_cr ? source : source_with_cr_as_lf(arena, source);
}

Compilation *compile(Arena *arena, const Frontend *frontend, const Backend *evaluator,
                     const Source *source, Stage goal, Diagnostics *forgiven) {
  return compile_for((Purpose){0}, arena, frontend, evaluator, source, goal, forgiven);
}

Compilation *compile_for(Purpose purpose, Arena *arena, const Frontend *frontend,
                         const Backend *evaluator, const Source *source, Stage goal,
                         Diagnostics *forgiven) {
  Compilation *c = NEW(arena, Compilation);
  *c = (Compilation){.frontend = frontend,
                     .evaluator = evaluator,
                     .arena = arena,
                     .source = frontend_reading(frontend, arena, source),
                     .names = {.arena = arena},
                     .diagnostics = {.arena = arena},
                     .forgiven = forgiven,
                     .is_test = purpose.is_test,
                     .is_library = purpose.is_library};
  c->types = types_create(arena, &c->names, HOST_TARGET);
  if (!check_is_text(c->source, &c->diagnostics)) return c;
  Job job = {c, goal, {.guard = arena->guard}};
  bool has_finished = guard_run(arena->guard, run_stages, &job);
  release_tokens(&job);
  if (!has_finished) report_unsupported(&c->diagnostics, NO_SPAN, "%s", arena->guard->reason);
  remark_on_file(c->source, &c->diagnostics);
  return c;
}

const Findings *compilation_findings(Compilation *compilation) {
  const Frontend *frontend = compilation->frontend;
  Findings *findings = NEW(compilation->arena, Findings);
  findings->language = frontend->name;
  if (frontend->list_loans) findings->loans = frontend->list_loans(compilation);
  if (compilation->forgiven)
    findings->errors = diagnostics_to_show(compilation->arena, compilation->forgiven);
  return findings;
}

Parser compilation_parser(Compilation *compilation, const Source *source) {
  return (Parser){.grammar = compilation->frontend->grammar,
                  .source = source,
                  .arena = compilation->arena,
                  .names = &compilation->names,
                  .diagnostics = &compilation->diagnostics};
}

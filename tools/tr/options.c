#include "tools/tr/options.h"

#include <errno.h>
#include <stdlib.h>

typedef struct {
  Options *options;
  Arena *arena;
  const Host *host;
  const char *action_flag; // the one that chose the action
  const char *level_flag;  // -O0 or -O1
  const char *problem;
} Call;

typedef struct Flag Flag;

struct Flag {
  const char *name;
  const char *value; // how the help shows it; null if it takes none; in brackets if it is optional
  const char *help;
  // Says whether the value is a good one. May be null.
  bool (*apply)(Call *call, const char *value);
  Action action; // that it chooses, unless this is ACTION_RUN
};

static bool set_language(Call *call, const char *name) {
  return (call->options->frontend = find_frontend(call->host->registry, name)) != NULL;
}

static bool set_backend(Call *call, const char *name) {
  return (call->options->backend = find_backend(call->host->registry, name)) != NULL;
}

static bool set_emit(Call *call, const char *list) {
  call->options->emit = list;
  return *list;
}

static bool set_output(Call *call, const char *path) {
  call->options->output = path;
  return *path;
}

static bool set_code(Call *call, const char *code) {
  call->options->code = code;
  return true;
}

static bool set_trace(Call *call, const char *mode) {
  bool is_json = mode && strcmp(mode, "json") == 0;
  call->options->run.trace = is_json ? TRACE_JSON : mode ? TRACE_STATE : TRACE_RULES;
  return !mode || is_json || strcmp(mode, "state") == 0;
}

static bool skip_borrow_check(Call *call, const char *value MAYBE_UNUSED) {
  return call->options->skips_borrow_check = true;
}

static bool set_test(Call *call, const char *value MAYBE_UNUSED) {
  return call->options->purpose.is_test = true;
}

static bool set_crate_type(Call *call, const char *type) {
  call->options->purpose.is_library = strcmp(type, "lib") == 0;
  return call->options->purpose.is_library || strcmp(type, "bin") == 0;
}

// Digits and then, if `units` allows it, one of its letters, each worth 1024 times the one before.
static bool parse_number(const char *text, const char *units, uint64_t largest, uint64_t *number) {
  char *end;
  errno = 0;
  *number = strtoull(text, &end, 10);
  const char *unit = *end ? strchr(units, *end & ~0x20) : NULL;
  unsigned shift = unit ? 10 * (unsigned)(unit - units + 1) : 0;
  if (*text < '0' || *text > '9' || errno || end[unit != NULL] || *number > largest >> shift)
    return false;
  *number <<= shift;
  return true;
}

static bool set_steps(Call *call, const char *text) {
  return parse_number(text, "", UINT64_MAX, &call->options->run.limits.steps);
}

static bool set_depth(Call *call, const char *text) {
  uint64_t depth;
  bool is_valid = parse_number(text, "", UINT32_MAX - 1, &depth);
  call->options->run.limits.depth = (uint32_t)depth;
  return is_valid;
}

static bool parse_size(const char *text, size_t *size) {
  uint64_t number;
  bool is_valid = parse_number(text, "KMG", SIZE_MAX / 4, &number);
  *size = (size_t)number;
  return is_valid;
}

static bool set_heap(Call *call, const char *text) {
  return parse_size(text, &call->options->run.limits.heap);
}

static bool set_against(Call *call, const char *command) {
  call->options->against = command;
  return command[strspn(command, " ")];
}

static bool set_time(Call *call, const char *text) {
  char *end;
  double seconds = call->options->run.limits.seconds = strtod(text, &end);
  return !*end && !text[strspn(text, "0123456789.")] && seconds > 0;
}

static bool set_output_cap(Call *call, const char *text) {
  return parse_size(text, &call->options->run.limits.output);
}

static bool set_stress(Call *call, const char *value MAYBE_UNUSED) {
  return call->options->run.stresses_collector = true;
}

static bool keep_unoptimised(Call *call, const char *value MAYBE_UNUSED) {
  call->level_flag = "-O0";
  call->options->run.optimises = false;
  return true;
}

static bool optimise(Call *call, const char *value MAYBE_UNUSED) {
  call->level_flag = "-O1";
  return call->options->run.optimises = true;
}

static bool set_error_format(Call *call, const char *name) {
  static const char *const names[] = {
      [FORMAT_HUMAN] = "human", [FORMAT_SHORT] = "short", [FORMAT_JSON] = "json"};
  for (ErrorFormat format = 0; format < COUNT_OF(names); format++) {
    call->options->style.format = format;
    if (strcmp(name, names[format]) == 0) return true;
  }
  return false;
}

static bool set_color(Call *call, const char *when) {
  bool is_auto = strcmp(when, "auto") == 0;
  call->options->style.color = is_auto ? call->host->prefers_color : strcmp(when, "always") == 0;
  return is_auto || call->options->style.color || strcmp(when, "never") == 0;
}

static const Flag FLAGS[] = {
    {"--lang", "=NAME", "the language; otherwise the file's name and tokens decide", set_language,
     ACTION_RUN},
    {"--backend", "=NAME", "what runs the program", set_backend, ACTION_RUN},
    {"--check", NULL, "static checks only", NULL, ACTION_CHECK},
    {"--test", NULL, "run the #[test] functions; with --check, check them too", set_test,
     ACTION_RUN},
    {"--crate-type", "=TYPE", "bin, or lib for a file that needs no `main` (bin)", set_crate_type,
     ACTION_RUN},
    {"--emit", "=WHAT,...", "print that instead of running; several go to files", set_emit,
     ACTION_EMIT},
    {"-o", " FILE", "where --emit writes; for several, the files' stem", set_output, ACTION_RUN},
    {"-O0", NULL, "leave three-address code as it is; the default for --emit", keep_unoptimised,
     ACTION_RUN},
    {"-O1", NULL, "optimise it; the default for running", optimise, ACTION_RUN},
    {"--compare", NULL, "run files or folders on every back end", NULL, ACTION_COMPARE},
    {"--against", "=CMD", "with --compare: run CMD too; {} stands for the file", set_against,
     ACTION_RUN},
    {"--trace", "[=state|json]", "show each small step, or the whole machine after it", set_trace,
     ACTION_RUN},
    {"--no-borrow-check", NULL, "run what ownership rejects, until it gets stuck",
     skip_borrow_check, ACTION_RUN},
    {"--max-steps", "=N", "stop after N steps (no limit)", set_steps, ACTION_RUN},
    {"--max-depth", "=N", "stop beyond N calls in progress (100000)", set_depth, ACTION_RUN},
    {"--max-heap", "=SIZE", "stop beyond SIZE bytes; K, M or G may follow (1G)", set_heap,
     ACTION_RUN},
    {"--max-time", "=SECONDS", "stop after so long (no limit; 10 for --against)", set_time,
     ACTION_RUN},
    {"--max-output", "=SIZE", "stop beyond SIZE bytes printed (16M for --compare, --test)",
     set_output_cap, ACTION_RUN},
    {"--gc-stress", NULL, "collect garbage before every allocation", set_stress, ACTION_RUN},
    {"--error-format", "=FORMAT", "human, short or json", set_error_format, ACTION_RUN},
    {"--color", "=WHEN", "auto, always or never", set_color, ACTION_RUN},
    {"--explain", "=CODE", "explain an error code, such as E0382", set_code, ACTION_EXPLAIN},
    {"--list-backends", NULL, "list the back ends", NULL, ACTION_LIST_BACKENDS},
    {"--help", NULL, "show this", NULL, ACTION_HELP},
    {"--version", NULL, "show the version", NULL, ACTION_VERSION},
};

static const Flag *find_flag(Str name) {
  if (str_is(name, "-h")) name = str_of("--help");
  for (const Flag *flag = FLAGS; flag < FLAGS + COUNT_OF(FLAGS); flag++)
    if (str_is(name, flag->name)) return flag;
  return NULL;
}

#define COMPLAIN(call, ...) ((call)->problem = arena_format((call)->arena, __VA_ARGS__))

// Returns whether it used `next`, the argument after it, as its value.
static bool take_flag(Call *call, const char *argument, const char *next) {
  const char *equals = strchr(argument, '=');
  const Flag *flag =
      find_flag((Str){argument, equals ? (size_t)(equals - argument) : strlen(argument)});
  bool takes_next = flag && flag->value && flag->value[0] != '[' && !equals;
  const char *value = takes_next ? next : equals ? equals + 1 : NULL;
  if (!flag)
    COMPLAIN(call, "unknown option `%s`", argument);
  else if (takes_next && !value)
    COMPLAIN(call, "%s needs a value: %s%s", flag->name, flag->name, flag->value);
  else if ((value && !flag->value) || (flag->apply && !flag->apply(call, value)))
    COMPLAIN(call, "`%s` is not a value for %s", value, flag->name);
  else if (flag->action && call->action_flag && flag->action != call->options->action &&
           flag->action != ACTION_HELP && call->options->action != ACTION_HELP)
    COMPLAIN(call, "%s and %s cannot be used together", call->action_flag, flag->name);
  else if (flag->action && call->options->action != ACTION_HELP)
    call->options->action = flag->action, call->action_flag = flag->name;
  return takes_next;
}

static bool suits(const Backend *backend, const Options *options) {
  return backend && backend->run && (!options->run.trace || backend->can_trace) &&
         (options->run.trace != TRACE_JSON || backend->can_record) &&
         (!options->skips_borrow_check || backend->checks_ownership);
}

static void choose_backend(Call *call) {
  Options *options = call->options;
  for (const Backend *const *backend = call->host->registry->backends;
       !options->backend && *backend; backend++)
    if (suits(*backend, options)) options->backend = *backend;
  if (options->backend && !options->backend->run)
    COMPLAIN(call, "the back end `%s` runs nothing, and only serves --emit",
             options->backend->name);
  else if (!suits(options->backend, options))
    COMPLAIN(call, "this back end cannot %s",
             options->skips_borrow_check                       ? "run with --no-borrow-check"
             : options->backend && options->backend->can_trace ? "--trace=json"
                                                               : "--trace");
}

static bool runs_on_one_backend(const Options *options) {
  return options->action == ACTION_RUN || options->action == ACTION_TEST;
}

static void check_combination(Call *call) {
  const Options *options = call->options;
  if (options->action > ACTION_COMPARE) return;
  if (!options->paths.count)
    COMPLAIN(call, "no file given");
  else if (options->paths.count > 1 &&
           (options->action == ACTION_RUN || options->action == ACTION_EMIT))
    COMPLAIN(call, "more than one file given: `%s` and `%s`", options->paths.items[0],
             options->paths.items[1]);
  else if (options->output && options->action != ACTION_EMIT)
    COMPLAIN(call, "-o is for --emit");
  else if (options->purpose.is_library && options->action == ACTION_RUN)
    COMPLAIN(call, "a library has no `main` to run: add --check or --test to --crate-type=lib");
  else if (options->purpose.is_library && !options->purpose.is_test &&
           options->action == ACTION_COMPARE)
    COMPLAIN(call, "a library has no `main` to compare: add --test to --crate-type=lib");
  else if (options->purpose.is_test &&
           (options->skips_borrow_check || options->against || options->run.trace == TRACE_JSON))
    COMPLAIN(call, "%s and --test cannot be used together",
             options->against              ? "--against"
             : options->skips_borrow_check ? "--no-borrow-check"
                                           : "--trace=json");
  else if (options->run.trace && !runs_on_one_backend(options))
    COMPLAIN(call, "--trace and %s cannot be used together", call->action_flag);
  else if (options->skips_borrow_check && options->action != ACTION_RUN &&
           options->action != ACTION_EMIT)
    COMPLAIN(call, "--no-borrow-check and %s cannot be used together", call->action_flag);
  else if (options->against && options->action != ACTION_COMPARE)
    COMPLAIN(call, "--against is for --compare");
  else if (options->against && !call->host->run_outside)
    COMPLAIN(call, "--against cannot start other programs here");
  else if (options->backend && options->action == ACTION_COMPARE)
    COMPLAIN(call, "--compare uses every back end, so --backend has no place with it");
  else if (call->level_flag && options->action == ACTION_COMPARE)
    COMPLAIN(call, "--compare uses both levels, so %s has no place with it", call->level_flag);
  else
    choose_backend(call);
}

const char *parse_options(Options *options, Arena *arena, const Host *host, int count,
                          const char *const *arguments) {
  *options = (Options){.run = {host->console, DEFAULT_LIMITS, .launcher = host->launcher},
                       .style.color = host->prefers_color};
  Call call = {.options = options, .arena = arena, .host = host};
  bool flags_have_ended = false;
  for (int i = 0; i < count && !call.problem; i++) {
    const char *argument = arguments[i];
    if (flags_have_ended && options->purpose.is_test)
      VEC_PUSH(arena, options->test_arguments, argument);
    else if (flags_have_ended || argument[0] != '-' || !argument[1])
      VEC_PUSH(arena, options->paths, argument);
    else if (strcmp(argument, "--") == 0)
      flags_have_ended = true;
    else
      i += take_flag(&call, argument, i + 1 < count ? arguments[i + 1] : NULL);
  }
  if (options->purpose.is_test && options->action == ACTION_RUN) options->action = ACTION_TEST;
  if (!call.level_flag) options->run.optimises = runs_on_one_backend(options);
  if (!call.problem) check_combination(&call);
  return call.problem;
}

FlagHelp nth_flag(size_t n) {
  return n < COUNT_OF(FLAGS) ? (FlagHelp){FLAGS[n].name, FLAGS[n].value, FLAGS[n].help}
                             : (FlagHelp){0};
}

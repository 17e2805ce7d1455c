// cfg.c: the conditions of `cfg` and `cfg_attr`. Wherever tr runs, a program is built as for 64-bit
// Linux, in debug mode and without features.

#include "spec/tinyrust/expand/meta.h"

static const struct {
  const char *name, *value;
} SETTINGS[] = {
    {"true", NULL},
    {"debug_assertions", NULL},
    {"unix", NULL},
    {"panic", "unwind"},
    {"target_os", "linux"},
    {"target_family", "unix"},
    {"target_endian", "little"},
    {"target_pointer_width", "64"},
};

static bool refuse(Crate *crate, const Meta *condition) {
  report_unsupported(crate->diagnostics, condition->span, "this condition with `%s`",
                     condition->name);
  return false;
}

static bool is_set(Crate *crate, const Meta *setting) {
  if (name_is(setting->name, "test") && !setting->text) return crate->compilation->is_test;
  for (size_t i = 0; i < COUNT_OF(SETTINGS); i++) {
    const char *value = SETTINGS[i].value;
    if (name_is(setting->name, SETTINGS[i].name))
      return value && setting->text ? !strcmp(value, setting->text) : value == setting->text;
  }
  bool is_rustcs = str_starts_with(str_of(setting->name), "target_") ||
                   strchr(setting->name, ':') ||
                   name_is_among(setting->name, "overflow_checks sanitize ub_checks");
  return is_rustcs && refuse(crate, setting);
}

bool condition_holds(Crate *crate, const Meta *condition) {
  guard_check_stack(crate->arena->guard);
  if (condition->form != META_LIST) return is_set(crate, condition);
  uint32_t holding = 0;
  VEC_EACH (i, condition->list) holding += condition_holds(crate, &condition->list.items[i]);
  if (name_is(condition->name, "all")) return holding == condition->list.count;
  if (name_is(condition->name, "any")) return holding > 0;
  if (name_is(condition->name, "not") && condition->list.count == 1) return !holding;
  return refuse(crate, condition);
}

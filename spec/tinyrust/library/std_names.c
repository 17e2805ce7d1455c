#include "spec/tinyrust/library/std_names.h"

// The build makes this from std-names.txt.
extern const Str tinyrust_std_names;

static Str names_of(const char *owner) {
  for (Str lines = tinyrust_std_names; lines.length;) {
    Str line = str_cut(&lines, '\n');
    if (str_is(str_cut(&line, ' '), owner)) return line;
  }
  return str_of("");
}

static bool is_listed(const char *owner, Str name, bool needs_self) {
  for (Str names = names_of(owner); names.length;) {
    Str entry = str_cut(&names, ' ');
    if (str_equal(needs_self ? entry : str_cut(&entry, '!'), name)) return true;
  }
  return false;
}

bool std_has(const char *owner, Str name) {
  return is_listed(owner, name, false);
}

bool std_has_method(const char *owner, Str name) {
  return is_listed(owner, name, true);
}

// support.c: picks the run-time support that a program needs out of support/*.s.
//
// Blank lines cut those files into units, each all code or all data. A unit is taken if the
// program, or a unit that is taken, names one of its labels. A line that ends in `# if NAME` is
// kept only if the program itself uses that routine, and one with `# unless NAME` only if it does
// not.

#include <ctype.h>

#include "backends/mips/mips.h"

extern const Str mips_support, mips_hosted_support;

typedef struct {
  Str text;
  bool is_data, is_taken;
} Unit;

typedef struct {
  Generator *g;
  VEC(Unit *) units;
  Map by_label;
  Map is_used_directly;
} Linker;

// Of two units with one label, the first counts.
static void read_units(Linker *k, Str rest) {
  Arena *arena = k->g->arena;
  for (Unit *unit = NULL; rest.length;) {
    Str line = str_cut(&rest, '\n');
    if (!line.length) {
      unit = NULL;
      continue;
    }
    if (!unit) {
      unit = arena_copy(arena, &(Unit){.text = line}, sizeof(Unit));
      VEC_PUSH(arena, k->units, unit);
    }
    unit->text.length = (size_t)(rest.data - unit->text.data);
    unit->is_data |= str_starts_with(line, "        .");
    if (!isalpha(line.data[0])) continue;
    Name label = names_intern(&k->g->names, str_cut(&line, ':'));
    if (!map_get(&k->by_label, label)) map_put(arena, &k->by_label, label, unit);
  }
}

// Takes any condition off a line, and says whether the line stays.
static bool passes(Linker *k, Str *line) {
  Str comment = *line;
  Str code = str_cut(&comment, '#');
  bool is_if = str_starts_with(comment, " if ");
  if (!code.length || (!is_if && !str_starts_with(comment, " unless "))) return true;
  while (code.data[code.length - 1] == ' ') code.length--;
  *line = code;
  Str name = str_slice(comment, strlen(is_if ? " if " : " unless "), comment.length);
  return (map_get(&k->is_used_directly, names_intern(&k->g->names, name)) != NULL) == is_if;
}

// Every word of a unit's code is noted as used, since it may be a label: its own or one of
// file.c's.
static void take(Linker *k, Name label) {
  Unit *unit = map_get(&k->by_label, label);
  map_put(k->g->arena, &k->g->support, label, (void *)label);
  if (!unit || unit->is_taken) return;
  unit->is_taken = true;
  for (Str rest = unit->text; rest.length && !unit->is_data;) {
    Str line = str_cut(&rest, '\n');
    if (!passes(k, &line)) continue;
    for (Str code = str_cut(&line, '#'); code.length;) {
      Str word = str_cut(&code, ' ');
      if (word.length)
        take(k, names_intern(&k->g->names, str_slice(word, 0, strcspn(word.data, " ,+(:\n"))));
    }
  }
}

static void add_unit(Linker *k, Buffer *out, const Unit *unit) {
  buffer_put(out, unit->is_data ? "\n        .align  2\n" : "\n");
  for (Str rest = unit->text; rest.length;) {
    Str line = str_cut(&rest, '\n');
    if (passes(k, &line)) buffer_printf(out, "%.*s\n", STR_ARG(line));
  }
}

void link_support(Generator *g, Buffer *code, Buffer *data) {
  Linker k = {.g = g, .is_used_directly = g->support};
  g->support = (Map){0};
  if (g->setting.is_hosted) read_units(&k, mips_hosted_support);
  read_units(&k, mips_support);
  for (uint32_t i = 0; i < k.is_used_directly.capacity; i++)
    if (k.is_used_directly.entries[i].key) take(&k, k.is_used_directly.entries[i].key);
  VEC_EACH (i, k.units) {
    const Unit *unit = k.units.items[i];
    if (unit->is_taken) add_unit(&k, unit->is_data ? data : code, unit);
  }
}

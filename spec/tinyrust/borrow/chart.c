// chart.c: draws the ledger beside the source. docs/borrows.md says how to read it.

#include <stdlib.h>

#include "runtime/text/escape.h"
#include "spec/tinyrust/borrow/borrow.h"
#include "spec/tinyrust/borrow/ledger.h"

enum { WIDEST_SOURCE = 64, MOST_LANES = 24, MOST_PLACES_LISTED = 8 };

typedef struct {
  Buffer *out;
  const Source *source;
  Ledger ledger;
  uint32_t *lane_of; // by loan; MOST_LANES if there was none left for it
  uint32_t lane_count;
  const CheckedLoan *lanes[MOST_LANES]; // the latest to have begun in each
  Buffer *notes;                        // by line
} Chart;

static int by_first_line(const void *left, const void *right) {
  const CheckedLoan *a = left;
  const CheckedLoan *b = right;
  if (a->first != b->first) return a->first < b->first ? -1 : 1;
  if (a->last != b->last) return a->last > b->last ? -1 : 1;
  return strcmp(a->place, b->place);
}

// Each bar gets the leftmost lane that is free.
static void assign_lanes(Chart *c) {
  uint32_t busy_until[MOST_LANES] = {0};
  if (c->ledger.loans.count > 1)
    qsort(c->ledger.loans.items, c->ledger.loans.count, sizeof(CheckedLoan), by_first_line);
  c->lane_of = NEW_ARRAY(c->out->arena, uint32_t, c->ledger.loans.count);
  VEC_EACH (i, c->ledger.loans) {
    uint32_t lane = 0;
    while (lane < MOST_LANES && busy_until[lane] >= c->ledger.loans.items[i].first) lane++;
    c->lane_of[i] = lane;
    if (lane == MOST_LANES) continue;
    busy_until[lane] = c->ledger.loans.items[i].last;
    if (lane >= c->lane_count) c->lane_count = lane + 1;
  }
}

// ---- Notes

static Buffer *start_note(Chart *c, uint32_t line) {
  Buffer *note = &c->notes[line];
  note->arena = c->out->arena;
  if (note->length) buffer_put(note, "; ");
  return note;
}

static void note_errors(Chart *c, const Diagnostics *all) {
  VEC_EACH (i, all->list) {
    const Diagnostic *error = all->list.items[i];
    if (error->level != LEVEL_ERROR || !span_is_visible(diagnostic_span(error))) continue;
    Buffer *note = start_note(c, source_position(c->source, diagnostic_span(error).start).line);
    buffer_printf(note, "✗ %s", error->code ? error->code : "error");
  }
}

static void note_loans(Chart *c) {
  VEC_EACH (i, c->ledger.loans) {
    const CheckedLoan *loan = &c->ledger.loans.items[i];
    buffer_printf(start_note(c, loan->line), "%s%s&%s%s%s", loan->holder ? loan->holder : "",
                  loan->holder ? " holds " : "", loan->is_mutable ? "mut " : "", loan->place,
                  c->lane_of[i] == MOST_LANES ? " (no room for its bar)" : "");
  }
}

static void note_vacancies(Chart *c, uint32_t line, bool is_moved, bool is_certain) {
  const Vacancies *all = &c->ledger.vacancies[line];
  uint32_t count = 0;
  VEC_EACH (i, *all) {
    Vacancy vacancy = all->items[i];
    if (vacancy.is_moved != is_moved || vacancy.is_certain != is_certain ||
        count++ >= MOST_PLACES_LISTED)
      continue;
    if (count == 1)
      buffer_printf(start_note(c, line), "%s%s:", is_certain ? "" : "maybe ",
                    is_moved ? "moved" : "unset");
    buffer_printf(&c->notes[line], "%s %s", count > 1 ? "," : "", vacancy.place);
  }
  if (count > MOST_PLACES_LISTED)
    buffer_printf(&c->notes[line], " and %u more", count - MOST_PLACES_LISTED);
}

// ---- Drawing

static const char *bar_at(const CheckedLoan *loan, uint32_t line) {
  static const char *const shared[] = {"│", "┬", "┴", "○"};
  static const char *const mutable[] = {"║", "╥", "╨", "●"};
  if (!loan || line > loan->last) return " ";
  const Mark *mark = &loan->marks[line - loan->first];
  if (*mark == MARK_CONFLICT) return "✗";
  // On a line that does nothing, it is as the next one finds it.
  while (*mark == MARK_NO_CODE && mark < &loan->marks[loan->last - loan->first]) mark++;
  if (*mark == MARK_DEAD) return "┊";
  return (loan->is_mutable ? mutable : shared)[(line == loan->first) + 2 * (line == loan->last)];
}

static size_t source_width(const Chart *c) {
  size_t widest = 0;
  Buffer ignored = {.arena = c->out->arena};
  VEC_EACH (i, c->source->line_starts) {
    ignored.length = 0;
    size_t width =
        c->notes[i + 1].length ? escape_for_terminal(&ignored, source_line(c->source, i + 1)) : 0;
    if (width > widest && width <= WIDEST_SOURCE) widest = width;
  }
  return widest;
}

static void draw(Chart *c) {
  size_t width = source_width(c);
  uint32_t next = 0;
  for (uint32_t line = 1; line <= c->source->line_starts.count; line++) {
    for (; next < c->ledger.loans.count && c->ledger.loans.items[next].first == line; next++)
      if (c->lane_of[next] < MOST_LANES) c->lanes[c->lane_of[next]] = &c->ledger.loans.items[next];
    buffer_printf(c->out, "%4u ", line);
    for (uint32_t lane = 0; lane < c->lane_count; lane++)
      buffer_printf(c->out, "%s ", bar_at(c->lanes[lane], line));
    buffer_put(c->out, " ");
    size_t used = escape_for_terminal(c->out, source_line(c->source, line));
    if (c->notes[line].length) {
      buffer_repeat(c->out, ' ', used < width ? width - used : 0);
      buffer_printf(c->out, "  ◂ %s", buffer_text(&c->notes[line]).data);
    }
    while (c->out->data[c->out->length - 1] == ' ') c->out->length--;
    buffer_put(c->out, "\n");
  }
}

void emit_borrows(Compilation *compilation, Buffer *out) {
  if (!compilation->checked) return; // it did not parse
  uint32_t line_count = compilation->source->line_starts.count;
  Chart c = {out, compilation->source, keep_ledger(compilation->checked),
             .notes = NEW_ARRAY(out->arena, Buffer, line_count + 2)};
  assign_lanes(&c);
  note_errors(&c, &compilation->diagnostics);
  note_loans(&c);
  for (uint32_t line = 1; line <= line_count; line++)
    for (int kind = 0; kind < 4; kind++) note_vacancies(&c, line, kind < 2, kind % 2 == 0);
  draw(&c);
  buffer_put(out, "\n│ shared loan   ║ mutable loan   ○ ● one that ends on its line   ┊ not live "
                  "here   ✗ conflict\n");
}

// cells.c: keeps the recorder's cells in step with the machine.

#include <inttypes.h>

#include "backends/smallstep/record/recorder.h"
#include "runtime/machine/values.h"
#include "runtime/text/escape.h"

static Cell new_cell(Recorder *r, Location place, const Type *type) {
  return (Cell){++r->cell_count, place, type, type->size, type->size};
}

// A name that a front end has made up has a character that no user's name can have.
static bool is_hidden(const Variable *variable) {
  return !variable || !variable->name || strpbrk(variable->name, "' ") ||
         !span_is_visible(variable->span);
}

// Writing a value may announce a String's text, so a cell is put together apart from its list.
static void announce(Recorder *r, Cell cell, const char *kind, const Variable *variable) {
  Buffer out = {.arena = r->m->run->scratch};
  buffer_printf(&out, "{\"id\":%" PRIu64, cell.id);
  if (kind) {
    buffer_printf(&out, ",\"kind\":\"%s\",\"type\":", kind);
    escape_json(&out, str_of(cell.type->name));
  }
  if (variable && variable->name) {
    buffer_put(&out, ",\"name\":");
    escape_json(&out, str_of(variable->name));
  }
  if (kind && strcmp(kind, "heap") != 0 && is_hidden(variable))
    buffer_put(&out, ",\"hidden\":true");
  if (variable && variable->borrows_mutably) buffer_put(&out, ",\"mutable\":true");
  buffer_put(&out, ",\"value\":");
  record_value(r, &out, cell);
  buffer_put(&out, "}");
  buffer_add(record_item(r, LIST_CELLS), buffer_text(&out));
}

static void forget(Recorder *r, Cell cell) {
  buffer_printf(record_item(r, LIST_GONE), "%" PRIu64, cell.id);
}

static Cell *search(Cells cells, Location place) {
  for (uint32_t i = cells.count; i-- > 0;) {
    Cell *cell = &cells.items[i];
    if (place.slot ? place.slot == cell->place.slot
                   : (uintptr_t)place.memory - (uintptr_t)cell->place.memory < cell->size)
      return cell;
  }
  return NULL;
}

Cell *cell_at(Recorder *r, Location place) {
  Cell *cell = search(r->variables, place);
  if (!cell) cell = search(r->heap, place);
  return cell ? cell : search(r->globals, place);
}

// ---- Variables and operands

static void add_variable(Recorder *r, Cells *cells, const Variable *variable, Location place) {
  Cell cell = new_cell(r, place, variable->type);
  // Such a program's globals are constants, whose zeros stand for nothing.
  if (variable->is_global && r->m->run->program->has_exclusive_borrows) cell.written = 0;
  VEC_PUSH(r->m->run->arena, *cells, cell);
  announce(r, cell, variable->is_global ? "global" : "variable", variable);
}

void record_globals(Recorder *r) {
  const Variables *globals = &r->m->run->program->globals;
  VEC_EACH (i, globals->list) {
    Slot *slot = &r->m->shadow.globals[i];
    if (!slot->variable->table)
      add_variable(r, &r->globals, slot->variable, (Location){slot->memory, slot});
  }
}

// A step either ends variables or makes them.
static void follow_bindings(Recorder *r) {
  while (r->variables.count > r->m->bindings.count) forget(r, VEC_POP(r->variables));
  while (r->variables.count < r->m->bindings.count) {
    Binding binding = r->m->bindings.items[r->variables.count];
    add_variable(r, &r->variables, binding.variable, binding.location);
  }
}

// A step makes at most one value, which is then the last.
static void follow_operands(Recorder *r) {
  const Machine *m = r->m;
  bool has_new = m->mode == CONTROL_VALUE || m->mode == CONTROL_UNWIND;
  uint32_t kept = m->mode == CONTROL_HALTED ? 0 : m->values.count - has_new;
  while (r->operands.count && VEC_LAST(r->operands).operand >= kept)
    forget(r, VEC_POP(r->operands));
  if (!has_new) return;
  Value value = VEC_LAST(m->values);
  if (NODES[value.node->kind].is_place || !value.node->type->holds_address) return;
  Cell cell = new_cell(r, (Location){value_bytes(m, value)}, value.node->type);
  cell.operand = kept;
  VEC_PUSH(m->run->arena, r->operands, cell);
  announce(r, cell, "operand", NULL);
}

// ---- The heap

uint64_t cell_for_text(Recorder *r, const String *string) {
  Location place = {(Byte *)string->data};
  const Cell *known = search(r->heap, place);
  if (known && !r->is_builtin) return known->id;
  Cell cell = known ? *known : (Cell){++r->cell_count, place, .size = string->capacity};
  if (!known) VEC_PUSH(r->m->run->arena, r->heap, cell);
  Buffer *out = record_item(r, LIST_CELLS);
  buffer_printf(out, "{\"id\":%" PRIu64 "%s,\"value\":{", cell.id,
                known ? "" : ",\"kind\":\"heap\",\"type\":\"str\"");
  record_text(out, string_view(string));
  buffer_put(out, "}}");
  return cell.id;
}

static void follow_heap(Recorder *r) {
  const Machine *m = r->m;
  uint32_t kept = 0;
  VEC_EACH (i, r->heap) {
    if (heap_is_freed(&m->run->heap, r->heap.items[i].place.memory))
      forget(r, r->heap.items[i]);
    else
      r->heap.items[kept++] = r->heap.items[i];
  }
  r->heap.count = kept;
  if (r->record_count == m->records.count) return;
  Binding record = m->records.items[r->record_count++];
  Cell cell = new_cell(r, record.location, record.variable->type);
  if (cell.type->is_owned) { // its zeros stand for nothing, whereas an object's are its defaults
    cell.place.slot = &m->shadow.blocks->slot;
    cell.written = 0;
  }
  VEC_PUSH(m->run->arena, r->heap, cell);
  announce(r, cell, "heap", record.variable);
}

static void note_change(Recorder *r, Step step) {
  Cell *cell = step.place.memory ? cell_at(r, step.place) : NULL;
  if (!cell || !cell->type) return;
  if (step.rule == RULE_ASSIGN) {
    size_t end = (size_t)(step.place.memory - cell->place.memory) + step.node->child[0]->type->size;
    if (end > cell->written) cell->written = end;
  }
  announce(r, *cell, NULL, NULL);
}

void record_cells(Recorder *r, Step step) {
  Rule rule = step.rule;
  r->is_builtin = rule == RULE_BUILTIN;
  if (rule == RULE_NEW || rule == RULE_DROP || rule == RULE_BUILTIN) follow_heap(r);
  follow_bindings(r);
  if (rule == RULE_ASSIGN || rule == RULE_MOVE || rule == RULE_DROP || rule == RULE_BUILTIN)
    note_change(r, step);
  follow_operands(r);
}

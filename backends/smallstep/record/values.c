// values.c: what a cell holds, as JSON.

#include <inttypes.h>

#include "backends/smallstep/ownership.h"
#include "backends/smallstep/record/recorder.h"
#include "runtime/machine/values.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

// So that a step's record stays small, whatever the size of what it changes.
enum { MOST_ELEMENTS = 32, MOST_PARTS = 256, LONGEST_TEXT = 200 };

typedef struct {
  Recorder *r;
  Buffer *out;
  const Byte *unwritten;
  uint32_t part_count;
} Writer;

bool is_borrow(const Loan *loan) {
  return loan && loan->place.slot && !loan->made.type->is_owned;
}

void record_text(Buffer *out, Str text) {
  Str start = utf8_prefix(text, LONGEST_TEXT);
  buffer_put(out, "\"text\":");
  escape_json(out, start);
  if (start.length < text.length) buffer_printf(out, ",\"more\":%zu", text.length - start.length);
}

// ---- Pointers

static void add_key(Buffer *out, const Type *whole, uint32_t index) {
  if (whole->kind == TYPE_RECORD && whole->fields[index].name)
    escape_json(out, str_of(whole->fields[index].name));
  else
    buffer_printf(out, "%u", index);
}

// The part that a byte lies in; the type's count if there is none.
static uint32_t part_at(const Type *type, const Byte *memory, size_t offset) {
  if (type->kind == TYPE_ARRAY)
    return type->element->size ? (uint32_t)(offset / type->element->size) : type->count;
  uint32_t i = 0;
  while (i < type->count && offset - part_offset(type, i) >= part_type(type, i)->size)
    i = next_part(type, memory, i);
  return i;
}

static void add_path(Buffer *out, const Cell *cell, const Byte *target, const Type *wanted) {
  const Type *type = cell->type;
  const Byte *memory = cell->place.memory;
  const char *separator = "";
  buffer_put(out, ",\"path\":[");
  while (type != wanted && (type->kind == TYPE_RECORD || type->kind == TYPE_ARRAY)) {
    uint32_t index = part_at(type, memory, (size_t)(target - memory));
    if (index >= type->count) break;
    if (!type->is_union) {
      buffer_put(out, separator);
      add_key(out, type, index);
      separator = ",";
    }
    memory += part_offset(type, index);
    type = part_type(type, index);
  }
  buffer_put(out, "]");
}

static void add_target(Writer *w, Location target, const Type *wanted) {
  const Cell *cell = target.memory ? cell_at(w->r, target) : NULL;
  if (!cell) {
    buffer_put(w->out, "\"to\":null");
    return;
  }
  buffer_printf(w->out, "\"to\":%" PRIu64, cell->id);
  // An object may be taken for its ancestor's, and an owner does not know its block's length. A
  // slice points at its first element.
  bool is_whole =
      (!cell->place.slot || (wanted && wanted->is_owned)) && target.memory == cell->place.memory;
  if (wanted && wanted->kind == TYPE_ARRAY && !wanted->count) wanted = wanted->element;
  if (cell->type && cell->type != wanted && !is_whole)
    add_path(w->out, cell, target.memory, wanted);
}

static void add_reference(Writer *w, const Byte *reference, const Type *type) {
  const Loan *loan = loan_in(reference);
  bool is_str = type->kind == TYPE_STR;
  buffer_put(w->out, "{");
  if (loan->fell_with) {
    buffer_put(w->out, "\"to\":null");
  } else if (is_str) {
    record_text(w->out, (Str){loan->text, str_load(reference).length});
    if (is_borrow(loan)) {
      buffer_put(w->out, ",");
      add_target(w, (Location){(Byte *)loan->text}, NULL);
    }
  } else {
    add_target(w, loan->place, type->element);
  }
  if (is_borrow(loan)) buffer_printf(w->out, ",\"loan\":%" PRIu64, loan->made.step);
  buffer_put(w->out, !is_str && type->element->is_owned ? ",\"owns\":true}" : "}");
}

static void add_string(Writer *w, const String *string) {
  if (!string->data)
    buffer_put(w->out, "{\"text\":\"\"}");
  else if (heap_is_freed(&w->r->m->run->heap, string->data))
    buffer_put(w->out, "{\"to\":null,\"owns\":true}");
  else
    buffer_printf(w->out, "{\"to\":%" PRIu64 ",\"owns\":true}", cell_for_text(w->r, string));
}

// ---- Values

static void add_value(Writer *w, Location place, const Type *type);

static void add_parts(Writer *w, Location place, const Type *type) {
  bool is_array = type->kind == TYPE_ARRAY;
  const char *separator = "";
  uint32_t i = 0;
  buffer_put(w->out, "\"parts\":[");
  for (; i < type->count && w->part_count < MOST_PARTS && (!is_array || i < MOST_ELEMENTS); i++) {
    if (!is_array && type->fields[i].name && type->fields[i].name[0] == '\'') continue;
    w->part_count++;
    buffer_printf(w->out, "%s[", separator);
    add_key(w->out, type, i);
    buffer_put(w->out, ",");
    add_value(w, location_within(place, part_offset(type, i)), part_type(type, i));
    buffer_put(w->out, "]");
    separator = ",";
  }
  buffer_put(w->out, "]");
  if (i < type->count) buffer_printf(w->out, ",\"more\":%u", type->count - i);
}

static void add_compound(Writer *w, Location place, const Type *type) {
  if (type->kind == TYPE_ARRAY) {
    buffer_put(w->out, "{\"array\":true,");
  } else {
    const Field *variant = type->is_union ? &type->fields[next_part(type, place.memory, 0)] : NULL;
    buffer_put(w->out, variant ? "{\"variant\":" : "{\"record\":");
    escape_json(w->out, str_of(variant ? variant->name : type->name));
    buffer_put(w->out, ",");
    if (variant) {
      place = location_within(place, variant->offset);
      type = variant->type;
    }
  }
  add_parts(w, place, type);
  buffer_put(w->out, "}");
}

static void add_scalar(Writer *w, const Byte *memory, const Type *type) {
  Scalar scalar = scalar_load(type->kind, memory);
  Buffer text = {.arena = w->out->arena};
  if (type->kind == TYPE_FUNCTION && scalar.address)
    buffer_put(&text, ((const Function *)scalar.address)->name);
  else
    scalar_show(&text, type->kind == TYPE_NEVER ? TYPE_UNIT : type->kind, scalar);
  escape_json(w->out, buffer_text(&text));
}

// The hole that leaves nothing of the value, not even a union's tag; or null.
static const Hole *hole_for_all(Location place, const Type *type) {
  if (type->is_union) return hole_in(place, type->fields[0].type);
  const Hole *hole = hole_in(place, type);
  return hole && hole->start <= place.memory && place.memory + type->size <= hole->end ? hole
                                                                                       : NULL;
}

static void add_value(Writer *w, Location place, const Type *type) {
  const Machine *m = w->r->m;
  const Hole *hole = hole_for_all(place, type);
  bool is_compound = type->kind == TYPE_RECORD || type->kind == TYPE_ARRAY;
  guard_check_stack(w->out->arena->guard);
  if (hole || (type->size && place.memory >= w->unwritten)) {
    buffer_printf(w->out, "{\"empty\":\"%s\"}", hole ? hole_name(hole) : "unset");
  } else if (is_compound) {
    add_compound(w, place, type);
  } else if (m->shadow.tracks_loans && is_reference(type) && loan_in(place.memory)) {
    add_reference(w, place.memory, type);
  } else if (type->kind == TYPE_STRING) {
    add_string(w, (const String *)place.memory);
  } else if (type->kind == TYPE_STR) {
    Str text = str_load(place.memory);
    buffer_put(w->out, "{");
    record_text(w->out, heap_is_freed(&m->run->heap, text.data) ? str_of("") : text);
    buffer_put(w->out, "}");
  } else if (type->kind == TYPE_POINTER && scalar_load(type->kind, place.memory).address) {
    buffer_put(w->out, "{");
    add_target(w, (Location){scalar_load(type->kind, place.memory).address}, type->element);
    buffer_put(w->out, "}");
  } else {
    add_scalar(w, place.memory, type);
  }
}

void record_value(Recorder *r, Buffer *out, Cell cell) {
  add_value(&(Writer){r, out, cell.place.memory + cell.written}, cell.place, cell.type);
}

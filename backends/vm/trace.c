// trace.c: a line for each instruction that is run, with the operands that it finds.
//
// Cells have no tags. The types come from the compiler: each instruction knows those of its own
// function's operands, and the CALLs on the return stack know the rest.

#include "backends/vm/machine.h"
#include "runtime/machine/values.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

// These keep a line short.
enum { MOST_OPERANDS = 8, MOST_CALLERS = 8, MOST_PARTS = 6, LONGEST_TEXT = 32 };

enum { POSITION_COLUMNS = 8, INSTRUCTION_COLUMNS = 30 };

typedef struct {
  Machine *m;
  Buffer *out;
  const Instruction *next;
  const Byte *frame;
} Tracer;

static uint32_t address_of(const Machine *m, const Instruction *instruction) {
  return (uint32_t)(instruction - m->image.vml->code.items);
}

// Routines lie in the order of their functions.
static const Routine *routine_of(const Machine *m, const Instruction *instruction) {
  const Routine *first = m->image.vml->routines;
  for (uint32_t count = m->image.vml->program->functions.count; count > 1;) {
    uint32_t half = count / 2;
    if (first[half].start <= address_of(m, instruction)) first += half;
    count -= half;
  }
  return first;
}

static void add_variable(Buffer *out, const Variable *variable, size_t offset) {
  if (variable->name)
    buffer_put(out, variable->name);
  else
    show_variable(out, NULL, variable);
  if (offset) buffer_printf(out, "+%zu", offset);
}

// Names the variable that `address` lies in, if it is one of those at `memory`.
static bool add_if_among(Buffer *out, const void *address, const Variables *variables,
                         const Byte *memory) {
  size_t offset = (uintptr_t)address - (uintptr_t)memory;
  if (!memory || offset >= variables->size) return false;
  Variable *const *variable = variables->list.items;
  while (offset - (*variable)->offset >= cells_for((*variable)->type->size) * sizeof(Cell))
    variable++;
  add_variable(out, *variable, offset - (*variable)->offset);
  return true;
}

// `x`, `x+4`, or a number, which is the same for the same address on every system.
static void add_place(Tracer t, const void *address, const Type *type) {
  Machine *m = t.m;
  if (!type->size && type->kind != TYPE_ARRAY) { // it shares its address with something else
    buffer_put(t.out, "_");
    return;
  }
  if (add_if_among(t.out, address, &routine_of(m, t.next)->locals, t.frame) ||
      add_if_among(t.out, address, &m->run->program->globals, m->run->globals))
    return;
  for (const Return *caller = m->returns.top; caller > m->returns.start; caller--)
    if (add_if_among(t.out, address, &routine_of(m, caller[-1].call->source)->locals,
                     caller[-1].frame))
      return;
  if (!map_get(&m->objects, address))
    map_put(m->run->arena, &m->objects, address,
            (void *)arena_format(m->run->arena, "#%u", m->objects.count + 1));
  buffer_put(t.out, map_get(&m->objects, address));
}

// A view may outlast its text once it is no longer used, and must not be followed then.
static void add_text(Tracer t, Str text) {
  if (text.length && heap_is_freed(&t.m->run->heap, text.data)) {
    buffer_put(t.out, "<dead>");
    return;
  }
  size_t shown = 0;
  for (int i = 0; i < LONGEST_TEXT && shown < text.length; i++) utf8_next(text, &shown);
  escape_quoted(t.out, str_slice(text, 0, shown), '"');
  if (shown < text.length) buffer_put(t.out, "...");
}

// Of fields that all start at the same byte, we cannot tell which one is in use.
static bool may_be_union(const Type *type) {
  return type->kind == TYPE_RECORD && type->count > 1 && !type->fields[type->count - 1].offset;
}

static void add_value(Tracer t, const Type *type, const Byte *memory);

static void add_parts(Tracer t, const Type *type, const Byte *memory) {
  uint32_t shown = may_be_union(type) ? 0 : type->count < MOST_PARTS ? type->count : MOST_PARTS;
  buffer_put(t.out, type->kind == TYPE_ARRAY ? "[" : "(");
  for (uint32_t i = 0; i < shown; i++) {
    if (i) buffer_put(t.out, ", ");
    add_value(t, part_type(type, i), memory + part_offset(type, i));
  }
  if (shown < type->count) buffer_put(t.out, shown ? ", ..." : "...");
  buffer_put(t.out, type->kind == TYPE_ARRAY ? "]" : ")");
}

static void add_value(Tracer t, const Type *type, const Byte *memory) {
  Scalar scalar = scalar_load(type->kind, memory);
  if (type->kind == TYPE_RECORD || type->kind == TYPE_ARRAY) {
    add_parts(t, type, memory);
  } else if (type->kind == TYPE_STR || type->kind == TYPE_STRING) {
    add_text(t, str_load(memory)); // a String starts as a str does
  } else if (type->kind == TYPE_POINTER && scalar.address) {
    buffer_put(t.out, "&");
    add_place(t, scalar.address, type->element);
  } else if (type->kind == TYPE_FUNCTION && scalar.address) {
    buffer_put(t.out, ((const Function *)scalar.address)->name);
  } else {
    scalar_show(t.out, type->kind, scalar);
  }
}

static void add_operand(Tracer t, const Operand *operand, const Cell *cells) {
  const void *address = operand->is_place ? scalar_load(TYPE_POINTER, cells).address : NULL;
  if (operand->is_place) buffer_put(t.out, "@");
  if (address)
    add_place(t, address, operand->type);
  else if (operand->is_place)
    buffer_put(t.out, "null");
  else
    add_value(t, operand->type, (const Byte *)cells);
  buffer_printf(t.out, ": %s", operand->type->name);
}

static void add_stack(Tracer t) {
  const Operand *shown[MOST_OPERANDS];
  size_t count = 0;
  const Cell *cell = t.m->operands.top;
  const Operand *operand = t.next->stack;
  const Return *caller = t.m->returns.top;
  while (cell > t.m->operands.start && count < MOST_OPERANDS) {
    if (operand) {
      if (cells_of(operand)) shown[count++] = operand;
      cell -= cells_of(operand);
      operand = operand->below;
    } else if (t.m->returns.top - caller < MOST_CALLERS) {
      operand = vm_operands_kept((--caller)->call->source);
    } else {
      break;
    }
  }
  bool has_more = cell > t.m->operands.start;
  buffer_put(t.out, has_more ? "[..." : "[");
  for (size_t i = count; i-- > 0; cell += cells_of(shown[i])) {
    if (has_more || i + 1 < count) buffer_put(t.out, ", ");
    add_operand(t, shown[i], cell);
  }
  buffer_put(t.out, "]\n");
}

static void pad(Buffer *out, size_t start, size_t columns) {
  size_t used = utf8_count(str_slice(buffer_text(out), start, out->length));
  buffer_repeat(out, ' ', used < columns ? columns - used : 1);
}

bool vm_trace(Machine *m, const Instruction *next, const Byte *frame) {
  Buffer out = {.arena = m->run->scratch};
  if (span_is_visible(next->span)) {
    Position at = source_position(m->run->program->source, next->span.start);
    buffer_printf(&out, "%u:%u", at.line, at.column);
  }
  pad(&out, 0, POSITION_COLUMNS);
  buffer_printf(&out, "%4u  ", address_of(m, next));
  size_t start = out.length;
  vm_show_instruction(&out, m->image.vml, next);
  pad(&out, start, INSTRUCTION_COLUMNS);
  add_stack((Tracer){m, &out, next, frame});
  bool written = run_write_error(m->run, buffer_text(&out));
  arena_release(m->run->scratch);
  return written;
}

#include "backends/smallstep/show.h"

#include "backends/smallstep/configuration.h"
#include "runtime/ast/dump.h"
#include "runtime/machine/values.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

enum { MAX_CODE_SHOWN = 48 };

const char *show_name(View v, const Variable *variable) {
  if (variable->name) return variable->name;
  return arena_format(v.arena, "%c%u", variable->is_global ? 'g' : 't', variable->index);
}

static bool holds(uintptr_t start, const Type *type, uintptr_t offset) {
  return offset - start < (type->size ? type->size : 1);
}

static const char *show_part(View v, const char *whole, const Type *type, uint32_t index) {
  if (type->kind == TYPE_ARRAY) return arena_format(v.arena, "%s[%u]", whole, index);
  Name field = type->fields[index].name;
  return field ? arena_format(v.arena, "%s.%s", whole, field)
               : arena_format(v.arena, "%s.%u", whole, index);
}

typedef struct {
  const Type *type;
  bool may_differ; // from the part's type, if it is of the same kind
} Wanted;

// The path from a whole to its part at `offset`, or null if it has none. Variants overlap, so
// several parts may have to be tried.
static const char *path_from(View v, const char *path, const Type *type, uintptr_t offset,
                             Wanted wanted) {
  if (type == wanted.type || (wanted.may_differ && !offset && type->kind == wanted.type->kind))
    return path;
  for (uint32_t i = 0; i < type->count && type->kind != TYPE_FUNCTION; i++) {
    const Type *part = part_type(type, i);
    if (!part->size || !holds(part_offset(type, i), part, offset)) continue;
    const char *found =
        path_from(v, show_part(v, path, type, i), part, offset - part_offset(type, i), wanted);
    if (found) return found;
  }
  return NULL;
}

static const char *path_to(View v, const Variable *variable, uintptr_t offset, const Type *wanted,
                           bool may_differ) {
  if (!holds(0, variable->type, offset)) return NULL;
  return path_from(v, show_name(v, variable), variable->type, offset, (Wanted){wanted, may_differ});
}

static const char *path_within(View v, Binding binding, const Byte *memory, const Type *wanted) {
  // A pointer may take a record for a shorter one, and an open array for an empty one.
  bool may_differ = binding.variable->table || !binding.location.slot;
  return path_to(v, binding.variable, (uintptr_t)memory - (uintptr_t)binding.location.memory,
                 wanted, may_differ);
}

const char *show_part_of(View v, const Variable *variable, uint32_t offset, const Type *type) {
  const char *path = path_to(v, variable, offset, type, false);
  return path ? path : show_name(v, variable);
}

const char *show_place(View v, const Byte *memory, const Type *type) {
  const char *path = NULL;
  for (uint32_t i = v.m->bindings.count; !path && i-- > 0;)
    path = path_within(v, v.m->bindings.items[i], memory, type);
  const Variables *globals = &v.m->run->program->globals;
  for (uint32_t i = 0; !path && i < globals->list.count; i++) {
    const Variable *global = globals->list.items[i];
    path = path_within(v, (Binding){global, look_up(v.m, global)}, memory, type);
  }
  for (uint32_t i = v.m->records.count; !path && i-- > 0;)
    if (!heap_is_freed(&v.m->run->heap, v.m->records.items[i].location.memory))
      path = path_within(v, v.m->records.items[i], memory, type);
  return path ? path : type->size ? "<dead>" : type->name;
}

static void add_contents(View v, Buffer *out, Location place, const Type *type);

static void add_parts(View v, Buffer *out, Location place, const Type *type) {
  bool is_array = type->kind == TYPE_ARRAY;
  bool has_names = !is_array && type->count && type->fields[0].name;
  buffer_put(out, is_array ? "[" : has_names ? "{" : "(");
  for (uint32_t i = 0; i < type->count; i++) {
    if (i) buffer_put(out, ", ");
    if (v.longest && out->length > v.longest) {
      buffer_put(out, "...");
      break;
    }
    if (has_names) buffer_printf(out, "%s: ", type->fields[i].name);
    add_contents(v, out, location_within(place, part_offset(type, i)), part_type(type, i));
  }
  buffer_put(out, is_array ? "]" : has_names ? "}" : ")");
}

static void add_variant(View v, Buffer *out, Location place, const Type *type) {
  const Field *variant = &type->fields[next_part(type, place.memory, 0)];
  buffer_put(out, variant->name);
  if (variant->type->count)
    add_parts(v, out, location_within(place, variant->offset), variant->type);
}

// A view may outlast its text once it is no longer used, and must not be followed then.
static void add_text(View v, Buffer *out, Str text) {
  if (text.length && heap_is_freed(&v.m->run->heap, text.data)) {
    buffer_put(out, "<dead>");
    return;
  }
  Str start = v.longest ? utf8_prefix(text, v.longest) : text;
  escape_quoted(out, start, '"');
  if (start.length < text.length) buffer_put(out, "...");
}

// A slice is a copy of some pointer, perhaps a Vec's own, so its loan does not tell whether it is
// mutable. The variable that holds it does.
static void add_loan(View v, Buffer *out, Location reference, const Type *type) {
  const Loan *loan = loan_in(reference.memory);
  const Variable *holder = reference.slot ? reference.slot->variable : NULL;
  if (loan->fell_with)
    buffer_put(out, is_dead(loan) ? "<dead>" : "<invalid>");
  else if (type->kind == TYPE_STR)
    add_text(v, out, (Str){loan->text, str_load(reference.memory).length});
  else if (type->element->kind == TYPE_ARRAY && !type->element->count) // where a slice begins
    buffer_printf(out, "%s%s..", borrow_sign(holder && holder->borrows_mutably),
                  show_place(v, loan->place.memory, type->element->element));
  else
    buffer_printf(out, "%s%s",
                  type->element->is_owned ? "own " : borrow_sign(was_made_mutable(loan)),
                  show_place(v, loan->place.memory, type->element));
}

static void add_contents(View v, Buffer *out, Location place, const Type *type) {
  const Hole *hole = hole_in(place, type);
  bool is_unset = hole && hole->cause.access == ACCESS_DECLARE;
  Scalar scalar = hole ? (Scalar){0} : scalar_load(type->kind, place.memory);
  if (type->is_union && !hole_in(place, type->fields[0].type)) {
    add_variant(v, out, place, type);
  } else if ((type->kind == TYPE_RECORD || type->kind == TYPE_ARRAY) && !is_unset &&
             !type->is_union) {
    add_parts(v, out, place, type);
  } else if (hole) {
    buffer_printf(out, "<%s>", hole_name(hole));
  } else if (v.m->shadow.tracks_loans && is_reference(type) && loan_in(place.memory)) {
    add_loan(v, out, place, type);
  } else if (type->kind == TYPE_STR) {
    add_text(v, out, str_load(place.memory));
  } else if (type->kind == TYPE_STRING) {
    buffer_put(out, "String(");
    add_text(v, out, string_view((const String *)place.memory));
    buffer_put(out, ")");
  } else if (type->kind == TYPE_POINTER && scalar.address) {
    buffer_printf(out, "&%s", show_place(v, scalar.address, type->element));
  } else if (type->kind == TYPE_FUNCTION && scalar.address) {
    buffer_put(out, ((const Function *)scalar.address)->name);
  } else {
    scalar_show(out, type->kind == TYPE_NEVER ? TYPE_UNIT : type->kind, scalar);
  }
}

const char *show_contents(View v, Location place, const Type *type) {
  Buffer text = {.arena = v.arena};
  add_contents(v, &text, place, type);
  return buffer_text(&text).data;
}

static const Variable *variable_read_by(const Node *node) {
  bool reads = node->kind == NODE_COPY || node->kind == NODE_MOVE;
  return reads && node->child[0]->kind == NODE_VARIABLE ? node->child[0]->as.variable : NULL;
}

const char *show_value(View v, Value value) {
  Location place = {value_bytes(v.m, value)};
  Slot origin = {variable_read_by(value.node)}; // for add_loan
  if (!NODES[value.node->kind].is_place)
    return show_contents(v, (Location){place.memory, &origin}, value.node->type);
  memcpy(&place, value_bytes(v.m, value), sizeof place);
  return show_place(v, place.memory, value.node->type);
}

static const char *show_head(View v, const Node *node) {
  if (NODES[node->kind].payload == PAYLOAD_VARIABLE) return show_name(v, node->as.variable);
  if (NODES[node->kind].payload == PAYLOAD_FUNCTION) return node->as.function->name;
  Buffer text = {.arena = v.arena};
  show_payload(&text, v.m->run->program, node);
  return buffer_text(&text).data;
}

const char *show_code(View v, const Node *node) {
  Buffer text = {.arena = v.arena};
  buffer_put(&text, NODES[node->kind].name);
  if (NODES[node->kind].payload != PAYLOAD_NONE) {
    buffer_printf(&text, " %s", show_head(v, node));
  } else if (node->count && node->child[0]->kind == NODE_VARIABLE) {
    buffer_printf(&text, " %s", show_head(v, node->child[0]));
  }
  // A drop is nowhere in the text, and the others are all in their payload.
  if (!span_is_visible(node->span) || node->kind == NODE_DROP || !node->count ||
      (node->count == 1 && node->child[0]->kind == NODE_VARIABLE))
    return buffer_text(&text).data;

  Str whole = source_text(v.m->run->program->source, node->span);
  Str start = str_slice(whole, 0, whole.length < MAX_CODE_SHOWN ? whole.length : MAX_CODE_SHOWN);
  while (start.length < whole.length && utf8_is_continuation(whole.data[start.length]))
    start.length++;
  Str line = str_cut(&start, '\n');
  if (line.length && line.data[line.length - 1] == '\r') line.length--;
  buffer_put(&text, " in `");
  escape_for_terminal(&text, line);
  buffer_put(&text, line.length < whole.length ? " ...`" : "`");
  return buffer_text(&text).data;
}

const char *show_operation(View v, const Node *node, const char *const *operands, uint32_t count) {
  const char *head = show_head(v, node);
  const char *second = count > 1 ? operands[1] : "...";
  switch (node->kind) {
  case NODE_UNARY: return arena_format(v.arena, "%s(%s)", head, operands[0]);
  case NODE_BINARY: return arena_format(v.arena, "%s %s %s", operands[0], head, second);
  case NODE_CAST: return arena_format(v.arena, "%s as %s", operands[0], node->type->name);
  case NODE_ASSIGN: return arena_format(v.arena, "%s = %s", operands[0], second);
  case NODE_LET: return arena_format(v.arena, "let %s = %s", head, operands[0]);
  default: break;
  }
  Buffer text = {.arena = v.arena};
  bool is_call = node->kind == NODE_CALL || node->kind == NODE_BUILTIN;
  if (!is_call) buffer_printf(&text, "%s%s", NODES[node->kind].name, *head ? " " : "");
  buffer_printf(&text, "%s(", head);
  for (uint32_t i = 0; i < count; i++) buffer_printf(&text, "%s%s", i ? ", " : "", operands[i]);
  buffer_put(&text, count < node->count ? ", ...)" : ")");
  return buffer_text(&text).data;
}

#include "backends/smallstep/trace.h"

#include <inttypes.h>

#include "backends/smallstep/configuration.h"
#include "backends/smallstep/show.h"

// Texts for the values that a pending node holds, with room for one more.
typedef struct {
  const char **texts;
  uint32_t count;
} Operands;

static Operands show_values(View v, uint32_t first, uint32_t end) {
  Operands operands = {NEW_ARRAY(v.arena, const char *, end - first + 1), end - first};
  for (uint32_t i = first; i < end; i++)
    operands.texts[i - first] = show_value(v, v.m->values.items[i]);
  return operands;
}

// What the next step will consume. Afterwards it is too late to look.
static Operands operands_of_next_step(View v) {
  const Machine *m = v.m;
  if (m->mode != CONTROL_VALUE || !m->continuation.count) return show_values(v, 0, 0);
  return show_values(v, VEC_LAST(m->continuation).first_value, m->values.count);
}

static const char *effect_on_place(View v, Step step, const char *result) {
  const Node *node = step.node;
  const Type *type = node->kind == NODE_LET ? node->as.variable->type : node->child[0]->type;
  const char *place = node->kind == NODE_LET ? show_name(v, node->as.variable)
                                             : show_place(v, step.place.memory, type);
  switch (step.rule) {
  case RULE_COPY: return arena_format(v.arena, "%s => %s", place, result);
  case RULE_MOVE: return arena_format(v.arena, "%s => %s, and %s is moved", place, result, place);
  case RULE_BORROW: return arena_format(v.arena, "%s%s", borrow_sign(node->as.is_mutable), place);
  case RULE_DROP: return arena_format(v.arena, "%s is dropped", place);
  default: return arena_format(v.arena, "%s = %s", place, show_contents(v, step.place, type));
  }
}

// The arguments are shown as the parameters hold them, since those know which slices are mutable.
static const char *effect_of_call(View v, const Node *call, Operands operands) {
  const Machine *m = v.m;
  for (uint32_t back = 1; back <= VEC_LAST(m->calls).function->parameter_count; back++) {
    Binding parameter = m->bindings.items[m->bindings.count - back];
    operands.texts[operands.count - back] =
        show_contents(v, parameter.location, parameter.variable->type);
  }
  return show_operation(v, call, operands.texts, operands.count);
}

static const char *effect(View v, Step step, Operands operands) {
  const Machine *m = v.m;
  if (m->run->outcome.status != STATUS_OK)
    return m->run->outcome.labels.count ? "is stuck" : "fails";
  bool has_value = m->mode == CONTROL_VALUE || m->mode == CONTROL_UNWIND;
  const char *result = has_value ? show_value(v, VEC_LAST(m->values)) : "";
  switch (step.rule) {
  case RULE_COPY:
  case RULE_MOVE:
  case RULE_BORROW:
  case RULE_DROP:
  case RULE_DECLARE:
  case RULE_LET:
  case RULE_ASSIGN: return effect_on_place(v, step, result);
  case RULE_UNARY:
  case RULE_BINARY:
  case RULE_CAST:
  case RULE_BUILTIN:
    return arena_format(v.arena, "%s => %s",
                        show_operation(v, step.node, operands.texts, operands.count), result);
  case RULE_CALL: return effect_of_call(v, step.node, operands);
  case RULE_UNWIND: return arena_format(v.arena, "out of %s", NODES[step.node->kind].name);
  case RULE_HALT: return "the program has ended";
  default:
    if (m->mode == CONTROL_EVALUATE) return show_code(v, m->node);
    return arena_format(v.arena, "=> %s", result);
  }
}

Told take_and_tell(Machine *m, View v) {
  Operands operands = operands_of_next_step(v);
  Step step = machine_step(m);
  Span span = machine_position(m, step.node);
  bool is_end = step.rule == RULE_END_BLOCK || step.rule == RULE_HALT;
  return (Told){step, is_end && span_is_visible(span) ? span_last_byte(span) : span,
                effect(v, step, operands)};
}

static void add_step(View v, Buffer *out, Told told) {
  Position position = {0, 0};
  if (span_is_visible(told.span))
    position = source_position(v.m->run->program->source, told.span.start);
  buffer_printf(out, "%6" PRIu64 "  %-12s %4u:%-3u  %s\n", v.m->steps, RULES[told.step.rule].name,
                position.line, position.column, told.effect);
}

// Starts a line of a section of the state. The title stands on its first line only.
static void start_line(Buffer *out, const char **title) {
  buffer_printf(out, "        %-14s", *title);
  *title = "";
}

static void add_control(View v, Buffer *out) {
  const Machine *m = v.m;
  start_line(out, &(const char *){"control"});
  if (m->mode == CONTROL_EVALUATE)
    buffer_printf(out, "evaluate %s\n", show_code(v, m->node));
  else if (m->mode == CONTROL_UNWIND)
    buffer_printf(out, "%s with %s\n", NODES[m->node->kind].name,
                  show_value(v, VEC_LAST(m->values)));
  else
    buffer_printf(out, "%s %s\n",
                  NODES[VEC_LAST(m->values).node->kind].is_place ? "place" : "value",
                  show_value(v, VEC_LAST(m->values)));
}

static void add_environments(View v, Buffer *out) {
  const Machine *m = v.m;
  const char *title = "environment";
  uint32_t end = m->bindings.count;
  for (uint32_t depth = m->calls.count; depth-- > 0;) {
    const Activation *call = &m->calls.items[depth];
    start_line(out, &title);
    buffer_printf(out, "%s:%s", call->function->name, call->first_binding == end ? " empty" : "");
    for (uint32_t i = call->first_binding; i < end; i++)
      buffer_printf(out, "%s %s -> #%u", i > call->first_binding ? "," : "",
                    show_name(v, m->bindings.items[i].variable), i);
    buffer_put(out, "\n");
    end = call->first_binding;
  }
}

static void add_store(View v, Buffer *out) {
  const Machine *m = v.m;
  const char *title = "store";
  const Variables *globals = &m->run->program->globals;
  VEC_EACH (i, globals->list) {
    const Variable *global = globals->list.items[i];
    if (global->table) continue; // it never changes
    start_line(out, &title);
    buffer_printf(out, "%s = %s\n", show_name(v, global),
                  show_contents(v, look_up(m, global), global->type));
  }
  VEC_EACH (i, m->bindings) {
    Binding binding = m->bindings.items[i];
    start_line(out, &title);
    buffer_printf(out, "#%u = %s\n", i, show_contents(v, binding.location, binding.variable->type));
  }
  VEC_EACH (i, m->records) {
    Binding record = m->records.items[i];
    if (heap_is_freed(&m->run->heap, record.location.memory)) continue;
    start_line(out, &title);
    buffer_printf(out, "%s = %s\n", record.variable->name,
                  show_contents(v, record.location, record.variable->type));
  }
  size_t blocks = m->run->heap.live_blocks;
  if (!blocks && m->records.count) return;
  start_line(out, &title);
  buffer_printf(out, "%zu heap block%s\n", blocks, blocks == 1 ? "" : "s");
}

// `[]` is the hole that the awaited value will fill.
static const char *show_pending(View v, Pending pending) {
  const Node *node = pending.node;
  if (pending.child == node->count) return "end the call with []";
  if (node->kind == NODE_BLOCK)
    return arena_format(v.arena, "block([], %u more)", node->count - pending.child - 1);
  Operands operands = show_values(v, pending.first_value, pending.first_value + pending.child);
  operands.texts[operands.count] = "[]";
  return show_operation(v, node, operands.texts, operands.count + 1);
}

static void add_continuation(View v, Buffer *out) {
  const char *title = "continuation";
  for (uint32_t i = v.m->continuation.count; i-- > 0;) {
    start_line(out, &title);
    buffer_printf(out, "%s\n", show_pending(v, v.m->continuation.items[i]));
  }
  start_line(out, &title);
  buffer_put(out, "halt\n\n");
}

bool trace_step(Machine *m, Arena *scratch) {
  View v = {m, scratch};
  Buffer out = {.arena = scratch};
  add_step(v, &out, take_and_tell(m, v));
  if (m->run->options.trace == TRACE_STATE && m->mode != CONTROL_HALTED) {
    add_control(v, &out);
    add_environments(v, &out);
    add_store(v, &out);
    add_continuation(v, &out);
  }
  bool written = run_write_error(m->run, buffer_text(&out));
  arena_release(scratch);
  return written;
}

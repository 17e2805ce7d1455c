#include "runtime/ast/json.h"

#include "runtime/ast/dump.h"
#include "runtime/text/escape.h"

void json_position(Buffer *out, const Source *source, Span span) {
  if (span_is_visible(span)) {
    Position at = source_position(source, span.start);
    buffer_printf(out, "\"line\":%u,\"column\":%u", at.line, at.column);
  } else {
    buffer_put(out, "\"line\":null,\"column\":null");
  }
}

static void json_member(Buffer *out, const char *key, const char *text) {
  buffer_printf(out, "\"%s\":", key);
  if (text) escape_json(out, str_of(text));
  buffer_put(out, text ? "," : "null,");
}

void json_open_symbol(Buffer *out, const Source *source, Name name, const char *key,
                      const char *type, Span span) {
  buffer_put(out, "{");
  json_member(out, "name", name);
  json_member(out, key, type);
  json_position(out, source, span);
}

static void json_payload(Buffer *out, const Program *program, const Node *node) {
  static const char *const keys[] = {
      [PAYLOAD_SCALAR] = "value",      [PAYLOAD_TEXT] = "value",
      [PAYLOAD_FUNCTION] = "function", [PAYLOAD_MUTABLE] = "access",
      [PAYLOAD_OPERATOR] = "operator", [PAYLOAD_BUILTIN] = "builtin",
      [PAYLOAD_VARIABLE] = "variable", [PAYLOAD_FIELD] = "field",
      [PAYLOAD_LABEL] = "label",
  };
  const char *key = keys[NODES[node->kind].payload];
  if (!key) return;
  Buffer text = {.arena = out->arena};
  show_payload(&text, program, node);
  json_member(out, key, buffer_text(&text).data);
}

static void json_node(Buffer *out, const Program *program, const Node *node) {
  guard_check_stack(out->arena->guard);
  buffer_put(out, "{");
  json_member(out, "kind", NODES[node->kind].name);
  json_payload(out, program, node);
  json_member(out, "type", node->type->name);
  json_position(out, program->source, node->span);
  buffer_put(out, ",\"children\":[");
  for (uint32_t i = 0; i < node->count; i++) {
    if (i) buffer_put(out, ",");
    json_node(out, program, node->child[i]);
  }
  buffer_put(out, "]}");
}

static void json_variables(Buffer *out, const Source *source, const Variables *all, uint32_t first,
                           uint32_t end) {
  buffer_put(out, "[");
  for (uint32_t i = first; i < end; i++) {
    Buffer name = {.arena = out->arena};
    show_variable(&name, source, all->list.items[i]);
    if (i > first) buffer_put(out, ",");
    json_open_symbol(out, source, buffer_text(&name).data, "type", all->list.items[i]->type->name,
                     all->list.items[i]->span);
    buffer_put(out, "}");
  }
  buffer_put(out, "]");
}

static const char *function_name(Arena *arena, const Source *source, const Function *function) {
  Buffer name = {.arena = arena};
  show_declared_name(&name, source, function->name, function->span);
  return buffer_text(&name).data;
}

void dump_ast_json(Buffer *out, const Program *program) {
  const Source *source = program->source;
  buffer_put(out, "{");
  json_member(out, "entry", function_name(out->arena, source, program->entry));
  buffer_put(out, "\"globals\":");
  json_variables(out, source, &program->globals, 0, program->globals.list.count);
  buffer_put(out, ",\"functions\":[");
  VEC_EACH (i, program->functions) {
    const Function *function = program->functions.items[i];
    const Variables *locals = &function->locals;
    buffer_put(out, i ? ",\n" : "\n");
    json_open_symbol(out, source, function_name(out->arena, source, function), "result",
                     function->result->name, function->span);
    buffer_put(out, ",\"parameters\":");
    json_variables(out, source, locals, 0, function->parameter_count);
    buffer_put(out, ",\"locals\":");
    json_variables(out, source, locals, function->parameter_count, locals->list.count);
    buffer_put(out, ",\"body\":");
    json_node(out, program, function->body);
    buffer_put(out, "}");
  }
  buffer_put(out, "\n]}\n");
}

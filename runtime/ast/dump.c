#include "runtime/ast/dump.h"

#include "runtime/text/escape.h"

void show_payload(Buffer *out, const Program *program, const Node *node) {
  const Source *source = program->source;
  switch (NODES[node->kind].payload) {
  case PAYLOAD_NONE: break;
  case PAYLOAD_SCALAR: scalar_show_typed(out, node->type, node->as.scalar); break;
  case PAYLOAD_TEXT: escape_quoted(out, node->as.text, '"'); break;
  case PAYLOAD_MUTABLE: buffer_put(out, node->as.is_mutable ? "mutable" : "shared"); break;
  case PAYLOAD_OPERATOR: buffer_put(out, OPERATORS[node->as.op].symbol); break;
  case PAYLOAD_BUILTIN: buffer_put(out, program->builtin_names[node->as.builtin]); break;
  case PAYLOAD_VARIABLE: show_variable(out, source, node->as.variable); break;
  case PAYLOAD_LABEL: buffer_printf(out, "'%u", node->as.label); break;
  case PAYLOAD_FUNCTION:
    show_declared_name(out, source, node->as.function->name, node->as.function->span);
    break;
  case PAYLOAD_FIELD: {
    Name name = node->child[0]->type->fields[node->as.field].name;
    buffer_put(out, name ? name : arena_format(out->arena, "%u", node->as.field));
    break;
  }
  }
}

static void dump_node(Buffer *out, const Program *program, const Node *node, size_t depth) {
  guard_check_stack(out->arena->guard);
  buffer_repeat(out, ' ', 2 * depth);
  buffer_put(out, NODES[node->kind].name);
  if (NODES[node->kind].payload != PAYLOAD_NONE) buffer_put(out, " ");
  show_payload(out, program, node);
  const Type *type = node->kind == NODE_LET ? node->as.variable->type : node->type;
  if (type->kind != TYPE_UNIT) buffer_printf(out, " : %s", type->name);
  if (span_is_visible(node->span)) {
    Position at = source_position(program->source, node->span.start);
    buffer_printf(out, "  <%u:%u>", at.line, at.column);
  }
  buffer_put(out, "\n");
  EACH_CHILD (child, node) dump_node(out, program, child, depth + 1);
}

static void dump_declaration(Buffer *out, const Source *source, const Variable *variable) {
  show_variable(out, source, variable);
  buffer_printf(out, " : %s", variable->type->name);
}

void dump_ast(Buffer *out, const Program *program) {
  VEC_EACH (i, program->globals.list) {
    buffer_put(out, "global ");
    const Variable *global = program->globals.list.items[i];
    dump_declaration(out, program->source, global);
    buffer_put(out, "\n");
    if (global->table) dump_node(out, program, global->table, 1);
  }
  VEC_EACH (i, program->functions) {
    const Function *function = program->functions.items[i];
    buffer_put(out, i || program->globals.list.count ? "\nfunction " : "function ");
    show_declared_name(out, program->source, function->name, function->span);
    buffer_put(out, " (");
    for (uint32_t at = 0; at < function->parameter_count; at++) {
      if (at) buffer_put(out, ", ");
      dump_declaration(out, program->source, function->locals.list.items[at]);
    }
    buffer_printf(out, ") : %s\n", function->result->name);
    dump_node(out, program, function->body, 1);
  }
}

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
    buffer_put(out, i > first ? ",{" : "{");
    json_member(out, "name", buffer_text(&name).data);
    json_member(out, "type", all->list.items[i]->type->name);
    json_position(out, source, all->list.items[i]->span);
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
    buffer_put(out, i ? ",\n{" : "\n{");
    json_member(out, "name", function_name(out->arena, source, function));
    json_member(out, "result", function->result->name);
    json_position(out, source, function->span);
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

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

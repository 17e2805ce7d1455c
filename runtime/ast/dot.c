#include "runtime/ast/dot.h"

#include "runtime/ast/dump.h"
#include "runtime/text/escape.h"
#include "runtime/text/utf8.h"

bool is_worth_drawing(const Program *program, const Function *function) {
  return span_is_visible(function->span) || function == program->entry;
}

void dot_add_text(Buffer *out, Str text) {
  Buffer safe = {.arena = out->arena};
  escape_for_terminal(&safe, text);
  for (size_t i = 0; i < safe.length; i++) {
    switch (safe.data[i]) {
    case '&': buffer_put(out, "&amp;"); break;
    case '<': buffer_put(out, "&lt;"); break;
    case '>': buffer_put(out, "&gt;"); break;
    case '\\': buffer_put(out, "\\\\"); break; // `\N` would be the node's name, even here
    default: buffer_repeat(out, safe.data[i], 1); break;
    }
  }
}

typedef struct {
  Buffer *out;
  const Program *program;
  uint32_t count; // of the nodes so far
} Drawing;

static void add_briefly(Buffer *out, Str text) {
  enum { LONGEST = 28 };
  size_t end = 0;
  for (int i = 0; i < LONGEST && end < text.length; i++) utf8_next(text, &end);
  dot_add_text(out, str_slice(text, 0, end));
  if (end < text.length) buffer_put(out, "...");
}

// As in --emit=ast, but for the position after a name, which is left to the tooltip.
static Str payload_text(const Drawing *d, const Node *node) {
  Payload payload = NODES[node->kind].payload;
  if (payload == PAYLOAD_FUNCTION) return str_of(node->as.function->name);
  if (payload == PAYLOAD_VARIABLE && node->as.variable->name)
    return str_of(node->as.variable->name);
  Buffer text = {.arena = d->out->arena};
  show_payload(&text, d->program, node);
  return buffer_text(&text);
}

// Places, control flow, changes and plain values, as nodes.def groups them.
static const char *style_of(const Node *node) {
  if (NODES[node->kind].is_place) return "style=filled, fillcolor=\"#dff0d8\"";
  if (node->kind >= NODE_BLOCK) return "style=\"filled,rounded,bold\", fillcolor=\"#dbe9fa\"";
  if (node->kind >= NODE_LET) return "style=\"filled,rounded,bold\", fillcolor=\"#fde8c8\"";
  return "fillcolor=white";
}

static void add_label(const Drawing *d, const char *kind, Str payload, const Type *type) {
  buffer_printf(d->out, "label=<%s", kind);
  if (payload.length) {
    buffer_put(d->out, "<br/><font point-size=\"17\"><b>");
    add_briefly(d->out, payload);
    buffer_put(d->out, "</b></font>");
  }
  if (type->kind != TYPE_UNIT && type->kind != TYPE_NEVER) {
    buffer_put(d->out, "<br/><font point-size=\"11\" color=\"#555555\">");
    add_briefly(d->out, str_of(type->name));
    buffer_put(d->out, "</font>");
  }
  buffer_put(d->out, ">");
}

static void draw_node(Drawing *d, const Node *node, uint32_t parent, const char *role) {
  static const char *const roles_in_if[] = {"test", "then", "else"};
  guard_check_stack(d->out->arena->guard);
  uint32_t id = d->count++;
  buffer_printf(d->out, "  n%u [", id);
  add_label(d, NODES[node->kind].name, payload_text(d, node),
            node->kind == NODE_LET ? node->as.variable->type : node->type);
  if (span_is_visible(node->span)) {
    Position at = source_position(d->program->source, node->span.start);
    buffer_printf(d->out, ", tooltip=\"%u:%u\"", at.line, at.column);
  }
  buffer_printf(d->out, ", %s];\n  n%u -> n%u", style_of(node), parent, id);
  if (role) buffer_printf(d->out, " [label=\" %s \"]", role);
  buffer_put(d->out, ";\n");
  for (uint32_t i = 0; i < node->count; i++)
    draw_node(d, node->child[i], id,
              node->kind == NODE_IF && i < COUNT_OF(roles_in_if) ? roles_in_if[i] : NULL);
}

static void draw_function(Drawing *d, const Function *function) {
  uint32_t id = d->count++;
  Buffer heading = {.arena = d->out->arena};
  buffer_printf(&heading, "%s(", function->name);
  for (uint32_t i = 0; i < function->parameter_count; i++) {
    Name name = function->locals.list.items[i]->name;
    buffer_printf(&heading, "%s%s", i ? ", " : "",
                  name ? name : arena_format(heading.arena, "t%u", i));
  }
  buffer_put(&heading, ")");
  buffer_printf(d->out, "  n%u [", id);
  add_label(d, "function", buffer_text(&heading), function->result);
  buffer_put(d->out, ", peripheries=2, fillcolor=\"#e8e0f5\"];\n");
  draw_node(d, function->body, id, NULL);
}

void draw_ast(Buffer *out, const Program *program) {
  Drawing d = {.out = out, .program = program};
  buffer_put(out, "digraph ast {\n"
                  "  graph [ordering=out, nodesep=0.25, ranksep=0.2, pad=0.2];\n"
                  "  node [fontname=Helvetica, fontsize=13, shape=box, style=\"filled,rounded\",\n"
                  "        color=\"#44546a\", height=0.35, margin=\"0.1,0.08\"];\n"
                  "  edge [fontname=Helvetica, fontsize=12, color=\"#44546a\", dir=none];\n");
  VEC_EACH (i, program->functions) {
    if (is_worth_drawing(program, program->functions.items[i]))
      draw_function(&d, program->functions.items[i]);
  }
  buffer_put(out, "}\n");
}

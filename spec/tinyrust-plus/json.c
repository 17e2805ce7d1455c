// json.c: the symbol table and the checked tree, for --emit=symbols-json and --emit=ast-json.
// docs/tinyrust-plus.md describes both.

#include "runtime/ast/json.h"
#include "runtime/text/escape.h"
#include "spec/tinyrust-plus/classes.h"

static const char *truth(bool value) {
  return value ? "true" : "false";
}

// ---- The symbol table

static void add_slots(Buffer *out, const Source *source, const char *key, const Slots *slots,
                      uint32_t first, uint32_t end) {
  buffer_printf(out, ",\"%s\":[", key);
  for (uint32_t i = first; i < end; i++) {
    const Slot *slot = slots->list.items[i];
    if (i > first) buffer_put(out, ",");
    json_open_symbol(out, source, slot->name, "type", slot->type->name, slot->span);
    if (slot->owner) buffer_printf(out, ",\"public\":%s", truth(slot->is_public));
    buffer_printf(out, ",\"position\":%u}", slot->owner ? slot->index : i - first);
  }
  buffer_put(out, "]");
}

static void add_method(Buffer *out, const Source *source, const Method *method) {
  json_open_symbol(out, source, method->name, "result", method->result->name, method->span);
  buffer_printf(out, ",\"static\":%s", truth(method->is_static));
  add_slots(out, source, "parameters", &method->variables, 0, method->parameter_count);
  add_slots(out, source, "locals", &method->variables, method->parameter_count,
            method->variables.list.count);
  buffer_put(out, "}");
}

static void add_class(Buffer *out, const Source *source, const Class *class) {
  json_open_symbol(out, source, class->name, "parent", class->parent ? class->parent->name : NULL,
                   class->span);
  add_slots(out, source, "attributes", &class->attributes, 0, class->attributes.list.count);
  buffer_put(out, class->create ? ",\n\"create\":" : ",\n\"create\":null");
  if (class->create) add_method(out, source, class->create);
  buffer_put(out, ",\"methods\":[");
  VEC_EACH (i, class->methods) {
    buffer_put(out, i ? ",\n" : "\n");
    add_method(out, source, class->methods.items[i]);
  }
  buffer_put(out, "]}");
}

void plus_emit_symbols(Compilation *c, Buffer *out) {
  const Classes *all = c->checked;
  buffer_put(out, "{\"classes\":[");
  VEC_EACH (i, all->list) {
    buffer_put(out, i ? ",\n" : "\n");
    add_class(out, c->source, all->list.items[i]);
  }
  buffer_put(out, "],\n\"main\":");
  add_method(out, c->source, VEC_LAST(all->bodies));
  buffer_put(out, "}\n");
}

// ---- The tree

// What a kind of node is called, and what each of its children is.
static const struct {
  const char *name, *keys[3];
} KINDS[] = {
    [S_NAME] = {"variable"},
    [S_BLOCK] = {"block"},
    [S_EVALUATE] = {"evaluate", {"expression"}},
    [S_ASSIGN] = {"assign", {"target", "value"}},
    [S_IF] = {"if", {"test", "then", "else"}},
    [S_WHILE] = {"while", {"test", "body"}},
    [S_RETURN] = {"return", {"value"}},
    [S_INTEGER] = {"literal"},
    [S_TRUTH] = {"literal"},
    [S_CHAR] = {"literal"},
    [S_STRING] = {"literal"},
    [S_NIL] = {"nil"},
    [S_SELF] = {"self"},
    [S_ATTRIBUTE] = {"attribute", {"object", "name"}},
    [S_INDEX] = {"index", {"array", "index"}},
    [S_CALL] = {"call", {"object", "name", "arguments"}},
    [S_STATIC_CALL] = {"static-call", {"class", "name", "arguments"}},
    [S_NEW] = {"new", {"class", "arguments"}},
    [S_NEW_ARRAY] = {"new-array", {"element", "length"}},
    [S_UNARY] = {"unary", {"operand"}},
    [S_BINARY] = {"binary", {"left", "right"}},
    [S_AND] = {"and", {"left", "right"}},
    [S_OR] = {"or", {"left", "right"}},
};

static void add_node(Buffer *out, const Source *source, const Node *node);

static void add_list(Buffer *out, const Source *source, const Node *list) {
  buffer_put(out, "[");
  for (uint32_t i = 0; i < list->count; i++) {
    if (i) buffer_put(out, ",");
    add_node(out, source, list->child[i]);
  }
  buffer_put(out, "]");
}

static void add_details(Buffer *out, const Source *source, const Node *node) {
  char byte = (char)node->as.scalar.bits;
  switch (node->kind) {
  case S_NAME:
    buffer_printf(out, ",\"name\":\"%s\",\"attribute\":%s", node->as.name,
                  truth(((const Slot *)node->note)->owner));
    break;
  case S_INTEGER: buffer_printf(out, ",\"value\":%d", (int)node->as.scalar.integer); break;
  case S_TRUTH: buffer_printf(out, ",\"value\":%s", truth(node->as.scalar.bits)); break;
  case S_CHAR:
  case S_STRING:
    buffer_put(out, ",\"value\":");
    escape_json(out, node->kind == S_CHAR ? (Str){&byte, 1} : node->as.text);
    break;
  case S_UNARY:
  case S_BINARY: buffer_printf(out, ",\"operator\":\"%s\"", OPERATORS[node->as.op].symbol); break;
  case S_BLOCK:
    buffer_put(out, ",\"statements\":");
    add_list(out, source, node);
    break;
  default: break;
  }
}

// A name without a type is no expression: it names a member or a class.
static void add_node(Buffer *out, const Source *source, const Node *node) {
  guard_check_stack(out->arena->guard);
  while (node && node->kind == S_GROUP) node = node->child[0];
  if (!node) {
    buffer_put(out, "null");
  } else if (node->kind == S_LIST) {
    add_list(out, source, node);
  } else if (node->kind == S_NAME && !class_of(node)) {
    escape_json(out, str_of(node->as.name));
  } else {
    buffer_printf(out, "{\"kind\":\"%s\",", KINDS[node->kind].name);
    json_position(out, source, node->span);
    if (class_of(node)) buffer_printf(out, ",\"type\":\"%s\"", class_of(node)->name);
    add_details(out, source, node);
    for (uint32_t i = 0; i < COUNT_OF(KINDS->keys) && KINDS[node->kind].keys[i]; i++) {
      buffer_printf(out, ",\"%s\":", KINDS[node->kind].keys[i]);
      add_node(out, source, node->child[i]);
    }
    buffer_put(out, "}");
  }
}

void plus_emit_tree(Compilation *c, Buffer *out) {
  const Classes *all = c->checked;
  buffer_put(out, "{\"methods\":[");
  VEC_EACH (i, all->bodies) {
    const Method *method = all->bodies.items[i];
    buffer_put(out, i ? ",\n" : "\n");
    json_open_symbol(out, c->source, method->name, "class",
                     method->owner ? method->owner->name : NULL, method->span);
    buffer_put(out, ",\"body\":");
    add_node(out, c->source, body_of(method));
    buffer_put(out, "}");
  }
  buffer_put(out, "]}\n");
}

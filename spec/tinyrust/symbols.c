#include "spec/tinyrust/symbols.h"

#include "runtime/ast/json.h"

// Leaves the object open.
static void add_symbol(Buffer *out, const Source *source, Name name, const char *key,
                       const Ty *type, Span span) {
  json_open_symbol(out, source, name ? name : "_", key, ty_text(out->arena, type), span);
}

// A name that a macro made up has a blank in it.
static void add_variables(Buffer *out, const Source *source, const Body *body, bool parameters) {
  const char *separator = "";
  buffer_printf(out, ",\"%s\":[", parameters ? "parameters" : "locals");
  VEC_EACH (i, body->locals) {
    const Local *local = body->locals.items[i];
    if (local->is_parameter != parameters ||
        (!parameters && (!local->name || strchr(local->name, ' ') || local->is_for_guard)))
      continue;
    buffer_put(out, separator);
    add_symbol(out, source, local->name, "type", local->type, local->span);
    buffer_printf(out, ",\"mutable\":%s}", local->name && local->is_mutable ? "true" : "false");
    separator = ",";
  }
  buffer_put(out, "]");
}

static void add_items(Buffer *out, const Compilation *c, ItemKind kind) {
  const Crate *crate = c->checked;
  const char *separator = "\n";
  VEC_EACH (i, crate->bodies) {
    const Item *item = crate->bodies.items[i];
    if (item->kind != kind) continue;
    buffer_put(out, separator);
    add_symbol(out, c->source, item->name, kind == ITEM_FUNCTION ? "result" : "type", item->type,
               item->span);
    if (kind == ITEM_FUNCTION) add_variables(out, c->source, item->body, true);
    add_variables(out, c->source, item->body, false);
    buffer_put(out, "}");
    separator = ",\n";
  }
}

void emit_symbols(Compilation *c, Buffer *out) {
  buffer_put(out, "{\"constants\":[");
  add_items(out, c, ITEM_CONST);
  buffer_put(out, "],\n\"functions\":[");
  add_items(out, c, ITEM_FUNCTION);
  buffer_put(out, "]}\n");
}

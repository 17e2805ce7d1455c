#include "spec/scala40/symbols.h"

#include "runtime/ast/json.h"

static void add_variables(Buffer *out, const Source *source, const char *key,
                          const Symbols *variables) {
  buffer_printf(out, "\"%s\":[", key);
  VEC_EACH (i, *variables) {
    const Symbol *variable = variables->items[i];
    if (i) buffer_put(out, ",");
    json_open_symbol(out, source, variable->name, "type",
                     scala_type_text(out->arena, variable->type), variable->span);
    if (variable->is_parameter) buffer_printf(out, ",\"mode\":\"%s\"", SCALA_MODES[variable->mode]);
    buffer_put(out, "}");
  }
  buffer_put(out, "]");
}

void scala_emit_symbols(Compilation *c, Buffer *out) {
  const Analysis *analysis = c->checked;
  buffer_put(out, "{");
  add_variables(out, c->source, "globals", &analysis->globals);
  buffer_put(out, ",\n\"functions\":[");
  VEC_EACH (i, analysis->functions) {
    const Symbol *function = analysis->functions.items[i];
    buffer_put(out, i ? ",\n" : "\n");
    json_open_symbol(out, c->source, function->name, "result",
                     scala_type_text(out->arena, function->type), function->span);
    buffer_put(out, ",");
    add_variables(out, c->source, "parameters", &function->parameters);
    buffer_put(out, ",");
    add_variables(out, c->source, "locals", &function->locals);
    buffer_put(out, "}");
  }
  buffer_put(out, "]}\n");
}

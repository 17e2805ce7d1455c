// cfg.c: the basic blocks of three-address code and the jumps between them, for Graphviz.

#include "backends/tac/listing.h"

// Adds one left-aligned line to a label in quotes.
static void add_label_line(Buffer *out, Buffer *line) {
  for (size_t i = 0; i < line->length; i++) {
    char c = line->data[i];
    if (c == '"' || c == '\\') buffer_put(out, "\\");
    buffer_add(out, c == '&' ? str_of("&amp;") : (Str){&c, 1});
  }
  buffer_put(out, "\\l");
  line->length = 0;
}

// A block is named after the index of its first instruction. It ends with a jump or before a label.
static uint32_t block_end(const Instructions *code, uint32_t start) {
  uint32_t end = start + 1;
  while (end < code->count && code->items[end].opcode != TAC_LABEL &&
         !tac_jumps(&code->items[end - 1]) && tac_falls_through(&code->items[end - 1]))
    end++;
  return end;
}

static void draw_function(Listing *listing, Buffer *out, const TacFunction *function) {
  const Instructions *code = &function->code;
  uint32_t id = function->source->index;
  const uint32_t *index_of = tac_find_labels(out->arena, function);
  Buffer line = {.arena = out->arena};
  listing_start_function(listing, out->arena, function);
  listing_add_heading(listing, &line, function);
  buffer_printf(out, "  subgraph cluster_%u {\n    label=\"", id);
  add_label_line(out, &line);
  buffer_put(out, "\";\n");

  for (uint32_t start = 0, end; start < code->count; start = end) {
    end = block_end(code, start);
    buffer_printf(out, "    b%u_%u [label=\"", id, start);
    for (uint32_t i = start; i < end; i++) {
      listing_add_instruction(listing, &line, &code->items[i]);
      add_label_line(out, &line);
    }
    buffer_put(out, "\"];\n");
    const Instruction *last = &code->items[end - 1];
    if (end < code->count && tac_falls_through(last))
      buffer_printf(out, "    b%u_%u -> b%u_%u;\n", id, start, id, end);
    if (tac_jumps(last))
      buffer_printf(out, "    b%u_%u -> b%u_%u%s;\n", id, start, id, index_of[last->label],
                    last->opcode == TAC_IF ? " [label=\" taken\", style=dashed]" : "");
  }
  buffer_put(out, "  }\n");
}

void tac_draw_cfg(Buffer *out, const TacProgram *program) {
  Listing listing = {.program = program->source};
  buffer_put(out, "digraph cfg {\n"
                  "  graph [fontname=monospace, color=gray];\n"
                  "  node [fontname=monospace, shape=box];\n"
                  "  edge [fontname=monospace, fontsize=10];\n");
  for (uint32_t i = 0; i < program->count; i++)
    draw_function(&listing, out, &program->functions[i]);
  buffer_put(out, "}\n");
}

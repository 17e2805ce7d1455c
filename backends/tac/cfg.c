// cfg.c: the basic blocks of three-address code and the jumps between them, for Graphviz.

#include "backends/tac/listing.h"
#include "runtime/ast/dot.h"
#include "runtime/text/utf8.h"

// The length of the `@(2,8)` or `@default` that `text` starts with, or 0.
static size_t origin_length(const char *text) {
  if (strncmp(text, "@default", strlen("@default")) == 0) return strlen("@default");
  if (strncmp(text, "@(", 2) != 0) return 0;
  size_t end = 2 + strspn(text + 2, "0123456789,");
  return text[end] == ')' ? end + 1 : 0;
}

// Moves a line of the listing into a label. What tells namesakes apart is set small and pale.
static void add_label_line(Buffer *out, Buffer *line) {
  enum { LONGEST = 100 };
  Str text = buffer_text(line);
  size_t start = 0;
  size_t at = 0;
  while (at < text.length && at < LONGEST) {
    size_t length = origin_length(text.data + at);
    if (!length) {
      utf8_next(text, &at);
      continue;
    }
    dot_add_text(out, str_slice(text, start, at));
    buffer_printf(out, "<font point-size=\"8\" color=\"#777777\">%.*s</font>", (int)length,
                  text.data + at);
    start = at += length;
  }
  dot_add_text(out, str_slice(text, start, at));
  buffer_printf(out, "%s<br align=\"left\"/>", at < text.length ? "..." : "");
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

// An edge of a conditional jump says what the condition's value is along it.
static void draw_edges(Buffer *out, const TacFunction *function, const uint32_t *index_of,
                       uint32_t start, uint32_t end) {
  static const char *const outcomes[] = {
      " [label=\" false \", color=\"#b03a2e\", fontcolor=\"#b03a2e\"]",
      " [label=\" true \", color=\"#1e7b34\", fontcolor=\"#1e7b34\"]",
  };
  uint32_t id = function->source->index;
  const Instruction *last = &function->code.items[end - 1];
  bool branches = last->opcode == TAC_IF;
  if (end < function->code.count && tac_falls_through(last))
    buffer_printf(out, "    b%u_%u -> b%u_%u%s;\n", id, start, id, end,
                  branches ? outcomes[last->is_negated] : "");
  if (tac_jumps(last))
    buffer_printf(out, "    b%u_%u -> b%u_%u%s;\n", id, start, id, index_of[last->label],
                  branches ? outcomes[!last->is_negated] : "");
}

static void draw_function(Listing *listing, Buffer *out, const TacFunction *function) {
  const Instructions *code = &function->code;
  uint32_t id = function->source->index;
  const uint32_t *index_of = tac_find_labels(out->arena, function);
  Buffer line = {.arena = out->arena};
  listing_add_heading(listing, &line, function);
  buffer_printf(out, "  subgraph cluster_%u {\n    margin=24;\n    label=<", id);
  add_label_line(out, &line);
  buffer_put(out, ">;\n");

  for (uint32_t start = 0, end; start < code->count; start = end) {
    end = block_end(code, start);
    buffer_printf(out, "    b%u_%u [label=<", id, start);
    for (uint32_t i = start; i < end; i++) {
      listing_add_instruction(listing, &line, &code->items[i]);
      buffer_put(out, "\n");
      add_label_line(out, &line);
    }
    bool is_exit = !tac_jumps(&code->items[end - 1]) && !tac_falls_through(&code->items[end - 1]);
    buffer_printf(out, ">%s%s];\n", start ? "" : ", fillcolor=\"#dbe9fa\"",
                  is_exit ? ", peripheries=2" : "");
    draw_edges(out, function, index_of, start, end);
  }
  buffer_put(out, "  }\n");
}

void tac_draw_cfg(Buffer *out, const TacProgram *program) {
  Listing listing = {.program = program->source};
  buffer_put(out, "digraph cfg {\n"
                  "  graph [fontname=monospace, labeljust=l, style=\"filled,rounded\",\n"
                  "         color=\"#c5ccd6\", fillcolor=\"#f7f8fa\", ranksep=0.3, pad=0.2];\n"
                  "  node [fontname=monospace, shape=box, style=filled, fillcolor=white,\n"
                  "        color=\"#44546a\", margin=\"0.15,0.08\"];\n"
                  "  edge [fontname=Helvetica, fontsize=12, color=\"#44546a\"];\n");
  for (uint32_t i = 0; i < program->count; i++) {
    // Even for a function that is left out, so that labels are numbered as by --emit=tac.
    listing_start_function(&listing, out->arena, &program->functions[i]);
    if (is_worth_drawing(program->source, program->functions[i].source))
      draw_function(&listing, out, &program->functions[i]);
  }
  buffer_put(out, "}\n");
}

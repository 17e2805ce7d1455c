#include "backends/tac/listing.h"

#include "runtime/text/escape.h"

enum { LABEL_COLUMNS = 8 };

void listing_start_function(Listing *listing, Arena *arena, const TacFunction *function) {
  listing->label_numbers = NEW_ARRAY(arena, uint32_t, function->label_count);
  listing->temporary_numbers = NEW_ARRAY(arena, uint32_t, function->locals.list.count);
  listing->temporaries_met = 0;
  VEC_EACH (i, function->code) {
    const Instruction *instruction = &function->code.items[i];
    if (instruction->opcode == TAC_LABEL)
      listing->label_numbers[instruction->label] = ++listing->labels_met;
  }
}

static void add_variable(Listing *listing, Buffer *out, const Variable *variable) {
  if (variable->name || variable->is_global) {
    show_variable(out, listing->program->source, variable);
    return;
  }
  uint32_t *number = &listing->temporary_numbers[variable->index];
  if (!*number) *number = ++listing->temporaries_met;
  buffer_printf(out, "t%u", *number);
}

static void add_operand(Listing *listing, Buffer *out, Operand operand) {
  switch (operand.kind) {
  case OPERAND_NONE: break;
  case OPERAND_VARIABLE: add_variable(listing, out, operand.as.variable); break;
  case OPERAND_TEXT: escape_quoted(out, operand.as.text, '"'); break;
  case OPERAND_CONSTANT:
    scalar_show(out, operand.type->size ? operand.type->kind : TYPE_UNIT, operand.as.scalar);
    break;
  case OPERAND_FUNCTION:
    show_declared_name(out, listing->program->source, operand.as.function->name,
                       operand.as.function->span);
    break;
  }
}

static void add_place(Listing *listing, Buffer *out, const Instruction *instruction) {
  bool has_offset = instruction->b.kind != OPERAND_NONE;
  if (instruction->is_indirect) buffer_put(out, has_offset ? "(*" : "*");
  add_operand(listing, out, instruction->a);
  if (!has_offset) return;
  buffer_put(out, instruction->is_indirect ? ") [ " : " [ ");
  add_operand(listing, out, instruction->b);
  buffer_put(out, " ]");
}

// `a op b`, or just `a`.
static void add_operation(Listing *listing, Buffer *out, const Instruction *instruction) {
  add_operand(listing, out, instruction->a);
  if (!instruction->b.kind) return;
  buffer_printf(out, " %s ", OPERATORS[instruction->op].symbol);
  add_operand(listing, out, instruction->b);
}

static void add_call(Listing *listing, Buffer *out, const Instruction *instruction) {
  buffer_put(out, instruction->result.kind ? "fcall " : "pcall ");
  if (instruction->opcode == TAC_BUILTIN)
    show_declared_name(out, listing->program->source,
                       listing->program->builtin_names[instruction->builtin], NO_SPAN);
  else
    add_operand(listing, out, instruction->a);
  buffer_printf(out, " , %u", instruction->count);
}

void listing_add_instruction(Listing *listing, Buffer *out, const Instruction *instruction) {
  if (instruction->result.kind) {
    add_operand(listing, out, instruction->result);
    buffer_printf(out, " = %s ", instruction->result.type->name);
  }
  switch (instruction->opcode) {
  case TAC_UNARY: buffer_printf(out, "%s ", OPERATORS[instruction->op].symbol); break;
  case TAC_CAST: buffer_printf(out, "(%s) ", instruction->result.type->name); break;
  case TAC_ADDRESS: buffer_put(out, "&"); break;
  case TAC_NEW: buffer_put(out, instruction->a.kind ? "new " : "new"); break;
  case TAC_DROP: buffer_put(out, "drop "); break;
  case TAC_IF: buffer_put(out, instruction->is_negated ? "ifFalse " : "if "); break;
  case TAC_PARAM: buffer_put(out, "param "); break;
  case TAC_RETURN: buffer_put(out, instruction->a.kind ? "return " : "return"); break;
  default: break;
  }
  switch (instruction->opcode) {
  case TAC_ADDRESS:
  case TAC_LOAD:
  case TAC_STORE: add_place(listing, out, instruction); break;
  case TAC_CALL:
  case TAC_BUILTIN: add_call(listing, out, instruction); break;
  case TAC_LABEL: buffer_printf(out, "l%u:", listing->label_numbers[instruction->label]); break;
  default: add_operation(listing, out, instruction); break;
  }
  if (instruction->opcode == TAC_STORE) {
    buffer_printf(out, " = %s ", instruction->stored.type->name);
    add_operand(listing, out, instruction->stored);
  } else if (tac_jumps(instruction)) {
    buffer_printf(out, "%sgoto l%u", instruction->opcode == TAC_IF ? " " : "",
                  listing->label_numbers[instruction->label]);
  }
}

void listing_add_heading(Listing *listing, Buffer *out, const TacFunction *function) {
  const Function *source = function->source;
  show_declared_name(out, listing->program->source, source->name, source->span);
  buffer_put(out, ":");
  for (uint32_t i = 0; i < source->parameter_count; i++) {
    const Variable *parameter = function->locals.list.items[i];
    buffer_printf(out, "%s%s ", i ? ", " : "  // takes ", parameter->type->name);
    add_variable(listing, out, parameter);
  }
}

static void add_source_line(Buffer *out, const Source *source, uint32_t line) {
  buffer_printf(out, "%*s// %u: ", LABEL_COLUMNS, "", line);
  escape_for_terminal(out, source_quote(source, line));
  buffer_put(out, "\n");
}

// A label shares the line of the instruction after it, unless that is another label.
static void print_code(Listing *listing, Buffer *out, const TacFunction *function) {
  uint32_t quoted_line = 0;
  VEC_EACH (i, function->code) {
    const Instruction *label = &function->code.items[i];
    const Instruction *instruction = label->opcode == TAC_LABEL && label[1].opcode != TAC_LABEL
                                         ? &function->code.items[++i]
                                         : label;
    if (span_is_visible(instruction->span) && instruction->opcode != TAC_GOTO &&
        instruction->opcode != TAC_LABEL) {
      uint32_t line = source_position(listing->program->source, instruction->span.start).line;
      if (line != quoted_line) add_source_line(out, listing->program->source, line);
      quoted_line = line;
    }
    size_t start = out->length;
    if (label != instruction) listing_add_instruction(listing, out, label);
    size_t used = out->length - start;
    if (instruction->opcode != TAC_LABEL)
      buffer_repeat(out, ' ', used < LABEL_COLUMNS ? LABEL_COLUMNS - used : 1);
    listing_add_instruction(listing, out, instruction);
    buffer_put(out, "\n");
  }
}

static void print_table(Buffer *out, const Source *source, const Variable *global) {
  show_variable(out, source, global);
  buffer_put(out, ":\n");
  EACH_CHILD (entry, global->table) {
    buffer_printf(out, "%*sentry ", LABEL_COLUMNS, "");
    show_declared_name(out, source, entry->as.function->name, entry->as.function->span);
    buffer_put(out, "\n");
  }
  buffer_put(out, "\n");
}

void tac_print(Buffer *out, const TacProgram *program) {
  Listing listing = {.program = program->source};
  VEC_EACH (i, program->source->globals.list) {
    const Variable *global = program->source->globals.list.items[i];
    if (global->table) print_table(out, program->source->source, global);
  }
  bool is_after_another = false;
  for (uint32_t i = 0; i < program->count; i++) {
    if (!program->functions[i].code.count) continue;
    if (is_after_another) buffer_put(out, "\n");
    is_after_another = true;
    listing_start_function(&listing, out->arena, &program->functions[i]);
    listing_add_heading(&listing, out, &program->functions[i]);
    buffer_put(out, "\n");
    print_code(&listing, out, &program->functions[i]);
  }
}

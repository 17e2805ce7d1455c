// listing.c: stack-machine code as text, with the source lines that it came from.

#include "backends/vm/vml.h"
#include "runtime/text/escape.h"

enum { ADDRESS_COLUMNS = 6 };

static void add_literal(Buffer *out, const Instruction *instruction) {
  if (instruction->type->kind == TYPE_STR) {
    escape_quoted(out, instruction->as.text, '"');
  } else {
    scalar_show(out, instruction->type->kind, instruction->as.scalar);
    buffer_printf(out, ": %s", instruction->type->name);
  }
}

static void add_field(Buffer *out, const Type *record, uint32_t index) {
  if (record->fields[index].name)
    buffer_put(out, record->fields[index].name);
  else
    buffer_printf(out, "%u", index);
}

void vm_show_instruction(Buffer *out, const Vml *vml, const Instruction *instruction) {
  const Source *source = vml->program->source;
  OpcodeInfo info = VM_OPCODES[instruction->opcode];
  buffer_printf(out, "%s%s", info.mnemonic, info.parameter == PARAMETER_NONE ? "" : " ");
  switch (info.parameter) {
  case PARAMETER_NONE: break;
  case PARAMETER_LITERAL: add_literal(out, instruction); break;
  case PARAMETER_VARIABLE: show_variable(out, source, instruction->as.variable); break;
  case PARAMETER_FUNCTION:
    show_declared_name(out, source, instruction->as.function->name, instruction->as.function->span);
    break;
  case PARAMETER_TYPE: buffer_put(out, instruction->type->name); break;
  case PARAMETER_FIELD: add_field(out, instruction->stack->type, instruction->as.field); break;
  case PARAMETER_OPERATOR: buffer_put(out, OPERATORS[instruction->as.op].symbol); break;
  case PARAMETER_BUILTIN:
    buffer_put(out, vml->program->builtin_names[instruction->as.builtin]);
    break;
  case PARAMETER_ADDRESS: buffer_printf(out, "%u", instruction->as.address); break;
  case PARAMETER_COUNT: buffer_printf(out, "%u", instruction->count); break;
  case PARAMETER_SIZE: buffer_printf(out, "%u", instruction->as.size); break;
  }
}

static void quote_line(Buffer *out, const Source *source, uint32_t line) {
  buffer_printf(out, "%*s  // %u: ", ADDRESS_COLUMNS, "", line);
  escape_for_terminal(out, source_quote(source, line));
  buffer_put(out, "\n");
}

static void print_code(Buffer *out, const Vml *vml, uint32_t start, uint32_t end) {
  const Source *source = vml->program->source;
  uint32_t quoted_line = 0;
  for (uint32_t address = start; address < end; address++) {
    const Instruction *instruction = &vml->code.items[address];
    // A GOTO has the position of a whole loop or branch, which lies behind us.
    if (span_is_visible(instruction->span) && instruction->opcode != VM_GOTO) {
      uint32_t line = source_position(source, instruction->span.start).line;
      if (line != quoted_line) quote_line(out, source, line);
      quoted_line = line;
    }
    buffer_printf(out, "%*u  ", ADDRESS_COLUMNS, address);
    vm_show_instruction(out, vml, instruction);
    buffer_put(out, "\n");
  }
}

static void print_heading(Buffer *out, const Source *source, const Function *function) {
  buffer_put(out, "\n");
  show_declared_name(out, source, function->name, function->span);
  buffer_put(out, ":");
  for (uint32_t i = 0; i < function->parameter_count; i++) {
    const Variable *parameter = function->locals.list.items[i];
    buffer_put(out, i ? ", " : "  // takes ");
    show_variable(out, source, parameter);
    buffer_printf(out, ": %s", parameter->type->name);
  }
  buffer_put(out, "\n");
}

static void print_table(Buffer *out, const Source *source, const Variable *global) {
  buffer_put(out, "\n");
  show_variable(out, source, global);
  buffer_put(out, ":  // a table of functions\n");
  EACH_CHILD (entry, global->table) {
    buffer_printf(out, "%*s  ", ADDRESS_COLUMNS, "");
    show_declared_name(out, source, entry->as.function->name, entry->as.function->span);
    buffer_put(out, "\n");
  }
}

void vm_print(Buffer *out, const Vml *vml) {
  const Program *program = vml->program;
  print_code(out, vml, 0, vml->routines[0].start);
  VEC_EACH (i, program->functions) {
    print_heading(out, program->source, vml->routines[i].function);
    print_code(out, vml, vml->routines[i].start, vml->routines[i].end);
  }
  VEC_EACH (i, program->globals.list) {
    const Variable *global = program->globals.list.items[i];
    if (global->table) print_table(out, program->source, global);
  }
}

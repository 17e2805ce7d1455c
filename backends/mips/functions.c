// functions.c: translates a function, instruction by instruction, with comments for a reader.

#include "backends/mips/frames.h"

enum {
  LONGEST_NEAR_FUNCTION = 4000, // in instructions, of one or two words; a branch in SPIM goes 32 KB
};

// ---- Instructions

// Where `a[b]` is.
static Address place_of(Generator *g, const Instruction *instruction) {
  Address place = instruction->is_indirect ? (Address){read_operand(g, instruction->a, "$t9"), 0}
                  : instruction->a.kind == OPERAND_VARIABLE ? address_of(g, instruction->a, "$t9")
                                                            : on_stack(0); // it has no size
  if (instruction->b.kind == OPERAND_CONSTANT)
    place.offset += (uint32_t)instruction->b.as.scalar.bits;
  if (instruction->b.kind != OPERAND_VARIABLE) return place;
  put(g, "addu $t9, %s, %s", place.base, read_operand(g, instruction->b, "$t8"));
  return (Address){"$t9", place.offset};
}

static void allocate(Generator *g, const Instruction *instruction) {
  const Type *record = instruction->result.type->element;
  put(g, "li $a0, %u", record->size);
  put(g, "li $a1, %d", record->holds_address);
  if (instruction->a.kind) {
    load_word(g, "$a2", instruction->a, 0);
    put(g, "li $a3, %u", open_array_of(record)->type->element->size);
  }
  put_site(g);
  put(g, "jal %s", support_label(g, instruction->a.kind ? "rt_allocate_array" : "rt_allocate"));
  write_operand(g, instruction->result, "$v0");
}

static void jump(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  const char *label = f->labels[instruction->label];
  if (f->is_passed[instruction->label]) put_step_count(g);
  if (instruction->opcode == TAC_GOTO) {
    put(g, "j %s", label);
    return;
  }
  const char *a = read_operand(g, instruction->a, "$t8");
  put_branch(g, instruction->is_negated ? opposite_comparison(instruction->op) : instruction->op,
             kind_is_signed(instruction->a.type->kind), a, read_operand(g, instruction->b, "$t9"),
             label);
}

static void translate(const Frame *f, const Instruction *instruction) {
  Generator *g = f->g;
  switch (instruction->opcode) {
  case TAC_COPY: copy_value(g, instruction->result, instruction->a); break;
  case TAC_UNARY:
  case TAC_BINARY:
  case TAC_CAST: translate_operation(g, instruction); break;
  case TAC_ADDRESS: {
    const char *reg = result_register(g, instruction->result, "$v0");
    put_address(g, reg, place_of(g, instruction));
    write_operand(g, instruction->result, reg);
    break;
  }
  case TAC_LOAD: load_value(g, instruction->result, place_of(g, instruction)); break;
  case TAC_STORE: store_value(g, place_of(g, instruction), instruction->stored); break;
  case TAC_NEW: allocate(g, instruction); break;
  case TAC_GOTO:
  case TAC_IF: jump(f, instruction); break;
  case TAC_CALL:
  case TAC_BUILTIN: translate_call(f, instruction); break;
  case TAC_RETURN:
    put_result(f, instruction->a);
    if (instruction != &VEC_LAST(f->function->code)) put(g, "j %s", f->end);
    break;
  case TAC_LABEL:
    put_label(g, f->labels[instruction->label]);
    f->is_passed[instruction->label] = true;
    break;
  case TAC_PARAM:       // its call passes it
  case TAC_DROP: break; // the collector finds what a drop would free
  }
}

// ---- The function as a whole

// Each instruction comes after its TAC, and each line of the source before its first instruction.
static void explain(Generator *g, Listing *listing, const Instruction *instruction,
                    uint32_t *quoted_line) {
  const Source *source = g->program->source;
  if (instruction->opcode == TAC_LABEL || instruction->opcode == TAC_GOTO) return;
  uint32_t line =
      span_is_visible(g->span) ? source_position(source, g->span.start).line : *quoted_line;
  if (line != *quoted_line) {
    Str text = source_quote(source, *quoted_line = line);
    put_comment(&g->code, "", str_of(arena_format(g->arena, "%u: %.*s", line, STR_ARG(text))));
  }
  Buffer tac = {.arena = g->arena};
  listing_add_instruction(listing, &tac, instruction);
  put_comment(&g->code, "        ", buffer_text(&tac));
}

static void put_heading(const Frame *f, Listing *listing) {
  Generator *g = f->g;
  const Function *source = f->function->source;
  Buffer heading = {.arena = g->arena};
  listing_add_heading(listing, &heading, f->function);
  buffer_put(&g->code, "\n");
  put_comment(&g->code, "", buffer_text(&heading));
  VEC_EACH (i, f->function->locals.list) {
    Name name = f->function->locals.list.items[i]->name;
    Home home = g->homes[i];
    if (name && home.is_used)
      put_comment(&g->code, "",
                  str_of(home.in
                             ? arena_format(g->arena, "  %s is in %s", name, home.in)
                             : arena_format(g->arena, "  %s is at %u($sp)", name, home.offset)));
  }
  put_label(g, named_label(g, 'f', source->index, source->name));
}

static void put_function(Generator *g, const TacFunction *function) {
  Frame f = {g, function, NEW_ARRAY(g->arena, const char *, function->label_count),
             .is_passed = NEW_ARRAY(g->arena, bool, function->label_count)};
  Listing listing = {.program = g->program, .labels_met = g->label_count};
  listing_start_function(&listing, g->arena, function);
  for (uint32_t i = 0; i < function->label_count; i++)
    f.labels[i] = arena_format(g->arena, "l%u", listing.label_numbers[i]);
  g->label_count = listing.labels_met;
  f.end = fresh_label(g);
  lay_out_frame(&f);
  put_heading(&f, &listing);
  enter_frame(&f);
  uint32_t quoted_line = 0;
  VEC_EACH (i, function->code) {
    g->span = function->code.items[i].span;
    explain(g, &listing, &function->code.items[i], &quoted_line);
    translate(&f, &function->code.items[i]);
  }
  leave_frame(&f);
  put_stubs(g);
}

// Its length is known only afterwards. So if it turns out too long for branches, it is made again.
void translate_function(Generator *g, const TacFunction *function) {
  size_t start = g->code.length;
  uint32_t site_count = g->sites.count;
  uint32_t label_count = g->label_count;
  g->instruction_count = 0;
  g->has_far_jumps = false;
  put_function(g, function);
  if (g->instruction_count <= LONGEST_NEAR_FUNCTION) return;
  g->code.length = start;
  g->sites.count = site_count;
  g->label_count = label_count;
  g->has_far_jumps = true;
  put_function(g, function);
}
